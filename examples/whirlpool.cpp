// A whirlpool with procedural textures.
#include <iostream>

#include <whorl/bake/patterns.hpp>
#include <whorl/effects/whirlpool.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData color(bake_liquid<Lanes>({256}, Liquid::sea));
  const TextureData motion(bake_motion_mask<Lanes>({128}),
                           {TextureKind::data, Filter::bilinear, WrapMode::clamp});
  const TextureData surface(bake_waves<Lanes>({256}), {TextureKind::data});
  WhirlpoolParams params;
  params.foam = 0.7f;
  const WhirlpoolFrame frame = whirlpool_frame(params, 1.5);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image), [&, params, frame, canvas](Vec2<WideLanes> uv) {
    return whirlpool(params, frame, color, motion, surface, canvas, uv);
  });

  const Status written = write_png("whirlpool.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
