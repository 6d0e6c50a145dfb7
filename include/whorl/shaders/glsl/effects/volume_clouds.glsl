// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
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

#ifndef whorl_disc_to_hemisphere_DEFINED
#define whorl_disc_to_hemisphere_DEFINED
/// The unit direction that `hemisphere_to_disc` maps to `p`.
vec3 whorl_disc_to_hemisphere(vec2 p) {
  float from_zenith = length(p) * (0.5 * whorl_pi);
  vec2 level = whorl_normalize(p) * sin(from_zenith);
  return vec3(level.x, cos(from_zenith), level.y);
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
  vec3 sun;
  /// Repeats of the weather that pass per second, along x and z. [-1, 1]
  vec2 wind;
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
  vec3 zenith_color;
  /// The sky at the horizon. [0, 16]
  vec3 horizon_color;
  /// Sunlight on clouds. [0, 16]
  vec3 sun_color;
  /// The sky's light on clouds. [0, 16]
  vec3 shadow_color;
};

WhorlVolumeCloudsParams whorl_default_volume_clouds_params() {
  WhorlVolumeCloudsParams result;
  result.view = whorl_sky_view_disc;
  result.pitch = 0.5;
  result.yaw = 0.0;
  result.field_of_view = 1.05;
  result.sky = 1.0;
  result.steps = 40;
  result.sun = vec3(-0.7, 0.66, 0.25);
  result.wind = vec2(0.004, 0.002);
  result.churn = 0.01;
  result.tiling = 0.11;
  result.cover = 0.43;
  result.thickness = 0.85;
  result.density = 55.0;
  result.billows = 0.85;
  result.anisotropy = 0.6;
  result.haze = 0.07;
  result.zenith_color = vec3(0.03, 0.15, 0.56);
  result.horizon_color = vec3(0.5, 0.68, 0.9);
  result.sun_color = vec3(1.0, 0.93, 0.82);
  result.shadow_color = vec3(0.2, 0.28, 0.44);
  return result;
}
#endif

#ifndef WhorlVolumeCloudsFrame_DEFINED
#define WhorlVolumeCloudsFrame_DEFINED
/// The frame state of the clouds.
struct WhorlVolumeCloudsFrame {
  /// How far the wind has moved the weather along x and z, and the billows along y, in repeats.
  vec3 drift;
};

WhorlVolumeCloudsFrame whorl_default_volume_clouds_frame() {
  WhorlVolumeCloudsFrame result;
  result.drift = vec3(0.0);
  return result;
}
#endif

#ifndef whorl_volume_clouds_frame_DEFINED
#define whorl_volume_clouds_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlVolumeCloudsFrame whorl_volume_clouds_frame(WhorlVolumeCloudsParams params, float seconds) {
  return WhorlVolumeCloudsFrame(vec3(whorl_turn_phase(seconds, params.wind.x),
      whorl_turn_phase(seconds, params.churn), whorl_turn_phase(seconds, params.wind.y)));
}
#endif

#ifndef whorl_volume_clouds_loop_DEFINED
#define whorl_volume_clouds_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlVolumeCloudsParams whorl_volume_clouds_loop(WhorlVolumeCloudsParams params, float seconds) {
  params.wind = vec2(whorl_loop_rate(params.wind.x, seconds, 1.0),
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
const float whorl_detail_cloud_planet = 150.0;
#endif

#ifndef whorl_detail_clear_air_DEFINED
#define whorl_detail_clear_air_DEFINED
/// The cloud field is constant from this far outside a cloud, where no billow can reach.
const float whorl_detail_clear_air = -0.4;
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
float whorl_detail_sliced_noise(sampler2D volume, vec3 p) {
  vec3 within = fract(p);
  float slice = min(floor(64.0 * within.y), 63.0);
  float row = floor(0.125 * slice);
  vec2 texel = 8.0 / vec2(textureSize(volume, 0));
  vec4 pair = whorl_sample_texture(volume,
      (vec2(slice - 8.0 * row, row) + 0.5 * texel + vec2(within.x, within.z) * (1.0 - texel)) *
      0.125);
  return mix(pair.x, pair.y, 64.0 * within.y - slice) - 0.5;
}
#endif

#ifndef whorl_detail_cloud_field_DEFINED
#define whorl_detail_cloud_field_DEFINED
/// How far `p` is inside a cloud; it is negative outside. y is the height in the shell, from 0
/// to 1. `blur` is the size of a pixel there, and `fine` the weight of the smallest billows.
float whorl_detail_cloud_field(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    sampler2D volume, vec3 p, float blur, float fine) {
  vec3 place = vec3(p.x * params.tiling - frame.drift.x, p.y * (params.thickness * params.tiling),
      p.z * params.tiling - frame.drift.z);
  float stride = blur * params.tiling;
  float level = log2(max(stride * vec2(textureSize(volume, 0)).x, 1.0));
  float weather = whorl_sample_level(volume, vec2(place.x, place.z), level).z;
  float shape = 2.6 * (weather + params.cover - 1.0) - 0.7 * p.y * p.y;
  if (shape + (0.5 + 0.5 * abs(fine)) * params.billows <= whorl_detail_clear_air) {
    return whorl_detail_clear_air;
  }

  // Whole multiples of the place, so that the billows wrap when the weather does.
  vec3 risen = vec3(0.0, frame.drift.y, 0.0);
  float bulge = whorl_detail_sliced_noise(volume, place * 5.0 - risen) /
      (1.0 + whorl_square(50.0 * stride));
  if (!(fine == 0.0)) {
    bulge += fine * whorl_detail_sliced_noise(volume, place * 17.0 - risen * 2.0) /
        (1.0 + whorl_square(170.0 * stride));
  }
  float field = shape + params.billows * bulge;
  // The base is flat, and nothing is cut off at the top.
  return max(min(field, min(3.0 * p.y + 0.35 * bulge - 0.12, 2.0 * (1.0 - p.y))),
      whorl_detail_clear_air);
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
vec2 whorl_detail_cloud_light(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    sampler2D volume, vec3 p, float blur, float fine, float phase) {
  vec3 sun = whorl_normalize(params.sun) * vec3(1.0, 1.0 / max(params.thickness, 0.05), 1.0);
  float depth = 0.0;
  float reach = 0.045;
  for (int i = 0; i < 3; ++i) {
    float field = whorl_detail_cloud_field(params, frame, volume, p + sun * reach, blur, i == 0
        ? fine : 0.0);
    depth += reach * max(field + 0.04 + 0.135 * min(blur, 0.5), 0.0);
    reach *= 3.0;
  }
  // Light that has scattered many times comes through further, and from all sides.
  depth *= 1.6 * params.density;
  float sunlight = (0.3 + 0.2 * phase) * exp(min(-depth, 88.0296919)) + 0.52 *
      (0.5 + 0.5 * exp(min(-0.05 * depth, 88.0296919))) / (1.0 + 0.25 * depth);
  return vec2(sunlight, 0.6 + 0.6 * sqrt(clamp(p.y, 0.0, 1.0) + 0.01));
}
#endif

#ifndef whorl_detail_march_clouds_DEFINED
#define whorl_detail_march_clouds_DEFINED
/// The clouds toward the unit vector `direction`, for a pixel that spans `spread` radians: the two
/// weights of `cloud_light` (xy), how much of the pixel they show in through the haze (z), and how
/// much they cover (w).
vec4 whorl_detail_march_clouds(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    sampler2D volume, vec3 direction, float spread) {
  float above_haze = whorl_smoothstep(0.0, 0.06, direction.y);
  if (above_haze <= 0.0) return vec4(0.0);
  float share = 1.0 / float(max(params.steps, 1));
  float start = whorl_detail_shell_distance(direction.y, 1.0);
  float stride = (whorl_detail_shell_distance(direction.y, 1.0 + params.thickness) - start) * share;
  vec3 advance = vec3(direction.x * stride, share, direction.z * stride);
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

  vec3 p = vec3(direction.x * start, 0.0, direction.z * start);
  vec3 sum = vec3(0.0);
  float before = -0.12;
  float peak = 0.0;
  float depth = 0.0;
  float clear = 1.0;
  for (int i = 0; i < params.steps; ++i) {
    // The field is taken as linear between samples, so there are no bands and no need for jitter.
    float after = whorl_detail_cloud_field(params, frame, volume, p + advance, blur, fine) + swell;
    peak = max(peak, after);
    float inside = max(before, 0.0) + max(after, 0.0);
    if (!(inside <= 0.0)) {
      float span = abs(before) + abs(after) + 1e-4;
      depth += (2.0 * params.density) * stride * inside * inside /
          (span * (1.0 + 34.0 * blur + 8.0 * stride));
      float left = max(1.02 * exp(min(-depth, 88.0296919)) - 0.02,
          clamp(1.0 - peak / (2.9 * swell + 1e-3), 0.0, 1.0));
      float entry = (max(-before, 0.0) + 0.35 * inside) / span;
      float seen = (clear - left) * exp(min(-params.haze *
          (start + stride * float(i) - 1.0), 88.0296919));
      sum += vec3(whorl_detail_cloud_light(params, frame, volume, p + advance * entry, blur, fine,
          phase), 1.0) * seen;
      clear = left;
      if (clear <= 0.0) break;
    }
    before = after;
    p += advance;
  }
  return vec4(sum, 1.0 - clear) * above_haze;
}
#endif

#ifndef whorl_detail_clouded_sky_DEFINED
#define whorl_detail_clouded_sky_DEFINED
/// The clouds over the clear sky, premultiplied, at the sun's time of day. The sun's edge widens
/// for a pixel that spans `sun_spread` radians.
vec4 whorl_detail_clouded_sky(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    sampler2D volume, vec3 direction, float spread, float sun_spread) {
  vec4 clouds = whorl_detail_march_clouds(params, frame, volume, direction, spread);
  WhorlSkyDomeParams sky = whorl_volume_clouds_sky(params);
  float behind = params.sky * (1.0 - clouds.w);
  float sunlight = (clouds.x + whorl_detail_sun_disc(sky, direction, sun_spread) * behind) *
      whorl_detail_sunlit_share(params.sun);
  // What the haze hides of a cloud still hides the sun, and has the colour of the air.
  vec3 light = params.sun_color * sunlight + params.shadow_color * clouds.y +
      whorl_detail_air_color(sky, direction, 0.0) * (clouds.w - clouds.z + behind);
  return vec4(light * whorl_detail_twilight(params.sun), clouds.w + behind);
}
#endif

#ifndef whorl_volume_clouds_filtered_DEFINED
#define whorl_volume_clouds_filtered_DEFINED
/// The sky over the footprint of a view direction, marched for this pixel. A disc costs far less.
/// `volume` has 8 by 8 slices of noise in red and green, and the weather in blue. [cloud_volume]
vec3 whorl_volume_clouds_filtered(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    sampler2D volume, WhorlSpherePoint point_) {
  WhorlSpherePoint unit = whorl_detail_unit_point(point_);
  float spread = whorl_detail_sphere_footprint_size(unit);
  return whorl_detail_clouded_sky(params, frame, volume, unit.direction, spread, spread).xyz;
}
#endif

#ifndef whorl_volume_clouds_DEFINED
#define whorl_volume_clouds_DEFINED
/// The texel of the disc at `uv`, or a pixel of the perspective view. No texel depends on another,
/// so a disc can be refreshed a slice per frame.
vec4 whorl_volume_clouds(WhorlVolumeCloudsParams params, WhorlVolumeCloudsFrame frame,
    sampler2D volume, WhorlCanvas canvas, vec2 uv) {
  WhorlSkyDomeParams sky = whorl_volume_clouds_sky(params);
  vec2 p = whorl_canvas_offset(canvas, uv, vec2(0.5)) * 2.0;
  bool is_disc = params.view == whorl_sky_view_disc;
  vec3 direction = is_disc ? whorl_disc_to_hemisphere(p) : whorl_detail_sky_ray(sky, p);
  float spread = (is_disc ? whorl_pi : params.field_of_view) * canvas.pixel;
  return whorl_detail_clouded_sky(params, frame, volume, direction, spread, 0.0) *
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
  params.sun = vec3(-0.3, 0.75, -0.55);
  params.cover = 0.66;
  params.thickness = 0.7;
  params.density = 30.0;
  params.billows = 1.3;
  params.haze = 0.12;
  params.zenith_color = vec3(0.3, 0.38, 0.5);
  params.horizon_color = vec3(0.42, 0.46, 0.52);
  params.sun_color = vec3(0.75, 0.73, 0.7);
  params.shadow_color = vec3(0.1, 0.125, 0.175);
  return params;
}
#endif

#ifndef whorl_volume_clouds_sunset_DEFINED
#define whorl_volume_clouds_sunset_DEFINED
/// Violet clouds that a low sun lines with gold.
WhorlVolumeCloudsParams whorl_volume_clouds_sunset() {
  WhorlVolumeCloudsParams params = whorl_default_volume_clouds_params();
  params.sun = vec3(0.42, 0.07, -0.9);
  params.thickness = 0.65;
  params.zenith_color = vec3(0.025, 0.055, 0.22);
  params.horizon_color = vec3(0.95, 0.36, 0.16);
  params.sun_color = vec3(1.2, 0.46, 0.16);
  params.shadow_color = vec3(0.07, 0.055, 0.15);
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
