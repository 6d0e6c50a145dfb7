// Images in the form that a GPU upload needs.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>
#include <cstring>
#include <vector>

#include "whorl/raster/texture_data.hpp"

namespace whorl {

/// The largest level of a texture, ready for `glTexImage2D` or its like. Let the GPU make the
/// mipmaps if the filter asks for them.
struct UploadImage {
  int width = 0;
  int height = 0;
  /// 8 or 16 to a channel, unsigned and normalised.
  int bits = 8;
  /// Whether to choose an sRGB format. Only 8-bit colour has one; 16-bit colour is linear.
  bool is_srgb = false;
  /// The sampler to use.
  TextureOptions options;
  /// RGBA, row by row from the top, in this machine's byte order. Colour is premultiplied.
  std::vector<std::uint8_t> bytes;
};

/// `image` at 16 bits if `bits` is above 8, and at 8 otherwise. Values are clamped to [0, 1].
inline UploadImage to_upload(const StoredImage& image, TextureOptions options, int bits = 8) {
  const FloatImage texels = TextureData(image, {options.kind, Filter::nearest}).level_image(0);
  const bool is_wide = bits > 8;
  UploadImage upload{texels.width,     texels.height,
                     is_wide ? 16 : 8, !is_wide && options.kind == TextureKind::color,
                     options,          {}};
  upload.bytes.resize(texels.channels.size() * (is_wide ? 2 : 1));
  for (std::size_t i = 0; i < texels.channels.size(); ++i) {
    const float value = saturate(texels.channels[i]);
    if (is_wide) {
      const auto level = static_cast<std::uint16_t>(to_uint(value * 65535.0f + 0.5f));
      std::memcpy(&upload.bytes[2 * i], &level, sizeof level);
    } else {
      const float encoded = upload.is_srgb && i % 4 != 3 ? linear_to_srgb(value) : value;
      upload.bytes[i] = static_cast<std::uint8_t>(to_uint(encoded * 255.0f + 0.5f));
    }
  }
  return upload;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
