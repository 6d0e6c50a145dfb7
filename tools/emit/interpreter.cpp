#include "emit/interpreter.hpp"

#include <algorithm>

#include "emit/operations.hpp"
#include "emit/rewriting.hpp"
#include "emit/typing.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Kind = Expression::Kind;

constexpr int max_call_depth = 100;

void append(Values& to, const Values& more) { to.insert(to.end(), more.begin(), more.end()); }

bool is_fixed(const Expression& expression) {
  return expression.kind != Kind::variable && std::ranges::all_of(expression.operands, is_fixed);
}

}  // namespace

bool all_finite(const Values& values) {
  return std::ranges::all_of(
      values, [](double x) { return std::abs(x) <= std::numeric_limits<float>::max(); });
}

std::optional<Values> known_value(const Expression& expression) {
  if (!is_fixed(expression)) return std::nullopt;
  static const Declaration nowhere;
  Interpreter interpreter;
  interpreter.most_steps = 20'000;
  try {
    return interpreter.constant(expression, nowhere);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

Values Interpreter::call(const Declaration& function, const Values& arguments) {
  steps_ = 0;
  return enter(function, arguments);
}

Values Interpreter::enter(const Declaration& function, const Values& arguments) {
  if (depth_ >= max_call_depth)
    throw InputError("the calls of " + in_quotes(function.name) + " are nested too deeply");
  Activation here{function};
  auto next = arguments.begin();
  for (const Variable& parameter : function.variables) {
    const auto count = static_cast<std::ptrdiff_t>(component_count(parameter.type));
    here.locals.emplace_back(parameter.name, Values(next, next + count));
    next += count;
  }
  ++depth_;
  run(function.body, here);
  --depth_;
  for (std::size_t i = 0; i < function.variables.size(); ++i) {
    if (function.variables[i].passing == Passing::reference)
      append(here.result, here.locals[i].second);
  }
  if (observer) observer(function, arguments, here.result);
  return here.result;
}

Values Interpreter::constant(const Expression& expression, const Declaration& owner) {
  Activation here{owner};
  return evaluate(expression, here);
}

Values Interpreter::defaults(const Type& type) {
  if (type.count > 0) {
    Values all;
    for (int i = 0; i < type.count; ++i) append(all, defaults(type.element()));
    return all;
  }
  if (!type.is(Type::Base::structure)) return Values(component_count(type));
  Activation here{*type.named};
  Values all;
  for (const Variable& member : type.named->variables) {
    const Values value = member.value ? evaluate(*member.value, here) : defaults(member.type);
    here.locals.emplace_back(member.name, value);
    append(all, value);
  }
  return all;
}

Interpreter::Flow Interpreter::run(const Statement& statement, Activation& here) {
  const std::vector<Statement>& children = statement.children;
  switch (statement.kind) {
    case Statement::Kind::variable: {
      const Variable& variable = statement.variable;
      Values value = variable.value ? evaluate(*variable.value, here) : defaults(variable.type);
      here.locals.emplace_back(variable.name, std::move(value));
      return Flow::next;
    }
    case Statement::Kind::expression:
      evaluate(*statement.value, here);
      return Flow::next;
    case Statement::Kind::give_back:
      if (statement.value) here.result = evaluate(*statement.value, here);
      return Flow::give_back;
    case Statement::Kind::jump:
      return statement.text == "break" ? Flow::leave_loop : Flow::next_turn;
    case Statement::Kind::branch:
      if (evaluate(*statement.value, here)[0] != 0.0) return run(children[0], here);
      return children.size() == 2 ? run(children[1], here) : Flow::next;
    default:
      break;
  }
  const std::size_t outer = here.locals.size();
  Flow flow = Flow::next;
  if (statement.kind == Statement::Kind::loop) {
    flow = run_loop(statement, here);
  } else {
    for (auto child = children.begin(); child != children.end() && flow == Flow::next; ++child)
      flow = run(*child, here);
  }
  here.locals.resize(outer);
  return flow;
}

Interpreter::Flow Interpreter::run_loop(const Statement& loop, Activation& here) {
  for (run(loop.children[0], here); evaluate(*loop.value, here)[0] != 0.0;
       run(loop.children[1], here)) {
    const Flow flow = run(loop.children[2], here);
    if (flow == Flow::give_back) return flow;
    if (flow == Flow::leave_loop) break;
  }
  return Flow::next;
}

std::size_t Interpreter::offset_in_operand(const Expression& part, Activation& here) {
  const Type& outer = part.operands[0].type;
  if (part.kind == Kind::group) return 0;
  if (part.kind == Kind::member) return offset_of_member(part);
  const double index = evaluate(part.operands[1], here)[0];
  if (index < 0.0 || index >= (outer.count > 0 ? outer.count : outer.size)) {
    throw InputError(in_quotes(here.function.name) + " reaches element " + format_number(index) +
                     " of a '" + cpp_name(outer) + "'");
  }
  return static_cast<std::size_t>(index) * component_count(part.type);
}

double* Interpreter::place_of(const Expression& expression, Activation& here) {
  if (expression.kind != Kind::variable) {
    const std::size_t offset = offset_in_operand(expression, here);
    return place_of(expression.operands[0], here) + offset;
  }
  return std::find_if(here.locals.rbegin(), here.locals.rend(),
                      [&](const auto& local) { return local.first == expression.text; })
      ->second.data();
}

/// An assignment, a ++ or a --.
Values Interpreter::change(const Expression& expression, Activation& here) {
  const Type& type = expression.type;
  const bool is_step = expression.kind != Kind::binary;
  const Values right = is_step ? Values{1.0} : evaluate(expression.operands[1], here);
  double* const place = place_of(expression.operands[0], here);
  const Values before(place, place + component_count(type));
  const std::string symbol = expression.text.substr(0, expression.text.size() - 1);
  const Values after = symbol.empty() ? right : apply_operator(symbol, type, before, right);
  std::ranges::copy(after, place);
  return expression.kind == Kind::postfix ? before : after;
}

Values Interpreter::evaluate_call(const Expression& call, Activation& here) {
  const Declaration& function = *call.target;
  Values arguments;
  for (const Expression& operand : call.operands) append(arguments, evaluate(operand, here));
  Values results = enter(function, arguments);
  auto changed = results.begin() + static_cast<std::ptrdiff_t>(component_count(function.type));
  for (std::size_t i = 0; i < call.operands.size(); ++i) {
    if (function.variables[i].passing != Passing::reference) continue;
    const std::size_t count = component_count(call.operands[i].type);
    std::copy_n(changed, count, place_of(call.operands[i], here));
    changed += static_cast<std::ptrdiff_t>(count);
  }
  results.resize(component_count(function.type));
  return results;
}

Values Interpreter::evaluate(const Expression& expression, Activation& here) {
  if (++steps_ > most_steps)
    throw InputError(in_quotes(here.function.name) + " does not seem to end");
  const std::vector<Expression>& operands = expression.operands;
  const std::string& text = expression.text;
  const auto value_of = [&](std::size_t i) { return evaluate(operands[i], here); };
  switch (expression.kind) {
    case Kind::literal:
      return {value_of_literal(expression)};
    case Kind::variable: {
      const double* place = place_of(expression, here);
      return Values(place, place + component_count(expression.type));
    }
    case Kind::global:
      return evaluate(value_of_global(expression), here);
    case Kind::call:
      return evaluate_call(expression, here);
    case Kind::defaults:
      return defaults(expression.type);
    case Kind::choice:
      return value_of(value_of(0)[0] != 0.0 ? 1 : 2);
    case Kind::postfix:
      return change(expression, here);
    case Kind::prefix:
      if (text.size() == 2) return change(expression, here);
      return apply_prefix(text, expression.type, value_of(0));
    case Kind::binary:
      if (precedence_of(text) == 1) return change(expression, here);
      if (text == "&&" || text == "||")
        return (value_of(0)[0] != 0.0) == (text == "&&") ? value_of(1)
                                                         : Values{text == "||" ? 1.0 : 0.0};
      return apply_operator(text, expression.type, value_of(0), value_of(1));
    default:
      break;
  }
  if (expression.kind != Kind::construct &&
      (expression.kind != Kind::primitive || text == "column")) {
    const Values whole = value_of(0);
    const auto first =
        whole.begin() + static_cast<std::ptrdiff_t>(offset_in_operand(expression, here));
    return {first, first + static_cast<std::ptrdiff_t>(component_count(expression.type))};
  }
  std::vector<Values> arguments;
  for (std::size_t i = 0; i < operands.size(); ++i) arguments.push_back(value_of(i));
  if (expression.kind == Kind::primitive) {
    Values result = apply_primitive(expression, arguments, texture);
    if (outside_domain.empty() && !all_finite(result) && std::ranges::all_of(arguments, all_finite))
      outside_domain = text;
    return result;
  }
  Values joined;
  for (const Values& argument : arguments) append(joined, argument);
  if (joined.size() == 1)
    joined.assign(component_count(expression.type), stored_as(expression.type, joined[0]));
  return joined;
}

}  // namespace whorl::tool
