// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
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

#ifndef whorl_clear_material_DEFINED
#define whorl_clear_material_DEFINED
/// A flat, clear surface that gives no light.
WhorlMaterial whorl_clear_material() {
  return WhorlMaterial(vec3(0.0), 0.0, vec3(0.0, 0.0, 1.0), vec3(0.0), 1.0, 0.0);
}
#endif

#ifndef whorl_detail_roughened_DEFINED
#define whorl_detail_roughened_DEFINED
/// The roughness of a surface whose slopes, of standard deviation `scatter`, were filtered away. A
/// distant sea so has a broad sheen in place of sparks.
float whorl_detail_roughened(float roughness, float scatter) {
  return min(sqrt(sqrt(whorl_square(roughness * roughness) + 2.0 * scatter * scatter)), 1.0);
}
#endif

#ifndef whorl_detail_glowing_share_DEFINED
#define whorl_detail_glowing_share_DEFINED
/// Albedo cannot exceed 1. So this share of a colour whose brightest channel is `peak` becomes
/// emission instead.
float whorl_detail_glowing_share(float peak) {
  return clamp(2.0 * (peak - 1.0), 0.0, 1.0);
}
#endif

#ifndef whorl_detail_toon_share_DEFINED
#define whorl_detail_toon_share_DEFINED
/// From 0 for natural water to 1 for the toon style, which a `foam` parameter reaches at 2.
float whorl_detail_toon_share(float foam) {
  return clamp(foam - 1.0, 0.0, 1.0);
}
#endif
