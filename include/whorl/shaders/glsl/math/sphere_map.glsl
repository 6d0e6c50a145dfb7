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

#ifndef whorl_detail_shifted_DEFINED
#define whorl_detail_shifted_DEFINED
/// `point` with its footprint, moved by `shift`.
WhorlUvPoint whorl_detail_shifted(WhorlUvPoint point_, vec2 shift) {
  return WhorlUvPoint(point_.uv + shift, point_.dx, point_.dy);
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

#ifndef whorl_direction_to_equirect_DEFINED
#define whorl_direction_to_equirect_DEFINED
/// The uv of `direction` in an equirectangular map.
vec2 whorl_direction_to_equirect(vec3 direction) {
  float girth = length(vec2(direction.x, direction.z));
  return vec2(whorl_atan2(direction.x, direction.z) / whorl_two_pi + 0.5,
      whorl_atan2(girth, direction.y) / whorl_pi);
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

#ifndef whorl_detail_sample_beside_DEFINED
#define whorl_detail_sample_beside_DEFINED
/// The red of `image` at `reach` radians east of a point of the unit sphere, and south of it.
vec2 whorl_detail_sample_beside(sampler2D image, WhorlSpherePoint point_, float reach) {
  vec3 p = point_.direction;
  if (whorl_detail_is_strip(image)) {
    return vec2(whorl_sample_cube(image, p + whorl_detail_east_of(p) * reach).x,
        whorl_sample_cube(image, p + cross(whorl_detail_east_of(p), p) * reach).x);
  }
  WhorlUvPoint place = whorl_detail_sphere_map_point(point_, vec2(textureSize(image, 0)));
  float across = reach * (1.0 / whorl_two_pi) / max(length(vec2(p.x, p.z)), max(reach, whorl_tiny));
  float down = min(reach * (1.0 / whorl_pi), 0.5 * (1.0 - place.uv.y));
  return vec2(whorl_sample_point(image, whorl_detail_shifted(place, vec2(across, 0.0))).x,
      whorl_sample_point(image, whorl_detail_shifted(place, vec2(0.0, down))).x);
}
#endif
