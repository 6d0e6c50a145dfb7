// A material on a mesh, in perspective: a whirlpool's funnel in daylight.
#include <iostream>

#include <whorl/bake/defaults.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/rasterize.hpp>
#include <whorl/whorl.hpp>

int main() {
  using namespace whorl;
  using Uv = Vec2<Lanes>;
  const TextureData color = default_texture(DefaultTexture::water);
  const TextureData motion = default_texture(DefaultTexture::motion_mask);
  const TextureData surface = default_texture(DefaultTexture::waves);
  const WhirlpoolParams params = whirlpool_water();
  const WhirlpoolFrame frame = whirlpool_frame(params, 1.5);

  ByteImage image(640, 400);
  const Camera camera = orbit_camera({20.0f, 35.0f, 1.3f}, canvas_of({image.width, image.height}));
  TriangleList triangles(image.width, image.height, 2);
  triangles.add_mesh<Lanes>(sheet_mesh(64), [&](Vec3<Lanes> position, Uv uv, auto) {
    const UvPoint<Lanes> point{uv, Uv(0.0f), Uv(0.0f)};
    position.y = whirlpool_material(params, frame, color, motion, surface, point).height;
    const Vec4<Lanes> world(position, 1.0f);
    return ShadedVertex<Lanes>{mul(camera.view_projection, world), world};
  });

  // The sheet's u and v follow x and z. A shader with three arguments gets the footprint.
  const auto shader = [&](Vec4<Lanes> world, Vec4<Lanes> dx, Vec4<Lanes> dy) {
    const UvPoint<Lanes> point{Uv(world.x, world.z) + 0.5f, Uv(dx.x, dx.z), Uv(dy.x, dy.z)};
    const Material<Lanes> water = whirlpool_material(params, frame, color, motion, surface, point);
    const Vec3<Lanes> normal(water.normal.x, water.normal.z, water.normal.y);
    return light_material(Daylight(), water, normal, normalize(camera.eye - Vec3<Lanes>(world)));
  };
  rasterize_rect<Lanes>(surface_of(image), {0, 0, image.width, image.height}, 2,
                        [&](auto& tile) { tile.draw(triangles, Blend::opaque, shader); });

  const Status written = write_png("funnel.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
