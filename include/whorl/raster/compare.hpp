// Comparing two images, for golden tests.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "whorl/math/color.hpp"
#include "whorl/raster/image.hpp"

namespace whorl {

/// Errors are in steps of 1/255. The defaults pass the rounding noise between compilers and
/// processors, and fail a seam that is one pixel wide.
struct Tolerance {
  /// A pixel with a larger error than this is an outlier.
  double pixel_error = 2.0;
  /// The share of pixels that may be outliers: rounding can move an edge across a pixel's centre.
  double outlier_share = 0.001;
  /// The most outliers that may touch each other. Noise is scattered; a seam is a line.
  int cluster = 6;
  /// The largest mean error, which catches a slight shift of the whole picture.
  double mean_error = 0.25;
};

/// How two images differ. It converts to true if they match.
struct Comparison {
  /// Why they do not match, or empty.
  std::string failure;
  double max_error = 0.0;
  double mean_error = 0.0;
  /// The errors that 99% and 99.9% of the pixels stay within.
  double percentile_99 = 0.0;
  double percentile_999 = 0.0;
  int worst_x = 0;
  int worst_y = 0;
  std::size_t outliers = 0;
  std::size_t largest_cluster = 0;
  /// Each pixel's error, row by row. It is empty if the sizes differ.
  std::vector<float> errors;
  int width = 0;
  int height = 0;

  explicit operator bool() const { return failure.empty(); }
};

namespace detail {

/// The largest difference in a channel. Colour counts as far as it shows: weighted by alpha.
inline float pixel_error(const StoredImage& a, const StoredImage& b, std::size_t pixel) {
  const auto shown = [pixel](const StoredImage& image, std::size_t c) -> double {
    const float* values = &image.values.channels[pixel * 4];
    if (c == 3) return values[3];
    return (image.bits == 32 ? linear_to_srgb<double>(values[c]) : values[c]) * values[3];
  };
  double error = 0.0;
  for (std::size_t c = 0; c < 4; ++c) {
    const double difference = std::fabs(shown(a, c) - shown(b, c));
    error = std::max(error, difference < 1e9 ? difference : 1e9);  // NaN counts as huge
  }
  // Rounded, so that two bytes that are 2 apart differ by exactly 2.
  return static_cast<float>(std::floor(error * 255.0 * 1024.0 + 0.5) / 1024.0);
}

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

inline double percentile(std::vector<float>& values, double share) {
  const auto rank =
      static_cast<std::ptrdiff_t>(std::ceil(share * static_cast<double>(values.size()))) - 1;
  std::nth_element(values.begin(), values.begin() + rank, values.end());
  return values.begin()[rank];
}

inline std::string judge(const Comparison& result, const Tolerance& tolerance) {
  const std::string worst =
      "; the worst is off by " + std::to_string(std::llround(result.max_error)) + "/255 at (" +
      std::to_string(result.worst_x) + ", " + std::to_string(result.worst_y) + ")";
  if (static_cast<double>(result.outliers) >
      tolerance.outlier_share * static_cast<double>(result.errors.size())) {
    return std::to_string(result.outliers) + " of " + std::to_string(result.errors.size()) +
           " pixels differ" + worst;
  }
  if (result.largest_cluster > static_cast<std::size_t>(tolerance.cluster)) {
    return std::to_string(result.largest_cluster) + " touching pixels differ" + worst;
  }
  return result.mean_error > tolerance.mean_error ? "the mean error is too large" + worst : "";
}

}  // namespace detail

/// Compares decoded pixels. Colour under zero alpha does not count.
inline Comparison compare_images(const StoredImage& expected, const StoredImage& actual,
                                 const Tolerance& tolerance = {}) {
  Comparison result;
  const auto size_of = [](const StoredImage& image) {
    return std::to_string(image.values.width) + "x" + std::to_string(image.values.height);
  };
  if (size_of(expected) != size_of(actual)) {
    result.failure = "the sizes differ: expected " + size_of(expected) + ", got " + size_of(actual);
    return result;
  }
  result.width = expected.values.width;
  result.height = expected.values.height;
  result.errors.resize(expected.values.channels.size() / 4);
  if (result.errors.empty()) return result;

  std::vector<bool> is_outlier(result.errors.size());
  for (std::size_t i = 0; i < result.errors.size(); ++i) {
    const double error = result.errors[i] = detail::pixel_error(expected, actual, i);
    result.mean_error += error;
    is_outlier[i] = error > tolerance.pixel_error;
    if (is_outlier[i]) ++result.outliers;
    if (error > result.max_error) {
      result.max_error = error;
      result.worst_x = static_cast<int>(i) % result.width;
      result.worst_y = static_cast<int>(i) / result.width;
    }
  }
  result.mean_error /= static_cast<double>(result.errors.size());
  std::vector<float> ranked = result.errors;
  result.percentile_99 = detail::percentile(ranked, 0.99);
  result.percentile_999 = detail::percentile(ranked, 0.999);
  result.largest_cluster =
      detail::largest_cluster(std::move(is_outlier), result.width, result.height);
  result.failure = detail::judge(result, tolerance);
  return result;
}

/// A picture of the errors: black for none, blue within the tolerance, and red through yellow to
/// white beyond it.
inline ByteImage heat_map(const Comparison& comparison, const Tolerance& tolerance = {}) {
  ByteImage map(comparison.width, comparison.height);
  for (std::size_t i = 0; i < comparison.errors.size(); ++i) {
    const double error = comparison.errors[i];
    const double excess = error - tolerance.pixel_error;
    const Vec4<double> color = excess > 0.0
                                   ? Vec4<double>(1.0, excess / 32.0, excess / 96.0 - 0.33, 1.0)
                                   : Vec4<double>(0.0, 0.1 * error, 0.3 * error, 1.0);
    for (int c = 0; c < 4; ++c) {
      map.channels[i * 4 + static_cast<std::size_t>(c)] =
          static_cast<std::uint8_t>(255.0 * saturate(color[c]));
    }
  }
  return map;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
