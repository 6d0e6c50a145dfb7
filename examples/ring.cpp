// Rings from a game's own events: a trail of footsteps, each with its place and birth time.
#include <iostream>

#include <whorl/bake/patterns.hpp>
#include <whorl/effects/ring.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData noise(bake_noise<Lanes>({512}), {TextureKind::data});
  const RingParams params = ring_footstep();
  const double now = 10.0;
  RingFrame frame = ring_frame(params, now);
  frame.set.count = 4;
  for (int i = 0; i < frame.set.count; ++i) {
    const Vec2<float> place(0.3 + 0.16 * i, 0.62 - 0.1 * i + 0.1 * (i % 2));
    const double birth = 9.35 + 0.18 * i;
    frame.set.rings[i] = ring_instance(params.shape, place, static_cast<float>(now - birth));
  }

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image), [&, params, frame, canvas](Vec2<WideLanes> uv) {
    return ring(params, frame, noise, canvas, uv);
  });

  const Status written = write_png("ring.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
