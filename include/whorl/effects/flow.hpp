// A liquid that follows a flow map, with the refinements of Valve's water (Vlachos 2010).
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"
#include "whorl/math/flow.hpp"
#include "whorl/math/loop.hpp"
#include "whorl/math/material.hpp"
#include "whorl/math/noise.hpp"
#include "whorl/math/time.hpp"

namespace whorl {

/// The parameters of a flowing liquid. The defaults are the `river` preset.
struct FlowParams {
  /// How far the pattern travels in one cycle at full flow, in canvas units. [-1, 1]
  float speed = 0.17f;
  /// Seconds after which each layer restarts; 0 stands still. [0, 60]
  float cycle = 1.0f;
  /// Repeats of the textures per canvas unit. [0, 32]
  float tiling = 2.0f;
  /// Which channels of the flow map point the other way.
  FlowFlip flip = FlowFlip::none;
  /// Velocities this small are still; the default covers the bytes 127 and 128. [0, 0.5]
  float dead_zone = flow_byte_dead_zone;
  /// Cycles by which noise shifts the phase from place to place, which hides pulsing. [0, 4]
  float phase_noise = 0.6f;
  /// The shift between the two layers, in repeats. It hides repetition. [0, 1]
  float layer_offset = 0.5f;
  /// How far a layer jumps each cycle, in repeats. It hides repetition. [0, 1]
  float jump = 0.24f;
  /// Cycles after which the jumps repeat. [1, 256]
  int variations = 16;
  /// At 1 a layer is undistorted when it is most visible; at 0, when it starts. [0, 1]
  float centering = 1.0f;
  /// How much of the contrast that blending loses is restored. [0, 1]
  float keep_contrast = 1.0f;
  /// The steepness of the ripples, which light and refract. [0, 4]
  float ripple = 0.7f;
  /// How much foam gathers in fast and shallow water. [0, 1]
  float foam = 0.46f;
  /// The colour of foam. [0, 16]
  Rgb foam_color = Rgb(0.88f, 0.94f, 0.94f);
  /// The colour of highlights on the ripples. [0, 16]
  Rgb glint_color = Rgb(0.75f, 0.85f, 0.9f);
  /// The water level, in the height map's units; 2 covers all the ground. [0, 2]
  float level = 0.5f;
  /// The depth down to which the ground shows through. [0, 1]
  float clarity = 0.42f;
  /// Multiplies the colour texture. [0, 16]
  float brightness = 1.0f;
  /// Light that the liquid casts on its banks. [0, 16]
  Rgb bank_glow = Rgb(0.0f, 0.0f, 0.0f);
};

/// The frame state of a flow.
struct FlowFrame {
  /// The time in cycles, which wraps at `variations`.
  float cycles = 0.0f;
};

/// Where to sample the two layers of a flow, and how to blend them.
template <class T>
struct FlowLayers {
  Vec2<T> first;
  Vec2<T> second;
  /// The weight of the second.
  T blend;
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
FlowFrame flow_frame(FlowParams params, Time seconds) {
  return FlowFrame{cycle_count(seconds, params.cycle, params.variations)};
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline FlowParams flow_loop(FlowParams params, float seconds = 3.0f) {
  params.cycle = loop_period(params.cycle, seconds, 60.0f);
  params.variations = detail::loop_variations(params.variations, params.cycle, seconds);
  return params;
}

namespace detail {

/// Where to sample a layer that has run for `cycles`.
template <class T>
Vec2<T> flow_layer_uv(FlowParams params, Vec2<T> p, Vec2<T> velocity, T cycles) {
  const T count = floor(cycles);
  const float variations = float(max(params.variations, 1));
  const T variation = count - variations * floor((count + 0.5f) * (1.0f / variations));
  const T amount = params.speed * (cycles - count - 0.5f * params.centering);
  return flow_static(p, velocity, amount) * params.tiling +
         Vec2<float>(params.jump, 0.87f * params.jump) * variation;
}

/// The two layers at `p`. Their phase noise has three cells per unit, and repeats after
/// `noise_cells`.
template <class T>
FlowLayers<T> tiled_flow_layers(FlowParams params, FlowFrame frame, Vec2<T> p, Vec2<T> velocity,
                                float noise_cells) {
  T cycles = frame.cycles;
  if (params.phase_noise > 0.0f) {
    cycles += params.phase_noise * value_noise(p * 3.0f, Vec2<float>(noise_cells), 7);
  }
  return FlowLayers<T>{flow_layer_uv(params, p, velocity, cycles),
                       flow_layer_uv(params, p, velocity, cycles + 0.5f) + params.layer_offset,
                       flow_phases(cycles).z};
}

/// Blends both layers of `image`, over a pixel whose sides move them by `dx` and `dy`. One repeat
/// is the image's shorter side, so that it keeps its shape.
template <class T>
Vec4<T> blend_layers(FlowParams params, Texture image, FlowLayers<T> layers, Vec2<T> dx, Vec2<T> dy,
                     Filtering filtering) {
  const Vec4<float> mean = sample_level(image, Vec2<float>(0.5f), 16.0f);
  const Vec2<float> size = texture_size(image);
  const Vec2<float> fit = min(size.x, size.y) / size;
  const UvPoint<T> first = UvPoint<T>{layers.first * fit, dx * fit, dy * fit};
  const UvPoint<T> second = UvPoint<T>{layers.second * fit, first.dx, first.dy};
  return mix_keeping_contrast(sample_filtered(image, first, filtering),
                              sample_filtered(image, second, filtering), layers.blend,
                              Vec4<T>(mean), params.keep_contrast);
}

/// How steep the ripples are where the liquid's speed is `pace`.
template <class T>
T ripple_steepness(FlowParams params, T pace) {
  return params.ripple * (0.4f + pace);
}

/// The foam's coverage. `scatter` is the standard deviation of `pattern` within the pixel.
/// `shallows` is 1 on a shore.
template <class T>
T flow_froth(FlowParams params, T pattern, T scatter, T pace, T shallows) {
  const T churn = 0.5f * square(pace) + 0.7f * square(shallows);
  return blurred_step(0.0f, 0.4f, pattern + params.foam * (0.45f + churn) - 0.9f, scatter) *
         saturate(8.0f * params.foam);
}

/// The light on a bank where the liquid's `depth` is negative: darker where it is wet, and lit by a
/// liquid that glows.
template <class T>
Vec3<T> bank_light(FlowParams params, T depth) {
  const T shore = saturate(1.0f + 5.0f * depth);
  return (1.0f - 0.45f * smoothstep(-0.06f, -0.01f, depth)) +
         params.bank_glow * square(shore * shore);
}

}  // namespace detail

/// The two layers at `p`, in canvas units, where the liquid moves at `velocity`.
template <class T>
FlowLayers<T> flow_layers(FlowParams params, FlowFrame frame, Vec2<T> p, Vec2<T> velocity) {
  return detail::tiled_flow_layers(params, frame, p, velocity, 256.0f);
}

/// Any tiling texture, carried along by the flow: a colour, or a normal map.
template <class T>
Vec4<T> sample_flowing(FlowParams params, Texture image, Canvas canvas, FlowLayers<T> layers) {
  const float stride = canvas.pixel * params.tiling;
  return detail::blend_layers(params, image, layers, Vec2<T>(stride, 0.0f), Vec2<T>(0.0f, stride),
                              detail::Filtering::level);
}

/// `flow_material` with more foam where `wake`, from 0 to 1, is high. That can be the blue of a
/// baked river's flow map, or the nearness of a game's own shore.
template <class T>
Material<T> flow_material_with_wake(FlowParams params, FlowFrame frame, Texture color,
                                    Texture flow_map, Texture ripples, UvPoint<T> point, T wake) {
  const Vec2<T> velocity =
      decode_flow(Vec2<T>(sample_point(flow_map, point)), params.flip, params.dead_zone);
  const FlowLayers<T> layers = detail::tiled_flow_layers(params, frame, point.uv, velocity, 3.0f);
  const Vec2<T> dx = point.dx * params.tiling;
  const Vec2<T> dy = point.dy * params.tiling;
  const Vec4<T> liquid =
      max(detail::blend_layers(params, color, layers, dx, dy, detail::Filtering::footprint),
          Vec4<T>(0.0f));
  const Vec4<T> waves =
      detail::blend_layers(params, ripples, layers, dx, dy, detail::Filtering::footprint);

  const T blur = detail::lost_contrast(detail::footprint_size(point) * params.tiling, 0.04f);
  const T pace = length(velocity);
  const T steepness = 0.6f * detail::ripple_steepness(params, pace);
  T froth = 0.0f;
  if (params.foam > 0.0f) {
    const T stir = saturate(wake) * params.foam;
    // Between its streaks, a wake is pale with bubbles.
    froth = max(detail::flow_froth(params, waves.z + stir, 0.13f * blur, pace, T(0)),
                0.6f * saturate(stir * (0.4f + waves.z)));
  }
  const Vec3<T> rgb = Vec3<T>(liquid) * (params.brightness / max(liquid.w, 1e-6f));
  const float glow = detail::glowing_share(params.brightness);
  const T alpha = min(liquid.w, 1.0f);
  return Material<T>{
      saturate(mix(rgb * (1.0f - glow), params.foam_color, froth)),
      alpha,
      normalize(Vec3<T>((Vec2<T>(waves) * 2.0f - 1.0f) * steepness, 1.0f)),
      rgb * (glow * alpha * (1.0f - froth)),
      detail::roughened(mix(0.25f + 0.75f * glow, 1.0f, froth), 0.2f * steepness * blur),
      T(0)};
}

/// The liquid as a material, with no banks or bed. If `flow_map` repeats and `tiling` is whole, so
/// does the material. A `brightness` above 1 makes the liquid glow.
/// `color` tiles, and flows. [river_water]
/// `flow_map` has the velocity in red and green, and covers one unit of uv. [flow_channel]
/// `ripples` is a normal map with a foam pattern in blue. It tiles, and flows. [waves]
/// `height` is 0. [flat]
/// @surface
template <class T>
Material<T> flow_material(FlowParams params, FlowFrame frame, Texture color, Texture flow_map,
                          Texture ripples, UvPoint<T> point) {
  return flow_material_with_wake(params, frame, color, flow_map, ripples, point, T(0));
}

/// The liquid as a 2D view between its banks, with its own light.
/// `flow_map` has the velocity in red and green, and covers the image. [flow_river, bilinear]
/// `ground` is the bed and the banks, and covers the image. [river_ground, bilinear]
/// `height` has their height in red. [river_height, bilinear]
template <class T>
Vec4<T> flow(FlowParams params, FlowFrame frame, Texture color, Texture flow_map, Texture ripples,
             Texture ground, Texture height, Canvas canvas, Vec2<T> uv) {
  const T depth = params.level - sample_texture(height, uv).x;
  const T wet = smoothstep(0.0f, 0.012f, depth);
  if (all_lanes(wet <= 0.0f))
    return Vec4<T>(Vec3<T>(sample_texture(ground, uv)) * detail::bank_light(params, depth), 1.0f);

  const Vec2<T> velocity =
      decode_flow(Vec2<T>(sample_texture(flow_map, uv)), params.flip, params.dead_zone);
  const FlowLayers<T> layers = flow_layers(params, frame, uv * canvas.extent, velocity);
  const Vec4<T> liquid = max(sample_flowing(params, color, canvas, layers), Vec4<T>(0.0f));
  if (params.ripple == 0.0f && params.foam <= 0.0f && params.clarity == 0.0f &&
      all_lanes(wet >= 1.0f))
    return Vec4<T>(Vec3<T>(liquid) * params.brightness, min(liquid.w, 1.0f));
  const Vec4<T> waves = sample_flowing(params, ripples, canvas, layers);
  const T pace = length(velocity);
  const Vec2<T> tilt = (Vec2<T>(waves) * 2.0f - 1.0f) * detail::ripple_steepness(params, pace);

  const Vec3<T> bed =
      Vec3<T>(sample_texture(ground, uv + tilt * (0.05f * clamp(depth, 0.0f, 0.3f))));
  const T clear =
      square(saturate(1.0f - max(depth, 0.0f) / max(params.clarity, tiny))) * sign(params.clarity);
  // Water swallows red first, so the bed turns green before it disappears.
  const Vec3<T> seen = Vec3<T>(clear * clear, clear, clear * (0.7f + 0.3f * clear)) * 0.75f;
  Vec3<T> rgb = Vec3<T>(liquid) * params.brightness * (1.0f - clear) + bed * seen;

  const T facing = dot(tilt, Vec2<float>(-0.6f, -0.8f));
  rgb = rgb * max(1.0f + 0.9f * facing, 0.0f) +
        params.glint_color * (0.5f * square(smoothstep(0.1f, 0.75f, facing)));
  rgb = mix(rgb, params.foam_color,
            detail::flow_froth(params, waves.z, T(0), pace, saturate(1.0f - 7.0f * depth)));
  return mix(Vec4<T>(bed * detail::bank_light(params, depth), 1.0f),
             Vec4<T>(rgb, min(liquid.w, 1.0f)), wet);
}

/// A clear river that parts around boulders.
inline FlowParams flow_river() {
  FlowParams params;
  return params;
}

/// Slow, glowing lava under a drifting crust.
/// `color` is molten rock. [lava]
/// `ground` is basalt. [lava_ground]
inline FlowParams flow_lava() {
  FlowParams params;
  params.speed = 0.13f;
  params.cycle = 4.0f;
  params.tiling = 1.0f;
  params.ripple = 0.35f;
  params.foam = 1.0f;
  params.foam_color = Rgb(0.035f, 0.009f, 0.006f);
  params.glint_color = Rgb(0.0f, 0.0f, 0.0f);
  params.clarity = 0.0f;
  params.brightness = 1.6f;
  params.bank_glow = Rgb(14.0f, 1.6f, 0.1f);
  return params;
}

/// The published effect, with every addition off: the colour texture alone, in two phases.
/// `color` is sea water. [water]
/// `flow_map` circles the middle. [flow_vortex]
inline FlowParams flow_classic() {
  FlowParams params;
  params.tiling = 1.0f;
  params.phase_noise = 0.0f;
  params.layer_offset = 0.0f;
  params.jump = 0.0f;
  params.centering = 0.0f;
  params.keep_contrast = 0.0f;
  params.ripple = 0.0f;
  params.foam = 0.0f;
  params.level = 2.0f;
  params.clarity = 0.0f;
  return params;
}

/// A river with white wakes behind its boulders, between banks of turf.
/// `ground` has bushes and flowers. [rapids_ground]
/// `height` is shallow in the wakes. [rapids_height]
inline FlowParams flow_rapids() {
  FlowParams params;
  params.speed = 0.2f;
  params.tiling = 3.0f;
  params.foam = 0.5f;
  params.ripple = 0.6f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
