// Writing shaded colours into a surface.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstring>

#include "whorl/math/color.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::detail {

/// 255 times the sRGB encoding of `x` in [0, 1], within 0.09, plus the half that rounds it.
template <class T>
WHORL_INLINE T srgb_byte(T x) {
  const T s = whorl::sqrt(x);
  const T curve = (-9.7281628f + 387.080627f * s) +
                  x * ((-357.712646f + 518.080872f * s) + x * (-414.058167f + 131.919968f * s));
  return whorl::select(x <= 0.0031308f, x * (12.92f * 255.0f) + 0.5f, curve);
}

/// `to_display` as four bytes, red lowest. The reference takes the exact curve.
template <class T>
WHORL_INLINE Uint<T> pack_srgb8(const Vec4<T>& color) {
  Vec4<T> bytes;
  if constexpr (std::is_same_v<T, double>) {
    bytes = to_display(color) * 255.0 + 0.5;
  } else if (all_lanes(color.w >= 1.0f)) {
    const auto byte = [](T light) { return to_uint(srgb_byte(whorl::saturate(light))); };
    return byte(color.x) | (byte(color.y) << 8u) | (byte(color.z) << 16u) | 0xFF000000u;
  } else {
    // In this order a NaN is passed over.
    const T peak =
        whorl::max(color.x, whorl::max(color.y, whorl::max(color.z, whorl::max(color.w, 0.0f))));
    if (all_lanes(peak < 0.5f / 255.0f)) return 0u;
    bytes = whorl::saturate(color);
    const T alpha = whorl::min(peak, 1.0f);
    const T scale = 1.0f / whorl::max(alpha, tiny);
    bytes = Vec4<T>(srgb_byte(bytes.x * scale), srgb_byte(bytes.y * scale),
                    srgb_byte(bytes.z * scale), alpha * 255.0f + 0.5f);
  }
  // Colour under zero alpha is zero: it compresses well, and does not depend on the other lanes.
  const T visible = whorl::step(1.0f, bytes.w);
  return to_uint(bytes.x * visible) | (to_uint(bytes.y * visible) << 8u) |
         (to_uint(bytes.z * visible) << 16u) | (to_uint(bytes.w) << 24u);
}

/// Writes `count` lanes of `color`, from the lane `first` on, as interleaved RGBA floats.
template <class T>
WHORL_INLINE void store_floats(void* to, const Vec4<T>& color, int count, int first = 0) {
  float planes[4][lane_count<T>];
  for (int c = 0; c < 4; ++c) Backend<T>::store(planes[c], color[c]);
  for (int i = 0, lane = first; i < count && lane < lane_count<T>; ++i, ++lane) {
    const float pixel[4] = {planes[0][lane], planes[1][lane], planes[2][lane], planes[3][lane]};
    std::memcpy(static_cast<char*>(to) + std::ptrdiff_t{i} * 16, pixel, 16);
  }
}

WHORL_INLINE char* row_in(const Surface& surface, int y) {
  return static_cast<char*>(surface.pixels) + (y - surface.first_row) * surface.pitch;
}

inline void clear_pixels(const Surface& surface, const Rect& rect) {
  const std::ptrdiff_t size = surface.format == PixelFormat::linear32 ? 16 : 4;
  for (int y = rect.y; y < rect.y + rect.height; ++y)
    std::memset(row_in(surface, y) + rect.x * size, 0, static_cast<std::size_t>(rect.width * size));
}

/// The most rows that the lanes are laid out in. A row has at least four of them.
template <class T>
inline constexpr int block_rows = lane_count<T> >= 16 ? 4 : lane_count<T> / 8 + 1;

/// Writes `color` to the pixels of `block`, and nothing beyond. The lanes lie in one row, or in
/// `block_rows`.
template <class T>
WHORL_INLINE void store_pixels(const Surface& surface, const Rect& block, const Vec4<T>& color) {
  constexpr int columns = lane_count<T> / block_rows<T>;
  char* row = row_in(surface, block.y);
  if (surface.format == PixelFormat::linear32) {
    for (int y = 0; y < block.height; ++y)
      store_floats(row + y * surface.pitch + std::ptrdiff_t{block.x} * 16, color, block.width,
                   y * columns);
    return;
  }
  std::uint32_t packed[lane_count<T>];
  Backend<T>::store_uint(packed, pack_srgb8(color));
  // A copy of a constant size is a few instructions, and any other is a call.
  row += std::ptrdiff_t{block.x} * 4;
  if (block.width == lane_count<T>) {
    std::memcpy(row, packed, sizeof packed);
    return;
  }
  for (std::ptrdiff_t y = 0; y < block.height; ++y) {
    char* to = row + y * surface.pitch;
    if (block.width == columns) {
      std::memcpy(to, packed + y * columns, sizeof *packed * columns);
    } else {
      std::memcpy(to, packed + y * columns, sizeof *packed * static_cast<std::size_t>(block.width));
    }
  }
}

/// The part of `rect` that lies on the surface.
inline Rect clip_to(const Surface& surface, Rect rect) {
  const auto end = [](int start, int size, int limit) {
    const std::int64_t sum = std::int64_t{start} + size;
    return sum > limit ? limit : static_cast<int>(sum < 0 ? 0 : sum);
  };
  const int x = max(rect.x, 0);
  const int y = max(rect.y, surface.first_row);
  return {x, y, max(end(rect.x, rect.width, surface.width) - x, 0),
          max(end(rect.y, rect.height, surface.height) - y, 0)};
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
