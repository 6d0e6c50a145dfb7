// A view of texels, and the primitives that sample it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>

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
};

}  // namespace detail

/// A texture with its sampler state. It owns nothing and is cheap to copy: `TextureData` makes one.
/// In GLSL it is a `sampler2D`, in HLSL a `Texture2D` and a `SamplerState`.
struct Texture {
  const detail::TextureLevel* levels = nullptr;
  int level_count = 0;
  Filter filter = Filter::bilinear;
  WrapMode wrap_mode = WrapMode::repeat;
};

namespace detail {

/// Brings `uv` into the unit square. NaN becomes 0, so that no input reads out of bounds.
template <class T>
WHORL_INLINE Vec2<T> wrap_uv(WrapMode mode, Vec2<T> uv) {
  if (mode == WrapMode::repeat) {
    uv = whorl::fract(uv);
  } else if (mode == WrapMode::mirror) {
    uv = T(1) - whorl::abs(whorl::fract(uv * T(0.5)) * T(2) - T(1));
  }
  return whorl::saturate(uv);
}

template <class T>
WHORL_INLINE Vec4<T> read_nearest(const TextureLevel& level, const Vec2<T>& unit_uv) {
  const Uint<T> x = to_uint(whorl::min(unit_uv.x * level.width, level.width - 1.0f));
  const Uint<T> y = to_uint(whorl::min(unit_uv.y * level.height, level.height - 1.0f));
  return Backend<T>::load_texels(level.texels, y * level.stride + x + (level.stride + 1u),
                                 level.stride);
}

template <class T>
WHORL_INLINE Vec4<T> read_bilinear(const TextureLevel& level, const Vec2<T>& unit_uv) {
  // Texel centres lie at half steps, and the border adds one.
  const T x = unit_uv.x * level.width + 0.5f;
  const T y = unit_uv.y * level.height + 0.5f;
  const Uint<T> column = to_uint(x);
  const Uint<T> row = to_uint(y);
  return Backend<T>::blend_texels(level.texels, row * level.stride + column, level.stride,
                                  x - T(column), y - T(row));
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
  level = whorl::clamp(level, T(0), T(static_cast<float>(image.level_count - 1)));
  if (all_lanes(level <= 0.0f)) return detail::read_bilinear(image.levels[0], unit_uv);
  int index = 0;
  while (all_lanes(level >= static_cast<float>(index + 1))) ++index;
  Vec4<T> sum(T(0));
  for (;; ++index) {
    const auto here = static_cast<float>(index);
    const T weight = whorl::max(1.0f - whorl::abs(level - here), 0.0f);
    sum += detail::read_bilinear(image.levels[index], unit_uv) * weight;
    if (index + 1 >= image.level_count || all_lanes(level <= here)) return sum;
  }
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
