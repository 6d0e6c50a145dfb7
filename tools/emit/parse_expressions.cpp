// Expressions, by precedence climbing.
#include <algorithm>

#include "emit/parser.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {

Expression Parser::parse_expression(int lowest) {
  const Nesting nesting(*this);
  const Token& first = peek();
  Expression left = parse_unary();
  while (true) {
    const Token& symbol = peek();
    if (lowest <= 2 && accept("?")) {
      Expression condition = at(first, [&] { return make_condition(std::move(left)); });
      Expression yes = parse_expression();
      expect(":");
      Expression no = parse_expression();
      left = at(symbol,
                [&] { return make_choice(std::move(condition), std::move(yes), std::move(no)); });
      continue;
    }
    const int level = precedence_of(symbol.text);
    if (level < lowest) return left;
    take();
    Expression right =
        symbol.text == "=" ? parse_value(left.type) : parse_expression(level == 1 ? 1 : level + 1);
    left = at(symbol, [&] { return make_binary(symbol.text, std::move(left), std::move(right)); });
  }
}

Expression Parser::parse_condition() {
  const Token& first = peek();
  return at(first, [&] { return make_condition(parse_expression()); });
}

/// A value whose type is known, so that it may be a bare list in braces.
Expression Parser::parse_value(const Type& type) {
  if (sees("{")) return parse_construction(type);
  const Token& first = peek();
  return at(first, [&] { return convert(parse_expression(), type); });
}

Expression Parser::parse_construction(const Type& type) {
  const Token& first = peek();
  std::vector<Type> expected(static_cast<std::size_t>(type.count), type.element());
  if (type.is(Type::Base::structure)) {
    for (const Variable& member : type.named->variables) expected.push_back(member.type);
  }
  return at(first, [&] { return make_construct(type, parse_arguments(expected)); });
}

Operands Parser::parse_arguments(const std::vector<Type>& expected) {
  const Nesting nesting(*this);
  const std::string closer = sees("{") ? "}" : ")";
  if (!accept("{")) expect("(");
  Operands operands;
  while (!accept(closer)) {
    if (sees("."))
      fail(peek(),
           "designated initialisers are not read; declare the struct, then assign its members");
    const bool is_list = sees("{") && operands.size() < expected.size();
    operands.push_back(is_list ? parse_construction(expected[operands.size()])
                               : parse_expression());
    if (!sees(closer) && !accept(",")) fail_expected("',' or '" + closer + "'");
  }
  return operands;
}

Expression Parser::parse_unary() {
  const Nesting nesting(*this);
  const Token& first = peek();
  if (accept("-") || accept("+") || accept("!") || accept("~") || accept("++") || accept("--")) {
    return at(first,
              [&] { return make_unary(Expression::Kind::prefix, first.text, parse_unary()); });
  }
  if (sees("(") && sees(")", 2)) {
    take();
    if (const std::optional<Type> type = try_type()) {
      expect(")");
      return at(first, [&] { return make_construct(*type, {parse_unary()}); });
    }
    --at_;
  }

  Expression value = parse_primary();
  while (true) {
    const Token& symbol = peek();
    if (accept(".")) {
      value = at(peek(), [&] { return make_member(std::move(value), expect_name()); });
    } else if (accept("[")) {
      value = at(symbol, [&] { return make_index(std::move(value), parse_expression()); });
      expect("]");
    } else if (accept("++") || accept("--")) {
      value = at(symbol, [&] {
        return make_unary(Expression::Kind::postfix, symbol.text, std::move(value));
      });
    } else {
      return value;
    }
  }
}

Expression Parser::parse_primary() {
  const Token& first = peek();
  if (first.kind == Token::Kind::number) return at(first, [&] { return make_number(take().text); });
  if (accept("true") || accept("false"))
    return make_node(Expression::Kind::literal, {Type::Base::boolean}, first.text, {});
  if (accept("(")) {
    const Expression inner = parse_expression();
    expect(")");
    return at(first, [&] { return make_node(Expression::Kind::group, inner.type, "", {inner}); });
  }
  if (accept("static_cast")) return parse_construction(parse_type_argument());
  if (first.kind != Token::Kind::word && !sees("::")) fail_expected("a value");
  if (const std::optional<Type> type = try_type()) return parse_construction(*type);
  return parse_name();
}

Expression Parser::parse_name() {
  const Token& where = peek();
  const std::string name = parse_qualified_name();
  if (const Variable* local = find_local(name))
    return make_node(Expression::Kind::variable, local->type, name, {});
  for (const std::string& candidate : candidates_for(name)) {
    if (std::optional<Expression> value = try_global(candidate, where)) return std::move(*value);
    // A using-declaration can bring in a function of the standard library under a primitive's name.
    if (candidate.starts_with("std::") && aliases_.names.contains(qualify(name)))
      fail_unknown_name(where, candidate);
  }
  fail_unknown_name(where, name);
}

/// A use of the constant, enumerator, function or primitive with this qualified name.
std::optional<Expression> Parser::try_global(const std::string& qualified, const Token& where) {
  const auto find = [&](const std::string& name) {
    const auto found = program_.by_qualified_name.find(name);
    return found == program_.by_qualified_name.end() ? nullptr : found->second;
  };
  const std::size_t colons = qualified.rfind("::");
  const std::string scope = colons == std::string::npos ? "" : qualified.substr(0, colons);
  const std::string last = qualified.substr(qualified.rfind(':') + 1);
  if (scope == "whorl" && is_primitive(last)) {
    if (sees("<")) parse_type_argument();
    return at(where, [&] { return make_primitive(last, parse_arguments()); });
  }
  if (const Declaration* owner = find(scope);
      owner && owner->kind == Declaration::Kind::enumeration &&
      std::ranges::count(owner->variables, last, &Variable::name) > 0) {
    return Expression{Expression::Kind::global, type_of(*owner), last, {}, owner};
  }
  const Declaration* target = find(qualified);
  if (!target) return std::nullopt;
  if (target->kind == Declaration::Kind::constant)
    return Expression{Expression::Kind::global, target->variables[0].type, "", {}, target};

  const std::optional<Type> value_type =
      sees("<") ? std::optional(parse_type_argument()) : std::nullopt;
  std::vector<Type> expected;
  for (const Variable& parameter : target->variables) expected.push_back(parameter.type);
  return at(where, [&] { return make_call(*target, value_type, parse_arguments(expected)); });
}

void Parser::fail_unknown_name(const Token& where, const std::string& name) const {
  const std::string last = name.substr(name.rfind(':') + 1);
  std::vector<std::string> known = primitive_names();
  for (const Declaration& declaration : program_.declarations) known.push_back(declaration.name);
  if (name.starts_with("std::") || name.starts_with("glm::")) {
    const bool exists = std::ranges::count(known, last) > 0;
    fail(where, in_quotes(name) + " does not run on lanes or in shaders; " +
                    (exists ? "write whorl::" + last : "build it from Whorl's primitives"));
  }
  for (const auto& scope : scopes_) {
    for (const auto& [local, variable] : scope) known.push_back(local);
  }
  try {
    fail_unknown("name", name, known);
  } catch (const InputError& error) {
    fail(where, error.what() +
                    std::string(" (define a name before its use; a function cannot call itself)"));
  }
}

}  // namespace whorl::tool
