// One swoosh from a pickup in the world to a counter in the corner of the screen.
#include <iostream>

#include <whorl/bake/patterns.hpp>
#include <whorl/effects/swoosh.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/rasterize.hpp>
#include <whorl/raster/ribbon.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData streak(bake_streak<Lanes>({256}),
                           {TextureKind::color, Filter::bilinear, WrapMode::clamp});
  const TextureData wisps(bake_wisps<Lanes>({128}), {TextureKind::data});
  const SwooshParams params;
  const Camera camera =
      look_at_camera({0, 1, 5}, {0, 0, 0}, {0.4f, 0.4f}, {0.1f, 50.0f}, DepthConvention::opengl);
  const double spawned = 100.0;
  std::cout << "Count the coin at " << spawned + swoosh_arrival(params) << " s.\n";

  SwooshInstance one;
  one.origin = {-1.5f, -1.5f, 0.0f};
  one.target = screen_to_world(camera, Vec2<float>(0.9f, 0.1f), 5.0f);
  one.orientation = facing_axes(one.target - one.origin, -camera.forward);
  one.divergence = {0.8f, 0.0f};
  one.squish = 1.0f;
  one.ramp = swoosh_ramp(101.0, spawned, params.stage.duration);

  ByteImage image(512, 512);
  TriangleList triangles(image.width, image.height, 2);
  triangles.add_mesh<Lanes>(smooth_tapers(arc_ribbon()), [&](auto position, auto uv, auto) {
    return swoosh_ribbon_vertex(one, camera, position, uv);
  });
  rasterize_rect<WideLanes>(
      surface_of(image), {0, 0, image.width, image.height}, 2, [&](auto& tile) {
        tile.draw(triangles, Blend::alpha,
                  [&](auto data) { return swoosh(params, streak, wisps, data); });
      });

  const Status written = write_png("swoosh.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
