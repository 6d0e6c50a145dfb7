// What the CPU tests share.
#pragma once

#include <doctest/doctest.h>

#include <atomic>
#include <cmath>
#include <random>

#include "whorl/lanes.hpp"
#include "whorl/raster/texture_data.hpp"
#include "whorl/whorl.hpp"

namespace whorl::test {

/// allocations_test.cpp counts them, for the whole program.
inline std::atomic<int> allocations = 0;

/// The larger of two errors. Unlike `std::max`, it keeps a NaN, which then fails the test.
template <class T>
T worse_of(T a, T b) {
  return std::isnan(b) || b > a ? b : a;
}

/// Seeded numbers that are the same with every standard library.
class Random {
 public:
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 8u) / 16777216.0;
  }
  float real(double low, double high) { return static_cast<float>(between(low, high)); }
  Vec2<double> point(double low, double high) { return {real(low, high), real(low, high)}; }
  Vec3<double> direction() {
    return normalize(Vec3<double>{between(-1, 1), between(-1, 1), between(-1, 1)});
  }

 private:
  std::mt19937 engine_{1};
};

/// An image of `paint(x, y)`.
template <class Paint>
StoredImage painted(int width, int height, const Paint& paint, int bits = 32) {
  StoredImage image{Image<float>(width, height), bits};
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const Vec4<float> value = paint(x, y);
      std::copy_n(&value.x, 4, image.values.pixel(x, y));
    }
  }
  return image;
}

inline StoredImage random_image(int width, int height) {
  Random random;
  return painted(width, height, [&](int, int) {
    return Vec4<float>{random.real(0, 1), random.real(0, 1), random.real(0, 1), 1.0f};
  });
}

inline TextureData data_texture(const StoredImage& image, Filter filter = Filter::bilinear,
                                WrapMode mode = WrapMode::repeat) {
  return TextureData(image, {TextureKind::data, filter, mode});
}

inline TextureData flat_texture(float r, float g = 0.0f, float b = 0.0f) {
  return data_texture(painted(1, 1, [&](int, int) { return Vec4<float>(r, g, b, 1.0f); }));
}

/// Bilinear filtering as the OpenGL specification states it. It shares no code with the library.
inline double plain_bilinear(const StoredImage& image, double u, double v, int channel,
                             WrapMode mode = WrapMode::repeat) {
  const auto index = [&](double whole, int size) {
    const int i = static_cast<int>(whole);
    const int twice = (i % (2 * size) + 2 * size) % (2 * size);
    if (mode == WrapMode::clamp) return std::clamp(i, 0, size - 1);
    return mode == WrapMode::mirror && twice >= size ? 2 * size - 1 - twice : twice % size;
  };
  const double x = u * image.values.width - 0.5;
  const double y = v * image.values.height - 0.5;
  double sum = 0.0;
  for (const double row : {std::floor(y), std::floor(y) + 1}) {
    for (const double column : {std::floor(x), std::floor(x) + 1}) {
      sum += (1 - std::abs(x - column)) * (1 - std::abs(y - row)) *
             image.values.pixel(index(column, image.values.width),
                                index(row, image.values.height))[channel];
    }
  }
  return sum;
}

template <class T>
double first_lane(T value) {
  return detail::Backend<T>::first(value);
}

}  // namespace whorl::test

#define CHECK_NEAR(actual, expected, tolerance) \
  CHECK(std::abs(static_cast<double>((actual) - (expected))) <= (tolerance))
