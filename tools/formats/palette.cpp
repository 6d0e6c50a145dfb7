#include "formats/palette.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <tuple>

namespace whorl::tool {
namespace {

using Rgb8 = std::array<int, 3>;

struct ColorBox {
  std::span<Rgb8> colors;
  Rgb8 mean = {};
  /// The channel in which they differ most, and their squared error in it.
  std::size_t axis = 0;
  double error = 0.0;
};

ColorBox box_of(std::span<Rgb8> colors) {
  ColorBox box{colors};
  for (std::size_t c = 0; c < 3; ++c) {
    double sum = 0.0;
    double squares = 0.0;
    for (const Rgb8& color : colors) {
      sum += color[c];
      squares += color[c] * color[c];
    }
    const double mean = sum / static_cast<double>(colors.size());
    box.mean[c] = static_cast<int>(std::lround(mean));
    if (squares - sum * mean > box.error)
      std::tie(box.axis, box.error) = std::pair(c, squares - sum * mean);
  }
  return box;
}

std::vector<Rgb8> palette_of(const ByteImage& image) {
  std::vector<Rgb8> colors;
  const std::vector<std::uint8_t>& bytes = image.channels;
  for (std::size_t i = 0; i < bytes.size(); i += 4 * (bytes.size() >> 19u | 1u)) {
    if (bytes[i + 3] >= 128) colors.push_back({bytes[i], bytes[i + 1], bytes[i + 2]});
  }
  if (colors.empty()) return {Rgb8{}};
  std::vector<ColorBox> boxes = {box_of(colors)};
  while (boxes.size() < clear_index) {
    ColorBox& worst = *std::ranges::max_element(boxes, {}, &ColorBox::error);
    if (worst.error < 0.25) break;
    const std::span<Rgb8> all = worst.colors;
    const auto cut = [&](int limit) {
      const auto is_below = [&](const Rgb8& color) { return color[worst.axis] < limit; };
      return static_cast<std::size_t>(std::partition(all.begin(), all.end(), is_below) -
                                      all.begin());
    };
    // The rounded mean may be the least value.
    std::size_t count = cut(worst.mean[worst.axis]);
    if (count == 0) count = cut(worst.mean[worst.axis] + 1);
    worst = box_of(all.first(count));
    boxes.push_back(box_of(all.subspan(count)));
  }
  std::vector<Rgb8> palette;
  for (const ColorBox& box : boxes) palette.push_back(box.mean);
  return palette;
}

int squared_distance(const Rgb8& a, const Rgb8& b) {
  return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) +
         (a[2] - b[2]) * (a[2] - b[2]);
}

}  // namespace

Paletted paletted(const ByteImage& image) {
  const std::vector<Rgb8> palette = palette_of(image);
  Paletted result;
  for (const Rgb8& color : palette) {
    for (const int value : color) result.palette.push_back(static_cast<std::uint8_t>(value));
  }
  result.palette.resize(std::size_t{3} * 256);

  // Colours that agree in 7 bits share their search.
  std::vector<std::uint8_t> known(std::size_t{1} << 21u, clear_index);
  const auto nearest = [&](const Rgb8& color) {
    std::uint8_t& index =
        known[static_cast<std::size_t>(color[0] >> 1 << 14 | color[1] >> 1 << 7 | color[2] >> 1)];
    if (index == clear_index) {
      index = static_cast<std::uint8_t>(
          std::ranges::min_element(palette, {},
                                   [&](const Rgb8& one) { return squared_distance(one, color); }) -
          palette.begin());
    }
    return index;
  };
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const std::uint8_t* pixel = image.pixel(x, y);
      Rgb8 color = {pixel[0], pixel[1], pixel[2]};
      // A 2x2 ordered dither: each position corrects the nearest colour's error by a different
      // amount.
      const Rgb8& first = palette[nearest(color)];
      const int overshoot = std::array{0, 2, 5, 1}[static_cast<std::size_t>(x % 2 + y % 2 * 2)];
      for (std::size_t c = 0; c < 3; ++c)
        color[c] = std::clamp(color[c] + (color[c] - first[c]) * overshoot / 2, 0, 255);
      result.indices.push_back(pixel[3] < 128 ? clear_index : nearest(color));
    }
  }
  return result;
}

}  // namespace whorl::tool
