// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_rotate_2d_DEFINED
#define whorl_rotate_2d_DEFINED
/// Turns `p` about the origin by `angle` radians, from +x toward +y.
float2 whorl_rotate_2d(float2 p, float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return float2(p.x * c - p.y * s, p.x * s + p.y * c);
}
#endif

#ifndef whorl_rotate_about_axis_DEFINED
#define whorl_rotate_about_axis_DEFINED
/// Turns `v` about the unit vector `axis` by `angle` radians, right-handed (Rodrigues' formula).
float3 whorl_rotate_about_axis(float3 v, float3 axis, float angle) {
  float3 along = axis * dot(axis, v);
  return along + (v - along) * cos(angle) + cross(axis, v) * sin(angle);
}
#endif

#ifndef whorl_rotate_about_pivot_DEFINED
#define whorl_rotate_about_pivot_DEFINED
/// Turns the point `p` about the line through `pivot` along the unit vector `axis`.
float3 whorl_rotate_about_pivot(float3 p, float3 pivot, float3 axis, float angle) {
  return pivot + whorl_rotate_about_axis(p - pivot, axis, angle);
}
#endif

#ifndef whorl_rotation_matrix_DEFINED
#define whorl_rotation_matrix_DEFINED
/// `rotate_about_axis` as a matrix, for turning many vectors with `mul`.
float3x3 whorl_rotation_matrix(float3 axis, float angle) {
  return transpose(float3x3(whorl_rotate_about_axis(float3(1.0, 0.0, 0.0), axis, angle),
      whorl_rotate_about_axis(float3(0.0, 1.0, 0.0), axis, angle),
      whorl_rotate_about_axis(float3(0.0, 0.0, 1.0), axis, angle)));
}
#endif
