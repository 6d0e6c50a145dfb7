#include "cpu/helpers.hpp"

namespace whorl::test {

using Point = Vec2<double>;

TEST_CASE("polar forms and the hemisphere's disc invert each other") {
  Random random;
  for (int i = 0; i < 200; ++i) {
    const Point p = random.point(-2, 2);
    const Point center = random.point(-1, 1);
    CHECK(length(from_polar(to_polar(p, center), center) - p) < 1e-12);
    CHECK(length(from_polar_turns(to_polar_turns(p, center), center) - p) < 1e-12);
    CHECK(length(hemisphere_to_disc(disc_to_hemisphere(p * 0.35)) - p * 0.35) < 1e-12);
    const Point stride = random.point(-1e-7, 1e-7);
    CHECK(length(polar_gradient(p, center, stride) -
                 (to_polar(p + stride, center) - to_polar(p, center))) < 1e-11);
  }
  CHECK_NEAR(to_polar_turns(Point(0, -1), Point(0)).y, 0.75, 1e-12);
  CHECK(length(disc_to_hemisphere(Point(1, 0)) - Vec3<double>(1, 0, 0)) < 1e-12);
}

TEST_CASE("distortions, worked by hand") {
  CHECK(length(twirl(Point(3, 1), Point(1, 1), pi / 4) - Point(1, 3)) < 1e-12);
  CHECK(radial_shear(Point(3, 1), Point(1, 1), 0.5) == Point(3, -3));
  CHECK(spherize(Point(3, 1), Point(1, 1), 0.5) == Point(19, 1));
  CHECK(length(rotate_about_pivot<double>({2, 0, 5}, {1, 0, 0}, {0, 0, 1}, pi / 2) -
               Vec3<double>(1, 1, 5)) < 1e-12);
}

TEST_CASE("distances, worked by hand") {
  CHECK(circle_sdf(Point(3, 4), 2) == 3.0);
  CHECK(ring_sdf(Point(3, 4), 5, 0.5) == -0.5);
  CHECK_NEAR(arc_sdf(Point(-4, 0), 3, 0.5, pi / 2), 4.5, 1e-12);
  CHECK_NEAR(dashed_ring_sdf(Point(0, 1), 1, 0.1, 4, 0.5), -0.1, 1e-12);
  CHECK_NEAR(dashed_ring_sdf(Point(0, 1), 1, 0.1, 2, 1.0 / 3), 0.9, 1e-12);
  CHECK(sdf_union(1.0, -2.0) == -2.0);
  CHECK(sdf_subtract(-1.0, -2.0) == 2.0);
  CHECK(sdf_smooth_union(1.0, 1.0, 2.0) == 0.5);
  CHECK(sdf_smooth_union(1.0, 4.0, 0.0) == 1.0);
  CHECK(sdf_coverage(-0.25, 1.0) == 0.75);
}

TEST_CASE("ramps and colours, worked by hand") {
  CHECK(smootherstep(0, 4, 1.0) == 53.0 / 512);
  CHECK(remap(3.0, 1, 5, 10, 30) == 20.0);
  CHECK(ping_pong(5.0, 3) == 1.0);
  CHECK(ping_pong(-1.0, 3) == 1.0);
  CHECK_NEAR(srgb_to_linear(128 / 255.0), 0.2158605, 1e-6);
  CHECK_NEAR(linear_to_srgb(0.5), 0.735357, 1e-6);
  CHECK(to_display(Vec4<double>(0.5, 0, 0, 0)).w == 0.5);
  CHECK_NEAR(tone_map(Vec3<double>(0.01)).x, 0.01, 1e-5);
  CHECK(tone_map(Vec3<double>(100, 0, 0)).y > 0.9);
}

TEST_CASE("noise tiles, stays in range and has the slope that it reports") {
  Random random;
  const Vec2<float> period(5, 3);
  const Point step(1e-6, 0);
  double spread = 0.0;
  for (int i = 0; i < 400; ++i) {
    const Point p = random.point(-9, 9);
    const Point twin = p + Point(-10, 3);
    CHECK_NEAR(value_noise(p, period, 1), value_noise(twin, period, 1), 1e-9);
    CHECK_NEAR(fbm(p, period, 3, 0.5f, 1), fbm(twin, period, 3, 0.5f, 1), 1e-9);
    CHECK(length(cellular_noise(p, period, 1) - cellular_noise(twin, period, 1)) < 1e-9);
    CHECK_NEAR(value_noise(p, period, 1), 0.5, 0.5);
    spread = worse_of(spread, std::abs(gradient_noise(p, period, 1)));

    const auto change = [&](auto function, Point by) {
      return (function(p + by) - function(p - by)) / 2e-6;
    };
    const auto noise = [&](Point q) { return gradient_noise(q, period, 1); };
    const auto curl = [&](Point q) { return curl_noise(q, period, 1); };
    const auto solid = [](Point q) { return gradient_noise_3d(Vec3<double>(0.3, q), 1); };
    CHECK_NEAR(change(noise, step), gradient_noise_slope(p, period, 1).x, 1e-6);
    CHECK_NEAR(change(curl, step).x + change(curl, Point(0, 1e-6)).y, 0.0, 1e-5);
    CHECK_NEAR(change(solid, step), gradient_noise_slope_3d(Vec3<double>(0.3, p), 1).y, 1e-6);
  }
  CHECK((spread > 0.3 && spread <= 1.0));
}

TEST_CASE("every map of the sphere returns to its direction, on edges and corners too") {
  Random random;
  for (int i = 0; i < 300; ++i) {
    const Vec3<double> lattice(i % 3 - 1, i / 3 % 3 - 1, i / 9 % 3 - 1);
    const Vec3<double> p = i < 27 && i != 13 ? normalize(lattice) : random.direction();
    CHECK(length(cube_to_direction(direction_to_cube(p)) - p) < 1e-12);
    CHECK(length(equirect_to_direction(direction_to_equirect(p)) - p) < 1e-12);
    CHECK(length(octahedral_to_direction(direction_to_octahedral(p)) - p) < 1e-12);
  }
}

TEST_CASE("a whirl keeps points on the sphere, and is the identity outside its radius") {
  Random random;
  for (int i = 0; i < 500; ++i) {
    const Cone<double> cone{random.direction(), i == 0 ? 0.0 : random.between(0, 1),
                            random.between(-1, 1)};
    const Vec3<double> p = random.direction();
    const Vec3<double> turned = whirl(cone, p, 9.0);
    CHECK_NEAR(length(turned), 1.0, 1e-12);
    CHECK((turned == p) == (length(p - cone.axis) >= cone.radius));
  }
}

TEST_CASE("the classic cone layout reads safely where its root would be negative") {
  const Cone<double> cone =
      decode_cone(Vec4<double>(219, 219, 40, 51) / 255.0, ConeLayout::classic);
  CHECK(length(cone.axis - Vec3<double>(std::sqrt(0.5), std::sqrt(0.5), 0)) < 1e-12);
  CHECK_NEAR(cone.strength, 175 / 255.0, 1e-12);
}

TEST_CASE("flow layers reset only while they are invisible") {
  CHECK(flow_phases(3.0) == Vec3<double>(0, 0.5, 1));
  CHECK(flow_phases(3.5) == Vec3<double>(0.5, 0, 0));
  Random random;
  for (int i = 0; i < 50; ++i) {
    const Vec4<double> same(0.3);
    CHECK(mix_keeping_contrast(same, same, flow_phases(random.between(-9, 9)).z, Vec4<double>(0),
                               0.0f) == same);
  }
}

TEST_CASE("a loop takes the nearest rate and period that fit, within their limits") {
  CHECK(loop_rate(0.7f, 4.0f, 9.0f) == 0.75f);
  CHECK(loop_rate(-0.55f, 4.0f, 9.0f) == -0.5f);
  CHECK(loop_rate(0.7f, 4.0f, 0.72f) == 0.5f);
  CHECK(loop_period(1.1f, 4.0f, 9.0f) == 1.0f);
  CHECK(loop_period(3.5f, 4.0f, 3.6f) == 2.0f);
}

}  // namespace whorl::test
