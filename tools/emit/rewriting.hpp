// Walking and building trees that have already passed the type rules.
#pragma once

#include <functional>

#include "emit/syntax.hpp"

namespace whorl::tool {

/// Calls `visit` on the statement and on each one inside it, the outer first.
void for_each_statement(Statement& statement, const std::function<void(Statement&)>& visit);

/// Calls `visit` on each node of the expression, the operands first.
void for_each_node(Expression& expression, const std::function<void(Expression&)>& visit);

/// Calls `visit` on each node of each expression in the statement.
void for_each_node(Statement& statement, const std::function<void(Expression&)>& visit);

/// The locals and parameters that the statement changes, in whole or in part.
std::set<std::string> changed_in(Statement& statement);

/// Whether the statement is a `return`, or has one inside it.
bool has_return(const Statement& statement);

/// Whether the function has a `return` inside a branch, a loop or a block.
bool returns_early(const Declaration& function);

/// Whether each way through the statement ends in a `return`.
bool always_returns(const Statement& statement);

/// Whether it has a `break` that leaves the loop around it.
bool breaks_out(const Statement& statement);

/// Whether it is a loop that only a `return` can leave.
bool is_endless(const Statement& statement);

/// Whether it is an empty block, as stands for a start or a step that a loop lacks.
bool is_nothing(const Statement& statement);

/// The expression without the parentheses around it.
const Expression& ungrouped(const Expression& expression);

/// The first of a member's components, counted within its struct or its vector.
std::size_t offset_of_member(const Expression& member);

/// The value of the constant or the enumerator that the expression names.
const Expression& value_of_global(const Expression& global);

/// A variable that the source does not have. `stem` must be unique in its function; the shader's
/// name for the variable is the part of it before any '#'.
Expression new_variable(const Type& type, const std::string& stem);

Expression truth_of(bool value);
Statement leave_loop();
Statement declaration_of(const Expression& variable, std::optional<Expression> value);
Statement evaluation_of(Expression expression);
Statement assignment_of(Expression target, Expression value);
Statement block_of(std::vector<Statement> statements);

/// `if (condition) then`.
Statement branch_of(Expression condition, Statement then);

}  // namespace whorl::tool
