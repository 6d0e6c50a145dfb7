#include "emit/typing.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;
using Kind = Expression::Kind;

constexpr int max_weight = 600;

std::string named(const Expression& value) { return "'" + cpp_name(value.type) + "'"; }

template <class... Rest>
Operands list_of(Rest... operands) {
  Operands list;
  (list.push_back(std::move(operands)), ...);
  return list;
}

/// The scalar type in which C++ combines two numbers.
Type common_number(const Type& a, const Type& b) {
  return {.base = std::max(a.base, b.base), .per_pixel = a.per_pixel || b.per_pixel};
}

Expression cast(Expression value, const Type& to) {
  const bool is_decimal = value.kind == Kind::literal && value.type.is(Base::integer) &&
                          (value.text == "0" || !value.text.starts_with('0'));
  if (value.type.same_as(to)) {
    value.type = to;
    return value;
  }
  if (is_decimal && to.is(Base::real)) return make_node(Kind::literal, to, value.text + ".0", {});
  if (is_decimal && to.is(Base::unsigned_integer))
    return make_node(Kind::literal, to, value.text + "u", {});
  if (value.kind == Kind::prefix && value.text == "-" && to.is(Base::real) &&
      value.type.is(Base::integer) && value.operands[0].kind == Kind::literal) {
    return make_node(Kind::prefix, to, "-", list_of(cast(std::move(value.operands[0]), to)));
  }
  return make_node(Kind::construct, to, "", list_of(std::move(value)));
}

Expression as_real(Expression value) {
  if (value.type.is_vector()) return value;
  const Type real{.base = Base::real, .per_pixel = value.type.per_pixel};
  return convert(std::move(value), real);
}

void require_assignable(const Expression& target) {
  if (target.kind == Kind::member || target.kind == Kind::index || target.kind == Kind::group) {
    require_assignable(target.operands[0]);
  } else if (target.kind != Kind::variable || target.type.is(Base::texture)) {
    throw TypeError("this cannot be changed; copy it to a local variable first");
  }
}

Expression make_assignment(const std::string& symbol, Expression left, Expression right) {
  require_assignable(left);
  const Type type = left.type;
  if (symbol == "=") {
    right = convert(std::move(right), type);
    return make_node(Kind::binary, type, symbol, list_of(std::move(left), std::move(right)));
  }
  Expression result = make_binary(symbol.substr(0, symbol.size() - 1), left, std::move(right));
  if (result.kind != Kind::binary || !result.type.same_as(type) ||
      (result.type.per_pixel && !type.per_pixel)) {
    throw TypeError("write this as 'a = " + cpp_name(type) + "(a " +
                    symbol.substr(0, symbol.size() - 1) + " b)'");
  }
  return make_node(Kind::binary, type, symbol, std::move(result.operands));
}

Expression make_vector(const Type& type, Operands operands) {
  int components = 0;
  for (Expression& operand : operands) {
    operand = as_real(std::move(operand));
    components += operand.type.size;
  }
  if (operands.size() == 1 && components == type.size) return cast(std::move(operands[0]), type);
  if (operands.size() == 1 && components > type.size) {
    return make_node(Kind::member, type, std::string("xyz", static_cast<std::size_t>(type.size)),
                     std::move(operands));
  }
  if (components != 1 && components != type.size) {
    throw TypeError("give '" + cpp_name(type) + "' one number, or " + std::to_string(type.size) +
                    " components");
  }
  return make_node(Kind::construct, type, "", std::move(operands));
}

Expression make_matrix(const Type& type, Operands operands) {
  if (operands.size() == 1 && operands[0].type.same_as(type))
    return cast(std::move(operands[0]), type);
  const Type column{.base = Base::real, .size = type.size, .per_pixel = type.per_pixel};
  Operands columns;
  if (operands.size() == 1 && operands[0].type.is_number()) {
    for (int i = 0; i < type.size; ++i) {
      Operands entries(static_cast<std::size_t>(type.size), make_number("0.0"));
      entries[static_cast<std::size_t>(i)] = operands[0];
      columns.push_back(make_vector(column, entries));
    }
  } else if (std::ssize(operands) == type.size) {
    for (Expression& operand : operands) columns.push_back(convert(std::move(operand), column));
  } else {
    throw TypeError("build a matrix from its column vectors, or from one number for its diagonal");
  }
  return make_node(Kind::construct, type, "", std::move(columns));
}

Expression make_structure(const Type& type, Operands operands) {
  if (operands.empty()) return make_node(Kind::defaults, type, "", {});
  if (operands.size() == 1 && operands[0].type.same_as(type))
    return cast(std::move(operands[0]), type);
  const std::vector<Variable>& members = type.named->variables;
  if (operands.size() > members.size())
    throw TypeError("'" + cpp_name(type) + "' has fewer members; remove a value");
  for (std::size_t i = 0; i < members.size(); ++i) {
    const Variable& member = members[i];
    if (member.type.count > 0)
      throw TypeError("declare a struct that holds an array, then assign its members");
    if (i == operands.size())
      operands.push_back(member.value ? *member.value : make_construct(member.type, {}));
    operands[i] = convert(std::move(operands[i]), member.type);
  }
  return make_node(Kind::construct, type, "", std::move(operands));
}

std::optional<std::uint64_t> integer_value(std::string_view digits) {
  const int radix = digits.starts_with("0x") ? 16 : digits.starts_with('0') ? 8 : 10;
  if (radix == 16) digits.remove_prefix(2);
  std::uint64_t value = 0;
  const auto [stop, error] = std::from_chars(digits.begin(), digits.end(), value, radix);
  return error == std::errc() && stop == digits.end() ? std::optional(value) : std::nullopt;
}

}  // namespace

Expression make_node(Kind kind, const Type& type, std::string text, Operands operands) {
  Expression node{kind, type, std::move(text), std::move(operands)};
  for (const Expression& operand : node.operands) node.weight += operand.weight;
  if (node.weight > max_weight)
    throw TypeError("this expression is too long; split it with local variables");
  return node;
}

Expression make_number(std::string text) {
  text = lower_case(std::move(text));
  if (!text.starts_with("0x") && text.find_first_of(".e") != std::string::npos) {
    if (text.ends_with('f')) text.pop_back();
    float value = 0.0f;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || stop != text.data() + text.size())
      throw TypeError("write a number that fits a float, such as 1.5f");
    return make_node(Kind::literal, {Base::real},
                     (text.starts_with('.') ? "0" : "") + text + (text.ends_with('.') ? "0" : ""),
                     {});
  }
  bool is_unsigned = text.ends_with('u');
  if (is_unsigned) text.pop_back();
  const std::optional<std::uint64_t> value = integer_value(text);
  is_unsigned = is_unsigned || (text.starts_with('0') && value > 0x7FFFFFFFu);
  if (!value || *value > (is_unsigned ? 0xFFFFFFFFu : 0x7FFFFFFFu)) {
    throw TypeError("write a 32-bit integer in decimal or hexadecimal, with 'u' if it is unsigned");
  }
  return make_node(Kind::literal, {is_unsigned ? Base::unsigned_integer : Base::integer},
                   text + (is_unsigned ? "u" : ""), {});
}

Expression convert(Expression value, const Type& to) {
  const bool converts = to.is_number() && (value.type.is_number() || value.type.is(Base::boolean));
  if (!converts && !value.type.same_as(to)) {
    throw TypeError("expected '" + cpp_name(to) + "' but this is " + named(value) +
                    "; convert it explicitly");
  }
  if (value.type.per_pixel && !to.per_pixel) {
    throw TypeError("a per-pixel " + named(value) + " cannot become a frame-constant '" +
                    cpp_name(to) + "'; use a type built on T");
  }
  Type type = to;
  type.per_pixel = value.type.per_pixel;
  return cast(std::move(value), type);
}

Expression make_condition(Expression value) {
  if (!value.type.is(Base::boolean))
    throw TypeError("a condition must be a comparison; write 'x != 0'");
  if (value.type.per_pixel) {
    throw TypeError("this condition differs from pixel to pixel; write select(condition, a, b)");
  }
  return value;
}

Expression make_unary(Kind prefix_or_postfix, const std::string& symbol, Expression operand) {
  const Type type = operand.type;
  if (symbol.size() == 2) require_assignable(operand);
  const bool fits = symbol == "!"   ? type.is(Base::boolean)
                    : symbol == "~" ? type.is_whole()
                                    : type.is_number() || type.is_vector();
  if (!fits)
    throw TypeError("'" + symbol + "' does not apply to " + named(operand) + "; convert it first");
  return make_node(prefix_or_postfix, type, symbol, list_of(std::move(operand)));
}

Expression make_binary(const std::string& symbol, Expression left, Expression right) {
  const int level = precedence_of(symbol);
  if (level == precedence_of("="))
    return make_assignment(symbol, std::move(left), std::move(right));
  const Type a = left.type;
  const Type b = right.type;
  const bool compares = level == precedence_of("==") || level == precedence_of("<");
  const bool is_logic = symbol == "&&" || symbol == "||";
  const bool is_arithmetic = level >= precedence_of("+") && symbol != "%";
  const bool is_shift = level == precedence_of("<<");
  Type type = common_number(a, b);

  if (a.is(Base::matrix) || b.is(Base::matrix))
    throw TypeError("matrices have no operators; write mul(matrix, vector)");
  if (is_arithmetic && (a.is_vector() || b.is_vector())) {
    if (a.is_vector() && b.is_vector() && a.size != b.size)
      throw TypeError("the vectors differ in size; convert one");
    type = {.base = Base::real, .size = std::max(a.size, b.size), .per_pixel = type.per_pixel};
    return make_node(Kind::binary, type, symbol,
                     list_of(as_real(std::move(left)), as_real(std::move(right))));
  }
  if (is_shift && a.is_whole() && b.is_whole()) {
    type.base = a.base;
  } else if (!is_logic && (compares || is_arithmetic ? a.is_number() && b.is_number()
                                                     : a.is_whole() && b.is_whole())) {
    left = convert(std::move(left), type);
    right = convert(std::move(right), type);
  } else if (!(a.same_as(b) &&
               ((compares && a.is(Base::enumeration)) ||
                ((is_logic || level == precedence_of("==")) && a.is(Base::boolean))))) {
    throw TypeError(
        "'" + symbol + "' does not apply to " + named(left) + " and " + named(right) +
        (symbol == "%" ? "; write wrap(x, period)" : "; use single numbers of one type"));
  }
  if (compares) type.base = Base::boolean;
  // GLSL leaves % undefined for negative operands.
  const bool is_remainder = symbol == "%" && type.base == Base::integer;
  return make_node(is_remainder ? Kind::primitive : Kind::binary, type,
                   is_remainder ? "remainder" : symbol, list_of(std::move(left), std::move(right)));
}

Expression make_choice(Expression condition, Expression yes, Expression no) {
  Type type =
      yes.type.is_number() && no.type.is_number() ? common_number(yes.type, no.type) : yes.type;
  if (type.count > 0 || type.base == Base::structure || type.base == Base::texture ||
      type.base == Base::none) {
    throw TypeError("HLSL cannot choose between two " + named(yes) +
                    "; use 'if', or choose each member");
  }
  type.per_pixel = condition.type.per_pixel || yes.type.per_pixel || no.type.per_pixel;
  return make_node(
      Kind::choice, type, "",
      list_of(std::move(condition), convert(std::move(yes), type), convert(std::move(no), type)));
}

Expression make_member(Expression object, const std::string& name) {
  const Type outer = object.type;
  if (outer.is(Base::structure)) {
    for (const Variable& member : outer.named->variables) {
      if (member.name != name) continue;
      Type type = member.type;
      type.per_pixel = type.per_pixel && outer.per_pixel;
      return make_node(Kind::member, type, name, list_of(std::move(object)));
    }
  }
  const std::size_t at =
      name.size() == 1 ? std::string_view("xyzwrgbastpq").find(name) : std::string_view::npos;
  if (!outer.is_vector() || at == std::string_view::npos ||
      static_cast<int>(at % 4) >= outer.size) {
    throw TypeError(named(object) + " has no member '" + name + "'" +
                    (outer.is_vector() ? "; in place of a swizzle write Vec2<T>(v.x, v.y)"
                                       : "; check the spelling"));
  }
  return make_node(Kind::member, {.base = Base::real, .per_pixel = outer.per_pixel},
                   std::string(1, "xyzw"[at % 4]), list_of(std::move(object)));
}

Expression make_index(Expression object, Expression index) {
  if (object.type.count == 0 && !object.type.is_vector()) {
    throw TypeError(
        "only arrays and vectors can be indexed; for a matrix's column write mul(matrix, axis)");
  }
  if (!index.type.is_whole() || index.type.per_pixel)
    throw TypeError("an index must be a frame-constant int");
  const std::optional<int> known = constant_integer(index);
  if (known &&
      (*known < 0 || *known >= (object.type.count > 0 ? object.type.count : object.type.size))) {
    throw TypeError("this index is outside " + named(object) + "; count from 0");
  }
  const Type type = object.type.count > 0
                        ? object.type.element()
                        : Type{.base = Base::real, .per_pixel = object.type.per_pixel};
  return make_node(Kind::index, type, "", list_of(std::move(object), std::move(index)));
}

Expression make_construct(const Type& type, Operands operands) {
  if (!type.per_pixel &&
      std::ranges::any_of(operands, [](const Expression& e) { return e.type.per_pixel; })) {
    throw TypeError("a per-pixel value cannot become a frame-constant '" + cpp_name(type) +
                    "'; use a type built on T");
  }
  if (type.count > 0) {
    if (std::ssize(operands) > type.count)
      throw TypeError("the array has fewer elements; remove a value");
    operands.resize(static_cast<std::size_t>(type.count), make_construct(type.element(), {}));
    for (Expression& operand : operands) operand = convert(std::move(operand), type.element());
    return make_node(Kind::construct, type, "", std::move(operands));
  }
  if (type.is(Base::structure)) return make_structure(type, std::move(operands));
  if (type.is(Base::texture) || type.is(Base::none))
    throw TypeError("'" + cpp_name(type) + "' cannot be made here; take it as a parameter");
  if (operands.empty() && type.is(Base::boolean))
    return make_node(Kind::literal, type, "false", {});
  if (operands.empty()) operands.push_back(make_number("0"));
  if (type.is_vector()) return make_vector(type, std::move(operands));
  if (type.is(Base::matrix)) return make_matrix(type, std::move(operands));
  const Type& from = operands[0].type;
  if (operands.size() > 1 ||
      !(from.is_number() || from.is(Base::boolean) || from.is(Base::enumeration))) {
    throw TypeError("make '" + cpp_name(type) + "' from one number");
  }
  return cast(std::move(operands[0]), type);
}

Expression make_call(const Declaration& function, const std::optional<Type>& value_type,
                     Operands operands) {
  const std::vector<Variable>& parameters = function.variables;
  for (std::size_t i = operands.size(); i < parameters.size(); ++i) {
    const std::optional<Expression>& fallback = parameters[i].value;
    if (!fallback) break;
    operands.push_back(*fallback);
  }
  if (operands.size() != parameters.size()) {
    throw TypeError("give '" + function.name + "' " + std::to_string(parameters.size()) +
                    " arguments");
  }
  bool per_pixel = value_type && value_type->per_pixel;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    operands[i] = convert(std::move(operands[i]), parameters[i].type);
    per_pixel = per_pixel || operands[i].type.per_pixel;
  }
  Expression call = make_node(Kind::call, function.type, "", std::move(operands));
  call.type.per_pixel = function.type.per_pixel && per_pixel;
  call.target = &function;
  return call;
}

std::optional<int> constant_integer(const Expression& expression) {
  if (!expression.type.is_whole()) return std::nullopt;
  std::optional<std::int64_t> value;
  if (expression.kind == Kind::literal) {
    value = integer_value(replace_all(expression.text, "u", ""));
  } else if (expression.kind == Kind::global) {
    const std::optional<Expression>& definition = expression.target->variables[0].value;
    if (definition && definition->kind == Kind::literal) value = constant_integer(*definition);
  } else if (expression.kind == Kind::prefix && expression.text == "-") {
    if (const std::optional<int> inner = constant_integer(expression.operands[0])) value = -*inner;
  }
  return value && std::abs(*value) < (1 << 30) ? std::optional(static_cast<int>(*value))
                                               : std::nullopt;
}

}  // namespace whorl::tool
