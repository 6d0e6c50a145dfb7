// A gas giant with 40 storms in nine bands of latitude.
#include <iostream>

#include <whorl/bake/cone_map.hpp>
#include <whorl/bake/planet_maps.hpp>
#include <whorl/effects/gas_planet.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData color(bake_gas_bands<Lanes>({256}, GasGiant::jupiter),
                          {TextureKind::color, Filter::bilinear, WrapMode::clamp});
  const TextureData cones(bake_cone_map(scatter_cones({.count = 40, .bands = 9}), 128),
                          {TextureKind::data, Filter::nearest});
  const GasPlanetParams params;
  const GasPlanetFrame frame = gas_planet_frame(params, 1.0);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image), [&, params, frame, canvas](Vec2<WideLanes> uv) {
    return gas_planet(params, frame, color, cones, canvas, uv);
  });

  const Status written = write_png("gas_planet.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
