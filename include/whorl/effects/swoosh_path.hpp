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
  /// Where it ends, in the world. For a place on the screen, use `screen_to_world`.
  Vec3<float> target = Vec3<float>(0.0f);
  /// How far a squished ribbon bows out, along its local x and z.
  Vec2<float> divergence = Vec2<float>(0.0f);
  /// 0 for a ribbon in the world; 1 flattens it and presses it to the screen, in front of all else.
  float squish = 0.0f;
  /// Its progress, from 0 at the start to 1 when its tail has gone in.
  float ramp = 0.0f;
  /// Makes its particles differ from those of other swooshes.
  int seed = 0;
};

/// The `ramp` of a swoosh that starts at `start` and lasts `duration` seconds.
template <class Time>
float swoosh_ramp(Time seconds, Like<Time> start, float duration) {
  return float(saturate((seconds - start) / Time(max(duration, tiny))));
}

/// Axes whose z follows `heading` and whose y is as near to `up` as it can be.
inline Mat3<float> facing_axes(Vec3<float> heading, Vec3<float> up) {
  // With no heading, or one along `up`, any axes will do.
  const Vec3<float> z =
      dot(heading, heading) > tiny ? normalize(heading) : Vec3<float>(0.0f, 0.0f, 1.0f);
  const Vec3<float> side = cross(up, z);
  const Vec3<float> spare =
      abs(z.x) < 0.7f ? Vec3<float>(0.0f, -z.z, z.y) : Vec3<float>(z.z, 0.0f, -z.x);
  const Vec3<float> x = normalize(dot(side, side) > 1e-8f ? side : spare);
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
  return press_to_screen(mul(camera.view_projection, Vec4<T>(world, 1.0f)), camera.depth,
                         0.99f * one.squish);
}

/// The clip-space position of a ribbon's vertex.
template <class T>
Vec4<T> swoosh_vertex(SwooshInstance one, Camera camera, Vec3<T> position, T u) {
  return swoosh_project(one, camera, swoosh_world_position(one, position, u));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
