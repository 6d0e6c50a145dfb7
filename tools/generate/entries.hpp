// C++ that gives each of Whorl's effects the one form which the kernels call.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// A header with a struct per effect, and `for_each_entry`. Each has `Params`, `frame` and
/// `solid_frame`, and then, by its kind:
///
///   on a sheet    `pixel` and `material`
///   a planet      those, `globe` and `turn`
///   a sky         `pixel`, `sky` and `is_sky`
///   on ribbons    `stage`, and `blend`, `vertex` and `fragment` with their `solid_` forms
std::string entries_source(const Program& library);

}  // namespace whorl::tool
