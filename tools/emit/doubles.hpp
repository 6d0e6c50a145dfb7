// A shader has no double. Where that would change an answer by more than rounding, and the doubles
// are constants, the shader is given C++'s answer.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// What stands for `left symbol right` in a shader, or nothing if that can stay as it is.
std::optional<Expression> as_in_doubles(const std::string& symbol, const Expression& left,
                                        const Expression& right);

}  // namespace whorl::tool
