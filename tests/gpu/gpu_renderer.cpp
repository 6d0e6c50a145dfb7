#include "gpu/gpu_renderer.hpp"

#include "emit/program.hpp"
#include "support/text.hpp"

namespace whorl::test {
namespace {

/// llvmpipe copies a whole array for each pixel when a function indexes it in a struct that was
/// passed by value, which makes the rings ten times slower. So the baseline reads a uniform.
std::string read_rings_in_place(const std::string& glsl) {
  const std::string direct = tool::replace_all(
      tool::replace_all(glsl, "= frame.set.rings[", "= rings["), "= set.rings[", "= rings[");
  return tool::replace_all(direct, "#define WhorlRingSet_DEFINED",
                           "uniform WhorlRingInstance rings[32];");
}

tool::PassOptions options_for(const tool::Look& look, bool is_baseline) {
  return {.encodes = is_baseline && !look.uses_meshes(), .is_solid = look.camera.has_value()};
}

const GlProgram& program_for(const tool::Look& look, const tool::Pass& pass,
                             const tool::Language& language, bool is_baseline) {
  static std::map<std::string, GlProgram> cache;
  tool::PassShaders shaders =
      pass_shaders(*look.effect, pass, language, options_for(look, is_baseline));
  if (is_baseline) shaders.fragment = read_rings_in_place(shaders.fragment);
  const MipLevels levels =
      look.camera && !is_baseline ? MipLevels::by_formula : MipLevels::by_driver;
  return cache.try_emplace(shaders.vertex + shaders.fragment, language, shaders, levels)
      .first->second;
}

}  // namespace

GpuRenderer::GpuRenderer(const tool::Renderer& source, const tool::Language& language,
                         bool is_baseline)
    : source_(source),
      supersample_(source.look().uses_meshes() ? source.look().supersample : 1),
      target_(source.look().width * supersample_, source.look().height * supersample_,
              is_baseline && !source.look().uses_meshes() ? GL_RGBA8 : GL_RGBA32F) {
  for (const tool::Pass& pass : source.look().passes())
    programs_.push_back(&program_for(source.look(), pass, language, is_baseline));
  for (std::size_t slot = 0; slot < source.look().slots().size(); ++slot)
    textures_.push_back(upload_texture(source.texture(slot)));
}

GpuRenderer::~GpuRenderer() {
  glDeleteTextures(static_cast<GLsizei>(textures_.size()), textures_.data());
}

void GpuRenderer::prepare(double seconds) {
  const tool::Look& look = source_.look();
  const tool::Declaration& frame = pass_frame_function(*look.effect, options_for(look, false));
  scene_ = source_.scene(seconds);
  for (const GlProgram* program : programs_) {
    program->use();
    program->set("params", frame.variables[0].type, scene_.params);
    program->set("frame", frame.type, scene_.frame);
    program->set("studio", type_of(tool::library_program().find("Studio")),
                 tool::to_words(scene_.studio));
    const tool::Type& first = frame.type.named->variables[0].type;
    if (first.named && first.named->name == "RingSet")
      program->set("rings", first.named->variables[0].type, scene_.frame);
    program->set(
        "size", {tool::Type::Base::real, 2},
        tool::to_words(Vec2<float>(look.width * supersample_, look.height * supersample_)));
    for (std::size_t slot = 0; slot < textures_.size(); ++slot) {
      program->bind("slot_" + look.slots()[slot].name, textures_[slot], static_cast<int>(slot));
    }
  }
}

void GpuRenderer::draw() const {
  target_.use();
  if (source_.look().uses_meshes()) {
    glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
  }
  for (std::size_t i = 0; i < programs_.size(); ++i) {
    const tool::Pass& pass = source_.look().passes()[i];
    programs_[i]->use();
    (pass.blend == Blend::opaque ? glDisable : glEnable)(GL_BLEND);
    glBlendFunc(GL_ONE, pass.blend == Blend::alpha ? GL_ONE_MINUS_SRC_ALPHA : GL_ONE);
    glDepthMask(pass.blend == Blend::opaque ? GL_TRUE : GL_FALSE);
    draw_mesh(pass.mesh.empty() ? quad_mesh() : *scene_.meshes[i],
              instance_count(source_.look(), pass));
  }
  glDisable(GL_BLEND);
  glDisable(GL_DEPTH_TEST);
  glFinish();
}

FloatImage GpuRenderer::read() const {
  FloatImage samples(source_.look().width * supersample_, source_.look().height * supersample_);
  target_.use();
  glReadPixels(0, 0, samples.width, samples.height, GL_RGBA, GL_FLOAT, samples.channels.data());
  return resolved(samples, supersample_);
}

int instance_count(const tool::Look& look, const tool::Pass& pass) {
  if (pass.instances > 0) return pass.instances;
  return static_cast<int>(read_param(look.params, find_param(*look.effect, "count")));
}

FloatImage resolved(const FloatImage& samples, int side) {
  FloatImage picture(samples.width / side, samples.height / side);
  const float share = 1.0f / static_cast<float>(side * side);
  for (int y = 0; y < samples.height; ++y) {
    for (int x = 0; x < samples.width; ++x) {
      for (int c = 0; c < 4; ++c)
        picture.pixel(x / side, y / side)[c] += share * samples.pixel(x, y)[c];
    }
  }
  return picture;
}

}  // namespace whorl::test
