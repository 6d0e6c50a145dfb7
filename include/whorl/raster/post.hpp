// Post-processing: bloom, exposure, tone mapping and a backdrop.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <vector>

#include "whorl/math/color.hpp"
#include "whorl/raster/pixel_store.hpp"

namespace whorl {

/// The settings of `post_process`. The defaults add no bloom and no tone mapping.
struct PostOptions {
  /// The share of the light above 1 that spreads into a halo.
  float bloom = 0.0f;
  /// Multiplies the light.
  float exposure = 1.0f;
  bool tone_map = false;
  /// What lies behind the effect: linear and premultiplied.
  Vec4<float> background = Vec4<float>(0.0f);
};

namespace detail {

/// Blurs `count` pixels that lie `stride` floats apart, with an exponential falloff each way.
inline void blur_line(float* line, int count, std::ptrdiff_t stride, float keep) {
  for (const std::ptrdiff_t direction : {stride, -stride}) {
    float carried[3] = {};
    for (int i = 0; i < count; ++i) {
      float* pixel = (direction > 0 ? line : line + (count - 1) * stride) + i * direction;
      // The floor keeps the long tail out of the slow denormal range.
      for (int c = 0; c < 3; ++c)
        pixel[c] = carried[c] = max(mix(pixel[c], carried[c], keep), 1e-20f);
    }
  }
}

inline void add_bloom(FloatImage& image, float strength, float exposure) {
  // A tight halo and a wide one, as shares of the shorter side.
  const FloatImage source = image;
  for (const float reach : {0.006f, 0.03f}) {
    FloatImage halo = source;
    for (float& value : halo.channels) value = max(value - 1.0f / max(exposure, tiny), 0.0f);
    const float keep = exp(-1.0f / (reach * static_cast<float>(min(image.width, image.height))));
    // Two rounds make the falloff round instead of square.
    for (int round = 0; round < 2; ++round) {
      for (int y = 0; y < image.height; ++y) blur_line(halo.pixel(0, y), image.width, 4, keep);
      for (int x = 0; x < image.width; ++x)
        blur_line(halo.pixel(x, 0), image.height, std::ptrdiff_t{image.width} * 4, keep);
    }
    for (std::size_t i = 0; i < halo.channels.size(); ++i) {
      if (i % 4 != 3) image.channels[i] += 0.5f * strength * halo.channels[i];
    }
  }
}

}  // namespace detail

/// Applies bloom, exposure, tone mapping and the background, in that order and in place.
inline void post_process(FloatImage& image, const PostOptions& options) {
  if (options.bloom > 0.0f) detail::add_bloom(image, options.bloom, options.exposure);
  for (std::size_t i = 0; i < image.channels.size(); i += 4) {
    float* pixel = &image.channels[i];
    Vec3<float> light = Vec3<float>(pixel[0], pixel[1], pixel[2]) * options.exposure;
    if (options.tone_map) light = tone_map(light);
    const Vec4<float> result =
        blend_over(Vec4<float>(light, saturate(pixel[3])), options.background);
    for (int c = 0; c < 4; ++c) pixel[c] = result[c];
  }
}

/// Encodes linear, premultiplied pixels as the shading loop does for `PixelFormat::srgb8`.
template <class T = float>
ByteImage to_bytes(const FloatImage& image) {
  using Backend = detail::Backend<T>;
  ByteImage bytes(image.width, image.height);
  const Surface surface = surface_of(bytes);
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; x += lane_count<T>) {
      const int count = min(image.width - x, lane_count<T>);
      const Uint<T> lanes = to_uint(whorl::min(Backend::iota(), static_cast<float>(count - 1)));
      detail::store_pixels(surface, {x, y, count, 1},
                           Backend::load_texels(image.pixel(x, y), lanes, 0));
    }
  }
  return bytes;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
