// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_atan2_DEFINED
#define whorl_atan2_DEFINED
/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
float whorl_atan2(float y, float x) {
  return y == 0.0 ? (x < 0.0 ? 3.14159265 : 0.0) : atan(y, x);
}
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

#ifndef whorl_sample_nearest_DEFINED
#define whorl_sample_nearest_DEFINED
vec4 whorl_sample_nearest(sampler2D image, vec2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  vec2 size = vec2(textureSize(image, 0));
  return texelFetch(image, ivec2(clamp(uv * size, vec2(0.0), size - 1.0)), 0);
}
#endif

#ifndef whorl_sample_texture_DEFINED
#define whorl_sample_texture_DEFINED
vec4 whorl_sample_texture(sampler2D image, vec2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  return textureLod(image, uv, 0.0);
}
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

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
float whorl_turn_phase(float seconds, float rate) {
  return fract(seconds * rate);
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

#ifndef whorl_to_polar_DEFINED
#define whorl_to_polar_DEFINED
/// (radius, angle) of `p` about `center`. The angle is in [-pi, pi] radians, from +x toward +y.
/// The centre gives (0, 0).
vec2 whorl_to_polar(vec2 p, vec2 center) {
  vec2 d = p - center;
  return vec2(length(d), whorl_atan2(d.y, d.x));
}
#endif

#ifndef whorl_polar_gradient_DEFINED
#define whorl_polar_gradient_DEFINED
/// How (radius, angle) changes over a small `stride` from `p`. Unlike a difference of neighbouring
/// pixels it does not see the jump at +-pi, so mip levels chosen from it leave no seam.
vec2 whorl_polar_gradient(vec2 p, vec2 center, vec2 stride) {
  vec2 d = p - center;
  float radius_squared = max(dot(d, d), whorl_tiny);
  return vec2(dot(d, stride) / sqrt(radius_squared), (d.x * stride.y - d.y * stride.x) /
      radius_squared);
}
#endif

#ifndef whorl_polar_point_DEFINED
#define whorl_polar_point_DEFINED
/// (radius, angle) of a point about `center`, with its footprint in those coordinates.
WhorlUvPoint whorl_polar_point(WhorlUvPoint point_, vec2 center) {
  return WhorlUvPoint(whorl_to_polar(point_.uv, center),
      whorl_polar_gradient(point_.uv, center, point_.dx),
      whorl_polar_gradient(point_.uv, center, point_.dy));
}
#endif

#ifndef WhorlWhirlpoolParams_DEFINED
#define WhorlWhirlpoolParams_DEFINED
/// The parameters of a whirlpool. The defaults are the `water` preset.
struct WhorlWhirlpoolParams {
  /// The drain, in uv. [-1, 2]
  vec2 center;
  /// Texture repeats that fall into the drain per second; negative flows outward. [-4, 4]
  float speed;
  /// Turning of the whole pool, in radians per unit of `speed`. [-20, 20]
  float spin;
  /// Extra turning where the motion mask is 1, in radians per second. [-10, 10]
  float swirl;
  /// Added to the radius before it is inverted; small values make a deep funnel. [0, 2]
  float swirliness;
  /// Copies of the texture around the drain. [1, 16]
  int repeat;
  /// Seconds after which the swirl restarts; 0 winds up for ever, as `classic` does. [0, 60]
  float cycle;
  /// Bends the texture into spirals, in radians per repeat of depth. [-10, 10]
  float twist;
  /// Translucent layers of the colour texture. [1, 3]
  int layers;
  /// What each further layer adds to `speed`. [-2, 2]
  float layer_speed;
  /// The depth of the funnel and the steepness of its waves. [0, 1]
  float relief;
  /// How much of the surface foams. From 1 to 2 it turns to a toon style: matt, with hard edges.
  /// [0, 2]
  float foam;
  /// The colour of foam and highlights. [0, 16]
  vec3 foam_color;
  /// Spiral arms of foam. [0, 8]
  int arms;
  /// The radius within which the water darkens; 0 for no eye. [0, 1]
  float eye;
  /// The colour at the bottom of the eye. [0, 16]
  vec3 eye_color;
  /// The width of the fade that ends at radius 1/2; 0 fills the image. [0, 0.5]
  float rim;
};

WhorlWhirlpoolParams whorl_default_whirlpool_params() {
  WhorlWhirlpoolParams result;
  result.center = vec2(0.5, 0.5);
  result.speed = 0.25;
  result.spin = 2.4;
  result.swirl = 0.7;
  result.swirliness = 0.42;
  result.repeat = 3;
  result.cycle = 2.0;
  result.twist = 3.6;
  result.layers = 2;
  result.layer_speed = 0.125;
  result.relief = 1.0;
  result.foam = 0.6;
  result.foam_color = vec3(0.8, 1.0, 1.0);
  result.arms = 3;
  result.eye = 0.27;
  result.eye_color = vec3(0.0, 0.003, 0.012);
  result.rim = 0.11;
  return result;
}
#endif

#ifndef whorl_detail_whirlpool_stride_DEFINED
#define whorl_detail_whirlpool_stride_DEFINED
/// How far the lookup moves for a `stride` in (radius, angle) at `radius`.
vec2 whorl_detail_whirlpool_stride(WhorlWhirlpoolParams params, float radius, vec2 stride) {
  float inward = stride.x / max(whorl_square(radius + params.swirliness), 1e-6);
  return vec2(inward, (stride.y - params.twist * inward) * (float(params.repeat) / whorl_two_pi));
}
#endif

#ifndef whorl_detail_whirlpool_spiral_DEFINED
#define whorl_detail_whirlpool_spiral_DEFINED
/// (depth, turns) at (radius, angle), in a pool that has turned by `spin`. These are the
/// coordinates of the textures.
vec2 whorl_detail_whirlpool_spiral(WhorlWhirlpoolParams params, vec2 polar, float spin) {
  // With no swirliness the depth would be infinite at the centre, and lose its fraction near it.
  float depth = 1.0 / max(polar.x + params.swirliness, 1.0 / 1024.0);
  return vec2(depth, (polar.y + params.twist * depth) * (1.0 / whorl_two_pi) + spin);
}
#endif

#ifndef whorl_detail_spiral_point_DEFINED
#define whorl_detail_spiral_point_DEFINED
/// The texture coordinates and footprint at `polar`, before the zoom.
WhorlUvPoint whorl_detail_spiral_point(WhorlWhirlpoolParams params, WhorlUvPoint polar,
    vec2 spiral) {
  return WhorlUvPoint(vec2(-spiral.x, spiral.y * float(params.repeat)),
      whorl_detail_whirlpool_stride(params, polar.uv.x, polar.dx),
      whorl_detail_whirlpool_stride(params, polar.uv.x, polar.dy));
}
#endif

#ifndef whorl_detail_whirlpool_arm_DEFINED
#define whorl_detail_whirlpool_arm_DEFINED
/// From -1 between the arms of foam to 1 on them. `wobble` frays them, and a footprint of `size`
/// fades them.
float whorl_detail_whirlpool_arm(WhorlWhirlpoolParams params, float turns, float wobble,
    float size) {
  float angle = whorl_two_pi * float(params.arms) * turns + 5.0 * wobble;
  return params.arms > 0 ? sin(angle) / (1.0 + whorl_square(2.0 * size)) : 0.0;
}
#endif

#ifndef whorl_detail_whirlpool_openness_DEFINED
#define whorl_detail_whirlpool_openness_DEFINED
/// 0 at the bottom of the eye, rising to 1 outside it.
float whorl_detail_whirlpool_openness(WhorlWhirlpoolParams params, float radius, float scatter) {
  float floor_radius = 0.92 * whorl_detail_toon_share(params.foam) * params.eye;
  float open = params.eye > 0.0 ? whorl_blurred_step(floor_radius, params.eye, radius, scatter)
      : 1.0;
  return open * sqrt(open);
}
#endif

#ifndef whorl_detail_funnel_profile_DEFINED
#define whorl_detail_funnel_profile_DEFINED
/// The funnel's (height, slope). It is a Scully vortex, bent to meet level water at radius 1/2.
vec2 whorl_detail_funnel_profile(WhorlWhirlpoolParams params, float radius) {
  float core = 0.02;
  float vortex = core / (core + radius * radius);
  float skirt = max(1.0 - 4.0 * radius * radius, 0.0);
  float drop = (0.2 * params.relief) * skirt * vortex;
  return vec2(-drop * skirt, drop * radius * (16.0 + (2.0 / core) * skirt * vortex));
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

#ifndef whorl_detail_hash_to_gradient_DEFINED
#define whorl_detail_hash_to_gradient_DEFINED
/// Exactly `hash_to_unit_3(bits) * 2 - 1`, in fewer steps.
vec3 whorl_detail_hash_to_gradient(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 512.0) - 511.5 / 512.0;
}
#endif

#ifndef whorl_detail_noise_corner_DEFINED
#define whorl_detail_noise_corner_DEFINED
/// One corner's share of gradient noise, as (slope, value). `offset` leads from the corner.
vec4 whorl_detail_noise_corner(vec3 gradient, vec3 offset, vec3 weight, vec3 weight_slope) {
  float ramp = dot(gradient, offset);
  float share = weight.x * weight.y * weight.z;
  vec3 others = vec3(weight.y * weight.z, weight.x * weight.z, weight.x * weight.y);
  return vec4(gradient * share + weight_slope * others * ramp, ramp * share);
}
#endif

#ifndef whorl_detail_noise_fade_DEFINED
#define whorl_detail_noise_fade_DEFINED
/// Perlin's quintic for each component of a position within a cell.
vec3 whorl_detail_noise_fade(vec3 t) {
  return t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
}
#endif

#ifndef whorl_detail_noise_fade_slope_DEFINED
#define whorl_detail_noise_fade_slope_DEFINED
/// The derivative of `noise_fade`.
vec3 whorl_detail_noise_fade_slope(vec3 t) {
  vec3 hump = t * (1.0 - t);
  return hump * hump * 30.0;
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

#ifndef whorl_gradient_noise_slope_DEFINED
#define whorl_gradient_noise_slope_DEFINED
/// Gradient noise with its exact slope, as (d/dx, d/dy, value). It tiles every `period` cells.
vec3 whorl_gradient_noise_slope(vec2 p, vec2 period, int seed) {
  vec2 cell = floor(p);
  vec3 t = vec3(p - cell, 0.0);
  vec3 fade = whorl_detail_noise_fade(t);
  vec3 fade_slope = whorl_detail_noise_fade_slope(t);
  vec4 hashes = whorl_detail_corner_hashes(cell, period, seed, false);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 4; ++i) {
    vec3 corner = vec3(float(i & 1), float(i >> 1), 0.0);
    vec3 side = corner * 2.0 - 1.0;
    vec2 gradient = whorl_detail_hash_to_gradient(uint(int(hashes[i]))).xy;
    sum += whorl_detail_noise_corner(vec3(gradient, 0.0), t - corner, fade * side + (1.0 - corner),
        fade_slope * side);
  }
  return vec3(sum.x, sum.y, sum.w);
}
#endif

#ifndef whorl_gradient_noise_DEFINED
#define whorl_gradient_noise_DEFINED
/// Gradient (Perlin) noise within [-1, 1]. It tiles every `period` cells.
float whorl_gradient_noise(vec2 p, vec2 period, int seed) {
  return whorl_gradient_noise_slope(p, period, seed).z;
}
#endif

#ifndef whorl_fbm_DEFINED
#define whorl_fbm_DEFINED
/// Layers of gradient noise, each twice as fine and `gain` times as strong as the last.
float whorl_fbm(vec2 p, vec2 period, int octaves, float gain, int seed) {
  float sum = 0.0;
  float scale = 1.0;
  float strength = 1.0;
  for (int i = 0; i < octaves; ++i) {
    // The shift keeps the octaves from all being zero at the same lattice points.
    sum += strength * whorl_gradient_noise(p * scale + 0.375 * float(i), period * scale, seed + i);
    scale *= 2.0;
    strength *= gain;
  }
  return sum;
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

#ifndef WhorlDaylight_DEFINED
#define WhorlDaylight_DEFINED
/// A sun, a sky and the ground below, with +y up.
struct WhorlDaylight {
  /// Toward the sun. It may have any length.
  vec3 sun;
  /// The light on a white surface that faces the sun.
  vec3 sun_color;
  /// The light from above, and from below.
  vec3 sky_color;
  vec3 ground_color;
};

WhorlDaylight whorl_default_daylight() {
  WhorlDaylight result;
  result.sun = vec3(-0.58, 0.74, -0.34);
  result.sun_color = vec3(1.05, 0.97, 0.85);
  result.sky_color = vec3(0.32, 0.42, 0.56);
  result.ground_color = vec3(0.06, 0.07, 0.08);
  return result;
}
#endif

#ifndef whorl_world_normal_DEFINED
#define whorl_world_normal_DEFINED
/// A material's `normal` in the world, on a surface whose u and v run along the unit vectors
/// `along_u` and `along_v` and whose front faces `outward`.
vec3 whorl_world_normal(vec3 normal, vec3 along_u, vec3 along_v, vec3 outward) {
  return whorl_normalize(along_u * normal.x + along_v * normal.y + outward * normal.z);
}
#endif

#ifndef whorl_detail_fresnel_DEFINED
#define whorl_detail_fresnel_DEFINED
/// The Fresnel reflectance of water or stone at this cosine (Schlick 1994).
float whorl_detail_fresnel(float cosine) {
  float slant = 1.0 - clamp(cosine, 0.0, 1.0);
  return 0.03 + 0.97 * whorl_square(slant * slant) * slant;
}
#endif

#ifndef whorl_detail_sun_glint_DEFINED
#define whorl_detail_sun_glint_DEFINED
/// The sun's highlight, relative to a white matte surface that faces it: the GGX lobe (Walter et
/// al. 2007), with Hammon's fit to Smith's shadowing (2017). All three directions are unit.
float whorl_detail_sun_glint(vec3 normal, vec3 sun, vec3 to_eye, float roughness) {
  // The lower limit accounts for the size of the sun's disc.
  float width = max(roughness * roughness, 0.02);
  vec3 halfway = whorl_normalize(sun + to_eye);
  // By the cross product, since one minus a squared cosine cancels at the peak.
  vec3 off_peak = cross(normal, halfway);
  float lobe = whorl_square(width /
      max(dot(off_peak, off_peak) + whorl_square(width * dot(normal, halfway)), 4e-4));
  float lit = clamp(dot(normal, sun), 0.0, 1.0);
  float seen = max(abs(dot(normal, to_eye)), 0.05);
  return lobe * whorl_detail_fresnel(dot(halfway, sun)) * 0.5 * lit /
      mix(2.0 * lit * seen, lit + seen, width);
}
#endif

#ifndef whorl_light_material_DEFINED
#define whorl_light_material_DEFINED
/// The linear, premultiplied colour of `material`. `normal` is its normal in the world, and
/// `to_eye` the unit direction toward the camera.
vec4 whorl_light_material(WhorlDaylight light, WhorlMaterial material, vec3 normal, vec3 to_eye) {
  vec3 sun = whorl_normalize(light.sun);
  vec3 matte = light.sun_color * clamp(dot(normal, sun), 0.0, 1.0) +
      mix(light.ground_color, light.sky_color, 0.5 + 0.5 * normal.y);

  // A rough surface scatters its mirror image, and does not brighten toward its outline.
  float facing = dot(normal, to_eye);
  float mirrored = whorl_detail_fresnel(facing) * whorl_square(1.0 - material.roughness);
  float mirrored_height = 2.0 * facing * normal.y - to_eye.y;
  vec3 sky = mix(light.ground_color, light.sky_color, whorl_smoothstep(-0.5, 0.3, mirrored_height));
  vec3 color = mix(material.albedo * matte, sky, mirrored) + light.sun_color *
      whorl_detail_sun_glint(normal, sun, to_eye, material.roughness);
  return vec4(color * material.alpha + material.emission, material.alpha);
}
#endif

#ifndef WhorlDetailMaterialView_DEFINED
#define WhorlDetailMaterialView_DEFINED
/// Which channel of a material the preview shows.
const int whorl_detail_material_view_lit = 0;
const int whorl_detail_material_view_albedo = 1;
const int whorl_detail_material_view_normal = 2;
const int whorl_detail_material_view_emission = 3;
const int whorl_detail_material_view_roughness = 4;
const int whorl_detail_material_view_height = 5;
#endif

#ifndef WhorlDetailStudio_DEFINED
#define WhorlDetailStudio_DEFINED
/// The preview's camera, sun and channel.
struct WhorlDetailStudio {
  /// As `orbit_camera` takes it.
  vec3 orbit;
  /// Toward the sun.
  vec3 sun;
  int view;
};

WhorlDetailStudio whorl_detail_default_studio() {
  WhorlDetailStudio result;
  result.orbit = vec3(0.0, 90.0, 1.6);
  result.sun = vec3(0.0, 1.0, 0.0);
  result.view = whorl_detail_material_view_lit;
  return result;
}
#endif

#ifndef whorl_detail_material_map_DEFINED
#define whorl_detail_material_map_DEFINED
/// One of a material's maps. `normal` is along (u, v, outward).
vec4 whorl_detail_material_map(int view, WhorlMaterial material, vec3 normal) {
  if (view == whorl_detail_material_view_normal) return vec4(normal * 0.5 + 0.5, 1.0);
  if (view == whorl_detail_material_view_emission) return vec4(material.emission, 1.0);
  if (view == whorl_detail_material_view_roughness) return vec4(vec3(material.roughness), 1.0);
  if (view == whorl_detail_material_view_height) return vec4(vec3(material.height + 0.5), 1.0);
  return vec4(material.albedo, 1.0) * material.alpha;
}
#endif

#ifndef whorl_detail_area_point_DEFINED
#define whorl_detail_area_point_DEFINED
/// The point at `uv` of a map of `size` pixels that shows `area`: a corner, a width and a height.
WhorlUvPoint whorl_detail_area_point(vec4 area, vec2 size, vec2 uv) {
  vec2 extent = vec2(area.z, area.w);
  vec2 pixel = extent / max(size, vec2(1.0));
  return WhorlUvPoint(area.xy + uv * extent, vec2(pixel.x, 0.0), vec2(0.0, pixel.y));
}
#endif

#ifndef WhorlWaterSample_DEFINED
#define WhorlWaterSample_DEFINED
/// The water at one point, in metres and seconds, with y up.
struct WhorlWaterSample {
  /// The y of the surface.
  float height;
  /// The surface normal, of unit length.
  vec3 normal;
  /// The velocity of something that floats there. Its y keeps that on the surface.
  vec3 velocity;
  /// From the surface down to the bed. It is 0 on dry land, where the rest means nothing.
  float depth;
};

WhorlWaterSample whorl_default_water_sample() {
  WhorlWaterSample result;
  result.height = 0.0;
  result.normal = vec3(0.0);
  result.velocity = vec3(0.0);
  result.depth = 0.0;
  return result;
}
#endif

#ifndef WhorlDetailSwellWaves_DEFINED
#define WhorlDetailSwellWaves_DEFINED
/// Three sine waves of the swell, one in each component of the vectors.
struct WhorlDetailSwellWaves {
  /// Wavelengths per metre along x and z, and per second.
  vec3 along_x;
  vec3 along_z;
  vec3 per_second;
  /// In wavelengths, at the world's origin.
  vec3 phase;
  vec3 amplitude;
};

WhorlDetailSwellWaves whorl_detail_default_swell_waves() {
  WhorlDetailSwellWaves result;
  result.along_x = vec3(0.0);
  result.along_z = vec3(0.0);
  result.per_second = vec3(0.0);
  result.phase = vec3(0.0);
  result.amplitude = vec3(0.0);
  return result;
}
#endif

#ifndef WhorlDetailWaterGrid_DEFINED
#define WhorlDetailWaterGrid_DEFINED
/// A spatial hash: square cells that list the whirlpools or ripples which overlap them. The grid
/// repeats without end, so a cell also lists things that are far away, and that add nothing.
struct WhorlDetailWaterGrid {
  /// The index of its first texel in the lists.
  float start;
  /// A power of two.
  float cells_across;
  float cells_per_metre;
};

WhorlDetailWaterGrid whorl_detail_default_water_grid() {
  WhorlDetailWaterGrid result;
  result.start = 0.0;
  result.cells_across = 1.0;
  result.cells_per_metre = 1.0;
  return result;
}
#endif

#ifndef WhorlWaterFrame_DEFINED
#define WhorlWaterFrame_DEFINED
/// The water at one moment, and where things lie in its texture.
struct WhorlWaterFrame {
  /// Where the first region of tiles begins, in x and z, and the regions along each.
  vec2 corner;
  vec2 regions;
  float texels_per_metre;
  /// What shifts of the origin have added to every height.
  float lift;
  /// The row in which the lists begin.
  float first_list_row;
  /// Where the ground's first texel lies, its texels per metre, and their number; 0 for no ground.
  vec2 ground_corner;
  vec2 ground_scale;
  vec2 ground_size;
  /// The depth from which the swell has its full height.
  float shallows;
  WhorlDetailSwellWaves long_waves;
  WhorlDetailSwellWaves short_waves;
  /// These stand still, and bend the crests of the others. Their amplitudes are in wavelengths.
  WhorlDetailSwellWaves bends;
  WhorlDetailWaterGrid whirlpools;
  WhorlDetailWaterGrid ripples;
  /// The scene's `area`, and where its patterns begin, after any shifts.
  vec4 area;
  vec2 origin;
  /// The pattern's flow, as in `FlowParams` and `FlowFrame`.
  float cycle;
  float variations;
  float cycles;
  /// Seconds by which the frame is ahead of its texture.
  float lead;
};

WhorlWaterFrame whorl_default_water_frame() {
  WhorlWaterFrame result;
  result.corner = vec2(0.0);
  result.regions = vec2(1.0);
  result.texels_per_metre = 1.0;
  result.lift = 0.0;
  result.first_list_row = 0.0;
  result.ground_corner = vec2(0.0);
  result.ground_scale = vec2(0.0);
  result.ground_size = vec2(0.0);
  result.shallows = 1.0;
  result.long_waves = whorl_detail_default_swell_waves();
  result.short_waves = whorl_detail_default_swell_waves();
  result.bends = whorl_detail_default_swell_waves();
  result.whirlpools = whorl_detail_default_water_grid();
  result.ripples = whorl_detail_default_water_grid();
  result.area = vec4(0.0, 0.0, 1.0, 1.0);
  result.origin = vec2(0.0);
  result.cycle = 3.2;
  result.variations = 16.0;
  result.cycles = 0.0;
  result.lead = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_water_tile_DEFINED
#define whorl_detail_water_tile_DEFINED
/// A tile is this many texels across, with one more for its far edge. A region is this many tiles.
const float whorl_detail_water_tile = 16.0;
#endif

#ifndef whorl_detail_ripple_spread_DEFINED
#define whorl_detail_ripple_spread_DEFINED
/// How far a ripple reaches to each side of its middle crest, as a share of that crest's radius.
const float whorl_detail_ripple_spread = 0.45;
#endif

#ifndef whorl_detail_max_ripples_DEFINED
#define whorl_detail_max_ripples_DEFINED
/// The most entries that a cell of a `WaterGrid` can have.
const int whorl_detail_max_ripples = 4096;
#endif

#ifndef WhorlDetailWaterSurface_DEFINED
#define WhorlDetailWaterSurface_DEFINED
/// The surface, with the still level and the waves kept apart.
struct WhorlDetailWaterSurface {
  /// Without swell, funnels or ripples. The depth is negative on land.
  float level;
  float depth;
  vec2 tilt;
  vec2 current;
  /// What those add to the level, as (slope along x, slope along z, change per second, height).
  vec4 waves;
};

WhorlDetailWaterSurface whorl_detail_default_water_surface() {
  WhorlDetailWaterSurface result;
  result.level = 0.0;
  result.depth = 0.0;
  result.tilt = vec2(0.0);
  result.current = vec2(0.0);
  result.waves = vec4(0.0);
  return result;
}
#endif

#ifndef whorl_detail_listed_DEFINED
#define whorl_detail_listed_DEFINED
/// The texel of the lists that has the index `number`.
vec4 whorl_detail_listed(WhorlWaterFrame frame, sampler2D texels, float number_2) {
  vec2 scale = 1.0 / vec2(textureSize(texels, 0));
  float row = floor((number_2 + 0.5) * scale.x);
  vec2 texel = vec2(number_2 - row * vec2(textureSize(texels, 0)).x, row + frame.first_list_row);
  return whorl_sample_nearest(texels, (texel + 0.5) * scale);
}
#endif

#ifndef whorl_detail_cell_number_DEFINED
#define whorl_detail_cell_number_DEFINED
/// Where the grid keeps `cell`. Each repeat of the grid is moved sideways against the last, so that
/// a long, narrow world fills it evenly.
float whorl_detail_cell_number(WhorlDetailWaterGrid grid, vec2 cell) {
  float across = max(grid.cells_across, 1.0);
  // These products are exact. Under -ffast-math a division of lanes is not.
  float per_cell = 1.0 / across;
  vec2 repeat = floor(cell * per_cell);
  vec2 moved = cell + vec2(repeat.y, repeat.x) * floor(0.382 * across);
  vec2 within = fract(moved * per_cell) * across;
  return grid.start + within.y * across + within.x;
}
#endif

#ifndef whorl_detail_cell_entries_DEFINED
#define whorl_detail_cell_entries_DEFINED
/// The number of the first entry, and how many there are, in the cell at `p`.
vec2 whorl_detail_cell_entries(WhorlWaterFrame frame, WhorlDetailWaterGrid grid, sampler2D texels,
    vec2 p) {
  return whorl_detail_listed(frame, texels,
      whorl_detail_cell_number(grid, floor(p * grid.cells_per_metre))).xy;
}
#endif

#ifndef whorl_detail_swell_angle_DEFINED
#define whorl_detail_swell_angle_DEFINED
/// How far three waves are through their lengths at `p`, with `shift` added, in radians.
vec3 whorl_detail_swell_angle(WhorlDetailSwellWaves waves, vec2 p, vec3 shift) {
  return fract(waves.along_x * p.x + waves.along_z * p.y + waves.phase + shift) * whorl_two_pi;
}
#endif

#ifndef whorl_detail_swell_travel_DEFINED
#define whorl_detail_swell_travel_DEFINED
/// What `seconds` add to their phases.
vec3 whorl_detail_swell_travel(WhorlDetailSwellWaves waves, float seconds) {
  return vec3(whorl_turn_phase(seconds, waves.per_second.x),
      whorl_turn_phase(seconds, waves.per_second.y), whorl_turn_phase(seconds, waves.per_second.z));
}
#endif

#ifndef whorl_detail_swell_at_DEFINED
#define whorl_detail_swell_at_DEFINED
/// The slope, the change per second and the height of the swell. `shares` scale the slopes of the
/// long and the short waves, which fade as a pixel grows.
vec4 whorl_detail_swell_at(WhorlWaterFrame frame, vec2 p, vec2 shares) {
  vec3 bend = whorl_detail_swell_angle(frame.bends, p, vec3(0.0));
  vec3 shift = sin(bend) * frame.bends.amplitude;
  vec3 longer = whorl_detail_swell_angle(frame.long_waves, p, shift);
  vec3 shorter = whorl_detail_swell_angle(frame.short_waves, p, -shift);
  vec3 long_rise = cos(longer) * frame.long_waves.amplitude * shares.x;
  vec3 short_rise = cos(shorter) * frame.short_waves.amplitude * shares.y;
  vec3 bent_rise = (long_rise - short_rise) * cos(bend) * (frame.bends.amplitude * whorl_two_pi);
  vec3 change = vec3(dot(long_rise, frame.long_waves.along_x) +
      dot(short_rise, frame.short_waves.along_x) + dot(bent_rise, frame.bends.along_x),
      dot(long_rise, frame.long_waves.along_z) + dot(short_rise, frame.short_waves.along_z) +
      dot(bent_rise, frame.bends.along_z), dot(long_rise, frame.long_waves.per_second) +
      dot(short_rise, frame.short_waves.per_second));
  return vec4(change * whorl_two_pi, dot(sin(longer), frame.long_waves.amplitude) +
      dot(sin(shorter), frame.short_waves.amplitude));
}
#endif

#ifndef whorl_detail_ground_at_DEFINED
#define whorl_detail_ground_at_DEFINED
/// The ground's height, before any shift. The scene must have ground.
float whorl_detail_ground_at(WhorlWaterFrame frame, sampler2D texels, vec2 p) {
  vec2 at = clamp((p - frame.ground_corner) * frame.ground_scale, vec2(0.0), frame.ground_size -
      1.0);
  return whorl_sample_texture(texels, (at + 1.5) * (1.0 / vec2(textureSize(texels, 0)))).x;
}
#endif

#ifndef whorl_detail_open_water_DEFINED
#define whorl_detail_open_water_DEFINED
/// The sea, the lakes and the rivers, with their swell. `shares` are as `swell_at` takes them.
WhorlDetailWaterSurface whorl_detail_open_water(WhorlWaterFrame frame, sampler2D texels, vec2 p,
    vec2 shares) {
  // The outermost regions are empty, and everything beyond them is clamped to them.
  vec2 place = (p - frame.corner) * frame.texels_per_metre;
  vec2 tile = floor(place / whorl_detail_water_tile);
  vec2 region = clamp(floor(tile / whorl_detail_water_tile), vec2(0.0), frame.regions - 1.0);
  vec2 within = clamp(tile - region * whorl_detail_water_tile, vec2(0.0),
      vec2(whorl_detail_water_tile - 1.0));
  float tiles = whorl_detail_listed(frame, texels, region.y * frame.regions.x + region.x).x;
  vec2 corner = whorl_detail_listed(frame, texels, tiles + within.y * whorl_detail_water_tile +
      within.x).xy;

  // A tile has two halves: (level, depth, current), and (tilt, share of the swell).
  vec2 scale = 1.0 / vec2(textureSize(texels, 0));
  // The clamp keeps rounding from blending in the neighbouring tile of the texture.
  vec2 texel = corner + 0.5 + clamp(place - tile * whorl_detail_water_tile, vec2(0.002),
      vec2(whorl_detail_water_tile - 0.002));
  vec4 first = whorl_sample_texture(texels, texel * scale);
  vec4 second = whorl_sample_texture(texels, (texel + vec2(whorl_detail_water_tile + 1.0, 0.0)) *
      scale);
  float depth = first.y;
  if (frame.ground_size.x > 0.0) {
    depth = min(depth, first.x - whorl_detail_ground_at(frame, texels, p));
  }

  float share = second.z * whorl_smoothstep(0.0, frame.shallows, depth);
  vec4 waves = vec4(0.0);
  if (!(share <= 0.0)) waves = whorl_detail_swell_at(frame, p, shares) * share;
  return WhorlDetailWaterSurface(first.x + frame.lift, depth, second.xy, vec2(first.z, first.w),
      waves);
}
#endif

#ifndef whorl_detail_vortex_pattern_DEFINED
#define whorl_detail_vortex_pattern_DEFINED
/// The pattern of the water's whirlpools. While it zooms by one repeat it turns by one of its three
/// copies, so a single phase holds all its motion.
WhorlWhirlpoolParams whorl_detail_vortex_pattern() {
  WhorlWhirlpoolParams params = whorl_default_whirlpool_params();
  params.speed = 1.0;
  params.spin = whorl_two_pi / 3.0;
  params.swirl = 0.0;
  params.swirliness = 0.3;
  params.twist = 2.6;
  return params;
}
#endif

#ifndef whorl_detail_vortex_drift_DEFINED
#define whorl_detail_vortex_drift_DEFINED
/// How far that pattern moves at `radius` as it zooms by one repeat: outward, and toward a greater
/// angle, in uv.
vec2 whorl_detail_vortex_drift(float radius) {
  WhorlWhirlpoolParams params = whorl_detail_vortex_pattern();
  return vec2(-whorl_square(radius + params.swirliness), -radius * (params.spin + params.twist));
}
#endif

#ifndef whorl_detail_vortex_weight_DEFINED
#define whorl_detail_vortex_weight_DEFINED
/// The one weight that blends a whirlpool's current and pattern in, and the swell out.
float whorl_detail_vortex_weight(float radius, float strength) {
  return whorl_smoothstep(0.5, 0.27, radius) * strength;
}
#endif

#ifndef whorl_detail_with_whirlpool_DEFINED
#define whorl_detail_with_whirlpool_DEFINED
/// A whirlpool has two texels: (x, z, 1 / diameter, strength), and (depth of its funnel, speed at
/// half its radius, 1 or -1 for its direction of spin, phase).
WhorlDetailWaterSurface whorl_detail_with_whirlpool(WhorlDetailWaterSurface water, vec2 p,
    vec4 place, vec4 shape) {
  vec2 offset = (p - place.xy) * place.z;
  float radius = length(offset);
  // In the drain itself the water stands still.
  vec2 outward = offset / max(radius, 0.02);
  vec2 drift = whorl_detail_vortex_drift(min(radius, 0.5)) *
      (shape.y / length(whorl_detail_vortex_drift(0.25)));
  vec2 current = outward * drift.x + vec2(-outward.y, outward.x) * (drift.y * shape.z);
  float weight = whorl_detail_vortex_weight(radius, place.w);

  vec2 funnel = whorl_detail_funnel_profile(whorl_default_whirlpool_params(), radius) *
      (shape.x * place.w / -whorl_detail_funnel_profile(whorl_default_whirlpool_params(), 0.0).x);
  water.current = mix(water.current, current, weight);
  water.waves = water.waves * (1.0 - weight) +
      vec4(offset * (funnel.y * place.z / max(radius, 1e-6)), 0.0, funnel.x);
  return water;
}
#endif

#ifndef whorl_detail_running_water_DEFINED
#define whorl_detail_running_water_DEFINED
/// `open_water` with its whirlpools.
WhorlDetailWaterSurface whorl_detail_running_water(WhorlWaterFrame frame, sampler2D texels, vec2 p,
    vec2 shares) {
  WhorlDetailWaterSurface water = whorl_detail_open_water(frame, texels, p, shares);
  vec2 entries = whorl_detail_cell_entries(frame, frame.whirlpools, texels, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float number_2 = entries.x + float(2 * i);
    water = whorl_detail_with_whirlpool(water, p, is_listed
        ? whorl_detail_listed(frame, texels, number_2) : vec4(0.0), is_listed
        ? whorl_detail_listed(frame, texels, number_2 + 1.0) : vec4(0.0));
  }
  return water;
}
#endif

#ifndef WhorlDetailRipples_DEFINED
#define WhorlDetailRipples_DEFINED
struct WhorlDetailRipples {
  /// What the ripples add to `WaterSurface::waves`.
  vec4 waves;
  /// Their filtered height, and their steepness: that height over the wavelength. Inside a wake
  /// they cancel, and along its arms they add up.
  vec2 crest;
};

WhorlDetailRipples whorl_detail_default_ripples() {
  WhorlDetailRipples result;
  result.waves = vec4(0.0);
  result.crest = vec2(0.0);
  return result;
}
#endif

#ifndef whorl_detail_ripple_at_DEFINED
#define whorl_detail_ripple_at_DEFINED
/// A ring's swell, cut into crests, which a footprint of `size` fades. A ripple's two texels are
/// (x, z, 1 / radius of its middle crest, height), and (velocity, growth of that radius per second,
/// change of the height per second).
WhorlDetailRipples whorl_detail_ripple_at(vec2 p, vec4 place, vec4 change, float size) {
  WhorlRingInstance ring = WhorlRingInstance(vec2(0.0), 0.0, 1.0, whorl_detail_ripple_spread);
  float crests = 11.0;
  vec2 offset = (p - place.xy) * place.z;
  float sharpness = 1.0 / (1.0 + whorl_square(0.4 * crests * size * place.z));
  vec3 swell = whorl_detail_ring_swell(ring, offset, 1.0) /
      whorl_detail_ring_swell(ring, vec2(1.0, 0.0), 1.0).z;
  float angle = crests * min(length(offset) - 1.0, 1.0);
  float height = swell.z * cos(angle);
  vec2 slope = (swell.xy * cos(angle) + whorl_normalize(offset) * (swell.z * crests * sin(angle))) *
      (-place.w * place.z * sharpness);
  return WhorlDetailRipples(vec4(slope, height * change.w -
      dot(slope, change.xy + offset * change.z), height * place.w), vec2(1.0, place.z * crests) *
      (height * place.w * sharpness));
}
#endif

#ifndef whorl_detail_ripples_at_DEFINED
#define whorl_detail_ripples_at_DEFINED
WhorlDetailRipples whorl_detail_ripples_at(WhorlWaterFrame frame, sampler2D texels, vec2 p,
    float size) {
  WhorlDetailRipples sum = WhorlDetailRipples(vec4(0.0), vec2(0.0));
  vec2 entries = whorl_detail_cell_entries(frame, frame.ripples, texels, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float number_2 = entries.x + float(2 * i);
    vec4 place = whorl_detail_listed(frame, texels, number_2);
    bool is_reached = is_listed && !whorl_detail_misses_circle((p - place.xy) * place.z, 1.0,
        whorl_detail_ripple_spread);
    if (!is_reached) continue;
    WhorlDetailRipples one = whorl_detail_ripple_at(p, place,
        whorl_detail_listed(frame, texels, number_2 + 1.0), size);
    sum.waves += is_reached ? one.waves : vec4(0.0);
    sum.crest += is_reached ? one.crest : vec2(0.0);
  }
  return sum;
}
#endif

#ifndef whorl_detail_free_motion_DEFINED
#define whorl_detail_free_motion_DEFINED
/// Fades all motion out in the last 20 cm of depth.
float whorl_detail_free_motion(float depth) {
  return whorl_smoothstep(0.0, 0.2, depth);
}
#endif

#ifndef whorl_water_sample_DEFINED
#define whorl_water_sample_DEFINED
/// The water at `p`, which is x and z. `texels` is the texture of a `Water`, with a bilinear
/// sampler.
WhorlWaterSample whorl_water_sample(WhorlWaterFrame frame, sampler2D texels, vec2 p) {
  WhorlDetailWaterSurface water = whorl_detail_running_water(frame, texels, p, vec2(1.0));
  float wet = whorl_detail_free_motion(water.depth);
  vec4 waves = (water.waves + whorl_detail_ripples_at(frame, texels, p, 0.0).waves) * wet;
  vec2 slope = water.tilt + waves.xy;
  vec2 current = water.current * wet;
  return WhorlWaterSample(water.level + waves.w, whorl_normalize(vec3(-slope.x, 1.0, -slope.y)),
      vec3(current.x, waves.z + dot(current, slope), current.y), max(water.depth + waves.w, 0.0));
}
#endif

#ifndef whorl_detail_ring_cells_DEFINED
#define whorl_detail_ring_cells_DEFINED
/// Each ring of the grid reaches this many of its cells from the eye, and has cells twice as large
/// as the ring within it.
const int whorl_detail_ring_cells = 32;
#endif

#ifndef whorl_detail_grid_place_DEFINED
#define whorl_detail_grid_place_DEFINED
/// The x and z of a vertex, which is (column, size of a cell, row), or (x, 0, z) if it is fixed.
/// A ring moves by whole cells, so its vertices keep their places in the world. Toward its rim
/// every other vertex slides onto its neighbour, so that it matches the next, coarser ring.
vec2 whorl_detail_grid_place(vec2 eye, vec3 vertex) {
  float cell = max(vertex.y, 0.001);
  vec2 in_cells = eye / cell;
  vec2 whole = floor(in_cells) + vec2(vertex.x, vertex.z);
  vec2 away = abs(whole - in_cells) / float(whorl_detail_ring_cells);
  float slide = clamp((max(away.x, away.y) - 0.7) * 4.0, 0.0, 1.0);
  return vertex.y > 0.0 ? (whole - fract(whole * 0.5) * (2.0 * slide)) * cell
      : vec2(vertex.x, vertex.z);
}
#endif

#ifndef whorl_detail_drawn_to_funnels_DEFINED
#define whorl_detail_drawn_to_funnels_DEFINED
/// Draws `p` toward the drain of any whirlpool that it lies in, which makes a mesh finer there.
vec2 whorl_detail_drawn_to_funnels(WhorlWaterFrame frame, sampler2D texels, vec2 p) {
  vec2 drawn = p;
  vec2 entries = whorl_detail_cell_entries(frame, frame.whirlpools, texels, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    vec4 place = is_listed ? whorl_detail_listed(frame, texels, entries.x + float(2 * i))
        : vec4(0.0);
    vec2 offset = drawn - place.xy;
    float near = whorl_smoothstep(0.5, 0.0, length(p - place.xy) * place.z);
    drawn -= offset * (0.65 * place.w * near);
  }
  return drawn;
}
#endif

#ifndef whorl_water_position_DEFINED
#define whorl_water_position_DEFINED
/// Where a `vertex` of `Water::mesh` lies in the world, for a camera at `eye`.
vec3 whorl_water_position(WhorlWaterFrame frame, sampler2D texels, vec3 eye, vec3 vertex) {
  vec2 p = whorl_detail_drawn_to_funnels(frame, texels,
      whorl_detail_grid_place(vec2(eye.x, eye.z), vertex));
  return vec3(p.x, whorl_water_sample(frame, texels, p).height, p.y);
}
#endif

#ifndef whorl_detail_pattern_period_DEFINED
#define whorl_detail_pattern_period_DEFINED
/// The pattern repeats after this many metres, so a shift of the origin can be wrapped to them.
const float whorl_detail_pattern_period = 16384.0;
#endif

#ifndef whorl_detail_broad_scale_DEFINED
#define whorl_detail_broad_scale_DEFINED
/// The second of the pattern's two scales is this many times as large as the first.
const float whorl_detail_broad_scale = 4.3;
#endif

#ifndef whorl_detail_about_mean_DEFINED
#define whorl_detail_about_mean_DEFINED
/// Subtracts the mean of the waves' texture: no slope, and an average density of foam.
vec4 whorl_detail_about_mean(vec4 texel) {
  return texel - vec4(0.5, 0.5, 0.45, 0.0);
}
#endif

#ifndef WhorlDetailWaterPattern_DEFINED
#define WhorlDetailWaterPattern_DEFINED
struct WhorlDetailWaterPattern {
  /// Of the fine waves, along x and z.
  vec2 slope;
  /// Foam forms where this is highest. Its mean is about 0.
  float lace;
  /// The same at the large scale alone, for patches of colour.
  float patches;
  /// The foam in a whirlpool's arms, and the darkness of its eye, from 0 to 1.
  float arms;
  float eye;
};

WhorlDetailWaterPattern whorl_detail_default_water_pattern() {
  WhorlDetailWaterPattern result;
  result.slope = vec2(0.0);
  result.lace = 0.0;
  result.patches = 0.0;
  result.arms = 0.0;
  result.eye = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_flattened_DEFINED
#define whorl_detail_flattened_DEFINED
/// `pattern`, or none where `is_flat`.
WhorlDetailWaterPattern whorl_detail_flattened(WhorlDetailWaterPattern pattern, bool is_flat) {
  float kept = is_flat ? 0.0 : 1.0;
  return WhorlDetailWaterPattern(pattern.slope * kept, pattern.lace * kept, pattern.patches * kept,
      pattern.arms * kept, pattern.eye * kept);
}
#endif

#ifndef whorl_detail_untiled_DEFINED
#define whorl_detail_untiled_DEFINED
/// Distorts texture coordinates so that no two repeats look alike. It comes after the flow, and so
/// moves with it.
vec2 whorl_detail_untiled(vec2 uv) {
  vec4 bends = sin(fract(vec4(uv.y * 19.0 + uv.x * 5.0, uv.x * 17.0 - uv.y * 7.0, uv.y * 6.0 -
      uv.x * 7.0, uv.x * 3.0 + uv.y * 8.0) / 64.0) * whorl_two_pi);
  return uv + bends.xy * 0.13 + vec2(bends.z, bends.w) * 0.27;
}
#endif

#ifndef whorl_detail_flowing_tiles_DEFINED
#define whorl_detail_flowing_tiles_DEFINED
/// `image`, in repeats of about `tile` metres, flowing as `flow` says.
vec4 whorl_detail_flowing_tiles(WhorlFlowParams flow, sampler2D image, float tile,
    WhorlUvPoint point_, vec2 velocity, float cycles, int filtering) {
  // With a multiple of 64 repeats, the distortion of `untiled` has no seam either.
  flow.tiling = max(whorl_round(whorl_detail_pattern_period / (64.0 * tile)), 1.0) *
      (64.0 / whorl_detail_pattern_period);
  WhorlFlowLayers layers = WhorlFlowLayers(whorl_detail_untiled(whorl_detail_flow_layer_uv(flow,
      point_.uv, velocity, cycles)), whorl_detail_untiled(whorl_detail_flow_layer_uv(flow,
      point_.uv, velocity, cycles + 0.5) + flow.layer_offset), whorl_flow_phases(cycles).z);
  return whorl_detail_about_mean(whorl_detail_blend_layers(flow, image, layers, point_.dx *
      flow.tiling, point_.dy * flow.tiling, filtering));
}
#endif

#ifndef whorl_detail_flowing_pattern_DEFINED
#define whorl_detail_flowing_pattern_DEFINED
/// The pattern of open water, at two scales. `point` is in metres.
WhorlDetailWaterPattern whorl_detail_flowing_pattern(WhorlWaterFrame frame, sampler2D image,
    float tile, WhorlUvPoint point_, vec2 current, int filtering) {
  WhorlUvPoint here = whorl_detail_shifted(point_, -frame.origin);
  // Steeper noise would hide the pulse better, but it would also change the pattern's speed.
  float cycles = frame.cycles + 0.5 *
      whorl_value_noise(here.uv / 128.0, vec2(whorl_detail_pattern_period / 128.0), 7);
  WhorlFlowParams flow = whorl_default_flow_params();
  flow.speed = frame.cycle;
  flow.variations = int(frame.variations);
  // The large scale has x and z exchanged, so that the two have no grain in common.
  WhorlUvPoint crossed = WhorlUvPoint(vec2(here.uv.y, here.uv.x), vec2(here.dx.y, here.dx.x),
      vec2(here.dy.y, here.dy.x));
  vec4 broad = whorl_detail_flowing_tiles(flow, image, whorl_detail_broad_scale * tile, crossed,
      vec2(current.y, current.x), cycles, filtering);
  flow.speed = 0.5 * frame.cycle;
  flow.variations = 2 * flow.variations;
  vec4 fine = whorl_detail_flowing_tiles(flow, image, tile, here, current, 2.0 * cycles + 0.25,
      filtering);
  return WhorlDetailWaterPattern(fine.xy * -1.2 - vec2(broad.y, broad.x), 0.8 * fine.z + 0.6 *
      broad.z, broad.z, 0.0, 0.0);
}
#endif

#ifndef WhorlDetailVortex_DEFINED
#define WhorlDetailVortex_DEFINED
/// The whirlpool with the greatest weight at a point, as its two texels.
struct WhorlDetailVortex {
  vec4 place;
  vec4 shape;
  /// Its weight less that of the others, which is 0 where one takes over from another.
  float weight;
};

WhorlDetailVortex whorl_detail_default_vortex() {
  WhorlDetailVortex result;
  result.place = vec4(0.0);
  result.shape = vec4(0.0);
  result.weight = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_strongest_vortex_DEFINED
#define whorl_detail_strongest_vortex_DEFINED
WhorlDetailVortex whorl_detail_strongest_vortex(WhorlWaterFrame frame, sampler2D texels, vec2 p) {
  WhorlDetailVortex best = WhorlDetailVortex(vec4(0.0), vec4(0.0), 0.0);
  vec2 entries = whorl_detail_cell_entries(frame, frame.whirlpools, texels, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float number_2 = entries.x + float(2 * i);
    vec4 place = is_listed ? whorl_detail_listed(frame, texels, number_2) : vec4(0.0);
    float weight = whorl_detail_vortex_weight(length(p - place.xy) * place.z, place.w);
    float margin = weight - best.weight * (1.0 - weight);
    best.place = margin > 0.0 ? place : best.place;
    best.shape = margin > 0.0 ? whorl_detail_listed(frame, texels, number_2 + 1.0) : best.shape;
    best.weight = abs(margin);
  }
  return best;
}
#endif

#ifndef whorl_detail_unwound_DEFINED
#define whorl_detail_unwound_DEFINED
/// A finer lookup in a whirlpool's pattern, without most of the twist that draws it into streaks.
/// Its factors are whole, so it still has no seam around the drain and at the end of a zoom.
vec2 whorl_detail_unwound(vec2 uv) {
  return vec2(3.0 * uv.x, 3.0 * uv.x + 4.0 * uv.y);
}
#endif

#ifndef whorl_detail_with_vortex_DEFINED
#define whorl_detail_with_vortex_DEFINED
/// Blends in the whirlpool's own pattern, which winds into the drain without restarting.
WhorlDetailWaterPattern whorl_detail_with_vortex(WhorlDetailWaterPattern open,
    WhorlWaterFrame frame, sampler2D image, WhorlDetailVortex vortex, WhorlUvPoint point_,
    int filtering) {
  WhorlWhirlpoolParams params = whorl_detail_vortex_pattern();
  vec2 to_uv = vec2(vortex.place.z, vortex.place.z * vortex.shape.z);
  vec2 offset = (point_.uv - vortex.place.xy) * to_uv;
  WhorlUvPoint polar = whorl_polar_point(WhorlUvPoint(offset, point_.dx * to_uv, point_.dy * to_uv),
      vec2(0.0));
  float zoom = fract(vortex.shape.w + vortex.shape.y * vortex.place.z *
      (frame.lead / length(whorl_detail_vortex_drift(0.25))));
  vec2 spiral = whorl_detail_whirlpool_spiral(params, polar.uv, zoom / float(params.repeat));
  WhorlUvPoint place = whorl_detail_shifted(whorl_detail_spiral_point(params, polar, spiral),
      vec2(zoom, 0.0));
  vec4 broad = whorl_detail_about_mean(whorl_detail_sample_filtered(image, place, filtering));
  vec4 fine = whorl_detail_about_mean(whorl_detail_sample_filtered(image,
      WhorlUvPoint(whorl_detail_unwound(place.uv), whorl_detail_unwound(place.dx),
      whorl_detail_unwound(place.dy)), filtering));

  // Where the weight is partial, the flowing pattern has the water's velocity and this one has not.
  float own = whorl_smoothstep(0.7, 1.0, vortex.weight);
  vec2 wave = broad.xy + fine.xy;
  vec2 outward = whorl_normalize(offset);
  vec2 slope = (outward * wave.x + vec2(-outward.y, outward.x) * wave.y) *
      vec2(1.0, vortex.shape.z);
  // As a difference, the lace is free of the drift that a GPU's small 8-bit mipmaps have.
  vec4 mixed = whorl_mix_keeping_contrast(vec4(open.slope, open.lace, open.patches),
      vec4(slope, 0.7 * (fine.z - broad.z), -broad.z), own, vec4(0.0), 1.0);
  float arm = whorl_detail_whirlpool_arm(params, spiral.y, 0.7 * broad.z,
      whorl_detail_footprint_size(place));
  float eye = 1.0 - whorl_detail_whirlpool_openness(params, 1.7 * polar.uv.x,
      length(vec2(polar.dx.x, polar.dy.x)));
  return WhorlDetailWaterPattern(mixed.xy, mixed.z, mixed.w, vortex.weight *
      whorl_square(0.62 + 0.38 * arm) * clamp(0.5 * vortex.shape.y, 0.0, 1.0), eye * vortex.weight *
      clamp(10.0 * vortex.shape.x * vortex.place.z, 0.0, 1.0));
}
#endif

#ifndef whorl_detail_water_pattern_DEFINED
#define whorl_detail_water_pattern_DEFINED
/// The pattern at `point`, where the water runs at `current`.
WhorlDetailWaterPattern whorl_detail_water_pattern(WhorlWaterFrame frame, sampler2D texels,
    sampler2D image, float tile, WhorlUvPoint point_, vec2 current, int filtering) {
  WhorlDetailWaterPattern open = whorl_detail_flowing_pattern(frame, image, tile, point_, current,
      filtering);
  WhorlDetailVortex vortex = whorl_detail_strongest_vortex(frame, texels, point_.uv);
  if (vortex.weight <= 0.0) return open;
  return whorl_detail_with_vortex(open, frame, image, vortex, point_, filtering);
}
#endif

#ifndef WhorlWaterParams_DEFINED
#define WhorlWaterParams_DEFINED
/// The parameters of a `Water`. They set its appearance; its shape and motion belong to the scene.
/// The defaults are the `lake` preset.
struct WhorlWaterParams {
  /// The colour of deep water. [0, 1]
  vec3 color;
  /// How quickly red, green and blue fade in it, per metre. [0, 64]
  vec3 absorption;
  /// How much lighter and darker patches drift in that colour. [0, 4]
  float mottle;
  /// Metres after which the fine waves repeat. The coarse ones are about four times as large.
  /// [0.25, 32]
  float tile;
  /// The steepness of those waves. [0, 4]
  float chop;
  /// The perceptual roughness: 0 is a mirror. [0, 1]
  float roughness;
  /// How far the waves displace what lies below. [0, 4]
  float refraction;
  /// The strength of the caustics on a shallow bed. [0, 4]
  float caustics;
  /// The depth over which the water fades in at its edges, in metres. [0, 2]
  float edge;
  /// The colour of foam. Above 1 it glows, like the cracks in a crust of lava. [0, 16]
  vec3 foam_color;
  /// How much foam there is in rapids, whirlpools and wakes. [0, 2]
  float foam;
  /// How much foam there is on calm water. [0, 1]
  float calm_foam;
  /// Foam gathers where the bed or anything else is nearer below the surface than this, in metres.
  /// [0, 8]
  float contact_foam;
  /// At 1 the colours are flat bands, and the foam has hard edges. [0, 1]
  float toon;
};

WhorlWaterParams whorl_default_water_params() {
  WhorlWaterParams result;
  result.color = vec3(0.006, 0.052, 0.066);
  result.absorption = vec3(1.0, 0.3, 0.29);
  result.mottle = 0.8;
  result.tile = 4.5;
  result.chop = 0.4;
  result.roughness = 0.12;
  result.refraction = 1.0;
  result.caustics = 1.0;
  result.edge = 0.06;
  result.foam_color = vec3(0.86, 0.9, 0.9);
  result.foam = 1.0;
  result.calm_foam = 0.0;
  result.contact_foam = 0.5;
  result.toon = 0.0;
  return result;
}
#endif

#ifndef WhorlWaterPixel_DEFINED
#define WhorlWaterPixel_DEFINED
/// A pixel of water, before it is combined with the scene behind it.
struct WhorlWaterPixel {
  /// As in `WaterSample`, with the fine waves in the normal. The depth is negative on land.
  float height;
  vec3 normal;
  float depth;
  /// The pattern that foam and caustics follow, and the water's brightness against its `color`.
  float lace;
  float shade;
  /// How much foam its currents make, and how steeply ripples rise here.
  float churn;
  float crest;
  /// The side of the pixel in metres, and the standard deviation of the slopes within it.
  float size;
  float scatter;
};

WhorlWaterPixel whorl_default_water_pixel() {
  WhorlWaterPixel result;
  result.height = 0.0;
  result.normal = vec3(0.0);
  result.depth = 0.0;
  result.lace = 0.0;
  result.shade = 0.0;
  result.churn = 0.0;
  result.crest = 0.0;
  result.size = 0.0;
  result.scatter = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_depth_scatter_DEFINED
#define whorl_detail_depth_scatter_DEFINED
/// How much the depth varies within a pixel of this `size`, on a shore that slopes by about a third
/// and does not go on for ever.
float whorl_detail_depth_scatter(float size) {
  return 0.13 * size / (1.0 + 0.2 * size);
}
#endif

#ifndef whorl_detail_water_alpha_DEFINED
#define whorl_detail_water_alpha_DEFINED
/// The water's opacity in a pixel of this `size`, where the nearest thing is `gap` below it.
float whorl_detail_water_alpha(WhorlWaterParams params, float gap, float size) {
  return whorl_blurred_step(0.0, max(params.edge, 0.001), gap, whorl_detail_depth_scatter(size));
}
#endif

#ifndef whorl_detail_filtered_water_DEFINED
#define whorl_detail_filtered_water_DEFINED
/// With `skips_land` the fine waves and the foam's pattern are left out where no water shows.
WhorlWaterPixel whorl_detail_filtered_water(WhorlWaterParams params, WhorlWaterFrame frame,
    sampler2D texels, sampler2D waves, WhorlUvPoint point_, int filtering, bool skips_land) {
  float size = whorl_detail_footprint_size(point_);
  vec2 waves_per_metre = vec2(length(vec2(frame.long_waves.along_x.z, frame.long_waves.along_z.z)),
      length(vec2(frame.short_waves.along_x.z, frame.short_waves.along_z.z)));
  vec2 per_pixel = waves_per_metre * size;
  vec2 shares = 1.0 / (1.0 + 3.0 * per_pixel * per_pixel);
  WhorlDetailWaterSurface water = whorl_detail_running_water(frame, texels, point_.uv, shares);
  WhorlDetailRipples ripples = whorl_detail_ripples_at(frame, texels, point_.uv, size);
  float wet = whorl_detail_free_motion(water.depth);
  vec4 motion = (water.waves + ripples.waves) * wet;
  vec2 current = water.current * wet;
  float rapids = clamp(0.1 * min(length(current), 5.0) - 2.0 * dot(current, water.tilt), 0.0, 1.0);

  // Flat colours want round shapes, which a wider footprint leaves of the pattern.
  float tile = max(params.tile, 0.25);
  vec2 blur = vec2(0.014 * tile * params.toon, 0.0);
  WhorlUvPoint wide = WhorlUvPoint(point_.uv, size < blur.x ? blur : point_.dx, size < blur.x
      ? vec2(0.0, blur.x) : point_.dy);
  bool is_skipped = skips_land && whorl_detail_water_alpha(params, water.depth + motion.w, size) <=
      0.0;
  WhorlDetailWaterPattern pattern = WhorlDetailWaterPattern(vec2(0.0), 0.0, 0.0, 0.0, 0.0);
  if (!is_skipped) {
    pattern = whorl_detail_flattened(whorl_detail_water_pattern(frame, texels, waves, tile, wide,
        current, filtering), is_skipped);
  }
  float steepness = params.chop * (1.0 + 0.8 * rapids);
  vec2 slope = (water.tilt + motion.xy) * (1.0 - 0.6 * params.toon) + pattern.slope * steepness;
  float stir = max(0.8 * rapids * (1.0 - pattern.arms), 0.9 * pattern.arms * (1.0 - pattern.eye));
  float rise = max(ripples.crest.x, 0.0);
  float breaking = 0.85 * rise / (0.02 + rise);
  return WhorlWaterPixel(water.level + motion.w, whorl_normalize(vec3(-slope.x, 1.0, -slope.y)),
      water.depth + motion.w, pattern.lace,
      max(1.0 + params.mottle * (pattern.patches + 0.6 * pattern.lace), 0.0) *
      (1.0 - 0.9 * pattern.eye), mix(params.calm_foam, 1.0, params.foam * mix(stir, 1.0, breaking)),
      params.foam * ripples.crest.y * wet, size, 0.36 * steepness *
      whorl_detail_lost_contrast(size, 0.03 * tile) + 0.06 * (1.0 - shares.y));
}
#endif

#ifndef whorl_water_pixel_DEFINED
#define whorl_water_pixel_DEFINED
/// The water at `point`, whose uv is x and z in metres. `texels` is the texture of the `Water`, and
/// `waves` is a tiling normal map with a foam pattern in blue.
WhorlWaterPixel whorl_water_pixel(WhorlWaterParams params, WhorlWaterFrame frame, sampler2D texels,
    sampler2D waves, WhorlUvPoint point_) {
  return whorl_detail_filtered_water(params, frame, texels, waves, point_,
      whorl_detail_filtering_footprint, false);
}
#endif

#ifndef whorl_water_refraction_DEFINED
#define whorl_water_refraction_DEFINED
/// The world-space offset, from the pixel's position, at which to sample the refracted scene.
/// `thickness` is that of the water along the unbent ray.
vec3 whorl_water_refraction(WhorlWaterParams params, WhorlWaterPixel pixel, float thickness) {
  return vec3(pixel.normal.x, 0.0, pixel.normal.z) *
      (-0.6 * params.refraction * clamp(thickness, 0.0, 1.5));
}
#endif

#ifndef WhorlDetailWaterBody_DEFINED
#define WhorlDetailWaterBody_DEFINED
/// The water's own light, and the share of the light behind that comes through it.
struct WhorlDetailWaterBody {
  WhorlMaterial material;
  vec3 through;
};

WhorlDetailWaterBody whorl_detail_default_water_body() {
  WhorlDetailWaterBody result;
  result.material = whorl_default_material();
  result.through = vec3(0.0);
  return result;
}
#endif

#ifndef whorl_detail_banded_DEFINED
#define whorl_detail_banded_DEFINED
/// `x` in steps of 1, with edges as soft as `scatter`.
float whorl_detail_banded(float x, float scatter) {
  return floor(x) + whorl_blurred_step(0.48, 0.52, fract(x), min(scatter, 0.22));
}
#endif

#ifndef whorl_detail_foam_glow_DEFINED
#define whorl_detail_foam_glow_DEFINED
/// The share of the foam's colour that is given off as light.
float whorl_detail_foam_glow(WhorlWaterParams params) {
  return whorl_detail_glowing_share(max(params.foam_color.x,
      max(params.foam_color.y, params.foam_color.z)));
}
#endif

#ifndef whorl_detail_water_body_DEFINED
#define whorl_detail_water_body_DEFINED
/// `gap` is the distance to the nearest thing below, and `thickness` that along the ray.
WhorlDetailWaterBody whorl_detail_water_body(WhorlWaterParams params, WhorlWaterPixel pixel,
    float gap, float thickness) {
  float gap_scatter = whorl_detail_depth_scatter(pixel.size);
  float reach = max(params.contact_foam, 0.001);
  // A line of foam that a pixel widens also grows fainter.
  float contact = clamp(20.0 * params.contact_foam, 0.0, 1.0) * reach /
      (reach + 1.5 * gap_scatter) * (1.0 - whorl_blurred_step(-reach, reach, gap, gap_scatter));
  float churn = min(pixel.churn + 2.2 * contact, 1.1);
  float lace_scatter = mix(0.16, 0.135, params.toon) *
      whorl_detail_lost_contrast(pixel.size, 0.025 * params.tile);
  float density = pixel.lace + 0.95 * churn - 0.68;
  float softness = mix(0.26, 0.005, params.toon);
  float lace = whorl_blurred_step(-softness, softness, density, lace_scatter) *
      clamp(6.0 * churn, 0.0, 1.0);
  float ring = mix(0.16 * whorl_square(pixel.crest) / (0.04 + whorl_square(pixel.crest)),
      whorl_blurred_step(0.04, 0.05, pixel.crest, min(0.15 * pixel.size, 0.015)), params.toon);
  float froth = mix(lace, 1.0, ring);

  float smooth_way = max(thickness, 0.0);
  float band = whorl_detail_banded(1.3 * sqrt(smooth_way) - 0.7 + 0.5 * pixel.lace, gap_scatter +
      0.4 * lace_scatter);
  float way = mix(smooth_way, whorl_square((band + 0.7) / 1.3), params.toon);
  float shade = mix(pixel.shade, whorl_detail_banded(3.0 * pixel.shade, 1.5 * lace_scatter) / 3.0,
      params.toon);
  // Bubbles cloud the water around foam.
  float cloud = 0.1 * whorl_square(churn) * (1.0 - params.toon) * (1.0 - froth);
  vec3 through = exp(min(-params.absorption * way, 88.0296919)) * (1.0 - froth - cloud);
  vec3 own = params.color * shade * (1.0 - froth - through);

  // What glows is red where it is thin, and yellow where it is thick.
  float glow = whorl_detail_foam_glow(params);
  float heat = whorl_blurred_step(-0.3, 0.5, density, lace_scatter) + ring;
  vec3 bubbles = vec3(0.45, 0.9, 0.95) * cloud + froth;
  vec3 embers = vec3(0.6 + 0.4 * heat, heat * heat, heat * heat) * (froth * froth + 0.1 * cloud);
  float alpha = whorl_detail_water_alpha(params, gap, pixel.size);
  return WhorlDetailWaterBody(WhorlMaterial(clamp(own + params.foam_color * bubbles *
      (1.0 - glow), 0.0, 1.0), alpha, vec3(pixel.normal.x, pixel.normal.z, pixel.normal.y),
      params.foam_color * embers * (glow * alpha),
      mix(whorl_detail_roughened(params.roughness, pixel.scatter), 1.0, froth), pixel.height),
      through);
}
#endif

#ifndef whorl_water_over_DEFINED
#define whorl_water_over_DEFINED
/// The water over a scene that is already lit. `straight` is the scene at this pixel, and `bent`
/// the scene at the offset from `water_refraction`. Each is (r, g, b, thickness of the water in
/// front of it). A negative thickness in `bent` means that the object is not under water, and
/// `straight` is used instead. The result is opaque but at its edges, and has the scene's light in
/// its emission.
WhorlMaterial whorl_water_over(WhorlWaterParams params, WhorlWaterPixel pixel, vec4 straight,
    vec4 bent) {
  vec4 behind = mix(straight, bent, whorl_smoothstep(0.0, 0.05, bent.w));
  WhorlDetailWaterBody body = whorl_detail_water_body(params, pixel, min(pixel.depth, straight.w),
      behind.w);
  float caustics = params.caustics * pixel.lace * whorl_smoothstep(0.0, 0.6, behind.w);
  WhorlMaterial material = body.material;
  material.emission += behind.xyz * body.through * (max(1.0 + caustics, 0.0) * material.alpha);
  return material;
}
#endif

#ifndef whorl_detail_land_height_DEFINED
#define whorl_detail_land_height_DEFINED
/// The land's height. A scene without ground has banks up to a metre above its water.
float whorl_detail_land_height(WhorlWaterFrame frame, sampler2D texels, vec2 p) {
  if (frame.ground_size.x > 0.0) return whorl_detail_ground_at(frame, texels, p) + frame.lift;
  WhorlDetailWaterSurface water = whorl_detail_open_water(frame, texels, p, vec2(0.0));
  return water.level - water.depth;
}
#endif

#ifndef whorl_detail_shore_focus_DEFINED
#define whorl_detail_shore_focus_DEFINED
/// The middle of the area, on the water or the land.
vec3 whorl_detail_shore_focus(WhorlWaterFrame frame, sampler2D texels) {
  vec2 p = frame.area.xy + vec2(frame.area.z, frame.area.w) * 0.5;
  float level = whorl_detail_open_water(frame, texels, p, vec2(0.0)).level;
  return vec3(p.x, max(level, whorl_detail_land_height(frame, texels, p)), p.y);
}
#endif

#ifndef whorl_detail_shore_unit_DEFINED
#define whorl_detail_shore_unit_DEFINED
/// The camera has the focus at its origin, and the area's longer side as its unit.
float whorl_detail_shore_unit(WhorlWaterFrame frame) {
  return max(max(frame.area.z, frame.area.w), 0.1);
}
#endif

#ifndef whorl_detail_shore_sky_DEFINED
#define whorl_detail_shore_sky_DEFINED
vec3 whorl_detail_shore_sky(vec3 sun, vec3 direction) {
  float low = whorl_square(whorl_square(1.0 - clamp(direction.y, 0.0, 1.0)));
  float near_sun = whorl_square(whorl_square(clamp(dot(direction,
      whorl_normalize(sun)), 0.0, 1.0)));
  return mix(vec3(0.1, 0.25, 0.6), vec3(0.6, 0.72, 0.84), low * (0.4 + 0.6 * low)) +
      vec3(0.3, 0.22, 0.1) * (near_sun * near_sun);
}
#endif

#ifndef whorl_detail_shore_land_DEFINED
#define whorl_detail_shore_land_DEFINED
/// The lit land at `point`, `depth` under water: sand, turf and rock, or basalt beside lava.
vec3 whorl_detail_shore_land(WhorlWaterParams params, WhorlWaterFrame frame, sampler2D texels,
    sampler2D waves, vec3 sun, WhorlUvPoint point_, float depth, int filtering) {
  float size = whorl_detail_footprint_size(point_);
  float reach = 0.6 + size;
  vec2 along_x = vec2(reach, 0.0);
  vec2 along_z = vec2(0.0, reach);
  vec2 slope = vec2(0.0);
  if (frame.ground_size.x > 0.0) {
    slope = vec2(whorl_detail_ground_at(frame, texels, point_.uv + along_x) -
        whorl_detail_ground_at(frame, texels, point_.uv - along_x),
        whorl_detail_ground_at(frame, texels, point_.uv + along_z) -
        whorl_detail_ground_at(frame, texels, point_.uv - along_z)) / (2.0 * reach);
  }
  vec2 p = point_.uv - frame.origin;
  vec4 grain = (whorl_detail_sample_filtered(waves,
      WhorlUvPoint(p * 0.5, point_.dx * 0.5, point_.dy * 0.5), filtering) - 0.5) *
      (1.0 - params.toon);
  float drifts = whorl_fbm(p * 0.125, vec2(2048.0), 3, 0.6, 3) / (1.0 + whorl_square(0.6 * size));

  float steep = length(slope);
  float rock = whorl_smoothstep(0.65, 1.0, steep + 0.5 * drifts);
  float turf = whorl_blurred_step(0.8, 1.1, 0.5 * drifts + 0.3 * grain.z - depth *
      (1.0 + 3.0 * steep), whorl_detail_depth_scatter(size));
  vec3 color = mix(vec3(0.52, 0.45, 0.31) * (1.0 + 0.25 * drifts),
      mix(vec3(0.05, 0.12, 0.025), vec3(0.15, 0.2, 0.045), clamp(0.5 + drifts, 0.0, 1.0)), turf);
  color = mix(color, vec3(0.17, 0.16, 0.145) * (1.0 + 0.6 * drifts), rock);
  float glow = whorl_detail_foam_glow(params);
  float damp = whorl_blurred_step(-0.3, 0.0, depth, whorl_detail_depth_scatter(size));
  color = mix(color * (1.0 - 0.22 * damp), vec3(0.026, 0.021, 0.022) * (1.0 + drifts), glow);

  WhorlDaylight light = whorl_default_daylight();
  light.sun = sun;
  WhorlMaterial material = whorl_default_material();
  material.albedo = color * (1.0 + 0.25 * grain.z);
  material.emission = params.foam_color *
      (0.025 * glow * whorl_square(clamp(1.0 + depth, 0.0, 1.0)));
  slope += grain.xy * (0.2 + rock + turf);
  vec3 normal = whorl_normalize(vec3(-slope.x, 1.0, -slope.y));
  return whorl_light_material(light, material, normal, normal).xyz;
}
#endif

#ifndef whorl_detail_lit_shore_DEFINED
#define whorl_detail_lit_shore_DEFINED
/// The water over its land, lit. The ground's heights take the place of a game's depth buffer.
vec3 whorl_detail_lit_shore(WhorlWaterParams params, WhorlWaterFrame frame, sampler2D texels,
    sampler2D waves, vec3 sun, WhorlWaterPixel pixel, WhorlUvPoint point_, vec3 to_eye,
    int filtering) {
  // A ray steepens as it enters water.
  vec2 aside = vec2(to_eye.x, to_eye.z) * -0.75;
  float thickness = pixel.depth / sqrt(max(1.0 - dot(aside, aside), 0.4));
  vec3 bend = whorl_water_refraction(params, pixel, thickness);
  vec2 to_bed = aside * clamp(thickness, 0.0, 3.0) + vec2(bend.x, bend.z);
  vec3 land = whorl_detail_shore_land(params, frame, texels, waves, sun,
      whorl_detail_shifted(point_, to_bed), pixel.depth, filtering);
  if (whorl_detail_water_alpha(params, pixel.depth, pixel.size) <= 0.0) return land;
  vec4 behind = vec4(land, thickness);
  WhorlMaterial material = whorl_water_over(params, pixel, behind, behind);

  WhorlDaylight light = whorl_default_daylight();
  light.sun = sun;
  vec3 matte = light.sun_color * clamp(dot(pixel.normal, whorl_normalize(sun)), 0.0, 1.0) +
      light.sky_color;
  float facing = dot(pixel.normal, to_eye);
  vec3 mirrored = pixel.normal * (2.0 * facing) - to_eye;
  // Waves hide the parts of each other that mirror most.
  float mirror = whorl_detail_fresnel(facing - whorl_square(pixel.scatter)) *
      (1.0 - whorl_square(whorl_square(material.roughness))) *
      (0.7 - 0.6 * max(params.toon, whorl_detail_foam_glow(params)));
  // Waves too small to see mirror higher sky.
  vec3 sky = whorl_detail_shore_sky(sun,
      vec3(mirrored.x, length(vec2(mirrored.y, 1.3 * pixel.scatter)), mirrored.z));
  // The highlight is rolled off here, since the picture may get no tone mapping.
  float glint = whorl_detail_sun_glint(pixel.normal, whorl_normalize(sun), to_eye,
      material.roughness);
  vec3 shine = sky * mirror + light.sun_color * (glint / (1.0 + 0.3 * glint));
  return (material.albedo * matte * material.alpha + material.emission) * (1.0 - mirror) + shine *
      material.alpha + land * (1.0 - material.alpha);
}
#endif

#ifndef whorl_water_frame_DEFINED
#define whorl_water_frame_DEFINED
/// The frame `seconds` after `start`, for a shader whose `Water` is not being advanced. The swell,
/// the currents and the whirlpools run on, and ripples stand still. A game uses `Water::frame`
/// instead.
WhorlWaterFrame whorl_water_frame(WhorlWaterFrame start, float seconds) {
  WhorlWaterFrame frame = start;
  frame.long_waves.phase += whorl_detail_swell_travel(start.long_waves, seconds);
  frame.short_waves.phase += whorl_detail_swell_travel(start.short_waves, seconds);
  frame.cycles += whorl_cycle_count(seconds, start.cycle, max(int(start.variations), 1));
  frame.lead += seconds;
  return frame;
}
#endif

#ifndef whorl_detail_blended_water_DEFINED
#define whorl_detail_blended_water_DEFINED
/// The water with nothing behind it: clear where it is shallow.
WhorlMaterial whorl_detail_blended_water(WhorlWaterParams params, WhorlWaterPixel pixel) {
  WhorlDetailWaterBody body = whorl_detail_water_body(params, pixel, pixel.depth, pixel.depth);
  float cover = 1.0 - dot(body.through, vec3(0.3, 0.4, 0.3));
  WhorlMaterial material = body.material;
  material.albedo = clamp(material.albedo / max(cover, 0.001), 0.0, 1.0);
  material.alpha *= cover;
  return material;
}
#endif

#ifndef whorl_water_material_DEFINED
#define whorl_water_material_DEFINED
/// The water as a material, for a renderer that has no depth or colour of the scene behind it, and
/// so cannot call `water_over`. The point's uv is x and z in metres, and the height is in metres
/// too. It takes the frame and the texels of a `Water`.
/// `waves` is a normal map with a foam pattern in blue. It tiles, and flows. [chop]
WhorlMaterial whorl_water_material(WhorlWaterParams params, WhorlWaterFrame frame, sampler2D texels,
    sampler2D waves, WhorlUvPoint point_) {
  return whorl_detail_blended_water(params,
      whorl_water_pixel(params, frame, texels, waves, point_));
}
#endif

#ifndef whorl_water_DEFINED
#define whorl_water_DEFINED
/// The scene's area from above, with land and light of its own.
vec4 whorl_water(WhorlWaterParams params, WhorlWaterFrame frame, sampler2D texels, sampler2D waves,
    WhorlCanvas canvas, vec2 uv) {
  WhorlUvPoint point_ = whorl_detail_area_point(frame.area, canvas.extent / max(canvas.pixel, 1e-6),
      uv);
  int filtering = whorl_detail_filtering_level;
  WhorlWaterPixel pixel = whorl_detail_filtered_water(params, frame, texels, waves, point_,
      filtering, true);
  // Seen from a slant, the waves show in what they mirror.
  vec3 to_eye = vec3(0.0, 0.5, 0.866);
  return vec4(whorl_detail_lit_shore(params, frame, texels, waves, whorl_default_daylight().sun,
      pixel, point_, to_eye, filtering), 1.0);
}
#endif

#ifndef whorl_detail_shore_pixel_DEFINED
#define whorl_detail_shore_pixel_DEFINED
/// A pixel of the preview scene. `place` is the data from `shore_vertex`.
vec4 whorl_detail_shore_pixel(WhorlWaterParams params, WhorlWaterFrame frame, sampler2D texels,
    sampler2D waves, WhorlDetailStudio studio, WhorlCamera camera, vec4 place, vec4 dx, vec4 dy) {
  WhorlUvPoint point_ = WhorlUvPoint(place.xy, dx.xy, dy.xy);
  bool is_lit = studio.view == whorl_detail_material_view_lit;
  WhorlWaterPixel pixel = whorl_detail_filtered_water(params, frame, texels, waves, point_,
      whorl_detail_filtering_footprint, is_lit);
  if (!is_lit) {
    WhorlMaterial material = whorl_detail_blended_water(params, pixel);
    return whorl_detail_material_map(studio.view, material, material.normal);
  }
  vec3 ray = (vec3(place.x, place.z, place.y) - whorl_detail_shore_focus(frame, texels)) /
      whorl_detail_shore_unit(frame) - camera.eye;
  vec3 color = whorl_detail_lit_shore(params, frame, texels, waves, studio.sun, pixel, point_,
      -whorl_normalize(ray), whorl_detail_filtering_footprint);
  float haze = whorl_smoothstep(1.0, 40.0, length(ray) / max(abs(studio.orbit.z), 0.01));
  return vec4(mix(color, whorl_detail_shore_sky(studio.sun, whorl_normalize(ray)), haze *
      (2.0 - haze)), 1.0);
}
#endif

#ifndef whorl_water_lake_DEFINED
#define whorl_water_lake_DEFINED
/// Calm, green water over a bed that shows.
WhorlWaterParams whorl_water_lake() {
  WhorlWaterParams params = whorl_default_water_params();
  return params;
}
#endif

#ifndef whorl_water_sea_DEFINED
#define whorl_water_sea_DEFINED
/// Deep blue, choppy water with turquoise shallows and streaks of foam.
WhorlWaterParams whorl_water_sea() {
  WhorlWaterParams params = whorl_default_water_params();
  params.color = vec3(0.003, 0.036, 0.092);
  params.absorption = vec3(0.7, 0.17, 0.13);
  params.tile = 6.0;
  params.chop = 0.7;
  params.roughness = 0.16;
  params.calm_foam = 0.1;
  params.contact_foam = 0.9;
  return params;
}
#endif

#ifndef whorl_water_lava_DEFINED
#define whorl_water_lava_DEFINED
/// A drifting crust with glowing cracks, which opens where it is stirred.
WhorlWaterParams whorl_water_lava() {
  WhorlWaterParams params = whorl_default_water_params();
  params.color = vec3(0.022, 0.013, 0.012);
  params.absorption = vec3(40.0);
  params.mottle = 2.0;
  params.tile = 9.0;
  params.chop = 0.9;
  params.roughness = 0.7;
  params.refraction = 0.0;
  params.caustics = 0.0;
  params.foam_color = vec3(2.2, 0.42, 0.025);
  params.calm_foam = 0.56;
  params.contact_foam = 1.0;
  return params;
}
#endif

#ifndef whorl_water_toon_DEFINED
#define whorl_water_toon_DEFINED
/// Flat bands of colour, with hard white foam and rings.
WhorlWaterParams whorl_water_toon() {
  WhorlWaterParams params = whorl_default_water_params();
  params.color = vec3(0.008, 0.17, 0.38);
  params.absorption = vec3(1.9, 0.2, 0.07);
  params.mottle = 0.7;
  params.tile = 12.0;
  params.chop = 0.0;
  params.roughness = 0.8;
  params.caustics = 0.0;
  params.edge = 0.01;
  params.foam_color = vec3(0.95, 0.95, 0.95);
  params.calm_foam = 0.3;
  params.toon = 1.0;
  return params;
}
#endif
