#include "emit/habits.hpp"

#include <map>

#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Names, with spaces between, and their remedy.
constexpr std::pair<std::string_view, std::string_view> habits[] = {
    {"fwidth fwidthFine fwidthCoarse dFdx dFdy ddx ddy",
     "lanes have no screen derivatives; write canvas.pixel times how much the value changes across "
     "the picture, or in a material use the point's dx and dy"},
    {"texture texture2D tex2D", "write sample_texture(image, uv), or sample_point in a material"},
    {"textureLod tex2Dlod", "write sample_level(image, uv, level)"},
    {"textureGrad tex2Dgrad", "write sample_grad(image, uv, dx, dy)"},
    {"texelFetch", "write sample_nearest(image, uv)"},
    {"textureSize", "write texture_size(image)"},
    {"sampler2D Texture2D", "take a parameter of the type Texture"},
    {"lerp", "write mix"},
    {"frac", "write fract"},
    {"fabs fabsf", "write abs"},
    {"fmin fminf", "write min"},
    {"fmax fmaxf", "write max"},
    {"fmod fmodf", "write mod(x, y), or x - y * trunc(x / y) to keep the sign of x"},
    {"inversesqrt rsqrt", "write inverse_sqrt"},
    {"rcp", "write 1.0f / x"},
    {"fma mad", "write a * b + c"},
    {"hypot", "write length(Vec2<T>(x, y))"},
    {"cbrt", "write sign(x) * pow(abs(x), 1.0f / 3.0f)"},
    {"log10", "write log2(x) * 0.30103f"},
    {"sinh", "write 0.5f * (exp(x) - exp(-x))"},
    {"cosh", "write 0.5f * (exp(x) + exp(-x))"},
    {"sincos", "write sin(x) and cos(x)"},
    {"roundEven rint", "write round, whose halves go away from zero"},
    {"modf", "write trunc(x), and x - trunc(x)"},
    {"faceforward", "write select(dot(reference, incident) < 0.0f, n, -n)"},
    {"any all lessThan greaterThan lessThanEqual greaterThanEqual equal notEqual bvec2 bvec3 bvec4",
     "compare each component and join them with && or ||, or use step"},
    {"isnan isinf", "guard the argument that could give one, as in max(x, 1e-6f)"},
    {"floatBitsToUint floatBitsToInt asuint",
     "hash whole numbers, as hash_cell(floor(p), seed) does"},
    {"discard clip", "return a colour of zero"},
    {"PI M_PI", "write T(pi) or float(pi)"},
    {"TAU TWO_PI", "write T(two_pi) or float(two_pi)"},
    {"iTime _Time", "pass the time in the frame struct, from the effect's _frame function"},
    {"iResolution gl_FragCoord fragCoord",
     "take 'Canvas canvas' and 'Vec2<T> uv'; canvas_offset gives a position with square units"},
    {"uniform", "make it a member of the parameters' struct"},
    {"in", "remove it"},
    {"out inout", "write the parameter as a reference, such as 'T& x'"},
    {"highp mediump lowp precision", "remove it"},
    {"half", "write T, or float for what is the same for every pixel"},
    {"uint", "write Uint<T>, or unsigned for what is the same for every pixel"},
    {"ivec2 ivec3 ivec4 int2 int3 int4", "keep whole numbers in a Vec2<T> to Vec4<T>, with floor"},
    {"uvec2 uvec3 uvec4 uint2 uint3 uint4", "write a Uint<T> for each component"},
    {"vec2 float2 half2", "write Vec2<T>, or Vec2<float> for what is the same for every pixel"},
    {"vec3 float3 half3", "write Vec3<T>, or Vec3<float> for what is the same for every pixel"},
    {"vec4 float4 half4", "write Vec4<T>, or Vec4<float> for what is the same for every pixel"},
    {"mat2 float2x2", "write Mat2<T> or Mat2<float>, whose numbers are given column by column"},
    {"mat3 float3x3", "write Mat3<T> or Mat3<float>, whose numbers are given column by column"},
    {"mat4 float4x4", "write Mat4<T> or Mat4<float>, whose numbers are given column by column"}};

}  // namespace

std::string keyword_remedy(const std::string& text) {
  static const std::map<std::string_view, std::string_view> table = {
      {"auto", "write the type, such as T or Vec2<T>"},
      {"decltype", "write the type, such as T or Vec2<T>"},
      {"while", "it starts a statement of its own"},
      {"do", "it starts a statement of its own"},
      {"switch", "it starts a statement of its own"},
      {"case", "put it directly in the braces of a 'switch'"},
      {"goto", "use 'if', 'break' or 'return'"},
      {"new", "use a local value"},
      {"throw", "return a harmless value"},
      {"try", "remove it"},
      {"class", "write a plain 'struct'"},
      {"union", "write a plain 'struct'"},
      {"operator", "write a named function"},
      {"virtual", "write a free function"},
      {"this", "write a free function"},
      {"static", "a function keeps no state: make it constexpr, or pass it in"},
      {"extern", "pass the value as a parameter"},
      {"sizeof", "write the number"},
      {"reinterpret_cast", "use to_uint(x), or T(n)"},
      {"long", "use int or unsigned"},
      {"short", "use int or unsigned"},
      {"char", "use int or unsigned"},
      {"*", "there are no pointers: pass and return values"},
      {"->", "there are no pointers: pass and return values"},
      {"&", "only a parameter may be a reference that is changed: copy the value"},
      {"[", "there are no lambdas: write a named function"},
      {"\"...\"", "there are no strings: use an enum class"}};
  const auto found = table.find(text);
  return found == table.end() ? "" : std::string(found->second);
}

std::string habit_remedy(const std::string& name) {
  for (const auto& [names, remedy] : habits) {
    if ((" " + std::string(names) + " ").find(" " + name + " ") != std::string::npos)
      return std::string(remedy);
  }
  return "";
}

std::string swizzle_remedy(const std::string& object, int size, const std::string& value_type,
                           const std::string& letters) {
  if (letters.size() < 2 || letters.size() > 4) return "";
  std::vector<std::string> parts;
  bool is_start = true;
  for (const char letter : letters) {
    const std::size_t at = std::string_view("xyzwrgbastpq").find(letter);
    if (at == std::string_view::npos || static_cast<int>(at % 4) >= size) return "";
    is_start = is_start && at % 4 == parts.size();
    parts.push_back(object + "." + "xyzw"[at % 4]);
  }
  return "C++ has no swizzles; to read it write Vec" + std::to_string(letters.size()) + "<" +
         value_type + ">(" + (is_start ? object : join(parts, ", ")) +
         "), and to change it assign " + join(parts, " and ") + " one by one" +
         (object == "v" ? ", where v is the vector" : "");
}

}  // namespace whorl::tool
