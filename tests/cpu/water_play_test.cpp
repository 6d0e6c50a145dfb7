// Water while a game is played: changes, shifts and saved games.
#include "cpu/helpers.hpp"
#include "cpu/water_scenes.hpp"

namespace whorl::test {
namespace {

/// The height and the current at points about the rivers and whirlpools of both scenes.
std::vector<Vec3<float>> survey(const Water& water, Vec3<float> offset = Vec3<float>(0.0f)) {
  std::vector<Vec3<float>> samples;
  for (int i = 0; i < 400; ++i) {
    const Vec2<float> p = Vec2<float>(0.5f, i % 2 == 0 ? 0.43f : 0.0f) * static_cast<float>(i) +
                          Vec2<float>(0, i % 5 - 2);
    const WaterSample<float> at = water.sample(p + Vec2<float>(offset.x, offset.z));
    samples.emplace_back(at.height - offset.y, at.velocity.x, at.velocity.z);
  }
  return samples;
}

float largest_gap(const std::vector<Vec3<float>>& a, const std::vector<Vec3<float>>& b) {
  float largest = 0.0f;
  for (std::size_t i = 0; i < a.size(); ++i) largest = worse_of(largest, length(a[i] - b[i]));
  return largest;
}

}  // namespace

TEST_SUITE_BEGIN("water");

TEST_CASE("rivers and whirlpools come, change and go with no jump, and end as in a new scene") {
  WaterScene scene = coast();
  scene.swell.height = 0.0f;
  scene.rivers[0].points = {{10, 1, 5}, {40, 0, 36}};
  scene.rivers[0].widths = {8};
  Water water = water_of(scene);
  water.advance(3600.0);
  const auto settle = [&] {
    const std::vector<Vec3<float>> start = survey(water);
    water.advance(0.0);
    CHECK(largest_gap(survey(water), start) < 1e-5f);
    std::vector<Vec3<float>> before = start;
    float step = 0.0f;
    for (int i = 0; i < 16; ++i) {
      water.advance(1.0 / 16);
      const std::vector<Vec3<float>> now = survey(water);
      step = worse_of(step, largest_gap(std::exchange(before, now), now));
    }
    CHECK(step < 0.3f * largest_gap(before, start));
    CHECK(largest_gap(before, survey(water_of(scene))) < 1e-4f);
  };
  scene.whirlpools[0] = {{166, 146}, 16.0f, 7.0f};
  REQUIRE(water.change_whirlpool(0, scene.whirlpools[0]));
  settle();
  scene.whirlpools[0].clockwise = true;
  REQUIRE(water.change_whirlpool(0, scene.whirlpools[0]));
  settle();
  CHECK(water.add_whirlpool(scene.whirlpools.emplace_back(WaterScene::Whirlpool{{100, 0}})).value ==
        1);
  settle();
  scene.rivers[0] = {{{12, 1, 4}, {42, 0, 34}}, {10, 12}, 5.0f};
  REQUIRE(water.change_river(0, scene.rivers[0]));
  settle();
  scene.rivers.push_back({{{50, 0.5f, 0}, {80, 0, 0}}});
  CHECK(water.add_river(scene.rivers[1]).value == 1);
  settle();
  scene.rivers.erase(scene.rivers.begin());
  scene.whirlpools.pop_back();
  REQUIRE((water.remove_river(0) && water.remove_whirlpool(1)));
  settle();
  CHECK((!water.river(0) && water.river(1)->points[1].x == 80.0f &&
         water.whirlpool(0)->speed == 7.0f));
  CHECK(water.remove_river(0).error == "there is no river with the id 0");
}

TEST_CASE("a river that comes to a lake and goes again leaves no trace in the tiles") {
  WaterScene scene = valley();
  Water water = water_of(scene);
  const std::vector<float> before = water.texels().channels;
  const Result<int> id = water.add_river({{{200, 1.5f, -300}, {190, 1, 0}}}, 0.0f);
  water.advance(0.0);
  CHECK(water.sample({195, -150}).depth > 1.0f);
  REQUIRE(water.remove_river(id.value, 0.0f));
  water.advance(0.0);
  CHECK(water.texels().channels == before);
}

TEST_CASE("a shift moves all of the water, and what is added after it") {
  Water still = water_of(coast());
  REQUIRE(still.add_ripple({{150, 129}, 8.0f, 0.2f}));
  still.advance(0.5);
  Water moved = still;
  const Vec3<float> offset(-1000.25f, 30.0f, 512.0f);
  moved.shift(offset);
  CHECK(largest_gap(survey(moved, offset), survey(still)) < 2e-3f);
  CHECK(moved.whirlpool(0)->center == Vec2<float>(-830.25f, 662.0f));
  REQUIRE((still.add_whirlpool({{100, 0}}) && moved.add_whirlpool({{-900.25f, 512}})));
  REQUIRE(
      (still.add_ripple({{60, 0}, 8.0f, 0.2f}) && moved.add_ripple({{-940.25f, 512}, 8.0f, 0.2f})));
  for (Water* water : {&still, &moved}) water->advance(0.7);
  CHECK(largest_gap(survey(moved, offset), survey(still)) < 2e-3f);
  CHECK_NEAR(moved.raycast({-700, 40, 0}, {0, -1, 0}).value_or(0.0f), 10.0, 0.3);
}

TEST_CASE("a restored water goes on as the first does, to the bit") {
  Water host = water_of(valley());
  host.advance(604800.0);
  WaterScene::River wider = *host.river(1);
  wider.widths = {7};
  REQUIRE((host.change_river(1, wider, 0.5f) && host.add_whirlpool({{180, 0}}) &&
           host.add_ripple({{20, 0}})));
  host.shift({3, 0, 0});
  host.advance(0.25);
  Water guest = water_of(valley());
  REQUIRE(guest.restore(host.save()));
  for (int i = 0; i < 3; ++i) {
    CHECK(survey(guest) == survey(host));
    for (Water* water : {&host, &guest}) water->advance(0.2);
  }
  CHECK(guest.add_whirlpool({}).value == 1);

  const std::string whole = host.save();
  CHECK(water_of(coast()).restore(whole).error ==
        "cannot restore the water: it was saved from another scene");
  for (std::size_t i = 0; i < whole.size(); i += 7) {
    std::string flipped = whole;
    flipped[i] = static_cast<char>(flipped[i] ^ 0x40);
    CHECK((!host.restore(flipped) && !host.restore(whole.substr(0, i))));
  }
  CHECK(host.save() == whole);
}

TEST_CASE("a bad scene or change names its key, and changes nothing") {
  const auto error_of = [](const auto& spoil) {
    WaterScene scene = coast();
    spoil(scene);
    return Water::of(scene).error;
  };
  using Scene = WaterScene;
  CHECK(error_of([](Scene& scene) { scene.rivers[0].points[1].y = NAN; }) ==
        "rivers[0].points[1]: it is not a finite number");
  CHECK(error_of([](Scene& scene) { scene.rivers[0].points.resize(1); }) ==
        "rivers[0].points: it needs at least 2, and has 1");
  CHECK(error_of([](Scene& scene) { scene.rivers[0].widths[2] = 0; }) ==
        "rivers[0].widths[2]: 0 is outside the range 0.5 to 500");
  CHECK(error_of([](Scene& scene) { scene.whirlpools.resize(257); }) ==
        "whirlpools: it has 257, and the limit is 256");
  CHECK(error_of([](Scene& scene) {
          scene.ground = {{1, 2, 3}, 2};
        }) == "ground.heights: its last row is not full");
  CHECK(error_of([](Scene& scene) {
          scene.rivers = {{{{0, 0, 0}, {40000, 0, 0}}, {400}}};
        }).starts_with("rivers[0]: the shores and rivers need more"));
  CHECK(error_of([](Scene& scene) {
          scene.lakes = {{{{-9e4f, 0}, {9e4f, 0}, {0, 9e4f}}}};
        }).starts_with("lakes: they are too large"));

  Water water = water_of(coast());
  const std::string before = water.save();
  CHECK(water.add_whirlpool({{0, 0}, INFINITY}).error ==
        "whirlpool.radius: it is not a finite number");
  CHECK((!water.add_river({}) && !water.change_whirlpool(0, {}, NAN) &&
         !water.add_ripple({{NAN, 0}})));
  CHECK(!water.add_wake({0, 0}, {NAN, 0}, 0.1));
  water.advance(NAN);
  water.shift(Vec3<float>(1e30f));
  CHECK(water.save() == before);
}

TEST_CASE("memory follows the water, and not the square around it") {
  WaterScene scene;
  scene.rivers = {{{{0, 9, 0}, {200, 0, 200}}}, {{{9000, 9, 9000}, {9200, 0, 9200}}}};
  const Water water = water_of(scene);
  CHECK((water.sample({100, 100}).depth > 1.9f && water.sample({9100, 9100}).depth > 1.9f));
  CHECK(water.texels().channels.size() * sizeof(float) < 3000000);
}

TEST_SUITE_END();

}  // namespace whorl::test
