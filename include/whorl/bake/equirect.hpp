// Between maps of longitude and latitude and cube strips.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/bake.hpp"
#include "whorl/raster/texture_data.hpp"

namespace whorl {

/// Whether an image has the shape of a cube strip.
inline bool is_cube_strip(const StoredImage& image) {
  return image.values.width == 6 * image.values.height;
}

/// A cube strip, with about the same detail, from a map of longitude and latitude. It takes the
/// channels as numbers.
inline StoredImage equirect_to_cube_strip(const StoredImage& map, int threads = 0) {
  const TextureData source(map, {TextureKind::data, Filter::bilinear, WrapMode::repeat});
  const int size = min(max(map.values.width / 3, 16), max_image_side / 6);
  const auto last = static_cast<float>(size - 1);
  // Longitude repeats and latitude does not, so v stays between the outer rows' centres.
  const float margin = 0.5f / static_cast<float>(max(map.values.height, 1));
  StoredImage strip{Image<float>(6 * size, size), max(map.bits, 16)};
  parallel_for(size, threads, [&](int y) {
    for (int x = 0; x < 6 * size; ++x) {
      const Vec2<float> uv = direction_to_equirect(
          cube_to_direction(Vec3<float>(Vec2<float>(x % size, y) / last, x / size)));
      detail::store_floats(
          strip.values.pixel(x, y),
          sample_texture(source, Vec2<float>(uv.x, clamp(uv.y, margin, 1.0f - margin))), 1);
    }
  });
  return strip;
}

/// The same for a colour or a data texture. Colour is weighted by its alpha.
inline StoredImage equirect_to_cube_strip(StoredImage map, TextureKind kind, int threads = 0) {
  const auto weigh = [kind](StoredImage& image, bool divides) {
    std::vector<float>& values = image.values.channels;
    for (std::size_t i = 0; i < values.size() && kind == TextureKind::color; i += 4) {
      const float weight = divides ? 1.0f / max(values[i + 3], tiny) : values[i + 3];
      for (std::size_t c = 0; c < 3; ++c) values[i + c] *= weight;
    }
  };
  weigh(map, false);
  StoredImage strip = equirect_to_cube_strip(map, threads);
  weigh(strip, true);
  return strip;
}

/// A sphere map, with about the same detail, from a cube strip. Its values are linear floats.
inline StoredImage cube_strip_to_equirect(const StoredImage& strip, TextureKind kind,
                                          int threads = 0) {
  const TextureData source(strip, {kind, Filter::bilinear, WrapMode::clamp});
  const int size = min(max(2 * strip.values.height, 2), max_image_side / 2);
  StoredImage map{Image<float>(2 * size, size), 32};
  parallel_for(size, threads, [&](int y) {
    for (int x = 0; x < 2 * size; ++x) {
      const Vec2<float> uv = (Vec2<float>(x, y) + 0.5f) / Vec2<float>(2 * size, size);
      const Vec4<float> texel = sample_cube(source, equirect_to_direction(uv));
      // Colour was filtered premultiplied, and an image stores it straight.
      const float cover = kind == TextureKind::color ? max(texel.w, tiny) : 1.0f;
      detail::store_floats(map.values.pixel(x, y), Vec4<float>(Vec3<float>(texel) / cover, texel.w),
                           1);
    }
  });
  return map;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
