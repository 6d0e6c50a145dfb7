// Expressions, by precedence climbing.
#include "emit/parser.hpp"
#include "emit/sequencing.hpp"

namespace whorl::tool {

Expression Parser::parse_expression(int lowest) {
  const Nesting nesting(*this);
  const Token& first = peek();
  Expression left = parse_unary();
  while (true) {
    const Token& symbol = peek();
    if (lowest <= 2 && accept("?")) {
      Expression condition = make_branch_condition(first, std::move(left));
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
    if (symbol.text == "^" && sees("^")) fail(symbol, "C++ has no '^^'; write !=");
    Expression right =
        symbol.text == "=" ? parse_value(left.type) : parse_expression(level == 1 ? 1 : level + 1);
    left = at(symbol, [&] { return make_binary(symbol.text, std::move(left), std::move(right)); });
    note_changes(left);
  }
}

Expression Parser::parse_condition() {
  const Token& first = peek();
  return make_branch_condition(first, parse_expression());
}

Expression Parser::make_branch_condition(const Token& first, Expression value) {
  if (value.type.per_pixel && scalar_only_.empty())
    scalar_only_ = file_ + ":" + std::to_string(first.line) + ":" + std::to_string(first.column);
  return at(first, [&] { return make_condition(std::move(value)); });
}

void Parser::note_changes(const Expression& expression) {
  if (!expression.changes) return;
  // A double that accumulates in a loop would drift away from the shader's float.
  for (std::size_t i = 0; loop_depth_ > 0 && i < expression.operands.size(); ++i) {
    if (!changes_operand(expression, i) ||
        expression.operands[i].type.precision != Precision::twice)
      continue;
    fail(tokens_[at_ - 1],
         "a shader has no double, and would round each step of this; declare it float");
  }
  for (const std::string& name : changed_variables(expression)) {
    for (const Block& block : scopes_.blocks) {
      if (!block.followed.contains(name)) continue;
      fail(tokens_[at_ - 1],
           "a reference to '" + name +
               "' would follow this change in C++, and not in a shader; remove its '&'");
    }
    changed_.insert(name);
  }
}

/// A value whose type is known, so that it may be a bare list in braces.
Expression Parser::parse_value(const Type& type) {
  if (sees("{")) return parse_construction(type);
  const Token& first = peek();
  return at(first, [&] {
    Expression value = parse_expression();
    require_value(value);
    return convert(std::move(value), type);
  });
}

Expression Parser::parse_construction(const Type& type) {
  const Token& first = peek();
  std::vector<Type> expected(static_cast<std::size_t>(type.count), type.element());
  if (type.is(Type::Base::structure)) {
    for (const Variable& member : type.named->variables)
      expected.push_back(bound(member.type, type));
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
    Expression value =
        at(first, [&] { return make_unary(Expression::Kind::prefix, first.text, parse_unary()); });
    note_changes(value);
    return value;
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
      note_changes(value);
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
  const std::optional<Type> type = try_type();
  if (!type) return parse_name();
  Expression made = parse_construction(*type);
  // `T(x)` is a new value in C++, even where a shader needs no conversion.
  made.is_const = true;
  return made;
}

}  // namespace whorl::tool
