// An expanding ring of energy that breaks up and dissolves as it ages.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/ring_filter.hpp"
#include "whorl/math/polar.hpp"

namespace whorl {

/// The parameters of a dissolving ring. The defaults are the `shockwave` preset.
struct RingParams {
  RingShape shape;
  /// Scales the radius at which the noise is read. [0, 16]
  float uv_scale = 1.0f;
  /// Turns of the noise per second. [-4, 4]
  float spin = 0.02f;
  /// Repeats of the noise that pass outward per second. [-4, 4]
  float outward_speed = 0.12f;
  /// The exponent on the noise; large values leave only its peaks. [0, 8]
  float smoothness = 0.6f;
  /// The hardness of the dissolving edge. [0, 64]
  float strength = 2.6f;
  /// The colour of the ring; above 1 it is brighter than white. [0, 16]
  Rgb tint = Rgb(4.0f, 1.9f, 0.55f);
  /// How far thin parts cool toward `ember_color`. [0, 1]
  float embers = 1.0f;
  /// The colour of thin parts, and of the glow. [0, 16]
  Rgb ember_color = Rgb(2.2f, 0.2f, 0.02f);
  /// The brightness of the halo around the ring. [0, 4]
  float glow = 0.5f;
  /// What to draw.
  RingOutput draw = RingOutput::color;
};

/// The frame state of dissolving rings, for the CPU.
struct RingFrame {
  RingSet set;
  /// How far the noise has moved, in repeats.
  Vec2<float> scroll = Vec2<float>(0.0f);
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
RingClock ring_clock(RingParams params, Time seconds) {
  return RingClock{
      float(detail::ring_lives(params.shape, seconds)),
      Vec2<float>{turn_phase(seconds, params.spin), -turn_phase(seconds, params.outward_speed)}};
}

/// Like `ring_clock`, but with a list of all the rings. `ring` takes it.
template <class Time>
RingFrame ring_frame(RingParams params, Time seconds) {
  return RingFrame{ring_set(params.shape, seconds), ring_clock(params, seconds).phase};
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline RingParams ring_loop(RingParams params, float seconds = 2.0f) {
  params.shape = detail::loop_rings(params.shape, seconds);
  params.spin = loop_rate(params.spin, seconds, 4.0f);
  params.outward_speed = loop_rate(params.outward_speed, seconds, 4.0f);
  return params;
}

/// A ring that was born `age` seconds ago at the middle of uv. `seed` chooses its pattern.
inline RingEvent ring_event(RingParams params, float age, int seed) {
  return RingEvent{ring_instance(params.shape, Vec2<float>(0.5f), age),
                   detail::seeded_phase(seed) + ring_clock(params, age).phase};
}

/// Half the width of the ring's glow: how far it reaches to each side of the circle.
inline float ring_reach(RingParams params, RingInstance one) {
  return params.glow > 0.0f ? 1.7f * one.thickness : one.thickness;
}

namespace detail {

/// Ring `index` of a schedule. Steps of the golden ratio give each another part of the noise.
inline RingEvent numbered_ring(RingInstance one, Vec2<float> scroll, int index) {
  return RingEvent{one, scroll + Vec2<float>(0.381966f * float(index), 0.0f)};
}

/// The value of the noise pattern at `polar`, a point in (radius, angle).
template <class T>
T ring_pattern(RingParams params, RingEvent event, Texture noise, UvPoint<T> polar,
               Filtering filtering) {
  const Vec2<T> scale = Vec2<T>(T(1.0 / two_pi), params.uv_scale);
  const UvPoint<T> place =
      UvPoint<T>{Vec2<T>(polar.uv.y, polar.uv.x) * scale + (event.phase + Vec2<float>(0.5f, 0.0f)),
                 Vec2<T>(polar.dx.y, polar.dx.x) * scale, Vec2<T>(polar.dy.y, polar.dy.x) * scale};
  return pow(sample_filtered(noise, place, filtering).x, params.smoothness);
}

/// A ring's premultiplied light at `offset` from its circle.
template <class T>
Vec4<T> ring_light(RingParams params, RingInstance one, T pattern, T offset) {
  const T band = ring_band(offset, one.thickness, params.shape.softness);
  const T cover = saturate((pattern * band - max(one.life, 0.0f)) * params.strength);
  const Vec3<T> heat = mix(params.tint, params.ember_color, params.embers * (1.0f - cover * cover));
  const float reach = ring_reach(params, one);
  const T halo = square(saturate((reach - abs(offset)) * (1.0f / max(reach, tiny))) * pattern);
  const T lit = halo * halo * (params.glow * saturate(1.0f - one.life));
  return Vec4<T>(heat * cover + params.ember_color * lit, cover);
}

/// `sum` with one more ring of a 2D view.
template <class T>
Vec4<T> paint_ring(RingParams params, RingEvent event, Texture noise, Canvas canvas, Vec2<T> uv,
                   Vec4<T> sum) {
  const RingInstance one = event.ring;
  const Vec2<T> p = canvas_offset(canvas, uv, one.center);
  if (all_lanes(misses_circle(p, one.radius, ring_reach(params, one)))) return sum;
  const UvPoint<T> polar =
      UvPoint<T>{to_polar(p, Vec2<T>(0.0f)), Vec2<T>(canvas.pixel, 0.0f),
                 Vec2<T>(0.0f, canvas.pixel / max(one.radius, 1e-6f / float(two_pi)))};
  const T pattern = ring_pattern(params, event, noise, polar, Filtering::level);
  return add_ring_light(sum, ring_light(params, one, pattern, polar.uv.x - one.radius));
}

}  // namespace detail

/// One ring as a material. It glows, and its normal and height are those of a swell. `noise` has
/// the pattern that it breaks into in red.
template <class T>
Material<T> ring_material(RingParams params, RingEvent event, Texture noise, UvPoint<T> point) {
  // As the ring dissolves, only the middle of its band is left.
  const RingInstance one = event.ring;
  const float finest = max(0.6f * (1.0f - one.life), 0.1f);
  if (all_lanes(detail::misses_filtered_ring(one, finest, ring_reach(params, one), point)))
    return clear_material<T>();

  const detail::RingFilter<T> filter = detail::ring_filter(one, finest, point);
  const Vec2<T> p = point.uv - one.center;
  const UvPoint<T> polar = polar_point(point, Vec2<T>(one.center));
  const T pattern = detail::ring_pattern(params, event, noise, polar, detail::Filtering::footprint);
  Vec4<T> light = Vec4<T>(0.0f);
  for (int i = 0; i < detail::ring_taps; ++i) {
    light += detail::ring_light(params, one, pattern,
                                detail::ring_tap(filter, polar.uv.x - one.radius, i));
  }
  return detail::glowing_ring(light * filter.weight, detail::ring_swell(one, p, filter.stretch));
}

/// All the rings that `params` schedules, as one material.
/// `noise` has the pattern that they break into in red. [noise]
/// `height` is too fine to move a mesh. [flat]
/// @surface
template <class T>
Material<T> ring_scheduled_material(RingParams params, RingClock clock, Texture noise,
                                    UvPoint<T> point) {
  Material<T> sum = clear_material<T>();
  for (int i = 0; i < params.shape.count; ++i) {
    const RingInstance one =
        detail::scheduled_ring(params.shape, clock.lives, i, params.shape.count);
    sum = detail::add_ring_material(
        sum, ring_material(params, detail::numbered_ring(one, clock.phase, i), noise, point));
  }
  sum.normal = normalize(sum.normal);
  return sum;
}

/// The rings of `frame` as a 2D view. In a shader `ring_scheduled` costs far less.
template <class T>
Vec4<T> ring(RingParams params, RingFrame frame, Texture noise, Canvas canvas, Vec2<T> uv) {
  if (params.draw == RingOutput::normal) {
    return Vec4<T>(ring_normal(frame.set, canvas, uv, 1.0f) * 0.5f + 0.5f, 1.0f);
  }
  Vec4<T> sum = Vec4<T>(0.0f);
  for (int i = 0; i < frame.set.count; ++i) {
    sum = detail::paint_ring(params, detail::numbered_ring(frame.set.rings[i], frame.scroll, i),
                             noise, canvas, uv, sum);
  }
  return sum;
}

/// The same 2D view for shaders. It computes each ring as it draws it, and so needs no array.
template <class T>
Vec4<T> ring_scheduled(RingParams params, RingClock clock, Texture noise, Canvas canvas,
                       Vec2<T> uv) {
  if (params.draw == RingOutput::normal) {
    return detail::scheduled_normals(params.shape, clock.lives, canvas, uv);
  }
  Vec4<T> sum = Vec4<T>(0.0f);
  for (int i = 0; i < params.shape.count; ++i) {
    const RingInstance one =
        detail::scheduled_ring(params.shape, clock.lives, i, params.shape.count);
    sum = detail::paint_ring(params, detail::numbered_ring(one, clock.phase, i), noise, canvas, uv,
                             sum);
  }
  return sum;
}

/// A blast of fire.
inline RingParams ring_shockwave() {
  RingParams params;
  return params;
}

/// Quick rings of cold light, as under the feet of a ghost.
inline RingParams ring_footstep() {
  RingParams params;
  params.shape.duration = 1.5f;
  params.shape.min_radius = 0.05f;
  params.shape.max_radius = 0.25f;
  params.shape.min_thickness = 0.02f;
  params.shape.max_thickness = 0.04f;
  params.shape.count = 4;
  params.shape.scatter = 0.27f;
  params.uv_scale = 1.6f;
  params.tint = Rgb(0.4f, 1.3f, 2.6f);
  params.ember_color = Rgb(0.02f, 0.3f, 1.8f);
  return params;
}

/// Many small splashes.
inline RingParams ring_rain() {
  RingParams params;
  params.shape.duration = 1.25f;
  params.shape.min_radius = 0.004f;
  params.shape.max_radius = 0.13f;
  params.shape.min_thickness = 0.012f;
  params.shape.max_thickness = 0.016f;
  params.shape.count = 32;
  params.shape.scatter = 0.46f;
  params.uv_scale = 2.0f;
  params.smoothness = 0.35f;
  params.strength = 2.2f;
  params.tint = Rgb(0.85f, 1.05f, 1.25f);
  params.ember_color = Rgb(0.2f, 0.42f, 0.75f);
  params.glow = 0.4f;
  return params;
}

/// The published effect, with every addition off.
inline RingParams ring_classic() {
  RingParams params;
  params.shape.count = 1;
  params.embers = 0.0f;
  params.glow = 0.0f;
  return params;
}

/// Rings of foam to lay over water, which break into flecks and do not glow.
inline RingParams ring_foam() {
  RingParams params = ring_footstep();
  params.shape.easing = Easing::linear;
  params.shape.min_radius = 0.08f;
  params.shape.max_radius = 0.34f;
  params.shape.min_thickness = 0.09f;
  params.shape.max_thickness = 0.03f;
  params.uv_scale = 2.4f;
  params.smoothness = 2.2f;
  params.strength = 2.4f;
  params.tint = Rgb(0.9f, 0.97f, 1.0f);
  params.ember_color = Rgb(0.2f, 0.5f, 0.62f);
  params.glow = 0.0f;
  return params;
}

/// Flat white rings that break into dashes, to lay over the `toon` water.
/// `noise` has round shapes. [blobs]
inline RingParams ring_toon() {
  RingParams params = ring_foam();
  params.shape.min_thickness = 0.014f;
  params.shape.max_thickness = 0.02f;
  params.shape.softness = 2.0f;
  params.uv_scale = 1.0f;
  params.smoothness = 1.0f;
  params.strength = 16.0f;
  params.tint = Rgb(1.0f, 1.0f, 1.0f);
  params.embers = 0.0f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
