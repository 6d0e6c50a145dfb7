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

#ifndef whorl_canvas_offset_DEFINED
#define whorl_canvas_offset_DEFINED
/// The offset of `uv` from `center`, in canvas units.
vec2 whorl_canvas_offset(WhorlCanvas canvas, vec2 uv, vec2 center) {
  return (uv - center) * canvas.extent;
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

#ifndef whorl_detail_loop_main_rate_DEFINED
#define whorl_detail_loop_main_rate_DEFINED
/// Like `loop_rate`, but a slow rate is rounded up, and never to 0.
float whorl_detail_loop_main_rate(float rate, float seconds, float limit) {
  float turns = rate * seconds;
  if (turns != 0.0 && abs(turns) < 1.0) return sign(turns) / seconds;
  return whorl_loop_rate(rate, seconds, limit);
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

#ifndef whorl_detail_filter_scatter_DEFINED
#define whorl_detail_filter_scatter_DEFINED
/// The standard deviation of a pixel's filter, in pixels. A box has 0.29, and still flickers.
const float whorl_detail_filter_scatter = 0.4;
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

#ifndef whorl_whirlpool_max_layers_DEFINED
#define whorl_whirlpool_max_layers_DEFINED
/// The most layers that a whirlpool can have.
const int whorl_whirlpool_max_layers = 3;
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

#ifndef WhorlWhirlpoolFrame_DEFINED
#define WhorlWhirlpoolFrame_DEFINED
/// The frame state of a whirlpool.
struct WhorlWhirlpoolFrame {
  /// Each layer's zoom, in texture repeats.
  vec3 zoom;
  /// The turning of the whole pool, in turns.
  float spin;
  /// The swirl of the two phases where the mask is 1, in turns.
  vec2 winding;
  /// The weight of the second phase.
  float blend;
};

WhorlWhirlpoolFrame whorl_default_whirlpool_frame() {
  WhorlWhirlpoolFrame result;
  result.zoom = vec3(0.0);
  result.spin = 0.0;
  result.winding = vec2(0.0);
  result.blend = 0.0;
  return result;
}
#endif

#ifndef whorl_whirlpool_frame_DEFINED
#define whorl_whirlpool_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlWhirlpoolFrame whorl_whirlpool_frame(WhorlWhirlpoolParams params, float seconds) {
  float speed = params.speed;
  float faster = params.layer_speed;
  WhorlWhirlpoolFrame frame = whorl_default_whirlpool_frame();
  frame.zoom = vec3(whorl_turn_phase(seconds, speed), whorl_turn_phase(seconds, speed + faster),
      whorl_turn_phase(seconds, speed + 2.0 * faster));
  frame.spin = whorl_turn_phase(seconds, speed * params.spin / whorl_two_pi);
  if (params.cycle > 0.0) {
    vec3 layers = whorl_detail_layer_travel(seconds, params.cycle, params.swirl * params.cycle /
        whorl_two_pi);
    frame.winding = layers.xy;
    frame.blend = layers.z;
  } else {
    frame.winding = vec2(seconds * params.swirl / whorl_two_pi);
  }
  return frame;
}
#endif

#ifndef whorl_whirlpool_loop_DEFINED
#define whorl_whirlpool_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlWhirlpoolParams whorl_whirlpool_loop(WhorlWhirlpoolParams params, float seconds) {
  params.speed = whorl_detail_loop_main_rate(params.speed, seconds, 4.0);
  params.layer_speed = whorl_loop_rate(params.layer_speed, seconds, 2.0);
  // The pool looks the same after a part of a turn if the texture and the arms both do.
  int symmetry = max(params.repeat, 1);
  for (int i = symmetry; i > 1; --i) {
    if (whorl_remainder(params.repeat, symmetry) != 0 || whorl_remainder(params.arms, symmetry) !=
        0) {
      --symmetry;
    }
  }
  params.spin = whorl_loop_rate(params.spin, seconds * params.speed * float(symmetry) /
      whorl_two_pi, 20.0);
  if (params.cycle == 0.0 && params.swirl != 0.0) {
    params.cycle = whorl_default_whirlpool_params().cycle;
  }
  params.cycle = whorl_loop_period(params.cycle, seconds, 60.0);
  return params;
}
#endif

#ifndef WhorlDetailWhirlpoolWater_DEFINED
#define WhorlDetailWhirlpoolWater_DEFINED
/// The water at one point, before the eye, the rim and any light.
struct WhorlDetailWhirlpoolWater {
  /// Premultiplied, with its foam.
  vec4 color;
  /// The slope of the waves, outward and around.
  vec2 wave;
  float froth;
  /// The share of the waves' detail that the footprint has averaged away.
  float blur;
};

WhorlDetailWhirlpoolWater whorl_detail_default_whirlpool_water() {
  WhorlDetailWhirlpoolWater result;
  result.color = vec4(0.0);
  result.wave = vec2(0.0);
  result.froth = 0.0;
  result.blur = 0.0;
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

#ifndef whorl_detail_polar_pixel_DEFINED
#define whorl_detail_polar_pixel_DEFINED
/// A pixel of `canvas` at `polar`, turned so that its sides run outward and around.
WhorlUvPoint whorl_detail_polar_pixel(WhorlCanvas canvas, vec2 polar) {
  return WhorlUvPoint(polar, vec2(canvas.pixel, 0.0), vec2(0.0, canvas.pixel / max(polar.x, 1e-6)));
}
#endif

#ifndef whorl_detail_sample_swirled_DEFINED
#define whorl_detail_sample_swirled_DEFINED
/// Looks `image` up in both phases of the swirl. `motion` is the mask times `repeat`.
vec4 whorl_detail_sample_swirled(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame,
    sampler2D image, WhorlUvPoint place, float motion, int filtering) {
  vec4 first = whorl_detail_sample_filtered(image,
      whorl_detail_shifted(place, vec2(0.0, frame.winding.x * motion)), filtering);
  if (params.cycle <= 0.0) return first;
  vec4 second = whorl_detail_sample_filtered(image,
      whorl_detail_shifted(place, vec2(0.0, frame.winding.y * motion)), filtering);
  return mix(first, second, frame.blend);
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

#ifndef whorl_detail_whirlpool_water_at_DEFINED
#define whorl_detail_whirlpool_water_at_DEFINED
/// The water at `polar`, a point in (radius, angle), where the motion mask is `mask`.
WhorlDetailWhirlpoolWater whorl_detail_whirlpool_water_at(WhorlWhirlpoolParams params,
    WhorlWhirlpoolFrame frame, sampler2D color, sampler2D surface, WhorlUvPoint polar, float mask,
    int filtering) {
  float radius = polar.uv.x;
  vec2 spiral = whorl_detail_whirlpool_spiral(params, polar.uv, frame.spin);
  WhorlUvPoint place = whorl_detail_spiral_point(params, polar, spiral);
  float motion = mask * float(params.repeat);

  vec4 water = vec4(0.0);
  for (int i = 0; i < min(params.layers, whorl_whirlpool_max_layers); ++i) {
    float zoom = i == 0 ? frame.zoom.x : (i == 1 ? frame.zoom.y : frame.zoom.z);
    WhorlUvPoint moved = whorl_detail_shifted(place, vec2(zoom, 0.37 * float(i)));
    vec4 layer = whorl_detail_sample_swirled(params, frame, color, moved, motion, filtering);
    water = mix(water, layer, 1.0 / (1.0 + 1.5 * float(i)));
  }
  if (params.foam <= 0.0 && params.relief <= 0.0) {
    return WhorlDetailWhirlpoolWater(water, vec2(0.0), 0.0, 0.0);
  }

  vec4 top = whorl_detail_sample_swirled(params, frame, surface,
      whorl_detail_shifted(place, vec2(frame.zoom.x, 0.0)), motion, filtering);
  float toon = whorl_detail_toon_share(params.foam);
  float size = filtering == whorl_detail_filtering_footprint || toon > 0.0
      ? whorl_detail_footprint_size(place) : 0.0;
  float blur = whorl_detail_lost_contrast(size, 0.04 + 0.05 * toon);
  float arm = whorl_detail_whirlpool_arm(params, spiral.y, top.x, size);
  float density = (params.foam - 1.35 * toon) * (0.62 + 0.36 * arm) *
      (1.35 - 1.5 * min(radius, 0.5));
  // A hard edge would magnify the rounding of an 8-bit texture, so the texture counts for less.
  float lace = top.z * (1.0 - 0.65 * toon) + density - 0.62;
  float froth = whorl_square(whorl_blurred_step(0.06 * toon, 0.7 - 0.625 * toon, lace, 0.16 *
      blur)) * clamp(8.0 * params.foam, 0.0, 1.0);
  vec3 rgb = mix(water.xyz * (1.0 + (0.9 - 0.9 * toon) * density), params.foam_color * water.w,
      froth);
  return WhorlDetailWhirlpoolWater(vec4(rgb, water.w),
      vec2((top.x - 0.5) * 1.3 + 0.16 * arm, (top.y - 0.5) * 0.7), froth, blur);
}
#endif

#ifndef whorl_detail_whirlpool_opacity_DEFINED
#define whorl_detail_whirlpool_opacity_DEFINED
/// 1 within the pool, falling to 0 at its rim. `scatter` is the radius's standard deviation within
/// a pixel.
float whorl_detail_whirlpool_opacity(WhorlWhirlpoolParams params, float radius, float scatter) {
  return params.rim > 0.0 ? 1.0 - whorl_blurred_step(0.5 - params.rim, 0.5, radius, scatter) : 1.0;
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

#ifndef whorl_detail_funnel_normal_DEFINED
#define whorl_detail_funnel_normal_DEFINED
/// The unit normal where the surface has `slope`, outward and around.
vec3 whorl_detail_funnel_normal(vec2 outward, vec2 slope) {
  return whorl_normalize(vec3(outward * -slope.x + vec2(-outward.y, outward.x) * slope.y, 1.0));
}
#endif

#ifndef whorl_detail_light_funnel_DEFINED
#define whorl_detail_light_funnel_DEFINED
/// Paints a funnel on a 2D view, lit from the top left, as (diffuse, specular).
vec2 whorl_detail_light_funnel(vec2 outward, float radius, vec2 wave) {
  float slope = 0.3 * radius / (0.012 + radius * radius) - 0.45 * radius;
  vec3 normal = whorl_detail_funnel_normal(outward, vec2(slope + wave.x, wave.y));
  float diffuse = 0.5 + 0.85 * clamp(dot(normal, vec3(-0.45, -0.62, 0.64)), 0.0, 1.0);
  float glint = clamp(dot(normal, vec3(-0.37, -0.51, 0.776)) * 9.0 - 8.0, 0.0, 1.0);
  return vec2(diffuse, 0.12 * whorl_square(whorl_square(glint)));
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

#ifndef whorl_whirlpool_material_DEFINED
#define whorl_whirlpool_material_DEFINED
/// The whirlpool as a material, on a square of uv. If `foam_color` is brighter than white, the
/// water glows.
/// `color` is the water, and tiles. [water]
/// `motion` has the swirl's mask in red. [motion_mask]
/// `surface` has the waves' slope in red and green, and the foam's pattern in blue. [waves]
WhorlMaterial whorl_whirlpool_material(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame,
    sampler2D color, sampler2D motion, sampler2D surface, WhorlUvPoint point_) {
  WhorlUvPoint polar = whorl_polar_point(point_, params.center);
  float radius = polar.uv.x;
  float scatter = whorl_detail_filter_scatter * length(vec2(polar.dx.x, polar.dy.x));

  // The swirl shears the texture wherever the mask changes.
  vec2 p = point_.uv - params.center;
  float mask = whorl_sample_point(motion, WhorlUvPoint(p + 0.5, point_.dx, point_.dy)).x;
  float shear = whorl_two_pi * mix(frame.winding.x, frame.winding.y, frame.blend);
  polar.dx.y += shear * (whorl_sample_grad(motion, p + 0.5 + point_.dx, point_.dx, point_.dy).x -
      mask);
  polar.dy.y += shear * (whorl_sample_grad(motion, p + 0.5 + point_.dy, point_.dx, point_.dy).x -
      mask);
  WhorlDetailWhirlpoolWater water =
      whorl_detail_whirlpool_water_at(params, frame, color, surface, polar, mask,
      whorl_detail_filtering_footprint);

  float open = whorl_detail_whirlpool_openness(params, radius, scatter);
  vec3 rgb = mix(params.eye_color, water.color.xyz / max(water.color.w, 1e-6), open);
  float glow = whorl_detail_glowing_share(max(params.foam_color.x,
      max(params.foam_color.y, params.foam_color.z)));
  float alpha = water.color.w * whorl_detail_whirlpool_opacity(params, radius, scatter);
  vec2 funnel = whorl_detail_funnel_profile(params, radius);
  float natural = 1.0 - whorl_detail_toon_share(params.foam);
  vec2 slope = vec2(funnel.y, 0.0) + water.wave * (0.6 * params.relief * natural * open);
  float gloss = (1.0 - water.froth) * open * ((1.0 - glow) * natural);
  return WhorlMaterial(clamp(rgb, 0.0, 1.0) * (1.0 - glow), alpha,
      whorl_detail_funnel_normal(whorl_normalize(p), slope), rgb * (glow * alpha),
      whorl_detail_roughened(mix(1.0, 0.25, gloss), 0.08 * params.relief * water.blur), funnel.x);
}
#endif

#ifndef whorl_whirlpool_mip_level_DEFINED
#define whorl_whirlpool_mip_level_DEFINED
/// The mip level of a whirlpool's texture at `radius`. It follows from the radius alone, so the cut
/// at +-pi cannot disturb it.
float whorl_whirlpool_mip_level(WhorlWhirlpoolParams params, sampler2D image, WhorlCanvas canvas,
    float radius) {
  WhorlUvPoint polar = whorl_detail_polar_pixel(canvas, vec2(radius, 0.0));
  return whorl_mip_level(image, whorl_detail_whirlpool_stride(params, radius, polar.dx),
      whorl_detail_whirlpool_stride(params, radius, polar.dy));
}
#endif

#ifndef whorl_whirlpool_DEFINED
#define whorl_whirlpool_DEFINED
/// The whirlpool as a 2D view with its own light. The textures are the material's.
/// `motion` needs no mipmaps here. [motion_mask, bilinear]
vec4 whorl_whirlpool(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame, sampler2D color,
    sampler2D motion, sampler2D surface, WhorlCanvas canvas, vec2 uv) {
  vec2 p = whorl_canvas_offset(canvas, uv, params.center);
  vec2 polar = whorl_to_polar(p, vec2(0.0));
  float opacity = whorl_detail_whirlpool_opacity(params, polar.x, 0.0);
  if (opacity <= 0.0) return vec4(0.0);

  WhorlDetailWhirlpoolWater water =
      whorl_detail_whirlpool_water_at(params, frame, color, surface,
      whorl_detail_polar_pixel(canvas, polar), whorl_sample_texture(motion, p + 0.5).x,
      whorl_detail_filtering_level);
  float alpha = water.color.w;
  vec3 lit = water.color.xyz;
  if (params.relief != 0.0) {
    vec2 light = whorl_detail_light_funnel(whorl_normalize(p), polar.x, water.wave);
    lit = lit * mix(1.0, light.x, params.relief) + params.foam_color *
        (light.y * params.relief * alpha);
  }
  float open = whorl_detail_whirlpool_openness(params, polar.x, 0.0);
  return vec4(mix(params.eye_color * alpha, lit, open), alpha) * opacity;
}
#endif

#ifndef whorl_whirlpool_water_DEFINED
#define whorl_whirlpool_water_DEFINED
/// Clear sea water with arms of foam.
WhorlWhirlpoolParams whorl_whirlpool_water() {
  WhorlWhirlpoolParams params = whorl_default_whirlpool_params();
  return params;
}
#endif

#ifndef whorl_whirlpool_maelstrom_DEFINED
#define whorl_whirlpool_maelstrom_DEFINED
/// A deep, fast storm that fills the image.
/// `color` is grey. [storm_water]
WhorlWhirlpoolParams whorl_whirlpool_maelstrom() {
  WhorlWhirlpoolParams params = whorl_default_whirlpool_params();
  params.speed = 0.375;
  params.spin = 2.8;
  params.swirl = 1.0;
  params.swirliness = 0.25;
  params.repeat = 4;
  params.twist = 1.9;
  params.layers = 3;
  params.foam = 0.72;
  params.foam_color = vec3(0.74, 0.84, 0.84);
  params.arms = 2;
  params.eye = 0.34;
  params.rim = 0.0;
  return params;
}
#endif

#ifndef whorl_whirlpool_portal_DEFINED
#define whorl_whirlpool_portal_DEFINED
/// Glowing energy that winds into a bright core.
/// `color` is violet. [portal]
WhorlWhirlpoolParams whorl_whirlpool_portal() {
  WhorlWhirlpoolParams params = whorl_default_whirlpool_params();
  params.speed = 0.5;
  params.spin = -2.6;
  params.swirl = -1.2;
  params.swirliness = 0.3;
  params.repeat = 2;
  params.twist = -4.2;
  params.relief = 0.0;
  params.foam = 0.5;
  params.foam_color = vec3(0.45, 1.1, 2.2);
  params.arms = 4;
  params.eye = 0.2;
  params.eye_color = vec3(1.6, 1.2, 2.4);
  params.rim = 0.16;
  return params;
}
#endif

#ifndef whorl_whirlpool_classic_DEFINED
#define whorl_whirlpool_classic_DEFINED
/// The published effect, with every addition off.
WhorlWhirlpoolParams whorl_whirlpool_classic() {
  WhorlWhirlpoolParams params = whorl_default_whirlpool_params();
  params.cycle = 0.0;
  params.twist = 0.0;
  params.layers = 1;
  params.relief = 0.0;
  params.foam = 0.0;
  params.eye = 0.0;
  params.rim = 0.0;
  return params;
}
#endif

#ifndef whorl_whirlpool_abyss_DEFINED
#define whorl_whirlpool_abyss_DEFINED
/// A sharp net of foam that sinks into a wide, dark throat.
/// `surface` has crests. [surf]
WhorlWhirlpoolParams whorl_whirlpool_abyss() {
  WhorlWhirlpoolParams params = whorl_default_whirlpool_params();
  params.swirl = 0.1;
  params.swirliness = 0.3;
  params.twist = 2.3;
  params.layers = 1;
  params.foam = 0.68;
  params.foam_color = vec3(0.66, 0.97, 1.0);
  params.eye = 0.38;
  params.eye_color = vec3(0.0, 0.002, 0.014);
  params.rim = 0.05;
  return params;
}
#endif

#ifndef whorl_whirlpool_toon_DEFINED
#define whorl_whirlpool_toon_DEFINED
/// Three ragged arms of flat white foam, to go with the `toon` water.
/// `color` has three flat blues. [toon_water]
/// `surface` has no waves, and frays the foam. [toon_foam]
WhorlWhirlpoolParams whorl_whirlpool_toon() {
  WhorlWhirlpoolParams params = whorl_default_whirlpool_params();
  params.swirl = 0.0;
  params.swirliness = 0.3;
  params.twist = 2.8;
  params.layers = 1;
  params.relief = 0.3;
  params.foam = 2.0;
  params.foam_color = vec3(0.95, 0.95, 0.95);
  params.eye = 0.045;
  params.eye_color = vec3(0.003, 0.05, 0.13);
  params.rim = 0.01;
  return params;
}
#endif
