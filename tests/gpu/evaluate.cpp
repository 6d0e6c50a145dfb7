#include "gpu/evaluate.hpp"

#include "check/call_shader.hpp"
#include "gpu/devices.hpp"
#include "gpu/gl.hpp"

namespace whorl::test {
namespace {

/// Tint runs only on SwiftShader, whose sines are off by the 0.0005 that WGSL allows. That would
/// hide a fault of the same size, so there they are a series. Whole frames use the driver's.
tool::Language with_close_sines() {
  tool::Language language = tool::find_language("wgsl");
  for (const std::string name : {"sin", "cos"}) {
    language.prelude[name] = "fn whorl_" + name + "(x: $T) -> $T {\n let t = x * 0.159154943" +
                             (name == "cos" ? " + 0.25" : "") + R"(;
      let half_turns = round(2.0 * t);
      let r = (t - 0.5 * half_turns) * 6.28318531;
      let s = r * r;
      return (1.0 - 4.0 * fract(0.5 * half_turns)) * r *
          (1.0 - s / 6.0 * (1.0 - s / 20.0 * (1.0 - s / 42.0 * (1.0 - s / 72.0 * (1.0 - s / 110.0)))));
    })";
  }
  return language;
}

}  // namespace

std::vector<Values> evaluate_on_gpu(const std::string& language, const tool::Program& source,
                                    const tool::Declaration& function,
                                    const std::vector<Values>& calls, const TextureData& texture) {
  const TextureData inputs({tool::call_inputs(calls), 32}, {TextureKind::data, Filter::nearest});
  FloatImage outputs(result_count(function), static_cast<int>(calls.size()));
  if (language == "tint" || language == "naga") {
    const Mesh cover = quad_mesh();
    return tool::call_results(draw_on(
        language,
        {outputs.width,
         outputs.height,
         {},
         {{&inputs}, {&texture}},
         {{call_shaders(language == "tint" ? with_close_sines() : tool::find_language("wgsl"),
                        source, function),
           &cover}}}));
  }
  const tool::Language& dialect = tool::find_language(language);
  const GlProgram program(dialect, call_shaders(dialect, source, function), MipLevels::by_formula);
  const GLuint textures[] = {upload_texture(inputs), upload_texture(texture)};
  const GlTarget target(outputs.width, outputs.height, GL_RGBA32F);
  target.use();
  program.use();
  program.bind("whorl_inputs", textures[0], 0);
  program.bind("whorl_picture", textures[1], 1);
  draw_mesh(quad_mesh());
  glReadPixels(0, 0, outputs.width, outputs.height, GL_RGBA, GL_FLOAT, outputs.channels.data());
  glDeleteTextures(2, textures);
  return tool::call_results(outputs);
}

}  // namespace whorl::test
