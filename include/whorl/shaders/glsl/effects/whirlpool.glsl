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
  if (y == 0.0) return x < 0.0 ? 3.14159265 : 0.0;
  return atan(y, x);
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
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow.
const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_wrap_DEFINED
#define whorl_wrap_DEFINED
/// `x` brought into [0, period), also when it is negative. A period of zero or less gives 0.
float whorl_wrap(float x, float period) {
  float size = period > 0.0 ? period : 1.0;
  float rest = x - size * floor(x / size);
  // Rounding can leave the rest just outside the range, at either end.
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
/// Equal edges give 0 up to the edge and 1 beyond it.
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
/// How far through its current turn something is that makes `rate` turns per second, in [0, 1].
float whorl_turn_phase(float seconds, float rate) {
  return fract(seconds * rate);
}
#endif

#ifndef whorl_cycle_count_DEFINED
#define whorl_cycle_count_DEFINED
/// How many cycles of `period` seconds have passed, counting from 0 up to `count` and round again.
/// A period of zero stands still at 0.
float whorl_cycle_count(float seconds, float period, int count) {
  if (period < whorl_tiny) return 0.0;
  return whorl_wrap(seconds / period, float(count));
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

#ifndef whorl_to_polar_DEFINED
#define whorl_to_polar_DEFINED
/// (radius, angle) of `p` about `center`. The angle is in [-pi, pi] radians, from +x toward +y.
/// The centre gives (0, 0).
vec2 whorl_to_polar(vec2 p, vec2 center) {
  vec2 d = p - center;
  return vec2(length(d), whorl_atan2(d.y, d.x));
}
#endif

#ifndef whorl_whirlpool_max_layers_DEFINED
#define whorl_whirlpool_max_layers_DEFINED
/// The most layers that a whirlpool can have.
const int whorl_whirlpool_max_layers = 3;
#endif

#ifndef WhorlWhirlpoolParams_DEFINED
#define WhorlWhirlpoolParams_DEFINED
/// The look of a whirlpool. The defaults are the `water` preset.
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
  /// Seconds after which the swirl starts afresh; 0 winds for ever, as the classic does. [0, 60]
  float cycle;
  /// Bends the texture into spirals, in radians per repeat of depth. [-10, 10]
  float twist;
  /// Translucent layers of the colour texture. [1, 3]
  int layers;
  /// What each further layer adds to `speed`. [-2, 2]
  float layer_speed;
  /// How strongly the funnel and its waves are lit. [0, 1]
  float relief;
  /// How much of the surface foams. [0, 1]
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
/// A whirlpool at one moment.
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
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlWhirlpoolFrame whorl_whirlpool_frame(WhorlWhirlpoolParams params, float seconds) {
  float speed = params.speed;
  float faster = params.layer_speed;
  WhorlWhirlpoolFrame frame = whorl_default_whirlpool_frame();
  frame.zoom = vec3(whorl_turn_phase(seconds, speed), whorl_turn_phase(seconds, speed + faster),
      whorl_turn_phase(seconds, speed + 2.0 * faster));
  frame.spin = whorl_turn_phase(seconds, speed * params.spin / whorl_two_pi);
  if (params.cycle > 0.0) {
    vec3 phases = whorl_flow_phases(whorl_cycle_count(seconds, params.cycle, 1));
    frame.winding = (phases.xy - 0.5) * (params.swirl * params.cycle / whorl_two_pi);
    frame.blend = phases.z;
  } else {
    frame.winding = vec2(seconds * params.swirl / whorl_two_pi);
  }
  return frame;
}
#endif

#ifndef whorl_whirlpool_mip_level_DEFINED
#define whorl_whirlpool_mip_level_DEFINED
/// The mip level of a whirlpool's texture at `radius`. It follows from the radius alone, so the cut
/// at +-pi cannot disturb it.
float whorl_whirlpool_mip_level(WhorlWhirlpoolParams params, sampler2D image, WhorlCanvas canvas,
    float radius) {
  float per_radian = float(params.repeat) / whorl_two_pi;
  float inward = canvas.pixel / max(whorl_square(radius + params.swirliness), 1e-6);
  float around = canvas.pixel * per_radian / max(radius, 1e-6);
  return whorl_mip_level(image, vec2(inward, inward * (params.twist * per_radian)),
      vec2(0.0, around));
}
#endif

#ifndef whorl_detail_sample_swirled_DEFINED
#define whorl_detail_sample_swirled_DEFINED
/// Looks `image` up in both phases of the swirl. `motion` is the mask times `repeat`.
vec4 whorl_detail_sample_swirled(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame,
    sampler2D image, vec2 place, float motion, float level) {
  vec4 first = whorl_sample_level(image, place + vec2(0.0, frame.winding.x * motion), level);
  if (params.cycle <= 0.0) return first;
  vec4 second = whorl_sample_level(image, place + vec2(0.0, frame.winding.y * motion), level);
  return mix(first, second, frame.blend);
}
#endif

#ifndef whorl_detail_light_funnel_DEFINED
#define whorl_detail_light_funnel_DEFINED
/// Lights the funnel from the top left, as (diffuse, specular). `wave` is the slope of the waves,
/// outward and around.
vec2 whorl_detail_light_funnel(vec2 outward, float radius, vec2 wave) {
  float slope = 0.3 * radius / (0.012 + radius * radius) - 0.45 * radius + wave.x;
  vec2 tilt = outward * -slope + vec2(-outward.y, outward.x) * wave.y;
  vec3 normal = whorl_normalize(vec3(tilt, 1.0));
  float diffuse = 0.5 + 0.85 * clamp(dot(normal, vec3(-0.45, -0.62, 0.64)), 0.0, 1.0);
  float glint = clamp(dot(normal, vec3(-0.37, -0.51, 0.776)) * 9.0 - 8.0, 0.0, 1.0);
  return vec2(diffuse, 0.12 * whorl_square(whorl_square(glint)));
}
#endif

#ifndef whorl_whirlpool_DEFINED
#define whorl_whirlpool_DEFINED
/// The whirlpool's colour at `uv`. `motion` has the swirl's mask in red. `surface` has the waves'
/// slope in red and green, and the foam's pattern in blue.
vec4 whorl_whirlpool(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame, sampler2D color,
    sampler2D motion, sampler2D surface, WhorlCanvas canvas, vec2 uv) {
  vec2 p = whorl_canvas_offset(canvas, uv, params.center);
  vec2 polar = whorl_to_polar(p, vec2(0.0));
  float radius = polar.x;
  float opacity = params.rim > 0.0 ? 1.0 - whorl_smoothstep(0.5 - params.rim, 0.5, radius) : 1.0;
  if (opacity <= 0.0) return vec4(0.0);

  // With no swirliness the depth would be infinite at the centre, and lose its fraction near it.
  float depth = 1.0 / max(radius + params.swirliness, 1.0 / 1024.0);
  float turns = (polar.y + params.twist * depth) * (1.0 / whorl_two_pi) + frame.spin;
  vec2 place = vec2(-depth, turns * float(params.repeat));
  float mask = whorl_sample_texture(motion, p + 0.5).x * float(params.repeat);

  float level = whorl_whirlpool_mip_level(params, color, canvas, radius);
  vec4 water = vec4(0.0);
  for (int i = 0; i < min(params.layers, whorl_whirlpool_max_layers); ++i) {
    vec2 shift = vec2(frame.zoom[i], 0.37 * float(i));
    vec4 layer = whorl_detail_sample_swirled(params, frame, color, place + shift, mask, level);
    water = mix(water, layer, 1.0 / (1.0 + 1.5 * float(i)));
  }

  vec3 rgb = water.xyz;
  if (params.foam > 0.0 || params.relief > 0.0) {
    vec4 top = whorl_detail_sample_swirled(params, frame, surface, place + vec2(frame.zoom.x, 0.0),
        mask, whorl_whirlpool_mip_level(params, surface, canvas, radius));
    float arm_angle = whorl_two_pi * float(params.arms) * turns + 5.0 * top.x;
    float arm = params.arms > 0 ? sin(arm_angle) : 0.0;
    float density = params.foam * (0.62 + 0.36 * arm) * (1.35 - 1.5 * min(radius, 0.5));
    float froth = whorl_square(whorl_smoothstep(0.0, 0.7, top.z + density - 0.62)) *
        clamp(8.0 * params.foam, 0.0, 1.0);
    vec2 wave = vec2((top.x - 0.5) * 1.3 + 0.16 * arm, (top.y - 0.5) * 0.7);
    vec2 light = whorl_detail_light_funnel(whorl_normalize(p), radius, wave);
    rgb = mix(rgb * (1.0 + 0.9 * density), params.foam_color * water.w, froth);
    rgb = rgb * mix(1.0, light.x, params.relief) + params.foam_color *
        (light.y * params.relief * water.w);
  }
  if (params.eye > 0.0) {
    float open = whorl_smoothstep(0.0, params.eye, radius);
    rgb = mix(params.eye_color * water.w, rgb, open * sqrt(open));
  }
  return vec4(rgb, water.w) * opacity;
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
