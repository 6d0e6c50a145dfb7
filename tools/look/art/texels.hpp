// What the recognisers and converters of forms share.
#pragma once

#include "whorl/bake/equirect.hpp"

namespace whorl::tool {

inline Vec4<float> texel_at(const StoredImage& image, int x, int y) {
  const Image<float>& values = image.values;
  const float* at =
      values.pixel((x + values.width) % values.width, (y + values.height) % values.height);
  return {at[0], at[1], at[2], at[3]};
}

/// The share of texels for which `holds` does.
template <class Test>
double share_of(const StoredImage& image, const Test& holds) {
  double count = 0.0;
  for (int y = 0; y < image.values.height; ++y) {
    for (int x = 0; x < image.values.width; ++x) count += holds(texel_at(image, x, y)) ? 1.0 : 0.0;
  }
  return count / image.values.width / image.values.height;
}

/// The least and the greatest value of a channel.
inline Vec2<float> range_of(const StoredImage& image, std::size_t channel) {
  const std::vector<float>& values = image.values.channels;
  Vec2<float> range(values[channel]);
  for (std::size_t i = channel; i < values.size(); i += 4)
    range = {min(range.x, values[i]), max(range.y, values[i])};
  return range;
}

/// An image of the same size, from `paint(x, y, uv)`.
template <class Paint>
StoredImage repainted(const StoredImage& image, int bits, const Paint& paint) {
  StoredImage result{Image<float>(image.values.width, image.values.height), bits};
  const Vec2<float> size(image.values.width, image.values.height);
  for (int y = 0; y < image.values.height; ++y) {
    for (int x = 0; x < image.values.width; ++x)
      detail::store_floats(result.values.pixel(x, y),
                           paint(x, y, (Vec2<float>(x, y) + 0.5f) / size), 1);
  }
  return result;
}

inline StoredImage as_sphere_map(const StoredImage& image) {
  if (!is_cube_strip(image)) return image;
  // Filtered as numbers, its values keep their encoding.
  return {cube_strip_to_equirect(image, TextureKind::data).values, image.bits};
}

inline bool is_grey(const StoredImage& image) {
  const auto has_hue = [](Vec4<float> texel) {
    return abs(texel.x - texel.y) + abs(texel.y - texel.z) > 0.03f;
  };
  const float first = texel_at(image, 0, 0).x;
  return share_of(image, has_hue) == 0.0 &&
         share_of(image, [&](Vec4<float> texel) { return texel.x == first; }) < 1.0;
}

}  // namespace whorl::tool
