// The forms that FXC compiles quickly and without a warning.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

void adapt_to_hlsl(Declaration& declaration);

}  // namespace whorl::tool
