// What an engine relies on in a material, and in the lights.
#include "cpu/helpers.hpp"
#include "whorl/bake/cone_map.hpp"

namespace whorl::test {
namespace {

UvPoint<double> uv_point(double u, double v, double pixel = 0.0) {
  return {{u, v}, {pixel, 0.0}, {0.0, pixel}};
}

SpherePoint<double> sphere_point(Vec3<double> p, double pixel = 0.0) {
  const Vec3<double> across = normalize(cross(p, Vec3<double>(0.3, 0.5, 0.8)));
  return {p, across * pixel, cross(normalize(p), across) * pixel};
}

}  // namespace

TEST_CASE("a whirlpool is a funnel that meets level water, and its normal is its height's") {
  const TextureData calm = flat_texture(0.5f, 0.5f);
  WhirlpoolParams params;
  params.arms = 0;
  const auto at = [&](double u, double v) {
    return whirlpool_material(params, WhirlpoolFrame(), calm, calm, calm, uv_point(u, v));
  };
  CHECK(at(0.5, 0.5).height < -0.1);
  CHECK_NEAR(at(0.999, 0.5).height, 0.0, 1e-5);
  CHECK(at(1.0, 0.5).normal == Vec3<double>(0, 0, 1));
  CHECK(at(1.0, 0.5).alpha == 0.0);
  Random random;
  for (int i = 0; i < 50; ++i) {
    const Vec2<double> p = random.point(0.05, 0.95);
    const Vec3<double> normal = at(p.x, p.y).normal;
    CHECK_NEAR(-normal.x / normal.z,
               (at(p.x + 1e-6, p.y).height - at(p.x - 1e-6, p.y).height) / 2e-6, 1e-5);
    CHECK_NEAR(-normal.y / normal.z,
               (at(p.x, p.y + 1e-6).height - at(p.x, p.y - 1e-6).height) / 2e-6, 1e-5);
  }
}

TEST_CASE("a crater is as deep as its parameters say, on a sphere of any radius") {
  const TextureData grey = flat_texture(0.5f, 0.5f, 0.5f);
  const TextureData cones =
      data_texture(bake_cone_map({{{0.0f, 0.0f, 1.0f}, 0.2f, 1.0f}}, 16), Filter::nearest);
  CratersParams params;
  params.layers = 1;
  const auto at = [&](double angle, double radius = 1.0) {
    const Vec3<double> p(std::sin(angle), 0.0, std::cos(angle));
    return craters_material(params, grey, cones, grey, sphere_point(p * radius));
  };
  CHECK_NEAR(at(0.0).height, 0.2 * (params.rim_height - params.depth), 1e-5);
  // A cone's radius is a chord.
  CHECK_NEAR(at(2.0 * std::asin(0.1 * params.rim_radius)).height, 0.2 * params.rim_height, 1e-4);
  CHECK(at(0.21).height == 0.0);
  CHECK_NEAR(at(0.09, 6371.0).height, at(0.09).height, 1e-9);
  const double lean = std::atan2(at(0.09).normal.x, at(0.09).normal.z) - 0.09;
  CHECK_NEAR(-std::tan(lean), (at(0.0901).height - at(0.0899).height) / 0.0002, 0.02);
}

TEST_CASE("a river repeats with every unit of uv, far along its mesh") {
  const TextureData noise = data_texture(random_image(16, 16), Filter::mipmapped);
  const FlowParams params;
  const auto at = [&](double u, double v) {
    return flow_material(params, flow_frame(params, 0.3), noise, noise, noise,
                         uv_point(u, v, 0.01));
  };
  Random random;
  for (int i = 0; i < 30; ++i) {
    const Vec2<double> p = random.point(0, 1);
    for (const double shift : {1.0, -3.0, 500.0}) {
      CHECK(length(at(p.x + shift, p.y).albedo - at(p.x, p.y).albedo) < 1e-6);
      CHECK(length(at(p.x + shift, p.y).normal - at(p.x, p.y).normal) < 1e-6);
    }
    CHECK(length(at(p.x + 0.5, p.y).albedo - at(p.x, p.y).albedo) > 1e-3);
  }
}

TEST_CASE("a wake whitens and roughens a river, unless the look has no foam") {
  const TextureData water = flat_texture(0.1f, 0.1f);
  const TextureData still = flat_texture(0.5f, 0.5f);
  const TextureData noise = data_texture(random_image(16, 16), Filter::mipmapped);
  FlowParams params;
  const auto at = [&](Vec2<double> p, double wake) {
    return flow_material_with_wake(params, FlowFrame(), water, still, noise, uv_point(p.x, p.y),
                                   wake);
  };
  Random random;
  for (int i = 0; i < 30; ++i) {
    const Vec2<double> p = random.point(0, 1);
    params.foam = 0.3f;
    CHECK(at(p, 1.0).albedo.x > at(p, 0.4).albedo.x);
    CHECK(at(p, 0.4).albedo.x > at(p, 0.0).albedo.x);
    CHECK(at(p, 1.0).roughness > at(p, 0.0).roughness);
    CHECK(at(p, 3.0).albedo == at(p, 1.0).albedo);
    params.foam = 0.0f;
    CHECK_NEAR(at(p, 1.0).albedo.x, 0.1, 1e-6);
  }
}

TEST_CASE("a sphere map has no seam at the date line or the poles, at any size") {
  // Each texel holds its own direction, so a lookup should give its direction back.
  const auto paint = [](const Vec3<float>& p) { return Vec4<float>(p * 0.5f + 0.5f, 1.0f); };
  const TextureData map = data_texture(
      bake_sphere<float>({128, 1, 16, 1, SphereLayout::map}, paint), Filter::mipmapped);
  const TextureData strip = data_texture(bake_cube<float>({64, 1, 16, 1}, paint));
  for (const int anisotropy : {1, 16}) {
    Texture sampler = map;
    sampler.anisotropy = anisotropy;
    for (const double pixel : {0.0, 0.01, 0.1}) {
      for (int i = 0; i <= 200; ++i) {
        const Vec3<double> p(i % 2 == 0 ? 1e-9 : -1e-9, std::cos(pi * i / 200),
                             -std::sin(pi * i / 200));
        const auto error = [&](Texture image) {
          return length(Vec3<double>(sample_sphere(image, sphere_point(p, pixel))) * 2.0 - 1.0 - p);
        };
        CHECK(error(sampler) < 0.015 + 4.0 * pixel);
        CHECK(error(strip) < 0.001);
      }
    }
  }
}

TEST_CASE("a ring that is far thinner than a pixel is unbroken, and gives as much light") {
  RingWaveParams params = ring_wave_classic();
  params.strength = 0.0f;
  params.shape.softness = 1.0f;
  const RingEvent event{{{0.5f, 0.5f}, 0.0f, 0.3f, 0.001f}, {0.0f, 0.0f}};
  constexpr int pixels = 40;
  double total = 0.0;
  for (int i = 0; i < pixels * pixels; ++i) {
    const Vec2<double> uv = (Vec2<double>(i % pixels, i / pixels) + 0.5) / double{pixels};
    const double light =
        ring_wave_material(params, event, uv_point(uv.x, uv.y, 1.0 / pixels)).emission.x;
    total += light / (pixels * pixels);
    if (std::abs(length(uv - 0.5) - 0.3) < 0.4 / pixels) CHECK(light > 0.02);
  }
  // The band is a triangle, 0.002 wide at its base.
  CHECK_NEAR(total / (two_pi * 0.3 * 0.001), 1.0, 0.03);
}

TEST_CASE("rings drawn from a clock are the rings of a frame") {
  const TextureData noise = data_texture(random_image(16, 16), Filter::mipmapped);
  const Canvas canvas = canvas_of(Vec2<float>(90.0f, 60.0f));
  Random random;
  double brightest = 0.0;
  for (int i = 0; i < 400; ++i) {
    RingParams fire = ring_footstep();
    RingWaveParams rain = ring_wave_rain();
    fire.shape.playback = rain.shape.playback = i % 4 == 0 ? Playback::once : Playback::loop;
    fire.draw = rain.draw = i % 5 == 0 ? RingOutput::normal : RingOutput::color;
    const double t = random.between(-1, 3) + (i % 3 == 0 ? 604800.0 : 0.0);
    const Vec2<double> uv = random.point(0.2, 0.8);
    const Vec4<double> expected = ring(fire, ring_frame(fire, t), noise, canvas, uv);
    CHECK(length(ring_scheduled(fire, ring_clock(fire, t), noise, canvas, uv) - expected) < 2e-3);
    CHECK(length(ring_wave_scheduled(rain, ring_wave_clock(rain, t), canvas, uv) -
                 ring_wave(rain, ring_wave_frame(rain, t), canvas, uv)) < 2e-3);
    brightest = std::max(brightest, expected.z);
  }
  CHECK(brightest > 1.0);
}

TEST_CASE("a blurred step is the mean of a sharp one over the scatter") {
  CHECK(blurred_step(0.2f, 0.6f, 0.3, 0.0) == doctest::Approx(0.15625));
  // A bell with a standard deviation of 0.1 has 84% of its area below 0.1.
  CHECK_NEAR(blurred_step(0.0f, 0.0f, 0.1, 0.1), 0.84, 0.03);
  CHECK(blurred_step(0.5f, 0.5f, 0.499f, 0.0f) == 0.0f);
  CHECK(blurred_step(0.5f, 0.5f, 0.501f, 0.0f) == 1.0f);
}

TEST_CASE("daylight, worked by hand") {
  const Daylight light{{0.0f, 2.0f, 0.0f}, Rgb(1.0f), Rgb(0.25f), Rgb(0.0f)};
  const Vec3<double> up(0, 1, 0);
  Material<double> chalk{Vec3<double>(0.5), 0.5, {0, 0, 1}, {0.0, 0.0, 2.0}, 1.0, 0.0};
  // Half of (sun + sky) times the albedo, and of a highlight of 0.03 / 4; then the emission.
  const Vec4<double> lit = light_material(light, chalk, up, up);
  CHECK_NEAR(lit.x, 0.5 * (0.625 + 0.0075), 1e-6);
  CHECK_NEAR(lit.z - lit.x, 2.0, 1e-6);
  CHECK(lit.w == 0.5);
  CHECK(light_material(light, chalk, -up, -up).x == 0.0);
  chalk.roughness = 0.2;
  CHECK(light_material(light, chalk, up, up).x > 2.0);
  CHECK(light_material(light, chalk, up, normalize(Vec3<double>(1, 1, 0))).x < 0.33);
  CHECK(world_normal<double>({0.6, 0, 0.8}, {0, 0, -1}, {1, 0, 0}, up) ==
        Vec3<double>(0, 0.8, -0.6));
}

TEST_CASE("a black mirror reflects the sky by Schlick's formula") {
  const Daylight light{{0, -1, 0}, Rgb(0.0f), Rgb(1.0f), Rgb(1.0f)};
  Material<double> mirror;
  mirror.roughness = 0.0;
  for (const double cosine : {1.0, 0.5, 0.1}) {
    const Vec3<double> to_eye(std::sqrt(1.0 - cosine * cosine), cosine, 0.0);
    CHECK_NEAR(light_material(light, mirror, Vec3<double>(0, 1, 0), to_eye).x,
               0.03 + 0.97 * std::pow(1.0 - cosine, 5), 1e-6);
  }
}

}  // namespace whorl::test
