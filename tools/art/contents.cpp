// Normal maps, height maps, light on black and maps of the Earth.
#include <algorithm>

#include "art/forms.hpp"
#include "render/assets.hpp"
#include "whorl/bake/equirect.hpp"
#include "whorl/math/sphere_map.hpp"

namespace whorl::tool {
namespace {

Vec4<float> texel_at(const StoredImage& image, int x, int y) {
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

TextureData stock_data(const std::string& bake) {
  return TextureData(bake_texture(bake), {TextureKind::data, Filter::bilinear, WrapMode::repeat});
}

StoredImage as_sphere_map(const StoredImage& image) {
  if (!is_cube_strip(image)) return image;
  // Filtered as numbers, its values keep their encoding.
  return {cube_strip_to_equirect(image, TextureKind::data).values, image.bits};
}

bool is_grey(const StoredImage& image) {
  const auto has_hue = [](Vec4<float> texel) {
    return abs(texel.x - texel.y) + abs(texel.y - texel.z) > 0.03f;
  };
  const float first = texel_at(image, 0, 0).x;
  return share_of(image, has_hue) == 0.0 &&
         share_of(image, [&](Vec4<float> texel) { return texel.x == first; }) < 1.0;
}

bool is_normal_map(const StoredImage& image) {
  return share_of(image, [](Vec4<float> texel) {
           return texel.z > 0.7f && abs(length(Vec3<float>(texel) * 2.0f - 1.0f) - 1.0f) < 0.25f;
         }) > 0.9;
}

/// `tilt(x, y)` is a normal's u and v. For water the foam's pattern is the default's; for a planet
/// it becomes a slope in the sphere's axes.
template <class Tilt>
StoredImage from_tilts(const StoredImage& image, const Slot& slot, const Tilt& tilt) {
  if (slot.is_cube) {
    return repainted(image, 16, [&](int x, int y, Vec2<float> uv) {
      const Vec3<float> p = equirect_to_direction(uv);
      const Vec2<float> normal = tilt(x, y);
      const Vec3<float> east = detail::east_of(p);
      return Vec4<float>(saturate(0.5f - 0.5f * (east * normal.x + cross(east, p) * normal.y)),
                         1.0f);
    });
  }
  const TextureData waves = stock_data(slot.bake);
  return repainted(image, 16, [&](int x, int y, Vec2<float> uv) {
    return Vec4<float>(saturate(0.5f + 0.5f * tilt(x, y)), sample_texture(waves, uv).z, 1.0f);
  });
}

/// `Down` is 1 where green points down the picture, and -1 where it points up.
template <int Down>
StoredImage from_normal_map(const StoredImage& image, const Slot& slot) {
  const StoredImage map = slot.is_cube ? as_sphere_map(image) : image;
  return from_tilts(map, slot, [&](int x, int y) {
    return (Vec2<float>(texel_at(map, x, y)) * 2.0f - 1.0f) * Vec2<float>(1, Down);
  });
}

/// A height map has no scale, so its slopes are made as steep as the defaults' in the mean.
StoredImage from_bumps(const StoredImage& image, const Slot& slot) {
  const StoredImage map = slot.is_cube ? as_sphere_map(image) : image;
  const auto fall = [&](int x, int y) {
    // A sphere's top and bottom do not meet.
    const int above = slot.is_cube ? max(y - 1, 0) : y - 1;
    const int below = slot.is_cube ? min(y + 1, map.values.height - 1) : y + 1;
    return Vec2<float>(texel_at(map, x - 1, y).x - texel_at(map, x + 1, y).x,
                       texel_at(map, x, above).x - texel_at(map, x, below).x);
  };
  double sum = 1e-12;
  for (int y = 0; y < map.values.height; ++y) {
    for (int x = 0; x < map.values.width; ++x) sum += dot(fall(x, y), fall(x, y));
  }
  const auto scale =
      static_cast<float>(0.25 / std::sqrt(sum / map.values.width / map.values.height));
  return from_tilts(map, slot, [&](int x, int y) { return fall(x, y) * scale; });
}

bool is_light_on_black(const StoredImage& image) {
  return share_of(image, [](Vec4<float> texel) { return texel.w < 1.0f; }) == 0.0 &&
         share_of(image, [](Vec4<float> texel) {
           return max(max(texel.x, texel.y), texel.z) < 0.1f;
         }) > 0.1;
}

/// It gives the same light, and covers only as much as it is bright.
StoredImage from_light_on_black(const StoredImage& image, const Slot& /*slot*/) {
  const FloatImage light = TextureData(image, {TextureKind::color, Filter::nearest}).level_image(0);
  return repainted(image, 32, [&](int x, int y, Vec2<float> /*uv*/) {
    const float* at = light.pixel(x, y);
    const float cover = min(max(max(at[0], at[1]), at[2]), 1.0f);
    return Vec4<float>(Vec3<float>(at[0], at[1], at[2]) / max(cover, tiny), cover);
  });
}

/// The default terrain, with `height(texel of the map, default height)` in red.
template <class Height>
StoredImage with_heights(const StoredImage& image, const Height& height) {
  const StoredImage map = as_sphere_map(image);
  const TextureData source(map, {TextureKind::data, Filter::bilinear, WrapMode::repeat});
  const StoredImage stock = bake_texture("terrain_map");
  const TextureData terrain(stock, {TextureKind::data, Filter::bilinear, WrapMode::repeat});
  const float margin = 0.5f / static_cast<float>(map.values.height);
  return repainted(
      map.values.width > stock.values.width ? map : stock, 16,
      [&](int /*x*/, int /*y*/, Vec2<float> uv) {
        Vec4<float> texel = sample_texture(terrain, uv);
        texel.x = height(
            sample_texture(source, Vec2<float>(uv.x, clamp(uv.y, margin, 1.0f - margin))), texel.x);
        return texel;
      });
}

StoredImage from_heights(const StoredImage& image, const Slot& /*slot*/) {
  return with_heights(image, [](Vec4<float> texel, float /*stock*/) { return saturate(texel.x); });
}

bool has_black_sea(const StoredImage& image) {
  return is_grey(image) &&
         share_of(image, [](Vec4<float> texel) { return texel.x < 0.01f; }) > 0.25;
}

StoredImage from_land_heights(const StoredImage& image, const Slot& /*slot*/) {
  return with_heights(image, [](Vec4<float> texel, float /*stock*/) {
    return mix(0.3f, 0.52f + 0.4f * saturate(texel.x), smoothstep(0.0f, 0.012f, texel.x));
  });
}

float land_in(Vec4<float> color) {
  return smoothstep(0.06f, 0.02f, color.z - max(color.x, 0.8f * color.y));
}

/// Each row of the palette takes the land of one latitude, from its brightest to its darkest.
StoredImage palette_from_earth(const StoredImage& image, const Slot& /*slot*/) {
  const StoredImage map = as_sphere_map(image);
  constexpr int side = 16;
  std::vector<std::vector<Vec4<float>>> rows(side);
  for (int y = 0; y < map.values.height; y += 1 + map.values.height / 256) {
    const float from_equator =
        abs((2.0f * static_cast<float>(y) + 1.0f) / static_cast<float>(map.values.height) - 1.0f);
    for (int x = 0; x < map.values.width; x += 1 + map.values.width / 512) {
      if (land_in(texel_at(map, x, y)) > 0.5f)
        rows[static_cast<std::size_t>(from_equator * side)].push_back(texel_at(map, x, y));
    }
  }
  // A latitude without land takes that of the one before it.
  const auto first = std::ranges::find_if(rows, [](const auto& row) { return !row.empty(); });
  std::vector<Vec4<float>> last = first == rows.end() ? std::vector{texel_at(map, 0, 0)} : *first;
  for (std::vector<Vec4<float>>& row : rows) {
    if (row.empty()) row = last;
    std::ranges::stable_sort(row, std::greater(),
                             [](Vec4<float> color) { return luminance(Vec3<float>(color)); });
    last = row;
  }
  return repainted({Image<float>(side, side)}, map.bits, [&](int /*x*/, int y, Vec2<float> uv) {
    const std::vector<Vec4<float>>& row = rows[static_cast<std::size_t>(y)];
    return row[static_cast<std::size_t>(uv.x * static_cast<float>(row.size()))];
  });
}

bool is_earth_map(const StoredImage& image) {
  const bool has_shape = image.values.width == 2 * image.values.height || is_cube_strip(image);
  return has_shape &&
         share_of(image, [](Vec4<float> color) { return land_in(color) < 0.5f; }) > 0.2;
}

}  // namespace

StoredImage terrain_under(const StoredImage& earth) {
  return with_heights(earth, [](Vec4<float> color, float stock) {
    return mix(0.35f, 0.52f + 0.5f * abs(stock - 0.5f), land_in(color));
  });
}

const std::vector<ArtForm>& content_forms() {
  const auto takes_tilts = [](const Slot& slot) {
    return expects(slot, "waves") || expects(slot, "relief");
  };
  const auto takes_terrain = [](const Slot& slot) { return expects(slot, "terrain"); };
  static const std::vector<ArtForm> forms = {
      {"normal_map", "a normal map whose green points up", takes_tilts, is_normal_map,
       from_normal_map<-1>},
      {"directx_normal_map", "a normal map whose green points down", takes_tilts, nullptr,
       from_normal_map<1>},
      {"bump_map", "a bump map", takes_tilts, is_grey, from_bumps},
      {"on_black", "light on black, which is clear",
       [](const Slot& slot) { return expects(slot, "streak") || expects(slot, "spark"); },
       is_light_on_black, from_light_on_black},
      {"land_heights", "a height map whose sea is black", takes_terrain, has_black_sea,
       from_land_heights},
      {"heights", "a height map whose coast is middle grey", takes_terrain, is_grey, from_heights},
      {"earth",
       "a map of a world, whose land gives the palette its colours; its coasts go in the slot "
       "terrain",
       [](const Slot& slot) { return expects(slot, "biome_palette"); }, is_earth_map,
       palette_from_earth},
      {"earth", "a map of a world, whose blue is the sea", takes_terrain, nullptr,
       [](const StoredImage& image, const Slot& /*slot*/) { return terrain_under(image); }}};
  return forms;
}

}  // namespace whorl::tool
