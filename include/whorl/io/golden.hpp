// Golden-image checks for a test suite. Needs stb; the macro needs doctest where it is used.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <string>

#include "whorl/io/read_image.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl {

/// Compares `actual` with the image file at `path`. A file that cannot be read is a mismatch.
inline Comparison compare_with_golden(const std::string& path, const ByteImage& actual,
                                      const Tolerance& tolerance = {}) {
  const Result<StoredImage> expected = read_image(path);
  Comparison result =
      expected ? compare_images(expected.value, to_stored(actual), tolerance) : Comparison{};
  if (!expected) {
    result.failure = expected.error;
  } else if (!result) {
    result.failure = "'" + path + "': " + result.failure;
  }
  return result;
}

}  // namespace whorl

/// A doctest assertion, with the arguments of `compare_with_golden`.
#define WHORL_CHECK_GOLDEN(...)                                                             \
  do {                                                                                      \
    const ::whorl::Comparison whorl_comparison = ::whorl::compare_with_golden(__VA_ARGS__); \
    DOCTEST_CHECK_MESSAGE(whorl_comparison.failure.empty(), whorl_comparison.failure);      \
  } while (false)

#include "whorl/core/macros_pop.hpp"
