#include "emit/operations.hpp"

#include "support/error.hpp"
#include "whorl/math/scalar.hpp"

#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

/// A single number repeats.
double component_at(const Values& values, std::size_t i) {
  return values[values.size() == 1 ? 0 : i];
}

/// Components that a value lacks are zero, which changes no sum or product.
Vec4<double> padded(const Values& values, std::size_t first = 0, std::size_t count = 4) {
  Vec4<double> vector(0.0);
  std::copy_n(values.data() + first, std::min(count, values.size()), &vector.x);
  return vector;
}

Mat4<double> padded_matrix(const Values& values, int size) {
  const auto n = static_cast<std::size_t>(size);
  Mat4<double> matrix(0.0);
  for (int i = 0; i < size; ++i) matrix[i] = padded(values, static_cast<std::size_t>(i) * n, n);
  return matrix;
}

Values unpadded(const Vec4<double>& vector, int size) { return {&vector.x, &vector.x + size}; }

Values unpadded(const Mat4<double>& matrix, int size) {
  Values values;
  for (int i = 0; i < size; ++i) values.insert(values.end(), &matrix[i].x, &matrix[i].x + size);
  return values;
}

double whole_operation(const std::string& symbol, std::int64_t a, std::int64_t b) {
  if ((symbol == "/" || symbol == "%") && b == 0)
    throw InputError("a whole number is divided by zero");
  const auto low = [](std::int64_t n) { return static_cast<std::uint32_t>(n); };
  return static_cast<double>(symbol == "+"    ? a + b
                             : symbol == "-"  ? a - b
                             : symbol == "*"  ? std::int64_t{std::uint32_t{low(a) * low(b)}}
                             : symbol == "/"  ? a / b
                             : symbol == "%"  ? a % b
                             : symbol == "&"  ? a & b
                             : symbol == "|"  ? a | b
                             : symbol == "^"  ? a ^ b
                             : symbol == ">>" ? a >> (b & 31)
                                              : std::int64_t{low(a) << (b & 31)});
}

bool comparison(const std::string& symbol, double a, double b) {
  if (symbol == "==" || symbol == "!=") return (a == b) == (symbol == "==");
  return (symbol[0] == '<' ? a < b : a > b) || (symbol.size() == 2 && a == b);
}

using OnNumbers = double (*)(double a, double b, double c);

const std::map<std::string, OnNumbers>& on_numbers() {
#define WHORL_ENTRY(name, ...)                                                          \
  {                                                                                     \
#name, [](double a, [[maybe_unused]] double b,                                      \
              [[maybe_unused]] double c) -> double { return whorl::name(__VA_ARGS__); } \
  }
  static const std::map<std::string, OnNumbers> table = {
      WHORL_ENTRY(abs, a),
      WHORL_ENTRY(sign, a),
      WHORL_ENTRY(floor, a),
      WHORL_ENTRY(ceil, a),
      WHORL_ENTRY(fract, a),
      WHORL_ENTRY(round, a),
      WHORL_ENTRY(trunc, a),
      WHORL_ENTRY(sqrt, a),
      WHORL_ENTRY(inverse_sqrt, a),
      WHORL_ENTRY(saturate, a),
      WHORL_ENTRY(sin, a),
      WHORL_ENTRY(cos, a),
      WHORL_ENTRY(tan, a),
      WHORL_ENTRY(asin, a),
      WHORL_ENTRY(acos, a),
      WHORL_ENTRY(atan, a),
      WHORL_ENTRY(tanh, a),
      WHORL_ENTRY(radians, a),
      WHORL_ENTRY(degrees, a),
      WHORL_ENTRY(exp, a),
      WHORL_ENTRY(exp2, a),
      WHORL_ENTRY(log, a),
      WHORL_ENTRY(log2, a),
      WHORL_ENTRY(to_uint, a),
      WHORL_ENTRY(min, a, b),
      WHORL_ENTRY(max, a, b),
      WHORL_ENTRY(mod, a, b),
      WHORL_ENTRY(pow, a, b),
      WHORL_ENTRY(atan2, a, b),
      WHORL_ENTRY(step, a, b),
      WHORL_ENTRY(mix, a, b, c),
      WHORL_ENTRY(clamp, a, b, c),
      {"smoothstep_each", [](double a, double b, double c) { return smoothstep(a, b, c); }},
      {"whole_pow",
       [](double a, double b, double) { return detail::whole_pow(a, static_cast<int>(b)); }}};
#undef WHORL_ENTRY
  return table;
}

Values look_up(const std::string& name, const std::vector<Values>& arguments, Texture texture) {
  if (texture.level_count == 0) throw InputError("there is no texture to read here");
  if (name == "texture_size") return {texture_size(texture).x, texture_size(texture).y};
  const auto pair = [&](std::size_t i) { return Vec2<double>(padded(arguments[i])); };
  return unpadded(name == "sample_nearest" ? sample_nearest(texture, pair(1))
                  : name == "sample_level" ? sample_level(texture, pair(1), arguments[2][0])
                  : name == "sample_grad"  ? sample_grad(texture, pair(1), pair(2), pair(3))
                                           : sample_texture(texture, pair(1)),
                  4);
}

Values on_matrices(const Expression& call, const std::vector<Values>& arguments) {
  const int size = call.operands[0].type.size;
  const auto matrix = [&](std::size_t i) { return padded_matrix(arguments[i], size); };
  if (call.text == "transpose") return unpadded(whorl::transpose(matrix(0)), size);
  if (call.text != "mul") {
    Mat4<double> square = matrix(0);
    for (int i = size; i < 4; ++i) square[i][i] = 1.0;
    return call.text == "inverse" ? unpadded(whorl::inverse(square), size)
                                  : Values{whorl::determinant(square)};
  }
  if (call.operands[0].type.is_vector())
    return unpadded(mul(padded(arguments[0]), matrix(1)), size);
  if (call.operands[1].type.is_vector())
    return unpadded(mul(matrix(0), padded(arguments[1])), size);
  return unpadded(mul(matrix(0), matrix(1)), size);
}

}  // namespace

double value_of_literal(const Expression& literal) {
  const std::string& text = literal.text;
  if (literal.type.is(Base::boolean)) return text == "true" ? 1.0 : 0.0;
  if (!literal.type.is(Base::real)) return static_cast<double>(std::stoll(text, nullptr, 0));
  const double value = read_decimal(text).value_or(0.0);
  return literal.type.precision == Precision::single ? static_cast<float>(value) : value;
}

double stored_as(const Type& type, double value) {
  if (type.base == Base::boolean) return value != 0.0 ? 1.0 : 0.0;
  if (!type.is_whole() && type.base != Base::enumeration) return value;
  const auto bits =
      static_cast<std::uint32_t>(static_cast<std::int64_t>(clamp(value, -9e18, 9e18)));
  return type.is(Base::unsigned_integer) ? static_cast<double>(bits)
                                         : static_cast<std::int32_t>(bits);
}

Values apply_prefix(const std::string& symbol, const Type& type, Values value) {
  for (double& x : value)
    x = stored_as(type, symbol == "-"   ? -x
                        : symbol == "~" ? -x - 1.0
                        : symbol == "!" ? 1.0 - x
                                        : x);
  return value;
}

Values apply_operator(const std::string& symbol, const Type& type, const Values& a,
                      const Values& b) {
  if (type.is(Base::boolean)) return {comparison(symbol, a[0], b[0]) ? 1.0 : 0.0};
  if (type.is_whole()) {
    return {stored_as(type, whole_operation(symbol, static_cast<std::int64_t>(a[0]),
                                            static_cast<std::int64_t>(b[0])))};
  }
  Values result(component_count(type));
  for (std::size_t i = 0; i < result.size(); ++i) {
    const double x = component_at(a, i);
    const double y = component_at(b, i);
    result[i] = symbol == "+" ? x + y : symbol == "-" ? x - y : symbol == "*" ? x * y : x / y;
  }
  return result;
}

Values apply_primitive(const Expression& call, const std::vector<Values>& arguments,
                       Texture texture) {
  const std::string& name = call.text;
  if (name == "remainder") return apply_operator("%", call.type, arguments[0], arguments[1]);
  if (call.operands[0].type.is(Base::texture)) return look_up(name, arguments, texture);
  if (name == "mul" || call.operands[0].type.is(Base::matrix)) return on_matrices(call, arguments);
  const auto at = [&](std::size_t i) -> const Values& {
    return arguments[std::min(i, arguments.size() - 1)];
  };
  if (const auto found = on_numbers().find(name); found != on_numbers().end()) {
    Values result(component_count(call.type));
    for (std::size_t i = 0; i < result.size(); ++i)
      result[i] =
          found->second(component_at(at(0), i), component_at(at(1), i), component_at(at(2), i));
    return result;
  }
  const Vec4<double> a = padded(at(0));
  const Vec4<double> b = padded(at(1));
  if (name == "dot") return {whorl::dot(a, b)};
  if (name == "length") return {whorl::length(a)};
  if (name == "distance") return {whorl::distance(a, b)};
  return unpadded(name == "normalize" ? whorl::normalize(a)
                  : name == "reflect" ? whorl::reflect(a, b)
                  : name == "refract"
                      ? whorl::refract(a, b, at(2)[0])
                      : Vec4<double>(whorl::cross(Vec3<double>(a), Vec3<double>(b)), 0.0),
                  call.type.size);
}

}  // namespace whorl::tool
