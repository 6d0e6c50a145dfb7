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

#ifndef whorl_pow_DEFINED
#define whorl_pow_DEFINED
/// x to the power y. A base of zero or less gives 0, or 1 when y is 0.
float whorl_pow(float x, float y) {
  return x > 0.0 ? exp2(min(y * log2(x), 127.0)) : float(y == 0.0);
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

#ifndef whorl_canvas_offset_DEFINED
#define whorl_canvas_offset_DEFINED
/// The offset of `uv` from `center`, in canvas units.
vec2 whorl_canvas_offset(WhorlCanvas canvas, vec2 uv, vec2 center) {
  return (uv - center) * canvas.extent;
}
#endif

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
float whorl_turn_phase(float seconds, float rate) {
  return fract(seconds * rate);
}
#endif

#ifndef whorl_loop_rate_DEFINED
#define whorl_loop_rate_DEFINED
/// Rounds `rate` so that it makes a whole number of turns in `seconds`, but not up past `limit`
/// turns per second in either direction. A slow rate becomes 0.
float whorl_loop_rate(float rate, float seconds, float limit) {
  if (abs(seconds) < whorl_tiny) return rate;
  float nearest = whorl_round(rate * seconds) / seconds;
  return abs(nearest) <= limit ? nearest : trunc(rate * seconds) / seconds;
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

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
vec3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
}
#endif

#ifndef whorl_ring_set_capacity_DEFINED
#define whorl_ring_set_capacity_DEFINED
/// The most rings in one set. Draw several sets for more.
const int whorl_ring_set_capacity = 32;
#endif

#ifndef WhorlPlayback_DEFINED
#define WhorlPlayback_DEFINED
/// Whether an animation starts again when it ends.
const int whorl_playback_loop = 0;
const int whorl_playback_once = 1;
#endif

#ifndef WhorlRingOutput_DEFINED
#define WhorlRingOutput_DEFINED
/// Whether a ring effect gives its colour, or a normal for refraction as `normal * 0.5 + 0.5`.
const int whorl_ring_output_color = 0;
const int whorl_ring_output_normal = 1;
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

#ifndef WhorlRingClock_DEFINED
#define WhorlRingClock_DEFINED
/// The frame state of repeating rings, for shaders. Unlike a `RingSet` it holds no array, which
/// shader compilers would copy for every pixel.
struct WhorlRingClock {
  /// The time in ring lifetimes, which wraps at `variations`.
  float lives;
  /// How far the pattern has moved, in repeats.
  vec2 phase;
};

WhorlRingClock whorl_default_ring_clock() {
  WhorlRingClock result;
  result.lives = 0.0;
  result.phase = vec2(0.0);
  return result;
}
#endif

#ifndef WhorlRingSet_DEFINED
#define WhorlRingSet_DEFINED
/// The rings of a 2D view, for the CPU. A ring's pattern depends on its place in the list.
struct WhorlRingSet {
  WhorlRingInstance rings[32];
  int count;
};

WhorlRingSet whorl_default_ring_set() {
  WhorlRingSet result;
  for (int i = 0; i < 32; i++) result.rings[i] = whorl_default_ring_instance();
  result.count = 0;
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

#ifndef whorl_detail_ring_lives_DEFINED
#define whorl_detail_ring_lives_DEFINED
/// `RingClock::lives` at `seconds`.
float whorl_detail_ring_lives(WhorlRingShape shape, float seconds) {
  float lives = seconds / max(shape.duration, whorl_tiny);
  if (shape.playback == whorl_playback_once) return clamp(lives, -1.0, 3.0);
  return whorl_wrap(lives, float(max(shape.variations, 1)));
}
#endif

#ifndef whorl_detail_loop_rings_DEFINED
#define whorl_detail_loop_rings_DEFINED
/// The schedule nearest to `shape` that repeats after `seconds`.
WhorlRingShape whorl_detail_loop_rings(WhorlRingShape shape, float seconds) {
  shape.playback = whorl_playback_loop;
  shape.duration = whorl_loop_period(shape.duration, seconds, 60.0);
  if (shape.scatter > 0.0) {
    shape.variations = whorl_detail_loop_variations(shape.variations, shape.duration, seconds);
  }
  return shape;
}
#endif

#ifndef whorl_detail_seeded_phase_DEFINED
#define whorl_detail_seeded_phase_DEFINED
/// A starting phase for the ring that has this `seed`.
vec2 whorl_detail_seeded_phase(int seed) {
  return whorl_hash_to_unit_3(whorl_hash_cell(vec2(0.0), seed)).xy;
}
#endif

#ifndef whorl_ring_set_DEFINED
#define whorl_ring_set_DEFINED
/// The rings that `shape` schedules, at `seconds`.
WhorlRingSet whorl_ring_set(WhorlRingShape shape, float seconds) {
  WhorlRingSet set = whorl_default_ring_set();
  set.count = min(shape.count, whorl_ring_set_capacity);
  float lives = whorl_detail_ring_lives(shape, seconds);
  for (int i = 0; i < set.count; ++i) {
    set.rings[i] = whorl_detail_scheduled_ring(shape, lives, i, set.count);
  }
  return set;
}
#endif

#ifndef whorl_ring_band_DEFINED
#define whorl_ring_band_DEFINED
/// A ring's profile: 1 where `offset`, the distance from its circle, is 0, and 0 from `thickness`
/// on.
float whorl_ring_band(float offset, float thickness, float softness) {
  float across = abs(offset) * (1.0 / max(thickness, whorl_tiny));
  return abs(offset) < thickness ? 1.0 - whorl_pow(across, softness) : 0.0;
}
#endif

#ifndef whorl_detail_misses_circle_DEFINED
#define whorl_detail_misses_circle_DEFINED
/// Whether `p` is farther than `reach` from a circle about the origin. It needs no square root.
bool whorl_detail_misses_circle(vec2 p, float radius, float reach) {
  float squared = dot(p, p);
  return squared > whorl_square(radius + reach) || squared < whorl_square(max(radius - reach, 0.0));
}
#endif

#ifndef whorl_detail_ring_swell_DEFINED
#define whorl_detail_ring_swell_DEFINED
/// The bump that a ring raises, at the offset `p` from its centre, as (tilt of the normal, height).
/// `stretch` widens it and makes it flatter.
vec3 whorl_detail_ring_swell(WhorlRingInstance one, vec2 p, float stretch) {
  float flatness = 1.0 / max(stretch, 1.0);
  float across = clamp((length(p) - one.radius) * flatness / max(one.thickness, whorl_tiny), -1.0,
      1.0);
  float hump = 1.0 - across * across;
  float size = 3.5 * clamp(1.0 - one.life, 0.0, 1.0) * hump * hump * flatness;
  return vec3(whorl_normalize(p) * (size * across * flatness), size * hump * (one.thickness / 6.0));
}
#endif

#ifndef whorl_detail_add_ring_light_DEFINED
#define whorl_detail_add_ring_light_DEFINED
/// Adds a ring's light to `sum`, and combines their alphas.
vec4 whorl_detail_add_ring_light(vec4 sum, vec4 light) {
  return sum + vec4(light.xyz, light.w * (1.0 - sum.w));
}
#endif

#ifndef whorl_detail_scheduled_normals_DEFINED
#define whorl_detail_scheduled_normals_DEFINED
/// The 2D view for `RingOutput::normal`, for the rings that `shape` schedules.
vec4 whorl_detail_scheduled_normals(WhorlRingShape shape, float lives, WhorlCanvas canvas,
    vec2 uv) {
  vec2 tilt = vec2(0.0);
  for (int i = 0; i < shape.count; ++i) {
    WhorlRingInstance one = whorl_detail_scheduled_ring(shape, lives, i, shape.count);
    tilt += whorl_detail_ring_swell(one, whorl_canvas_offset(canvas, uv, one.center), 1.0).xy;
  }
  return vec4(whorl_normalize(vec3(tilt, 1.0)) * 0.5 + 0.5, 1.0);
}
#endif

#ifndef whorl_ring_normal_DEFINED
#define whorl_ring_normal_DEFINED
/// The unit normal of a surface that each ring lifts into a fading swell, for refraction. x and y
/// follow u and v. `height` is about the steepest slope.
vec3 whorl_ring_normal(WhorlRingSet set, WhorlCanvas canvas, vec2 uv, float height) {
  vec2 tilt = vec2(0.0);
  for (int i = 0; i < set.count; ++i) {
    WhorlRingInstance one = set.rings[i];
    tilt += whorl_detail_ring_swell(one, whorl_canvas_offset(canvas, uv, one.center), 1.0).xy;
  }
  return whorl_normalize(vec3(tilt * height, 1.0));
}
#endif

#ifndef whorl_detail_ring_taps_DEFINED
#define whorl_detail_ring_taps_DEFINED
/// A ring is read at this many places across a pixel's footprint.
const int whorl_detail_ring_taps = 4;
#endif

#ifndef WhorlDetailRingFilter_DEFINED
#define WhorlDetailRingFilter_DEFINED
/// How to filter a ring over a pixel.
struct WhorlDetailRingFilter {
  /// The distance between taps.
  float spacing;
  /// How much wider the ring is drawn, so that its finest detail cannot fall between taps.
  float stretch;
  /// The weight of a tap. A ring that is drawn wider is fainter, and gives as much light.
  float weight;
};

WhorlDetailRingFilter whorl_detail_default_ring_filter() {
  WhorlDetailRingFilter result;
  result.spacing = 0.0;
  result.stretch = 0.0;
  result.weight = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_from_ring_center_DEFINED
#define whorl_detail_from_ring_center_DEFINED
/// The vector from a ring's centre to `uv`. It is never zero, so it always has a direction.
vec2 whorl_detail_from_ring_center(WhorlRingInstance one, vec2 uv) {
  vec2 offset = uv - one.center;
  return vec2(offset.x == 0.0 ? whorl_tiny : offset.x, offset.y);
}
#endif

#ifndef whorl_detail_ring_filter_DEFINED
#define whorl_detail_ring_filter_DEFINED
/// The filter at `point`, for a ring whose finest detail is the share `finest` of its thickness.
WhorlDetailRingFilter whorl_detail_ring_filter(WhorlRingInstance one, float finest,
    WhorlUvPoint point_) {
  vec2 outward = whorl_normalize(whorl_detail_from_ring_center(one, point_.uv));
  float spacing = 0.28 * length(vec2(dot(outward, point_.dx), dot(outward, point_.dy)));
  float stretch = sqrt(sqrt(1.0 + whorl_square(whorl_square(min(spacing /
      max(finest * one.thickness, 1e-6), 1e6)))));
  // A ring that is wider than its radius also spreads over its own middle.
  float girth = max(max(one.radius, 0.4 * one.thickness), 1e-6);
  float crowding = max(0.4 * one.thickness * stretch / girth, 1.0);
  return WhorlDetailRingFilter(spacing, stretch, (1.0 / float(whorl_detail_ring_taps)) /
      (stretch * crowding));
}
#endif

#ifndef whorl_detail_ring_tap_DEFINED
#define whorl_detail_ring_tap_DEFINED
/// The distance of tap `index` from the ring's circle, where `offset` is that of the pixel's
/// centre.
float whorl_detail_ring_tap(WhorlDetailRingFilter filter_, float offset, int index) {
  float place = float(index) - 0.5 * float(whorl_detail_ring_taps - 1);
  return (offset + filter_.spacing * place) / max(filter_.stretch, 1.0);
}
#endif

#ifndef whorl_detail_misses_filtered_ring_DEFINED
#define whorl_detail_misses_filtered_ring_DEFINED
/// Whether the pixel at `point` is sure to see nothing of a ring that is `reach` wide to each side.
/// It is a conservative test, and far cheaper than `ring_filter`.
bool whorl_detail_misses_filtered_ring(WhorlRingInstance one, float finest, float reach,
    WhorlUvPoint point_) {
  float spacing = 0.28 * sqrt(dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy));
  float growth = reach / max(finest * one.thickness, 1e-6) + 0.5 *
      float(whorl_detail_ring_taps - 1);
  return whorl_detail_misses_circle(point_.uv - one.center, one.radius, reach + spacing * growth);
}
#endif

#ifndef whorl_detail_glowing_ring_DEFINED
#define whorl_detail_glowing_ring_DEFINED
/// The material of a ring that gives the premultiplied `light`, and lifts `swell`.
WhorlMaterial whorl_detail_glowing_ring(vec4 light, vec3 swell) {
  return WhorlMaterial(vec3(0.0), light.w, whorl_normalize(vec3(swell.x, swell.y, 1.0)), light.xyz,
      1.0, swell.z);
}
#endif

#ifndef whorl_detail_add_ring_material_DEFINED
#define whorl_detail_add_ring_material_DEFINED
/// `sum` with the material of one more ring. The normal of a sum keeps a z of 1: normalize it last.
WhorlMaterial whorl_detail_add_ring_material(WhorlMaterial sum, WhorlMaterial ring) {
  vec4 light = whorl_detail_add_ring_light(vec4(sum.emission, sum.alpha),
      vec4(ring.emission, ring.alpha));
  vec2 tilt = sum.normal.xy + ring.normal.xy / max(ring.normal.z, 1e-6);
  return WhorlMaterial(vec3(0.0), light.w, vec3(tilt, 1.0), light.xyz, 1.0, sum.height +
      ring.height);
}
#endif

#ifndef WhorlRingWaveParams_DEFINED
#define WhorlRingWaveParams_DEFINED
/// The parameters of a wobbling ring. The defaults are the `shockwave` preset.
struct WhorlRingWaveParams {
  WhorlRingShape shape;
  /// How far the ring wobbles. [0, 0.25]
  float strength;
  /// The wobble's frequency, in radians per canvas unit. [0, 200]
  float frequency;
  /// How fast the wobble drifts, in canvas units per second. [-4, 4]
  float speed;
  /// The colour of the ring; above 1 it is brighter than white. [0, 16]
  vec3 tint;
  /// How far the band's edges shade toward `edge_color`. [0, 1]
  float edge;
  /// The colour of the band's edges. [0, 16]
  vec3 edge_color;
  /// Thin crests that the band is split into, on each side of the brightest. [0, 8]
  float crests;
  /// How far a ring has faded by its death. [0, 1]
  float fade;
  /// What to draw.
  int draw;
};

WhorlRingWaveParams whorl_default_ring_wave_params() {
  WhorlRingWaveParams result;
  result.shape = whorl_default_ring_shape();
  result.strength = 0.002;
  result.frequency = 25.0;
  result.speed = 0.125;
  result.tint = vec3(1.3, 3.4, 4.6);
  result.edge = 1.0;
  result.edge_color = vec3(0.1, 0.2, 2.6);
  result.crests = 3.0;
  result.fade = 1.0;
  result.draw = whorl_ring_output_color;
  return result;
}
#endif

#ifndef WhorlRingWaveFrame_DEFINED
#define WhorlRingWaveFrame_DEFINED
/// The frame state of wobbling rings, for the CPU.
struct WhorlRingWaveFrame {
  WhorlRingSet set;
  /// How far the wobble has drifted, in radians.
  float drift;
};

WhorlRingWaveFrame whorl_default_ring_wave_frame() {
  WhorlRingWaveFrame result;
  result.set = whorl_default_ring_set();
  result.drift = 0.0;
  return result;
}
#endif

#ifndef whorl_ring_wave_clock_DEFINED
#define whorl_ring_wave_clock_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlRingClock whorl_ring_wave_clock(WhorlRingWaveParams params, float seconds) {
  float turns = whorl_turn_phase(seconds, params.frequency * params.speed / whorl_two_pi);
  return WhorlRingClock(whorl_detail_ring_lives(params.shape, seconds), vec2(turns));
}
#endif

#ifndef whorl_ring_wave_frame_DEFINED
#define whorl_ring_wave_frame_DEFINED
/// Like `ring_wave_clock`, but with a list of all the rings. `ring_wave` takes it.
WhorlRingWaveFrame whorl_ring_wave_frame(WhorlRingWaveParams params, float seconds) {
  return WhorlRingWaveFrame(whorl_ring_set(params.shape, seconds),
      whorl_ring_wave_clock(params, seconds).phase.x * whorl_two_pi);
}
#endif

#ifndef whorl_ring_wave_loop_DEFINED
#define whorl_ring_wave_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlRingWaveParams whorl_ring_wave_loop(WhorlRingWaveParams params, float seconds) {
  params.shape = whorl_detail_loop_rings(params.shape, seconds);
  params.speed = whorl_loop_rate(params.speed, seconds * params.frequency / whorl_two_pi, 4.0);
  return params;
}
#endif

#ifndef whorl_ring_wave_event_DEFINED
#define whorl_ring_wave_event_DEFINED
/// A ring that was born `age` seconds ago at the middle of uv. `seed` chooses its wobble.
WhorlRingEvent whorl_ring_wave_event(WhorlRingWaveParams params, float age, int seed) {
  return WhorlRingEvent(whorl_ring_instance(params.shape, vec2(0.5), age),
      whorl_detail_seeded_phase(seed) + whorl_ring_wave_clock(params, age).phase);
}
#endif

#ifndef whorl_ring_wave_reach_DEFINED
#define whorl_ring_wave_reach_DEFINED
/// Half the width of the ring's glow: how far it reaches to each side of the circle.
float whorl_ring_wave_reach(WhorlRingWaveParams params, WhorlRingInstance one) {
  return one.thickness + 2.0 * params.strength;
}
#endif

#ifndef whorl_detail_ring_wobble_DEFINED
#define whorl_detail_ring_wobble_DEFINED
/// The radial displacement of the rings at `p`, when the wobble has drifted by `drift` radians.
float whorl_detail_ring_wobble(WhorlRingWaveParams params, vec2 p, vec2 drift) {
  vec2 waves = sin(p * params.frequency + drift);
  return params.strength * (waves.x + waves.y);
}
#endif

#ifndef whorl_detail_ring_wave_light_DEFINED
#define whorl_detail_ring_wave_light_DEFINED
/// A ring's premultiplied light at `offset` from its circle.
vec4 whorl_detail_ring_wave_light(WhorlRingWaveParams params, WhorlRingInstance one, float offset) {
  float band = whorl_ring_band(offset, one.thickness, params.shape.softness);
  if (params.crests > 0.0) {
    // Crests trail inside the ring; outside it only a thin haze runs ahead.
    float across = offset * (1.0 / max(one.thickness, whorl_tiny));
    float crest = whorl_square(0.5 + 0.5 *
        cos(min(across, 0.5 / max(params.crests, 0.5)) * (whorl_two_pi * params.crests)));
    band *= band * (0.26 + 0.74 * crest);
  }
  float cover = band * (1.0 - params.fade * clamp(one.life, 0.0, 1.0));
  vec3 shade = mix(params.tint, params.edge_color, params.edge * (1.0 - band));
  return vec4(shade * cover, cover);
}
#endif

#ifndef whorl_detail_paint_ring_wave_DEFINED
#define whorl_detail_paint_ring_wave_DEFINED
/// `sum` with one more ring of a 2D view.
vec4 whorl_detail_paint_ring_wave(WhorlRingWaveParams params, WhorlRingInstance one,
    WhorlCanvas canvas, vec2 uv, float wobble, vec4 sum) {
  vec2 p = whorl_canvas_offset(canvas, uv, one.center);
  if (whorl_detail_misses_circle(p, one.radius, one.thickness + abs(wobble))) return sum;
  return whorl_detail_add_ring_light(sum,
      whorl_detail_ring_wave_light(params, one, length(p) + wobble - one.radius));
}
#endif

#ifndef whorl_ring_wave_material_DEFINED
#define whorl_ring_wave_material_DEFINED
/// One ring as a material. It glows, and its normal and height are those of a swell.
WhorlMaterial whorl_ring_wave_material(WhorlRingWaveParams params, WhorlRingEvent event,
    WhorlUvPoint point_) {
  WhorlRingInstance one = event.ring;
  float finest = 0.5 / max(params.crests, 1.0);
  if (whorl_detail_misses_filtered_ring(one, finest, whorl_ring_wave_reach(params, one), point_)) {
    return whorl_clear_material();
  }

  WhorlDetailRingFilter filter_ = whorl_detail_ring_filter(one, finest, point_);
  vec2 p = whorl_detail_from_ring_center(one, point_.uv);
  float offset = length(p) + whorl_detail_ring_wobble(params, point_.uv, event.phase *
      whorl_two_pi) - one.radius;
  vec4 light = vec4(0.0);
  for (int i = 0; i < whorl_detail_ring_taps; ++i) {
    light += whorl_detail_ring_wave_light(params, one, whorl_detail_ring_tap(filter_, offset, i));
  }
  return whorl_detail_glowing_ring(light * filter_.weight,
      whorl_detail_ring_swell(one, p, filter_.stretch));
}
#endif

#ifndef whorl_ring_wave_scheduled_material_DEFINED
#define whorl_ring_wave_scheduled_material_DEFINED
/// All the rings that `params` schedules, as one material.
/// `height` is too fine to move a mesh. [flat]
WhorlMaterial whorl_ring_wave_scheduled_material(WhorlRingWaveParams params, WhorlRingClock clock,
    WhorlUvPoint point_) {
  WhorlMaterial sum = whorl_clear_material();
  for (int i = 0; i < params.shape.count; ++i) {
    WhorlRingInstance one = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
        params.shape.count);
    sum = whorl_detail_add_ring_material(sum,
        whorl_ring_wave_material(params, WhorlRingEvent(one, clock.phase), point_));
  }
  sum.normal = whorl_normalize(sum.normal);
  return sum;
}
#endif

#ifndef whorl_ring_wave_DEFINED
#define whorl_ring_wave_DEFINED
/// The rings of `frame` as a 2D view. In a shader `ring_wave_scheduled` costs far less.
vec4 whorl_ring_wave(WhorlRingWaveParams params, WhorlRingWaveFrame frame, WhorlCanvas canvas,
    vec2 uv) {
  if (params.draw == whorl_ring_output_normal) {
    return vec4(whorl_ring_normal(frame.set, canvas, uv, 1.0) * 0.5 + 0.5, 1.0);
  }
  float wobble = whorl_detail_ring_wobble(params, uv * canvas.extent, vec2(frame.drift));
  vec4 sum = vec4(0.0);
  for (int i = 0; i < frame.set.count; ++i) {
    sum = whorl_detail_paint_ring_wave(params, frame.set.rings[i], canvas, uv, wobble, sum);
  }
  return sum;
}
#endif

#ifndef whorl_ring_wave_scheduled_DEFINED
#define whorl_ring_wave_scheduled_DEFINED
/// The same 2D view for shaders. It computes each ring as it draws it, and so needs no array.
vec4 whorl_ring_wave_scheduled(WhorlRingWaveParams params, WhorlRingClock clock, WhorlCanvas canvas,
    vec2 uv) {
  if (params.draw == whorl_ring_output_normal) {
    return whorl_detail_scheduled_normals(params.shape, clock.lives, canvas, uv);
  }
  float wobble = whorl_detail_ring_wobble(params, uv * canvas.extent, clock.phase * whorl_two_pi);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < params.shape.count; ++i) {
    WhorlRingInstance one = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
        params.shape.count);
    sum = whorl_detail_paint_ring_wave(params, one, canvas, uv, wobble, sum);
  }
  return sum;
}
#endif

#ifndef whorl_ring_wave_shockwave_DEFINED
#define whorl_ring_wave_shockwave_DEFINED
/// A pulse of blue energy.
WhorlRingWaveParams whorl_ring_wave_shockwave() {
  WhorlRingWaveParams params = whorl_default_ring_wave_params();
  return params;
}
#endif

#ifndef whorl_ring_wave_footstep_DEFINED
#define whorl_ring_wave_footstep_DEFINED
/// A few soft, golden ripples.
WhorlRingWaveParams whorl_ring_wave_footstep() {
  WhorlRingWaveParams params = whorl_default_ring_wave_params();
  params.shape.duration = 1.5;
  params.shape.min_radius = 0.02;
  params.shape.max_radius = 0.25;
  params.shape.min_thickness = 0.07;
  params.shape.max_thickness = 0.04;
  params.shape.count = 4;
  params.shape.scatter = 0.27;
  params.strength = 0.002;
  params.tint = vec3(2.8, 2.1, 0.9);
  params.edge_color = vec3(1.0, 0.28, 0.04);
  params.crests = 2.0;
  return params;
}
#endif

#ifndef whorl_ring_wave_rain_DEFINED
#define whorl_ring_wave_rain_DEFINED
/// Raindrops on a pond.
WhorlRingWaveParams whorl_ring_wave_rain() {
  WhorlRingWaveParams params = whorl_default_ring_wave_params();
  params.shape.duration = 1.5;
  params.shape.min_radius = 0.0;
  params.shape.max_radius = 0.16;
  params.shape.min_thickness = 0.075;
  params.shape.max_thickness = 0.015;
  params.shape.softness = 1.4;
  params.shape.count = 28;
  params.shape.scatter = 0.46;
  params.strength = 0.0008;
  params.frequency = 40.0;
  params.tint = vec3(0.6, 0.8, 0.95);
  params.edge_color = vec3(0.12, 0.3, 0.5);
  params.crests = 4.0;
  return params;
}
#endif

#ifndef whorl_ring_wave_classic_DEFINED
#define whorl_ring_wave_classic_DEFINED
/// The published effect, with every addition off.
WhorlRingWaveParams whorl_ring_wave_classic() {
  WhorlRingWaveParams params = whorl_default_ring_wave_params();
  params.shape.count = 1;
  params.tint = vec3(1.0, 1.0, 1.0);
  params.edge = 0.0;
  params.crests = 0.0;
  params.fade = 0.0;
  return params;
}
#endif

#ifndef whorl_ring_wave_ripples_DEFINED
#define whorl_ring_wave_ripples_DEFINED
/// Ripples to lay over water: pale crests and dark troughs, which do not glow.
WhorlRingWaveParams whorl_ring_wave_ripples() {
  WhorlRingWaveParams params = whorl_ring_wave_rain();
  params.shape.max_radius = 0.2;
  params.shape.min_thickness = 0.11;
  params.shape.max_thickness = 0.03;
  params.shape.softness = 2.4;
  params.shape.count = 14;
  params.tint = vec3(0.26, 0.6, 0.74);
  params.edge_color = vec3(0.0, 0.02, 0.05);
  return params;
}
#endif
