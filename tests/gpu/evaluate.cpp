// Pixel (x, y) of the target makes call y, and keeps component x of its result. A component is
// split in two floats, so that 32-bit integers come back exactly.
#include "gpu/evaluate.hpp"

#include "emit/expression_printer.hpp"
#include "emit/names.hpp"
#include "emit/printer.hpp"
#include "gpu/gl.hpp"
#include "support/text.hpp"

namespace whorl::test {
namespace {

using namespace whorl::tool;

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
    arguments.push_back(is_texture ? replace_all(language.texture_argument, "$0", "picture")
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
        text += (type.is(Type::Base::integer) || type.is(Type::Base::enumeration) ? "int(" : "(") +
                input + ".x);\n";
      }
    }
  }
  text += declarator(language, function.type, "value") + " = " + function.shader_name + "(" +
          join(arguments, ", ") + ");\n";
  column = 0;
  for (const std::string& name : component_names(language, function.type, "value")) {
    const bool is_bits = function.type.is(Type::Base::unsigned_integer);
    text += "if (int(pixel.x) == " + std::to_string(column++) + ") " +
            replace_all(is_bits ? "{ high = float(@ >> 16u); low = float(@ & 65535u); }\n"
                                : "low = float(@);\n",
                        "@", name);
  }
  return text;
}

PassShaders shaders_for(const Language& language, const Program& source,
                        const Declaration& function) {
  const char* const glsl = R"(uniform sampler2D inputs, picture;
#define INPUT(i) texelFetch(inputs, ivec2(i, pixel.y), 0)
out vec4 result;
void main() { vec4 pixel = gl_FragCoord; float high = 0.0, low = 0.0;
@ result = vec4(high, low, 0.0, 0.0); })";
  const char* const hlsl = R"(Texture2D inputs; Texture2D picture; SamplerState picture_sampler;
#define INPUT(i) inputs.Load(int3(i, int(pixel.y), 0))
float4 main(float4 pixel : SV_Position) : SV_Target { float high = 0.0, low = 0.0;
@ return float4(high, low, 0.0, 0.0); })";
  return {
      "layout(location = 0) in vec3 position; void main() { gl_Position = vec4(position, 1.0); }",
      print_shader(source, language, {&function}) +
          replace_all(language.name == "glsl" ? glsl : hlsl, "@",
                      call_and_pick(language, function))};
}

}  // namespace

std::vector<Leaf> components_of(const Type& type) {
  std::vector<Leaf> components;
  for (const Leaf& leaf : leaves_of(type)) {
    if (!leaf.type.is(Type::Base::texture))
      components.insert(components.end(), static_cast<std::size_t>(leaf.words()), leaf);
  }
  return components;
}

std::vector<Values> evaluate_on_gpu(const std::string& language, const Program& source,
                                    const Declaration& function, const std::vector<Values>& calls,
                                    const TextureData& texture) {
  const int count = static_cast<int>(calls.size());
  StoredImage inputs{Image<float>(static_cast<int>(calls[0].size()) + 1, count), 32};
  for (int y = 0; y < count; ++y) {
    int x = 0;
    for (const double value : calls[static_cast<std::size_t>(y)]) {
      const Vec3<float> texel(value, std::floor(value / 65536.0), std::fmod(value, 65536.0));
      std::copy_n(&texel.x, 3, inputs.values.pixel(x++, y));
    }
  }
  const GlProgram program(find_language(language),
                          shaders_for(find_language(language), source, function),
                          MipLevels::by_formula);
  const GLuint textures[] = {
      upload_texture(TextureData(inputs, {TextureKind::data, Filter::nearest})),
      upload_texture(texture)};
  FloatImage outputs(static_cast<int>(components_of(function.type).size()), count);
  const GlTarget target(outputs.width, count, GL_RGBA32F);
  target.use();
  program.use();
  program.bind("inputs", textures[0], 0);
  program.bind("picture", textures[1], 1);
  draw_mesh(quad_mesh());
  glReadPixels(0, 0, outputs.width, count, GL_RGBA, GL_FLOAT, outputs.channels.data());
  glDeleteTextures(2, textures);

  std::vector<Values> results(calls.size());
  for (int y = 0; y < count; ++y) {
    for (int x = 0; x < outputs.width; ++x) {
      results[static_cast<std::size_t>(y)].push_back(outputs.pixel(x, y)[0] * 65536.0 +
                                                     outputs.pixel(x, y)[1]);
    }
  }
  return results;
}

}  // namespace whorl::test
