// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
const float whorl_tiny = 1e-12;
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
  if (period < whorl_tiny) return seconds * 0.0;
  return seconds / period;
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
const int whorl_flow_flip_none = 0;
const int whorl_flow_flip_x = 1;
const int whorl_flow_flip_y = 2;
const int whorl_flow_flip_both = 3;
#endif

#ifndef whorl_flow_byte_dead_zone_DEFINED
#define whorl_flow_byte_dead_zone_DEFINED
/// A dead zone that makes the bytes 127 and 128, which lie 1/255 from the middle, exactly still.
const float whorl_flow_byte_dead_zone = 0.004;
#endif

#ifndef whorl_decode_flow_DEFINED
#define whorl_decode_flow_DEFINED
/// The velocity, within [-1, 1], in the red and green of a flow map. A component within
/// `dead_zone` of zero is zero, and the rest of the range is stretched to fit.
vec2 whorl_decode_flow(vec2 red_green, int flip, float dead_zone) {
  vec2 v = red_green * 2.0 - 1.0;
  vec2 live = v - min(max(v, vec2(-dead_zone)), vec2(dead_zone));
  float x = flip == whorl_flow_flip_x || flip == whorl_flow_flip_both ? -1.0 : 1.0;
  float y = flip == whorl_flow_flip_y || flip == whorl_flow_flip_both ? -1.0 : 1.0;
  return live * (vec2(x, y) / max(1.0 - dead_zone, whorl_tiny));
}
#endif

#ifndef whorl_flow_static_DEFINED
#define whorl_flow_static_DEFINED
/// Where to sample so that the pattern is displaced by `velocity * amount`, and stays there.
vec2 whorl_flow_static(vec2 uv, vec2 velocity, float amount) {
  return uv - velocity * amount;
}
#endif

#ifndef whorl_flow_single_phase_DEFINED
#define whorl_flow_single_phase_DEFINED
/// Where to sample so that the pattern moves, and visibly snaps back at each whole `cycles`.
vec2 whorl_flow_single_phase(vec2 uv, vec2 velocity, float cycles) {
  return whorl_flow_static(uv, velocity, fract(cycles));
}
#endif

#ifndef whorl_flow_phases_DEFINED
#define whorl_flow_phases_DEFINED
/// Two phases half a cycle apart, as (first, second, weight of the second). Each phase runs from 0
/// to 1, and snaps back while its weight is 0.
vec3 whorl_flow_phases(float cycles) {
  float first = fract(cycles);
  return vec3(first, fract(cycles + 0.5), abs(2.0 * first - 1.0));
}
#endif

#ifndef whorl_detail_layer_travel_DEFINED
#define whorl_detail_layer_travel_DEFINED
/// `flow_phases` at `seconds`, with each phase as a distance. A layer moves from `-span / 2` to
/// `span / 2` in `period` seconds.
vec3 whorl_detail_layer_travel(float seconds, float period, float span) {
  vec3 phases = whorl_flow_phases(whorl_cycle_count(seconds, period, 1));
  return vec3((phases.xy - 0.5) * span, phases.z);
}
#endif

#ifndef whorl_mix_keeping_contrast_DEFINED
#define whorl_mix_keeping_contrast_DEFINED
/// Mixes two unrelated samples of a texture whose average is `mean`. A plain mix loses contrast
/// half way, which shows as pulsing; `keep` = 1 restores it all (Heitz and Neyret 2018).
vec4 whorl_mix_keeping_contrast(vec4 a, vec4 b, float weight, vec4 mean, float keep) {
  float gain = 1.0 / sqrt(whorl_square(weight) + whorl_square(1.0 - weight));
  return mean + (mix(a, b, weight) - mean) * mix(1.0, gain, keep);
}
#endif
