#include "cpu/helpers.hpp"
#include "whorl/raster/post.hpp"
#include "whorl/raster/rasterize.hpp"
#include "whorl/raster/shade.hpp"

namespace whorl::test {
namespace {

constexpr int side = 40;

/// A vertex at pixel coordinates.
ClipVertex corner_at(double x, double y, Vec4<double> data, double z = 0.0, double w = 1.0) {
  return {Vec4<double>(2 * x / side - 1, 1 - 2 * y / side, z, 1) * w, data};
}

void add_box(TriangleList& list, double left, double top, double right, double bottom,
             Vec4<double> color, double z = 0.0) {
  list.add_triangle(corner_at(left, top, color, z), corner_at(right, top, color, z),
                    corner_at(left, bottom, color, z));
  list.add_triangle(corner_at(right, top, color, z), corner_at(left, bottom, color, z),
                    corner_at(right, bottom, color, z));
}

template <class T>
FloatImage drawn(const std::vector<std::pair<TriangleList, Blend>>& draws, int supersample = 1) {
  FloatImage image(side, side);
  rasterize_rect<T>(surface_of(image), {0, 0, side, side}, supersample, [&](Tile<T>& tile) {
    for (const auto& [list, blend] : draws)
      tile.draw(list, blend, [](Vec4<T> data) { return data; });
  });
  return image;
}

}  // namespace

TEST_CASE_TEMPLATE("triangles that share edges cover each pixel once, by the top-left rule", T,
                   float, WideLanes) {
  TriangleList fan(side, side, 1);
  Random random;
  Vec2<double> last(20.5 + 300, 20.5);
  for (int i = 1; i <= 24; ++i) {
    const Vec2<double> next =
        floor(from_polar(
            Vec2<double>(i == 24 ? 300.0 : random.between(40, 300), two_pi * (i % 24) / 24),
            Vec2<double>(20.25))) +
        0.5;
    fan.add_triangle(corner_at(20.5, 20.5, Vec4<double>(1)),
                     corner_at(last.x, last.y, Vec4<double>(1)),
                     corner_at(next.x, next.y, Vec4<double>(1)));
    last = next;
  }
  CHECK(std::ranges::all_of(drawn<T>({{fan, Blend::additive}}).channels,
                            [](float sum) { return std::abs(sum - 1.0f) < 1e-4f; }));

  TriangleList box(side, side, 1);
  add_box(box, 2.5, 3.5, 5.5, 7.5, Vec4<double>(1));
  const FloatImage image = drawn<T>({{box, Blend::additive}});
  CHECK(std::ranges::count(image.channels, 1.0f) == 4 * 3 * 4);
  CHECK(image.pixel(2, 3)[0] == 1.0f);
  CHECK(image.pixel(4, 6)[0] == 1.0f);
}

TEST_CASE_TEMPLATE("data is interpolated with perspective, and clipped at the near plane", T, float,
                   WideLanes) {
  // Half way across the screen from w = 1 to w = 3 is a quarter of the way in space.
  TriangleList slanted(side, side, 1);
  slanted.add_triangle(corner_at(0.5, -5, Vec4<double>(0)), corner_at(0.5, 45, Vec4<double>(0)),
                       corner_at(40.5, 20.5, Vec4<double>(1), 0, 3));
  CHECK_NEAR(drawn<T>({{slanted, Blend::opaque}}).pixel(20, 20)[0], 0.25, 1e-5);

  TriangleList piercing(side, side, 1);
  piercing.add_triangle(corner_at(0, -5, Vec4<double>(1), 0), corner_at(0, 45, Vec4<double>(1), 0),
                        corner_at(40, 20, Vec4<double>(1), -2));
  piercing.add_triangle(corner_at(NAN, 0, Vec4<double>(1)), corner_at(40, 0, Vec4<double>(1)),
                        corner_at(40, 40, Vec4<double>(1)));
  const FloatImage image = drawn<T>({{piercing, Blend::opaque}});
  CHECK_NEAR(image.pixel(19, 20)[0], 1.0, 1e-5);
  CHECK(image.pixel(20, 20)[0] == 0.0f);
}

TEST_CASE_TEMPLATE("a shader can take the derivatives of its data", T, float, WideLanes) {
  // From w = 1 to w = 3 the data is s / (3 - 2s), a share s of the way across 40 pixels. Half way,
  // its slope is 3 / 4 per 40 pixels.
  TriangleList slanted(side, side, 1);
  slanted.add_triangle(corner_at(0.5, -5, {0, 0, 0, 0}), corner_at(0.5, 45, {0, 50, 0, 0}),
                       corner_at(40.5, 20.5, {1, 25.5, 0, 0}, 0, 3));
  FloatImage image(side, side);
  rasterize_rect<T>(surface_of(image), {0, 0, side, side}, 1, [&](Tile<T>& tile) {
    tile.draw(slanted, Blend::opaque,
              [](Vec4<T>, Vec4<T> dx, Vec4<T> dy) { return Vec4<T>(dx.x, dy.x, dx.y, dy.y); });
  });
  CHECK_NEAR(image.pixel(20, 20)[0], 0.75 / 40, 1e-6);
  CHECK_NEAR(image.pixel(20, 20)[1], 0.0, 1e-6);
  CHECK_NEAR(image.pixel(20, 20)[3], 1.5, 1e-4);
}

TEST_CASE("a list of front faces drops those that run clockwise") {
  TriangleList list(side, side, 1, Faces::front);
  add_box(list, 0, 0, side, side, Vec4<double>(1));
  const FloatImage image = drawn<float>({{list, Blend::opaque}});
  CHECK(image.pixel(2, 2)[0] == 0.0f);
  CHECK(image.pixel(side - 2, side - 2)[0] > 0.99f);
}

TEST_CASE_TEMPLATE("depth, blending and supersampling", T, float, WideLanes) {
  for (const int supersample : {2, 4}) {
    TriangleList wall(side, side, supersample);
    TriangleList glass = wall;
    TriangleList glow = wall;
    add_box(wall, 0, 0, 10.5, 40, {1, 0, 0, 1}, 0.5);
    add_box(glass, 0, 0, 40, 20, {0, 0.25, 0, 0.25}, 0.0);
    add_box(glow, 0, 0, 40, 40, {0, 0, 2, 0}, 0.75);
    const FloatImage image = drawn<T>(
        {{wall, Blend::opaque}, {glass, Blend::alpha}, {glow, Blend::additive}}, supersample);
    const auto pixel = [&](int x, int y) {
      return Vec4<float>(image.pixel(x, y)[0], image.pixel(x, y)[1], image.pixel(x, y)[2],
                         image.pixel(x, y)[3]);
    };
    CHECK(pixel(5, 5) == Vec4<float>(0.75f, 0.25f, 0, 1));
    CHECK(pixel(35, 5) == Vec4<float>(0, 0.25f, 2, 0.25f));
    CHECK(pixel(10, 35) == Vec4<float>(0.5f, 0, 1, 0.5f));
  }
}

TEST_CASE_TEMPLATE("what lies behind a wall is not shaded, and shows around it", T, float,
                   WideLanes) {
  const auto draw_behind = [](double wall_width, int& calls) {
    TriangleList wall(side, side, 1);
    TriangleList behind = wall;
    add_box(wall, 0, 0, wall_width, side, Vec4<double>(1), 0.0);
    add_box(behind, 0, 0, side, side, Vec4<double>(0.5), 0.5);
    FloatImage image(side, side);
    rasterize_rect<T>(surface_of(image), {0, 0, side, side}, 1, [&](Tile<T>& tile) {
      tile.draw(wall, Blend::opaque, [](Vec4<T> data) { return data; });
      tile.draw(behind, Blend::opaque, [&](Vec4<T> data) {
        ++calls;
        return data;
      });
    });
    return image;
  };
  int calls = 0;
  draw_behind(side, calls);
  CHECK(calls == 0);
  const FloatImage image = draw_behind(13, calls);
  for (int i = 0; i < side * side; ++i)
    CHECK_NEAR(image.pixel(i % side, i / side)[0], i % side < 13 ? 1.0 : 0.5, 1e-6);
}

TEST_CASE_TEMPLATE("many small triangles of one list keep their order and their own data", T, float,
                   WideLanes) {
  for (const Blend blend : {Blend::opaque, Blend::alpha}) {
    Random random;
    TriangleList boxes(side, side, 1);
    std::vector<double> painted(std::size_t{side} * side, 0.0);
    std::vector<double> nearest(painted.size(), 1.0);
    for (int box = 0; box < 500; ++box) {
      const double left = std::floor(random.between(0, side));
      const double top = std::floor(random.between(0, side));
      const double right = left + std::floor(random.between(1, 12));
      const double bottom = top + std::floor(random.between(1, 12));
      const double red = random.real(0, 1);
      const double depth = box * 37 % 500 / 501.0;
      add_box(boxes, left, top, right, bottom, {red, 0, 0, 0.5}, depth);
      for (std::size_t at = 0; at < painted.size(); ++at) {
        const Vec2<double> p(at % side, at / side);
        if (p.x < left || p.x >= right || p.y < top || p.y >= bottom) continue;
        if (blend == Blend::alpha) painted[at] = red + 0.5 * painted[at];
        if (blend == Blend::opaque && depth < nearest[at]) painted[at] = red;
        nearest[at] = min(nearest[at], depth);
      }
    }
    const FloatImage image = drawn<T>({{boxes, blend}});
    double worst = 0.0;
    for (std::size_t at = 0; at < painted.size(); ++at)
      worst = worse_of(worst, std::abs(image.channels[4 * at] - painted[at]));
    CHECK(worst < 1e-5);
  }
}

TEST_CASE("an empty mesh draws a clear picture") {
  TriangleList list(side, side, 1);
  list.add_mesh<float>(Mesh(), [](auto position, auto, auto) {
    return ShadedVertex<float>{Vec4<float>(position, 1), Vec4<float>(1)};
  });
  CHECK(drawn<float>({{list, Blend::alpha}}).channels == FloatImage(side, side).channels);
}

TEST_CASE("bloom spreads only the light above 1") {
  FloatImage image(200, 200);
  image.pixel(100, 100)[0] = 101.0f;
  image.pixel(100, 100)[1] = 1.0f;
  post_process(image, {.bloom = 0.5f});
  Vec2<double> total(0);
  for (std::size_t i = 0; i < image.channels.size(); i += 4)
    total += Vec2<double>(image.channels[i], image.channels[i + 1]);
  CHECK(length(total - Vec2<double>(151, 1)) < 0.1);
  CHECK(image.pixel(106, 100)[0] > 0.01f);
}

TEST_CASE("of two surfaces at one depth, the first stays") {
  TriangleList boxes(side, side, 1);
  add_box(boxes, 0, 0, side, side, Vec4<double>(0.25));
  add_box(boxes, 0, 0, side, side, Vec4<double>(0.75));
  CHECK_NEAR(drawn<float>({{boxes, Blend::opaque}}).pixel(9, 9)[0], 0.25, 1e-6);
}

TEST_CASE("the far plane hides what lies in it or beyond, with or without an opaque surface") {
  TriangleList wall(side, side, 1);
  add_box(wall, 0, 0, 2, 2, Vec4<double>(1));
  for (const double z : {0.999, 1.0, 1.001}) {
    TriangleList box(side, side, 1);
    add_box(box, 0, 0, side, side, Vec4<double>(1), z);
    const double expected = z < 1.0 ? 1.0 : 0.0;
    CHECK_NEAR(drawn<float>({{box, Blend::additive}}).pixel(9, 9)[0], expected, 1e-6);
    CHECK_NEAR(drawn<float>({{wall, Blend::opaque}, {box, Blend::additive}}).pixel(9, 9)[0],
               expected, 1e-6);
  }
}

TEST_CASE("exposure multiplies the light, and not the background or the alpha") {
  FloatImage image(1, 1);
  image.channels = {0.1f, 0.0f, 0.0f, 0.5f};
  post_process(image, {0.0f, 3.0f, false, Vec4<float>(0.2f, 0.0f, 0.0f, 0.2f)});
  CHECK_NEAR(image.channels[0], 0.4, 1e-6);
  CHECK_NEAR(image.channels[3], 0.6, 1e-6);
}

}  // namespace whorl::test
