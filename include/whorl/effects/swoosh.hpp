// A swoosh: a streak of light that scrolls along a ribbon from an origin to a target.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/swoosh_aim.hpp"
#include "whorl/math/footprint.hpp"
#include "whorl/math/sdf.hpp"
#include "whorl/stages/swoosh_stage.hpp"

namespace whorl {

/// The parameters of a swoosh. The defaults are the `coin` preset.
struct SwooshParams {
  SwooshStage stage;
  /// Multiplies the texture; above 1 it is brighter than white. [0, 16]
  Rgb tint = Rgb(3.4f, 1.5f, 0.3f);
  /// How much the streak hides what is behind it; 0 only adds light. [0, 1]
  float opacity = 0.15f;
  /// Repeats of the texture along and across the ribbon. [0, 16]
  Vec2<float> tiling = Vec2<float>(1.25f, 1.0f);
  /// The texture's offset at the start; 1 keeps the streak just short of the ribbon. [-16, 16]
  float scroll_from = 1.0f;
  /// The texture's offset at the end; minus the tiling takes the streak just past it. [-16, 16]
  float scroll_to = -1.25f;
  /// The share of each half of the ribbon over which its end fades. [0, 1]
  float fade = 0.24f;
  /// How far the second, wispy texture tears the streak up. [0, 1]
  float wisp = 0.35f;
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
SwooshFrame swoosh_frame(SwooshParams params, Canvas canvas, Time seconds) {
  return swoosh_stage_frame(params.stage, canvas, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline SwooshParams swoosh_loop(SwooshParams params, float seconds = 4.0f) {
  params.stage = detail::loop_stage(params.stage, seconds);
  return params;
}

/// Seconds from a swoosh's start until its head, the texture's right edge, is on the target. It is
/// known at spawn, because it does not depend on where the target goes.
inline float swoosh_arrival(SwooshParams params) {
  return params.stage.duration *
         saturate(inverse_mix(params.scroll_from, params.scroll_to, 1.0f - params.tiling.x));
}

/// `swoosh_vertex`, with the (u, v, ramp) that `swoosh` needs.
template <class T>
ShadedVertex<T> swoosh_ribbon_vertex(SwooshInstance one, Camera camera, Vec3<T> position,
                                     Vec2<T> uv) {
  return ShadedVertex<T>{swoosh_vertex(one, camera, position, uv.x), Vec4<T>(uv, one.ramp, 0.0f)};
}

namespace detail {

/// Where the point `uv` of a ribbon lies in the streak's texture, which has moved by `scroll`.
template <class T>
Vec2<T> streak_place(SwooshParams params, Vec2<T> uv, T scroll) {
  return uv * params.tiling + Vec2<T>(scroll, 0.0f);
}

/// The ribbon's colour at `point`, when the swoosh's progress is `ramp`.
template <class T>
Vec4<T> streak_light(SwooshParams params, Texture color, Texture wisps, UvPoint<T> point, T ramp,
                     Filtering filtering) {
  const T scroll = mix(params.scroll_from, params.scroll_to, ramp);
  const UvPoint<T> place = UvPoint<T>{saturate(streak_place(params, point.uv, scroll)),
                                      point.dx * params.tiling, point.dy * params.tiling};
  const Vec4<T> streak = sample_filtered(color, place, filtering);
  if (all_lanes(dot(streak, streak) <= 0.0f)) return Vec4<T>(0.0f);

  T strength = smoothstep(0.0f, params.fade, 1.0f - abs(2.0f * point.uv.x - 1.0f));
  if (params.wisp > 0.0f) {
    // The head stays whole, and the tail is torn.
    const Vec2<float> scale = Vec2<float>(1.0f, 0.5f);
    const UvPoint<T> torn = UvPoint<T>{point.uv * scale + Vec2<T>(0.4f * scroll, 0.0f),
                                       point.dx * scale, point.dy * scale};
    strength *= mix(1.0f, 2.0f * sample_filtered(wisps, torn, filtering).x,
                    params.wisp * (1.0f - square(square(place.uv.x))));
  }
  return streak * Vec4<float>(params.tint, params.opacity) * strength;
}

}  // namespace detail

/// The ribbon's colour over a pixel. `dx` and `dy` are the change of `data` to the next pixels.
/// `color` is the streak, which is clear at its left and right edges. [streak]
/// `wisps` tiles, and has a mask in red. [wisps]
/// `data` is what a vertex function gave. [swoosh_spine_vertex, alpha]
/// @events
template <class T>
Vec4<T> swoosh_filtered(SwooshParams params, Texture color, Texture wisps, Vec4<T> data, Vec4<T> dx,
                        Vec4<T> dy) {
  const UvPoint<T> point = UvPoint<T>{Vec2<T>(data), Vec2<T>(dx), Vec2<T>(dy)};
  // The edges of a small mip level are not clear, and would smear along the rest of the ribbon.
  const T along =
      detail::streak_place(params, point.uv, mix(params.scroll_from, params.scroll_to, data.z)).x;
  const T pixel = params.tiling.x * length(Vec2<T>(dx.x, dy.x));
  const T inside = sdf_coverage(abs(along - 0.5f) - 0.5f, 2.0f * pixel);
  if (all_lanes(inside <= 0.0f)) return Vec4<T>(0.0f);
  return detail::streak_light(params, color, wisps, point, data.z, detail::Filtering::footprint) *
         (inside * (1.0f - data.w));
}

/// The ribbon's colour at one point, from the largest mip levels.
/// `color` needs no mipmaps here. [streak, bilinear]
/// `data` is (u, v, ramp, unused). [swoosh_ribbon_vertex, alpha]
/// @events
template <class T>
Vec4<T> swoosh(SwooshParams params, Texture color, Texture wisps, Vec4<T> data) {
  const UvPoint<T> point = UvPoint<T>{Vec2<T>(data), Vec2<T>(0.0f), Vec2<T>(0.0f)};
  return detail::streak_light(params, color, wisps, point, data.z, detail::Filtering::level);
}

/// Golden streaks that fly into a coin.
inline SwooshParams swoosh_coin() {
  SwooshParams params;
  return params;
}

/// Blue spirals that rise from the ground.
inline SwooshParams swoosh_spawn() {
  SwooshParams params;
  params.stage.ribbon = RibbonShape::helix;
  params.stage.count = 4;
  params.stage.origin = Vec3<float>(0.0f, -1.6f, 0.0f);
  params.stage.target = Vec3<float>(0.0f, 1.6f, 0.0f);
  params.stage.orbit = 0.0f;
  params.stage.size = 1.3f;
  params.stage.divergence = 0.3f;
  params.stage.marker = 0.0f;
  params.tint = Rgb(0.35f, 1.6f, 3.6f);
  params.wisp = 0.5f;
  return params;
}

/// Wispy strands that chase a moving character.
inline SwooshParams swoosh_tail_swipe() {
  SwooshParams params;
  params.stage.ribbon = RibbonShape::bundle;
  params.stage.count = 3;
  params.stage.duration = 1.0f;
  params.stage.origin = Vec3<float>(-1.6f, -0.6f, 0.0f);
  params.stage.target = Vec3<float>(0.95f, 0.1f, 0.0f);
  params.stage.orbit = 0.55f;
  params.stage.orbit_speed = 0.5f;
  params.stage.size = 1.35f;
  params.stage.divergence = 0.5f;
  params.stage.marker = 0.0f;
  params.tint = Rgb(3.0f, 0.75f, 0.28f);
  params.tiling = Vec2<float>(0.8f, 1.0f);
  params.scroll_to = -0.8f;
  params.fade = 0.4f;
  params.wisp = 1.0f;
  return params;
}

/// A pillar that hides the swooshes in the world, while those on the screen pass in front of it.
inline SwooshParams swoosh_obstacle() {
  SwooshParams params;
  params.stage.count = 8;
  params.stage.origin = Vec3<float>(-1.55f, -0.5f, 0.0f);
  params.stage.target_space = SwooshTarget::both;
  params.stage.target = Vec3<float>(1.25f, -1.0f, 0.0f);
  params.stage.divergence = 0.5f;
  params.stage.obstacle = 0.3f;
  return params;
}

/// The published effect, with every addition off.
inline SwooshParams swoosh_classic() {
  SwooshParams params;
  params.stage.count = 1;
  params.stage.marker = 0.0f;
  params.opacity = 1.0f;
  params.wisp = 0.0f;
  return params;
}

/// Like `spawn`, of many soft threads.
/// `color` is slender. [thread]
inline SwooshParams swoosh_spiral() {
  SwooshParams params = swoosh_spawn();
  params.stage.count = 7;
  params.stage.divergence = 0.55f;
  params.tint = Rgb(0.45f, 1.9f, 4.2f);
  params.tiling = Vec2<float>(1.6f, 1.0f);
  params.scroll_to = -1.6f;
  params.wisp = 0.0f;
  return params;
}

/// Opaque strokes that keep their colour against a bright sky.
/// `color` is paint, not light. [brush_stroke]
inline SwooshParams swoosh_daylight() {
  SwooshParams params;
  params.tint = Rgb(1.0f, 0.85f, 0.6f);
  params.opacity = 1.0f;
  params.fade = 0.1f;
  params.wisp = 0.0f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
