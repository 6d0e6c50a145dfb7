// Rain on a pond. It needs no texture.
#include <iostream>

#include <whorl/effects/ring_wave.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>

int main() {
  using namespace whorl;
  const RingWaveParams params = ring_wave_rain();
  const RingWaveFrame frame = ring_wave_frame(params, 2.0);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image),
                   [=](Vec2<WideLanes> uv) { return ring_wave(params, frame, canvas, uv); });

  const Status written = write_png("ring_wave.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
