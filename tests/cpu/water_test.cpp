// The water's surface, held to what water does.
#include "cpu/helpers.hpp"
#include "cpu/water_scenes.hpp"
#include "whorl/bake/river.hpp"
#include "whorl/water/arrays.hpp"

namespace whorl::test {
namespace {

Vec2<float> current_of(const WaterSample<float>& at) { return {at.velocity.x, at.velocity.z}; }

std::vector<float> spaced(float first, float step, int count) {
  std::vector<float> values;
  for (int i = 0; i < count; ++i) values.push_back(first + step * static_cast<float>(i));
  return values;
}

WaterScene calm_sea(Vec2<float> current = Vec2<float>(0.0f)) {
  WaterScene scene;
  scene.sea = {2.0f, current};
  scene.swell.height = 0.0f;
  return scene;
}

/// The largest change over 2 cm of a wet line: in the height, the normal and the current.
Vec3<float> largest_steps(const Water& water, Vec2<float> from, Vec2<float> to) {
  Vec3<float> largest(0.0f);
  WaterSample<float> before = water.sample(from);
  const int steps = static_cast<int>(length(to - from) / 0.02f);
  for (int i = 1; i <= steps; ++i) {
    const WaterSample<float> at =
        water.sample(mix(from, to, static_cast<float>(i) / static_cast<float>(steps)));
    REQUIRE(at.depth > 0.0f);
    largest = {worse_of(largest.x, abs(at.height - before.height)),
               worse_of(largest.y, length(at.normal - before.normal)),
               worse_of(largest.z, length(current_of(at) - current_of(before)))};
    before = at;
  }
  return largest;
}

}  // namespace

TEST_SUITE_BEGIN("water");

TEST_CASE("a river runs downhill along its points, between its banks, and keeps its flux") {
  const Water water = water_of(valley());
  CHECK_NEAR(water.sample({30, 0}).height, 6.0, 0.01);
  CHECK_NEAR(water.sample({30, 0}).depth, 2.0, 0.05);
  CHECK_NEAR(water.sample({2, 0}).velocity.x, 1.0, 0.05);
  CHECK_NEAR(water.sample({30, 0}).velocity.x, 2.0, 0.02);
  CHECK(water.sample({30, 1.8f}).depth > 0.0f);
  for (const Vec2<float> land :
       {Vec2<float>(30, 2.2f), Vec2<float>(30, -40), Vec2<float>(-9e4f, 7e4f), Vec2<float>(1e30f)})
    CHECK((water.sample(land).depth == 0.0f && length(water.sample(land).velocity) == 0.0f));
  for (const float x : spaced(1.0f, 0.5f, 218)) {
    const WaterSample<float> at = water.sample({x, 0});
    CHECK((at.velocity.y < 0.0f && at.height < water.sample({x - 0.5f, 0}).height));
  }
  // The brook brings half as much again.
  CHECK_NEAR(water.sample({95, 0}).velocity.x, 1.5, 0.02);
  CHECK_NEAR(water.sample({200, 0}).height, 1.0, 0.06);
  CHECK_NEAR(water.sample({200, 0}).depth, 5.0, 0.06);
  CHECK(length(current_of(water.sample({150, 0}))) == 0.0f);
}

TEST_CASE("a river's middle line is the centripetal Catmull-Rom spline") {
  const Vec3<float> p[] = {{0, 0, 0}, {40, 0, 0}, {46, 0, 14}, {110, 0, 30}};
  WaterScene scene;
  scene.rivers = {{{p[0], p[1], p[2], p[3]}, {3}, 1.0f}};
  const Water water = water_of(scene);
  // Barry and Goldman's pyramid.
  float knots[4] = {};
  for (int i = 1; i < 4; ++i) knots[i] = knots[i - 1] + std::sqrt(length(p[i] - p[i - 1]));
  const auto on_spline = [&](float t) {
    const auto blend = [&](Vec3<float> a, Vec3<float> b, int i, int k) {
      return a + (b - a) * ((t - knots[i]) / (knots[k] - knots[i]));
    };
    const Vec3<float> middle = blend(p[1], p[2], 1, 2);
    const Vec3<float> at = blend(blend(blend(p[0], p[1], 0, 1), middle, 0, 2),
                                 blend(middle, blend(p[2], p[3], 2, 3), 1, 3), 1, 2);
    return Vec2<float>(at.x, at.z);
  };
  for (const float share : {0.2f, 0.5f, 0.8f}) {
    const float t = mix(knots[1], knots[2], share);
    CHECK_NEAR(water.sample(on_spline(t)).depth, 2.0, 0.08);
    CHECK(length(current_of(water.sample(on_spline(t))) -
                 normalize(on_spline(t + 0.01f) - on_spline(t - 0.01f))) < 0.04f);
  }
}

TEST_CASE("there is no step where two parts meet") {
  Water sea = water_of(coast());
  REQUIRE(sea.add_ripple({{160, 145}, 6.0f}));
  sea.advance(1.0);
  const Water land = water_of(valley());
  for (const Vec3<float> steps :
       {largest_steps(sea, {60, 45}, {200, 175}), largest_steps(sea, {50, 0}, {20, 80}),
        largest_steps(sea, {135, 75}, {105, 115}), largest_steps(land, {57, 36}, {60, 0}),
        largest_steps(land, {1, 0}, {250, 0}), largest_steps(land, {124, -50}, {124, 50})}) {
    CHECK((steps.x < 0.015f && steps.y < 0.03f && steps.z < 0.06f));
  }
}

TEST_CASE("the normal is the surface's, and the velocity keeps a float on it") {
  Water water = water_of(coast());
  REQUIRE(water.add_ripple({{140, 150}, 8.0f, 0.1f}));
  water.advance(1.0);
  Water later = water;
  later.advance(0.002);
  Random random;
  for (const Vec2<double> middle : {Vec2<double>(60, 45), Vec2<double>(140, 150),
                                    Vec2<double>(172, 150), Vec2<double>(300, 0)}) {
    for (int i = 0; i < 40; ++i) {
      const Vec2<double> p = middle + random.point(-2.5, 2.5);
      const WaterSample<double> at = water.sample(p);
      const auto slope = [&](Vec2<double> way) {
        return (water.sample(p + way * 0.005).height - water.sample(p - way * 0.005).height) / 0.01;
      };
      CHECK(length(at.normal - normalize(Vec3<double>(-slope({1, 0}), 1.0, -slope({0, 1})))) <
            0.02);
      const double risen =
          later.sample(p + Vec2<double>(at.velocity.x, at.velocity.z) * 0.002).height - at.height;
      CHECK_NEAR(risen / 0.002, at.velocity.y, 0.05);
    }
  }
}

TEST_CASE("each wave of the swell has the speed of deep water, and all die in the shallows") {
  WaterScene scene = calm_sea({1.0f, 0.0f});
  scene.swell.height = 2.0f;
  scene.ground = {{-18, 2, -18, 2}, 2, {0, 0, 200, 200}};
  Water water = water_of(scene);
  for (const detail::SwellWaves& waves : {water.frame().long_waves, water.frame().short_waves}) {
    for (int i = 0; i < 3; ++i) {
      const double omega = two_pi * (waves.per_second[i] + waves.along_x[i]);
      CHECK_NEAR(omega * omega / (9.81 * two_pi * std::hypot(waves.along_x[i], waves.along_z[i])),
                 1.0, 1e-5);
    }
  }
  Vec2<float> highest(0.0f);
  for (int i = 0; i < 300; ++i) {
    water.advance(0.37);
    highest =
        max(highest,
            abs(Vec2<float>(water.sample({20, 50}).height, water.sample({197, 50}).height) - 2.0f));
  }
  CHECK((highest.x > 0.6f && highest.x <= 1.0f && highest.y < 0.02f));
  const WaterSample<float> at = water.sample({100, 7});
  CHECK_NEAR(at.height - at.depth, -8.0, 1e-3);
  CHECK(water.sample({230, 7}).depth == 0.0f);
}

TEST_CASE(
    "with ground, a high river is as deep as its bed allows, and the sea does not climb to it") {
  WaterScene scene = calm_sea();
  scene.rivers = {{{{0, 9, 0}, {50, 9, 0}}, {6}}};
  // A trough 1.5 m deep along z = 0, on a ridge that falls off at once.
  scene.ground = {{3, 3, 3, 3, 10, 10, 7.5f, 7.5f, 10, 10, 3, 3, 3, 3}, 2, {0, -12, 50, 24}};
  const Water water = water_of(scene);
  CHECK_NEAR(water.sample({25, 0}).depth, 1.5, 0.01);
  for (const float z : spaced(3.0f, 0.25f, 68)) CHECK(water.sample({25, z}).depth == 0.0f);
}

TEST_CASE("the sea stays wet around a river that is still above it") {
  WaterScene scene = calm_sea();
  scene.rivers = {{{{0, 5, 0}, {60, 2, 0}}, {6}}};
  // The coast is at x = 20.
  scene.ground = {{4, -2, 4, -2}, 2, {0, -30, 60, 60}};
  const Water water = water_of(scene);
  for (const float x : spaced(21.0f, 1.0f, 50)) {
    for (const float z : spaced(-12.0f, 0.25f, 97)) REQUIRE(water.sample({x, z}).depth > 0.05f);
  }
}

TEST_CASE("what floats down a river follows the ground's banks where they narrow it") {
  WaterScene scene;
  scene.rivers = {{{{0, 0, 0}, {90, 0, 0}}, {16}}};
  // A channel whose half width shrinks from 8 m to 2 m.
  WaterScene::Ground& ground = scene.ground.emplace(WaterScene::Ground{{}, 91, {0, -12, 90, 24}});
  for (const float z : spaced(-12.0f, 1.0f, 25)) {
    for (const float x : spaced(0.0f, 1.0f, 91))
      ground.heights.push_back(0.6f * (abs(z) - clamp(10.0f - 0.2f * x, 2.0f, 8.0f)));
  }
  const Water water = water_of(scene);
  for (const float z : {-5.0f, 2.0f, 4.0f}) {
    Vec2<float> place(2.0f, z);
    for (int i = 0; i < 1000; ++i) place += current_of(water.sample(place)) * 0.1f;
    CHECK(place.x > 80.0f);
  }
}

TEST_CASE("a funnel stops short of the bed") {
  WaterScene scene;
  scene.rivers = {{{{0, 0, 0}, {90, 0, 0}}, {30}, 1.0f, 1.0f}};
  scene.whirlpools = {{{45, 0}, 10.0f, 3.0f, 0.5f}};
  const WaterSample<float> drain = water_of(scene).sample({45, 0});
  CHECK_NEAR(drain.height, -0.75, 0.01);
  CHECK_NEAR(drain.depth, 0.25, 0.01);
}

TEST_CASE("a river is wet all along, or is refused as too narrow for the resolution") {
  WaterScene scene;
  scene.rivers = {{{{0, 0, 0.2f}, {30, 0, 23.2f}}, {0.5f}}};
  const Water water = water_of(scene);
  for (const float t : spaced(0.01f, 0.001f, 980))
    REQUIRE(water.sample({30 * t, 0.2f + 23 * t}).depth > 0.5f);
  scene.resolution = 1.0f;
  CHECK(Water::of(scene).error.rfind("rivers[0].widths: 0.5 is too narrow", 0) == 0);
  CHECK(Water().add_river(scene.rivers[0]).error.find("resolution of 1") != std::string::npos);
}

TEST_CASE("a whirlpool's current is that of the whirlpool's pattern") {
  WaterScene scene = calm_sea();
  scene.whirlpools = {{{0, 0}, 10.0f, 3.0f}};
  const Water water = water_of(scene);
  CHECK_NEAR(length(current_of(water.sample({3, -4}))), 3.0, 1e-3);
  CHECK_NEAR(water.sample({0, 0}).height, 0.0, 1e-3);
  CHECK(water.sample({0, 10}).height == 2.0f);

  // The colours that `whirlpool_material` draws are carried along by that current.
  WhirlpoolParams look;
  look.speed = 1.0f;
  look.spin = 2.0944f;
  look.swirl = 0.0f;
  look.swirliness = 0.3f;
  look.twist = 2.6f;
  look.layers = 1;
  look.cycle = look.foam = look.eye = look.rim = look.relief = 0.0f;
  const TextureData colors = data_texture(painted(64, 64, [](int x, int y) {
    return Vec4<float>(0.5f + 0.4f * sin(Vec2<float>(x, y) * static_cast<float>(two_pi / 64)), 0,
                       1);
  }));
  const auto color_at = [&](Vec2<float> p, double seconds) {
    const TextureData mask = flat_texture(smoothstep(10.0f, 0.0f, length(p)));
    return whirlpool_material(look, whirlpool_frame(look, seconds), colors, mask, colors,
                              UvPoint<float>{p / 20.0f + 0.5f, {}, {}})
        .albedo;
  };
  // At half its radius, that pattern moves by 1.212 of its diameter in a second.
  const double pace = 3.0 / (20.0 * 1.212);
  for (const Vec2<float> p : {Vec2<float>(3, -4), Vec2<float>(-2, 1), Vec2<float>(0.5f, 3.5f)}) {
    const Vec2<float> carried = p + current_of(water.sample(p)) * 0.02f;
    CHECK(length(color_at(carried, 0.02 * pace) - color_at(p, 0.0)) <
          0.06f * length(color_at(p, 0.02 * pace) - color_at(p, 0.0)));
  }
  // Seen from above, with z toward the viewer, +x leads to -z counter-clockwise.
  CHECK(water.sample({5, 0}).velocity.z < -2.0f);
  scene.whirlpools[0].clockwise = true;
  const WaterSample<float> other = water_of(scene).sample({5, 0});
  CHECK((other.velocity.z > 2.0f && other.velocity.x < 0.0f));
}

TEST_CASE("a painted river lies in its area, at its speed") {
  const RiverMaps maps = bake_river(painted(64, 32, [](int, int y) {
                           return Vec4<float>(Vec3<float>(abs(y - 15.5) < 8), 1);
                         })).value;
  WaterScene scene;
  scene.painted_rivers = {{maps.flow_map, maps.height, {100, 200, 64, 32}, 3.0f, 2.0f}};
  const Water water = water_of(scene);
  const WaterSample<float> at = water.sample({130, 216});
  CHECK(
      (at.height == 3.0f && at.depth > 1.0f && length(at.velocity - Vec3<float>(2, 0, 0)) < 0.05f));
  CHECK(water.sample({130, 223}).depth > 0.0f);
  CHECK((water.sample({130, 225}).depth == 0.0f && water.sample({166, 216}).depth == 0.0f));
}

TEST_CASE("a ripple spreads, drifts with the current and dies") {
  Water water = water_of(calm_sea({2.0f, 0.0f}));
  REQUIRE(water.add_ripple({{0, 0}, 4.0f, 0.1f, 2.0f}));
  CHECK(water.sample({0.5f, 0}).height == 2.0f);
  water.advance(1.0);
  float highest = 0.0f;
  for (const float r : spaced(0.0f, 0.05f, 120)) {
    const float height = water.sample({2.0f + r, 0}).height - 2.0f;
    CHECK_NEAR(water.sample({2.0f, -r}).height - 2.0f, height, 1e-4);
    CHECK((r < 2.6f || height == 0.0f));
    highest = max(highest, height);
  }
  CHECK((highest > 0.03f && highest < 0.1f));
  water.advance(1.0);
  for (const float r : spaced(0.0f, 0.1f, 90)) CHECK(water.sample({r, 0}).height == 2.0f);
}

TEST_CASE("a wake is a V, at any frame rate") {
  const auto sailed = [](int frames) {
    Water water = water_of(calm_sea());
    for (int i = 0; i < frames; ++i) {
      REQUIRE(water.add_wake({6.0f * static_cast<float>(water.seconds()) - 24.0f, 0}, {6, 0},
                             4.0 / frames));
      water.advance(4.0 / frames);
    }
    return water;
  };
  const Water water = sailed(128);
  const auto half_width = [&](float behind) {
    float z = 10.0f;
    while (z > 0.0f && water.sample({-behind, z}).height == 2.0f) z -= 0.02f;
    return z;
  };
  CHECK(half_width(8) - half_width(4) > 0.8f);
  CHECK_NEAR(half_width(12) - half_width(8), half_width(8) - half_width(4), 0.1);
  CHECK(half_width(-3) <= 0.0f);
  const Water slow = sailed(16);
  for (const float z : {0.5f, 1.5f, 2.5f})
    CHECK_NEAR(slow.sample({-7, z}).height, water.sample({-7, z}).height, 1e-4);
}

TEST_CASE("a ray finds the first wet crossing") {
  const Water sea = water_of(coast());
  Random random;
  for (int i = 0; i < 30; ++i) {
    const Vec3<float> origin(random.real(0, 200), 12.0f, random.real(0, 200));
    const Vec3<float> way = normalize(Vec3<float>(random.real(-3, 3), -1.0f, random.real(-3, 3)));
    const float hit = sea.raycast(origin, way).value_or(0.0f);
    const auto above = [&](float t) {
      return origin.y + way.y * t - sea.sample({origin.x + way.x * t, origin.z + way.z * t}).height;
    };
    CHECK_NEAR(above(hit), 0.0, 1e-3);
    for (const float share : {0.3f, 0.6f, 0.9f, 0.99f}) CHECK(above(share * hit) > 0.0f);
  }
  CHECK_NEAR(sea.raycast({170, -9, 150}, {0, 1, 0}).value_or(0.0f), 6.6, 1e-3);
  CHECK(!sea.raycast({0, 50, 0}, {0, -1, 0}, 10.0f));
  CHECK((!sea.raycast({0, 50, 0}, {1, 0, 0}, INFINITY) && !sea.raycast({NAN, 5, 0}, {0, -1, 0})));
  const Water land = water_of(valley());
  CHECK(!land.raycast({30, 20, 30}, {0, -1, 0}));
  CHECK_NEAR(land.raycast({30, 20, 0}, {0, -1, 0}).value_or(0.0f), 14.0, 0.01);
}

TEST_CASE("queries allocate nothing") {
  const Water water = water_of(coast());
  const float place[] = {170.0f, 60.0f, 35.0f};
  float out[8][3] = {};
  const int before = allocations;
  const float height = water.sample({170, 60}).height;
  const std::optional<float> way = water.raycast({170, 9, 60}, {0, -1, 0});
  sample_water_array(3, water, {place, place},
                     {out[0], out[1], out[2], out[3], out[4], out[5], out[6], out[7]});
  CHECK(allocations == before);
  CHECK_NEAR(way.value_or(0.0f), 9.0f - height, 0.01);
}

TEST_CASE("arrays on lanes give what single points give, among many ripples") {
  WaterScene scene = coast();
  Random random;
  for (int i = 0; i < 300; ++i)
    scene.ripples.push_back(
        {Vec2<float>(random.point(100, 180)), random.real(0.5, i % 50 == 0 ? 60 : 5), 0.05f});
  scene.whirlpools.push_back({{160, 140}, 9.0f, 2.0f});
  Water water = water_of(scene);
  water.advance(0.8);
  constexpr std::size_t count = 403;
  std::array<std::array<float, count>, 10> columns{};
  for (std::size_t i = 0; i < 2 * count; ++i) columns[i % 2][i / 2] = random.real(100, 180);
  columns[0][5] = NAN;
  OutArrays<8> samples;
  for (std::size_t i = 0; i < 8; ++i) samples[i] = columns[i + 2].data();
  sample_water_array(count, water, {columns[0].data(), columns[1].data()}, samples);

  // Each ripple in a water of its own, where no grid can lose it.
  scene.ripples.resize(60);
  Water few = water_of(scene);
  few.advance(0.8);
  const std::vector<WaterScene::Ripple> ripples = std::exchange(scene.ripples, {});
  Water none = water_of(scene);
  none.advance(0.8);
  std::array<float, count> sums{};
  for (const WaterScene::Ripple& ripple : ripples) {
    Water alone = none;
    alone.advance(-0.8);
    REQUIRE(alone.add_ripple(ripple));
    alone.advance(0.8);
    for (std::size_t i = 6; i < count; ++i) {
      const Vec2<float> p(columns[0][i], columns[1][i]);
      sums[i] += alone.sample(p).height - none.sample(p).height;
    }
  }
  for (std::size_t i = 6; i < count; ++i) {
    const Vec2<float> p(columns[0][i], columns[1][i]);
    const WaterSample<float> at = water.sample(p);
    CHECK_NEAR(samples[0][i], at.height, 1e-4);
    CHECK(length(Vec3<float>(samples[1][i], samples[2][i], samples[3][i]) - at.normal) < 1e-3f);
    CHECK(length(Vec3<float>(samples[4][i], samples[5][i], samples[6][i]) - at.velocity) < 2e-3f);
    CHECK_NEAR(samples[7][i], at.depth, 1e-4);
    CHECK_NEAR(few.sample(p).height - none.sample(p).height, sums[i], 1e-4);
  }
}

TEST_SUITE_END();

}  // namespace whorl::test
