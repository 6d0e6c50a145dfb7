// One call from a place in the game to a swoosh that is ready to draw.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/swoosh_path.hpp"

namespace whorl {

namespace detail {

/// How far the swoosh with this `seed` leans to one side, within [-1, 1]. Steps of the golden ratio
/// fan consecutive seeds out evenly.
inline float swoosh_lean(int seed) {
  return float((unsigned(seed) * 633u + 158u) & 1023u) / 511.5f - 1.0f;
}

/// How far in front of the eye the near plane is.
inline float near_distance(Camera camera) {
  const float at_eye = mul(camera.view_projection, Vec4<float>(camera.eye, 1.0f)).z;
  const float slope = mul(camera.view_projection, Vec4<float>(camera.forward, 0.0f)).z;
  return abs(at_eye) / max(abs(near_plane_depth(camera.depth) - slope), 0.5f);
}

}  // namespace detail

/// A swoosh that arches from `origin` to `target` in the world, and is `width` across there. `seed`
/// chooses its way. Set its `ramp` with `swoosh_ramp`.
inline SwooshInstance aim_swoosh(Vec3<float> origin, Vec3<float> target, Vec3<float> up,
                                 float width, int seed) {
  const Mat3<float> axes = facing_axes(target - origin, up);
  const float scale = width / detail::ribbon_width;
  // They fan out both ways, so that they stay apart from the side as from above.
  const float rise = 0.3f + 0.95f * float((unsigned(seed) * 424u + 700u) & 1023u) / 1023.0f;
  const Vec3<float> arch =
      Vec3<float>(0.8f * detail::swoosh_lean(seed), rise, 0.0f) * (0.3f * length(target - origin));
  SwooshInstance one;
  one.orientation = Mat3<float>(mul(axes, Vec3<float>(scale, 0.0f, 0.0f)), mul(axes, arch),
                                mul(axes, Vec3<float>(0.0f, 0.0f, scale)));
  one.origin = origin;
  one.target = target;
  one.seed = seed;
  return one;
}

/// A swoosh from `origin` in the world to `place` on the screen, in uv, in front of all else. It is
/// the share `width` of the screen's height across, however far away the origin is. An origin
/// behind the camera comes in from its own side, or from below. Set its `ramp` with `swoosh_ramp`.
inline SwooshInstance aim_swoosh_at_screen(Camera camera, Vec3<float> origin, Vec2<float> place,
                                           float width, int seed) {
  // Both ends go to one depth, so the ribbon lies in the plane of the screen. The origin's own
  // distance suits any game's units.
  const Vec3<float> ray = origin - camera.eye;
  const float depth = max(max(length(ray), 1.0f), 2.0f * detail::near_distance(camera));
  const float behind = max(-dot(ray, camera.forward), 0.0f);
  const Vec2<float> offset =
      Vec2<float>(dot(ray, camera.right), 0.3f * behind - dot(ray, camera.up)) /
      max(camera.half_view, Vec2<float>(1e-6f));
  const float off_screen = max(abs(offset.x), abs(offset.y)) / 1.25f;
  const Vec2<float> start =
      offset * (0.5f / max(max(dot(ray, camera.forward), off_screen), 1e-6f)) + 0.5f;

  SwooshInstance one;
  one.origin = screen_to_world(camera, start, depth);
  one.target = screen_to_world(camera, place, depth);
  const Vec3<float> way = one.target - one.origin;
  const float scale = max(2.0f * camera.half_view.y * depth * width / detail::ribbon_width, 1e-6f);
  const Mat3<float> axes = facing_axes(way, -camera.forward);
  one.orientation = Mat3<float>(mul(axes, Vec3<float>(scale, 0.0f, 0.0f)),
                                mul(axes, Vec3<float>(0.0f, scale, 0.0f)),
                                mul(axes, Vec3<float>(0.0f, 0.0f, scale)));
  one.divergence = Vec2<float>(0.22f * detail::swoosh_lean(seed) * length(way) / scale, 0.0f);
  one.squish = 1.0f;
  one.seed = seed;
  return one;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
