// What the interpreter's literals, operators and primitives give.
#pragma once

#include "emit/interpreter.hpp"

namespace whorl::tool {

double value_of_literal(const Expression& literal);

/// `value` as a number of this type holds it: a whole number is cut, and wraps.
double stored_as(const Type& type, double value);

/// `type` is that of the result.
Values apply_prefix(const std::string& symbol, const Type& type, Values value);
Values apply_operator(const std::string& symbol, const Type& type, const Values& a,
                      const Values& b);

Values apply_primitive(const Expression& call, const std::vector<Values>& arguments,
                       Texture texture);

}  // namespace whorl::tool
