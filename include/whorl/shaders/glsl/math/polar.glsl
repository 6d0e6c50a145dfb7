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

#ifndef whorl_rotate_2d_DEFINED
#define whorl_rotate_2d_DEFINED
/// Turns `p` about the origin by `angle` radians, from +x toward +y.
vec2 whorl_rotate_2d(vec2 p, float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return vec2(p.x * c - p.y * s, p.x * s + p.y * c);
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

#ifndef whorl_polar_point_DEFINED
#define whorl_polar_point_DEFINED
/// (radius, angle) of a point about `center`, with its footprint in those coordinates.
WhorlUvPoint whorl_polar_point(WhorlUvPoint point_, vec2 center) {
  return WhorlUvPoint(whorl_to_polar(point_.uv, center),
      whorl_polar_gradient(point_.uv, center, point_.dx),
      whorl_polar_gradient(point_.uv, center, point_.dy));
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
