// How far two pixels are apart, and what the pixels that differ look like together.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "whorl/math/color.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::detail {

/// sRGB's curve, which goes on as a logarithm above 1: there a step of 1/255 is 0.9% of the light.
inline double perceived(double light) {
  return light > 1.0 ? 1.0 + 1.055 / 2.4 * std::log(light) : linear_to_srgb(light);
}

inline bool is_finite_pixel(const StoredImage& image, int x, int y) {
  const float* at = image.values.pixel(x, y);
  return std::all_of(at, at + 4, [](float value) { return std::fabs(value) < 3.4e38f; });
}

/// A pixel as sRGB and straight alpha, as in an 8-bit file, but not clamped.
inline Vec4<double> encoded_pixel(const StoredImage& image, int x, int y) {
  const float* at = image.values.pixel(x, y);
  const Vec4<double> pixel(at[0], at[1], at[2], at[3]);
  if (image.bits != 32) return pixel;
  const Vec3<double> light = Vec3<double>(pixel) * pixel.w;
  const double cover = max(pixel.w, saturate(max(max(light.x, light.y), light.z)));
  const Vec3<double> color = light / max(cover, 1e-12);
  return {perceived(color.x), perceived(color.y), perceived(color.z), cover};
}

/// Two images of one size.
struct ImagePair {
  const StoredImage& expected;
  const StoredImage& actual;

  /// A pixel of either, in steps of 1/255. Colour is weighted by its alpha.
  Vec4<double> shown(const StoredImage& image, int x, int y) const {
    if (expected.bits != 32 || actual.bits != 32) {
      const Vec4<double> pixel = encoded_pixel(image, x, y);
      return Vec4<double>(Vec3<double>(pixel) * pixel.w, pixel.w) * 255.0;
    }
    const float* at = image.values.pixel(x, y);
    const double alpha = at[3];
    return Vec4<double>(perceived(at[0] * alpha), perceived(at[1] * alpha),
                        perceived(at[2] * alpha), alpha) *
           255.0;
  }

  bool is_finite(int x, int y) const {
    return is_finite_pixel(expected, x, y) && is_finite_pixel(actual, x, y);
  }

  /// The largest difference in a channel.
  float error(int x, int y) const {
    if (!is_finite(x, y)) return 1e9f;
    const Vec4<double> apart = shown(expected, x, y) - shown(actual, x, y);
    double largest = 0.0;
    for (int c = 0; c < 4; ++c) largest = std::max(largest, std::fabs(apart[c]));
    // Rounded, so that two bytes that are 2 apart differ by exactly 2.
    return static_cast<float>(std::floor(largest * 1024.0 + 0.5) / 1024.0);
  }

  /// Whether the pixel could come from an edge that moved: each image's value is among those that
  /// the other has around it, give or take `slack` and half of their contrast.
  bool is_explained(int x, int y, double slack) const {
    return is_finite(x, y) && is_among(shown(actual, x, y), expected, x, y, slack) &&
           is_among(shown(expected, x, y), actual, x, y, slack);
  }

 private:
  bool is_among(const Vec4<double>& value, const StoredImage& image, int x, int y,
                double slack) const {
    Vec4<double> low = shown(image, x, y);
    Vec4<double> high = low;
    for (int i = 0; i < 9; ++i) {
      const Vec4<double> beside = shown(image, std::clamp(x + i % 3 - 1, 0, image.values.width - 1),
                                        std::clamp(y + i / 3 - 1, 0, image.values.height - 1));
      low = min(low, beside);
      high = max(high, beside);
    }
    for (int c = 0; c < 4; ++c) {
      if (!(std::fabs(value[c] - 0.5 * (low[c] + high[c])) <= high[c] - low[c] + slack + 1e-3))
        return false;
    }
    return true;
  }
};

/// The size of the largest group of marked pixels that touch, corners included.
inline std::size_t largest_cluster(std::vector<bool> marked, int width, int height) {
  std::size_t largest = 0;
  std::vector<std::pair<int, int>> open;
  const auto visit = [&](int x, int y) {
    if (x < 0 || y < 0 || x >= width || y >= height) return;
    auto mark = marked.begin() + (std::ptrdiff_t{y} * width + x);
    if (*mark) open.emplace_back(x, y);
    *mark = false;
  };
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      std::size_t size = 0;
      for (visit(x, y); !open.empty(); ++size) {
        const std::pair<int, int> at = open.back();
        open.pop_back();
        for (int i = 0; i < 9; ++i) visit(at.first + i % 3 - 1, at.second + i / 3 - 1);
      }
      largest = std::max(largest, size);
    }
  }
  return largest;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
