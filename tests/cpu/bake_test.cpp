#include "cpu/helpers.hpp"
#include "whorl/bake/cone_map.hpp"
#include "whorl/bake/defaults.hpp"
#include "whorl/bake/equirect.hpp"
#include "whorl/bake/flow_maps.hpp"
#include "whorl/bake/planet_maps.hpp"

namespace whorl::test {

TEST_CASE("a planet's default texture can be baked larger, as the same world with finer detail") {
  const Image<float> large = default_image(DefaultTexture::moon, 0, 2).values;
  REQUIRE(large.height == 512);
  const Image<float> plain = bake_moon({512}).values;
  double apart = 0.0;
  Vec2<double> roughness(0.0);
  for (std::size_t i = 4; i < large.channels.size(); i += 4) {
    apart += std::abs(large.channels[i] - plain.channels[i]);
    roughness += Vec2<double>(std::abs(plain.channels[i] - plain.channels[i - 4]),
                              std::abs(large.channels[i] - large.channels[i - 4]));
  }
  CHECK(apart < 0.01 * large.width * large.height);
  CHECK(roughness.y > 1.1 * roughness.x);
}

TEST_CASE("a cone map matches brute force") {
  for (const int count : {1, 100, 1000}) {
    constexpr int size = 37;
    const std::vector<Cone<float>> cones = scatter_cones({count});
    const StoredImage map = bake_cone_map(cones, size);
    double worst = 0.0;
    for (int y = 0; y < size; ++y) {
      for (int x = 0; x < 6 * size; ++x) {
        const int face = x / size;
        const Vec3<double> p =
            cube_to_direction(Vec3<double>(x % size / (size - 1.0), y / (size - 1.0), face));
        double nearest = 9.0;
        for (const Cone<float>& cone : cones) nearest = std::min(nearest, length(cone.axis - p));
        const float* texel = map.values.pixel(x, y);
        worst = worse_of(
            worst, std::abs(length(octahedral_to_direction(Vec2<double>(texel[0], texel[1])) - p) -
                            nearest));
      }
    }
    CHECK(worst < 1e-4);  // the rounding of an axis to 16 bits
  }
}

TEST_CASE("no cone is cut by its cell, and both spins occur") {
  const std::vector<Cone<float>> cones = fit_cones_to_cells(scatter_cones({80, 0.5f, 0.1f}), 64);
  const TextureData map = data_texture(bake_cone_map(cones, 64));
  Random random;
  for (const Cone<float>& cone : cones) {
    for (int i = 0; i < 40; ++i) {
      const Vec3<double> axis = cone.axis;
      const Vec3<double> edge =
          normalize(axis + normalize(cross(axis, random.direction())) * cone.radius);
      CHECK(length(nearest_cone(map, ConeLayout::octahedral, edge).axis - axis) < 1e-4);
    }
  }
  const auto clockwise =
      std::ranges::count_if(cones, [](const Cone<float>& cone) { return cone.strength < 0.0f; });
  CHECK((clockwise > 20 && clockwise < 60));
}

TEST_CASE("the classic layout and an empty map give defined cones") {
  const Cone<float> cone{normalize(Vec3<float>(0.3f, 0.4f, -0.8f)), 0.4f, 0.6f};
  const TextureData classic = data_texture(bake_cone_map({cone}, 4, ConeLayout::classic));
  const Cone<float> read = nearest_cone(classic, ConeLayout::classic, cone.axis);
  CHECK(length(read.axis - cone.axis) < 0.01f);
  CHECK_NEAR(read.strength, 0.6, 0.005);
  const TextureData empty = data_texture(bake_cone_map({}, 4));
  CHECK(whirl(nearest_cone(empty, ConeLayout::octahedral, cone.axis), cone.axis, 9.0f) ==
        cone.axis);
}

TEST_CASE_TEMPLATE("a cube strip has no seam on its 12 edges and 8 corners", T, double, Lanes) {
  const TextureData strip =
      data_texture(bake_relief({24, 1, 16}), Filter::bilinear, WrapMode::clamp);
  const auto step = [&](Vec3<double> p, int axis) {
    Vec3<double> nudge(0);
    nudge[axis] = 1e-4;
    return std::abs(first_lane(sample_cube(strip, Vec3<T>(p + nudge)).x -
                               sample_cube(strip, Vec3<T>(p - nudge)).x));
  };
  double across = 0.0;
  double within = 0.0;
  for (int edge = 0; edge < 12; ++edge) {
    for (int i = -40; i <= 40; ++i) {
      const int axis = edge / 4;
      Vec3<double> p(i / 40.0);
      p[axis] = edge % 2 * 2 - 1;
      p[(axis + 1) % 3] = edge / 2 % 2 * 2 - 1;
      across = worse_of(across, step(p, axis));
      for (const double inward : {0.9, 0.7, 0.5})
        within = worse_of(within, step(p - p[axis] * (1 - inward) * Mat3<double>(1)[axis], axis));
    }
  }
  CHECK(across <= within);
}

TEST_CASE("a map of longitude and latitude keeps its directions as a cube strip") {
  const StoredImage map = painted(96, 48, [](int x, int y) {
    return Vec4<float>(equirect_to_direction(Vec2<double>((x + 0.5) / 96, (y + 0.5) / 48)), 1);
  });
  const TextureData strip = data_texture(equirect_to_cube_strip(map));
  Random random;
  for (int i = 0; i < 100; ++i) {
    const Vec3<double> p = random.direction();
    CHECK(length(Vec3<double>(sample_cube(strip, p)) - p) < 0.03);
  }
}

TEST_CASE("flow fields go the way their names say") {
  const auto velocity = [](FlowField field, float u, float v) {
    return Vec2<float>(
               sample_texture(data_texture(bake_flow_map({64, 1, 16}, field)), Vec2<float>(u, v))) *
               2.0f -
           1.0f;
  };
  CHECK(length(velocity(FlowField::vortex, 0.68f, 0.5f) - Vec2<float>(0, 1)) < 0.01f);
  CHECK(length(velocity(FlowField::source, 0.5f, 0.32f) - Vec2<float>(0, -1)) < 0.01f);
  CHECK(length(velocity(FlowField::obstacle, 0.5f, 0.5f)) < 0.01f);
  CHECK(length(velocity(FlowField::obstacle, 0.5f, 0.2f) - Vec2<float>(0.625f, 0)) < 0.01f);
  CHECK(velocity(FlowField::river, 0.08f, 0.6f).x > 0.3f);
}

TEST_CASE("colour is decoded and premultiplied, so clear texels leave no fringe") {
  const StoredImage image = painted(
      2, 1,
      [](int x, int) {
        return x == 0 ? Vec4<float>(128, 0, 0, 255) / 255.0f : Vec4<float>(0, 1, 0, 0);
      },
      8);
  const Vec4<float> between = sample_texture(TextureData(image), Vec2<float>(0.5f));
  CHECK_NEAR(between.x / between.w, 0.2158605, 1e-6);
  CHECK(between.y == 0.0f);
}

TEST_CASE("the last mip level of an odd size is the mean") {
  const StoredImage image =
      painted(7, 3, [](int x, int y) { return Vec4<float>(x == 6 && y == 2 ? 21.0f : 0.0f); });
  CHECK_NEAR(sample_level(data_texture(image, Filter::mipmapped), Vec2<float>(0.3f), 9.0f).x, 1.0,
             1e-6);
}

}  // namespace whorl::test
