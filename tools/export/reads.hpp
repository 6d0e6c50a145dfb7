// Which parameters can change what a function gives.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// The leaves of the function's first parameter, by their places in `leaves_of`, that reach its
/// result. It may name one too many, and never misses one.
std::set<std::size_t> leaves_read(const Declaration& function);

}  // namespace whorl::tool
