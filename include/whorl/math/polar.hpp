// Polar coordinates, and the distortions built on them.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/footprint.hpp"
#include "whorl/math/rotation.hpp"
#include "whorl/math/scalar.hpp"

namespace whorl {

/// (radius, angle) of `p` about `center`. The angle is in [-pi, pi] radians, from +x toward +y.
/// The centre gives (0, 0).
template <class T>
Vec2<T> to_polar(Vec2<T> p, Vec2<T> center) {
  const Vec2<T> d = p - center;
  return Vec2<T>(length(d), atan2(d.y, d.x));
}

/// The point at (radius, angle in radians) from `center`.
template <class T>
Vec2<T> from_polar(Vec2<T> polar, Vec2<T> center) {
  return center + Vec2<T>(cos(polar.y), sin(polar.y)) * polar.x;
}

/// Like `to_polar`, with the angle in turns in [0, 1).
template <class T>
Vec2<T> to_polar_turns(Vec2<T> p, Vec2<T> center) {
  const Vec2<T> polar = to_polar(p, center);
  return Vec2<T>(polar.x, wrap(polar.y / T(two_pi), 1.0f));
}

/// The point at (radius, angle in turns) from `center`.
template <class T>
Vec2<T> from_polar_turns(Vec2<T> polar, Vec2<T> center) {
  return from_polar(Vec2<T>(polar.x, polar.y * T(two_pi)), center);
}

/// The convention of Unity Shader Graph's Polar Coordinates node: twice the radius, and the angle
/// in turns within +-1/2, from +v toward +u.
template <class T>
Vec2<T> to_polar_unity(Vec2<T> uv, Vec2<T> center) {
  const Vec2<T> d = uv - center;
  return Vec2<T>(2.0f * length(d), atan2(d.x, d.y) / T(two_pi));
}

/// How (radius, angle) changes over a small `stride` from `p`. Unlike a difference of neighbouring
/// pixels it does not see the jump at +-pi, so mip levels chosen from it leave no seam.
template <class T>
Vec2<T> polar_gradient(Vec2<T> p, Vec2<T> center, Vec2<T> stride) {
  const Vec2<T> d = p - center;
  const T radius_squared = max(dot(d, d), tiny);
  return Vec2<T>(dot(d, stride) / sqrt(radius_squared),
                 (d.x * stride.y - d.y * stride.x) / radius_squared);
}

/// (radius, angle) of a point about `center`, with its footprint in those coordinates.
template <class T>
UvPoint<T> polar_point(UvPoint<T> point, Vec2<T> center) {
  return UvPoint<T>{to_polar(point.uv, center), polar_gradient(point.uv, center, point.dx),
                    polar_gradient(point.uv, center, point.dy)};
}

/// Turns `uv` about `center` by `strength` radians per unit of distance.
template <class T>
Vec2<T> twirl(Vec2<T> uv, Vec2<T> center, Like<T> strength) {
  const Vec2<T> d = uv - center;
  return center + rotate_2d(d, strength * length(d));
}

/// Pushes `uv` sideways around `center`, by the cube of its distance.
template <class T>
Vec2<T> radial_shear(Vec2<T> uv, Vec2<T> center, Like<T> strength) {
  const Vec2<T> d = uv - center;
  return uv + Vec2<T>(d.y, -d.x) * (dot(d, d) * strength);
}

/// Pushes `uv` away from `center` by the fifth power of its distance, like a fisheye lens.
template <class T>
Vec2<T> spherize(Vec2<T> uv, Vec2<T> center, Like<T> strength) {
  const Vec2<T> d = uv - center;
  return uv + d * (square(dot(d, d)) * strength);
}

/// Maps a unit direction to the polar disc: the zenith (+y) to the origin, the horizon to the unit
/// circle, and (x, z) to (x, y). The radius is proportional to the angle from the zenith.
template <class T>
Vec2<T> hemisphere_to_disc(Vec3<T> direction) {
  const Vec2<T> level = Vec2<T>(direction.x, direction.z);
  return normalize(level) * (atan2(length(level), direction.y) * T(2.0 / pi));
}

/// The unit direction that `hemisphere_to_disc` maps to `p`.
template <class T>
Vec3<T> disc_to_hemisphere(Vec2<T> p) {
  const T from_zenith = length(p) * T(0.5 * pi);
  const Vec2<T> level = normalize(p) * sin(from_zenith);
  return Vec3<T>(level.x, cos(from_zenith), level.y);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
