// Three ways to move a texture along a vortex, side by side: a static offset, one phase, and two.
// The rows are just before the end of a cycle and just after it. The middle column jumps.
#include <iostream>

#include <whorl/bake/flow_maps.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/math/flow.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData color(bake_square<float>({256}, [](Vec2<float> uv) {
    const float dot_cover = smoothstep(0.3f, 0.24f, length(fract(uv * 12.0f) - 0.5f));
    return Vec4<float>(mix(Rgb(0.04f, 0.2f, 0.34f), Rgb(0.6f, 0.92f, 0.95f), dot_cover), 1.0f);
  }));
  const TextureData map(bake_flow_map({128}, FlowField::vortex), {TextureKind::data});

  ByteImage image(768, 512);
  shade<float>(surface_of(image), [&](Vec2<float> place) {
    const Vec2<float> panel = floor(place * Vec2<float>(3, 2));
    const Vec2<float> uv = fract(place * Vec2<float>(3, 2));
    if (min(uv.x, uv.y) < 0.01f || max(uv.x, uv.y) > 0.99f) return Vec4<float>(0, 0, 0, 1);
    const float cycles = panel.y == 0 ? 0.98f : 1.02f;
    const Vec2<float> velocity = 0.12f * decode_flow(Vec2<float>(sample_texture(map, uv)),
                                                     FlowFlip::none, flow_byte_dead_zone);

    if (panel.x == 0) return sample_texture(color, flow_static(uv, velocity, 0.5f));
    if (panel.x == 1) return sample_texture(color, flow_single_phase(uv, velocity, cycles));
    const Vec3<float> phases = flow_phases(cycles);
    return mix(sample_texture(color, flow_static(uv, velocity, phases.x)),
               sample_texture(color, flow_static(uv, velocity, phases.y)), phases.z);
  });

  const Status written = write_png("flow_phases.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
