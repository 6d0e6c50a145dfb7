// The aspect ratio and pixel size of the image that an effect is drawn into, and mip levels.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/texture.hpp"
#include "whorl/math/scalar.hpp"

namespace whorl {

/// Effects measure lengths in units of the image's shorter side, so round things stay round.
struct Canvas {
  /// The width and height, in those units.
  Vec2<float> extent = Vec2<float>(1.0f, 1.0f);
  /// The side of a pixel, in those units. It sets antialiasing and mip levels; 0 turns both off.
  float pixel = 0.0f;
};

/// The canvas of an image that is `size` pixels wide and high.
inline Canvas canvas_of(Vec2<float> size) {
  const float shorter = max(min(size.x, size.y), 1.0f);
  return Canvas{size / shorter, 1.0f / shorter};
}

/// The offset of `uv` from `center`, in canvas units.
template <class T>
Vec2<T> canvas_offset(Canvas canvas, Vec2<T> uv, Vec2<float> center) {
  return (uv - center) * canvas.extent;
}

/// The mip level for a pixel whose two sides move the lookup by `step_a` and `step_b`, in uv.
template <class T>
T mip_level(Texture image, Vec2<T> step_a, Vec2<T> step_b) {
  const Vec2<T> a = step_a * texture_size(image);
  const Vec2<T> b = step_b * texture_size(image);
  return 0.5f * log2(max(max(dot(a, a), dot(b, b)), 1.0f));
}

/// The mip level for a texture that repeats `tiling` times per canvas unit.
inline float tiled_mip_level(Texture image, Canvas canvas, float tiling) {
  const float stride = canvas.pixel * tiling;
  return mip_level(image, Vec2<float>(stride, 0.0f), Vec2<float>(0.0f, stride));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
