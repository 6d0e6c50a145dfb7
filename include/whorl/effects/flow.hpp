// A liquid that follows a flow map, with the refinements of Valve's water (Vlachos 2010).
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"
#include "whorl/math/flow.hpp"
#include "whorl/math/noise.hpp"
#include "whorl/math/time.hpp"

namespace whorl {

/// The look of a flowing liquid. The defaults are the `river` preset.
struct FlowParams {
  /// How far the pattern travels in one cycle at full flow, in canvas units. [-1, 1]
  float speed = 0.17f;
  /// Seconds after which each layer starts afresh; 0 stands still. [0, 60]
  float cycle = 1.0f;
  /// Repeats of the textures per canvas unit. [0, 32]
  float tiling = 2.0f;
  /// Which channels of the flow map point the other way.
  FlowFlip flip = FlowFlip::none;
  /// Velocities this small are still; the default covers the bytes 127 and 128. [0, 0.5]
  float dead_zone = flow_byte_dead_zone;
  /// Cycles by which noise shifts the phase from place to place, against pulsing. [0, 4]
  float phase_noise = 0.6f;
  /// The shift between the two layers, in repeats, against repetition. [0, 1]
  float layer_offset = 0.5f;
  /// How far a layer jumps each cycle, in repeats, against repetition. [0, 1]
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
  /// The level of the surface against the height map; 2 drowns all the ground. [0, 2]
  float level = 0.5f;
  /// The depth down to which the ground shows through. [0, 1]
  float clarity = 0.42f;
  /// Multiplies the colour texture. [0, 16]
  float brightness = 1.0f;
  /// Light that the liquid casts on its banks. [0, 16]
  Rgb bank_glow = Rgb(0.0f, 0.0f, 0.0f);
};

/// A flow at one moment.
struct FlowFrame {
  /// Cycles passed, up to `variations`.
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

/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
template <class Time>
FlowFrame flow_frame(FlowParams params, Time seconds) {
  return FlowFrame{cycle_count(seconds, params.cycle, params.variations)};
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

}  // namespace detail

/// The two layers at `p`, in canvas units, where the liquid moves at `velocity`.
template <class T>
FlowLayers<T> flow_layers(FlowParams params, FlowFrame frame, Vec2<T> p, Vec2<T> velocity) {
  T cycles = frame.cycles;
  if (params.phase_noise > 0.0f) {
    cycles += params.phase_noise * value_noise(p * 3.0f, Vec2<float>(256.0f), 7);
  }
  return FlowLayers<T>{
      detail::flow_layer_uv(params, p, velocity, cycles),
      detail::flow_layer_uv(params, p, velocity, cycles + 0.5f) + params.layer_offset,
      flow_phases(cycles).z};
}

/// Any tiling texture, carried along by the flow: a colour, or a normal map.
template <class T>
Vec4<T> sample_flowing(FlowParams params, Texture image, Canvas canvas, FlowLayers<T> layers) {
  const float level = tiled_mip_level(image, canvas, params.tiling);
  const Vec4<float> mean = sample_level(image, Vec2<float>(0.5f), 16.0f);
  return mix_keeping_contrast(sample_level(image, layers.first, level),
                              sample_level(image, layers.second, level), layers.blend,
                              Vec4<T>(mean), params.keep_contrast);
}

/// The liquid's colour at `uv`. `color` and `ripples` tile and flow; `ripples` is a normal map with
/// a foam pattern in blue. `flow_map`, `ground` and `height` each cover the image once.
template <class T>
Vec4<T> flow(FlowParams params, FlowFrame frame, Texture color, Texture flow_map, Texture ripples,
             Texture ground, Texture height, Canvas canvas, Vec2<T> uv) {
  const T depth = params.level - sample_texture(height, uv).x;
  const T wet = smoothstep(0.0f, 0.012f, depth);
  const T shore = saturate(1.0f + 5.0f * depth);
  const Vec3<T> bank_light =
      (1.0f - 0.45f * smoothstep(-0.06f, -0.01f, depth)) + params.bank_glow * square(shore * shore);
  if (all_lanes(wet <= 0.0f))
    return Vec4<T>(Vec3<T>(sample_texture(ground, uv)) * bank_light, 1.0f);

  const Vec2<T> velocity =
      decode_flow(Vec2<T>(sample_texture(flow_map, uv)), params.flip, params.dead_zone);
  const FlowLayers<T> layers = flow_layers(params, frame, uv * canvas.extent, velocity);
  const Vec4<T> liquid = max(sample_flowing(params, color, canvas, layers), Vec4<T>(0.0f));
  const Vec4<T> waves = sample_flowing(params, ripples, canvas, layers);
  const T pace = length(velocity);
  const Vec2<T> tilt = (Vec2<T>(waves) * 2.0f - 1.0f) * (params.ripple * (0.4f + pace));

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
  const T churn = 0.5f * square(pace) + 0.7f * square(saturate(1.0f - 7.0f * depth));
  const T froth = smoothstep(0.0f, 0.4f, waves.z + params.foam * (0.45f + churn) - 0.9f);
  rgb = mix(rgb, params.foam_color, froth * saturate(8.0f * params.foam));
  return mix(Vec4<T>(bed * bank_light, 1.0f), Vec4<T>(rgb, min(liquid.w, 1.0f)), wet);
}

/// A clear river that parts around boulders.
inline FlowParams flow_river() {
  FlowParams params;
  return params;
}

/// Slow, glowing lava under a drifting crust.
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

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
