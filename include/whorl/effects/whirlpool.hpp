// A whirlpool: a texture in polar coordinates that zooms without end into a drain.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"
#include "whorl/math/flow.hpp"
#include "whorl/math/polar.hpp"
#include "whorl/math/time.hpp"

namespace whorl {

/// The most layers that a whirlpool can have.
inline constexpr int whirlpool_max_layers = 3;

/// The look of a whirlpool. The defaults are the `water` preset.
struct WhirlpoolParams {
  /// The drain, in uv. [-1, 2]
  Vec2<float> center = Vec2<float>(0.5f, 0.5f);
  /// Texture repeats that fall into the drain per second; negative flows outward. [-4, 4]
  float speed = 0.25f;
  /// Turning of the whole pool, in radians per unit of `speed`. [-20, 20]
  float spin = 2.4f;
  /// Extra turning where the motion mask is 1, in radians per second. [-10, 10]
  float swirl = 0.7f;
  /// Added to the radius before it is inverted; small values make a deep funnel. [0, 2]
  float swirliness = 0.42f;
  /// Copies of the texture around the drain. [1, 16]
  int repeat = 3;
  /// Seconds after which the swirl starts afresh; 0 winds for ever, as the classic does. [0, 60]
  float cycle = 2.0f;
  /// Bends the texture into spirals, in radians per repeat of depth. [-10, 10]
  float twist = 3.6f;
  /// Translucent layers of the colour texture. [1, 3]
  int layers = 2;
  /// What each further layer adds to `speed`. [-2, 2]
  float layer_speed = 0.125f;
  /// How strongly the funnel and its waves are lit. [0, 1]
  float relief = 1.0f;
  /// How much of the surface foams. [0, 1]
  float foam = 0.6f;
  /// The colour of foam and highlights. [0, 16]
  Rgb foam_color = Rgb(0.8f, 1.0f, 1.0f);
  /// Spiral arms of foam. [0, 8]
  int arms = 3;
  /// The radius within which the water darkens; 0 for no eye. [0, 1]
  float eye = 0.27f;
  /// The colour at the bottom of the eye. [0, 16]
  Rgb eye_color = Rgb(0.0f, 0.003f, 0.012f);
  /// The width of the fade that ends at radius 1/2; 0 fills the image. [0, 0.5]
  float rim = 0.11f;
};

/// A whirlpool at one moment.
struct WhirlpoolFrame {
  /// Each layer's zoom, in texture repeats.
  Vec3<float> zoom = Vec3<float>(0.0f);
  /// The turning of the whole pool, in turns.
  float spin = 0.0f;
  /// The swirl of the two phases where the mask is 1, in turns.
  Vec2<float> winding = Vec2<float>(0.0f);
  /// The weight of the second phase.
  float blend = 0.0f;
};

/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
template <class Time>
WhirlpoolFrame whirlpool_frame(WhirlpoolParams params, Time seconds) {
  const Time speed = Time(params.speed);
  const Time faster = Time(params.layer_speed);
  WhirlpoolFrame frame;
  frame.zoom = Vec3<float>(turn_phase(seconds, speed), turn_phase(seconds, speed + faster),
                           turn_phase(seconds, speed + 2.0f * faster));
  frame.spin = turn_phase(seconds, speed * params.spin / Time(two_pi));
  if (params.cycle > 0.0f) {
    const Vec3<float> phases = flow_phases(cycle_count(seconds, params.cycle, 1));
    frame.winding = (Vec2<float>(phases) - 0.5f) * (params.swirl * params.cycle / float(two_pi));
    frame.blend = phases.z;
  } else {
    frame.winding = Vec2<float>(float(seconds * params.swirl / Time(two_pi)));
  }
  return frame;
}

/// The mip level of a whirlpool's texture at `radius`. It follows from the radius alone, so the cut
/// at +-pi cannot disturb it.
template <class T>
T whirlpool_mip_level(WhirlpoolParams params, Texture image, Canvas canvas, T radius) {
  const float per_radian = float(params.repeat) / float(two_pi);
  const T inward = canvas.pixel / max(square(radius + params.swirliness), 1e-6f);
  const T around = canvas.pixel * per_radian / max(radius, 1e-6f);
  return mip_level(image, Vec2<T>(inward, inward * (params.twist * per_radian)),
                   Vec2<T>(0.0f, around));
}

namespace detail {

/// Looks `image` up in both phases of the swirl. `motion` is the mask times `repeat`.
template <class T>
Vec4<T> sample_swirled(WhirlpoolParams params, WhirlpoolFrame frame, Texture image, Vec2<T> place,
                       T motion, T level) {
  const Vec4<T> first = sample_level(image, place + Vec2<T>(0.0f, frame.winding.x * motion), level);
  if (params.cycle <= 0.0f) return first;
  const Vec4<T> second =
      sample_level(image, place + Vec2<T>(0.0f, frame.winding.y * motion), level);
  return mix(first, second, frame.blend);
}

/// Lights the funnel from the top left, as (diffuse, specular). `wave` is the slope of the waves,
/// outward and around.
template <class T>
Vec2<T> light_funnel(Vec2<T> outward, T radius, Vec2<T> wave) {
  const T slope = 0.3f * radius / (0.012f + radius * radius) - 0.45f * radius + wave.x;
  const Vec2<T> tilt = outward * -slope + Vec2<T>(-outward.y, outward.x) * wave.y;
  const Vec3<T> normal = normalize(Vec3<T>(tilt, 1.0f));
  const T diffuse = 0.5f + 0.85f * saturate(dot(normal, Vec3<float>(-0.45f, -0.62f, 0.64f)));
  const T glint = saturate(dot(normal, Vec3<float>(-0.37f, -0.51f, 0.776f)) * 9.0f - 8.0f);
  return Vec2<T>(diffuse, 0.12f * square(square(glint)));
}

}  // namespace detail

/// The whirlpool's colour at `uv`. `motion` has the swirl's mask in red. `surface` has the waves'
/// slope in red and green, and the foam's pattern in blue.
template <class T>
Vec4<T> whirlpool(WhirlpoolParams params, WhirlpoolFrame frame, Texture color, Texture motion,
                  Texture surface, Canvas canvas, Vec2<T> uv) {
  const Vec2<T> p = canvas_offset(canvas, uv, params.center);
  const Vec2<T> polar = to_polar(p, Vec2<T>(0.0f));
  const T radius = polar.x;
  const T opacity = params.rim > 0.0f ? 1.0f - smoothstep(0.5f - params.rim, 0.5f, radius) : T(1);
  if (all_lanes(opacity <= 0.0f)) return Vec4<T>(0.0f);

  // With no swirliness the depth would be infinite at the centre, and lose its fraction near it.
  const T depth = 1.0f / max(radius + params.swirliness, 1.0f / 1024.0f);
  const T turns = (polar.y + params.twist * depth) * T(1.0 / two_pi) + frame.spin;
  const Vec2<T> place = Vec2<T>(-depth, turns * float(params.repeat));
  const T mask = sample_texture(motion, p + 0.5f).x * float(params.repeat);

  const T level = whirlpool_mip_level(params, color, canvas, radius);
  Vec4<T> water = Vec4<T>(0.0f);
  for (int i = 0; i < min(params.layers, whirlpool_max_layers); ++i) {
    const Vec2<float> shift = Vec2<float>(frame.zoom[i], 0.37f * float(i));
    const Vec4<T> layer = detail::sample_swirled(params, frame, color, place + shift, mask, level);
    water = mix(water, layer, 1.0f / (1.0f + 1.5f * float(i)));
  }

  Vec3<T> rgb = Vec3<T>(water);
  if (params.foam > 0.0f || params.relief > 0.0f) {
    const Vec4<T> top =
        detail::sample_swirled(params, frame, surface, place + Vec2<float>(frame.zoom.x, 0.0f),
                               mask, whirlpool_mip_level(params, surface, canvas, radius));
    const T arm_angle = T(two_pi) * float(params.arms) * turns + 5.0f * top.x;
    const T arm = params.arms > 0 ? sin(arm_angle) : T(0);
    const T density = params.foam * (0.62f + 0.36f * arm) * (1.35f - 1.5f * min(radius, 0.5f));
    const T froth =
        square(smoothstep(0.0f, 0.7f, top.z + density - 0.62f)) * saturate(8.0f * params.foam);
    const Vec2<T> wave = Vec2<T>((top.x - 0.5f) * 1.3f + 0.16f * arm, (top.y - 0.5f) * 0.7f);
    const Vec2<T> light = detail::light_funnel(normalize(p), radius, wave);
    rgb = mix(rgb * (1.0f + 0.9f * density), params.foam_color * water.w, froth);
    rgb = rgb * mix(1.0f, light.x, params.relief) +
          params.foam_color * (light.y * params.relief * water.w);
  }
  if (params.eye > 0.0f) {
    const T open = smoothstep(0.0f, params.eye, radius);
    rgb = mix(params.eye_color * water.w, rgb, open * sqrt(open));
  }
  return Vec4<T>(rgb, water.w) * opacity;
}

/// Clear sea water with arms of foam.
inline WhirlpoolParams whirlpool_water() {
  WhirlpoolParams params;
  return params;
}

/// A deep, fast storm that fills the image.
inline WhirlpoolParams whirlpool_maelstrom() {
  WhirlpoolParams params;
  params.speed = 0.375f;
  params.spin = 2.8f;
  params.swirl = 1.0f;
  params.swirliness = 0.25f;
  params.repeat = 4;
  params.twist = 1.9f;
  params.layers = 3;
  params.foam = 0.72f;
  params.foam_color = Rgb(0.74f, 0.84f, 0.84f);
  params.arms = 2;
  params.eye = 0.34f;
  params.rim = 0.0f;
  return params;
}

/// Glowing energy that winds into a bright core.
inline WhirlpoolParams whirlpool_portal() {
  WhirlpoolParams params;
  params.speed = 0.5f;
  params.spin = -2.6f;
  params.swirl = -1.2f;
  params.swirliness = 0.3f;
  params.repeat = 2;
  params.twist = -4.2f;
  params.relief = 0.0f;
  params.foam = 0.5f;
  params.foam_color = Rgb(0.45f, 1.1f, 2.2f);
  params.arms = 4;
  params.eye = 0.2f;
  params.eye_color = Rgb(1.6f, 1.2f, 2.4f);
  params.rim = 0.16f;
  return params;
}

/// The published effect, with every addition off.
inline WhirlpoolParams whirlpool_classic() {
  WhirlpoolParams params;
  params.cycle = 0.0f;
  params.twist = 0.0f;
  params.layers = 1;
  params.relief = 0.0f;
  params.foam = 0.0f;
  params.eye = 0.0f;
  params.rim = 0.0f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
