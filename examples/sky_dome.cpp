// A sunset, seen from the ground.
#include <iostream>

#include <whorl/bake/patterns.hpp>
#include <whorl/effects/sky_dome.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData clouds(bake_clouds<Lanes>({512}), {TextureKind::data});
  const SkyDomeParams params = sky_dome_sunset();
  const SkyDomeFrame frame = sky_dome_frame(params, 20.0);

  ByteImage image(512, 512);
  const Canvas canvas = canvas_of(surface_of(image));
  shade<WideLanes>(surface_of(image), [&, params, frame, canvas](Vec2<WideLanes> uv) {
    return sky_dome(params, frame, clouds, canvas, uv);
  });

  const Status written = write_png("sky_dome.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
