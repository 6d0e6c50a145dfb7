// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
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

#ifndef whorl_sample_level_DEFINED
#define whorl_sample_level_DEFINED
vec4 whorl_sample_level(sampler2D image, vec2 uv, float level) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  return textureLod(image, uv, level);
}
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

#ifndef whorl_mip_level_DEFINED
#define whorl_mip_level_DEFINED
/// The mip level for a pixel whose two sides move the lookup by `step_a` and `step_b`, in uv.
float whorl_mip_level(sampler2D image, vec2 step_a, vec2 step_b) {
  vec2 a = step_a * vec2(textureSize(image, 0));
  vec2 b = step_b * vec2(textureSize(image, 0));
  return 0.5 * log2(max(max(dot(a, a), dot(b, b)), 1.0));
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

#ifndef whorl_blurred_step_DEFINED
#define whorl_blurred_step_DEFINED
/// An antialiased `smoothstep` from `from` up to `to`. `scatter` is the standard deviation of `x`
/// within the pixel. The edge widens, and keeps its average brightness.
float whorl_blurred_step(float from, float to, float x, float scatter) {
  // A smoothstep's slope is a bell whose variance is a twentieth of its width squared.
  float width = sqrt(max(whorl_square(to - from), whorl_tiny * whorl_tiny) + 20.0 * scatter *
      scatter);
  // Of the ways to write this, this one takes the fewest registers under FXC.
  return whorl_smoothstep(0.0, 1.0, 0.5 - (0.5 * (from + to) - x) * (1.0 / width));
}
#endif

#ifndef whorl_detail_filter_scatter_DEFINED
#define whorl_detail_filter_scatter_DEFINED
/// The standard deviation of a pixel's filter, in pixels. A box has 0.29, and still flickers.
const float whorl_detail_filter_scatter = 0.4;
#endif

#ifndef WhorlDetailFiltering_DEFINED
#define WhorlDetailFiltering_DEFINED
/// How code that a 2D view and a material share samples its textures.
/// At one mip level, which is worked out here and so is the same on every GPU.
const int whorl_detail_filtering_level = 0;
/// Over the footprint, by the sampler.
const int whorl_detail_filtering_footprint = 1;
#endif

#ifndef whorl_detail_sample_filtered_DEFINED
#define whorl_detail_sample_filtered_DEFINED
vec4 whorl_detail_sample_filtered(sampler2D image, WhorlUvPoint point_, int filtering) {
  if (filtering == whorl_detail_filtering_footprint) return whorl_sample_point(image, point_);
  return whorl_sample_level(image, point_.uv, whorl_mip_level(image, point_.dx, point_.dy));
}
#endif

#ifndef whorl_detail_shifted_DEFINED
#define whorl_detail_shifted_DEFINED
/// `point` with its footprint, moved by `shift`.
WhorlUvPoint whorl_detail_shifted(WhorlUvPoint point_, vec2 shift) {
  return WhorlUvPoint(point_.uv + shift, point_.dx, point_.dy);
}
#endif

#ifndef whorl_detail_footprint_size_DEFINED
#define whorl_detail_footprint_size_DEFINED
/// The side of a square pixel that is about as large as the footprint.
float whorl_detail_footprint_size(WhorlUvPoint point_) {
  return sqrt(0.5 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy)));
}
#endif

#ifndef whorl_detail_lost_contrast_DEFINED
#define whorl_detail_lost_contrast_DEFINED
/// The share of a pattern's contrast that a footprint of `size` averages away, if its details are
/// about `grain` across.
float whorl_detail_lost_contrast(float size, float grain) {
  return size / sqrt(max(size * size + grain * grain, whorl_tiny));
}
#endif
