// The primitives that sample a texture.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/texture_reads.hpp"

namespace whorl {

/// The size of the largest level, in texels.
inline Vec2<float> texture_size(const Texture& image) {
  return Vec2<float>(image.levels[0].width, image.levels[0].height);
}

/// The texel of the largest level that holds `uv`, whatever the filter. It clamps at the edges.
template <class T>
WHORL_INLINE Vec4<T> sample_nearest(const Texture& image, const Vec2<T>& uv) {
  return detail::read_nearest(image.levels[0], uv);
}

/// A filtered lookup in the largest level.
template <class T>
WHORL_INLINE Vec4<T> sample_texture(const Texture& image, const Vec2<T>& uv) {
  return detail::look_up(image, uv, detail::FirstLevel());
}

/// A filtered lookup that blends the two mip levels around `level`; 0 is the largest.
template <class T>
WHORL_INLINE Vec4<T> sample_level(const Texture& image, const Vec2<T>& uv, Like<T> level) {
  return detail::look_up(image, uv, level);
}

namespace detail {

/// Whether a footprint, whose sides are `a` and `b` in texels, needs only the largest level.
template <class T>
WHORL_INLINE bool is_magnified(const Texture& image, const Vec2<T>& a, const Vec2<T>& b) {
  return image.level_count == 1 || all_lanes(whorl::dot(a, a) + whorl::dot(b, b) <= 1.0f);
}

/// The mip level that suits the longer side of that footprint.
template <class T>
WHORL_INLINE T isotropic_level(const Vec2<T>& a, const Vec2<T>& b) {
  return 0.5f * whorl::log2(whorl::max(whorl::max(whorl::dot(a, a), whorl::dot(b, b)), 1.0f));
}

template <class T>
WHORL_OUT_OF_LINE WHORL_PURE Vec4<T> read_footprint(const TextureLevel* levels, int count,
                                                    Filter filter, WrapMode mode, int anisotropy,
                                                    Vec2<T> uv, Vec2<T> a, Vec2<T> b) {
  const Texture image{levels, count, filter, mode, anisotropy};
  if constexpr (!Backend<T>::blends_packed) {
    if (is_magnified(image, a, b)) return sample_texture(image, uv);
    if (anisotropy <= 1) return sample_level(image, uv, isotropic_level(a, b));
  }
  const Vec2<T> spread = a * a + b * b;
  const T longer_side = whorl::max(whorl::dot(a, a), whorl::dot(b, b));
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

}  // namespace detail

/// A lookup over a pixel whose two sides move `uv` by `dx` and `dy`. The mip level suits the short
/// axis of that footprint, and several lookups cover the long one. With an anisotropy of 1 the
/// level suits the longer side, as in OpenGL.
template <class T>
WHORL_INLINE Vec4<T> sample_grad(const Texture& image, const Vec2<T>& uv, const Vec2<T>& dx,
                                 const Vec2<T>& dy) {
  const Vec2<T> a = dx * texture_size(image);
  const Vec2<T> b = dy * texture_size(image);
  // On wide lanes a call costs a fifth as much as the lookup, so the usual cases are inlined.
  if constexpr (detail::Backend<T>::blends_packed) {
    const bool is_magnified = detail::is_magnified(image, a, b);
    if (is_magnified || image.anisotropy <= 1) {
      // With one level, the lookup has no search for levels to make.
      Texture wanted = image;
      if (is_magnified) wanted.level_count = 1;
      return sample_level(wanted, uv, is_magnified ? T(0) : detail::isotropic_level(a, b));
    }
  }
  if constexpr (detail::is_pair_of_pairs<T>) {
    using detail::half_of;
    return detail::Backend<T>::join(
        detail::read_footprint(image.levels, image.level_count, image.filter, image.wrap_mode,
                               image.anisotropy, half_of<false>(uv), half_of<false>(a),
                               half_of<false>(b)),
        detail::read_footprint(image.levels, image.level_count, image.filter, image.wrap_mode,
                               image.anisotropy, half_of<true>(uv), half_of<true>(a),
                               half_of<true>(b)));
  } else {
    return detail::read_footprint(image.levels, image.level_count, image.filter, image.wrap_mode,
                                  image.anisotropy, uv, a, b);
  }
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
