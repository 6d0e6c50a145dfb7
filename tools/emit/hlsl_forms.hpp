// The forms that FXC compiles quickly and without a warning.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// Gives a function one `return`, and its loops counters of their own and no array inside a struct
/// to write to.
void adapt_to_hlsl(Declaration& declaration);

}  // namespace whorl::tool
