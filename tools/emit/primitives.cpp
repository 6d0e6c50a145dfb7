// The type rules of the primitives: the closed set of functions that core/ supplies.
#include <algorithm>

#include "emit/interpreter.hpp"
#include "emit/ranges.hpp"
#include "emit/typing.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

/// A letter per argument, then ':' and the result.
///   s  a number           g  a number or a vector; beside a vector, a number repeats
///   v  a vector           k  like g, but a number is passed as it is
///   2, 3, 4  a vector of that size          m  a matrix
///   b  a condition        u  Uint           t  a texture
struct Primitive {
  std::string_view signature;
  /// Of whole numbers alone, it gives a whole number.
  bool keeps_whole = false;
  bool is_vocabulary = false;
};

const std::map<std::string, Primitive>& primitives() {
  static const std::map<std::string, Primitive> table = [] {
    std::map<std::string, Primitive> all = {{"abs", {"g:g", true}},
                                            {"sign", {"g:g", true}},
                                            {"min", {"gg:g", true}},
                                            {"max", {"gg:g", true}},
                                            {"clamp", {"ggg:g", true}},
                                            {"select", {"bgg:g", true}},
                                            {"pow", {"gg:g"}},
                                            {"atan2", {"gg:g"}},
                                            {"step", {"gg:g"}},
                                            {"mix", {"ggk:g"}},
                                            {"all_lanes", {"b:b"}},
                                            {"to_uint", {"s:u"}},
                                            {"dot", {"vv:s"}},
                                            {"cross", {"33:3"}},
                                            {"length", {"v:s"}},
                                            {"normalize", {"v:v"}},
                                            {"mul", {"mv:v"}},
                                            {"texture_size", {"t:2"}},
                                            {"sample_nearest", {"t2:4"}},
                                            {"sample_texture", {"t2:4"}},
                                            {"sample_level", {"t2s:4"}},
                                            {"sample_grad", {"t222:4"}},
                                            {"mod", {"gg:g", false, true}},
                                            {"distance", {"vv:s", false, true}},
                                            {"reflect", {"vv:v", false, true}},
                                            {"refract", {"vvs:v", false, true}},
                                            {"transpose", {"m:m", false, true}},
                                            {"inverse", {"m:m", false, true}},
                                            {"determinant", {"m:s", false, true}}};
    for (const char* name :
         {"floor", "ceil", "fract", "sqrt", "saturate", "sin", "cos", "exp2", "log2", "exp", "log"})
      all[name] = {"g:g"};
    for (const char* name : {"tan", "asin", "acos", "atan", "tanh", "round", "trunc",
                             "inverse_sqrt", "radians", "degrees"})
      all[name] = {"g:g", false, true};
    return all;
  }();
  return table;
}

/// `numbers` says how the type is made, and `size` is that of the call's vectors.
Type type_of_letter(char letter, int size, Type numbers) {
  Type type = bound({.base = Base::real, .parameter = 0}, numbers);
  if (letter == 'g' || letter == 'k') type.size = size;
  if (letter == 'v' || letter == 'm') type.size = std::max(size, 2);
  if (letter >= '2' && letter <= '4') type.size = letter - '0';
  if (letter == 'm') type.base = Base::matrix;
  if (letter == 'b') type.base = Base::boolean;
  if (letter == 'u') type.base = Base::unsigned_integer;
  if (letter == 't') type = {Base::texture};
  if (letter == 'b' || letter == 'u') type.precision = Precision::single;
  return type;
}

/// The type of a call on whole numbers that gives one.
std::optional<Type> whole_result(const std::string& name, const Operands& operands) {
  const auto first = operands.begin() + (name == "select" ? 1 : 0);
  if (!std::all_of(first, operands.end(), [](const Expression& e) { return e.type.is_whole(); }))
    return std::nullopt;
  Type type{Base::integer};
  for (const Expression& operand : operands) type = common_number(type, operand.type);
  // Lanes hold no ints, and a mask can choose between two.
  if (name == "select" && type.is(Base::integer)) return std::nullopt;
  if (operands.size() == 1 && !type.is(Base::integer))
    throw TypeError("an unsigned number has no sign; remove '" + name + "'");
  return type;
}

/// How C++ makes the result's numbers: as the widest argument, but for the functions that take
/// their type from one.
Type numbers_of(const std::string& name, const Operands& operands) {
  Type numbers{Base::real};
  for (const Expression& operand : operands) numbers = common_number(numbers, operand.type);
  const bool is_all_ints =
      !numbers.per_pixel &&
      std::ranges::all_of(operands, [](const Expression& e) { return e.type.is_whole(); });
  if (is_all_ints) numbers.precision = Precision::twice;
  if (name.starts_with("sample_")) {
    const Type& uv = operands[1].type;
    for (std::size_t i = 2; i < operands.size(); ++i) {
      const Type& other = operands[i].type;
      if (other.is_vector() ? !other.same_numbers_as(uv) : other.per_pixel && !uv.per_pixel)
        throw TypeError("'" + name + "' needs one type; write Vec2<T>(...) around each vector");
    }
    return uv;
  }
  const Type& first = operands[0].type;
  const bool is_plain_clamp =
      name == "clamp" && first.is(Base::real) && first.per_pixel == numbers.per_pixel &&
      std::ranges::all_of(operands, [](const Expression& e) { return e.type.is_number(); });
  return is_plain_clamp ? first : numbers;
}

void check_argument(const std::string& name, char letter, const Type& type) {
  if (letter != 'b' && type.is(Base::boolean)) {
    throw TypeError(
        "'" + name + "' takes no condition here; " +
        (name == "select" ? "join conditions with && and ||" : "write T(...) around it"));
  }
  if (letter == 'v' && type.is_number()) {
    throw TypeError("'" + name + "' takes vectors; for single numbers write " +
                    (name == "dot"         ? "a * b"
                     : name == "normalize" ? "sign(x)"
                     : name == "distance"  ? "abs(a - b)"
                     : name == "length"    ? "abs(x)"
                                           : "Vec2<T>(x, 0)"));
  }
  if (name == "to_uint" && type.is_whole())
    throw TypeError("'to_uint' takes a real number; write Uint<T>(n), or unsigned(n)");
}

}  // namespace

bool is_primitive(const std::string& name) { return primitives().contains(name); }

bool is_vocabulary(const std::string& name) {
  return is_primitive(name) && primitives().at(name).is_vocabulary;
}

std::vector<std::string> primitive_names() {
  std::vector<std::string> names;
  for (const auto& [name, primitive] : primitives()) names.push_back(name);
  return names;
}

Expression make_product(Expression left, Expression right) {
  const Type a = left.type;
  const Type b = right.type;
  const auto is_factor = [](const Type& type) { return type.is_vector() || type.is(Base::matrix); };
  if (!is_factor(a) || !is_factor(b) || (a.is_vector() && b.is_vector()) || a.size != b.size) {
    throw TypeError("a product needs a matrix, and a vector or a matrix of its size, not '" +
                    cpp_name(a) + "' and '" + cpp_name(b) + "'");
  }
  const Type type =
      type_of_letter(a.is_vector() || b.is_vector() ? 'v' : 'm', a.size, common_number(a, b));
  return make_node(Expression::Kind::primitive, type, "mul",
                   list_of(std::move(left), std::move(right)));
}

namespace {

/// Whether `low` is known to exceed `high` in some component.
bool are_reversed(const Expression& low, const Expression& high) {
  const std::optional<Values> lows = known_value(low);
  const std::optional<Values> highs = known_value(high);
  return lows && highs ? !std::ranges::equal(*lows, *highs, std::less_equal<>())
                       : range_of(low).low > range_of(high).high;
}

Expression make_as(const Primitive& primitive, const std::string& name, Operands operands) {
  const std::string_view signature = primitive.signature;
  const std::size_t count = signature.find(':');
  if (operands.size() != count)
    throw TypeError("give '" + name + "' " + std::to_string(count) + " arguments");
  if (name == "mul") return make_product(std::move(operands[0]), std::move(operands[1]));

  int size = 1;
  for (std::size_t i = 0; i < count; ++i) {
    check_argument(name, signature[i], operands[i].type);
    if (size == 1 && std::string_view("gkvm").find(signature[i]) != std::string_view::npos)
      size = operands[i].type.size;
  }
  const std::optional<Type> whole =
      primitive.keeps_whole ? whole_result(name, operands) : std::nullopt;
  const Type result =
      whole ? *whole : type_of_letter(signature.back(), size, numbers_of(name, operands));
  if (name == "pow" && operands[1].type.is(Base::integer)) {
    return make_node(Expression::Kind::primitive, result, "whole_pow",
                     list_of(as_real(std::move(operands[0])), std::move(operands[1])));
  }
  for (std::size_t i = 0; i < count; ++i) {
    Expression& operand = operands[i];
    const char letter = signature[i];
    const bool is_single = operand.type.is_number() && (letter == 'g' || letter == 'k');
    Type wanted = type_of_letter(letter, is_single ? 1 : size, operand.type);
    if (whole && is_single) wanted.base = whole->base;
    operand = convert(std::move(operand), wanted);
    if (is_single && letter == 'g' && size > 1)
      operand = make_construct(type_of_letter(letter, size, wanted), list_of(std::move(operand)));
  }
  if (name == "all_lanes") {
    // A shader has one lane, so the condition stands for itself.
    operands[0].type.per_pixel = false;
    return std::move(operands[0]);
  }
  if (name == "clamp" && are_reversed(operands[1], operands[2])) {
    // GLSL leaves this undefined, and WGSL refuses it.
    Expression raised = make_node(Expression::Kind::primitive, result, "max",
                                  list_of(std::move(operands[0]), std::move(operands[1])));
    return make_node(Expression::Kind::primitive, result, "min",
                     list_of(std::move(raised), std::move(operands[2])));
  }
  if (name == "select") return make_node(Expression::Kind::choice, result, "", std::move(operands));
  return make_node(Expression::Kind::primitive, result, name, std::move(operands));
}

}  // namespace

Expression make_primitive(const std::string& name, Operands operands) {
  if (name == "atan" && operands.size() == 2) return make_primitive("atan2", std::move(operands));
  return make_as(primitives().at(name), name, std::move(operands));
}

Expression make_vector_smoothstep(Operands operands) {
  Expression call = make_as({"ggg:g"}, "smoothstep", std::move(operands));
  call.text = "smoothstep_each";
  return call;
}

}  // namespace whorl::tool
