// Bounds on the value of an expression, where its form shows them.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// It holds every component. It is unbounded where nothing is known.
Range range_of(const Expression& expression);

}  // namespace whorl::tool
