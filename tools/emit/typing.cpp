#include "emit/typing.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>

#include "emit/doubles.hpp"
#include "emit/habits.hpp"
#include "emit/interpreter.hpp"
#include "emit/sequencing.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;
using Kind = Expression::Kind;

constexpr int max_weight = 600;

std::string named(const Expression& value) { return "'" + cpp_name(value.type) + "'"; }

Expression make_assignment(const std::string& symbol, Expression left, Expression right) {
  const Expression* column = column_under(left);
  require_assignable(column ? column->operands[0] : left);
  if (column && left.changes) throw TypeError("change the index in a statement of its own");
  const Type type = left.type;
  if (type.count > 0) throw TypeError("C++ does not assign arrays; copy each element in a loop");
  if (symbol == "=") {
    right = convert(std::move(right), type);
    return make_node(Kind::binary, type, symbol, list_of(std::move(left), std::move(right)));
  }
  const std::string plain = symbol.substr(0, symbol.size() - 1);
  Expression result = make_binary(plain, left, std::move(right));
  if (result.type.per_pixel && !type.per_pixel) convert(result, type);
  // GLM multiplies in place only two matrices of one type.
  if (!result.type.same_as(type) ||
      (result.text == "mul" &&
       !(type.is(Base::matrix) && type.same_numbers_as(result.operands[1].type)))) {
    throw TypeError("write this as 'a = " +
                    (result.text == "mul" ? "a * b" : cpp_name(type) + "(a " + plain + " b)") +
                    "'");
  }
  if (result.kind != Kind::binary || result.text != plain)
    return make_assignment("=", std::move(left), std::move(result));
  // A double on the right widens the sum, not the variable.
  result.operands[0].type = type;
  return make_node(Kind::binary, type, symbol, std::move(result.operands));
}

Expression make_matrix_operation(const std::string& symbol, Expression left, Expression right) {
  if (symbol == "/" && right.type.is_number()) {
    Expression share = make_binary("/", make_number("1.0f"), as_real(std::move(right)));
    const Type type = share.type;
    return make_matrix_operation("*", std::move(left),
                                 make_node(Kind::group, type, "", list_of(std::move(share))));
  }
  const bool is_sum = (symbol == "+" || symbol == "-") && left.type.same_as(right.type);
  if (symbol != "*" && !is_sum) {
    throw TypeError(
        "matrices have '*', '/' by a number, and '+' and '-' between two of one size; "
        "work on their columns, as m[0]");
  }
  if (!is_sum && !left.type.is_number() && !right.type.is_number())
    return make_product(std::move(left), std::move(right));
  Type type = common_number(left.type, right.type);
  type.base = Base::matrix;
  type.size = std::max(left.type.size, right.type.size);
  Expression& scale = left.type.is_number() ? left : right;
  if (!is_sum) scale = as_real(std::move(scale));
  return make_node(Kind::binary, type, symbol, list_of(std::move(left), std::move(right)));
}

/// What no language defines, where the right side is a constant.
void check_whole_operation(const std::string& symbol, const Type& left, const Expression& right) {
  const std::optional<int> known = constant_integer(right);
  if (known == 0 && (symbol == "/" || symbol == "%"))
    throw TypeError("this divides a whole number by zero");
  if (precedence_of(symbol) != precedence_of("<<")) return;
  if (known && (*known < 0 || *known > 31)) throw TypeError("shift by 0 to 31 bits");
  if (left.is(Base::integer) && right.type.per_pixel)
    throw TypeError("an int cannot differ from pixel to pixel; make the left side unsigned, as 1u");
}

std::optional<std::uint64_t> integer_value(std::string_view digits) {
  const int radix = digits.starts_with("0x") ? 16 : digits.starts_with('0') ? 8 : 10;
  if (radix == 16) digits.remove_prefix(2);
  std::uint64_t value = 0;
  const auto [stop, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), value, radix);
  return error == std::errc() && stop == digits.data() + digits.size() ? std::optional(value)
                                                                       : std::nullopt;
}

}  // namespace

bool is_column(const Expression& expression) {
  return expression.kind == Kind::primitive && expression.text == "column";
}

const Expression* column_under(const Expression& target) {
  const bool is_component =
      (target.kind == Kind::member || target.kind == Kind::index) && target.type.is_number();
  const Expression& vector = is_component ? target.operands[0] : target;
  return is_column(vector) && !vector.is_const ? &vector : nullptr;
}

void require_value(const Expression& expression) {
  if (!expression.is_unset) return;
  if (expression.kind != Kind::variable) return require_value(expression.operands[0]);
  throw TypeError("'" + expression.text + "' has no value yet; give it one where it is declared");
}

Expression finished(Expression node) {
  node.weight = 1;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    const bool is_part = i == 0 && (node.kind == Kind::member || node.kind == Kind::index ||
                                    node.kind == Kind::group || is_column(node));
    const bool is_given = changes_operand(node, i) && (node.kind == Kind::call || node.text == "=");
    if (is_part) node.is_unset = node.operands[0].is_unset;
    if (!is_part && !is_given) require_value(node.operands[i]);
    node.weight += node.operands[i].weight;
    node.changes = node.changes || node.operands[i].changes || changes_operand(node, i);
  }
  if (node.weight > max_weight)
    throw TypeError("this expression is too long; split it with local variables");
  if (node.changes) check_sequence(node);
  return node;
}

Expression make_node(Kind kind, const Type& type, std::string text, Operands operands) {
  return finished({kind, type, std::move(text), std::move(operands)});
}

Type common_number(const Type& a, const Type& b) {
  return {.base = std::min(std::max(a.base, b.base), Base::real),
          .per_pixel = a.per_pixel || b.per_pixel,
          .precision = std::max(a.precision, b.precision)};
}

void require_assignable(const Expression& target) {
  const bool is_part = target.kind == Kind::index || target.kind == Kind::group ||
                       (target.kind == Kind::member &&
                        !(target.type.is_vector() && target.operands[0].type.is_vector()));
  if (is_part && !target.is_const) return require_assignable(target.operands[0]);
  if (is_column(target))
    throw TypeError(
        "a part of a matrix can only be assigned; change a copy of it, and assign that");
  if (target.kind != Kind::variable || target.type.is(Base::texture))
    throw TypeError("this cannot be changed; copy it to a local variable first");
  if (target.is_const) throw TypeError("'" + target.text + "' is const; remove that to change it");
}

Expression make_number(std::string text) {
  text = lower_case(std::move(text));
  if (!text.starts_with("0x") && text.find_first_of(".e") != std::string::npos) {
    const Precision precision = text.ends_with('f') ? Precision::single : Precision::twice;
    if (text.ends_with('f')) text.pop_back();
    const std::optional<double> value = read_decimal(text);
    // Half a step beyond the largest float.
    if (!value || std::abs(*value) >= 0x1.ffffffp127)
      throw TypeError("write a number that fits a float, such as 1.5f");
    if (*value != 0.0 && static_cast<float>(*value) < std::numeric_limits<float>::min())
      throw TypeError(
          "a GPU takes so small a number for zero; write one that fits a float, 1e-37f or more");
    return make_node(Kind::literal, {.base = Base::real, .precision = precision},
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

Expression make_condition(Expression value) {
  if (!value.type.is(Base::boolean))
    throw TypeError("a condition must be a comparison; write 'x != 0'");
  return value;
}

Expression make_unary(Kind prefix_or_postfix, const std::string& symbol, Expression operand) {
  const Type type = operand.type;
  // WGSL cannot negate a matrix.
  if (symbol == "-" && type.is(Base::matrix))
    return make_node(Kind::group, type, "",
                     list_of(make_binary("*", std::move(operand),
                                         make_unary(Kind::prefix, "-", make_number("1.0f")))));
  if (symbol.size() == 2) require_assignable(operand);
  const bool fits = symbol == "!"   ? type.is(Base::boolean)
                    : symbol == "~" ? type.is_whole()
                                    : type.is_number() || type.is_vector();
  if (!fits)
    throw TypeError("'" + symbol + "' does not apply to " + named(operand) + "; convert it first");
  // SPIRV-Tools moves a minus sign into a division, which is wrong for unsigned numbers.
  if (symbol == "-" && type.is(Base::unsigned_integer)) {
    return make_node(Kind::group, type, "",
                     list_of(make_binary("+", make_unary(Kind::prefix, "~", std::move(operand)),
                                         make_number("1u"))));
  }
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
    return make_matrix_operation(symbol, std::move(left), std::move(right));
  if (is_arithmetic && (a.is(Base::boolean) || b.is(Base::boolean)))
    throw TypeError("a condition is not a number; write T(...) or float(...) around it");
  if (std::optional<Expression> exact = as_in_doubles(symbol, left, right))
    return std::move(*exact);
  if (a.is_whole() && b.is_whole()) check_whole_operation(symbol, a, right);
  if (is_arithmetic && (a.is_vector() || b.is_vector())) {
    if (a.is_vector() && b.is_vector() && a.size != b.size)
      throw TypeError("the vectors differ in size; convert one");
    type.size = std::max(a.size, b.size);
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
        (symbol == "%"                                  ? "; write mod(x, y)"
         : compares && (a.is_vector() || b.is_vector()) ? "; compare each component, or use step"
         : a.is(Base::boolean) && b.is(Base::boolean)   ? "; write &&, || or !="
                                                        : "; use single numbers of one type"));
  }
  if (compares) type = {.base = Base::boolean, .per_pixel = type.per_pixel};
  // GLSL leaves % undefined for negative operands.
  const bool is_remainder = symbol == "%" && type.base == Base::integer;
  return make_node(is_remainder ? Kind::primitive : Kind::binary, type,
                   is_remainder ? "remainder" : symbol, list_of(std::move(left), std::move(right)));
}

Expression make_choice(Expression condition, Expression yes, Expression no) {
  Type type =
      yes.type.is_number() && no.type.is_number() ? common_number(yes.type, no.type) : yes.type;
  if (type.count > 0 || type.base == Base::texture || type.base == Base::none) {
    throw TypeError("a shader cannot choose between two " + named(yes) + "; use 'if'");
  }
  const bool has_parts = type.is_vector() || type.is(Base::matrix);
  const auto is_lane_uint = [](const Type& a, const Type& b) {
    return a.is_whole() && a.per_pixel && b.is(Base::real) && !b.per_pixel;
  };
  if ((has_parts && yes.type.same_as(no.type) && !yes.type.same_numbers_as(no.type)) ||
      is_lane_uint(yes.type, no.type) || is_lane_uint(no.type, yes.type)) {
    type.per_pixel = true;
    type.is_color = false;
    throw TypeError("C++ needs one type on both sides of ':'; write " + cpp_name(type) +
                    "(...) around each");
  }
  if (yes.type.is(Base::boolean) != no.type.is(Base::boolean))
    throw TypeError("one side of ':' is a condition; write T(...) or float(...) around it");
  type.per_pixel = yes.type.per_pixel || no.type.per_pixel;
  return make_node(
      Kind::choice, type, "",
      list_of(std::move(condition), convert(std::move(yes), type), convert(std::move(no), type)));
}

Expression make_member(Expression object, const std::string& name) {
  const Type outer = object.type;
  if (outer.is(Base::structure)) {
    for (const Variable& member : outer.named->variables) {
      if (member.name != name) continue;
      return make_node(Kind::member, bound(member.type, outer), name, list_of(std::move(object)));
    }
  }
  const std::size_t at =
      name.size() == 1 ? std::string_view("xyzwrgbastpq").find(name) : std::string_view::npos;
  if (!outer.is_vector() || at == std::string_view::npos ||
      static_cast<int>(at % 4) >= outer.size) {
    const std::string remedy =
        swizzle_remedy(object.kind == Kind::variable ? object.text : "v",
                       outer.is_vector() ? outer.size : 0, outer.per_pixel ? "T" : "float", name);
    throw TypeError(remedy.empty()
                        ? named(object) + " has no member '" + name + "'; check the spelling"
                        : remedy);
  }
  return make_node(Kind::member, common_number(outer, outer), std::string(1, "xyzw"[at % 4]),
                   list_of(std::move(object)));
}

Expression make_index(Expression object, Expression index) {
  const bool is_matrix = object.type.is(Base::matrix);
  if (object.type.count == 0 && !object.type.is_vector() && !is_matrix)
    throw TypeError("only arrays, vectors and matrices can be indexed");
  if (!index.type.is_whole() || index.type.per_pixel) {
    throw TypeError(
        index.type.per_pixel
            ? "an index must be the same for every pixel; loop over the elements, and select"
            : "an index must be an int; write int(...) around it");
  }
  const std::optional<int> known = constant_integer(index);
  if (known &&
      (*known < 0 || *known >= (object.type.count > 0 ? object.type.count : object.type.size))) {
    throw TypeError("this index is outside " + named(object) + "; count from 0");
  }
  Type type =
      object.type.count > 0 ? object.type.element() : common_number(object.type, object.type);
  if (is_matrix) type.size = object.type.size;
  return make_node(is_matrix ? Kind::primitive : Kind::index, type, is_matrix ? "column" : "",
                   list_of(std::move(object), std::move(index)));
}

std::optional<int> constant_integer(const Expression& expression) {
  const std::optional<Values> value =
      expression.type.is_whole() ? known_value(expression) : std::nullopt;
  return value && std::abs(value->front()) < (1 << 30)
             ? std::optional(static_cast<int>(value->front()))
             : std::nullopt;
}

}  // namespace whorl::tool
