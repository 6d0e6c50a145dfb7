// Colour encoding, compositing and tone mapping.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/scalar.hpp"

namespace whorl {

/// Decodes one sRGB channel (IEC 61966-2-1).
template <class T>
T srgb_to_linear(T encoded) {
  return select(encoded <= 0.04045f, encoded / 12.92f, pow((encoded + 0.055f) / 1.055f, 2.4f));
}

/// Encodes one linear channel as sRGB.
template <class T>
T linear_to_srgb(T light) {
  return select(light <= 0.0031308f, light * 12.92f, 1.055f * pow(light, 1.0f / 2.4f) - 0.055f);
}

/// The brightness of a linear colour (Rec. 709 weights).
template <class T>
T luminance(Vec3<T> color) {
  return dot(color, Vec3<float>(0.2126f, 0.7152f, 0.0722f));
}

/// `top` laid over `bottom`. Both are premultiplied, and so is the result.
template <class T>
Vec4<T> blend_over(Vec4<T> top, Vec4<T> bottom) {
  return top + bottom * (1.0f - top.w);
}

/// Brings any brightness into [0, 1). Dark colours stay as they are, and bright ones go to white
/// as they do on film.
template <class T>
Vec3<T> tone_map(Vec3<T> color) {
  const Vec3<T> light = max(color, Vec3<T>(0.0f));
  const T excess = max(max(max(light.x, light.y), light.z) - 1.0f, 0.0f);
  const Vec3<T> spilled = light + 0.1f * excess;
  return spilled / sqrt(1.0f + spilled * spilled);
}

/// What an 8-bit image stores for a linear, premultiplied colour: sRGB with straight alpha. Light
/// that is brighter than its alpha can carry raises the alpha, so a glow survives.
template <class T>
Vec4<T> to_display(Vec4<T> color) {
  const Vec4<T> c = saturate(color);
  const T alpha = max(max(c.x, c.y), max(c.z, c.w));
  const Vec3<T> straight = Vec3<T>(c) / max(alpha, tiny);
  return Vec4<T>(linear_to_srgb(straight.x), linear_to_srgb(straight.y), linear_to_srgb(straight.z),
                 alpha);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
