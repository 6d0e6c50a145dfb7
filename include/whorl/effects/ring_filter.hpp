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

/// The vector from a ring's centre to `uv`. It is never zero, so it always has a direction.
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

/// The distance of tap `index` from the ring's circle, where `offset` is that of the pixel's
/// centre.
template <class T>
T ring_tap(RingFilter<T> filter, T offset, int index) {
  const float place = float(index) - 0.5f * float(ring_taps - 1);
  return (offset + filter.spacing * place) / max(filter.stretch, 1.0f);
}

/// Whether the pixel at `point` is sure to see nothing of a ring that is `reach` wide to each side.
/// It is a conservative test, and far cheaper than `ring_filter`.
template <class T>
Mask<T> misses_filtered_ring(RingInstance one, float finest, float reach, UvPoint<T> point) {
  const T spacing = 0.28f * sqrt(dot(point.dx, point.dx) + dot(point.dy, point.dy));
  const float growth = reach / max(finest * one.thickness, 1e-6f) + 0.5f * float(ring_taps - 1);
  return misses_circle(point.uv - one.center, one.radius, reach + spacing * growth);
}

/// The material of a ring that gives the premultiplied `light`, and lifts `swell`.
template <class T>
Material<T> glowing_ring(Vec4<T> light, Vec3<T> swell) {
  return Material<T>{Vec3<T>(0.0f),  light.w, normalize(Vec3<T>(swell.x, swell.y, 1.0f)),
                     Vec3<T>(light), T(1),    swell.z};
}

/// `sum` with the material of one more ring. The normal of a sum keeps a z of 1: normalize it last.
template <class T>
Material<T> add_ring_material(Material<T> sum, Material<T> ring) {
  const Vec4<T> light =
      add_ring_light(Vec4<T>(sum.emission, sum.alpha), Vec4<T>(ring.emission, ring.alpha));
  const Vec2<T> tilt = Vec2<T>(sum.normal) + Vec2<T>(ring.normal) / max(ring.normal.z, 1e-6f);
  return Material<T>{Vec3<T>(0.0f),  light.w, Vec3<T>(tilt, 1.0f),
                     Vec3<T>(light), T(1),    sum.height + ring.height};
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
