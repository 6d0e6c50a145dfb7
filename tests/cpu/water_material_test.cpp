// How the water meets a scene, and the mesh that it is drawn on.
#include <map>

#include "cpu/helpers.hpp"
#include "cpu/water_scenes.hpp"

namespace whorl::test {
namespace {

WaterPixel<float> pixel_of(const Water& water, const WaterParams& params, Vec2<float> p) {
  return water_pixel(
      params, water.frame(), water.texture(),
      data_texture(painted(1, 1, [](int, int) { return Vec4<float>(0.5f, 0.5f, 0.45f, 1); })),
      UvPoint<float>{p, {}, {}});
}

/// The corners of the mesh's triangles, for a camera at `eye`.
std::vector<Vec3<float>> placed(const Water& water, const Mesh& mesh, Vec3<float> eye) {
  const TextureData texels = water.texture();
  std::vector<Vec3<float>> places;
  for (const MeshVertex& vertex : mesh.vertices)
    places.push_back(water_position(water.frame(), texels, eye, vertex.position));
  std::vector<Vec3<float>> corners;
  for (const std::uint32_t index : mesh.indices) corners.push_back(places[index]);
  return corners;
}

/// The most by which the middle of a triangle within `reach` of `p` misses the surface.
float largest_miss(const Water& water, const std::vector<Vec3<float>>& corners, Vec2<float> p,
                   float reach) {
  float largest = -1.0f;
  for (std::size_t i = 0; i < corners.size(); i += 3) {
    const Vec3<float> middle = (corners[i] + corners[i + 1] + corners[i + 2]) / 3.0f;
    if (length(Vec2<float>(middle.x, middle.z) - p) < reach)
      largest = worse_of(largest, abs(middle.y - water.sample({middle.x, middle.z}).height));
  }
  REQUIRE(largest >= 0.0f);
  return largest;
}

}  // namespace

TEST_SUITE_BEGIN("water");

TEST_CASE("the scene shows through by exp(-absorption * thickness), but for what is in front") {
  WaterScene still;
  still.sea.emplace();
  const WaterParams params;
  const WaterPixel<float> pixel = pixel_of(water_of(still), params, {3, 4});
  const auto over = [&](Vec4<float> straight, Vec4<float> bent) {
    return water_over(params, pixel, straight, bent);
  };
  const Vec4<float> white(1, 1, 1, 2);
  for (int c = 0; c < 3; ++c)
    CHECK_NEAR(over(white, white).emission[c], std::exp(-2.0 * params.absorption[c]), 1e-4);
  CHECK_NEAR(over(white, {0, 0.5f, 0, 3}).emission.y, 0.5 * std::exp(-3.0 * params.absorption.y),
             1e-4);
  CHECK(over(white, {9, 0, 0, -0.2f}).emission == over(white, white).emission);

  const Material<float> deep = over({1, 1, 1, 90}, {1, 1, 1, 90});
  CHECK((deep.alpha == 1.0f && length(deep.emission) < 1e-6f));
  CHECK(length(deep.albedo - params.color) < 1e-4f);
  // Toward a hull the water foams, and then fades out.
  const auto near_hull = [&](float gap) { return over({0, 0, 0, gap}, {0, 0, 0, gap}); };
  CHECK((near_hull(0.08f).albedo.x > 0.5f && near_hull(0.7f).albedo.x < 0.01f));
  CHECK_NEAR(near_hull(0.5f * params.edge).alpha, 0.5, 1e-3);
  CHECK(near_hull(-0.01f).alpha == 0.0f);
  CHECK(water_refraction(params, pixel, 0.0f) == Vec3<float>(0.0f));
}

TEST_CASE("a pixel has the height and the normal of the query, and a shift keeps its colour") {
  Water water = water_of(coast());
  REQUIRE(water.add_ripple({{61, 46}, 4.0f, 0.1f}));
  water.advance(0.8);
  const TextureData waves = data_texture(painted(16, 16, [](int x, int y) {
    return Vec4<float>(hash_to_unit_3<float>(hash_cell(Vec2<float>(x, y), 1)), 1);
  }));
  const auto albedo_at = [&](const Water& of, Vec2<float> p) {
    return water_material(water_sea(), of.frame(), of.texture(), waves, UvPoint<float>{p, {}, {}})
        .albedo;
  };
  for (const Vec2<float> p : {Vec2<float>(63, 47), Vec2<float>(174, 152), Vec2<float>(9, 200)}) {
    const WaterPixel<float> pixel = pixel_of(water, {}, p);
    CHECK_NEAR(pixel.height, water.sample(p).height, 1e-5);
    CHECK(length(pixel.normal - water.sample(p).normal) < 1e-5f);
    Water moved = water;
    moved.shift({-9000, 3, 1234});
    CHECK(length(albedo_at(moved, p + Vec2<float>(-9000, 1234)) - albedo_at(water, p)) < 0.01f);
  }
}

TEST_CASE("the grid has no cracks, and its vertices stay where they are as the camera moves") {
  const Water water;
  const Mesh mesh = water.mesh(0.5f, 100.0f);
  for (const Vec3<float> eye :
       {Vec3<float>(0.0f), Vec3<float>(7.9f, 2, -3.3f), Vec3<float>(-10000.3f, 2, 1.99f)}) {
    const std::vector<Vec3<float>> corners = placed(water, mesh, eye);
    // Each side of a triangle is met by one that runs the other way, but at the rim.
    std::map<std::array<float, 4>, int> sides;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Vec3<float> a = corners[i];
      const Vec3<float> b = corners[i / 3 * 3 + (i + 1) % 3];
      ++sides[{a.x, a.z, b.x, b.z}];
      --sides[{b.x, b.z, a.x, a.z}];
    }
    int faults = 0;
    for (const auto& [ends, count] : sides) {
      const float away = max(abs(ends[0] - eye.x), abs(ends[1] - eye.z));
      faults += count != 0 && away < 100.0f ? 1 : 0;
      faults +=
          away < 10.0f && (fract(2.0f * ends[0]) != 0.0f || fract(2.0f * ends[1]) != 0.0f) ? 1 : 0;
    }
    CHECK(faults == 0);
    CHECK(cross(corners[1] - corners[0], corners[2] - corners[0]).y >= 0.0f);
  }
}

TEST_CASE("the mesh follows the surface near the camera, in a funnel, and along a far river") {
  const Water water = water_of(coast());
  const Mesh mesh = water.mesh();
  CHECK(largest_miss(water, placed(water, mesh, {200, 2, 40}), {200, 40}, 12.0f) < 0.01f);
  CHECK(largest_miss(water, placed(water, mesh, {170, 2, 135}), {170, 150}, 1.5f) < 0.02f);
  const Water inland = water_of(valley());
  CHECK(largest_miss(inland, placed(inland, inland.mesh(1.0f, 1.0f), {900, 2, 0}), {15, 0}, 3.0f) <
        0.01f);
}

TEST_CASE("a GPU's copy stays whole if it takes only the lists until the revision changes") {
  Water water = water_of(valley());
  FloatImage copy;
  std::uint64_t revision = 0;
  int whole_uploads = 0;
  for (int step = 0; step < 40; ++step) {
    for (int i = 0; i < 9; ++i)
      REQUIRE(water.add_ripple({Vec2<float>(130 + 3 * step, 5 * i), 1.0f}));
    if (step == 30) REQUIRE(water.remove_river(1, 0.0f));
    water.advance(0.05);
    if (std::exchange(revision, water.revision()) != water.revision()) {
      copy = water.texels();
      ++whole_uploads;
    }
    const auto first = static_cast<int>(water.frame().first_list_row);
    const FloatImage lists = water.texels(first);
    REQUIRE(first + lists.height == copy.height);
    std::copy(lists.channels.begin(), lists.channels.end(), copy.pixel(0, first));
    CHECK((copy.channels == water.texels().channels));
  }
  CHECK(whole_uploads < 10);
}

TEST_CASE("a splash stays on the surface as it drifts") {
  const Water water = water_of(coast());
  const SplashEvent landed = water.afloat({{172, 5, 150}, 0.5f, {0, 1, 0}, 1.0f, {2, 3, -4}});
  const WaterSample<float> at = water.sample({173, 148});
  CHECK(length(landed.position + landed.drift * 0.5f - Vec3<float>(173, at.height, 148)) < 1e-4f);
  CHECK(landed.up == at.normal);
}

TEST_SUITE_END();

}  // namespace whorl::test
