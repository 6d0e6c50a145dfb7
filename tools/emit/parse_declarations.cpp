// What may stand at namespace scope.
#include <algorithm>

#include "emit/interpreter.hpp"
#include "emit/names.hpp"
#include "emit/parser.hpp"
#include "emit/rewriting.hpp"
#include "emit/sequencing.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

constexpr std::size_t max_leaves = 4096;

void note_use(const Expression& node, Declaration& into) {
  into.uses.insert({node.target, node.type.named});
  if (node.kind == Expression::Kind::primitive) into.primitives.insert(node.text);
}

/// A shader copies in what is passed by reference, and FXC refuses to copy a variable that has no
/// value yet.
void start_passed_at_zero(Statement& body) {
  std::set<std::string> passed;
  for_each_node(body, [&](const Expression& node) {
    if (node.changes && node.kind == Expression::Kind::call) passed.merge(changed_variables(node));
  });
  for_each_statement(body, [&](Statement& statement) {
    Variable& variable = statement.variable;
    if (statement.kind == Statement::Kind::variable && !variable.value &&
        passed.contains(variable.name))
      variable.value = make_construct(variable.type, {});
  });
}

/// Whether a shader can work the expression out while it compiles.
bool is_constant(const Expression& expression) {
  return expression.kind != Expression::Kind::call &&
         expression.kind != Expression::Kind::primitive &&
         expression.type.base != Base::structure &&
         std::ranges::all_of(expression.operands, is_constant);
}

/// The comments after the last blank line: those that belong to the declaration.
std::vector<Comment> attached(const std::vector<Comment>& comments) {
  const auto is_blank = [](const Comment& comment) { return comment.text.empty(); };
  return {std::find_if(comments.rbegin(), comments.rend(), is_blank).base(), comments.end()};
}

}  // namespace

void Parser::parse_file(const Include& include) {
  tokens_ = preprocess(file_, tokens_, surroundings_.macros, include);
  parse_declarations();
  if (peek().kind != Token::Kind::end) fail(peek(), "this brace closes nothing; remove it");
}

void Parser::parse_declarations() {
  while (peek().kind != Token::Kind::end && !sees("}")) {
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
    scopes_.add_name(name, resolved(parse_qualified_name()));
    expect(";");
    return;
  }
  const std::vector<std::string> outer = scopes_.namespaces;
  for (const std::string& part : split(name, ':')) {
    if (part.empty()) continue;
    if (is_inline) {
      scopes_.add_name(part, join(outer, "::"));
    } else {
      surroundings_.namespaces.insert(scopes_.qualify(part));
      scopes_.namespaces.push_back(part);
    }
    if (scopes_.namespaces.size() > 32)
      fail(peek(), "the namespaces are nested too deeply; flatten them");
  }
  expect("{");
  parse_declarations();
  expect("}");
  scopes_.namespaces = outer;
}

/// The qualified name, or the name itself if only a header that is not read can declare it.
std::string Parser::resolved(const std::string& name) const {
  const Meanings meanings = scopes_.find(name);
  return meanings.names.empty() ? name.substr(name.find_first_not_of(':')) : meanings.names[0];
}

void Parser::parse_using() {
  if (take().text == "typedef") {
    const Type type = parse_type();
    scopes_.add_type(expect_name(), type);
  } else if (accept("namespace")) {
    scopes_.open_namespace(resolved(parse_qualified_name()));
  } else if (sees("=", 1)) {
    const std::string name = expect_name();
    take();
    scopes_.add_type(name, parse_type());
  } else {
    do {
      const std::string name = parse_qualified_name();
      scopes_.add_name(name.substr(name.rfind(':') + 1), resolved(name));
    } while (accept(","));
  }
  expect(";");
}

void Parser::parse_template_header(Declaration& declaration) {
  expect("<");
  do {
    if (!accept("class") && !accept("typename")) {
      fail(peek(), "a template may only take value types; pass this as an ordinary parameter");
    }
    const std::string name = expect_name();
    scopes_.add_type(name, {.base = Base::real,
                            .per_pixel = name != "Time",
                            .is_time = name == "Time",
                            .precision = Precision::follows,
                            .parameter = static_cast<int>(scopes_.blocks.back().types.size())});
    if (accept("="))
      declaration.default_types[scopes_.find_local_type(name)->parameter] = parse_type();
  } while (accept(","));
  expect(">");
}

void Parser::parse_declaration() {
  Declaration declaration;
  declaration.comments = attached(peek().comments);
  declaration.loose_comments.assign(peek().comments.begin(),
                                    peek().comments.end() - std::ssize(declaration.comments));
  scopes_.blocks.emplace_back();
  changed_.clear();
  outer_names_.clear();
  scalar_only_.clear();
  declaration.is_template = accept("template");
  if (declaration.is_template) parse_template_header(declaration);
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
  scopes_.blocks.clear();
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
      if (outer_names_.contains(member.name))
        fail(first,
             in_quotes(member.name) + " has no value yet where it is used above; declare it first");
      if (member.value && member.value->changes)
        fail(first, "a member's default cannot change another; write each one's value");
      declare(member.name, member, first);
      leaves += leaves_of(type).size() * static_cast<std::size_t>(std::max(member.type.count, 1));
      if (leaves > max_leaves) fail(first, "the struct holds more than 4096 values; use a texture");
      member.comments = attached(first.comments);
      if (!peek().remark.empty()) member.comments.push_back({peek().remark, peek().line});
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

Variable Parser::parse_parameter(std::size_t index) {
  skip_specifiers();
  const Token& first = peek();
  const Type type = parse_type();
  const bool is_const = first.text == "const" || tokens_[at_ - 1].text == "const";
  const bool is_reference = accept("&");
  Variable parameter{type, "unused_" + std::to_string(index), {}, {}};
  if (sees("(") && sees("&", 1)) {
    at_ += 2;
    parameter.name = expect_name();
    expect(")");
    expect("[");
    parameter.type.count = parse_array_size();
  } else if (!sees(",") && !sees(")")) {
    parameter = parse_variable(type);
  }
  if (parameter.type.count > 0 && (parameter.value || type.is(Base::texture)))
    fail(first, "an array that is passed has no default, and holds no textures");
  if (parameter.value && !is_same_each_call(*parameter.value))
    fail(first, "a default cannot use another parameter; pass the value");
  parameter.is_const = is_const;
  // C++ passes an array by its address.
  if (is_reference || parameter.type.count > 0)
    parameter.passing =
        is_const || type.is(Base::texture) ? Passing::const_reference : Passing::reference;
  declare(parameter.name, parameter, first);
  return parameter;
}

void Parser::parse_function(Declaration& declaration) {
  const Token& where = peek();
  declaration.name = expect_name();
  if (declaration.type.is(Base::texture))
    fail(where, "a shader cannot return a texture; return what is read from it");
  expect("(");
  if (sees("void") && sees(")", 1)) take();
  while (!accept(")")) {
    if (!declaration.variables.empty()) expect(",");
    declaration.variables.push_back(parse_parameter(declaration.variables.size()));
  }
  skip_specifiers();
  if (sees(";")) fail(where, "a function must be defined where it is declared; move its body here");
  if (surroundings_.is_outline && declaration.is_template) return skip_block();
  return_type_ = declaration.type;
  is_in_function_ = true;
  declaration.body = parse_statements();
  is_in_function_ = false;
  declaration.scalar_only = scalar_only_;
  // Some shader compilers demand a `return` even after an endless loop.
  std::vector<Statement>& statements = declaration.body.children;
  if (!declaration.type.is(Base::none) && !statements.empty() && is_endless(statements.back())) {
    statements.push_back(evaluation_of(make_construct(declaration.type, {})));
    statements.back().kind = Statement::Kind::give_back;
  }
  if (!declaration.type.is(Base::none) && !always_returns(declaration.body))
    fail(where, in_quotes(declaration.name) + " can end without a value; add a 'return'");
  start_passed_at_zero(declaration.body);
}

void Parser::parse_constant(Declaration& declaration, const Type& type, bool is_const) {
  const Token& where = peek();
  declaration.kind = Declaration::Kind::constant;
  Variable constant = parse_variable(type);
  if (!is_const || !constant.value)
    fail(where, "a shader has no global state; make it constexpr, or a parameter");
  if (declaration.is_template)
    fail(where, "a constant cannot be a template; make it a float and write T(name)");
  if (!is_constant(*constant.value)) {
    // A shader's constant may call no function, so it is given the result.
    const std::optional<Values> value = constant.type.is_number() || constant.type.is_vector()
                                            ? known_value(*constant.value)
                                            : std::nullopt;
    if (!value || !all_finite(*value))
      fail(where, "a shader cannot work this constant out; make it a function");
    constant.value = make_literal(constant.type, *value);
  }
  if (const std::optional<Values> value = known_value(*constant.value);
      value && !all_finite(*value))
    fail(where, "a shader's constant must be a finite float; write a large number, such as 1e30f");
  declaration.name = constant.name;
  declaration.variables = {constant};
  if (sees(",")) fail(peek(), "declare one constant per statement");
  expect(";");
}

void Parser::add(Declaration declaration, const Token& where) {
  declaration.qualified_name = scopes_.qualify(declaration.name);
  declaration.shader_name = shader_name_of(declaration);
  declaration.file = file_;
  declaration.line = where.line;
  if (program_.by_qualified_name.contains(declaration.qualified_name)) {
    fail(where, in_quotes(declaration.name) +
                    " is declared twice, and overloads are not read; give each its own name");
  }
  for (const std::string& name : shader_names_of(declaration)) {
    if (!surroundings_.shader_names.insert(name).second)
      fail(where, "the shader name " + in_quotes(name) + " is taken; rename this");
  }
  declaration.uses.insert(declaration.type.named);
  const auto note = [&](const Expression& node) { note_use(node, declaration); };
  for (Variable& variable : declaration.variables) {
    declaration.uses.insert(variable.type.named);
    if (variable.value) for_each_node(*variable.value, note);
  }
  for_each_statement(declaration.body, [&](const Statement& statement) {
    declaration.uses.insert(statement.variable.type.named);
  });
  for_each_node(declaration.body, note);
  declaration.uses.erase(nullptr);
  const Declaration& stored = program_.declarations.emplace_back(std::move(declaration));
  program_.by_qualified_name[stored.qualified_name] = &stored;
}

}  // namespace whorl::tool
