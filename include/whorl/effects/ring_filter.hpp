// What the rings' materials share: filtering a band of any thinness over a pixel.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/ring_set.hpp"
#include "whorl/math/material.hpp"

namespace whorl::detail {

/// A ring is read at this many places across a pixel's footprint.
inline constexpr int ring_taps = 4;

/// How to filter a ring over a pixel.
template <class T>
struct RingFilter {
  /// The distance between taps.
  T spacing;
  /// How much wider the ring is drawn, so that its finest detail cannot fall between taps.
  T stretch;
  /// The weight of a tap. A ring that is drawn wider is fainter, and gives as much light.
  T weight;
};

/// The way from a ring's centre to `uv`. It is never zero, so it always has a direction.
template <class T>
Vec2<T> from_ring_center(RingInstance one, Vec2<T> uv) {
  const Vec2<T> offset = uv - one.center;
  return Vec2<T>(select(offset.x == 0.0f, T(tiny), offset.x), offset.y);
}

/// The filter at `point`, for a ring whose finest detail is the share `finest` of its thickness.
template <class T>
RingFilter<T> ring_filter(RingInstance one, float finest, UvPoint<T> point) {
  const Vec2<T> outward = normalize(from_ring_center(one, point.uv));
  const T spacing = 0.28f * length(Vec2<T>(dot(outward, point.dx), dot(outward, point.dy)));
  const T stretch =
      sqrt(sqrt(1.0f + square(square(min(spacing / max(finest * one.thickness, 1e-6f), 1e6f)))));
  // A ring that is wider than its radius also spreads over its own middle.
  const float girth = max(max(one.radius, 0.4f * one.thickness), 1e-6f);
  const T crowding = max(0.4f * one.thickness * stretch / girth, 1.0f);
  return RingFilter<T>{spacing, stretch, (1.0f / float(ring_taps)) / (stretch * crowding)};
}

/// What tap `index` reads as its distance from the ring's circle, where the pixel's is `offset`.
template <class T>
T ring_tap(RingFilter<T> filter, T offset, int index) {
  const float place = float(index) - 0.5f * float(ring_taps - 1);
  return (offset + filter.spacing * place) / max(filter.stretch, 1.0f);
}

/// How far from the circle a pixel can see a ring that is `reach` wide to each side.
template <class T>
T filtered_reach(RingFilter<T> filter, float reach) {
  return reach * filter.stretch + filter.spacing * (0.5f * float(ring_taps - 1));
}

/// The material of a ring that gives the premultiplied `light`, and lifts `swell`.
template <class T>
Material<T> glowing_ring(Vec4<T> light, Vec3<T> swell) {
  return Material<T>{Vec3<T>(0.0f),  light.w, normalize(Vec3<T>(swell.x, swell.y, 1.0f)),
                     Vec3<T>(light), T(1),    swell.z};
}

/// The materials of two rings as one.
template <class T>
Material<T> add_ring_material(Material<T> a, Material<T> b) {
  const Vec2<T> tilt =
      Vec2<T>(a.normal) / max(a.normal.z, 1e-6f) + Vec2<T>(b.normal) / max(b.normal.z, 1e-6f);
  return glowing_ring(add_ring_light(Vec4<T>(a.emission, a.alpha), Vec4<T>(b.emission, b.alpha)),
                      Vec3<T>(tilt, a.height + b.height));
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
