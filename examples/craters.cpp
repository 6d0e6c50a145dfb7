// A moon with 500 craters in each of its layers.
#include <iostream>

#include <whorl/bake/cone_map.hpp>
#include <whorl/bake/planet_maps.hpp>
#include <whorl/effects/craters.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData color(bake_moon<Lanes>({256}),
                          {TextureKind::color, Filter::bilinear, WrapMode::clamp});
  const TextureData cones(bake_cone_map(scatter_cones({.count = 500}), 128),
                          {TextureKind::data, Filter::nearest});
  const TextureData relief(bake_relief<Lanes>({256}),
                           {TextureKind::data, Filter::bilinear, WrapMode::clamp});
  const CratersParams params;
  const GlobeFrame frame = craters_frame(params, 0.0);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image), [&, params, frame, canvas](Vec2<WideLanes> uv) {
    return craters(params, frame, color, cones, relief, canvas, uv);
  });

  const Status written = write_png("craters.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
