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

#ifndef whorl_pi_DEFINED
#define whorl_pi_DEFINED
/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
const float whorl_pi = 3.14159265358979323846;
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

#ifndef WhorlSpherePoint_DEFINED
#define WhorlSpherePoint_DEFINED
/// A place on a sphere, and how far it moves from one pixel to the next.
struct WhorlSpherePoint {
  /// From the sphere's centre, in its own axes with +y north. It may have any length.
  vec3 direction;
  /// The change in `direction` to the next pixel across, and to the next one down or up.
  vec3 dx;
  vec3 dy;
};

WhorlSpherePoint whorl_default_sphere_point() {
  WhorlSpherePoint result;
  result.direction = vec3(0.0);
  result.dx = vec3(0.0);
  result.dy = vec3(0.0);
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

#ifndef whorl_rotate_2d_DEFINED
#define whorl_rotate_2d_DEFINED
/// Turns `p` about the origin by `angle` radians, from +x toward +y.
vec2 whorl_rotate_2d(vec2 p, float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return vec2(p.x * c - p.y * s, p.x * s + p.y * c);
}
#endif

#ifndef whorl_hemisphere_to_disc_DEFINED
#define whorl_hemisphere_to_disc_DEFINED
/// Maps a unit direction to the polar disc: the zenith (+y) to the origin, the horizon to the unit
/// circle, and (x, z) to (x, y). The radius is proportional to the angle from the zenith.
vec2 whorl_hemisphere_to_disc(vec3 direction) {
  vec2 level = vec2(direction.x, direction.z);
  return whorl_normalize(level) * (whorl_atan2(length(level), direction.y) * (2.0 / whorl_pi));
}
#endif

#ifndef whorl_disc_to_hemisphere_DEFINED
#define whorl_disc_to_hemisphere_DEFINED
/// The unit direction that `hemisphere_to_disc` maps to `p`.
vec3 whorl_disc_to_hemisphere(vec2 p) {
  float from_zenith = length(p) * (0.5 * whorl_pi);
  vec2 level = whorl_normalize(p) * sin(from_zenith);
  return vec3(level.x, cos(from_zenith), level.y);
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

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
vec3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
}
#endif

#ifndef whorl_detail_unit_point_DEFINED
#define whorl_detail_unit_point_DEFINED
/// `point` on the unit sphere.
WhorlSpherePoint whorl_detail_unit_point(WhorlSpherePoint point_) {
  float scale = 1.0 / max(length(point_.direction), 1e-6);
  return WhorlSpherePoint(point_.direction * scale, point_.dx * scale, point_.dy * scale);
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
vec3 whorl_detail_star_layer(vec3 direction, float spread, float cells, int seed) {
  // The stereographic projection keeps stars round, and has no seam.
  float scale = cells / (1.0 + abs(direction.y));
  vec2 place = vec2(direction.x, direction.z) * scale;
  vec2 cell = floor(place);
  vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(cell, seed));
  vec2 offset = place - cell - (random.xy * 0.6 + 0.2);

  float radius = 0.0014;
  float widening = 1.0 + whorl_square(spread * (1.4 / radius));
  // A star ends within its cell.
  float reach_squared = min(whorl_square(radius * scale) * widening, 0.04);
  float brightness = whorl_square(clamp(1.0 - dot(offset, offset) / reach_squared, 0.0, 1.0)) /
      (widening * whorl_square(1.0 + 9.0 * random.z));
  return mix(vec3(0.62, 0.78, 1.0), vec3(1.0, 0.8, 0.6), whorl_square(fract(16.0 * random.x))) *
      brightness;
}
#endif

#ifndef whorl_detail_starlight_DEFINED
#define whorl_detail_starlight_DEFINED
/// The stars toward the unit `direction`, for a pixel that spans `spread` radians.
vec3 whorl_detail_starlight(vec3 direction, float spread) {
  float milky_way = exp(min(-whorl_square(dot(direction, vec3(3.6, 2.2, -0.4))), 88.0296919));
  return whorl_detail_star_layer(direction, spread, 17.0, 1) * 14.0 +
      whorl_detail_star_layer(direction, spread, 47.0, 2) * (0.7 + 2.6 * milky_way) +
      vec3(0.004, 0.005, 0.009) * milky_way;
}
#endif

#ifndef whorl_detail_moon_face_DEFINED
#define whorl_detail_moon_face_DEFINED
/// The colour of the moon's face at `p`, where its edge is 1 from the middle and y is up.
vec3 whorl_detail_moon_face(vec2 p) {
  // Four overlapping patches, with wavy shores, are the dark plains.
  vec2 waves = sin(vec2(p.y, p.x) * 11.0 + sin(p * 14.0 + 1.0) * 1.3);
  vec2 q = p + waves * 0.05;
  vec4 x = q.x - vec4(-0.56, -0.22, 0.28, 0.62);
  vec4 y = q.y - vec4(-0.1, 0.52, 0.28, -0.14);
  vec4 patches = exp(min((x * x + y * y) * vec4(-7.0, -17.0, -17.0, -34.0), 88.0296919));
  float plains = whorl_smoothstep(0.0, 0.9, dot(patches, vec4(1.0)) + 0.14 * waves.x * waves.y +
      0.1 * dot(p, p));
  return mix(vec3(0.95, 0.98, 1.0), vec3(0.45, 0.53, 0.68), plains);
}
#endif

#ifndef whorl_detail_moon_halo_DEFINED
#define whorl_detail_moon_halo_DEFINED
/// The light that air and clouds scatter around the unit direction `moon`. It ends 34° from it.
float whorl_detail_moon_halo(vec3 direction, vec3 moon) {
  vec3 chord = direction - moon;
  float distance_squared = dot(chord, chord);
  return whorl_square(clamp(1.0 - 3.0 * distance_squared, 0.0, 1.0)) /
      (1.0 + 110.0 * distance_squared);
}
#endif

#ifndef whorl_detail_night_light_DEFINED
#define whorl_detail_night_light_DEFINED
/// The clear night sky toward the unit `direction`, with the moon toward the unit `moon`, which is
/// above the horizon.
vec3 whorl_detail_night_light(vec3 direction, vec3 moon, float spread) {
  float radius = 0.05;
  vec3 chord = (direction - moon) / radius;
  float disc = 1.0 - whorl_blurred_step(0.98, 1.0, length(chord), spread *
      (whorl_detail_filter_scatter / radius));
  float halo = whorl_detail_moon_halo(direction, moon);
  float low = 1.0 - clamp(direction.y, 0.0, 1.0);
  // Stars fade in the halo, and in the thick air near the horizon.
  vec3 behind = whorl_detail_starlight(direction, spread) *
      clamp(2.2 * direction.y - 4.0 * halo, 0.0, 1.0) + vec3(0.07, 0.14, 0.26) *
      (halo + 0.17 * low * low * low);
  if (disc <= 0.0) return behind;
  // The shortest turn that brings the moon to -z.
  vec2 p = chord.xy + moon.xy * (chord.z / (1.0 - moon.z));
  return mix(behind, whorl_detail_moon_face(p), disc);
}
#endif

#ifndef WhorlSkyView_DEFINED
#define WhorlSkyView_DEFINED
/// How the 2D view projects the sky.
/// A camera on the ground that faces -z.
const int whorl_sky_view_perspective = 0;
/// The polar disc itself, with the zenith in the middle.
const int whorl_sky_view_disc = 1;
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
  vec3 sun;
  /// Repeats of the clouds that pass per second, along x and z. [-1, 1]
  vec2 wind;
  /// Repeats of the clouds per unit of the disc, at the zenith. [0, 8]
  float tiling;
  /// How much clouds crowd toward the horizon, as a flat layer does. [0, 0.95]
  float flatness;
  /// How much of the sky is cloud. [0, 1]
  float cover;
  /// The sky overhead. [0, 16]
  vec3 zenith_color;
  /// The sky at the horizon. [0, 16]
  vec3 horizon_color;
  /// Sunlight on clouds. If its blue exceeds its red, the night has a moon and stars. They are at
  /// full strength once the difference is 0.1. [0, 16]
  vec3 sun_color;
  /// Clouds in shadow. [0, 16]
  vec3 shadow_color;
};

WhorlSkyDomeParams whorl_default_sky_dome_params() {
  WhorlSkyDomeParams result;
  result.view = whorl_sky_view_perspective;
  result.pitch = 0.58;
  result.yaw = 0.0;
  result.field_of_view = 1.25;
  result.sun = vec3(-0.32, 0.66, -0.68);
  result.wind = vec2(0.01, 0.005);
  result.tiling = 0.55;
  result.flatness = 0.84;
  result.cover = 0.47;
  result.zenith_color = vec3(0.035, 0.17, 0.62);
  result.horizon_color = vec3(0.56, 0.72, 0.9);
  result.sun_color = vec3(1.0, 0.96, 0.9);
  result.shadow_color = vec3(0.3, 0.38, 0.54);
  return result;
}
#endif

#ifndef WhorlSkyDomeFrame_DEFINED
#define WhorlSkyDomeFrame_DEFINED
/// The frame state of a sky.
struct WhorlSkyDomeFrame {
  /// How far the wind has moved the clouds, in repeats.
  vec2 drift;
};

WhorlSkyDomeFrame whorl_default_sky_dome_frame() {
  WhorlSkyDomeFrame result;
  result.drift = vec2(0.0);
  return result;
}
#endif

#ifndef whorl_sky_dome_frame_DEFINED
#define whorl_sky_dome_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlSkyDomeFrame whorl_sky_dome_frame(WhorlSkyDomeParams params, float seconds) {
  return WhorlSkyDomeFrame(vec2(whorl_turn_phase(seconds, params.wind.x),
      whorl_turn_phase(seconds, params.wind.y)));
}
#endif

#ifndef whorl_sky_dome_loop_DEFINED
#define whorl_sky_dome_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlSkyDomeParams whorl_sky_dome_loop(WhorlSkyDomeParams params, float seconds) {
  params.wind = vec2(whorl_detail_loop_main_rate(params.wind.x, seconds, 1.0),
      whorl_loop_rate(params.wind.y, seconds, 1.0));
  return params;
}
#endif

#ifndef whorl_detail_cloud_spacing_DEFINED
#define whorl_detail_cloud_spacing_DEFINED
/// How far apart the clouds lie at a point of the polar disc, by the square of its radius. It is 1
/// overhead.
float whorl_detail_cloud_spacing(WhorlSkyDomeParams params, float radius_squared) {
  return 1.0 - min(params.flatness, 0.99) * clamp(radius_squared, 0.0, 1.0);
}
#endif

#ifndef whorl_detail_cloud_place_DEFINED
#define whorl_detail_cloud_place_DEFINED
/// Where a direction of any length lies in the clouds' texture before the wind (xy), and in the
/// polar disc (zw).
vec4 whorl_detail_cloud_place(WhorlSkyDomeParams params, vec3 direction) {
  vec2 level = vec2(direction.x, direction.z);
  float reach = length(level);
  float radius = whorl_atan2(reach, direction.y) * (2.0 / whorl_pi);
  float scale = radius / max(reach, whorl_tiny);
  float crowded = scale * params.tiling / whorl_detail_cloud_spacing(params, radius * radius);
  return vec4(level * crowded, level * scale);
}
#endif

#ifndef whorl_detail_sunward_DEFINED
#define whorl_detail_sunward_DEFINED
/// The cosine between the unit `direction` and the sun. It is computed from their distance, which
/// stays accurate if `direction` is not quite of unit length.
float whorl_detail_sunward(WhorlSkyDomeParams params, vec3 direction) {
  vec3 chord = direction - whorl_normalize(params.sun);
  return clamp(1.0 - 0.5 * dot(chord, chord), 0.0, 1.0);
}
#endif

#ifndef whorl_detail_sunlit_share_DEFINED
#define whorl_detail_sunlit_share_DEFINED
/// The share of sunlight that still reaches the sky. None does once `sun` is 7° below the horizon.
float whorl_detail_sunlit_share(vec3 sun) {
  return clamp(1.0 + 8.0 * whorl_normalize(sun).y, 0.0, 1.0);
}
#endif

#ifndef whorl_detail_twilight_DEFINED
#define whorl_detail_twilight_DEFINED
/// The tint of the whole sky: 1 by day, violet at dusk, and the blue of night once `sun` is about
/// 18° below the horizon.
vec3 whorl_detail_twilight(vec3 sun) {
  return max(clamp(exp2(min(vec3(17.0, 21.0, 15.0) * whorl_normalize(sun).y, 127.0)), 0.0, 1.0),
      vec3(0.012, 0.018, 0.04));
}
#endif

#ifndef whorl_detail_night_sky_DEFINED
#define whorl_detail_night_sky_DEFINED
/// What night adds to the sky toward the unit `direction`, if `sun_color` is more blue than red.
/// Clouds hide the share `cover` of it, and `lit` is how much of a cloud faces the light.
vec3 whorl_detail_night_sky(WhorlSkyDomeParams params, vec3 direction, float spread, float cover,
    float lit) {
  float coolness = clamp(10.0 * (params.sun_color.z - params.sun_color.x), 0.0, 1.0);
  vec3 moon = -whorl_normalize(params.sun);
  // From 7° to 18° above the horizon.
  float risen = clamp(5.4 * (moon.y - 0.125), 0.0, 1.0);
  if (coolness <= 0.0 || risen <= 0.0) return vec3(0.0);
  vec3 cloud = vec3(0.36, 0.55, 0.9) *
      ((0.05 + 1.3 * whorl_detail_moon_halo(direction, moon)) * (0.3 + lit * lit));
  return mix(whorl_detail_night_light(direction, moon, spread), cloud, cover) *
      (params.sun_color * (coolness * risen));
}
#endif

#ifndef whorl_detail_aureole_DEFINED
#define whorl_detail_aureole_DEFINED
/// The glow around the sun, before it sets.
float whorl_detail_aureole(WhorlSkyDomeParams params, vec3 direction) {
  return 0.012 / (1.03 - whorl_detail_sunward(params, direction));
}
#endif

#ifndef whorl_detail_air_color_DEFINED
#define whorl_detail_air_color_DEFINED
/// The sky with no clouds, and with `sunlight` times the sun's colour.
vec3 whorl_detail_air_color(WhorlSkyDomeParams params, vec3 direction, float sunlight) {
  float low = 1.0 - clamp(direction.y, 0.0, 1.0);
  return mix(params.zenith_color, params.horizon_color, low * low * low) + params.sun_color *
      ((whorl_detail_aureole(params, direction) + sunlight) *
      whorl_detail_sunlit_share(params.sun));
}
#endif

#ifndef whorl_detail_sun_disc_DEFINED
#define whorl_detail_sun_disc_DEFINED
/// The brightness of the sun's disc. Its edge widens for a pixel that spans `spread` radians.
float whorl_detail_sun_disc(WhorlSkyDomeParams params, vec3 direction, float spread) {
  return 3.0 * whorl_blurred_step(0.9988, 0.9997, whorl_detail_sunward(params, direction), 0.04 *
      whorl_detail_filter_scatter * spread);
}
#endif

#ifndef whorl_detail_sky_ray_DEFINED
#define whorl_detail_sky_ray_DEFINED
/// The unit direction that the perspective view sees at `p`, which is 1 at its nearer edges.
vec3 whorl_detail_sky_ray(WhorlSkyDomeParams params, vec2 p) {
  float half_angle = 0.5 * params.field_of_view;
  vec3 ray = whorl_normalize(vec3(vec2(p.x, -p.y) * sin(half_angle), -cos(half_angle)));
  vec2 raised = whorl_rotate_2d(vec2(ray.y, ray.z), params.pitch);
  vec2 turned = whorl_rotate_2d(vec2(raised.y, ray.x), params.yaw);
  return vec3(turned.y, raised.x, turned.x);
}
#endif

#ifndef whorl_detail_disc_cover_DEFINED
#define whorl_detail_disc_cover_DEFINED
/// How much of the pixel at `p` lies within the polar disc.
float whorl_detail_disc_cover(WhorlCanvas canvas, vec2 p) {
  return clamp(0.5 + (1.0 - length(p)) / max(2.0 * canvas.pixel, whorl_tiny), 0.0, 1.0);
}
#endif

#ifndef whorl_detail_shade_sky_DEFINED
#define whorl_detail_shade_sky_DEFINED
/// The sky toward the unit vector `direction`. `disc` is its position in the polar disc, and
/// `place` in the clouds' texture. A pixel spans `spread` radians.
vec3 whorl_detail_shade_sky(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame, sampler2D clouds,
    vec3 direction, vec2 disc, WhorlUvPoint place, float spread, int filtering) {
  vec3 sun = whorl_normalize(params.sun) * whorl_detail_sunlit_share(params.sun);
  float sun_spread = filtering == whorl_detail_filtering_footprint ? spread : 0.0;
  vec3 clear = whorl_detail_air_color(params, direction,
      whorl_detail_sun_disc(params, direction, sun_spread));

  // The billows drift at their own speed, so that clouds change shape as they pass.
  vec2 to_sun = vec2(sun.x, sun.z) * 0.016 - disc * 0.012;
  WhorlUvPoint blown = whorl_detail_shifted(place, -frame.drift);
  WhorlUvPoint finer = WhorlUvPoint(place.uv * 2.0 - frame.drift * 3.0, place.dx * 2.0, place.dy *
      2.0);
  vec4 shapes = whorl_detail_sample_filtered(clouds, blown, filtering);
  float billows = whorl_detail_sample_filtered(clouds, finer, filtering).y - 0.5;
  float in_front = whorl_detail_sample_filtered(clouds, whorl_detail_shifted(blown, to_sun),
      filtering).x;
  float density = shapes.x + 0.24 * billows + (1.2 * params.cover - 1.1);

  float light = clamp(0.82 + 3.6 * (shapes.x - in_front) + 0.45 * billows - 2.1 *
      max(density, 0.0), 0.0, 1.0);
  vec3 cloud = mix(params.shadow_color, params.sun_color *
      (1.0 + whorl_detail_aureole(params, direction)), light *
      whorl_detail_sunlit_share(params.sun));
  float above_haze = whorl_smoothstep(0.0, 0.22, direction.y);
  vec3 sky = mix(clear, params.sun_color, 0.3 * whorl_square(shapes.z) * above_haze *
      clamp(4.0 * params.cover, 0.0, 1.0));
  float scatter = filtering == whorl_detail_filtering_footprint ? 0.12 *
      whorl_detail_lost_contrast(whorl_detail_footprint_size(place), 0.06) : 0.0;
  float cover = whorl_blurred_step(0.0, 0.11, density, scatter) * above_haze;
  return mix(sky, cloud, cover) * whorl_detail_twilight(params.sun) +
      whorl_detail_night_sky(params, direction, spread, cover, light);
}
#endif

#ifndef whorl_sky_dome_filtered_DEFINED
#define whorl_sky_dome_filtered_DEFINED
/// The sky over the footprint of a view direction.
/// `clouds` tiles, and has large shapes in red, billows in green and high wisps in blue. [clouds]
vec3 whorl_sky_dome_filtered(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame, sampler2D clouds,
    WhorlSpherePoint point_) {
  float scale = 1.0 / max(length(point_.direction), 1e-6);
  vec4 here = whorl_detail_cloud_place(params, point_.direction);
  vec4 across = whorl_detail_cloud_place(params, point_.direction + point_.dx);
  vec4 down = whorl_detail_cloud_place(params, point_.direction + point_.dy);
  vec2 uv = here.xy;
  return whorl_detail_shade_sky(params, frame, clouds, point_.direction * scale,
      vec2(here.z, here.w), WhorlUvPoint(uv, across.xy - uv, down.xy - uv),
      whorl_detail_sphere_footprint_size(point_) * scale, whorl_detail_filtering_footprint);
}
#endif

#ifndef whorl_sky_dome_with_clouds_DEFINED
#define whorl_sky_dome_with_clouds_DEFINED
/// The sky with the clouds of a square polar `disc` in place of its flat ones, such as
/// `volume_clouds` draws. The disc is premultiplied, and its sampler clamps.
vec3 whorl_sky_dome_with_clouds(WhorlSkyDomeParams params, sampler2D disc,
    WhorlSpherePoint point_) {
  WhorlSpherePoint unit = whorl_detail_unit_point(point_);
  vec2 place = whorl_hemisphere_to_disc(unit.direction);
  vec2 across = whorl_hemisphere_to_disc(unit.direction + unit.dx) - place;
  vec2 down = whorl_hemisphere_to_disc(unit.direction + unit.dy) - place;
  vec4 clouds = whorl_sample_grad(disc, place * 0.5 + 0.5, across * 0.5, down * 0.5) *
      whorl_smoothstep(0.0, 0.01, unit.direction.y);
  float spread = whorl_detail_sphere_footprint_size(unit);
  float sun = whorl_detail_sun_disc(params, unit.direction, spread);
  vec3 sky = whorl_detail_air_color(params, unit.direction, sun);
  return clouds.xyz + sky * whorl_detail_twilight(params.sun) * (1.0 - clouds.w) +
      whorl_detail_night_sky(params, unit.direction, spread, clouds.w, 1.0 - clouds.w);
}
#endif

#ifndef whorl_sky_color_DEFINED
#define whorl_sky_color_DEFINED
/// The sky toward the unit vector `direction`, at the mip level of a round pixel that spans
/// `spread` radians.
vec3 whorl_sky_color(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame, sampler2D clouds,
    vec3 direction, float spread) {
  vec4 here = whorl_detail_cloud_place(params, direction);
  vec2 disc = vec2(here.z, here.w);
  float scale = 1.0 / whorl_detail_cloud_spacing(params, dot(disc, disc));
  float stretch = scale * sqrt(scale * (1.0 + params.flatness * min(dot(disc, disc), 1.0)));
  // At least a texel, so that the billows are always a level softer than the shapes.
  vec2 texels = vec2(textureSize(clouds, 0));
  float stride = max(abs(spread * params.tiling * (2.0 / whorl_pi)) * stretch, 1.0 /
      max(texels.x, texels.y));
  WhorlUvPoint place = WhorlUvPoint(here.xy, vec2(stride, 0.0), vec2(0.0, stride));
  return whorl_detail_shade_sky(params, frame, clouds, direction, disc, place, spread,
      whorl_detail_filtering_level);
}
#endif

#ifndef whorl_sky_dome_DEFINED
#define whorl_sky_dome_DEFINED
/// The sky's colour at `uv`, in the chosen view.
vec4 whorl_sky_dome(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame, sampler2D clouds,
    WhorlCanvas canvas, vec2 uv) {
  vec2 p = whorl_canvas_offset(canvas, uv, vec2(0.5)) * 2.0;
  if (params.view == whorl_sky_view_disc) {
    vec3 sky = whorl_sky_color(params, frame, clouds, whorl_disc_to_hemisphere(p), whorl_pi *
        canvas.pixel);
    return vec4(sky, 1.0) * whorl_detail_disc_cover(canvas, p);
  }
  vec3 direction = whorl_detail_sky_ray(params, p);
  return vec4(whorl_sky_color(params, frame, clouds, direction, params.field_of_view *
      canvas.pixel), 1.0);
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
  params.sun = vec3(0.22, 0.09, -0.97);
  params.cover = 0.5;
  params.zenith_color = vec3(0.03, 0.055, 0.22);
  params.horizon_color = vec3(1.0, 0.36, 0.13);
  params.sun_color = vec3(1.25, 0.55, 0.24);
  params.shadow_color = vec3(0.11, 0.06, 0.16);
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
  params.sun = vec3(-0.75, 0.3, -0.58);
  params.tiling = 0.5;
  params.flatness = 0.78;
  params.cover = 0.53;
  params.zenith_color = vec3(0.02, 0.13, 0.46);
  params.horizon_color = vec3(0.8, 0.7, 0.62);
  params.sun_color = vec3(1.1, 0.92, 0.72);
  params.shadow_color = vec3(0.17, 0.22, 0.37);
  return params;
}
#endif

#ifndef whorl_sky_dome_night_DEFINED
#define whorl_sky_dome_night_DEFINED
/// Stars, a full moon and moonlit clouds. The moon is opposite the sun. Raise `sun` for the day.
WhorlSkyDomeParams whorl_sky_dome_night() {
  WhorlSkyDomeParams params = whorl_default_sky_dome_params();
  params.sun = vec3(-0.3, -0.6, 0.74);
  params.wind = vec2(0.005, 0.0025);
  params.cover = 0.44;
  params.sun_color = vec3(0.9, 0.96, 1.0);
  return params;
}
#endif
