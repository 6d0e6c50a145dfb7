// Tolerances and comparisons as JSON and text.
#pragma once

#include "support/json.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::tool {

/// A name, or an object whose keys are the members of `Tolerance` and "base", which is a name. Each
/// is optional.
Tolerance tolerance_in(const Json& object);

Json comparison_json(const Comparison& comparison);

/// The figures, on one line.
std::string comparison_summary(const Comparison& comparison);

}  // namespace whorl::tool
