// Portable code for what a user's effect leaves out. adapter.cpp puts it before an adapter.
#pragma once

#include "whorl/whorl.hpp"

namespace whorl::detail::stand_in {

/// The view ahead and upward, in which a sky is shown flat.
template <class T>
Vec3<T> sky_ray(Canvas canvas, Vec2<T> uv) {
  const Vec2<T> p = canvas_offset(canvas, uv, Vec2<float>(0.5f)) * 1.6f;
  return Vec3<T>(p.x, 0.6f - 0.8f * p.y, -0.8f - 0.6f * p.y);
}

template <class T>
SpherePoint<T> sky_point(Canvas canvas, Vec2<T> uv) {
  const float step = 1.6f * canvas.pixel;
  return SpherePoint<T>{sky_ray(canvas, uv), Vec3<T>(step, 0.0f, 0.0f),
                        Vec3<T>(0.0f, -0.8f * step, -0.6f * step)};
}

/// Events are shown on a stage as wide as the swooshes', so lengths of about a metre suit it.
inline Camera event_camera(Vec3<float> orbit, Canvas canvas) {
  return orbit_camera(orbit * Vec3<float>(1.0f, 1.0f, swoosh_stage_width), canvas);
}

/// An event on a plane.
struct Landing {
  Vec3<float> origin = Vec3<float>(0.0f);
  Vec3<float> up = Vec3<float>(0.0f, 1.0f, 0.0f);
  float size = 1.0f;
  float age = 0.0f;
  int seed = 0;
};

inline Landing landing_at(Vec3<float> origin, Vec3<float> up, float size, float age, int seed) {
  return Landing{origin, up, size, age, seed};
}

/// The preview's three events start at even intervals. `lives` is the time in lifetimes.
inline float staged_ramp(float lives, int index) {
  return fract(lives + (float(index) + 0.25f) / 3.0f);
}

inline Landing staged_landing(float lives, float duration, int index) {
  const float angle = float(two_pi) * float(index) / 3.0f;
  return landing_at(Vec3<float>(sin(angle), 0.0f, -cos(angle)), Vec3<float>(0.0f, 1.0f, 0.0f), 0.8f,
                    duration * staged_ramp(lives, index), index);
}

inline SwooshInstance staged_flight(float lives, int index) {
  const Vec3<float> target = Vec3<float>(1.4f, 1.1f - 1.2f * float(index), 0.0f);
  SwooshInstance one = aim_swoosh(Vec3<float>(-1.5f, 0.0f, 0.0f), target,
                                  Vec3<float>(0.0f, 1.0f, 0.0f), ribbon_width, index);
  one.ramp = staged_ramp(lives, index);
  return one;
}

/// The width that `aim_swoosh` was given.
inline float flight_width(SwooshInstance one) {
  return ribbon_width * length(mul(one.orientation, Vec3<float>(0.0f, 0.0f, 1.0f)));
}

/// What flies to a place on the screen is drawn in front of all else.
template <class T>
ShadedVertex<T> in_front(ShadedVertex<T> vertex, SwooshInstance one, Camera camera) {
  return ShadedVertex<T>{press_to_screen(vertex.position, camera.depth, 0.99f * one.squish),
                         vertex.data};
}

}  // namespace whorl::detail::stand_in
