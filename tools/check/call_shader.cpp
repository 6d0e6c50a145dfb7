#include "check/call_shader.hpp"

#include "emit/expression_printer.hpp"
#include "emit/names.hpp"
#include "emit/printer.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The name of each component of the variable `name`.
std::vector<std::string> component_names(const Language& language, const Type& type,
                                         const std::string& name) {
  std::vector<std::string> names;
  for (const Leaf& leaf : leaves_of(type)) {
    const auto index = [](int i) { return "[" + std::to_string(i) + "]"; };
    for (int i = 0, n = leaf.type.size; i < leaf.words(); ++i) {
      const std::string in_matrix =
          language.name == "hlsl" ? index(i % n) + index(i / n) : index(i / n) + index(i % n);
      names.push_back(name + shader_path(type, leaf.path, language) +
                      (leaf.type.is(Type::Base::matrix) ? in_matrix
                       : n > 1                          ? index(i)
                                                        : ""));
    }
  }
  return names;
}

/// In the text, $R and $U are the language's real and unsigned types.
std::string call_and_pick(const Language& language, const Declaration& function) {
  std::string text;
  std::vector<std::string> arguments;
  int column = 0;
  for (const Variable& parameter : function.variables) {
    if (parameter.type.is(Type::Base::texture)) {
      arguments.push_back(replace_all(language.texture_argument, "$0", "whorl_picture"));
      continue;
    }
    const std::string variable = "in_" + parameter.name;
    const bool is_pointer = parameter.passing == Passing::reference && language.name == "wgsl";
    arguments.push_back((is_pointer ? "&" : "") + variable);
    text += language.variable_keyword + declarator(language, parameter.type, variable) + ";\n";
    const std::vector<Leaf> leaves = components_of(parameter.type);
    auto leaf = leaves.begin();
    for (const std::string& name : component_names(language, parameter.type, variable)) {
      const Type number{(leaf++)->type.base};
      const std::string value =
          number.is(Type::Base::unsigned_integer) ? "$U(@.y) * 65536u + $U(@.z)"
          : number.is(Type::Base::matrix)         ? "@.x"
                                                  : type_name(language, number) + "(@.x)";
      text +=
          name + " = " +
          replace_all(value, "@", "whorl_input(" + std::to_string(column++) + ", whorl_pixel)") +
          ";\n";
    }
  }
  const bool is_void = function.type.is(Type::Base::none);
  text += (is_void ? ""
                   : language.variable_keyword +
                         declarator(language, function.type, "whorl_value") + " = ") +
          language.spelled(function.shader_name) + "(" + join(arguments, ", ") + ");\n";
  column = 0;
  const auto keep = [&](const Type& type, const std::string& variable) {
    const std::vector<Leaf> leaves = components_of(type);
    auto leaf = leaves.begin();
    for (const std::string& name : component_names(language, type, variable)) {
      const bool is_bits = (leaf++)->type.is(Type::Base::unsigned_integer);
      text += "if (whorl_column == " + std::to_string(column++) + ") " +
              replace_all(is_bits ? "{ whorl_high = $R(@ >> 16u); whorl_low = $R(@ & 65535u); }\n"
                                  : "{ whorl_low = $R(@); }\n",
                          "@", name);
    }
  };
  if (!is_void) keep(function.type, "whorl_value");
  for (const Variable& parameter : function.variables) {
    if (parameter.passing == Passing::reference) keep(parameter.type, "in_" + parameter.name);
  }
  return replace_all(replace_all(text, "$R", language.real_type), "$U", language.unsigned_type);
}

constexpr const char* glsl_cover =
    "layout(location = 0) in vec3 position; void main() { gl_Position = vec4(position, 1.0); }";
constexpr const char* wgsl_cover =
    "@vertex fn main(@location(0) p: vec3f) -> @builtin(position) vec4f { return vec4f(p, 1.0); }";

constexpr const char* glsl_caller = R"(uniform sampler2D whorl_inputs, whorl_picture;
vec4 whorl_input(int i, vec4 pixel) { return texelFetch(whorl_inputs, ivec2(i, pixel.y), 0); }
out vec4 whorl_result;
void main() {
vec4 whorl_pixel = gl_FragCoord;
int whorl_column = int(whorl_pixel.x); float whorl_high = 0.0, whorl_low = 0.0;
$CALL whorl_result = vec4(whorl_high, whorl_low, 0.0, 0.0); })";

constexpr const char* hlsl_caller =
    R"(Texture2D whorl_inputs; Texture2D whorl_picture; SamplerState whorl_picture_sampler;
float4 whorl_input(int i, float4 pixel) { return whorl_inputs.Load(int3(i, int(pixel.y), 0)); }
float4 main(float4 whorl_pixel : SV_Position) : SV_Target {
int whorl_column = int(whorl_pixel.x); float whorl_high = 0.0, whorl_low = 0.0;
$CALL return float4(whorl_high, whorl_low, 0.0, 0.0); })";

constexpr const char* wgsl_caller = R"(@group(1) @binding(0) var whorl_inputs: texture_2d<f32>;
@group(1) @binding(1) var whorl_picture: texture_2d<f32>;
@group(2) @binding(1) var whorl_picture_sampler: sampler;
fn whorl_input(i: i32, pixel: vec4f) -> vec4f { return textureLoad(whorl_inputs, vec2i(i, i32(pixel.y)), 0); }
@fragment fn main(@builtin(position) whorl_pixel: vec4f) -> @location(0) vec4f {
let whorl_column = i32(whorl_pixel.x); var whorl_high = 0.0; var whorl_low = 0.0;
$CALL return vec4f(whorl_high, whorl_low, 0.0, 0.0); })";

}  // namespace

PassShaders call_shaders(const Language& language, const Program& program,
                         const Declaration& function) {
  const bool is_wgsl = language.name == "wgsl";
  const char* caller = is_wgsl ? wgsl_caller : language.name == "glsl" ? glsl_caller : hlsl_caller;
  return {is_wgsl ? wgsl_cover : glsl_cover,
          print_shader(program, language, {&function}) +
              replace_all(caller, "$CALL", call_and_pick(language, function))};
}

FloatImage call_inputs(const std::vector<Values>& calls) {
  FloatImage inputs(static_cast<int>(calls[0].size()) + 1, static_cast<int>(calls.size()));
  for (int y = 0; y < inputs.height; ++y) {
    int x = 0;
    for (const double value : calls[static_cast<std::size_t>(y)]) {
      const Vec3<float> texel(value, std::floor(value / 65536.0), std::fmod(value, 65536.0));
      std::copy_n(&texel.x, 3, inputs.pixel(x++, y));
    }
  }
  return inputs;
}

int result_count(const Declaration& function) {
  std::size_t count = component_count(function.type);
  for (const Variable& parameter : function.variables)
    count += parameter.passing == Passing::reference ? component_count(parameter.type) : 0;
  return static_cast<int>(count);
}

std::vector<Values> call_results(const FloatImage& target) {
  std::vector<Values> results(static_cast<std::size_t>(target.height));
  for (int y = 0; y < target.height; ++y) {
    for (int x = 0; x < target.width; ++x)
      results[static_cast<std::size_t>(y)].push_back(target.pixel(x, y)[0] * 65536.0 +
                                                     target.pixel(x, y)[1]);
  }
  return results;
}

}  // namespace whorl::tool
