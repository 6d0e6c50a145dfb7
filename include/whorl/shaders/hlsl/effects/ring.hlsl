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
/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
float whorl_turn_phase(float seconds, float rate) {
  return frac(seconds * rate);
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

#ifndef whorl_sample_point_DEFINED
#define whorl_sample_point_DEFINED
/// A filtered lookup over the point's footprint.
float4 whorl_sample_point(Texture2D image, SamplerState image_sampler, WhorlUvPoint point_) {
  return whorl_sample_grad(image, image_sampler, point_.uv, point_.dx, point_.dy);
}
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

#ifndef whorl_to_polar_DEFINED
#define whorl_to_polar_DEFINED
/// (radius, angle) of `p` about `center`. The angle is in [-pi, pi] radians, from +x toward +y.
/// The centre gives (0, 0).
float2 whorl_to_polar(float2 p, float2 center) {
  float2 d = p - center;
  return float2(length(d), whorl_atan2(d.y, d.x));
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

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
float3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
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
