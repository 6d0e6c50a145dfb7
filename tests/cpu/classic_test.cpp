// With its additions off, each effect equals the formula that was published. The formulas are
// written out here in plain doubles, and use nothing from the library.
#include "cpu/helpers.hpp"
#include "whorl/bake/cone_map.hpp"

namespace whorl::test {
namespace {

constexpr double turn = 6.283185307179586;

double sat(double x) { return std::clamp(x, 0.0, 1.0); }
double frac(double x) { return x - std::floor(x); }

/// Holds `effect(uv, t)` against `formula(u, v, t)`, which must not be flat.
template <class Effect, class Formula>
void check_classic(const Effect& effect, const Formula& formula) {
  Random random;
  double worst = 0.0;
  int lit = 0;
  for (int i = 0; i < 1500; ++i) {
    const Vec2<double> uv = random.point(0, 1);
    const double t = random.between(0, 9);
    worst = worse_of(worst, std::abs(effect(uv, t) - formula(uv.x, uv.y, t)));
    lit += formula(uv.x, uv.y, t) > 0.05 ? 1 : 0;
  }
  CHECK(worst < 1e-4);
  CHECK(lit > 30);
}

double classic_life(const RingShape& s, double t) {
  return 1 - std::pow(1 - frac(t / s.duration), 2);
}

double classic_band(const RingShape& s, double d, double t) {
  const double f = classic_life(s, t);
  const double radius = s.min_radius + (s.max_radius - s.min_radius) * f;
  const double thickness = s.max_thickness + (s.min_thickness - s.max_thickness) * f;
  return 1 - std::pow(sat(std::abs(d - radius) / thickness), s.softness);
}

}  // namespace

TEST_CASE("the classic whirlpool") {
  const StoredImage image = random_image(8, 8);
  const StoredImage mask = random_image(3, 3);
  const TextureData color = data_texture(image);
  const TextureData motion = data_texture(mask);
  const WhirlpoolParams p = whirlpool_classic();
  check_classic(
      [&](auto uv, double t) {
        return whirlpool(p, whirlpool_frame(p, t), color, motion, color, Canvas(), uv).y;
      },
      [&](double u, double v, double t) {
        const double angle = p.spin * t * p.speed + p.swirl * plain_bilinear(mask, u, v, 0) * t;
        const double x = (u - 0.5) * std::cos(angle) - (v - 0.5) * std::sin(angle);
        const double y = (u - 0.5) * std::sin(angle) + (v - 0.5) * std::cos(angle);
        return plain_bilinear(image, p.speed * t - 1 / (std::hypot(x, y) + p.swirliness),
                              p.repeat * std::atan2(y, x) / turn, 1);
      });
}

TEST_CASE("the classic ring") {
  const StoredImage image = random_image(8, 8);
  const TextureData noise = data_texture(image);
  RingParams p = ring_classic();
  p.uv_scale = 1.5f;
  check_classic(
      [&](auto uv, double t) { return ring(p, ring_frame(p, t), noise, Canvas(), uv).y; },
      [&](double u, double v, double t) {
        const double d = std::hypot(u - 0.5, v - 0.5);
        const double around = (std::atan2(v - 0.5, u - 0.5) + turn / 2) / turn;
        const double n = std::pow(
            plain_bilinear(image, around + p.spin * t, d * p.uv_scale - p.outward_speed * t, 0),
            p.smoothness);
        return p.tint.y *
               sat((n * classic_band(p.shape, d, t) - classic_life(p.shape, t)) * p.strength);
      });
}

TEST_CASE("the classic ring wave") {
  const RingWaveParams p = ring_wave_classic();
  check_classic(
      [&](auto uv, double t) { return ring_wave(p, ring_wave_frame(p, t), Canvas(), uv).x; },
      [&](double u, double v, double t) {
        const double wobble =
            std::sin(p.frequency * (u + p.speed * t)) + std::sin(p.frequency * (v + p.speed * t));
        return classic_band(p.shape, std::hypot(u - 0.5, v - 0.5) + p.strength * wobble, t);
      });
}

TEST_CASE("the classic flow") {
  const StoredImage image = random_image(8, 8);
  const StoredImage map = random_image(3, 3);
  const TextureData color = data_texture(image);
  const TextureData flow_map = data_texture(map);
  FlowParams p = flow_classic();
  p.dead_zone = 0.0f;
  check_classic(
      [&](auto uv, double t) {
        return flow(p, flow_frame(p, t), color, flow_map, color, color, color, Canvas(), uv).z;
      },
      [&](double u, double v, double t) {
        const auto layer = [&](double phase) {
          return plain_bilinear(image, u - (2 * plain_bilinear(map, u, v, 0) - 1) * p.speed * phase,
                                v - (2 * plain_bilinear(map, u, v, 1) - 1) * p.speed * phase, 2);
        };
        const double first = frac(t / p.cycle);
        return std::lerp(layer(first), layer(frac(first + 0.5)), std::abs(2 * first - 1));
      });
}

TEST_CASE("the classic gas planet") {
  // The surface shows the y of the direction that was looked up, and one cone stands on +z.
  const TextureData color = data_texture(bake_cube<float>(
      {256, 1, 16}, [](Vec3<float> d) { return Vec4<float>(d * 0.5f + 0.5f, 1); }));
  const TextureData cones =
      data_texture(painted(6, 1, [](int, int) { return Vec4<float>(0.5f, 0.5f, 0.125f, 0.9f); }));
  GasPlanetParams p = gas_planet_classic();
  p.globe.projection = Projection::equirect;
  check_classic(
      [&](auto uv, double t) {
        return gas_planet(p, gas_planet_frame(p, t), color, cones, Canvas(), uv).y;
      },
      [&](double u, double v, double) {
        const double x = std::sin(v * turn / 2) * std::sin((u - 0.5) * turn);
        const double y = std::cos(v * turn / 2);
        const double z = std::sin(v * turn / 2) * std::cos((u - 0.5) * turn);
        const double angle =
            -0.75 * p.max_rotation * std::pow(sat(1 - std::hypot(x, y, z - 1) / 0.9), 2);
        return 0.5 + 0.5 * (x * std::sin(angle) + y * std::cos(angle));
      });
}

TEST_CASE("the classic swoosh pixel") {
  const StoredImage image = random_image(8, 8);
  const TextureData color = data_texture(image, Filter::bilinear, WrapMode::clamp);
  const SwooshParams p = swoosh_classic();
  check_classic(
      [&](auto uv, double t) { return swoosh(p, color, color, Vec4<double>(uv, t / 9, 0)).y; },
      [&](double u, double v, double t) {
        const double scroll = p.scroll_from + (p.scroll_to - p.scroll_from) * t / 9;
        const double ends = sat((1 - std::abs(2 * u - 1)) / p.fade);
        return p.tint.y * ends * ends * (3 - 2 * ends) *
               plain_bilinear(image, sat(u * p.tiling.x + scroll), sat(v * p.tiling.y), 1,
                              WrapMode::clamp);
      });
}

TEST_CASE("the classic swoosh vertex") {
  const SwooshInstance one{Mat3<float>(2.0f), {1, 0, 0}, {5, 4, 0}, {0.5f, -1.0f}, 0.5f, 0.0f};
  // Local (0.25, 1, 0) at u = 1/2 is (0.5, 0.5, -0.5), and (4, 3, -1) in the world.
  const Vec4<double> clip = swoosh_vertex(one, Camera(), Vec3<double>(0.25, 1, 0), 0.5);
  CHECK(length(clip - Vec4<double>(4, 3, -1, 1)) < 1e-6);
  const Vec4<double> start = swoosh_vertex(one, Camera(), Vec3<double>(0), 0.0);
  CHECK_NEAR(start.z, -0.495, 1e-6);
}

}  // namespace whorl::test
