// The night side of an inhabited planet.
#include <iostream>

#include <whorl/bake/cone_map.hpp>
#include <whorl/bake/planet_maps.hpp>
#include <whorl/effects/city_lights.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData color(bake_earth<Lanes>({256}),
                          {TextureKind::color, Filter::bilinear, WrapMode::clamp});
  const TextureData cones(
      bake_cone_map(scatter_cones({.count = 600, .max_radius = 0.13f, .falloff = 0.2f}), 128),
      {TextureKind::data, Filter::nearest});
  const TextureData terrain(bake_terrain<Lanes>({256}),
                            {TextureKind::data, Filter::bilinear, WrapMode::clamp});
  const CityLightsParams params;
  const GlobeFrame frame = city_lights_frame(params, 0.0);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image), [&, params, frame, canvas](Vec2<WideLanes> uv) {
    return city_lights(params, frame, color, cones, terrain, canvas, uv);
  });

  const Status written = write_png("city_lights.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
