// Rings and swooshes as a game spawns them.
#include <glm/gtc/matrix_transform.hpp>

#include "cpu/helpers.hpp"
#include "whorl/events/ring_pool.hpp"
#include "whorl/events/swoosh_pool.hpp"
#include "whorl/raster/ribbon.hpp"

namespace whorl::test {
namespace {

const glm::vec3 world_up(0.0f, 1.0f, 0.0f);
const Vec2<float> screen_size(1600.0f, 900.0f);

Camera game_camera(glm::vec3 eye = {0.0f, 2.0f, 0.0f}) {
  return camera_of(glm::lookAt(eye, eye + glm::vec3(0.0f, 0.0f, -1.0f), world_up),
                   glm::perspective(1.0f, 16.0f / 9.0f, 0.1f, 100.0f), DepthConvention::opengl);
}

/// In pixels from the top left.
Vec2<float> on_screen(const Vec4<float>& clip) {
  return (Vec2<float>(clip.x, -clip.y) / clip.w * 0.5f + 0.5f) * screen_size;
}

/// Where the swoosh's spine is drawn, at the share `u` along it and `v` across.
Vec2<float> spine_at(const SwooshInstance& one, const Camera& camera, float u, float v) {
  static const Mesh spine = ribbon_spine(arc_ribbon());
  const auto vertex = std::ranges::find(spine.vertices, Vec2<float>(u, v), &MeshVertex::uv);
  REQUIRE(vertex != spine.vertices.end());
  return on_screen(swoosh_spine_vertex(one, camera, canvas_of(screen_size), vertex->position,
                                       vertex->uv, vertex->extra)
                       .position);
}

float width_of(const SwooshInstance& one, const Camera& camera, float u) {
  return length(spine_at(one, camera, u, 0.0f) - spine_at(one, camera, u, 1.0f));
}

}  // namespace

TEST_CASE("a camera is read from an engine's matrices") {
  const glm::vec3 eye(3.0f, 2.0f, -5.0f);
  const glm::mat4 view = glm::lookAt(eye, glm::vec3(1.0f, 0.0f, 1.0f), world_up);
  const glm::mat4 projection = glm::perspective(1.0f, 16.0f / 9.0f, 0.1f, 100.0f);
  const Camera camera = camera_of(view, projection, DepthConvention::opengl);
  CHECK(length(camera.eye - eye) < 1e-5f);
  const Vec3<float> world = screen_to_world(camera, Vec2<float>(0.75f, 0.1f), 7.0f);
  CHECK(length(on_screen(projection * view * glm::vec4(world, 1.0f)) - Vec2<float>(1200, 90)) <
        0.01f);
  CHECK(length(on_screen(camera.view_projection * glm::vec4(world, 1.0f)) - Vec2<float>(1200, 90)) <
        0.01f);
  CHECK_NEAR(pixel_width_at(camera, canvas_of(screen_size), world), 14.0 * std::tan(0.5) / 900,
             1e-6);
}

TEST_CASE("a ring keeps its pattern when an older one dies") {
  const TextureData noise = data_texture(random_image(16, 16), Filter::mipmapped);
  const RingParams params;
  RingPool<4> pool;
  pool.spawn(604800.0, {0.0f, 0.0f, 0.0f});
  pool.spawn(604801.5, {5.0f, 0.0f, 0.0f});
  const auto before = pool.live(params, 604802.0 - 1e-6);
  const auto after = pool.live(params, 604802.0 + 1e-6);
  REQUIRE(before.count == 2);
  REQUIRE(after.count == 1);
  CHECK(after.items[0].position.x == 5.0f);
  CHECK(before.items[0].event.phase != before.items[1].event.phase);
  float brightest = 0.0f;
  for (int i = 0; i < 60; ++i) {
    const Vec2<float> polar(after.items[0].event.ring.radius, 0.1f * static_cast<float>(i));
    const UvPoint<float> point{from_polar(polar, Vec2<float>(0.5f)), {}, {}};
    const float light = ring_material(params, after.items[0].event, noise, point).emission.x;
    CHECK_NEAR(light, ring_material(params, before.items[1].event, noise, point).emission.x, 1e-3);
    brightest = std::max(brightest, light);
  }
  CHECK(brightest > 1.0f);
}

TEST_CASE("a full pool drops its oldest ring, and a quad holds all of a ring's light") {
  const RingWaveParams params;
  RingPool<2> pool;
  for (const float x : {1.0f, 2.0f, 3.0f})
    pool.spawn(0.1 * x, {x, 0.0f, -9.0f}, 2.0f, {0.0f, 0.0f, 3.0f});
  const auto rings = pool.live(params, 1.0);
  REQUIRE(rings.count == 2);
  CHECK(rings.items[0].position.x + rings.items[1].position.x == 5.0f);
  CHECK(pool.live(params, 0.25).count == 1);
  for (const RingDecal& decal : rings) {
    CHECK(decal.along_u == Vec3<float>(2, 0, 0));
    CHECK(decal.along_v == Vec3<float>(0, -2, 0));
    const auto light_at = [&](float x) {
      const Vec4<float> data =
          ring_decal_vertex(decal, game_camera(), Canvas(), Vec2<float>(x, 0.0f)).data;
      return ring_wave_material(params, decal.event, UvPoint<float>{Vec2<float>(data), {}, {}})
          .alpha;
    };
    CHECK(light_at(1.0f) == 0.0f);
    CHECK(light_at(0.85f) > 0.0f);
  }
}

TEST_CASE("each swoosh arrives once, on time, and keeps its way") {
  // The head is on the target when the scroll has come 1.25 of its 2.25, of 2 seconds.
  const SwooshParams params;
  SwooshPool<2> pool;
  std::vector<int> arrived;
  const auto update = [&](double seconds) {
    return pool.update(params, game_camera(), seconds, [&](int tag) { arrived.push_back(tag); });
  };
  CHECK(pool.spawn(10.0, {0, 0, -5}, {3, 0, -5}, 7));
  CHECK(pool.spawn_to_screen(11.0, {0, 0, -5}, {0.9f, 0.1f}, 8));
  CHECK_FALSE(pool.spawn(11.0, {0, 0, -5}, {3, 0, -5}, 9));
  pool.retarget(7, {4, 0, -5});
  pool.retarget(8, {9, 0, -5});
  const auto both = update(11.11);
  CHECK(both.items[0].target.x == 4.0f);
  CHECK(arrived.empty());
  CHECK(update(11.112).count == 2);
  CHECK(arrived == std::vector{7});

  const auto alone = update(12.05);
  REQUIRE(alone.count == 1);
  CHECK(alone.items[0].divergence == both.items[1].divergence);
  CHECK(alone.items[0].seed == both.items[1].seed);
  pool.retarget_on_screen(8, {0.5f, 0.5f});
  CHECK(length(spine_at(update(12.06).items[0], game_camera(), 1.0f, 0.0f) - screen_size * 0.5f) <
        50.0f);
  CHECK(update(99.0).count == 0);
  CHECK(update(100.0).count == 0);
  CHECK(arrived == std::vector{7, 8});
}

TEST_CASE("a swoosh to the screen is as wide from any distance, and ends on its place") {
  const Camera camera = game_camera();
  for (const Vec3<float>& origin :
       {Vec3<float>(-0.3f, 1.8f, -0.6f), Vec3<float>(-1, 0, -5), Vec3<float>(-9, 0, -38),
        Vec3<float>(-300, 0, -900), Vec3<float>(-2, 0, 6)}) {
    const SwooshInstance one = aim_swoosh_at_screen(camera, origin, {0.9f, 0.1f}, 0.1f, 3);
    for (const float u : {0.0f, 0.25f, 0.5f, 1.0f}) CHECK_NEAR(width_of(one, camera, u), 90.0, 1.0);
    const auto middle = [&](float u) {
      return 0.5f * (spine_at(one, camera, u, 0.0f) + spine_at(one, camera, u, 1.0f));
    };
    CHECK(length(middle(1.0f) - Vec2<float>(1440, 90)) < 0.1f);
    if (origin.z < 0.0f)
      CHECK(length(middle(0.0f) - on_screen(camera.view_projection * glm::vec4(origin, 1.0f))) <
            0.1f);
    if (origin.z > 0.0f) CHECK(middle(0.0f).y > 900.0f);
    const Vec4<float> clip = swoosh_vertex(one, camera, Vec3<float>(0.0f), 0.5f);
    CHECK((clip.z > -clip.w && clip.z < -0.97f * clip.w));
  }
}

TEST_CASE("a swoosh to the screen lies past any near plane, and comes from below if it is behind") {
  for (const DepthConvention depth :
       {DepthConvention::opengl, DepthConvention::zero_to_one, DepthConvention::reversed}) {
    const Camera camera = look_at_camera({0, 2, 0}, {0, 2, -1}, {0.8f, 0.45f}, {10, 2000}, depth);
    for (const float z : {-3.0f, 0.0f, 6.0f}) {
      const SwooshInstance one = aim_swoosh_at_screen(camera, {0, 2, z}, {0.9f, 0.1f}, 0.1f, 0);
      CHECK((one.origin.z < -10.0f && one.target.z < -10.0f));
      if (z > 0.0f) CHECK(spine_at(one, camera, 0.0f, 0.0f).y > 900.0f);
    }
  }
}

TEST_CASE("swooshes in the world stay apart from the side") {
  std::vector<float> heights;
  for (int seed = 0; seed < 4; ++seed) {
    const SwooshInstance one = aim_swoosh({-3, 1, -10}, {3, 1, -10}, world_up, 0.5f, seed);
    heights.push_back(swoosh_world_position(one, Vec3<float>(0.0f, 0.6f, 0.0f), 0.5f).y);
  }
  std::ranges::sort(heights);
  for (std::size_t i = 1; i < heights.size(); ++i) CHECK(heights[i] - heights[i - 1] > 0.15f);
}

TEST_CASE("a cleared pool takes a clock that starts again, and an arrival may take its own place") {
  RingPool<2> rings;
  SwooshPool<1> swooshes;
  for (const double start : {500.0, 0.0}) {
    rings.clear();
    swooshes.clear();
    for (const double delay : {0.0, 0.1}) rings.spawn(start + delay, {0, 0, 0});
    CHECK(rings.live(RingParams(), start + 0.2).count == 2);
    CHECK(swooshes.spawn(start, {0, 0, 0}, {1, 0, 0}));
  }
  const auto again = [&](int) { CHECK(swooshes.spawn(100.0, {0, 0, 0}, {1, 0, 0})); };
  CHECK(swooshes.update(SwooshParams(), game_camera(), 100.0, again).count == 1);
}

TEST_CASE("a swoosh in the world is never edge-on to a level camera") {
  const Camera camera = game_camera();
  const float expected = 0.5f / (2.0f * 10.0f * std::tan(0.5f)) * 900.0f;
  for (int seed = 0; seed < 8; ++seed) {
    const SwooshInstance one = aim_swoosh({-3, 1, -10}, {3, 1, -10}, world_up, 0.5f, seed);
    for (const float u : {0.25f, 0.5f, 0.75f})
      CHECK_NEAR(width_of(one, camera, u) / expected, 1.0, 0.2);
  }
}

TEST_CASE("facing axes do not jump, whichever way the heading passes up or down") {
  for (const Vec3<float>& up : {world_up, Vec3<float>(0, 0, 1), Vec3<float>(0, 0, -1)}) {
    const Vec3<float> level = cross(up, Vec3<float>(1, 0, 0));
    for (int way = 0; way < 24; ++way) {
      const Vec3<float> aside = rotate_about_axis(level, up, 0.26f * static_cast<float>(way));
      float largest = 0.0f;
      const auto axes = [&](int i) {
        return facing_axes(
            up * (way % 2 == 0 ? 1.0f : -1.0f) + aside * (0.001f * static_cast<float>(i)), up);
      };
      for (int i = -300; i < 300; ++i)
        largest = worse_of(largest, length(axes(i + 1)[0] - axes(i)[0]));
      CHECK(largest < 0.2f);
      CHECK_NEAR(length(axes(0)[0]), 1.0, 1e-5);
      CHECK_NEAR(dot(axes(0)[0], up), 0.0, 1e-5);
      CHECK(length(axes(300)[0] - normalize(cross(up, aside))) < 1e-5f);
    }
  }
}

TEST_CASE("a ribbon's spine is its middle line, with that line's slope") {
  for (const MeshVertex& vertex : ribbon_spine(arc_ribbon(0.5, 0.6, 48)).vertices) {
    CHECK(length(vertex.position - Vec3<float>(0, 0.6 * std::sin(pi * vertex.uv.x), 0)) < 1e-6f);
    CHECK(length(vertex.extra - Vec3<float>(0, 0.6 * pi * std::cos(pi * vertex.uv.x), 0)) < 0.005f);
  }
  CHECK(ribbon_spine(helix_ribbon()).indices.size() ==
        2 * ribbon_spine(arc_ribbon(1, 1, 128)).indices.size());
  CHECK(ribbon_spine(Mesh()).vertices.empty());
}

TEST_CASE("a camera may look straight down, straight up or nowhere") {
  const Vec3<float> eye(1.0f, 5.0f, 2.0f);
  for (const float rise : {-5.0f, 5.0f, 0.0f}) {
    const Camera camera =
        look_at_camera(eye, eye + Vec3<float>(0.0f, rise, 0.0f), Vec2<float>(1.0f), {0.1f, 100.0f},
                       DepthConvention::opengl);
    CHECK(camera.right == Vec3<float>(1.0f, 0.0f, 0.0f));
    CHECK(length(cross(camera.up, camera.right) - camera.forward) < 1e-6f);
    const Vec4<float> clip =
        camera.view_projection * Vec4<float>(eye + 2.0f * camera.forward + camera.right, 1.0f);
    CHECK(length(Vec2<float>(clip) / clip.w - Vec2<float>(0.5f, 0.0f)) < 1e-5f);
  }
}

TEST_CASE("an event with NaN or infinity in it takes no slot") {
  const Vec3<float> origin(0.0f, 1.0f, -5.0f);
  const Vec3<float> target(1.0f, 1.0f, -5.0f);
  for (const float bad : {NAN, INFINITY, -INFINITY}) {
    SwooshPool<1> swooshes;
    CHECK(!swooshes.spawn(bad, origin, target));
    CHECK(!swooshes.spawn(0.0, origin, Vec3<float>(bad)));
    CHECK(!swooshes.spawn_to_screen(0.0, origin, Vec2<float>(bad)));
    CHECK(swooshes.spawn(0.0, origin, target, 7));
    swooshes.retarget(7, Vec3<float>(bad));
    int arrivals = 0;
    const auto at = [&](double seconds) {
      return swooshes.update(SwooshParams(), game_camera(), seconds, [&](int) { ++arrivals; });
    };
    CHECK(at(bad).count == 0);
    CHECK((at(0.1).count == 1 && arrivals == 0));
    CHECK(std::isfinite(width_of(*at(0.1).begin(), game_camera(), 0.5f)));

    RingPool<1> rings;
    rings.spawn(0.0, origin);
    rings.spawn(bad, origin);
    rings.spawn(0.05, Vec3<float>(bad));
    CHECK(rings.live(SplashParams(), 0.1).count == 1);
    CHECK(rings.live(SplashParams(), bad).count == 0);
  }
}

}  // namespace whorl::test
