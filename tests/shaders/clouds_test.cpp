// The clouds as the manual has a game draw them: the pasted files, a disc of half floats that is
// filled slice by slice, and then the dome.
#include <doctest/doctest.h>

#include "../examples/opengl/textures.hpp"
#include "catalogue/assets.hpp"
#include "gpu/gl.hpp"
#include "support/error.hpp"
#include "whorl/effects/volume_clouds.hpp"
#include "whorl/io/file.hpp"
#include "whorl/raster/compare.hpp"
#include "whorl/raster/post.hpp"

namespace whorl::test {
namespace {

constexpr int disc_side = 384;
constexpr int view_side = 96;

GlProgram sunset_program(int side, const std::string& color) {
  std::string text;
  for (const std::string name : {"effects/volume_clouds", "effects/sky_dome", "math/canvas"}) {
    text += tool::require(read_file(WHORL_SOURCE "/include/whorl/shaders/glsl/" + name + ".glsl"));
  }
  text += "const vec2 size = vec2(" + std::to_string(side) + R"();
      uniform sampler2D image;
      out vec4 result;
      void main() {
        WhorlVolumeCloudsParams params = whorl_volume_clouds_sunset();
        params.sky = 0.0;
        vec2 uv = gl_FragCoord.xy / size;
        vec3 ray = vec3(4.0 * uv.x - 2.0, 1.0, 4.0 * uv.y - 2.5);
        result = )" +
          color + ";}";
  return GlProgram(
      tool::find_language("glsl"),
      {"layout(location = 0) in vec4 corner; void main() { gl_Position = corner; }", text});
}

template <class Shader>
FloatImage square_of(int side, const Shader& shader) {
  FloatImage image(side, side);
  for (int i = 0; i < side * side; ++i) {
    const Vec2<int> at(i % side, i / side);
    const Vec4<float> color = shader((Vec2<float>(at) + 0.5f) / static_cast<float>(side));
    std::copy_n(&color.x, 4, image.pixel(at.x, at.y));
  }
  return image;
}

GLuint marched_disc(const StoredImage& volume) {
  const GlProgram march =
      sunset_program(disc_side,
                     "whorl_volume_clouds(params, whorl_volume_clouds_frame(params, 20.0), image, "
                     "whorl_canvas_of(size), uv)");
  GLuint disc = 0;
  glGenTextures(1, &disc);
  glBindTexture(GL_TEXTURE_2D, disc);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, disc_side, disc_side, 0, GL_RGBA, GL_FLOAT, nullptr);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  const GlTarget target(disc_side, disc_side, GL_RGBA16F);
  target.use();
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, disc, 0);
  march.use();
  march.bind("image", make_texture(to_upload(volume, {TextureKind::data}, 8)), 0);
  glEnable(GL_SCISSOR_TEST);
  for (int slice = 0; slice < 16; ++slice) {
    glScissor(0, slice * disc_side / 16, disc_side, disc_side / 16);
    draw_mesh(quad_mesh());
  }
  glDisable(GL_SCISSOR_TEST);
  return disc;
}

}  // namespace

TEST_CASE("a GPU's disc of clouds, on the dome, is the CPU's" * doctest::test_suite("gpu_frames")) {
  const StoredImage stock = tool::stock_texture("cloud_volume");
  const GLuint disc = marched_disc(stock);
  const GlProgram dome = sunset_program(view_side,
                                        "vec4(whorl_sky_dome_with_clouds("
                                        "whorl_volume_clouds_sky(params), image, "
                                        "WhorlSpherePoint(ray, dFdx(ray), dFdy(ray))), 1.0)");
  const GlTarget view(view_side, view_side, GL_RGBA32F);
  view.use();
  dome.use();
  dome.bind("image", disc, 0);
  draw_mesh(quad_mesh());
  FloatImage seen(view_side, view_side);
  glReadPixels(0, 0, view_side, view_side, GL_RGBA, GL_FLOAT, seen.channels.data());

  VolumeCloudsParams params = volume_clouds_sunset();
  params.sky = 0.0f;
  const TextureData volume(stock, {TextureKind::data});
  const FloatImage marched = square_of(disc_side, [&](Vec2<float> uv) {
    return volume_clouds(params, volume_clouds_frame(params, 20.0), volume,
                         canvas_of(Vec2<float>(disc_side)), uv);
  });
  const TextureData clouds({marched, 32}, {TextureKind::data, Filter::bilinear, WrapMode::clamp});
  // As in the example game, the GPU filters the volume in 8 bits, which moves a cloud's edge.
  Tolerance tolerance = gpu_tolerance;
  tolerance.pixel_error = 12.0;
  const auto failure_if_mirrored = [&](float side) {
    const FloatImage expected = square_of(view_side, [&](Vec2<float> uv) {
      constexpr float pixel = 4.0f / view_side;
      const SpherePoint<float> ray{{side * (4.0f * uv.x - 2.0f), 1.0f, 4.0f * uv.y - 2.5f},
                                   {pixel, 0.0f, 0.0f},
                                   {0.0f, 0.0f, pixel}};
      return Vec4<float>(sky_dome_with_clouds(volume_clouds_sky(params), clouds, ray), 1.0f);
    });
    return compare_images(to_stored(to_bytes<float>(expected)), to_stored(to_bytes<float>(seen)),
                          tolerance)
        .failure;
  };
  const std::string failure = failure_if_mirrored(1.0f);
  CHECK_MESSAGE(failure.empty(), failure);
  CHECK_FALSE(failure_if_mirrored(-1.0f).empty());
}

}  // namespace whorl::test
