// From light to the numbers that a file of 8 or 16 bits holds.
#pragma once

#include <algorithm>

#include "whorl/raster/image.hpp"

namespace whorl::tool {

enum class AlphaMode {
  /// Straight, for blending in linear light.
  linear,
  /// Straight, for blending the encoded values, as a browser does.
  srgb,
  premultiplied,
  /// The pixels are numbers, and are not encoded.
  data
};

/// A glow with no alpha gets a trace of it, since straight alpha could not store it otherwise.
StoredImage from_premultiplied(FloatImage light);
/// `image` has 32 bits.
FloatImage to_premultiplied(StoredImage image);

/// `image` is linear and premultiplied. The result is within [0, 1].
FloatImage encoded(FloatImage image, AlphaMode mode);

/// With `dithers`, noise of one step hides the bands of a smooth gradient. It is the same in every
/// frame, and leaves black, white and alpha alone. `values` may be a band, from `first_row` on.
ByteImage quantized(const FloatImage& values, bool dithers, int first_row = 0);

/// A mip level that is coarser than this many pixels hides any outline anyway.
inline constexpr int bleed_reach = 16;

/// Gives clear pixels the colour of the nearest others, so that filtering leaves no dark outline.
void bleed_colors(ByteImage& image);
void bleed_colors(FloatImage& image);

/// Copies `picture` into `sheet` with its corner at (x, y), inside a gutter that repeats its edges.
template <class Channel>
void paste(Image<Channel>& sheet, const Image<Channel>& picture, int x, int y, int padding = 0) {
  for (int row = -padding; row < picture.height + padding; ++row) {
    const int from = std::clamp(row, 0, picture.height - 1);
    std::copy_n(picture.pixel(0, from), picture.width * 4, sheet.pixel(x, y + row));
    for (int i = 0; i < padding; ++i) {
      std::copy_n(picture.pixel(0, from), 4, sheet.pixel(x - 1 - i, y + row));
      std::copy_n(picture.pixel(picture.width - 1, from), 4,
                  sheet.pixel(x + picture.width + i, y + row));
    }
  }
}

}  // namespace whorl::tool
