// Normal maps, bump maps, masks, flow maps and light on black.
#include "catalogue/assets.hpp"
#include "look/art/forms.hpp"
#include "look/art/texels.hpp"
#include "whorl/math/color.hpp"
#include "whorl/math/sphere_map.hpp"

namespace whorl::tool {
namespace {

bool is_signed(const StoredImage& image) {
  return share_of(image, [](Vec4<float> texel) { return min(texel.x, texel.y) < -0.01f; }) > 0.0;
}

Vec3<float> normal_in(Vec4<float> texel, bool has_signs) {
  return has_signs ? Vec3<float>(texel) : Vec3<float>(texel) * 2.0f - 1.0f;
}

/// Some tools fill the blue, and leave the vector's length to the shader.
bool is_normal_map(const StoredImage& image) {
  const bool has_signs = is_signed(image);
  const auto is_normal = [&](Vec4<float> texel) {
    const Vec3<float> normal = normal_in(texel, has_signs);
    if (normal.z == 1.0f) return length(Vec2<float>(normal)) < 1.05f;
    return normal.z > 0.0f && abs(length(normal) - 1.0f) < 0.25f;
  };
  return !is_grey(image) && share_of(image, is_normal) > 0.9;
}

/// As BC5 stores one. On water this is the slot's own layout, without foam.
bool is_normal_map_without_blue(const StoredImage& image) {
  return share_of(image, [](Vec4<float> texel) {
           return texel.z < 0.02f && length(Vec2<float>(normal_in(texel, false))) < 1.05f;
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
  const TextureData waves(stock_texture(slot.bake),
                          {TextureKind::data, Filter::bilinear, WrapMode::repeat});
  return repainted(image, 16, [&](int x, int y, Vec2<float> uv) {
    return Vec4<float>(saturate(0.5f + 0.5f * tilt(x, y)), sample_texture(waves, uv).z, 1.0f);
  });
}

/// `Down` is 1 where green points down the picture, and -1 where it points up.
template <int Down>
StoredImage from_normal_map(const StoredImage& image, const Slot& slot) {
  const StoredImage map = slot.is_cube ? as_sphere_map(image) : image;
  const bool has_signs = is_signed(map);
  return from_tilts(map, slot, [&](int x, int y) {
    return Vec2<float>(normal_in(texel_at(map, x, y), has_signs)) * Vec2<float>(1, Down);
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

bool is_shape_in_alpha(const StoredImage& image) {
  const auto is_plain = [&](float level) {
    return share_of(image, [=](Vec4<float> texel) {
             return texel.w > 0.1f && abs(texel.x - level) > 0.05f;
           }) == 0.0;
  };
  return share_of(image, [](Vec4<float> texel) { return texel.w < 0.9f; }) > 0.0 &&
         (is_plain(1.0f) || is_plain(0.0f));
}

StoredImage from_alpha(const StoredImage& image, const Slot& /*slot*/) {
  return repainted(image, image.bits, [&](int x, int y, Vec2<float> /*uv*/) {
    return Vec4<float>(Vec3<float>(texel_at(image, x, y).w), 1.0f);
  });
}

StoredImage from_velocities(const StoredImage& image, const Slot& /*slot*/) {
  const Vec2<float> along = range_of(image, 0);
  const Vec2<float> down = range_of(image, 1);
  const float most = std::max({1.0f, -along.x, along.y, -down.x, down.y});
  return repainted(image, 16, [&](int x, int y, Vec2<float> /*uv*/) {
    return Vec4<float>(0.5f + Vec2<float>(texel_at(image, x, y)) * (0.5f / most), 0.0f, 1.0f);
  });
}

bool takes_tilts(const Slot& slot) { return expects(slot, "waves") || expects(slot, "relief"); }

Vec4<float> without_curve(Vec4<float> texel) {
  return {srgb_to_linear(texel.x), srgb_to_linear(texel.y), srgb_to_linear(texel.z), texel.w};
}

StoredImage from_srgb(const StoredImage& image, const Slot& /*slot*/) {
  return repainted(image, max(image.bits, 16), [&](int x, int y, Vec2<float> /*uv*/) {
    return without_curve(texel_at(image, x, y));
  });
}

/// The curve moves a flat normal from (128, 128, 255) to (188, 188, 255), where it is too long.
bool is_srgb_normal_map(const StoredImage& image) {
  const auto share_of_unit_length = [&](bool decodes) {
    return share_of(image, [=](Vec4<float> texel) {
      const Vec3<float> normal = normal_in(decodes ? without_curve(texel) : texel, false);
      return normal.z > 0.0f && abs(length(normal) - 1.0f) < 0.08f;
    });
  };
  return share_of_unit_length(false) < 0.5 && share_of_unit_length(true) > 0.9;
}

/// Still water and land have moved in the same way.
bool is_srgb_flow_map(const StoredImage& image) {
  const auto share_at = [&](float level) {
    return share_of(image,
                    [=](Vec4<float> texel) { return length(Vec2<float>(texel) - level) < 0.008f; });
  };
  const double moved = share_at(linear_to_srgb(0.5f));
  return moved > 0.1 && moved < 0.99 && share_at(0.5f) < 0.01;
}

}  // namespace

std::vector<ArtForm> encoding_forms() {
  const std::string description = "numbers that were saved through the sRGB curve";
  return {{"srgb", description, takes_tilts, is_srgb_normal_map, from_srgb},
          {"srgb", description, [](const Slot& slot) { return expects(slot, "flow_"); },
           is_srgb_flow_map, from_srgb},
          {"srgb", description,
           [](const Slot& slot) {
             return slot.options.kind == TextureKind::data &&
                    slot.options.filter != Filter::nearest;
           },
           nullptr, from_srgb}};
}

std::vector<ArtForm> surface_forms() {
  const auto takes_light = [](const Slot& slot) {
    return expects(slot, "streak") || expects(slot, "spark");
  };
  const auto takes_mask = [](const Slot& slot) {
    return std::ranges::any_of(
        std::array{"noise", "motion_mask", "clouds", "wisps", "river_height"},
        [&](const char* bake) { return expects(slot, bake); });
  };
  return {
      {"normal_map", "a normal map whose green points up", takes_tilts, is_normal_map,
       from_normal_map<-1>},
      {"normal_map", "a normal map without blue, whose green points up",
       [](const Slot& slot) { return expects(slot, "relief"); }, is_normal_map_without_blue,
       from_normal_map<-1>},
      {"directx_normal_map", "a normal map whose green points down", takes_tilts, nullptr,
       from_normal_map<1>},
      {"bump_map", "a bump map", takes_tilts, is_grey, from_bumps},
      {"on_black", "light on black, which is clear", takes_light, is_light_on_black,
       from_light_on_black},
      {"alpha", "a pattern that is all in its alpha", takes_mask, is_shape_in_alpha, from_alpha},
      {"signed", "velocities that are 0 at rest",
       [](const Slot& slot) { return expects(slot, "flow_"); }, is_signed, from_velocities}};
}

}  // namespace whorl::tool
