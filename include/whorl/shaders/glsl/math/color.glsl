// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_pow_DEFINED
#define whorl_pow_DEFINED
/// x to the power y. A base of zero or less gives 0, or 1 when y is 0.
float whorl_pow(float x, float y) {
  return x > 0.0 ? exp2(min(y * log2(x), 127.0)) : float(y == 0.0);
}
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_srgb_to_linear_DEFINED
#define whorl_srgb_to_linear_DEFINED
/// Decodes one sRGB channel (IEC 61966-2-1).
float whorl_srgb_to_linear(float encoded) {
  return encoded <= 0.04045 ? encoded / 12.92 : whorl_pow((encoded + 0.055) / 1.055, 2.4);
}
#endif

#ifndef whorl_linear_to_srgb_DEFINED
#define whorl_linear_to_srgb_DEFINED
/// Encodes one linear channel as sRGB.
float whorl_linear_to_srgb(float light) {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * whorl_pow(light, 1.0 / 2.4) - 0.055;
}
#endif

#ifndef whorl_luminance_DEFINED
#define whorl_luminance_DEFINED
/// The brightness of a linear colour (Rec. 709 weights).
float whorl_luminance(vec3 color) {
  return dot(color, vec3(0.2126, 0.7152, 0.0722));
}
#endif

#ifndef whorl_blend_over_DEFINED
#define whorl_blend_over_DEFINED
/// `top` laid over `bottom`. Both are premultiplied, and so is the result.
vec4 whorl_blend_over(vec4 top, vec4 bottom) {
  return top + bottom * (1.0 - top.w);
}
#endif

#ifndef whorl_tone_map_DEFINED
#define whorl_tone_map_DEFINED
/// Brings any brightness into [0, 1). Dark colours stay as they are, and bright ones go to white
/// as they do on film.
vec3 whorl_tone_map(vec3 color) {
  vec3 light = max(color, vec3(0.0));
  float excess = max(max(max(light.x, light.y), light.z) - 1.0, 0.0);
  vec3 spilled = light + 0.1 * excess;
  return spilled / sqrt(1.0 + spilled * spilled);
}
#endif

#ifndef whorl_to_display_DEFINED
#define whorl_to_display_DEFINED
/// What an 8-bit image stores for a linear, premultiplied colour: sRGB with straight alpha. Light
/// that is brighter than its alpha can carry raises the alpha, so a glow survives.
vec4 whorl_to_display(vec4 color) {
  vec4 c = clamp(color, 0.0, 1.0);
  float alpha = max(max(c.x, c.y), max(c.z, c.w));
  vec3 straight = c.xyz / max(alpha, whorl_tiny);
  return vec4(whorl_linear_to_srgb(straight.x), whorl_linear_to_srgb(straight.y),
      whorl_linear_to_srgb(straight.z), alpha);
}
#endif
