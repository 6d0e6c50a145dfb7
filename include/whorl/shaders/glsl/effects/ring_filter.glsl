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

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
const float whorl_tiny = 1e-12;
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

#ifndef whorl_detail_misses_circle_DEFINED
#define whorl_detail_misses_circle_DEFINED
/// Whether `p` is farther than `reach` from a circle about the origin. It needs no square root.
bool whorl_detail_misses_circle(vec2 p, float radius, float reach) {
  float squared = dot(p, p);
  return squared > whorl_square(radius + reach) || squared < whorl_square(max(radius - reach, 0.0));
}
#endif

#ifndef whorl_detail_add_ring_light_DEFINED
#define whorl_detail_add_ring_light_DEFINED
/// Adds a ring's light to `sum`, and combines their alphas.
vec4 whorl_detail_add_ring_light(vec4 sum, vec4 light) {
  return sum + vec4(light.xyz, light.w * (1.0 - sum.w));
}
#endif

#ifndef whorl_detail_ring_taps_DEFINED
#define whorl_detail_ring_taps_DEFINED
/// A ring is read at this many places across a pixel's footprint.
const int whorl_detail_ring_taps = 4;
#endif

#ifndef WhorlDetailRingFilter_DEFINED
#define WhorlDetailRingFilter_DEFINED
/// How to filter a ring over a pixel.
struct WhorlDetailRingFilter {
  /// The distance between taps.
  float spacing;
  /// How much wider the ring is drawn, so that its finest detail cannot fall between taps.
  float stretch;
  /// The weight of a tap. A ring that is drawn wider is fainter, and gives as much light.
  float weight;
};

WhorlDetailRingFilter whorl_detail_default_ring_filter() {
  WhorlDetailRingFilter result;
  result.spacing = 0.0;
  result.stretch = 0.0;
  result.weight = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_from_ring_center_DEFINED
#define whorl_detail_from_ring_center_DEFINED
/// The vector from a ring's centre to `uv`. It is never zero, so it always has a direction.
vec2 whorl_detail_from_ring_center(WhorlRingInstance one, vec2 uv) {
  vec2 offset = uv - one.center;
  return vec2(offset.x == 0.0 ? whorl_tiny : offset.x, offset.y);
}
#endif

#ifndef whorl_detail_ring_filter_DEFINED
#define whorl_detail_ring_filter_DEFINED
/// The filter at `point`, for a ring whose finest detail is the share `finest` of its thickness.
WhorlDetailRingFilter whorl_detail_ring_filter(WhorlRingInstance one, float finest,
    WhorlUvPoint point_) {
  vec2 outward = whorl_normalize(whorl_detail_from_ring_center(one, point_.uv));
  float spacing = 0.28 * length(vec2(dot(outward, point_.dx), dot(outward, point_.dy)));
  float stretch = sqrt(sqrt(1.0 + whorl_square(whorl_square(min(spacing /
      max(finest * one.thickness, 1e-6), 1e6)))));
  // A ring that is wider than its radius also spreads over its own middle.
  float girth = max(max(one.radius, 0.4 * one.thickness), 1e-6);
  float crowding = max(0.4 * one.thickness * stretch / girth, 1.0);
  return WhorlDetailRingFilter(spacing, stretch, (1.0 / float(whorl_detail_ring_taps)) /
      (stretch * crowding));
}
#endif

#ifndef whorl_detail_ring_tap_DEFINED
#define whorl_detail_ring_tap_DEFINED
/// The distance of tap `index` from the ring's circle, where `offset` is that of the pixel's
/// centre.
float whorl_detail_ring_tap(WhorlDetailRingFilter filter_, float offset, int index) {
  float place = float(index) - 0.5 * float(whorl_detail_ring_taps - 1);
  return (offset + filter_.spacing * place) / max(filter_.stretch, 1.0);
}
#endif

#ifndef whorl_detail_misses_filtered_ring_DEFINED
#define whorl_detail_misses_filtered_ring_DEFINED
/// Whether the pixel at `point` is sure to see nothing of a ring that is `reach` wide to each side.
/// It is a conservative test, and far cheaper than `ring_filter`.
bool whorl_detail_misses_filtered_ring(WhorlRingInstance one, float finest, float reach,
    WhorlUvPoint point_) {
  float spacing = 0.28 * sqrt(dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy));
  float growth = reach / max(finest * one.thickness, 1e-6) + 0.5 *
      float(whorl_detail_ring_taps - 1);
  return whorl_detail_misses_circle(point_.uv - one.center, one.radius, reach + spacing * growth);
}
#endif

#ifndef whorl_detail_glowing_ring_DEFINED
#define whorl_detail_glowing_ring_DEFINED
/// The material of a ring that gives the premultiplied `light`, and lifts `swell`.
WhorlMaterial whorl_detail_glowing_ring(vec4 light, vec3 swell) {
  return WhorlMaterial(vec3(0.0), light.w, whorl_normalize(vec3(swell.x, swell.y, 1.0)), light.xyz,
      1.0, swell.z);
}
#endif

#ifndef whorl_detail_add_ring_material_DEFINED
#define whorl_detail_add_ring_material_DEFINED
/// `sum` with the material of one more ring. The normal of a sum keeps a z of 1: normalize it last.
WhorlMaterial whorl_detail_add_ring_material(WhorlMaterial sum, WhorlMaterial ring) {
  vec4 light = whorl_detail_add_ring_light(vec4(sum.emission, sum.alpha),
      vec4(ring.emission, ring.alpha));
  vec2 tilt = sum.normal.xy + ring.normal.xy / max(ring.normal.z, 1e-6);
  return WhorlMaterial(vec3(0.0), light.w, vec3(tilt, 1.0), light.xyz, 1.0, sum.height +
      ring.height);
}
#endif
