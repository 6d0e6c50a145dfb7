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

#ifndef whorl_detail_airless_globe_DEFINED
#define whorl_detail_airless_globe_DEFINED
/// No air, and a low sun that brings out the relief.
WhorlGlobe whorl_detail_airless_globe() {
  WhorlGlobe globe = whorl_default_globe();
  globe.sun = vec3(-0.78, 0.25, 0.57);
  globe.air_color = vec3(0.0, 0.0, 0.0);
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
  vec3 tint;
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
  result.tint = vec3(1.0, 0.98, 0.95);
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
vec2 whorl_detail_rounded_crater(WhorlCratersParams params, float x, float crest) {
  float rim = clamp(params.rim_radius, 0.01, 0.99);
  float inside = min(x * (1.0 / rim), 1.0);
  float outside = clamp((1.0 - x) * (1.0 / (1.0 - rim)), 0.0, 1.0);

  // A quartic bowl rises to the crest, and a cubic skirt falls from it.
  float bowl = params.rim_height + params.depth * (whorl_square(inside * inside) - 1.0);
  float bowl_slope = (4.0 * params.depth / rim) * inside * inside * inside;
  float skirt = params.rim_height * outside * outside * outside;
  float skirt_slope = (-3.0 * params.rim_height / (1.0 - rim)) * outside * outside;
  float past_crest = 0.5 + 0.5 * (x - rim) / max(abs(crest), whorl_tiny);
  return vec2(x < rim ? bowl : skirt,
      mix(bowl_slope, skirt_slope, whorl_smoothstep(0.0, 1.0, past_crest)));
}
#endif

#ifndef WhorlDetailCraterRelief_DEFINED
#define WhorlDetailCraterRelief_DEFINED
/// The ground as its craters have shaped it so far.
struct WhorlDetailCraterRelief {
  vec3 slope;
  /// Multiplies the ground's colour.
  float shade;
  float height;
};

WhorlDetailCraterRelief whorl_detail_default_crater_relief() {
  WhorlDetailCraterRelief result;
  result.slope = vec3(0.0);
  result.shade = 0.0;
  result.height = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_with_crater_DEFINED
#define whorl_detail_with_crater_DEFINED
/// `ground` at `p` with one more crater, of which erosion has left the share `left`. `size` is that
/// of the footprint.
WhorlDetailCraterRelief whorl_detail_with_crater(WhorlCratersParams params,
    WhorlDetailCraterRelief ground, WhorlCone crater, float left, vec3 p, float size) {
  vec3 outward = p - crater.axis;
  float from_middle = length(outward);
  if (!(from_middle >= crater.radius * max(params.rim_radius + 0.07, 1.0))) {
    // A cone map cannot be filtered. So the crest widens to the footprint, and then the whole
    // crater fades to what it is on average: level ground.
    float per_radius = 1.0 / max(crater.radius, whorl_tiny);
    float pixel = min(size * per_radius, 64.0);
    float widest_crest = max(0.93 - params.rim_radius, 0.0);
    vec2 profile = whorl_detail_rounded_crater(params, max(from_middle, whorl_tiny) * per_radius,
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
WhorlMaterial whorl_detail_cratered_ground(WhorlCratersParams params, sampler2D color,
    sampler2D cones, sampler2D relief, WhorlSpherePoint point_) {
  // Each layer sees the sphere through a further quarter turn and a mirror. The slope is carried
  // through the same turns, and after all four is back in the planet's axes.
  float size = whorl_detail_sphere_footprint_size(point_);
  vec3 p = point_.direction;
  WhorlDetailCraterRelief ground =
      WhorlDetailCraterRelief((whorl_sample_sphere(relief, point_).xyz * 2.0 - 1.0) *
      params.roughness, 1.0, 0.0);
  for (int i = 0; i < 4; ++i) {
    if (i < params.layers) {
      ground = whorl_detail_with_crater(params, ground,
          whorl_nearest_cone(cones, params.globe.cone_layout, p), 1.0 - 0.12 * float(i), p, size);
    }
    p = vec3(-p.z, -p.y, p.x);
    ground.slope = vec3(-ground.slope.z, -ground.slope.y, ground.slope.x);
  }
  vec3 albedo = whorl_sample_sphere(color, point_).xyz * params.tint * max(ground.shade, 0.0);
  return WhorlMaterial(albedo, 1.0, whorl_normalize(p - ground.slope), vec3(0.0), 1.0,
      ground.height);
}
#endif

#ifndef whorl_crater_profile_DEFINED
#define whorl_crater_profile_DEFINED
/// A crater's (height, slope) at `x`, which runs from 0 at its centre to 1 at its cone's edge. The
/// height is in units of the cone's radius. Both are 0 from the edge on.
vec2 whorl_crater_profile(WhorlCratersParams params, float x) {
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
WhorlMaterial whorl_craters_material(WhorlCratersParams params, sampler2D color, sampler2D cones,
    sampler2D relief, WhorlSpherePoint point_) {
  WhorlMaterial ground = whorl_detail_cratered_ground(params, color, cones, relief,
      whorl_detail_unit_point(point_));
  ground.albedo = clamp(ground.albedo, 0.0, 1.0);
  return ground;
}
#endif

#ifndef whorl_craters_DEFINED
#define whorl_craters_DEFINED
/// The moon as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [moon]
/// `relief` is fastest as a cube strip. [relief]
vec4 whorl_craters(WhorlCratersParams params, WhorlGlobeFrame frame, sampler2D color,
    sampler2D cones, sampler2D relief, WhorlCanvas canvas, vec2 uv) {
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) return vec4(0.0);

  WhorlMaterial ground = whorl_detail_cratered_ground(params, color, cones, relief,
      whorl_detail_picture_point(params.globe, frame, color, relief, canvas, here));
  return whorl_light_globe(params.globe, here, ground.albedo, ground.normal, ground.emission);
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
  params.globe.air_color = vec3(0.42, 0.22, 0.14);
  params.depth = 0.13;
  params.layers = 2;
  params.roughness = 1.3;
  params.tint = vec3(1.45, 0.58, 0.26);
  return params;
}
#endif
