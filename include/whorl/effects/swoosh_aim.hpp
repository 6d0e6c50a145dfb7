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

/// How far in front of the eye the near plane is at `uv` on the screen. A mirror's is slanted.
inline float near_distance(Camera camera, Vec2<float> uv) {
  const float at_eye = mul(camera.view_projection, Vec4<float>(camera.eye, 1.0f)).z;
  const Vec4<float> ray = clip_step(camera, screen_to_world(camera, uv, 1.0f) - camera.eye);
  const float w = ray.w > tiny ? ray.w : 1.0f;
  return abs(at_eye) / max(abs(near_plane_depth(camera.depth) * w - ray.z), 0.01f * w);
}

/// Where `origin` is on the screen, in uv. One that is far outside it is brought to just outside,
/// and one behind the eye to its own side, or below.
inline Vec2<float> start_on_screen(Camera camera, Vec3<float> origin) {
  const float depth = dot(origin - camera.eye, camera.forward);
  const Vec3<float> aside = origin - camera.eye - middle_ray(camera) * depth;
  // A stretched camera's axes are not at a right angle.
  const float skew = clamp(dot(camera.right, camera.up), -0.99f, 0.99f);
  const Vec2<float> along = Vec2<float>(dot(aside, camera.right), dot(aside, camera.up));
  const Vec2<float> view = (along - Vec2<float>(along.y, along.x) * skew) / (1.0f - skew * skew);

  const float spread = is_orthographic(camera) ? 1.0f : depth;
  const Vec2<float> offset = Vec2<float>(view.x, 0.3f * max(-spread, 0.0f) - view.y) /
                             max(camera.half_view, Vec2<float>(1e-6f));
  const float off_screen = max(abs(offset.x), abs(offset.y)) / 1.25f;
  return offset * (0.5f / max(max(spread, off_screen), 1e-6f)) + 0.5f;
}

/// A depth at which nothing is clipped on the path from `start` to `place` on the screen. It is
/// near that of `origin`, which suits any game's units.
inline float screen_depth(Camera camera, Vec3<float> origin, Vec2<float> start, Vec2<float> place) {
  if (is_orthographic(camera)) {
    const Vec2<float> range = unclipped_depths(camera.depth);
    const float own = flat_depth(camera, origin);
    const float slope = clip_step(camera, camera.forward).z / camera.view_projection[3].w;
    const float inward = abs(slope) > tiny ? (clamp(own, range.x, range.y) - own) / slope : 0.0f;
    return dot(origin - camera.eye, camera.forward) + inward;
  }
  const float nearest = 2.0f * max(near_distance(camera, start), near_distance(camera, place));
  // Far from the world's origin, the steps of a float would be pixels wide close to the eye.
  const float precise = 0.002f * length(camera.eye) / max(camera.half_view.y, 0.001f);
  return max(max(length(origin - camera.eye), 1.0f), max(nearest, precise));
}

}  // namespace detail

/// A swoosh that arches from `origin` to `target` in the world, and is `width` across there. `seed`
/// chooses its path. Set its `ramp` with `swoosh_ramp`.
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
  // Both ends go to one depth, so the ribbon lies in the plane of the screen.
  const Vec2<float> start = detail::start_on_screen(camera, origin);
  const float depth = detail::screen_depth(camera, origin, start, place);
  const float height = 2.0f * camera.half_view.y * (is_orthographic(camera) ? 1.0f : depth);

  SwooshInstance one;
  one.origin = screen_to_world(camera, start, depth);
  one.target = screen_to_world(camera, place, depth);
  const Vec3<float> way = one.target - one.origin;
  const float scale = max(height * width / detail::ribbon_width, 1e-6f);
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
