#include "whorl/raster/compare.hpp"

#include "cpu/helpers.hpp"

namespace whorl::test {
namespace {

StoredImage plain_image(int size, Vec4<float> color, int bits = 8) {
  return painted(
      size, size, [&](int, int) { return color; }, bits);
}

StoredImage grey(int size = 1024) { return plain_image(size, {Vec3<float>(100 / 255.0f), 1.0f}); }

/// No flip, shift or swap leaves it as it is. Its alpha fades to the right.
Vec4<float> motley(int x, int y) {
  const Vec2<float> p = Vec2<float>(x, y) / 64.0f;
  return {0.5f + 0.4f * std::sin(31.0f * p.x * p.y), 0.2f + 0.6f * p.y * p.y,
          0.5f + 0.4f * std::sin(23.0f * p.x + 17.0f * p.y * p.y), 1.0f - 0.8f * p.x};
}

template <class Paint>
std::string cause_of(const Paint& paint) {
  return compare_images(painted(64, 64, motley, 8), painted(64, 64, paint, 8)).cause;
}

Vec4<float> to_the_power(Vec4<float> pixel, float power) {
  return {std::pow(pixel.x, power), std::pow(pixel.y, power), std::pow(pixel.z, power), pixel.w};
}

}  // namespace

TEST_CASE("the default tolerance passes rounding noise and fails a short, faint seam") {
  const StoredImage expected = grey();
  StoredImage noisy = expected;
  Random random;
  for (int i = 0; i < 100000; ++i)
    noisy.values.pixel(static_cast<int>(random.between(0, 1024)), i % 1024)[1] = 101 / 255.0f;
  CHECK(compare_images(expected, noisy).failure == "");
  for (int i = 0; i < 30; ++i) noisy.values.pixel(30 * i, 7 + i)[0] = 180 / 255.0f;
  noisy.values.pixel(500, 600)[2] = 1.0f;
  const Comparison noise = compare_images(expected, noisy);
  CHECK(noise.failure.starts_with(
      "specks that no edge explains, as at (0, 7): 31, and the limit is 0"));
  CHECK((noise.max_error == 155.0 && noise.worst_x == 500 && noise.worst_y == 600 &&
         noise.outliers == 31 && noise.percentile_99 == 1.0));
  CHECK(heat_map(noise).pixel(500, 600)[0] == 255);
  CHECK(noise.cause == "");
  CHECK(compare_images(expected, noisy, {.specks = 31}));

  StoredImage seamed = expected;
  for (int i = 0; i < 40; ++i) seamed.values.pixel(100 + i, 100 + i / 2)[0] = 104 / 255.0f;
  CHECK(compare_images(expected, seamed)
            .failure.starts_with("40 touching pixels differ, and the limit is 6"));
}

TEST_CASE(
    "an edge that moved explains an outlier, and a speck, a lost star or a NaN has no excuse") {
  const auto disc = [](float radius) {
    return painted(
        256, 256,
        [=](int x, int y) {
          return Vec4<float>(Vec3<float>(std::hypot(x - 120.3, y - 99.6) < radius ? 0.9f : 0.3f),
                             1.0f);
        },
        8);
  };
  const Comparison moved = compare_images(disc(60.0f), disc(60.05f));
  CHECK((moved && moved.outliers > 10));
  for (const int x : {120, 179}) {
    for (const float value : {-0.4f, std::nanf("")}) {
      StoredImage marked = disc(60.0f);
      marked.values.pixel(x, 100)[1] = value;
      CHECK(compare_images(disc(60.0f), marked).specks == 1);
      CHECK(compare_images(marked, disc(60.0f)).specks == 1);
    }
  }
}

TEST_CASE("colour under zero alpha does not count, and sizes and a slight cast do") {
  CHECK(compare_images(plain_image(8, {1, 0, 0, 0}), plain_image(8, {0, 1, 0, 0})).max_error ==
        0.0);
  CHECK(compare_images(plain_image(8, {0, 0, 0, 1}), plain_image(8, {0, 0, 0.5f / 255.0f, 1}))
            .failure.starts_with("the mean error is too large: 0.5/255, and the limit is 0.25;"));
  CHECK(compare_images(grey(8), grey(9)).failure == "the sizes differ: expected 8x8, got 9x9");
}

TEST_CASE("light above 1 is compared by its ratio") {
  for (const float light : {2.0f, 50.0f, 5000.0f}) {
    const auto error = [&](float ratio) {
      return compare_images(plain_image(2, {light, 0, 0, 1}, 32),
                            plain_image(2, {light * ratio, 0, 0, 1}, 32))
          .max_error;
    };
    CHECK_NEAR(error(1.009f), 1.0, 0.01);
    CHECK(error(1.1f) > 10.0);
  }
}

TEST_CASE("NaN in the dark fails any tolerance, and is named") {
  const StoredImage dark = plain_image(8, {0, 0, 0, 1}, 32);
  StoredImage marked = dark;
  marked.values.pixel(5, 2)[1] = std::nanf("");
  const Tolerance any = {255.0, 1.0, 64, 255.0, 64};
  CHECK(compare_images(dark, marked, any).failure ==
        "the actual picture holds NaN or infinity, as at (5, 2)");
  CHECK(compare_images(marked, dark, any).failure.starts_with("the expected picture holds NaN"));
}

TEST_CASE("a mask leaves pixels out of every figure") {
  const auto left_half = [](Vec4<float> left, Vec4<float> right) {
    return painted(
        8, 8, [=](int x, int) { return x < 4 ? left : right; }, 8);
  };
  const Vec4<float> black(0, 0, 0, 1);
  const StoredImage actual = left_half(Vec4<float>(1), {0.2f / 255, 0, 0, 1});
  for (const StoredImage& mask :
       {left_half(Vec4<float>(1), black), left_half(black, Vec4<float>(0))}) {
    const Comparison result = compare_images(plain_image(8, black), actual, {}, mask);
    CHECK(result.failure == "");
    CHECK_NEAR(result.mean_error, 0.2, 0.001);
  }
  CHECK_FALSE(compare_images(plain_image(8, black), actual, {}, left_half(black, Vec4<float>(1))));
  CHECK(compare_images(actual, actual, {}, plain_image(8, Vec4<float>(1))).failure ==
        "the mask leaves no pixel to compare");
  CHECK(compare_images(actual, actual, {}, grey(9)).failure.starts_with("the mask is 9x9"));
}

TEST_CASE("a mismatch names its likely cause, and invents none") {
  CHECK(cause_of([](int x, int y) { return motley(x, 63 - y); }) == "is upside down");
  CHECK(cause_of([](int x, int y) { return motley(63 - x, y); }) == "is mirrored");
  CHECK(cause_of([](int x, int y) { return motley(x - 1, y + 1); }) ==
        "is shifted by a pixel, right up");
  CHECK(cause_of([](int x, int y) { return to_the_power(motley(x, y), 2.2f); }) ==
        "is not sRGB-encoded");
  CHECK(cause_of([](int x, int y) { return to_the_power(motley(x, y), 0.45f); }) ==
        "is sRGB-encoded twice");
  CHECK(cause_of([](int x, int y) {
          return Vec4<float>(Vec3<float>(motley(x, y)), 1.0f);
        }).starts_with("has no alpha"));
  CHECK(cause_of([](int x, int y) {
          const Vec4<float> pixel = motley(x, 63 - y);
          return Vec4<float>(Vec3<float>(pixel.z, pixel.y, pixel.x) * pixel.w, pixel.w);
        }) == "is upside down, and is premultiplied, and has red and blue swapped");
  CHECK(cause_of([](int x, int y) {
          return Vec4<float>(Vec3<float>(motley(x, y)), 0.0f);
        }).starts_with("has an alpha that was never written"));
  CHECK(compare_images(plain_image(4, Vec4<float>(1)), plain_image(4, {3, 3, 3, 1}, 32))
            .cause.starts_with("has light above 1"));
  CHECK(cause_of([](int x, int y) { return motley(x, y * 2 % 64); }) == "");
  CHECK(cause_of([](int x, int y) { return x == 9 ? Vec4<float>(1) : motley(x, y); }) == "");
}

}  // namespace whorl::test
