// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_wrap_DEFINED
#define whorl_wrap_DEFINED
/// `x` brought into [0, period), also when it is negative. A period of zero or less gives 0.
float whorl_wrap(float x, float period) {
  float size = period > 0.0 ? period : 1.0;
  float rest = x - size * floor(x / size);
  // Rounding can leave the remainder just outside the range, at either end.
  float raised = max(rest < 0.0 ? rest + size : rest, 0.0);
  return raised < period ? raised : 0.0;
}
#endif

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
}
#endif

#ifndef whorl_detail_cycles_passed_DEFINED
#define whorl_detail_cycles_passed_DEFINED
/// How many cycles of `period` seconds have passed. A period of zero is a rate of zero, so that a
/// `Clock` stops where it is.
float whorl_detail_cycles_passed(float seconds, float period) {
  float result;
  if (period < whorl_tiny) {
    result = seconds * 0.0;
  } else {
    result = seconds / period;
  }
  return result;
}
#endif

#ifndef whorl_cycle_count_DEFINED
#define whorl_cycle_count_DEFINED
/// How many cycles of `period` seconds have passed, wrapped to [0, `count`]. A period of zero
/// stands still at 0.
float whorl_cycle_count(float seconds, float period, int count) {
  return whorl_wrap(whorl_detail_cycles_passed(seconds, period), float(count));
}
#endif

#ifndef WhorlFlowFlip_DEFINED
#define WhorlFlowFlip_DEFINED
/// Which channels of a flow map point the other way. Unflipped, red above one half flows right and
/// green above one half flows down the picture. Maps painted with v upward need `y`.
static const int whorl_flow_flip_none = 0;
static const int whorl_flow_flip_x = 1;
static const int whorl_flow_flip_y = 2;
static const int whorl_flow_flip_both = 3;
#endif

#ifndef whorl_flow_byte_dead_zone_DEFINED
#define whorl_flow_byte_dead_zone_DEFINED
/// A dead zone that makes the bytes 127 and 128, which lie 1/255 from the middle, exactly still.
static const float whorl_flow_byte_dead_zone = 0.004;
#endif

#ifndef whorl_decode_flow_DEFINED
#define whorl_decode_flow_DEFINED
/// The velocity, within [-1, 1], in the red and green of a flow map. A component within
/// `dead_zone` of zero is zero, and the rest of the range is stretched to fit.
float2 whorl_decode_flow(float2 red_green, int flip, float dead_zone) {
  float2 v = red_green * 2.0 - 1.0;
  float2 live = v - min(max(v, ((float2)-dead_zone)), ((float2)dead_zone));
  float x = flip == whorl_flow_flip_x || flip == whorl_flow_flip_both ? -1.0 : 1.0;
  float y = flip == whorl_flow_flip_y || flip == whorl_flow_flip_both ? -1.0 : 1.0;
  return live * (float2(x, y) / max(1.0 - dead_zone, whorl_tiny));
}
#endif

#ifndef whorl_flow_static_DEFINED
#define whorl_flow_static_DEFINED
/// Where to sample so that the pattern is displaced by `velocity * amount`, and stays there.
float2 whorl_flow_static(float2 uv, float2 velocity, float amount) {
  return uv - velocity * amount;
}
#endif

#ifndef whorl_flow_single_phase_DEFINED
#define whorl_flow_single_phase_DEFINED
/// Where to sample so that the pattern moves, and visibly snaps back at each whole `cycles`.
float2 whorl_flow_single_phase(float2 uv, float2 velocity, float cycles) {
  return whorl_flow_static(uv, velocity, frac(cycles));
}
#endif

#ifndef whorl_flow_phases_DEFINED
#define whorl_flow_phases_DEFINED
/// Two phases half a cycle apart, as (first, second, weight of the second). Each phase runs from 0
/// to 1, and snaps back while its weight is 0.
float3 whorl_flow_phases(float cycles) {
  float first = frac(cycles);
  return float3(first, frac(cycles + 0.5), abs(2.0 * first - 1.0));
}
#endif

#ifndef whorl_detail_layer_travel_DEFINED
#define whorl_detail_layer_travel_DEFINED
/// `flow_phases` at `seconds`, with each phase as a distance. A layer moves from `-span / 2` to
/// `span / 2` in `period` seconds.
float3 whorl_detail_layer_travel(float seconds, float period, float span) {
  float3 phases = whorl_flow_phases(whorl_cycle_count(seconds, period, 1));
  return float3((phases.xy - 0.5) * span, phases.z);
}
#endif

#ifndef whorl_mix_keeping_contrast_DEFINED
#define whorl_mix_keeping_contrast_DEFINED
/// Mixes two unrelated samples of a texture whose average is `mean`. A plain mix loses contrast
/// half way, which shows as pulsing; `keep` = 1 restores it all (Heitz and Neyret 2018).
float4 whorl_mix_keeping_contrast(float4 a, float4 b, float weight, float4 mean, float keep) {
  float gain = 1.0 / sqrt(whorl_square(weight) + whorl_square(1.0 - weight));
  return mean + (lerp(a, b, weight) - mean) * lerp(1.0, gain, keep);
}
#endif
