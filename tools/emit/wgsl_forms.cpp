#include <algorithm>
#include <cmath>

#include "emit/hoisting.hpp"
#include "emit/interpreter.hpp"
#include "emit/rewriting.hpp"
#include "emit/sequencing.hpp"
#include "emit/typing.hpp"
#include "emit/wgsl.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;
using Kind = Expression::Kind;

Expression wrapped(Kind kind, const Type& type, const std::string& text, Expression operand) {
  return {kind, type, text, list_of(std::move(operand))};
}

bool is_bitwise(const std::string& symbol) {
  return symbol == "&" || symbol == "|" || symbol == "^";
}
bool is_shift(const std::string& symbol) {
  return symbol.starts_with("<<") || symbol.starts_with(">>");
}

bool is_comparison(const std::string& symbol) {
  return precedence_of(symbol) == precedence_of("==") ||
         precedence_of(symbol) == precedence_of("<");
}

/// WGSL gives no order to many pairs of operators, and reads `a < b, c > d` as a template.
bool needs_parentheses(const Expression& outer, const Expression& operand) {
  if (operand.kind != Kind::binary) return false;
  const std::string& inner = operand.text;
  if (outer.kind != Kind::binary) return inner == "<" && &operand != &outer.operands.back();
  if (precedence_of(outer.text) == precedence_of("=")) return false;
  if (is_bitwise(outer.text) || is_bitwise(inner)) return inner != outer.text;
  if (is_shift(outer.text) || is_shift(inner)) return true;
  return (is_comparison(outer.text) && is_comparison(inner)) ||
         (outer.text == "||" && inner == "&&");
}

/// Such a value has no type yet, and WGSL refuses to wrap it into one that it does not fit.
bool is_of_literals(const Expression& expression) {
  if (expression.operands.empty()) return expression.kind == Kind::literal;
  return expression.kind != Kind::call && expression.kind != Kind::construct &&
         expression.text != "late" && std::ranges::all_of(expression.operands, is_of_literals);
}

Expression as_unsigned(Expression value) {
  if (value.kind == Kind::literal) return convert(std::move(value), {Base::unsigned_integer});
  return wrapped(Kind::construct, {Base::unsigned_integer}, "", std::move(value));
}

bool is_known_early(const Expression& expression) {
  return expression.kind != Kind::variable && expression.kind != Kind::call &&
         expression.text != "late" && std::ranges::all_of(expression.operands, is_known_early);
}

/// WGSL works constants out as it compiles, and refuses an int or a float that overflows.
void avoid_early_overflow(Expression& node) {
  if ((node.kind != Kind::binary && node.kind != Kind::primitive) || !is_known_early(node)) return;
  const std::optional<Values> value = known_value(node);
  if (!value) return;
  if (node.text == "<<" && node.type.is(Base::integer)) {
    const double exact = std::ldexp(known_value(node.operands[0])->front(),
                                    static_cast<int>(known_value(node.operands[1])->front()));
    if (exact != value->front())
      node = wrapped(Kind::construct, node.type, "", make_literal(node.type, *value));
  } else if (!all_finite(*value) && node.operands[0].type.is(Base::real)) {
    node.operands[0] = wrapped(Kind::primitive, node.operands[0].type, "late", node.operands[0]);
  }
}

/// WGSL refuses to shift bits out of a constant, so they are cleared first.
void clear_lost_bits(Expression& shift) {
  const auto grouped = [&](const char* symbol, const Expression& left, const Expression& right) {
    const auto whole = [](const Expression& e) {
      return e.kind == Kind::binary ? wrapped(Kind::group, e.type, "", e) : e;
    };
    return whole({Kind::binary, shift.type, symbol, list_of(whole(left), whole(right))});
  };
  shift.operands[0] =
      grouped("&", shift.operands[0], grouped(">>", make_number("0xffffffffu"), shift.operands[1]));
}

/// naga miscounts the parts of a constant vector that holds another.
void flatten_vector(Expression& vector) {
  Operands parts;
  for (const Expression& part : vector.operands) {
    for (int i = 0; i < part.type.size && part.type.is_vector(); ++i) {
      const bool is_listed =
          part.kind == Kind::construct &&
          (part.operands.size() == 1 || std::ssize(part.operands) == part.type.size);
      parts.push_back(is_listed ? part.operands[static_cast<std::size_t>(i) % part.operands.size()]
                                : wrapped(Kind::member, {Base::real}, {"xyzw"[i]}, part));
    }
    if (!part.type.is_vector()) parts.push_back(part);
  }
  vector.operands = std::move(parts);
}

void respell_choice(Expression& node) {
  const Expression condition = ungrouped(node.operands[0]);
  Operands sides = list_of(std::move(node.operands[2]), std::move(node.operands[1]));
  if (!node.type.is(Base::matrix)) {
    sides.push_back(condition);
    node = {Kind::primitive, node.type, "select", std::move(sides)};
    return;
  }
  Type pair = node.type;
  pair.count = 2;
  node = {Kind::index, node.type, "",
          list_of(Expression{Kind::construct, pair, "", std::move(sides)},
                  wrapped(Kind::construct, {Base::integer}, "", condition))};
}

/// Its operands have been respelled.
void respell(Expression& node) {
  const std::string text = node.text;
  Operands& operands = node.operands;
  if (node.kind == Kind::choice && !node.type.is(Base::structure)) {
    respell_choice(node);
  } else if (node.kind == Kind::literal && node.type.is_whole() && text.starts_with('0') &&
             !text.starts_with("0x")) {
    node.text = std::to_string(std::stoll(text, nullptr, 8)) + (text.ends_with('u') ? "u" : "");
  } else if (node.kind == Kind::primitive && (text == "mul" || text == "remainder")) {
    node.kind = Kind::binary;
    node.text = text == "mul" ? "*" : "%";
  } else if (is_column(node)) {
    node.kind = Kind::index;
  } else if (node.kind == Kind::prefix && text == "+") {
    node = Expression(operands[0]);
  } else if ((node.kind == Kind::prefix || node.kind == Kind::postfix) && text.size() == 2) {
    node.kind = Kind::postfix;
    if (!node.type.is_whole())
      node = {Kind::binary, node.type, text.substr(1) + "=",
              list_of(operands[0], make_number("1.0"))};
  } else if (node.kind == Kind::binary && is_shift(text) && operands[1].type.is(Base::integer)) {
    operands[1] = as_unsigned(std::move(operands[1]));
  } else if (node.kind == Kind::construct && node.type.is(Base::unsigned_integer) &&
             operands[0].type.is(Base::integer) && is_of_literals(operands[0])) {
    operands[0] = wrapped(Kind::construct, {Base::integer}, "", std::move(operands[0]));
  }
  if (node.kind == Kind::construct && node.type.is_vector() && is_known_early(node))
    flatten_vector(node);
  if (node.text == "<<" && node.type.is(Base::unsigned_integer) && is_known_early(node))
    clear_lost_bits(node);
  // naga cannot work some functions out early, and then needs a type for their literals.
  if (node.kind == Kind::primitive && node.type.is(Base::real) && is_of_literals(node))
    operands[0] = wrapped(Kind::construct, operands[0].type, "", operands[0]);
  for (Expression& operand : node.operands) {
    if (needs_parentheses(node, operand)) operand = wrapped(Kind::group, operand.type, "", operand);
  }
}

/// A parameter cannot change, so one that does is copied to a local.
void copy_changed_parameters(Declaration& function, const std::set<std::string>& changed) {
  auto place = function.body.children.begin();
  for (Variable& parameter : function.variables) {
    if (parameter.passing == Passing::reference || !changed.contains(parameter.name)) continue;
    const Expression local{Kind::variable, parameter.type, parameter.name, {}};
    const Expression given = new_variable(parameter.type, parameter.name + "_given");
    place = function.body.children.insert(place, declaration_of(local, given)) + 1;
    parameter.name = given.text;
  }
}

/// `pointers` are the names that stand for one here. A local may hide them.
void use_pointers(Statement& statement, std::set<std::string>& pointers) {
  const auto rewrite = [&](Expression& node) {
    if (node.kind == Kind::variable && pointers.contains(node.text))
      node = wrapped(Kind::prefix, node.type, "*", node);
    for (std::size_t i = 0; node.kind == Kind::call && i < node.operands.size(); ++i) {
      Expression& argument = node.operands[i];
      if (!changes_operand(node, i)) continue;
      argument = argument.kind == Kind::prefix
                     ? Expression(argument.operands[0])
                     : wrapped(Kind::prefix, argument.type, "&", argument);
    }
  };
  if (statement.kind == Statement::Kind::variable) {
    if (statement.variable.value) for_each_node(*statement.variable.value, rewrite);
    pointers.erase(statement.variable.name);
    return;
  }
  std::set<std::string> inner = pointers;
  const bool is_loop = statement.kind == Statement::Kind::loop;
  if (is_loop) use_pointers(statement.children[0], inner);
  std::swap(inner, pointers);
  if (statement.value) for_each_node(*statement.value, rewrite);
  for (std::size_t i = is_loop ? 1 : 0; i < statement.children.size(); ++i)
    use_pointers(statement.children[i], pointers);
  pointers = std::move(inner);
}

}  // namespace

void adapt_to_wgsl(Declaration& declaration) {
  if (declaration.kind != Declaration::Kind::function) {
    for (Variable& variable : declaration.variables) {
      if (!variable.value) continue;
      // A constant may call no helper, but has no other value that overflows.
      if (declaration.kind == Declaration::Kind::structure || variable.type.is_whole())
        for_each_node(*variable.value, avoid_early_overflow);
      for_each_node(*variable.value, respell);
    }
    return;
  }
  for_each_node(declaration.body, avoid_early_overflow);
  hoist_changes(declaration.body);
  const std::set<std::string> changed = changed_in(declaration.body);
  copy_changed_parameters(declaration, changed);
  for_each_statement(declaration.body, [&](Statement& statement) {
    statement.variable.is_const =
        statement.variable.value && !changed.contains(statement.variable.name);
  });
  std::set<std::string> pointers;
  for (const Variable& parameter : declaration.variables) {
    if (parameter.passing == Passing::reference) pointers.insert(parameter.name);
  }
  use_pointers(declaration.body, pointers);
  for_each_node(declaration.body, respell);
}

}  // namespace whorl::tool
