// Running the whorl command as a user does.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>

#include "formats/images.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/process.hpp"
#include "support/text.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::test {

/// A scratch folder in which `whorl` is the command that was just built.
class Shell : public Scratch {
 public:
  Outcome whorl(const std::string& arguments) const {
    return run("'" WHORL_COMMAND "' " + arguments);
  }

  /// Runs a command that must succeed, and gives what it printed.
  std::string ok(const std::string& arguments) const {
    const Outcome outcome = whorl(arguments);
    REQUIRE_MESSAGE(outcome.status == 0, arguments, ": ", outcome.err, outcome.out);
    return outcome.out + outcome.err;
  }

  /// Checks for status 2 and one line that holds `cause`.
  void refuses(const std::string& arguments, const std::string& cause) const {
    const Outcome outcome = whorl(arguments);
    const bool is_clear =
        outcome.err.find(cause) != std::string::npos && std::ranges::count(outcome.err, '\n') == 1;
    CHECK_MESSAGE((outcome.status == 2 && is_clear), arguments, " gave ", outcome.status, ": ",
                  outcome.err);
  }

  StoredImage image(const std::string& name) const {
    return tool::require(tool::load_image(path(name)));
  }
  /// Writes a PNG of `paint(x, y)`, whose values are from 0 to 255.
  template <class Paint>
  void paint(const std::string& name, int width, int height, const Paint& paint) const {
    ByteImage bytes(width, height);
    for (int i = 0; i < 4 * width * height; ++i) {
      const Vec4<double> pixel = paint(i / 4 % width, i / 4 / width);
      bytes.channels[static_cast<std::size_t>(i)] =
          static_cast<std::uint8_t>(std::lround(pixel[i % 4]));
    }
    write(name, tool::png_bytes(bytes));
  }
  bool same(const std::string& first, const std::string& second) const {
    return read(first) == read(second);
  }
};

/// From 0 to 255.
inline Vec4<double> levels_at(const StoredImage& image, int x, int y) {
  const float* at = image.values.pixel(x, y);
  return Vec4<double>(at[0], at[1], at[2], at[3]) * 255.0;
}

/// The share of pixels for which `holds(levels)` does.
template <class Test>
double share_where(const StoredImage& image, const Test& holds) {
  const int count = image.values.width * image.values.height;
  double found = 0.0;
  for (int i = 0; i < count; ++i)
    found += holds(levels_at(image, i % image.values.width, i / image.values.width)) ? 1 : 0;
  return found / count;
}

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace whorl::test
