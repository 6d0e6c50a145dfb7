// An effect's surface properties at one point, which depend on no camera or light.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/footprint.hpp"

namespace whorl {

/// A surface, for an engine to light. A pixel is `alpha` times the lit albedo, plus `emission`. It
/// starts black, opaque, flat and matte.
template <class T>
struct Material {
  /// Linear, within [0, 1], and not multiplied by alpha.
  Vec3<T> albedo = Vec3<T>(0.0f);
  T alpha = T(1);
  /// Of unit length. It already includes the slope of `height`. At a `UvPoint` x follows u, y
  /// follows v and z leaves the undisplaced surface. At a `SpherePoint` it is in the sphere's axes.
  Vec3<T> normal = Vec3<T>(0.0f, 0.0f, 1.0f);
  /// Linear light, which may exceed 1. It shows where alpha is 0 too.
  Vec3<T> emission = Vec3<T>(0.0f);
  /// Perceptual, as engines take it: 0 is a mirror and 1 is chalk.
  T roughness = T(1);
  /// How far the surface rises, in units of uv or in radii of the sphere.
  T height = T(0);
};

/// A flat, clear surface that gives no light.
template <class T>
Material<T> clear_material() {
  return Material<T>{Vec3<T>(0.0f), T(0)};
}

namespace detail {

/// The roughness of a surface whose slopes, of standard deviation `scatter`, were filtered away. A
/// distant sea so has a broad sheen in place of sparks.
template <class T>
T roughened(T roughness, T scatter) {
  return min(sqrt(sqrt(square(roughness * roughness) + 2.0f * scatter * scatter)), 1.0f);
}

/// Albedo cannot exceed 1. So this share of a colour whose brightest channel is `peak` becomes
/// emission instead.
inline float glowing_share(float peak) { return saturate(2.0f * (peak - 1.0f)); }

/// From 0 for natural water to 1 for the toon style, which a `foam` parameter reaches at 2.
inline float toon_share(float foam) { return saturate(foam - 1.0f); }

}  // namespace detail

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
