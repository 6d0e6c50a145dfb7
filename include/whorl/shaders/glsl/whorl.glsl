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

#ifndef whorl_pow_DEFINED
#define whorl_pow_DEFINED
/// x to the power y. A base of zero or less gives 0, or 1 when y is 0.
float whorl_pow(float x, float y) {
  return x > 0.0 ? exp2(min(y * log2(x), 127.0)) : float(y == 0.0);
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

#ifndef whorl_remap_DEFINED
#define whorl_remap_DEFINED
/// Maps `x` linearly from one range to another, not clamped.
float whorl_remap(float x, float from_low, float from_high, float to_low, float to_high) {
  return mix(to_low, to_high, whorl_inverse_mix(from_low, from_high, x));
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

#ifndef whorl_smootherstep_DEFINED
#define whorl_smootherstep_DEFINED
/// Like `smoothstep`, with no curvature at the ends either (Perlin's quintic).
float whorl_smootherstep(float from, float to, float x) {
  float t = clamp(whorl_inverse_mix(from, to, x), 0.0, 1.0);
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

#ifndef whorl_canvas_of_DEFINED
#define whorl_canvas_of_DEFINED
/// The canvas of an image that is `size` pixels wide and high.
WhorlCanvas whorl_canvas_of(vec2 size) {
  float shorter = max(min(size.x, size.y), 1.0);
  return WhorlCanvas(size / shorter, 1.0 / shorter);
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

#ifndef whorl_tiled_mip_level_DEFINED
#define whorl_tiled_mip_level_DEFINED
/// The mip level for a texture that repeats `tiling` times per canvas unit.
float whorl_tiled_mip_level(sampler2D image, WhorlCanvas canvas, float tiling) {
  float stride = canvas.pixel * tiling;
  return whorl_mip_level(image, vec2(stride, 0.0), vec2(0.0, stride));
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
float whorl_luminance(vec3 color) {
  return dot(color, vec3(0.2126, 0.7152, 0.0722));
}
#endif

#ifndef whorl_blend_over_DEFINED
#define whorl_blend_over_DEFINED
/// `top` laid over `bottom`. Both are premultiplied, and so is the result.
vec4 whorl_blend_over(vec4 top, vec4 bottom) {
  return top + bottom * (1.0 - top.w);
}
#endif

#ifndef whorl_tone_map_DEFINED
#define whorl_tone_map_DEFINED
/// Brings any brightness into [0, 1). Dark colours stay as they are, and bright ones go to white
/// as they do on film.
vec3 whorl_tone_map(vec3 color) {
  vec3 light = max(color, vec3(0.0));
  float excess = max(max(max(light.x, light.y), light.z) - 1.0, 0.0);
  vec3 spilled = light + 0.1 * excess;
  return spilled / sqrt(1.0 + spilled * spilled);
}
#endif

#ifndef whorl_to_display_DEFINED
#define whorl_to_display_DEFINED
/// What an 8-bit image stores for a linear, premultiplied colour: sRGB with straight alpha. Light
/// that is brighter than its alpha can carry raises the alpha, so a glow survives.
vec4 whorl_to_display(vec4 color) {
  vec4 c = clamp(color, 0.0, 1.0);
  float alpha = max(max(c.x, c.y), max(c.z, c.w));
  vec3 straight = c.xyz / max(alpha, whorl_tiny);
  return vec4(whorl_linear_to_srgb(straight.x), whorl_linear_to_srgb(straight.y),
      whorl_linear_to_srgb(straight.z), alpha);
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

#ifndef whorl_direction_to_octahedral_DEFINED
#define whorl_direction_to_octahedral_DEFINED
/// A direction as two numbers in [0, 1], with nearly even precision all over the sphere: the
/// octahedral mapping (Cigolle et al. 2014).
vec2 whorl_direction_to_octahedral(vec3 direction) {
  vec3 size = abs(direction);
  vec2 front = direction.xy / max(size.x + size.y + size.z, whorl_tiny);
  vec2 back = vec2((1.0 - abs(front.y)) * (front.x < 0.0 ? -1.0 : 1.0), (1.0 - abs(front.x)) *
      (front.y < 0.0 ? -1.0 : 1.0));
  return (direction.z < 0.0 ? back : front) * 0.5 + 0.5;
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

#ifndef whorl_rotate_2d_DEFINED
#define whorl_rotate_2d_DEFINED
/// Turns `p` about the origin by `angle` radians, from +x toward +y.
vec2 whorl_rotate_2d(vec2 p, float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return vec2(p.x * c - p.y * s, p.x * s + p.y * c);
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

#ifndef whorl_rotate_about_pivot_DEFINED
#define whorl_rotate_about_pivot_DEFINED
/// Turns the point `p` about the line through `pivot` along the unit vector `axis`.
vec3 whorl_rotate_about_pivot(vec3 p, vec3 pivot, vec3 axis, float angle) {
  return pivot + whorl_rotate_about_axis(p - pivot, axis, angle);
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

#ifndef whorl_encode_cone_DEFINED
#define whorl_encode_cone_DEFINED
/// A cone as a texel in the octahedral layout.
vec4 whorl_encode_cone(WhorlCone cone) {
  return vec4(whorl_direction_to_octahedral(cone.axis), cone.strength * 0.5 + 0.5, cone.radius);
}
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

#ifndef whorl_whirl_DEFINED
#define whorl_whirl_DEFINED
/// Turns the point `p` of the unit sphere about the cone's axis: by `strength * max_rotation`
/// radians at the centre, and not at all from the edge outward.
vec3 whorl_whirl(WhorlCone cone, vec3 p, float max_rotation) {
  float weight = whorl_cone_weight(cone, p);
  vec3 turned = whorl_rotate_about_axis(p, cone.axis, cone.strength * max_rotation * weight *
      weight);
  return weight > 0.0 ? turned : p;
}
#endif

#ifndef whorl_circle_sdf_DEFINED
#define whorl_circle_sdf_DEFINED
/// A filled circle.
float whorl_circle_sdf(vec2 p, float radius) {
  return length(p) - radius;
}
#endif

#ifndef whorl_ring_sdf_DEFINED
#define whorl_ring_sdf_DEFINED
/// A band that reaches `half_width` to each side of a circle.
float whorl_ring_sdf(vec2 p, float radius, float half_width) {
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
float whorl_arc_sdf(vec2 p, float radius, float half_width, float half_angle) {
  float beyond = max(abs(whorl_atan2(p.y, p.x)) - half_angle, 0.0);
  return whorl_detail_chord_distance(length(p), radius, beyond) - half_width;
}
#endif

#ifndef whorl_dashed_ring_sdf_DEFINED
#define whorl_dashed_ring_sdf_DEFINED
/// A ring of `dashes` arcs, the first centred on +x. Each fills the share `duty` of its sector.
float whorl_dashed_ring_sdf(vec2 p, float radius, float half_width, int dashes, float duty) {
  float sector = whorl_two_pi / float(max(dashes, 1));
  float within = abs(fract(whorl_atan2(p.y, p.x) / sector + 0.5) - 0.5);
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
  return clamp(0.5 - signed_distance * (1.0 / max(pixel, whorl_tiny)), 0.0, 1.0);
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

#ifndef WhorlProjection_DEFINED
#define WhorlProjection_DEFINED
/// How a sphere is laid into the image. Only the globe is lit and turned.
const int whorl_projection_globe = 0;
/// The six faces of a cube in a row, for an image six times as wide as it is high.
const int whorl_projection_faces = 1;
/// Longitude and latitude, for an image twice as wide as it is high.
const int whorl_projection_equirect = 2;
#endif

#ifndef WhorlGlobe_DEFINED
#define WhorlGlobe_DEFINED
/// How a planet is shown.
struct WhorlGlobe {
  /// How the sphere is laid into the image.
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
/// A globe at one moment.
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
/// Reduces the time to a rotation. Call it once per frame, with `seconds` as a double on the CPU.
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
        clamp(1.0 - 18.0 * height, 0.0, 1.0));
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
  float on_slope = dot(normal, here.sun);
  if (globe.projection != whorl_projection_globe) {
    return vec4(albedo * max(1.0 + on_slope - sun_height, 0.0) + emission, 1.0);
  }
  // Slopes that face the sun still go dark a little past the terminator.
  float sunlight = max(on_slope, 0.0) * whorl_smoothstep(-0.08, 0.2, sun_height);
  float daylight = whorl_smoothstep(-0.3, 0.6, sun_height);
  float limb = whorl_square(1.0 - here.facing);
  vec3 ground = albedo * (1.05 * sunlight + globe.ambient) + emission + globe.air_color *
      (limb * (0.25 + 0.75 * limb) * daylight);
  vec3 halo = globe.air_color * (whorl_square(whorl_square(here.air)) * daylight);
  return vec4(mix(halo, ground, here.cover), here.cover);
}
#endif

#ifndef whorl_detail_daylight_globe_DEFINED
#define whorl_detail_daylight_globe_DEFINED
/// Blue air in full daylight.
WhorlGlobe whorl_detail_daylight_globe() {
  WhorlGlobe globe = whorl_default_globe();
  globe.air_color = vec3(0.16, 0.42, 1.0);
  return globe;
}
#endif

#ifndef WhorlBiomesParams_DEFINED
#define WhorlBiomesParams_DEFINED
/// The look of a planet with biomes. The defaults are the `temperate` preset.
struct WhorlBiomesParams {
  WhorlGlobe globe;
  /// The width of the blend between two cells, in radians. [0, 0.25]
  float border;
  /// How far the terrain bends the borders. [0, 2]
  float raggedness;
  /// The height of the sea against the terrain; 0 drains it. [0, 1]
  float sea_level;
  /// The colour of deep water. [0, 16]
  vec3 sea_color;
  /// The colour of shallow water. [0, 16]
  vec3 shore_color;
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
  result.sea_color = vec3(0.004, 0.028, 0.12);
  result.shore_color = vec3(0.02, 0.24, 0.32);
  result.moisture = 0.0;
  result.cold = 0.0;
  result.relief = 1.0;
  result.clouds = 0.7;
  return result;
}
#endif

#ifndef whorl_biomes_frame_DEFINED
#define whorl_biomes_frame_DEFINED
/// Reduces the time to a rotation. Call it once per frame, with `seconds` as a double on the CPU.
WhorlGlobeFrame whorl_biomes_frame(WhorlBiomesParams params, float seconds) {
  return whorl_globe_frame(params.globe, seconds);
}
#endif

#ifndef whorl_blend_cells_DEFINED
#define whorl_blend_cells_DEFINED
/// The (strength, distance from the equator) of the cells around the unit direction `p`, blended
/// across borders that are `border` radians wide.
vec2 whorl_blend_cells(sampler2D cones, int packing, vec3 p, float border) {
  // Four probes at the corners of a tetrahedron find the neighbours, on whichever side they lie.
  // Probes that reached farther would step over small cells, and leave hard edges.
  float reach = 0.6 * border + 1.0 / vec2(textureSize(cones, 0)).y;
  float sharpness = 7.0 / max(border, 1e-4);
  WhorlCone own = whorl_nearest_cone(cones, packing, p);
  float own_distance = length(own.axis - p);
  vec3 sum = vec3(own.strength, abs(own.axis.y), 1.0);
  vec3 found[5];
  found[0] = own.axis;
  for (int i = 0; i < 4; ++i) {
    float x = float(2 * (i & 1) - 1);
    float y = float((i & 2) - 1);
    WhorlCone other = whorl_nearest_cone(cones, packing, p + vec3(x, y, x * y) * reach);
    float weight = exp2(min(min((own_distance - length(other.axis - p)) * sharpness, 16.0), 127.0));
    for (int j = 0; j <= i; ++j) {
      vec3 apart = other.axis - found[j];
      weight = dot(apart, apart) < 1e-9 ? 0.0 : weight;
    }
    found[i + 1] = other.axis;
    sum += vec3(other.strength, abs(other.axis.y), 1.0) * weight;
  }
  return sum.xy / sum.z;
}
#endif

#ifndef whorl_biomes_DEFINED
#define whorl_biomes_DEFINED
/// The planet's colour at `uv`. `color` is a palette, from dry to wet along u and from hot to cold
/// along v. `cones` and `terrain` are cube strips, as for `city_lights`.
vec4 whorl_biomes(WhorlBiomesParams params, WhorlGlobeFrame frame, sampler2D color, sampler2D cones,
    sampler2D terrain, WhorlCanvas canvas, vec2 uv) {
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) return vec4(0.0);

  vec3 p = here.direction;
  vec4 land = whorl_sample_cube(terrain, p);
  vec4 sunward = whorl_sample_cube(terrain, p + here.sun * 0.008);
  float height = land.x - params.sea_level;
  float grain = whorl_sample_cube(terrain, vec3(p.y, p.z, p.x)).x - 0.5;

  vec3 bent = whorl_normalize(p + vec3(grain, land.x - 0.5, -grain) * params.raggedness);
  vec2 cell = whorl_blend_cells(cones, params.globe.cone_layout, bent, params.border);
  float chill = 0.4 * cell.y * cell.y + 0.6 * whorl_square(p.y * p.y) + 2.2 *
      whorl_square(max(height, 0.0)) + params.cold;
  vec2 climate = vec2(0.5 + 0.5 * cell.x + 0.5 * grain + params.moisture, chill);
  float slope = clamp((land.x - sunward.x) * (20.0 * params.relief), -0.6, 0.6);
  vec3 ground = whorl_sample_texture(color, climate).xyz * (1.0 + slope);

  vec3 sea = mix(params.sea_color, params.shore_color,
      whorl_square(whorl_square(clamp(1.0 + 6.0 * height, 0.0, 1.0))));
  sea = mix(sea, vec3(0.72, 0.8, 0.86), whorl_smoothstep(0.84, 0.87, chill + 0.6 * grain));
  vec3 albedo = mix(sea, ground, whorl_smoothstep(-0.002, 0.002, height));
  albedo = mix(albedo * (1.0 - 0.5 * params.clouds * sunward.z), vec3(0.9), land.z * params.clouds);
  return whorl_light_globe(params.globe, here, albedo, p, vec3(0.0));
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
  params.globe.air_color = vec3(0.5, 0.42, 0.4);
  params.sea_level = 0.36;
  params.moisture = -0.18;
  params.cold = -0.1;
  params.clouds = 0.2;
  return params;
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
/// The look of a planet at night. The defaults are the `earth` preset.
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
/// Reduces the time to a rotation. Call it once per frame, with `seconds` as a double on the CPU.
WhorlGlobeFrame whorl_city_lights_frame(WhorlCityLightsParams params, float seconds) {
  return whorl_globe_frame(params.globe, seconds);
}
#endif

#ifndef whorl_city_lights_DEFINED
#define whorl_city_lights_DEFINED
/// The planet's colour at `uv`. All three textures are cube strips. `terrain` holds the height in
/// red with the coast at 1/2, the pattern of streets in green, and clouds in blue.
vec4 whorl_city_lights(WhorlCityLightsParams params, WhorlGlobeFrame frame, sampler2D color,
    sampler2D cones, sampler2D terrain, WhorlCanvas canvas, vec2 uv) {
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) return vec4(0.0);

  vec3 p = here.direction;
  vec4 land = whorl_sample_cube(terrain, p);
  WhorlCone city = whorl_nearest_cone(cones, params.globe.cone_layout, p);
  float downtown = whorl_square(whorl_cone_weight(city, p)) * whorl_square(city.strength);

  // People live on low ground, and away from the poles.
  float settled = whorl_smoothstep(0.5, 0.506, land.x) * whorl_smoothstep(0.8, 0.5, land.x) *
      whorl_smoothstep(0.9, 0.7, abs(p.y));
  float streets = land.y * land.y;
  vec3 lights = params.light_color *
      (streets * (params.sprawl + 3.0 * downtown) + 0.12 * downtown) + params.core_color *
      (downtown * downtown * (0.3 + 2.5 * land.y));

  // A map is all night, so that it can serve as an emission texture.
  bool is_globe = params.globe.projection == whorl_projection_globe;
  float night = is_globe ? whorl_smoothstep(0.14, -0.1, dot(p, here.sun)) : 1.0;
  float cloud = land.z * params.clouds;
  vec3 albedo = mix(whorl_sample_cube(color, p).xyz, vec3(0.85), cloud);
  vec3 moonlit = mix(vec3(1.0), vec3(0.35, 0.55, 1.0), night);
  return whorl_light_globe(params.globe, here, albedo * moonlit *
      (is_globe ? 1.0 : params.globe.ambient), p, lights *
      (params.brightness * settled * night * (1.0 - 0.8 * cloud)));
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
/// The look of a cratered moon. The defaults are the `moon` preset.
struct WhorlCratersParams {
  WhorlGlobe globe;
  /// The depth of a bowl, as a share of its cone's radius. [0, 1]
  float depth;
  /// The height of a rim, as a share of its cone's radius. [0, 0.5]
  float rim_height;
  /// Where the rim lies, as a share of its cone's radius. [0.1, 0.9]
  float rim_radius;
  /// Times that the cone map is laid over itself, turned, so that craters overlap. [1, 4]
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
/// Reduces the time to a rotation. Call it once per frame, with `seconds` as a double on the CPU.
WhorlGlobeFrame whorl_craters_frame(WhorlCratersParams params, float seconds) {
  return whorl_globe_frame(params.globe, seconds);
}
#endif

#ifndef whorl_crater_profile_DEFINED
#define whorl_crater_profile_DEFINED
/// A crater's (height, slope) at `x`, which runs from 0 at its centre to 1 at its cone's edge. The
/// height is in units of the cone's radius. Both are 0 from the edge on.
vec2 whorl_crater_profile(WhorlCratersParams params, float x) {
  float rim = clamp(params.rim_radius, 0.01, 0.99);
  float inside = min(x * (1.0 / rim), 1.0);
  float outside = clamp((1.0 - x) * (1.0 / (1.0 - rim)), 0.0, 1.0);

  // A quartic bowl rises to the crest, and a cubic skirt falls from it.
  float bowl = params.rim_height + params.depth * (whorl_square(inside * inside) - 1.0);
  float bowl_slope = (4.0 * params.depth / rim) * inside * inside * inside;
  float skirt = params.rim_height * outside * outside * outside;
  float skirt_slope = (-3.0 * params.rim_height / (1.0 - rim)) * outside * outside;

  // The slope turns over within a narrow crest, where a jump would alias.
  return vec2(x < rim ? bowl : skirt,
      mix(bowl_slope, skirt_slope, whorl_smoothstep(rim - 0.07, rim + 0.07, x)));
}
#endif

#ifndef whorl_craters_DEFINED
#define whorl_craters_DEFINED
/// The moon's colour at `uv`. All three textures are cube strips. `relief` holds the slope of the
/// ground between craters, as `slope * 0.5 + 0.5`.
vec4 whorl_craters(WhorlCratersParams params, WhorlGlobeFrame frame, sampler2D color,
    sampler2D cones, sampler2D relief, WhorlCanvas canvas, vec2 uv) {
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) return vec4(0.0);

  // Each layer sees the sphere through a further quarter turn and a mirror. `slope` is carried
  // through the same turns, and after all four is back in the planet's axes.
  vec3 p = here.direction;
  vec3 slope = (whorl_sample_cube(relief, p).xyz * 2.0 - 1.0) * params.roughness;
  float shade = 1.0;
  for (int i = 0; i < 4; ++i) {
    if (i < params.layers) {
      WhorlCone crater = whorl_nearest_cone(cones, params.globe.cone_layout, p);
      vec3 outward = p - crater.axis;
      float from_middle = length(outward);
      vec2 profile = whorl_crater_profile(params, (from_middle + whorl_tiny) /
          max(crater.radius, whorl_tiny));
      float freshness = abs(crater.strength) * (1.0 - 0.12 * float(i));
      slope += outward * (profile.y * freshness / max(from_middle, 1e-6));
      shade += params.ejecta * freshness * max(profile.x * 16.0, profile.x * 2.5);
    }
    p = vec3(-p.z, -p.y, p.x);
    slope = vec3(-slope.z, -slope.y, slope.x);
  }
  vec3 albedo = whorl_sample_cube(color, p).xyz * params.tint * max(shade, 0.0);
  return whorl_light_globe(params.globe, here, albedo, whorl_normalize(p - slope), vec3(0.0));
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

#ifndef WhorlFlowFlip_DEFINED
#define WhorlFlowFlip_DEFINED
/// Which channels of a flow map point the other way. Unflipped, red above one half flows right and
/// green above one half flows down the picture. Maps painted with v upward need `y`.
const int whorl_flow_flip_none = 0;
const int whorl_flow_flip_x = 1;
const int whorl_flow_flip_y = 2;
const int whorl_flow_flip_both = 3;
#endif

#ifndef whorl_flow_byte_dead_zone_DEFINED
#define whorl_flow_byte_dead_zone_DEFINED
/// A dead zone that makes the bytes 127 and 128, which lie 1/255 from the middle, exactly still.
const float whorl_flow_byte_dead_zone = 0.004;
#endif

#ifndef whorl_decode_flow_DEFINED
#define whorl_decode_flow_DEFINED
/// The velocity, within [-1, 1], in the red and green of a flow map. A component within
/// `dead_zone` of zero is zero, and the rest of the range is stretched to fit.
vec2 whorl_decode_flow(vec2 red_green, int flip, float dead_zone) {
  vec2 v = red_green * 2.0 - 1.0;
  vec2 live = v - min(max(v, vec2(-dead_zone)), vec2(dead_zone));
  float x = flip == whorl_flow_flip_x || flip == whorl_flow_flip_both ? -1.0 : 1.0;
  float y = flip == whorl_flow_flip_y || flip == whorl_flow_flip_both ? -1.0 : 1.0;
  return live * (vec2(x, y) / max(1.0 - dead_zone, whorl_tiny));
}
#endif

#ifndef whorl_flow_static_DEFINED
#define whorl_flow_static_DEFINED
/// Where to sample so that the pattern is displaced by `velocity * amount`, and stays there.
vec2 whorl_flow_static(vec2 uv, vec2 velocity, float amount) {
  return uv - velocity * amount;
}
#endif

#ifndef whorl_flow_single_phase_DEFINED
#define whorl_flow_single_phase_DEFINED
/// Where to sample so that the pattern moves, and visibly snaps back at each whole `cycles`.
vec2 whorl_flow_single_phase(vec2 uv, vec2 velocity, float cycles) {
  return whorl_flow_static(uv, velocity, fract(cycles));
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

#ifndef whorl_mix_keeping_contrast_DEFINED
#define whorl_mix_keeping_contrast_DEFINED
/// Mixes two unrelated samples of a texture whose average is `mean`. A plain mix loses contrast
/// half way, which shows as pulsing; `keep` = 1 restores it all (Heitz and Neyret 2018).
vec4 whorl_mix_keeping_contrast(vec4 a, vec4 b, float weight, vec4 mean, float keep) {
  float gain = 1.0 / sqrt(whorl_square(weight) + whorl_square(1.0 - weight));
  return mean + (mix(a, b, weight) - mean) * mix(1.0, gain, keep);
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

#ifndef whorl_hash_cell_3d_DEFINED
#define whorl_hash_cell_3d_DEFINED
/// `hash_cell` in three dimensions.
uint whorl_hash_cell_3d(vec3 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      uint(int(cell.z)) * 0xc2b2ae3du + (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
}
#endif

#ifndef whorl_hash_to_unit_DEFINED
#define whorl_hash_to_unit_DEFINED
/// A number in [0, 1) from the top 24 bits of a hash.
float whorl_hash_to_unit(uint bits) {
  return float(bits >> 8u) * (1.0 / 16777216.0);
}
#endif

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
vec3 whorl_hash_to_unit_3(uint bits) {
  vec3 whole = vec3(float(bits & 1023u), float((bits >> 10u) & 1023u), float(bits >> 22u));
  return whole * (1.0 / 1024.0) + 0.5 / 1024.0;
}
#endif

#ifndef whorl_detail_tile_cell_DEFINED
#define whorl_detail_tile_cell_DEFINED
/// `cell` brought into a tile of `period` cells. The half keeps the division away from whole
/// numbers, where back ends could round differently.
vec2 whorl_detail_tile_cell(vec2 cell, vec2 period) {
  vec2 size = max(floor(period), vec2(1.0));
  return cell - size * floor((cell + 0.5) * (1.0 / size));
}
#endif

#ifndef whorl_detail_noise_corner_DEFINED
#define whorl_detail_noise_corner_DEFINED
/// One corner's share of gradient noise, as (slope, value). `offset` leads from the corner.
vec4 whorl_detail_noise_corner(vec3 gradient, vec3 offset, vec3 weight, vec3 weight_slope) {
  float ramp = dot(gradient, offset);
  float share = weight.x * weight.y * weight.z;
  vec3 others = vec3(weight.y * weight.z, weight.x * weight.z, weight.x * weight.y);
  return vec4(gradient * share + weight_slope * others * ramp, ramp * share);
}
#endif

#ifndef whorl_detail_noise_fade_DEFINED
#define whorl_detail_noise_fade_DEFINED
/// Perlin's quintic for each component of a position within a cell.
vec3 whorl_detail_noise_fade(vec3 t) {
  return t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
}
#endif

#ifndef whorl_detail_noise_fade_slope_DEFINED
#define whorl_detail_noise_fade_slope_DEFINED
/// The derivative of `noise_fade`.
vec3 whorl_detail_noise_fade_slope(vec3 t) {
  vec3 hump = t * (1.0 - t);
  return hump * hump * 30.0;
}
#endif

#ifndef whorl_value_noise_DEFINED
#define whorl_value_noise_DEFINED
/// Smoothly blended random values in [0, 1], one per unit cell. It tiles every `period` cells.
float whorl_value_noise(vec2 p, vec2 period, int seed) {
  vec2 cell = floor(p);
  vec2 low = whorl_detail_tile_cell(cell, period);
  vec2 high = whorl_detail_tile_cell(cell + 1.0, period);
  vec3 fade = whorl_detail_noise_fade(vec3(p - cell, 0.0));
  float top = mix(whorl_hash_to_unit(whorl_hash_cell(low, seed)),
      whorl_hash_to_unit(whorl_hash_cell(vec2(high.x, low.y), seed)), fade.x);
  float bottom = mix(whorl_hash_to_unit(whorl_hash_cell(vec2(low.x, high.y), seed)),
      whorl_hash_to_unit(whorl_hash_cell(high, seed)), fade.x);
  return mix(top, bottom, fade.y);
}
#endif

#ifndef whorl_gradient_noise_slope_DEFINED
#define whorl_gradient_noise_slope_DEFINED
/// Gradient noise with its exact slope, as (d/dx, d/dy, value). It tiles every `period` cells.
vec3 whorl_gradient_noise_slope(vec2 p, vec2 period, int seed) {
  vec2 cell = floor(p);
  vec3 t = vec3(p - cell, 0.0);
  vec3 fade = whorl_detail_noise_fade(t);
  vec3 fade_slope = whorl_detail_noise_fade_slope(t);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 4; ++i) {
    vec3 corner = vec3(float(i & 1), float(i >> 1), 0.0);
    vec3 side = corner * 2.0 - 1.0;
    uint bits = whorl_hash_cell(whorl_detail_tile_cell(cell + corner.xy, period), seed);
    sum += whorl_detail_noise_corner(whorl_hash_to_unit_3(bits) * 2.0 - 1.0, t - corner, fade *
        side + (1.0 - corner), fade_slope * side);
  }
  return vec3(sum.x, sum.y, sum.w);
}
#endif

#ifndef whorl_gradient_noise_DEFINED
#define whorl_gradient_noise_DEFINED
/// Gradient (Perlin) noise within [-1, 1]. It tiles every `period` cells.
float whorl_gradient_noise(vec2 p, vec2 period, int seed) {
  return whorl_gradient_noise_slope(p, period, seed).z;
}
#endif

#ifndef whorl_curl_noise_DEFINED
#define whorl_curl_noise_DEFINED
/// A swirling velocity with no sources or sinks (Bridson et al. 2007). It tiles like its noise.
vec2 whorl_curl_noise(vec2 p, vec2 period, int seed) {
  vec3 slope = whorl_gradient_noise_slope(p, period, seed);
  return vec2(slope.y, -slope.x);
}
#endif

#ifndef whorl_fbm_DEFINED
#define whorl_fbm_DEFINED
/// Layers of gradient noise, each twice as fine and `gain` times as strong as the last.
float whorl_fbm(vec2 p, vec2 period, int octaves, float gain, int seed) {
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
vec3 whorl_cellular_noise(vec2 p, vec2 period, int seed) {
  vec2 cell = floor(p);
  vec3 best = vec3(64.0, 64.0, 0.0);
  for (int y = -1; y <= 1; ++y) {
    for (int x = -1; x <= 1; ++x) {
      vec2 other = cell + vec2(float(x), float(y));
      vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(whorl_detail_tile_cell(other, period),
          seed));
      vec2 offset = other - p + random.xy;
      float squared = dot(offset, offset);
      best = vec3(min(best.x, squared), min(best.y, max(best.x, squared)), squared < best.x
          ? random.z : best.z);
    }
  }
  return vec3(sqrt(best.x), sqrt(best.y), best.z);
}
#endif

#ifndef whorl_gradient_noise_slope_3d_DEFINED
#define whorl_gradient_noise_slope_3d_DEFINED
/// 3D gradient noise with its exact slope, as (slope, value). It suits spheres, and does not tile.
vec4 whorl_gradient_noise_slope_3d(vec3 p, int seed) {
  vec3 cell = floor(p);
  vec3 t = p - cell;
  vec3 fade = whorl_detail_noise_fade(t);
  vec3 fade_slope = whorl_detail_noise_fade_slope(t);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 8; ++i) {
    vec3 corner = vec3(float(i & 1), float((i >> 1) & 1), float(i >> 2));
    vec3 side = corner * 2.0 - 1.0;
    sum += whorl_detail_noise_corner(whorl_hash_to_unit_3(whorl_hash_cell_3d(cell + corner, seed)) *
        2.0 - 1.0, t - corner, fade * side + (1.0 - corner), fade_slope * side);
  }
  return sum;
}
#endif

#ifndef whorl_gradient_noise_3d_DEFINED
#define whorl_gradient_noise_3d_DEFINED
/// 3D gradient noise, within [-1.5, 1.5] and nearly always within [-0.7, 0.7].
float whorl_gradient_noise_3d(vec3 p, int seed) {
  return whorl_gradient_noise_slope_3d(p, seed).w;
}
#endif

#ifndef whorl_fbm_3d_DEFINED
#define whorl_fbm_3d_DEFINED
/// `fbm` in three dimensions.
float whorl_fbm_3d(vec3 p, int octaves, float gain, int seed) {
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

#ifndef WhorlFlowParams_DEFINED
#define WhorlFlowParams_DEFINED
/// The look of a flowing liquid. The defaults are the `river` preset.
struct WhorlFlowParams {
  /// How far the pattern travels in one cycle at full flow, in canvas units. [-1, 1]
  float speed;
  /// Seconds after which each layer starts afresh; 0 stands still. [0, 60]
  float cycle;
  /// Repeats of the textures per canvas unit. [0, 32]
  float tiling;
  /// Which channels of the flow map point the other way.
  int flip;
  /// Velocities this small are still; the default covers the bytes 127 and 128. [0, 0.5]
  float dead_zone;
  /// Cycles by which noise shifts the phase from place to place, against pulsing. [0, 4]
  float phase_noise;
  /// The shift between the two layers, in repeats, against repetition. [0, 1]
  float layer_offset;
  /// How far a layer jumps each cycle, in repeats, against repetition. [0, 1]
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
  vec3 foam_color;
  /// The colour of highlights on the ripples. [0, 16]
  vec3 glint_color;
  /// The level of the surface against the height map; 2 drowns all the ground. [0, 2]
  float level;
  /// The depth down to which the ground shows through. [0, 1]
  float clarity;
  /// Multiplies the colour texture. [0, 16]
  float brightness;
  /// Light that the liquid casts on its banks. [0, 16]
  vec3 bank_glow;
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
  result.foam_color = vec3(0.88, 0.94, 0.94);
  result.glint_color = vec3(0.75, 0.85, 0.9);
  result.level = 0.5;
  result.clarity = 0.42;
  result.brightness = 1.0;
  result.bank_glow = vec3(0.0, 0.0, 0.0);
  return result;
}
#endif

#ifndef WhorlFlowFrame_DEFINED
#define WhorlFlowFrame_DEFINED
/// A flow at one moment.
struct WhorlFlowFrame {
  /// Cycles passed, up to `variations`.
  float cycles;
};

WhorlFlowFrame whorl_default_flow_frame() {
  WhorlFlowFrame result;
  result.cycles = 0.0;
  return result;
}
#endif

#ifndef WhorlFlowLayers_DEFINED
#define WhorlFlowLayers_DEFINED
/// Where to sample the two layers of a flow, and how to blend them.
struct WhorlFlowLayers {
  vec2 first;
  vec2 second;
  /// The weight of the second.
  float blend;
};

WhorlFlowLayers whorl_default_flow_layers() {
  WhorlFlowLayers result;
  result.first = vec2(0.0);
  result.second = vec2(0.0);
  result.blend = 0.0;
  return result;
}
#endif

#ifndef whorl_flow_frame_DEFINED
#define whorl_flow_frame_DEFINED
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlFlowFrame whorl_flow_frame(WhorlFlowParams params, float seconds) {
  return WhorlFlowFrame(whorl_cycle_count(seconds, params.cycle, params.variations));
}
#endif

#ifndef whorl_detail_flow_layer_uv_DEFINED
#define whorl_detail_flow_layer_uv_DEFINED
/// Where to sample a layer that has run for `cycles`.
vec2 whorl_detail_flow_layer_uv(WhorlFlowParams params, vec2 p, vec2 velocity, float cycles) {
  float count = floor(cycles);
  float variations = float(max(params.variations, 1));
  float variation = count - variations * floor((count + 0.5) * (1.0 / variations));
  float amount = params.speed * (cycles - count - 0.5 * params.centering);
  return whorl_flow_static(p, velocity, amount) * params.tiling +
      vec2(params.jump, 0.87 * params.jump) * variation;
}
#endif

#ifndef whorl_flow_layers_DEFINED
#define whorl_flow_layers_DEFINED
/// The two layers at `p`, in canvas units, where the liquid moves at `velocity`.
WhorlFlowLayers whorl_flow_layers(WhorlFlowParams params, WhorlFlowFrame frame, vec2 p,
    vec2 velocity) {
  float cycles = frame.cycles;
  if (params.phase_noise > 0.0) {
    cycles += params.phase_noise * whorl_value_noise(p * 3.0, vec2(256.0), 7);
  }
  return WhorlFlowLayers(whorl_detail_flow_layer_uv(params, p, velocity, cycles),
      whorl_detail_flow_layer_uv(params, p, velocity, cycles + 0.5) + params.layer_offset,
      whorl_flow_phases(cycles).z);
}
#endif

#ifndef whorl_sample_flowing_DEFINED
#define whorl_sample_flowing_DEFINED
/// Any tiling texture, carried along by the flow: a colour, or a normal map.
vec4 whorl_sample_flowing(WhorlFlowParams params, sampler2D image, WhorlCanvas canvas,
    WhorlFlowLayers layers) {
  float level = whorl_tiled_mip_level(image, canvas, params.tiling);
  vec4 mean = whorl_sample_level(image, vec2(0.5), 16.0);
  return whorl_mix_keeping_contrast(whorl_sample_level(image, layers.first, level),
      whorl_sample_level(image, layers.second, level), layers.blend, mean, params.keep_contrast);
}
#endif

#ifndef whorl_flow_DEFINED
#define whorl_flow_DEFINED
/// The liquid's colour at `uv`. `color` and `ripples` tile and flow; `ripples` is a normal map with
/// a foam pattern in blue. `flow_map`, `ground` and `height` each cover the image once.
vec4 whorl_flow(WhorlFlowParams params, WhorlFlowFrame frame, sampler2D color, sampler2D flow_map,
    sampler2D ripples, sampler2D ground, sampler2D height, WhorlCanvas canvas, vec2 uv) {
  float depth = params.level - whorl_sample_texture(height, uv).x;
  float wet = whorl_smoothstep(0.0, 0.012, depth);
  float shore = clamp(1.0 + 5.0 * depth, 0.0, 1.0);
  vec3 bank_light = (1.0 - 0.45 * whorl_smoothstep(-0.06, -0.01, depth)) + params.bank_glow *
      whorl_square(shore * shore);
  if (wet <= 0.0) return vec4(whorl_sample_texture(ground, uv).xyz * bank_light, 1.0);

  vec2 velocity = whorl_decode_flow(whorl_sample_texture(flow_map, uv).xy, params.flip,
      params.dead_zone);
  WhorlFlowLayers layers = whorl_flow_layers(params, frame, uv * canvas.extent, velocity);
  vec4 liquid = max(whorl_sample_flowing(params, color, canvas, layers), vec4(0.0));
  vec4 waves = whorl_sample_flowing(params, ripples, canvas, layers);
  float pace = length(velocity);
  vec2 tilt = (waves.xy * 2.0 - 1.0) * (params.ripple * (0.4 + pace));

  vec3 bed = whorl_sample_texture(ground, uv + tilt * (0.05 * clamp(depth, 0.0, 0.3))).xyz;
  float clear = whorl_square(clamp(1.0 - max(depth, 0.0) /
      max(params.clarity, whorl_tiny), 0.0, 1.0)) * sign(params.clarity);
  // Water swallows red first, so the bed turns green before it disappears.
  vec3 seen = vec3(clear * clear, clear, clear * (0.7 + 0.3 * clear)) * 0.75;
  vec3 rgb = liquid.xyz * params.brightness * (1.0 - clear) + bed * seen;

  float facing = dot(tilt, vec2(-0.6, -0.8));
  rgb = rgb * max(1.0 + 0.9 * facing, 0.0) + params.glint_color *
      (0.5 * whorl_square(whorl_smoothstep(0.1, 0.75, facing)));
  float churn = 0.5 * whorl_square(pace) + 0.7 * whorl_square(clamp(1.0 - 7.0 * depth, 0.0, 1.0));
  float froth = whorl_smoothstep(0.0, 0.4, waves.z + params.foam * (0.45 + churn) - 0.9);
  rgb = mix(rgb, params.foam_color, froth * clamp(8.0 * params.foam, 0.0, 1.0));
  return mix(vec4(bed * bank_light, 1.0), vec4(rgb, min(liquid.w, 1.0)), wet);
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
WhorlFlowParams whorl_flow_lava() {
  WhorlFlowParams params = whorl_default_flow_params();
  params.speed = 0.13;
  params.cycle = 4.0;
  params.tiling = 1.0;
  params.ripple = 0.35;
  params.foam = 1.0;
  params.foam_color = vec3(0.035, 0.009, 0.006);
  params.glint_color = vec3(0.0, 0.0, 0.0);
  params.clarity = 0.0;
  params.brightness = 1.6;
  params.bank_glow = vec3(14.0, 1.6, 0.1);
  return params;
}
#endif

#ifndef whorl_flow_classic_DEFINED
#define whorl_flow_classic_DEFINED
/// The published effect, with every addition off: the colour texture alone, in two phases.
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

#ifndef WhorlGasPlanetParams_DEFINED
#define WhorlGasPlanetParams_DEFINED
/// The look of a gas giant. The defaults are the `jupiter` preset.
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
  /// Seconds after which the motion starts afresh; 0 stands still. [0, 60]
  float cycle;
  /// How strongly storms take their own colours. [0, 1]
  float storm_tint;
  /// How much wider than tall a storm is. [1, 3]
  float storm_stretch;
  /// The colour of large storms. [0, 16]
  vec3 great_storm_color;
  /// The colour of small storms. [0, 16]
  vec3 small_storm_color;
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
  result.great_storm_color = vec3(0.6, 0.13, 0.03);
  result.small_storm_color = vec3(0.8, 0.72, 0.58);
  return result;
}
#endif

#ifndef WhorlGasPlanetFrame_DEFINED
#define WhorlGasPlanetFrame_DEFINED
/// A gas giant at one moment.
struct WhorlGasPlanetFrame {
  WhorlGlobeFrame globe;
  /// The seconds of motion that each of the two phases shows.
  vec2 elapsed;
  /// The weight of the second phase.
  float blend;
};

WhorlGasPlanetFrame whorl_default_gas_planet_frame() {
  WhorlGasPlanetFrame result;
  result.globe = whorl_default_globe_frame();
  result.elapsed = vec2(0.0);
  result.blend = 0.0;
  return result;
}
#endif

#ifndef whorl_gas_planet_frame_DEFINED
#define whorl_gas_planet_frame_DEFINED
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlGasPlanetFrame whorl_gas_planet_frame(WhorlGasPlanetParams params, float seconds) {
  vec3 phases = whorl_flow_phases(whorl_cycle_count(seconds, params.cycle, 1));
  return WhorlGasPlanetFrame(whorl_globe_frame(params.globe, seconds), (phases.xy - 0.5) *
      params.cycle, phases.z);
}
#endif

#ifndef whorl_detail_stretch_latitude_DEFINED
#define whorl_detail_stretch_latitude_DEFINED
/// `p`, moved away from the latitude of `axis` by the factor `stretch`.
vec3 whorl_detail_stretch_latitude(vec3 p, vec3 axis, float stretch) {
  vec3 north = vec3(0.0, 1.0, 0.0) - axis * axis.y;
  float girth = dot(north, north);
  // The shift fades out toward the poles, where north has no direction.
  return p + north * (dot(p, north) * (stretch - 1.0) / max(girth, 0.25));
}
#endif

#ifndef whorl_detail_gas_clouds_DEFINED
#define whorl_detail_gas_clouds_DEFINED
/// The clouds at `p` after `elapsed` seconds. `rounded` is `p` with the storm made round.
vec3 whorl_detail_gas_clouds(WhorlGasPlanetParams params, sampler2D color, WhorlCone storm, vec3 p,
    vec3 rounded, float jet, float elapsed) {
  vec3 wound = whorl_whirl(storm, rounded, params.max_rotation + params.storm_speed * elapsed);
  vec3 moved = p + whorl_detail_stretch_latitude(wound - rounded, storm.axis, 1.0 /
      max(params.storm_stretch, 1.0));
  vec2 streamed = whorl_rotate_2d(vec2(moved.x, moved.z), jet * elapsed);
  return whorl_sample_cube(color, vec3(streamed.x, moved.y, streamed.y)).xyz;
}
#endif

#ifndef whorl_gas_planet_DEFINED
#define whorl_gas_planet_DEFINED
/// The planet's colour at `uv`. `color` and `cones` are cube strips.
vec4 whorl_gas_planet(WhorlGasPlanetParams params, WhorlGasPlanetFrame frame, sampler2D color,
    sampler2D cones, WhorlCanvas canvas, vec2 uv) {
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame.globe, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) return vec4(0.0);

  vec3 p = here.direction;
  WhorlCone storm = whorl_nearest_cone(cones, params.globe.cone_layout, p);
  vec3 rounded = whorl_detail_stretch_latitude(p, storm.axis, params.storm_stretch);
  float jet = params.jet_speed * cos(p.y * (whorl_pi * params.jets));
  vec3 clouds = mix(whorl_detail_gas_clouds(params, color, storm, p, rounded, jet, frame.elapsed.x),
      whorl_detail_gas_clouds(params, color, storm, p, rounded, jet, frame.elapsed.y), frame.blend);

  // A storm's colour keeps the brightness of the clouds in it, so that the spiral stays visible.
  float weight = whorl_cone_weight(storm, rounded);
  float greatness = whorl_smoothstep(0.14, 0.24, storm.radius);
  vec3 tint = mix(params.small_storm_color, params.great_storm_color, greatness);
  float core = params.storm_tint * whorl_smoothstep(0.25, 1.0 - 0.45 * greatness, weight);
  clouds = mix(clouds, tint * (0.4 + 1.4 * whorl_luminance(clouds)), core);
  return whorl_light_globe(params.globe, here, clouds, p, vec3(0.0));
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
WhorlGasPlanetParams whorl_gas_planet_neptune() {
  WhorlGasPlanetParams params = whorl_default_gas_planet_params();
  params.globe.roll = -0.45;
  params.globe.pitch = -0.2;
  params.globe.air_color = vec3(0.12, 0.32, 0.8);
  params.max_rotation = 7.0;
  params.jet_speed = 0.02;
  params.jets = 2.0;
  params.storm_stretch = 1.8;
  params.great_storm_color = vec3(0.02, 0.06, 0.42);
  params.small_storm_color = vec3(0.42, 0.68, 1.25);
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
  float x = clamp(t, 0.0, 1.0);
  return x * x * (x + pull * (x - 1.0));
}
#endif

#ifndef whorl_detail_wind_up_DEFINED
#define whorl_detail_wind_up_DEFINED
/// A growing oscillation that peaks at 1. It turns `rate` times per tenth of the curve.
float whorl_detail_wind_up(float t, float rate) {
  float tenths = 10.0 * clamp(t, 0.0, 1.0) - 10.0;
  return whorl_detail_pin_ends(t, exp2(min(tenths, 127.0)) * cos(tenths * (whorl_two_pi * rate)));
}
#endif

#ifndef whorl_ease_linear_DEFINED
#define whorl_ease_linear_DEFINED
/// No easing.
float whorl_ease_linear(float t) {
  return clamp(t, 0.0, 1.0);
}
#endif

#ifndef whorl_ease_in_quad_DEFINED
#define whorl_ease_in_quad_DEFINED
/// Starts gently: t^2.
float whorl_ease_in_quad(float t) {
  float x = clamp(t, 0.0, 1.0);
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
  float x = clamp(t, 0.0, 1.0);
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
  float x = clamp(t, 0.0, 1.0);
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
  float x = clamp(t, 0.0, 1.0);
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
  float x = clamp(t, 0.0, 1.0);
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
  float x = clamp(t, 0.0, 1.0);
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
  float x = clamp(t, 0.0, 1.0);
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
  float x = 2.75 * clamp(t, 0.0, 1.0);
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
const int whorl_easing_linear = 0;
const int whorl_easing_in_quad = 1;
const int whorl_easing_out_quad = 2;
const int whorl_easing_in_out_quad = 3;
const int whorl_easing_in_cubic = 4;
const int whorl_easing_out_cubic = 5;
const int whorl_easing_in_out_cubic = 6;
const int whorl_easing_in_quart = 7;
const int whorl_easing_out_quart = 8;
const int whorl_easing_in_out_quart = 9;
const int whorl_easing_in_quint = 10;
const int whorl_easing_out_quint = 11;
const int whorl_easing_in_out_quint = 12;
const int whorl_easing_in_sine = 13;
const int whorl_easing_out_sine = 14;
const int whorl_easing_in_out_sine = 15;
const int whorl_easing_in_expo = 16;
const int whorl_easing_out_expo = 17;
const int whorl_easing_in_out_expo = 18;
const int whorl_easing_in_circ = 19;
const int whorl_easing_out_circ = 20;
const int whorl_easing_in_out_circ = 21;
const int whorl_easing_in_back = 22;
const int whorl_easing_out_back = 23;
const int whorl_easing_in_out_back = 24;
const int whorl_easing_in_elastic = 25;
const int whorl_easing_out_elastic = 26;
const int whorl_easing_in_out_elastic = 27;
const int whorl_easing_in_bounce = 28;
const int whorl_easing_out_bounce = 29;
const int whorl_easing_in_out_bounce = 30;
#endif

#ifndef whorl_ease_DEFINED
#define whorl_ease_DEFINED
/// The named curve at `t`.
float whorl_ease(int curve, float t) {
  if (curve == whorl_easing_in_quad) return whorl_ease_in_quad(t);
  if (curve == whorl_easing_out_quad) return whorl_ease_out_quad(t);
  if (curve == whorl_easing_in_out_quad) return whorl_ease_in_out_quad(t);
  if (curve == whorl_easing_in_cubic) return whorl_ease_in_cubic(t);
  if (curve == whorl_easing_out_cubic) return whorl_ease_out_cubic(t);
  if (curve == whorl_easing_in_out_cubic) return whorl_ease_in_out_cubic(t);
  if (curve == whorl_easing_in_quart) return whorl_ease_in_quart(t);
  if (curve == whorl_easing_out_quart) return whorl_ease_out_quart(t);
  if (curve == whorl_easing_in_out_quart) return whorl_ease_in_out_quart(t);
  if (curve == whorl_easing_in_quint) return whorl_ease_in_quint(t);
  if (curve == whorl_easing_out_quint) return whorl_ease_out_quint(t);
  if (curve == whorl_easing_in_out_quint) return whorl_ease_in_out_quint(t);
  if (curve == whorl_easing_in_sine) return whorl_ease_in_sine(t);
  if (curve == whorl_easing_out_sine) return whorl_ease_out_sine(t);
  if (curve == whorl_easing_in_out_sine) return whorl_ease_in_out_sine(t);
  if (curve == whorl_easing_in_expo) return whorl_ease_in_expo(t);
  if (curve == whorl_easing_out_expo) return whorl_ease_out_expo(t);
  if (curve == whorl_easing_in_out_expo) return whorl_ease_in_out_expo(t);
  if (curve == whorl_easing_in_circ) return whorl_ease_in_circ(t);
  if (curve == whorl_easing_out_circ) return whorl_ease_out_circ(t);
  if (curve == whorl_easing_in_out_circ) return whorl_ease_in_out_circ(t);
  if (curve == whorl_easing_in_back) return whorl_ease_in_back(t);
  if (curve == whorl_easing_out_back) return whorl_ease_out_back(t);
  if (curve == whorl_easing_in_out_back) return whorl_ease_in_out_back(t);
  if (curve == whorl_easing_in_elastic) return whorl_ease_in_elastic(t);
  if (curve == whorl_easing_out_elastic) return whorl_ease_out_elastic(t);
  if (curve == whorl_easing_in_out_elastic) return whorl_ease_in_out_elastic(t);
  if (curve == whorl_easing_in_bounce) return whorl_ease_in_bounce(t);
  if (curve == whorl_easing_out_bounce) return whorl_ease_out_bounce(t);
  if (curve == whorl_easing_in_out_bounce) return whorl_ease_in_out_bounce(t);
  return whorl_ease_linear(t);
}
#endif

#ifndef whorl_ring_set_capacity_DEFINED
#define whorl_ring_set_capacity_DEFINED
/// The most rings in one set. Draw several sets for more.
const int whorl_ring_set_capacity = 32;
#endif

#ifndef WhorlPlayback_DEFINED
#define WhorlPlayback_DEFINED
/// Whether an animation starts again when it ends.
const int whorl_playback_loop = 0;
const int whorl_playback_once = 1;
#endif

#ifndef WhorlRingOutput_DEFINED
#define WhorlRingOutput_DEFINED
/// Whether a ring effect gives its colour, or a normal for refraction as `normal * 0.5 + 0.5`.
const int whorl_ring_output_color = 0;
const int whorl_ring_output_normal = 1;
#endif

#ifndef WhorlRingShape_DEFINED
#define WhorlRingShape_DEFINED
/// How rings are born and how they grow.
struct WhorlRingShape {
  /// Where rings start, in uv. [-1, 2]
  vec2 center;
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
  /// Lives after which the scattered places repeat. [1, 256]
  int variations;
  /// Chooses the scattered places. [0, 65535]
  int seed;
};

WhorlRingShape whorl_default_ring_shape() {
  WhorlRingShape result;
  result.center = vec2(0.5, 0.5);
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
  vec2 center;
  /// From 0 at birth to 1 at death, eased.
  float life;
  float radius;
  /// 0 for a ring that is not alive.
  float thickness;
};

WhorlRingInstance whorl_default_ring_instance() {
  WhorlRingInstance result;
  result.center = vec2(0.5, 0.5);
  result.life = 0.0;
  result.radius = 0.0;
  result.thickness = 0.0;
  return result;
}
#endif

#ifndef WhorlRingSet_DEFINED
#define WhorlRingSet_DEFINED
/// The rings to draw. `ring_set` fills it on a schedule; a game may fill it from its own events.
struct WhorlRingSet {
  WhorlRingInstance rings[32];
  int count;
};

WhorlRingSet whorl_default_ring_set() {
  WhorlRingSet result;
  for (int i = 0; i < 32; ++i) result.rings[i] = whorl_default_ring_instance();
  result.count = 0;
  return result;
}
#endif

#ifndef whorl_ring_instance_DEFINED
#define whorl_ring_instance_DEFINED
/// A ring that was born at `center`, `age` seconds ago. Before birth and after death it is empty.
WhorlRingInstance whorl_ring_instance(WhorlRingShape shape, vec2 center, float age) {
  float life = whorl_ease(shape.easing, age / max(shape.duration, whorl_tiny));
  bool alive = age >= 0.0 && age < shape.duration;
  float thickness = max(mix(shape.max_thickness, shape.min_thickness, life), 0.0);
  return WhorlRingInstance(center, life, mix(shape.min_radius, shape.max_radius, life), alive
      ? thickness : 0.0);
}
#endif

#ifndef whorl_ring_set_DEFINED
#define whorl_ring_set_DEFINED
/// The rings that `shape` schedules, at `seconds`.
WhorlRingSet whorl_ring_set(WhorlRingShape shape, float seconds) {
  WhorlRingSet set = whorl_default_ring_set();
  set.count = min(shape.count, whorl_ring_set_capacity);
  float lives = seconds / max(shape.duration, whorl_tiny);
  for (int i = 0; i < set.count; ++i) {
    float own = lives - float(i) / float(set.count);
    float generation = shape.playback == whorl_playback_loop ? floor(own) : 0.0;
    // Steps of Roberts's R2 sequence spread the rings evenly, and a hash roughens them.
    float number = float(i) + float(set.count) * whorl_wrap(generation, float(shape.variations));
    vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(vec2(number, 0.0), shape.seed));
    vec2 even = vec2(float(((int(number) + shape.seed) * 773) & 1023),
        float(((int(number) + shape.seed) * 583) & 1023));
    vec2 place = even * (0.8 / 1024.0) + random.xy * 0.2;
    set.rings[i] = whorl_ring_instance(shape, shape.center + (place * 2.0 - 1.0) * shape.scatter,
        clamp(own - generation, -1.0, 2.0) * shape.duration);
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

#ifndef whorl_ring_normal_DEFINED
#define whorl_ring_normal_DEFINED
/// The unit normal of a surface that each ring lifts into a fading swell, for refraction. x and y
/// follow u and v. `height` is about the steepest slope.
vec3 whorl_ring_normal(WhorlRingSet set, WhorlCanvas canvas, vec2 uv, float height) {
  vec2 tilt = vec2(0.0);
  for (int i = 0; i < set.count; ++i) {
    WhorlRingInstance one = set.rings[i];
    vec2 p = whorl_canvas_offset(canvas, uv, one.center);
    float across = clamp((length(p) - one.radius) / max(one.thickness, whorl_tiny), -1.0, 1.0);
    float slope = 3.5 * across * whorl_square(1.0 - across * across);
    tilt += whorl_normalize(p) * (slope * (height * clamp(1.0 - one.life, 0.0, 1.0)));
  }
  return whorl_normalize(vec3(tilt, 1.0));
}
#endif

#ifndef whorl_detail_misses_circle_DEFINED
#define whorl_detail_misses_circle_DEFINED
/// Whether `p` is farther than `reach` from a circle about the origin. It needs no root.
bool whorl_detail_misses_circle(vec2 p, float radius, float reach) {
  float squared = dot(p, p);
  return squared > whorl_square(radius + reach) || squared < whorl_square(max(radius - reach, 0.0));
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

#ifndef whorl_from_polar_DEFINED
#define whorl_from_polar_DEFINED
/// The point at (radius, angle in radians) from `center`.
vec2 whorl_from_polar(vec2 polar, vec2 center) {
  return center + vec2(cos(polar.y), sin(polar.y)) * polar.x;
}
#endif

#ifndef whorl_to_polar_turns_DEFINED
#define whorl_to_polar_turns_DEFINED
/// Like `to_polar`, with the angle in turns in [0, 1).
vec2 whorl_to_polar_turns(vec2 p, vec2 center) {
  vec2 polar = whorl_to_polar(p, center);
  return vec2(polar.x, whorl_wrap(polar.y / whorl_two_pi, 1.0));
}
#endif

#ifndef whorl_from_polar_turns_DEFINED
#define whorl_from_polar_turns_DEFINED
/// The point at (radius, angle in turns) from `center`.
vec2 whorl_from_polar_turns(vec2 polar, vec2 center) {
  return whorl_from_polar(vec2(polar.x, polar.y * whorl_two_pi), center);
}
#endif

#ifndef whorl_to_polar_unity_DEFINED
#define whorl_to_polar_unity_DEFINED
/// The convention of Unity Shader Graph's Polar Coordinates node: twice the radius, and the angle
/// in turns within +-1/2, from +v toward +u.
vec2 whorl_to_polar_unity(vec2 uv, vec2 center) {
  vec2 d = uv - center;
  return vec2(2.0 * length(d), whorl_atan2(d.x, d.y) / whorl_two_pi);
}
#endif

#ifndef whorl_polar_gradient_DEFINED
#define whorl_polar_gradient_DEFINED
/// How (radius, angle) changes over a small `stride` from `p`. Unlike a difference of neighbouring
/// pixels it does not see the jump at +-pi, so mip levels chosen from it leave no seam.
vec2 whorl_polar_gradient(vec2 p, vec2 center, vec2 stride) {
  vec2 d = p - center;
  float radius_squared = max(dot(d, d), whorl_tiny);
  return vec2(dot(d, stride) / sqrt(radius_squared), (d.x * stride.y - d.y * stride.x) /
      radius_squared);
}
#endif

#ifndef whorl_twirl_DEFINED
#define whorl_twirl_DEFINED
/// Turns `uv` about `center` by `strength` radians per unit of distance.
vec2 whorl_twirl(vec2 uv, vec2 center, float strength) {
  vec2 d = uv - center;
  return center + whorl_rotate_2d(d, strength * length(d));
}
#endif

#ifndef whorl_radial_shear_DEFINED
#define whorl_radial_shear_DEFINED
/// Pushes `uv` sideways around `center`, by the cube of its distance.
vec2 whorl_radial_shear(vec2 uv, vec2 center, float strength) {
  vec2 d = uv - center;
  return uv + vec2(d.y, -d.x) * (dot(d, d) * strength);
}
#endif

#ifndef whorl_spherize_DEFINED
#define whorl_spherize_DEFINED
/// Pushes `uv` away from `center` by the fifth power of its distance, like a fisheye lens.
vec2 whorl_spherize(vec2 uv, vec2 center, float strength) {
  vec2 d = uv - center;
  return uv + d * (whorl_square(dot(d, d)) * strength);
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

#ifndef WhorlRingParams_DEFINED
#define WhorlRingParams_DEFINED
/// The look of a dissolving ring. The defaults are the `shockwave` preset.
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
  vec3 tint;
  /// How far thin parts cool toward `ember_color`. [0, 1]
  float embers;
  /// The colour of thin parts, and of the glow. [0, 16]
  vec3 ember_color;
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
  result.tint = vec3(4.0, 1.9, 0.55);
  result.embers = 1.0;
  result.ember_color = vec3(2.2, 0.2, 0.02);
  result.glow = 0.5;
  result.draw = whorl_ring_output_color;
  return result;
}
#endif

#ifndef WhorlRingFrame_DEFINED
#define WhorlRingFrame_DEFINED
/// Dissolving rings at one moment.
struct WhorlRingFrame {
  WhorlRingSet set;
  /// How far the noise has moved, in repeats.
  vec2 scroll;
};

WhorlRingFrame whorl_default_ring_frame() {
  WhorlRingFrame result;
  result.set = whorl_default_ring_set();
  result.scroll = vec2(0.0);
  return result;
}
#endif

#ifndef whorl_ring_frame_DEFINED
#define whorl_ring_frame_DEFINED
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlRingFrame whorl_ring_frame(WhorlRingParams params, float seconds) {
  return WhorlRingFrame(whorl_ring_set(params.shape, seconds),
      vec2(whorl_turn_phase(seconds, params.spin),
      -whorl_turn_phase(seconds, params.outward_speed)));
}
#endif

#ifndef whorl_ring_DEFINED
#define whorl_ring_DEFINED
/// The rings' colour at `uv`. `noise` has the pattern that they break into in red.
vec4 whorl_ring(WhorlRingParams params, WhorlRingFrame frame, sampler2D noise, WhorlCanvas canvas,
    vec2 uv) {
  if (params.draw == whorl_ring_output_normal) {
    return vec4(whorl_ring_normal(frame.set, canvas, uv, 1.0) * 0.5 + 0.5, 1.0);
  }
  vec4 sum = vec4(0.0);
  for (int i = 0; i < frame.set.count; ++i) {
    WhorlRingInstance one = frame.set.rings[i];
    vec2 p = whorl_canvas_offset(canvas, uv, one.center);
    float reach = params.glow > 0.0 ? 1.7 * one.thickness : one.thickness;
    if (whorl_detail_misses_circle(p, one.radius, reach)) continue;

    vec2 polar = whorl_to_polar(p, vec2(0.0));
    vec2 place = vec2(polar.y * (1.0 / whorl_two_pi) + (0.5 + 0.381966 * float(i)), polar.x *
        params.uv_scale);
    float around = canvas.pixel / max(whorl_two_pi * one.radius, 1e-6);
    float level = whorl_mip_level(noise, vec2(around, 0.0),
        vec2(0.0, canvas.pixel * params.uv_scale));
    float pattern = whorl_pow(whorl_sample_level(noise, place + frame.scroll, level).x,
        params.smoothness);

    float offset = polar.x - one.radius;
    float band = whorl_ring_band(offset, one.thickness, params.shape.softness);
    float cover = clamp((pattern * band - max(one.life, 0.0)) * params.strength, 0.0, 1.0);
    vec3 heat = mix(params.tint, params.ember_color, params.embers * (1.0 - cover * cover));
    float halo = whorl_square(clamp((reach - abs(offset)) *
        (1.0 / max(reach, whorl_tiny)), 0.0, 1.0) * pattern);
    float lit = halo * halo * (params.glow * clamp(1.0 - one.life, 0.0, 1.0));
    sum += vec4(heat * cover + params.ember_color * lit, cover * (1.0 - sum.w));
  }
  return sum;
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
  params.tint = vec3(0.4, 1.3, 2.6);
  params.ember_color = vec3(0.02, 0.3, 1.8);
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
  params.tint = vec3(0.85, 1.05, 1.25);
  params.ember_color = vec3(0.2, 0.42, 0.75);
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

#ifndef WhorlRingWaveParams_DEFINED
#define WhorlRingWaveParams_DEFINED
/// The look of a wobbling ring. The defaults are the `shockwave` preset.
struct WhorlRingWaveParams {
  WhorlRingShape shape;
  /// How far the ring wobbles. [0, 0.25]
  float strength;
  /// The wobble's frequency, in radians per canvas unit. [0, 200]
  float frequency;
  /// How fast the wobble drifts, in canvas units per second. [-4, 4]
  float speed;
  /// The colour of the ring; above 1 it is brighter than white. [0, 16]
  vec3 tint;
  /// How far the band's edges shade toward `edge_color`. [0, 1]
  float edge;
  /// The colour of the band's edges. [0, 16]
  vec3 edge_color;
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
  result.tint = vec3(1.3, 3.4, 4.6);
  result.edge = 1.0;
  result.edge_color = vec3(0.1, 0.2, 2.6);
  result.crests = 3.0;
  result.fade = 1.0;
  result.draw = whorl_ring_output_color;
  return result;
}
#endif

#ifndef WhorlRingWaveFrame_DEFINED
#define WhorlRingWaveFrame_DEFINED
/// Wobbling rings at one moment.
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

#ifndef whorl_ring_wave_frame_DEFINED
#define whorl_ring_wave_frame_DEFINED
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlRingWaveFrame whorl_ring_wave_frame(WhorlRingWaveParams params, float seconds) {
  float turns = whorl_turn_phase(seconds, params.frequency * params.speed / whorl_two_pi);
  return WhorlRingWaveFrame(whorl_ring_set(params.shape, seconds), turns * whorl_two_pi);
}
#endif

#ifndef whorl_ring_wave_DEFINED
#define whorl_ring_wave_DEFINED
/// The rings' colour at `uv`.
vec4 whorl_ring_wave(WhorlRingWaveParams params, WhorlRingWaveFrame frame, WhorlCanvas canvas,
    vec2 uv) {
  if (params.draw == whorl_ring_output_normal) {
    return vec4(whorl_ring_normal(frame.set, canvas, uv, 1.0) * 0.5 + 0.5, 1.0);
  }
  vec2 waves = sin(uv * (canvas.extent * params.frequency) + frame.drift);
  float wobble = params.strength * (waves.x + waves.y);

  vec4 sum = vec4(0.0);
  for (int i = 0; i < frame.set.count; ++i) {
    WhorlRingInstance one = frame.set.rings[i];
    vec2 p = whorl_canvas_offset(canvas, uv, one.center);
    if (whorl_detail_misses_circle(p, one.radius, one.thickness + 2.0 * params.strength)) continue;

    float offset = length(p) + wobble - one.radius;
    float band = whorl_ring_band(offset, one.thickness, params.shape.softness);
    if (params.crests > 0.0) {
      // Crests trail inside the ring; outside it only a thin haze runs ahead.
      float across = offset * (1.0 / max(one.thickness, whorl_tiny));
      float crest = whorl_square(0.5 + 0.5 *
          cos(min(across, 0.5 / max(params.crests, 0.5)) * (whorl_two_pi * params.crests)));
      band *= band * (0.26 + 0.74 * crest);
    }
    float cover = band * (1.0 - params.fade * clamp(one.life, 0.0, 1.0));
    vec3 shade = mix(params.tint, params.edge_color, params.edge * (1.0 - band));
    sum += vec4(shade * cover, cover * (1.0 - sum.w));
  }
  return sum;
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
  params.tint = vec3(2.8, 2.1, 0.9);
  params.edge_color = vec3(1.0, 0.28, 0.04);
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
  params.tint = vec3(0.6, 0.8, 0.95);
  params.edge_color = vec3(0.12, 0.3, 0.5);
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
  params.tint = vec3(1.0, 1.0, 1.0);
  params.edge = 0.0;
  params.crests = 0.0;
  params.fade = 0.0;
  return params;
}
#endif

#ifndef WhorlSkyView_DEFINED
#define WhorlSkyView_DEFINED
/// How the dome is laid into the image.
/// A camera on the ground that faces -z.
const int whorl_sky_view_perspective = 0;
/// The polar disc itself, with the zenith in the middle.
const int whorl_sky_view_disc = 1;
#endif

#ifndef WhorlSkyDomeParams_DEFINED
#define WhorlSkyDomeParams_DEFINED
/// The look of a sky. The defaults are the `day` preset.
struct WhorlSkyDomeParams {
  /// How the dome is laid into the image.
  int view;
  /// How far the camera looks up, in radians. [-1.6, 1.6]
  float pitch;
  /// How far the camera turns to the left, in radians. [-7, 7]
  float yaw;
  /// The camera's view across the shorter side, in radians. [0.1, 2.8]
  float field_of_view;
  /// Toward the sun; y is up. [-1, 1]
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
  /// Sunlight on clouds. [0, 16]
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
/// A sky at one moment.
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
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlSkyDomeFrame whorl_sky_dome_frame(WhorlSkyDomeParams params, float seconds) {
  return WhorlSkyDomeFrame(vec2(whorl_turn_phase(seconds, params.wind.x),
      whorl_turn_phase(seconds, params.wind.y)));
}
#endif

#ifndef whorl_sky_color_DEFINED
#define whorl_sky_color_DEFINED
/// The sky toward the unit vector `direction`, for a pixel that spans `spread` radians. `clouds`
/// tiles, and has large shapes in red, billows in green and high wisps in blue.
vec3 whorl_sky_color(WhorlSkyDomeParams params, WhorlSkyDomeFrame frame, sampler2D clouds,
    vec3 direction, float spread) {
  vec3 sun = whorl_normalize(params.sun);
  float low = 1.0 - clamp(direction.y, 0.0, 1.0);
  // The cosine by way of the chord, which a direction that is not quite unit hardly disturbs.
  float sunward = clamp(1.0 - 0.5 * dot(direction - sun, direction - sun), 0.0, 1.0);
  float aureole = 0.012 / (1.03 - sunward);
  vec3 sky = mix(params.zenith_color, params.horizon_color, low * low * low) + params.sun_color *
      (aureole + 3.0 * whorl_smoothstep(0.9988, 0.9997, sunward));

  vec2 disc = whorl_hemisphere_to_disc(direction);
  float bend = params.flatness * min(dot(disc, disc), 1.0);
  float scale = 1.0 / max(1.0 - bend, 0.01);
  vec2 place = disc * (scale * params.tiling);
  float stride = (spread * params.tiling * (2.0 / whorl_pi)) * scale * sqrt(scale * (1.0 + bend));
  float level = whorl_mip_level(clouds, vec2(stride, 0.0), vec2(0.0, stride));

  // The billows drift at their own speed, so that clouds change shape as they pass.
  vec2 to_sun = vec2(sun.x, sun.z) * 0.016 - disc * 0.012;
  vec4 shapes = whorl_sample_level(clouds, place - frame.drift, level);
  float billows = whorl_sample_level(clouds, place * 2.0 - frame.drift * 3.0, level + 1.0).y - 0.5;
  float in_front = whorl_sample_level(clouds, place - frame.drift + to_sun, level).x;
  float density = shapes.x + 0.24 * billows + (1.2 * params.cover - 1.1);

  float light = clamp(0.82 + 3.6 * (shapes.x - in_front) + 0.45 * billows - 2.1 *
      max(density, 0.0), 0.0, 1.0);
  vec3 cloud = mix(params.shadow_color, params.sun_color * (1.0 + aureole), light);
  float above_haze = whorl_smoothstep(0.0, 0.22, direction.y);
  sky = mix(sky, params.sun_color, 0.3 * whorl_square(shapes.z) * above_haze *
      clamp(4.0 * params.cover, 0.0, 1.0));
  return mix(sky, cloud, whorl_smoothstep(0.0, 0.11, density) * above_haze);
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
    return vec4(sky, 1.0) * clamp(0.5 + (1.0 - length(p)) /
        max(2.0 * canvas.pixel, whorl_tiny), 0.0, 1.0);
  }
  float half_angle = 0.5 * params.field_of_view;
  vec3 ray = whorl_normalize(vec3(vec2(p.x, -p.y) * sin(half_angle), -cos(half_angle)));
  vec2 raised = whorl_rotate_2d(vec2(ray.y, ray.z), params.pitch);
  vec2 turned = whorl_rotate_2d(vec2(raised.y, ray.x), params.yaw);
  vec3 direction = vec3(turned.y, raised.x, turned.x);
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

#ifndef WhorlDepthConvention_DEFINED
#define WhorlDepthConvention_DEFINED
/// What z / w is at the near and the far plane.
/// -1 near, 1 far.
const int whorl_depth_convention_opengl = 0;
/// 0 near, 1 far: Direct3D, Vulkan and Metal.
const int whorl_depth_convention_zero_to_one = 1;
/// 1 near, 0 far: Unreal, and Unity outside OpenGL.
const int whorl_depth_convention_reversed = 2;
#endif

#ifndef whorl_near_plane_depth_DEFINED
#define whorl_near_plane_depth_DEFINED
/// z / w at the near plane.
float whorl_near_plane_depth(int convention) {
  if (convention == whorl_depth_convention_opengl) return -1.0;
  return convention == whorl_depth_convention_reversed ? 1.0 : 0.0;
}
#endif

#ifndef WhorlCamera_DEFINED
#define WhorlCamera_DEFINED
/// A right-handed camera. Fill it from an engine's own camera, or call `look_at_camera`.
struct WhorlCamera {
  /// From the world to clip space.
  mat4 view_projection;
  /// Where it stands.
  vec3 eye;
  /// Its unit axes.
  vec3 right;
  vec3 up;
  vec3 forward;
  /// Half the width and height of the view, one unit in front of the eye.
  vec2 half_view;
  /// The convention of `view_projection`.
  int depth;
};

WhorlCamera whorl_default_camera() {
  WhorlCamera result;
  result.view_projection = mat4(vec4(1.0, 0.0, 0.0, 0.0), vec4(0.0, 1.0, 0.0, 0.0),
      vec4(0.0, 0.0, 1.0, 0.0), vec4(0.0, 0.0, 0.0, 1.0));
  result.eye = vec3(0.0);
  result.right = vec3(1.0, 0.0, 0.0);
  result.up = vec3(0.0, 1.0, 0.0);
  result.forward = vec3(0.0, 0.0, -1.0);
  result.half_view = vec2(1.0);
  result.depth = whorl_depth_convention_opengl;
  return result;
}
#endif

#ifndef whorl_look_at_camera_DEFINED
#define whorl_look_at_camera_DEFINED
/// A camera at `eye` that faces `target` with +y up, and sees depths from `range.x` to `range.y`.
WhorlCamera whorl_look_at_camera(vec3 eye, vec3 target, vec2 half_view, vec2 range, int depth) {
  vec3 forward = whorl_normalize(target - eye);
  vec3 right = whorl_normalize(cross(forward, vec3(0.0, 1.0, 0.0)));
  vec3 up = cross(right, forward);

  // Clip z is `slope * w + offset`, where w is the depth in front of the eye.
  float at_near = whorl_near_plane_depth(depth);
  float at_far = depth == whorl_depth_convention_reversed ? 0.0 : 1.0;
  float slope = (at_far * range.y - at_near * range.x) / max(range.y - range.x, whorl_tiny);
  float offset = (at_near - slope) * range.x;
  vec3 x = right / max(half_view.x, whorl_tiny);
  vec3 y = up / max(half_view.y, whorl_tiny);
  float w = -dot(forward, eye);
  mat4 view_projection = mat4(vec4(x.x, y.x, slope * forward.x, forward.x),
      vec4(x.y, y.y, slope * forward.y, forward.y), vec4(x.z, y.z, slope * forward.z, forward.z),
      vec4(-dot(x, eye), -dot(y, eye), slope * w + offset, w));
  return WhorlCamera(view_projection, eye, right, up, forward, half_view, depth);
}
#endif

#ifndef whorl_screen_to_world_DEFINED
#define whorl_screen_to_world_DEFINED
/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
vec3 whorl_screen_to_world(WhorlCamera camera, vec2 uv, float depth) {
  vec2 view = (uv * 2.0 - 1.0) * camera.half_view;
  return camera.eye + (camera.forward + camera.right * view.x - camera.up * view.y) * depth;
}
#endif

#ifndef whorl_press_to_screen_DEFINED
#define whorl_press_to_screen_DEFINED
/// Moves a clip-space position the share `amount` of the way to the near plane, without moving it
/// on the screen.
vec4 whorl_press_to_screen(vec4 position, int depth, float amount) {
  float z = mix(position.z, whorl_near_plane_depth(depth) * position.w, amount);
  return vec4(position.x, position.y, z, position.w);
}
#endif

#ifndef WhorlSwooshInstance_DEFINED
#define WhorlSwooshInstance_DEFINED
/// One swoosh at one moment. Its ribbon begins and ends at its local origin, with u from 0 to 1
/// along it, and is stretched to the target here. So it arrives on time however the target moves.
struct WhorlSwooshInstance {
  /// The ribbon's axes in the world, with its scale.
  mat3 orientation;
  /// Where it starts, in the world.
  vec3 origin;
  /// Where it ends, in the world. For a place on the screen, use `screen_to_world`.
  vec3 target;
  /// How far a squished ribbon bows out, along its local x and z.
  vec2 divergence;
  /// 0 for a ribbon in the world; 1 flattens it and presses it to the screen, in front of all else.
  float squish;
  /// Its progress, from 0 at the start to 1 when its tail has gone in.
  float ramp;
  /// Makes its particles differ from those of other swooshes.
  int seed;
};

WhorlSwooshInstance whorl_default_swoosh_instance() {
  WhorlSwooshInstance result;
  result.orientation = mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0), vec3(0.0, 0.0, 1.0));
  result.origin = vec3(0.0);
  result.target = vec3(0.0);
  result.divergence = vec2(0.0);
  result.squish = 0.0;
  result.ramp = 0.0;
  result.seed = 0;
  return result;
}
#endif

#ifndef whorl_swoosh_ramp_DEFINED
#define whorl_swoosh_ramp_DEFINED
/// The `ramp` of a swoosh that starts at `start` and lasts `duration` seconds.
float whorl_swoosh_ramp(float seconds, float start, float duration) {
  return clamp((seconds - start) / max(duration, whorl_tiny), 0.0, 1.0);
}
#endif

#ifndef whorl_facing_axes_DEFINED
#define whorl_facing_axes_DEFINED
/// Axes whose z follows `heading` and whose y is as near to `up` as it can be.
mat3 whorl_facing_axes(vec3 heading, vec3 up) {
  // With no heading, or one along `up`, any axes will do.
  vec3 z = dot(heading, heading) > whorl_tiny ? whorl_normalize(heading) : vec3(0.0, 0.0, 1.0);
  vec3 side = cross(up, z);
  vec3 spare = abs(z.x) < 0.7 ? vec3(0.0, -z.z, z.y) : vec3(z.z, 0.0, -z.x);
  vec3 x = whorl_normalize(dot(side, side) > 1e-8 ? side : spare);
  return mat3(x, cross(z, x), z);
}
#endif

#ifndef whorl_swoosh_world_position_DEFINED
#define whorl_swoosh_world_position_DEFINED
/// Where the ribbon's vertex at `position`, the share `u` along it, lies in the world.
vec3 whorl_swoosh_world_position(WhorlSwooshInstance one, vec3 position, float u) {
  vec2 bow = (one.divergence * one.squish) * clamp(sin(u * whorl_pi), 0.0, 1.0);
  vec3 local = vec3(position.x + bow.x, position.y * (1.0 - one.squish), position.z + bow.y);
  return one.origin + (one.orientation * local) + (one.target - one.origin) * u;
}
#endif

#ifndef whorl_swoosh_project_DEFINED
#define whorl_swoosh_project_DEFINED
/// Projects a point of a swoosh. The 0.99 leaves a squished ribbon just behind the near plane,
/// where it is not clipped.
vec4 whorl_swoosh_project(WhorlSwooshInstance one, WhorlCamera camera, vec3 world) {
  return whorl_press_to_screen((camera.view_projection * vec4(world, 1.0)), camera.depth, 0.99 *
      one.squish);
}
#endif

#ifndef whorl_swoosh_vertex_DEFINED
#define whorl_swoosh_vertex_DEFINED
/// The clip-space position of a ribbon's vertex.
vec4 whorl_swoosh_vertex(WhorlSwooshInstance one, WhorlCamera camera, vec3 position, float u) {
  return whorl_swoosh_project(one, camera, whorl_swoosh_world_position(one, position, u));
}
#endif

#ifndef WhorlSwooshTarget_DEFINED
#define WhorlSwooshTarget_DEFINED
/// Where swooshes fly to. With `both`, every other one goes to the screen.
const int whorl_swoosh_target_world = 0;
const int whorl_swoosh_target_screen = 1;
const int whorl_swoosh_target_both = 2;
#endif

#ifndef WhorlRibbonShape_DEFINED
#define WhorlRibbonShape_DEFINED
/// The mesh that swooshes are drawn with.
const int whorl_ribbon_shape_arc = 0;
const int whorl_ribbon_shape_helix = 1;
const int whorl_ribbon_shape_bundle = 2;
#endif

#ifndef WhorlSwooshFacing_DEFINED
#define WhorlSwooshFacing_DEFINED
/// Whether a ribbon keeps the world's axes or turns to face its target.
const int whorl_swoosh_facing_fixed = 0;
const int whorl_swoosh_facing_target = 1;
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
  vec3 origin;
  /// Where swooshes fly to.
  int target_space;
  /// The target in the world. [-20, 20]
  vec3 target;
  /// The target on the screen, in uv. [-1, 2]
  vec2 screen_target;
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
  result.origin = vec3(-1.35, -1.15, 0.0);
  result.target_space = whorl_swoosh_target_world;
  result.target = vec3(1.15, 1.05, 0.0);
  result.screen_target = vec2(0.86, 0.14);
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
/// The stage at one moment.
struct WhorlSwooshFrame {
  WhorlCamera camera;
  /// Both targets, in the world.
  vec3 world_target;
  vec3 screen_target;
  /// The ramp of the first swoosh.
  float ramp;
};

WhorlSwooshFrame whorl_default_swoosh_frame() {
  WhorlSwooshFrame result;
  result.camera = whorl_default_camera();
  result.world_target = vec3(0.0);
  result.screen_target = vec3(0.0);
  result.ramp = 0.0;
  return result;
}
#endif

#ifndef WhorlShadedVertex_DEFINED
#define WhorlShadedVertex_DEFINED
/// What a vertex function hands to its pixel function.
struct WhorlShadedVertex {
  /// In clip space.
  vec4 position;
  /// Interpolated across the triangle.
  vec4 data;
};

WhorlShadedVertex whorl_default_shaded_vertex() {
  WhorlShadedVertex result;
  result.position = vec4(0.0);
  result.data = vec4(0.0);
  return result;
}
#endif

#ifndef whorl_swoosh_stage_frame_DEFINED
#define whorl_swoosh_stage_frame_DEFINED
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlSwooshFrame whorl_swoosh_stage_frame(WhorlSwooshStage stage, WhorlCanvas canvas,
    float seconds) {
  WhorlCamera camera = whorl_look_at_camera(vec3(0.0, 0.0, 5.0), vec3(0.0), canvas.extent * 0.36,
      vec2(0.5, 50.0), whorl_depth_convention_opengl);
  float angle = whorl_two_pi * whorl_turn_phase(seconds, stage.orbit_speed);
  vec3 circling = vec3(cos(angle), 0.4 * sin(angle), sin(angle)) * stage.orbit;
  float depth = max(dot(stage.origin - camera.eye, camera.forward), 1.0);
  return WhorlSwooshFrame(camera, stage.target + circling,
      whorl_screen_to_world(camera, stage.screen_target, depth),
      whorl_cycle_count(seconds, stage.duration, 1));
}
#endif

#ifndef whorl_swoosh_instance_DEFINED
#define whorl_swoosh_instance_DEFINED
/// Swoosh number `index` of the stage.
WhorlSwooshInstance whorl_swoosh_instance(WhorlSwooshStage stage, WhorlSwooshFrame frame,
    int index) {
  bool on_screen = stage.target_space == whorl_swoosh_target_screen ||
      (stage.target_space == whorl_swoosh_target_both && (index & 1) == 1);
  vec3 target = on_screen ? frame.screen_target : frame.world_target;
  vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(vec2(float(index), 0.0), stage.seed));

  // Steps of the golden ratio fan the swooshes out evenly, for any count.
  float fan = (fract(0.618034 * float(index) + 0.04 * random.x) * 2.0 - 1.0) * stage.divergence;
  mat3 axes = stage.facing == whorl_swoosh_facing_target
      ? whorl_facing_axes(target - stage.origin, -frame.camera.forward)
      : mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0), vec3(0.0, 0.0, 1.0));
  float roll = on_screen ? 0.0 : 0.3 * (random.y - 0.5) * stage.divergence;
  vec3 side = (axes * vec3(cos(roll), sin(roll), 0.0)) * stage.size;
  vec3 arch = (axes * vec3(-sin(roll), cos(roll), 0.0)) * stage.size;
  vec3 ahead = (axes * vec3(0.0, 0.0, stage.size));

  // A ribbon arches along its y. Leaning that axis sideways spreads those in the world.
  return WhorlSwooshInstance(mat3(side, arch + side * (1.25 * fan), ahead), stage.origin, target,
      vec2(0.9 * fan, 0.4 * (random.z - 0.5) * stage.divergence), on_screen ? 1.0 : 0.0,
      fract(frame.ramp - float(index) / float(max(stage.count, 1))), stage.seed + index);
}
#endif

#ifndef whorl_pillar_vertex_DEFINED
#define whorl_pillar_vertex_DEFINED
/// A vertex of the pillar, from a cylinder of radius 1 about y.
WhorlShadedVertex whorl_pillar_vertex(WhorlSwooshStage stage, WhorlSwooshFrame frame, vec3 position,
    vec3 normal) {
  // It tapers: rounding could move an upright edge across a whole column of samples at once.
  float radius = stage.obstacle * (1.0 - 0.06 * position.y);
  vec3 world = vec3(position.x * radius, position.y, position.z * radius + 1.4);
  return WhorlShadedVertex((frame.camera.view_projection * vec4(world, 1.0)),
      vec4(normal, position.y));
}
#endif

#ifndef whorl_pillar_pixel_DEFINED
#define whorl_pillar_pixel_DEFINED
/// Fluted stone, lit from the left.
vec4 whorl_pillar_pixel(vec4 data) {
  float around = whorl_atan2(data.x, data.z);
  float fluted = around + 0.4 * sin(around * 16.0);
  float light = 0.1 + whorl_square(clamp(cos(fluted + 0.9), 0.0, 1.0)) + 0.25 *
      whorl_square(clamp(-cos(fluted + 2.4), 0.0, 1.0));
  float joint = whorl_smoothstep(0.0, 0.025, abs(fract(data.w * 1.3) - 0.5));
  return vec4(vec3(0.13, 0.15, 0.21) * (light * (0.45 + 0.55 * joint)), 1.0);
}
#endif

#ifndef whorl_marker_vertex_DEFINED
#define whorl_marker_vertex_DEFINED
/// A corner of the marker on the world target (`index` 0) or the screen target (1). `corner` is
/// within [-1, 1].
WhorlShadedVertex whorl_marker_vertex(WhorlSwooshStage stage, WhorlSwooshFrame frame, int index,
    vec2 corner) {
  bool hidden = stage.target_space ==
      (index == 0 ? whorl_swoosh_target_screen : whorl_swoosh_target_world);
  float beat = 0.5 + 0.5 * cos(whorl_two_pi * frame.ramp * float(min(stage.count, 8)));
  float radius = hidden ? 0.0 : 2.5 * stage.marker * (1.0 + 0.07 * beat * beat);
  WhorlSwooshInstance pin = whorl_default_swoosh_instance();
  pin.squish = float(index);
  vec3 world = (index == 0 ? frame.world_target : frame.screen_target) +
      (frame.camera.right * corner.x + frame.camera.up * corner.y) * radius;
  return WhorlShadedVertex(whorl_swoosh_project(pin, frame.camera, world),
      vec4(corner * 2.5, beat, 0.0));
}
#endif

#ifndef whorl_marker_pixel_DEFINED
#define whorl_marker_pixel_DEFINED
/// A gold coin with a star on it, in a halo.
vec4 whorl_marker_pixel(vec4 data) {
  vec2 p = data.xy;
  float radius = length(p);
  float slant = dot(p, vec2(-0.6, 0.8));
  vec2 spikes = sqrt(abs(p) + 0.004);
  float star = whorl_smoothstep(0.9, 0.86, spikes.x + spikes.y);
  float rim = whorl_smoothstep(0.76, 0.81, radius);
  float shine = mix(0.34 - 0.2 * slant, 0.72 + 0.32 * slant, max(rim, star));
  vec3 gold = mix(vec3(0.5, 0.13, 0.0), vec3(1.5, 1.0, 0.2), shine * (0.4 + 0.6 * shine));
  float halo = whorl_square(whorl_square(clamp((2.5 - radius) / 1.5, 0.0, 1.0))) *
      (0.22 + 0.2 * data.z);
  return mix(vec4(vec3(1.0, 0.45, 0.07) * halo, 0.0), vec4(gold, 1.0),
      whorl_smoothstep(1.0, 0.97, radius));
}
#endif

#ifndef WhorlSwooshParams_DEFINED
#define WhorlSwooshParams_DEFINED
/// The look of a swoosh. The defaults are the `coin` preset.
struct WhorlSwooshParams {
  WhorlSwooshStage stage;
  /// Multiplies the texture; above 1 it is brighter than white. [0, 16]
  vec3 tint;
  /// How much the streak hides what is behind it; 0 only adds light. [0, 1]
  float opacity;
  /// Repeats of the texture along and across the ribbon. [0, 16]
  vec2 tiling;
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
  result.tint = vec3(3.4, 1.5, 0.3);
  result.opacity = 0.15;
  result.tiling = vec2(1.25, 1.0);
  result.scroll_from = 1.0;
  result.scroll_to = -1.25;
  result.fade = 0.24;
  result.wisp = 0.35;
  return result;
}
#endif

#ifndef whorl_swoosh_frame_DEFINED
#define whorl_swoosh_frame_DEFINED
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlSwooshFrame whorl_swoosh_frame(WhorlSwooshParams params, WhorlCanvas canvas, float seconds) {
  return whorl_swoosh_stage_frame(params.stage, canvas, seconds);
}
#endif

#ifndef whorl_swoosh_arrival_DEFINED
#define whorl_swoosh_arrival_DEFINED
/// Seconds from a swoosh's start until its head, the texture's right edge, is on the target. It is
/// known at spawn, because it does not depend on where the target goes.
float whorl_swoosh_arrival(WhorlSwooshParams params) {
  return params.stage.duration * clamp(whorl_inverse_mix(params.scroll_from, params.scroll_to, 1.0 -
      params.tiling.x), 0.0, 1.0);
}
#endif

#ifndef whorl_swoosh_ribbon_vertex_DEFINED
#define whorl_swoosh_ribbon_vertex_DEFINED
/// `swoosh_vertex`, with the (u, v, ramp) that `swoosh` needs.
WhorlShadedVertex whorl_swoosh_ribbon_vertex(WhorlSwooshInstance one, WhorlCamera camera,
    vec3 position, vec2 uv) {
  return WhorlShadedVertex(whorl_swoosh_vertex(one, camera, position, uv.x),
      vec4(uv, one.ramp, 0.0));
}
#endif

#ifndef whorl_swoosh_DEFINED
#define whorl_swoosh_DEFINED
/// The ribbon's colour where `data` is (u, v, ramp, unused). `color` is the streak, which is clear
/// at its left and right edges; `wisps` tiles, and has a mask in red.
vec4 whorl_swoosh(WhorlSwooshParams params, sampler2D color, sampler2D wisps, vec4 data) {
  float scroll = mix(params.scroll_from, params.scroll_to, data.z);
  vec2 place = clamp(data.xy * params.tiling + vec2(scroll, 0.0), 0.0, 1.0);
  vec4 streak = whorl_sample_texture(color, place);
  if (dot(streak, streak) <= 0.0) return vec4(0.0);

  float strength = whorl_smoothstep(0.0, params.fade, 1.0 - abs(2.0 * data.x - 1.0));
  if (params.wisp > 0.0) {
    // The head stays whole, and the tail is torn.
    float strands = whorl_sample_texture(wisps, vec2(data.x + 0.4 * scroll, 0.5 * data.y)).x;
    strength *= mix(1.0, 2.0 * strands, params.wisp * (1.0 - whorl_square(whorl_square(place.x))));
  }
  return streak * vec4(params.tint, params.opacity) * strength;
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
  params.stage.origin = vec3(0.0, -1.6, 0.0);
  params.stage.target = vec3(0.0, 1.6, 0.0);
  params.stage.orbit = 0.0;
  params.stage.size = 1.3;
  params.stage.divergence = 0.3;
  params.stage.marker = 0.0;
  params.tint = vec3(0.35, 1.6, 3.6);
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
  params.stage.origin = vec3(-1.6, -0.6, 0.0);
  params.stage.target = vec3(0.95, 0.1, 0.0);
  params.stage.orbit = 0.55;
  params.stage.orbit_speed = 0.5;
  params.stage.size = 1.35;
  params.stage.divergence = 0.5;
  params.stage.marker = 0.0;
  params.tint = vec3(3.0, 0.75, 0.28);
  params.tiling = vec2(0.8, 1.0);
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
  params.stage.origin = vec3(-1.55, -0.5, 0.0);
  params.stage.target_space = whorl_swoosh_target_both;
  params.stage.target = vec3(1.25, -1.0, 0.0);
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
/// The look of a swoosh of sparks. The defaults are the `coin` preset.
struct WhorlSwooshParticlesParams {
  WhorlSwooshStage stage;
  /// The colour of a new spark; above 1 it is brighter than white. [0, 16]
  vec3 tint;
  /// The colour of a dying spark. [0, 16]
  vec3 ember_color;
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
  result.tint = vec3(3.2, 2.1, 0.7);
  result.ember_color = vec3(2.2, 0.4, 0.04);
  result.spark_size = 0.2;
  result.life = 0.45;
  result.drift = 0.11;
  result.gravity = 0.12;
  return result;
}
#endif

#ifndef whorl_swoosh_particles_frame_DEFINED
#define whorl_swoosh_particles_frame_DEFINED
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlSwooshFrame whorl_swoosh_particles_frame(WhorlSwooshParticlesParams params, WhorlCanvas canvas,
    float seconds) {
  return whorl_swoosh_stage_frame(params.stage, canvas, seconds);
}
#endif

#ifndef whorl_swoosh_particles_arrival_DEFINED
#define whorl_swoosh_particles_arrival_DEFINED
/// Seconds from a swoosh's start until sparks appear on the target.
float whorl_swoosh_particles_arrival(WhorlSwooshParticlesParams params) {
  return params.stage.duration * (1.0 - params.life);
}
#endif

#ifndef whorl_swoosh_particle_vertex_DEFINED
#define whorl_swoosh_particle_vertex_DEFINED
/// A corner of a spark. `position` and `uv` are the middle of its triangle; `corner` is (x, y)
/// within [-1, 1], and the triangle's number. A spark that is not alive has no area.
WhorlShadedVertex whorl_swoosh_particle_vertex(WhorlSwooshParticlesParams params,
    WhorlSwooshInstance one, WhorlCamera camera, vec3 position, vec2 uv, vec3 corner) {
  vec3 heading = whorl_hash_to_unit_3(whorl_hash_cell(vec2(corner.z, 0.0), one.seed)) * 2.0 - 1.0;
  vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(vec2(corner.z, 1.0), one.seed));
  float birth = uv.x * (1.0 - params.life);
  float age = clamp((one.ramp - birth) /
      max(params.life * (0.35 + 0.65 * random.x), whorl_tiny), 0.0, 1.0);

  // Most sparks are dust, and a few are large stars.
  float size = params.spark_size *
      (0.18 + 0.82 * whorl_square(whorl_square(random.y * random.y * random.y))) *
      clamp(25.0 * age, 0.0, 1.0) * (1.0 - age * age);
  vec2 offset = whorl_rotate_2d(corner.xy, (random.z - 0.5) * (0.5 + 3.0 * age)) * size;
  vec3 middle = whorl_swoosh_world_position(one, position, uv.x) + heading *
      (params.drift * age * (2.0 - age)) - camera.up * (params.gravity * age * age);
  vec3 world = middle + camera.right * offset.x + camera.up * offset.y;
  float twinkle = 0.7 + 0.3 * cos(age * 22.0 + random.z * 40.0);
  return WhorlShadedVertex(whorl_swoosh_project(one, camera, world),
      vec4(corner.xy * 0.5 + 0.5, age, twinkle));
}
#endif

#ifndef whorl_swoosh_particles_DEFINED
#define whorl_swoosh_particles_DEFINED
/// A spark's colour where `data` is (u, v, age, brightness). `color` is its sprite. It only adds
/// light, so sparks need no sorting.
vec4 whorl_swoosh_particles(WhorlSwooshParticlesParams params, sampler2D color, vec4 data) {
  vec3 heat = mix(params.tint, params.ember_color, clamp(1.6 * data.z, 0.0, 1.0));
  return vec4(whorl_sample_texture(color, data.xy).xyz * heat * data.w, 0.0);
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
  params.stage.origin = vec3(0.0, -1.6, 0.0);
  params.stage.target = vec3(0.0, 1.5, 0.0);
  params.stage.orbit = 0.0;
  params.stage.size = 1.3;
  params.stage.divergence = 0.05;
  params.stage.marker = 0.0;
  params.tint = vec3(1.2, 2.6, 3.6);
  params.ember_color = vec3(0.5, 0.25, 2.6);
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
  params.stage.origin = vec3(-1.6, -0.5, 0.0);
  params.stage.target = vec3(0.95, 0.2, 0.0);
  params.stage.orbit = 0.55;
  params.stage.orbit_speed = 0.5;
  params.stage.size = 1.35;
  params.stage.divergence = 0.5;
  params.stage.marker = 0.0;
  params.tint = vec3(3.4, 1.5, 0.6);
  params.ember_color = vec3(2.0, 0.12, 0.06);
  params.spark_size = 0.14;
  params.life = 0.6;
  return params;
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
