// A mip level that keeps a file's bytes, and decodes the texels that are read.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstddef>
#include <cstdint>

#include "whorl/core/inlining.hpp"

namespace whorl::detail {

struct ByteTexels {
  /// RGBA with straight alpha, and no border.
  const std::uint8_t* channels = nullptr;
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  bool repeats = false;
  bool premultiplies = false;
  /// What each byte stands for in RGB, and in alpha.
  float colors[256] = {};
  float alphas[256] = {};

  void decode(std::size_t x, std::size_t y, float* to) const {
    const std::uint8_t* texel = channels + (y * width + x) * 4;
    const float alpha = alphas[texel[3]];
    const float cover = premultiplies ? alpha : 1.0f;
    const float rgba[4] = {colors[texel[0]] * cover, colors[texel[1]] * cover,
                           colors[texel[2]] * cover, alpha};
    for (int c = 0; c < 4; ++c) to[c] = rgba[c];
  }

  /// For each of `count` places, which count a border of one texel, 2x2 texels of four floats.
  WHORL_OUT_OF_LINE void decode_squares(const std::uint32_t* columns, const std::uint32_t* rows,
                                        int count, float* to) const {
    for (int i = 0; i < count; ++i, to += 16) {
      const std::uint32_t left = inside(columns[i], width);
      const std::uint32_t right = inside(columns[i] + 1, width);
      const std::uint32_t top = inside(rows[i], height);
      const std::uint32_t bottom = inside(rows[i] + 1, height);
      decode(left, top, to);
      decode(right, top, to + 4);
      decode(left, bottom, to + 8);
      decode(right, bottom, to + 12);
    }
  }

  /// Row `y` of the next mip level, where both sides are even.
  void average_squares(std::size_t y, float* to) const {
    const std::uint8_t* above = channels + 2 * y * width * 4;
    const std::uint8_t* below = above + std::size_t{width} * 4;
    for (std::size_t x = 0; x < width; x += 2, above += 8, below += 8, to += 4) {
      if (WHORL_USUALLY((above[3] & above[7] & below[3] & below[7]) == 255)) {
        const auto mean = [&](int c) {
          return 0.25f * (colors[above[c]] + colors[above[c + 4]] + colors[below[c]] +
                          colors[below[c + 4]]);
        };
        const float rgba[4] = {mean(0), mean(1), mean(2), 1.0f};
        for (int c = 0; c < 4; ++c) to[c] = rgba[c];
        continue;
      }
      float texels[4][4];
      for (std::size_t i = 0; i < 4; ++i) decode(x + i % 2, 2 * y + i / 2, texels[i]);
      for (int c = 0; c < 4; ++c)
        to[c] = 0.25f * (texels[0][c] + texels[1][c] + texels[2][c] + texels[3][c]);
    }
  }

 private:
  /// Next to the edge, mirroring and clamping give the same texel.
  std::uint32_t inside(std::uint32_t bordered, std::uint32_t size) const {
    if (bordered - 1 < size) return bordered - 1;
    return (bordered == 0) == repeats ? size - 1 : 0;
  }
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
