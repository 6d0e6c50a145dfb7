// A splash's three parts, in the world.
#include "cpu/helpers.hpp"
#include "whorl/events/ring_pool.hpp"
#include "whorl/raster/mesh.hpp"

namespace whorl::test {
namespace {

/// The vertices of one part of the mesh. The default camera's matrix leaves them in the world.
std::vector<Vec3<double>> splash_part(const SplashParams& params, const SplashEvent& event,
                                      int part) {
  static const Mesh mesh = splash_mesh();
  std::vector<Vec3<double>> places;
  for (const MeshVertex& vertex : mesh.vertices) {
    if (vertex.extra.z != static_cast<float>(part)) continue;
    places.emplace_back(splash_vertex<double>(params, event, Camera(), Canvas(), vertex.position,
                                              vertex.uv, vertex.extra)
                            .position);
  }
  return places;
}

SplashEvent aged(float age) { return splash_event(Vec3<float>(0.0f), {0, 1, 0}, 1.0f, age, 5); }

}  // namespace

TEST_CASE("droplets leave the water and fall back under one gravity") {
  const SplashParams params;
  // The highest arc that there can be lasts 1.25 times as long as the crown.
  const double gravity = 8.0 * params.spray / square(1.25 * params.crown_life * params.duration);
  for (int number = 0; number < params.droplets; ++number) {
    const auto at = [&](float age) {
      const std::vector<Vec3<double>> corners = splash_part(params, aged(age), number);
      return (corners[0] + corners[3]) / 2.0;
    };
    const Vec3<double> pull = (at(0.1f) - 2.0 * at(0.25f) + at(0.4f)) / square(0.15);
    CHECK_NEAR(distance(pull, Vec3<double>(0.0, -gravity, 0.0)), 0.0, 1e-3);
    CHECK_NEAR(at(1e-5f).y, 0.0, 1e-4);
    CHECK_NEAR(at(1.4f).y, 0.0, 1e-6);
  }
  const std::vector<Vec3<double>> spare = splash_part(params, aged(0.3f), params.droplets);
  CHECK(spare[0] == spare[3]);
}

TEST_CASE("a crown rises to about its height and flares, while the ring runs out to its radius") {
  const SplashParams params;
  double highest = 0.0;
  for (int i = 1; i < 30; ++i) {
    const std::vector<Vec3<double>> crown =
        splash_part(params, aged(0.05f * static_cast<float>(i)), -1);
    CHECK(crown.front().y == 0.0);
    CHECK(crown.back().x > crown.front().x);
    for (const Vec3<double>& place : crown) highest = std::max(highest, place.y);
  }
  CHECK_NEAR(highest / params.crown_height, 1.0, 0.1);
  CHECK_NEAR(splash_part(params, aged(1.4999f), -2).back().x, params.radius, 1e-4);
}

TEST_CASE("a splash has no area before its birth or after its death") {
  for (const float age : {-1.0f, 0.0f, 1.5f, 1e9f}) {
    for (const int part : {-2, -1, 0}) {
      for (const Vec3<double>& place : splash_part({}, aged(age), part))
        REQUIRE(length(place) == 0.0);
    }
  }
}

TEST_CASE("a pool's splash stands on its plane, grows with its strength and drifts") {
  RingPool<2> pool;
  pool.spawn(604800.0, {1, 2, 3}, 4.0f, {0, 0, 1});
  CHECK(pool.live(SplashParams(), 604799.9).count == 0);
  CHECK(pool.live(SplashParams(), 604801.5).count == 0);
  const auto alive = pool.live(SplashParams(), 604800.25);
  REQUIRE(alive.count == 1);
  SplashEvent event = alive.items[0];
  event.drift = {2, 0, 0};
  event.seed = 5;
  const std::vector<Vec3<double>> plain = splash_part({}, aged(0.25f), -1);
  const std::vector<Vec3<double>> placed = splash_part({}, event, -1);
  for (std::size_t i = 0; i < plain.size(); ++i) {
    const Vec3<double> offset = placed[i] - Vec3<double>(1.5, 2.0, 3.0);
    REQUIRE(std::abs(offset.z - 4.0 * plain[i].y) +
                std::abs(length(offset) - 4.0 * length(plain[i])) <
            1e-5);
  }
}

TEST_CASE("ripples tilt the water along the radius, twice for each crest, and nowhere else") {
  SplashParams params;
  params.crests = 3.0f;
  SplashEvent event = aged(0.7f);
  event.strength = 2.0f;
  const Vec2<double> outward(0.6, -0.8);
  int turns = 0;
  double last = 0.0;
  for (int i = 0; i < 1000; ++i) {
    const Vec2<double> tilt = splash_tilt<double>(params, event, {outward * (0.001 * i), {}, {}});
    const double along = dot(tilt, outward);
    REQUIRE(length(tilt - outward * along) < 1e-9);
    if (0.001 * i > 2.0 * params.radius) REQUIRE(along == 0.0);
    if (along != 0.0 && along * last <= 0.0) ++turns;
    const Vec2<double> weaker =
        splash_tilt<double>(params, aged(0.7f), {outward * (0.0005 * i), {}, {}});
    REQUIRE(distance(tilt, weaker) < 1e-9);
    last = along;
  }
  CHECK(turns == 6);
}

TEST_CASE("a foam of 2 hardens the edges of every part, unless the pixel is large") {
  // Cells that fade in and out smoothly, along the u of the ring and of the crown.
  const TextureData noise = data_texture(painted(64, 1, [](int x, int) {
    return Vec4<float>(0.0f, 0.0f, std::abs(static_cast<float>(x) / 32.0f - 1.0f), 1.0f);
  }));
  SplashParams params;
  params.crests = 0.0f;
  params.water_color = Rgb(0.0f);
  params.foam_color = Rgb(1.0f);
  for (const Vec3<double>& part : {Vec3<double>(0.12, 0.4, 1), {0.6, 0.2, 3}, {0, 1, 5}}) {
    // How many of 1000 points across the part are neither clear nor white.
    const auto greys = [&](float foam, double pixel) {
      params.foam = foam;
      int count = 0;
      for (int i = 0; i < 1000; ++i) {
        const Vec4<double> step(0.0, pixel, 0.0, 0.0);
        const double white = splash<double>(params, noise, {0.001 * i, part}, step, step).x;
        count += white > 0.1 && white < 0.7 ? 1 : 0;
      }
      return count;
    };
    INFO("the part with w = ", part.z);
    CHECK(greys(2.0f, 0.0) > 0);
    CHECK(5 * greys(2.0f, 0.0) < greys(1.0f, 0.0));
    CHECK(greys(2.0f, 0.1) > 5 * greys(2.0f, 0.0));
  }
}

}  // namespace whorl::test
