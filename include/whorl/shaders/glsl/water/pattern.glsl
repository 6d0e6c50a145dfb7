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

#ifndef whorl_mip_level_DEFINED
#define whorl_mip_level_DEFINED
/// The mip level for a pixel whose two sides move the lookup by `step_a` and `step_b`, in uv.
float whorl_mip_level(sampler2D image, vec2 step_a, vec2 step_b) {
  vec2 a = step_a * vec2(textureSize(image, 0));
  vec2 b = step_b * vec2(textureSize(image, 0));
  return 0.5 * log2(max(max(dot(a, a), dot(b, b)), 1.0));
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

#ifndef whorl_detail_max_ripples_DEFINED
#define whorl_detail_max_ripples_DEFINED
/// The most entries that a cell of a `WaterGrid` can have.
const int whorl_detail_max_ripples = 4096;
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
