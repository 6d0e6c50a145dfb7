// A thousand swooshes of sparks at once, which fall into one point from all sides.
#include <iostream>

#include <whorl/bake/patterns.hpp>
#include <whorl/effects/swoosh_particles.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/rasterize.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData spark(bake_spark<Lanes>({64}),
                          {TextureKind::color, Filter::bilinear, WrapMode::clamp});
  const Mesh quads = particle_quads(arc_ribbon(0.1, 0.5, 8));
  const Camera camera =
      look_at_camera({0, 0, 5}, {0, 0, 0}, {0.4f, 0.4f}, {0.1f, 50.0f}, DepthConvention::opengl);
  SwooshParticlesParams params;
  params.spark_size = 0.06f;

  ByteImage image(512, 512);
  TriangleList triangles(image.width, image.height, 2);
  for (int i = 0; i < 1000; ++i) {
    SwooshInstance one;
    one.origin = {rotate_2d(Vec2<float>(2.0f, 0.0f), 2.4f * static_cast<float>(i)), 0.0f};
    one.orientation = facing_axes(one.target - one.origin, cross(one.origin, camera.forward));
    one.seed = i;
    one.ramp = swoosh_ramp(2.0, 0.002 * i, params.stage.duration);
    triangles.add_mesh<Lanes>(quads, [&](auto position, auto uv, auto corner) {
      return swoosh_particle_vertex(params, one, camera, position, uv, corner);
    });
  }
  rasterize_rect<WideLanes>(
      surface_of(image), {0, 0, image.width, image.height}, 2, [&](auto& tile) {
        tile.draw(triangles, Blend::additive,
                  [&](auto data) { return swoosh_particles(params, spark, data); });
      });

  const Status written = write_png("swoosh_particles.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
