// The forms that FXC compiles quickly and without a warning.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// Gives a function one `return`, and has its loops write to no array inside a struct.
void adapt_to_hlsl(Declaration& declaration);

}  // namespace whorl::tool
