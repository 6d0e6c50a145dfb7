// The moon and the stars of a night sky.
#include "cpu/helpers.hpp"

namespace whorl::test {
namespace {

/// The green of a sky toward `direction`, for a round pixel that spans `spread` radians.
double night_green(const SkyDomeParams& params, Vec3<double> direction, float spread = 0.0f,
                   float cloudiness = 0.0f, double seconds = 0.0) {
  static const TextureData clear = flat_texture(0.0f, 0.5f);
  static const TextureData overcast = flat_texture(1.0f, 0.5f);
  return sky_color(params, sky_dome_frame(params, seconds), cloudiness > 0.0f ? overcast : clear,
                   normalize(direction), spread)
      .y;
}

/// The direction of the brightest star in a patch of sky that is far from the preset's moon.
Vec3<double> bright_star() {
  Vec3<double> best(0, 1, 0);
  double most = 0.0;
  for (int i = 0; i < 600 * 600; ++i) {
    const Vec3<double> direction(0.0015 * (i % 600), 1.0, 0.0015 * std::floor(i / 600.0));
    const double green = night_green(sky_dome_night(), direction);
    if (green > most) best = direction;
    most = worse_of(most, green);
  }
  REQUIRE(most > 1.0);
  return best;
}

}  // namespace

TEST_CASE("the moon stands opposite the sun, if the light is cool and no cloud is in the way") {
  SkyDomeParams params = sky_dome_night();
  for (const Vec3<float>& sun : {params.sun, {0.0f, -1.0f, 0.0f}, {0.0f, -0.4f, -0.9f}}) {
    params.sun = sun;
    const Vec3<double> moon = -normalize(Vec3<double>(sun));
    const Vec3<double> aside = normalize(cross(moon, Vec3<double>(1, 0, 0)));
    CHECK(night_green(params, moon + aside * 0.045) > 0.5);
    CHECK(night_green(params, moon + aside * 0.055) < 0.2);
    CHECK(night_green(params, moon + aside * 0.045, 0.0f, 1.0f) < 0.4);

    SkyDomeParams warm;
    warm.sun = sun;
    CHECK(night_green(warm, moon) < 0.05);
  }
}

TEST_CASE("a star keeps its place in the wind, and clouds and daylight hide it") {
  SkyDomeParams params = sky_dome_night();
  const Vec3<double> star = bright_star();
  CHECK_NEAR(night_green(params, star, 0.0f, 0.0f, 77.0), night_green(params, star), 1e-9);
  CHECK(night_green(params, star, 0.0f, 1.0f) < 0.05);
  params.sun = -params.sun;
  CHECK_NEAR(night_green(params, star), night_green(params, star + Vec3<double>(0.005, 0, 0)),
             0.01);
}

TEST_CASE("a star gives the same light to small and large pixels, wherever it falls among them") {
  const Vec3<double> star = normalize(bright_star());
  const Vec3<double> across = normalize(cross(star, Vec3<double>(0, 0, 1)));
  const Vec3<double> down = cross(star, across);
  const double sky = night_green(sky_dome_night(), star + across * 0.012);
  const auto light = [&](double pixel, double shift) {
    const int reach = static_cast<int>(0.012 / pixel);
    double sum = 0.0;
    for (int y = -reach; y <= reach; ++y) {
      for (int x = -reach; x <= reach; ++x) {
        const Vec3<double> ray = star + (across * (x + shift) + down * (y + shift)) * pixel;
        sum += night_green(sky_dome_night(), ray, static_cast<float>(pixel)) - sky;
      }
    }
    return sum * pixel * pixel;
  };
  const double whole = light(0.0002, 0.0);
  for (const double pixel : {0.001, 0.002, 0.004}) {
    for (const double shift : {0.0, 0.25, 0.5}) CHECK_NEAR(light(pixel, shift) / whole, 1.0, 0.1);
  }
}

}  // namespace whorl::test
