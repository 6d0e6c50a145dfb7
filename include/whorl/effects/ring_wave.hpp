// An expanding, wobbling ring that needs no texture.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/ring_filter.hpp"

namespace whorl {

/// The parameters of a wobbling ring. The defaults are the `shockwave` preset.
struct RingWaveParams {
  RingShape shape;
  /// How far the ring wobbles. [0, 0.25]
  float strength = 0.002f;
  /// The wobble's frequency, in radians per canvas unit. [0, 200]
  float frequency = 25.0f;
  /// How fast the wobble drifts, in canvas units per second. [-4, 4]
  float speed = 0.125f;
  /// The colour of the ring; above 1 it is brighter than white. [0, 16]
  Rgb tint = Rgb(1.3f, 3.4f, 4.6f);
  /// How far the band's edges shade toward `edge_color`. [0, 1]
  float edge = 1.0f;
  /// The colour of the band's edges. [0, 16]
  Rgb edge_color = Rgb(0.1f, 0.2f, 2.6f);
  /// Thin crests that the band is split into, on each side of the brightest. [0, 8]
  float crests = 3.0f;
  /// How far a ring has faded by its death. [0, 1]
  float fade = 1.0f;
  /// What to draw.
  RingOutput draw = RingOutput::color;
};

/// The frame state of wobbling rings, for the CPU.
struct RingWaveFrame {
  RingSet set;
  /// How far the wobble has drifted, in radians.
  float drift = 0.0f;
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
RingClock ring_wave_clock(RingWaveParams params, Time seconds) {
  const float turns = turn_phase(seconds, Time(params.frequency) * params.speed / Time(two_pi));
  return RingClock{float(detail::ring_lives(params.shape, seconds)), Vec2<float>(turns)};
}

/// Like `ring_wave_clock`, but with a list of all the rings. `ring_wave` takes it.
template <class Time>
RingWaveFrame ring_wave_frame(RingWaveParams params, Time seconds) {
  return RingWaveFrame{ring_set(params.shape, seconds),
                       ring_wave_clock(params, seconds).phase.x * float(two_pi)};
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline RingWaveParams ring_wave_loop(RingWaveParams params, float seconds = 2.0f) {
  params.shape = detail::loop_rings(params.shape, seconds);
  params.speed = loop_rate(params.speed, seconds * params.frequency / float(two_pi), 4.0f);
  return params;
}

/// A ring that was born `age` seconds ago at the middle of uv. `seed` chooses its wobble.
inline RingEvent ring_wave_event(RingWaveParams params, float age, int seed) {
  return RingEvent{ring_instance(params.shape, Vec2<float>(0.5f), age),
                   detail::seeded_phase(seed) + ring_wave_clock(params, age).phase};
}

/// Half the width of the ring's glow: how far it reaches to each side of the circle.
inline float ring_wave_reach(RingWaveParams params, RingInstance one) {
  return one.thickness + 2.0f * params.strength;
}

namespace detail {

/// The radial displacement of the rings at `p`, when the wobble has drifted by `drift` radians.
template <class T>
T ring_wobble(RingWaveParams params, Vec2<T> p, Vec2<float> drift) {
  const Vec2<T> waves = sin(p * params.frequency + drift);
  return params.strength * (waves.x + waves.y);
}

/// A ring's premultiplied light at `offset` from its circle.
template <class T>
Vec4<T> ring_wave_light(RingWaveParams params, RingInstance one, T offset) {
  T band = ring_band(offset, one.thickness, params.shape.softness);
  if (params.crests > 0.0f) {
    // Crests trail inside the ring; outside it only a thin haze runs ahead.
    const T across = offset * (1.0f / max(one.thickness, tiny));
    const T crest = square(0.5f + 0.5f * cos(min(across, 0.5f / max(params.crests, 0.5f)) *
                                             (float(two_pi) * params.crests)));
    band *= band * (0.26f + 0.74f * crest);
  }
  const T cover = band * (1.0f - params.fade * saturate(one.life));
  const Vec3<T> shade = mix(params.tint, params.edge_color, params.edge * (1.0f - band));
  return Vec4<T>(shade * cover, cover);
}

/// `sum` with one more ring of a 2D view.
template <class T>
Vec4<T> paint_ring_wave(RingWaveParams params, RingInstance one, Canvas canvas, Vec2<T> uv,
                        T wobble, Vec4<T> sum) {
  const Vec2<T> p = canvas_offset(canvas, uv, one.center);
  if (all_lanes(misses_circle(p, one.radius, one.thickness + abs(wobble)))) return sum;
  return add_ring_light(sum, ring_wave_light(params, one, length(p) + wobble - one.radius));
}

}  // namespace detail

/// One ring as a material. It glows, and its normal and height are those of a swell.
template <class T>
Material<T> ring_wave_material(RingWaveParams params, RingEvent event, UvPoint<T> point) {
  const RingInstance one = event.ring;
  const float finest = 0.5f / max(params.crests, 1.0f);
  if (all_lanes(detail::misses_filtered_ring(one, finest, ring_wave_reach(params, one), point)))
    return clear_material<T>();

  const detail::RingFilter<T> filter = detail::ring_filter(one, finest, point);
  const Vec2<T> p = detail::from_ring_center(one, point.uv);
  const T offset =
      length(p) + detail::ring_wobble(params, point.uv, event.phase * float(two_pi)) - one.radius;
  Vec4<T> light = Vec4<T>(0.0f);
  for (int i = 0; i < detail::ring_taps; ++i) {
    light += detail::ring_wave_light(params, one, detail::ring_tap(filter, offset, i));
  }
  return detail::glowing_ring(light * filter.weight, detail::ring_swell(one, p, filter.stretch));
}

/// All the rings that `params` schedules, as one material.
/// `height` is too fine to move a mesh. [flat]
/// @surface
template <class T>
Material<T> ring_wave_scheduled_material(RingWaveParams params, RingClock clock, UvPoint<T> point) {
  Material<T> sum = clear_material<T>();
  for (int i = 0; i < params.shape.count; ++i) {
    const RingInstance one =
        detail::scheduled_ring(params.shape, clock.lives, i, params.shape.count);
    sum = detail::add_ring_material(sum,
                                    ring_wave_material(params, RingEvent{one, clock.phase}, point));
  }
  sum.normal = normalize(sum.normal);
  return sum;
}

/// The rings of `frame` as a 2D view. In a shader `ring_wave_scheduled` costs far less.
template <class T>
Vec4<T> ring_wave(RingWaveParams params, RingWaveFrame frame, Canvas canvas, Vec2<T> uv) {
  if (params.draw == RingOutput::normal) {
    return Vec4<T>(ring_normal(frame.set, canvas, uv, 1.0f) * 0.5f + 0.5f, 1.0f);
  }
  const T wobble = detail::ring_wobble(params, uv * canvas.extent, Vec2<float>(frame.drift));
  Vec4<T> sum = Vec4<T>(0.0f);
  for (int i = 0; i < frame.set.count; ++i) {
    sum = detail::paint_ring_wave(params, frame.set.rings[i], canvas, uv, wobble, sum);
  }
  return sum;
}

/// The same 2D view for shaders. It computes each ring as it draws it, and so needs no array.
template <class T>
Vec4<T> ring_wave_scheduled(RingWaveParams params, RingClock clock, Canvas canvas, Vec2<T> uv) {
  if (params.draw == RingOutput::normal) {
    return detail::scheduled_normals(params.shape, clock.lives, canvas, uv);
  }
  const T wobble = detail::ring_wobble(params, uv * canvas.extent, clock.phase * float(two_pi));
  Vec4<T> sum = Vec4<T>(0.0f);
  for (int i = 0; i < params.shape.count; ++i) {
    const RingInstance one =
        detail::scheduled_ring(params.shape, clock.lives, i, params.shape.count);
    sum = detail::paint_ring_wave(params, one, canvas, uv, wobble, sum);
  }
  return sum;
}

/// A pulse of blue energy.
inline RingWaveParams ring_wave_shockwave() {
  RingWaveParams params;
  return params;
}

/// A few soft, golden ripples.
inline RingWaveParams ring_wave_footstep() {
  RingWaveParams params;
  params.shape.duration = 1.5f;
  params.shape.min_radius = 0.02f;
  params.shape.max_radius = 0.25f;
  params.shape.min_thickness = 0.07f;
  params.shape.max_thickness = 0.04f;
  params.shape.count = 4;
  params.shape.scatter = 0.27f;
  params.strength = 0.002f;
  params.tint = Rgb(2.8f, 2.1f, 0.9f);
  params.edge_color = Rgb(1.0f, 0.28f, 0.04f);
  params.crests = 2.0f;
  return params;
}

/// Raindrops on a pond.
inline RingWaveParams ring_wave_rain() {
  RingWaveParams params;
  params.shape.duration = 1.5f;
  params.shape.min_radius = 0.0f;
  params.shape.max_radius = 0.16f;
  params.shape.min_thickness = 0.075f;
  params.shape.max_thickness = 0.015f;
  params.shape.softness = 1.4f;
  params.shape.count = 28;
  params.shape.scatter = 0.46f;
  params.strength = 0.0008f;
  params.frequency = 40.0f;
  params.tint = Rgb(0.6f, 0.8f, 0.95f);
  params.edge_color = Rgb(0.12f, 0.3f, 0.5f);
  params.crests = 4.0f;
  return params;
}

/// The published effect, with every addition off.
inline RingWaveParams ring_wave_classic() {
  RingWaveParams params;
  params.shape.count = 1;
  params.tint = Rgb(1.0f, 1.0f, 1.0f);
  params.edge = 0.0f;
  params.crests = 0.0f;
  params.fade = 0.0f;
  return params;
}

/// Ripples to lay over water: pale crests and dark troughs, which do not glow.
inline RingWaveParams ring_wave_ripples() {
  RingWaveParams params = ring_wave_rain();
  params.shape.max_radius = 0.2f;
  params.shape.min_thickness = 0.11f;
  params.shape.max_thickness = 0.03f;
  params.shape.softness = 2.4f;
  params.shape.count = 14;
  params.tint = Rgb(0.26f, 0.6f, 0.74f);
  params.edge_color = Rgb(0.0f, 0.02f, 0.05f);
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
