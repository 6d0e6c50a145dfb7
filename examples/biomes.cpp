// A planet with 100 biomes.
#include <iostream>

#include <whorl/bake/cone_map.hpp>
#include <whorl/bake/planet_maps.hpp>
#include <whorl/effects/biomes.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData palette(bake_biome_palette<Lanes>({64}),
                            {TextureKind::color, Filter::bilinear, WrapMode::clamp});
  const TextureData cones(
      bake_cone_map(scatter_cones({.count = 100, .max_radius = 0.12f, .falloff = 0.0f}), 128),
      {TextureKind::data, Filter::nearest});
  const TextureData terrain(bake_terrain<Lanes>({256}),
                            {TextureKind::data, Filter::bilinear, WrapMode::clamp});
  const BiomesParams params;
  const GlobeFrame frame = biomes_frame(params, 0.0);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image), [&, params, frame, canvas](Vec2<WideLanes> uv) {
    return biomes(params, frame, palette, cones, terrain, canvas, uv);
  });

  const Status written = write_png("biomes.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
