// What may stand in a function's body.
#include "emit/parser.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

Statement statement_of(Statement::Kind kind, std::optional<Expression> value = std::nullopt) {
  Statement statement;
  statement.kind = kind;
  statement.value = std::move(value);
  return statement;
}

}  // namespace

Statement Parser::parse_block() {
  expect("{");
  scopes_.emplace_back();
  Statement block;
  while (!accept("}")) parse_statement(block.children);
  scopes_.pop_back();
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
    into.push_back(parse_loop());
  } else if (accept("return")) {
    into.push_back(statement_of(Statement::Kind::give_back, parse_value(return_type_)));
    expect(";");
  } else if (sees("break") || sees("continue")) {
    if (loop_depth_ == 0) fail(first, "this is not inside a loop; remove it");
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
  scopes_.emplace_back();
  parse_statement(block.children);
  scopes_.pop_back();
  if (block.children.size() == 1 && block.children[0].kind != Statement::Kind::variable)
    return std::move(block.children[0]);
  return block;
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

Statement Parser::parse_loop() {
  const Token& first = peek();
  expect("(");
  scopes_.emplace_back();
  Statement loop = statement_of(Statement::Kind::loop);
  if (!try_locals(loop.children) || loop.children.size() != 1 || !loop.children[0].variable.value ||
      !accept(";")) {
    fail(first, "write the loop as 'for (int i = 0; i < count; ++i)'");
  }
  loop.value = parse_condition();
  expect(";");
  loop.children.push_back(statement_of(Statement::Kind::expression, parse_expression()));
  if (sees(",")) fail(peek(), "a loop has one step; move the others into its body");
  expect(")");
  ++loop_depth_;
  loop.children.push_back(parse_body());
  --loop_depth_;
  scopes_.pop_back();
  return loop;
}

bool Parser::try_locals(std::vector<Statement>& into) {
  const Token& first = peek();
  const bool is_const = sees("const") || sees("constexpr");
  const std::optional<Type> type = is_const ? parse_type() : try_type();
  if (!type && peek().kind == Token::Kind::word && peek(1).kind == Token::Kind::word) parse_type();
  if (!type) return false;
  if (type->is(Type::Base::texture))
    fail(first, "a shader cannot keep a texture in a variable; use the parameter");
  if (is_const) accept("&");
  do {
    const Token& where = peek();
    Variable variable = parse_variable(*type);
    if (!variable.value && type->is(Type::Base::structure)) {
      variable.value = at(where, [&] { return make_construct(variable.type, {}); });
    }
    // Only a constant's value is remembered, for the sizes of arrays.
    declare(is_const ? variable : Variable{variable.type, variable.name, {}, {}}, where);
    into.emplace_back(statement_of(Statement::Kind::variable)).variable = std::move(variable);
  } while (accept(","));
  return true;
}

Variable Parser::parse_variable(Type type) {
  if (type.is(Type::Base::none)) fail(peek(), "a variable cannot be void; give it a type");
  Variable variable{type, expect_name(), {}, {}};
  if (accept("[")) variable.type.count = parse_array_size();
  if (sees("[")) fail(peek(), "an array has one dimension; compute the index");
  if (accept("=") || sees("{")) {
    variable.value = parse_value(variable.type);
  } else if (sees("(")) {
    variable.value = parse_construction(variable.type);
  }
  return variable;
}

int Parser::parse_array_size() {
  const Token& where = peek();
  std::optional<int> count;
  if (const Variable* local = find_local(where.text); local && local->value && sees("]", 1)) {
    take();
    count = constant_integer(*local->value);
  } else if (!sees("]")) {
    count = constant_integer(parse_expression(2));
  }
  if (!count || *count < 1 || *count > 512)
    fail(where, "give the array's size as a number or a named constant, from 1 to 512");
  expect("]");
  return *count;
}

void Parser::declare(const Variable& variable, const Token& where) {
  if (!scopes_.back().emplace(variable.name, variable).second) {
    fail(where, in_quotes(variable.name) + " is declared twice; rename one");
  }
}

const Variable* Parser::find_local(const std::string& name) const {
  for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
    if (const auto found = scope->find(name); found != scope->end()) return &found->second;
  }
  return nullptr;
}

}  // namespace whorl::tool
