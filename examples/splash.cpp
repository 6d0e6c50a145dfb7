// Three footsteps from a pool, with no water under them.
#include <iostream>

#include <whorl/bake/patterns.hpp>
#include <whorl/events/ring_pool.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/rasterize.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData noise(bake_noise<Lanes>({256}), {TextureKind::data});
  const SplashParams params = splash_footstep();
  const Camera camera =
      look_at_camera({0, 1, 2}, {0, 0, 0}, {0.4f, 0.4f}, {0.1f, 50.0f}, DepthConvention::opengl);
  RingPool<8> steps;
  for (int i = 0; i < 3; ++i) steps.spawn(0.35 * i, Vec3<float>(i - 1, 0, i % 2) * 0.4f);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(Vec2<float>(1024.0f));
  const Mesh mesh = splash_mesh();
  TriangleList triangles(image.width, image.height, 2);
  for (const SplashEvent& event : steps.live(params, 1.0)) {
    triangles.add_mesh<Lanes>(mesh, [&](auto position, auto uv, auto part) {
      return splash_vertex(params, event, camera, canvas, position, uv, part);
    });
  }
  rasterize_rect<Lanes>(surface_of(image), {0, 0, image.width, image.height}, 2, [&](auto& tile) {
    tile.draw(triangles, Blend::alpha,
              [&](auto data, auto dx, auto dy) { return splash(params, noise, data, dx, dy); });
  });

  const Status written = write_png("splash.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
