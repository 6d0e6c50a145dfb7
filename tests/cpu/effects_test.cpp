// Properties of single effects.
#include "cpu/helpers.hpp"
#include "whorl/bake/patterns.hpp"
#include "whorl/raster/mesh.hpp"

namespace whorl::test {
namespace {

/// The red of a flow that shows `color` alone, under a map of one value.
double flow_at(const FlowParams& p, Texture color, float red_byte, float green_byte,
               Vec2<double> uv, double t) {
  const TextureData map = flat_texture(red_byte / 255.0f, green_byte / 255.0f);
  return flow(p, flow_frame(p, t), color, map, map, map, map, Canvas(), uv).x;
}

FlowParams refined_flow() {
  FlowParams p;
  p.ripple = p.foam = p.clarity = 0.0f;
  p.level = 2.0f;
  return p;
}

}  // namespace

TEST_CASE_TEMPLATE("a mipmapped whirlpool has no blurred line along the cut", T, float, Lanes) {
  // With an even repeat and a flat mask, opposite points show the same texels at the same level.
  const TextureData color = data_texture(random_image(256, 256), Filter::mipmapped);
  const TextureData motion = flat_texture(0.0f);
  WhirlpoolParams p = whirlpool_classic();
  p.repeat = 2;
  const auto at = [&](float x, float y) {
    return first_lane(whirlpool(p, WhirlpoolFrame(), color, motion, color, canvas_of({256, 256}),
                                Vec2<T>(0.5f + x, 0.5f + y))
                          .x);
  };
  for (const float y : {-0.5f / 256, 0.5f / 256}) CHECK_NEAR(at(-0.25f, y), at(0.25f, -y), 1e-3);
  CHECK(std::abs(at(-0.25f, 0.5f / 256) - at(-0.25f, -0.5f / 256)) > 0.01);
}

TEST_CASE("each whirlpool preset flows into its drain") {
  // This texture shows its own u, so a value that is seen again later marks the same water.
  const TextureData ruler =
      data_texture(painted(64, 1, [](int x, int) { return Vec4<float>(x, 0, 0, 0) / 64.0f; }));
  for (const WhirlpoolParams& preset :
       {whirlpool_water(), whirlpool_maelstrom(), whirlpool_portal()}) {
    WhirlpoolParams p = whirlpool_classic();
    p.speed = preset.speed;
    p.swirliness = 0.4f;
    const auto mark = [&](double radius, double t) {
      return whirlpool(p, whirlpool_frame(p, t), ruler, ruler, ruler, Canvas(),
                       Vec2<double>(0.5 + radius, 0.5))
          .x;
    };
    CHECK(std::abs(mark(0.29, 0.1) - mark(0.3, 0.0)) < std::abs(mark(0.31, 0.1) - mark(0.3, 0.0)));
  }
}

TEST_CASE("a game's own rings appear at birth, where they were put, and then go") {
  const RingWaveParams p = ring_wave_classic();
  const auto alpha = [&](float age) {
    RingWaveFrame frame;
    frame.set.rings[frame.set.count++] = ring_instance(p.shape, {0.2f, 0.7f}, age);
    return ring_wave(p, frame, Canvas(), Vec2<float>(0.2f + frame.set.rings[0].radius, 0.7f)).w;
  };
  CHECK(alpha(-0.1f) == 0.0f);
  CHECK(alpha(0.5f) > 0.8f);
  CHECK(alpha(p.shape.duration) == 0.0f);

  RingShape once = p.shape;
  once.playback = Playback::once;
  CHECK(ring_set(once, 1.0).rings[0].thickness > 0.0f);
  CHECK(ring_set(once, 3.0).rings[0].thickness == 0.0f);
}

TEST_CASE("a ring's normal leans away from its crest") {
  RingSet set;
  set.rings[set.count++] = {{0.5f, 0.5f}, 0.0f, 0.25f, 0.1f};
  CHECK(ring_normal(set, Canvas(), Vec2<float>(0.8f, 0.5f), 1.0f).x > 0.5f);
  CHECK(ring_normal(set, Canvas(), Vec2<float>(0.7f, 0.5f), 1.0f).x < -0.5f);
  CHECK(ring_normal(set, Canvas(), Vec2<float>(0.5f, 0.5f), 1.0f) == Vec3<float>(0, 0, 1));
}

TEST_CASE("a dot flows right for red and down for green, and stays for grey") {
  const TextureData dot_image =
      data_texture(painted(9, 9, [](int x, int y) { return Vec4<float>(x == 4 && y == 4); }));
  const FlowParams p = flow_classic();
  const double t = 0.5 * p.cycle;
  const double moved = 0.5 + 0.5 * p.speed;
  CHECK_NEAR(flow_at(p, dot_image, 255, 128, {moved, 0.5}, t), 1.0, 1e-5);
  CHECK_NEAR(flow_at(p, dot_image, 128, 255, {0.5, moved}, t), 1.0, 1e-5);
  CHECK(flow_at(p, dot_image, 127, 128, {0.47, 0.52}, t) ==
        flow_at(p, dot_image, 127, 128, {0.47, 0.52}, 0.0));
}

TEST_CASE("a flow never jumps, and with the additions it does not pulse") {
  const TextureData color = data_texture(bake_waves({64}));
  const auto contrast_swing = [&](const FlowParams& p) {
    double least = 1e9;
    double most = 0.0;
    for (int step = 0; step < 8; ++step) {
      Random random;
      double squares = 0.0;
      for (int i = 0; i < 4000; ++i)
        squares +=
            square(flow_at(p, color, 255, 128, random.point(0, 1), step / 8.0 * p.cycle) - 0.5);
      least = std::min(least, squares);
      most = worse_of(most, squares);
    }
    return std::sqrt(most / least);
  };
  CHECK(contrast_swing(flow_classic()) > 1.3);
  CHECK(contrast_swing(refined_flow()) < 1.06);

  const FlowParams p = refined_flow();
  const auto at = [&](double t) { return flow_at(p, color, 255, 60, {0.3, 0.6}, t); };
  double largest_step = 0.0;
  for (int i = -12000; i < 12000; ++i)
    largest_step = worse_of(largest_step, std::abs(at(i * 1e-4) - at((i + 1) * 1e-4)));
  CHECK((largest_step > 0.0 && largest_step < 0.005));
}

TEST_CASE("a swoosh's ends sit on its origin and its moving target") {
  SwooshStage stage;
  stage.target_space = SwooshTarget::both;
  for (const Mesh& ribbon : {arc_ribbon(), helix_ribbon(), bundle_ribbon()}) {
    for (int i = 0; i < 8; ++i) {
      const SwooshFrame frame = swoosh_stage_frame(stage, canvas_of({300, 200}), 0.37 * i);
      const SwooshInstance one = swoosh_instance(stage, frame, i);
      const MeshVertex& last = ribbon.vertices.back();
      CHECK(
          length(swoosh_world_position(one, ribbon.vertices[0].position, ribbon.vertices[0].uv.x) -
                 stage.origin) < 1e-6f);
      CHECK(length(swoosh_world_position(one, last.position, last.uv.x) - one.target) < 1e-6f);
      const Vec4<float> clip = swoosh_vertex(one, frame.camera, last.position, last.uv.x);
      const Vec2<float> on_screen = Vec2<float>(clip.x, -clip.y) / clip.w * 0.5f + 0.5f;
      CHECK((i % 2 == 1 ? length(on_screen - stage.screen_target)
                        : length(one.target - frame.world_target)) < 1e-6f);
    }
  }
}

TEST_CASE("a swoosh arrives when it said it would") {
  // This texture shows how far along it a point is, so its head is where it reaches 1.
  const TextureData ruler =
      data_texture(painted(1000, 1, [](int x, int) { return Vec4<float>(x, 0, 0, 0) / 999.0f; }),
                   Filter::bilinear, WrapMode::clamp);
  SwooshParams p = swoosh_classic();
  p.tint = Rgb(1.0f);
  p.fade = 0.0f;
  const auto at_target = [&](double seconds) {
    return swoosh(p, ruler, ruler,
                  Vec4<double>(0.9999, 0.5,
                               swoosh_ramp(604800.0 + seconds, 604800.0, p.stage.duration), 0))
        .x;
  };
  CHECK(at_target(swoosh_arrival(p) - 0.01) == 1.0);
  CHECK(at_target(swoosh_arrival(p) + 0.01) < 0.995);
}

TEST_CASE("particles are the same played forward or backward, and reach the target on time") {
  const SwooshParticlesParams p;
  const Mesh quads = particle_quads(arc_ribbon());
  const auto corner = [&](std::size_t index, float ramp) {
    const SwooshInstance one{Mat3<float>(1.0f), {0, 0, 0}, {1, 0, 0}, {0, 0}, 0.0f, ramp};
    const MeshVertex& v = quads.vertices[index];
    return swoosh_particle_vertex(p, one, Camera(), v.position, v.uv, v.extra).position;
  };
  std::vector<Vec4<float>> forward;
  for (int step = 0; step <= 20; ++step)
    forward.push_back(corner(200, static_cast<float>(step) / 20));
  for (int step = 20; step >= 0; --step)
    CHECK(corner(200, static_cast<float>(step) / 20) == forward[static_cast<std::size_t>(step)]);
  CHECK(forward[0] != forward[6]);

  const std::size_t last = quads.vertices.size() - 1;
  const float arrival = swoosh_particles_arrival(p) / p.stage.duration;
  CHECK(corner(last, arrival - 0.02f) == corner(last - 1, arrival - 0.02f));
  CHECK(corner(last, arrival + 0.02f) != corner(last - 1, arrival + 0.02f));
  CHECK(corner(last, 1.0f) == corner(last - 1, 1.0f));
}

TEST_CASE("a squished swoosh lies just behind the near plane in each depth convention") {
  for (const auto& [convention, at_near, at_far] : {std::tuple(DepthConvention::opengl, -1.0, 1.0),
                                                    {DepthConvention::zero_to_one, 0.0, 1.0},
                                                    {DepthConvention::reversed, 1.0, 0.0}}) {
    const Camera camera = look_at_camera({0, 0, 0}, {0, 0, -1}, {1, 1}, {0.5f, 50.0f}, convention);
    const auto depth = [&](float squish, double away) {
      const Vec4<double> clip =
          swoosh_project({.squish = squish}, camera, Vec3<double>(0, 0, -away));
      return clip.z / clip.w;
    };
    CHECK_NEAR(depth(0, 0.5), at_near, 1e-6);
    CHECK_NEAR(depth(0, 50), at_far, 1e-6);
    CHECK_NEAR(depth(1, 50), std::lerp(at_near, at_far, 0.01), 1e-6);
  }
}

TEST_CASE("a toon whirlpool is matt, has flat colours, and has as many arms as it is given") {
  const TextureData black = flat_texture(0.0f);
  const TextureData surface = flat_texture(0.5f, 0.5f, 0.45f);
  WhirlpoolParams params = whirlpool_toon();
  params.arms = 5;
  int edges = 0;
  int greys = 0;
  bool was_white = false;
  for (int i = 0; i <= 1000; ++i) {
    const Vec2<double> uv = from_polar(Vec2<double>(0.2, two_pi * i / 1000), Vec2<double>(0.5));
    const Material<double> here =
        whirlpool_material<double>(params, {}, black, black, surface, {uv, {}, {}});
    REQUIRE(here.roughness > 0.999);
    const bool is_white = here.albedo.x > 0.5;
    edges += i > 0 && is_white != was_white ? 1 : 0;
    greys += here.albedo.x > 0.05 && here.albedo.x < 0.9 ? 1 : 0;
    was_white = is_white;
  }
  CHECK(edges == 10);
  CHECK(greys < 20);
}

TEST_CASE("the sky has no seam, and no pinch at the zenith") {
  const TextureData clouds = data_texture(bake_clouds({64}));
  const auto largest_step = [&](double from_zenith) {
    double largest = 0.0;
    for (int i = 0; i < 720; ++i) {
      const Vec3<double> a = disc_to_hemisphere(
          from_polar(Vec2<double>(from_zenith, two_pi * i / 720), Vec2<double>(0)));
      const auto sky = [&](Vec3<double> d) {
        return sky_color(SkyDomeParams(), SkyDomeFrame(), clouds, normalize(d), 0.0f);
      };
      largest = worse_of(
          largest, length(sky(a + Vec3<double>(0, 0, 1e-5)) - sky(a - Vec3<double>(0, 0, 1e-5))));
    }
    return largest;
  };
  CHECK(largest_step(0.0) < 0.005);
  CHECK(largest_step(1e-5) < 0.005);
  CHECK(largest_step(0.3) < 0.005);
}

TEST_CASE("a crater's slope is that of its height, away from the crest") {
  const CratersParams p;
  for (const double x : {0.1, 0.3, 0.5, 0.75, 0.9}) {
    CHECK_NEAR(crater_profile(p, x).y,
               (crater_profile(p, x + 1e-6).x - crater_profile(p, x - 1e-6).x) / 2e-6, 1e-5);
  }
  CHECK(crater_profile(p, 1.0) == Vec2<double>(0));
}

}  // namespace whorl::test
