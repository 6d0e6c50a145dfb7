// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_atan2_DEFINED
#define whorl_atan2_DEFINED
/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
float whorl_atan2(float y, float x) {
  if (y == 0.0) return x < 0.0 ? 3.14159265 : 0.0;
  return atan2(y, x);
}
#endif

#ifndef whorl_normalize2_DEFINED
#define whorl_normalize2_DEFINED
/// `v` at unit length. The zero vector stays zero.
float2 whorl_normalize(float2 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
float3 whorl_normalize(float3 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_sample_level_DEFINED
#define whorl_sample_level_DEFINED
float4 whorl_sample_level(Texture2D image, SamplerState image_sampler, float2 uv, float level) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  return image.SampleLevel(image_sampler, uv, level);
}
#endif

#ifndef whorl_sample_texture_DEFINED
#define whorl_sample_texture_DEFINED
float4 whorl_sample_texture(Texture2D image, SamplerState image_sampler, float2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  return image.SampleLevel(image_sampler, uv, 0.0);
}
#endif

#ifndef whorl_texture_size_DEFINED
#define whorl_texture_size_DEFINED
float2 whorl_texture_size(Texture2D image, SamplerState image_sampler) {
  uint width, height;
  image.GetDimensions(width, height);
  return float2(width, height);
}
#endif

#ifndef whorl_two_pi_DEFINED
#define whorl_two_pi_DEFINED
/// A whole turn, in radians.
static const float whorl_two_pi = 6.28318530717958647692;
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow.
static const float whorl_tiny = 1e-12;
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
  float t = saturate(whorl_inverse_mix(from, to, x));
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
  float2 extent;
  /// The side of a pixel, in those units. It sets antialiasing and mip levels; 0 turns both off.
  float pixel;
};

WhorlCanvas whorl_default_canvas() {
  WhorlCanvas result;
  result.extent = float2(1.0, 1.0);
  result.pixel = 0.0;
  return result;
}
#endif

#ifndef whorl_canvas_offset_DEFINED
#define whorl_canvas_offset_DEFINED
/// The offset of `uv` from `center`, in canvas units.
float2 whorl_canvas_offset(WhorlCanvas canvas, float2 uv, float2 center) {
  return (uv - center) * canvas.extent;
}
#endif

#ifndef whorl_mip_level_DEFINED
#define whorl_mip_level_DEFINED
/// The mip level for a pixel whose two sides move the lookup by `step_a` and `step_b`, in uv.
float whorl_mip_level(Texture2D image, SamplerState image_sampler, float2 step_a, float2 step_b) {
  float2 a = step_a * whorl_texture_size(image, image_sampler);
  float2 b = step_b * whorl_texture_size(image, image_sampler);
  return 0.5 * log2(max(max(dot(a, a), dot(b, b)), 1.0));
}
#endif

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// How far through its current turn something is that makes `rate` turns per second, in [0, 1].
float whorl_turn_phase(float seconds, float rate) {
  return frac(seconds * rate);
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
float3 whorl_flow_phases(float cycles) {
  float first = frac(cycles);
  return float3(first, frac(cycles + 0.5), abs(2.0 * first - 1.0));
}
#endif

#ifndef whorl_to_polar_DEFINED
#define whorl_to_polar_DEFINED
/// (radius, angle) of `p` about `center`. The angle is in [-pi, pi] radians, from +x toward +y.
/// The centre gives (0, 0).
float2 whorl_to_polar(float2 p, float2 center) {
  float2 d = p - center;
  return float2(length(d), whorl_atan2(d.y, d.x));
}
#endif

#ifndef whorl_whirlpool_max_layers_DEFINED
#define whorl_whirlpool_max_layers_DEFINED
/// The most layers that a whirlpool can have.
static const int whorl_whirlpool_max_layers = 3;
#endif

#ifndef WhorlWhirlpoolParams_DEFINED
#define WhorlWhirlpoolParams_DEFINED
/// The look of a whirlpool. The defaults are the `water` preset.
struct WhorlWhirlpoolParams {
  /// The drain, in uv. [-1, 2]
  float2 center;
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
  float3 foam_color;
  /// Spiral arms of foam. [0, 8]
  int arms;
  /// The radius within which the water darkens; 0 for no eye. [0, 1]
  float eye;
  /// The colour at the bottom of the eye. [0, 16]
  float3 eye_color;
  /// The width of the fade that ends at radius 1/2; 0 fills the image. [0, 0.5]
  float rim;
};

WhorlWhirlpoolParams whorl_default_whirlpool_params() {
  WhorlWhirlpoolParams result;
  result.center = float2(0.5, 0.5);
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
  result.foam_color = float3(0.8, 1.0, 1.0);
  result.arms = 3;
  result.eye = 0.27;
  result.eye_color = float3(0.0, 0.003, 0.012);
  result.rim = 0.11;
  return result;
}
#endif

#ifndef WhorlWhirlpoolFrame_DEFINED
#define WhorlWhirlpoolFrame_DEFINED
/// A whirlpool at one moment.
struct WhorlWhirlpoolFrame {
  /// Each layer's zoom, in texture repeats.
  float3 zoom;
  /// The turning of the whole pool, in turns.
  float spin;
  /// The swirl of the two phases where the mask is 1, in turns.
  float2 winding;
  /// The weight of the second phase.
  float blend;
};

WhorlWhirlpoolFrame whorl_default_whirlpool_frame() {
  WhorlWhirlpoolFrame result;
  result.zoom = ((float3)0.0);
  result.spin = 0.0;
  result.winding = ((float2)0.0);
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
  frame.zoom = float3(whorl_turn_phase(seconds, speed), whorl_turn_phase(seconds, speed + faster),
      whorl_turn_phase(seconds, speed + 2.0 * faster));
  frame.spin = whorl_turn_phase(seconds, speed * params.spin / whorl_two_pi);
  if (params.cycle > 0.0) {
    float3 phases = whorl_flow_phases(whorl_cycle_count(seconds, params.cycle, 1));
    frame.winding = (phases.xy - 0.5) * (params.swirl * params.cycle / whorl_two_pi);
    frame.blend = phases.z;
  } else {
    frame.winding = ((float2)(seconds * params.swirl / whorl_two_pi));
  }
  return frame;
}
#endif

#ifndef whorl_whirlpool_mip_level_DEFINED
#define whorl_whirlpool_mip_level_DEFINED
/// The mip level of a whirlpool's texture at `radius`. It follows from the radius alone, so the cut
/// at +-pi cannot disturb it.
float whorl_whirlpool_mip_level(WhorlWhirlpoolParams params,
    Texture2D image, SamplerState image_sampler, WhorlCanvas canvas, float radius) {
  float per_radian = float(params.repeat) / whorl_two_pi;
  float inward = canvas.pixel / max(whorl_square(radius + params.swirliness), 1e-6);
  float around = canvas.pixel * per_radian / max(radius, 1e-6);
  return whorl_mip_level(image, image_sampler, float2(inward, inward * (params.twist * per_radian)),
      float2(0.0, around));
}
#endif

#ifndef whorl_detail_sample_swirled_DEFINED
#define whorl_detail_sample_swirled_DEFINED
/// Looks `image` up in both phases of the swirl. `motion` is the mask times `repeat`.
float4 whorl_detail_sample_swirled(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame,
    Texture2D image, SamplerState image_sampler, float2 place, float motion, float level) {
  float4 first = whorl_sample_level(image, image_sampler, place +
      float2(0.0, frame.winding.x * motion), level);
  if (params.cycle <= 0.0) return first;
  float4 second = whorl_sample_level(image, image_sampler, place +
      float2(0.0, frame.winding.y * motion), level);
  return lerp(first, second, frame.blend);
}
#endif

#ifndef whorl_detail_light_funnel_DEFINED
#define whorl_detail_light_funnel_DEFINED
/// Lights the funnel from the top left, as (diffuse, specular). `wave` is the slope of the waves,
/// outward and around.
float2 whorl_detail_light_funnel(float2 outward, float radius, float2 wave) {
  float slope = 0.3 * radius / (0.012 + radius * radius) - 0.45 * radius + wave.x;
  float2 tilt = outward * -slope + float2(-outward.y, outward.x) * wave.y;
  float3 normal = whorl_normalize(float3(tilt, 1.0));
  float diffuse = 0.5 + 0.85 * saturate(dot(normal, float3(-0.45, -0.62, 0.64)));
  float glint = saturate(dot(normal, float3(-0.37, -0.51, 0.776)) * 9.0 - 8.0);
  return float2(diffuse, 0.12 * whorl_square(whorl_square(glint)));
}
#endif

#ifndef whorl_whirlpool_DEFINED
#define whorl_whirlpool_DEFINED
/// The whirlpool's colour at `uv`. `motion` has the swirl's mask in red. `surface` has the waves'
/// slope in red and green, and the foam's pattern in blue.
float4 whorl_whirlpool(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D motion, SamplerState motion_sampler,
    Texture2D surface, SamplerState surface_sampler, WhorlCanvas canvas, float2 uv) {
  float2 p = whorl_canvas_offset(canvas, uv, params.center);
  float2 polar = whorl_to_polar(p, ((float2)0.0));
  float radius = polar.x;
  float opacity = params.rim > 0.0 ? 1.0 - whorl_smoothstep(0.5 - params.rim, 0.5, radius) : 1.0;
  if (opacity <= 0.0) return ((float4)0.0);

  // With no swirliness the depth would be infinite at the centre, and lose its fraction near it.
  float depth = 1.0 / max(radius + params.swirliness, 1.0 / 1024.0);
  float turns = (polar.y + params.twist * depth) * (1.0 / whorl_two_pi) + frame.spin;
  float2 place = float2(-depth, turns * float(params.repeat));
  float mask = whorl_sample_texture(motion, motion_sampler, p + 0.5).x * float(params.repeat);

  float level = whorl_whirlpool_mip_level(params, color, color_sampler, canvas, radius);
  float4 water = ((float4)0.0);
  for (int i = 0; i < min(params.layers, whorl_whirlpool_max_layers); ++i) {
    float2 shift = float2(frame.zoom[i], 0.37 * float(i));
    float4 layer = whorl_detail_sample_swirled(params, frame, color, color_sampler, place + shift,
        mask, level);
    water = lerp(water, layer, 1.0 / (1.0 + 1.5 * float(i)));
  }

  float3 rgb = water.xyz;
  if (params.foam > 0.0 || params.relief > 0.0) {
    float4 top = whorl_detail_sample_swirled(params, frame, surface, surface_sampler, place +
        float2(frame.zoom.x, 0.0), mask,
        whorl_whirlpool_mip_level(params, surface, surface_sampler, canvas, radius));
    float arm_angle = whorl_two_pi * float(params.arms) * turns + 5.0 * top.x;
    float arm = params.arms > 0 ? sin(arm_angle) : 0.0;
    float density = params.foam * (0.62 + 0.36 * arm) * (1.35 - 1.5 * min(radius, 0.5));
    float froth = whorl_square(whorl_smoothstep(0.0, 0.7, top.z + density - 0.62)) *
        saturate(8.0 * params.foam);
    float2 wave = float2((top.x - 0.5) * 1.3 + 0.16 * arm, (top.y - 0.5) * 0.7);
    float2 light = whorl_detail_light_funnel(whorl_normalize(p), radius, wave);
    rgb = lerp(rgb * (1.0 + 0.9 * density), params.foam_color * water.w, froth);
    rgb = rgb * lerp(1.0, light.x, params.relief) + params.foam_color *
        (light.y * params.relief * water.w);
  }
  if (params.eye > 0.0) {
    float open = whorl_smoothstep(0.0, params.eye, radius);
    rgb = lerp(params.eye_color * water.w, rgb, open * sqrt(open));
  }
  return float4(rgb, water.w) * opacity;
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
  params.foam_color = float3(0.74, 0.84, 0.84);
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
  params.foam_color = float3(0.45, 1.1, 2.2);
  params.arms = 4;
  params.eye = 0.2;
  params.eye_color = float3(1.6, 1.2, 2.4);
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
