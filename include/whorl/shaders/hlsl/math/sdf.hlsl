// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_atan2_DEFINED
#define whorl_atan2_DEFINED
/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
float whorl_atan2(float y, float x) {
  return y == 0.0 ? (x < 0.0 ? 3.14159265 : 0.0) : atan2(y, x);
}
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

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
}
#endif

#ifndef whorl_circle_sdf_DEFINED
#define whorl_circle_sdf_DEFINED
/// A filled circle.
float whorl_circle_sdf(float2 p, float radius) {
  return length(p) - radius;
}
#endif

#ifndef whorl_ring_sdf_DEFINED
#define whorl_ring_sdf_DEFINED
/// A band that reaches `half_width` to each side of a circle.
float whorl_ring_sdf(float2 p, float radius, float half_width) {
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
float whorl_arc_sdf(float2 p, float radius, float half_width, float half_angle) {
  float beyond = max(abs(whorl_atan2(p.y, p.x)) - half_angle, 0.0);
  return whorl_detail_chord_distance(length(p), radius, beyond) - half_width;
}
#endif

#ifndef whorl_dashed_ring_sdf_DEFINED
#define whorl_dashed_ring_sdf_DEFINED
/// A ring of `dashes` arcs, the first centred on +x. Each fills the share `duty` of its sector.
float whorl_dashed_ring_sdf(float2 p, float radius, float half_width, int dashes, float duty) {
  float sector = whorl_two_pi / float(max(dashes, 1));
  float within = abs(frac(whorl_atan2(p.y, p.x) / sector + 0.5) - 0.5);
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
  return saturate(0.5 - signed_distance * (1.0 / max(pixel, whorl_tiny)));
}
#endif
