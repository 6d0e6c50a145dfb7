// The textures that the effects use by default, each in one call.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/cloud_volume.hpp"
#include "whorl/bake/cone_map.hpp"
#include "whorl/bake/default_texture.hpp"
#include "whorl/bake/flow_maps.hpp"
#include "whorl/bake/planet_maps.hpp"
#include "whorl/bake/stylised.hpp"
#include "whorl/bake/test_scene.hpp"
#include "whorl/raster/upload.hpp"

namespace whorl {

namespace detail {

struct TextureRecipe {
  const char* name;
  int size;
  TextureOptions options;
  const char* layout;
  /// Null for a cone map.
  StoredImage (*paint)(const BakeOptions& options);
  /// The width over the height: 2 for a sphere map, and 6 for a cube strip.
  int aspect = 1;
  ConeScatter cones = {};
};

template <auto Bake, auto Variant>
StoredImage bake_variant(const BakeOptions& options) {
  return Bake(options, Variant);
}

inline constexpr TextureOptions tiling_color{TextureKind::color, Filter::mipmapped,
                                             WrapMode::repeat};
inline constexpr TextureOptions tiling_data{TextureKind::data, Filter::mipmapped, WrapMode::repeat};
inline constexpr TextureOptions clamped_color{TextureKind::color, Filter::mipmapped,
                                              WrapMode::clamp};
inline constexpr TextureOptions clamped_data{TextureKind::data, Filter::mipmapped, WrapMode::clamp};
inline constexpr TextureOptions strip_color{TextureKind::color, Filter::bilinear, WrapMode::clamp};
inline constexpr TextureOptions strip_data{TextureKind::data, Filter::bilinear, WrapMode::clamp};
inline constexpr TextureOptions cone_sampler{TextureKind::data, Filter::nearest, WrapMode::clamp};
inline constexpr const char* flow_layout = "Data. RG: velocity * 0.5 + 0.5, with +y down.";
inline constexpr const char* tiling_flow = "Data, tiling. RG: velocity * 0.5 + 0.5, with +y down.";
inline constexpr const char* cone_layout = "RG: axis. B: strength. A: radius.";

/// In the order of `DefaultTexture`.
template <class T>
inline constexpr TextureRecipe texture_recipes[] = {
    {"noise", 512, tiling_data, "Data, tiling. R: streaky noise. G: fbm. B: cellular noise.",
     bake_noise<T>},
    {"motion_mask", 128, clamped_data, "Data. R: 1 at the drain, 0 at the rim.",
     bake_motion_mask<T>},
    {"waves", 256, tiling_data, "Data, tiling. RG: a normal's x and y * 0.5 + 0.5. B: foam.",
     bake_waves<T>},
    {"clouds", 512, tiling_data, "Data, tiling. R: large shapes. G: billows. B: high wisps.",
     bake_clouds<T>},
    {"wisps", 128, tiling_data, "Data, tiling. R: strands along u.", bake_wisps<T>},
    {"streak", 256, clamped_color, "Colour with alpha. A comet with its head at the right.",
     bake_streak<T>},
    {"spark", 64, clamped_color, "Colour with alpha. A four-pointed star.", bake_spark<T>},
    {"water", 256, tiling_color, "Colour, tiling.", bake_variant<bake_liquid<T>, Liquid::sea>},
    {"storm_water", 256, tiling_color, "Colour, tiling.",
     bake_variant<bake_liquid<T>, Liquid::storm>},
    {"portal", 256, tiling_color, "Colour, tiling.", bake_variant<bake_liquid<T>, Liquid::portal>},
    {"river_water", 256, tiling_color, "Colour, tiling.",
     bake_variant<bake_liquid<T>, Liquid::river>},
    {"lava", 256, tiling_color, "Colour, tiling.", bake_variant<bake_liquid<T>, Liquid::lava>},
    {"flow_vortex", 256, clamped_data, flow_layout,
     bake_variant<bake_flow_map<T>, FlowField::vortex>},
    {"flow_source", 256, clamped_data, flow_layout,
     bake_variant<bake_flow_map<T>, FlowField::source>},
    {"flow_curl", 256, tiling_data, tiling_flow, bake_variant<bake_flow_map<T>, FlowField::curl>},
    {"flow_obstacle", 256, clamped_data, flow_layout,
     bake_variant<bake_flow_map<T>, FlowField::obstacle>},
    {"flow_river", 256, clamped_data, flow_layout,
     bake_variant<bake_flow_map<T>, FlowField::river>},
    {"flow_channel", 256, tiling_data, tiling_flow,
     bake_variant<bake_flow_map<T>, FlowField::channel>},
    {"river_height", 512, clamped_data, "Data. R: height, with the waterline at 1/2.",
     bake_river_height<T>},
    {"river_ground", 512, clamped_color, "Colour. The ground that matches river_height.",
     bake_variant<bake_river_ground<T>, Ground::meadow>},
    {"lava_ground", 512, clamped_color, "Colour. The ground that matches river_height.",
     bake_variant<bake_river_ground<T>, Ground::basalt>},
    {"jupiter", 384, strip_color, "Colour, cube strip.",
     bake_variant<bake_gas_bands<T>, GasGiant::jupiter>, 6},
    {"neptune", 384, strip_color, "Colour, cube strip.",
     bake_variant<bake_gas_bands<T>, GasGiant::neptune>, 6},
    {"moon", 256, strip_color, "Colour, cube strip.", bake_moon<T>, 6},
    {"earth", 256, strip_color, "Colour, cube strip.", bake_earth<T>, 6},
    {"relief", 256, strip_data, "Data, cube strip. RGB: the slope along the sphere * 0.5 + 0.5.",
     bake_relief<T>, 6},
    {"terrain", 384, strip_data,
     "Data, cube strip. R: height, with the coast at 1/2. G: streets. B: clouds.", bake_terrain<T>,
     6},
    {"jupiter_map", 1024, tiling_color, "Colour, sphere map.",
     bake_variant<bake_gas_bands<T>, GasGiant::jupiter>, 2},
    {"neptune_map", 512, tiling_color, "Colour, sphere map.",
     bake_variant<bake_gas_bands<T>, GasGiant::neptune>, 2},
    {"moon_map", 512, tiling_color, "Colour, sphere map.", bake_moon<T>, 2},
    {"earth_map", 512, tiling_color, "Colour, sphere map.", bake_earth<T>, 2},
    {"relief_map", 512, tiling_data, "Data, sphere map. As relief.", bake_relief<T>, 2},
    {"terrain_map", 1024, tiling_data, "Data, sphere map. As terrain.", bake_terrain<T>, 2},
    {"biome_palette", 64, clamped_color, "Colour. Dry to wet along u, hot to cold along v.",
     bake_biome_palette<T>},
    {"cones_storms", 128, cone_sampler, cone_layout, nullptr, 6, {70, 0.3f, 0.48f, 9}},
    {"cones_few_storms", 128, cone_sampler, cone_layout, nullptr, 6, {9, 0.32f, 0.6f, 5}},
    {"cones_craters", 192, cone_sampler, cone_layout, nullptr, 6, {700, 0.27f, 0.42f, 0}},
    {"cones_cities", 192, cone_sampler, cone_layout, nullptr, 6, {900, 0.13f, 0.2f, 0}},
    {"cones_biomes", 96, cone_sampler, cone_layout, nullptr, 6, {130, 0.12f, 0.0f, 0}},
    {"cloud_volume", 512, tiling_data,
     "Data. R: 3D noise as 8 by 8 slices. G: the next slice. B: weather, tiling.",
     bake_cloud_volume<T>},
    {"heaps", 512, tiling_data, "Data, tiling. As clouds, and rounder.", bake_heaps<T>},
    {"surf", 512, tiling_data, "Data, tiling. As waves, and sharper.", bake_surf<T>},
    {"thread", 256, clamped_color, "Colour with alpha. As streak, and slender.", bake_thread<T>},
    {"rapids_height", 512, clamped_data,
     "Data. As river_height, with shallows behind the boulders.", bake_rapids_height<T>},
    {"rapids_ground", 768, clamped_color, "Colour. The ground that matches rapids_height.",
     bake_rapids_ground<T>},
    {"test_scene", 768, strip_color, "Colour. A scene for screen passes to work on.",
     bake_test_scene<T>},
    {"chop", 512, tiling_data, "Data, tiling. As waves, with no direction.", bake_chop<T>},
    {"toon_water", 512, tiling_color, "Colour, tiling. Three flat blues.", bake_toon_water<T>},
    {"toon_foam", 512, tiling_data, "Data, tiling. As waves, with no slope and round patches.",
     bake_toon_foam<T>},
    {"blobs", 512, tiling_data, "Data, tiling. As noise, with large round shapes.", bake_blobs<T>},
    {"brush_stroke", 256, clamped_color, "Colour with alpha. As streak, and opaque.",
     bake_brush_stroke<T>},
    {"biome_zones", 256, clamped_color, "Colour. As biome_palette, with sharp borders.",
     bake_biome_zones<T>},
    {"ranges", 384, strip_data, "Data, cube strip. As terrain, with mountain ranges. G is 0.",
     bake_ranges<T>, 6},
    {"ranges_map", 1024, tiling_data, "Data, sphere map. As ranges.", bake_ranges<T>, 2}};

/// The recipe's image, at the size, seed and bits of `options`.
inline StoredImage bake_recipe(const TextureRecipe& recipe, BakeOptions options,
                               ConeLayout packing = ConeLayout::octahedral) {
  options.sphere_layout = recipe.aspect == 2 ? SphereLayout::map : SphereLayout::cube_strip;
  if (recipe.paint != nullptr) return recipe.paint(options);
  ConeScatter scatter = recipe.cones;
  scatter.seed = options.seed;
  return bake_cone_map(scatter_cones(scatter), options.size, packing, options.threads);
}

}  // namespace detail

/// What `whorl bake` writes for `kind`. `bits` is 8 or 16, or 0 for the default: 16 for a cone map,
/// and 8 for the rest. `scale` multiplies each side, up to 4 times, for views from close up. With
/// `WideLanes` as T the same image comes several times sooner.
template <class T = float>
StoredImage default_image(DefaultTexture kind, int bits = 0, int scale = 1) {
  const detail::TextureRecipe& recipe = detail::texture_recipes<T>[static_cast<int>(kind)];
  if (bits == 0) bits = recipe.paint != nullptr ? 8 : 16;
  scale = max(min(scale, 4), 1);
  BakeOptions options{recipe.size * scale, 1, bits > 8 ? 16 : 8};
  options.extra_octaves = scale / 2;
  StoredImage image = detail::bake_recipe(recipe, options);
  if (image.bits > 8 && bits <= 8) {
    for (float& value : image.values.channels) value = floor(value * 255.0f + 0.5f) / 255.0f;
    image.bits = 8;
  }
  return image;
}

/// A default texture with its sampler, for shading on the CPU.
template <class T = float>
TextureData default_texture(DefaultTexture kind, int bits = 0, int scale = 1) {
  return TextureData(default_image<T>(kind, bits, scale),
                     detail::texture_recipes<T>[static_cast<int>(kind)].options);
}

/// A default texture with its sampler, ready to upload.
template <class T = float>
UploadImage default_upload(DefaultTexture kind, int bits = 0, int scale = 1) {
  const StoredImage image = default_image<T>(kind, bits, scale);
  return to_upload(image, detail::texture_recipes<T>[static_cast<int>(kind)].options, image.bits);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
