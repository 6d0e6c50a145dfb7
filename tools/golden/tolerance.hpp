// Tolerances and comparisons as JSON and text.
#pragma once

#include "settings/json.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::tool {

/// The keys are the members of `Tolerance`, and each is optional.
Tolerance tolerance_in(const Json& object);

Json comparison_json(const Comparison& comparison);

/// The figures, on one line.
std::string comparison_summary(const Comparison& comparison);

}  // namespace whorl::tool
