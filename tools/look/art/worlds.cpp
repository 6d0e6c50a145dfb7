// Height maps, and maps of the Earth.
#include <algorithm>

#include "catalogue/assets.hpp"
#include "look/art/forms.hpp"
#include "look/art/texels.hpp"

namespace whorl::tool {
namespace {

/// The default terrain, with `height(texel of the map, default height)` in red.
template <class Height>
StoredImage with_heights(const StoredImage& image, const Height& height) {
  const StoredImage map = as_sphere_map(image);
  const TextureData source(map, {TextureKind::data, Filter::bilinear, WrapMode::repeat});
  const StoredImage stock = stock_texture("terrain_map");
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

bool is_elevation(const StoredImage& image) {
  const Vec2<float> range = range_of(image, 0);
  return (range.x < -0.01f || range.y > 1.01f) && is_grey(image);
}

StoredImage from_elevation(const StoredImage& image, const Slot& /*slot*/) {
  const Vec2<float> reach = max(range_of(image, 0) * Vec2<float>(-1.0f, 1.0f), Vec2<float>(tiny));
  return with_heights(image, [=](Vec4<float> texel, float /*stock*/) {
    return texel.x > 0.0f ? 0.52f + 0.4f * texel.x / reach.y : 0.45f + 0.3f * texel.x / reach.x;
  });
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

/// A mask is nearly all black or white. Most of a world is sea.
bool has_white_sea(const StoredImage& image) {
  const double white = share_of(image, [](Vec4<float> texel) { return texel.x > 0.95f; });
  const double black = share_of(image, [](Vec4<float> texel) { return texel.x < 0.05f; });
  return is_grey(image) && white > 0.5 && white + black > 0.9;
}

/// A mask has no heights, so its land takes the default's.
float masked_height(float land, float stock) {
  return mix(0.35f, 0.52f + 0.5f * abs(stock - 0.5f), land);
}

StoredImage from_sea_mask(const StoredImage& image, const Slot& /*slot*/) {
  return with_heights(image, [](Vec4<float> texel, float stock) {
    return masked_height(1.0f - saturate(texel.x), stock);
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

/// The sea of a terrain in Whorl's own layout is seldom this deep, and has clouds over only some of
/// it.
bool has_blue_sea(const StoredImage& image) {
  return share_of(image,
                  [](Vec4<float> color) { return land_in(color) < 0.5f && color.x < 0.25f; }) > 0.3;
}

}  // namespace

bool is_earth_map(const StoredImage& image) {
  const bool has_shape = image.values.width == 2 * image.values.height || is_cube_strip(image);
  return has_shape &&
         share_of(image, [](Vec4<float> color) { return land_in(color) < 0.5f; }) > 0.2;
}

StoredImage terrain_under(const StoredImage& earth) {
  return with_heights(
      earth, [](Vec4<float> color, float stock) { return masked_height(land_in(color), stock); });
}

std::vector<ArtForm> world_forms() {
  const auto takes_terrain = [](const Slot& slot) { return expects(slot, "terrain"); };
  return {
      {"elevation", "heights above and below a sea level of 0", takes_terrain, is_elevation,
       from_elevation},
      {"sea_mask", "a mask whose sea is white", takes_terrain, has_white_sea, from_sea_mask},
      {"land_heights", "a height map whose sea is black", takes_terrain, has_black_sea,
       from_land_heights},
      {"heights", "a height map whose coast is middle grey", takes_terrain, is_grey, from_heights},
      {"earth", "a map of a world, whose blue is the sea", takes_terrain, has_blue_sea,
       [](const StoredImage& image, const Slot& /*slot*/) { return terrain_under(image); }, false},
      {"earth", "a map of a world, whose land gives the palette its colours",
       [](const Slot& slot) { return expects(slot, "biome_palette"); }, is_earth_map,
       palette_from_earth, false}};
}

}  // namespace whorl::tool
