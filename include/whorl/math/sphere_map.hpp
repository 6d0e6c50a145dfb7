// Textures on a sphere, filtered at any size.
//
// A sphere map is an ordinary equirectangular picture, which repeats and has mipmaps. Its gradients
// come from the direction, not from neighbouring uvs, so the date line leaves no seam.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/cube.hpp"
#include "whorl/math/footprint.hpp"

namespace whorl {

namespace detail {

/// Whether a texture is a cube strip. An importer may have rounded its sides to powers of two.
inline bool is_strip(Texture image) {
  return texture_size(image).x >= 4.0f * texture_size(image).y;
}

/// `point` on the unit sphere.
template <class T>
SpherePoint<T> unit_point(SpherePoint<T> point) {
  const T scale = 1.0f / max(length(point.direction), 1e-6f);
  return SpherePoint<T>{point.direction * scale, point.dx * scale, point.dy * scale};
}

/// `footprint_size` on a sphere.
template <class T>
T sphere_footprint_size(SpherePoint<T> point) {
  return sqrt(0.5f * (dot(point.dx, point.dx) + dot(point.dy, point.dy)));
}

/// The unit direction toward the east. At a pole it is +x.
template <class T>
Vec3<T> east_of(Vec3<T> direction) {
  return normalize(
      Vec3<T>(select(abs(direction.z) > tiny, direction.z, T(tiny)), 0.0f, -direction.x));
}

/// Where a point of the unit sphere lies in a map that is `size` texels large.
template <class T>
UvPoint<T> sphere_map_point(SpherePoint<T> point, Vec2<float> size) {
  const Vec3<T> p = point.direction;
  const Vec3<T> east = east_of(p);
  // Longitude runs 1 / girth times as fast as latitude. Within a few degrees or a few pixels of a
  // pole that is eased off, because a sampler would answer with a level that blurs the whole cap.
  const T girth = length(Vec2<T>(p.x, p.z));
  const T easing = 0.01f + 4.0f * (dot(point.dx, point.dx) + dot(point.dy, point.dy));
  const Vec3<T> along_u = east * (max(girth / (girth * girth + easing), 1.0f) * T(1.0 / two_pi));
  const Vec3<T> along_v = cross(east, p) * T(1.0 / pi);
  const Vec2<T> dx = Vec2<T>(dot(point.dx, along_u), dot(point.dx, along_v));
  const Vec2<T> dy = Vec2<T>(dot(point.dy, along_u), dot(point.dy, along_v));

  // The sampler repeats, so a lookup keeps its own width away from the other pole.
  const T texels = max(max(length(dx * size), length(dy * size)), 1.0f);
  const T margin = min((texels - 0.5f) / size.y, 0.5f);
  const Vec2<T> uv = direction_to_equirect(p);
  return UvPoint<T>{Vec2<T>(uv.x, clamp(uv.y, margin, 1.0f - margin)), dx, dy};
}

}  // namespace detail

/// A lookup at a point of the unit sphere. A sphere map is filtered over the footprint. A cube
/// strip, which is at least four times as wide as it is high, has no mipmaps and is not.
template <class T>
Vec4<T> sample_sphere(Texture image, SpherePoint<T> point) {
  if (detail::is_strip(image)) return sample_cube(image, point.direction);
  return sample_point(image, detail::sphere_map_point(point, texture_size(image)));
}

namespace detail {

/// The red of `image` at `reach` radians east of a point of the unit sphere, and south of it.
template <class T>
Vec2<T> sample_beside(Texture image, SpherePoint<T> point, T reach) {
  const Vec3<T> p = point.direction;
  if (is_strip(image)) {
    return Vec2<T>(sample_cube(image, p + east_of(p) * reach).x,
                   sample_cube(image, p + cross(east_of(p), p) * reach).x);
  }
  const UvPoint<T> place = sphere_map_point(point, texture_size(image));
  const T across = reach * T(1.0 / two_pi) / max(length(Vec2<T>(p.x, p.z)), max(reach, tiny));
  const T down = min(reach * T(1.0 / pi), 0.5f * (1.0f - place.uv.y));
  return Vec2<T>(sample_point(image, shifted(place, Vec2<T>(across, 0.0f))).x,
                 sample_point(image, shifted(place, Vec2<T>(0.0f, down))).x);
}

}  // namespace detail

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
