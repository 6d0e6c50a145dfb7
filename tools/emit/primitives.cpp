// The type rules of the primitives: the closed set of functions that core/ supplies.
#include <algorithm>

#include "emit/typing.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

/// A letter per argument, then ':' and the result.
///   s  a number           g  a number or a vector, the same throughout
///   v  a vector, likewise 2, 3, 4  a vector of that size
///   b  a condition        u  Uint         t  a texture        m  a matrix as large as v
const std::map<std::string, std::string_view>& signatures() {
  static const std::map<std::string, std::string_view> table = {{"abs", "g:g"},
                                                                {"floor", "g:g"},
                                                                {"ceil", "g:g"},
                                                                {"fract", "g:g"},
                                                                {"sqrt", "g:g"},
                                                                {"sign", "g:g"},
                                                                {"saturate", "g:g"},
                                                                {"sin", "g:g"},
                                                                {"cos", "g:g"},
                                                                {"exp2", "g:g"},
                                                                {"log2", "s:s"},
                                                                {"exp", "s:s"},
                                                                {"log", "s:s"},
                                                                {"pow", "ss:s"},
                                                                {"atan2", "ss:s"},
                                                                {"step", "ss:s"},
                                                                {"min", "gg:g"},
                                                                {"max", "gg:g"},
                                                                {"clamp", "sss:s"},
                                                                {"mix", "ggs:g"},
                                                                {"select", "bgg:g"},
                                                                {"all_lanes", "b:b"},
                                                                {"to_uint", "s:u"},
                                                                {"dot", "vv:s"},
                                                                {"cross", "33:3"},
                                                                {"length", "v:s"},
                                                                {"normalize", "v:v"},
                                                                {"mul", "mv:v"},
                                                                {"texture_size", "t:2"},
                                                                {"sample_nearest", "t2:4"},
                                                                {"sample_texture", "t2:4"},
                                                                {"sample_level", "t2s:4"},
                                                                {"sample_grad", "t222:4"}};
  return table;
}

Type type_of_letter(char letter, int size, bool per_pixel) {
  Type type{.base = Base::real, .per_pixel = per_pixel};
  if (letter == 'g') type.size = size;
  if (letter == 'v' || letter == 'm') type.size = std::max(size, 2);
  if (letter >= '2' && letter <= '4') type.size = letter - '0';
  if (letter == 'm') type.base = Base::matrix;
  if (letter == 'b') type.base = Base::boolean;
  if (letter == 'u') type.base = Base::unsigned_integer;
  if (letter == 't') type.base = Base::texture;
  return type;
}

}  // namespace

bool is_primitive(const std::string& name) { return signatures().contains(name); }

std::vector<std::string> primitive_names() {
  std::vector<std::string> names;
  for (const auto& [name, signature] : signatures()) names.push_back(name);
  return names;
}

Expression make_primitive(const std::string& name, Operands operands) {
  const std::string_view signature = signatures().at(name);
  const std::size_t count = signature.find(':');
  if (operands.size() != count)
    throw TypeError("give '" + name + "' " + std::to_string(count) + " arguments");
  const auto is_int = [](const Expression& operand) { return operand.type.is(Base::integer); };
  if ((name == "min" || name == "max" || name == "abs") && std::ranges::all_of(operands, is_int)) {
    return make_node(Expression::Kind::primitive, {Base::integer}, name, std::move(operands));
  }

  const std::size_t sized = signature.find_first_of("gv");
  const int size = sized < count ? operands[sized].type.size : 1;
  bool per_pixel = false;
  for (std::size_t i = 0; i < count; ++i) {
    operands[i] = convert(std::move(operands[i]), type_of_letter(signature[i], size, true));
    per_pixel = per_pixel || operands[i].type.per_pixel;
  }
  if (name == "select")
    return make_choice(std::move(operands[0]), std::move(operands[1]), std::move(operands[2]));
  if (name == "all_lanes") {
    // A shader has one lane, so the condition stands for itself.
    operands[0].type.per_pixel = false;
    return std::move(operands[0]);
  }
  return make_node(Expression::Kind::primitive, type_of_letter(signature.back(), size, per_pixel),
                   name, std::move(operands));
}

}  // namespace whorl::tool
