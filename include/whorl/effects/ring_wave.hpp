// An expanding, wobbling ring that needs no texture.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/ring_set.hpp"

namespace whorl {

/// The look of a wobbling ring. The defaults are the `shockwave` preset.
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

/// Wobbling rings at one moment.
struct RingWaveFrame {
  RingSet set;
  /// How far the wobble has drifted, in radians.
  float drift = 0.0f;
};

/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
template <class Time>
RingWaveFrame ring_wave_frame(RingWaveParams params, Time seconds) {
  const float turns = turn_phase(seconds, Time(params.frequency) * params.speed / Time(two_pi));
  return RingWaveFrame{ring_set(params.shape, seconds), turns * float(two_pi)};
}

/// The rings' colour at `uv`.
template <class T>
Vec4<T> ring_wave(RingWaveParams params, RingWaveFrame frame, Canvas canvas, Vec2<T> uv) {
  if (params.draw == RingOutput::normal) {
    return Vec4<T>(ring_normal(frame.set, canvas, uv, 1.0f) * 0.5f + 0.5f, 1.0f);
  }
  const Vec2<T> waves = sin(uv * (canvas.extent * params.frequency) + frame.drift);
  const T wobble = params.strength * (waves.x + waves.y);

  Vec4<T> sum = Vec4<T>(0.0f);
  for (int i = 0; i < frame.set.count; ++i) {
    const RingInstance one = frame.set.rings[i];
    const Vec2<T> p = canvas_offset(canvas, uv, one.center);
    if (all_lanes(detail::misses_circle(p, one.radius, one.thickness + 2.0f * params.strength)))
      continue;

    const T offset = length(p) + wobble - one.radius;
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
    sum += Vec4<T>(shade * cover, cover * (1.0f - sum.w));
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

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
