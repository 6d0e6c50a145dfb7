// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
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
