// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_atan2_DEFINED
#define whorl_atan2_DEFINED
/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
float whorl_atan2(float y, float x) {
  return y == 0.0 ? (x < 0.0 ? 3.14159265 : 0.0) : atan2(y, x);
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
  return sign(a) * int(uint(abs(a)) % uint(abs(b)));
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
float4 whorl_sample_grad(Texture2D image, SamplerState image_sampler, float2 uv, float2 dx, float2 dy) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
  dx.y = -dx.y;
  dy.y = -dy.y;
#endif
  return image.SampleGrad(image_sampler, uv, dx, dy);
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

#ifndef whorl_sample_nearest_DEFINED
#define whorl_sample_nearest_DEFINED
float4 whorl_sample_nearest(Texture2D image, SamplerState image_sampler, float2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  uint width, height;
  image.GetDimensions(width, height);
  float2 size = float2(width, height);
  return image.Load(int3(int2(clamp(uv * size, 0.0, size - 1.0)), 0));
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

#ifndef whorl_pi_DEFINED
#define whorl_pi_DEFINED
/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
static const float whorl_pi = 3.14159265358979323846;
#endif

#ifndef whorl_two_pi_DEFINED
#define whorl_two_pi_DEFINED
/// A whole turn, in radians.
static const float whorl_two_pi = 6.28318530717958647692;
#endif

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

#ifndef whorl_inverse_mix_DEFINED
#define whorl_inverse_mix_DEFINED
/// Where `x` lies from `from` (0) to `to` (1), not clamped. Equal ends act as a steep ramp.
float whorl_inverse_mix(float from, float to, float x) {
  float span = to - from;
  return (x - from) * (1.0 / (abs(span) > whorl_tiny ? span : whorl_tiny));
}
#endif

#ifndef whorl_remap_DEFINED
#define whorl_remap_DEFINED
/// Maps `x` linearly from one range to another, not clamped.
float whorl_remap(float x, float from_low, float from_high, float to_low, float to_high) {
  return lerp(to_low, to_high, whorl_inverse_mix(from_low, from_high, x));
}
#endif

#ifndef whorl_smoothstep_DEFINED
#define whorl_smoothstep_DEFINED
/// A ramp from 0 at `from` to 1 at `to`, flat at both ends. The edges may be in either order.
/// Equal edges give 0 up to the edge and 1 beyond it. It also takes vectors.
float whorl_smoothstep(float from, float to, float x) {
  float t = saturate(whorl_inverse_mix(from, to, x));
  return t * t * (3.0 - 2.0 * t);
}
#endif

#ifndef whorl_smootherstep_DEFINED
#define whorl_smootherstep_DEFINED
/// Like `smoothstep`, with no curvature at the ends either (Perlin's quintic).
float whorl_smootherstep(float from, float to, float x) {
  float t = saturate(whorl_inverse_mix(from, to, x));
  return t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
}
#endif

#ifndef whorl_ping_pong_DEFINED
#define whorl_ping_pong_DEFINED
/// Rises from 0 to `peak` and falls back, over and over, as `x` grows.
float whorl_ping_pong(float x, float peak) {
  return max(peak - abs(whorl_wrap(x, 2.0 * peak) - peak), 0.0);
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

#ifndef whorl_make_canvas_DEFINED
#define whorl_make_canvas_DEFINED
WhorlCanvas whorl_make_canvas(float2 extent, float pixel) {
  WhorlCanvas result;
  result.extent = extent;
  result.pixel = pixel;
  return result;
}
#endif

#ifndef whorl_canvas_of_DEFINED
#define whorl_canvas_of_DEFINED
/// The canvas of an image that is `size` pixels wide and high.
WhorlCanvas whorl_canvas_of(float2 size) {
  float shorter = max(min(size.x, size.y), 1.0);
  return whorl_make_canvas(size / shorter, 1.0 / shorter);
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

#ifndef whorl_tiled_mip_level_DEFINED
#define whorl_tiled_mip_level_DEFINED
/// The mip level for a texture that repeats `tiling` times per canvas unit.
float whorl_tiled_mip_level(Texture2D image, SamplerState image_sampler, WhorlCanvas canvas,
    float tiling) {
  float stride = canvas.pixel * tiling;
  return whorl_mip_level(image, image_sampler, float2(stride, 0.0), float2(0.0, stride));
}
#endif

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
float whorl_turn_phase(float seconds, float rate) {
  return frac(seconds * rate);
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

#ifndef whorl_loop_rate_DEFINED
#define whorl_loop_rate_DEFINED
/// Rounds `rate` so that it makes a whole number of turns in `seconds`, but not up past `limit`
/// turns per second in either direction. A slow rate becomes 0.
float whorl_loop_rate(float rate, float seconds, float limit) {
  float result;
  if (abs(seconds) < whorl_tiny) {
    result = rate;
  } else {
    float nearest = whorl_round(rate * seconds) / seconds;
    result = abs(nearest) <= limit ? nearest : trunc(rate * seconds) / seconds;
  }
  return result;
}
#endif

#ifndef whorl_loop_period_DEFINED
#define whorl_loop_period_DEFINED
/// Rounds `period` so that it divides `seconds` evenly, and is at most `limit`. Zero stays zero.
float whorl_loop_period(float period, float seconds, float limit) {
  float result;
  if (period <= 0.0) {
    result = period;
  } else {
    float fewest = max(ceil(seconds / max(limit, whorl_tiny)), 1.0);
    result = seconds / max(min(whorl_round(seconds / period), 1e6), fewest);
  }
  return result;
}
#endif

#ifndef whorl_detail_loop_main_rate_DEFINED
#define whorl_detail_loop_main_rate_DEFINED
/// Like `loop_rate`, but a slow rate is rounded up, and never to 0.
float whorl_detail_loop_main_rate(float rate, float seconds, float limit) {
  float result;
  float turns = rate * seconds;
  if (turns != 0.0 && abs(turns) < 1.0) {
    result = float(sign(turns)) / seconds;
  } else {
    result = whorl_loop_rate(rate, seconds, limit);
  }
  return result;
}
#endif

#ifndef whorl_detail_loop_variations_DEFINED
#define whorl_detail_loop_variations_DEFINED
/// The largest count, up to `variations`, that repeats evenly in a loop of `seconds`. Each
/// variation lasts one `period`, which must divide the loop.
int whorl_detail_loop_variations(int variations, float period, float seconds) {
  int result = (int)0;
  bool is_done = false;
  int count = period > 0.0 ? int(clamp(whorl_round(seconds / period), 0.0, 1e6)) : 0;
  for (int fewer = variations; fewer > 1; --fewer) {
    if (whorl_remainder(count, fewer) == 0) {
      result = fewer;
      is_done = true;
      break;
    }
  }
  if (!is_done) {
    result = 1;
  }
  return result;
}
#endif

#ifndef WhorlUvPoint_DEFINED
#define WhorlUvPoint_DEFINED
/// A place on a surface, and how far it moves from one pixel to the next.
struct WhorlUvPoint {
  float2 uv;
  /// The change in `uv` to the next pixel across, and to the next one down or up.
  float2 dx;
  float2 dy;
};

WhorlUvPoint whorl_default_uv_point() {
  WhorlUvPoint result;
  result.uv = ((float2)0.0);
  result.dx = ((float2)0.0);
  result.dy = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_make_uv_point_DEFINED
#define whorl_make_uv_point_DEFINED
WhorlUvPoint whorl_make_uv_point(float2 uv, float2 dx, float2 dy) {
  WhorlUvPoint result;
  result.uv = uv;
  result.dx = dx;
  result.dy = dy;
  return result;
}
#endif

#ifndef WhorlSpherePoint_DEFINED
#define WhorlSpherePoint_DEFINED
/// A place on a sphere, and how far it moves from one pixel to the next.
struct WhorlSpherePoint {
  /// From the sphere's centre, in its own axes with +y north. It may have any length.
  float3 direction;
  /// The change in `direction` to the next pixel across, and to the next one down or up.
  float3 dx;
  float3 dy;
};

WhorlSpherePoint whorl_default_sphere_point() {
  WhorlSpherePoint result;
  result.direction = ((float3)0.0);
  result.dx = ((float3)0.0);
  result.dy = ((float3)0.0);
  return result;
}
#endif

#ifndef whorl_make_sphere_point_DEFINED
#define whorl_make_sphere_point_DEFINED
WhorlSpherePoint whorl_make_sphere_point(float3 direction, float3 dx, float3 dy) {
  WhorlSpherePoint result;
  result.direction = direction;
  result.dx = dx;
  result.dy = dy;
  return result;
}
#endif

#ifndef whorl_sample_point_DEFINED
#define whorl_sample_point_DEFINED
/// A filtered lookup over the point's footprint.
float4 whorl_sample_point(Texture2D image, SamplerState image_sampler, WhorlUvPoint point_) {
  return whorl_sample_grad(image, image_sampler, point_.uv, point_.dx, point_.dy);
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
static const float whorl_detail_filter_scatter = 0.4;
#endif

#ifndef WhorlDetailFiltering_DEFINED
#define WhorlDetailFiltering_DEFINED
/// How code that a 2D view and a material share samples its textures.
/// At one mip level, which is worked out here and so is the same on every GPU.
static const int whorl_detail_filtering_level = 0;
/// Over the footprint, by the sampler.
static const int whorl_detail_filtering_footprint = 1;
#endif

#ifndef whorl_detail_sample_filtered_DEFINED
#define whorl_detail_sample_filtered_DEFINED
float4 whorl_detail_sample_filtered(Texture2D image, SamplerState image_sampler,
    WhorlUvPoint point_, int filtering) {
  float4 result;
  if (filtering == whorl_detail_filtering_footprint) {
    result = whorl_sample_point(image, image_sampler, point_);
  } else {
    result = whorl_sample_level(image, image_sampler, point_.uv,
        whorl_mip_level(image, image_sampler, point_.dx, point_.dy));
  }
  return result;
}
#endif

#ifndef whorl_detail_shifted_DEFINED
#define whorl_detail_shifted_DEFINED
/// `point` with its footprint, moved by `shift`.
WhorlUvPoint whorl_detail_shifted(WhorlUvPoint point_, float2 shift) {
  return whorl_make_uv_point(point_.uv + shift, point_.dx, point_.dy);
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
  float3 albedo;
  float alpha;
  /// Of unit length. It already includes the slope of `height`. At a `UvPoint` x follows u, y
  /// follows v and z leaves the undisplaced surface. At a `SpherePoint` it is in the sphere's axes.
  float3 normal;
  /// Linear light, which may exceed 1. It shows where alpha is 0 too.
  float3 emission;
  /// Perceptual, as engines take it: 0 is a mirror and 1 is chalk.
  float roughness;
  /// How far the surface rises, in units of uv or in radii of the sphere.
  float height;
};

WhorlMaterial whorl_default_material() {
  WhorlMaterial result;
  result.albedo = ((float3)0.0);
  result.alpha = 1.0;
  result.normal = float3(0.0, 0.0, 1.0);
  result.emission = ((float3)0.0);
  result.roughness = 1.0;
  result.height = 0.0;
  return result;
}
#endif

#ifndef whorl_make_material_DEFINED
#define whorl_make_material_DEFINED
WhorlMaterial whorl_make_material(float3 albedo, float alpha, float3 normal, float3 emission,
    float roughness, float height) {
  WhorlMaterial result;
  result.albedo = albedo;
  result.alpha = alpha;
  result.normal = normal;
  result.emission = emission;
  result.roughness = roughness;
  result.height = height;
  return result;
}
#endif

#ifndef whorl_clear_material_DEFINED
#define whorl_clear_material_DEFINED
/// A flat, clear surface that gives no light.
WhorlMaterial whorl_clear_material() {
  return whorl_make_material(((float3)0.0), 0.0, float3(0.0, 0.0, 1.0), ((float3)0.0), 1.0, 0.0);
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
  return saturate(2.0 * (peak - 1.0));
}
#endif

#ifndef whorl_detail_toon_share_DEFINED
#define whorl_detail_toon_share_DEFINED
/// From 0 for natural water to 1 for the toon style, which a `foam` parameter reaches at 2.
float whorl_detail_toon_share(float foam) {
  return saturate(foam - 1.0);
}
#endif

#ifndef whorl_rotate_2d_DEFINED
#define whorl_rotate_2d_DEFINED
/// Turns `p` about the origin by `angle` radians, from +x toward +y.
float2 whorl_rotate_2d(float2 p, float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return float2(p.x * c - p.y * s, p.x * s + p.y * c);
}
#endif

#ifndef whorl_rotate_about_axis_DEFINED
#define whorl_rotate_about_axis_DEFINED
/// Turns `v` about the unit vector `axis` by `angle` radians, right-handed (Rodrigues' formula).
float3 whorl_rotate_about_axis(float3 v, float3 axis, float angle) {
  float3 along = axis * dot(axis, v);
  return along + (v - along) * cos(angle) + cross(axis, v) * sin(angle);
}
#endif

#ifndef whorl_rotate_about_pivot_DEFINED
#define whorl_rotate_about_pivot_DEFINED
/// Turns the point `p` about the line through `pivot` along the unit vector `axis`.
float3 whorl_rotate_about_pivot(float3 p, float3 pivot, float3 axis, float angle) {
  return pivot + whorl_rotate_about_axis(p - pivot, axis, angle);
}
#endif

#ifndef whorl_rotation_matrix_DEFINED
#define whorl_rotation_matrix_DEFINED
/// `rotate_about_axis` as a matrix, for turning many vectors with `mul`.
float3x3 whorl_rotation_matrix(float3 axis, float angle) {
  return transpose(float3x3(whorl_rotate_about_axis(float3(1.0, 0.0, 0.0), axis, angle),
      whorl_rotate_about_axis(float3(0.0, 1.0, 0.0), axis, angle),
      whorl_rotate_about_axis(float3(0.0, 0.0, 1.0), axis, angle)));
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

#ifndef whorl_from_polar_DEFINED
#define whorl_from_polar_DEFINED
/// The point at (radius, angle in radians) from `center`.
float2 whorl_from_polar(float2 polar, float2 center) {
  return center + float2(cos(polar.y), sin(polar.y)) * polar.x;
}
#endif

#ifndef whorl_to_polar_turns_DEFINED
#define whorl_to_polar_turns_DEFINED
/// Like `to_polar`, with the angle in turns in [0, 1).
float2 whorl_to_polar_turns(float2 p, float2 center) {
  float2 polar = whorl_to_polar(p, center);
  return float2(polar.x, whorl_wrap(polar.y / whorl_two_pi, 1.0));
}
#endif

#ifndef whorl_from_polar_turns_DEFINED
#define whorl_from_polar_turns_DEFINED
/// The point at (radius, angle in turns) from `center`.
float2 whorl_from_polar_turns(float2 polar, float2 center) {
  return whorl_from_polar(float2(polar.x, polar.y * whorl_two_pi), center);
}
#endif

#ifndef whorl_to_polar_unity_DEFINED
#define whorl_to_polar_unity_DEFINED
/// The convention of Unity Shader Graph's Polar Coordinates node: twice the radius, and the angle
/// in turns within +-1/2, from +v toward +u.
float2 whorl_to_polar_unity(float2 uv, float2 center) {
  float2 d = uv - center;
  return float2(2.0 * length(d), whorl_atan2(d.x, d.y) / whorl_two_pi);
}
#endif

#ifndef whorl_polar_gradient_DEFINED
#define whorl_polar_gradient_DEFINED
/// How (radius, angle) changes over a small `stride` from `p`. Unlike a difference of neighbouring
/// pixels it does not see the jump at +-pi, so mip levels chosen from it leave no seam.
float2 whorl_polar_gradient(float2 p, float2 center, float2 stride) {
  float2 d = p - center;
  float radius_squared = max(dot(d, d), whorl_tiny);
  return float2(dot(d, stride) / sqrt(radius_squared), (d.x * stride.y - d.y * stride.x) /
      radius_squared);
}
#endif

#ifndef whorl_polar_point_DEFINED
#define whorl_polar_point_DEFINED
/// (radius, angle) of a point about `center`, with its footprint in those coordinates.
WhorlUvPoint whorl_polar_point(WhorlUvPoint point_, float2 center) {
  return whorl_make_uv_point(whorl_to_polar(point_.uv, center),
      whorl_polar_gradient(point_.uv, center, point_.dx),
      whorl_polar_gradient(point_.uv, center, point_.dy));
}
#endif

#ifndef whorl_twirl_DEFINED
#define whorl_twirl_DEFINED
/// Turns `uv` about `center` by `strength` radians per unit of distance.
float2 whorl_twirl(float2 uv, float2 center, float strength) {
  float2 d = uv - center;
  return center + whorl_rotate_2d(d, strength * length(d));
}
#endif

#ifndef whorl_radial_shear_DEFINED
#define whorl_radial_shear_DEFINED
/// Pushes `uv` sideways around `center`, by the cube of its distance.
float2 whorl_radial_shear(float2 uv, float2 center, float strength) {
  float2 d = uv - center;
  return uv + float2(d.y, -d.x) * (dot(d, d) * strength);
}
#endif

#ifndef whorl_spherize_DEFINED
#define whorl_spherize_DEFINED
/// Pushes `uv` away from `center` by the fifth power of its distance, like a fisheye lens.
float2 whorl_spherize(float2 uv, float2 center, float strength) {
  float2 d = uv - center;
  return uv + d * (whorl_square(dot(d, d)) * strength);
}
#endif

#ifndef whorl_hemisphere_to_disc_DEFINED
#define whorl_hemisphere_to_disc_DEFINED
/// Maps a unit direction to the polar disc: the zenith (+y) to the origin, the horizon to the unit
/// circle, and (x, z) to (x, y). The radius is proportional to the angle from the zenith.
float2 whorl_hemisphere_to_disc(float3 direction) {
  float2 level = float2(direction.x, direction.z);
  return whorl_normalize(level) * (whorl_atan2(length(level), direction.y) * (2.0 / whorl_pi));
}
#endif

#ifndef whorl_disc_to_hemisphere_DEFINED
#define whorl_disc_to_hemisphere_DEFINED
/// The unit direction that `hemisphere_to_disc` maps to `p`.
float3 whorl_disc_to_hemisphere(float2 p) {
  float from_zenith = length(p) * (0.5 * whorl_pi);
  float2 level = whorl_normalize(p) * sin(from_zenith);
  return float3(level.x, cos(from_zenith), level.y);
}
#endif

#ifndef whorl_whirlpool_max_layers_DEFINED
#define whorl_whirlpool_max_layers_DEFINED
/// The most layers that a whirlpool can have.
static const int whorl_whirlpool_max_layers = 3;
#endif

#ifndef WhorlWhirlpoolParams_DEFINED
#define WhorlWhirlpoolParams_DEFINED
/// The parameters of a whirlpool. The defaults are the `water` preset.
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
/// The frame state of a whirlpool.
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
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlWhirlpoolFrame whorl_whirlpool_frame(WhorlWhirlpoolParams params, float seconds) {
  float speed = params.speed;
  float faster = params.layer_speed;
  WhorlWhirlpoolFrame frame = whorl_default_whirlpool_frame();
  frame.zoom = float3(whorl_turn_phase(seconds, speed), whorl_turn_phase(seconds, speed + faster),
      whorl_turn_phase(seconds, speed + 2.0 * faster));
  frame.spin = whorl_turn_phase(seconds, speed * params.spin / whorl_two_pi);
  if (params.cycle > 0.0) {
    float3 layers = whorl_detail_layer_travel(seconds, params.cycle, params.swirl * params.cycle /
        whorl_two_pi);
    frame.winding = layers.xy;
    frame.blend = layers.z;
  } else {
    frame.winding = ((float2)(seconds * params.swirl / whorl_two_pi));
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
  float4 color;
  /// The slope of the waves, outward and around.
  float2 wave;
  float froth;
  /// The share of the waves' detail that the footprint has averaged away.
  float blur;
};

WhorlDetailWhirlpoolWater whorl_detail_default_whirlpool_water() {
  WhorlDetailWhirlpoolWater result;
  result.color = ((float4)0.0);
  result.wave = ((float2)0.0);
  result.froth = 0.0;
  result.blur = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_make_whirlpool_water_DEFINED
#define whorl_detail_make_whirlpool_water_DEFINED
WhorlDetailWhirlpoolWater whorl_detail_make_whirlpool_water(float4 color, float2 wave, float froth,
    float blur) {
  WhorlDetailWhirlpoolWater result;
  result.color = color;
  result.wave = wave;
  result.froth = froth;
  result.blur = blur;
  return result;
}
#endif

#ifndef whorl_detail_whirlpool_stride_DEFINED
#define whorl_detail_whirlpool_stride_DEFINED
/// How far the lookup moves for a `stride` in (radius, angle) at `radius`.
float2 whorl_detail_whirlpool_stride(WhorlWhirlpoolParams params, float radius, float2 stride) {
  float inward = stride.x / max(whorl_square(radius + params.swirliness), 1e-6);
  return float2(inward, (stride.y - params.twist * inward) * (float(params.repeat) / whorl_two_pi));
}
#endif

#ifndef whorl_detail_polar_pixel_DEFINED
#define whorl_detail_polar_pixel_DEFINED
/// A pixel of `canvas` at `polar`, turned so that its sides run outward and around.
WhorlUvPoint whorl_detail_polar_pixel(WhorlCanvas canvas, float2 polar) {
  return whorl_make_uv_point(polar, float2(canvas.pixel, 0.0),
      float2(0.0, canvas.pixel / max(polar.x, 1e-6)));
}
#endif

#ifndef whorl_detail_sample_swirled_DEFINED
#define whorl_detail_sample_swirled_DEFINED
/// Looks `image` up in both phases of the swirl. `motion` is the mask times `repeat`.
float4 whorl_detail_sample_swirled(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame,
    Texture2D image, SamplerState image_sampler, WhorlUvPoint place, float motion, int filtering) {
  float4 result;
  float4 first = whorl_detail_sample_filtered(image, image_sampler,
      whorl_detail_shifted(place, float2(0.0, frame.winding.x * motion)), filtering);
  if (params.cycle <= 0.0) {
    result = first;
  } else {
    float4 second = whorl_detail_sample_filtered(image, image_sampler,
        whorl_detail_shifted(place, float2(0.0, frame.winding.y * motion)), filtering);
    result = lerp(first, second, frame.blend);
  }
  return result;
}
#endif

#ifndef whorl_detail_whirlpool_spiral_DEFINED
#define whorl_detail_whirlpool_spiral_DEFINED
/// (depth, turns) at (radius, angle), in a pool that has turned by `spin`. These are the
/// coordinates of the textures.
float2 whorl_detail_whirlpool_spiral(WhorlWhirlpoolParams params, float2 polar, float spin) {
  // With no swirliness the depth would be infinite at the centre, and lose its fraction near it.
  float depth = 1.0 / max(polar.x + params.swirliness, 1.0 / 1024.0);
  return float2(depth, (polar.y + params.twist * depth) * (1.0 / whorl_two_pi) + spin);
}
#endif

#ifndef whorl_detail_spiral_point_DEFINED
#define whorl_detail_spiral_point_DEFINED
/// The texture coordinates and footprint at `polar`, before the zoom.
WhorlUvPoint whorl_detail_spiral_point(WhorlWhirlpoolParams params, WhorlUvPoint polar,
    float2 spiral) {
  return whorl_make_uv_point(float2(-spiral.x, spiral.y * float(params.repeat)),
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
    WhorlWhirlpoolFrame frame, Texture2D color, SamplerState color_sampler,
    Texture2D surface, SamplerState surface_sampler, WhorlUvPoint polar, float mask,
    int filtering) {
  WhorlDetailWhirlpoolWater result;
  float radius = polar.uv.x;
  float2 spiral = whorl_detail_whirlpool_spiral(params, polar.uv, frame.spin);
  WhorlUvPoint place = whorl_detail_spiral_point(params, polar, spiral);
  float motion = mask * float(params.repeat);

  float4 water = ((float4)0.0);
  for (int i = 0; i < min(params.layers, whorl_whirlpool_max_layers); ++i) {
    float zoom = i == 0 ? frame.zoom.x : (i == 1 ? frame.zoom.y : frame.zoom.z);
    WhorlUvPoint moved = whorl_detail_shifted(place, float2(zoom, 0.37 * float(i)));
    float4 layer = whorl_detail_sample_swirled(params, frame, color, color_sampler, moved, motion,
        filtering);
    water = lerp(water, layer, 1.0 / (1.0 + 1.5 * float(i)));
  }
  if (params.foam <= 0.0 && params.relief <= 0.0) {
    result = whorl_detail_make_whirlpool_water(water, ((float2)0.0), 0.0, 0.0);
  } else {
    float4 top = whorl_detail_sample_swirled(params, frame, surface, surface_sampler,
        whorl_detail_shifted(place, float2(frame.zoom.x, 0.0)), motion, filtering);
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
        blur)) * saturate(8.0 * params.foam);
    float3 rgb = lerp(water.xyz * (1.0 + (0.9 - 0.9 * toon) * density), params.foam_color * water.w,
        froth);
    result = whorl_detail_make_whirlpool_water(float4(rgb, water.w),
        float2((top.x - 0.5) * 1.3 + 0.16 * arm, (top.y - 0.5) * 0.7), froth, blur);
  }
  return result;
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
float3 whorl_detail_funnel_normal(float2 outward, float2 slope) {
  return whorl_normalize(float3(outward * -slope.x + float2(-outward.y, outward.x) * slope.y, 1.0));
}
#endif

#ifndef whorl_detail_light_funnel_DEFINED
#define whorl_detail_light_funnel_DEFINED
/// Paints a funnel on a 2D view, lit from the top left, as (diffuse, specular).
float2 whorl_detail_light_funnel(float2 outward, float radius, float2 wave) {
  float slope = 0.3 * radius / (0.012 + radius * radius) - 0.45 * radius;
  float3 normal = whorl_detail_funnel_normal(outward, float2(slope + wave.x, wave.y));
  float diffuse = 0.5 + 0.85 * saturate(dot(normal, float3(-0.45, -0.62, 0.64)));
  float glint = saturate(dot(normal, float3(-0.37, -0.51, 0.776)) * 9.0 - 8.0);
  return float2(diffuse, 0.12 * whorl_square(whorl_square(glint)));
}
#endif

#ifndef whorl_detail_funnel_profile_DEFINED
#define whorl_detail_funnel_profile_DEFINED
/// The funnel's (height, slope). It is a Scully vortex, bent to meet level water at radius 1/2.
float2 whorl_detail_funnel_profile(WhorlWhirlpoolParams params, float radius) {
  float core = 0.02;
  float vortex = core / (core + radius * radius);
  float skirt = max(1.0 - 4.0 * radius * radius, 0.0);
  float drop = (0.2 * params.relief) * skirt * vortex;
  return float2(-drop * skirt, drop * radius * (16.0 + (2.0 / core) * skirt * vortex));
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
    Texture2D color, SamplerState color_sampler, Texture2D motion, SamplerState motion_sampler,
    Texture2D surface, SamplerState surface_sampler, WhorlUvPoint point_) {
  WhorlUvPoint polar = whorl_polar_point(point_, params.center);
  float radius = polar.uv.x;
  float scatter = whorl_detail_filter_scatter * length(float2(polar.dx.x, polar.dy.x));

  // The swirl shears the texture wherever the mask changes.
  float2 p = point_.uv - params.center;
  float mask = whorl_sample_point(motion, motion_sampler,
      whorl_make_uv_point(p + 0.5, point_.dx, point_.dy)).x;
  float shear = whorl_two_pi * lerp(frame.winding.x, frame.winding.y, frame.blend);
  polar.dx.y += shear * (whorl_sample_grad(motion, motion_sampler, p + 0.5 + point_.dx, point_.dx,
      point_.dy).x - mask);
  polar.dy.y += shear * (whorl_sample_grad(motion, motion_sampler, p + 0.5 + point_.dy, point_.dx,
      point_.dy).x - mask);
  WhorlDetailWhirlpoolWater water =
      whorl_detail_whirlpool_water_at(params, frame, color, color_sampler, surface, surface_sampler,
      polar, mask, whorl_detail_filtering_footprint);

  float open = whorl_detail_whirlpool_openness(params, radius, scatter);
  float3 rgb = lerp(params.eye_color, water.color.xyz / max(water.color.w, 1e-6), open);
  float glow = whorl_detail_glowing_share(max(params.foam_color.x,
      max(params.foam_color.y, params.foam_color.z)));
  float alpha = water.color.w * whorl_detail_whirlpool_opacity(params, radius, scatter);
  float2 funnel = whorl_detail_funnel_profile(params, radius);
  float natural = 1.0 - whorl_detail_toon_share(params.foam);
  float2 slope = float2(funnel.y, 0.0) + water.wave * (0.6 * params.relief * natural * open);
  float gloss = (1.0 - water.froth) * open * ((1.0 - glow) * natural);
  return whorl_make_material(saturate(rgb) * (1.0 - glow), alpha,
      whorl_detail_funnel_normal(whorl_normalize(p), slope), rgb * (glow * alpha),
      whorl_detail_roughened(lerp(1.0, 0.25, gloss), 0.08 * params.relief * water.blur), funnel.x);
}
#endif

#ifndef whorl_whirlpool_mip_level_DEFINED
#define whorl_whirlpool_mip_level_DEFINED
/// The mip level of a whirlpool's texture at `radius`. It follows from the radius alone, so the cut
/// at +-pi cannot disturb it.
float whorl_whirlpool_mip_level(WhorlWhirlpoolParams params,
    Texture2D image, SamplerState image_sampler, WhorlCanvas canvas, float radius) {
  WhorlUvPoint polar = whorl_detail_polar_pixel(canvas, float2(radius, 0.0));
  return whorl_mip_level(image, image_sampler,
      whorl_detail_whirlpool_stride(params, radius, polar.dx),
      whorl_detail_whirlpool_stride(params, radius, polar.dy));
}
#endif

#ifndef whorl_whirlpool_DEFINED
#define whorl_whirlpool_DEFINED
/// The whirlpool as a 2D view with its own light. The textures are the material's.
/// `motion` needs no mipmaps here. [motion_mask, bilinear]
float4 whorl_whirlpool(WhorlWhirlpoolParams params, WhorlWhirlpoolFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D motion, SamplerState motion_sampler,
    Texture2D surface, SamplerState surface_sampler, WhorlCanvas canvas, float2 uv) {
  float4 result;
  float2 p = whorl_canvas_offset(canvas, uv, params.center);
  float2 polar = whorl_to_polar(p, ((float2)0.0));
  float opacity = whorl_detail_whirlpool_opacity(params, polar.x, 0.0);
  if (opacity <= 0.0) {
    result = ((float4)0.0);
  } else {
    WhorlDetailWhirlpoolWater water =
        whorl_detail_whirlpool_water_at(params, frame, color, color_sampler,
        surface, surface_sampler, whorl_detail_polar_pixel(canvas, polar),
        whorl_sample_texture(motion, motion_sampler, p + 0.5).x, whorl_detail_filtering_level);
    float alpha = water.color.w;
    float3 lit = water.color.xyz;
    if (params.relief != 0.0) {
      float2 light = whorl_detail_light_funnel(whorl_normalize(p), polar.x, water.wave);
      lit = lit * lerp(1.0, light.x, params.relief) + params.foam_color *
          (light.y * params.relief * alpha);
    }
    float open = whorl_detail_whirlpool_openness(params, polar.x, 0.0);
    result = float4(lerp(params.eye_color * alpha, lit, open), alpha) * opacity;
  }
  return result;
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
  params.foam_color = float3(0.66, 0.97, 1.0);
  params.eye = 0.38;
  params.eye_color = float3(0.0, 0.002, 0.014);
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
  params.foam_color = float3(0.95, 0.95, 0.95);
  params.eye = 0.045;
  params.eye_color = float3(0.003, 0.05, 0.13);
  params.rim = 0.01;
  return params;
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
  float x = saturate(t);
  return x * x * (x + pull * (x - 1.0));
}
#endif

#ifndef whorl_detail_wind_up_DEFINED
#define whorl_detail_wind_up_DEFINED
/// A growing oscillation that peaks at 1. It turns `rate` times per tenth of the curve.
float whorl_detail_wind_up(float t, float rate) {
  float tenths = 10.0 * saturate(t) - 10.0;
  return whorl_detail_pin_ends(t, exp2(min(tenths, 127.0)) * cos(tenths * (whorl_two_pi * rate)));
}
#endif

#ifndef whorl_ease_linear_DEFINED
#define whorl_ease_linear_DEFINED
/// No easing.
float whorl_ease_linear(float t) {
  return saturate(t);
}
#endif

#ifndef whorl_ease_in_quad_DEFINED
#define whorl_ease_in_quad_DEFINED
/// Starts gently: t^2.
float whorl_ease_in_quad(float t) {
  float x = saturate(t);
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
  float x = saturate(t);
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
  float x = saturate(t);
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
  float x = saturate(t);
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
  float x = saturate(t);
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
  float x = saturate(t);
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
  float x = saturate(t);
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
  float x = 2.75 * saturate(t);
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
static const int whorl_easing_linear = 0;
static const int whorl_easing_in_quad = 1;
static const int whorl_easing_out_quad = 2;
static const int whorl_easing_in_out_quad = 3;
static const int whorl_easing_in_cubic = 4;
static const int whorl_easing_out_cubic = 5;
static const int whorl_easing_in_out_cubic = 6;
static const int whorl_easing_in_quart = 7;
static const int whorl_easing_out_quart = 8;
static const int whorl_easing_in_out_quart = 9;
static const int whorl_easing_in_quint = 10;
static const int whorl_easing_out_quint = 11;
static const int whorl_easing_in_out_quint = 12;
static const int whorl_easing_in_sine = 13;
static const int whorl_easing_out_sine = 14;
static const int whorl_easing_in_out_sine = 15;
static const int whorl_easing_in_expo = 16;
static const int whorl_easing_out_expo = 17;
static const int whorl_easing_in_out_expo = 18;
static const int whorl_easing_in_circ = 19;
static const int whorl_easing_out_circ = 20;
static const int whorl_easing_in_out_circ = 21;
static const int whorl_easing_in_back = 22;
static const int whorl_easing_out_back = 23;
static const int whorl_easing_in_out_back = 24;
static const int whorl_easing_in_elastic = 25;
static const int whorl_easing_out_elastic = 26;
static const int whorl_easing_in_out_elastic = 27;
static const int whorl_easing_in_bounce = 28;
static const int whorl_easing_out_bounce = 29;
static const int whorl_easing_in_out_bounce = 30;
#endif

#ifndef whorl_ease_DEFINED
#define whorl_ease_DEFINED
/// The named curve at `t`.
float whorl_ease(int curve, float t) {
  float result;
  if (curve == whorl_easing_in_quad) {
    result = whorl_ease_in_quad(t);
  } else if (curve == whorl_easing_out_quad) {
    result = whorl_ease_out_quad(t);
  } else if (curve == whorl_easing_in_out_quad) {
    result = whorl_ease_in_out_quad(t);
  } else if (curve == whorl_easing_in_cubic) {
    result = whorl_ease_in_cubic(t);
  } else if (curve == whorl_easing_out_cubic) {
    result = whorl_ease_out_cubic(t);
  } else if (curve == whorl_easing_in_out_cubic) {
    result = whorl_ease_in_out_cubic(t);
  } else if (curve == whorl_easing_in_quart) {
    result = whorl_ease_in_quart(t);
  } else if (curve == whorl_easing_out_quart) {
    result = whorl_ease_out_quart(t);
  } else if (curve == whorl_easing_in_out_quart) {
    result = whorl_ease_in_out_quart(t);
  } else if (curve == whorl_easing_in_quint) {
    result = whorl_ease_in_quint(t);
  } else if (curve == whorl_easing_out_quint) {
    result = whorl_ease_out_quint(t);
  } else if (curve == whorl_easing_in_out_quint) {
    result = whorl_ease_in_out_quint(t);
  } else if (curve == whorl_easing_in_sine) {
    result = whorl_ease_in_sine(t);
  } else if (curve == whorl_easing_out_sine) {
    result = whorl_ease_out_sine(t);
  } else if (curve == whorl_easing_in_out_sine) {
    result = whorl_ease_in_out_sine(t);
  } else if (curve == whorl_easing_in_expo) {
    result = whorl_ease_in_expo(t);
  } else if (curve == whorl_easing_out_expo) {
    result = whorl_ease_out_expo(t);
  } else if (curve == whorl_easing_in_out_expo) {
    result = whorl_ease_in_out_expo(t);
  } else if (curve == whorl_easing_in_circ) {
    result = whorl_ease_in_circ(t);
  } else if (curve == whorl_easing_out_circ) {
    result = whorl_ease_out_circ(t);
  } else if (curve == whorl_easing_in_out_circ) {
    result = whorl_ease_in_out_circ(t);
  } else if (curve == whorl_easing_in_back) {
    result = whorl_ease_in_back(t);
  } else if (curve == whorl_easing_out_back) {
    result = whorl_ease_out_back(t);
  } else if (curve == whorl_easing_in_out_back) {
    result = whorl_ease_in_out_back(t);
  } else if (curve == whorl_easing_in_elastic) {
    result = whorl_ease_in_elastic(t);
  } else if (curve == whorl_easing_out_elastic) {
    result = whorl_ease_out_elastic(t);
  } else if (curve == whorl_easing_in_out_elastic) {
    result = whorl_ease_in_out_elastic(t);
  } else if (curve == whorl_easing_in_bounce) {
    result = whorl_ease_in_bounce(t);
  } else if (curve == whorl_easing_out_bounce) {
    result = whorl_ease_out_bounce(t);
  } else if (curve == whorl_easing_in_out_bounce) {
    result = whorl_ease_in_out_bounce(t);
  } else {
    result = whorl_ease_linear(t);
  }
  return result;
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
uint whorl_hash_cell(float2 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
}
#endif

#ifndef whorl_hash_cell_3d_DEFINED
#define whorl_hash_cell_3d_DEFINED
/// `hash_cell` in three dimensions.
uint whorl_hash_cell_3d(float3 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      uint(int(cell.z)) * 0xc2b2ae3du + (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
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
float3 whorl_detail_hash_fields(uint bits) {
  return float3(whorl_detail_low_24_bits(bits & 1023u),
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
float3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
}
#endif

#ifndef whorl_detail_tile_cell_DEFINED
#define whorl_detail_tile_cell_DEFINED
/// `cell` brought into a tile of `period` cells. The half keeps the division away from whole
/// numbers, where back ends could round differently.
float2 whorl_detail_tile_cell(float2 cell, float2 period) {
  float2 size = max(floor(period), ((float2)1.0));
  return cell - size * floor((cell + 0.5) * (1.0 / size));
}
#endif

#ifndef whorl_detail_corner_hashes_DEFINED
#define whorl_detail_corner_hashes_DEFINED
/// The top or the low 24 bits of the hashes of a cell's corners: top left, top right, bottom left
/// and bottom right. They tile every `period` cells.
float4 whorl_detail_corner_hashes(float2 cell, float2 period, int seed, bool takes_top) {
  uint shift = takes_top ? 8u : 0u;
  float2 low = whorl_detail_tile_cell(cell, period);
  float2 high = whorl_detail_tile_cell(cell + 1.0, period);
  return float4(whorl_detail_low_24_bits(whorl_hash_cell(low, seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(float2(high.x, low.y), seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(float2(low.x, high.y), seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(high, seed) >> shift));
}
#endif

#ifndef whorl_detail_hash_to_gradient_DEFINED
#define whorl_detail_hash_to_gradient_DEFINED
/// Exactly `hash_to_unit_3(bits) * 2 - 1`, in fewer steps.
float3 whorl_detail_hash_to_gradient(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 512.0) - 511.5 / 512.0;
}
#endif

#ifndef whorl_detail_noise_corner_DEFINED
#define whorl_detail_noise_corner_DEFINED
/// One corner's share of gradient noise, as (slope, value). `offset` leads from the corner.
float4 whorl_detail_noise_corner(float3 gradient, float3 offset, float3 weight,
    float3 weight_slope) {
  float ramp = dot(gradient, offset);
  float share = weight.x * weight.y * weight.z;
  float3 others = float3(weight.y * weight.z, weight.x * weight.z, weight.x * weight.y);
  return float4(gradient * share + weight_slope * others * ramp, ramp * share);
}
#endif

#ifndef whorl_detail_noise_fade_DEFINED
#define whorl_detail_noise_fade_DEFINED
/// Perlin's quintic for each component of a position within a cell.
float3 whorl_detail_noise_fade(float3 t) {
  return t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
}
#endif

#ifndef whorl_detail_noise_fade_slope_DEFINED
#define whorl_detail_noise_fade_slope_DEFINED
/// The derivative of `noise_fade`.
float3 whorl_detail_noise_fade_slope(float3 t) {
  float3 hump = t * (1.0 - t);
  return hump * hump * 30.0;
}
#endif

#ifndef whorl_value_noise_DEFINED
#define whorl_value_noise_DEFINED
/// Smoothly blended random values in [0, 1], one per unit cell. It tiles every `period` cells.
float whorl_value_noise(float2 p, float2 period, int seed) {
  float2 cell = floor(p);
  float4 corners = whorl_detail_corner_hashes(cell, period, seed, true);
  float3 fade = whorl_detail_noise_fade(float3(p - cell, 0.0));
  return lerp(lerp(corners.x, corners.y, fade.x), lerp(corners.z, corners.w, fade.x), fade.y) *
      (1.0 / 16777216.0);
}
#endif

#ifndef whorl_gradient_noise_slope_DEFINED
#define whorl_gradient_noise_slope_DEFINED
/// Gradient noise with its exact slope, as (d/dx, d/dy, value). It tiles every `period` cells.
float3 whorl_gradient_noise_slope(float2 p, float2 period, int seed) {
  float2 cell = floor(p);
  float3 t = float3(p - cell, 0.0);
  float3 fade = whorl_detail_noise_fade(t);
  float3 fade_slope = whorl_detail_noise_fade_slope(t);
  float4 hashes = whorl_detail_corner_hashes(cell, period, seed, false);
  float4 sum = ((float4)0.0);
  for (int i = 0; i < 4; ++i) {
    float3 corner = float3(float(i & 1), float(i >> 1), 0.0);
    float3 side = corner * 2.0 - 1.0;
    float2 gradient = whorl_detail_hash_to_gradient(uint(int(hashes[i]))).xy;
    sum += whorl_detail_noise_corner(float3(gradient, 0.0), t - corner, fade * side +
        (1.0 - corner), fade_slope * side);
  }
  return float3(sum.x, sum.y, sum.w);
}
#endif

#ifndef whorl_gradient_noise_DEFINED
#define whorl_gradient_noise_DEFINED
/// Gradient (Perlin) noise within [-1, 1]. It tiles every `period` cells.
float whorl_gradient_noise(float2 p, float2 period, int seed) {
  return whorl_gradient_noise_slope(p, period, seed).z;
}
#endif

#ifndef whorl_curl_noise_DEFINED
#define whorl_curl_noise_DEFINED
/// A swirling velocity with no sources or sinks (Bridson et al. 2007). It tiles like its noise.
float2 whorl_curl_noise(float2 p, float2 period, int seed) {
  float3 slope = whorl_gradient_noise_slope(p, period, seed);
  return float2(slope.y, -slope.x);
}
#endif

#ifndef whorl_fbm_DEFINED
#define whorl_fbm_DEFINED
/// Layers of gradient noise, each twice as fine and `gain` times as strong as the last.
float whorl_fbm(float2 p, float2 period, int octaves, float gain, int seed) {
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

#ifndef whorl_cellular_noise_DEFINED
#define whorl_cellular_noise_DEFINED
/// Cellular (Worley) noise: the distances to the nearest and the second nearest of the points in
/// the 3x3 cells around `p`, and a number in (0, 1) that stands for the nearest.
float3 whorl_cellular_noise(float2 p, float2 period, int seed) {
  float2 cell = floor(p);
  float3 best = float3(64.0, 64.0, 0.0);
  for (int y = -1; y <= 1; ++y) {
    for (int x = -1; x <= 1; ++x) {
      float2 other = cell + float2(float(x), float(y));
      float3 random = whorl_hash_to_unit_3(whorl_hash_cell(whorl_detail_tile_cell(other, period),
          seed));
      float2 offset = other - p + random.xy;
      float squared = dot(offset, offset);
      best = float3(min(best.x, squared), min(best.y, max(best.x, squared)), squared < best.x
          ? random.z : best.z);
    }
  }
  return float3(sqrt(best.x), sqrt(best.y), best.z);
}
#endif

#ifndef whorl_gradient_noise_slope_3d_DEFINED
#define whorl_gradient_noise_slope_3d_DEFINED
/// 3D gradient noise with its exact slope, as (slope, value). It suits spheres, and does not tile.
float4 whorl_gradient_noise_slope_3d(float3 p, int seed) {
  float3 cell = floor(p);
  float3 t = p - cell;
  float3 fade = whorl_detail_noise_fade(t);
  float3 fade_slope = whorl_detail_noise_fade_slope(t);
  float4 sum = ((float4)0.0);
  for (int i = 0; i < 8; ++i) {
    float3 corner = float3(float(i & 1), float((i >> 1) & 1), float(i >> 2));
    float3 side = corner * 2.0 - 1.0;
    sum += whorl_detail_noise_corner(whorl_detail_hash_to_gradient(whorl_hash_cell_3d(cell + corner,
        seed)), t - corner, fade * side + (1.0 - corner), fade_slope * side);
  }
  return sum;
}
#endif

#ifndef whorl_gradient_noise_3d_DEFINED
#define whorl_gradient_noise_3d_DEFINED
/// 3D gradient noise, within [-1.5, 1.5] and nearly always within [-0.7, 0.7].
float whorl_gradient_noise_3d(float3 p, int seed) {
  return whorl_gradient_noise_slope_3d(p, seed).w;
}
#endif

#ifndef whorl_fbm_3d_DEFINED
#define whorl_fbm_3d_DEFINED
/// `fbm` in three dimensions.
float whorl_fbm_3d(float3 p, int octaves, float gain, int seed) {
  float sum = 0.0;
  float strength = 1.0;
  for (int i = 0; i < octaves; ++i) {
    sum += strength * whorl_gradient_noise_3d(p, seed + i);
    p = p * 2.0 + 0.375;
    strength *= gain;
  }
  return sum;
}
#endif

#ifndef whorl_ring_set_capacity_DEFINED
#define whorl_ring_set_capacity_DEFINED
/// The most rings in one set. Draw several sets for more.
static const int whorl_ring_set_capacity = 32;
#endif

#ifndef WhorlPlayback_DEFINED
#define WhorlPlayback_DEFINED
/// Whether an animation starts again when it ends.
static const int whorl_playback_loop = 0;
static const int whorl_playback_once = 1;
#endif

#ifndef WhorlRingOutput_DEFINED
#define WhorlRingOutput_DEFINED
/// Whether a ring effect gives its colour, or a normal for refraction as `normal * 0.5 + 0.5`.
static const int whorl_ring_output_color = 0;
static const int whorl_ring_output_normal = 1;
#endif

#ifndef WhorlRingShape_DEFINED
#define WhorlRingShape_DEFINED
/// How rings are born and how they grow.
struct WhorlRingShape {
  /// Where rings start, in uv. [-1, 2]
  float2 center;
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
  result.center = float2(0.5, 0.5);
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
  float2 center;
  /// From 0 at birth to 1 at death, eased.
  float life;
  float radius;
  /// 0 for a ring that is not alive.
  float thickness;
};

WhorlRingInstance whorl_default_ring_instance() {
  WhorlRingInstance result;
  result.center = float2(0.5, 0.5);
  result.life = 0.0;
  result.radius = 0.0;
  result.thickness = 0.0;
  return result;
}
#endif

#ifndef whorl_make_ring_instance_DEFINED
#define whorl_make_ring_instance_DEFINED
WhorlRingInstance whorl_make_ring_instance(float2 center, float life, float radius,
    float thickness) {
  WhorlRingInstance result;
  result.center = center;
  result.life = life;
  result.radius = radius;
  result.thickness = thickness;
  return result;
}
#endif

#ifndef WhorlRingEvent_DEFINED
#define WhorlRingEvent_DEFINED
/// One ring with a pattern of its own: all that a ring's material needs.
struct WhorlRingEvent {
  WhorlRingInstance ring;
  /// How far the pattern has moved, in repeats.
  float2 phase;
};

WhorlRingEvent whorl_default_ring_event() {
  WhorlRingEvent result;
  result.ring = whorl_default_ring_instance();
  result.phase = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_make_ring_event_DEFINED
#define whorl_make_ring_event_DEFINED
WhorlRingEvent whorl_make_ring_event(WhorlRingInstance ring, float2 phase) {
  WhorlRingEvent result;
  result.ring = ring;
  result.phase = phase;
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
  float2 phase;
};

WhorlRingClock whorl_default_ring_clock() {
  WhorlRingClock result;
  result.lives = 0.0;
  result.phase = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_make_ring_clock_DEFINED
#define whorl_make_ring_clock_DEFINED
WhorlRingClock whorl_make_ring_clock(float lives, float2 phase) {
  WhorlRingClock result;
  result.lives = lives;
  result.phase = phase;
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
WhorlRingInstance whorl_ring_instance(WhorlRingShape shape, float2 center, float age) {
  float life = whorl_ease(shape.easing, age / max(shape.duration, whorl_tiny));
  bool alive = age >= 0.0 && age < shape.duration;
  float thickness = max(lerp(shape.max_thickness, shape.min_thickness, life), 0.0);
  return whorl_make_ring_instance(center, life, lerp(shape.min_radius, shape.max_radius, life),
      alive ? thickness : 0.0);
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
  float2 center = shape.center;
  if (shape.scatter != 0.0) {
    // Steps of Roberts's R2 sequence spread the rings evenly, and a hash roughens them.
    float number_2 = float(index) + float(count) * whorl_wrap(generation, float(shape.variations));
    float3 random = whorl_hash_to_unit_3(whorl_hash_cell(float2(number_2, 0.0), shape.seed));
    float2 even = float2(float(((int(number_2) + shape.seed) * 773) & 1023),
        float(((int(number_2) + shape.seed) * 583) & 1023));
    float2 place = even * (0.8 / 1024.0) + random.xy * 0.2;
    center += (place * 2.0 - 1.0) * shape.scatter;
  }
  return whorl_ring_instance(shape, center, age);
}
#endif

#ifndef whorl_detail_ring_lives_DEFINED
#define whorl_detail_ring_lives_DEFINED
/// `RingClock::lives` at `seconds`.
float whorl_detail_ring_lives(WhorlRingShape shape, float seconds) {
  float result;
  float lives = seconds / max(shape.duration, whorl_tiny);
  if (shape.playback == whorl_playback_once) {
    result = clamp(lives, -1.0, 3.0);
  } else {
    result = whorl_wrap(lives, float(max(shape.variations, 1)));
  }
  return result;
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
float2 whorl_detail_seeded_phase(int seed) {
  return whorl_hash_to_unit_3(whorl_hash_cell(((float2)0.0), seed)).xy;
}
#endif

#ifndef whorl_ring_set_DEFINED
#define whorl_ring_set_DEFINED
/// The rings that `shape` schedules, at `seconds`.
WhorlRingSet whorl_ring_set(WhorlRingShape shape, float seconds) {
  WhorlRingSet set = whorl_default_ring_set();
  set.count = min(shape.count, whorl_ring_set_capacity);
  float lives = whorl_detail_ring_lives(shape, seconds);
  {
    WhorlRingInstance rings[32] = set.rings;
    for (int i = 0; i < set.count; ++i) {
      rings[i] = whorl_detail_scheduled_ring(shape, lives, i, set.count);
    }
    set.rings = rings;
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
bool whorl_detail_misses_circle(float2 p, float radius, float reach) {
  float squared = dot(p, p);
  return squared > whorl_square(radius + reach) || squared < whorl_square(max(radius - reach, 0.0));
}
#endif

#ifndef whorl_detail_ring_swell_DEFINED
#define whorl_detail_ring_swell_DEFINED
/// The bump that a ring raises, at the offset `p` from its centre, as (tilt of the normal, height).
/// `stretch` widens it and makes it flatter.
float3 whorl_detail_ring_swell(WhorlRingInstance one, float2 p, float stretch) {
  float flatness = 1.0 / max(stretch, 1.0);
  float across = clamp((length(p) - one.radius) * flatness / max(one.thickness, whorl_tiny), -1.0,
      1.0);
  float hump = 1.0 - across * across;
  float size = 3.5 * saturate(1.0 - one.life) * hump * hump * flatness;
  return float3(whorl_normalize(p) * (size * across * flatness), size * hump *
      (one.thickness / 6.0));
}
#endif

#ifndef whorl_detail_add_ring_light_DEFINED
#define whorl_detail_add_ring_light_DEFINED
/// Adds a ring's light to `sum`, and combines their alphas.
float4 whorl_detail_add_ring_light(float4 sum, float4 light) {
  return sum + float4(light.xyz, light.w * (1.0 - sum.w));
}
#endif

#ifndef whorl_detail_scheduled_normals_DEFINED
#define whorl_detail_scheduled_normals_DEFINED
/// The 2D view for `RingOutput::normal`, for the rings that `shape` schedules.
float4 whorl_detail_scheduled_normals(WhorlRingShape shape, float lives, WhorlCanvas canvas,
    float2 uv) {
  float2 tilt = ((float2)0.0);
  for (int i = 0; i < shape.count; ++i) {
    WhorlRingInstance one = whorl_detail_scheduled_ring(shape, lives, i, shape.count);
    tilt += whorl_detail_ring_swell(one, whorl_canvas_offset(canvas, uv, one.center), 1.0).xy;
  }
  return float4(whorl_normalize(float3(tilt, 1.0)) * 0.5 + 0.5, 1.0);
}
#endif

#ifndef whorl_ring_normal_DEFINED
#define whorl_ring_normal_DEFINED
/// The unit normal of a surface that each ring lifts into a fading swell, for refraction. x and y
/// follow u and v. `height` is about the steepest slope.
float3 whorl_ring_normal(WhorlRingSet set, WhorlCanvas canvas, float2 uv, float height) {
  float2 tilt = ((float2)0.0);
  for (int i = 0; i < set.count; ++i) {
    WhorlRingInstance one = set.rings[i];
    tilt += whorl_detail_ring_swell(one, whorl_canvas_offset(canvas, uv, one.center), 1.0).xy;
  }
  return whorl_normalize(float3(tilt * height, 1.0));
}
#endif

#ifndef whorl_detail_ring_taps_DEFINED
#define whorl_detail_ring_taps_DEFINED
/// A ring is read at this many places across a pixel's footprint.
static const int whorl_detail_ring_taps = 4;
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

#ifndef whorl_detail_make_ring_filter_DEFINED
#define whorl_detail_make_ring_filter_DEFINED
WhorlDetailRingFilter whorl_detail_make_ring_filter(float spacing, float stretch, float weight) {
  WhorlDetailRingFilter result;
  result.spacing = spacing;
  result.stretch = stretch;
  result.weight = weight;
  return result;
}
#endif

#ifndef whorl_detail_from_ring_center_DEFINED
#define whorl_detail_from_ring_center_DEFINED
/// The vector from a ring's centre to `uv`. It is never zero, so it always has a direction.
float2 whorl_detail_from_ring_center(WhorlRingInstance one, float2 uv) {
  float2 offset = uv - one.center;
  return float2(offset.x == 0.0 ? whorl_tiny : offset.x, offset.y);
}
#endif

#ifndef whorl_detail_ring_filter_DEFINED
#define whorl_detail_ring_filter_DEFINED
/// The filter at `point`, for a ring whose finest detail is the share `finest` of its thickness.
WhorlDetailRingFilter whorl_detail_ring_filter(WhorlRingInstance one, float finest,
    WhorlUvPoint point_) {
  float2 outward = whorl_normalize(whorl_detail_from_ring_center(one, point_.uv));
  float spacing = 0.28 * length(float2(dot(outward, point_.dx), dot(outward, point_.dy)));
  float stretch = sqrt(sqrt(1.0 + whorl_square(whorl_square(min(spacing /
      max(finest * one.thickness, 1e-6), 1e6)))));
  // A ring that is wider than its radius also spreads over its own middle.
  float girth = max(max(one.radius, 0.4 * one.thickness), 1e-6);
  float crowding = max(0.4 * one.thickness * stretch / girth, 1.0);
  return whorl_detail_make_ring_filter(spacing, stretch, (1.0 / float(whorl_detail_ring_taps)) /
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
WhorlMaterial whorl_detail_glowing_ring(float4 light, float3 swell) {
  return whorl_make_material(((float3)0.0), light.w, whorl_normalize(float3(swell.x, swell.y, 1.0)),
      light.xyz, 1.0, swell.z);
}
#endif

#ifndef whorl_detail_add_ring_material_DEFINED
#define whorl_detail_add_ring_material_DEFINED
/// `sum` with the material of one more ring. The normal of a sum keeps a z of 1: normalize it last.
WhorlMaterial whorl_detail_add_ring_material(WhorlMaterial sum, WhorlMaterial ring) {
  float4 light = whorl_detail_add_ring_light(float4(sum.emission, sum.alpha),
      float4(ring.emission, ring.alpha));
  float2 tilt = sum.normal.xy + ring.normal.xy / max(ring.normal.z, 1e-6);
  return whorl_make_material(((float3)0.0), light.w, float3(tilt, 1.0), light.xyz, 1.0, sum.height +
      ring.height);
}
#endif

#ifndef WhorlRingParams_DEFINED
#define WhorlRingParams_DEFINED
/// The parameters of a dissolving ring. The defaults are the `shockwave` preset.
struct WhorlRingParams {
  WhorlRingShape shape;
  /// Scales the radius at which the noise is read. [0, 16]
  float uv_scale;
  /// Turns of the noise per second. [-4, 4]
  float spin;
  /// Repeats of the noise that pass outward per second. [-4, 4]
  float outward_speed;
  /// The exponent on the noise; large values leave only its peaks. [0, 8]
  float smoothness;
  /// The hardness of the dissolving edge. [0, 64]
  float strength;
  /// The colour of the ring; above 1 it is brighter than white. [0, 16]
  float3 tint;
  /// How far thin parts cool toward `ember_color`. [0, 1]
  float embers;
  /// The colour of thin parts, and of the glow. [0, 16]
  float3 ember_color;
  /// The brightness of the halo around the ring. [0, 4]
  float glow;
  /// What to draw.
  int draw;
};

WhorlRingParams whorl_default_ring_params() {
  WhorlRingParams result;
  result.shape = whorl_default_ring_shape();
  result.uv_scale = 1.0;
  result.spin = 0.02;
  result.outward_speed = 0.12;
  result.smoothness = 0.6;
  result.strength = 2.6;
  result.tint = float3(4.0, 1.9, 0.55);
  result.embers = 1.0;
  result.ember_color = float3(2.2, 0.2, 0.02);
  result.glow = 0.5;
  result.draw = whorl_ring_output_color;
  return result;
}
#endif

#ifndef WhorlRingFrame_DEFINED
#define WhorlRingFrame_DEFINED
/// The frame state of dissolving rings, for the CPU.
struct WhorlRingFrame {
  WhorlRingSet set;
  /// How far the noise has moved, in repeats.
  float2 scroll;
};

WhorlRingFrame whorl_default_ring_frame() {
  WhorlRingFrame result;
  result.set = whorl_default_ring_set();
  result.scroll = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_make_ring_frame_DEFINED
#define whorl_make_ring_frame_DEFINED
WhorlRingFrame whorl_make_ring_frame(WhorlRingSet set, float2 scroll) {
  WhorlRingFrame result;
  result.set = set;
  result.scroll = scroll;
  return result;
}
#endif

#ifndef whorl_ring_clock_DEFINED
#define whorl_ring_clock_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlRingClock whorl_ring_clock(WhorlRingParams params, float seconds) {
  return whorl_make_ring_clock(whorl_detail_ring_lives(params.shape, seconds),
      float2(whorl_turn_phase(seconds, params.spin),
      -whorl_turn_phase(seconds, params.outward_speed)));
}
#endif

#ifndef whorl_ring_frame_DEFINED
#define whorl_ring_frame_DEFINED
/// Like `ring_clock`, but with a list of all the rings. `ring` takes it.
WhorlRingFrame whorl_ring_frame(WhorlRingParams params, float seconds) {
  return whorl_make_ring_frame(whorl_ring_set(params.shape, seconds),
      whorl_ring_clock(params, seconds).phase);
}
#endif

#ifndef whorl_ring_loop_DEFINED
#define whorl_ring_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlRingParams whorl_ring_loop(WhorlRingParams params, float seconds) {
  params.shape = whorl_detail_loop_rings(params.shape, seconds);
  params.spin = whorl_loop_rate(params.spin, seconds, 4.0);
  params.outward_speed = whorl_loop_rate(params.outward_speed, seconds, 4.0);
  return params;
}
#endif

#ifndef whorl_ring_event_DEFINED
#define whorl_ring_event_DEFINED
/// A ring that was born `age` seconds ago at the middle of uv. `seed` chooses its pattern.
WhorlRingEvent whorl_ring_event(WhorlRingParams params, float age, int seed) {
  return whorl_make_ring_event(whorl_ring_instance(params.shape, ((float2)0.5), age),
      whorl_detail_seeded_phase(seed) + whorl_ring_clock(params, age).phase);
}
#endif

#ifndef whorl_ring_reach_DEFINED
#define whorl_ring_reach_DEFINED
/// Half the width of the ring's glow: how far it reaches to each side of the circle.
float whorl_ring_reach(WhorlRingParams params, WhorlRingInstance one) {
  return params.glow > 0.0 ? 1.7 * one.thickness : one.thickness;
}
#endif

#ifndef whorl_detail_numbered_ring_DEFINED
#define whorl_detail_numbered_ring_DEFINED
/// Ring `index` of a schedule. Steps of the golden ratio give each another part of the noise.
WhorlRingEvent whorl_detail_numbered_ring(WhorlRingInstance one, float2 scroll, int index) {
  return whorl_make_ring_event(one, scroll + float2(0.381966 * float(index), 0.0));
}
#endif

#ifndef whorl_detail_ring_pattern_DEFINED
#define whorl_detail_ring_pattern_DEFINED
/// The value of the noise pattern at `polar`, a point in (radius, angle).
float whorl_detail_ring_pattern(WhorlRingParams params, WhorlRingEvent event,
    Texture2D noise, SamplerState noise_sampler, WhorlUvPoint polar, int filtering) {
  float2 scale = float2(1.0 / whorl_two_pi, params.uv_scale);
  WhorlUvPoint place = whorl_make_uv_point(float2(polar.uv.y, polar.uv.x) * scale +
      (event.phase + float2(0.5, 0.0)), float2(polar.dx.y, polar.dx.x) * scale,
      float2(polar.dy.y, polar.dy.x) * scale);
  return whorl_pow(whorl_detail_sample_filtered(noise, noise_sampler, place, filtering).x,
      params.smoothness);
}
#endif

#ifndef whorl_detail_ring_light_DEFINED
#define whorl_detail_ring_light_DEFINED
/// A ring's premultiplied light at `offset` from its circle.
float4 whorl_detail_ring_light(WhorlRingParams params, WhorlRingInstance one, float pattern,
    float offset) {
  float band = whorl_ring_band(offset, one.thickness, params.shape.softness);
  float cover = saturate((pattern * band - max(one.life, 0.0)) * params.strength);
  float3 heat = lerp(params.tint, params.ember_color, params.embers * (1.0 - cover * cover));
  float reach = whorl_ring_reach(params, one);
  float halo = whorl_square(saturate((reach - abs(offset)) * (1.0 / max(reach, whorl_tiny))) *
      pattern);
  float lit = halo * halo * (params.glow * saturate(1.0 - one.life));
  return float4(heat * cover + params.ember_color * lit, cover);
}
#endif

#ifndef whorl_detail_paint_ring_DEFINED
#define whorl_detail_paint_ring_DEFINED
/// `sum` with one more ring of a 2D view.
float4 whorl_detail_paint_ring(WhorlRingParams params, WhorlRingEvent event,
    Texture2D noise, SamplerState noise_sampler, WhorlCanvas canvas, float2 uv, float4 sum) {
  float4 result;
  WhorlRingInstance one = event.ring;
  float2 p = whorl_canvas_offset(canvas, uv, one.center);
  if (whorl_detail_misses_circle(p, one.radius, whorl_ring_reach(params, one))) {
    result = sum;
  } else {
    WhorlUvPoint polar = whorl_make_uv_point(whorl_to_polar(p, ((float2)0.0)),
        float2(canvas.pixel, 0.0), float2(0.0, canvas.pixel /
        max(one.radius, 1e-6 / whorl_two_pi)));
    float pattern = whorl_detail_ring_pattern(params, event, noise, noise_sampler, polar,
        whorl_detail_filtering_level);
    result = whorl_detail_add_ring_light(sum,
        whorl_detail_ring_light(params, one, pattern, polar.uv.x - one.radius));
  }
  return result;
}
#endif

#ifndef whorl_ring_material_DEFINED
#define whorl_ring_material_DEFINED
/// One ring as a material. It glows, and its normal and height are those of a swell. `noise` has
/// the pattern that it breaks into in red.
WhorlMaterial whorl_ring_material(WhorlRingParams params, WhorlRingEvent event,
    Texture2D noise, SamplerState noise_sampler, WhorlUvPoint point_) {
  WhorlMaterial result;
  // As the ring dissolves, only the middle of its band is left.
  WhorlRingInstance one = event.ring;
  float finest = max(0.6 * (1.0 - one.life), 0.1);
  if (whorl_detail_misses_filtered_ring(one, finest, whorl_ring_reach(params, one), point_)) {
    result = whorl_clear_material();
  } else {
    WhorlDetailRingFilter filter_ = whorl_detail_ring_filter(one, finest, point_);
    float2 p = point_.uv - one.center;
    WhorlUvPoint polar = whorl_polar_point(point_, one.center);
    float pattern = whorl_detail_ring_pattern(params, event, noise, noise_sampler, polar,
        whorl_detail_filtering_footprint);
    float4 light = ((float4)0.0);
    for (int i = 0; i < whorl_detail_ring_taps; ++i) {
      light += whorl_detail_ring_light(params, one, pattern,
          whorl_detail_ring_tap(filter_, polar.uv.x - one.radius, i));
    }
    result = whorl_detail_glowing_ring(light * filter_.weight,
        whorl_detail_ring_swell(one, p, filter_.stretch));
  }
  return result;
}
#endif

#ifndef whorl_ring_scheduled_material_DEFINED
#define whorl_ring_scheduled_material_DEFINED
/// All the rings that `params` schedules, as one material.
/// `noise` has the pattern that they break into in red. [noise]
/// `height` is too fine to move a mesh. [flat]
WhorlMaterial whorl_ring_scheduled_material(WhorlRingParams params, WhorlRingClock clock,
    Texture2D noise, SamplerState noise_sampler, WhorlUvPoint point_) {
  WhorlMaterial sum = whorl_clear_material();
  for (int i = 0; i < params.shape.count; ++i) {
    WhorlRingInstance one = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
        params.shape.count);
    sum = whorl_detail_add_ring_material(sum,
        whorl_ring_material(params, whorl_detail_numbered_ring(one, clock.phase, i),
        noise, noise_sampler, point_));
  }
  sum.normal = whorl_normalize(sum.normal);
  return sum;
}
#endif

#ifndef whorl_ring_DEFINED
#define whorl_ring_DEFINED
/// The rings of `frame` as a 2D view. In a shader `ring_scheduled` costs far less.
float4 whorl_ring(WhorlRingParams params, WhorlRingFrame frame,
    Texture2D noise, SamplerState noise_sampler, WhorlCanvas canvas, float2 uv) {
  float4 result;
  if (params.draw == whorl_ring_output_normal) {
    result = float4(whorl_ring_normal(frame.set, canvas, uv, 1.0) * 0.5 + 0.5, 1.0);
  } else {
    float4 sum = ((float4)0.0);
    for (int i = 0; i < frame.set.count; ++i) {
      sum = whorl_detail_paint_ring(params,
          whorl_detail_numbered_ring(frame.set.rings[i], frame.scroll, i), noise, noise_sampler,
          canvas, uv, sum);
    }
    result = sum;
  }
  return result;
}
#endif

#ifndef whorl_ring_scheduled_DEFINED
#define whorl_ring_scheduled_DEFINED
/// The same 2D view for shaders. It computes each ring as it draws it, and so needs no array.
float4 whorl_ring_scheduled(WhorlRingParams params, WhorlRingClock clock,
    Texture2D noise, SamplerState noise_sampler, WhorlCanvas canvas, float2 uv) {
  float4 result;
  if (params.draw == whorl_ring_output_normal) {
    result = whorl_detail_scheduled_normals(params.shape, clock.lives, canvas, uv);
  } else {
    float4 sum = ((float4)0.0);
    for (int i = 0; i < params.shape.count; ++i) {
      WhorlRingInstance one = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
          params.shape.count);
      sum = whorl_detail_paint_ring(params, whorl_detail_numbered_ring(one, clock.phase, i),
          noise, noise_sampler, canvas, uv, sum);
    }
    result = sum;
  }
  return result;
}
#endif

#ifndef whorl_ring_shockwave_DEFINED
#define whorl_ring_shockwave_DEFINED
/// A blast of fire.
WhorlRingParams whorl_ring_shockwave() {
  WhorlRingParams params = whorl_default_ring_params();
  return params;
}
#endif

#ifndef whorl_ring_footstep_DEFINED
#define whorl_ring_footstep_DEFINED
/// Quick rings of cold light, as under the feet of a ghost.
WhorlRingParams whorl_ring_footstep() {
  WhorlRingParams params = whorl_default_ring_params();
  params.shape.duration = 1.5;
  params.shape.min_radius = 0.05;
  params.shape.max_radius = 0.25;
  params.shape.min_thickness = 0.02;
  params.shape.max_thickness = 0.04;
  params.shape.count = 4;
  params.shape.scatter = 0.27;
  params.uv_scale = 1.6;
  params.tint = float3(0.4, 1.3, 2.6);
  params.ember_color = float3(0.02, 0.3, 1.8);
  return params;
}
#endif

#ifndef whorl_ring_rain_DEFINED
#define whorl_ring_rain_DEFINED
/// Many small splashes.
WhorlRingParams whorl_ring_rain() {
  WhorlRingParams params = whorl_default_ring_params();
  params.shape.duration = 1.25;
  params.shape.min_radius = 0.004;
  params.shape.max_radius = 0.13;
  params.shape.min_thickness = 0.012;
  params.shape.max_thickness = 0.016;
  params.shape.count = 32;
  params.shape.scatter = 0.46;
  params.uv_scale = 2.0;
  params.smoothness = 0.35;
  params.strength = 2.2;
  params.tint = float3(0.85, 1.05, 1.25);
  params.ember_color = float3(0.2, 0.42, 0.75);
  params.glow = 0.4;
  return params;
}
#endif

#ifndef whorl_ring_classic_DEFINED
#define whorl_ring_classic_DEFINED
/// The published effect, with every addition off.
WhorlRingParams whorl_ring_classic() {
  WhorlRingParams params = whorl_default_ring_params();
  params.shape.count = 1;
  params.embers = 0.0;
  params.glow = 0.0;
  return params;
}
#endif

#ifndef whorl_ring_foam_DEFINED
#define whorl_ring_foam_DEFINED
/// Rings of foam to lay over water, which break into flecks and do not glow.
WhorlRingParams whorl_ring_foam() {
  WhorlRingParams params = whorl_ring_footstep();
  params.shape.easing = whorl_easing_linear;
  params.shape.min_radius = 0.08;
  params.shape.max_radius = 0.34;
  params.shape.min_thickness = 0.09;
  params.shape.max_thickness = 0.03;
  params.uv_scale = 2.4;
  params.smoothness = 2.2;
  params.strength = 2.4;
  params.tint = float3(0.9, 0.97, 1.0);
  params.ember_color = float3(0.2, 0.5, 0.62);
  params.glow = 0.0;
  return params;
}
#endif

#ifndef whorl_ring_toon_DEFINED
#define whorl_ring_toon_DEFINED
/// Flat white rings that break into dashes, to lay over the `toon` water.
/// `noise` has round shapes. [blobs]
WhorlRingParams whorl_ring_toon() {
  WhorlRingParams params = whorl_ring_foam();
  params.shape.min_thickness = 0.014;
  params.shape.max_thickness = 0.02;
  params.shape.softness = 2.0;
  params.uv_scale = 1.0;
  params.smoothness = 1.0;
  params.strength = 16.0;
  params.tint = float3(1.0, 1.0, 1.0);
  params.embers = 0.0;
  return params;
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
  float3 tint;
  /// How far the band's edges shade toward `edge_color`. [0, 1]
  float edge;
  /// The colour of the band's edges. [0, 16]
  float3 edge_color;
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
  result.tint = float3(1.3, 3.4, 4.6);
  result.edge = 1.0;
  result.edge_color = float3(0.1, 0.2, 2.6);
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

#ifndef whorl_make_ring_wave_frame_DEFINED
#define whorl_make_ring_wave_frame_DEFINED
WhorlRingWaveFrame whorl_make_ring_wave_frame(WhorlRingSet set, float drift) {
  WhorlRingWaveFrame result;
  result.set = set;
  result.drift = drift;
  return result;
}
#endif

#ifndef whorl_ring_wave_clock_DEFINED
#define whorl_ring_wave_clock_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlRingClock whorl_ring_wave_clock(WhorlRingWaveParams params, float seconds) {
  float turns = whorl_turn_phase(seconds, params.frequency * params.speed / whorl_two_pi);
  return whorl_make_ring_clock(whorl_detail_ring_lives(params.shape, seconds), ((float2)turns));
}
#endif

#ifndef whorl_ring_wave_frame_DEFINED
#define whorl_ring_wave_frame_DEFINED
/// Like `ring_wave_clock`, but with a list of all the rings. `ring_wave` takes it.
WhorlRingWaveFrame whorl_ring_wave_frame(WhorlRingWaveParams params, float seconds) {
  return whorl_make_ring_wave_frame(whorl_ring_set(params.shape, seconds),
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
  return whorl_make_ring_event(whorl_ring_instance(params.shape, ((float2)0.5), age),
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
float whorl_detail_ring_wobble(WhorlRingWaveParams params, float2 p, float2 drift) {
  float2 waves = sin(p * params.frequency + drift);
  return params.strength * (waves.x + waves.y);
}
#endif

#ifndef whorl_detail_ring_wave_light_DEFINED
#define whorl_detail_ring_wave_light_DEFINED
/// A ring's premultiplied light at `offset` from its circle.
float4 whorl_detail_ring_wave_light(WhorlRingWaveParams params, WhorlRingInstance one,
    float offset) {
  float band = whorl_ring_band(offset, one.thickness, params.shape.softness);
  if (params.crests > 0.0) {
    // Crests trail inside the ring; outside it only a thin haze runs ahead.
    float across = offset * (1.0 / max(one.thickness, whorl_tiny));
    float crest = whorl_square(0.5 + 0.5 *
        cos(min(across, 0.5 / max(params.crests, 0.5)) * (whorl_two_pi * params.crests)));
    band *= band * (0.26 + 0.74 * crest);
  }
  float cover = band * (1.0 - params.fade * saturate(one.life));
  float3 shade = lerp(params.tint, params.edge_color, params.edge * (1.0 - band));
  return float4(shade * cover, cover);
}
#endif

#ifndef whorl_detail_paint_ring_wave_DEFINED
#define whorl_detail_paint_ring_wave_DEFINED
/// `sum` with one more ring of a 2D view.
float4 whorl_detail_paint_ring_wave(WhorlRingWaveParams params, WhorlRingInstance one,
    WhorlCanvas canvas, float2 uv, float wobble, float4 sum) {
  float4 result;
  float2 p = whorl_canvas_offset(canvas, uv, one.center);
  if (whorl_detail_misses_circle(p, one.radius, one.thickness + abs(wobble))) {
    result = sum;
  } else {
    result = whorl_detail_add_ring_light(sum,
        whorl_detail_ring_wave_light(params, one, length(p) + wobble - one.radius));
  }
  return result;
}
#endif

#ifndef whorl_ring_wave_material_DEFINED
#define whorl_ring_wave_material_DEFINED
/// One ring as a material. It glows, and its normal and height are those of a swell.
WhorlMaterial whorl_ring_wave_material(WhorlRingWaveParams params, WhorlRingEvent event,
    WhorlUvPoint point_) {
  WhorlMaterial result;
  WhorlRingInstance one = event.ring;
  float finest = 0.5 / max(params.crests, 1.0);
  if (whorl_detail_misses_filtered_ring(one, finest, whorl_ring_wave_reach(params, one), point_)) {
    result = whorl_clear_material();
  } else {
    WhorlDetailRingFilter filter_ = whorl_detail_ring_filter(one, finest, point_);
    float2 p = whorl_detail_from_ring_center(one, point_.uv);
    float offset = length(p) + whorl_detail_ring_wobble(params, point_.uv, event.phase *
        whorl_two_pi) - one.radius;
    float4 light = ((float4)0.0);
    for (int i = 0; i < whorl_detail_ring_taps; ++i) {
      light += whorl_detail_ring_wave_light(params, one, whorl_detail_ring_tap(filter_, offset, i));
    }
    result = whorl_detail_glowing_ring(light * filter_.weight,
        whorl_detail_ring_swell(one, p, filter_.stretch));
  }
  return result;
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
        whorl_ring_wave_material(params, whorl_make_ring_event(one, clock.phase), point_));
  }
  sum.normal = whorl_normalize(sum.normal);
  return sum;
}
#endif

#ifndef whorl_ring_wave_DEFINED
#define whorl_ring_wave_DEFINED
/// The rings of `frame` as a 2D view. In a shader `ring_wave_scheduled` costs far less.
float4 whorl_ring_wave(WhorlRingWaveParams params, WhorlRingWaveFrame frame, WhorlCanvas canvas,
    float2 uv) {
  float4 result;
  if (params.draw == whorl_ring_output_normal) {
    result = float4(whorl_ring_normal(frame.set, canvas, uv, 1.0) * 0.5 + 0.5, 1.0);
  } else {
    float wobble = whorl_detail_ring_wobble(params, uv * canvas.extent, ((float2)frame.drift));
    float4 sum = ((float4)0.0);
    for (int i = 0; i < frame.set.count; ++i) {
      sum = whorl_detail_paint_ring_wave(params, frame.set.rings[i], canvas, uv, wobble, sum);
    }
    result = sum;
  }
  return result;
}
#endif

#ifndef whorl_ring_wave_scheduled_DEFINED
#define whorl_ring_wave_scheduled_DEFINED
/// The same 2D view for shaders. It computes each ring as it draws it, and so needs no array.
float4 whorl_ring_wave_scheduled(WhorlRingWaveParams params, WhorlRingClock clock,
    WhorlCanvas canvas, float2 uv) {
  float4 result;
  if (params.draw == whorl_ring_output_normal) {
    result = whorl_detail_scheduled_normals(params.shape, clock.lives, canvas, uv);
  } else {
    float wobble = whorl_detail_ring_wobble(params, uv * canvas.extent, clock.phase * whorl_two_pi);
    float4 sum = ((float4)0.0);
    for (int i = 0; i < params.shape.count; ++i) {
      WhorlRingInstance one = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
          params.shape.count);
      sum = whorl_detail_paint_ring_wave(params, one, canvas, uv, wobble, sum);
    }
    result = sum;
  }
  return result;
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
  params.tint = float3(2.8, 2.1, 0.9);
  params.edge_color = float3(1.0, 0.28, 0.04);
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
  params.tint = float3(0.6, 0.8, 0.95);
  params.edge_color = float3(0.12, 0.3, 0.5);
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
  params.tint = float3(1.0, 1.0, 1.0);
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
  params.tint = float3(0.26, 0.6, 0.74);
  params.edge_color = float3(0.0, 0.02, 0.05);
  return params;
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
  float3 foam_color;
  /// The colour of highlights on the ripples. [0, 16]
  float3 glint_color;
  /// The water level, in the height map's units; 2 covers all the ground. [0, 2]
  float level;
  /// The depth down to which the ground shows through. [0, 1]
  float clarity;
  /// Multiplies the colour texture. [0, 16]
  float brightness;
  /// Light that the liquid casts on its banks. [0, 16]
  float3 bank_glow;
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
  result.foam_color = float3(0.88, 0.94, 0.94);
  result.glint_color = float3(0.75, 0.85, 0.9);
  result.level = 0.5;
  result.clarity = 0.42;
  result.brightness = 1.0;
  result.bank_glow = float3(0.0, 0.0, 0.0);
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

#ifndef whorl_make_flow_frame_DEFINED
#define whorl_make_flow_frame_DEFINED
WhorlFlowFrame whorl_make_flow_frame(float cycles) {
  WhorlFlowFrame result;
  result.cycles = cycles;
  return result;
}
#endif

#ifndef WhorlFlowLayers_DEFINED
#define WhorlFlowLayers_DEFINED
/// Where to sample the two layers of a flow, and how to blend them.
struct WhorlFlowLayers {
  float2 first;
  float2 second;
  /// The weight of the second.
  float blend;
};

WhorlFlowLayers whorl_default_flow_layers() {
  WhorlFlowLayers result;
  result.first = ((float2)0.0);
  result.second = ((float2)0.0);
  result.blend = 0.0;
  return result;
}
#endif

#ifndef whorl_make_flow_layers_DEFINED
#define whorl_make_flow_layers_DEFINED
WhorlFlowLayers whorl_make_flow_layers(float2 first, float2 second, float blend) {
  WhorlFlowLayers result;
  result.first = first;
  result.second = second;
  result.blend = blend;
  return result;
}
#endif

#ifndef whorl_flow_frame_DEFINED
#define whorl_flow_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlFlowFrame whorl_flow_frame(WhorlFlowParams params, float seconds) {
  return whorl_make_flow_frame(whorl_cycle_count(seconds, params.cycle, params.variations));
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
float2 whorl_detail_flow_layer_uv(WhorlFlowParams params, float2 p, float2 velocity, float cycles) {
  float count = floor(cycles);
  float variations = float(max(params.variations, 1));
  float variation = count - variations * floor((count + 0.5) * (1.0 / variations));
  float amount = params.speed * (cycles - count - 0.5 * params.centering);
  return whorl_flow_static(p, velocity, amount) * params.tiling +
      float2(params.jump, 0.87 * params.jump) * variation;
}
#endif

#ifndef whorl_detail_tiled_flow_layers_DEFINED
#define whorl_detail_tiled_flow_layers_DEFINED
/// The two layers at `p`. Their phase noise has three cells per unit, and repeats after
/// `noise_cells`.
WhorlFlowLayers whorl_detail_tiled_flow_layers(WhorlFlowParams params, WhorlFlowFrame frame,
    float2 p, float2 velocity, float noise_cells) {
  float cycles = frame.cycles;
  if (params.phase_noise > 0.0) {
    cycles += params.phase_noise * whorl_value_noise(p * 3.0, ((float2)noise_cells), 7);
  }
  return whorl_make_flow_layers(whorl_detail_flow_layer_uv(params, p, velocity, cycles),
      whorl_detail_flow_layer_uv(params, p, velocity, cycles + 0.5) + params.layer_offset,
      whorl_flow_phases(cycles).z);
}
#endif

#ifndef whorl_detail_blend_layers_DEFINED
#define whorl_detail_blend_layers_DEFINED
/// Blends both layers of `image`, over a pixel whose sides move them by `dx` and `dy`. One repeat
/// is the image's shorter side, so that it keeps its shape.
float4 whorl_detail_blend_layers(WhorlFlowParams params,
    Texture2D image, SamplerState image_sampler, WhorlFlowLayers layers, float2 dx, float2 dy,
    int filtering) {
  float4 mean = whorl_sample_level(image, image_sampler, ((float2)0.5), 16.0);
  float2 size = whorl_texture_size(image, image_sampler);
  float2 fit = min(size.x, size.y) / size;
  WhorlUvPoint first = whorl_make_uv_point(layers.first * fit, dx * fit, dy * fit);
  WhorlUvPoint second = whorl_make_uv_point(layers.second * fit, first.dx, first.dy);
  return whorl_mix_keeping_contrast(whorl_detail_sample_filtered(image, image_sampler, first,
      filtering), whorl_detail_sample_filtered(image, image_sampler, second, filtering),
      layers.blend, mean, params.keep_contrast);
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
      saturate(8.0 * params.foam);
}
#endif

#ifndef whorl_detail_bank_light_DEFINED
#define whorl_detail_bank_light_DEFINED
/// The light on a bank where the liquid's `depth` is negative: darker where it is wet, and lit by a
/// liquid that glows.
float3 whorl_detail_bank_light(WhorlFlowParams params, float depth) {
  float shore = saturate(1.0 + 5.0 * depth);
  return (1.0 - 0.45 * whorl_smoothstep(-0.06, -0.01, depth)) + params.bank_glow *
      whorl_square(shore * shore);
}
#endif

#ifndef whorl_flow_layers_DEFINED
#define whorl_flow_layers_DEFINED
/// The two layers at `p`, in canvas units, where the liquid moves at `velocity`.
WhorlFlowLayers whorl_flow_layers(WhorlFlowParams params, WhorlFlowFrame frame, float2 p,
    float2 velocity) {
  return whorl_detail_tiled_flow_layers(params, frame, p, velocity, 256.0);
}
#endif

#ifndef whorl_sample_flowing_DEFINED
#define whorl_sample_flowing_DEFINED
/// Any tiling texture, carried along by the flow: a colour, or a normal map.
float4 whorl_sample_flowing(WhorlFlowParams params, Texture2D image, SamplerState image_sampler,
    WhorlCanvas canvas, WhorlFlowLayers layers) {
  float stride = canvas.pixel * params.tiling;
  return whorl_detail_blend_layers(params, image, image_sampler, layers, float2(stride, 0.0),
      float2(0.0, stride), whorl_detail_filtering_level);
}
#endif

#ifndef whorl_flow_material_with_wake_DEFINED
#define whorl_flow_material_with_wake_DEFINED
/// `flow_material` with more foam where `wake`, from 0 to 1, is high. That can be the blue of a
/// baked river's flow map, or the nearness of a game's own shore.
WhorlMaterial whorl_flow_material_with_wake(WhorlFlowParams params, WhorlFlowFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D flow_map, SamplerState flow_map_sampler,
    Texture2D ripples, SamplerState ripples_sampler, WhorlUvPoint point_, float wake) {
  float2 velocity = whorl_decode_flow(whorl_sample_point(flow_map, flow_map_sampler, point_).xy,
      params.flip, params.dead_zone);
  WhorlFlowLayers layers = whorl_detail_tiled_flow_layers(params, frame, point_.uv, velocity, 3.0);
  float2 dx = point_.dx * params.tiling;
  float2 dy = point_.dy * params.tiling;
  float4 liquid = max(whorl_detail_blend_layers(params, color, color_sampler, layers, dx, dy,
      whorl_detail_filtering_footprint), ((float4)0.0));
  float4 waves = whorl_detail_blend_layers(params, ripples, ripples_sampler, layers, dx, dy,
      whorl_detail_filtering_footprint);

  float blur = whorl_detail_lost_contrast(whorl_detail_footprint_size(point_) * params.tiling,
      0.04);
  float pace = length(velocity);
  float steepness = 0.6 * whorl_detail_ripple_steepness(params, pace);
  float froth = 0.0;
  if (params.foam > 0.0) {
    float stir = saturate(wake) * params.foam;
    // Between its streaks, a wake is pale with bubbles.
    froth = max(whorl_detail_flow_froth(params, waves.z + stir, 0.13 * blur, pace, 0.0), 0.6 *
        saturate(stir * (0.4 + waves.z)));
  }
  float3 rgb = liquid.xyz * (params.brightness / max(liquid.w, 1e-6));
  float glow = whorl_detail_glowing_share(params.brightness);
  float alpha = min(liquid.w, 1.0);
  return whorl_make_material(saturate(lerp(rgb * (1.0 - glow), params.foam_color, froth)), alpha,
      whorl_normalize(float3((waves.xy * 2.0 - 1.0) * steepness, 1.0)), rgb *
      (glow * alpha * (1.0 - froth)),
      whorl_detail_roughened(lerp(0.25 + 0.75 * glow, 1.0, froth), 0.2 * steepness * blur), 0.0);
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
WhorlMaterial whorl_flow_material(WhorlFlowParams params, WhorlFlowFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D flow_map, SamplerState flow_map_sampler,
    Texture2D ripples, SamplerState ripples_sampler, WhorlUvPoint point_) {
  return whorl_flow_material_with_wake(params, frame, color, color_sampler,
      flow_map, flow_map_sampler, ripples, ripples_sampler, point_, 0.0);
}
#endif

#ifndef whorl_flow_DEFINED
#define whorl_flow_DEFINED
/// The liquid as a 2D view between its banks, with its own light.
/// `flow_map` has the velocity in red and green, and covers the image. [flow_river, bilinear]
/// `ground` is the bed and the banks, and covers the image. [river_ground, bilinear]
/// `height` has their height in red. [river_height, bilinear]
float4 whorl_flow(WhorlFlowParams params, WhorlFlowFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D flow_map, SamplerState flow_map_sampler,
    Texture2D ripples, SamplerState ripples_sampler, Texture2D ground, SamplerState ground_sampler,
    Texture2D height, SamplerState height_sampler, WhorlCanvas canvas, float2 uv) {
  float4 result;
  float depth = params.level - whorl_sample_texture(height, height_sampler, uv).x;
  float wet = whorl_smoothstep(0.0, 0.012, depth);
  if (wet <= 0.0) {
    result = float4(whorl_sample_texture(ground, ground_sampler, uv).xyz *
        whorl_detail_bank_light(params, depth), 1.0);
  } else {
    float2 velocity = whorl_decode_flow(whorl_sample_texture(flow_map, flow_map_sampler, uv).xy,
        params.flip, params.dead_zone);
    WhorlFlowLayers layers = whorl_flow_layers(params, frame, uv * canvas.extent, velocity);
    float4 liquid = max(whorl_sample_flowing(params, color, color_sampler, canvas, layers),
        ((float4)0.0));
    if (params.ripple == 0.0 && params.foam <= 0.0 && params.clarity == 0.0 && wet >= 1.0) {
      result = float4(liquid.xyz * params.brightness, min(liquid.w, 1.0));
    } else {
      float4 waves = whorl_sample_flowing(params, ripples, ripples_sampler, canvas, layers);
      float pace = length(velocity);
      float2 tilt = (waves.xy * 2.0 - 1.0) * whorl_detail_ripple_steepness(params, pace);

      float3 bed = whorl_sample_texture(ground, ground_sampler, uv + tilt *
          (0.05 * clamp(depth, 0.0, 0.3))).xyz;
      float clear = whorl_square(saturate(1.0 - max(depth, 0.0) /
          max(params.clarity, whorl_tiny))) * float(sign(params.clarity));
      // Water swallows red first, so the bed turns green before it disappears.
      float3 seen = float3(clear * clear, clear, clear * (0.7 + 0.3 * clear)) * 0.75;
      float3 rgb = liquid.xyz * params.brightness * (1.0 - clear) + bed * seen;

      float facing = dot(tilt, float2(-0.6, -0.8));
      rgb = rgb * max(1.0 + 0.9 * facing, 0.0) + params.glint_color *
          (0.5 * whorl_square(whorl_smoothstep(0.1, 0.75, facing)));
      rgb = lerp(rgb, params.foam_color,
          whorl_detail_flow_froth(params, waves.z, 0.0, pace, saturate(1.0 - 7.0 * depth)));
      result = lerp(float4(bed * whorl_detail_bank_light(params, depth), 1.0),
          float4(rgb, min(liquid.w, 1.0)), wet);
    }
  }
  return result;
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
  params.foam_color = float3(0.035, 0.009, 0.006);
  params.glint_color = float3(0.0, 0.0, 0.0);
  params.clarity = 0.0;
  params.brightness = 1.6;
  params.bank_glow = float3(14.0, 1.6, 0.1);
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

#ifndef whorl_planet_night_DEFINED
#define whorl_planet_night_DEFINED
/// How dark it is at the unit `direction`, under a sun toward `sun`: 0 by day and 1 by night.
/// Multiply the emission of `city_lights_material` by it.
float whorl_planet_night(float3 direction, float3 sun) {
  return whorl_smoothstep(0.14, -0.1, dot(direction, sun));
}
#endif

#ifndef whorl_detail_lit_air_DEFINED
#define whorl_detail_lit_air_DEFINED
/// How much sunlight reaches the air, where the sine of the sun's elevation is `sun_height`.
float whorl_detail_lit_air(float sun_height) {
  return whorl_smoothstep(-0.3, 0.6, sun_height);
}
#endif

#ifndef whorl_detail_lit_ground_DEFINED
#define whorl_detail_lit_ground_DEFINED
/// How much sunlight reaches the ground. Slopes that face the sun go dark past the terminator.
float whorl_detail_lit_ground(float sun_height) {
  return whorl_smoothstep(-0.08, 0.2, sun_height);
}
#endif

#ifndef whorl_detail_air_density_DEFINED
#define whorl_detail_air_density_DEFINED
/// 1 up to the ground, falling to 0 where the air ends. `height` is in radii.
float whorl_detail_air_density(float height) {
  return saturate(1.0 - 18.0 * height);
}
#endif

#ifndef whorl_detail_air_halo_DEFINED
#define whorl_detail_air_halo_DEFINED
/// The glow of air of this `density` beside the planet.
float3 whorl_detail_air_halo(float3 air_color, float density, float sun_height) {
  return air_color * (whorl_square(whorl_square(density)) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_detail_air_haze_DEFINED
#define whorl_detail_air_haze_DEFINED
/// The glow of air in front of the ground. `facing` is 1 in the middle of the planet's disc, and 0
/// at its edge.
float3 whorl_detail_air_haze(float3 air_color, float facing, float sun_height) {
  float limb = whorl_square(1.0 - facing);
  return air_color * (limb * (0.25 + 0.75 * limb) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_detail_at_night_DEFINED
#define whorl_detail_at_night_DEFINED
/// The material by night: tinted blue by moonlight, with its lamps on.
WhorlMaterial whorl_detail_at_night(WhorlMaterial material, float night) {
  WhorlMaterial seen = material;
  seen.albedo *= lerp(((float3)1.0), float3(0.35, 0.55, 1.0), night);
  seen.emission *= night;
  return seen;
}
#endif

#ifndef whorl_light_planet_DEFINED
#define whorl_light_planet_DEFINED
/// The colour of `material` at the unit `direction`, under a white sun toward the unit vector
/// `sun`. `facing` is the cosine between the sphere and the view. `ambient` lights the night side.
float3 whorl_light_planet(WhorlMaterial material, float3 direction, float3 sun, float facing,
    float ambient, float3 air_color) {
  float sun_height = dot(direction, sun);
  float sunlight = max(dot(material.normal, sun), 0.0) * whorl_detail_lit_ground(sun_height);
  return material.albedo * (1.05 * sunlight + ambient) + material.emission +
      whorl_detail_air_haze(air_color, facing, sun_height);
}
#endif

#ifndef whorl_planet_atmosphere_DEFINED
#define whorl_planet_atmosphere_DEFINED
/// The light that a planet's atmosphere adds to the view from `eye` along the unit vector `ray`: a
/// haze over the ground, and a halo out to 1.06 radii. The planet is the unit sphere, and `sun` is
/// the unit vector toward the sun. `light_planet` includes the haze, so give that a black
/// `air_color` if you use both.
float3 whorl_planet_atmosphere(float3 air_color, float3 eye, float3 ray, float3 sun) {
  float3 nearest = eye - ray * min(dot(ray, eye), 0.0);
  float facing = sqrt(saturate(1.0 - dot(nearest, nearest)));
  float density = whorl_detail_air_density(length(nearest) - 1.0);
  return whorl_detail_air_haze(air_color, facing,
      dot(whorl_normalize(nearest - ray * facing), sun)) * whorl_square(whorl_square(density));
}
#endif

#ifndef whorl_srgb_to_linear_DEFINED
#define whorl_srgb_to_linear_DEFINED
/// Decodes one sRGB channel (IEC 61966-2-1).
float whorl_srgb_to_linear(float encoded) {
  return encoded <= 0.04045 ? encoded / 12.92 : whorl_pow((encoded + 0.055) / 1.055, 2.4);
}
#endif

#ifndef whorl_linear_to_srgb_DEFINED
#define whorl_linear_to_srgb_DEFINED
/// Encodes one linear channel as sRGB.
float whorl_linear_to_srgb(float light) {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * whorl_pow(light, 1.0 / 2.4) - 0.055;
}
#endif

#ifndef whorl_luminance_DEFINED
#define whorl_luminance_DEFINED
/// The brightness of a linear colour (Rec. 709 weights).
float whorl_luminance(float3 color) {
  return dot(color, float3(0.2126, 0.7152, 0.0722));
}
#endif

#ifndef whorl_blend_over_DEFINED
#define whorl_blend_over_DEFINED
/// `top` laid over `bottom`. Both are premultiplied, and so is the result.
float4 whorl_blend_over(float4 top, float4 bottom) {
  return top + bottom * (1.0 - top.w);
}
#endif

#ifndef whorl_tone_map_DEFINED
#define whorl_tone_map_DEFINED
/// Brings any brightness into [0, 1). Dark colours stay as they are, and bright ones go to white
/// as they do on film.
float3 whorl_tone_map(float3 color) {
  float3 light = max(color, ((float3)0.0));
  float excess = max(max(max(light.x, light.y), light.z) - 1.0, 0.0);
  float3 spilled = light + 0.1 * excess;
  return spilled / sqrt(1.0 + spilled * spilled);
}
#endif

#ifndef whorl_to_display_DEFINED
#define whorl_to_display_DEFINED
/// What an 8-bit image stores for a linear, premultiplied colour: sRGB with straight alpha. Light
/// that is brighter than its alpha can carry raises the alpha, so a glow survives.
float4 whorl_to_display(float4 color) {
  float4 c = saturate(color);
  float alpha = max(max(c.x, c.y), max(c.z, c.w));
  float3 straight = c.xyz / max(alpha, whorl_tiny);
  return float4(whorl_linear_to_srgb(straight.x), whorl_linear_to_srgb(straight.y),
      whorl_linear_to_srgb(straight.z), alpha);
}
#endif

#ifndef whorl_direction_to_cube_DEFINED
#define whorl_direction_to_cube_DEFINED
/// Where `direction` meets the cube, as (u, v, face), with u and v in [0, 1] and the face 0 to 5.
float3 whorl_direction_to_cube(float3 direction) {
  float3 size = abs(direction);
  bool on_x = size.x >= max(size.y, size.z);
  bool on_y = !on_x && size.y >= size.z;
  float major = on_x ? direction.x : (on_y ? direction.y : direction.z);
  float side = major < 0.0 ? -1.0 : 1.0;
  float u = on_x ? -side * direction.z : (on_y ? direction.x : side * direction.x);
  float v = on_y ? side * direction.z : -direction.y;
  float face = (on_x ? 0.5 : (on_y ? 2.5 : 4.5)) - 0.5 * side;
  return float3(float2(u, v) * (0.5 / max(abs(major), whorl_tiny)) + 0.5, face);
}
#endif

#ifndef whorl_cube_to_direction_DEFINED
#define whorl_cube_to_direction_DEFINED
/// The unit direction through (u, v, face).
float3 whorl_cube_to_direction(float3 place) {
  float u = place.x * 2.0 - 1.0;
  float v = place.y * 2.0 - 1.0;
  float axis = floor(place.z * 0.5);
  float side = 1.0 - 2.0 * (place.z - 2.0 * axis);
  float3 off_x = axis < 1.5 ? float3(u, side, side * v) : float3(side * u, -v, side);
  return whorl_normalize(axis < 0.5 ? float3(side, -v, -side * u) : off_x);
}
#endif

#ifndef whorl_cube_strip_uv_DEFINED
#define whorl_cube_strip_uv_DEFINED
/// The uv of `direction` in a cube strip whose faces are `face_size` texels wide.
float2 whorl_cube_strip_uv(float3 direction, float face_size) {
  float3 place = whorl_direction_to_cube(direction);
  float texel = 1.0 / max(face_size, 1.0);
  float2 in_face = place.xy * (1.0 - texel) + 0.5 * texel;
  return float2((in_face.x + place.z) * (1.0 / 6.0), in_face.y);
}
#endif

#ifndef whorl_sample_cube_DEFINED
#define whorl_sample_cube_DEFINED
/// A filtered lookup in a cube strip.
float4 whorl_sample_cube(Texture2D strip, SamplerState strip_sampler, float3 direction) {
  return whorl_sample_texture(strip, strip_sampler,
      whorl_cube_strip_uv(direction, whorl_texture_size(strip, strip_sampler).y));
}
#endif

#ifndef whorl_equirect_to_direction_DEFINED
#define whorl_equirect_to_direction_DEFINED
/// The unit direction at `uv` of an equirectangular map: north at the top, +z in the middle, and
/// +x to the right of it.
float3 whorl_equirect_to_direction(float2 uv) {
  float longitude = (uv.x - 0.5) * whorl_two_pi;
  float from_north = uv.y * whorl_pi;
  float girth = sin(from_north);
  return float3(girth * sin(longitude), cos(from_north), girth * cos(longitude));
}
#endif

#ifndef whorl_direction_to_equirect_DEFINED
#define whorl_direction_to_equirect_DEFINED
/// The uv of `direction` in an equirectangular map.
float2 whorl_direction_to_equirect(float3 direction) {
  float girth = length(float2(direction.x, direction.z));
  return float2(whorl_atan2(direction.x, direction.z) / whorl_two_pi + 0.5,
      whorl_atan2(girth, direction.y) / whorl_pi);
}
#endif

#ifndef whorl_direction_to_octahedral_DEFINED
#define whorl_direction_to_octahedral_DEFINED
/// A direction as two numbers in [0, 1], with nearly even precision all over the sphere: the
/// octahedral mapping (Cigolle et al. 2014).
float2 whorl_direction_to_octahedral(float3 direction) {
  float3 size = abs(direction);
  float2 front = direction.xy / max(size.x + size.y + size.z, whorl_tiny);
  float2 back = float2((1.0 - abs(front.y)) * (front.x < 0.0 ? -1.0 : 1.0), (1.0 - abs(front.x)) *
      (front.y < 0.0 ? -1.0 : 1.0));
  return (direction.z < 0.0 ? back : front) * 0.5 + 0.5;
}
#endif

#ifndef whorl_octahedral_to_direction_DEFINED
#define whorl_octahedral_to_direction_DEFINED
/// The unit direction that `direction_to_octahedral` maps to `encoded`.
float3 whorl_octahedral_to_direction(float2 encoded) {
  float2 p = encoded * 2.0 - 1.0;
  float z = 1.0 - abs(p.x) - abs(p.y);
  float fold = min(z, 0.0);
  return whorl_normalize(float3(p.x + (p.x < 0.0 ? -fold : fold), p.y + (p.y < 0.0 ? -fold : fold),
      z));
}
#endif

#ifndef WhorlCone_DEFINED
#define WhorlCone_DEFINED
/// A round patch on the unit sphere.
struct WhorlCone {
  /// The unit direction of its centre.
  float3 axis;
  /// The straight-line distance from its centre to its edge, in [0, 1].
  float radius;
  /// In [-1, 1]. For a storm, how hard and which way it spins.
  float strength;
};

WhorlCone whorl_default_cone() {
  WhorlCone result;
  result.axis = ((float3)0.0);
  result.radius = 0.0;
  result.strength = 0.0;
  return result;
}
#endif

#ifndef whorl_make_cone_DEFINED
#define whorl_make_cone_DEFINED
WhorlCone whorl_make_cone(float3 axis, float radius, float strength) {
  WhorlCone result;
  result.axis = axis;
  result.radius = radius;
  result.strength = strength;
  return result;
}
#endif

#ifndef WhorlConeLayout_DEFINED
#define WhorlConeLayout_DEFINED
/// How a cone map's texels are laid out.
/// The octahedral axis in RG, signed strength in B and radius in A, at 16 bits.
static const int whorl_cone_layout_octahedral = 0;
/// The published 8-bit layout: the axis's x and y in RG, strength with the sign of z in B, and
/// radius in A. It has one spin direction, and its axes can be several degrees off.
static const int whorl_cone_layout_classic = 1;
#endif

#ifndef whorl_encode_cone_DEFINED
#define whorl_encode_cone_DEFINED
/// A cone as a texel in the octahedral layout.
float4 whorl_encode_cone(WhorlCone cone) {
  return float4(whorl_direction_to_octahedral(cone.axis), cone.strength * 0.5 + 0.5, cone.radius);
}
#endif

#ifndef whorl_decode_cone_DEFINED
#define whorl_decode_cone_DEFINED
/// The cone in a texel of a cone map.
WhorlCone whorl_decode_cone(float4 texel, int packing) {
  WhorlCone result;
  float strength = texel.z * 2.0 - 1.0;
  if (packing == whorl_cone_layout_octahedral) {
    result = whorl_make_cone(whorl_octahedral_to_direction(texel.xy), texel.w, strength);
  } else {
    // Rounding to bytes can push x and y outside the unit circle, where the root would be NaN.
    float2 xy = texel.xy * 2.0 - 1.0;
    float z = sqrt(max(1.0 - dot(xy, xy), 0.0));
    result = whorl_make_cone(whorl_normalize(float3(xy, strength < 0.0 ? -z : z)), texel.w,
        abs(strength));
  }
  return result;
}
#endif

#ifndef whorl_nearest_cone_DEFINED
#define whorl_nearest_cone_DEFINED
/// The cone whose cell holds `direction`. The lookup is never filtered: a blend of two cones is
/// neither of them.
WhorlCone whorl_nearest_cone(Texture2D cones, SamplerState cones_sampler, int packing,
    float3 direction) {
  return whorl_decode_cone(whorl_sample_nearest(cones, cones_sampler,
      whorl_cube_strip_uv(direction, whorl_texture_size(cones, cones_sampler).y)), packing);
}
#endif

#ifndef whorl_cone_weight_DEFINED
#define whorl_cone_weight_DEFINED
/// 1 at the cone's centre, falling linearly to 0 at its edge and beyond.
float whorl_cone_weight(WhorlCone cone, float3 p) {
  return saturate((cone.radius - length(cone.axis - p)) / max(cone.radius, whorl_tiny));
}
#endif

#ifndef whorl_detail_whirl_shift_DEFINED
#define whorl_detail_whirl_shift_DEFINED
/// How far `whirl` moves `p`.
float3 whorl_detail_whirl_shift(WhorlCone cone, float3 p, float max_rotation) {
  float angle = cone.strength * max_rotation * whorl_square(whorl_cone_weight(cone, p));
  float3 outward = p - cone.axis * dot(cone.axis, p);
  return outward * (cos(angle) - 1.0) + cross(cone.axis, p) * sin(angle);
}
#endif

#ifndef whorl_whirl_DEFINED
#define whorl_whirl_DEFINED
/// Turns the point `p` of the unit sphere about the cone's axis: by `strength * max_rotation`
/// radians at the centre, and not at all from the edge outward.
float3 whorl_whirl(WhorlCone cone, float3 p, float max_rotation) {
  return whorl_cone_weight(cone, p) > 0.0 ? p + whorl_detail_whirl_shift(cone, p, max_rotation) : p;
}
#endif

#ifndef whorl_circle_sdf_DEFINED
#define whorl_circle_sdf_DEFINED
/// A filled circle.
float whorl_circle_sdf(float2 p, float radius) {
  return length(p) - radius;
}
#endif

#ifndef whorl_ring_sdf_DEFINED
#define whorl_ring_sdf_DEFINED
/// A band that reaches `half_width` to each side of a circle.
float whorl_ring_sdf(float2 p, float radius, float half_width) {
  return abs(length(p) - radius) - half_width;
}
#endif

#ifndef whorl_detail_chord_distance_DEFINED
#define whorl_detail_chord_distance_DEFINED
/// The distance from a point at radius `r` to a point of a circle that is `angle` radians further
/// round. This form of the law of cosines does not cancel at small angles.
float whorl_detail_chord_distance(float r, float radius, float angle) {
  return sqrt(whorl_square(r - radius) + 4.0 * abs(r * radius) * whorl_square(sin(0.5 * angle)));
}
#endif

#ifndef whorl_arc_sdf_DEFINED
#define whorl_arc_sdf_DEFINED
/// The part of a ring within `half_angle` radians of +x, with round ends.
float whorl_arc_sdf(float2 p, float radius, float half_width, float half_angle) {
  float beyond = max(abs(whorl_atan2(p.y, p.x)) - half_angle, 0.0);
  return whorl_detail_chord_distance(length(p), radius, beyond) - half_width;
}
#endif

#ifndef whorl_dashed_ring_sdf_DEFINED
#define whorl_dashed_ring_sdf_DEFINED
/// A ring of `dashes` arcs, the first centred on +x. Each fills the share `duty` of its sector.
float whorl_dashed_ring_sdf(float2 p, float radius, float half_width, int dashes, float duty) {
  float sector = whorl_two_pi / float(max(dashes, 1));
  float within = abs(frac(whorl_atan2(p.y, p.x) / sector + 0.5) - 0.5);
  float beyond = max(within - 0.5 * duty, 0.0) * sector;
  return whorl_detail_chord_distance(length(p), radius, beyond) - half_width;
}
#endif

#ifndef whorl_sdf_union_DEFINED
#define whorl_sdf_union_DEFINED
/// Both shapes.
float whorl_sdf_union(float a, float b) {
  return min(a, b);
}
#endif

#ifndef whorl_sdf_subtract_DEFINED
#define whorl_sdf_subtract_DEFINED
/// Shape `a` with shape `b` cut out of it.
float whorl_sdf_subtract(float a, float b) {
  return max(a, -b);
}
#endif

#ifndef whorl_sdf_smooth_union_DEFINED
#define whorl_sdf_smooth_union_DEFINED
/// Both shapes, melted together where their distances are within `blend` of each other.
float whorl_sdf_smooth_union(float a, float b, float blend) {
  float overlap = max(blend - abs(a - b), 0.0);
  return min(a, b) - overlap * overlap / max(4.0 * blend, whorl_tiny);
}
#endif

#ifndef whorl_sdf_coverage_DEFINED
#define whorl_sdf_coverage_DEFINED
/// How much of a pixel that is `pixel` wide a shape covers. A width of 0 gives a hard edge.
float whorl_sdf_coverage(float signed_distance, float pixel) {
  return saturate(0.5 - signed_distance * (1.0 / max(pixel, whorl_tiny)));
}
#endif

#ifndef whorl_detail_is_strip_DEFINED
#define whorl_detail_is_strip_DEFINED
/// Whether a texture is a cube strip. An importer may have rounded its sides to powers of two.
bool whorl_detail_is_strip(Texture2D image, SamplerState image_sampler) {
  return whorl_texture_size(image, image_sampler).x >= 4.0 *
      whorl_texture_size(image, image_sampler).y;
}
#endif

#ifndef whorl_detail_unit_point_DEFINED
#define whorl_detail_unit_point_DEFINED
/// `point` on the unit sphere.
WhorlSpherePoint whorl_detail_unit_point(WhorlSpherePoint point_) {
  float scale = 1.0 / max(length(point_.direction), 1e-6);
  return whorl_make_sphere_point(point_.direction * scale, point_.dx * scale, point_.dy * scale);
}
#endif

#ifndef whorl_detail_sphere_footprint_size_DEFINED
#define whorl_detail_sphere_footprint_size_DEFINED
/// `footprint_size` on a sphere.
float whorl_detail_sphere_footprint_size(WhorlSpherePoint point_) {
  return sqrt(0.5 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy)));
}
#endif

#ifndef whorl_detail_east_of_DEFINED
#define whorl_detail_east_of_DEFINED
/// The unit direction toward the east. At a pole it is +x.
float3 whorl_detail_east_of(float3 direction) {
  return whorl_normalize(float3(abs(direction.z) > whorl_tiny ? direction.z : whorl_tiny, 0.0,
      -direction.x));
}
#endif

#ifndef whorl_detail_sphere_map_point_DEFINED
#define whorl_detail_sphere_map_point_DEFINED
/// Where a point of the unit sphere lies in a map that is `size` texels large.
WhorlUvPoint whorl_detail_sphere_map_point(WhorlSpherePoint point_, float2 size) {
  float3 p = point_.direction;
  float3 east = whorl_detail_east_of(p);
  // Longitude runs 1 / girth times as fast as latitude. Within a few degrees or a few pixels of a
  // pole that is eased off, because a sampler would answer with a level that blurs the whole cap.
  float girth = length(float2(p.x, p.z));
  float easing = 0.01 + 4.0 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy));
  float3 along_u = east * (max(girth / (girth * girth + easing), 1.0) * (1.0 / whorl_two_pi));
  float3 along_v = cross(east, p) * (1.0 / whorl_pi);
  float2 dx = float2(dot(point_.dx, along_u), dot(point_.dx, along_v));
  float2 dy = float2(dot(point_.dy, along_u), dot(point_.dy, along_v));

  // The sampler repeats, so a lookup keeps its own width away from the other pole.
  float texels = max(max(length(dx * size), length(dy * size)), 1.0);
  float margin = min((texels - 0.5) / size.y, 0.5);
  float2 uv = whorl_direction_to_equirect(p);
  return whorl_make_uv_point(float2(uv.x, clamp(uv.y, margin, 1.0 - margin)), dx, dy);
}
#endif

#ifndef whorl_sample_sphere_DEFINED
#define whorl_sample_sphere_DEFINED
/// A lookup at a point of the unit sphere. A sphere map is filtered over the footprint. A cube
/// strip, which is at least four times as wide as it is high, has no mipmaps and is not.
float4 whorl_sample_sphere(Texture2D image, SamplerState image_sampler, WhorlSpherePoint point_) {
  float4 result;
  if (whorl_detail_is_strip(image, image_sampler)) {
    result = whorl_sample_cube(image, image_sampler, point_.direction);
  } else {
    result = whorl_sample_point(image, image_sampler,
        whorl_detail_sphere_map_point(point_, whorl_texture_size(image, image_sampler)));
  }
  return result;
}
#endif

#ifndef whorl_detail_sample_beside_DEFINED
#define whorl_detail_sample_beside_DEFINED
/// The red of `image` at `reach` radians east of a point of the unit sphere, and south of it.
float2 whorl_detail_sample_beside(Texture2D image, SamplerState image_sampler,
    WhorlSpherePoint point_, float reach) {
  float2 result;
  float3 p = point_.direction;
  if (whorl_detail_is_strip(image, image_sampler)) {
    result = float2(whorl_sample_cube(image, image_sampler, p + whorl_detail_east_of(p) * reach).x,
        whorl_sample_cube(image, image_sampler, p + cross(whorl_detail_east_of(p), p) * reach).x);
  } else {
    WhorlUvPoint place = whorl_detail_sphere_map_point(point_,
        whorl_texture_size(image, image_sampler));
    float across = reach * (1.0 / whorl_two_pi) /
        max(length(float2(p.x, p.z)), max(reach, whorl_tiny));
    float down = min(reach * (1.0 / whorl_pi), 0.5 * (1.0 - place.uv.y));
    result = float2(whorl_sample_point(image, image_sampler,
        whorl_detail_shifted(place, float2(across, 0.0))).x,
        whorl_sample_point(image, image_sampler, whorl_detail_shifted(place, float2(0.0, down))).x);
  }
  return result;
}
#endif

#ifndef WhorlProjection_DEFINED
#define WhorlProjection_DEFINED
/// How the 2D view projects a sphere. Only the globe is lit and turned.
static const int whorl_projection_globe = 0;
/// The six faces of a cube in a row, for an image six times as wide as it is high.
static const int whorl_projection_faces = 1;
/// Longitude and latitude, for an image twice as wide as it is high.
static const int whorl_projection_equirect = 2;
#endif

#ifndef WhorlGlobe_DEFINED
#define WhorlGlobe_DEFINED
/// The camera, the sun and the atmosphere of a planet's preview.
struct WhorlGlobe {
  /// How the 2D view projects the sphere.
  int projection;
  /// The globe's radius, in canvas units. [0, 4]
  float radius;
  /// Turns about the poles per second. [-1, 1]
  float spin;
  /// The turn about the poles at time 0, in radians. [-7, 7]
  float yaw;
  /// How far the north pole leans toward the viewer, in radians. [-1.6, 1.6]
  float pitch;
  /// How far the north pole leans to the left, in radians. [-3.2, 3.2]
  float roll;
  /// Toward the sun: x is right, y is up and z is toward the viewer. [-1, 1]
  float3 sun;
  /// The light on the night side. [0, 1]
  float ambient;
  /// The colour of the air at the limb; black for none. [0, 16]
  float3 air_color;
  /// How the cone map's texels are laid out.
  int cone_layout;
};

WhorlGlobe whorl_default_globe() {
  WhorlGlobe result;
  result.projection = whorl_projection_globe;
  result.radius = 0.45;
  result.spin = 0.0125;
  result.yaw = 0.0;
  result.pitch = 0.2;
  result.roll = 0.16;
  result.sun = float3(-0.62, 0.3, 0.72);
  result.ambient = 0.008;
  result.air_color = float3(0.14, 0.14, 0.16);
  result.cone_layout = whorl_cone_layout_octahedral;
  return result;
}
#endif

#ifndef WhorlGlobeFrame_DEFINED
#define WhorlGlobeFrame_DEFINED
/// The frame state of a globe.
struct WhorlGlobeFrame {
  /// From the viewer's axes to the planet's.
  float3x3 to_planet;
  /// The unit direction toward the sun, in the planet's axes.
  float3 sun;
};

WhorlGlobeFrame whorl_default_globe_frame() {
  WhorlGlobeFrame result;
  result.to_planet = transpose(float3x3(float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0),
      float3(0.0, 0.0, 1.0)));
  result.sun = float3(0.0, 0.0, 1.0);
  return result;
}
#endif

#ifndef whorl_make_globe_frame_DEFINED
#define whorl_make_globe_frame_DEFINED
WhorlGlobeFrame whorl_make_globe_frame(float3x3 to_planet, float3 sun) {
  WhorlGlobeFrame result;
  result.to_planet = to_planet;
  result.sun = sun;
  return result;
}
#endif

#ifndef WhorlGlobePoint_DEFINED
#define WhorlGlobePoint_DEFINED
/// What one pixel sees of a planet.
struct WhorlGlobePoint {
  /// The point on the unit sphere, in the planet's axes. Outside the disc, the nearest on its limb.
  float3 direction;
  /// The unit direction toward the sun. On a map it is north-west of every point.
  float3 sun;
  /// The cosine between the surface and the view: 1 in the middle, 0 at the limb.
  float facing;
  /// How much of the pixel the planet covers.
  float cover;
  /// 1 on the disc, falling to 0 where the air ends.
  float air;
};

WhorlGlobePoint whorl_default_globe_point() {
  WhorlGlobePoint result;
  result.direction = ((float3)0.0);
  result.sun = ((float3)0.0);
  result.facing = 0.0;
  result.cover = 0.0;
  result.air = 0.0;
  return result;
}
#endif

#ifndef whorl_make_globe_point_DEFINED
#define whorl_make_globe_point_DEFINED
WhorlGlobePoint whorl_make_globe_point(float3 direction, float3 sun, float facing, float cover,
    float air) {
  WhorlGlobePoint result;
  result.direction = direction;
  result.sun = sun;
  result.facing = facing;
  result.cover = cover;
  result.air = air;
  return result;
}
#endif

#ifndef whorl_globe_frame_DEFINED
#define whorl_globe_frame_DEFINED
/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
WhorlGlobeFrame whorl_globe_frame(WhorlGlobe globe, float seconds) {
  float turn = globe.yaw + whorl_two_pi * whorl_turn_phase(seconds, globe.spin);
  float3x3 unroll = whorl_rotation_matrix(float3(0.0, 0.0, 1.0), -globe.roll);
  float3x3 unpitch = whorl_rotation_matrix(float3(1.0, 0.0, 0.0), -globe.pitch);
  float3x3 unturn = whorl_rotation_matrix(float3(0.0, 1.0, 0.0), -turn);
  float3x3 to_planet = transpose(float3x3(mul(unturn,
      mul(unpitch, mul(unroll, float3(1.0, 0.0, 0.0)))),
      mul(unturn, mul(unpitch, mul(unroll, float3(0.0, 1.0, 0.0)))),
      mul(unturn, mul(unpitch, mul(unroll, float3(0.0, 0.0, 1.0))))));
  return whorl_make_globe_frame(to_planet, mul(to_planet, whorl_normalize(globe.sun)));
}
#endif

#ifndef whorl_globe_point_DEFINED
#define whorl_globe_point_DEFINED
/// What the pixel at `uv` sees.
WhorlGlobePoint whorl_globe_point(WhorlGlobe globe, WhorlGlobeFrame frame, WhorlCanvas canvas,
    float2 uv) {
  WhorlGlobePoint result;
  if (globe.projection == whorl_projection_globe) {
    float2 offset = whorl_canvas_offset(canvas, uv, ((float2)0.5));
    float from_middle = length(offset);
    float2 disc = offset * (1.0 / max(from_middle, max(globe.radius, whorl_tiny)));
    float height = (from_middle - globe.radius) * (1.0 / max(globe.radius, 1e-6));
    float facing = sqrt(saturate(-height * (2.0 + height)));
    result = whorl_make_globe_point(mul(frame.to_planet, float3(disc.x, -disc.y, facing)),
        frame.sun, facing, whorl_sdf_coverage(from_middle - globe.radius, canvas.pixel),
        whorl_detail_air_density(height));
  } else {
    float face = clamp(floor(uv.x * 6.0), 0.0, 5.0);
    float3 p = globe.projection == whorl_projection_faces
        ? whorl_cube_to_direction(float3(uv.x * 6.0 - face, uv.y, face))
        : whorl_equirect_to_direction(uv);
    float3 west = float3(-p.z, 0.0, p.x);
    result = whorl_make_globe_point(p, whorl_normalize(p + west + cross(west, p)), 1.0, 1.0, 1.0);
  }
  return result;
}
#endif

#ifndef whorl_light_globe_DEFINED
#define whorl_light_globe_DEFINED
/// Lights a surface whose unit normal is `normal`, and wraps it in air. `emission` is added unlit.
/// A map gets the relief, but no night and no air.
float4 whorl_light_globe(WhorlGlobe globe, WhorlGlobePoint here, float3 albedo, float3 normal,
    float3 emission) {
  float4 result;
  float sun_height = dot(here.direction, here.sun);
  if (globe.projection != whorl_projection_globe) {
    result = float4(albedo * max(1.0 + dot(normal, here.sun) - sun_height, 0.0) + emission, 1.0);
  } else {
    float3 ground = whorl_light_planet(whorl_make_material(albedo, 1.0, normal, emission, 1.0, 0.0),
        here.direction, here.sun, here.facing, globe.ambient, globe.air_color);
    float3 halo = whorl_detail_air_halo(globe.air_color, here.air, sun_height);
    result = float4(lerp(halo, ground, here.cover), here.cover);
  }
  return result;
}
#endif

#ifndef whorl_detail_globe_footprint_DEFINED
#define whorl_detail_globe_footprint_DEFINED
/// The footprint of the pixel that sees `here`.
WhorlSpherePoint whorl_detail_globe_footprint(WhorlGlobe globe, WhorlGlobeFrame frame,
    WhorlCanvas canvas, WhorlGlobePoint here) {
  WhorlSpherePoint result;
  float3 p = here.direction;
  if (globe.projection == whorl_projection_globe) {
    // A step across the screen also slides along the view, to stay on the sphere. At the limb
    // that ends with the depth that one pixel spans.
    float stride = canvas.pixel / max(globe.radius, 1e-6);
    float3 slide = mul(frame.to_planet, float3(0.0, 0.0, 1.0)) /
        max(here.facing, max(sqrt(0.5 * abs(stride)), 1e-6));
    float3 right = mul(frame.to_planet, float3(stride, 0.0, 0.0));
    float3 up = mul(frame.to_planet, float3(0.0, stride, 0.0));
    result = whorl_make_sphere_point(p, right - slide * dot(p, right), up - slide * dot(p, up));
  } else {
    float2 stride = canvas.pixel / max(canvas.extent, ((float2)1.0));
    float major = max(abs(p.x), max(abs(p.y), abs(p.z)));
    float2 angles = globe.projection == whorl_projection_faces
        ? ((float2)(2.0 * stride.y * major * sqrt(major)))
        : float2(length(float2(p.x, p.z)) * (whorl_two_pi * stride.x), whorl_pi * stride.y);
    float3 east = whorl_detail_east_of(p);
    result = whorl_make_sphere_point(p, east * angles.x, cross(east, p) * angles.y);
  }
  return result;
}
#endif

#ifndef whorl_detail_picture_point_DEFINED
#define whorl_detail_picture_point_DEFINED
/// The point at which a 2D view samples its planet's textures. Cube strips cannot be filtered, so
/// if `first` and `second` are both strips it takes no footprint.
WhorlSpherePoint whorl_detail_picture_point(WhorlGlobe globe, WhorlGlobeFrame frame,
    Texture2D first, SamplerState first_sampler, Texture2D second, SamplerState second_sampler,
    WhorlCanvas canvas, WhorlGlobePoint here) {
  WhorlSpherePoint result;
  if (!whorl_detail_is_strip(first, first_sampler) ||
      !whorl_detail_is_strip(second, second_sampler)) {
    result = whorl_detail_globe_footprint(globe, frame, canvas, here);
  } else {
    result = whorl_make_sphere_point(here.direction, ((float3)0.0), ((float3)0.0));
  }
  return result;
}
#endif

#ifndef WhorlGasPlanetParams_DEFINED
#define WhorlGasPlanetParams_DEFINED
/// The parameters of a gas giant. The defaults are the `jupiter` preset.
struct WhorlGasPlanetParams {
  WhorlGlobe globe;
  /// How far a storm of full strength is wound at its centre, in radians. [-30, 30]
  float max_rotation;
  /// How fast a storm of full strength turns at its centre, in radians per second. [-4, 4]
  float storm_speed;
  /// How fast the bands stream, in radians per second. [-1, 1]
  float jet_speed;
  /// Pairs of opposed jets from pole to pole. [0, 16]
  float jets;
  /// Seconds after which the motion restarts; 0 stands still. [0, 60]
  float cycle;
  /// How strongly storms take their own colours. [0, 1]
  float storm_tint;
  /// How much wider than tall a storm is. [1, 3]
  float storm_stretch;
  /// The colour of large storms. [0, 16]
  float3 great_storm_color;
  /// The colour of small storms. [0, 16]
  float3 small_storm_color;
};

WhorlGasPlanetParams whorl_default_gas_planet_params() {
  WhorlGasPlanetParams result;
  result.globe = whorl_default_globe();
  result.max_rotation = 9.0;
  result.storm_speed = 0.5;
  result.jet_speed = 0.012;
  result.jets = 5.0;
  result.cycle = 4.0;
  result.storm_tint = 0.85;
  result.storm_stretch = 1.5;
  result.great_storm_color = float3(0.6, 0.13, 0.03);
  result.small_storm_color = float3(0.8, 0.72, 0.58);
  return result;
}
#endif

#ifndef WhorlGasPlanetFrame_DEFINED
#define WhorlGasPlanetFrame_DEFINED
/// The frame state of a gas giant.
struct WhorlGasPlanetFrame {
  WhorlGlobeFrame globe;
  /// The seconds of motion that each of the two phases shows.
  float2 elapsed;
  /// The weight of the second phase.
  float blend;
};

WhorlGasPlanetFrame whorl_default_gas_planet_frame() {
  WhorlGasPlanetFrame result;
  result.globe = whorl_default_globe_frame();
  result.elapsed = ((float2)0.0);
  result.blend = 0.0;
  return result;
}
#endif

#ifndef whorl_make_gas_planet_frame_DEFINED
#define whorl_make_gas_planet_frame_DEFINED
WhorlGasPlanetFrame whorl_make_gas_planet_frame(WhorlGlobeFrame globe, float2 elapsed,
    float blend) {
  WhorlGasPlanetFrame result;
  result.globe = globe;
  result.elapsed = elapsed;
  result.blend = blend;
  return result;
}
#endif

#ifndef whorl_gas_planet_frame_DEFINED
#define whorl_gas_planet_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlGasPlanetFrame whorl_gas_planet_frame(WhorlGasPlanetParams params, float seconds) {
  float3 phases = whorl_flow_phases(whorl_cycle_count(seconds, params.cycle, 1));
  return whorl_make_gas_planet_frame(whorl_globe_frame(params.globe, seconds), (phases.xy - 0.5) *
      params.cycle, phases.z);
}
#endif

#ifndef whorl_gas_planet_loop_DEFINED
#define whorl_gas_planet_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlGasPlanetParams whorl_gas_planet_loop(WhorlGasPlanetParams params, float seconds) {
  params.globe.spin = whorl_loop_rate(params.globe.spin, seconds, 1.0);
  params.cycle = whorl_loop_period(params.cycle, seconds, 60.0);
  return params;
}
#endif

#ifndef whorl_detail_stretch_latitude_DEFINED
#define whorl_detail_stretch_latitude_DEFINED
/// `p`, moved away from the latitude of `axis` by the factor `stretch`.
float3 whorl_detail_stretch_latitude(float3 p, float3 axis, float stretch) {
  float3 north = float3(0.0, 1.0, 0.0) - axis * axis.y;
  float girth = dot(north, north);
  // The shift fades out toward the poles, where north has no direction.
  return p + north * (dot(p, north) * ((stretch - 1.0) / max(girth, 0.25)));
}
#endif

#ifndef whorl_detail_storm_source_DEFINED
#define whorl_detail_storm_source_DEFINED
/// Where a storm has brought the clouds at `p` from, after `elapsed` seconds.
float3 whorl_detail_storm_source(WhorlGasPlanetParams params, WhorlCone storm, float3 p,
    float elapsed) {
  float3 rounded = whorl_detail_stretch_latitude(p, storm.axis, params.storm_stretch);
  float3 shift = whorl_detail_whirl_shift(storm, rounded, params.max_rotation + params.storm_speed *
      elapsed);
  return p + whorl_detail_stretch_latitude(shift, storm.axis, 1.0 / max(params.storm_stretch, 1.0));
}
#endif

#ifndef whorl_detail_streamed_DEFINED
#define whorl_detail_streamed_DEFINED
/// `v`, turned about the poles by a jet.
float3 whorl_detail_streamed(float3 v, float angle) {
  float2 turned = whorl_rotate_2d(float2(v.x, v.z), angle);
  return float3(turned.x, v.y, turned.y);
}
#endif

#ifndef whorl_detail_gas_clouds_DEFINED
#define whorl_detail_gas_clouds_DEFINED
/// The colour of the clouds at a point of the unit sphere.
float3 whorl_detail_gas_clouds(WhorlGasPlanetParams params, WhorlGasPlanetFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    WhorlSpherePoint point_) {
  float3 p = point_.direction;
  WhorlCone storm = whorl_nearest_cone(cones, cones_sampler, params.globe.cone_layout, p);
  float weight = whorl_cone_weight(storm,
      whorl_detail_stretch_latitude(p, storm.axis, params.storm_stretch));
  float greatness = whorl_smoothstep(0.14, 0.24, storm.radius);
  float blur = whorl_square(whorl_detail_lost_contrast(whorl_detail_sphere_footprint_size(point_),
      0.8 * storm.radius));
  float core = params.storm_tint * (1.0 - blur) *
      whorl_smoothstep(0.25 - 0.25 * blur, 1.0 - 0.45 * greatness, weight);

  // Where the clouds come from, in each of the two phases.
  WhorlSpherePoint source = point_;
  float3 second = p;
  if (!(weight <= 0.0)) {
    source.direction = whorl_detail_storm_source(params, storm, p, frame.elapsed.x);
    second = whorl_detail_storm_source(params, storm, p, frame.elapsed.y);
  }
  float jet = params.jet_speed * cos(p.y * (whorl_pi * params.jets));
  float angle = jet * frame.elapsed.x;
  source.direction = whorl_detail_streamed(source.direction, angle);
  if (!whorl_detail_is_strip(color, color_sampler)) {
    // A storm turns and shears the footprint, in both phases nearly alike.
    source.dx = whorl_detail_streamed(whorl_detail_storm_source(params, storm, p + point_.dx,
        frame.elapsed.x), angle) - source.direction;
    source.dy = whorl_detail_streamed(whorl_detail_storm_source(params, storm, p + point_.dy,
        frame.elapsed.x), angle) - source.direction;
  }
  float3 first = whorl_sample_sphere(color, color_sampler, source).xyz;
  source.direction = whorl_detail_streamed(second, jet * frame.elapsed.y);
  float3 clouds = lerp(first, whorl_sample_sphere(color, color_sampler, source).xyz, frame.blend);

  // A storm's colour keeps the brightness of the clouds in it, so that the spiral stays visible.
  float3 tint = lerp(params.small_storm_color, params.great_storm_color, greatness);
  return lerp(clouds, tint * (0.4 + 1.4 * whorl_luminance(clouds)), core);
}
#endif

#ifndef whorl_gas_planet_material_DEFINED
#define whorl_gas_planet_material_DEFINED
/// The gas giant as a material.
/// `color` is the belts, as a sphere map or a cube strip. [jupiter_map]
/// `cones` is a cone map of the storms. [cones_storms]
/// `height` is 0. [flat]
WhorlMaterial whorl_gas_planet_material(WhorlGasPlanetParams params, WhorlGasPlanetFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    WhorlSpherePoint point_) {
  WhorlSpherePoint unit = whorl_detail_unit_point(point_);
  float3 clouds = whorl_detail_gas_clouds(params, frame, color, color_sampler, cones, cones_sampler,
      unit);
  return whorl_make_material(saturate(clouds), 1.0, unit.direction, ((float3)0.0), 1.0, 0.0);
}
#endif

#ifndef whorl_gas_planet_DEFINED
#define whorl_gas_planet_DEFINED
/// The gas giant as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [jupiter]
float4 whorl_gas_planet(WhorlGasPlanetParams params, WhorlGasPlanetFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    WhorlCanvas canvas, float2 uv) {
  float4 result;
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame.globe, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) {
    result = ((float4)0.0);
  } else {
    WhorlSpherePoint point_ = whorl_detail_picture_point(params.globe, frame.globe,
        color, color_sampler, color, color_sampler, canvas, here);
    result = whorl_light_globe(params.globe, here,
        whorl_detail_gas_clouds(params, frame, color, color_sampler, cones, cones_sampler, point_),
        here.direction, ((float3)0.0));
  }
  return result;
}
#endif

#ifndef whorl_gas_planet_jupiter_DEFINED
#define whorl_gas_planet_jupiter_DEFINED
/// Cream and rust belts, with a great red storm.
WhorlGasPlanetParams whorl_gas_planet_jupiter() {
  WhorlGasPlanetParams params = whorl_default_gas_planet_params();
  return params;
}
#endif

#ifndef whorl_gas_planet_neptune_DEFINED
#define whorl_gas_planet_neptune_DEFINED
/// Deep blue haze, with a dark storm and bright wisps.
/// `color` is blue. [neptune]
/// `cones` has few storms. [cones_few_storms]
WhorlGasPlanetParams whorl_gas_planet_neptune() {
  WhorlGasPlanetParams params = whorl_default_gas_planet_params();
  params.globe.roll = -0.45;
  params.globe.pitch = -0.2;
  params.globe.air_color = float3(0.12, 0.32, 0.8);
  params.max_rotation = 7.0;
  params.jet_speed = 0.02;
  params.jets = 2.0;
  params.storm_stretch = 1.8;
  params.great_storm_color = float3(0.02, 0.06, 0.42);
  params.small_storm_color = float3(0.42, 0.68, 1.25);
  params.storm_tint = 0.7;
  return params;
}
#endif

#ifndef whorl_gas_planet_classic_DEFINED
#define whorl_gas_planet_classic_DEFINED
/// The published effect, with every addition off: round storms that stand still.
WhorlGasPlanetParams whorl_gas_planet_classic() {
  WhorlGasPlanetParams params = whorl_default_gas_planet_params();
  params.cycle = 0.0;
  params.storm_tint = 0.0;
  params.storm_stretch = 1.0;
  return params;
}
#endif

#ifndef whorl_detail_airless_globe_DEFINED
#define whorl_detail_airless_globe_DEFINED
/// No air, and a low sun that brings out the relief.
WhorlGlobe whorl_detail_airless_globe() {
  WhorlGlobe globe = whorl_default_globe();
  globe.sun = float3(-0.78, 0.25, 0.57);
  globe.air_color = float3(0.0, 0.0, 0.0);
  return globe;
}
#endif

#ifndef WhorlCratersParams_DEFINED
#define WhorlCratersParams_DEFINED
/// The parameters of a cratered moon. The defaults are the `moon` preset.
struct WhorlCratersParams {
  WhorlGlobe globe;
  /// The depth of a bowl, as a share of its cone's radius. [0, 1]
  float depth;
  /// The height of a rim, as a share of its cone's radius. [0, 0.5]
  float rim_height;
  /// Where the rim lies, as a share of its cone's radius. [0.1, 0.9]
  float rim_radius;
  /// Rotated copies of the cone map to add up, so that craters overlap. [1, 4]
  int layers;
  /// How much rims are brightened and floors darkened. [0, 1]
  float ejecta;
  /// The steepness of the relief map. [0, 4]
  float roughness;
  /// Multiplies the colour texture. [0, 16]
  float3 tint;
};

WhorlCratersParams whorl_default_craters_params() {
  WhorlCratersParams result;
  result.globe = whorl_detail_airless_globe();
  result.depth = 0.22;
  result.rim_height = 0.045;
  result.rim_radius = 0.62;
  result.layers = 4;
  result.ejecta = 0.4;
  result.roughness = 1.0;
  result.tint = float3(1.0, 0.98, 0.95);
  return result;
}
#endif

#ifndef whorl_craters_frame_DEFINED
#define whorl_craters_frame_DEFINED
/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
WhorlGlobeFrame whorl_craters_frame(WhorlCratersParams params, float seconds) {
  return whorl_globe_frame(params.globe, seconds);
}
#endif

#ifndef whorl_craters_loop_DEFINED
#define whorl_craters_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlCratersParams whorl_craters_loop(WhorlCratersParams params, float seconds) {
  params.globe.spin = whorl_detail_loop_main_rate(params.globe.spin, seconds, 1.0);
  return params;
}
#endif

#ifndef whorl_detail_rounded_crater_DEFINED
#define whorl_detail_rounded_crater_DEFINED
/// `crater_profile` with a crest that is `crest` wide to each side.
float2 whorl_detail_rounded_crater(WhorlCratersParams params, float x, float crest) {
  float rim = clamp(params.rim_radius, 0.01, 0.99);
  float inside = min(x * (1.0 / rim), 1.0);
  float outside = saturate((1.0 - x) * (1.0 / (1.0 - rim)));

  // A quartic bowl rises to the crest, and a cubic skirt falls from it.
  float bowl = params.rim_height + params.depth * (whorl_square(inside * inside) - 1.0);
  float bowl_slope = (4.0 * params.depth / rim) * inside * inside * inside;
  float skirt = params.rim_height * outside * outside * outside;
  float skirt_slope = (-3.0 * params.rim_height / (1.0 - rim)) * outside * outside;
  float past_crest = 0.5 + 0.5 * (x - rim) / max(abs(crest), whorl_tiny);
  return float2(x < rim ? bowl : skirt,
      lerp(bowl_slope, skirt_slope, whorl_smoothstep(0.0, 1.0, past_crest)));
}
#endif

#ifndef WhorlDetailCraterRelief_DEFINED
#define WhorlDetailCraterRelief_DEFINED
/// The ground as its craters have shaped it so far.
struct WhorlDetailCraterRelief {
  float3 slope;
  /// Multiplies the ground's colour.
  float shade;
  float height;
};

WhorlDetailCraterRelief whorl_detail_default_crater_relief() {
  WhorlDetailCraterRelief result;
  result.slope = ((float3)0.0);
  result.shade = 0.0;
  result.height = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_make_crater_relief_DEFINED
#define whorl_detail_make_crater_relief_DEFINED
WhorlDetailCraterRelief whorl_detail_make_crater_relief(float3 slope, float shade, float height) {
  WhorlDetailCraterRelief result;
  result.slope = slope;
  result.shade = shade;
  result.height = height;
  return result;
}
#endif

#ifndef whorl_detail_with_crater_DEFINED
#define whorl_detail_with_crater_DEFINED
/// `ground` at `p` with one more crater, of which erosion has left the share `left`. `size` is that
/// of the footprint.
WhorlDetailCraterRelief whorl_detail_with_crater(WhorlCratersParams params,
    WhorlDetailCraterRelief ground, WhorlCone crater, float left, float3 p, float size) {
  float3 outward = p - crater.axis;
  float from_middle = length(outward);
  if (!(from_middle >= crater.radius * max(params.rim_radius + 0.07, 1.0))) {
    // A cone map cannot be filtered. So the crest widens to the footprint, and then the whole
    // crater fades to what it is on average: level ground.
    float per_radius = 1.0 / max(crater.radius, whorl_tiny);
    float pixel = min(size * per_radius, 64.0);
    float widest_crest = max(0.93 - params.rim_radius, 0.0);
    float2 profile = whorl_detail_rounded_crater(params, max(from_middle, whorl_tiny) * per_radius,
        0.07 + min(0.8 * pixel, widest_crest));
    float freshness = abs(crater.strength) * left / (1.0 + 3.0 * pixel * pixel);
    ground.slope += outward * (profile.y * freshness / max(from_middle, 1e-6));
    ground.shade += params.ejecta * freshness *
        max(profile.x * 16.0 / (1.0 + 3.0 * pixel), profile.x * 2.5);
    ground.height += profile.x * crater.radius * freshness;
  }
  return ground;
}
#endif

#ifndef whorl_detail_cratered_ground_DEFINED
#define whorl_detail_cratered_ground_DEFINED
/// The moon at a point of the unit sphere. Its albedo has no upper limit.
WhorlMaterial whorl_detail_cratered_ground(WhorlCratersParams params,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D relief, SamplerState relief_sampler, WhorlSpherePoint point_) {
  // Each layer sees the sphere through a further quarter turn and a mirror. The slope is carried
  // through the same turns, and after all four is back in the planet's axes.
  float size = whorl_detail_sphere_footprint_size(point_);
  float3 p = point_.direction;
  WhorlDetailCraterRelief ground =
      whorl_detail_make_crater_relief((whorl_sample_sphere(relief, relief_sampler, point_).xyz *
      2.0 - 1.0) * params.roughness, 1.0, 0.0);
  for (int i = 0; i < 4; ++i) {
    if (i < params.layers) {
      ground = whorl_detail_with_crater(params, ground,
          whorl_nearest_cone(cones, cones_sampler, params.globe.cone_layout, p), 1.0 - 0.12 *
          float(i), p, size);
    }
    p = float3(-p.z, -p.y, p.x);
    ground.slope = float3(-ground.slope.z, -ground.slope.y, ground.slope.x);
  }
  float3 albedo = whorl_sample_sphere(color, color_sampler, point_).xyz * params.tint *
      max(ground.shade, 0.0);
  return whorl_make_material(albedo, 1.0, whorl_normalize(p - ground.slope), ((float3)0.0), 1.0,
      ground.height);
}
#endif

#ifndef whorl_crater_profile_DEFINED
#define whorl_crater_profile_DEFINED
/// A crater's (height, slope) at `x`, which runs from 0 at its centre to 1 at its cone's edge. The
/// height is in units of the cone's radius. Both are 0 from the edge on.
float2 whorl_crater_profile(WhorlCratersParams params, float x) {
  // The slope turns over within a narrow crest, where a jump would alias.
  return whorl_detail_rounded_crater(params, x, 0.07);
}
#endif

#ifndef whorl_craters_material_DEFINED
#define whorl_craters_material_DEFINED
/// The moon as a material, whose height is that of the craters.
/// `color` is the ground, as a sphere map or a cube strip. [moon_map]
/// `cones` is a cone map of the craters. [cones_craters]
/// `relief` is laid out like `color`, with the ground's `slope * 0.5 + 0.5`. [relief_map]
WhorlMaterial whorl_craters_material(WhorlCratersParams params,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D relief, SamplerState relief_sampler, WhorlSpherePoint point_) {
  WhorlMaterial ground = whorl_detail_cratered_ground(params, color, color_sampler,
      cones, cones_sampler, relief, relief_sampler, whorl_detail_unit_point(point_));
  ground.albedo = saturate(ground.albedo);
  return ground;
}
#endif

#ifndef whorl_craters_DEFINED
#define whorl_craters_DEFINED
/// The moon as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [moon]
/// `relief` is fastest as a cube strip. [relief]
float4 whorl_craters(WhorlCratersParams params, WhorlGlobeFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D relief, SamplerState relief_sampler, WhorlCanvas canvas, float2 uv) {
  float4 result;
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) {
    result = ((float4)0.0);
  } else {
    WhorlMaterial ground = whorl_detail_cratered_ground(params, color, color_sampler,
        cones, cones_sampler, relief, relief_sampler,
        whorl_detail_picture_point(params.globe, frame, color, color_sampler,
        relief, relief_sampler, canvas, here));
    result = whorl_light_globe(params.globe, here, ground.albedo, ground.normal, ground.emission);
  }
  return result;
}
#endif

#ifndef whorl_craters_moon_DEFINED
#define whorl_craters_moon_DEFINED
/// A grey moon with dark plains.
WhorlCratersParams whorl_craters_moon() {
  WhorlCratersParams params = whorl_default_craters_params();
  return params;
}
#endif

#ifndef whorl_craters_rust_DEFINED
#define whorl_craters_rust_DEFINED
/// A rusty desert world, with worn craters and thin air.
WhorlCratersParams whorl_craters_rust() {
  WhorlCratersParams params = whorl_default_craters_params();
  params.globe.yaw = 2.2;
  params.globe.air_color = float3(0.42, 0.22, 0.14);
  params.depth = 0.13;
  params.layers = 2;
  params.roughness = 1.3;
  params.tint = float3(1.45, 0.58, 0.26);
  return params;
}
#endif

#ifndef whorl_detail_sea_roughness_DEFINED
#define whorl_detail_sea_roughness_DEFINED
/// The roughness of an ocean, seen from orbit.
static const float whorl_detail_sea_roughness = 0.5;
#endif

#ifndef whorl_detail_terrain_scatter_DEFINED
#define whorl_detail_terrain_scatter_DEFINED
/// The standard deviation of a terrain map's height within a footprint of `size`. A coast is a
/// threshold on that height, and widens by it.
float whorl_detail_terrain_scatter(float size) {
  return 0.04 * whorl_detail_lost_contrast(size, 0.1);
}
#endif

#ifndef whorl_detail_night_globe_DEFINED
#define whorl_detail_night_globe_DEFINED
/// Blue air, and a sun that leaves most of the disc in the night.
WhorlGlobe whorl_detail_night_globe() {
  WhorlGlobe globe = whorl_default_globe();
  globe.sun = float3(-0.85, 0.36, -0.3);
  globe.ambient = 0.04;
  globe.air_color = float3(0.16, 0.42, 1.0);
  return globe;
}
#endif

#ifndef WhorlCityLightsParams_DEFINED
#define WhorlCityLightsParams_DEFINED
/// The parameters of a planet at night. The defaults are the `earth` preset.
struct WhorlCityLightsParams {
  WhorlGlobe globe;
  /// The colour of suburbs and roads. [0, 16]
  float3 light_color;
  /// The colour of city centres. [0, 16]
  float3 core_color;
  /// Multiplies all the lights. [0, 16]
  float brightness;
  /// How brightly roads and villages shine between the cities. [0, 1]
  float sprawl;
  /// How opaque the clouds are. [0, 1]
  float clouds;
};

WhorlCityLightsParams whorl_default_city_lights_params() {
  WhorlCityLightsParams result;
  result.globe = whorl_detail_night_globe();
  result.light_color = float3(1.0, 0.42, 0.09);
  result.core_color = float3(1.5, 1.15, 0.7);
  result.brightness = 2.6;
  result.sprawl = 0.34;
  result.clouds = 0.85;
  return result;
}
#endif

#ifndef whorl_city_lights_frame_DEFINED
#define whorl_city_lights_frame_DEFINED
/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
WhorlGlobeFrame whorl_city_lights_frame(WhorlCityLightsParams params, float seconds) {
  return whorl_globe_frame(params.globe, seconds);
}
#endif

#ifndef whorl_city_lights_loop_DEFINED
#define whorl_city_lights_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlCityLightsParams whorl_city_lights_loop(WhorlCityLightsParams params, float seconds) {
  params.globe.spin = whorl_detail_loop_main_rate(params.globe.spin, seconds, 1.0);
  return params;
}
#endif

#ifndef whorl_detail_city_density_DEFINED
#define whorl_detail_city_density_DEFINED
/// How built up the unit direction `p` is, as (downtown, its very core), for a footprint of `size`.
float2 whorl_detail_city_density(WhorlCone city, float3 p, float size) {
  float weight = whorl_cone_weight(city, p);
  float peak = whorl_square(city.strength);
  float2 sharp = float2(weight * weight * peak, whorl_square(weight * weight * peak));

  // A cone map cannot be filtered. So a city first spreads its light over its own cone, and then
  // fades into the mean of the default map's cities.
  float2 spread = float2(0.5 * peak, 0.2 * peak * peak) * whorl_square(weight * (2.0 - weight));
  float2 blurred = lerp(sharp, spread,
      whorl_square(whorl_detail_lost_contrast(size, 0.3 * city.radius)));
  return lerp(blurred, float2(0.026, 0.008),
      whorl_square(whorl_detail_lost_contrast(size, 1.2 * city.radius)));
}
#endif

#ifndef whorl_detail_dry_share_DEFINED
#define whorl_detail_dry_share_DEFINED
/// The share of land in a footprint of `size`, where the terrain is `height` high.
float whorl_detail_dry_share(float height, float size) {
  return whorl_blurred_step(0.5, 0.506, height, whorl_detail_terrain_scatter(size));
}
#endif

#ifndef whorl_detail_settled_ground_DEFINED
#define whorl_detail_settled_ground_DEFINED
/// The planet at a point of the unit sphere. With `skips_sea` no city is looked up on the open
/// sea. That gives the same result sooner, but costs a GPU more registers.
WhorlMaterial whorl_detail_settled_ground(WhorlCityLightsParams params,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D terrain, SamplerState terrain_sampler, WhorlSpherePoint point_, bool skips_sea) {
  float3 p = point_.direction;
  float size = whorl_detail_sphere_footprint_size(point_);
  float4 land = whorl_sample_sphere(terrain, terrain_sampler, point_);
  float2 city = ((float2)0.0);
  if (!skips_sea || !(whorl_detail_dry_share(land.x, size) <= 0.0)) {
    city = whorl_detail_city_density(whorl_nearest_cone(cones, cones_sampler,
        params.globe.cone_layout, p), p, size);
  }

  // People live on low ground, and away from the poles.
  float dry = whorl_detail_dry_share(land.x, size);
  float settled = dry * whorl_smoothstep(0.9, 0.7, abs(p.y)) * whorl_smoothstep(0.8, 0.5, land.x);
  // The square of a filtered pattern lacks the variance that the filter took.
  float streets = land.y * land.y *
      (1.0 + 0.7 * whorl_square(whorl_detail_lost_contrast(size, 0.008)));
  float3 lights = params.light_color * (streets * (params.sprawl + 3.0 * city.x) + 0.12 * city.x) +
      params.core_color * (city.y * (0.3 + 2.5 * land.y));

  float cloud = land.z * params.clouds;
  return whorl_make_material(lerp(whorl_sample_sphere(color, color_sampler, point_).xyz,
      ((float3)0.85), cloud), 1.0, p, lights * (params.brightness * settled * (1.0 - 0.8 * cloud)),
      lerp(whorl_detail_sea_roughness, 1.0, max(dry, cloud)), 0.0);
}
#endif

#ifndef whorl_city_lights_material_DEFINED
#define whorl_city_lights_material_DEFINED
/// The planet as a material, with every lamp on: `planet_night` says where they show.
/// `color` is the land and the sea, as a sphere map or a cube strip. [earth_map]
/// `cones` is a cone map of the cities. [cones_cities]
/// `terrain` is a sphere map or a cube strip. It has the height in red with the coast at 1/2, the
/// pattern of streets in green, and clouds in blue. [terrain_map]
/// `height` is 0. [flat]
/// `emission` is the lamps. [night]
WhorlMaterial whorl_city_lights_material(WhorlCityLightsParams params,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D terrain, SamplerState terrain_sampler, WhorlSpherePoint point_) {
  return whorl_detail_settled_ground(params, color, color_sampler, cones, cones_sampler,
      terrain, terrain_sampler, whorl_detail_unit_point(point_), false);
}
#endif

#ifndef whorl_city_lights_DEFINED
#define whorl_city_lights_DEFINED
/// The planet as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [earth]
/// `terrain` is fastest as a cube strip. [terrain]
float4 whorl_city_lights(WhorlCityLightsParams params, WhorlGlobeFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D terrain, SamplerState terrain_sampler, WhorlCanvas canvas, float2 uv) {
  float4 result;
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) {
    result = ((float4)0.0);
  } else {
    // A map is all night, so that it can serve as an emission texture.
    bool is_globe = params.globe.projection == whorl_projection_globe;
    WhorlMaterial ground = whorl_detail_at_night(whorl_detail_settled_ground(params,
        color, color_sampler, cones, cones_sampler, terrain, terrain_sampler,
        whorl_detail_picture_point(params.globe, frame, color, color_sampler,
        terrain, terrain_sampler, canvas, here), true), is_globe
        ? whorl_planet_night(here.direction, here.sun) : 1.0);
    result = whorl_light_globe(params.globe, here, ground.albedo *
        (is_globe ? 1.0 : params.globe.ambient), ground.normal, ground.emission);
  }
  return result;
}
#endif

#ifndef whorl_city_lights_earth_DEFINED
#define whorl_city_lights_earth_DEFINED
/// Sodium lamps under scattered cloud.
WhorlCityLightsParams whorl_city_lights_earth() {
  WhorlCityLightsParams params = whorl_default_city_lights_params();
  return params;
}
#endif

#ifndef whorl_city_lights_neon_DEFINED
#define whorl_city_lights_neon_DEFINED
/// A crowded world in cold neon.
WhorlCityLightsParams whorl_city_lights_neon() {
  WhorlCityLightsParams params = whorl_default_city_lights_params();
  params.globe.yaw = 2.6;
  params.globe.sun = float3(0.6, 0.5, -0.62);
  params.globe.air_color = float3(0.9, 0.25, 1.1);
  params.light_color = float3(0.05, 0.6, 1.0);
  params.core_color = float3(1.6, 0.6, 1.4);
  params.sprawl = 0.6;
  params.clouds = 0.4;
  return params;
}
#endif

#ifndef whorl_detail_daylight_globe_DEFINED
#define whorl_detail_daylight_globe_DEFINED
/// Blue air in full daylight.
WhorlGlobe whorl_detail_daylight_globe() {
  WhorlGlobe globe = whorl_default_globe();
  globe.air_color = float3(0.16, 0.42, 1.0);
  return globe;
}
#endif

#ifndef WhorlBiomesParams_DEFINED
#define WhorlBiomesParams_DEFINED
/// The parameters of a planet with biomes. The defaults are the `temperate` preset.
struct WhorlBiomesParams {
  WhorlGlobe globe;
  /// The width of the blend between two cells, in radians. [0, 0.25]
  float border;
  /// How far the terrain bends the borders. [0, 2]
  float raggedness;
  /// The sea level, in the terrain map's units; 0 drains it. [0, 1]
  float sea_level;
  /// The colour of deep water. [0, 16]
  float3 sea_color;
  /// The colour of shallow water. [0, 16]
  float3 shore_color;
  /// Makes every biome wetter, or drier. [-1, 1]
  float moisture;
  /// Makes every biome colder, or warmer. [-1, 1]
  float cold;
  /// The steepness of the mountains. [0, 4]
  float relief;
  /// How opaque the clouds are. [0, 1]
  float clouds;
};

WhorlBiomesParams whorl_default_biomes_params() {
  WhorlBiomesParams result;
  result.globe = whorl_detail_daylight_globe();
  result.border = 0.08;
  result.raggedness = 0.7;
  result.sea_level = 0.465;
  result.sea_color = float3(0.004, 0.028, 0.12);
  result.shore_color = float3(0.02, 0.24, 0.32);
  result.moisture = 0.0;
  result.cold = 0.0;
  result.relief = 1.0;
  result.clouds = 0.7;
  return result;
}
#endif

#ifndef whorl_biomes_frame_DEFINED
#define whorl_biomes_frame_DEFINED
/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
WhorlGlobeFrame whorl_biomes_frame(WhorlBiomesParams params, float seconds) {
  return whorl_globe_frame(params.globe, seconds);
}
#endif

#ifndef whorl_biomes_loop_DEFINED
#define whorl_biomes_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlBiomesParams whorl_biomes_loop(WhorlBiomesParams params, float seconds) {
  params.globe.spin = whorl_detail_loop_main_rate(params.globe.spin, seconds, 1.0);
  return params;
}
#endif

#ifndef whorl_detail_probe_cells_DEFINED
#define whorl_detail_probe_cells_DEFINED
/// `blend_cells` with a border that may differ from pixel to pixel.
float2 whorl_detail_probe_cells(Texture2D cones, SamplerState cones_sampler, int packing, float3 p,
    float border) {
  // Four probes at the corners of a tetrahedron find the neighbours, on whichever side they lie.
  // Probes that reached farther would step over small cells, and leave hard edges.
  float face_size = whorl_texture_size(cones, cones_sampler).y;
  float reach = 0.6 * border + 1.0 / face_size;
  float sharpness = 7.0 / max(border, 1e-4);
  float4 own_texel = whorl_sample_nearest(cones, cones_sampler, whorl_cube_strip_uv(p, face_size));
  WhorlCone own = whorl_decode_cone(own_texel, packing);
  float own_distance = length(own.axis - p);
  float3 sum = float3(own.strength, abs(own.axis.y), 1.0);
  // A hash of a cone's texel identifies the cone without decoding it, so that each counts once.
  float3 to_key = float3(1.0, 1.618, 2.414);
  float found[5];
  found[0] = dot(own_texel.xyz, to_key);
  for (int i = 0; i < 4; ++i) {
    float x = float(2 * (i & 1) - 1);
    float y = float((i & 2) - 1);
    float4 texel = whorl_sample_nearest(cones, cones_sampler,
        whorl_cube_strip_uv(p + float3(x, y, x * y) * reach, face_size));
    float key = dot(texel.xyz, to_key);
    float novelty = 1.0;
    // FXC warns of a loop that runs once, as one up to `i` would.
    for (int j = 0; j < 4; ++j) {
      if (j <= i) novelty = min(novelty, abs(key - found[j]));
    }
    found[i + 1] = key;
    if (novelty < 1e-6) continue;
    WhorlCone other = whorl_decode_cone(texel, packing);
    float weight = exp2(min(min((own_distance - length(other.axis - p)) * sharpness, 16.0), 127.0));
    sum += float3(other.strength, abs(other.axis.y), 1.0) * (novelty < 1e-6 ? 0.0 : weight);
  }
  return sum.xy / sum.z;
}
#endif

#ifndef WhorlDetailBiomeGround_DEFINED
#define WhorlDetailBiomeGround_DEFINED
/// What lies under the clouds at one point.
struct WhorlDetailBiomeGround {
  float3 land;
  float3 sea;
  /// The share of land.
  float dry;
  /// The share of the sea that is frozen.
  float ice;
};

WhorlDetailBiomeGround whorl_detail_default_biome_ground() {
  WhorlDetailBiomeGround result;
  result.land = ((float3)0.0);
  result.sea = ((float3)0.0);
  result.dry = 0.0;
  result.ice = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_make_biome_ground_DEFINED
#define whorl_detail_make_biome_ground_DEFINED
WhorlDetailBiomeGround whorl_detail_make_biome_ground(float3 land, float3 sea, float dry,
    float ice) {
  WhorlDetailBiomeGround result;
  result.land = land;
  result.sea = sea;
  result.dry = dry;
  result.ice = ice;
  return result;
}
#endif

#ifndef whorl_detail_sea_ice_DEFINED
#define whorl_detail_sea_ice_DEFINED
/// The share of the sea that is frozen. The terrain's `grain` roughens the edge of the ice.
float whorl_detail_sea_ice(float chill, float grain, float scatter) {
  return whorl_blurred_step(0.84, 0.87, chill + 0.6 * grain, 1.5 * scatter);
}
#endif

#ifndef whorl_detail_biome_ground_DEFINED
#define whorl_detail_biome_ground_DEFINED
/// The ground at a point of the unit sphere, where the terrain is `elevation` high.
WhorlDetailBiomeGround whorl_detail_biome_ground(WhorlBiomesParams params,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D terrain, SamplerState terrain_sampler, WhorlSpherePoint point_, float elevation) {
  WhorlDetailBiomeGround result;
  // A rotated copy of the terrain serves as noise, which roughens every border.
  float3 p = point_.direction;
  WhorlSpherePoint turned = whorl_make_sphere_point(float3(p.y, p.z, p.x),
      float3(point_.dx.y, point_.dx.z, point_.dx.x), float3(point_.dy.y, point_.dy.z, point_.dy.x));
  float grain = whorl_sample_sphere(terrain, terrain_sampler, turned).x - 0.5;
  float height = elevation - params.sea_level;
  float size = whorl_detail_sphere_footprint_size(point_);
  float scatter = whorl_detail_terrain_scatter(size);
  float dry = whorl_blurred_step(-0.002, 0.002, height, scatter);
  float own_chill = 0.6 * whorl_square(p.y * p.y) + 2.2 * whorl_square(max(height, 0.0)) +
      params.cold;
  float3 sea = lerp(params.sea_color, params.shore_color,
      whorl_square(whorl_square(saturate(1.0 + 6.0 * height))));
  // Open sea that even the coldest cell would not freeze needs no cells.
  bool is_open = dry + whorl_detail_sea_ice(0.4 + own_chill, grain, scatter) <= 0.0;
  if (is_open) {
    result = whorl_detail_make_biome_ground(sea, sea, 0.0, 0.0);
  } else {
    // A direction of zero gets a cell of its own, and not a tie between all of them.
    float3 moved = p + float3(grain, elevation - 0.5, -grain) * params.raggedness;
    float3 unit = whorl_normalize(moved);
    float3 bent = float3(unit.x, unit.y, dot(moved, moved) > 0.0 ? unit.z : 1.0);
    float2 cell = whorl_detail_probe_cells(cones, cones_sampler, params.globe.cone_layout, bent,
        max(params.border, min(3.0 * size, 0.3)));
    float chill = 0.4 * cell.y * cell.y + own_chill;
    float2 climate = float2(0.5 + 0.5 * cell.x + 0.5 * grain + params.moisture, chill);
    float4 land = whorl_sample_grad(color, color_sampler, climate, float2(size, 0.0),
        float2(0.0, size));
    float ice = whorl_detail_sea_ice(chill, grain, scatter);
    result = whorl_detail_make_biome_ground(is_open ? sea : land.xyz,
        lerp(sea, float3(0.72, 0.8, 0.86), ice), dry, ice);
  }
  return result;
}
#endif

#ifndef whorl_detail_under_clouds_DEFINED
#define whorl_detail_under_clouds_DEFINED
/// `albedo` under clouds of this `cover`.
float3 whorl_detail_under_clouds(float3 albedo, float cover) {
  return lerp(albedo, ((float3)0.9), cover);
}
#endif

#ifndef whorl_blend_cells_DEFINED
#define whorl_blend_cells_DEFINED
/// The (strength, distance from the equator) of the cells around the unit direction `p`, blended
/// across borders that are `border` radians wide.
float2 whorl_blend_cells(Texture2D cones, SamplerState cones_sampler, int packing, float3 p,
    float border) {
  return whorl_detail_probe_cells(cones, cones_sampler, packing, p, border);
}
#endif

#ifndef whorl_biomes_material_DEFINED
#define whorl_biomes_material_DEFINED
/// The planet as a material.
/// `color` is a palette, from dry to wet along u and from hot to cold along v. [biome_palette]
/// `cones` is a cone map of the regions. [cones_biomes]
/// `terrain` is a sphere map or a cube strip. It has the height in red with the coast at 1/2, and
/// clouds in blue. [terrain_map]
/// `height` is too fine to move a mesh. [flat]
WhorlMaterial whorl_biomes_material(WhorlBiomesParams params,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D terrain, SamplerState terrain_sampler, WhorlSpherePoint point_) {
  WhorlSpherePoint unit = whorl_detail_unit_point(point_);
  float4 land = whorl_sample_sphere(terrain, terrain_sampler, unit);

  // The mountains' slope, from two more lookups. They lie at least a pixel away, so that it is
  // filtered too.
  float reach = max(whorl_detail_sphere_footprint_size(unit), 0.008);
  float3 east = whorl_detail_east_of(unit.direction);
  float2 rise = (whorl_detail_sample_beside(terrain, terrain_sampler, unit, reach) - land.x) /
      reach;
  float3 slope = east * rise.x + cross(east, unit.direction) * rise.y;

  // This comes last, so that a GPU need not keep its results in registers through those lookups.
  WhorlDetailBiomeGround ground = whorl_detail_biome_ground(params, color, color_sampler,
      cones, cones_sampler, terrain, terrain_sampler, unit, land.x);
  float cloud = land.z * params.clouds;
  float scale = 0.16 * params.relief;
  return whorl_make_material(saturate(whorl_detail_under_clouds(lerp(ground.sea, ground.land,
      ground.dry), cloud)), 1.0, whorl_normalize(unit.direction - slope *
      (scale * ground.dry * (1.0 - cloud))), ((float3)0.0),
      lerp(whorl_detail_sea_roughness, 1.0, max(max(ground.dry, ground.ice), cloud)), scale *
      max(land.x - params.sea_level, 0.0));
}
#endif

#ifndef whorl_biomes_DEFINED
#define whorl_biomes_DEFINED
/// The planet as a 2D view with its own sun, which shades the mountains and casts the clouds'
/// shadows. The textures are the material's.
/// `color` needs no mipmaps here. [biome_palette, bilinear]
/// `terrain` is fastest as a cube strip. [terrain]
float4 whorl_biomes(WhorlBiomesParams params, WhorlGlobeFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    Texture2D terrain, SamplerState terrain_sampler, WhorlCanvas canvas, float2 uv) {
  float4 result;
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) {
    result = ((float4)0.0);
  } else {
    WhorlSpherePoint point_ = whorl_detail_picture_point(params.globe, frame,
        terrain, terrain_sampler, terrain, terrain_sampler, canvas, here);
    float4 land = whorl_sample_sphere(terrain, terrain_sampler, point_);
    WhorlDetailBiomeGround ground = whorl_detail_biome_ground(params, color, color_sampler,
        cones, cones_sampler, terrain, terrain_sampler, point_, land.x);
    float4 sunward = whorl_sample_sphere(terrain, terrain_sampler,
        whorl_make_sphere_point(point_.direction + here.sun * 0.008, point_.dx, point_.dy));
    float slope = clamp((land.x - sunward.x) * (20.0 * params.relief), -0.6, 0.6);
    float3 shaded = lerp(ground.sea, ground.land * (1.0 + slope), ground.dry) *
        (1.0 - 0.5 * params.clouds * sunward.z);
    result = whorl_light_globe(params.globe, here,
        whorl_detail_under_clouds(shaded, land.z * params.clouds), here.direction, ((float3)0.0));
  }
  return result;
}
#endif

#ifndef whorl_biomes_temperate_DEFINED
#define whorl_biomes_temperate_DEFINED
/// Oceans, forests, deserts and ice caps.
WhorlBiomesParams whorl_biomes_temperate() {
  WhorlBiomesParams params = whorl_default_biomes_params();
  return params;
}
#endif

#ifndef whorl_biomes_arid_DEFINED
#define whorl_biomes_arid_DEFINED
/// A dry world with a few lakes and clear skies, where the cells show plainly.
WhorlBiomesParams whorl_biomes_arid() {
  WhorlBiomesParams params = whorl_default_biomes_params();
  params.globe.yaw = 2.0;
  params.globe.air_color = float3(0.5, 0.42, 0.4);
  params.sea_level = 0.36;
  params.moisture = -0.18;
  params.cold = -0.1;
  params.clouds = 0.2;
  return params;
}
#endif

#ifndef whorl_biomes_continents_DEFINED
#define whorl_biomes_continents_DEFINED
/// Forests, deserts and mountain ranges with ragged borders. For close-ups, bake `terrain` larger.
/// `color` has sharp zones. [biome_zones]
/// `terrain` has plains and ridges. [ranges]
WhorlBiomesParams whorl_biomes_continents() {
  WhorlBiomesParams params = whorl_default_biomes_params();
  params.globe.yaw = 2.0;
  params.globe.ambient = 0.025;
  params.border = 0.2;
  params.raggedness = 1.3;
  params.relief = 0.6;
  params.clouds = 0.95;
  return params;
}
#endif

#ifndef WhorlDepthConvention_DEFINED
#define WhorlDepthConvention_DEFINED
/// What z / w is at the near and the far plane.
/// -1 near, 1 far.
static const int whorl_depth_convention_opengl = 0;
/// 0 near, 1 far: Direct3D, Vulkan and Metal.
static const int whorl_depth_convention_zero_to_one = 1;
/// 1 near, 0 far: Unreal, and Unity outside OpenGL.
static const int whorl_depth_convention_reversed = 2;
#endif

#ifndef whorl_near_plane_depth_DEFINED
#define whorl_near_plane_depth_DEFINED
/// z / w at the near plane.
float whorl_near_plane_depth(int convention) {
  float result;
  if (convention == whorl_depth_convention_opengl) {
    result = -1.0;
  } else {
    result = convention == whorl_depth_convention_reversed ? 1.0 : 0.0;
  }
  return result;
}
#endif

#ifndef WhorlCamera_DEFINED
#define WhorlCamera_DEFINED
/// A perspective or orthographic camera. `camera_of` makes one from an engine's matrices.
struct WhorlCamera {
  /// From the world to clip space.
  float4x4 view_projection;
  /// Its position. For an orthographic camera, a point in line with the middle of the screen.
  float3 eye;
  /// The unit directions toward the right and the top of the screen, and into it.
  float3 right;
  float3 up;
  float3 forward;
  /// Half the width and height of the view, one unit in front of the eye. If it is orthographic,
  /// they are the same at every depth.
  float2 half_view;
  /// The convention of `view_projection`.
  int depth;
};

WhorlCamera whorl_default_camera() {
  WhorlCamera result;
  result.view_projection = transpose(float4x4(float4(1.0, 0.0, 0.0, 0.0),
      float4(0.0, 1.0, 0.0, 0.0), float4(0.0, 0.0, 1.0, 0.0), float4(0.0, 0.0, 0.0, 1.0)));
  result.eye = ((float3)0.0);
  result.right = float3(1.0, 0.0, 0.0);
  result.up = float3(0.0, 1.0, 0.0);
  result.forward = float3(0.0, 0.0, -1.0);
  result.half_view = ((float2)1.0);
  result.depth = whorl_depth_convention_opengl;
  return result;
}
#endif

#ifndef whorl_make_camera_DEFINED
#define whorl_make_camera_DEFINED
WhorlCamera whorl_make_camera(float4x4 view_projection, float3 eye, float3 right, float3 up,
    float3 forward, float2 half_view, int depth) {
  WhorlCamera result;
  result.view_projection = view_projection;
  result.eye = eye;
  result.right = right;
  result.up = up;
  result.forward = forward;
  result.half_view = half_view;
  result.depth = depth;
  return result;
}
#endif

#ifndef WhorlShadedVertex_DEFINED
#define WhorlShadedVertex_DEFINED
/// What a vertex function hands to its pixel function.
struct WhorlShadedVertex {
  /// In clip space.
  float4 position;
  /// Interpolated across the triangle.
  float4 data;
};

WhorlShadedVertex whorl_default_shaded_vertex() {
  WhorlShadedVertex result;
  result.position = ((float4)0.0);
  result.data = ((float4)0.0);
  return result;
}
#endif

#ifndef whorl_make_shaded_vertex_DEFINED
#define whorl_make_shaded_vertex_DEFINED
WhorlShadedVertex whorl_make_shaded_vertex(float4 position, float4 data) {
  WhorlShadedVertex result;
  result.position = position;
  result.data = data;
  return result;
}
#endif

#ifndef whorl_detail_clip_step_DEFINED
#define whorl_detail_clip_step_DEFINED
/// What a step along `direction` adds to a clip-space position.
float4 whorl_detail_clip_step(WhorlCamera camera, float3 direction) {
  return mul(camera.view_projection, float4(direction, 0.0));
}
#endif

#ifndef whorl_detail_unit_plane_DEFINED
#define whorl_detail_unit_plane_DEFINED
/// A plane's equation, scaled so that its normal is of unit length.
float4 whorl_detail_unit_plane(float4 plane) {
  return plane / max(length(plane.xyz), whorl_tiny);
}
#endif

#ifndef whorl_detail_likely_screen_top_DEFINED
#define whorl_detail_likely_screen_top_DEFINED
/// Guesses the clip-space y of the screen's top. A projection that flips y does so either for
/// Vulkan or for a 2D game whose y runs down.
float whorl_detail_likely_screen_top(float4x4 projection, int depth, bool is_flat) {
  bool is_thin = 2.0 * abs(transpose(projection)[2].z) > abs(transpose(projection)[1].y);
  bool is_2d = is_flat && (depth == whorl_depth_convention_opengl ||
      abs(transpose(projection)[3].y) > 1e-6 || is_thin);
  return transpose(projection)[1].y < 0.0 && !is_2d ? -1.0 : 1.0;
}
#endif

#ifndef whorl_camera_of_DEFINED
#define whorl_camera_of_DEFINED
/// The camera of an engine's matrices. They may be perspective or orthographic, off-centre, right-
/// or left-handed, mirrored or scaled.
WhorlCamera whorl_camera_of(float4x4 view, float4x4 projection, int depth) {
  WhorlCamera result;
  WhorlCamera camera = whorl_default_camera();
  camera.view_projection = mul(projection, view);
  camera.depth = depth;

  // Each row of the matrix is a plane of the world, and three of them meet in the eye: those where
  // x, y and w are 0. An orthographic camera has the same w everywhere, so z stands in for it.
  float4x4 rows = transpose(camera.view_projection);
  bool is_flat = length(transpose(rows)[3].xyz) <= whorl_tiny;
  float4 x = whorl_detail_unit_plane(transpose(rows)[0]);
  float4 y = whorl_detail_unit_plane(transpose(rows)[1]);
  float4 ahead = transpose(rows)[3];
  if (is_flat) {
    ahead = (transpose(rows)[2] - float4(0.0, 0.0, 0.0, transpose(projection)[3].z)) *
        (depth == whorl_depth_convention_reversed ? -1.0 : 1.0);
  }
  if (length(ahead.xyz) <= whorl_tiny) ahead = float4(cross(y.xyz, x.xyz), 0.0);
  ahead = whorl_detail_unit_plane(ahead);

  float3 along_x = cross(y.xyz, ahead.xyz);
  float3 along_y = cross(ahead.xyz, x.xyz);
  float3 along_z = cross(x.xyz, y.xyz);
  float volume = dot(x.xyz, along_x);
  if (abs(volume) < 1e-3) {
    result = camera;
  } else {
    camera.eye = (along_x * x.w + along_y * y.w + along_z * ahead.w) / -volume;
    camera.right = whorl_normalize(along_x) * float(sign(volume));
    camera.up = whorl_normalize(along_y) *
        (float(sign(volume)) * whorl_detail_likely_screen_top(projection, depth, is_flat));
    camera.forward = ahead.xyz;
    float2 zoom = float2(dot(transpose(rows)[0].xyz, camera.right),
        dot(transpose(rows)[1].xyz, camera.up));
    camera.half_view = (is_flat ? transpose(rows)[3].w : length(transpose(rows)[3].xyz)) /
        max(abs(zoom), ((float2)whorl_tiny));
    result = camera;
  }
  return result;
}
#endif

#ifndef whorl_with_screen_top_DEFINED
#define whorl_with_screen_top_DEFINED
/// `camera`, for a screen whose top is where clip space has this y: 1 in OpenGL, Direct3D and
/// Metal, and -1 in Vulkan. Matrices do not say which it is, so `camera_of` can only guess.
WhorlCamera whorl_with_screen_top(WhorlCamera camera, float clip_y) {
  if (whorl_detail_clip_step(camera, camera.up).y * clip_y < 0.0) camera.up = -camera.up;
  return camera;
}
#endif

#ifndef whorl_is_orthographic_DEFINED
#define whorl_is_orthographic_DEFINED
/// Whether the projection is orthographic. A camera whose matrix disagrees with its other members,
/// such as the default one, counts as a perspective.
bool whorl_is_orthographic(WhorlCamera camera) {
  bool result;
  float4 ahead = whorl_detail_clip_step(camera, camera.forward);
  if (abs(ahead.w) > whorl_tiny) {
    result = false;
  } else {
    float w = transpose(camera.view_projection)[3].w;
    float2 edges = float2(whorl_detail_clip_step(camera, camera.right).x,
        abs(whorl_detail_clip_step(camera, camera.up).y)) * camera.half_view;
    float deeper = camera.depth == whorl_depth_convention_reversed ? -ahead.z : ahead.z;
    result = length(edges - w) < 1e-3 * w && deeper >= -whorl_tiny;
  }
  return result;
}
#endif

#ifndef whorl_detail_middle_ray_DEFINED
#define whorl_detail_middle_ray_DEFINED
/// The step that goes one unit deeper and stays in the middle of the screen. It leans away from
/// `forward` if the projection is off-centre or sheared.
float3 whorl_detail_middle_ray(WhorlCamera camera) {
  float3 result;
  float4 ahead = whorl_detail_clip_step(camera, camera.forward);
  float w = whorl_is_orthographic(camera) ? transpose(camera.view_projection)[3].w : ahead.w;
  if (w <= whorl_tiny) {
    result = camera.forward;
  } else {
    float2 lean = ahead.xy * camera.half_view / w;
    result = camera.forward - camera.right * lean.x - camera.up *
        (lean.y * float(sign(whorl_detail_clip_step(camera, camera.up).y)));
  }
  return result;
}
#endif

#ifndef whorl_detail_flat_depth_DEFINED
#define whorl_detail_flat_depth_DEFINED
/// z / w at a point of the world, for an orthographic camera.
float whorl_detail_flat_depth(WhorlCamera camera, float3 world) {
  return mul(camera.view_projection, float4(world, 1.0)).z /
      max(transpose(camera.view_projection)[3].w, whorl_tiny);
}
#endif

#ifndef whorl_detail_unclipped_depths_DEFINED
#define whorl_detail_unclipped_depths_DEFINED
/// The least and the greatest z / w that are safe from clipping.
float2 whorl_detail_unclipped_depths(int depth) {
  return float2(depth == whorl_depth_convention_opengl ? -0.9999 : 0.0001, 0.9999);
}
#endif

#ifndef whorl_detail_project_event_DEFINED
#define whorl_detail_project_event_DEFINED
/// Projects a point of an event that runs from `from` to `to`. A 2D game's range of depths is far
/// thinner than its events are, so an orthographic camera flattens an event into that range if its
/// ends lie within it.
float4 whorl_detail_project_event(WhorlCamera camera, float3 from, float3 to, float3 world) {
  float4 result;
  float4 position = mul(camera.view_projection, float4(world, 1.0));
  if (!whorl_is_orthographic(camera)) {
    result = position;
  } else {
    float2 ends = float2(whorl_detail_flat_depth(camera, from),
        whorl_detail_flat_depth(camera, to));
    float2 range = whorl_detail_unclipped_depths(camera.depth);
    // An end may lie on the very edge of the range.
    position.z = clamp(position.z, min(range.x, min(ends.x, ends.y) + 0.0002) * position.w,
        max(range.y, max(ends.x, ends.y) - 0.0002) * position.w);
    result = position;
  }
  return result;
}
#endif

#ifndef whorl_detail_camera_with_axes_DEFINED
#define whorl_detail_camera_with_axes_DEFINED
/// `look_at_camera`, from the unit axes `right` and `forward`.
WhorlCamera whorl_detail_camera_with_axes(float3 eye, float3 right, float3 forward,
    float2 half_view, float2 range, int depth) {
  float3 up = cross(right, forward);

  // Clip z is `slope * w + offset`, where w is the depth in front of the eye.
  float at_near = whorl_near_plane_depth(depth);
  float at_far = depth == whorl_depth_convention_reversed ? 0.0 : 1.0;
  float slope = (at_far * range.y - at_near * range.x) / max(range.y - range.x, whorl_tiny);
  float offset = (at_near - slope) * range.x;
  float3 x = right / max(half_view.x, whorl_tiny);
  float3 y = up / max(half_view.y, whorl_tiny);
  float w = -dot(forward, eye);
  float4x4 view_projection = transpose(float4x4(float4(x.x, y.x, slope * forward.x, forward.x),
      float4(x.y, y.y, slope * forward.y, forward.y),
      float4(x.z, y.z, slope * forward.z, forward.z),
      float4(-dot(x, eye), -dot(y, eye), slope * w + offset, w)));
  return whorl_make_camera(view_projection, eye, right, up, forward, half_view, depth);
}
#endif

#ifndef whorl_look_at_camera_DEFINED
#define whorl_look_at_camera_DEFINED
/// A camera at `eye` that faces `target` with +y up, and sees depths from `range.x` to `range.y`.
/// Looking straight up or down, it has +x to its right. If `target` is `eye`, it faces -z.
WhorlCamera whorl_look_at_camera(float3 eye, float3 target, float2 half_view, float2 range,
    int depth) {
  float3 way = target - eye;
  float3 forward = length(way) > whorl_tiny ? whorl_normalize(way) : float3(0.0, 0.0, -1.0);
  float3 level = cross(forward, float3(0.0, 1.0, 0.0));
  float3 right = length(level) > whorl_tiny ? whorl_normalize(level) : float3(1.0, 0.0, 0.0);
  return whorl_detail_camera_with_axes(eye, right, forward, half_view, range, depth);
}
#endif

#ifndef whorl_view_ray_DEFINED
#define whorl_view_ray_DEFINED
/// The line of sight that reaches the point `world`: the step from the eye to it. An orthographic
/// camera's is the same everywhere, and is one unit deep.
float3 whorl_view_ray(WhorlCamera camera, float3 world) {
  float3 result;
  if (whorl_is_orthographic(camera)) {
    result = whorl_detail_middle_ray(camera);
  } else {
    result = world - camera.eye;
  }
  return result;
}
#endif

#ifndef whorl_screen_to_world_DEFINED
#define whorl_screen_to_world_DEFINED
/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
float3 whorl_screen_to_world(WhorlCamera camera, float2 uv, float depth) {
  float2 view = (uv * 2.0 - 1.0) * camera.half_view;
  float3 aside = camera.right * view.x - camera.up * view.y;
  float spread = whorl_is_orthographic(camera) ? 1.0 : depth;
  return camera.eye + (whorl_detail_middle_ray(camera) * depth + aside * spread);
}
#endif

#ifndef whorl_pixel_width_at_DEFINED
#define whorl_pixel_width_at_DEFINED
/// How wide a pixel of `canvas` is at the point `world`.
float whorl_pixel_width_at(WhorlCamera camera, WhorlCanvas canvas, float3 world) {
  float at_unit_depth = 2.0 * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0);
  return abs(dot(whorl_view_ray(camera, world), camera.forward)) * at_unit_depth;
}
#endif

#ifndef whorl_press_to_screen_DEFINED
#define whorl_press_to_screen_DEFINED
/// Moves a clip-space position the share `amount` of the way to the near plane, without moving it
/// on the screen.
float4 whorl_press_to_screen(float4 position, int depth, float amount) {
  float z = lerp(position.z, whorl_near_plane_depth(depth) * position.w, amount);
  return float4(position.x, position.y, z, position.w);
}
#endif

#ifndef WhorlSwooshInstance_DEFINED
#define WhorlSwooshInstance_DEFINED
/// One swoosh at one moment. Its ribbon begins and ends at its local origin, with u from 0 to 1
/// along it, and is stretched to the target here. So it arrives on time however the target moves.
struct WhorlSwooshInstance {
  /// The ribbon's axes in the world, with its scale.
  float3x3 orientation;
  /// Where it starts, in the world.
  float3 origin;
  /// Where it ends, in the world. For a place on the screen, use `aim_swoosh_at_screen`.
  float3 target;
  /// How far a squished ribbon bows out, along its local x and z.
  float2 divergence;
  /// 0 for a ribbon in the world; 1 flattens it and presses it to the screen, in front of all else.
  float squish;
  /// Its progress, from 0 at the start to 1 when its tail has reached the target.
  float ramp;
  /// Makes its particles differ from those of other swooshes.
  int seed;
};

WhorlSwooshInstance whorl_default_swoosh_instance() {
  WhorlSwooshInstance result;
  result.orientation = transpose(float3x3(float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0),
      float3(0.0, 0.0, 1.0)));
  result.origin = ((float3)0.0);
  result.target = ((float3)0.0);
  result.divergence = ((float2)0.0);
  result.squish = 0.0;
  result.ramp = 0.0;
  result.seed = 0;
  return result;
}
#endif

#ifndef whorl_make_swoosh_instance_DEFINED
#define whorl_make_swoosh_instance_DEFINED
WhorlSwooshInstance whorl_make_swoosh_instance(float3x3 orientation, float3 origin, float3 target,
    float2 divergence, float squish, float ramp, int seed) {
  WhorlSwooshInstance result;
  result.orientation = orientation;
  result.origin = origin;
  result.target = target;
  result.divergence = divergence;
  result.squish = squish;
  result.ramp = ramp;
  result.seed = seed;
  return result;
}
#endif

#ifndef whorl_swoosh_ramp_DEFINED
#define whorl_swoosh_ramp_DEFINED
/// The `ramp` of a swoosh that starts at `start` and lasts `duration` seconds.
float whorl_swoosh_ramp(float seconds, float start, float duration) {
  return saturate((seconds - start) / max(duration, whorl_tiny));
}
#endif

#ifndef whorl_facing_axes_DEFINED
#define whorl_facing_axes_DEFINED
/// Axes whose z follows `heading` and whose y is as near to `up` as it can be. Within 12 degrees of
/// `up` they ease toward fixed axes, so that they do not spin as the heading passes it. No axes can
/// turn smoothly everywhere, so at one heading in that cone x and y shrink to nothing instead.
float3x3 whorl_facing_axes(float3 heading, float3 up) {
  float3 z = dot(heading, heading) > whorl_tiny ? whorl_normalize(heading) : float3(0.0, 0.0, 1.0);
  float3 side = cross(whorl_normalize(up), z);
  // A fallback direction, which no game would use as its up.
  float3 spare = cross(float3(0.36, 0.8, 0.48), z);
  float3 eased = side + spare * (0.2 * whorl_smoothstep(0.2, 0.0, length(side)));
  float3 x = eased / max(length(eased), 0.02);
  return transpose(float3x3(x, cross(z, x), z));
}
#endif

#ifndef whorl_swoosh_world_position_DEFINED
#define whorl_swoosh_world_position_DEFINED
/// Where the ribbon's vertex at `position`, the share `u` along it, lies in the world.
float3 whorl_swoosh_world_position(WhorlSwooshInstance one, float3 position, float u) {
  float2 bow = (one.divergence * one.squish) * saturate(sin(u * whorl_pi));
  float3 local = float3(position.x + bow.x, position.y * (1.0 - one.squish), position.z + bow.y);
  return one.origin + mul(one.orientation, local) + (one.target - one.origin) * u;
}
#endif

#ifndef whorl_swoosh_project_DEFINED
#define whorl_swoosh_project_DEFINED
/// Projects a point of a swoosh. The 0.99 leaves a squished ribbon just behind the near plane,
/// where it is not clipped.
float4 whorl_swoosh_project(WhorlSwooshInstance one, WhorlCamera camera, float3 world) {
  return whorl_press_to_screen(whorl_detail_project_event(camera, one.origin, one.target, world),
      camera.depth, 0.99 * one.squish);
}
#endif

#ifndef whorl_swoosh_vertex_DEFINED
#define whorl_swoosh_vertex_DEFINED
/// The clip-space position of a ribbon's vertex.
float4 whorl_swoosh_vertex(WhorlSwooshInstance one, WhorlCamera camera, float3 position, float u) {
  return whorl_swoosh_project(one, camera, whorl_swoosh_world_position(one, position, u));
}
#endif

#ifndef whorl_detail_ribbon_width_DEFINED
#define whorl_detail_ribbon_width_DEFINED
/// The width of a ribbon whose axes are of unit length.
static const float whorl_detail_ribbon_width = 0.5;
#endif

#ifndef whorl_detail_least_pixels_DEFINED
#define whorl_detail_least_pixels_DEFINED
/// A ribbon or a spark that is narrower than this many pixels would break into beads. It is drawn
/// this wide, and fainter.
static const float whorl_detail_least_pixels = 4.0;
#endif

#ifndef whorl_swoosh_spine_vertex_DEFINED
#define whorl_swoosh_spine_vertex_DEFINED
/// A vertex of a ribbon that turns to face the camera, so that it is never edge-on, and that stays
/// whole at any distance. The mesh comes from `ribbon_spine`. The data is (u, v, ramp, dimming).
WhorlShadedVertex whorl_swoosh_spine_vertex(WhorlSwooshInstance one, WhorlCamera camera,
    WhorlCanvas canvas, float3 position, float2 uv, float3 tangent) {
  float3 middle = whorl_swoosh_world_position(one, position, uv.x);
  // The slope of that position along u. A difference of two would jitter far from the world's
  // origin.
  float2 bowing = (one.divergence * one.squish) * (cos(saturate(uv.x) * whorl_pi) * whorl_pi);
  float3 bend = mul(one.orientation, tangent * float3(1.0, 1.0 - one.squish, 1.0));
  float3 ahead = bend + mul(one.orientation, float3(bowing.x, 0.0, bowing.y)) +
      (one.target - one.origin);
  float width = whorl_detail_ribbon_width * length(mul(one.orientation, float3(0.0, 0.0, 1.0)));

  // The ribbon is widened at a right angle to its path on the screen. Where it bends toward the eye
  // it would fold over itself or flip, and narrows instead.
  float3 ray = whorl_view_ray(camera, middle);
  float depth = dot(ray, camera.forward);
  float3 across = cross(camera.forward, ahead * depth - ray * dot(ahead, camera.forward));
  float pace = dot(across, across);
  float shown = width * pace / max(pace + 0.16 * dot(bend, bend) * depth * depth, whorl_tiny);
  float3 side = across / sqrt(max(pace + whorl_square(0.1 * width * depth), whorl_tiny));
  float drawn = sqrt(shown * shown +
      whorl_square(whorl_detail_least_pixels * whorl_pixel_width_at(camera, canvas, middle)));
  return whorl_make_shaded_vertex(whorl_swoosh_project(one, camera, middle + side *
      ((uv.y - 0.5) * drawn)), float4(uv, one.ramp, 1.0 - shown / max(drawn, whorl_tiny)));
}
#endif

#ifndef whorl_detail_swoosh_lean_DEFINED
#define whorl_detail_swoosh_lean_DEFINED
/// How far the swoosh with this `seed` leans to one side, within [-1, 1]. Steps of the golden ratio
/// fan consecutive seeds out evenly.
float whorl_detail_swoosh_lean(int seed) {
  return float((uint(seed) * 633u + 158u) & 1023u) / 511.5 - 1.0;
}
#endif

#ifndef whorl_detail_near_distance_DEFINED
#define whorl_detail_near_distance_DEFINED
/// How far in front of the eye the near plane is at `uv` on the screen. A mirror's is slanted.
float whorl_detail_near_distance(WhorlCamera camera, float2 uv) {
  float at_eye = mul(camera.view_projection, float4(camera.eye, 1.0)).z;
  float4 ray = whorl_detail_clip_step(camera, whorl_screen_to_world(camera, uv, 1.0) - camera.eye);
  float w = ray.w > whorl_tiny ? ray.w : 1.0;
  return abs(at_eye) / max(abs(whorl_near_plane_depth(camera.depth) * w - ray.z), 0.01 * w);
}
#endif

#ifndef whorl_detail_start_on_screen_DEFINED
#define whorl_detail_start_on_screen_DEFINED
/// Where `origin` is on the screen, in uv. One that is far outside it is brought to just outside,
/// and one behind the eye to its own side, or below.
float2 whorl_detail_start_on_screen(WhorlCamera camera, float3 origin) {
  float depth = dot(origin - camera.eye, camera.forward);
  float3 aside = origin - camera.eye - whorl_detail_middle_ray(camera) * depth;
  // A stretched camera's axes are not at a right angle.
  float skew = clamp(dot(camera.right, camera.up), -0.99, 0.99);
  float2 along = float2(dot(aside, camera.right), dot(aside, camera.up));
  float2 view = (along - float2(along.y, along.x) * skew) / (1.0 - skew * skew);

  float spread = whorl_is_orthographic(camera) ? 1.0 : depth;
  float2 offset = float2(view.x, 0.3 * max(-spread, 0.0) - view.y) /
      max(camera.half_view, ((float2)1e-6));
  float off_screen = max(abs(offset.x), abs(offset.y)) / 1.25;
  return offset * (0.5 / max(max(spread, off_screen), 1e-6)) + 0.5;
}
#endif

#ifndef whorl_detail_screen_depth_DEFINED
#define whorl_detail_screen_depth_DEFINED
/// A depth at which nothing is clipped on the path from `start` to `place` on the screen. It is
/// near that of `origin`, which suits any game's units.
float whorl_detail_screen_depth(WhorlCamera camera, float3 origin, float2 start, float2 place) {
  float result;
  if (whorl_is_orthographic(camera)) {
    float2 range = whorl_detail_unclipped_depths(camera.depth);
    float own = whorl_detail_flat_depth(camera, origin);
    float slope = whorl_detail_clip_step(camera, camera.forward).z /
        transpose(camera.view_projection)[3].w;
    float inward = abs(slope) > whorl_tiny ? (clamp(own, range.x, range.y) - own) / slope : 0.0;
    result = dot(origin - camera.eye, camera.forward) + inward;
  } else {
    float nearest = 2.0 * max(whorl_detail_near_distance(camera, start),
        whorl_detail_near_distance(camera, place));
    // Far from the world's origin, the steps of a float would be pixels wide close to the eye.
    float precise_ = 0.002 * length(camera.eye) / max(camera.half_view.y, 0.001);
    result = max(max(length(origin - camera.eye), 1.0), max(nearest, precise_));
  }
  return result;
}
#endif

#ifndef whorl_aim_swoosh_DEFINED
#define whorl_aim_swoosh_DEFINED
/// A swoosh that arches from `origin` to `target` in the world, and is `width` across there. `seed`
/// chooses its path. Set its `ramp` with `swoosh_ramp`.
WhorlSwooshInstance whorl_aim_swoosh(float3 origin, float3 target, float3 up, float width,
    int seed) {
  float3x3 axes = whorl_facing_axes(target - origin, up);
  float scale = width / whorl_detail_ribbon_width;
  // They fan out both ways, so that they stay apart from the side as from above.
  float rise = 0.3 + 0.95 * float((uint(seed) * 424u + 700u) & 1023u) / 1023.0;
  float3 arch = float3(0.8 * whorl_detail_swoosh_lean(seed), rise, 0.0) *
      (0.3 * length(target - origin));
  WhorlSwooshInstance one = whorl_default_swoosh_instance();
  one.orientation = transpose(float3x3(mul(axes, float3(scale, 0.0, 0.0)), mul(axes, arch),
      mul(axes, float3(0.0, 0.0, scale))));
  one.origin = origin;
  one.target = target;
  one.seed = seed;
  return one;
}
#endif

#ifndef whorl_aim_swoosh_at_screen_DEFINED
#define whorl_aim_swoosh_at_screen_DEFINED
/// A swoosh from `origin` in the world to `place` on the screen, in uv, in front of all else. It is
/// the share `width` of the screen's height across, however far away the origin is. An origin
/// behind the camera comes in from its own side, or from below. Set its `ramp` with `swoosh_ramp`.
WhorlSwooshInstance whorl_aim_swoosh_at_screen(WhorlCamera camera, float3 origin, float2 place,
    float width, int seed) {
  // Both ends go to one depth, so the ribbon lies in the plane of the screen.
  float2 start = whorl_detail_start_on_screen(camera, origin);
  float depth = whorl_detail_screen_depth(camera, origin, start, place);
  float height = 2.0 * camera.half_view.y * (whorl_is_orthographic(camera) ? 1.0 : depth);

  WhorlSwooshInstance one = whorl_default_swoosh_instance();
  one.origin = whorl_screen_to_world(camera, start, depth);
  one.target = whorl_screen_to_world(camera, place, depth);
  float3 way = one.target - one.origin;
  float scale = max(height * width / whorl_detail_ribbon_width, 1e-6);
  float3x3 axes = whorl_facing_axes(way, -camera.forward);
  one.orientation = transpose(float3x3(mul(axes, float3(scale, 0.0, 0.0)),
      mul(axes, float3(0.0, scale, 0.0)), mul(axes, float3(0.0, 0.0, scale))));
  one.divergence = float2(0.22 * whorl_detail_swoosh_lean(seed) * length(way) / scale, 0.0);
  one.squish = 1.0;
  one.seed = seed;
  return one;
}
#endif

#ifndef WhorlSwooshTarget_DEFINED
#define WhorlSwooshTarget_DEFINED
/// Where swooshes fly to. With `both`, every other one goes to the screen.
static const int whorl_swoosh_target_world = 0;
static const int whorl_swoosh_target_screen = 1;
static const int whorl_swoosh_target_both = 2;
#endif

#ifndef WhorlRibbonShape_DEFINED
#define WhorlRibbonShape_DEFINED
/// The mesh that swooshes are drawn with.
static const int whorl_ribbon_shape_arc = 0;
static const int whorl_ribbon_shape_helix = 1;
static const int whorl_ribbon_shape_bundle = 2;
#endif

#ifndef WhorlSwooshFacing_DEFINED
#define WhorlSwooshFacing_DEFINED
/// Whether a ribbon keeps the world's axes or turns to face its target.
static const int whorl_swoosh_facing_fixed = 0;
static const int whorl_swoosh_facing_target = 1;
#endif

#ifndef WhorlSwooshStage_DEFINED
#define WhorlSwooshStage_DEFINED
/// Where and when swooshes fly. The camera stands at (0, 0, 5) and faces the origin.
struct WhorlSwooshStage {
  /// The mesh that swooshes are drawn with.
  int ribbon;
  /// Swooshes in flight, started at even intervals. [0, 4096]
  int count;
  /// A swoosh's life, in seconds. [0, 60]
  float duration;
  /// Where swooshes start. [-20, 20]
  float3 origin;
  /// Where swooshes fly to.
  int target_space;
  /// The target in the world. [-20, 20]
  float3 target;
  /// The target on the screen, in uv. [-1, 2]
  float2 screen_target;
  /// The radius of the circle that the world target moves in. [0, 4]
  float orbit;
  /// Turns of the world target per second. [-4, 4]
  float orbit_speed;
  /// Whether ribbons turn to face their target.
  int facing;
  /// The scale of a ribbon. [0, 8]
  float size;
  /// How much swooshes differ from each other. [0, 4]
  float divergence;
  /// Chooses how they differ. [0, 65535]
  int seed;
  /// The radius of the coin that marks a target; 0 for none. [0, 2]
  float marker;
  /// The radius of a pillar in front of the swooshes; 0 for none. [0, 2]
  float obstacle;
};

WhorlSwooshStage whorl_default_swoosh_stage() {
  WhorlSwooshStage result;
  result.ribbon = whorl_ribbon_shape_arc;
  result.count = 9;
  result.duration = 2.0;
  result.origin = float3(-1.35, -1.15, 0.0);
  result.target_space = whorl_swoosh_target_world;
  result.target = float3(1.15, 1.05, 0.0);
  result.screen_target = float2(0.86, 0.14);
  result.orbit = 0.16;
  result.orbit_speed = 0.25;
  result.facing = whorl_swoosh_facing_target;
  result.size = 1.0;
  result.divergence = 1.0;
  result.seed = 3;
  result.marker = 0.23;
  result.obstacle = 0.0;
  return result;
}
#endif

#ifndef WhorlSwooshFrame_DEFINED
#define WhorlSwooshFrame_DEFINED
/// The frame state of the preview scene.
struct WhorlSwooshFrame {
  WhorlCamera camera;
  /// Both targets, in the world.
  float3 world_target;
  float3 screen_target;
  /// The ramp of the first swoosh.
  float ramp;
};

WhorlSwooshFrame whorl_default_swoosh_frame() {
  WhorlSwooshFrame result;
  result.camera = whorl_default_camera();
  result.world_target = ((float3)0.0);
  result.screen_target = ((float3)0.0);
  result.ramp = 0.0;
  return result;
}
#endif

#ifndef whorl_make_swoosh_frame_DEFINED
#define whorl_make_swoosh_frame_DEFINED
WhorlSwooshFrame whorl_make_swoosh_frame(WhorlCamera camera, float3 world_target,
    float3 screen_target, float ramp) {
  WhorlSwooshFrame result;
  result.camera = camera;
  result.world_target = world_target;
  result.screen_target = screen_target;
  result.ramp = ramp;
  return result;
}
#endif

#ifndef whorl_detail_seen_by_DEFINED
#define whorl_detail_seen_by_DEFINED
/// The preview's frame state under any camera.
WhorlSwooshFrame whorl_detail_seen_by(WhorlSwooshStage stage, WhorlCamera camera,
    float3 world_target, float ramp) {
  float depth = max(dot(stage.origin - camera.eye, camera.forward), 1.0);
  return whorl_make_swoosh_frame(camera, world_target,
      whorl_screen_to_world(camera, stage.screen_target, depth), ramp);
}
#endif

#ifndef whorl_detail_loop_stage_DEFINED
#define whorl_detail_loop_stage_DEFINED
/// `stage` with its rates rounded, so that it loops after `seconds`.
WhorlSwooshStage whorl_detail_loop_stage(WhorlSwooshStage stage, float seconds) {
  stage.duration = whorl_loop_period(stage.duration, seconds, 60.0);
  stage.orbit_speed = whorl_loop_rate(stage.orbit_speed, seconds, 4.0);
  return stage;
}
#endif

#ifndef whorl_swoosh_stage_frame_DEFINED
#define whorl_swoosh_stage_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlSwooshFrame whorl_swoosh_stage_frame(WhorlSwooshStage stage, WhorlCanvas canvas,
    float seconds) {
  WhorlCamera camera = whorl_look_at_camera(float3(0.0, 0.0, 5.0), ((float3)0.0), canvas.extent *
      0.36, float2(0.5, 50.0), whorl_depth_convention_opengl);
  float angle = whorl_two_pi * whorl_turn_phase(seconds, stage.orbit_speed);
  float3 circling = float3(cos(angle), 0.4 * sin(angle), sin(angle)) * stage.orbit;
  return whorl_detail_seen_by(stage, camera, stage.target + circling,
      whorl_cycle_count(seconds, stage.duration, 1));
}
#endif

#ifndef whorl_swoosh_instance_DEFINED
#define whorl_swoosh_instance_DEFINED
/// Swoosh number `index` of the preview scene.
WhorlSwooshInstance whorl_swoosh_instance(WhorlSwooshStage stage, WhorlSwooshFrame frame,
    int index) {
  bool on_screen = stage.target_space == whorl_swoosh_target_screen ||
      (stage.target_space == whorl_swoosh_target_both && (index & 1) == 1);
  float3 target = on_screen ? frame.screen_target : frame.world_target;
  float3 random = whorl_hash_to_unit_3(whorl_hash_cell(float2(float(index), 0.0), stage.seed));

  // Steps of the golden ratio fan the swooshes out evenly, for any count.
  float fan = (frac(0.618034 * float(index) + 0.04 * random.x) * 2.0 - 1.0) * stage.divergence;
  float3x3 axes = stage.facing == whorl_swoosh_facing_target
      ? whorl_facing_axes(target - stage.origin, -frame.camera.forward)
      : transpose(float3x3(float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0), float3(0.0, 0.0, 1.0)));
  float roll = on_screen ? 0.0 : 0.3 * (random.y - 0.5) * stage.divergence;
  float3 side = mul(axes, float3(cos(roll), sin(roll), 0.0)) * stage.size;
  float3 arch = mul(axes, float3(-sin(roll), cos(roll), 0.0)) * stage.size;
  float3 ahead = mul(axes, float3(0.0, 0.0, stage.size));

  // A ribbon arches along its y. Leaning that axis sideways spreads those in the world.
  return whorl_make_swoosh_instance(transpose(float3x3(side, arch + side * (1.25 * fan), ahead)),
      stage.origin, target, float2(0.9 * fan, 0.4 * (random.z - 0.5) * stage.divergence), on_screen
      ? 1.0 : 0.0, frac(frame.ramp - float(index) / float(max(stage.count, 1))), stage.seed +
      index);
}
#endif

#ifndef whorl_pillar_vertex_DEFINED
#define whorl_pillar_vertex_DEFINED
/// A vertex of the pillar, from a cylinder of radius 1 about y.
WhorlShadedVertex whorl_pillar_vertex(WhorlSwooshStage stage, WhorlSwooshFrame frame,
    float3 position, float3 normal) {
  // It tapers: rounding could move an upright edge across a whole column of samples at once.
  float radius = stage.obstacle * (1.0 - 0.06 * position.y);
  float3 world = float3(position.x * radius, position.y, position.z * radius + 1.4);
  return whorl_make_shaded_vertex(mul(frame.camera.view_projection, float4(world, 1.0)),
      float4(normal, position.y));
}
#endif

#ifndef whorl_pillar_pixel_DEFINED
#define whorl_pillar_pixel_DEFINED
/// Fluted stone, lit from the left.
float4 whorl_pillar_pixel(float4 data) {
  float around = whorl_atan2(data.x, data.z);
  float fluted = around + 0.4 * sin(around * 16.0);
  float light = 0.1 + whorl_square(saturate(cos(fluted + 0.9))) + 0.25 *
      whorl_square(saturate(-cos(fluted + 2.4)));
  float joint = whorl_smoothstep(0.0, 0.025, abs(frac(data.w * 1.3) - 0.5));
  return float4(float3(0.13, 0.15, 0.21) * (light * (0.45 + 0.55 * joint)), 1.0);
}
#endif

#ifndef whorl_marker_vertex_DEFINED
#define whorl_marker_vertex_DEFINED
/// A corner of the marker on the world target (`index` 0) or the screen target (1). `corner` is
/// within [-1, 1].
WhorlShadedVertex whorl_marker_vertex(WhorlSwooshStage stage, WhorlSwooshFrame frame, int index,
    float2 corner) {
  bool hidden = stage.target_space ==
      (index == 0 ? whorl_swoosh_target_screen : whorl_swoosh_target_world);
  float beat = 0.5 + 0.5 * cos(whorl_two_pi * frame.ramp * float(min(stage.count, 8)));
  float radius = hidden ? 0.0 : 2.5 * stage.marker * (1.0 + 0.07 * beat * beat);
  WhorlSwooshInstance pin = whorl_default_swoosh_instance();
  pin.squish = float(index);
  float3 world = (index == 0 ? frame.world_target : frame.screen_target) +
      (frame.camera.right * corner.x + frame.camera.up * corner.y) * radius;
  return whorl_make_shaded_vertex(whorl_swoosh_project(pin, frame.camera, world),
      float4(corner * 2.5, beat, 0.0));
}
#endif

#ifndef whorl_marker_pixel_DEFINED
#define whorl_marker_pixel_DEFINED
/// A gold coin with a star on it, in a halo.
float4 whorl_marker_pixel(float4 data) {
  float4 result;
  float2 p = data.xy;
  float radius = length(p);
  float halo = whorl_square(whorl_square(saturate((2.5 - radius) / 1.5))) * (0.22 + 0.2 * data.z);
  float4 glow = float4(float3(1.0, 0.45, 0.07) * halo, 0.0);
  if (radius >= 1.0) {
    result = glow;
  } else {
    float slant = dot(p, float2(-0.6, 0.8));
    float2 spikes = sqrt(abs(p) + 0.004);
    float star = whorl_smoothstep(0.9, 0.86, spikes.x + spikes.y);
    float rim = whorl_smoothstep(0.76, 0.81, radius);
    float shine = lerp(0.34 - 0.2 * slant, 0.72 + 0.32 * slant, max(rim, star));
    float3 gold = lerp(float3(0.5, 0.13, 0.0), float3(1.5, 1.0, 0.2), shine * (0.4 + 0.6 * shine));
    result = lerp(glow, float4(gold, 1.0), whorl_smoothstep(1.0, 0.97, radius));
  }
  return result;
}
#endif

#ifndef WhorlSwooshParams_DEFINED
#define WhorlSwooshParams_DEFINED
/// The parameters of a swoosh. The defaults are the `coin` preset.
struct WhorlSwooshParams {
  WhorlSwooshStage stage;
  /// Multiplies the texture; above 1 it is brighter than white. [0, 16]
  float3 tint;
  /// How much the streak hides what is behind it; 0 only adds light. [0, 1]
  float opacity;
  /// Repeats of the texture along and across the ribbon. [0, 16]
  float2 tiling;
  /// The texture's offset at the start; 1 keeps the streak just short of the ribbon. [-16, 16]
  float scroll_from;
  /// The texture's offset at the end; minus the tiling takes the streak just past it. [-16, 16]
  float scroll_to;
  /// The share of each half of the ribbon over which its end fades. [0, 1]
  float fade;
  /// How far the second, wispy texture tears the streak up. [0, 1]
  float wisp;
};

WhorlSwooshParams whorl_default_swoosh_params() {
  WhorlSwooshParams result;
  result.stage = whorl_default_swoosh_stage();
  result.tint = float3(3.4, 1.5, 0.3);
  result.opacity = 0.15;
  result.tiling = float2(1.25, 1.0);
  result.scroll_from = 1.0;
  result.scroll_to = -1.25;
  result.fade = 0.24;
  result.wisp = 0.35;
  return result;
}
#endif

#ifndef whorl_swoosh_frame_DEFINED
#define whorl_swoosh_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlSwooshFrame whorl_swoosh_frame(WhorlSwooshParams params, WhorlCanvas canvas, float seconds) {
  return whorl_swoosh_stage_frame(params.stage, canvas, seconds);
}
#endif

#ifndef whorl_swoosh_loop_DEFINED
#define whorl_swoosh_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlSwooshParams whorl_swoosh_loop(WhorlSwooshParams params, float seconds) {
  params.stage = whorl_detail_loop_stage(params.stage, seconds);
  return params;
}
#endif

#ifndef whorl_swoosh_arrival_DEFINED
#define whorl_swoosh_arrival_DEFINED
/// Seconds from a swoosh's start until its head, the texture's right edge, is on the target. It is
/// known at spawn, because it does not depend on where the target goes.
float whorl_swoosh_arrival(WhorlSwooshParams params) {
  return params.stage.duration * saturate(whorl_inverse_mix(params.scroll_from, params.scroll_to,
      1.0 - params.tiling.x));
}
#endif

#ifndef whorl_swoosh_ribbon_vertex_DEFINED
#define whorl_swoosh_ribbon_vertex_DEFINED
/// `swoosh_vertex`, with the (u, v, ramp) that `swoosh` needs.
WhorlShadedVertex whorl_swoosh_ribbon_vertex(WhorlSwooshInstance one, WhorlCamera camera,
    float3 position, float2 uv) {
  return whorl_make_shaded_vertex(whorl_swoosh_vertex(one, camera, position, uv.x),
      float4(uv, one.ramp, 0.0));
}
#endif

#ifndef whorl_detail_streak_place_DEFINED
#define whorl_detail_streak_place_DEFINED
/// Where the point `uv` of a ribbon lies in the streak's texture, which has moved by `scroll`.
float2 whorl_detail_streak_place(WhorlSwooshParams params, float2 uv, float scroll) {
  return uv * params.tiling + float2(scroll, 0.0);
}
#endif

#ifndef whorl_detail_streak_light_DEFINED
#define whorl_detail_streak_light_DEFINED
/// The ribbon's colour at `point`, when the swoosh's progress is `ramp`.
float4 whorl_detail_streak_light(WhorlSwooshParams params,
    Texture2D color, SamplerState color_sampler, Texture2D wisps, SamplerState wisps_sampler,
    WhorlUvPoint point_, float ramp, int filtering) {
  float4 result;
  float scroll = lerp(params.scroll_from, params.scroll_to, ramp);
  WhorlUvPoint place = whorl_make_uv_point(saturate(whorl_detail_streak_place(params, point_.uv,
      scroll)), point_.dx * params.tiling, point_.dy * params.tiling);
  float4 streak = whorl_detail_sample_filtered(color, color_sampler, place, filtering);
  if (dot(streak, streak) <= 0.0) {
    result = ((float4)0.0);
  } else {
    float strength = whorl_smoothstep(0.0, params.fade, 1.0 - abs(2.0 * point_.uv.x - 1.0));
    if (params.wisp > 0.0) {
      // The head stays whole, and the tail is torn.
      float2 scale = float2(1.0, 0.5);
      WhorlUvPoint torn = whorl_make_uv_point(point_.uv * scale + float2(0.4 * scroll, 0.0),
          point_.dx * scale, point_.dy * scale);
      strength *= lerp(1.0, 2.0 * whorl_detail_sample_filtered(wisps, wisps_sampler, torn,
          filtering).x, params.wisp * (1.0 - whorl_square(whorl_square(place.uv.x))));
    }
    result = streak * float4(params.tint, params.opacity) * strength;
  }
  return result;
}
#endif

#ifndef whorl_swoosh_filtered_DEFINED
#define whorl_swoosh_filtered_DEFINED
/// The ribbon's colour over a pixel. `dx` and `dy` are the change of `data` to the next pixels.
/// `color` is the streak, which is clear at its left and right edges. [streak]
/// `wisps` tiles, and has a mask in red. [wisps]
/// `data` is what a vertex function gave. [swoosh_spine_vertex, alpha]
float4 whorl_swoosh_filtered(WhorlSwooshParams params, Texture2D color, SamplerState color_sampler,
    Texture2D wisps, SamplerState wisps_sampler, float4 data, float4 dx, float4 dy) {
  float4 result;
  WhorlUvPoint point_ = whorl_make_uv_point(data.xy, dx.xy, dy.xy);
  // The edges of a small mip level are not clear, and would smear along the rest of the ribbon.
  float along = whorl_detail_streak_place(params, point_.uv,
      lerp(params.scroll_from, params.scroll_to, data.z)).x;
  float pixel = params.tiling.x * length(float2(dx.x, dy.x));
  float inside = whorl_sdf_coverage(abs(along - 0.5) - 0.5, 2.0 * pixel);
  if (inside <= 0.0) {
    result = ((float4)0.0);
  } else {
    result = whorl_detail_streak_light(params, color, color_sampler, wisps, wisps_sampler, point_,
        data.z, whorl_detail_filtering_footprint) * (inside * (1.0 - data.w));
  }
  return result;
}
#endif

#ifndef whorl_swoosh_DEFINED
#define whorl_swoosh_DEFINED
/// The ribbon's colour at one point, from the largest mip levels.
/// `color` needs no mipmaps here. [streak, bilinear]
/// `data` is (u, v, ramp, unused). [swoosh_ribbon_vertex, alpha]
float4 whorl_swoosh(WhorlSwooshParams params, Texture2D color, SamplerState color_sampler,
    Texture2D wisps, SamplerState wisps_sampler, float4 data) {
  WhorlUvPoint point_ = whorl_make_uv_point(data.xy, ((float2)0.0), ((float2)0.0));
  return whorl_detail_streak_light(params, color, color_sampler, wisps, wisps_sampler, point_,
      data.z, whorl_detail_filtering_level);
}
#endif

#ifndef whorl_swoosh_coin_DEFINED
#define whorl_swoosh_coin_DEFINED
/// Golden streaks that fly into a coin.
WhorlSwooshParams whorl_swoosh_coin() {
  WhorlSwooshParams params = whorl_default_swoosh_params();
  return params;
}
#endif

#ifndef whorl_swoosh_spawn_DEFINED
#define whorl_swoosh_spawn_DEFINED
/// Blue spirals that rise from the ground.
WhorlSwooshParams whorl_swoosh_spawn() {
  WhorlSwooshParams params = whorl_default_swoosh_params();
  params.stage.ribbon = whorl_ribbon_shape_helix;
  params.stage.count = 4;
  params.stage.origin = float3(0.0, -1.6, 0.0);
  params.stage.target = float3(0.0, 1.6, 0.0);
  params.stage.orbit = 0.0;
  params.stage.size = 1.3;
  params.stage.divergence = 0.3;
  params.stage.marker = 0.0;
  params.tint = float3(0.35, 1.6, 3.6);
  params.wisp = 0.5;
  return params;
}
#endif

#ifndef whorl_swoosh_tail_swipe_DEFINED
#define whorl_swoosh_tail_swipe_DEFINED
/// Wispy strands that chase a moving character.
WhorlSwooshParams whorl_swoosh_tail_swipe() {
  WhorlSwooshParams params = whorl_default_swoosh_params();
  params.stage.ribbon = whorl_ribbon_shape_bundle;
  params.stage.count = 3;
  params.stage.duration = 1.0;
  params.stage.origin = float3(-1.6, -0.6, 0.0);
  params.stage.target = float3(0.95, 0.1, 0.0);
  params.stage.orbit = 0.55;
  params.stage.orbit_speed = 0.5;
  params.stage.size = 1.35;
  params.stage.divergence = 0.5;
  params.stage.marker = 0.0;
  params.tint = float3(3.0, 0.75, 0.28);
  params.tiling = float2(0.8, 1.0);
  params.scroll_to = -0.8;
  params.fade = 0.4;
  params.wisp = 1.0;
  return params;
}
#endif

#ifndef whorl_swoosh_obstacle_DEFINED
#define whorl_swoosh_obstacle_DEFINED
/// A pillar that hides the swooshes in the world, while those on the screen pass in front of it.
WhorlSwooshParams whorl_swoosh_obstacle() {
  WhorlSwooshParams params = whorl_default_swoosh_params();
  params.stage.count = 8;
  params.stage.origin = float3(-1.55, -0.5, 0.0);
  params.stage.target_space = whorl_swoosh_target_both;
  params.stage.target = float3(1.25, -1.0, 0.0);
  params.stage.divergence = 0.5;
  params.stage.obstacle = 0.3;
  return params;
}
#endif

#ifndef whorl_swoosh_classic_DEFINED
#define whorl_swoosh_classic_DEFINED
/// The published effect, with every addition off.
WhorlSwooshParams whorl_swoosh_classic() {
  WhorlSwooshParams params = whorl_default_swoosh_params();
  params.stage.count = 1;
  params.stage.marker = 0.0;
  params.opacity = 1.0;
  params.wisp = 0.0;
  return params;
}
#endif

#ifndef whorl_swoosh_spiral_DEFINED
#define whorl_swoosh_spiral_DEFINED
/// Like `spawn`, of many soft threads.
/// `color` is slender. [thread]
WhorlSwooshParams whorl_swoosh_spiral() {
  WhorlSwooshParams params = whorl_swoosh_spawn();
  params.stage.count = 7;
  params.stage.divergence = 0.55;
  params.tint = float3(0.45, 1.9, 4.2);
  params.tiling = float2(1.6, 1.0);
  params.scroll_to = -1.6;
  params.wisp = 0.0;
  return params;
}
#endif

#ifndef whorl_swoosh_daylight_DEFINED
#define whorl_swoosh_daylight_DEFINED
/// Opaque strokes that keep their colour against a bright sky.
/// `color` is paint, not light. [brush_stroke]
WhorlSwooshParams whorl_swoosh_daylight() {
  WhorlSwooshParams params = whorl_default_swoosh_params();
  params.tint = float3(1.0, 0.85, 0.6);
  params.opacity = 1.0;
  params.fade = 0.1;
  params.wisp = 0.0;
  return params;
}
#endif

#ifndef whorl_detail_crowded_stage_DEFINED
#define whorl_detail_crowded_stage_DEFINED
/// Sparks are sparser than streaks, so more swooshes fly at once.
WhorlSwooshStage whorl_detail_crowded_stage() {
  WhorlSwooshStage stage = whorl_default_swoosh_stage();
  stage.count = 20;
  return stage;
}
#endif

#ifndef WhorlSwooshParticlesParams_DEFINED
#define WhorlSwooshParticlesParams_DEFINED
/// The parameters of a swoosh of sparks. The defaults are the `coin` preset.
struct WhorlSwooshParticlesParams {
  WhorlSwooshStage stage;
  /// The colour of a new spark; above 1 it is brighter than white. [0, 16]
  float3 tint;
  /// The colour of a dying spark. [0, 16]
  float3 ember_color;
  /// Half the width of the largest spark. [0, 1]
  float spark_size;
  /// The share of the ramp that a spark lives for, at most. [0, 0.95]
  float life;
  /// How far a spark drifts in its life. [0, 4]
  float drift;
  /// How far a spark falls in its life; negative rises. [-4, 4]
  float gravity;
};

WhorlSwooshParticlesParams whorl_default_swoosh_particles_params() {
  WhorlSwooshParticlesParams result;
  result.stage = whorl_detail_crowded_stage();
  result.tint = float3(3.2, 2.1, 0.7);
  result.ember_color = float3(2.2, 0.4, 0.04);
  result.spark_size = 0.2;
  result.life = 0.45;
  result.drift = 0.11;
  result.gravity = 0.12;
  return result;
}
#endif

#ifndef whorl_swoosh_particles_frame_DEFINED
#define whorl_swoosh_particles_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlSwooshFrame whorl_swoosh_particles_frame(WhorlSwooshParticlesParams params, WhorlCanvas canvas,
    float seconds) {
  return whorl_swoosh_stage_frame(params.stage, canvas, seconds);
}
#endif

#ifndef whorl_swoosh_particles_loop_DEFINED
#define whorl_swoosh_particles_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlSwooshParticlesParams whorl_swoosh_particles_loop(WhorlSwooshParticlesParams params,
    float seconds) {
  params.stage = whorl_detail_loop_stage(params.stage, seconds);
  return params;
}
#endif

#ifndef whorl_swoosh_particles_arrival_DEFINED
#define whorl_swoosh_particles_arrival_DEFINED
/// Seconds from a swoosh's start until sparks appear on the target.
float whorl_swoosh_particles_arrival(WhorlSwooshParticlesParams params) {
  return params.stage.duration * (1.0 - params.life);
}
#endif

#ifndef whorl_detail_scaled_spark_vertex_DEFINED
#define whorl_detail_scaled_spark_vertex_DEFINED
/// A corner of a spark, whose size, drift and fall are all multiplied by `scale`.
WhorlShadedVertex whorl_detail_scaled_spark_vertex(WhorlSwooshParticlesParams params,
    WhorlSwooshInstance one, WhorlCamera camera, WhorlCanvas canvas, float scale, float3 position,
    float2 uv, float3 corner) {
  float3 heading = whorl_detail_hash_to_gradient(whorl_hash_cell(float2(corner.z, 0.0), one.seed));
  float3 random = whorl_hash_to_unit_3(whorl_hash_cell(float2(corner.z, 1.0), one.seed));
  float birth = uv.x * (1.0 - params.life);
  float age = saturate((one.ramp - birth) /
      max(params.life * (0.35 + 0.65 * random.x), whorl_tiny));
  float3 middle = whorl_swoosh_world_position(one, position, uv.x) + heading *
      (scale * params.drift * age * (2.0 - age)) - camera.up * (scale * params.gravity * age * age);

  // Most sparks are dust, and a few are large stars.
  float size = (scale * params.spark_size) *
      (0.18 + 0.82 * whorl_square(whorl_square(random.y * random.y * random.y))) *
      saturate(25.0 * age) * (1.0 - age * age);
  float least = (0.5 * whorl_detail_least_pixels) * whorl_pixel_width_at(camera, canvas, middle);
  float drawn = size > 0.0 ? max(size, least) : size;
  float dimming = drawn > size ? whorl_square(size / max(drawn, whorl_tiny)) : 1.0;

  float2 offset = whorl_rotate_2d(corner.xy, (random.z - 0.5) * (0.5 + 3.0 * age)) * drawn;
  float3 world = middle + camera.right * offset.x + camera.up * offset.y;
  float twinkle = 0.7 + 0.3 * cos(age * 22.0 + random.z * 40.0);
  return whorl_make_shaded_vertex(whorl_swoosh_project(one, camera, world),
      float4(corner.xy * 0.5 + 0.5, age, twinkle * dimming));
}
#endif

#ifndef whorl_detail_spark_light_DEFINED
#define whorl_detail_spark_light_DEFINED
/// A spark's light, where its sprite is `sprite`.
float4 whorl_detail_spark_light(WhorlSwooshParticlesParams params, float4 sprite, float4 data) {
  float3 heat = lerp(params.tint, params.ember_color, saturate(1.6 * data.z));
  return float4(sprite.xyz * heat * data.w, 0.0);
}
#endif

#ifndef whorl_swoosh_particle_vertex_DEFINED
#define whorl_swoosh_particle_vertex_DEFINED
/// A corner of a spark. `position` and `uv` are the middle of its triangle; `corner` is (x, y)
/// within [-1, 1], and the triangle's number. A spark that is not alive has no area.
WhorlShadedVertex whorl_swoosh_particle_vertex(WhorlSwooshParticlesParams params,
    WhorlSwooshInstance one, WhorlCamera camera, float3 position, float2 uv, float3 corner) {
  return whorl_detail_scaled_spark_vertex(params, one, camera, whorl_default_canvas(), 1.0,
      position, uv, corner);
}
#endif

#ifndef whorl_swoosh_spark_vertex_DEFINED
#define whorl_swoosh_spark_vertex_DEFINED
/// The same for sparks that grow with their swoosh's axes, and that do not flicker when they are
/// smaller than a pixel.
WhorlShadedVertex whorl_swoosh_spark_vertex(WhorlSwooshParticlesParams params,
    WhorlSwooshInstance one, WhorlCamera camera, WhorlCanvas canvas, float3 position, float2 uv,
    float3 corner) {
  float scale = length(mul(one.orientation, float3(0.0, 0.0, 1.0)));
  return whorl_detail_scaled_spark_vertex(params, one, camera, canvas, scale, position, uv, corner);
}
#endif

#ifndef whorl_swoosh_particles_filtered_DEFINED
#define whorl_swoosh_particles_filtered_DEFINED
/// A spark's colour over a pixel. `dx` and `dy` are the change of `data` to the next pixels. A
/// spark only adds light, so sparks need no sorting.
/// `color` is the sprite. [spark]
/// `data` is what a vertex function gave. [swoosh_spark_vertex, additive]
float4 whorl_swoosh_particles_filtered(WhorlSwooshParticlesParams params,
    Texture2D color, SamplerState color_sampler, float4 data, float4 dx, float4 dy) {
  return whorl_detail_spark_light(params,
      whorl_sample_grad(color, color_sampler, data.xy, dx.xy, dy.xy), data);
}
#endif

#ifndef whorl_swoosh_particles_DEFINED
#define whorl_swoosh_particles_DEFINED
/// A spark's colour at one point, from the largest mip level.
/// `color` needs no mipmaps here. [spark, bilinear]
/// `data` is (u, v, age, brightness). [swoosh_particle_vertex, additive]
float4 whorl_swoosh_particles(WhorlSwooshParticlesParams params,
    Texture2D color, SamplerState color_sampler, float4 data) {
  return whorl_detail_spark_light(params, whorl_sample_texture(color, color_sampler, data.xy),
      data);
}
#endif

#ifndef whorl_swoosh_particles_coin_DEFINED
#define whorl_swoosh_particles_coin_DEFINED
/// Gold dust that flies into a coin.
WhorlSwooshParticlesParams whorl_swoosh_particles_coin() {
  WhorlSwooshParticlesParams params = whorl_default_swoosh_particles_params();
  return params;
}
#endif

#ifndef whorl_swoosh_particles_spawn_DEFINED
#define whorl_swoosh_particles_spawn_DEFINED
/// Blue sparks that spiral up from the ground.
WhorlSwooshParticlesParams whorl_swoosh_particles_spawn() {
  WhorlSwooshParticlesParams params = whorl_default_swoosh_particles_params();
  params.stage.ribbon = whorl_ribbon_shape_helix;
  params.stage.count = 5;
  params.spark_size = 0.15;
  params.stage.origin = float3(0.0, -1.6, 0.0);
  params.stage.target = float3(0.0, 1.5, 0.0);
  params.stage.orbit = 0.0;
  params.stage.size = 1.3;
  params.stage.divergence = 0.05;
  params.stage.marker = 0.0;
  params.tint = float3(1.2, 2.6, 3.6);
  params.ember_color = float3(0.5, 0.25, 2.6);
  params.drift = 0.08;
  params.gravity = -0.06;
  return params;
}
#endif

#ifndef whorl_swoosh_particles_tail_swipe_DEFINED
#define whorl_swoosh_particles_tail_swipe_DEFINED
/// Embers that chase a moving character.
WhorlSwooshParticlesParams whorl_swoosh_particles_tail_swipe() {
  WhorlSwooshParticlesParams params = whorl_default_swoosh_particles_params();
  params.stage.ribbon = whorl_ribbon_shape_bundle;
  params.stage.count = 2;
  params.stage.duration = 1.0;
  params.stage.origin = float3(-1.6, -0.5, 0.0);
  params.stage.target = float3(0.95, 0.2, 0.0);
  params.stage.orbit = 0.55;
  params.stage.orbit_speed = 0.5;
  params.stage.size = 1.35;
  params.stage.divergence = 0.5;
  params.stage.marker = 0.0;
  params.tint = float3(3.4, 1.5, 0.6);
  params.ember_color = float3(2.0, 0.12, 0.06);
  params.spark_size = 0.14;
  params.life = 0.6;
  return params;
}
#endif

#ifndef whorl_detail_star_layer_DEFINED
#define whorl_detail_star_layer_DEFINED
/// A star in each cell of a grid with `cells` per radian at the horizon. The brightest reach 1.
/// `spread` is a pixel's width in radians. It makes a star wider and fainter, so that a star gives
/// the same light wherever it falls between pixels.
float3 whorl_detail_star_layer(float3 direction, float spread, float cells, int seed) {
  // The stereographic projection keeps stars round, and has no seam.
  float scale = cells / (1.0 + abs(direction.y));
  float2 place = float2(direction.x, direction.z) * scale;
  float2 cell = floor(place);
  float3 random = whorl_hash_to_unit_3(whorl_hash_cell(cell, seed));
  float2 offset = place - cell - (random.xy * 0.6 + 0.2);

  float radius = 0.0014;
  float widening = 1.0 + whorl_square(spread * (1.4 / radius));
  // A star ends within its cell.
  float reach_squared = min(whorl_square(radius * scale) * widening, 0.04);
  float brightness = whorl_square(saturate(1.0 - dot(offset, offset) / reach_squared)) /
      (widening * whorl_square(1.0 + 9.0 * random.z));
  return lerp(float3(0.62, 0.78, 1.0), float3(1.0, 0.8, 0.6), whorl_square(frac(16.0 * random.x))) *
      brightness;
}
#endif

#ifndef whorl_detail_starlight_DEFINED
#define whorl_detail_starlight_DEFINED
/// The stars toward the unit `direction`, for a pixel that spans `spread` radians.
float3 whorl_detail_starlight(float3 direction, float spread) {
  float milky_way = exp(min(-whorl_square(dot(direction, float3(3.6, 2.2, -0.4))), 88.0296919));
  return whorl_detail_star_layer(direction, spread, 17.0, 1) * 14.0 +
      whorl_detail_star_layer(direction, spread, 47.0, 2) * (0.7 + 2.6 * milky_way) +
      float3(0.004, 0.005, 0.009) * milky_way;
}
#endif

#ifndef whorl_detail_moon_face_DEFINED
#define whorl_detail_moon_face_DEFINED
/// The colour of the moon's face at `p`, where its edge is 1 from the middle and y is up.
float3 whorl_detail_moon_face(float2 p) {
  // Four overlapping patches, with wavy shores, are the dark plains.
  float2 waves = sin(float2(p.y, p.x) * 11.0 + sin(p * 14.0 + 1.0) * 1.3);
  float2 q = p + waves * 0.05;
  float4 x = q.x - float4(-0.56, -0.22, 0.28, 0.62);
  float4 y = q.y - float4(-0.1, 0.52, 0.28, -0.14);
  float4 patches = exp(min((x * x + y * y) * float4(-7.0, -17.0, -17.0, -34.0), 88.0296919));
  float plains = whorl_smoothstep(0.0, 0.9, dot(patches, ((float4)1.0)) + 0.14 * waves.x * waves.y +
      0.1 * dot(p, p));
  return lerp(float3(0.95, 0.98, 1.0), float3(0.45, 0.53, 0.68), plains);
}
#endif

#ifndef whorl_detail_moon_halo_DEFINED
#define whorl_detail_moon_halo_DEFINED
/// The light that air and clouds scatter around the unit direction `moon`. It ends 34° from it.
float whorl_detail_moon_halo(float3 direction, float3 moon) {
  float3 chord = direction - moon;
  float distance_squared = dot(chord, chord);
  return whorl_square(saturate(1.0 - 3.0 * distance_squared)) / (1.0 + 110.0 * distance_squared);
}
#endif

#ifndef whorl_detail_night_light_DEFINED
#define whorl_detail_night_light_DEFINED
/// The clear night sky toward the unit `direction`, with the moon toward the unit `moon`, which is
/// above the horizon.
float3 whorl_detail_night_light(float3 direction, float3 moon, float spread) {
  float3 result;
  float radius = 0.05;
  float3 chord = (direction - moon) / radius;
  float disc = 1.0 - whorl_blurred_step(0.98, 1.0, length(chord), spread *
      (whorl_detail_filter_scatter / radius));
  float halo = whorl_detail_moon_halo(direction, moon);
  float low = 1.0 - saturate(direction.y);
  // Stars fade in the halo, and in the thick air near the horizon.
  float3 behind = whorl_detail_starlight(direction, spread) *
      saturate(2.2 * direction.y - 4.0 * halo) + float3(0.07, 0.14, 0.26) *
      (halo + 0.17 * low * low * low);
  if (disc <= 0.0) {
    result = behind;
  } else {
    // The shortest turn that brings the moon to -z.
    float2 p = chord.xy + moon.xy * (chord.z / (1.0 - moon.z));
    result = lerp(behind, whorl_detail_moon_face(p), disc);
  }
  return result;
}
#endif

#ifndef WhorlSkyView_DEFINED
#define WhorlSkyView_DEFINED
/// How the 2D view projects the sky.
/// A camera on the ground that faces -z.
static const int whorl_sky_view_perspective = 0;
/// The polar disc itself, with the zenith in the middle.
static const int whorl_sky_view_disc = 1;
#endif

#ifndef WhorlSkyDomeParams_DEFINED
#define WhorlSkyDomeParams_DEFINED
/// The parameters of a sky. The defaults are the `day` preset.
struct WhorlSkyDomeParams {
  /// How the 2D view projects the sky.
  int view;
  /// How far the camera looks up, in radians. [-1.6, 1.6]
  float pitch;
  /// How far the camera turns to the left, in radians. [-7, 7]
  float yaw;
  /// The camera's view across the shorter side, in radians. [0.1, 2.8]
  float field_of_view;
  /// Toward the sun; y is up. Below the horizon it brings dusk, and then night. [-1, 1]
  float3 sun;
  /// Repeats of the clouds that pass per second, along x and z. [-1, 1]
  float2 wind;
  /// Repeats of the clouds per unit of the disc, at the zenith. [0, 8]
  float tiling;
  /// How much clouds crowd toward the horizon, as a flat layer does. [0, 0.95]
  float flatness;
  /// How much of the sky is cloud. [0, 1]
  float cover;
  /// The sky overhead. [0, 16]
  float3 zenith_color;
  /// The sky at the horizon. [0, 16]
  float3 horizon_color;
  /// Sunlight on clouds. If its blue exceeds its red, the night has a moon and stars. They are at
  /// full strength once the difference is 0.1. [0, 16]
  float3 sun_color;
  /// Clouds in shadow. [0, 16]
  float3 shadow_color;
};

WhorlSkyDomeParams whorl_default_sky_dome_params() {
  WhorlSkyDomeParams result;
  result.view = whorl_sky_view_perspective;
  result.pitch = 0.58;
  result.yaw = 0.0;
  result.field_of_view = 1.25;
  result.sun = float3(-0.32, 0.66, -0.68);
  result.wind = float2(0.01, 0.005);
  result.tiling = 0.55;
  result.flatness = 0.84;
  result.cover = 0.47;
  result.zenith_color = float3(0.035, 0.17, 0.62);
  result.horizon_color = float3(0.56, 0.72, 0.9);
  result.sun_color = float3(1.0, 0.96, 0.9);
  result.shadow_color = float3(0.3, 0.38, 0.54);
  return result;
}
#endif

#ifndef WhorlSkyDomeFrame_DEFINED
#define WhorlSkyDomeFrame_DEFINED
/// The frame state of a sky.
struct WhorlSkyDomeFrame {
  /// How far the wind has moved the clouds, in repeats.
  float2 drift;
};

WhorlSkyDomeFrame whorl_default_sky_dome_frame() {
  WhorlSkyDomeFrame result;
  result.drift = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_make_sky_dome_frame_DEFINED
#define whorl_make_sky_dome_frame_DEFINED
WhorlSkyDomeFrame whorl_make_sky_dome_frame(float2 drift) {
  WhorlSkyDomeFrame result;
  result.drift = drift;
  return result;
}
#endif

#ifndef whorl_sky_dome_frame_DEFINED
#define whorl_sky_dome_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlSkyDomeFrame whorl_sky_dome_frame(WhorlSkyDomeParams params, float seconds) {
  return whorl_make_sky_dome_frame(float2(whorl_turn_phase(seconds, params.wind.x),
      whorl_turn_phase(seconds, params.wind.y)));
}
#endif

#ifndef whorl_sky_dome_loop_DEFINED
#define whorl_sky_dome_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlSkyDomeParams whorl_sky_dome_loop(WhorlSkyDomeParams params, float seconds) {
  params.wind = float2(whorl_detail_loop_main_rate(params.wind.x, seconds, 1.0),
      whorl_loop_rate(params.wind.y, seconds, 1.0));
  return params;
}
#endif

#ifndef whorl_detail_cloud_spacing_DEFINED
#define whorl_detail_cloud_spacing_DEFINED
/// How far apart the clouds lie at a point of the polar disc, by the square of its radius. It is 1
/// overhead.
float whorl_detail_cloud_spacing(WhorlSkyDomeParams params, float radius_squared) {
  return 1.0 - min(params.flatness, 0.99) * saturate(radius_squared);
}
#endif

#ifndef whorl_detail_cloud_place_DEFINED
#define whorl_detail_cloud_place_DEFINED
/// Where a direction of any length lies in the clouds' texture before the wind (xy), and in the
/// polar disc (zw).
float4 whorl_detail_cloud_place(WhorlSkyDomeParams params, float3 direction) {
  float2 level = float2(direction.x, direction.z);
  float reach = length(level);
  float radius = whorl_atan2(reach, direction.y) * (2.0 / whorl_pi);
  float scale = radius / max(reach, whorl_tiny);
  float crowded = scale * params.tiling / whorl_detail_cloud_spacing(params, radius * radius);
  return float4(level * crowded, level * scale);
}
#endif

#ifndef whorl_detail_sunward_DEFINED
#define whorl_detail_sunward_DEFINED
/// The cosine between the unit `direction` and the sun. It is computed from their distance, which
/// stays accurate if `direction` is not quite of unit length.
float whorl_detail_sunward(WhorlSkyDomeParams params, float3 direction) {
  float3 chord = direction - whorl_normalize(params.sun);
  return saturate(1.0 - 0.5 * dot(chord, chord));
}
#endif

#ifndef whorl_detail_sunlit_share_DEFINED
#define whorl_detail_sunlit_share_DEFINED
/// The share of sunlight that still reaches the sky. None does once `sun` is 7° below the horizon.
float whorl_detail_sunlit_share(float3 sun) {
  return saturate(1.0 + 8.0 * whorl_normalize(sun).y);
}
#endif

#ifndef whorl_detail_twilight_DEFINED
#define whorl_detail_twilight_DEFINED
/// The tint of the whole sky: 1 by day, violet at dusk, and the blue of night once `sun` is about
/// 18° below the horizon.
float3 whorl_detail_twilight(float3 sun) {
  return max(saturate(exp2(min(float3(17.0, 21.0, 15.0) * whorl_normalize(sun).y, 127.0))),
      float3(0.012, 0.018, 0.04));
}
#endif

#ifndef whorl_detail_night_sky_DEFINED
#define whorl_detail_night_sky_DEFINED
/// What night adds to the sky toward the unit `direction`, if `sun_color` is more blue than red.
/// Clouds hide the share `cover` of it, and `lit` is how much of a cloud faces the light.
float3 whorl_detail_night_sky(WhorlSkyDomeParams params, float3 direction, float spread,
    float cover, float lit) {
  float3 result;
  float coolness = saturate(10.0 * (params.sun_color.z - params.sun_color.x));
  float3 moon = -whorl_normalize(params.sun);
  // From 7° to 18° above the horizon.
  float risen = saturate(5.4 * (moon.y - 0.125));
  if (coolness <= 0.0 || risen <= 0.0) {
    result = ((float3)0.0);
  } else {
    float3 cloud = float3(0.36, 0.55, 0.9) *
        ((0.05 + 1.3 * whorl_detail_moon_halo(direction, moon)) * (0.3 + lit * lit));
    result = lerp(whorl_detail_night_light(direction, moon, spread), cloud, cover) *
        (params.sun_color * (coolness * risen));
  }
  return result;
}
#endif

#ifndef whorl_detail_aureole_DEFINED
#define whorl_detail_aureole_DEFINED
/// The glow around the sun, before it sets.
float whorl_detail_aureole(WhorlSkyDomeParams params, float3 direction) {
  return 0.012 / (1.03 - whorl_detail_sunward(params, direction));
}
#endif

#ifndef whorl_detail_air_color_DEFINED
#define whorl_detail_air_color_DEFINED
/// The sky with no clouds, and with `sunlight` times the sun's colour.
float3 whorl_detail_air_color(WhorlSkyDomeParams params, float3 direction, float sunlight) {
  float low = 1.0 - saturate(direction.y);
  return lerp(params.zenith_color, params.horizon_color, low * low * low) + params.sun_color *
      ((whorl_detail_aureole(params, direction) + sunlight) *
      whorl_detail_sunlit_share(params.sun));
}
#endif

#ifndef whorl_detail_sun_disc_DEFINED
#define whorl_detail_sun_disc_DEFINED
/// The brightness of the sun's disc. Its edge widens for a pixel that spans `spread` radians.
float whorl_detail_sun_disc(WhorlSkyDomeParams params, float3 direction, float spread) {
  return 3.0 * whorl_blurred_step(0.9988, 0.9997, whorl_detail_sunward(params, direction), 0.04 *
      whorl_detail_filter_scatter * spread);
}
#endif

#ifndef whorl_detail_sky_ray_DEFINED
#define whorl_detail_sky_ray_DEFINED
/// The unit direction that the perspective view sees at `p`, which is 1 at its nearer edges.
float3 whorl_detail_sky_ray(WhorlSkyDomeParams params, float2 p) {
  float half_angle = 0.5 * params.field_of_view;
  float3 ray = whorl_normalize(float3(float2(p.x, -p.y) * sin(half_angle), -cos(half_angle)));
  float2 raised = whorl_rotate_2d(float2(ray.y, ray.z), params.pitch);
  float2 turned = whorl_rotate_2d(float2(raised.y, ray.x), params.yaw);
  return float3(turned.y, raised.x, turned.x);
}
#endif

#ifndef whorl_detail_disc_cover_DEFINED
#define whorl_detail_disc_cover_DEFINED
/// How much of the pixel at `p` lies within the polar disc.
float whorl_detail_disc_cover(WhorlCanvas canvas, float2 p) {
  return saturate(0.5 + (1.0 - length(p)) / max(2.0 * canvas.pixel, whorl_tiny));
}
#endif

#ifndef whorl_detail_shade_sky_DEFINED
#define whorl_detail_shade_sky_DEFINED
/// The sky toward the unit vector `direction`. `disc` is its position in the polar disc, and
/// `place` in the clouds' texture. A pixel spans `spread` radians.
float3 whorl_detail_shade_sky(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame,
    Texture2D clouds, SamplerState clouds_sampler, float3 direction, float2 disc,
    WhorlUvPoint place, float spread, int filtering) {
  float3 sun = whorl_normalize(params.sun) * whorl_detail_sunlit_share(params.sun);
  float sun_spread = filtering == whorl_detail_filtering_footprint ? spread : 0.0;
  float3 clear = whorl_detail_air_color(params, direction,
      whorl_detail_sun_disc(params, direction, sun_spread));

  // The billows drift at their own speed, so that clouds change shape as they pass.
  float2 to_sun = float2(sun.x, sun.z) * 0.016 - disc * 0.012;
  WhorlUvPoint blown = whorl_detail_shifted(place, -frame.drift);
  WhorlUvPoint finer = whorl_make_uv_point(place.uv * 2.0 - frame.drift * 3.0, place.dx * 2.0,
      place.dy * 2.0);
  float4 shapes = whorl_detail_sample_filtered(clouds, clouds_sampler, blown, filtering);
  float billows = whorl_detail_sample_filtered(clouds, clouds_sampler, finer, filtering).y - 0.5;
  float in_front = whorl_detail_sample_filtered(clouds, clouds_sampler,
      whorl_detail_shifted(blown, to_sun), filtering).x;
  float density = shapes.x + 0.24 * billows + (1.2 * params.cover - 1.1);

  float light = saturate(0.82 + 3.6 * (shapes.x - in_front) + 0.45 * billows - 2.1 *
      max(density, 0.0));
  float3 cloud = lerp(params.shadow_color, params.sun_color *
      (1.0 + whorl_detail_aureole(params, direction)), light *
      whorl_detail_sunlit_share(params.sun));
  float above_haze = whorl_smoothstep(0.0, 0.22, direction.y);
  float3 sky = lerp(clear, params.sun_color, 0.3 * whorl_square(shapes.z) * above_haze *
      saturate(4.0 * params.cover));
  float scatter = filtering == whorl_detail_filtering_footprint ? 0.12 *
      whorl_detail_lost_contrast(whorl_detail_footprint_size(place), 0.06) : 0.0;
  float cover = whorl_blurred_step(0.0, 0.11, density, scatter) * above_haze;
  return lerp(sky, cloud, cover) * whorl_detail_twilight(params.sun) +
      whorl_detail_night_sky(params, direction, spread, cover, light);
}
#endif

#ifndef whorl_sky_dome_filtered_DEFINED
#define whorl_sky_dome_filtered_DEFINED
/// The sky over the footprint of a view direction.
/// `clouds` tiles, and has large shapes in red, billows in green and high wisps in blue. [clouds]
float3 whorl_sky_dome_filtered(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame,
    Texture2D clouds, SamplerState clouds_sampler, WhorlSpherePoint point_) {
  float scale = 1.0 / max(length(point_.direction), 1e-6);
  float4 here = whorl_detail_cloud_place(params, point_.direction);
  float4 across = whorl_detail_cloud_place(params, point_.direction + point_.dx);
  float4 down = whorl_detail_cloud_place(params, point_.direction + point_.dy);
  float2 uv = here.xy;
  return whorl_detail_shade_sky(params, frame, clouds, clouds_sampler, point_.direction * scale,
      float2(here.z, here.w), whorl_make_uv_point(uv, across.xy - uv, down.xy - uv),
      whorl_detail_sphere_footprint_size(point_) * scale, whorl_detail_filtering_footprint);
}
#endif

#ifndef whorl_sky_dome_with_clouds_DEFINED
#define whorl_sky_dome_with_clouds_DEFINED
/// The sky with the clouds of a square polar `disc` in place of its flat ones, such as
/// `volume_clouds` draws. The disc is premultiplied, and its sampler clamps.
float3 whorl_sky_dome_with_clouds(WhorlSkyDomeParams params,
    Texture2D disc, SamplerState disc_sampler, WhorlSpherePoint point_) {
  WhorlSpherePoint unit = whorl_detail_unit_point(point_);
  float2 place = whorl_hemisphere_to_disc(unit.direction);
  float2 across = whorl_hemisphere_to_disc(unit.direction + unit.dx) - place;
  float2 down = whorl_hemisphere_to_disc(unit.direction + unit.dy) - place;
  float4 clouds = whorl_sample_grad(disc, disc_sampler, place * 0.5 + 0.5, across * 0.5, down *
      0.5) * whorl_smoothstep(0.0, 0.01, unit.direction.y);
  float spread = whorl_detail_sphere_footprint_size(unit);
  float sun = whorl_detail_sun_disc(params, unit.direction, spread);
  float3 sky = whorl_detail_air_color(params, unit.direction, sun);
  return clouds.xyz + sky * whorl_detail_twilight(params.sun) * (1.0 - clouds.w) +
      whorl_detail_night_sky(params, unit.direction, spread, clouds.w, 1.0 - clouds.w);
}
#endif

#ifndef whorl_sky_color_DEFINED
#define whorl_sky_color_DEFINED
/// The sky toward the unit vector `direction`, at the mip level of a round pixel that spans
/// `spread` radians.
float3 whorl_sky_color(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame,
    Texture2D clouds, SamplerState clouds_sampler, float3 direction, float spread) {
  float4 here = whorl_detail_cloud_place(params, direction);
  float2 disc = float2(here.z, here.w);
  float scale = 1.0 / whorl_detail_cloud_spacing(params, dot(disc, disc));
  float stretch = scale * sqrt(scale * (1.0 + params.flatness * min(dot(disc, disc), 1.0)));
  // At least a texel, so that the billows are always a level softer than the shapes.
  float2 texels = whorl_texture_size(clouds, clouds_sampler);
  float stride = max(abs(spread * params.tiling * (2.0 / whorl_pi)) * stretch, 1.0 /
      max(texels.x, texels.y));
  WhorlUvPoint place = whorl_make_uv_point(here.xy, float2(stride, 0.0), float2(0.0, stride));
  return whorl_detail_shade_sky(params, frame, clouds, clouds_sampler, direction, disc, place,
      spread, whorl_detail_filtering_level);
}
#endif

#ifndef whorl_sky_dome_DEFINED
#define whorl_sky_dome_DEFINED
/// The sky's colour at `uv`, in the chosen view.
float4 whorl_sky_dome(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame,
    Texture2D clouds, SamplerState clouds_sampler, WhorlCanvas canvas, float2 uv) {
  float4 result;
  float2 p = whorl_canvas_offset(canvas, uv, ((float2)0.5)) * 2.0;
  if (params.view == whorl_sky_view_disc) {
    float3 sky = whorl_sky_color(params, frame, clouds, clouds_sampler, whorl_disc_to_hemisphere(p),
        whorl_pi * canvas.pixel);
    result = float4(sky, 1.0) * whorl_detail_disc_cover(canvas, p);
  } else {
    float3 direction = whorl_detail_sky_ray(params, p);
    result = float4(whorl_sky_color(params, frame, clouds, clouds_sampler, direction,
        params.field_of_view * canvas.pixel), 1.0);
  }
  return result;
}
#endif

#ifndef whorl_sky_dome_day_DEFINED
#define whorl_sky_dome_day_DEFINED
/// Fair-weather clouds at noon.
WhorlSkyDomeParams whorl_sky_dome_day() {
  WhorlSkyDomeParams params = whorl_default_sky_dome_params();
  return params;
}
#endif

#ifndef whorl_sky_dome_sunset_DEFINED
#define whorl_sky_dome_sunset_DEFINED
/// A low sun under violet clouds.
WhorlSkyDomeParams whorl_sky_dome_sunset() {
  WhorlSkyDomeParams params = whorl_default_sky_dome_params();
  params.sun = float3(0.22, 0.09, -0.97);
  params.cover = 0.5;
  params.zenith_color = float3(0.03, 0.055, 0.22);
  params.horizon_color = float3(1.0, 0.36, 0.13);
  params.sun_color = float3(1.25, 0.55, 0.24);
  params.shadow_color = float3(0.11, 0.06, 0.16);
  return params;
}
#endif

#ifndef whorl_sky_dome_fisheye_DEFINED
#define whorl_sky_dome_fisheye_DEFINED
/// The whole dome, as its polar disc.
WhorlSkyDomeParams whorl_sky_dome_fisheye() {
  WhorlSkyDomeParams params = whorl_default_sky_dome_params();
  params.view = whorl_sky_view_disc;
  return params;
}
#endif

#ifndef whorl_sky_dome_afternoon_DEFINED
#define whorl_sky_dome_afternoon_DEFINED
/// Heaps of cloud with deep shadows, late in the day.
/// `clouds` has round shapes. [heaps]
WhorlSkyDomeParams whorl_sky_dome_afternoon() {
  WhorlSkyDomeParams params = whorl_default_sky_dome_params();
  params.sun = float3(-0.75, 0.3, -0.58);
  params.tiling = 0.5;
  params.flatness = 0.78;
  params.cover = 0.53;
  params.zenith_color = float3(0.02, 0.13, 0.46);
  params.horizon_color = float3(0.8, 0.7, 0.62);
  params.sun_color = float3(1.1, 0.92, 0.72);
  params.shadow_color = float3(0.17, 0.22, 0.37);
  return params;
}
#endif

#ifndef whorl_sky_dome_night_DEFINED
#define whorl_sky_dome_night_DEFINED
/// Stars, a full moon and moonlit clouds. The moon is opposite the sun. Raise `sun` for the day.
WhorlSkyDomeParams whorl_sky_dome_night() {
  WhorlSkyDomeParams params = whorl_default_sky_dome_params();
  params.sun = float3(-0.3, -0.6, 0.74);
  params.wind = float2(0.005, 0.0025);
  params.cover = 0.44;
  params.sun_color = float3(0.9, 0.96, 1.0);
  return params;
}
#endif

#ifndef WhorlRingDecal_DEFINED
#define WhorlRingDecal_DEFINED
/// A ring on a plane of the world. `RingPool` makes them.
struct WhorlRingDecal {
  /// Its centre.
  float3 position;
  /// The world-space vectors that one unit of u and of v span.
  float3 along_u;
  float3 along_v;
  /// The outer radius of its glow, in uv.
  float extent;
  WhorlRingEvent event;
};

WhorlRingDecal whorl_default_ring_decal() {
  WhorlRingDecal result;
  result.position = ((float3)0.0);
  result.along_u = float3(1.0, 0.0, 0.0);
  result.along_v = float3(0.0, 0.0, 1.0);
  result.extent = 0.5;
  result.event = whorl_default_ring_event();
  return result;
}
#endif

#ifndef whorl_detail_flat_decal_DEFINED
#define whorl_detail_flat_decal_DEFINED
/// A decal at `position`, on the plane that faces `normal`, whose square of uv is `size` across.
WhorlRingDecal whorl_detail_flat_decal(float3 position, float3 normal, float size) {
  float3 outward = whorl_normalize(normal);
  float3 guide = abs(outward.x) < 0.9 ? float3(1.0, 0.0, 0.0) : float3(0.0, 0.0, 1.0);
  float3 along_v = whorl_normalize(cross(guide, outward));
  WhorlRingDecal decal = whorl_default_ring_decal();
  decal.position = position;
  decal.along_u = cross(outward, along_v) * size;
  decal.along_v = along_v * size;
  return decal;
}
#endif

#ifndef whorl_ring_decal_vertex_DEFINED
#define whorl_ring_decal_vertex_DEFINED
/// A corner of a ring's quad, which is just large enough for the filtered ring. `corner` is within
/// [-1, 1]. The data is (u, v, 0, 0).
WhorlShadedVertex whorl_ring_decal_vertex(WhorlRingDecal decal, WhorlCamera camera,
    WhorlCanvas canvas, float2 corner) {
  // The margin is two pixels, which at a grazing angle reach far along the plane.
  float3 view = whorl_normalize(whorl_view_ray(camera, decal.position));
  float facing = max(abs(dot(view, whorl_normalize(cross(decal.along_u, decal.along_v)))), 0.05);
  float margin = 2.0 * whorl_pixel_width_at(camera, canvas, decal.position) /
      (facing * max(length(decal.along_u), 1e-6));
  float2 offset = corner * (decal.extent + margin);
  float3 world = decal.position + decal.along_u * offset.x + decal.along_v * offset.y;
  return whorl_make_shaded_vertex(whorl_detail_project_event(camera, decal.position, decal.position,
      world), float4(offset + decal.event.ring.center, 0.0, 0.0));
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
  float3 foam_color;
  /// The colour of a clear sheet of water. [0, 16]
  float3 water_color;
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
  result.foam_color = float3(0.95, 1.0, 1.0);
  result.water_color = float3(0.16, 0.58, 0.8);
  result.stage = whorl_default_splash_stage();
  return result;
}
#endif

#ifndef WhorlSplashEvent_DEFINED
#define WhorlSplashEvent_DEFINED
/// One splash at one moment.
struct WhorlSplashEvent {
  /// Where it landed, in the world.
  float3 position;
  /// Seconds since it landed.
  float age;
  /// The water's normal.
  float3 up;
  /// Multiplies every length.
  float strength;
  /// The water's velocity, per second. The splash is carried along.
  float3 drift;
  /// Chooses its pattern.
  int seed;
};

WhorlSplashEvent whorl_default_splash_event() {
  WhorlSplashEvent result;
  result.position = ((float3)0.0);
  result.age = 0.0;
  result.up = float3(0.0, 1.0, 0.0);
  result.strength = 1.0;
  result.drift = ((float3)0.0);
  result.seed = 0;
  return result;
}
#endif

#ifndef whorl_make_splash_event_DEFINED
#define whorl_make_splash_event_DEFINED
WhorlSplashEvent whorl_make_splash_event(float3 position, float age, float3 up, float strength,
    float3 drift, int seed) {
  WhorlSplashEvent result;
  result.position = position;
  result.age = age;
  result.up = up;
  result.strength = strength;
  result.drift = drift;
  result.seed = seed;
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

#ifndef whorl_make_splash_frame_DEFINED
#define whorl_make_splash_frame_DEFINED
WhorlSplashFrame whorl_make_splash_frame(float lives) {
  WhorlSplashFrame result;
  result.lives = lives;
  return result;
}
#endif

#ifndef whorl_splash_frame_DEFINED
#define whorl_splash_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlSplashFrame whorl_splash_frame(WhorlSplashParams params, float seconds) {
  return whorl_make_splash_frame(whorl_cycle_count(seconds, params.duration,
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
WhorlSplashEvent whorl_splash_event(float3 position, float3 up, float strength, float age,
    int seed) {
  return whorl_make_splash_event(position, age, up, strength, ((float3)0.0), seed);
}
#endif

#ifndef whorl_detail_splash_life_DEFINED
#define whorl_detail_splash_life_DEFINED
/// From 0 at birth to 1 at death.
float whorl_detail_splash_life(WhorlSplashParams params, WhorlSplashEvent event) {
  return saturate(event.age / max(params.duration, whorl_tiny));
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
float2 whorl_detail_splash_ripples(WhorlSplashParams params, float life, float radius,
    float pixel) {
  float front = whorl_detail_ripple_front(params, life);
  float width = max(0.7 * front, 1e-4);
  float behind = saturate((front - radius) / width);
  float angle = behind * (whorl_two_pi * params.crests);
  float blur = whorl_square(2.5 * params.crests * pixel / width);
  float size = whorl_smoothstep(0.0, 0.14, behind) * (1.0 - behind) * saturate(14.0 * life) *
      (1.0 - life) / (1.0 + blur * (1.0 + blur));
  return float2(sin(angle), -cos(angle)) * size;
}
#endif

#ifndef whorl_detail_ripple_vertex_DEFINED
#define whorl_detail_ripple_vertex_DEFINED
/// The ring's vertex. Like the crown's, its position is in the splash's axes, with y up.
WhorlShadedVertex whorl_detail_ripple_vertex(WhorlSplashParams params, float life, float2 outward,
    float2 uv, float3 to_eye) {
  float radius = whorl_detail_ripple_front(params, life) * lerp(0.12 * life, 1.0, uv.y);
  float facing = dot(outward, whorl_normalize(float2(to_eye.x, to_eye.z)));
  // It floats a little, so that it does not fight with the water for depth.
  return whorl_make_shaded_vertex(float4(outward.x * radius, 0.002, outward.y * radius, 1.0),
      float4(uv.x, radius, life, 1.0 + 0.5 * facing));
}
#endif

#ifndef whorl_detail_crown_vertex_DEFINED
#define whorl_detail_crown_vertex_DEFINED
WhorlShadedVertex whorl_detail_crown_vertex(WhorlSplashParams params, float life, float2 outward,
    float2 uv, float3 to_eye, float2 phase) {
  float age = saturate(life / max(params.crown_life, 1e-4));
  float flight = 0.82 * age * (1.7 - 0.7 * age);
  float2 lobes = sin((float2(2.0, 5.0) * uv.x + phase) * whorl_two_pi);
  float reach = params.crown_height * (0.85 + 0.14 * lobes.x + 0.09 * lobes.y);
  float radius = params.crown_radius * (0.55 + flight) + reach * (1.5 * params.flare * flight) *
      uv.y * (0.25 + 0.75 * uv.y);
  float height = reach * (4.0 * flight * (1.0 - flight)) * uv.y * (1.25 - 0.25 * uv.y);
  float facing = dot(outward, float2(to_eye.x, to_eye.z));
  return whorl_make_shaded_vertex(float4(outward.x * radius, height, outward.y * radius, 1.0),
      float4(uv, age, 3.5 - facing * facing));
}
#endif

#ifndef whorl_detail_droplet_at_DEFINED
#define whorl_detail_droplet_at_DEFINED
/// Droplet `number` on its arc, as (position, radius).
float4 whorl_detail_droplet_at(WhorlSplashParams params, float life, int seed, float number_2) {
  float3 random = whorl_hash_to_unit_3(whorl_hash_cell(float2(number_2, 0.0), seed));
  float angle = whorl_two_pi * (0.381966 * number_2 + 0.2 * random.x);
  // Under one gravity, the height of an arc goes with the square of its time.
  float airtime = 0.5 + 0.5 * random.y;
  float flight = saturate(life / (airtime * max(min(1.25 * params.crown_life, 1.0), 1e-4)));
  float way = params.crown_radius * 0.6 + (params.spray * (0.15 + 1.3 * params.flare)) *
      (0.2 + random.z) * airtime * flight;
  float size = params.droplet_size * (0.35 + 0.65 * random.x * random.x) * saturate(8.0 * flight) *
      saturate(8.0 * (1.0 - flight));
  return float4(cos(angle) * way, (4.0 * params.spray) * whorl_square(airtime) * flight *
      (1.0 - flight), sin(angle) * way, number_2 < float(params.droplets) ? size : 0.0);
}
#endif

#ifndef whorl_detail_foamy_DEFINED
#define whorl_detail_foamy_DEFINED
/// Opaque water that is the share `white` foam. Each part of a splash gives its light in this form:
/// (the weight of `water_color`, that of `foam_color`, alpha).
float3 whorl_detail_foamy(float white) {
  return lerp(float3(1.0, 0.0, 1.0), float3(0.0, 1.0, 1.0), white);
}
#endif

#ifndef whorl_detail_hardened_DEFINED
#define whorl_detail_hardened_DEFINED
/// `x` with its rise from 0 to 1 narrowed to the share `softness` of its width.
float whorl_detail_hardened(float x, float softness) {
  return saturate((x - 0.5) / softness + 0.5);
}
#endif

#ifndef whorl_detail_ripple_light_DEFINED
#define whorl_detail_ripple_light_DEFINED
/// Crests that mirror the sky, dark troughs, and lace of foam. `facing` is 1 toward the eye.
float3 whorl_detail_ripple_light(WhorlSplashParams params, float4 pattern, float blur,
    float softness, float radius, float pixel, float life, float facing) {
  float2 wave = whorl_detail_splash_ripples(params, life, radius, pixel);
  float shine = (0.5 * wave.y - 0.6 * wave.x * facing) * (0.1 + 1.8 * pattern.y);
  float bright = saturate(1.3 * shine - 0.04);
  float3 ripples = float3(bright - bright * bright, bright * bright, bright + 0.8 *
      saturate(-shine));
  float across = radius / max(whorl_detail_ripple_front(params, life), 1e-4);
  float band = whorl_smoothstep(0.1 * life, 0.5 * life + 0.1, across) *
      whorl_smoothstep(0.85, 0.45, across);
  float lace = 0.75 * pattern.z + 0.5 * pattern.y + band * (0.3 * params.foam + 0.42) - 0.5 * life;
  float froth = whorl_detail_hardened(whorl_blurred_step(0.98, 1.3, lace, 0.16 * blur) *
      saturate(4.0 * band * params.foam) * saturate(14.0 * life) * saturate(3.0 * (1.0 - life)),
      softness);
  return lerp(ripples, whorl_detail_foamy(0.4 + 0.6 * froth), 0.85 * froth);
}
#endif

#ifndef whorl_detail_crown_light_DEFINED
#define whorl_detail_crown_light_DEFINED
/// Holes open at the middles of the noise's cells, from the top down, and leave a torn white rim.
float3 whorl_detail_crown_light(WhorlSplashParams params, float4 pattern, float blur,
    float softness, float height, float age, float edge_on) {
  float sheet = pattern.z + 0.45 * pattern.y -
      (height * (0.45 + 0.85 * height) + age * age * (0.6 + 0.7 * age) - 0.2);
  float scatter = 0.2 * blur;
  float cover = whorl_blurred_step(0.0, 0.05, sheet, scatter) *
      whorl_smoothstep(0.0, 0.06, height) * saturate(10.0 * (1.0 - height)) *
      saturate(8.0 * (1.0 - age));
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
float3 whorl_detail_droplet_light(WhorlSplashParams params, float2 p, float pixel) {
  float toon = whorl_detail_toon_share(params.foam);
  float shine = whorl_smoothstep(1.1, 0.2, length(p - float2(-0.2, 0.3)));
  return whorl_detail_foamy(lerp(0.25, 1.0, max(shine, toon))) *
      whorl_smoothstep(1.0, max(lerp(0.85, 0.99, toon) - 2.0 * pixel, 0.0), length(p));
}
#endif

#ifndef whorl_detail_splash_light_DEFINED
#define whorl_detail_splash_light_DEFINED
/// The light of the part that `data` belongs to. Its w is about 1 on the ring, 3 on the crown and 5
/// on a droplet.
float3 whorl_detail_splash_light(WhorlSplashParams params,
    Texture2D noise, SamplerState noise_sampler, float4 data, float4 dx, float4 dy) {
  float3 result;
  float pixel = length(float2(dx.y, dy.y));
  bool is_droplet = data.w > 4.0;
  float3 light = ((float3)0.0);
  if (!(!is_droplet)) light = whorl_detail_droplet_light(params, data.xy, pixel) * data.z;
  if (is_droplet) {
    result = light;
  } else {
    bool is_ring = data.w < 2.0;
    float2 scale = float2(float(params.repeat), is_ring ? 1.3 / max(params.radius, 1e-4) : 0.2);
    WhorlUvPoint place = whorl_make_uv_point(data.xy * scale -
        float2(0.0, is_ring ? 0.5 * data.z : 0.1 * data.z), dx.xy * scale, dy.xy * scale);
    float4 pattern = whorl_sample_point(noise, noise_sampler, place);
    float blur = whorl_detail_lost_contrast(whorl_detail_footprint_size(place), 0.08);
    // As `foam` goes from 1 to 2, edges become as hard as the footprint allows.
    float softness = clamp(2.0 - params.foam + 4.0 * blur, 0.05, 1.0);
    if (!(!is_ring)) {
      light = is_ring ? whorl_detail_ripple_light(params, pattern, blur, softness, data.y, pixel,
          data.z, 2.0 * data.w - 2.0) : light;
    }
    if (is_ring || is_droplet) {
      result = light;
    } else {
      result = is_ring || is_droplet ? light
          : whorl_detail_crown_light(params, pattern, blur, softness, data.y, data.z, data.w - 2.5);
    }
  }
  return result;
}
#endif

#ifndef whorl_splash_vertex_DEFINED
#define whorl_splash_vertex_DEFINED
/// A vertex of `splash_mesh`. Before birth and after death the mesh has no area.
WhorlShadedVertex whorl_splash_vertex(WhorlSplashParams params, WhorlSplashEvent event,
    WhorlCamera camera, WhorlCanvas canvas, float3 position, float2 uv, float3 part) {
  float life = whorl_detail_splash_life(params, event);
  float scale = life > 0.0 && life < 1.0 ? event.strength : 0.0;
  WhorlRingDecal plane = whorl_detail_flat_decal(event.position + event.drift * event.age, event.up,
      1.0);
  float3 up = whorl_normalize(event.up);
  float3 view = -whorl_normalize(whorl_view_ray(camera, plane.position));
  float3 to_eye = float3(dot(view, plane.along_u), dot(view, up), dot(view, plane.along_v));
  float2 phase = whorl_detail_seeded_phase(event.seed);

  float2 outward = float2(position.x, position.z);
  bool is_ring = part.z < -1.5;
  bool is_droplet = part.z > -0.5;
  // The mesh lists its parts in turn, so nearly every group of vertices needs only one of them.
  WhorlShadedVertex sheet = whorl_detail_ripple_vertex(params, life, outward, uv, to_eye);
  if (!(is_ring || is_droplet)) {
    WhorlShadedVertex crown = whorl_detail_crown_vertex(params, life, outward, uv, to_eye, phase);
    sheet = whorl_make_shaded_vertex(is_ring ? sheet.position : crown.position, is_ring ? sheet.data
        : crown.data);
  }
  float4 local = sheet.position;
  if (!(!is_droplet)) {
    local = is_droplet ? whorl_detail_droplet_at(params, life, event.seed, max(part.z, 0.0))
        : local;
  }
  float3 middle = plane.position +
      (plane.along_u * local.x + up * local.y + plane.along_v * local.z) * scale;

  // A droplet that is smaller than a pixel or two is drawn that large, and fainter.
  float size = local.w * abs(scale);
  float drawn = is_droplet && size > 0.0
      ? max(size, 1.75 * whorl_pixel_width_at(camera, canvas, middle)) : 0.0;
  float2 corner = uv * 2.0 - 1.0;
  float3 world = middle + (camera.right * corner.x + camera.up * corner.y) * drawn;
  return whorl_make_shaded_vertex(whorl_detail_project_event(camera, plane.position, plane.position,
      world), is_droplet ? float4(corner, whorl_square(size / max(drawn, 1e-6)), 5.0) : sheet.data +
      float4(phase.x, 0.0, 0.0, 0.0));
}
#endif

#ifndef whorl_splash_DEFINED
#define whorl_splash_DEFINED
/// A splash's premultiplied colour. `dx` and `dy` are the change of `data` to the next pixels.
/// `noise` tiles, and has streaks in red, soft noise in green and cells in blue. [noise]
/// `data` is what the vertex function gave. [splash_vertex, alpha]
float4 whorl_splash(WhorlSplashParams params, Texture2D noise, SamplerState noise_sampler,
    float4 data, float4 dx, float4 dy) {
  float3 light = whorl_detail_splash_light(params, noise, noise_sampler, data, dx, dy);
  return float4(params.water_color * light.x + params.foam_color * light.y, light.z);
}
#endif

#ifndef whorl_splash_tilt_DEFINED
#define whorl_splash_tilt_DEFINED
/// What a splash's ripples add to the x and y of the water's normal, so that the game's own light
/// and reflections show them. `offset` is the point relative to the splash's current centre, along
/// the water's u and v, in world units.
float2 whorl_splash_tilt(WhorlSplashParams params, WhorlSplashEvent event, WhorlUvPoint offset) {
  float2 result;
  float life = whorl_detail_splash_life(params, event);
  float strength = max(abs(event.strength), 1e-6);
  float radius = length(offset.uv) / strength;
  if (radius >= whorl_detail_ripple_front(params, life)) {
    result = ((float2)0.0);
  } else {
    float2 outward = whorl_normalize(offset.uv);
    float pixel = length(float2(dot(offset.dx, outward), dot(offset.dy, outward))) / strength;
    result = outward * (0.8 * whorl_detail_splash_ripples(params, life, radius, pixel).x);
  }
  return result;
}
#endif

#ifndef whorl_detail_splash_staged_DEFINED
#define whorl_detail_splash_staged_DEFINED
/// Splash number `index` of the preview scene.
WhorlSplashEvent whorl_detail_splash_staged(WhorlSplashParams params, WhorlSplashFrame frame,
    int index) {
  WhorlRingShape schedule = whorl_default_ring_shape();
  schedule.center = ((float2)0.0);
  schedule.easing = whorl_easing_linear;
  schedule.scatter = params.stage.scatter;
  schedule.variations = max(params.stage.variations, 1);
  schedule.seed = params.stage.seed;
  WhorlRingInstance one = whorl_detail_scheduled_ring(schedule, frame.lives, index,
      params.stage.count);
  return whorl_splash_event(float3(one.center.x, 0.0, one.center.y), float3(0.0, 1.0, 0.0), 1.0,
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
    Texture2D color, SamplerState color_sampler, Texture2D flow_map, SamplerState flow_map_sampler,
    Texture2D ripples, SamplerState ripples_sampler, WhorlUvPoint point_) {
  WhorlMaterial result;
  float alpha = params.stage.water * whorl_smoothstep(4.0, 3.0, length(point_.uv - 0.5));
  if (alpha <= 0.0) {
    result = whorl_clear_material();
  } else {
    WhorlFlowParams calm = whorl_default_flow_params();
    calm.speed = 0.1;
    calm.tiling = 1.0;
    calm.variations = 1;
    calm.ripple = 0.45;
    calm.foam = 0.0;
    WhorlMaterial water = whorl_flow_material(calm, whorl_make_flow_frame(frac(frame.lives)),
        color, color_sampler, flow_map, flow_map_sampler, ripples, ripples_sampler, point_);
    float2 tilt = ((float2)0.0);
    // Most of the water lies beyond every ripple.
    float reach = 1.42 * abs(params.stage.scatter) + params.radius;
    int count = length(point_.uv - 0.5) > reach ? 0 : params.stage.count;
    for (int i = 0; i < count; ++i) {
      WhorlSplashEvent event = whorl_detail_splash_staged(params, frame, i);
      float2 middle = float2(event.position.x, event.position.z) + 0.5;
      tilt += whorl_splash_tilt(params, event, whorl_detail_shifted(point_, -middle));
    }
    water.normal = whorl_normalize(water.normal + float3(tilt, 0.0));
    water.roughness = max(water.roughness, max(0.34, params.foam - 1.0));
    water.alpha *= alpha;
    result = water;
  }
  return result;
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
  params.foam_color = float3(1.12, 1.1, 1.08);
  params.water_color = float3(0.7, 1.7, 2.0);
  params.stage.count = 2;
  params.stage.scatter = 0.34;
  return params;
}
#endif

#ifndef WhorlVolumeCloudsParams_DEFINED
#define WhorlVolumeCloudsParams_DEFINED
/// The parameters of the clouds. Lengths are in heights of their base. The defaults are the
/// `cumulus` preset.
struct WhorlVolumeCloudsParams {
  /// How the 2D view projects the sky.
  int view;
  /// How far the camera looks up, in radians. [-1.6, 1.6]
  float pitch;
  /// How far the camera turns to the left, in radians. [-7, 7]
  float yaw;
  /// The camera's view across the shorter side, in radians. [0.1, 2.8]
  float field_of_view;
  /// The opacity of the clear sky behind the clouds; 0 leaves the clouds alone. [0, 1]
  float sky;
  /// Samples along each ray. The cost grows with them. [4, 96]
  int steps;
  /// Toward the sun; y is up. Below the horizon it brings dusk, and then night. [-1, 1]
  float3 sun;
  /// Repeats of the weather that pass per second, along x and z. [-1, 1]
  float2 wind;
  /// Repeats of the billows that rise through the clouds per second. [-1, 1]
  float churn;
  /// Repeats of the weather per unit of length. [0, 1]
  float tiling;
  /// How much of the sky is cloud. [0, 1]
  float cover;
  /// From the clouds' base to their highest top. [0.05, 2]
  float thickness;
  /// How much light a cloud stops per unit of length. [0, 100]
  float density;
  /// How far billows bulge from the clouds. [0, 2]
  float billows;
  /// How much sunlight scatters onward, and lines the clouds near the sun. [0, 0.9]
  float anisotropy;
  /// How much of a cloud the air hides per unit of distance. [0, 1]
  float haze;
  /// The sky overhead. [0, 16]
  float3 zenith_color;
  /// The sky at the horizon. [0, 16]
  float3 horizon_color;
  /// Sunlight on clouds. [0, 16]
  float3 sun_color;
  /// The sky's light on clouds. [0, 16]
  float3 shadow_color;
};

WhorlVolumeCloudsParams whorl_default_volume_clouds_params() {
  WhorlVolumeCloudsParams result;
  result.view = whorl_sky_view_disc;
  result.pitch = 0.5;
  result.yaw = 0.0;
  result.field_of_view = 1.05;
  result.sky = 1.0;
  result.steps = 40;
  result.sun = float3(-0.7, 0.66, 0.25);
  result.wind = float2(0.004, 0.002);
  result.churn = 0.01;
  result.tiling = 0.11;
  result.cover = 0.43;
  result.thickness = 0.85;
  result.density = 55.0;
  result.billows = 0.85;
  result.anisotropy = 0.6;
  result.haze = 0.07;
  result.zenith_color = float3(0.03, 0.15, 0.56);
  result.horizon_color = float3(0.5, 0.68, 0.9);
  result.sun_color = float3(1.0, 0.93, 0.82);
  result.shadow_color = float3(0.2, 0.28, 0.44);
  return result;
}
#endif

#ifndef WhorlVolumeCloudsFrame_DEFINED
#define WhorlVolumeCloudsFrame_DEFINED
/// The frame state of the clouds.
struct WhorlVolumeCloudsFrame {
  /// How far the wind has moved the weather along x and z, and the billows along y, in repeats.
  float3 drift;
};

WhorlVolumeCloudsFrame whorl_default_volume_clouds_frame() {
  WhorlVolumeCloudsFrame result;
  result.drift = ((float3)0.0);
  return result;
}
#endif

#ifndef whorl_make_volume_clouds_frame_DEFINED
#define whorl_make_volume_clouds_frame_DEFINED
WhorlVolumeCloudsFrame whorl_make_volume_clouds_frame(float3 drift) {
  WhorlVolumeCloudsFrame result;
  result.drift = drift;
  return result;
}
#endif

#ifndef whorl_volume_clouds_frame_DEFINED
#define whorl_volume_clouds_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlVolumeCloudsFrame whorl_volume_clouds_frame(WhorlVolumeCloudsParams params, float seconds) {
  return whorl_make_volume_clouds_frame(float3(whorl_turn_phase(seconds, params.wind.x),
      whorl_turn_phase(seconds, params.churn), whorl_turn_phase(seconds, params.wind.y)));
}
#endif

#ifndef whorl_volume_clouds_loop_DEFINED
#define whorl_volume_clouds_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlVolumeCloudsParams whorl_volume_clouds_loop(WhorlVolumeCloudsParams params, float seconds) {
  params.wind = float2(whorl_loop_rate(params.wind.x, seconds, 1.0),
      whorl_loop_rate(params.wind.y, seconds, 1.0));
  params.churn = whorl_detail_loop_main_rate(params.churn, seconds, 1.0);
  return params;
}
#endif

#ifndef whorl_volume_clouds_sky_DEFINED
#define whorl_volume_clouds_sky_DEFINED
/// The clear sky that goes with these clouds, for `sky_dome_with_clouds`.
WhorlSkyDomeParams whorl_volume_clouds_sky(WhorlVolumeCloudsParams params) {
  WhorlSkyDomeParams sky = whorl_default_sky_dome_params();
  sky.view = params.view;
  sky.pitch = params.pitch;
  sky.yaw = params.yaw;
  sky.field_of_view = params.field_of_view;
  sky.sun = params.sun;
  sky.zenith_color = params.zenith_color;
  sky.horizon_color = params.horizon_color;
  sky.sun_color = params.sun_color;
  return sky;
}
#endif

#ifndef whorl_detail_cloud_planet_DEFINED
#define whorl_detail_cloud_planet_DEFINED
/// The radius of the planet that the shell lies around.
static const float whorl_detail_cloud_planet = 150.0;
#endif

#ifndef whorl_detail_clear_air_DEFINED
#define whorl_detail_clear_air_DEFINED
/// The cloud field is constant from this far outside a cloud, where no billow can reach.
static const float whorl_detail_clear_air = -0.4;
#endif

#ifndef whorl_detail_shell_distance_DEFINED
#define whorl_detail_shell_distance_DEFINED
/// The distance at which a ray whose y is `rise` reaches `height` above the ground.
float whorl_detail_shell_distance(float rise, float height) {
  float gap = height * (2.0 * whorl_detail_cloud_planet + height);
  float lead = whorl_detail_cloud_planet * max(rise, 0.0);
  return gap / (sqrt(max(lead * lead + gap, 1e-6)) + lead);
}
#endif

#ifndef whorl_detail_sliced_noise_DEFINED
#define whorl_detail_sliced_noise_DEFINED
/// The 3D noise at `p`, minus its mean. `p` is in repeats. Each texel holds two of its 64 slices,
/// so one lookup is enough.
float whorl_detail_sliced_noise(Texture2D volume, SamplerState volume_sampler, float3 p) {
  float3 within = frac(p);
  float slice = min(floor(64.0 * within.y), 63.0);
  float row = floor(0.125 * slice);
  float2 texel = 8.0 / whorl_texture_size(volume, volume_sampler);
  float4 pair = whorl_sample_texture(volume, volume_sampler,
      (float2(slice - 8.0 * row, row) + 0.5 * texel + float2(within.x, within.z) * (1.0 - texel)) *
      0.125);
  return lerp(pair.x, pair.y, 64.0 * within.y - slice) - 0.5;
}
#endif

#ifndef whorl_detail_cloud_field_DEFINED
#define whorl_detail_cloud_field_DEFINED
/// How far `p` is inside a cloud; it is negative outside. y is the height in the shell, from 0
/// to 1. `blur` is the size of a pixel there, and `fine` the weight of the smallest billows.
float whorl_detail_cloud_field(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    Texture2D volume, SamplerState volume_sampler, float3 p, float blur, float fine) {
  float result;
  float3 place = float3(p.x * params.tiling - frame.drift.x, p.y *
      (params.thickness * params.tiling), p.z * params.tiling - frame.drift.z);
  float stride = blur * params.tiling;
  float level = log2(max(stride * whorl_texture_size(volume, volume_sampler).x, 1.0));
  float weather = whorl_sample_level(volume, volume_sampler, float2(place.x, place.z), level).z;
  float shape = 2.6 * (weather + params.cover - 1.0) - 0.7 * p.y * p.y;
  if (shape + (0.5 + 0.5 * abs(fine)) * params.billows <= whorl_detail_clear_air) {
    result = whorl_detail_clear_air;
  } else {
    // Whole multiples of the place, so that the billows wrap when the weather does.
    float3 risen = float3(0.0, frame.drift.y, 0.0);
    float bulge = whorl_detail_sliced_noise(volume, volume_sampler, place * 5.0 - risen) /
        (1.0 + whorl_square(50.0 * stride));
    if (!(fine == 0.0)) {
      bulge += fine * whorl_detail_sliced_noise(volume, volume_sampler, place * 17.0 - risen *
          2.0) / (1.0 + whorl_square(170.0 * stride));
    }
    float field = shape + params.billows * bulge;
    // The base is flat, and nothing is cut off at the top.
    result = max(min(field, min(3.0 * p.y + 0.35 * bulge - 0.12, 2.0 * (1.0 - p.y))),
        whorl_detail_clear_air);
  }
  return result;
}
#endif

#ifndef whorl_detail_cloud_phase_DEFINED
#define whorl_detail_cloud_phase_DEFINED
/// The Henyey-Greenstein phase function, scaled so that even scattering is 1.
float whorl_detail_cloud_phase(float cosine, float anisotropy) {
  float spread = max(1.0 + whorl_square(anisotropy) - 2.0 * anisotropy * cosine, 1e-3);
  return (1.0 - whorl_square(anisotropy)) / (spread * sqrt(spread));
}
#endif

#ifndef whorl_detail_cloud_light_DEFINED
#define whorl_detail_cloud_light_DEFINED
/// The light that the cloud at `p` sends to the eye, as weights of the sun's colour and the
/// shadow's.
float2 whorl_detail_cloud_light(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    Texture2D volume, SamplerState volume_sampler, float3 p, float blur, float fine, float phase) {
  float3 sun = whorl_normalize(params.sun) * float3(1.0, 1.0 / max(params.thickness, 0.05), 1.0);
  float depth = 0.0;
  float reach = 0.045;
  for (int i = 0; i < 3; ++i) {
    float field = whorl_detail_cloud_field(params, frame, volume, volume_sampler, p + sun * reach,
        blur, i == 0 ? fine : 0.0);
    depth += reach * max(field + 0.04 + 0.135 * min(blur, 0.5), 0.0);
    reach *= 3.0;
  }
  // Light that has scattered many times comes through further, and from all sides.
  depth *= 1.6 * params.density;
  float sunlight = (0.3 + 0.2 * phase) * exp(min(-depth, 88.0296919)) + 0.52 *
      (0.5 + 0.5 * exp(min(-0.05 * depth, 88.0296919))) / (1.0 + 0.25 * depth);
  return float2(sunlight, 0.6 + 0.6 * sqrt(saturate(p.y) + 0.01));
}
#endif

#ifndef whorl_detail_march_clouds_DEFINED
#define whorl_detail_march_clouds_DEFINED
/// The clouds toward the unit vector `direction`, for a pixel that spans `spread` radians: the two
/// weights of `cloud_light` (xy), how much of the pixel they show in through the haze (z), and how
/// much they cover (w).
float4 whorl_detail_march_clouds(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    Texture2D volume, SamplerState volume_sampler, float3 direction, float spread) {
  float4 result;
  float above_haze = whorl_smoothstep(0.0, 0.06, direction.y);
  if (above_haze <= 0.0) {
    result = ((float4)0.0);
  } else {
    float share = 1.0 / float(max(params.steps, 1));
    float start = whorl_detail_shell_distance(direction.y, 1.0);
    float stride = (whorl_detail_shell_distance(direction.y, 1.0 + params.thickness) - start) *
        share;
    float3 advance = float3(direction.x * stride, share, direction.z * stride);
    float phase = whorl_detail_cloud_phase(dot(direction, whorl_normalize(params.sun)),
        params.anisotropy);
    float blur = abs(spread) * start * (0.66 + 0.12 * start);
    // Filtering removes billows that would have covered a part of the pixel. To make up for them,
    // distant clouds swell, and what they gain is partly transparent. The constants are fitted to
    // supersampled pictures.
    float swell = min(0.21 * params.billows *
        whorl_detail_lost_contrast(blur * params.tiling, 0.024) + 1.6 * blur * params.tiling, -0.9 *
        whorl_detail_clear_air);
    // Billows that fall between the samples would show as layers.
    float fine = 0.36 * whorl_smoothstep(0.014, 0.003, stride * params.tiling);

    float3 p = float3(direction.x * start, 0.0, direction.z * start);
    float3 sum = ((float3)0.0);
    float before = -0.12;
    float peak = 0.0;
    float depth = 0.0;
    float clear = 1.0;
    for (int i = 0; i < params.steps; ++i) {
      // The field is taken as linear between samples, so there are no bands and no need for jitter.
      float after = whorl_detail_cloud_field(params, frame, volume, volume_sampler, p + advance,
          blur, fine) + swell;
      peak = max(peak, after);
      float inside = max(before, 0.0) + max(after, 0.0);
      if (!(inside <= 0.0)) {
        float span = abs(before) + abs(after) + 1e-4;
        depth += (2.0 * params.density) * stride * inside * inside /
            (span * (1.0 + 34.0 * blur + 8.0 * stride));
        float left = max(1.02 * exp(min(-depth, 88.0296919)) - 0.02,
            saturate(1.0 - peak / (2.9 * swell + 1e-3)));
        float entry = (max(-before, 0.0) + 0.35 * inside) / span;
        float seen = (clear - left) * exp(min(-params.haze *
            (start + stride * float(i) - 1.0), 88.0296919));
        sum += float3(whorl_detail_cloud_light(params, frame, volume, volume_sampler, p + advance *
            entry, blur, fine, phase), 1.0) * seen;
        clear = left;
        if (clear <= 0.0) break;
      }
      before = after;
      p += advance;
    }
    result = float4(sum, 1.0 - clear) * above_haze;
  }
  return result;
}
#endif

#ifndef whorl_detail_clouded_sky_DEFINED
#define whorl_detail_clouded_sky_DEFINED
/// The clouds over the clear sky, premultiplied, at the sun's time of day. The sun's edge widens
/// for a pixel that spans `sun_spread` radians.
float4 whorl_detail_clouded_sky(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    Texture2D volume, SamplerState volume_sampler, float3 direction, float spread,
    float sun_spread) {
  float4 clouds = whorl_detail_march_clouds(params, frame, volume, volume_sampler, direction,
      spread);
  WhorlSkyDomeParams sky = whorl_volume_clouds_sky(params);
  float behind = params.sky * (1.0 - clouds.w);
  float sunlight = (clouds.x + whorl_detail_sun_disc(sky, direction, sun_spread) * behind) *
      whorl_detail_sunlit_share(params.sun);
  // What the haze hides of a cloud still hides the sun, and has the colour of the air.
  float3 light = params.sun_color * sunlight + params.shadow_color * clouds.y +
      whorl_detail_air_color(sky, direction, 0.0) * (clouds.w - clouds.z + behind);
  return float4(light * whorl_detail_twilight(params.sun), clouds.w + behind);
}
#endif

#ifndef whorl_volume_clouds_filtered_DEFINED
#define whorl_volume_clouds_filtered_DEFINED
/// The sky over the footprint of a view direction, marched for this pixel. A disc costs far less.
/// `volume` has 8 by 8 slices of noise in red and green, and the weather in blue. [cloud_volume]
float3 whorl_volume_clouds_filtered(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    Texture2D volume, SamplerState volume_sampler, WhorlSpherePoint point_) {
  WhorlSpherePoint unit = whorl_detail_unit_point(point_);
  float spread = whorl_detail_sphere_footprint_size(unit);
  return whorl_detail_clouded_sky(params, frame, volume, volume_sampler, unit.direction, spread,
      spread).xyz;
}
#endif

#ifndef whorl_volume_clouds_DEFINED
#define whorl_volume_clouds_DEFINED
/// The texel of the disc at `uv`, or a pixel of the perspective view. No texel depends on another,
/// so a disc can be refreshed a slice per frame.
float4 whorl_volume_clouds(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    Texture2D volume, SamplerState volume_sampler, WhorlCanvas canvas, float2 uv) {
  WhorlSkyDomeParams sky = whorl_volume_clouds_sky(params);
  float2 p = whorl_canvas_offset(canvas, uv, ((float2)0.5)) * 2.0;
  bool is_disc = params.view == whorl_sky_view_disc;
  float3 direction = is_disc ? whorl_disc_to_hemisphere(p) : whorl_detail_sky_ray(sky, p);
  float spread = (is_disc ? whorl_pi : params.field_of_view) * canvas.pixel;
  return whorl_detail_clouded_sky(params, frame, volume, volume_sampler, direction, spread, 0.0) *
      (is_disc ? whorl_detail_disc_cover(canvas, p) : 1.0);
}
#endif

#ifndef whorl_volume_clouds_cumulus_DEFINED
#define whorl_volume_clouds_cumulus_DEFINED
/// Heaps of fair-weather cloud.
WhorlVolumeCloudsParams whorl_volume_clouds_cumulus() {
  WhorlVolumeCloudsParams params = whorl_default_volume_clouds_params();
  return params;
}
#endif

#ifndef whorl_volume_clouds_overcast_DEFINED
#define whorl_volume_clouds_overcast_DEFINED
/// A low, grey deck with a few thin places.
WhorlVolumeCloudsParams whorl_volume_clouds_overcast() {
  WhorlVolumeCloudsParams params = whorl_default_volume_clouds_params();
  params.sun = float3(-0.3, 0.75, -0.55);
  params.cover = 0.66;
  params.thickness = 0.7;
  params.density = 30.0;
  params.billows = 1.3;
  params.haze = 0.12;
  params.zenith_color = float3(0.3, 0.38, 0.5);
  params.horizon_color = float3(0.42, 0.46, 0.52);
  params.sun_color = float3(0.75, 0.73, 0.7);
  params.shadow_color = float3(0.1, 0.125, 0.175);
  return params;
}
#endif

#ifndef whorl_volume_clouds_sunset_DEFINED
#define whorl_volume_clouds_sunset_DEFINED
/// Violet clouds that a low sun lines with gold.
WhorlVolumeCloudsParams whorl_volume_clouds_sunset() {
  WhorlVolumeCloudsParams params = whorl_default_volume_clouds_params();
  params.sun = float3(0.42, 0.07, -0.9);
  params.thickness = 0.65;
  params.zenith_color = float3(0.025, 0.055, 0.22);
  params.horizon_color = float3(0.95, 0.36, 0.16);
  params.sun_color = float3(1.2, 0.46, 0.16);
  params.shadow_color = float3(0.07, 0.055, 0.15);
  return params;
}
#endif

#ifndef whorl_volume_clouds_vista_DEFINED
#define whorl_volume_clouds_vista_DEFINED
/// The cumulus, as seen from the ground.
WhorlVolumeCloudsParams whorl_volume_clouds_vista() {
  WhorlVolumeCloudsParams params = whorl_default_volume_clouds_params();
  params.view = whorl_sky_view_perspective;
  params.steps = 64;
  return params;
}
#endif

#ifndef WhorlDaylight_DEFINED
#define WhorlDaylight_DEFINED
/// A sun, a sky and the ground below, with +y up.
struct WhorlDaylight {
  /// Toward the sun. It may have any length.
  float3 sun;
  /// The light on a white surface that faces the sun.
  float3 sun_color;
  /// The light from above, and from below.
  float3 sky_color;
  float3 ground_color;
};

WhorlDaylight whorl_default_daylight() {
  WhorlDaylight result;
  result.sun = float3(-0.58, 0.74, -0.34);
  result.sun_color = float3(1.05, 0.97, 0.85);
  result.sky_color = float3(0.32, 0.42, 0.56);
  result.ground_color = float3(0.06, 0.07, 0.08);
  return result;
}
#endif

#ifndef whorl_world_normal_DEFINED
#define whorl_world_normal_DEFINED
/// A material's `normal` in the world, on a surface whose u and v run along the unit vectors
/// `along_u` and `along_v` and whose front faces `outward`.
float3 whorl_world_normal(float3 normal, float3 along_u, float3 along_v, float3 outward) {
  return whorl_normalize(along_u * normal.x + along_v * normal.y + outward * normal.z);
}
#endif

#ifndef whorl_detail_fresnel_DEFINED
#define whorl_detail_fresnel_DEFINED
/// The Fresnel reflectance of water or stone at this cosine (Schlick 1994).
float whorl_detail_fresnel(float cosine) {
  float slant = 1.0 - saturate(cosine);
  return 0.03 + 0.97 * whorl_square(slant * slant) * slant;
}
#endif

#ifndef whorl_detail_sun_glint_DEFINED
#define whorl_detail_sun_glint_DEFINED
/// The sun's highlight, relative to a white matte surface that faces it: the GGX lobe (Walter et
/// al. 2007), with Hammon's fit to Smith's shadowing (2017). All three directions are unit.
float whorl_detail_sun_glint(float3 normal, float3 sun, float3 to_eye, float roughness) {
  // The lower limit accounts for the size of the sun's disc.
  float width = max(roughness * roughness, 0.02);
  float3 halfway = whorl_normalize(sun + to_eye);
  // By the cross product, since one minus a squared cosine cancels at the peak.
  float3 off_peak = cross(normal, halfway);
  float lobe = whorl_square(width /
      max(dot(off_peak, off_peak) + whorl_square(width * dot(normal, halfway)), 4e-4));
  float lit = saturate(dot(normal, sun));
  float seen = max(abs(dot(normal, to_eye)), 0.05);
  return lobe * whorl_detail_fresnel(dot(halfway, sun)) * 0.5 * lit /
      lerp(2.0 * lit * seen, lit + seen, width);
}
#endif

#ifndef whorl_light_material_DEFINED
#define whorl_light_material_DEFINED
/// The linear, premultiplied colour of `material`. `normal` is its normal in the world, and
/// `to_eye` the unit direction toward the camera.
float4 whorl_light_material(WhorlDaylight light, WhorlMaterial material, float3 normal,
    float3 to_eye) {
  float3 sun = whorl_normalize(light.sun);
  float3 matte = light.sun_color * saturate(dot(normal, sun)) +
      lerp(light.ground_color, light.sky_color, 0.5 + 0.5 * normal.y);

  // A rough surface scatters its mirror image, and does not brighten toward its outline.
  float facing = dot(normal, to_eye);
  float mirrored = whorl_detail_fresnel(facing) * whorl_square(1.0 - material.roughness);
  float mirrored_height = 2.0 * facing * normal.y - to_eye.y;
  float3 sky = lerp(light.ground_color, light.sky_color,
      whorl_smoothstep(-0.5, 0.3, mirrored_height));
  float3 color = lerp(material.albedo * matte, sky, mirrored) + light.sun_color *
      whorl_detail_sun_glint(normal, sun, to_eye, material.roughness);
  return float4(color * material.alpha + material.emission, material.alpha);
}
#endif

#ifndef whorl_orbit_camera_DEFINED
#define whorl_orbit_camera_DEFINED
/// A camera that faces the origin from `orbit`: (yaw, pitch, distance), in degrees. At zero it
/// stands on +z; yaw takes it toward +x, and a pitch of 90 looks straight down. It sees 40 degrees
/// across the canvas's shorter side.
WhorlCamera whorl_orbit_camera(float3 orbit, WhorlCanvas canvas) {
  float2 angles = orbit.xy * (whorl_pi / 180.0);
  float3 right = float3(cos(angles.x), 0.0, -sin(angles.x));
  float3 back = float3(-right.z * cos(angles.y), sin(angles.y), right.x * cos(angles.y));
  float2 range = float2(0.05, 4.0) * abs(orbit.z) + float2(0.0, 1.0);
  return whorl_detail_camera_with_axes(back * orbit.z, right, -back,
      max(canvas.extent, ((float2)1.0)) * 0.36, range, whorl_depth_convention_opengl);
}
#endif

#ifndef WhorlDetailMaterialView_DEFINED
#define WhorlDetailMaterialView_DEFINED
/// Which channel of a material the preview shows.
static const int whorl_detail_material_view_lit = 0;
static const int whorl_detail_material_view_albedo = 1;
static const int whorl_detail_material_view_normal = 2;
static const int whorl_detail_material_view_emission = 3;
static const int whorl_detail_material_view_roughness = 4;
static const int whorl_detail_material_view_height = 5;
#endif

#ifndef WhorlDetailStudio_DEFINED
#define WhorlDetailStudio_DEFINED
/// The preview's camera, sun and channel.
struct WhorlDetailStudio {
  /// As `orbit_camera` takes it.
  float3 orbit;
  /// Toward the sun.
  float3 sun;
  int view;
};

WhorlDetailStudio whorl_detail_default_studio() {
  WhorlDetailStudio result;
  result.orbit = float3(0.0, 90.0, 1.6);
  result.sun = float3(0.0, 1.0, 0.0);
  result.view = whorl_detail_material_view_lit;
  return result;
}
#endif

#ifndef whorl_detail_make_studio_DEFINED
#define whorl_detail_make_studio_DEFINED
WhorlDetailStudio whorl_detail_make_studio(float3 orbit, float3 sun, int view) {
  WhorlDetailStudio result;
  result.orbit = orbit;
  result.sun = sun;
  result.view = view;
  return result;
}
#endif

#ifndef whorl_detail_material_map_DEFINED
#define whorl_detail_material_map_DEFINED
/// One of a material's maps. `normal` is along (u, v, outward).
float4 whorl_detail_material_map(int view, WhorlMaterial material, float3 normal) {
  float4 result;
  if (view == whorl_detail_material_view_normal) {
    result = float4(normal * 0.5 + 0.5, 1.0);
  } else if (view == whorl_detail_material_view_emission) {
    result = float4(material.emission, 1.0);
  } else if (view == whorl_detail_material_view_roughness) {
    result = float4(((float3)material.roughness), 1.0);
  } else if (view == whorl_detail_material_view_height) {
    result = float4(((float3)(material.height + 0.5)), 1.0);
  } else {
    result = float4(material.albedo, 1.0) * material.alpha;
  }
  return result;
}
#endif

#ifndef whorl_detail_sphere_material_map_DEFINED
#define whorl_detail_sphere_material_map_DEFINED
/// The same on a sphere, where u runs east and v south.
float4 whorl_detail_sphere_material_map(int view, WhorlMaterial material, float3 direction) {
  float3 east = whorl_detail_east_of(direction);
  float3 normal = material.normal;
  return whorl_detail_material_map(view, material,
      float3(dot(normal, east), dot(normal, cross(east, direction)), dot(normal, direction)));
}
#endif

#ifndef whorl_detail_area_point_DEFINED
#define whorl_detail_area_point_DEFINED
/// The point at `uv` of a map of `size` pixels that shows `area`: a corner, a width and a height.
WhorlUvPoint whorl_detail_area_point(float4 area, float2 size, float2 uv) {
  float2 extent = float2(area.z, area.w);
  float2 pixel = extent / max(size, ((float2)1.0));
  return whorl_make_uv_point(area.xy + uv * extent, float2(pixel.x, 0.0), float2(0.0, pixel.y));
}
#endif

#ifndef whorl_detail_sheet_position_DEFINED
#define whorl_detail_sheet_position_DEFINED
/// The preview's square mesh is horizontal, with u along +x and v along +z.
float3 whorl_detail_sheet_position(float2 uv, float height) {
  return float3(uv.x - 0.5, height, uv.y - 0.5);
}
#endif

#ifndef whorl_detail_sheet_vertex_DEFINED
#define whorl_detail_sheet_vertex_DEFINED
/// The data is (u, v, height, 0).
WhorlShadedVertex whorl_detail_sheet_vertex(WhorlCamera camera, float2 uv, float height) {
  return whorl_make_shaded_vertex(mul(camera.view_projection,
      float4(whorl_detail_sheet_position(uv, height), 1.0)), float4(uv, height, 0.0));
}
#endif

#ifndef whorl_detail_sheet_pixel_DEFINED
#define whorl_detail_sheet_pixel_DEFINED
float4 whorl_detail_sheet_pixel(WhorlDetailStudio studio, WhorlCamera camera,
    WhorlMaterial material, float4 data) {
  float4 result;
  if (studio.view != whorl_detail_material_view_lit) {
    result = whorl_detail_material_map(studio.view, material, material.normal);
  } else {
    // Most of a ring's plane is clear, and has nothing to light.
    if (material.alpha == 0.0) {
      result = float4(material.emission, 0.0);
    } else {
      WhorlDaylight light = whorl_default_daylight();
      light.sun = studio.sun;
      float3 normal = float3(material.normal.x, material.normal.z, material.normal.y);
      result = whorl_light_material(light, material, normal,
          whorl_normalize(camera.eye - whorl_detail_sheet_position(data.xy, data.z)));
    }
  }
  return result;
}
#endif

#ifndef whorl_detail_floor_vertex_DEFINED
#define whorl_detail_floor_vertex_DEFINED
/// The floor that events land on: that square, 8 across.
WhorlShadedVertex whorl_detail_floor_vertex(WhorlCamera camera, float2 uv) {
  return whorl_detail_sheet_vertex(camera, uv * 8.0 - 3.5, 0.0);
}
#endif

#ifndef whorl_detail_event_studio_DEFINED
#define whorl_detail_event_studio_DEFINED
/// The fixed camera of the 2D view of events.
WhorlDetailStudio whorl_detail_event_studio() {
  return whorl_detail_make_studio(float3(0.0, 33.0, 1.45), whorl_default_daylight().sun,
      whorl_detail_material_view_lit);
}
#endif

#ifndef whorl_detail_planet_vertex_DEFINED
#define whorl_detail_planet_vertex_DEFINED
/// `direction` is in the planet's axes, and is also the data.
WhorlShadedVertex whorl_detail_planet_vertex(WhorlCamera camera, WhorlGlobeFrame frame,
    float3 direction, float height) {
  float3 world = float3(dot(direction, mul(frame.to_planet, float3(1.0, 0.0, 0.0))),
      dot(direction, mul(frame.to_planet, float3(0.0, 1.0, 0.0))),
      dot(direction, mul(frame.to_planet, float3(0.0, 0.0, 1.0))));
  return whorl_make_shaded_vertex(mul(camera.view_projection,
      float4(world * (0.5 + 0.5 * height), 1.0)), float4(direction, 0.0));
}
#endif

#ifndef whorl_detail_planet_pixel_DEFINED
#define whorl_detail_planet_pixel_DEFINED
/// `lamps` is 1 if the emission shows only by night, and 0 if always.
float4 whorl_detail_planet_pixel(WhorlDetailStudio studio, WhorlCamera camera, WhorlGlobe globe,
    WhorlGlobeFrame frame, float lamps, WhorlMaterial material, float4 data) {
  float4 result;
  float3 p = whorl_normalize(data.xyz);
  if (studio.view != whorl_detail_material_view_lit) {
    result = whorl_detail_sphere_material_map(studio.view, material, p);
  } else {
    float3 sun = mul(frame.to_planet, whorl_normalize(studio.sun));
    float3 to_eye = whorl_normalize(mul(frame.to_planet, camera.eye) - p * 0.5);
    WhorlMaterial seen = whorl_detail_at_night(material, whorl_planet_night(p, sun));
    seen.emission = lerp(material.emission, seen.emission, lamps);
    float3 ground = whorl_light_planet(seen, p, sun, saturate(dot(p, to_eye)), globe.ambient,
        globe.air_color);
    float glint = whorl_detail_sun_glint(material.normal, sun, to_eye, material.roughness) *
        (1.0 - material.roughness) * whorl_detail_lit_ground(dot(p, sun));
    result = float4(ground + glint, 1.0);
  }
  return result;
}
#endif

#ifndef whorl_detail_air_vertex_DEFINED
#define whorl_detail_air_vertex_DEFINED
/// A corner of the square behind a planet that shows its air. The data is its place in the world.
WhorlShadedVertex whorl_detail_air_vertex(WhorlCamera camera, float2 corner) {
  // From near by, a sphere's outline is wider than its middle.
  float radius = 0.53;
  float reach = radius / sqrt(max(1.0 - whorl_square(radius) /
      max(dot(camera.eye, camera.eye), whorl_tiny), 0.04));
  float3 world = (camera.right * corner.x + camera.up * corner.y) * reach;
  return whorl_make_shaded_vertex(mul(camera.view_projection, float4(world, 1.0)),
      float4(world, 0.0));
}
#endif

#ifndef whorl_detail_air_pixel_DEFINED
#define whorl_detail_air_pixel_DEFINED
float4 whorl_detail_air_pixel(WhorlDetailStudio studio, WhorlCamera camera, WhorlGlobe globe,
    float4 data) {
  float4 result;
  if (studio.view != whorl_detail_material_view_lit) {
    result = ((float4)0.0);
  } else {
    float3 ray = whorl_normalize(data.xyz - camera.eye);
    float3 nearest = camera.eye - ray * dot(ray, camera.eye);
    result = float4(whorl_detail_air_halo(globe.air_color,
        whorl_detail_air_density(2.0 * length(nearest) - 1.0),
        dot(whorl_normalize(nearest), whorl_normalize(studio.sun))), 0.0);
  }
  return result;
}
#endif

#ifndef whorl_detail_dome_vertex_DEFINED
#define whorl_detail_dome_vertex_DEFINED
/// The sky is shown on a dome, from outside or from within. `direction` is also the data.
WhorlShadedVertex whorl_detail_dome_vertex(WhorlCamera camera, float3 direction) {
  return whorl_make_shaded_vertex(mul(camera.view_projection, float4(direction * 0.5, 1.0)),
      float4(direction, 0.0));
}
#endif

#ifndef whorl_detail_dome_pixel_DEFINED
#define whorl_detail_dome_pixel_DEFINED
float4 whorl_detail_dome_pixel(float3 sky) {
  return float4(sky, 1.0);
}
#endif

#ifndef whorl_detail_swoosh_stage_width_DEFINED
#define whorl_detail_swoosh_stage_width_DEFINED
/// The swooshes' preview scene is this many units across.
static const float whorl_detail_swoosh_stage_width = 3.6;
#endif

#ifndef whorl_detail_orbit_swoosh_frame_DEFINED
#define whorl_detail_orbit_swoosh_frame_DEFINED
/// The swooshes' preview scene under the orbiting camera.
WhorlSwooshFrame whorl_detail_orbit_swoosh_frame(WhorlSwooshStage stage, WhorlSwooshFrame frame,
    WhorlDetailStudio studio, WhorlCanvas canvas) {
  float3 orbit = studio.orbit * float3(1.0, 1.0, whorl_detail_swoosh_stage_width);
  return whorl_detail_seen_by(stage, whorl_orbit_camera(orbit, canvas), frame.world_target,
      frame.ramp);
}
#endif

#ifndef WhorlWaterSample_DEFINED
#define WhorlWaterSample_DEFINED
/// The water at one point, in metres and seconds, with y up.
struct WhorlWaterSample {
  /// The y of the surface.
  float height;
  /// The surface normal, of unit length.
  float3 normal;
  /// The velocity of something that floats there. Its y keeps that on the surface.
  float3 velocity;
  /// From the surface down to the bed. It is 0 on dry land, where the rest means nothing.
  float depth;
};

WhorlWaterSample whorl_default_water_sample() {
  WhorlWaterSample result;
  result.height = 0.0;
  result.normal = ((float3)0.0);
  result.velocity = ((float3)0.0);
  result.depth = 0.0;
  return result;
}
#endif

#ifndef whorl_make_water_sample_DEFINED
#define whorl_make_water_sample_DEFINED
WhorlWaterSample whorl_make_water_sample(float height, float3 normal, float3 velocity,
    float depth) {
  WhorlWaterSample result;
  result.height = height;
  result.normal = normal;
  result.velocity = velocity;
  result.depth = depth;
  return result;
}
#endif

#ifndef WhorlDetailSwellWaves_DEFINED
#define WhorlDetailSwellWaves_DEFINED
/// Three sine waves of the swell, one in each component of the vectors.
struct WhorlDetailSwellWaves {
  /// Wavelengths per metre along x and z, and per second.
  float3 along_x;
  float3 along_z;
  float3 per_second;
  /// In wavelengths, at the world's origin.
  float3 phase;
  float3 amplitude;
};

WhorlDetailSwellWaves whorl_detail_default_swell_waves() {
  WhorlDetailSwellWaves result;
  result.along_x = ((float3)0.0);
  result.along_z = ((float3)0.0);
  result.per_second = ((float3)0.0);
  result.phase = ((float3)0.0);
  result.amplitude = ((float3)0.0);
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
  float2 corner;
  float2 regions;
  float texels_per_metre;
  /// What shifts of the origin have added to every height.
  float lift;
  /// The row in which the lists begin.
  float first_list_row;
  /// Where the ground's first texel lies, its texels per metre, and their number; 0 for no ground.
  float2 ground_corner;
  float2 ground_scale;
  float2 ground_size;
  /// The depth from which the swell has its full height.
  float shallows;
  WhorlDetailSwellWaves long_waves;
  WhorlDetailSwellWaves short_waves;
  /// These stand still, and bend the crests of the others. Their amplitudes are in wavelengths.
  WhorlDetailSwellWaves bends;
  WhorlDetailWaterGrid whirlpools;
  WhorlDetailWaterGrid ripples;
  /// The scene's `area`, and where its patterns begin, after any shifts.
  float4 area;
  float2 origin;
  /// The pattern's flow, as in `FlowParams` and `FlowFrame`.
  float cycle;
  float variations;
  float cycles;
  /// Seconds by which the frame is ahead of its texture.
  float lead;
};

WhorlWaterFrame whorl_default_water_frame() {
  WhorlWaterFrame result;
  result.corner = ((float2)0.0);
  result.regions = ((float2)1.0);
  result.texels_per_metre = 1.0;
  result.lift = 0.0;
  result.first_list_row = 0.0;
  result.ground_corner = ((float2)0.0);
  result.ground_scale = ((float2)0.0);
  result.ground_size = ((float2)0.0);
  result.shallows = 1.0;
  result.long_waves = whorl_detail_default_swell_waves();
  result.short_waves = whorl_detail_default_swell_waves();
  result.bends = whorl_detail_default_swell_waves();
  result.whirlpools = whorl_detail_default_water_grid();
  result.ripples = whorl_detail_default_water_grid();
  result.area = float4(0.0, 0.0, 1.0, 1.0);
  result.origin = ((float2)0.0);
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
static const float whorl_detail_water_tile = 16.0;
#endif

#ifndef whorl_detail_ripple_spread_DEFINED
#define whorl_detail_ripple_spread_DEFINED
/// How far a ripple reaches to each side of its middle crest, as a share of that crest's radius.
static const float whorl_detail_ripple_spread = 0.45;
#endif

#ifndef whorl_detail_max_ripples_DEFINED
#define whorl_detail_max_ripples_DEFINED
/// The most entries that a cell of a `WaterGrid` can have.
static const int whorl_detail_max_ripples = 4096;
#endif

#ifndef WhorlDetailWaterSurface_DEFINED
#define WhorlDetailWaterSurface_DEFINED
/// The surface, with the still level and the waves kept apart.
struct WhorlDetailWaterSurface {
  /// Without swell, funnels or ripples. The depth is negative on land.
  float level;
  float depth;
  float2 tilt;
  float2 current;
  /// What those add to the level, as (slope along x, slope along z, change per second, height).
  float4 waves;
};

WhorlDetailWaterSurface whorl_detail_default_water_surface() {
  WhorlDetailWaterSurface result;
  result.level = 0.0;
  result.depth = 0.0;
  result.tilt = ((float2)0.0);
  result.current = ((float2)0.0);
  result.waves = ((float4)0.0);
  return result;
}
#endif

#ifndef whorl_detail_make_water_surface_DEFINED
#define whorl_detail_make_water_surface_DEFINED
WhorlDetailWaterSurface whorl_detail_make_water_surface(float level, float depth, float2 tilt,
    float2 current, float4 waves) {
  WhorlDetailWaterSurface result;
  result.level = level;
  result.depth = depth;
  result.tilt = tilt;
  result.current = current;
  result.waves = waves;
  return result;
}
#endif

#ifndef whorl_detail_listed_DEFINED
#define whorl_detail_listed_DEFINED
/// The texel of the lists that has the index `number`.
float4 whorl_detail_listed(WhorlWaterFrame frame, Texture2D texels, SamplerState texels_sampler,
    float number_2) {
  float2 scale = 1.0 / whorl_texture_size(texels, texels_sampler);
  float row = floor((number_2 + 0.5) * scale.x);
  float2 texel = float2(number_2 - row * whorl_texture_size(texels, texels_sampler).x, row +
      frame.first_list_row);
  return whorl_sample_nearest(texels, texels_sampler, (texel + 0.5) * scale);
}
#endif

#ifndef whorl_detail_cell_number_DEFINED
#define whorl_detail_cell_number_DEFINED
/// Where the grid keeps `cell`. Each repeat of the grid is moved sideways against the last, so that
/// a long, narrow world fills it evenly.
float whorl_detail_cell_number(WhorlDetailWaterGrid grid, float2 cell) {
  float across = max(grid.cells_across, 1.0);
  // These products are exact. Under -ffast-math a division of lanes is not.
  float per_cell = 1.0 / across;
  float2 repeat = floor(cell * per_cell);
  float2 moved = cell + float2(repeat.y, repeat.x) * floor(0.382 * across);
  float2 within = frac(moved * per_cell) * across;
  return grid.start + within.y * across + within.x;
}
#endif

#ifndef whorl_detail_cell_entries_DEFINED
#define whorl_detail_cell_entries_DEFINED
/// The number of the first entry, and how many there are, in the cell at `p`.
float2 whorl_detail_cell_entries(WhorlWaterFrame frame, WhorlDetailWaterGrid grid,
    Texture2D texels, SamplerState texels_sampler, float2 p) {
  return whorl_detail_listed(frame, texels, texels_sampler,
      whorl_detail_cell_number(grid, floor(p * grid.cells_per_metre))).xy;
}
#endif

#ifndef whorl_detail_swell_angle_DEFINED
#define whorl_detail_swell_angle_DEFINED
/// How far three waves are through their lengths at `p`, with `shift` added, in radians.
float3 whorl_detail_swell_angle(WhorlDetailSwellWaves waves, float2 p, float3 shift) {
  return frac(waves.along_x * p.x + waves.along_z * p.y + waves.phase + shift) * whorl_two_pi;
}
#endif

#ifndef whorl_detail_swell_travel_DEFINED
#define whorl_detail_swell_travel_DEFINED
/// What `seconds` add to their phases.
float3 whorl_detail_swell_travel(WhorlDetailSwellWaves waves, float seconds) {
  return float3(whorl_turn_phase(seconds, waves.per_second.x),
      whorl_turn_phase(seconds, waves.per_second.y), whorl_turn_phase(seconds, waves.per_second.z));
}
#endif

#ifndef whorl_detail_swell_at_DEFINED
#define whorl_detail_swell_at_DEFINED
/// The slope, the change per second and the height of the swell. `shares` scale the slopes of the
/// long and the short waves, which fade as a pixel grows.
float4 whorl_detail_swell_at(WhorlWaterFrame frame, float2 p, float2 shares) {
  float3 bend = whorl_detail_swell_angle(frame.bends, p, ((float3)0.0));
  float3 shift = sin(bend) * frame.bends.amplitude;
  float3 longer = whorl_detail_swell_angle(frame.long_waves, p, shift);
  float3 shorter = whorl_detail_swell_angle(frame.short_waves, p, -shift);
  float3 long_rise = cos(longer) * frame.long_waves.amplitude * shares.x;
  float3 short_rise = cos(shorter) * frame.short_waves.amplitude * shares.y;
  float3 bent_rise = (long_rise - short_rise) * cos(bend) * (frame.bends.amplitude * whorl_two_pi);
  float3 change = float3(dot(long_rise, frame.long_waves.along_x) +
      dot(short_rise, frame.short_waves.along_x) + dot(bent_rise, frame.bends.along_x),
      dot(long_rise, frame.long_waves.along_z) + dot(short_rise, frame.short_waves.along_z) +
      dot(bent_rise, frame.bends.along_z), dot(long_rise, frame.long_waves.per_second) +
      dot(short_rise, frame.short_waves.per_second));
  return float4(change * whorl_two_pi, dot(sin(longer), frame.long_waves.amplitude) +
      dot(sin(shorter), frame.short_waves.amplitude));
}
#endif

#ifndef whorl_detail_ground_at_DEFINED
#define whorl_detail_ground_at_DEFINED
/// The ground's height, before any shift. The scene must have ground.
float whorl_detail_ground_at(WhorlWaterFrame frame, Texture2D texels, SamplerState texels_sampler,
    float2 p) {
  float2 at = clamp((p - frame.ground_corner) * frame.ground_scale, ((float2)0.0),
      frame.ground_size - 1.0);
  return whorl_sample_texture(texels, texels_sampler, (at + 1.5) *
      (1.0 / whorl_texture_size(texels, texels_sampler))).x;
}
#endif

#ifndef whorl_detail_open_water_DEFINED
#define whorl_detail_open_water_DEFINED
/// The sea, the lakes and the rivers, with their swell. `shares` are as `swell_at` takes them.
WhorlDetailWaterSurface whorl_detail_open_water(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p, float2 shares) {
  // The outermost regions are empty, and everything beyond them is clamped to them.
  float2 place = (p - frame.corner) * frame.texels_per_metre;
  float2 tile = floor(place / whorl_detail_water_tile);
  float2 region = clamp(floor(tile / whorl_detail_water_tile), ((float2)0.0), frame.regions - 1.0);
  float2 within = clamp(tile - region * whorl_detail_water_tile, ((float2)0.0),
      ((float2)(whorl_detail_water_tile - 1.0)));
  float tiles = whorl_detail_listed(frame, texels, texels_sampler, region.y * frame.regions.x +
      region.x).x;
  float2 corner = whorl_detail_listed(frame, texels, texels_sampler, tiles + within.y *
      whorl_detail_water_tile + within.x).xy;

  // A tile has two halves: (level, depth, current), and (tilt, share of the swell).
  float2 scale = 1.0 / whorl_texture_size(texels, texels_sampler);
  // The clamp keeps rounding from blending in the neighbouring tile of the texture.
  float2 texel = corner + 0.5 + clamp(place - tile * whorl_detail_water_tile, ((float2)0.002),
      ((float2)(whorl_detail_water_tile - 0.002)));
  float4 first = whorl_sample_texture(texels, texels_sampler, texel * scale);
  float4 second = whorl_sample_texture(texels, texels_sampler,
      (texel + float2(whorl_detail_water_tile + 1.0, 0.0)) * scale);
  float depth = first.y;
  if (frame.ground_size.x > 0.0) {
    depth = min(depth, first.x - whorl_detail_ground_at(frame, texels, texels_sampler, p));
  }

  float share = second.z * whorl_smoothstep(0.0, frame.shallows, depth);
  float4 waves = ((float4)0.0);
  if (!(share <= 0.0)) waves = whorl_detail_swell_at(frame, p, shares) * share;
  return whorl_detail_make_water_surface(first.x + frame.lift, depth, second.xy,
      float2(first.z, first.w), waves);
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
float2 whorl_detail_vortex_drift(float radius) {
  WhorlWhirlpoolParams params = whorl_detail_vortex_pattern();
  return float2(-whorl_square(radius + params.swirliness), -radius * (params.spin + params.twist));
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
WhorlDetailWaterSurface whorl_detail_with_whirlpool(WhorlDetailWaterSurface water, float2 p,
    float4 place, float4 shape) {
  float2 offset = (p - place.xy) * place.z;
  float radius = length(offset);
  // In the drain itself the water stands still.
  float2 outward = offset / max(radius, 0.02);
  float2 drift = whorl_detail_vortex_drift(min(radius, 0.5)) *
      (shape.y / length(whorl_detail_vortex_drift(0.25)));
  float2 current = outward * drift.x + float2(-outward.y, outward.x) * (drift.y * shape.z);
  float weight = whorl_detail_vortex_weight(radius, place.w);

  float2 funnel = whorl_detail_funnel_profile(whorl_default_whirlpool_params(), radius) *
      (shape.x * place.w / -whorl_detail_funnel_profile(whorl_default_whirlpool_params(), 0.0).x);
  water.current = lerp(water.current, current, weight);
  water.waves = water.waves * (1.0 - weight) +
      float4(offset * (funnel.y * place.z / max(radius, 1e-6)), 0.0, funnel.x);
  return water;
}
#endif

#ifndef whorl_detail_running_water_DEFINED
#define whorl_detail_running_water_DEFINED
/// `open_water` with its whirlpools.
WhorlDetailWaterSurface whorl_detail_running_water(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p, float2 shares) {
  WhorlDetailWaterSurface water = whorl_detail_open_water(frame, texels, texels_sampler, p, shares);
  float2 entries = whorl_detail_cell_entries(frame, frame.whirlpools, texels, texels_sampler, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float number_2 = entries.x + float(2 * i);
    water = whorl_detail_with_whirlpool(water, p, is_listed
        ? whorl_detail_listed(frame, texels, texels_sampler, number_2) : ((float4)0.0), is_listed
        ? whorl_detail_listed(frame, texels, texels_sampler, number_2 + 1.0) : ((float4)0.0));
  }
  return water;
}
#endif

#ifndef WhorlDetailRipples_DEFINED
#define WhorlDetailRipples_DEFINED
struct WhorlDetailRipples {
  /// What the ripples add to `WaterSurface::waves`.
  float4 waves;
  /// Their filtered height, and their steepness: that height over the wavelength. Inside a wake
  /// they cancel, and along its arms they add up.
  float2 crest;
};

WhorlDetailRipples whorl_detail_default_ripples() {
  WhorlDetailRipples result;
  result.waves = ((float4)0.0);
  result.crest = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_detail_make_ripples_DEFINED
#define whorl_detail_make_ripples_DEFINED
WhorlDetailRipples whorl_detail_make_ripples(float4 waves, float2 crest) {
  WhorlDetailRipples result;
  result.waves = waves;
  result.crest = crest;
  return result;
}
#endif

#ifndef whorl_detail_ripple_at_DEFINED
#define whorl_detail_ripple_at_DEFINED
/// A ring's swell, cut into crests, which a footprint of `size` fades. A ripple's two texels are
/// (x, z, 1 / radius of its middle crest, height), and (velocity, growth of that radius per second,
/// change of the height per second).
WhorlDetailRipples whorl_detail_ripple_at(float2 p, float4 place, float4 change, float size) {
  WhorlRingInstance ring = whorl_make_ring_instance(((float2)0.0), 0.0, 1.0,
      whorl_detail_ripple_spread);
  float crests = 11.0;
  float2 offset = (p - place.xy) * place.z;
  float sharpness = 1.0 / (1.0 + whorl_square(0.4 * crests * size * place.z));
  float3 swell = whorl_detail_ring_swell(ring, offset, 1.0) /
      whorl_detail_ring_swell(ring, float2(1.0, 0.0), 1.0).z;
  float angle = crests * min(length(offset) - 1.0, 1.0);
  float height = swell.z * cos(angle);
  float2 slope = (swell.xy * cos(angle) + whorl_normalize(offset) *
      (swell.z * crests * sin(angle))) * (-place.w * place.z * sharpness);
  return whorl_detail_make_ripples(float4(slope, height * change.w -
      dot(slope, change.xy + offset * change.z), height * place.w), float2(1.0, place.z * crests) *
      (height * place.w * sharpness));
}
#endif

#ifndef whorl_detail_ripples_at_DEFINED
#define whorl_detail_ripples_at_DEFINED
WhorlDetailRipples whorl_detail_ripples_at(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p, float size) {
  WhorlDetailRipples sum = whorl_detail_make_ripples(((float4)0.0), ((float2)0.0));
  float2 entries = whorl_detail_cell_entries(frame, frame.ripples, texels, texels_sampler, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float number_2 = entries.x + float(2 * i);
    float4 place = whorl_detail_listed(frame, texels, texels_sampler, number_2);
    bool is_reached = is_listed && !whorl_detail_misses_circle((p - place.xy) * place.z, 1.0,
        whorl_detail_ripple_spread);
    if (!is_reached) continue;
    WhorlDetailRipples one = whorl_detail_ripple_at(p, place,
        whorl_detail_listed(frame, texels, texels_sampler, number_2 + 1.0), size);
    sum.waves += is_reached ? one.waves : ((float4)0.0);
    sum.crest += is_reached ? one.crest : ((float2)0.0);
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
WhorlWaterSample whorl_water_sample(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p) {
  WhorlDetailWaterSurface water = whorl_detail_running_water(frame, texels, texels_sampler, p,
      ((float2)1.0));
  float wet = whorl_detail_free_motion(water.depth);
  float4 waves = (water.waves + whorl_detail_ripples_at(frame, texels, texels_sampler, p,
      0.0).waves) * wet;
  float2 slope = water.tilt + waves.xy;
  float2 current = water.current * wet;
  return whorl_make_water_sample(water.level + waves.w,
      whorl_normalize(float3(-slope.x, 1.0, -slope.y)),
      float3(current.x, waves.z + dot(current, slope), current.y), max(water.depth + waves.w, 0.0));
}
#endif

#ifndef whorl_detail_ring_cells_DEFINED
#define whorl_detail_ring_cells_DEFINED
/// Each ring of the grid reaches this many of its cells from the eye, and has cells twice as large
/// as the ring within it.
static const int whorl_detail_ring_cells = 32;
#endif

#ifndef whorl_detail_grid_place_DEFINED
#define whorl_detail_grid_place_DEFINED
/// The x and z of a vertex, which is (column, size of a cell, row), or (x, 0, z) if it is fixed.
/// A ring moves by whole cells, so its vertices keep their places in the world. Toward its rim
/// every other vertex slides onto its neighbour, so that it matches the next, coarser ring.
float2 whorl_detail_grid_place(float2 eye, float3 vertex) {
  float cell = max(vertex.y, 0.001);
  float2 in_cells = eye / cell;
  float2 whole = floor(in_cells) + float2(vertex.x, vertex.z);
  float2 away = abs(whole - in_cells) / float(whorl_detail_ring_cells);
  float slide = saturate((max(away.x, away.y) - 0.7) * 4.0);
  return vertex.y > 0.0 ? (whole - frac(whole * 0.5) * (2.0 * slide)) * cell
      : float2(vertex.x, vertex.z);
}
#endif

#ifndef whorl_detail_drawn_to_funnels_DEFINED
#define whorl_detail_drawn_to_funnels_DEFINED
/// Draws `p` toward the drain of any whirlpool that it lies in, which makes a mesh finer there.
float2 whorl_detail_drawn_to_funnels(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p) {
  float2 drawn = p;
  float2 entries = whorl_detail_cell_entries(frame, frame.whirlpools, texels, texels_sampler, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float4 place = is_listed ? whorl_detail_listed(frame, texels, texels_sampler, entries.x +
        float(2 * i)) : ((float4)0.0);
    float2 offset = drawn - place.xy;
    float near = whorl_smoothstep(0.5, 0.0, length(p - place.xy) * place.z);
    drawn -= offset * (0.65 * place.w * near);
  }
  return drawn;
}
#endif

#ifndef whorl_water_position_DEFINED
#define whorl_water_position_DEFINED
/// Where a `vertex` of `Water::mesh` lies in the world, for a camera at `eye`.
float3 whorl_water_position(WhorlWaterFrame frame, Texture2D texels, SamplerState texels_sampler,
    float3 eye, float3 vertex) {
  float2 p = whorl_detail_drawn_to_funnels(frame, texels, texels_sampler,
      whorl_detail_grid_place(float2(eye.x, eye.z), vertex));
  return float3(p.x, whorl_water_sample(frame, texels, texels_sampler, p).height, p.y);
}
#endif

#ifndef whorl_detail_pattern_period_DEFINED
#define whorl_detail_pattern_period_DEFINED
/// The pattern repeats after this many metres, so a shift of the origin can be wrapped to them.
static const float whorl_detail_pattern_period = 16384.0;
#endif

#ifndef whorl_detail_broad_scale_DEFINED
#define whorl_detail_broad_scale_DEFINED
/// The second of the pattern's two scales is this many times as large as the first.
static const float whorl_detail_broad_scale = 4.3;
#endif

#ifndef whorl_detail_about_mean_DEFINED
#define whorl_detail_about_mean_DEFINED
/// Subtracts the mean of the waves' texture: no slope, and an average density of foam.
float4 whorl_detail_about_mean(float4 texel) {
  return texel - float4(0.5, 0.5, 0.45, 0.0);
}
#endif

#ifndef WhorlDetailWaterPattern_DEFINED
#define WhorlDetailWaterPattern_DEFINED
struct WhorlDetailWaterPattern {
  /// Of the fine waves, along x and z.
  float2 slope;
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
  result.slope = ((float2)0.0);
  result.lace = 0.0;
  result.patches = 0.0;
  result.arms = 0.0;
  result.eye = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_make_water_pattern_DEFINED
#define whorl_detail_make_water_pattern_DEFINED
WhorlDetailWaterPattern whorl_detail_make_water_pattern(float2 slope, float lace, float patches,
    float arms, float eye) {
  WhorlDetailWaterPattern result;
  result.slope = slope;
  result.lace = lace;
  result.patches = patches;
  result.arms = arms;
  result.eye = eye;
  return result;
}
#endif

#ifndef whorl_detail_flattened_DEFINED
#define whorl_detail_flattened_DEFINED
/// `pattern`, or none where `is_flat`.
WhorlDetailWaterPattern whorl_detail_flattened(WhorlDetailWaterPattern pattern, bool is_flat) {
  float kept = is_flat ? 0.0 : 1.0;
  return whorl_detail_make_water_pattern(pattern.slope * kept, pattern.lace * kept,
      pattern.patches * kept, pattern.arms * kept, pattern.eye * kept);
}
#endif

#ifndef whorl_detail_untiled_DEFINED
#define whorl_detail_untiled_DEFINED
/// Distorts texture coordinates so that no two repeats look alike. It comes after the flow, and so
/// moves with it.
float2 whorl_detail_untiled(float2 uv) {
  float4 bends = sin(frac(float4(uv.y * 19.0 + uv.x * 5.0, uv.x * 17.0 - uv.y * 7.0, uv.y * 6.0 -
      uv.x * 7.0, uv.x * 3.0 + uv.y * 8.0) / 64.0) * whorl_two_pi);
  return uv + bends.xy * 0.13 + float2(bends.z, bends.w) * 0.27;
}
#endif

#ifndef whorl_detail_flowing_tiles_DEFINED
#define whorl_detail_flowing_tiles_DEFINED
/// `image`, in repeats of about `tile` metres, flowing as `flow` says.
float4 whorl_detail_flowing_tiles(WhorlFlowParams flow, Texture2D image, SamplerState image_sampler,
    float tile, WhorlUvPoint point_, float2 velocity, float cycles, int filtering) {
  // With a multiple of 64 repeats, the distortion of `untiled` has no seam either.
  flow.tiling = max(whorl_round(whorl_detail_pattern_period / (64.0 * tile)), 1.0) *
      (64.0 / whorl_detail_pattern_period);
  WhorlFlowLayers layers =
      whorl_make_flow_layers(whorl_detail_untiled(whorl_detail_flow_layer_uv(flow, point_.uv,
      velocity, cycles)), whorl_detail_untiled(whorl_detail_flow_layer_uv(flow, point_.uv, velocity,
      cycles + 0.5) + flow.layer_offset), whorl_flow_phases(cycles).z);
  return whorl_detail_about_mean(whorl_detail_blend_layers(flow, image, image_sampler, layers,
      point_.dx * flow.tiling, point_.dy * flow.tiling, filtering));
}
#endif

#ifndef whorl_detail_flowing_pattern_DEFINED
#define whorl_detail_flowing_pattern_DEFINED
/// The pattern of open water, at two scales. `point` is in metres.
WhorlDetailWaterPattern whorl_detail_flowing_pattern(WhorlWaterFrame frame,
    Texture2D image, SamplerState image_sampler, float tile, WhorlUvPoint point_, float2 current,
    int filtering) {
  WhorlUvPoint here = whorl_detail_shifted(point_, -frame.origin);
  // Steeper noise would hide the pulse better, but it would also change the pattern's speed.
  float cycles = frame.cycles + 0.5 *
      whorl_value_noise(here.uv / 128.0, ((float2)(whorl_detail_pattern_period / 128.0)), 7);
  WhorlFlowParams flow = whorl_default_flow_params();
  flow.speed = frame.cycle;
  flow.variations = int(frame.variations);
  // The large scale has x and z exchanged, so that the two have no grain in common.
  WhorlUvPoint crossed = whorl_make_uv_point(float2(here.uv.y, here.uv.x),
      float2(here.dx.y, here.dx.x), float2(here.dy.y, here.dy.x));
  float4 broad = whorl_detail_flowing_tiles(flow, image, image_sampler, whorl_detail_broad_scale *
      tile, crossed, float2(current.y, current.x), cycles, filtering);
  flow.speed = 0.5 * frame.cycle;
  flow.variations = 2 * flow.variations;
  float4 fine = whorl_detail_flowing_tiles(flow, image, image_sampler, tile, here, current, 2.0 *
      cycles + 0.25, filtering);
  return whorl_detail_make_water_pattern(fine.xy * -1.2 - float2(broad.y, broad.x), 0.8 * fine.z +
      0.6 * broad.z, broad.z, 0.0, 0.0);
}
#endif

#ifndef WhorlDetailVortex_DEFINED
#define WhorlDetailVortex_DEFINED
/// The whirlpool with the greatest weight at a point, as its two texels.
struct WhorlDetailVortex {
  float4 place;
  float4 shape;
  /// Its weight less that of the others, which is 0 where one takes over from another.
  float weight;
};

WhorlDetailVortex whorl_detail_default_vortex() {
  WhorlDetailVortex result;
  result.place = ((float4)0.0);
  result.shape = ((float4)0.0);
  result.weight = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_make_vortex_DEFINED
#define whorl_detail_make_vortex_DEFINED
WhorlDetailVortex whorl_detail_make_vortex(float4 place, float4 shape, float weight) {
  WhorlDetailVortex result;
  result.place = place;
  result.shape = shape;
  result.weight = weight;
  return result;
}
#endif

#ifndef whorl_detail_strongest_vortex_DEFINED
#define whorl_detail_strongest_vortex_DEFINED
WhorlDetailVortex whorl_detail_strongest_vortex(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p) {
  WhorlDetailVortex best = whorl_detail_make_vortex(((float4)0.0), ((float4)0.0), 0.0);
  float2 entries = whorl_detail_cell_entries(frame, frame.whirlpools, texels, texels_sampler, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float number_2 = entries.x + float(2 * i);
    float4 place = is_listed ? whorl_detail_listed(frame, texels, texels_sampler, number_2)
        : ((float4)0.0);
    float weight = whorl_detail_vortex_weight(length(p - place.xy) * place.z, place.w);
    float margin = weight - best.weight * (1.0 - weight);
    best.place = margin > 0.0 ? place : best.place;
    best.shape = margin > 0.0 ? whorl_detail_listed(frame, texels, texels_sampler, number_2 + 1.0)
        : best.shape;
    best.weight = abs(margin);
  }
  return best;
}
#endif

#ifndef whorl_detail_unwound_DEFINED
#define whorl_detail_unwound_DEFINED
/// A finer lookup in a whirlpool's pattern, without most of the twist that draws it into streaks.
/// Its factors are whole, so it still has no seam around the drain and at the end of a zoom.
float2 whorl_detail_unwound(float2 uv) {
  return float2(3.0 * uv.x, 3.0 * uv.x + 4.0 * uv.y);
}
#endif

#ifndef whorl_detail_with_vortex_DEFINED
#define whorl_detail_with_vortex_DEFINED
/// Blends in the whirlpool's own pattern, which winds into the drain without restarting.
WhorlDetailWaterPattern whorl_detail_with_vortex(WhorlDetailWaterPattern open,
    WhorlWaterFrame frame, Texture2D image, SamplerState image_sampler, WhorlDetailVortex vortex,
    WhorlUvPoint point_, int filtering) {
  WhorlWhirlpoolParams params = whorl_detail_vortex_pattern();
  float2 to_uv = float2(vortex.place.z, vortex.place.z * vortex.shape.z);
  float2 offset = (point_.uv - vortex.place.xy) * to_uv;
  WhorlUvPoint polar = whorl_polar_point(whorl_make_uv_point(offset, point_.dx * to_uv, point_.dy *
      to_uv), ((float2)0.0));
  float zoom = frac(vortex.shape.w + vortex.shape.y * vortex.place.z *
      (frame.lead / length(whorl_detail_vortex_drift(0.25))));
  float2 spiral = whorl_detail_whirlpool_spiral(params, polar.uv, zoom / float(params.repeat));
  WhorlUvPoint place = whorl_detail_shifted(whorl_detail_spiral_point(params, polar, spiral),
      float2(zoom, 0.0));
  float4 broad = whorl_detail_about_mean(whorl_detail_sample_filtered(image, image_sampler, place,
      filtering));
  float4 fine = whorl_detail_about_mean(whorl_detail_sample_filtered(image, image_sampler,
      whorl_make_uv_point(whorl_detail_unwound(place.uv), whorl_detail_unwound(place.dx),
      whorl_detail_unwound(place.dy)), filtering));

  // Where the weight is partial, the flowing pattern has the water's velocity and this one has not.
  float own = whorl_smoothstep(0.7, 1.0, vortex.weight);
  float2 wave = broad.xy + fine.xy;
  float2 outward = whorl_normalize(offset);
  float2 slope = (outward * wave.x + float2(-outward.y, outward.x) * wave.y) *
      float2(1.0, vortex.shape.z);
  // As a difference, the lace is free of the drift that a GPU's small 8-bit mipmaps have.
  float4 mixed = whorl_mix_keeping_contrast(float4(open.slope, open.lace, open.patches),
      float4(slope, 0.7 * (fine.z - broad.z), -broad.z), own, ((float4)0.0), 1.0);
  float arm = whorl_detail_whirlpool_arm(params, spiral.y, 0.7 * broad.z,
      whorl_detail_footprint_size(place));
  float eye = 1.0 - whorl_detail_whirlpool_openness(params, 1.7 * polar.uv.x,
      length(float2(polar.dx.x, polar.dy.x)));
  return whorl_detail_make_water_pattern(mixed.xy, mixed.z, mixed.w, vortex.weight *
      whorl_square(0.62 + 0.38 * arm) * saturate(0.5 * vortex.shape.y), eye * vortex.weight *
      saturate(10.0 * vortex.shape.x * vortex.place.z));
}
#endif

#ifndef whorl_detail_water_pattern_DEFINED
#define whorl_detail_water_pattern_DEFINED
/// The pattern at `point`, where the water runs at `current`.
WhorlDetailWaterPattern whorl_detail_water_pattern(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, Texture2D image, SamplerState image_sampler,
    float tile, WhorlUvPoint point_, float2 current, int filtering) {
  WhorlDetailWaterPattern result;
  WhorlDetailWaterPattern open = whorl_detail_flowing_pattern(frame, image, image_sampler, tile,
      point_, current, filtering);
  WhorlDetailVortex vortex = whorl_detail_strongest_vortex(frame, texels, texels_sampler,
      point_.uv);
  if (vortex.weight <= 0.0) {
    result = open;
  } else {
    result = whorl_detail_with_vortex(open, frame, image, image_sampler, vortex, point_, filtering);
  }
  return result;
}
#endif

#ifndef WhorlWaterParams_DEFINED
#define WhorlWaterParams_DEFINED
/// The parameters of a `Water`. They set its appearance; its shape and motion belong to the scene.
/// The defaults are the `lake` preset.
struct WhorlWaterParams {
  /// The colour of deep water. [0, 1]
  float3 color;
  /// How quickly red, green and blue fade in it, per metre. [0, 64]
  float3 absorption;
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
  float3 foam_color;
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
  result.color = float3(0.006, 0.052, 0.066);
  result.absorption = float3(1.0, 0.3, 0.29);
  result.mottle = 0.8;
  result.tile = 4.5;
  result.chop = 0.4;
  result.roughness = 0.12;
  result.refraction = 1.0;
  result.caustics = 1.0;
  result.edge = 0.06;
  result.foam_color = float3(0.86, 0.9, 0.9);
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
  float3 normal;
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
  result.normal = ((float3)0.0);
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

#ifndef whorl_make_water_pixel_DEFINED
#define whorl_make_water_pixel_DEFINED
WhorlWaterPixel whorl_make_water_pixel(float height, float3 normal, float depth, float lace,
    float shade, float churn, float crest, float size, float scatter) {
  WhorlWaterPixel result;
  result.height = height;
  result.normal = normal;
  result.depth = depth;
  result.lace = lace;
  result.shade = shade;
  result.churn = churn;
  result.crest = crest;
  result.size = size;
  result.scatter = scatter;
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
    Texture2D texels, SamplerState texels_sampler, Texture2D waves, SamplerState waves_sampler,
    WhorlUvPoint point_, int filtering, bool skips_land) {
  float size = whorl_detail_footprint_size(point_);
  float2 waves_per_metre = float2(length(float2(frame.long_waves.along_x.z,
      frame.long_waves.along_z.z)), length(float2(frame.short_waves.along_x.z,
      frame.short_waves.along_z.z)));
  float2 per_pixel = waves_per_metre * size;
  float2 shares = 1.0 / (1.0 + 3.0 * per_pixel * per_pixel);
  WhorlDetailWaterSurface water = whorl_detail_running_water(frame, texels, texels_sampler,
      point_.uv, shares);
  WhorlDetailRipples ripples = whorl_detail_ripples_at(frame, texels, texels_sampler, point_.uv,
      size);
  float wet = whorl_detail_free_motion(water.depth);
  float4 motion = (water.waves + ripples.waves) * wet;
  float2 current = water.current * wet;
  float rapids = saturate(0.1 * min(length(current), 5.0) - 2.0 * dot(current, water.tilt));

  // Flat colours want round shapes, which a wider footprint leaves of the pattern.
  float tile = max(params.tile, 0.25);
  float2 blur = float2(0.014 * tile * params.toon, 0.0);
  WhorlUvPoint wide = whorl_make_uv_point(point_.uv, size < blur.x ? blur : point_.dx, size < blur.x
      ? float2(0.0, blur.x) : point_.dy);
  bool is_skipped = skips_land && whorl_detail_water_alpha(params, water.depth + motion.w, size) <=
      0.0;
  WhorlDetailWaterPattern pattern =
      whorl_detail_make_water_pattern(((float2)0.0), 0.0, 0.0, 0.0, 0.0);
  if (!is_skipped) {
    pattern = whorl_detail_flattened(whorl_detail_water_pattern(frame, texels, texels_sampler,
        waves, waves_sampler, tile, wide, current, filtering), is_skipped);
  }
  float steepness = params.chop * (1.0 + 0.8 * rapids);
  float2 slope = (water.tilt + motion.xy) * (1.0 - 0.6 * params.toon) + pattern.slope * steepness;
  float stir = max(0.8 * rapids * (1.0 - pattern.arms), 0.9 * pattern.arms * (1.0 - pattern.eye));
  float rise = max(ripples.crest.x, 0.0);
  float breaking = 0.85 * rise / (0.02 + rise);
  return whorl_make_water_pixel(water.level + motion.w,
      whorl_normalize(float3(-slope.x, 1.0, -slope.y)), water.depth + motion.w, pattern.lace,
      max(1.0 + params.mottle * (pattern.patches + 0.6 * pattern.lace), 0.0) *
      (1.0 - 0.9 * pattern.eye), lerp(params.calm_foam, 1.0, params.foam *
      lerp(stir, 1.0, breaking)), params.foam * ripples.crest.y * wet, size, 0.36 * steepness *
      whorl_detail_lost_contrast(size, 0.03 * tile) + 0.06 * (1.0 - shares.y));
}
#endif

#ifndef whorl_water_pixel_DEFINED
#define whorl_water_pixel_DEFINED
/// The water at `point`, whose uv is x and z in metres. `texels` is the texture of the `Water`, and
/// `waves` is a tiling normal map with a foam pattern in blue.
WhorlWaterPixel whorl_water_pixel(WhorlWaterParams params, WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, Texture2D waves, SamplerState waves_sampler,
    WhorlUvPoint point_) {
  return whorl_detail_filtered_water(params, frame, texels, texels_sampler, waves, waves_sampler,
      point_, whorl_detail_filtering_footprint, false);
}
#endif

#ifndef whorl_water_refraction_DEFINED
#define whorl_water_refraction_DEFINED
/// The world-space offset, from the pixel's position, at which to sample the refracted scene.
/// `thickness` is that of the water along the unbent ray.
float3 whorl_water_refraction(WhorlWaterParams params, WhorlWaterPixel pixel, float thickness) {
  return float3(pixel.normal.x, 0.0, pixel.normal.z) *
      (-0.6 * params.refraction * clamp(thickness, 0.0, 1.5));
}
#endif

#ifndef WhorlDetailWaterBody_DEFINED
#define WhorlDetailWaterBody_DEFINED
/// The water's own light, and the share of the light behind that comes through it.
struct WhorlDetailWaterBody {
  WhorlMaterial material;
  float3 through;
};

WhorlDetailWaterBody whorl_detail_default_water_body() {
  WhorlDetailWaterBody result;
  result.material = whorl_default_material();
  result.through = ((float3)0.0);
  return result;
}
#endif

#ifndef whorl_detail_make_water_body_DEFINED
#define whorl_detail_make_water_body_DEFINED
WhorlDetailWaterBody whorl_detail_make_water_body(WhorlMaterial material, float3 through) {
  WhorlDetailWaterBody result;
  result.material = material;
  result.through = through;
  return result;
}
#endif

#ifndef whorl_detail_banded_DEFINED
#define whorl_detail_banded_DEFINED
/// `x` in steps of 1, with edges as soft as `scatter`.
float whorl_detail_banded(float x, float scatter) {
  return floor(x) + whorl_blurred_step(0.48, 0.52, frac(x), min(scatter, 0.22));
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
  float contact = saturate(20.0 * params.contact_foam) * reach / (reach + 1.5 * gap_scatter) *
      (1.0 - whorl_blurred_step(-reach, reach, gap, gap_scatter));
  float churn = min(pixel.churn + 2.2 * contact, 1.1);
  float lace_scatter = lerp(0.16, 0.135, params.toon) *
      whorl_detail_lost_contrast(pixel.size, 0.025 * params.tile);
  float density = pixel.lace + 0.95 * churn - 0.68;
  float softness = lerp(0.26, 0.005, params.toon);
  float lace = whorl_blurred_step(-softness, softness, density, lace_scatter) *
      saturate(6.0 * churn);
  float ring = lerp(0.16 * whorl_square(pixel.crest) / (0.04 + whorl_square(pixel.crest)),
      whorl_blurred_step(0.04, 0.05, pixel.crest, min(0.15 * pixel.size, 0.015)), params.toon);
  float froth = lerp(lace, 1.0, ring);

  float smooth_way = max(thickness, 0.0);
  float band = whorl_detail_banded(1.3 * sqrt(smooth_way) - 0.7 + 0.5 * pixel.lace, gap_scatter +
      0.4 * lace_scatter);
  float way = lerp(smooth_way, whorl_square((band + 0.7) / 1.3), params.toon);
  float shade = lerp(pixel.shade, whorl_detail_banded(3.0 * pixel.shade, 1.5 * lace_scatter) / 3.0,
      params.toon);
  // Bubbles cloud the water around foam.
  float cloud = 0.1 * whorl_square(churn) * (1.0 - params.toon) * (1.0 - froth);
  float3 through = exp(min(-params.absorption * way, 88.0296919)) * (1.0 - froth - cloud);
  float3 own = params.color * shade * (1.0 - froth - through);

  // What glows is red where it is thin, and yellow where it is thick.
  float glow = whorl_detail_foam_glow(params);
  float heat = whorl_blurred_step(-0.3, 0.5, density, lace_scatter) + ring;
  float3 bubbles = float3(0.45, 0.9, 0.95) * cloud + froth;
  float3 embers = float3(0.6 + 0.4 * heat, heat * heat, heat * heat) *
      (froth * froth + 0.1 * cloud);
  float alpha = whorl_detail_water_alpha(params, gap, pixel.size);
  return whorl_detail_make_water_body(whorl_make_material(saturate(own + params.foam_color *
      bubbles * (1.0 - glow)), alpha, float3(pixel.normal.x, pixel.normal.z, pixel.normal.y),
      params.foam_color * embers * (glow * alpha),
      lerp(whorl_detail_roughened(params.roughness, pixel.scatter), 1.0, froth), pixel.height),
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
WhorlMaterial whorl_water_over(WhorlWaterParams params, WhorlWaterPixel pixel, float4 straight,
    float4 bent) {
  float4 behind = lerp(straight, bent, whorl_smoothstep(0.0, 0.05, bent.w));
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
float whorl_detail_land_height(WhorlWaterFrame frame, Texture2D texels, SamplerState texels_sampler,
    float2 p) {
  float result;
  if (frame.ground_size.x > 0.0) {
    result = whorl_detail_ground_at(frame, texels, texels_sampler, p) + frame.lift;
  } else {
    WhorlDetailWaterSurface water = whorl_detail_open_water(frame, texels, texels_sampler, p,
        ((float2)0.0));
    result = water.level - water.depth;
  }
  return result;
}
#endif

#ifndef whorl_detail_shore_focus_DEFINED
#define whorl_detail_shore_focus_DEFINED
/// The middle of the area, on the water or the land.
float3 whorl_detail_shore_focus(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler) {
  float2 p = frame.area.xy + float2(frame.area.z, frame.area.w) * 0.5;
  float level = whorl_detail_open_water(frame, texels, texels_sampler, p, ((float2)0.0)).level;
  return float3(p.x, max(level, whorl_detail_land_height(frame, texels, texels_sampler, p)), p.y);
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
float3 whorl_detail_shore_sky(float3 sun, float3 direction) {
  float low = whorl_square(whorl_square(1.0 - saturate(direction.y)));
  float near_sun = whorl_square(whorl_square(saturate(dot(direction, whorl_normalize(sun)))));
  return lerp(float3(0.1, 0.25, 0.6), float3(0.6, 0.72, 0.84), low * (0.4 + 0.6 * low)) +
      float3(0.3, 0.22, 0.1) * (near_sun * near_sun);
}
#endif

#ifndef whorl_detail_shore_land_DEFINED
#define whorl_detail_shore_land_DEFINED
/// The lit land at `point`, `depth` under water: sand, turf and rock, or basalt beside lava.
float3 whorl_detail_shore_land(WhorlWaterParams params, WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, Texture2D waves, SamplerState waves_sampler,
    float3 sun, WhorlUvPoint point_, float depth, int filtering) {
  float size = whorl_detail_footprint_size(point_);
  float reach = 0.6 + size;
  float2 along_x = float2(reach, 0.0);
  float2 along_z = float2(0.0, reach);
  float2 slope = ((float2)0.0);
  if (frame.ground_size.x > 0.0) {
    slope = float2(whorl_detail_ground_at(frame, texels, texels_sampler, point_.uv + along_x) -
        whorl_detail_ground_at(frame, texels, texels_sampler, point_.uv - along_x),
        whorl_detail_ground_at(frame, texels, texels_sampler, point_.uv + along_z) -
        whorl_detail_ground_at(frame, texels, texels_sampler, point_.uv - along_z)) / (2.0 * reach);
  }
  float2 p = point_.uv - frame.origin;
  float4 grain = (whorl_detail_sample_filtered(waves, waves_sampler,
      whorl_make_uv_point(p * 0.5, point_.dx * 0.5, point_.dy * 0.5), filtering) - 0.5) *
      (1.0 - params.toon);
  float drifts = whorl_fbm(p * 0.125, ((float2)2048.0), 3, 0.6, 3) /
      (1.0 + whorl_square(0.6 * size));

  float steep = length(slope);
  float rock = whorl_smoothstep(0.65, 1.0, steep + 0.5 * drifts);
  float turf = whorl_blurred_step(0.8, 1.1, 0.5 * drifts + 0.3 * grain.z - depth *
      (1.0 + 3.0 * steep), whorl_detail_depth_scatter(size));
  float3 color = lerp(float3(0.52, 0.45, 0.31) * (1.0 + 0.25 * drifts),
      lerp(float3(0.05, 0.12, 0.025), float3(0.15, 0.2, 0.045), saturate(0.5 + drifts)), turf);
  color = lerp(color, float3(0.17, 0.16, 0.145) * (1.0 + 0.6 * drifts), rock);
  float glow = whorl_detail_foam_glow(params);
  float damp = whorl_blurred_step(-0.3, 0.0, depth, whorl_detail_depth_scatter(size));
  color = lerp(color * (1.0 - 0.22 * damp), float3(0.026, 0.021, 0.022) * (1.0 + drifts), glow);

  WhorlDaylight light = whorl_default_daylight();
  light.sun = sun;
  WhorlMaterial material = whorl_default_material();
  material.albedo = color * (1.0 + 0.25 * grain.z);
  material.emission = params.foam_color * (0.025 * glow * whorl_square(saturate(1.0 + depth)));
  slope += grain.xy * (0.2 + rock + turf);
  float3 normal = whorl_normalize(float3(-slope.x, 1.0, -slope.y));
  return whorl_light_material(light, material, normal, normal).xyz;
}
#endif

#ifndef whorl_detail_lit_shore_DEFINED
#define whorl_detail_lit_shore_DEFINED
/// The water over its land, lit. The ground's heights take the place of a game's depth buffer.
float3 whorl_detail_lit_shore(WhorlWaterParams params, WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, Texture2D waves, SamplerState waves_sampler,
    float3 sun, WhorlWaterPixel pixel, WhorlUvPoint point_, float3 to_eye, int filtering) {
  float3 result;
  // A ray steepens as it enters water.
  float2 aside = float2(to_eye.x, to_eye.z) * -0.75;
  float thickness = pixel.depth / sqrt(max(1.0 - dot(aside, aside), 0.4));
  float3 bend = whorl_water_refraction(params, pixel, thickness);
  float2 to_bed = aside * clamp(thickness, 0.0, 3.0) + float2(bend.x, bend.z);
  float3 land = whorl_detail_shore_land(params, frame, texels, texels_sampler, waves, waves_sampler,
      sun, whorl_detail_shifted(point_, to_bed), pixel.depth, filtering);
  if (whorl_detail_water_alpha(params, pixel.depth, pixel.size) <= 0.0) {
    result = land;
  } else {
    float4 behind = float4(land, thickness);
    WhorlMaterial material = whorl_water_over(params, pixel, behind, behind);

    WhorlDaylight light = whorl_default_daylight();
    light.sun = sun;
    float3 matte = light.sun_color * saturate(dot(pixel.normal, whorl_normalize(sun))) +
        light.sky_color;
    float facing = dot(pixel.normal, to_eye);
    float3 mirrored = pixel.normal * (2.0 * facing) - to_eye;
    // Waves hide the parts of each other that mirror most.
    float mirror = whorl_detail_fresnel(facing - whorl_square(pixel.scatter)) *
        (1.0 - whorl_square(whorl_square(material.roughness))) *
        (0.7 - 0.6 * max(params.toon, whorl_detail_foam_glow(params)));
    // Waves too small to see mirror higher sky.
    float3 sky = whorl_detail_shore_sky(sun,
        float3(mirrored.x, length(float2(mirrored.y, 1.3 * pixel.scatter)), mirrored.z));
    // The highlight is rolled off here, since the picture may get no tone mapping.
    float glint = whorl_detail_sun_glint(pixel.normal, whorl_normalize(sun), to_eye,
        material.roughness);
    float3 shine = sky * mirror + light.sun_color * (glint / (1.0 + 0.3 * glint));
    result = (material.albedo * matte * material.alpha + material.emission) * (1.0 - mirror) +
        shine * material.alpha + land * (1.0 - material.alpha);
  }
  return result;
}
#endif

#ifndef whorl_detail_shore_vertex_DEFINED
#define whorl_detail_shore_vertex_DEFINED
/// One mesh is both the water and the land. It has its finest cells at the focus, and its last ring
/// runs out to the horizon. The data is the place in the world.
WhorlShadedVertex whorl_detail_shore_vertex(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, WhorlDetailStudio studio, WhorlCamera camera,
    float3 position) {
  float3 focus = whorl_detail_shore_focus(frame, texels, texels_sampler);
  float cell = exp2(min(floor(log2(max(abs(studio.orbit.z) * whorl_detail_shore_unit(frame) / 90.0,
      0.01)) + 0.01), 127.0));
  float3 water = whorl_water_position(frame, texels, texels_sampler, focus, position *
      float3(1.0, cell, 1.0));
  float height = max(water.y, whorl_detail_land_height(frame, texels, texels_sampler,
      float2(water.x, water.z)));
  float3 world = float3(water.x, height, water.z);
  float4 clip = mul(camera.view_projection,
      float4((world - focus) / whorl_detail_shore_unit(frame), 1.0));
  // A sea reaches beyond the camera's far plane, and comes nearer than its near one.
  clip.z = 0.999 * clip.w - 0.004 * abs(studio.orbit.z);
  return whorl_make_shaded_vertex(clip, float4(world.x, world.z, world.y, 0.0));
}
#endif

#ifndef whorl_detail_horizon_vertex_DEFINED
#define whorl_detail_horizon_vertex_DEFINED
/// A corner of the screen, behind everything. The data is the direction there.
WhorlShadedVertex whorl_detail_horizon_vertex(WhorlCamera camera, float2 corner) {
  float3 ray = camera.forward + camera.right * (corner.x * camera.half_view.x) + camera.up *
      (corner.y * camera.half_view.y);
  return whorl_make_shaded_vertex(float4(corner, 0.9995, 1.0), float4(ray, 0.0));
}
#endif

#ifndef whorl_detail_horizon_pixel_DEFINED
#define whorl_detail_horizon_pixel_DEFINED
float4 whorl_detail_horizon_pixel(WhorlDetailStudio studio, float4 data) {
  float4 result;
  if (studio.view != whorl_detail_material_view_lit) {
    result = ((float4)0.0);
  } else {
    result = float4(whorl_detail_shore_sky(studio.sun, whorl_normalize(data.xyz)), 1.0);
  }
  return result;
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
  float cover = 1.0 - dot(body.through, float3(0.3, 0.4, 0.3));
  WhorlMaterial material = body.material;
  material.albedo = saturate(material.albedo / max(cover, 0.001));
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
WhorlMaterial whorl_water_material(WhorlWaterParams params, WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, Texture2D waves, SamplerState waves_sampler,
    WhorlUvPoint point_) {
  return whorl_detail_blended_water(params,
      whorl_water_pixel(params, frame, texels, texels_sampler, waves, waves_sampler, point_));
}
#endif

#ifndef whorl_water_DEFINED
#define whorl_water_DEFINED
/// The scene's area from above, with land and light of its own.
float4 whorl_water(WhorlWaterParams params, WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, Texture2D waves, SamplerState waves_sampler,
    WhorlCanvas canvas, float2 uv) {
  WhorlUvPoint point_ = whorl_detail_area_point(frame.area, canvas.extent / max(canvas.pixel, 1e-6),
      uv);
  int filtering = whorl_detail_filtering_level;
  WhorlWaterPixel pixel = whorl_detail_filtered_water(params, frame, texels, texels_sampler,
      waves, waves_sampler, point_, filtering, true);
  // Seen from a slant, the waves show in what they mirror.
  float3 to_eye = float3(0.0, 0.5, 0.866);
  return float4(whorl_detail_lit_shore(params, frame, texels, texels_sampler, waves, waves_sampler,
      whorl_default_daylight().sun, pixel, point_, to_eye, filtering), 1.0);
}
#endif

#ifndef whorl_detail_shore_pixel_DEFINED
#define whorl_detail_shore_pixel_DEFINED
/// A pixel of the preview scene. `place` is the data from `shore_vertex`.
float4 whorl_detail_shore_pixel(WhorlWaterParams params, WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, Texture2D waves, SamplerState waves_sampler,
    WhorlDetailStudio studio, WhorlCamera camera, float4 place, float4 dx, float4 dy) {
  float4 result;
  WhorlUvPoint point_ = whorl_make_uv_point(place.xy, dx.xy, dy.xy);
  bool is_lit = studio.view == whorl_detail_material_view_lit;
  WhorlWaterPixel pixel = whorl_detail_filtered_water(params, frame, texels, texels_sampler,
      waves, waves_sampler, point_, whorl_detail_filtering_footprint, is_lit);
  if (!is_lit) {
    WhorlMaterial material = whorl_detail_blended_water(params, pixel);
    result = whorl_detail_material_map(studio.view, material, material.normal);
  } else {
    float3 ray = (float3(place.x, place.z, place.y) -
        whorl_detail_shore_focus(frame, texels, texels_sampler)) / whorl_detail_shore_unit(frame) -
        camera.eye;
    float3 color = whorl_detail_lit_shore(params, frame, texels, texels_sampler,
        waves, waves_sampler, studio.sun, pixel, point_, -whorl_normalize(ray),
        whorl_detail_filtering_footprint);
    float haze = whorl_smoothstep(1.0, 40.0, length(ray) / max(abs(studio.orbit.z), 0.01));
    result = float4(lerp(color, whorl_detail_shore_sky(studio.sun, whorl_normalize(ray)), haze *
        (2.0 - haze)), 1.0);
  }
  return result;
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
  params.color = float3(0.003, 0.036, 0.092);
  params.absorption = float3(0.7, 0.17, 0.13);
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
  params.color = float3(0.022, 0.013, 0.012);
  params.absorption = ((float3)40.0);
  params.mottle = 2.0;
  params.tile = 9.0;
  params.chop = 0.9;
  params.roughness = 0.7;
  params.refraction = 0.0;
  params.caustics = 0.0;
  params.foam_color = float3(2.2, 0.42, 0.025);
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
  params.color = float3(0.008, 0.17, 0.38);
  params.absorption = float3(1.9, 0.2, 0.07);
  params.mottle = 0.7;
  params.tile = 12.0;
  params.chop = 0.0;
  params.roughness = 0.8;
  params.caustics = 0.0;
  params.edge = 0.01;
  params.foam_color = float3(0.95, 0.95, 0.95);
  params.calm_foam = 0.3;
  params.toon = 1.0;
  return params;
}
#endif
