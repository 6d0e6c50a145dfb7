// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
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
