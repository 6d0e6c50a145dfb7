// An expanding ring of energy that breaks up and dissolves as it ages.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/ring_set.hpp"
#include "whorl/math/polar.hpp"

namespace whorl {

/// The look of a dissolving ring. The defaults are the `shockwave` preset.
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

/// Dissolving rings at one moment.
struct RingFrame {
  RingSet set;
  /// How far the noise has moved, in repeats.
  Vec2<float> scroll = Vec2<float>(0.0f);
};

/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
template <class Time>
RingFrame ring_frame(RingParams params, Time seconds) {
  return RingFrame{
      ring_set(params.shape, seconds),
      Vec2<float>(turn_phase(seconds, params.spin), -turn_phase(seconds, params.outward_speed))};
}

/// The rings' colour at `uv`. `noise` has the pattern that they break into in red.
template <class T>
Vec4<T> ring(RingParams params, RingFrame frame, Texture noise, Canvas canvas, Vec2<T> uv) {
  if (params.draw == RingOutput::normal) {
    return Vec4<T>(ring_normal(frame.set, canvas, uv, 1.0f) * 0.5f + 0.5f, 1.0f);
  }
  Vec4<T> sum = Vec4<T>(0.0f);
  for (int i = 0; i < frame.set.count; ++i) {
    const RingInstance one = frame.set.rings[i];
    const Vec2<T> p = canvas_offset(canvas, uv, one.center);
    const float reach = params.glow > 0.0f ? 1.7f * one.thickness : one.thickness;
    if (all_lanes(detail::misses_circle(p, one.radius, reach))) continue;

    const Vec2<T> polar = to_polar(p, Vec2<T>(0.0f));
    const Vec2<T> place = Vec2<T>(polar.y * T(1.0 / two_pi) + (0.5f + 0.381966f * float(i)),
                                  polar.x * params.uv_scale);
    const float around = canvas.pixel / max(float(two_pi) * one.radius, 1e-6f);
    const float level = mip_level(noise, Vec2<float>(around, 0.0f),
                                  Vec2<float>(0.0f, canvas.pixel * params.uv_scale));
    const T pattern = pow(sample_level(noise, place + frame.scroll, level).x, params.smoothness);

    const T offset = polar.x - one.radius;
    const T band = ring_band(offset, one.thickness, params.shape.softness);
    const T cover = saturate((pattern * band - max(one.life, 0.0f)) * params.strength);
    const Vec3<T> heat =
        mix(params.tint, params.ember_color, params.embers * (1.0f - cover * cover));
    const T halo = square(saturate((reach - abs(offset)) * (1.0f / max(reach, tiny))) * pattern);
    const T lit = halo * halo * (params.glow * saturate(1.0f - one.life));
    sum += Vec4<T>(heat * cover + params.ember_color * lit, cover * (1.0f - sum.w));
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

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
