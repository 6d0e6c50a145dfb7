// Directions on a sphere, and the flat maps that hold them. +y is north.
//
// A cube map is one 2D texture: a strip of six square faces in the order +x, -x, +y, -y, +z, -z,
// each oriented as in OpenGL and Direct3D. The outer texels of a face lie on the cube's edges, and
// so repeat those of its neighbours. Plain bilinear filtering then has no seam, on any sampler.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/texture.hpp"
#include "whorl/math/scalar.hpp"

namespace whorl {

/// Where `direction` meets the cube, as (u, v, face), with u and v in [0, 1] and the face 0 to 5.
template <class T>
Vec3<T> direction_to_cube(Vec3<T> direction) {
  const Vec3<T> size = abs(direction);
  const Mask<T> on_x = size.x >= max(size.y, size.z);
  const Mask<T> on_y = !on_x && size.y >= size.z;
  const T major = select(on_x, direction.x, select(on_y, direction.y, direction.z));
  const T side = select(major < 0.0f, T(-1), T(1));
  const T u = select(on_x, -side * direction.z, select(on_y, direction.x, side * direction.x));
  const T v = select(on_y, side * direction.z, -direction.y);
  const T face = select(on_x, T(0.5), select(on_y, T(2.5), T(4.5))) - 0.5f * side;
  return Vec3<T>(Vec2<T>(u, v) * (0.5f / max(abs(major), tiny)) + 0.5f, face);
}

/// The unit direction through (u, v, face).
template <class T>
Vec3<T> cube_to_direction(Vec3<T> place) {
  const T u = place.x * 2.0f - 1.0f;
  const T v = place.y * 2.0f - 1.0f;
  const T axis = floor(place.z * 0.5f);
  const T side = 1.0f - 2.0f * (place.z - 2.0f * axis);
  const Vec3<T> off_x =
      select(axis < 1.5f, Vec3<T>(u, side, side * v), Vec3<T>(side * u, -v, side));
  return normalize(select(axis < 0.5f, Vec3<T>(side, -v, -side * u), off_x));
}

/// The uv of `direction` in a cube strip whose faces are `face_size` texels wide.
template <class T>
Vec2<T> cube_strip_uv(Vec3<T> direction, float face_size) {
  const Vec3<T> place = direction_to_cube(direction);
  const float texel = 1.0f / max(face_size, 1.0f);
  const Vec2<T> in_face = Vec2<T>(place) * (1.0f - texel) + 0.5f * texel;
  return Vec2<T>((in_face.x + place.z) * (1.0f / 6.0f), in_face.y);
}

/// A filtered lookup in a cube strip.
template <class T>
Vec4<T> sample_cube(Texture strip, Vec3<T> direction) {
  return sample_texture(strip, cube_strip_uv(direction, texture_size(strip).y));
}

/// The unit direction at `uv` of an equirectangular map: north at the top, +z in the middle, and
/// +x to the right of it.
template <class T>
Vec3<T> equirect_to_direction(Vec2<T> uv) {
  const T longitude = (uv.x - 0.5f) * T(two_pi);
  const T from_north = uv.y * T(pi);
  const T girth = sin(from_north);
  return Vec3<T>(girth * sin(longitude), cos(from_north), girth * cos(longitude));
}

/// The uv of `direction` in an equirectangular map.
template <class T>
Vec2<T> direction_to_equirect(Vec3<T> direction) {
  const T girth = length(Vec2<T>(direction.x, direction.z));
  return Vec2<T>(atan2(direction.x, direction.z) / T(two_pi) + 0.5f,
                 atan2(girth, direction.y) / T(pi));
}

/// A direction as two numbers in [0, 1], with nearly even precision all over the sphere: the
/// octahedral mapping (Cigolle et al. 2014).
template <class T>
Vec2<T> direction_to_octahedral(Vec3<T> direction) {
  const Vec3<T> size = abs(direction);
  const Vec2<T> front = Vec2<T>(direction) / max(size.x + size.y + size.z, tiny);
  const Vec2<T> back = Vec2<T>((1.0f - abs(front.y)) * select(front.x < 0.0f, T(-1), T(1)),
                               (1.0f - abs(front.x)) * select(front.y < 0.0f, T(-1), T(1)));
  return select(direction.z < 0.0f, back, front) * 0.5f + 0.5f;
}

/// The unit direction that `direction_to_octahedral` maps to `encoded`.
template <class T>
Vec3<T> octahedral_to_direction(Vec2<T> encoded) {
  const Vec2<T> p = encoded * 2.0f - 1.0f;
  const T z = 1.0f - abs(p.x) - abs(p.y);
  const T fold = min(z, 0.0f);
  return normalize(
      Vec3<T>(p.x + select(p.x < 0.0f, -fold, fold), p.y + select(p.y < 0.0f, -fold, fold), z));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
