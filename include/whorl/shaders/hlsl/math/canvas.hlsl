// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_texture_size_DEFINED
#define whorl_texture_size_DEFINED
float2 whorl_texture_size(Texture2D image, SamplerState image_sampler) {
  uint width, height;
  image.GetDimensions(width, height);
  return float2(width, height);
}
#endif

#ifndef WhorlCanvas_DEFINED
#define WhorlCanvas_DEFINED
/// Effects measure lengths in units of the image's shorter side, so round things stay round.
struct WhorlCanvas {
  /// The width and height, in those units.
  float2 extent;
  /// The side of a pixel, in those units. It sets antialiasing and mip levels; 0 turns both off.
  float pixel;
};

WhorlCanvas whorl_default_canvas() {
  WhorlCanvas result;
  result.extent = float2(1.0, 1.0);
  result.pixel = 0.0;
  return result;
}
#endif

#ifndef whorl_make_canvas_DEFINED
#define whorl_make_canvas_DEFINED
WhorlCanvas whorl_make_canvas(float2 extent, float pixel) {
  WhorlCanvas result;
  result.extent = extent;
  result.pixel = pixel;
  return result;
}
#endif

#ifndef whorl_canvas_of_DEFINED
#define whorl_canvas_of_DEFINED
/// The canvas of an image that is `size` pixels wide and high.
WhorlCanvas whorl_canvas_of(float2 size) {
  float shorter = max(min(size.x, size.y), 1.0);
  return whorl_make_canvas(size / shorter, 1.0 / shorter);
}
#endif

#ifndef whorl_canvas_offset_DEFINED
#define whorl_canvas_offset_DEFINED
/// The offset of `uv` from `center`, in canvas units.
float2 whorl_canvas_offset(WhorlCanvas canvas, float2 uv, float2 center) {
  return (uv - center) * canvas.extent;
}
#endif

#ifndef whorl_mip_level_DEFINED
#define whorl_mip_level_DEFINED
/// The mip level for a pixel whose two sides move the lookup by `step_a` and `step_b`, in uv.
float whorl_mip_level(Texture2D image, SamplerState image_sampler, float2 step_a, float2 step_b) {
  float2 a = step_a * whorl_texture_size(image, image_sampler);
  float2 b = step_b * whorl_texture_size(image, image_sampler);
  return 0.5 * log2(max(max(dot(a, a), dot(b, b)), 1.0));
}
#endif

#ifndef whorl_tiled_mip_level_DEFINED
#define whorl_tiled_mip_level_DEFINED
/// The mip level for a texture that repeats `tiling` times per canvas unit.
float whorl_tiled_mip_level(Texture2D image, SamplerState image_sampler, WhorlCanvas canvas,
    float tiling) {
  float stride = canvas.pixel * tiling;
  return whorl_mip_level(image, image_sampler, float2(stride, 0.0), float2(0.0, stride));
}
#endif
