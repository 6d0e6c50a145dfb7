// The type rules of the portable subset. Each function builds one typed node from typed operands.
#pragma once

#include <stdexcept>

#include "emit/syntax.hpp"

namespace whorl::tool {

/// What is wrong and what to write instead. The parser adds the position.
struct TypeError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

using Operands = std::vector<Expression>;

Expression make_node(Expression::Kind kind, const Type& type, std::string text, Operands operands);
Expression make_number(std::string text);

/// `value` as the type `to`, where C++ converts it without a cast.
Expression convert(Expression value, const Type& to);

/// The condition of an `if`, a `for` or a `?:`, which must not differ from pixel to pixel.
Expression make_condition(Expression value);

Expression make_unary(Expression::Kind prefix_or_postfix, const std::string& symbol,
                      Expression operand);
Expression make_binary(const std::string& symbol, Expression left, Expression right);
Expression make_choice(Expression condition, Expression yes, Expression no);
Expression make_member(Expression object, const std::string& name);
Expression make_index(Expression object, Expression index);

/// `type(operands...)` or `type{operands...}`.
Expression make_construct(const Type& type, Operands operands);

/// `value_type` is the explicit template argument, if there is one.
Expression make_call(const Declaration& function, const std::optional<Type>& value_type,
                     Operands operands);

bool is_primitive(const std::string& name);
std::vector<std::string> primitive_names();
Expression make_primitive(const std::string& name, Operands operands);

/// The value of an integer expression made of literals and named constants.
std::optional<int> constant_integer(const Expression& expression);

}  // namespace whorl::tool
