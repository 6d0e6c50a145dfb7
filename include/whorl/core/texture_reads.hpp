// A view of texels, and how they are read and blended. texture.hpp has the functions to call.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>
#include <type_traits>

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
  /// A copy of `texels` in 16 bits, where -32768 is 0 and 32767 is 1. Small textures have it, and
  /// AVX2 and AVX-512 filter it faster.
  const std::int16_t* packed = nullptr;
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

/// Which copy of a level's texels a lookup reads.
enum class Texels { exact, packed };

/// Brings `uv` into the unit square. NaN becomes 0, so that no input reads out of bounds; the
/// lookup of packed texels does that by itself.
template <Texels Kind, class T>
WHORL_INLINE Vec2<T> wrap_uv(WrapMode mode, Vec2<T> uv) {
  if (mode == WrapMode::repeat)
    return Kind == Texels::packed ? whorl::fract(uv) : whorl::max(whorl::fract(uv), Vec2<T>(T(0)));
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

/// The texel that holds `uv`, which is clamped to the level's edges.
template <class T>
WHORL_INLINE Vec4<T> read_nearest(const TextureLevel& level, const Vec2<T>& uv) {
  const Uint<T> x = to_uint(whorl::clamp(uv.x * level.width, 0.0f, level.width - 1.0f));
  const Uint<T> y = to_uint(whorl::clamp(uv.y * level.height, 0.0f, level.height - 1.0f));
  float room[16 * lane_count<T>];
  const TexelSquares<T> at(level, x + 1u, y + 1u, room);
  return Backend<T>::load_texels(at.texels, at.index, at.stride);
}

template <Texels Kind, class T>
WHORL_INLINE Vec4<T> read_bilinear(const TextureLevel& level, const Vec2<T>& unit_uv) {
  // Texel centres lie at half steps, and the border adds one.
  if constexpr (Kind == Texels::packed) {
    // In two steps, so that all the registers of T find their texels before any of them waits.
    const auto place =
        Backend<T>::find_packed(level.stride, unit_uv.x * (level.width * 32768.0f) + 16384.5f,
                                unit_uv.y * (level.height * 32768.0f) + 16384.5f);
    return Backend<T>::blend_packed(level.packed, level.stride, place);
  } else {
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
}

/// In place of a mip level, for a lookup in the largest one.
struct FirstLevel {};

template <Texels Kind, class T, class Level>
WHORL_INLINE Vec4<T> read_filtered(const Texture& image, const Vec2<T>& uv, Level level) {
  const Vec2<T> unit_uv = wrap_uv<Kind>(image.wrap_mode, uv);
  if constexpr (Kind == Texels::exact) {
    if (image.filter == Filter::nearest) return read_nearest(image.levels[0], unit_uv);
  }
  if constexpr (std::is_same_v<Level, FirstLevel>) {
    return read_bilinear<Kind>(image.levels[0], unit_uv);
  } else {
    // Neighbouring lanes want nearly the same levels: visit each level that any of them wants. The
    // first is found by branches, which are predicted, so the loads need not wait for `level`.
    const TextureLevel* at = image.levels;
    const TextureLevel* const last = at + (image.level_count - 1);
    if constexpr (lane_count<T> == 1) {
      level = whorl::max(level, T(0));
      const int whole = whorl::min(static_cast<int>(to_uint(whorl::min(level, 32.0f)) & 63u),
                                   image.level_count - 1);
      at += whole;
      level -= static_cast<T>(whole);
      // Effects read the last level, of one texel, for a texture's mean. It needs no blending.
      if (at->texels != nullptr && at->width * at->height == 1.0f)
        return Backend<T>::load_texels(at->texels, 0, 0);
    }
    for (; at != last && all_lanes(level >= 1.0f); level -= 1.0f) ++at;
    Vec4<T> sum = read_bilinear<Kind>(*at, unit_uv);
    for (; at != last && !all_lanes(level <= 0.0f); level -= 1.0f) {
      // Unlike `mix`, this is exact at both ends, so a lane gets the same with any neighbours.
      const T weight = whorl::saturate(level);
      sum = sum * (1.0f - weight) + read_bilinear<Kind>(*++at, unit_uv) * weight;
    }
    return sum;
  }
}

/// Whether T is two `WideLanes`. It calls a function that is not inlined once for each of them,
/// which spares compiling that function for a further type.
template <class T>
inline constexpr bool is_pair_of_pairs =
    lane_count<T> > 2 * lane_count<typename Backend<T>::Narrow>;

/// The first or second half of the lanes of `x`.
template <bool Second, class T>
WHORL_INLINE auto half_of(T x) {
  return Second ? x.high : x.low;
}

template <bool Second, class T>
WHORL_INLINE auto half_of(Vec2<T> v) {
  return Vec2<decltype(T::low)>(half_of<Second>(v.x), half_of<Second>(v.y));
}

template <bool Second>
WHORL_INLINE FirstLevel half_of(FirstLevel level) {
  return level;
}

// A function that is not inlined takes a texture's members and copies of its arguments. If it took
// their addresses, the compiler would keep them in memory all through the caller.
template <class T, class Level>
WHORL_OUT_OF_LINE WHORL_PURE Vec4<T> read_exact(const TextureLevel* levels, int count,
                                                Filter filter, WrapMode mode, Vec2<T> uv,
                                                Level level) {
  return read_filtered<Texels::exact>(Texture{levels, count, filter, mode}, uv, level);
}

/// Where lanes can read packed texels, only that is inlined, which keeps a shader's loop small.
template <class T, class Level>
WHORL_INLINE Vec4<T> look_up(const Texture& image, const Vec2<T>& uv, Level level) {
  if constexpr (Backend<T>::blends_packed) {
    if (WHORL_USUALLY(image.levels->packed != nullptr && image.filter != Filter::nearest))
      return read_filtered<Texels::packed>(image, uv, level);
    if constexpr (is_pair_of_pairs<T>) {
      return Backend<T>::join(
          read_exact(image.levels, image.level_count, image.filter, image.wrap_mode,
                     half_of<false>(uv), half_of<false>(level)),
          read_exact(image.levels, image.level_count, image.filter, image.wrap_mode,
                     half_of<true>(uv), half_of<true>(level)));
    } else {
      const Vec4<T> texel =
          read_exact(image.levels, image.level_count, image.filter, image.wrap_mode, uv, level);
      return Vec4<T>(texel.x, texel.y, texel.z, texel.w);
    }
  } else {
    return read_filtered<Texels::exact>(image, uv, level);
  }
}

}  // namespace detail

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
