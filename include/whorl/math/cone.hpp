// Storm cones (Paul Whigham's technique): round patches on a sphere, found through a cube map
// whose texels each hold the nearest cone.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/cube.hpp"
#include "whorl/math/rotation.hpp"

namespace whorl {

/// A round patch on the unit sphere.
template <class T>
struct Cone {
  /// The unit direction of its centre.
  Vec3<T> axis;
  /// The straight-line distance from its centre to its edge, in [0, 1].
  T radius;
  /// In [-1, 1]. For a storm, how hard and which way it spins.
  T strength;
};

/// How a cone map's texels are laid out.
enum class ConeLayout {
  /// The octahedral axis in RG, signed strength in B and radius in A, at 16 bits.
  octahedral,
  /// The published 8-bit layout: the axis's x and y in RG, strength with the sign of z in B, and
  /// radius in A. It has one spin direction, and its axes can be several degrees off.
  classic
};

/// A cone as a texel in the octahedral layout.
template <class T>
Vec4<T> encode_cone(Cone<T> cone) {
  return Vec4<T>(direction_to_octahedral(cone.axis), cone.strength * 0.5f + 0.5f, cone.radius);
}

/// The cone in a texel of a cone map.
template <class T>
Cone<T> decode_cone(Vec4<T> texel, ConeLayout packing) {
  const T strength = texel.z * 2.0f - 1.0f;
  if (packing == ConeLayout::octahedral) {
    return Cone<T>{octahedral_to_direction(Vec2<T>(texel)), texel.w, strength};
  }
  // Rounding to bytes can push x and y outside the unit circle, where the root would be NaN.
  const Vec2<T> xy = Vec2<T>(texel) * 2.0f - 1.0f;
  const T z = sqrt(max(1.0f - dot(xy, xy), 0.0f));
  return Cone<T>{normalize(Vec3<T>(xy, select(strength < 0.0f, -z, z))), texel.w, abs(strength)};
}

/// The cone whose cell holds `direction`. The lookup is never filtered: a blend of two cones is
/// neither of them.
template <class T>
Cone<T> nearest_cone(Texture cones, ConeLayout packing, Vec3<T> direction) {
  return decode_cone(sample_nearest(cones, cube_strip_uv(direction, texture_size(cones).y)),
                     packing);
}

/// 1 at the cone's centre, falling linearly to 0 at its edge and beyond.
template <class T>
T cone_weight(Cone<T> cone, Vec3<T> p) {
  return saturate((cone.radius - length(cone.axis - p)) / max(cone.radius, tiny));
}

namespace detail {

/// How far `whirl` moves `p`.
template <class T>
Vec3<T> whirl_shift(Cone<T> cone, Vec3<T> p, Like<T> max_rotation) {
  const T angle = cone.strength * max_rotation * square(cone_weight(cone, p));
  const Vec3<T> outward = p - cone.axis * dot(cone.axis, p);
  return outward * (cos(angle) - 1.0f) + cross(cone.axis, p) * sin(angle);
}

}  // namespace detail

/// Turns the point `p` of the unit sphere about the cone's axis: by `strength * max_rotation`
/// radians at the centre, and not at all from the edge outward.
template <class T>
Vec3<T> whirl(Cone<T> cone, Vec3<T> p, Like<T> max_rotation) {
  return select(cone_weight(cone, p) > 0.0f, p + detail::whirl_shift(cone, p, max_rotation), p);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
