// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_normalize2_DEFINED
#define whorl_normalize2_DEFINED
/// `v` at unit length. The zero vector stays zero.
vec2 whorl_normalize(vec2 v) {
  return v * inversesqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
vec3 whorl_normalize(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_remainder_DEFINED
#define whorl_remainder_DEFINED
/// a % b with the sign of `a`, as in C++.
int whorl_remainder(int a, int b) {
  return a < 0 ? -(-a % abs(b)) : a % abs(b);
}
#endif

#ifndef whorl_round1_DEFINED
#define whorl_round1_DEFINED
/// The nearest whole number. Halves go away from zero, as in C++.
float whorl_round(float x) {
  return trunc(x) + trunc((x - trunc(x)) * 2.0);
}
#endif

#ifndef whorl_sample_grad_DEFINED
#define whorl_sample_grad_DEFINED
vec4 whorl_sample_grad(sampler2D image, vec2 uv, vec2 dx, vec2 dy) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
  dx.y = -dx.y;
  dy.y = -dy.y;
#endif
  return textureGrad(image, uv, dx, dy);
}
#endif

#ifndef whorl_sample_level_DEFINED
#define whorl_sample_level_DEFINED
vec4 whorl_sample_level(sampler2D image, vec2 uv, float level) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  return textureLod(image, uv, level);
}
#endif

#ifndef whorl_pi_DEFINED
#define whorl_pi_DEFINED
/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
const float whorl_pi = 3.14159265358979323846;
#endif

#ifndef whorl_two_pi_DEFINED
#define whorl_two_pi_DEFINED
/// A whole turn, in radians.
const float whorl_two_pi = 6.28318530717958647692;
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

#ifndef whorl_inverse_mix_DEFINED
#define whorl_inverse_mix_DEFINED
/// Where `x` lies from `from` (0) to `to` (1), not clamped. Equal ends act as a steep ramp.
float whorl_inverse_mix(float from, float to, float x) {
  float span = to - from;
  return (x - from) * (1.0 / (abs(span) > whorl_tiny ? span : whorl_tiny));
}
#endif

#ifndef whorl_smoothstep_DEFINED
#define whorl_smoothstep_DEFINED
/// A ramp from 0 at `from` to 1 at `to`, flat at both ends. The edges may be in either order.
/// Equal edges give 0 up to the edge and 1 beyond it. It also takes vectors.
float whorl_smoothstep(float from, float to, float x) {
  float t = clamp(whorl_inverse_mix(from, to, x), 0.0, 1.0);
  return t * t * (3.0 - 2.0 * t);
}
#endif

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
}
#endif

#ifndef WhorlCanvas_DEFINED
#define WhorlCanvas_DEFINED
/// Effects measure lengths in units of the image's shorter side, so round things stay round.
struct WhorlCanvas {
  /// The width and height, in those units.
  vec2 extent;
  /// The side of a pixel, in those units. It sets antialiasing and mip levels; 0 turns both off.
  float pixel;
};

WhorlCanvas whorl_default_canvas() {
  WhorlCanvas result;
  result.extent = vec2(1.0, 1.0);
  result.pixel = 0.0;
  return result;
}
#endif

#ifndef whorl_mip_level_DEFINED
#define whorl_mip_level_DEFINED
/// The mip level for a pixel whose two sides move the lookup by `step_a` and `step_b`, in uv.
float whorl_mip_level(sampler2D image, vec2 step_a, vec2 step_b) {
  vec2 a = step_a * vec2(textureSize(image, 0));
  vec2 b = step_b * vec2(textureSize(image, 0));
  return 0.5 * log2(max(max(dot(a, a), dot(b, b)), 1.0));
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

#ifndef whorl_flow_phases_DEFINED
#define whorl_flow_phases_DEFINED
/// Two phases half a cycle apart, as (first, second, weight of the second). Each phase runs from 0
/// to 1, and snaps back while its weight is 0.
vec3 whorl_flow_phases(float cycles) {
  float first = fract(cycles);
  return vec3(first, fract(cycles + 0.5), abs(2.0 * first - 1.0));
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

#ifndef whorl_loop_period_DEFINED
#define whorl_loop_period_DEFINED
/// Rounds `period` so that it divides `seconds` evenly, and is at most `limit`. Zero stays zero.
float whorl_loop_period(float period, float seconds, float limit) {
  if (period <= 0.0) return period;
  float fewest = max(ceil(seconds / max(limit, whorl_tiny)), 1.0);
  return seconds / max(min(whorl_round(seconds / period), 1e6), fewest);
}
#endif

#ifndef whorl_detail_loop_variations_DEFINED
#define whorl_detail_loop_variations_DEFINED
/// The largest count, up to `variations`, that repeats evenly in a loop of `seconds`. Each
/// variation lasts one `period`, which must divide the loop.
int whorl_detail_loop_variations(int variations, float period, float seconds) {
  int count = period > 0.0 ? int(clamp(whorl_round(seconds / period), 0.0, 1e6)) : 0;
  for (int fewer = variations; fewer > 1; --fewer) {
    if (whorl_remainder(count, fewer) == 0) return fewer;
  }
  return 1;
}
#endif

#ifndef WhorlUvPoint_DEFINED
#define WhorlUvPoint_DEFINED
/// A place on a surface, and how far it moves from one pixel to the next.
struct WhorlUvPoint {
  vec2 uv;
  /// The change in `uv` to the next pixel across, and to the next one down or up.
  vec2 dx;
  vec2 dy;
};

WhorlUvPoint whorl_default_uv_point() {
  WhorlUvPoint result;
  result.uv = vec2(0.0);
  result.dx = vec2(0.0);
  result.dy = vec2(0.0);
  return result;
}
#endif

#ifndef whorl_sample_point_DEFINED
#define whorl_sample_point_DEFINED
/// A filtered lookup over the point's footprint.
vec4 whorl_sample_point(sampler2D image, WhorlUvPoint point_) {
  return whorl_sample_grad(image, point_.uv, point_.dx, point_.dy);
}
#endif

#ifndef whorl_blurred_step_DEFINED
#define whorl_blurred_step_DEFINED
/// An antialiased `smoothstep` from `from` up to `to`. `scatter` is the standard deviation of `x`
/// within the pixel. The edge widens, and keeps its average brightness.
float whorl_blurred_step(float from, float to, float x, float scatter) {
  // A smoothstep's slope is a bell whose variance is a twentieth of its width squared.
  float width = sqrt(max(whorl_square(to - from), whorl_tiny * whorl_tiny) + 20.0 * scatter *
      scatter);
  // Of the ways to write this, this one takes the fewest registers under FXC.
  return whorl_smoothstep(0.0, 1.0, 0.5 - (0.5 * (from + to) - x) * (1.0 / width));
}
#endif

#ifndef WhorlDetailFiltering_DEFINED
#define WhorlDetailFiltering_DEFINED
/// How code that a 2D view and a material share samples its textures.
/// At one mip level, which is worked out here and so is the same on every GPU.
const int whorl_detail_filtering_level = 0;
/// Over the footprint, by the sampler.
const int whorl_detail_filtering_footprint = 1;
#endif

#ifndef whorl_detail_sample_filtered_DEFINED
#define whorl_detail_sample_filtered_DEFINED
vec4 whorl_detail_sample_filtered(sampler2D image, WhorlUvPoint point_, int filtering) {
  if (filtering == whorl_detail_filtering_footprint) return whorl_sample_point(image, point_);
  return whorl_sample_level(image, point_.uv, whorl_mip_level(image, point_.dx, point_.dy));
}
#endif

#ifndef whorl_detail_shifted_DEFINED
#define whorl_detail_shifted_DEFINED
/// `point` with its footprint, moved by `shift`.
WhorlUvPoint whorl_detail_shifted(WhorlUvPoint point_, vec2 shift) {
  return WhorlUvPoint(point_.uv + shift, point_.dx, point_.dy);
}
#endif

#ifndef whorl_detail_footprint_size_DEFINED
#define whorl_detail_footprint_size_DEFINED
/// The side of a square pixel that is about as large as the footprint.
float whorl_detail_footprint_size(WhorlUvPoint point_) {
  return sqrt(0.5 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy)));
}
#endif

#ifndef whorl_detail_lost_contrast_DEFINED
#define whorl_detail_lost_contrast_DEFINED
/// The share of a pattern's contrast that a footprint of `size` averages away, if its details are
/// about `grain` across.
float whorl_detail_lost_contrast(float size, float grain) {
  return size / sqrt(max(size * size + grain * grain, whorl_tiny));
}
#endif

#ifndef WhorlMaterial_DEFINED
#define WhorlMaterial_DEFINED
/// A surface, for an engine to light. A pixel is `alpha` times the lit albedo, plus `emission`. It
/// starts black, opaque, flat and matte.
struct WhorlMaterial {
  /// Linear, within [0, 1], and not multiplied by alpha.
  vec3 albedo;
  float alpha;
  /// Of unit length. It already includes the slope of `height`. At a `UvPoint` x follows u, y
  /// follows v and z leaves the undisplaced surface. At a `SpherePoint` it is in the sphere's axes.
  vec3 normal;
  /// Linear light, which may exceed 1. It shows where alpha is 0 too.
  vec3 emission;
  /// Perceptual, as engines take it: 0 is a mirror and 1 is chalk.
  float roughness;
  /// How far the surface rises, in units of uv or in radii of the sphere.
  float height;
};

WhorlMaterial whorl_default_material() {
  WhorlMaterial result;
  result.albedo = vec3(0.0);
  result.alpha = 1.0;
  result.normal = vec3(0.0, 0.0, 1.0);
  result.emission = vec3(0.0);
  result.roughness = 1.0;
  result.height = 0.0;
  return result;
}
#endif

#ifndef whorl_clear_material_DEFINED
#define whorl_clear_material_DEFINED
/// A flat, clear surface that gives no light.
WhorlMaterial whorl_clear_material() {
  return WhorlMaterial(vec3(0.0), 0.0, vec3(0.0, 0.0, 1.0), vec3(0.0), 1.0, 0.0);
}
#endif

#ifndef whorl_detail_roughened_DEFINED
#define whorl_detail_roughened_DEFINED
/// The roughness of a surface whose slopes, of standard deviation `scatter`, were filtered away. A
/// distant sea so has a broad sheen in place of sparks.
float whorl_detail_roughened(float roughness, float scatter) {
  return min(sqrt(sqrt(whorl_square(roughness * roughness) + 2.0 * scatter * scatter)), 1.0);
}
#endif

#ifndef whorl_detail_glowing_share_DEFINED
#define whorl_detail_glowing_share_DEFINED
/// Albedo cannot exceed 1. So this share of a colour whose brightest channel is `peak` becomes
/// emission instead.
float whorl_detail_glowing_share(float peak) {
  return clamp(2.0 * (peak - 1.0), 0.0, 1.0);
}
#endif

#ifndef whorl_detail_toon_share_DEFINED
#define whorl_detail_toon_share_DEFINED
/// From 0 for natural water to 1 for the toon style, which a `foam` parameter reaches at 2.
float whorl_detail_toon_share(float foam) {
  return clamp(foam - 1.0, 0.0, 1.0);
}
#endif

#ifndef whorl_detail_pin_ends_DEFINED
#define whorl_detail_pin_ends_DEFINED
/// `value`, but exactly 0 and 1 at the ends of `t`.
float whorl_detail_pin_ends(float t, float value) {
  return t <= 0.0 ? 0.0 : (t >= 1.0 ? 1.0 : value);
}
#endif

#ifndef whorl_detail_fold_halves_DEFINED
#define whorl_detail_fold_halves_DEFINED
/// Where an in-out curve evaluates its in curve: 0 at both ends and 1 in the middle.
float whorl_detail_fold_halves(float t) {
  return 2.0 * min(t, 1.0 - t);
}
#endif

#ifndef whorl_detail_join_halves_DEFINED
#define whorl_detail_join_halves_DEFINED
/// An in-out curve, from its in curve at `fold_halves(t)`.
float whorl_detail_join_halves(float t, float eased) {
  return t < 0.5 ? 0.5 * eased : 1.0 - 0.5 * eased;
}
#endif

#ifndef whorl_detail_pull_back_DEFINED
#define whorl_detail_pull_back_DEFINED
/// A cubic that dips below 0 first; the more so, the larger `pull` is.
float whorl_detail_pull_back(float t, float pull) {
  float x = clamp(t, 0.0, 1.0);
  return x * x * (x + pull * (x - 1.0));
}
#endif

#ifndef whorl_detail_wind_up_DEFINED
#define whorl_detail_wind_up_DEFINED
/// A growing oscillation that peaks at 1. It turns `rate` times per tenth of the curve.
float whorl_detail_wind_up(float t, float rate) {
  float tenths = 10.0 * clamp(t, 0.0, 1.0) - 10.0;
  return whorl_detail_pin_ends(t, exp2(min(tenths, 127.0)) * cos(tenths * (whorl_two_pi * rate)));
}
#endif

#ifndef whorl_ease_linear_DEFINED
#define whorl_ease_linear_DEFINED
/// No easing.
float whorl_ease_linear(float t) {
  return clamp(t, 0.0, 1.0);
}
#endif

#ifndef whorl_ease_in_quad_DEFINED
#define whorl_ease_in_quad_DEFINED
/// Starts gently: t^2.
float whorl_ease_in_quad(float t) {
  float x = clamp(t, 0.0, 1.0);
  return x * x;
}
#endif

#ifndef whorl_ease_out_quad_DEFINED
#define whorl_ease_out_quad_DEFINED
/// `ease_in_quad` mirrored, so that it ends gently.
float whorl_ease_out_quad(float t) {
  return 1.0 - whorl_ease_in_quad(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_quad_DEFINED
#define whorl_ease_in_out_quad_DEFINED
/// `ease_in_quad`, then its mirror image.
float whorl_ease_in_out_quad(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_quad(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_cubic_DEFINED
#define whorl_ease_in_cubic_DEFINED
/// Starts gently: t^3.
float whorl_ease_in_cubic(float t) {
  float x = clamp(t, 0.0, 1.0);
  return x * x * x;
}
#endif

#ifndef whorl_ease_out_cubic_DEFINED
#define whorl_ease_out_cubic_DEFINED
/// `ease_in_cubic` mirrored, so that it ends gently.
float whorl_ease_out_cubic(float t) {
  return 1.0 - whorl_ease_in_cubic(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_cubic_DEFINED
#define whorl_ease_in_out_cubic_DEFINED
/// `ease_in_cubic`, then its mirror image.
float whorl_ease_in_out_cubic(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_cubic(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_quart_DEFINED
#define whorl_ease_in_quart_DEFINED
/// Starts gently: t^4.
float whorl_ease_in_quart(float t) {
  float x = clamp(t, 0.0, 1.0);
  return whorl_square(x * x);
}
#endif

#ifndef whorl_ease_out_quart_DEFINED
#define whorl_ease_out_quart_DEFINED
/// `ease_in_quart` mirrored, so that it ends gently.
float whorl_ease_out_quart(float t) {
  return 1.0 - whorl_ease_in_quart(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_quart_DEFINED
#define whorl_ease_in_out_quart_DEFINED
/// `ease_in_quart`, then its mirror image.
float whorl_ease_in_out_quart(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_quart(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_quint_DEFINED
#define whorl_ease_in_quint_DEFINED
/// Starts gently: t^5.
float whorl_ease_in_quint(float t) {
  float x = clamp(t, 0.0, 1.0);
  return whorl_square(x * x) * x;
}
#endif

#ifndef whorl_ease_out_quint_DEFINED
#define whorl_ease_out_quint_DEFINED
/// `ease_in_quint` mirrored, so that it ends gently.
float whorl_ease_out_quint(float t) {
  return 1.0 - whorl_ease_in_quint(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_quint_DEFINED
#define whorl_ease_in_out_quint_DEFINED
/// `ease_in_quint`, then its mirror image.
float whorl_ease_in_out_quint(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_quint(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_sine_DEFINED
#define whorl_ease_in_sine_DEFINED
/// Starts gently: a quarter of a cosine wave.
float whorl_ease_in_sine(float t) {
  float x = clamp(t, 0.0, 1.0);
  return whorl_detail_pin_ends(x, 1.0 - cos(x * (0.5 * whorl_pi)));
}
#endif

#ifndef whorl_ease_out_sine_DEFINED
#define whorl_ease_out_sine_DEFINED
/// `ease_in_sine` mirrored, so that it ends gently.
float whorl_ease_out_sine(float t) {
  return 1.0 - whorl_ease_in_sine(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_sine_DEFINED
#define whorl_ease_in_out_sine_DEFINED
/// `ease_in_sine`, then its mirror image.
float whorl_ease_in_out_sine(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_sine(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_expo_DEFINED
#define whorl_ease_in_expo_DEFINED
/// Starts gently: doubling ten times.
float whorl_ease_in_expo(float t) {
  float x = clamp(t, 0.0, 1.0);
  return whorl_detail_pin_ends(x, exp2(min(10.0 * x - 10.0, 127.0)));
}
#endif

#ifndef whorl_ease_out_expo_DEFINED
#define whorl_ease_out_expo_DEFINED
/// `ease_in_expo` mirrored, so that it ends gently.
float whorl_ease_out_expo(float t) {
  return 1.0 - whorl_ease_in_expo(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_expo_DEFINED
#define whorl_ease_in_out_expo_DEFINED
/// `ease_in_expo`, then its mirror image.
float whorl_ease_in_out_expo(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_expo(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_circ_DEFINED
#define whorl_ease_in_circ_DEFINED
/// Starts gently: a quarter of a circle.
float whorl_ease_in_circ(float t) {
  float x = clamp(t, 0.0, 1.0);
  return 1.0 - sqrt((1.0 - x) * (1.0 + x));
}
#endif

#ifndef whorl_ease_out_circ_DEFINED
#define whorl_ease_out_circ_DEFINED
/// `ease_in_circ` mirrored, so that it ends gently.
float whorl_ease_out_circ(float t) {
  return 1.0 - whorl_ease_in_circ(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_circ_DEFINED
#define whorl_ease_in_out_circ_DEFINED
/// `ease_in_circ`, then its mirror image.
float whorl_ease_in_out_circ(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_circ(whorl_detail_fold_halves(t)));
}
#endif

#ifndef whorl_ease_in_back_DEFINED
#define whorl_ease_in_back_DEFINED
/// Backs up by a tenth before it sets off.
float whorl_ease_in_back(float t) {
  return whorl_detail_pull_back(t, 1.70158);
}
#endif

#ifndef whorl_ease_out_back_DEFINED
#define whorl_ease_out_back_DEFINED
/// `ease_in_back` mirrored, so that it ends gently.
float whorl_ease_out_back(float t) {
  return 1.0 - whorl_ease_in_back(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_back_DEFINED
#define whorl_ease_in_out_back_DEFINED
/// A livelier `ease_in_back`, then its mirror image.
float whorl_ease_in_out_back(float t) {
  return whorl_detail_join_halves(t,
      whorl_detail_pull_back(whorl_detail_fold_halves(t), 1.70158 * 1.525));
}
#endif

#ifndef whorl_ease_in_elastic_DEFINED
#define whorl_ease_in_elastic_DEFINED
/// Swings wider and wider, like a spring.
float whorl_ease_in_elastic(float t) {
  return whorl_detail_wind_up(t, 1.0 / 3.0);
}
#endif

#ifndef whorl_ease_out_elastic_DEFINED
#define whorl_ease_out_elastic_DEFINED
/// `ease_in_elastic` mirrored, so that it ends gently.
float whorl_ease_out_elastic(float t) {
  return 1.0 - whorl_ease_in_elastic(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_elastic_DEFINED
#define whorl_ease_in_out_elastic_DEFINED
/// A livelier `ease_in_elastic`, then its mirror image.
float whorl_ease_in_out_elastic(float t) {
  return whorl_detail_join_halves(t, whorl_detail_wind_up(whorl_detail_fold_halves(t), 1.0 / 4.5));
}
#endif

#ifndef whorl_ease_out_bounce_DEFINED
#define whorl_ease_out_bounce_DEFINED
/// Drops onto 1 and bounces three times.
float whorl_ease_out_bounce(float t) {
  // Four parabolas of one curvature. The lowest is the one that the ball is on.
  float x = 2.75 * clamp(t, 0.0, 1.0);
  float early = min(x * x, whorl_square(x - 1.5) + 0.75);
  float late = min(whorl_square(x - 2.25) + 0.9375, whorl_square(x - 2.625) + 0.984375);
  return whorl_detail_pin_ends(t, min(early, late));
}
#endif

#ifndef whorl_ease_in_bounce_DEFINED
#define whorl_ease_in_bounce_DEFINED
/// `ease_out_bounce` mirrored: three growing hops, then a leap.
float whorl_ease_in_bounce(float t) {
  return 1.0 - whorl_ease_out_bounce(1.0 - t);
}
#endif

#ifndef whorl_ease_in_out_bounce_DEFINED
#define whorl_ease_in_out_bounce_DEFINED
/// `ease_in_bounce`, then its mirror image.
float whorl_ease_in_out_bounce(float t) {
  return whorl_detail_join_halves(t, whorl_ease_in_bounce(whorl_detail_fold_halves(t)));
}
#endif

#ifndef WhorlEasing_DEFINED
#define WhorlEasing_DEFINED
/// The curves by name, for parameters.
const int whorl_easing_linear = 0;
const int whorl_easing_in_quad = 1;
const int whorl_easing_out_quad = 2;
const int whorl_easing_in_out_quad = 3;
const int whorl_easing_in_cubic = 4;
const int whorl_easing_out_cubic = 5;
const int whorl_easing_in_out_cubic = 6;
const int whorl_easing_in_quart = 7;
const int whorl_easing_out_quart = 8;
const int whorl_easing_in_out_quart = 9;
const int whorl_easing_in_quint = 10;
const int whorl_easing_out_quint = 11;
const int whorl_easing_in_out_quint = 12;
const int whorl_easing_in_sine = 13;
const int whorl_easing_out_sine = 14;
const int whorl_easing_in_out_sine = 15;
const int whorl_easing_in_expo = 16;
const int whorl_easing_out_expo = 17;
const int whorl_easing_in_out_expo = 18;
const int whorl_easing_in_circ = 19;
const int whorl_easing_out_circ = 20;
const int whorl_easing_in_out_circ = 21;
const int whorl_easing_in_back = 22;
const int whorl_easing_out_back = 23;
const int whorl_easing_in_out_back = 24;
const int whorl_easing_in_elastic = 25;
const int whorl_easing_out_elastic = 26;
const int whorl_easing_in_out_elastic = 27;
const int whorl_easing_in_bounce = 28;
const int whorl_easing_out_bounce = 29;
const int whorl_easing_in_out_bounce = 30;
#endif

#ifndef whorl_ease_DEFINED
#define whorl_ease_DEFINED
/// The named curve at `t`.
float whorl_ease(int curve, float t) {
  if (curve == whorl_easing_in_quad) return whorl_ease_in_quad(t);
  if (curve == whorl_easing_out_quad) return whorl_ease_out_quad(t);
  if (curve == whorl_easing_in_out_quad) return whorl_ease_in_out_quad(t);
  if (curve == whorl_easing_in_cubic) return whorl_ease_in_cubic(t);
  if (curve == whorl_easing_out_cubic) return whorl_ease_out_cubic(t);
  if (curve == whorl_easing_in_out_cubic) return whorl_ease_in_out_cubic(t);
  if (curve == whorl_easing_in_quart) return whorl_ease_in_quart(t);
  if (curve == whorl_easing_out_quart) return whorl_ease_out_quart(t);
  if (curve == whorl_easing_in_out_quart) return whorl_ease_in_out_quart(t);
  if (curve == whorl_easing_in_quint) return whorl_ease_in_quint(t);
  if (curve == whorl_easing_out_quint) return whorl_ease_out_quint(t);
  if (curve == whorl_easing_in_out_quint) return whorl_ease_in_out_quint(t);
  if (curve == whorl_easing_in_sine) return whorl_ease_in_sine(t);
  if (curve == whorl_easing_out_sine) return whorl_ease_out_sine(t);
  if (curve == whorl_easing_in_out_sine) return whorl_ease_in_out_sine(t);
  if (curve == whorl_easing_in_expo) return whorl_ease_in_expo(t);
  if (curve == whorl_easing_out_expo) return whorl_ease_out_expo(t);
  if (curve == whorl_easing_in_out_expo) return whorl_ease_in_out_expo(t);
  if (curve == whorl_easing_in_circ) return whorl_ease_in_circ(t);
  if (curve == whorl_easing_out_circ) return whorl_ease_out_circ(t);
  if (curve == whorl_easing_in_out_circ) return whorl_ease_in_out_circ(t);
  if (curve == whorl_easing_in_back) return whorl_ease_in_back(t);
  if (curve == whorl_easing_out_back) return whorl_ease_out_back(t);
  if (curve == whorl_easing_in_out_back) return whorl_ease_in_out_back(t);
  if (curve == whorl_easing_in_elastic) return whorl_ease_in_elastic(t);
  if (curve == whorl_easing_out_elastic) return whorl_ease_out_elastic(t);
  if (curve == whorl_easing_in_out_elastic) return whorl_ease_in_out_elastic(t);
  if (curve == whorl_easing_in_bounce) return whorl_ease_in_bounce(t);
  if (curve == whorl_easing_out_bounce) return whorl_ease_out_bounce(t);
  if (curve == whorl_easing_in_out_bounce) return whorl_ease_in_out_bounce(t);
  return whorl_ease_linear(t);
}
#endif

#ifndef whorl_hash_bits_DEFINED
#define whorl_hash_bits_DEFINED
/// Scrambles 32 bits, one to one. The constants are those of Chris Wellons's "lowbias32".
uint whorl_hash_bits(uint x) {
  x = (x ^ (x >> 16u)) * 0x7feb352du;
  x = (x ^ (x >> 15u)) * 0x846ca68bu;
  return x ^ (x >> 16u);
}
#endif

#ifndef whorl_hash_cell_DEFINED
#define whorl_hash_cell_DEFINED
/// A hash of a cell with whole-number coordinates, negative ones too.
uint whorl_hash_cell(vec2 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
}
#endif

#ifndef whorl_detail_low_24_bits_DEFINED
#define whorl_detail_low_24_bits_DEFINED
/// The low 24 bits of `n`, as a real number. A float holds them exactly.
float whorl_detail_low_24_bits(uint n) {
  return float(n & 0xffffffu);
}
#endif

#ifndef whorl_detail_hash_fields_DEFINED
#define whorl_detail_hash_fields_DEFINED
/// Three whole numbers in [0, 1023], from 10 bits of a hash each.
vec3 whorl_detail_hash_fields(uint bits) {
  return vec3(whorl_detail_low_24_bits(bits & 1023u),
      whorl_detail_low_24_bits((bits >> 10u) & 1023u), whorl_detail_low_24_bits(bits >> 22u));
}
#endif

#ifndef whorl_hash_to_unit_DEFINED
#define whorl_hash_to_unit_DEFINED
/// A number in [0, 1) from the top 24 bits of a hash.
float whorl_hash_to_unit(uint bits) {
  return whorl_detail_low_24_bits(bits >> 8u) * (1.0 / 16777216.0);
}
#endif

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
vec3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
}
#endif

#ifndef whorl_detail_tile_cell_DEFINED
#define whorl_detail_tile_cell_DEFINED
/// `cell` brought into a tile of `period` cells. The half keeps the division away from whole
/// numbers, where back ends could round differently.
vec2 whorl_detail_tile_cell(vec2 cell, vec2 period) {
  vec2 size = max(floor(period), vec2(1.0));
  return cell - size * floor((cell + 0.5) * (1.0 / size));
}
#endif

#ifndef whorl_detail_corner_hashes_DEFINED
#define whorl_detail_corner_hashes_DEFINED
/// The top or the low 24 bits of the hashes of a cell's corners: top left, top right, bottom left
/// and bottom right. They tile every `period` cells.
vec4 whorl_detail_corner_hashes(vec2 cell, vec2 period, int seed, bool takes_top) {
  uint shift = takes_top ? 8u : 0u;
  vec2 low = whorl_detail_tile_cell(cell, period);
  vec2 high = whorl_detail_tile_cell(cell + 1.0, period);
  return vec4(whorl_detail_low_24_bits(whorl_hash_cell(low, seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(vec2(high.x, low.y), seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(vec2(low.x, high.y), seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(high, seed) >> shift));
}
#endif

#ifndef whorl_detail_noise_fade_DEFINED
#define whorl_detail_noise_fade_DEFINED
/// Perlin's quintic for each component of a position within a cell.
vec3 whorl_detail_noise_fade(vec3 t) {
  return t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
}
#endif

#ifndef whorl_value_noise_DEFINED
#define whorl_value_noise_DEFINED
/// Smoothly blended random values in [0, 1], one per unit cell. It tiles every `period` cells.
float whorl_value_noise(vec2 p, vec2 period, int seed) {
  vec2 cell = floor(p);
  vec4 corners = whorl_detail_corner_hashes(cell, period, seed, true);
  vec3 fade = whorl_detail_noise_fade(vec3(p - cell, 0.0));
  return mix(mix(corners.x, corners.y, fade.x), mix(corners.z, corners.w, fade.x), fade.y) *
      (1.0 / 16777216.0);
}
#endif

#ifndef WhorlPlayback_DEFINED
#define WhorlPlayback_DEFINED
/// Whether an animation starts again when it ends.
const int whorl_playback_loop = 0;
const int whorl_playback_once = 1;
#endif

#ifndef WhorlRingShape_DEFINED
#define WhorlRingShape_DEFINED
/// How rings are born and how they grow.
struct WhorlRingShape {
  /// Where rings start, in uv. [-1, 2]
  vec2 center;
  /// A ring's life, in seconds. [0, 60]
  float duration;
  /// The radius at birth. [0, 2]
  float min_radius;
  /// The radius at death. [0, 2]
  float max_radius;
  /// How far the band reaches to each side at death. [0, 1]
  float min_thickness;
  /// How far the band reaches to each side at birth. [0, 1]
  float max_thickness;
  /// The exponent of the band's profile; large values give it a flat top. [0, 16]
  float softness;
  /// How a ring's life follows time.
  int easing;
  /// Whether rings are born again.
  int playback;
  /// Rings alive at once, born at even intervals. [0, 32]
  int count;
  /// How far from `center` a ring may start, in uv. [0, 1]
  float scatter;
  /// Lifetimes after which the scattered places repeat. [1, 256]
  int variations;
  /// Chooses the scattered places. [0, 65535]
  int seed;
};

WhorlRingShape whorl_default_ring_shape() {
  WhorlRingShape result;
  result.center = vec2(0.5, 0.5);
  result.duration = 2.0;
  result.min_radius = 0.06;
  result.max_radius = 0.45;
  result.min_thickness = 0.05;
  result.max_thickness = 0.09;
  result.softness = 1.1;
  result.easing = whorl_easing_out_quad;
  result.playback = whorl_playback_loop;
  result.count = 3;
  result.scatter = 0.0;
  result.variations = 64;
  result.seed = 1;
  return result;
}
#endif

#ifndef WhorlRingInstance_DEFINED
#define WhorlRingInstance_DEFINED
/// One ring at one moment.
struct WhorlRingInstance {
  /// In uv.
  vec2 center;
  /// From 0 at birth to 1 at death, eased.
  float life;
  float radius;
  /// 0 for a ring that is not alive.
  float thickness;
};

WhorlRingInstance whorl_default_ring_instance() {
  WhorlRingInstance result;
  result.center = vec2(0.5, 0.5);
  result.life = 0.0;
  result.radius = 0.0;
  result.thickness = 0.0;
  return result;
}
#endif

#ifndef WhorlRingEvent_DEFINED
#define WhorlRingEvent_DEFINED
/// One ring with a pattern of its own: all that a ring's material needs.
struct WhorlRingEvent {
  WhorlRingInstance ring;
  /// How far the pattern has moved, in repeats.
  vec2 phase;
};

WhorlRingEvent whorl_default_ring_event() {
  WhorlRingEvent result;
  result.ring = whorl_default_ring_instance();
  result.phase = vec2(0.0);
  return result;
}
#endif

#ifndef whorl_ring_instance_DEFINED
#define whorl_ring_instance_DEFINED
/// A ring that was born at `center`, `age` seconds ago. Before birth and after death it is empty.
WhorlRingInstance whorl_ring_instance(WhorlRingShape shape, vec2 center, float age) {
  float life = whorl_ease(shape.easing, age / max(shape.duration, whorl_tiny));
  bool alive = age >= 0.0 && age < shape.duration;
  float thickness = max(mix(shape.max_thickness, shape.min_thickness, life), 0.0);
  return WhorlRingInstance(center, life, mix(shape.min_radius, shape.max_radius, life), alive
      ? thickness : 0.0);
}
#endif

#ifndef whorl_detail_scheduled_ring_DEFINED
#define whorl_detail_scheduled_ring_DEFINED
/// Ring `index` of the `count` that `shape` schedules, when `lives` lifetimes have passed.
WhorlRingInstance whorl_detail_scheduled_ring(WhorlRingShape shape, float lives, int index,
    int count) {
  float own = lives - float(index) / float(max(count, 1));
  float generation = shape.playback == whorl_playback_loop ? floor(own) : 0.0;
  float age = clamp(own - generation, -1.0, 2.0) * shape.duration;
  vec2 center = shape.center;
  if (shape.scatter != 0.0) {
    // Steps of Roberts's R2 sequence spread the rings evenly, and a hash roughens them.
    float number_2 = float(index) + float(count) * whorl_wrap(generation, float(shape.variations));
    vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(vec2(number_2, 0.0), shape.seed));
    vec2 even = vec2(float(((int(number_2) + shape.seed) * 773) & 1023),
        float(((int(number_2) + shape.seed) * 583) & 1023));
    vec2 place = even * (0.8 / 1024.0) + random.xy * 0.2;
    center += (place * 2.0 - 1.0) * shape.scatter;
  }
  return whorl_ring_instance(shape, center, age);
}
#endif

#ifndef whorl_detail_seeded_phase_DEFINED
#define whorl_detail_seeded_phase_DEFINED
/// A starting phase for the ring that has this `seed`.
vec2 whorl_detail_seeded_phase(int seed) {
  return whorl_hash_to_unit_3(whorl_hash_cell(vec2(0.0), seed)).xy;
}
#endif

#ifndef WhorlFlowParams_DEFINED
#define WhorlFlowParams_DEFINED
/// The parameters of a flowing liquid. The defaults are the `river` preset.
struct WhorlFlowParams {
  /// How far the pattern travels in one cycle at full flow, in canvas units. [-1, 1]
  float speed;
  /// Seconds after which each layer restarts; 0 stands still. [0, 60]
  float cycle;
  /// Repeats of the textures per canvas unit. [0, 32]
  float tiling;
  /// Which channels of the flow map point the other way.
  int flip;
  /// Velocities this small are still; the default covers the bytes 127 and 128. [0, 0.5]
  float dead_zone;
  /// Cycles by which noise shifts the phase from place to place, which hides pulsing. [0, 4]
  float phase_noise;
  /// The shift between the two layers, in repeats. It hides repetition. [0, 1]
  float layer_offset;
  /// How far a layer jumps each cycle, in repeats. It hides repetition. [0, 1]
  float jump;
  /// Cycles after which the jumps repeat. [1, 256]
  int variations;
  /// At 1 a layer is undistorted when it is most visible; at 0, when it starts. [0, 1]
  float centering;
  /// How much of the contrast that blending loses is restored. [0, 1]
  float keep_contrast;
  /// The steepness of the ripples, which light and refract. [0, 4]
  float ripple;
  /// How much foam gathers in fast and shallow water. [0, 1]
  float foam;
  /// The colour of foam. [0, 16]
  vec3 foam_color;
  /// The colour of highlights on the ripples. [0, 16]
  vec3 glint_color;
  /// The water level, in the height map's units; 2 covers all the ground. [0, 2]
  float level;
  /// The depth down to which the ground shows through. [0, 1]
  float clarity;
  /// Multiplies the colour texture. [0, 16]
  float brightness;
  /// Light that the liquid casts on its banks. [0, 16]
  vec3 bank_glow;
};

WhorlFlowParams whorl_default_flow_params() {
  WhorlFlowParams result;
  result.speed = 0.17;
  result.cycle = 1.0;
  result.tiling = 2.0;
  result.flip = whorl_flow_flip_none;
  result.dead_zone = whorl_flow_byte_dead_zone;
  result.phase_noise = 0.6;
  result.layer_offset = 0.5;
  result.jump = 0.24;
  result.variations = 16;
  result.centering = 1.0;
  result.keep_contrast = 1.0;
  result.ripple = 0.7;
  result.foam = 0.46;
  result.foam_color = vec3(0.88, 0.94, 0.94);
  result.glint_color = vec3(0.75, 0.85, 0.9);
  result.level = 0.5;
  result.clarity = 0.42;
  result.brightness = 1.0;
  result.bank_glow = vec3(0.0, 0.0, 0.0);
  return result;
}
#endif

#ifndef WhorlFlowFrame_DEFINED
#define WhorlFlowFrame_DEFINED
/// The frame state of a flow.
struct WhorlFlowFrame {
  /// The time in cycles, which wraps at `variations`.
  float cycles;
};

WhorlFlowFrame whorl_default_flow_frame() {
  WhorlFlowFrame result;
  result.cycles = 0.0;
  return result;
}
#endif

#ifndef WhorlFlowLayers_DEFINED
#define WhorlFlowLayers_DEFINED
/// Where to sample the two layers of a flow, and how to blend them.
struct WhorlFlowLayers {
  vec2 first;
  vec2 second;
  /// The weight of the second.
  float blend;
};

WhorlFlowLayers whorl_default_flow_layers() {
  WhorlFlowLayers result;
  result.first = vec2(0.0);
  result.second = vec2(0.0);
  result.blend = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_flow_layer_uv_DEFINED
#define whorl_detail_flow_layer_uv_DEFINED
/// Where to sample a layer that has run for `cycles`.
vec2 whorl_detail_flow_layer_uv(WhorlFlowParams params, vec2 p, vec2 velocity, float cycles) {
  float count = floor(cycles);
  float variations = float(max(params.variations, 1));
  float variation = count - variations * floor((count + 0.5) * (1.0 / variations));
  float amount = params.speed * (cycles - count - 0.5 * params.centering);
  return whorl_flow_static(p, velocity, amount) * params.tiling +
      vec2(params.jump, 0.87 * params.jump) * variation;
}
#endif

#ifndef whorl_detail_tiled_flow_layers_DEFINED
#define whorl_detail_tiled_flow_layers_DEFINED
/// The two layers at `p`. Their phase noise has three cells per unit, and repeats after
/// `noise_cells`.
WhorlFlowLayers whorl_detail_tiled_flow_layers(WhorlFlowParams params, WhorlFlowFrame frame, vec2 p,
    vec2 velocity, float noise_cells) {
  float cycles = frame.cycles;
  if (params.phase_noise > 0.0) {
    cycles += params.phase_noise * whorl_value_noise(p * 3.0, vec2(noise_cells), 7);
  }
  return WhorlFlowLayers(whorl_detail_flow_layer_uv(params, p, velocity, cycles),
      whorl_detail_flow_layer_uv(params, p, velocity, cycles + 0.5) + params.layer_offset,
      whorl_flow_phases(cycles).z);
}
#endif

#ifndef whorl_detail_blend_layers_DEFINED
#define whorl_detail_blend_layers_DEFINED
/// Blends both layers of `image`, over a pixel whose sides move them by `dx` and `dy`. One repeat
/// is the image's shorter side, so that it keeps its shape.
vec4 whorl_detail_blend_layers(WhorlFlowParams params, sampler2D image, WhorlFlowLayers layers,
    vec2 dx, vec2 dy, int filtering) {
  vec4 mean = whorl_sample_level(image, vec2(0.5), 16.0);
  vec2 size = vec2(textureSize(image, 0));
  vec2 fit = min(size.x, size.y) / size;
  WhorlUvPoint first = WhorlUvPoint(layers.first * fit, dx * fit, dy * fit);
  WhorlUvPoint second = WhorlUvPoint(layers.second * fit, first.dx, first.dy);
  return whorl_mix_keeping_contrast(whorl_detail_sample_filtered(image, first, filtering),
      whorl_detail_sample_filtered(image, second, filtering), layers.blend, mean,
      params.keep_contrast);
}
#endif

#ifndef whorl_detail_ripple_steepness_DEFINED
#define whorl_detail_ripple_steepness_DEFINED
/// How steep the ripples are where the liquid's speed is `pace`.
float whorl_detail_ripple_steepness(WhorlFlowParams params, float pace) {
  return params.ripple * (0.4 + pace);
}
#endif

#ifndef whorl_detail_flow_froth_DEFINED
#define whorl_detail_flow_froth_DEFINED
/// The foam's coverage. `scatter` is the standard deviation of `pattern` within the pixel.
/// `shallows` is 1 on a shore.
float whorl_detail_flow_froth(WhorlFlowParams params, float pattern, float scatter, float pace,
    float shallows) {
  float churn = 0.5 * whorl_square(pace) + 0.7 * whorl_square(shallows);
  return whorl_blurred_step(0.0, 0.4, pattern + params.foam * (0.45 + churn) - 0.9, scatter) *
      clamp(8.0 * params.foam, 0.0, 1.0);
}
#endif

#ifndef whorl_flow_material_with_wake_DEFINED
#define whorl_flow_material_with_wake_DEFINED
/// `flow_material` with more foam where `wake`, from 0 to 1, is high. That can be the blue of a
/// baked river's flow map, or the nearness of a game's own shore.
WhorlMaterial whorl_flow_material_with_wake(WhorlFlowParams params, WhorlFlowFrame frame,
    sampler2D color, sampler2D flow_map, sampler2D ripples, WhorlUvPoint point_, float wake) {
  vec2 velocity = whorl_decode_flow(whorl_sample_point(flow_map, point_).xy, params.flip,
      params.dead_zone);
  WhorlFlowLayers layers = whorl_detail_tiled_flow_layers(params, frame, point_.uv, velocity, 3.0);
  vec2 dx = point_.dx * params.tiling;
  vec2 dy = point_.dy * params.tiling;
  vec4 liquid = max(whorl_detail_blend_layers(params, color, layers, dx, dy,
      whorl_detail_filtering_footprint), vec4(0.0));
  vec4 waves = whorl_detail_blend_layers(params, ripples, layers, dx, dy,
      whorl_detail_filtering_footprint);

  float blur = whorl_detail_lost_contrast(whorl_detail_footprint_size(point_) * params.tiling,
      0.04);
  float pace = length(velocity);
  float steepness = 0.6 * whorl_detail_ripple_steepness(params, pace);
  float froth = 0.0;
  if (params.foam > 0.0) {
    float stir = clamp(wake, 0.0, 1.0) * params.foam;
    // Between its streaks, a wake is pale with bubbles.
    froth = max(whorl_detail_flow_froth(params, waves.z + stir, 0.13 * blur, pace, 0.0), 0.6 *
        clamp(stir * (0.4 + waves.z), 0.0, 1.0));
  }
  vec3 rgb = liquid.xyz * (params.brightness / max(liquid.w, 1e-6));
  float glow = whorl_detail_glowing_share(params.brightness);
  float alpha = min(liquid.w, 1.0);
  return WhorlMaterial(clamp(mix(rgb * (1.0 - glow), params.foam_color, froth), 0.0, 1.0), alpha,
      whorl_normalize(vec3((waves.xy * 2.0 - 1.0) * steepness, 1.0)), rgb *
      (glow * alpha * (1.0 - froth)),
      whorl_detail_roughened(mix(0.25 + 0.75 * glow, 1.0, froth), 0.2 * steepness * blur), 0.0);
}
#endif

#ifndef whorl_flow_material_DEFINED
#define whorl_flow_material_DEFINED
/// The liquid as a material, with no banks or bed. If `flow_map` repeats and `tiling` is whole, so
/// does the material. A `brightness` above 1 makes the liquid glow.
/// `color` tiles, and flows. [river_water]
/// `flow_map` has the velocity in red and green, and covers one unit of uv. [flow_channel]
/// `ripples` is a normal map with a foam pattern in blue. It tiles, and flows. [waves]
/// `height` is 0. [flat]
WhorlMaterial whorl_flow_material(WhorlFlowParams params, WhorlFlowFrame frame, sampler2D color,
    sampler2D flow_map, sampler2D ripples, WhorlUvPoint point_) {
  return whorl_flow_material_with_wake(params, frame, color, flow_map, ripples, point_, 0.0);
}
#endif

#ifndef WhorlDepthConvention_DEFINED
#define WhorlDepthConvention_DEFINED
/// What z / w is at the near and the far plane.
/// -1 near, 1 far.
const int whorl_depth_convention_opengl = 0;
/// 0 near, 1 far: Direct3D, Vulkan and Metal.
const int whorl_depth_convention_zero_to_one = 1;
/// 1 near, 0 far: Unreal, and Unity outside OpenGL.
const int whorl_depth_convention_reversed = 2;
#endif

#ifndef WhorlCamera_DEFINED
#define WhorlCamera_DEFINED
/// A perspective or orthographic camera. `camera_of` makes one from an engine's matrices.
struct WhorlCamera {
  /// From the world to clip space.
  mat4 view_projection;
  /// Its position. For an orthographic camera, a point in line with the middle of the screen.
  vec3 eye;
  /// The unit directions toward the right and the top of the screen, and into it.
  vec3 right;
  vec3 up;
  vec3 forward;
  /// Half the width and height of the view, one unit in front of the eye. If it is orthographic,
  /// they are the same at every depth.
  vec2 half_view;
  /// The convention of `view_projection`.
  int depth;
};

WhorlCamera whorl_default_camera() {
  WhorlCamera result;
  result.view_projection = mat4(vec4(1.0, 0.0, 0.0, 0.0), vec4(0.0, 1.0, 0.0, 0.0),
      vec4(0.0, 0.0, 1.0, 0.0), vec4(0.0, 0.0, 0.0, 1.0));
  result.eye = vec3(0.0);
  result.right = vec3(1.0, 0.0, 0.0);
  result.up = vec3(0.0, 1.0, 0.0);
  result.forward = vec3(0.0, 0.0, -1.0);
  result.half_view = vec2(1.0);
  result.depth = whorl_depth_convention_opengl;
  return result;
}
#endif

#ifndef WhorlShadedVertex_DEFINED
#define WhorlShadedVertex_DEFINED
/// What a vertex function hands to its pixel function.
struct WhorlShadedVertex {
  /// In clip space.
  vec4 position;
  /// Interpolated across the triangle.
  vec4 data;
};

WhorlShadedVertex whorl_default_shaded_vertex() {
  WhorlShadedVertex result;
  result.position = vec4(0.0);
  result.data = vec4(0.0);
  return result;
}
#endif

#ifndef whorl_detail_clip_step_DEFINED
#define whorl_detail_clip_step_DEFINED
/// What a step along `direction` adds to a clip-space position.
vec4 whorl_detail_clip_step(WhorlCamera camera, vec3 direction) {
  return (camera.view_projection * vec4(direction, 0.0));
}
#endif

#ifndef whorl_is_orthographic_DEFINED
#define whorl_is_orthographic_DEFINED
/// Whether the projection is orthographic. A camera whose matrix disagrees with its other members,
/// such as the default one, counts as a perspective.
bool whorl_is_orthographic(WhorlCamera camera) {
  vec4 ahead = whorl_detail_clip_step(camera, camera.forward);
  if (abs(ahead.w) > whorl_tiny) return false;
  float w = (camera.view_projection)[3].w;
  vec2 edges = vec2(whorl_detail_clip_step(camera, camera.right).x,
      abs(whorl_detail_clip_step(camera, camera.up).y)) * camera.half_view;
  float deeper = camera.depth == whorl_depth_convention_reversed ? -ahead.z : ahead.z;
  return length(edges - w) < 1e-3 * w && deeper >= -whorl_tiny;
}
#endif

#ifndef whorl_detail_middle_ray_DEFINED
#define whorl_detail_middle_ray_DEFINED
/// The step that goes one unit deeper and stays in the middle of the screen. It leans away from
/// `forward` if the projection is off-centre or sheared.
vec3 whorl_detail_middle_ray(WhorlCamera camera) {
  vec4 ahead = whorl_detail_clip_step(camera, camera.forward);
  float w = whorl_is_orthographic(camera) ? (camera.view_projection)[3].w : ahead.w;
  if (w <= whorl_tiny) return camera.forward;
  vec2 lean = ahead.xy * camera.half_view / w;
  return camera.forward - camera.right * lean.x - camera.up *
      (lean.y * sign(whorl_detail_clip_step(camera, camera.up).y));
}
#endif

#ifndef whorl_detail_flat_depth_DEFINED
#define whorl_detail_flat_depth_DEFINED
/// z / w at a point of the world, for an orthographic camera.
float whorl_detail_flat_depth(WhorlCamera camera, vec3 world) {
  return (camera.view_projection * vec4(world, 1.0)).z /
      max((camera.view_projection)[3].w, whorl_tiny);
}
#endif

#ifndef whorl_detail_unclipped_depths_DEFINED
#define whorl_detail_unclipped_depths_DEFINED
/// The least and the greatest z / w that are safe from clipping.
vec2 whorl_detail_unclipped_depths(int depth) {
  return vec2(depth == whorl_depth_convention_opengl ? -0.9999 : 0.0001, 0.9999);
}
#endif

#ifndef whorl_detail_project_event_DEFINED
#define whorl_detail_project_event_DEFINED
/// Projects a point of an event that runs from `from` to `to`. A 2D game's range of depths is far
/// thinner than its events are, so an orthographic camera flattens an event into that range if its
/// ends lie within it.
vec4 whorl_detail_project_event(WhorlCamera camera, vec3 from, vec3 to, vec3 world) {
  vec4 position = (camera.view_projection * vec4(world, 1.0));
  if (!whorl_is_orthographic(camera)) return position;
  vec2 ends = vec2(whorl_detail_flat_depth(camera, from), whorl_detail_flat_depth(camera, to));
  vec2 range = whorl_detail_unclipped_depths(camera.depth);
  // An end may lie on the very edge of the range.
  position.z = clamp(position.z, min(range.x, min(ends.x, ends.y) + 0.0002) * position.w,
      max(range.y, max(ends.x, ends.y) - 0.0002) * position.w);
  return position;
}
#endif

#ifndef whorl_view_ray_DEFINED
#define whorl_view_ray_DEFINED
/// The line of sight that reaches the point `world`: the step from the eye to it. An orthographic
/// camera's is the same everywhere, and is one unit deep.
vec3 whorl_view_ray(WhorlCamera camera, vec3 world) {
  if (whorl_is_orthographic(camera)) return whorl_detail_middle_ray(camera);
  return world - camera.eye;
}
#endif

#ifndef whorl_pixel_width_at_DEFINED
#define whorl_pixel_width_at_DEFINED
/// How wide a pixel of `canvas` is at the point `world`.
float whorl_pixel_width_at(WhorlCamera camera, WhorlCanvas canvas, vec3 world) {
  float at_unit_depth = 2.0 * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0);
  return abs(dot(whorl_view_ray(camera, world), camera.forward)) * at_unit_depth;
}
#endif

#ifndef WhorlRingDecal_DEFINED
#define WhorlRingDecal_DEFINED
/// A ring on a plane of the world. `RingPool` makes them.
struct WhorlRingDecal {
  /// Its centre.
  vec3 position;
  /// The world-space vectors that one unit of u and of v span.
  vec3 along_u;
  vec3 along_v;
  /// The outer radius of its glow, in uv.
  float extent;
  WhorlRingEvent event;
};

WhorlRingDecal whorl_default_ring_decal() {
  WhorlRingDecal result;
  result.position = vec3(0.0);
  result.along_u = vec3(1.0, 0.0, 0.0);
  result.along_v = vec3(0.0, 0.0, 1.0);
  result.extent = 0.5;
  result.event = whorl_default_ring_event();
  return result;
}
#endif

#ifndef whorl_detail_flat_decal_DEFINED
#define whorl_detail_flat_decal_DEFINED
/// A decal at `position`, on the plane that faces `normal`, whose square of uv is `size` across.
WhorlRingDecal whorl_detail_flat_decal(vec3 position, vec3 normal, float size) {
  vec3 outward = whorl_normalize(normal);
  vec3 guide = abs(outward.x) < 0.9 ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 0.0, 1.0);
  vec3 along_v = whorl_normalize(cross(guide, outward));
  WhorlRingDecal decal = whorl_default_ring_decal();
  decal.position = position;
  decal.along_u = cross(outward, along_v) * size;
  decal.along_v = along_v * size;
  return decal;
}
#endif

#ifndef WhorlSplashStage_DEFINED
#define WhorlSplashStage_DEFINED
/// Where and when the CLI and the gallery show splashes. A game has its own events.
struct WhorlSplashStage {
  /// Splashes alive at once, born at even intervals. [0, 32]
  int count;
  /// How far from the middle one may land. [0, 1]
  float scatter;
  /// Lifetimes after which the scattered places repeat. [1, 256]
  int variations;
  /// Chooses the places and the patterns. [0, 65535]
  int seed;
  /// The opacity of the water that they land in; 0 shows them by themselves. [0, 1]
  float water;
};

WhorlSplashStage whorl_default_splash_stage() {
  WhorlSplashStage result;
  result.count = 3;
  result.scatter = 0.26;
  result.variations = 64;
  result.seed = 2;
  result.water = 1.0;
  return result;
}
#endif

#ifndef WhorlSplashParams_DEFINED
#define WhorlSplashParams_DEFINED
/// The parameters of a splash. Lengths are for a strength of 1. The defaults are the `footstep`
/// preset.
struct WhorlSplashParams {
  /// A splash's life, in seconds. [0, 60]
  float duration;
  /// How far the ripples run. [0, 2]
  float radius;
  /// Crests in the ring. [0, 8]
  float crests;
  /// How much foam is left on the water. From 1 to 2, edges harden into a toon style. [0, 2]
  float foam;
  /// The radius of the crown's foot. [0, 1]
  float crown_radius;
  /// How high the crown rises. [0, 2]
  float crown_height;
  /// How far the crown leans out, per unit of its height. [0, 2]
  float flare;
  /// The share of the splash's life for which the crown lasts. [0, 1]
  float crown_life;
  /// Copies of the noise around the crown. [1, 8]
  int repeat;
  /// Droplets in the burst. [0, 64]
  int droplets;
  /// The radius of the largest droplet. [0, 0.1]
  float droplet_size;
  /// How high the highest droplet flies. [0, 2]
  float spray;
  /// The colour of foam, rims and highlights. [0, 16]
  vec3 foam_color;
  /// The colour of a clear sheet of water. [0, 16]
  vec3 water_color;
  WhorlSplashStage stage;
};

WhorlSplashParams whorl_default_splash_params() {
  WhorlSplashParams result;
  result.duration = 1.5;
  result.radius = 0.42;
  result.crests = 3.5;
  result.foam = 0.6;
  result.crown_radius = 0.07;
  result.crown_height = 0.25;
  result.flare = 0.5;
  result.crown_life = 0.55;
  result.repeat = 2;
  result.droplets = 36;
  result.droplet_size = 0.011;
  result.spray = 0.36;
  result.foam_color = vec3(0.95, 1.0, 1.0);
  result.water_color = vec3(0.16, 0.58, 0.8);
  result.stage = whorl_default_splash_stage();
  return result;
}
#endif

#ifndef WhorlSplashEvent_DEFINED
#define WhorlSplashEvent_DEFINED
/// One splash at one moment.
struct WhorlSplashEvent {
  /// Where it landed, in the world.
  vec3 position;
  /// Seconds since it landed.
  float age;
  /// The water's normal.
  vec3 up;
  /// Multiplies every length.
  float strength;
  /// The water's velocity, per second. The splash is carried along.
  vec3 drift;
  /// Chooses its pattern.
  int seed;
};

WhorlSplashEvent whorl_default_splash_event() {
  WhorlSplashEvent result;
  result.position = vec3(0.0);
  result.age = 0.0;
  result.up = vec3(0.0, 1.0, 0.0);
  result.strength = 1.0;
  result.drift = vec3(0.0);
  result.seed = 0;
  return result;
}
#endif

#ifndef WhorlSplashFrame_DEFINED
#define WhorlSplashFrame_DEFINED
/// The frame state of the preview scene.
struct WhorlSplashFrame {
  /// The time in splash lifetimes, which wraps at `variations`.
  float lives;
};

WhorlSplashFrame whorl_default_splash_frame() {
  WhorlSplashFrame result;
  result.lives = 0.0;
  return result;
}
#endif

#ifndef whorl_splash_frame_DEFINED
#define whorl_splash_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlSplashFrame whorl_splash_frame(WhorlSplashParams params, float seconds) {
  return WhorlSplashFrame(whorl_cycle_count(seconds, params.duration,
      max(params.stage.variations, 1)));
}
#endif

#ifndef whorl_splash_loop_DEFINED
#define whorl_splash_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlSplashParams whorl_splash_loop(WhorlSplashParams params, float seconds) {
  params.duration = whorl_loop_period(params.duration, seconds, 60.0);
  params.stage.variations = whorl_detail_loop_variations(params.stage.variations, params.duration,
      seconds);
  return params;
}
#endif

#ifndef whorl_splash_event_DEFINED
#define whorl_splash_event_DEFINED
/// A splash that landed `age` seconds ago at `position`, in still water that faces `up`.
WhorlSplashEvent whorl_splash_event(vec3 position, vec3 up, float strength, float age, int seed) {
  return WhorlSplashEvent(position, age, up, strength, vec3(0.0), seed);
}
#endif

#ifndef whorl_detail_splash_life_DEFINED
#define whorl_detail_splash_life_DEFINED
/// From 0 at birth to 1 at death.
float whorl_detail_splash_life(WhorlSplashParams params, WhorlSplashEvent event) {
  return clamp(event.age / max(params.duration, whorl_tiny), 0.0, 1.0);
}
#endif

#ifndef whorl_detail_ripple_front_DEFINED
#define whorl_detail_ripple_front_DEFINED
/// The radius of the leading ripple.
float whorl_detail_ripple_front(WhorlSplashParams params, float life) {
  return params.radius * (0.15 + 0.85 * life * (1.6 - 0.6 * life));
}
#endif

#ifndef whorl_detail_splash_ripples_DEFINED
#define whorl_detail_splash_ripples_DEFINED
/// The ripples' (slope, height) at `radius`, filtered over a pixel that is `pixel` wide.
vec2 whorl_detail_splash_ripples(WhorlSplashParams params, float life, float radius, float pixel) {
  float front = whorl_detail_ripple_front(params, life);
  float width = max(0.7 * front, 1e-4);
  float behind = clamp((front - radius) / width, 0.0, 1.0);
  float angle = behind * (whorl_two_pi * params.crests);
  float blur = whorl_square(2.5 * params.crests * pixel / width);
  float size = whorl_smoothstep(0.0, 0.14, behind) * (1.0 - behind) * clamp(14.0 * life, 0.0, 1.0) *
      (1.0 - life) / (1.0 + blur * (1.0 + blur));
  return vec2(sin(angle), -cos(angle)) * size;
}
#endif

#ifndef whorl_detail_ripple_vertex_DEFINED
#define whorl_detail_ripple_vertex_DEFINED
/// The ring's vertex. Like the crown's, its position is in the splash's axes, with y up.
WhorlShadedVertex whorl_detail_ripple_vertex(WhorlSplashParams params, float life, vec2 outward,
    vec2 uv, vec3 to_eye) {
  float radius = whorl_detail_ripple_front(params, life) * mix(0.12 * life, 1.0, uv.y);
  float facing = dot(outward, whorl_normalize(vec2(to_eye.x, to_eye.z)));
  // It floats a little, so that it does not fight with the water for depth.
  return WhorlShadedVertex(vec4(outward.x * radius, 0.002, outward.y * radius, 1.0),
      vec4(uv.x, radius, life, 1.0 + 0.5 * facing));
}
#endif

#ifndef whorl_detail_crown_vertex_DEFINED
#define whorl_detail_crown_vertex_DEFINED
WhorlShadedVertex whorl_detail_crown_vertex(WhorlSplashParams params, float life, vec2 outward,
    vec2 uv, vec3 to_eye, vec2 phase) {
  float age = clamp(life / max(params.crown_life, 1e-4), 0.0, 1.0);
  float flight = 0.82 * age * (1.7 - 0.7 * age);
  vec2 lobes = sin((vec2(2.0, 5.0) * uv.x + phase) * whorl_two_pi);
  float reach = params.crown_height * (0.85 + 0.14 * lobes.x + 0.09 * lobes.y);
  float radius = params.crown_radius * (0.55 + flight) + reach * (1.5 * params.flare * flight) *
      uv.y * (0.25 + 0.75 * uv.y);
  float height = reach * (4.0 * flight * (1.0 - flight)) * uv.y * (1.25 - 0.25 * uv.y);
  float facing = dot(outward, vec2(to_eye.x, to_eye.z));
  return WhorlShadedVertex(vec4(outward.x * radius, height, outward.y * radius, 1.0),
      vec4(uv, age, 3.5 - facing * facing));
}
#endif

#ifndef whorl_detail_droplet_at_DEFINED
#define whorl_detail_droplet_at_DEFINED
/// Droplet `number` on its arc, as (position, radius).
vec4 whorl_detail_droplet_at(WhorlSplashParams params, float life, int seed, float number_2) {
  vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(vec2(number_2, 0.0), seed));
  float angle = whorl_two_pi * (0.381966 * number_2 + 0.2 * random.x);
  // Under one gravity, the height of an arc goes with the square of its time.
  float airtime = 0.5 + 0.5 * random.y;
  float flight = clamp(life / (airtime * max(min(1.25 * params.crown_life, 1.0), 1e-4)), 0.0, 1.0);
  float way = params.crown_radius * 0.6 + (params.spray * (0.15 + 1.3 * params.flare)) *
      (0.2 + random.z) * airtime * flight;
  float size = params.droplet_size * (0.35 + 0.65 * random.x * random.x) *
      clamp(8.0 * flight, 0.0, 1.0) * clamp(8.0 * (1.0 - flight), 0.0, 1.0);
  return vec4(cos(angle) * way, (4.0 * params.spray) * whorl_square(airtime) * flight *
      (1.0 - flight), sin(angle) * way, number_2 < float(params.droplets) ? size : 0.0);
}
#endif

#ifndef whorl_detail_foamy_DEFINED
#define whorl_detail_foamy_DEFINED
/// Opaque water that is the share `white` foam. Each part of a splash gives its light in this form:
/// (the weight of `water_color`, that of `foam_color`, alpha).
vec3 whorl_detail_foamy(float white) {
  return mix(vec3(1.0, 0.0, 1.0), vec3(0.0, 1.0, 1.0), white);
}
#endif

#ifndef whorl_detail_hardened_DEFINED
#define whorl_detail_hardened_DEFINED
/// `x` with its rise from 0 to 1 narrowed to the share `softness` of its width.
float whorl_detail_hardened(float x, float softness) {
  return clamp((x - 0.5) / softness + 0.5, 0.0, 1.0);
}
#endif

#ifndef whorl_detail_ripple_light_DEFINED
#define whorl_detail_ripple_light_DEFINED
/// Crests that mirror the sky, dark troughs, and lace of foam. `facing` is 1 toward the eye.
vec3 whorl_detail_ripple_light(WhorlSplashParams params, vec4 pattern, float blur, float softness,
    float radius, float pixel, float life, float facing) {
  vec2 wave = whorl_detail_splash_ripples(params, life, radius, pixel);
  float shine = (0.5 * wave.y - 0.6 * wave.x * facing) * (0.1 + 1.8 * pattern.y);
  float bright = clamp(1.3 * shine - 0.04, 0.0, 1.0);
  vec3 ripples = vec3(bright - bright * bright, bright * bright, bright + 0.8 *
      clamp(-shine, 0.0, 1.0));
  float across = radius / max(whorl_detail_ripple_front(params, life), 1e-4);
  float band = whorl_smoothstep(0.1 * life, 0.5 * life + 0.1, across) *
      whorl_smoothstep(0.85, 0.45, across);
  float lace = 0.75 * pattern.z + 0.5 * pattern.y + band * (0.3 * params.foam + 0.42) - 0.5 * life;
  float froth = whorl_detail_hardened(whorl_blurred_step(0.98, 1.3, lace, 0.16 * blur) *
      clamp(4.0 * band * params.foam, 0.0, 1.0) * clamp(14.0 * life, 0.0, 1.0) *
      clamp(3.0 * (1.0 - life), 0.0, 1.0), softness);
  return mix(ripples, whorl_detail_foamy(0.4 + 0.6 * froth), 0.85 * froth);
}
#endif

#ifndef whorl_detail_crown_light_DEFINED
#define whorl_detail_crown_light_DEFINED
/// Holes open at the middles of the noise's cells, from the top down, and leave a torn white rim.
vec3 whorl_detail_crown_light(WhorlSplashParams params, vec4 pattern, float blur, float softness,
    float height, float age, float edge_on) {
  float sheet = pattern.z + 0.45 * pattern.y -
      (height * (0.45 + 0.85 * height) + age * age * (0.6 + 0.7 * age) - 0.2);
  float scatter = 0.2 * blur;
  float cover = whorl_blurred_step(0.0, 0.05, sheet, scatter) *
      whorl_smoothstep(0.0, 0.06, height) * clamp(10.0 * (1.0 - height), 0.0, 1.0) *
      clamp(8.0 * (1.0 - age), 0.0, 1.0);
  float rim = 1.0 - whorl_blurred_step(0.05, 0.24, sheet, scatter);
  float streaks = whorl_blurred_step(0.62, 0.95, pattern.x, 0.6 * scatter);
  // A toon crown has no white foot, which would hide its shape.
  float foot = 0.5 * params.foam - whorl_detail_toon_share(params.foam);
  float white = whorl_detail_hardened(rim + 0.25 * streaks + 0.3 * edge_on * edge_on +
      whorl_square(whorl_square(1.0 - height)) * foot, softness);
  return whorl_detail_foamy(white) *
      (whorl_detail_hardened(cover, softness) * (0.22 + 0.73 * white));
}
#endif

#ifndef whorl_detail_droplet_light_DEFINED
#define whorl_detail_droplet_light_DEFINED
/// A bead of water that is 1 in radius, with the sky on its top.
vec3 whorl_detail_droplet_light(WhorlSplashParams params, vec2 p, float pixel) {
  float toon = whorl_detail_toon_share(params.foam);
  float shine = whorl_smoothstep(1.1, 0.2, length(p - vec2(-0.2, 0.3)));
  return whorl_detail_foamy(mix(0.25, 1.0, max(shine, toon))) *
      whorl_smoothstep(1.0, max(mix(0.85, 0.99, toon) - 2.0 * pixel, 0.0), length(p));
}
#endif

#ifndef whorl_detail_splash_light_DEFINED
#define whorl_detail_splash_light_DEFINED
/// The light of the part that `data` belongs to. Its w is about 1 on the ring, 3 on the crown and 5
/// on a droplet.
vec3 whorl_detail_splash_light(WhorlSplashParams params, sampler2D noise, vec4 data, vec4 dx,
    vec4 dy) {
  float pixel = length(vec2(dx.y, dy.y));
  bool is_droplet = data.w > 4.0;
  vec3 light = vec3(0.0);
  if (!(!is_droplet)) light = whorl_detail_droplet_light(params, data.xy, pixel) * data.z;
  if (is_droplet) return light;

  bool is_ring = data.w < 2.0;
  vec2 scale = vec2(float(params.repeat), is_ring ? 1.3 / max(params.radius, 1e-4) : 0.2);
  WhorlUvPoint place = WhorlUvPoint(data.xy * scale -
      vec2(0.0, is_ring ? 0.5 * data.z : 0.1 * data.z), dx.xy * scale, dy.xy * scale);
  vec4 pattern = whorl_sample_point(noise, place);
  float blur = whorl_detail_lost_contrast(whorl_detail_footprint_size(place), 0.08);
  // As `foam` goes from 1 to 2, edges become as hard as the footprint allows.
  float softness = clamp(2.0 - params.foam + 4.0 * blur, 0.05, 1.0);
  if (!(!is_ring)) {
    light = is_ring ? whorl_detail_ripple_light(params, pattern, blur, softness, data.y, pixel,
        data.z, 2.0 * data.w - 2.0) : light;
  }
  if (is_ring || is_droplet) return light;
  return is_ring || is_droplet ? light
      : whorl_detail_crown_light(params, pattern, blur, softness, data.y, data.z, data.w - 2.5);
}
#endif

#ifndef whorl_splash_vertex_DEFINED
#define whorl_splash_vertex_DEFINED
/// A vertex of `splash_mesh`. Before birth and after death the mesh has no area.
WhorlShadedVertex whorl_splash_vertex(WhorlSplashParams params, WhorlSplashEvent event,
    WhorlCamera camera, WhorlCanvas canvas, vec3 position, vec2 uv, vec3 part) {
  float life = whorl_detail_splash_life(params, event);
  float scale = life > 0.0 && life < 1.0 ? event.strength : 0.0;
  WhorlRingDecal plane = whorl_detail_flat_decal(event.position + event.drift * event.age, event.up,
      1.0);
  vec3 up = whorl_normalize(event.up);
  vec3 view = -whorl_normalize(whorl_view_ray(camera, plane.position));
  vec3 to_eye = vec3(dot(view, plane.along_u), dot(view, up), dot(view, plane.along_v));
  vec2 phase = whorl_detail_seeded_phase(event.seed);

  vec2 outward = vec2(position.x, position.z);
  bool is_ring = part.z < -1.5;
  bool is_droplet = part.z > -0.5;
  // The mesh lists its parts in turn, so nearly every group of vertices needs only one of them.
  WhorlShadedVertex sheet = whorl_detail_ripple_vertex(params, life, outward, uv, to_eye);
  if (!(is_ring || is_droplet)) {
    WhorlShadedVertex crown = whorl_detail_crown_vertex(params, life, outward, uv, to_eye, phase);
    sheet = WhorlShadedVertex(is_ring ? sheet.position : crown.position, is_ring ? sheet.data
        : crown.data);
  }
  vec4 local = sheet.position;
  if (!(!is_droplet)) {
    local = is_droplet ? whorl_detail_droplet_at(params, life, event.seed, max(part.z, 0.0))
        : local;
  }
  vec3 middle = plane.position + (plane.along_u * local.x + up * local.y + plane.along_v *
      local.z) * scale;

  // A droplet that is smaller than a pixel or two is drawn that large, and fainter.
  float size = local.w * abs(scale);
  float drawn = is_droplet && size > 0.0
      ? max(size, 1.75 * whorl_pixel_width_at(camera, canvas, middle)) : 0.0;
  vec2 corner = uv * 2.0 - 1.0;
  vec3 world = middle + (camera.right * corner.x + camera.up * corner.y) * drawn;
  return WhorlShadedVertex(whorl_detail_project_event(camera, plane.position, plane.position,
      world), is_droplet ? vec4(corner, whorl_square(size / max(drawn, 1e-6)), 5.0) : sheet.data +
      vec4(phase.x, 0.0, 0.0, 0.0));
}
#endif

#ifndef whorl_splash_DEFINED
#define whorl_splash_DEFINED
/// A splash's premultiplied colour. `dx` and `dy` are the change of `data` to the next pixels.
/// `noise` tiles, and has streaks in red, soft noise in green and cells in blue. [noise]
/// `data` is what the vertex function gave. [splash_vertex, alpha]
vec4 whorl_splash(WhorlSplashParams params, sampler2D noise, vec4 data, vec4 dx, vec4 dy) {
  vec3 light = whorl_detail_splash_light(params, noise, data, dx, dy);
  return vec4(params.water_color * light.x + params.foam_color * light.y, light.z);
}
#endif

#ifndef whorl_splash_tilt_DEFINED
#define whorl_splash_tilt_DEFINED
/// What a splash's ripples add to the x and y of the water's normal, so that the game's own light
/// and reflections show them. `offset` is the point relative to the splash's current centre, along
/// the water's u and v, in world units.
vec2 whorl_splash_tilt(WhorlSplashParams params, WhorlSplashEvent event, WhorlUvPoint offset) {
  float life = whorl_detail_splash_life(params, event);
  float strength = max(abs(event.strength), 1e-6);
  float radius = length(offset.uv) / strength;
  if (radius >= whorl_detail_ripple_front(params, life)) return vec2(0.0);
  vec2 outward = whorl_normalize(offset.uv);
  float pixel = length(vec2(dot(offset.dx, outward), dot(offset.dy, outward))) / strength;
  return outward * (0.8 * whorl_detail_splash_ripples(params, life, radius, pixel).x);
}
#endif

#ifndef whorl_detail_splash_staged_DEFINED
#define whorl_detail_splash_staged_DEFINED
/// Splash number `index` of the preview scene.
WhorlSplashEvent whorl_detail_splash_staged(WhorlSplashParams params, WhorlSplashFrame frame,
    int index) {
  WhorlRingShape schedule = whorl_default_ring_shape();
  schedule.center = vec2(0.0);
  schedule.easing = whorl_easing_linear;
  schedule.scatter = params.stage.scatter;
  schedule.variations = max(params.stage.variations, 1);
  schedule.seed = params.stage.seed;
  WhorlRingInstance one = whorl_detail_scheduled_ring(schedule, frame.lives, index,
      params.stage.count);
  return whorl_splash_event(vec3(one.center.x, 0.0, one.center.y), vec3(0.0, 1.0, 0.0), 1.0,
      one.life * params.duration, params.stage.seed + index);
}
#endif

#ifndef whorl_detail_splash_floor_DEFINED
#define whorl_detail_splash_floor_DEFINED
/// The preview scene's water.
/// `color` is the preview scene's water, and tiles. [river_water]
/// `flow_map` stirs that water, and tiles. [flow_curl]
/// `ripples` is its normal map. [waves]
WhorlMaterial whorl_detail_splash_floor(WhorlSplashParams params, WhorlSplashFrame frame,
    sampler2D color, sampler2D flow_map, sampler2D ripples, WhorlUvPoint point_) {
  float alpha = params.stage.water * whorl_smoothstep(4.0, 3.0, length(point_.uv - 0.5));
  if (alpha <= 0.0) return whorl_clear_material();
  WhorlFlowParams calm = whorl_default_flow_params();
  calm.speed = 0.1;
  calm.tiling = 1.0;
  calm.variations = 1;
  calm.ripple = 0.45;
  calm.foam = 0.0;
  WhorlMaterial water = whorl_flow_material(calm, WhorlFlowFrame(fract(frame.lives)), color,
      flow_map, ripples, point_);
  vec2 tilt = vec2(0.0);
  // Most of the water lies beyond every ripple.
  float reach = 1.42 * abs(params.stage.scatter) + params.radius;
  int count = length(point_.uv - 0.5) > reach ? 0 : params.stage.count;
  for (int i = 0; i < count; ++i) {
    WhorlSplashEvent event = whorl_detail_splash_staged(params, frame, i);
    vec2 middle = vec2(event.position.x, event.position.z) + 0.5;
    tilt += whorl_splash_tilt(params, event, whorl_detail_shifted(point_, -middle));
  }
  water.normal = whorl_normalize(water.normal + vec3(tilt, 0.0));
  water.roughness = max(water.roughness, max(0.34, params.foam - 1.0));
  water.alpha *= alpha;
  return water;
}
#endif

#ifndef whorl_splash_footstep_DEFINED
#define whorl_splash_footstep_DEFINED
/// A foot in the shallows.
WhorlSplashParams whorl_splash_footstep() {
  WhorlSplashParams params = whorl_default_splash_params();
  return params;
}
#endif

#ifndef whorl_splash_raindrop_DEFINED
#define whorl_splash_raindrop_DEFINED
/// Rain on a pond: small crowns, and wide, clean ripples.
WhorlSplashParams whorl_splash_raindrop() {
  WhorlSplashParams params = whorl_default_splash_params();
  params.duration = 1.25;
  params.radius = 0.28;
  params.crests = 4.0;
  params.foam = 0.0;
  params.crown_radius = 0.016;
  params.crown_height = 0.055;
  params.flare = 0.55;
  params.crown_life = 0.3;
  params.repeat = 1;
  params.droplets = 7;
  params.droplet_size = 0.005;
  params.spray = 0.12;
  params.stage.count = 22;
  params.stage.scatter = 0.66;
  return params;
}
#endif

#ifndef whorl_splash_impact_DEFINED
#define whorl_splash_impact_DEFINED
/// Something heavy, from high up.
WhorlSplashParams whorl_splash_impact() {
  WhorlSplashParams params = whorl_default_splash_params();
  params.duration = 2.0;
  params.radius = 0.62;
  params.crests = 4.5;
  params.foam = 1.0;
  params.crown_radius = 0.13;
  params.crown_height = 0.45;
  params.flare = 0.38;
  params.crown_life = 0.7;
  params.repeat = 3;
  params.droplets = 64;
  params.droplet_size = 0.014;
  params.spray = 0.48;
  params.stage.count = 1;
  params.stage.scatter = 0.0;
  return params;
}
#endif

#ifndef whorl_splash_toon_DEFINED
#define whorl_splash_toon_DEFINED
/// A white-rimmed crown, a few round drops and flat arcs of foam, to go with the `toon` water.
/// `noise` has round shapes. [blobs]
/// `color` has three flat blues. [toon_water]
/// `ripples` is flat. [toon_foam]
WhorlSplashParams whorl_splash_toon() {
  WhorlSplashParams params = whorl_default_splash_params();
  params.radius = 0.56;
  params.crests = 0.0;
  params.foam = 2.0;
  params.crown_radius = 0.09;
  params.crown_height = 0.4;
  params.flare = 0.5;
  params.crown_life = 0.7;
  params.repeat = 1;
  params.droplets = 14;
  params.droplet_size = 0.017;
  params.foam_color = vec3(1.12, 1.1, 1.08);
  params.water_color = vec3(0.7, 1.7, 2.0);
  params.stage.count = 2;
  params.stage.scatter = 0.34;
  return params;
}
#endif
