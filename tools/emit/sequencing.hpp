// Changes to variables inside an expression. C++, GLSL and HLSL work out operands in different
// orders, and HLSL and lanes work out both sides of ?:, && and ||.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// Whether the node itself changes its operand `index`.
bool changes_operand(const Expression& node, std::size_t index);

/// Throws a TypeError if the node's result could depend on any of that. Its operands have passed.
void check_sequence(const Expression& node);

/// The local variables that the expression changes, in whole or in part.
std::set<std::string> changed_variables(const Expression& expression);

}  // namespace whorl::tool
