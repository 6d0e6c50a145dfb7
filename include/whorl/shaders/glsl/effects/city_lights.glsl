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

#ifndef whorl_sample_nearest_DEFINED
#define whorl_sample_nearest_DEFINED
vec4 whorl_sample_nearest(sampler2D image, vec2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  vec2 size = vec2(textureSize(image, 0));
  return texelFetch(image, ivec2(clamp(uv * size, vec2(0.0), size - 1.0)), 0);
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

#ifndef whorl_rotate_about_axis_DEFINED
#define whorl_rotate_about_axis_DEFINED
/// Turns `v` about the unit vector `axis` by `angle` radians, right-handed (Rodrigues' formula).
vec3 whorl_rotate_about_axis(vec3 v, vec3 axis, float angle) {
  vec3 along = axis * dot(axis, v);
  return along + (v - along) * cos(angle) + cross(axis, v) * sin(angle);
}
#endif

#ifndef whorl_rotation_matrix_DEFINED
#define whorl_rotation_matrix_DEFINED
/// `rotate_about_axis` as a matrix, for turning many vectors with `mul`.
mat3 whorl_rotation_matrix(vec3 axis, float angle) {
  return mat3(whorl_rotate_about_axis(vec3(1.0, 0.0, 0.0), axis, angle),
      whorl_rotate_about_axis(vec3(0.0, 1.0, 0.0), axis, angle),
      whorl_rotate_about_axis(vec3(0.0, 0.0, 1.0), axis, angle));
}
#endif

#ifndef whorl_planet_night_DEFINED
#define whorl_planet_night_DEFINED
/// How dark it is at the unit `direction`, under a sun toward `sun`: 0 by day and 1 by night.
/// Multiply the emission of `city_lights_material` by it.
float whorl_planet_night(vec3 direction, vec3 sun) {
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
  return clamp(1.0 - 18.0 * height, 0.0, 1.0);
}
#endif

#ifndef whorl_detail_air_halo_DEFINED
#define whorl_detail_air_halo_DEFINED
/// The glow of air of this `density` beside the planet.
vec3 whorl_detail_air_halo(vec3 air_color, float density, float sun_height) {
  return air_color * (whorl_square(whorl_square(density)) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_detail_air_haze_DEFINED
#define whorl_detail_air_haze_DEFINED
/// The glow of air in front of the ground. `facing` is 1 in the middle of the planet's disc, and 0
/// at its edge.
vec3 whorl_detail_air_haze(vec3 air_color, float facing, float sun_height) {
  float limb = whorl_square(1.0 - facing);
  return air_color * (limb * (0.25 + 0.75 * limb) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_detail_at_night_DEFINED
#define whorl_detail_at_night_DEFINED
/// The material by night: tinted blue by moonlight, with its lamps on.
WhorlMaterial whorl_detail_at_night(WhorlMaterial material, float night) {
  WhorlMaterial seen = material;
  seen.albedo *= mix(vec3(1.0), vec3(0.35, 0.55, 1.0), night);
  seen.emission *= night;
  return seen;
}
#endif

#ifndef whorl_light_planet_DEFINED
#define whorl_light_planet_DEFINED
/// The colour of `material` at the unit `direction`, under a white sun toward the unit vector
/// `sun`. `facing` is the cosine between the sphere and the view. `ambient` lights the night side.
vec3 whorl_light_planet(WhorlMaterial material, vec3 direction, vec3 sun, float facing,
    float ambient, vec3 air_color) {
  float sun_height = dot(direction, sun);
  float sunlight = max(dot(material.normal, sun), 0.0) * whorl_detail_lit_ground(sun_height);
  return material.albedo * (1.05 * sunlight + ambient) + material.emission +
      whorl_detail_air_haze(air_color, facing, sun_height);
}
#endif

#ifndef whorl_direction_to_cube_DEFINED
#define whorl_direction_to_cube_DEFINED
/// Where `direction` meets the cube, as (u, v, face), with u and v in [0, 1] and the face 0 to 5.
vec3 whorl_direction_to_cube(vec3 direction) {
  vec3 size = abs(direction);
  bool on_x = size.x >= max(size.y, size.z);
  bool on_y = !on_x && size.y >= size.z;
  float major = on_x ? direction.x : (on_y ? direction.y : direction.z);
  float side = major < 0.0 ? -1.0 : 1.0;
  float u = on_x ? -side * direction.z : (on_y ? direction.x : side * direction.x);
  float v = on_y ? side * direction.z : -direction.y;
  float face = (on_x ? 0.5 : (on_y ? 2.5 : 4.5)) - 0.5 * side;
  return vec3(vec2(u, v) * (0.5 / max(abs(major), whorl_tiny)) + 0.5, face);
}
#endif

#ifndef whorl_cube_to_direction_DEFINED
#define whorl_cube_to_direction_DEFINED
/// The unit direction through (u, v, face).
vec3 whorl_cube_to_direction(vec3 place) {
  float u = place.x * 2.0 - 1.0;
  float v = place.y * 2.0 - 1.0;
  float axis = floor(place.z * 0.5);
  float side = 1.0 - 2.0 * (place.z - 2.0 * axis);
  vec3 off_x = axis < 1.5 ? vec3(u, side, side * v) : vec3(side * u, -v, side);
  return whorl_normalize(axis < 0.5 ? vec3(side, -v, -side * u) : off_x);
}
#endif

#ifndef whorl_cube_strip_uv_DEFINED
#define whorl_cube_strip_uv_DEFINED
/// The uv of `direction` in a cube strip whose faces are `face_size` texels wide.
vec2 whorl_cube_strip_uv(vec3 direction, float face_size) {
  vec3 place = whorl_direction_to_cube(direction);
  float texel = 1.0 / max(face_size, 1.0);
  vec2 in_face = place.xy * (1.0 - texel) + 0.5 * texel;
  return vec2((in_face.x + place.z) * (1.0 / 6.0), in_face.y);
}
#endif

#ifndef whorl_sample_cube_DEFINED
#define whorl_sample_cube_DEFINED
/// A filtered lookup in a cube strip.
vec4 whorl_sample_cube(sampler2D strip, vec3 direction) {
  return whorl_sample_texture(strip, whorl_cube_strip_uv(direction, vec2(textureSize(strip, 0)).y));
}
#endif

#ifndef whorl_equirect_to_direction_DEFINED
#define whorl_equirect_to_direction_DEFINED
/// The unit direction at `uv` of an equirectangular map: north at the top, +z in the middle, and
/// +x to the right of it.
vec3 whorl_equirect_to_direction(vec2 uv) {
  float longitude = (uv.x - 0.5) * whorl_two_pi;
  float from_north = uv.y * whorl_pi;
  float girth = sin(from_north);
  return vec3(girth * sin(longitude), cos(from_north), girth * cos(longitude));
}
#endif

#ifndef whorl_direction_to_equirect_DEFINED
#define whorl_direction_to_equirect_DEFINED
/// The uv of `direction` in an equirectangular map.
vec2 whorl_direction_to_equirect(vec3 direction) {
  float girth = length(vec2(direction.x, direction.z));
  return vec2(whorl_atan2(direction.x, direction.z) / whorl_two_pi + 0.5,
      whorl_atan2(girth, direction.y) / whorl_pi);
}
#endif

#ifndef whorl_octahedral_to_direction_DEFINED
#define whorl_octahedral_to_direction_DEFINED
/// The unit direction that `direction_to_octahedral` maps to `encoded`.
vec3 whorl_octahedral_to_direction(vec2 encoded) {
  vec2 p = encoded * 2.0 - 1.0;
  float z = 1.0 - abs(p.x) - abs(p.y);
  float fold = min(z, 0.0);
  return whorl_normalize(vec3(p.x + (p.x < 0.0 ? -fold : fold), p.y + (p.y < 0.0 ? -fold : fold),
      z));
}
#endif

#ifndef WhorlCone_DEFINED
#define WhorlCone_DEFINED
/// A round patch on the unit sphere.
struct WhorlCone {
  /// The unit direction of its centre.
  vec3 axis;
  /// The straight-line distance from its centre to its edge, in [0, 1].
  float radius;
  /// In [-1, 1]. For a storm, how hard and which way it spins.
  float strength;
};

WhorlCone whorl_default_cone() {
  WhorlCone result;
  result.axis = vec3(0.0);
  result.radius = 0.0;
  result.strength = 0.0;
  return result;
}
#endif

#ifndef WhorlConeLayout_DEFINED
#define WhorlConeLayout_DEFINED
/// How a cone map's texels are laid out.
/// The octahedral axis in RG, signed strength in B and radius in A, at 16 bits.
const int whorl_cone_layout_octahedral = 0;
/// The published 8-bit layout: the axis's x and y in RG, strength with the sign of z in B, and
/// radius in A. It has one spin direction, and its axes can be several degrees off.
const int whorl_cone_layout_classic = 1;
#endif

#ifndef whorl_decode_cone_DEFINED
#define whorl_decode_cone_DEFINED
/// The cone in a texel of a cone map.
WhorlCone whorl_decode_cone(vec4 texel, int packing) {
  float strength = texel.z * 2.0 - 1.0;
  if (packing == whorl_cone_layout_octahedral) {
    return WhorlCone(whorl_octahedral_to_direction(texel.xy), texel.w, strength);
  }
  // Rounding to bytes can push x and y outside the unit circle, where the root would be NaN.
  vec2 xy = texel.xy * 2.0 - 1.0;
  float z = sqrt(max(1.0 - dot(xy, xy), 0.0));
  return WhorlCone(whorl_normalize(vec3(xy, strength < 0.0 ? -z : z)), texel.w, abs(strength));
}
#endif

#ifndef whorl_nearest_cone_DEFINED
#define whorl_nearest_cone_DEFINED
/// The cone whose cell holds `direction`. The lookup is never filtered: a blend of two cones is
/// neither of them.
WhorlCone whorl_nearest_cone(sampler2D cones, int packing, vec3 direction) {
  return whorl_decode_cone(whorl_sample_nearest(cones,
      whorl_cube_strip_uv(direction, vec2(textureSize(cones, 0)).y)), packing);
}
#endif

#ifndef whorl_cone_weight_DEFINED
#define whorl_cone_weight_DEFINED
/// 1 at the cone's centre, falling linearly to 0 at its edge and beyond.
float whorl_cone_weight(WhorlCone cone, vec3 p) {
  return clamp((cone.radius - length(cone.axis - p)) / max(cone.radius, whorl_tiny), 0.0, 1.0);
}
#endif

#ifndef whorl_sdf_coverage_DEFINED
#define whorl_sdf_coverage_DEFINED
/// How much of a pixel that is `pixel` wide a shape covers. A width of 0 gives a hard edge.
float whorl_sdf_coverage(float signed_distance, float pixel) {
  return clamp(0.5 - signed_distance * (1.0 / max(pixel, whorl_tiny)), 0.0, 1.0);
}
#endif

#ifndef whorl_detail_is_strip_DEFINED
#define whorl_detail_is_strip_DEFINED
/// Whether a texture is a cube strip. An importer may have rounded its sides to powers of two.
bool whorl_detail_is_strip(sampler2D image) {
  return vec2(textureSize(image, 0)).x >= 4.0 * vec2(textureSize(image, 0)).y;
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

#ifndef whorl_detail_east_of_DEFINED
#define whorl_detail_east_of_DEFINED
/// The unit direction toward the east. At a pole it is +x.
vec3 whorl_detail_east_of(vec3 direction) {
  return whorl_normalize(vec3(abs(direction.z) > whorl_tiny ? direction.z : whorl_tiny, 0.0,
      -direction.x));
}
#endif

#ifndef whorl_detail_sphere_map_point_DEFINED
#define whorl_detail_sphere_map_point_DEFINED
/// Where a point of the unit sphere lies in a map that is `size` texels large.
WhorlUvPoint whorl_detail_sphere_map_point(WhorlSpherePoint point_, vec2 size) {
  vec3 p = point_.direction;
  vec3 east = whorl_detail_east_of(p);
  // Longitude runs 1 / girth times as fast as latitude. Within a few degrees or a few pixels of a
  // pole that is eased off, because a sampler would answer with a level that blurs the whole cap.
  float girth = length(vec2(p.x, p.z));
  float easing = 0.01 + 4.0 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy));
  vec3 along_u = east * (max(girth / (girth * girth + easing), 1.0) * (1.0 / whorl_two_pi));
  vec3 along_v = cross(east, p) * (1.0 / whorl_pi);
  vec2 dx = vec2(dot(point_.dx, along_u), dot(point_.dx, along_v));
  vec2 dy = vec2(dot(point_.dy, along_u), dot(point_.dy, along_v));

  // The sampler repeats, so a lookup keeps its own width away from the other pole.
  float texels = max(max(length(dx * size), length(dy * size)), 1.0);
  float margin = min((texels - 0.5) / size.y, 0.5);
  vec2 uv = whorl_direction_to_equirect(p);
  return WhorlUvPoint(vec2(uv.x, clamp(uv.y, margin, 1.0 - margin)), dx, dy);
}
#endif

#ifndef whorl_sample_sphere_DEFINED
#define whorl_sample_sphere_DEFINED
/// A lookup at a point of the unit sphere. A sphere map is filtered over the footprint. A cube
/// strip, which is at least four times as wide as it is high, has no mipmaps and is not.
vec4 whorl_sample_sphere(sampler2D image, WhorlSpherePoint point_) {
  if (whorl_detail_is_strip(image)) return whorl_sample_cube(image, point_.direction);
  return whorl_sample_point(image,
      whorl_detail_sphere_map_point(point_, vec2(textureSize(image, 0))));
}
#endif

#ifndef WhorlProjection_DEFINED
#define WhorlProjection_DEFINED
/// How the 2D view projects a sphere. Only the globe is lit and turned.
const int whorl_projection_globe = 0;
/// The six faces of a cube in a row, for an image six times as wide as it is high.
const int whorl_projection_faces = 1;
/// Longitude and latitude, for an image twice as wide as it is high.
const int whorl_projection_equirect = 2;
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
  vec3 sun;
  /// The light on the night side. [0, 1]
  float ambient;
  /// The colour of the air at the limb; black for none. [0, 16]
  vec3 air_color;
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
  result.sun = vec3(-0.62, 0.3, 0.72);
  result.ambient = 0.008;
  result.air_color = vec3(0.14, 0.14, 0.16);
  result.cone_layout = whorl_cone_layout_octahedral;
  return result;
}
#endif

#ifndef WhorlGlobeFrame_DEFINED
#define WhorlGlobeFrame_DEFINED
/// The frame state of a globe.
struct WhorlGlobeFrame {
  /// From the viewer's axes to the planet's.
  mat3 to_planet;
  /// The unit direction toward the sun, in the planet's axes.
  vec3 sun;
};

WhorlGlobeFrame whorl_default_globe_frame() {
  WhorlGlobeFrame result;
  result.to_planet = mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0), vec3(0.0, 0.0, 1.0));
  result.sun = vec3(0.0, 0.0, 1.0);
  return result;
}
#endif

#ifndef WhorlGlobePoint_DEFINED
#define WhorlGlobePoint_DEFINED
/// What one pixel sees of a planet.
struct WhorlGlobePoint {
  /// The point on the unit sphere, in the planet's axes. Outside the disc, the nearest on its limb.
  vec3 direction;
  /// The unit direction toward the sun. On a map it is north-west of every point.
  vec3 sun;
  /// The cosine between the surface and the view: 1 in the middle, 0 at the limb.
  float facing;
  /// How much of the pixel the planet covers.
  float cover;
  /// 1 on the disc, falling to 0 where the air ends.
  float air;
};

WhorlGlobePoint whorl_default_globe_point() {
  WhorlGlobePoint result;
  result.direction = vec3(0.0);
  result.sun = vec3(0.0);
  result.facing = 0.0;
  result.cover = 0.0;
  result.air = 0.0;
  return result;
}
#endif

#ifndef whorl_globe_frame_DEFINED
#define whorl_globe_frame_DEFINED
/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
WhorlGlobeFrame whorl_globe_frame(WhorlGlobe globe, float seconds) {
  float turn = globe.yaw + whorl_two_pi * whorl_turn_phase(seconds, globe.spin);
  mat3 unroll = whorl_rotation_matrix(vec3(0.0, 0.0, 1.0), -globe.roll);
  mat3 unpitch = whorl_rotation_matrix(vec3(1.0, 0.0, 0.0), -globe.pitch);
  mat3 unturn = whorl_rotation_matrix(vec3(0.0, 1.0, 0.0), -turn);
  mat3 to_planet = mat3((unturn * (unpitch * (unroll * vec3(1.0, 0.0, 0.0)))),
      (unturn * (unpitch * (unroll * vec3(0.0, 1.0, 0.0)))),
      (unturn * (unpitch * (unroll * vec3(0.0, 0.0, 1.0)))));
  return WhorlGlobeFrame(to_planet, (to_planet * whorl_normalize(globe.sun)));
}
#endif

#ifndef whorl_globe_point_DEFINED
#define whorl_globe_point_DEFINED
/// What the pixel at `uv` sees.
WhorlGlobePoint whorl_globe_point(WhorlGlobe globe, WhorlGlobeFrame frame, WhorlCanvas canvas,
    vec2 uv) {
  if (globe.projection == whorl_projection_globe) {
    vec2 offset = whorl_canvas_offset(canvas, uv, vec2(0.5));
    float from_middle = length(offset);
    vec2 disc = offset * (1.0 / max(from_middle, max(globe.radius, whorl_tiny)));
    float height = (from_middle - globe.radius) * (1.0 / max(globe.radius, 1e-6));
    float facing = sqrt(clamp(-height * (2.0 + height), 0.0, 1.0));
    return WhorlGlobePoint((frame.to_planet * vec3(disc.x, -disc.y, facing)), frame.sun, facing,
        whorl_sdf_coverage(from_middle - globe.radius, canvas.pixel),
        whorl_detail_air_density(height));
  }
  float face = clamp(floor(uv.x * 6.0), 0.0, 5.0);
  vec3 p = globe.projection == whorl_projection_faces
      ? whorl_cube_to_direction(vec3(uv.x * 6.0 - face, uv.y, face))
      : whorl_equirect_to_direction(uv);
  vec3 west = vec3(-p.z, 0.0, p.x);
  return WhorlGlobePoint(p, whorl_normalize(p + west + cross(west, p)), 1.0, 1.0, 1.0);
}
#endif

#ifndef whorl_light_globe_DEFINED
#define whorl_light_globe_DEFINED
/// Lights a surface whose unit normal is `normal`, and wraps it in air. `emission` is added unlit.
/// A map gets the relief, but no night and no air.
vec4 whorl_light_globe(WhorlGlobe globe, WhorlGlobePoint here, vec3 albedo, vec3 normal,
    vec3 emission) {
  float sun_height = dot(here.direction, here.sun);
  if (globe.projection != whorl_projection_globe) {
    return vec4(albedo * max(1.0 + dot(normal, here.sun) - sun_height, 0.0) + emission, 1.0);
  }
  vec3 ground = whorl_light_planet(WhorlMaterial(albedo, 1.0, normal, emission, 1.0, 0.0),
      here.direction, here.sun, here.facing, globe.ambient, globe.air_color);
  vec3 halo = whorl_detail_air_halo(globe.air_color, here.air, sun_height);
  return vec4(mix(halo, ground, here.cover), here.cover);
}
#endif

#ifndef whorl_detail_globe_footprint_DEFINED
#define whorl_detail_globe_footprint_DEFINED
/// The footprint of the pixel that sees `here`.
WhorlSpherePoint whorl_detail_globe_footprint(WhorlGlobe globe, WhorlGlobeFrame frame,
    WhorlCanvas canvas, WhorlGlobePoint here) {
  vec3 p = here.direction;
  if (globe.projection == whorl_projection_globe) {
    // A step across the screen also slides along the view, to stay on the sphere. At the limb
    // that ends with the depth that one pixel spans.
    float stride = canvas.pixel / max(globe.radius, 1e-6);
    vec3 slide = (frame.to_planet * vec3(0.0, 0.0, 1.0)) /
        max(here.facing, max(sqrt(0.5 * abs(stride)), 1e-6));
    vec3 right = (frame.to_planet * vec3(stride, 0.0, 0.0));
    vec3 up = (frame.to_planet * vec3(0.0, stride, 0.0));
    return WhorlSpherePoint(p, right - slide * dot(p, right), up - slide * dot(p, up));
  }
  vec2 stride = canvas.pixel / max(canvas.extent, vec2(1.0));
  float major = max(abs(p.x), max(abs(p.y), abs(p.z)));
  vec2 angles = globe.projection == whorl_projection_faces
      ? vec2(2.0 * stride.y * major * sqrt(major))
      : vec2(length(vec2(p.x, p.z)) * (whorl_two_pi * stride.x), whorl_pi * stride.y);
  vec3 east = whorl_detail_east_of(p);
  return WhorlSpherePoint(p, east * angles.x, cross(east, p) * angles.y);
}
#endif

#ifndef whorl_detail_picture_point_DEFINED
#define whorl_detail_picture_point_DEFINED
/// The point at which a 2D view samples its planet's textures. Cube strips cannot be filtered, so
/// if `first` and `second` are both strips it takes no footprint.
WhorlSpherePoint whorl_detail_picture_point(WhorlGlobe globe, WhorlGlobeFrame frame,
    sampler2D first, sampler2D second, WhorlCanvas canvas, WhorlGlobePoint here) {
  if (!whorl_detail_is_strip(first) || !whorl_detail_is_strip(second)) {
    return whorl_detail_globe_footprint(globe, frame, canvas, here);
  }
  return WhorlSpherePoint(here.direction, vec3(0.0), vec3(0.0));
}
#endif

#ifndef whorl_detail_sea_roughness_DEFINED
#define whorl_detail_sea_roughness_DEFINED
/// The roughness of an ocean, seen from orbit.
const float whorl_detail_sea_roughness = 0.5;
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
  globe.sun = vec3(-0.85, 0.36, -0.3);
  globe.ambient = 0.04;
  globe.air_color = vec3(0.16, 0.42, 1.0);
  return globe;
}
#endif

#ifndef WhorlCityLightsParams_DEFINED
#define WhorlCityLightsParams_DEFINED
/// The parameters of a planet at night. The defaults are the `earth` preset.
struct WhorlCityLightsParams {
  WhorlGlobe globe;
  /// The colour of suburbs and roads. [0, 16]
  vec3 light_color;
  /// The colour of city centres. [0, 16]
  vec3 core_color;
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
  result.light_color = vec3(1.0, 0.42, 0.09);
  result.core_color = vec3(1.5, 1.15, 0.7);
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
vec2 whorl_detail_city_density(WhorlCone city, vec3 p, float size) {
  float weight = whorl_cone_weight(city, p);
  float peak = whorl_square(city.strength);
  vec2 sharp = vec2(weight * weight * peak, whorl_square(weight * weight * peak));

  // A cone map cannot be filtered. So a city first spreads its light over its own cone, and then
  // fades into the mean of the default map's cities.
  vec2 spread = vec2(0.5 * peak, 0.2 * peak * peak) * whorl_square(weight * (2.0 - weight));
  vec2 blurred = mix(sharp, spread,
      whorl_square(whorl_detail_lost_contrast(size, 0.3 * city.radius)));
  return mix(blurred, vec2(0.026, 0.008),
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
WhorlMaterial whorl_detail_settled_ground(WhorlCityLightsParams params, sampler2D color,
    sampler2D cones, sampler2D terrain, WhorlSpherePoint point_, bool skips_sea) {
  vec3 p = point_.direction;
  float size = whorl_detail_sphere_footprint_size(point_);
  vec4 land = whorl_sample_sphere(terrain, point_);
  vec2 city = vec2(0.0);
  if (!skips_sea || !(whorl_detail_dry_share(land.x, size) <= 0.0)) {
    city = whorl_detail_city_density(whorl_nearest_cone(cones, params.globe.cone_layout, p), p,
        size);
  }

  // People live on low ground, and away from the poles.
  float dry = whorl_detail_dry_share(land.x, size);
  float settled = dry * whorl_smoothstep(0.9, 0.7, abs(p.y)) * whorl_smoothstep(0.8, 0.5, land.x);
  // The square of a filtered pattern lacks the variance that the filter took.
  float streets = land.y * land.y *
      (1.0 + 0.7 * whorl_square(whorl_detail_lost_contrast(size, 0.008)));
  vec3 lights = params.light_color * (streets * (params.sprawl + 3.0 * city.x) + 0.12 * city.x) +
      params.core_color * (city.y * (0.3 + 2.5 * land.y));

  float cloud = land.z * params.clouds;
  return WhorlMaterial(mix(whorl_sample_sphere(color, point_).xyz, vec3(0.85), cloud), 1.0, p,
      lights * (params.brightness * settled * (1.0 - 0.8 * cloud)),
      mix(whorl_detail_sea_roughness, 1.0, max(dry, cloud)), 0.0);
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
WhorlMaterial whorl_city_lights_material(WhorlCityLightsParams params, sampler2D color,
    sampler2D cones, sampler2D terrain, WhorlSpherePoint point_) {
  return whorl_detail_settled_ground(params, color, cones, terrain, whorl_detail_unit_point(point_),
      false);
}
#endif

#ifndef whorl_city_lights_DEFINED
#define whorl_city_lights_DEFINED
/// The planet as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [earth]
/// `terrain` is fastest as a cube strip. [terrain]
vec4 whorl_city_lights(WhorlCityLightsParams params, WhorlGlobeFrame frame, sampler2D color,
    sampler2D cones, sampler2D terrain, WhorlCanvas canvas, vec2 uv) {
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) return vec4(0.0);

  // A map is all night, so that it can serve as an emission texture.
  bool is_globe = params.globe.projection == whorl_projection_globe;
  WhorlMaterial ground = whorl_detail_at_night(whorl_detail_settled_ground(params, color, cones,
      terrain, whorl_detail_picture_point(params.globe, frame, color, terrain, canvas, here), true),
      is_globe ? whorl_planet_night(here.direction, here.sun) : 1.0);
  return whorl_light_globe(params.globe, here, ground.albedo *
      (is_globe ? 1.0 : params.globe.ambient), ground.normal, ground.emission);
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
  params.globe.sun = vec3(0.6, 0.5, -0.62);
  params.globe.air_color = vec3(0.9, 0.25, 1.1);
  params.light_color = vec3(0.05, 0.6, 1.0);
  params.core_color = vec3(1.6, 0.6, 1.4);
  params.sprawl = 0.6;
  params.clouds = 0.4;
  return params;
}
#endif
