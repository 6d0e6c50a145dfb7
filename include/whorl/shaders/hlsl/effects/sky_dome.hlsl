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

#ifndef whorl_rotate_2d_DEFINED
#define whorl_rotate_2d_DEFINED
/// Turns `p` about the origin by `angle` radians, from +x toward +y.
float2 whorl_rotate_2d(float2 p, float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return float2(p.x * c - p.y * s, p.x * s + p.y * c);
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
