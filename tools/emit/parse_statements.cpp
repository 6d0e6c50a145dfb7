// What may stand in a function's body.
#include <algorithm>

#include "emit/parser.hpp"
#include "emit/ranges.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Kind = Expression::Kind;

Statement statement_of(Statement::Kind kind, std::optional<Expression> value = std::nullopt) {
  Statement statement;
  statement.kind = kind;
  statement.value = std::move(value);
  return statement;
}

/// The local variable that the expression is, or is a part of.
const Expression* variable_under(const Expression& expression) {
  if (expression.kind == Kind::variable) return &expression;
  if (expression.kind == Kind::choice) {
    const Expression* first = variable_under(expression.operands[1]);
    return first && !first->is_const ? first : variable_under(expression.operands[2]);
  }
  const bool is_part = expression.kind == Kind::member || expression.kind == Kind::index ||
                       expression.kind == Kind::group || is_column(expression) ||
                       (expression.changes && expression.kind != Kind::call);
  return is_part && !expression.operands.empty() ? variable_under(expression.operands[0]) : nullptr;
}

}  // namespace

Statement Parser::parse_block() {
  scopes_.blocks.emplace_back();
  Statement block = parse_statements();
  scopes_.blocks.pop_back();
  return block;
}

/// A pair of braces, in the innermost scope that there is.
Statement Parser::parse_statements() {
  expect("{");
  Statement block;
  while (!accept("}")) parse_statement(block.children);
  return block;
}

void Parser::parse_statement(std::vector<Statement>& into) {
  const Nesting nesting(*this);
  const Token& first = peek();
  const std::size_t index = into.size();
  skip_specifiers();
  if (accept(";")) return;
  if (sees("using") || sees("typedef")) return parse_using();
  if (sees("static_assert") || (sees("(") && sees("void", 1) && sees(";", 4)))
    return skip_past_semicolon();

  if (sees("{")) {
    into.push_back(parse_block());
  } else if (accept("if")) {
    into.push_back(parse_branch());
  } else if (accept("for")) {
    into.push_back(parse_for());
  } else if (accept("while")) {
    into.push_back(parse_while());
  } else if (accept("do")) {
    into.push_back(parse_do());
  } else if (accept("switch")) {
    into.push_back(parse_switch());
  } else if (accept("return")) {
    into.push_back(parse_return());
  } else if (sees("break") || sees("continue")) {
    if (loop_depth_ == 0 && (switch_depth_ == 0 || sees("continue")))
      fail(first, "this is not inside a loop; remove it");
    into.emplace_back(statement_of(Statement::Kind::jump)).text = take().text;
    expect(";");
  } else {
    if (!try_locals(into))
      into.push_back(statement_of(Statement::Kind::expression, parse_expression()));
    expect(";");
  }
  into[index].comments = first.comments;
  if (tokens_[at_ - 1].text == ";" && into.back().children.empty())
    into.back().remark = tokens_[at_ - 1].remark;
}

/// The body of an `if`, an `else` or a `for`: a block, or one statement in a scope of its own.
Statement Parser::parse_body() {
  Statement block;
  scopes_.blocks.emplace_back();
  parse_statement(block.children);
  scopes_.blocks.pop_back();
  if (block.children.size() == 1 && block.children[0].kind != Statement::Kind::variable)
    return std::move(block.children[0]);
  return block;
}

Statement Parser::parse_return() {
  const bool is_void = return_type_.is(Type::Base::none);
  if (is_void != sees(";"))
    fail(peek(), is_void ? "this function is void; return nothing" : "return a value");
  Statement statement = statement_of(Statement::Kind::give_back);
  statement.text = "return";
  if (!is_void) statement.value = parse_value(return_type_);
  expect(";");
  return statement;
}

Statement Parser::parse_branch() {
  accept("constexpr");
  expect("(");
  Statement branch = statement_of(Statement::Kind::branch, parse_condition());
  expect(")");
  branch.children.push_back(parse_body());
  if (accept("else")) branch.children.push_back(parse_body());
  return branch;
}

bool Parser::try_locals(std::vector<Statement>& into, bool is_counter) {
  const Token& first = peek();
  const bool is_static = sees("static") && (sees("const", 1) || sees("constexpr", 1));
  if (is_static) take();
  bool is_const = sees("const") || sees("constexpr");
  const std::optional<Type> type = is_const ? parse_type() : try_type();
  if (!type && peek().kind == Token::Kind::word && peek(1).kind == Token::Kind::word) parse_type();
  if (!type) return false;
  is_const = is_const || tokens_[at_ - 1].text == "const";
  if (type->is(Type::Base::texture))
    fail(first, "a shader cannot keep a texture in a variable; use the parameter");
  do {
    const bool is_reference = is_const && accept("&");
    const Token& where = peek();
    Variable variable = parse_variable(*type);
    variable.is_const = is_const;
    if (!variable.value && type->is(Type::Base::structure)) {
      variable.value = at(where, [&] { return make_construct(variable.type, {}); });
    }
    if (is_const && !variable.value) fail(where, "give this constant a value");
    if (is_static && !is_same_each_call(*variable.value))
      fail(first,
           "C++ keeps the value from the first call, and a shader does not; remove 'static'");
    const Expression* source = is_reference ? variable_under(*variable.value) : nullptr;
    if (Local* followed = source ? scopes_.find_local(source->text) : nullptr)
      scopes_.blocks.back().followed.insert(followed->variable.name);
    const std::string name = variable.name;
    // FXC keeps a loop's counter in the scope around the loop, where it would hide this one.
    if (is_counter && scopes_.find_local(name)) variable.name += "#" + std::to_string(at_);
    declare(name, variable, where);
    scopes_.find_local(name)->starts_unset = !variable.value;
    into.emplace_back(statement_of(Statement::Kind::variable)).variable = std::move(variable);
  } while (accept(","));
  return true;
}

/// Whether the value uses no variable, but for constants of which the same holds.
bool Parser::is_same_each_call(const Expression& value) {
  if (value.kind == Expression::Kind::variable) {
    const Local* local = scopes_.find_local(value.text);
    return local && local->is_same_each_call;
  }
  return std::ranges::all_of(value.operands,
                             [&](const Expression& operand) { return is_same_each_call(operand); });
}

Variable Parser::parse_variable(Type type) {
  if (type.is(Type::Base::none)) fail(peek(), "a variable cannot be void; give it a type");
  Variable variable{type, expect_name(), {}, {}};
  if (accept("[")) variable.type.count = parse_array_size();
  if (sees("[")) fail(peek(), "an array has one dimension; compute the index");
  being_declared_.push_back(variable.name);
  if (accept("=") || sees("{")) {
    variable.value = parse_value(variable.type);
  } else if (sees("(")) {
    variable.value = parse_construction(variable.type);
  }
  being_declared_.pop_back();
  return variable;
}

/// The items of the list whose first token is `ahead`, up to the brace that closes it.
int Parser::count_items(std::size_t ahead) const {
  int count = 0;
  for (int depth = 0; depth >= 0 && peek(ahead).kind != Token::Kind::end; ++ahead) {
    depth += int{sees("(", ahead) || sees("{", ahead)} - int{sees(")", ahead) || sees("}", ahead)};
    const bool ends_item = depth < 0 || (depth == 0 && sees(",", ahead));
    count += int{ends_item && !sees(",", ahead - 1) && !sees("{", ahead - 1)};
  }
  return count;
}

/// `value`, with each local constant's own value in its place.
Expression Parser::with_constants(Expression value) {
  const Nesting nesting(*this);
  return with_members(std::move(value), [&](const std::string& name) {
    const Local* local = scopes_.find_local(name);
    if (!local || !local->is_same_each_call)
      throw TypeError(in_quotes(name) +
                      " is no constant; give the array's size as a number or a named constant");
    return with_constants(*local->variable.value);
  });
}

int Parser::parse_array_size() {
  const Token& where = peek();
  std::optional<int> count;
  if (!sees("]")) {
    count = constant_integer(at(where, [&] { return with_constants(parse_expression(2)); }));
  } else if (sees("=", 1) && sees("{", 2)) {
    count = count_items(3);
  }
  if (!count || *count < 1 || *count > 512)
    fail(where, "give the array's size as a number or a named constant, from 1 to 512");
  expect("]");
  return *count;
}

void Parser::declare(const std::string& name, const Variable& variable, const Token& where) {
  Local local{variable, {}, loop_depth_};
  if (variable.value && is_in_function_) {
    local.range = range_of(*variable.value);
    local.is_same_each_call = variable.is_const && is_same_each_call(*variable.value);
  }
  if (!variable.is_const || !is_in_function_) local.variable.value.reset();
  if (!scopes_.blocks.back().locals.emplace(name, std::move(local)).second)
    fail(where, in_quotes(name) + " is declared twice; rename one");
}

}  // namespace whorl::tool
