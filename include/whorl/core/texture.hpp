// A view of texels, and the primitives that sample it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>

#include "whorl/core/byte_texels.hpp"
#include "whorl/core/vectors.hpp"

namespace whorl {

enum class Filter { nearest, bilinear, mipmapped };
enum class WrapMode { repeat, clamp, mirror };

namespace detail {

/// RGBA floats inside a border of one texel that already follows the wrap mode. The four texels of
/// a bilinear lookup are therefore always two adjacent pairs, which lanes load without a gather.
struct TextureLevel {
  const float* texels = nullptr;
  float width = 0.0f;
  float height = 0.0f;
  std::uint32_t stride = 0;
  /// In place of `texels`, for a level that is too large to keep as floats.
  const ByteTexels* bytes = nullptr;
};

}  // namespace detail

/// A texture with its sampler state. It owns nothing and is cheap to copy: `TextureData` makes one.
/// In GLSL it is a `sampler2D`, in HLSL a `Texture2D` and a `SamplerState`.
struct Texture {
  const detail::TextureLevel* levels = nullptr;
  int level_count = 0;
  Filter filter = Filter::bilinear;
  WrapMode wrap_mode = WrapMode::repeat;
  /// How many times longer than wide `sample_grad` may filter, from 1 to 16.
  int anisotropy = 16;
};

namespace detail {

/// Brings `uv` into the unit square. NaN becomes 0, so that no input reads out of bounds.
template <class T>
WHORL_INLINE Vec2<T> wrap_uv(WrapMode mode, Vec2<T> uv) {
  if (mode == WrapMode::repeat) uv = whorl::fract(uv);
  if (mode == WrapMode::mirror) uv = T(1) - whorl::abs(whorl::fract(uv * T(0.5)) * T(2) - T(1));
  return whorl::saturate(uv);
}

/// Where each lane finds the 2x2 texels whose first is at a column and a row, counted with the
/// border. Bytes are decoded here, so that there is one way to blend.
template <class T>
struct TexelSquares {
  WHORL_INLINE TexelSquares(const TextureLevel& level, Uint<T> column, Uint<T> row, float* room)
      : index(row * level.stride + column), texels(level.texels), stride(level.stride) {
    // -ffast-math can let a NaN through. On lanes its index then overflows to 0 by itself.
    if constexpr (lane_count<T> == 1) index = (column | row) >> 30u == 0 ? index : 0;
    if (WHORL_USUALLY(level.bytes == nullptr)) return;
    std::uint32_t places[2][lane_count<T>];
    Backend<T>::store_uint(places[0], column);
    Backend<T>::store_uint(places[1], row);
    level.bytes->decode_squares(places[0], places[1], lane_count<T>, room);
    texels = room;
    index = to_uint(Backend<T>::iota() * 4.0f);
    stride = 2;
  }

  Uint<T> index;
  const float* texels;
  std::uint32_t stride;
};

template <class T>
WHORL_INLINE Vec4<T> read_nearest(const TextureLevel& level, const Vec2<T>& unit_uv) {
  const Uint<T> x = to_uint(whorl::min(unit_uv.x * level.width, level.width - 1.0f));
  const Uint<T> y = to_uint(whorl::min(unit_uv.y * level.height, level.height - 1.0f));
  float room[16 * lane_count<T>];
  const TexelSquares<T> at(level, x + 1u, y + 1u, room);
  return Backend<T>::load_texels(at.texels, at.index, at.stride);
}

template <class T>
WHORL_INLINE Vec4<T> read_bilinear(const TextureLevel& level, const Vec2<T>& unit_uv) {
  // Texel centres lie at half steps, and the border adds one.
  const T x = unit_uv.x * level.width + 0.5f;
  const T y = unit_uv.y * level.height + 0.5f;
  const Uint<T> column = to_uint(x);
  const Uint<T> row = to_uint(y);
  float room[16 * lane_count<T>];
  const TexelSquares<T> at(level, column, row, room);
  return Backend<T>::blend_texels(at.texels, at.index, at.stride,
                                  x - Backend<T>::from_small(column),
                                  y - Backend<T>::from_small(row));
}

}  // namespace detail

/// The size of the largest level, in texels.
inline Vec2<float> texture_size(const Texture& image) {
  return Vec2<float>(image.levels[0].width, image.levels[0].height);
}

/// The texel of the largest level that holds `uv`, whatever the filter. It clamps at the edges.
template <class T>
WHORL_INLINE Vec4<T> sample_nearest(const Texture& image, const Vec2<T>& uv) {
  return detail::read_nearest(image.levels[0], whorl::saturate(uv));
}

/// A filtered lookup in the largest level.
template <class T>
WHORL_INLINE Vec4<T> sample_texture(const Texture& image, const Vec2<T>& uv) {
  const Vec2<T> unit_uv = detail::wrap_uv(image.wrap_mode, uv);
  if (image.filter == Filter::nearest) return detail::read_nearest(image.levels[0], unit_uv);
  return detail::read_bilinear(image.levels[0], unit_uv);
}

/// A filtered lookup that blends the two mip levels around `level`; 0 is the largest.
template <class T>
WHORL_INLINE Vec4<T> sample_level(const Texture& image, const Vec2<T>& uv, Like<T> level) {
  const Vec2<T> unit_uv = detail::wrap_uv(image.wrap_mode, uv);
  if (image.filter == Filter::nearest) return detail::read_nearest(image.levels[0], unit_uv);

  // Neighbouring lanes want nearly the same levels: visit each level that any of them wants. The
  // first is found by branches, which are predicted, so the loads need not wait for `level`.
  level = whorl::max(level, T(0));
  const detail::TextureLevel* at = image.levels;
  const detail::TextureLevel* const last = at + (image.level_count - 1);
  for (; at != last && all_lanes(level >= 1.0f); level -= 1.0f) ++at;
  Vec4<T> sum = detail::read_bilinear(*at, unit_uv);
  for (; at != last && !all_lanes(level <= 0.0f); level -= 1.0f) {
    // Unlike `mix`, this is exact at both ends, so a lane gets the same with any neighbours.
    const T weight = whorl::saturate(level);
    sum = sum * (1.0f - weight) + detail::read_bilinear(*++at, unit_uv) * weight;
  }
  return sum;
}

/// A lookup over a pixel whose two sides move `uv` by `dx` and `dy`. The mip level suits the short
/// axis of that footprint, and several lookups cover the long one. With an anisotropy of 1 the
/// level suits the longer side, as in OpenGL.
template <class T>
WHORL_OUT_OF_LINE Vec4<T> sample_grad(const Texture& image, const Vec2<T>& uv, const Vec2<T>& dx,
                                      const Vec2<T>& dy) {
  const Vec2<T> a = dx * texture_size(image);
  const Vec2<T> b = dy * texture_size(image);
  const Vec2<T> spread = a * a + b * b;
  if (image.level_count == 1 || all_lanes(spread.x + spread.y <= 1.0f))
    return sample_texture(image, uv);
  const T longer_side = whorl::max(whorl::dot(a, a), whorl::dot(b, b));
  if (image.anisotropy <= 1)
    return sample_level(image, uv, 0.5f * whorl::log2(whorl::max(longer_side, 1.0f)));
  const float most = whorl::min(static_cast<float>(image.anisotropy), 16.0f);

  // The footprint is an ellipse, whose axes need not follow its sides: they are the eigenvectors
  // of a aT + b bT. Lengths are squared, and in texels.
  const T skew = a.x * a.y + b.x * b.y;
  const T lean = 0.5f * (spread.x - spread.y);
  const T gap = whorl::sqrt(lean * lean + skew * skew);
  const T major = whorl::max(0.5f * (spread.x + spread.y) + gap, 1.0f);
  const T area = a.x * b.y - a.y * b.x;
  const T minor = whorl::max(whorl::max(area * area / major, longer_side / (most * most)), 1.0f);
  const T level = 0.5f * whorl::log2(minor);
  const T half_length = 0.5f * whorl::clamp(whorl::sqrt(major / minor), 1.0f, most);

  const Vec2<T> axis =
      whorl::select(lean > 0.0f, Vec2<T>(gap + lean, skew), Vec2<T>(skew, gap - lean));
  const Vec2<T> stride = whorl::normalize(axis) * whorl::sqrt(minor) / texture_size(image);

  // Lookups lie one width apart, and the outer two fade in. So the result has no jump where their
  // number changes, and a lane is not disturbed by a neighbour that needs more.
  Vec4<T> sum(T(0));
  for (int tap = 0;; tap = tap > 0 ? -tap : 1 - tap) {
    const auto place = static_cast<float>(tap);
    const T weight = whorl::saturate(half_length + (0.5f - whorl::abs(place)));
    if (tap > 8 || all_lanes(weight <= 0.0f)) return sum * (0.5f / half_length);
    sum += sample_level(image, uv + stride * T(place), level) * weight;
  }
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
