// Where a swoosh's ribbon goes: Michael Voeller's vertex function, and the instances that use it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/camera.hpp"
#include "whorl/math/noise.hpp"
#include "whorl/math/rotation.hpp"

namespace whorl {

/// One swoosh at one moment. Its ribbon begins and ends at its local origin, with u from 0 to 1
/// along it, and is stretched to the target here. So it arrives on time however the target moves.
struct SwooshInstance {
  /// The ribbon's axes in the world, with its scale.
  Mat3<float> orientation = Mat3<float>(1.0f);
  /// Where it starts, in the world.
  Vec3<float> origin = Vec3<float>(0.0f);
  /// Where it ends, in the world. For a place on the screen, use `aim_swoosh_at_screen`.
  Vec3<float> target = Vec3<float>(0.0f);
  /// How far a squished ribbon bows out, along its local x and z.
  Vec2<float> divergence = Vec2<float>(0.0f);
  /// 0 for a ribbon in the world; 1 flattens it and presses it to the screen, in front of all else.
  float squish = 0.0f;
  /// Its progress, from 0 at the start to 1 when its tail has reached the target.
  float ramp = 0.0f;
  /// Makes its particles differ from those of other swooshes.
  int seed = 0;
};

/// The `ramp` of a swoosh that starts at `start` and lasts `duration` seconds.
template <class Time>
float swoosh_ramp(Time seconds, Like<Time> start, float duration) {
  return float(saturate((seconds - start) / Time(max(duration, tiny))));
}

/// Axes whose z follows `heading` and whose y is as near to `up` as it can be. Within 12 degrees of
/// `up` they ease toward fixed axes, so that they do not spin as the heading passes it. No axes can
/// turn smoothly everywhere, so at one heading in that cone x and y shrink to nothing instead.
inline Mat3<float> facing_axes(Vec3<float> heading, Vec3<float> up) {
  const Vec3<float> z =
      dot(heading, heading) > tiny ? normalize(heading) : Vec3<float>(0.0f, 0.0f, 1.0f);
  const Vec3<float> side = cross(normalize(up), z);
  // A fallback direction, which no game would use as its up.
  const Vec3<float> spare = cross(Vec3<float>(0.36f, 0.8f, 0.48f), z);
  const Vec3<float> eased = side + spare * (0.2f * smoothstep(0.2f, 0.0f, length(side)));
  const Vec3<float> x = eased / max(length(eased), 0.02f);
  return Mat3<float>(x, cross(z, x), z);
}

/// Where the ribbon's vertex at `position`, the share `u` along it, lies in the world.
template <class T>
Vec3<T> swoosh_world_position(SwooshInstance one, Vec3<T> position, T u) {
  const Vec2<T> bow = (one.divergence * one.squish) * saturate(sin(u * T(pi)));
  const Vec3<T> local =
      Vec3<T>(position.x + bow.x, position.y * (1.0f - one.squish), position.z + bow.y);
  return one.origin + mul(one.orientation, local) + (one.target - one.origin) * u;
}

/// Projects a point of a swoosh. The 0.99 leaves a squished ribbon just behind the near plane,
/// where it is not clipped.
template <class T>
Vec4<T> swoosh_project(SwooshInstance one, Camera camera, Vec3<T> world) {
  return press_to_screen(detail::project_event(camera, one.origin, one.target, world), camera.depth,
                         0.99f * one.squish);
}

/// The clip-space position of a ribbon's vertex.
template <class T>
Vec4<T> swoosh_vertex(SwooshInstance one, Camera camera, Vec3<T> position, T u) {
  return swoosh_project(one, camera, swoosh_world_position(one, position, u));
}

namespace detail {

/// The width of a ribbon whose axes are of unit length.
inline constexpr float ribbon_width = 0.5f;

/// A ribbon or a spark that is narrower than this many pixels would break into beads. It is drawn
/// this wide, and fainter.
inline constexpr float least_pixels = 4.0f;

}  // namespace detail

/// A vertex of a ribbon that turns to face the camera, so that it is never edge-on, and that stays
/// whole at any distance. The mesh comes from `ribbon_spine`. The data is (u, v, ramp, dimming).
template <class T>
ShadedVertex<T> swoosh_spine_vertex(SwooshInstance one, Camera camera, Canvas canvas,
                                    Vec3<T> position, Vec2<T> uv, Vec3<T> tangent) {
  const Vec3<T> middle = swoosh_world_position(one, position, uv.x);
  // The slope of that position along u. A difference of two would jitter far from the world's
  // origin.
  const Vec2<T> bowing = (one.divergence * one.squish) * (cos(saturate(uv.x) * T(pi)) * T(pi));
  const Vec3<T> bend = mul(one.orientation, tangent * Vec3<float>(1.0f, 1.0f - one.squish, 1.0f));
  const Vec3<T> ahead =
      bend + mul(one.orientation, Vec3<T>(bowing.x, 0.0f, bowing.y)) + (one.target - one.origin);
  const float width =
      detail::ribbon_width * length(mul(one.orientation, Vec3<float>(0.0f, 0.0f, 1.0f)));

  // The ribbon is widened at a right angle to its path on the screen. Where it bends toward the eye
  // it would fold over itself or flip, and narrows instead.
  const Vec3<T> ray = view_ray(camera, middle);
  const T depth = dot(ray, camera.forward);
  const Vec3<T> across =
      cross(Vec3<T>(camera.forward), ahead * depth - ray * dot(ahead, camera.forward));
  const T pace = dot(across, across);
  const T shown = width * pace / max(pace + 0.16f * dot(bend, bend) * depth * depth, tiny);
  const Vec3<T> side = across / sqrt(max(pace + square(0.1f * width * depth), tiny));
  const T drawn =
      sqrt(shown * shown + square(detail::least_pixels * pixel_width_at(camera, canvas, middle)));
  return ShadedVertex<T>{swoosh_project(one, camera, middle + side * ((uv.y - 0.5f) * drawn)),
                         Vec4<T>(uv, one.ramp, 1.0f - shown / max(drawn, tiny))};
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
