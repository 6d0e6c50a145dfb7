// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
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

#ifndef whorl_sample_texture_DEFINED
#define whorl_sample_texture_DEFINED
vec4 whorl_sample_texture(sampler2D image, vec2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  return textureLod(image, uv, 0.0);
}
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

#ifndef whorl_tiled_mip_level_DEFINED
#define whorl_tiled_mip_level_DEFINED
/// The mip level for a texture that repeats `tiling` times per canvas unit.
float whorl_tiled_mip_level(sampler2D image, WhorlCanvas canvas, float tiling) {
  float stride = canvas.pixel * tiling;
  return whorl_mip_level(image, vec2(stride, 0.0), vec2(0.0, stride));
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

#ifndef whorl_hash_to_unit_DEFINED
#define whorl_hash_to_unit_DEFINED
/// A number in [0, 1) from the top 24 bits of a hash.
float whorl_hash_to_unit(uint bits) {
  return whorl_detail_low_24_bits(bits >> 8u) * (1.0 / 16777216.0);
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

#ifndef whorl_flow_frame_DEFINED
#define whorl_flow_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlFlowFrame whorl_flow_frame(WhorlFlowParams params, float seconds) {
  return WhorlFlowFrame(whorl_cycle_count(seconds, params.cycle, params.variations));
}
#endif

#ifndef whorl_flow_loop_DEFINED
#define whorl_flow_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlFlowParams whorl_flow_loop(WhorlFlowParams params, float seconds) {
  params.cycle = whorl_loop_period(params.cycle, seconds, 60.0);
  params.variations = whorl_detail_loop_variations(params.variations, params.cycle, seconds);
  return params;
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

#ifndef whorl_detail_bank_light_DEFINED
#define whorl_detail_bank_light_DEFINED
/// The light on a bank where the liquid's `depth` is negative: darker where it is wet, and lit by a
/// liquid that glows.
vec3 whorl_detail_bank_light(WhorlFlowParams params, float depth) {
  float shore = clamp(1.0 + 5.0 * depth, 0.0, 1.0);
  return (1.0 - 0.45 * whorl_smoothstep(-0.06, -0.01, depth)) + params.bank_glow *
      whorl_square(shore * shore);
}
#endif

#ifndef whorl_flow_layers_DEFINED
#define whorl_flow_layers_DEFINED
/// The two layers at `p`, in canvas units, where the liquid moves at `velocity`.
WhorlFlowLayers whorl_flow_layers(WhorlFlowParams params, WhorlFlowFrame frame, vec2 p,
    vec2 velocity) {
  return whorl_detail_tiled_flow_layers(params, frame, p, velocity, 256.0);
}
#endif

#ifndef whorl_sample_flowing_DEFINED
#define whorl_sample_flowing_DEFINED
/// Any tiling texture, carried along by the flow: a colour, or a normal map.
vec4 whorl_sample_flowing(WhorlFlowParams params, sampler2D image, WhorlCanvas canvas,
    WhorlFlowLayers layers) {
  float stride = canvas.pixel * params.tiling;
  return whorl_detail_blend_layers(params, image, layers, vec2(stride, 0.0), vec2(0.0, stride),
      whorl_detail_filtering_level);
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

#ifndef whorl_flow_DEFINED
#define whorl_flow_DEFINED
/// The liquid as a 2D view between its banks, with its own light.
/// `flow_map` has the velocity in red and green, and covers the image. [flow_river, bilinear]
/// `ground` is the bed and the banks, and covers the image. [river_ground, bilinear]
/// `height` has their height in red. [river_height, bilinear]
vec4 whorl_flow(WhorlFlowParams params, WhorlFlowFrame frame, sampler2D color, sampler2D flow_map,
    sampler2D ripples, sampler2D ground, sampler2D height, WhorlCanvas canvas, vec2 uv) {
  float depth = params.level - whorl_sample_texture(height, uv).x;
  float wet = whorl_smoothstep(0.0, 0.012, depth);
  if (wet <= 0.0) {
    return vec4(whorl_sample_texture(ground, uv).xyz * whorl_detail_bank_light(params, depth), 1.0);
  }

  vec2 velocity = whorl_decode_flow(whorl_sample_texture(flow_map, uv).xy, params.flip,
      params.dead_zone);
  WhorlFlowLayers layers = whorl_flow_layers(params, frame, uv * canvas.extent, velocity);
  vec4 liquid = max(whorl_sample_flowing(params, color, canvas, layers), vec4(0.0));
  if (params.ripple == 0.0 && params.foam <= 0.0 && params.clarity == 0.0 && wet >= 1.0) {
    return vec4(liquid.xyz * params.brightness, min(liquid.w, 1.0));
  }
  vec4 waves = whorl_sample_flowing(params, ripples, canvas, layers);
  float pace = length(velocity);
  vec2 tilt = (waves.xy * 2.0 - 1.0) * whorl_detail_ripple_steepness(params, pace);

  vec3 bed = whorl_sample_texture(ground, uv + tilt * (0.05 * clamp(depth, 0.0, 0.3))).xyz;
  float clear = whorl_square(clamp(1.0 - max(depth, 0.0) /
      max(params.clarity, whorl_tiny), 0.0, 1.0)) * sign(params.clarity);
  // Water swallows red first, so the bed turns green before it disappears.
  vec3 seen = vec3(clear * clear, clear, clear * (0.7 + 0.3 * clear)) * 0.75;
  vec3 rgb = liquid.xyz * params.brightness * (1.0 - clear) + bed * seen;

  float facing = dot(tilt, vec2(-0.6, -0.8));
  rgb = rgb * max(1.0 + 0.9 * facing, 0.0) + params.glint_color *
      (0.5 * whorl_square(whorl_smoothstep(0.1, 0.75, facing)));
  rgb = mix(rgb, params.foam_color,
      whorl_detail_flow_froth(params, waves.z, 0.0, pace, clamp(1.0 - 7.0 * depth, 0.0, 1.0)));
  return mix(vec4(bed * whorl_detail_bank_light(params, depth), 1.0), vec4(rgb, min(liquid.w, 1.0)),
      wet);
}
#endif

#ifndef whorl_flow_river_DEFINED
#define whorl_flow_river_DEFINED
/// A clear river that parts around boulders.
WhorlFlowParams whorl_flow_river() {
  WhorlFlowParams params = whorl_default_flow_params();
  return params;
}
#endif

#ifndef whorl_flow_lava_DEFINED
#define whorl_flow_lava_DEFINED
/// Slow, glowing lava under a drifting crust.
/// `color` is molten rock. [lava]
/// `ground` is basalt. [lava_ground]
WhorlFlowParams whorl_flow_lava() {
  WhorlFlowParams params = whorl_default_flow_params();
  params.speed = 0.13;
  params.cycle = 4.0;
  params.tiling = 1.0;
  params.ripple = 0.35;
  params.foam = 1.0;
  params.foam_color = vec3(0.035, 0.009, 0.006);
  params.glint_color = vec3(0.0, 0.0, 0.0);
  params.clarity = 0.0;
  params.brightness = 1.6;
  params.bank_glow = vec3(14.0, 1.6, 0.1);
  return params;
}
#endif

#ifndef whorl_flow_classic_DEFINED
#define whorl_flow_classic_DEFINED
/// The published effect, with every addition off: the colour texture alone, in two phases.
/// `color` is sea water. [water]
/// `flow_map` circles the middle. [flow_vortex]
WhorlFlowParams whorl_flow_classic() {
  WhorlFlowParams params = whorl_default_flow_params();
  params.tiling = 1.0;
  params.phase_noise = 0.0;
  params.layer_offset = 0.0;
  params.jump = 0.0;
  params.centering = 0.0;
  params.keep_contrast = 0.0;
  params.ripple = 0.0;
  params.foam = 0.0;
  params.level = 2.0;
  params.clarity = 0.0;
  return params;
}
#endif

#ifndef whorl_flow_rapids_DEFINED
#define whorl_flow_rapids_DEFINED
/// A river with white wakes behind its boulders, between banks of turf.
/// `ground` has bushes and flowers. [rapids_ground]
/// `height` is shallow in the wakes. [rapids_height]
WhorlFlowParams whorl_flow_rapids() {
  WhorlFlowParams params = whorl_default_flow_params();
  params.speed = 0.2;
  params.tiling = 3.0;
  params.foam = 0.5;
  params.ripple = 0.6;
  return params;
}
#endif
