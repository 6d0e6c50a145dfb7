// The names of the default textures. defaults.hpp bakes them.
#pragma once
#include "whorl/core/macros_push.hpp"

namespace whorl {

/// The kinds of `whorl bake`. A planet's material wants the `_map` forms, which can be filtered.
enum class DefaultTexture {
  noise,
  motion_mask,
  waves,
  clouds,
  wisps,
  streak,
  spark,
  water,
  storm_water,
  portal,
  river_water,
  lava,
  flow_vortex,
  flow_source,
  flow_curl,
  flow_obstacle,
  flow_river,
  flow_channel,
  river_height,
  river_ground,
  lava_ground,
  jupiter,
  neptune,
  moon,
  earth,
  relief,
  terrain,
  jupiter_map,
  neptune_map,
  moon_map,
  earth_map,
  relief_map,
  terrain_map,
  biome_palette,
  cones_storms,
  cones_few_storms,
  cones_craters,
  cones_cities,
  cones_biomes,
  cloud_volume,
  heaps,
  surf,
  thread,
  rapids_height,
  rapids_ground,
  test_scene,
  chop,
  toon_water,
  toon_foam,
  blobs,
  brush_stroke,
  biome_zones,
  ranges,
  ranges_map
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
