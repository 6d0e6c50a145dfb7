// Filling an image from a function, for the bakers.
//
// The bakers use only hashes and correctly rounded arithmetic, so float and every width of lanes
// give the same bytes, provided that the compiler does not fuse multiplies (-ffp-contract=off).
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>
#include <initializer_list>
#include <vector>

#include "whorl/math/cube.hpp"
#include "whorl/raster/parallel.hpp"
#include "whorl/raster/pixel_store.hpp"

namespace whorl {

/// How a texture lies on a sphere.
enum class SphereLayout {
  /// Six faces in a row, which cannot have mipmaps.
  cube_strip,
  /// Longitude and latitude, twice as wide as high.
  map
};

/// The settings that all bakers share.
struct BakeOptions {
  /// The height of the image. At least 2.
  int size = 256;
  int seed = 1;
  /// 8 or 16. Values are rounded to this, so an image is the same after a trip through a PNG.
  int bits = 8;
  /// 0 means one per core.
  int threads = 0;
  /// For the bakers that paint a sphere.
  SphereLayout sphere_layout = SphereLayout::cube_strip;
  /// Extra octaves of noise for those bakers. Use one for each doubling of the default size.
  int extra_octaves = 0;
};

namespace detail {

template <class T>
Vec4<T> quantize(const Vec4<T>& value, int bits) {
  const float steps = bits == 16 ? 65535.0f : 255.0f;
  return whorl::floor(whorl::saturate(value) * steps + 0.5f) / steps;
}

/// An image that is `faces` squares wide. `texel(Vec2<T> xy)` gets whole coordinates.
template <class T, class Texel>
StoredImage bake_texels(const BakeOptions& options, int faces, const Texel& texel) {
  StoredImage image{Image<float>(options.size * faces, options.size), options.bits};
  parallel_for(options.size, options.threads, [&](int y) {
    for (int x = 0; x < image.values.width; x += lane_count<T>) {
      const Vec4<T> value =
          texel(Vec2<T>(Backend<T>::iota() + static_cast<float>(x), static_cast<float>(y)));
      store_floats(image.values.pixel(x, y), quantize(value, options.bits),
                   min(image.values.width - x, lane_count<T>));
    }
  });
  return image;
}

/// The colour 0xRRGGBB, still encoded: the bakers paint in sRGB, as artists do.
inline Vec3<float> hex_color(std::uint32_t rgb) {
  return Vec3<float>(rgb >> 16u, (rgb >> 8u) & 255u, rgb & 255u) / 255.0f;
}

/// A gradient through evenly spaced colours, for `t` from 0 to 1.
template <class T>
Vec3<T> gradient(T t, std::initializer_list<std::uint32_t> stops) {
  Vec3<T> color(0.0f);
  T along = whorl::saturate(t) * static_cast<float>(stops.size() - 1) + 1.0f;
  for (const std::uint32_t stop : stops) {
    color = whorl::mix(color, hex_color(stop), whorl::saturate(along));
    along -= 1.0f;
  }
  return color;
}

template <class T>
Vec4<T> opaque(const Vec3<T>& color) {
  return Vec4<T>(color, 1.0f);
}

}  // namespace detail

/// A square image of `paint(Vec2<T> uv)`, which gives the values to store.
template <class T, class Paint>
StoredImage bake_square(const BakeOptions& options, const Paint& paint) {
  return detail::bake_texels<T>(options, 1, [&](const Vec2<T>& xy) {
    return paint((xy + 0.5f) / static_cast<float>(options.size));
  });
}

/// `paint(Vec3<T> direction)` in the options' `sphere_layout`.
template <class T, class Paint>
StoredImage bake_sphere(const BakeOptions& options, const Paint& paint) {
  // Sines come from tables of doubles, since those on lanes differ between instruction sets.
  const bool is_map = options.sphere_layout == SphereLayout::map;
  std::vector<float> sines;
  std::vector<float> cosines;
  for (int i = 0; is_map && i < 2 * options.size + lane_count<T>; ++i) {
    sines.push_back(static_cast<float>(whorl::sin(pi * (i + 0.5) / options.size)));
    cosines.push_back(static_cast<float>(whorl::cos(pi * (i + 0.5) / options.size)));
  }
  const auto map_direction = [&](const Vec2<T>& xy) {
    using Backend = detail::Backend<T>;
    const auto x = static_cast<std::size_t>(Backend::first(xy.x));
    const auto y = static_cast<std::size_t>(Backend::first(xy.y));
    return Vec3<T>(Backend::load(&sines[x]) * -sines[y], T(cosines[y]),
                   Backend::load(&cosines[x]) * -sines[y]);
  };
  const auto size = static_cast<float>(options.size);
  const auto strip_direction = [&](const Vec2<T>& xy) {
    const T face = whorl::floor((xy.x + 0.5f) / size);
    return cube_to_direction(Vec3<T>(Vec2<T>(xy.x - face * size, xy.y) / (size - 1.0f), face));
  };
  return detail::bake_texels<T>(options, is_map ? 2 : 6, [&](const Vec2<T>& xy) {
    return paint(is_map ? map_direction(xy) : strip_direction(xy));
  });
}

/// A cube strip of `paint(Vec3<T> direction)`.
template <class T, class Paint>
StoredImage bake_cube(BakeOptions options, const Paint& paint) {
  options.sphere_layout = SphereLayout::cube_strip;
  return bake_sphere<T>(options, paint);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
