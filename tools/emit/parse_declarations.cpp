// What may stand at namespace scope.
#include <algorithm>

#include "emit/names.hpp"
#include "emit/parser.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

constexpr std::size_t max_leaves = 4096;

void collect_uses(const Expression& expression, std::set<const Declaration*>& uses) {
  uses.insert({expression.target, expression.type.named});
  for (const Expression& operand : expression.operands) collect_uses(operand, uses);
}

void collect_uses(const Variable& variable, std::set<const Declaration*>& uses) {
  uses.insert(variable.type.named);
  if (variable.value) collect_uses(*variable.value, uses);
}

void collect_uses(const Statement& statement, std::set<const Declaration*>& uses) {
  collect_uses(statement.variable, uses);
  if (statement.value) collect_uses(*statement.value, uses);
  for (const Statement& child : statement.children) collect_uses(child, uses);
}

/// Whether a shader can work the expression out while it compiles.
bool is_constant(const Expression& expression) {
  return expression.kind != Expression::Kind::call &&
         expression.kind != Expression::Kind::primitive &&
         expression.type.base != Base::structure &&
         std::ranges::all_of(expression.operands, is_constant);
}

bool always_returns(const Statement& statement) {
  const std::vector<Statement>& children = statement.children;
  if (statement.kind == Statement::Kind::block)
    return std::ranges::any_of(children, always_returns);
  if (statement.kind == Statement::Kind::branch)
    return children.size() == 2 && std::ranges::all_of(children, always_returns);
  return statement.kind == Statement::Kind::give_back;
}

/// The comments after the last blank line: those that belong to the declaration.
std::vector<std::string> attached(const std::vector<std::string>& comments) {
  return {std::find(comments.rbegin(), comments.rend(), "").base(), comments.end()};
}

}  // namespace

void Parser::parse_file(const Include& include) {
  run_directives(include);
  parse_declarations();
  if (peek().kind != Token::Kind::end) fail(peek(), "this brace closes nothing; remove it");
}

void Parser::parse_declarations() {
  while (peek().kind != Token::Kind::end && !sees("}")) {
    local_types_.clear();
    if (accept(";")) continue;
    if (sees("namespace") || (sees("inline") && sees("namespace", 1))) {
      parse_namespace();
    } else if (sees("using") || sees("typedef")) {
      parse_using();
    } else if (sees("static_assert")) {
      skip_past_semicolon();
    } else {
      parse_declaration();
    }
  }
}

void Parser::parse_namespace() {
  const Nesting nesting(*this);
  const bool is_inline = accept("inline");
  expect("namespace");
  const std::string name = sees("{") ? "" : parse_qualified_name();
  if (accept("=")) {
    aliases_.names[qualify(name)] = parse_qualified_name();
    expect(";");
    return;
  }
  const std::vector<std::string> outer = namespaces_;
  for (const std::string& part : split(name, ':')) {
    if (!part.empty() && !is_inline) namespaces_.push_back(part);
  }
  if (namespaces_.size() > 32) fail(peek(), "the namespaces are nested too deeply; flatten them");
  expect("{");
  parse_declarations();
  expect("}");
  namespaces_ = outer;
}

void Parser::parse_using() {
  const auto add_type = [&](const std::string& name, const Type& type) {
    (scopes_.empty() ? aliases_.types[qualify(name)] : local_types_[name]) = type;
  };
  if (take().text == "typedef") {
    const Type type = parse_type();
    add_type(expect_name(), type);
  } else if (accept("namespace")) {
    const std::vector<std::string> candidates = candidates_for(parse_qualified_name());
    // Only the enclosing scopes: the candidates from namespaces that are open already come last.
    const std::size_t count = std::min(candidates.size(), namespaces_.size() + 1);
    aliases_.open_namespaces.insert(candidates.begin(),
                                    candidates.begin() + static_cast<std::ptrdiff_t>(count));
  } else if (sees("=", 1)) {
    const std::string name = expect_name();
    take();
    add_type(name, parse_type());
  } else {
    do {
      const std::string name = parse_qualified_name();
      aliases_.names[qualify(name.substr(name.rfind(':') + 1))] =
          name.substr(name.find_first_not_of(':'));
    } while (accept(","));
  }
  expect(";");
}

void Parser::parse_template_header() {
  expect("<");
  do {
    if (!accept("class") && !accept("typename")) {
      fail(peek(), "a template may only take value types; pass this as an ordinary parameter");
    }
    const std::string name = expect_name();
    local_types_[name] = {
        .base = Base::real, .per_pixel = name != "Time", .is_time = name == "Time"};
    if (accept("=")) parse_type();
  } while (accept(","));
  expect(">");
}

void Parser::parse_declaration() {
  Declaration declaration;
  declaration.comments = attached(peek().comments);
  declaration.is_template = accept("template");
  if (declaration.is_template) parse_template_header();
  skip_specifiers();
  const Token& where = peek();
  if (accept("struct")) {
    parse_structure(declaration);
  } else if (accept("enum")) {
    parse_enumeration(declaration);
  } else if (sees("using")) {
    fail(where, "alias templates are not read; write the type out");
  } else {
    const std::size_t start = at_;
    declaration.type = parse_type();
    const bool is_const = std::any_of(&tokens_[start], &tokens_[at_], [](const Token& token) {
      return token.text.starts_with("const");
    });
    if (sees("(", 1) && (!is_const || peek(2).kind != Token::Kind::number)) {
      parse_function(declaration);
    } else {
      parse_constant(declaration, declaration.type, is_const);
    }
  }
  add(std::move(declaration), where);
}

void Parser::parse_structure(Declaration& declaration) {
  declaration.kind = Declaration::Kind::structure;
  declaration.name = expect_name();
  if (sees(":")) fail(peek(), "a struct cannot have a base; make the base a member");
  expect("{");
  std::size_t leaves = 0;
  while (!accept("}")) {
    const Token& first = peek();
    if (sees("static") || sees(declaration.name) || sees("(", 2)) {
      fail(first, "a struct may only hold data; move functions and constants to the namespace");
    }
    const Type type = parse_type();
    if (type.is(Base::texture))
      fail(first, "a shader cannot keep a texture in a struct; pass it as a parameter");
    do {
      if (sees("(", 1)) fail(first, "a struct may only hold data; write a free function");
      Variable member = parse_variable(type);
      if (std::ranges::count(declaration.variables, member.name, &Variable::name) > 0) {
        fail(first, in_quotes(member.name) + " is declared twice; rename one");
      }
      leaves += leaves_of(type).size() * static_cast<std::size_t>(std::max(member.type.count, 1));
      if (leaves > max_leaves) fail(first, "the struct holds more than 4096 values; use a texture");
      member.comments = attached(first.comments);
      if (!peek().remark.empty()) member.comments.push_back(peek().remark);
      declaration.variables.push_back(std::move(member));
    } while (accept(","));
    expect(";");
  }
  if (declaration.variables.empty())
    fail(peek(), "a shader cannot have an empty struct; add a member");
  expect(";");
}

void Parser::parse_enumeration(Declaration& declaration) {
  declaration.kind = Declaration::Kind::enumeration;
  if (!accept("class") && !accept("struct")) fail(peek(), "write 'enum class'");
  declaration.name = expect_name();
  if (accept(":")) parse_qualified_name();
  expect("{");
  for (int next = 0; !accept("}"); ++next) {
    const Token& first = peek();
    const std::string name = expect_name();
    if (std::ranges::count(declaration.variables, name, &Variable::name) > 0)
      fail(first, in_quotes(name) + " is declared twice; rename one");
    if (accept("=")) {
      const std::optional<int> value = constant_integer(parse_expression(2));
      if (!value) fail(first, "give an enumerator a plain number");
      next = *value;
    }
    const Expression value =
        make_node(Expression::Kind::literal, {Base::integer}, std::to_string(next), {});
    declaration.variables.push_back({{Base::integer}, name, value, attached(first.comments)});
    if (!sees("}")) expect(",");
  }
  expect(";");
}

void Parser::parse_function(Declaration& declaration) {
  const Token& where = peek();
  declaration.name = expect_name();
  if (declaration.type.is(Base::texture) || declaration.type.is(Base::none)) {
    fail(where, "a function must return a number, a vector or a struct");
  }
  expect("(");
  if (sees("void") && sees(")", 1)) take();
  scopes_.assign(1, {});
  while (!accept(")")) {
    if (!declaration.variables.empty()) expect(",");
    skip_specifiers();
    const Token& first = peek();
    const Type type = parse_type();
    if (first.text == "const" || tokens_[at_ - 1].text == "const") accept("&");
    const bool is_unnamed = sees(",") || sees(")");
    Variable parameter =
        is_unnamed
            ? Variable{type, "unused_" + std::to_string(declaration.variables.size()), {}, {}}
            : parse_variable(type);
    if (parameter.type.count > 0)
      fail(first, "C++ passes an array as a pointer; put it in a struct");
    declare(parameter, first);
    declaration.variables.push_back(std::move(parameter));
  }
  skip_specifiers();
  if (sees(";")) fail(where, "a function must be defined where it is declared; move its body here");
  return_type_ = declaration.type;
  declaration.body = parse_block();
  scopes_.clear();
  if (!always_returns(declaration.body))
    fail(where, in_quotes(declaration.name) + " can end without a value; add a 'return'");
}

void Parser::parse_constant(Declaration& declaration, const Type& type, bool is_const) {
  const Token& where = peek();
  declaration.kind = Declaration::Kind::constant;
  const Variable constant = parse_variable(type);
  if (!is_const || !constant.value)
    fail(where, "a shader has no global state; make it constexpr, or a parameter");
  if (declaration.is_template)
    fail(where, "a constant cannot be a template; make it a float and write T(name)");
  if (!is_constant(*constant.value))
    fail(where, "a constant may only use numbers, vectors and operators; make it a function");
  declaration.name = constant.name;
  declaration.variables = {constant};
  if (sees(",")) fail(peek(), "declare one constant per statement");
  expect(";");
}

void Parser::add(Declaration declaration, const Token& where) {
  declaration.qualified_name = qualify(declaration.name);
  declaration.shader_name = shader_name_of(declaration);
  declaration.file = file_;
  if (program_.by_qualified_name.contains(declaration.qualified_name)) {
    fail(where, in_quotes(declaration.name) +
                    " is declared twice, and overloads are not read; give each its own name");
  }
  for (const std::string& name : shader_names_of(declaration)) {
    if (!aliases_.shader_names.insert(name).second)
      fail(where, "the shader name " + in_quotes(name) + " is taken; rename this");
  }
  declaration.uses.insert(declaration.type.named);
  for (const Variable& variable : declaration.variables) collect_uses(variable, declaration.uses);
  collect_uses(declaration.body, declaration.uses);
  declaration.uses.erase(nullptr);
  const Declaration& stored = program_.declarations.emplace_back(std::move(declaration));
  program_.by_qualified_name[stored.qualified_name] = &stored;
}

}  // namespace whorl::tool
