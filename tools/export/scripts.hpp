// What an export runs on an engine's CPU, in that engine's language.
#pragma once

#include "export/templates.hpp"

namespace whorl::tool {

/// Adds FORMULAS, which is a file of emitted functions that goes by `name`; the parameters'
/// DEFAULTS as a list of numbers, and the lengths of the other arrays that those take:
/// PHASE_NUMBERS, WATER_NUMBERS and LIVE_NUMBERS.
///
///   main_frame, picture_frame   clocks, as `lower` makes them of (params, size, seconds)
///   life, arrival               of (params)
///   the rest                    as in portable/events.hpp and portable/water_*.hpp
///
/// Only an engine that shows the 2D view gets its clock.
void add_script_fields(Fields& fields, const ExportedEffect& exported, const std::string& language,
                       const std::string& name, bool has_picture = false);

/// `pattern` for each parameter that the formulas of these roles read, with its name in the engine
/// for $0, its place among the parameters' numbers for $1, and their count for $2.
std::string script_inputs(const ExportedEffect& exported, const std::vector<std::string>& roles,
                          const InputNames& names, const std::string& pattern);

}  // namespace whorl::tool
