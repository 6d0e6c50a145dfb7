#include "emit/rewriting.hpp"

#include <algorithm>

#include "emit/sequencing.hpp"

namespace whorl::tool {

void for_each_statement(Statement& statement, const std::function<void(Statement&)>& visit) {
  visit(statement);
  for (Statement& child : statement.children) for_each_statement(child, visit);
}

void for_each_node(Expression& expression, const std::function<void(Expression&)>& visit) {
  for (Expression& operand : expression.operands) for_each_node(operand, visit);
  visit(expression);
}

void for_each_node(Statement& statement, const std::function<void(Expression&)>& visit) {
  for_each_statement(statement, [&](Statement& inner) {
    if (inner.value) for_each_node(*inner.value, visit);
    if (inner.variable.value) for_each_node(*inner.variable.value, visit);
  });
}

std::set<std::string> changed_in(Statement& statement) {
  std::set<std::string> names;
  for_each_statement(statement, [&](const Statement& inner) {
    if (inner.value) names.merge(changed_variables(*inner.value));
    if (inner.variable.value) names.merge(changed_variables(*inner.variable.value));
  });
  return names;
}

bool has_return(const Statement& statement) {
  return statement.kind == Statement::Kind::give_back ||
         std::ranges::any_of(statement.children, has_return);
}

bool returns_early(const Declaration& function) {
  return std::ranges::any_of(function.body.children, [](const Statement& statement) {
    return std::ranges::any_of(statement.children, has_return);
  });
}

bool always_returns(const Statement& statement) {
  const std::vector<Statement>& children = statement.children;
  if (statement.kind == Statement::Kind::block)
    return std::ranges::any_of(children, always_returns);
  if (statement.kind == Statement::Kind::branch)
    return children.size() == 2 && std::ranges::all_of(children, always_returns);
  return statement.kind == Statement::Kind::give_back;
}

bool breaks_out(const Statement& statement) {
  if (statement.kind == Statement::Kind::jump) return statement.text == "break";
  return statement.kind != Statement::Kind::loop &&
         std::ranges::any_of(statement.children, breaks_out);
}

bool is_endless(const Statement& statement) {
  return statement.kind == Statement::Kind::loop &&
         statement.value->kind == Expression::Kind::literal && statement.value->text == "true" &&
         !breaks_out(statement.children[2]);
}

bool is_nothing(const Statement& statement) {
  return statement.kind == Statement::Kind::block && statement.children.empty();
}

const Expression& ungrouped(const Expression& expression) {
  return expression.kind == Expression::Kind::group ? ungrouped(expression.operands[0])
                                                    : expression;
}

std::size_t offset_of_member(const Expression& member) {
  const Type& outer = member.operands[0].type;
  if (outer.is_vector()) return std::string_view("xyzw").find(member.text[0]);
  std::size_t offset = 0;
  for (auto earlier = outer.named->variables.begin(); earlier->name != member.text; ++earlier)
    offset += component_count(earlier->type);
  return offset;
}

const Expression& value_of_global(const Expression& global) {
  const std::vector<Variable>& all = global.target->variables;
  return *(global.text.empty() ? all.begin() : std::ranges::find(all, global.text, &Variable::name))
              ->value;
}

Expression new_variable(const Type& type, const std::string& stem) {
  return {Expression::Kind::variable, type, stem + "#new", {}};
}

Expression truth_of(bool value) {
  return {Expression::Kind::literal, {Type::Base::boolean}, value ? "true" : "false", {}};
}

Statement leave_loop() {
  Statement jump;
  jump.kind = Statement::Kind::jump;
  jump.text = "break";
  return jump;
}

Statement declaration_of(const Expression& variable, std::optional<Expression> value) {
  Statement statement;
  statement.kind = Statement::Kind::variable;
  statement.variable = {variable.type, variable.text, std::move(value), {}};
  return statement;
}

Statement evaluation_of(Expression expression) {
  Statement statement;
  statement.kind = Statement::Kind::expression;
  statement.value = std::move(expression);
  return statement;
}

Statement assignment_of(Expression target, Expression value) {
  const Type type = target.type;
  return evaluation_of(
      {Expression::Kind::binary, type, "=", {std::move(target), std::move(value)}});
}

Statement block_of(std::vector<Statement> statements) {
  Statement block;
  block.children = std::move(statements);
  return block;
}

Statement branch_of(Expression condition, Statement then) {
  Statement branch = evaluation_of(std::move(condition));
  branch.kind = Statement::Kind::branch;
  branch.children.push_back(std::move(then));
  return branch;
}

}  // namespace whorl::tool
