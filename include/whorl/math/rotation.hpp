// Rotations in the plane and in space.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/vectors.hpp"

namespace whorl {

/// Turns `p` about the origin by `angle` radians, from +x toward +y.
template <class T>
Vec2<T> rotate_2d(Vec2<T> p, Like<T> angle) {
  const T c = cos(angle);
  const T s = sin(angle);
  return Vec2<T>(p.x * c - p.y * s, p.x * s + p.y * c);
}

/// Turns `v` about the unit vector `axis` by `angle` radians, right-handed (Rodrigues' formula).
template <class T>
Vec3<T> rotate_about_axis(Vec3<T> v, Vec3<T> axis, Like<T> angle) {
  const Vec3<T> along = axis * dot(axis, v);
  return along + (v - along) * cos(angle) + cross(axis, v) * sin(angle);
}

/// Turns the point `p` about the line through `pivot` along the unit vector `axis`.
template <class T>
Vec3<T> rotate_about_pivot(Vec3<T> p, Vec3<T> pivot, Vec3<T> axis, Like<T> angle) {
  return pivot + rotate_about_axis(p - pivot, axis, angle);
}

/// `rotate_about_axis` as a matrix, for turning many vectors with `mul`.
template <class T>
Mat3<T> rotation_matrix(Vec3<T> axis, Like<T> angle) {
  return Mat3<T>(rotate_about_axis(Vec3<T>(1.0f, 0.0f, 0.0f), axis, angle),
                 rotate_about_axis(Vec3<T>(0.0f, 1.0f, 0.0f), axis, angle),
                 rotate_about_axis(Vec3<T>(0.0f, 0.0f, 1.0f), axis, angle));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
