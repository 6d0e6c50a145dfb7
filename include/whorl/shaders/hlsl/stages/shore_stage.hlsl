// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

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

#ifndef whorl_mip_level_DEFINED
#define whorl_mip_level_DEFINED
/// The mip level for a pixel whose two sides move the lookup by `step_a` and `step_b`, in uv.
float whorl_mip_level(Texture2D image, SamplerState image_sampler, float2 step_a, float2 step_b) {
  float2 a = step_a * whorl_texture_size(image, image_sampler);
  float2 b = step_b * whorl_texture_size(image, image_sampler);
  return 0.5 * log2(max(max(dot(a, a), dot(b, b)), 1.0));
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
