// A picture in at most 255 colours.
#pragma once

#include <vector>

#include "whorl/raster/image.hpp"

namespace whorl::tool {

/// The index of a pixel whose alpha is under one half.
inline constexpr std::uint8_t clear_index = 255;

struct Paletted {
  /// 256 colours as RGB.
  std::vector<std::uint8_t> palette;
  std::vector<std::uint8_t> indices;
};

/// The colours come from Heckbert's median cut, but with each box cut at its mean. An ordered
/// dither mixes them, and unlike error diffusion it stands still from frame to frame.
Paletted paletted(const ByteImage& image);

}  // namespace whorl::tool
