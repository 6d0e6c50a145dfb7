// How far a point moves on its way to polar coordinates and back, on lanes. White is 5e-7 of the
// image's side: about 1/4000 of a pixel. The spokes are the ripples of the polynomial for atan2.
#include <iostream>

#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/math/polar.hpp>
#include <whorl/raster/shade.hpp>

int main() {
  using namespace whorl;
  ByteImage image(511, 511);
  shade<Lanes>(surface_of(image), [](Vec2<Lanes> uv) {
    const Vec2<Lanes> center(0.5f);
    const Lanes error = length(from_polar(to_polar(uv, center), center) - uv) / 5e-7f;
    return Vec4<Lanes>(2.0f * square(error * error), 1.5f * error * error, error, 1.0f);
  });

  const Status written = write_png("polar_round_trip.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
