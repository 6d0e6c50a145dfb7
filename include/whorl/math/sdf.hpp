// Signed distances to round shapes about the origin. They are negative inside.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/scalar.hpp"

namespace whorl {

/// A filled circle.
template <class T>
T circle_sdf(Vec2<T> p, Like<T> radius) {
  return length(p) - radius;
}

/// A band that reaches `half_width` to each side of a circle.
template <class T>
T ring_sdf(Vec2<T> p, Like<T> radius, Like<T> half_width) {
  return abs(length(p) - radius) - half_width;
}

namespace detail {

/// The distance from a point at radius `r` to a point of a circle that is `angle` radians further
/// round. This form of the law of cosines does not cancel at small angles.
template <class T>
T chord_distance(T r, T radius, T angle) {
  return sqrt(square(r - radius) + 4.0f * abs(r * radius) * square(sin(0.5f * angle)));
}

}  // namespace detail

/// The part of a ring within `half_angle` radians of +x, with round ends.
template <class T>
T arc_sdf(Vec2<T> p, Like<T> radius, Like<T> half_width, Like<T> half_angle) {
  const T beyond = max(abs(atan2(p.y, p.x)) - half_angle, 0.0f);
  return detail::chord_distance(length(p), radius, beyond) - half_width;
}

/// A ring of `dashes` arcs, the first centred on +x. Each fills the share `duty` of its sector.
template <class T>
T dashed_ring_sdf(Vec2<T> p, Like<T> radius, Like<T> half_width, int dashes, Like<T> duty) {
  const T sector = T(two_pi) / T(max(dashes, 1));
  const T within = abs(fract(atan2(p.y, p.x) / sector + 0.5f) - 0.5f);
  const T beyond = max(within - 0.5f * duty, 0.0f) * sector;
  return detail::chord_distance(length(p), radius, beyond) - half_width;
}

/// Both shapes.
template <class T>
T sdf_union(T a, T b) {
  return min(a, b);
}

/// Shape `a` with shape `b` cut out of it.
template <class T>
T sdf_subtract(T a, T b) {
  return max(a, -b);
}

/// Both shapes, melted together where their distances are within `blend` of each other.
template <class T>
T sdf_smooth_union(T a, T b, Like<T> blend) {
  const T overlap = max(blend - abs(a - b), 0.0f);
  return min(a, b) - overlap * overlap / max(4.0f * blend, tiny);
}

/// How much of a pixel that is `pixel` wide a shape covers. A width of 0 gives a hard edge.
template <class T>
T sdf_coverage(T signed_distance, Like<T> pixel) {
  return saturate(0.5f - signed_distance * (1.0f / max(pixel, tiny)));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
