// Comparing two images, for golden tests.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "whorl/raster/diagnose.hpp"
#include "whorl/raster/image.hpp"
#include "whorl/raster/outliers.hpp"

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
  /// The most isolated outliers: those that a slightly moved edge would not explain.
  int specks = 0;
};

/// For a GPU's frame against the CPU's: room for 8-bit textures, mipmaps and blending.
inline constexpr Tolerance gpu_tolerance = {3.0, 0.005, 14, 1.0, 4};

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
  /// The number of outliers that a slightly moved edge would not explain.
  std::size_t specks = 0;
  /// What is probably wrong with the actual image, as in "is upside down". `failure` ends with it.
  std::string cause = {};
  /// The pixels that the mask left out. Their errors are 0, and count in no figure.
  std::vector<bool> ignored = {};

  explicit operator bool() const { return failure.empty(); }
};

namespace detail {

inline double percentile(std::vector<float>& values, double share) {
  const auto rank =
      static_cast<std::ptrdiff_t>(std::ceil(share * static_cast<double>(values.size()))) - 1;
  std::nth_element(values.begin(), values.begin() + rank, values.end());
  return values.begin()[rank];
}

/// With up to four decimals, in any locale.
inline std::string short_decimal(double value) {
  const long long steps = std::llround(std::min(value, 1e12) * 1e4);
  std::string text =
      std::to_string(steps / 10000) + "." + std::to_string(10000 + steps % 10000).substr(1);
  text.erase(text.find_last_not_of('0') + 1);
  return text.back() == '.' ? text.substr(0, text.size() - 1) : text;
}

inline std::string place_name(int x, int y) {
  return "(" + std::to_string(x) + ", " + std::to_string(y) + ")";
}

/// Describes the first figure that is over its limit, if any is. `counted` pixels were compared.
inline std::string judge(const Comparison& result, const Tolerance& tolerance, std::size_t counted,
                         const std::string& first_speck) {
  const auto over = [&](const std::string& figure, const std::string& limit) {
    return figure + ", and the limit is " + limit + "; the worst is off by " +
           std::to_string(std::llround(result.max_error)) + "/255 at " +
           place_name(result.worst_x, result.worst_y);
  };
  const double allowed = tolerance.outlier_share * static_cast<double>(counted);
  if (static_cast<double>(result.outliers) > allowed) {
    return over(std::to_string(result.outliers) + " of " + std::to_string(counted) +
                    " pixels differ by over " + short_decimal(tolerance.pixel_error) + "/255",
                short_decimal(std::floor(allowed)));
  }
  if (result.largest_cluster > static_cast<std::size_t>(tolerance.cluster))
    return over(std::to_string(result.largest_cluster) + " touching pixels differ",
                std::to_string(tolerance.cluster));
  if (result.mean_error > tolerance.mean_error) {
    return over("the mean error is too large: " + short_decimal(result.mean_error) + "/255",
                short_decimal(tolerance.mean_error));
  }
  if (result.specks <= static_cast<std::size_t>(tolerance.specks)) return "";
  return over(
      "specks that no edge explains, as at " + first_speck + ": " + std::to_string(result.specks),
      std::to_string(tolerance.specks));
}

/// A mask that has transparent pixels marks by its alpha, and any other by its brightness.
inline std::vector<bool> marked_pixels(const StoredImage& mask) {
  const bool goes_by_alpha = !is_opaque(mask);
  std::vector<bool> marked(mask.values.channels.size() / 4);
  for (std::size_t i = 0; i < marked.size(); ++i) {
    const float* at = &mask.values.channels[4 * i];
    marked[i] = (goes_by_alpha ? at[3] : max(max(at[0], at[1]), at[2])) >= 0.5f;
  }
  return marked;
}

/// The failure for NaN or infinity, which no tolerance passes.
inline std::string judge_numbers(const ImagePair& pair, int x, int y) {
  return std::string(is_finite_pixel(pair.actual, x, y) ? "the expected" : "the actual") +
         " picture holds NaN or infinity, as at " + place_name(x, y);
}

/// Fills in all but the size and the mask.
inline void measure(const ImagePair& pair, const Tolerance& tolerance, Comparison& result) {
  result.errors.resize(result.ignored.size());
  std::vector<bool> is_outlier(result.errors.size());
  std::vector<float> counted;
  std::string first_speck;
  for (std::size_t i = 0; i < result.errors.size(); ++i) {
    if (result.ignored[i]) continue;
    const int x = static_cast<int>(i) % result.width;
    const int y = static_cast<int>(i) / result.width;
    const double error = counted.emplace_back(result.errors[i] = pair.error(x, y));
    if (result && !pair.is_finite(x, y)) result.failure = judge_numbers(pair, x, y);
    result.mean_error += error;
    if (error > result.max_error) {
      result.max_error = error;
      result.worst_x = x;
      result.worst_y = y;
    }
    if (error <= tolerance.pixel_error) continue;
    is_outlier[i] = true;
    ++result.outliers;
    if (!pair.is_explained(x, y, tolerance.pixel_error) && result.specks++ == 0)
      first_speck = place_name(x, y);
  }
  if (counted.empty()) {
    result.failure = "the mask leaves no pixel to compare";
    return;
  }
  result.mean_error /= static_cast<double>(counted.size());
  result.percentile_99 = percentile(counted, 0.99);
  result.percentile_999 = percentile(counted, 0.999);
  result.largest_cluster = largest_cluster(std::move(is_outlier), result.width, result.height);
  if (!result) return;
  result.failure = judge(result, tolerance, counted.size(), first_speck);
  if (!result) result.cause = likely_cause(pair, result.errors, result.ignored);
  if (!result.cause.empty())
    result.failure += "; it looks as if the actual picture " + result.cause;
}

}  // namespace detail

/// Compares decoded pixels. Colour under zero alpha does not count, nor do the pixels that are
/// white in `mask`, or that are opaque in a mask with clear ones. Images of different sizes fail,
/// and their error figures stay 0.
inline Comparison compare_images(const StoredImage& expected, const StoredImage& actual,
                                 const Tolerance& tolerance, const StoredImage& mask) {
  Comparison result;
  const auto size_of = [](const StoredImage& image) {
    return std::to_string(image.values.width) + "x" + std::to_string(image.values.height);
  };
  const bool has_mask = !mask.values.channels.empty();
  if (size_of(expected) != size_of(actual))
    result.failure = "the sizes differ: expected " + size_of(expected) + ", got " + size_of(actual);
  else if (has_mask && size_of(mask) != size_of(actual))
    result.failure = "the mask is " + size_of(mask) + ", and the pictures are " + size_of(actual);
  if (!result) return result;
  result.width = expected.values.width;
  result.height = expected.values.height;
  result.ignored = has_mask ? detail::marked_pixels(mask)
                            : std::vector<bool>(expected.values.channels.size() / 4);
  if (!result.ignored.empty()) detail::measure({expected, actual}, tolerance, result);
  return result;
}

/// The same, with no mask.
inline Comparison compare_images(const StoredImage& expected, const StoredImage& actual,
                                 const Tolerance& tolerance = {}) {
  return compare_images(expected, actual, tolerance, StoredImage());
}

/// A picture of the errors: black for none, blue within the tolerance, and red through yellow to
/// white beyond it. What was ignored is grey.
inline ByteImage heat_map(const Comparison& comparison, const Tolerance& tolerance = {}) {
  ByteImage map(comparison.width, comparison.height);
  for (std::size_t i = 0; i < comparison.errors.size(); ++i) {
    const double error = comparison.errors[i];
    const double excess = error - tolerance.pixel_error;
    Vec4<double> color = excess > 0.0 ? Vec4<double>(1.0, excess / 32.0, excess / 96.0 - 0.33, 1.0)
                                      : Vec4<double>(0.0, 0.1 * error, 0.3 * error, 1.0);
    if (i < comparison.ignored.size() && comparison.ignored[i])
      color = Vec4<double>(0.3, 0.3, 0.3, 1.0);
    for (int c = 0; c < 4; ++c) {
      map.channels[i * 4 + static_cast<std::size_t>(c)] =
          static_cast<std::uint8_t>(255.0 * saturate(color[c]));
    }
  }
  return map;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
