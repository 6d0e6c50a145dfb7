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

#ifndef whorl_rotate_2d_DEFINED
#define whorl_rotate_2d_DEFINED
/// Turns `p` about the origin by `angle` radians, from +x toward +y.
float2 whorl_rotate_2d(float2 p, float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return float2(p.x * c - p.y * s, p.x * s + p.y * c);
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

#ifndef whorl_from_polar_DEFINED
#define whorl_from_polar_DEFINED
/// The point at (radius, angle in radians) from `center`.
float2 whorl_from_polar(float2 polar, float2 center) {
  return center + float2(cos(polar.y), sin(polar.y)) * polar.x;
}
#endif

#ifndef whorl_to_polar_turns_DEFINED
#define whorl_to_polar_turns_DEFINED
/// Like `to_polar`, with the angle in turns in [0, 1).
float2 whorl_to_polar_turns(float2 p, float2 center) {
  float2 polar = whorl_to_polar(p, center);
  return float2(polar.x, whorl_wrap(polar.y / whorl_two_pi, 1.0));
}
#endif

#ifndef whorl_from_polar_turns_DEFINED
#define whorl_from_polar_turns_DEFINED
/// The point at (radius, angle in turns) from `center`.
float2 whorl_from_polar_turns(float2 polar, float2 center) {
  return whorl_from_polar(float2(polar.x, polar.y * whorl_two_pi), center);
}
#endif

#ifndef whorl_to_polar_unity_DEFINED
#define whorl_to_polar_unity_DEFINED
/// The convention of Unity Shader Graph's Polar Coordinates node: twice the radius, and the angle
/// in turns within +-1/2, from +v toward +u.
float2 whorl_to_polar_unity(float2 uv, float2 center) {
  float2 d = uv - center;
  return float2(2.0 * length(d), whorl_atan2(d.x, d.y) / whorl_two_pi);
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

#ifndef whorl_twirl_DEFINED
#define whorl_twirl_DEFINED
/// Turns `uv` about `center` by `strength` radians per unit of distance.
float2 whorl_twirl(float2 uv, float2 center, float strength) {
  float2 d = uv - center;
  return center + whorl_rotate_2d(d, strength * length(d));
}
#endif

#ifndef whorl_radial_shear_DEFINED
#define whorl_radial_shear_DEFINED
/// Pushes `uv` sideways around `center`, by the cube of its distance.
float2 whorl_radial_shear(float2 uv, float2 center, float strength) {
  float2 d = uv - center;
  return uv + float2(d.y, -d.x) * (dot(d, d) * strength);
}
#endif

#ifndef whorl_spherize_DEFINED
#define whorl_spherize_DEFINED
/// Pushes `uv` away from `center` by the fifth power of its distance, like a fisheye lens.
float2 whorl_spherize(float2 uv, float2 center, float strength) {
  float2 d = uv - center;
  return uv + d * (whorl_square(dot(d, d)) * strength);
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
