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
          language.name == "glsl" ? index(i / n) + index(i % n) : index(i % n) + index(i / n);
      names.push_back(name + shader_path(type, leaf.path) +
                      (leaf.type.is(Type::Base::matrix) ? in_matrix
                       : n > 1                          ? index(i)
                                                        : ""));
    }
  }
  return names;
}

std::string call_and_pick(const Language& language, const Declaration& function) {
  std::string text;
  std::vector<std::string> arguments;
  int column = 0;
  for (const Variable& parameter : function.variables) {
    const bool is_texture = parameter.type.is(Type::Base::texture);
    arguments.push_back(is_texture ? replace_all(language.texture_argument, "$0", "whorl_picture")
                                   : "in_" + parameter.name);
    if (is_texture) continue;
    text += declarator(language, parameter.type, arguments.back()) + ";\n";
    const std::vector<Leaf> leaves = components_of(parameter.type);
    auto leaf = leaves.begin();
    for (const std::string& name : component_names(language, parameter.type, arguments.back())) {
      const Type& type = (leaf++)->type;
      const std::string input = "INPUT(" + std::to_string(column++) + ")";
      text.append(name).append(" = ");
      if (type.is(Type::Base::unsigned_integer)) {
        text.append("uint(")
            .append(input)
            .append(".y) * 65536u + uint(")
            .append(input)
            .append(".z);\n");
      } else {
        const bool is_int = type.is(Type::Base::integer) || type.is(Type::Base::enumeration);
        text += (is_int ? "int(" : type.is(Type::Base::boolean) ? "bool(" : "(") + input + ".x);\n";
      }
    }
  }
  const bool is_void = function.type.is(Type::Base::none);
  text += (is_void ? "" : declarator(language, function.type, "whorl_value") + " = ") +
          function.shader_name + "(" + join(arguments, ", ") + ");\n";
  column = 0;
  const auto keep = [&](const Type& type, const std::string& variable) {
    const std::vector<Leaf> leaves = components_of(type);
    auto leaf = leaves.begin();
    for (const std::string& name : component_names(language, type, variable)) {
      const bool is_bits = (leaf++)->type.is(Type::Base::unsigned_integer);
      text +=
          "if (int(whorl_pixel.x) == " + std::to_string(column++) + ") " +
          replace_all(is_bits ? "{ whorl_high = float(@ >> 16u); whorl_low = float(@ & 65535u); }\n"
                              : "whorl_low = float(@);\n",
                      "@", name);
    }
  };
  if (!is_void) keep(function.type, "whorl_value");
  for (const Variable& parameter : function.variables) {
    if (parameter.passing == Passing::reference) keep(parameter.type, "in_" + parameter.name);
  }
  return text;
}

}  // namespace

PassShaders call_shaders(const Language& language, const Program& program,
                         const Declaration& function) {
  const char* const glsl = R"(uniform sampler2D whorl_inputs, whorl_picture;
#define INPUT(i) texelFetch(whorl_inputs, ivec2(i, whorl_pixel.y), 0)
out vec4 whorl_result;
void main() { vec4 whorl_pixel = gl_FragCoord; float whorl_high = 0.0, whorl_low = 0.0;
@ whorl_result = vec4(whorl_high, whorl_low, 0.0, 0.0); })";
  const char* const hlsl =
      R"(Texture2D whorl_inputs; Texture2D whorl_picture; SamplerState whorl_picture_sampler;
#define INPUT(i) whorl_inputs.Load(int3(i, int(whorl_pixel.y), 0))
float4 main(float4 whorl_pixel : SV_Position) : SV_Target { float whorl_high = 0.0, whorl_low = 0.0;
@ return float4(whorl_high, whorl_low, 0.0, 0.0); })";
  return {
      "layout(location = 0) in vec3 position; void main() { gl_Position = vec4(position, 1.0); }",
      print_shader(program, language, {&function}) +
          replace_all(language.name == "glsl" ? glsl : hlsl, "@",
                      call_and_pick(language, function))};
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
