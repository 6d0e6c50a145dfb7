#include "gpu/evaluate.hpp"

#include "check/call_shader.hpp"
#include "gpu/gl.hpp"

namespace whorl::test {

std::vector<Values> evaluate_on_gpu(const std::string& language, const tool::Program& source,
                                    const tool::Declaration& function,
                                    const std::vector<Values>& calls, const TextureData& texture) {
  const tool::Language& dialect = tool::find_language(language);
  const GlProgram program(dialect, call_shaders(dialect, source, function), MipLevels::by_formula);
  const GLuint textures[] = {upload_texture(TextureData({tool::call_inputs(calls), 32},
                                                        {TextureKind::data, Filter::nearest})),
                             upload_texture(texture)};
  FloatImage outputs(result_count(function), static_cast<int>(calls.size()));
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
