// A ring in a 3D world: one small quad, drawn instanced.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/ring_set.hpp"
#include "whorl/math/camera.hpp"

namespace whorl {

/// A ring on a plane of the world. `RingPool` makes them.
struct RingDecal {
  /// Its centre.
  Vec3<float> position = Vec3<float>(0.0f);
  /// The world-space vectors that one unit of u and of v span.
  Vec3<float> along_u = Vec3<float>(1.0f, 0.0f, 0.0f);
  Vec3<float> along_v = Vec3<float>(0.0f, 0.0f, 1.0f);
  /// The outer radius of its glow, in uv.
  float extent = 0.5f;
  RingEvent event;
};

namespace detail {

/// A decal at `position`, on the plane that faces `normal`, whose square of uv is `size` across.
inline RingDecal flat_decal(Vec3<float> position, Vec3<float> normal, float size) {
  const Vec3<float> outward = normalize(normal);
  const Vec3<float> guide =
      abs(outward.x) < 0.9f ? Vec3<float>(1.0f, 0.0f, 0.0f) : Vec3<float>(0.0f, 0.0f, 1.0f);
  const Vec3<float> along_v = normalize(cross(guide, outward));
  RingDecal decal;
  decal.position = position;
  decal.along_u = cross(outward, along_v) * size;
  decal.along_v = along_v * size;
  return decal;
}

}  // namespace detail

/// A corner of a ring's quad, which is just large enough for the filtered ring. `corner` is within
/// [-1, 1]. The data is (u, v, 0, 0).
template <class T>
ShadedVertex<T> ring_decal_vertex(RingDecal decal, Camera camera, Canvas canvas, Vec2<T> corner) {
  // The margin is two pixels, which at a grazing angle reach far along the plane.
  const Vec3<float> view = normalize(view_ray(camera, decal.position));
  const float facing = max(abs(dot(view, normalize(cross(decal.along_u, decal.along_v)))), 0.05f);
  const float margin = 2.0f * pixel_width_at(camera, canvas, decal.position) /
                       (facing * max(length(decal.along_u), 1e-6f));
  const Vec2<T> offset = corner * (decal.extent + margin);
  const Vec3<T> world = decal.position + decal.along_u * offset.x + decal.along_v * offset.y;
  return ShadedVertex<T>{detail::project_event(camera, decal.position, decal.position, world),
                         Vec4<T>(offset + decal.event.ring.center, 0.0f, 0.0f)};
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
