// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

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
static const float whorl_tiny = 1e-12;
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
float whorl_luminance(float3 color) {
  return dot(color, float3(0.2126, 0.7152, 0.0722));
}
#endif

#ifndef whorl_blend_over_DEFINED
#define whorl_blend_over_DEFINED
/// `top` laid over `bottom`. Both are premultiplied, and so is the result.
float4 whorl_blend_over(float4 top, float4 bottom) {
  return top + bottom * (1.0 - top.w);
}
#endif

#ifndef whorl_tone_map_DEFINED
#define whorl_tone_map_DEFINED
/// Brings any brightness into [0, 1). Dark colours stay as they are, and bright ones go to white
/// as they do on film.
float3 whorl_tone_map(float3 color) {
  float3 light = max(color, ((float3)0.0));
  float excess = max(max(max(light.x, light.y), light.z) - 1.0, 0.0);
  float3 spilled = light + 0.1 * excess;
  return spilled / sqrt(1.0 + spilled * spilled);
}
#endif

#ifndef whorl_to_display_DEFINED
#define whorl_to_display_DEFINED
/// What an 8-bit image stores for a linear, premultiplied colour: sRGB with straight alpha. Light
/// that is brighter than its alpha can carry raises the alpha, so a glow survives.
float4 whorl_to_display(float4 color) {
  float4 c = saturate(color);
  float alpha = max(max(c.x, c.y), max(c.z, c.w));
  float3 straight = c.xyz / max(alpha, whorl_tiny);
  return float4(whorl_linear_to_srgb(straight.x), whorl_linear_to_srgb(straight.y),
      whorl_linear_to_srgb(straight.z), alpha);
}
#endif
