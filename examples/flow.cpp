// A river that follows a flow map around its boulders.
#include <iostream>

#include <whorl/bake/flow_maps.hpp>
#include <whorl/effects/flow.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData color(bake_liquid<Lanes>({256}, Liquid::river));
  const TextureData map(bake_flow_map<Lanes>({256}, FlowField::river),
                        {TextureKind::data, Filter::bilinear, WrapMode::clamp});
  const TextureData ripples(bake_waves<Lanes>({256}), {TextureKind::data});
  const TextureData ground(bake_river_ground<Lanes>({512}, Ground::meadow),
                           {TextureKind::color, Filter::bilinear, WrapMode::clamp});
  const TextureData height(bake_river_height<Lanes>({512}),
                           {TextureKind::data, Filter::bilinear, WrapMode::clamp});
  const FlowParams params;
  const FlowFrame frame = flow_frame(params, 0.5);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image), [&, params, frame, canvas](Vec2<WideLanes> uv) {
    return flow(params, frame, color, map, ripples, ground, height, canvas, uv);
  });

  const Status written = write_png("flow.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
