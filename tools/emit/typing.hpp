// The type rules of the portable subset. Each function builds one typed node from typed operands.
#pragma once

#include <functional>
#include <stdexcept>

#include "emit/syntax.hpp"

namespace whorl::tool {

/// What is wrong and what to write instead. The parser adds the position.
struct TypeError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

using Operands = std::vector<Expression>;

template <class... Rest>
Operands list_of(Rest... operands) {
  Operands list;
  (list.push_back(std::move(operands)), ...);
  return list;
}

// typing.cpp: operators, members and indices.

Expression make_node(Expression::Kind kind, const Type& type, std::string text, Operands operands);
/// The node with all that follows from its operands. It throws if the tree is too large, or if the
/// order of its changes is not fixed.
Expression finished(Expression node);
Expression make_number(std::string text);

/// The type in which C++ combines the numbers of two values.
Type common_number(const Type& a, const Type& b);

/// Whether it is `matrix[i]`.
bool is_column(const Expression& expression);
/// The column that `target` is, or is one component of; null if it is neither.
const Expression* column_under(const Expression& target);

void require_value(const Expression& expression);
void require_assignable(const Expression& target);

/// The condition of an `if`, a `for` or a `?:`.
Expression make_condition(Expression value);

Expression make_unary(Expression::Kind prefix_or_postfix, const std::string& symbol,
                      Expression operand);
Expression make_binary(const std::string& symbol, Expression left, Expression right);
Expression make_choice(Expression condition, Expression yes, Expression no);
Expression make_member(Expression object, const std::string& name);
Expression make_index(Expression object, Expression index);

/// The value of an integer expression that names no variable.
std::optional<int> constant_integer(const Expression& expression);

// construction.cpp: conversions and constructors.

/// `value` as the type `to`, where C++ converts it without a cast.
Expression convert(Expression value, const Type& to);

/// A number as a real one. A vector stays as it is.
Expression as_real(Expression value);

/// Literals for a number or a vector that has these components.
Expression make_literal(const Type& type, const std::vector<double>& values);

/// `type(operands...)` or `type{operands...}`.
Expression make_construct(const Type& type, Operands operands);

/// A member's default value, with `value_of(name)` in place of each earlier member that it uses.
Expression with_members(Expression value,
                        const std::function<Expression(const std::string&)>& value_of);

// calls.cpp

/// `value_type` is the explicit template argument, if there is one.
Expression make_call(const Declaration& function, const std::optional<Type>& value_type,
                     Operands operands);

/// For a call that is valid: whether no argument is converted, on any back end.
bool takes_exactly(const Declaration& function, const Operands& operands);

// primitives.cpp

bool is_primitive(const std::string& name);
/// Whether it is one of those that argument-dependent lookup does not find: see
/// core/vocabulary.hpp.
bool is_vocabulary(const std::string& name);
std::vector<std::string> primitive_names();
Expression make_primitive(const std::string& name, Operands operands);

/// `smoothstep` is portable code for single numbers, and like a primitive for vectors.
Expression make_vector_smoothstep(Operands operands);

/// A matrix with a vector or with another matrix.
Expression make_product(Expression left, Expression right);

}  // namespace whorl::tool
