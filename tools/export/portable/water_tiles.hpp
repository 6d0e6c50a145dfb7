// Lays out a script's water texture, and computes its tiles.
#pragma once

#include "export/portable/water_courses.hpp"

namespace whorl::engine {

inline float tile_side(ScriptWater water) { return detail::water_tile * water.texel; }

/// Where `work` has the mark of a tile, which is counted from the frame's corner. The marks go
/// region by region. One is first 0 for no water, -1 for a tile of its own, or the number of the
/// lake that it lies far within, from 1. Then it becomes the tile's slot in the texture.
inline int mark_index(ScriptWater water, Vec2<float> tile) {
  const Vec2<float> within = clamp(tile, Vec2<float>(0.0f), water.frame.regions * 16.0f - 1.0f);
  const Vec2<float> region = floor(within / 16.0f);
  const Vec2<float> rest = within - region * 16.0f;
  return water.marks +
         int((region.y * water.frame.regions.x + region.x) * 256.0f + rest.y * 16.0f + rest.x);
}

inline Vec2<float> tile_middle(ScriptWater water, Vec2<float> tile) {
  return water.frame.corner + (tile + 0.5f) * tile_side(water);
}

/// The first and the last tile that a box touches.
inline Vec4<float> tiles_in(ScriptWater water, Vec4<float> box) {
  return floor((box - Vec4<float>(water.frame.corner, water.frame.corner)) / tile_side(water));
}

inline float lake_reach(ScriptWater water, Texture scene, int record) {
  return detail::skirt_of(water.surround, number_at(scene, record + 2)) +
         detail::tile_reach_of(water.texel);
}

inline void mark_lake(ScriptWater water, Texture scene, int record, int number, Texture work) {
  const Vec4<float> tiles = tiles_in(water, box_of(scene, record, water.texel));
  for (int z = int(tiles.y); z <= int(tiles.w); ++z) {
    for (int x = int(tiles.x); x <= int(tiles.z); ++x) {
      const Vec2<float> tile = Vec2<float>(float(x), float(z));
      const float inside = inside_lake(scene, record, tile_middle(water, tile));
      if (inside < -lake_reach(water, scene, record)) continue;
      const bool is_plain = whole_at(work, mark_index(water, tile)) == 0 &&
                            inside > detail::lake_shelf + detail::tile_reach_of(water.texel);
      put_number(work, mark_index(water, tile), is_plain ? float(number) : -1.0f);
    }
  }
}

inline float reach_of_step(ScriptWater water, Texture work, int step) {
  return detail::step_reach(water.surround, station_in(work, step), station_in(work, step + 1)) +
         detail::tile_reach_of(water.texel);
}

inline float distance_to(Texture work, int step, Vec2<float> p) {
  return detail::distance_to_step(station_in(work, step).place, station_in(work, step + 1).place,
                                  p);
}

inline void mark_step(ScriptWater water, Texture work, int step) {
  const Vec2<float> a = station_in(work, step).place;
  const Vec2<float> b = station_in(work, step + 1).place;
  const float reach = reach_of_step(water, work, step);
  const Vec4<float> tiles = tiles_in(water, Vec4<float>(min(a, b) - reach, max(a, b) + reach));
  for (int z = int(tiles.y); z <= int(tiles.w); ++z) {
    for (int x = int(tiles.x); x <= int(tiles.z); ++x) {
      const Vec2<float> tile = Vec2<float>(float(x), float(z));
      if (detail::distance_to_step(a, b, tile_middle(water, tile)) < reach)
        put_number(work, mark_index(water, tile), -1.0f);
    }
  }
}

inline Vec2<float> slot_corner(ScriptWater water, int slot) {
  const int across = water.width / 34;
  const int row = water.ground_rows + slot / across * 17;
  return Vec2<float>(float(slot % across * 34), float(row));
}

/// The grid of whorl/water/mesh.hpp, with cells of 25 cm at the camera. It reaches 7 km.
inline constexpr int mesh_rings = 11;
inline constexpr int mesh_side = 2 * detail::ring_cells + 1;

struct WaterSizes {
  WaterFault fault;
  /// Of the texture: its width, the rows above the lists, and all its rows.
  int width;
  int fixed_rows;
  int rows;
  /// The numbers in the mesh's two arrays.
  int positions;
  int indices;
};

/// The second step of a build. `work` starts as zeros.
inline WaterSizes lay_out_water(ScriptWater& water, Texture scene, Texture ground, Texture work) {
  water.rivers = add_rivers(water, scene, work);
  int lakes = 0;
  for (int record = scene_head; record < length_of(scene); record = next_record(scene, record)) {
    if (!is_lake(scene, record)) continue;
    ++lakes;
    mark_lake(water, scene, record, lakes, work);
  }
  int steps = 0;
  for (int river = 0; river < water.rivers; ++river) {
    const RiverEntry entry = river_in(work, river);
    for (int i = 0; i + 1 < entry.count; ++i) mark_step(water, work, entry.first + i);
    steps += entry.count - 1;
  }

  // Slot 0 is the surround, and the first list is that of an empty region.
  const int regions = int(water.frame.regions.x * water.frame.regions.y);
  int slots = 1 + lakes;
  water.grids_start = regions + 256;
  for (int region = 0; region < regions; ++region) {
    bool is_used = false;
    for (int i = water.marks + 256 * region; i < water.marks + 256 * (region + 1); ++i) {
      is_used = is_used || whole_at(work, i) != 0;
      if (whole_at(work, i) >= 0) continue;
      put_number(work, i, float(slots));
      ++slots;
    }
    if (is_used) water.grids_start += 256;
  }

  water.width = 1024;
  water.ground_rows = 0;
  water.frame.ground_size = Vec2<float>(0.0f);
  if (water.surround.has_ground) {
    const int columns = whole_at(ground, 0);
    water.width = max(water.width, columns + 2);
    water.ground_rows = (length_of(ground) - 5) / columns + 2;
    water.frame.ground_corner = pair_at(ground, 1);
    water.frame.ground_size = Vec2<float>(float(columns), float(water.ground_rows - 2));
    water.frame.ground_scale = (water.frame.ground_size - 1.0f) / pair_at(ground, 3);
  }
  water.frame.first_list_row = slot_corner(water, slots - 1).y + 17.0f;
  const int fixed_rows = int(water.frame.first_list_row);
  const int cells = 4 * detail::ring_cells * detail::ring_cells;
  return WaterSizes{slots > 16384 ? WaterFault::too_large : WaterFault::none,
                    water.width,
                    fixed_rows,
                    fixed_rows + (water.grids_start + grid_texels) / water.width + 1,
                    3 * (mesh_rings * mesh_side * mesh_side + 5 * (steps + water.rivers)),
                    6 * (cells + (mesh_rings - 1) * cells * 3 / 4 + 4 * steps)};
}

inline detail::WaterLayers layers_in(Texture work, int texel) {
  const int at = layer_table + layer_numbers * texel;
  const Vec4<float> first = four_at(work, at);
  return detail::WaterLayers{
      first.x, first.y, first.z, first.w, pair_at(work, at + 4), number_at(work, at + 6)};
}

inline void put_layers(Texture work, int texel, detail::WaterLayers layers) {
  const int at = layer_table + layer_numbers * texel;
  put_four(work, at,
           Vec4<float>(layers.skirt_level, layers.core_level, layers.core_cover, layers.depth));
  put_pair(work, at + 4, layers.current);
  put_number(work, at + 6, layers.swell);
}

inline Vec2<float> texel_place(ScriptWater water, Vec2<float> tile, int texel) {
  const int row = texel / tile_row;
  return water.frame.corner +
         (tile * detail::water_tile + Vec2<float>(float(texel % tile_row), float(row)) - 1.0f) *
             water.texel;
}

inline void lay_lake(ScriptWater water, Texture scene, int record, Texture work, Vec2<float> tile) {
  if (inside_lake(scene, record, tile_middle(water, tile)) < -lake_reach(water, scene, record))
    return;
  for (int texel = 0; texel < tile_row * tile_row; ++texel) {
    const detail::BodyPoint body = detail::lake_point(
        number_at(scene, record + 2), number_at(scene, record + 3), pair_at(scene, record + 4),
        number_at(scene, record + 6), inside_lake(scene, record, texel_place(water, tile, texel)));
    put_layers(work, texel, detail::with_body(water.surround, layers_in(work, texel), body));
  }
}

inline float squared_way(Texture work, int step, Vec2<float> p) {
  const Vec2<float> way = station_in(work, step).place - p;
  return dot(way, way);
}

inline void lay_river(ScriptWater water, Texture scene, RiverEntry river, Texture work,
                      Vec2<float> tile) {
  int count = 0;
  for (int step = river.first; step + 1 < river.first + river.count && count < most_near; ++step) {
    if (distance_to(work, step, tile_middle(water, tile)) >= reach_of_step(water, work, step))
      continue;
    put_number(work, near_table + count, float(step));
    ++count;
  }
  for (int texel = 0; texel < tile_row * tile_row && count > 0; ++texel) {
    const Vec2<float> p = texel_place(water, tile, texel);
    // Only a few steps can have any weight. The distance to a step's start is a cheap first test.
    float least = 1e18f;
    for (int i = 0; i < count; ++i)
      least = min(least, squared_way(work, whole_at(work, near_table + i), p));
    const float limit = square(sqrt(least + 4.0f) + 4.0f * water.texel);
    float nearest = 1e9f;
    int weighed = 0;
    for (int i = 0; i < count; ++i) {
      const int step = whole_at(work, near_table + i);
      if (squared_way(work, step, p) > limit) continue;
      nearest = min(nearest, distance_to(work, step, p));
      put_number(work, near_table + most_near + weighed, float(step));
      ++weighed;
    }
    detail::StepSum sum;
    for (int i = 0; i < weighed; ++i) {
      const int step = whole_at(work, near_table + most_near + i);
      sum =
          detail::with_step(sum, station_in(work, step), station_in(work, step + 1),
                            step == river.first, step + 2 == river.first + river.count, p, nearest);
    }
    const detail::BodyPoint body =
        detail::river_point(sum, nearest, number_at(scene, river.record + 3));
    put_layers(work, texel, detail::with_body(water.surround, layers_in(work, texel), body));
  }
}

/// The level and the ground.
inline Vec2<float> heights_in(Texture work, int texel) {
  return Vec2<float>(detail::level_of(layers_in(work, texel)),
                     number_at(work, layer_table + layer_numbers * texel + 9));
}

inline void put_texel(ScriptWater water, Texture work, int texel, Texture texels, int index) {
  const Vec2<float> along_x =
      (heights_in(work, texel + 1) - heights_in(work, texel - 1)) * (0.5f / water.texel);
  const Vec2<float> along_z =
      (heights_in(work, texel + tile_row) - heights_in(work, texel - tile_row)) *
      (0.5f / water.texel);
  const Vec2<float> own = heights_in(work, texel);
  detail::Neighbours around = detail::Neighbours{
      Vec2<float>(along_x.x, along_z.x), Vec2<float>(along_x.y, along_z.y), own.y, own.x, own.y};
  for (int row = texel - tile_row; row <= texel + tile_row; row += tile_row) {
    for (int i = row - 1; i <= row + 1; ++i) {
      around.highest_level = max(around.highest_level, heights_in(work, i).x);
      around.lowest_ground = min(around.lowest_ground, heights_in(work, i).y);
    }
  }
  const detail::WaterLayers layers = layers_in(work, texel);
  put_four(texels, index,
           detail::resting_texel(water.surround, layers,
                                 pair_at(work, layer_table + layer_numbers * texel + 7), around));
  put_four(texels, index + 4 * 17, Vec4<float>(around.tilt, layers.swell, 0.0f));
}

inline void bake_tile(ScriptWater water, Texture scene, Texture work, Texture texels,
                      Vec2<float> tile, int slot) {
  for (int texel = 0; texel < tile_row * tile_row; ++texel)
    put_layers(work, texel, detail::bare_layers(water.surround));
  for (int record = scene_head; record < length_of(scene); record = next_record(scene, record)) {
    if (is_lake(scene, record)) lay_lake(water, scene, record, work, tile);
  }
  for (int texel = 0; texel < tile_row * tile_row; ++texel) {
    const int at = layer_table + layer_numbers * texel;
    put_pair(work, at + 7, layers_in(work, texel).current);
    put_number(work, at + 9, -20000.0f);
    if (water.surround.has_ground)
      put_number(work, at + 9,
                 detail::ground_at(water.frame, texels, texel_place(water, tile, texel)));
  }
  for (int hops = water.rivers; hops >= 0; --hops) {
    for (int river = 0; river < water.rivers; ++river) {
      if (river_in(work, river).hops == hops)
        lay_river(water, scene, river_in(work, river), work, tile);
    }
  }
  const Vec2<float> corner = slot_corner(water, slot);
  for (int z = 0; z < 17; ++z) {
    for (int x = 0; x < 17; ++x)
      put_texel(water, work, (z + 1) * tile_row + x + 1, texels,
                4 * ((int(corner.y) + z) * water.width + int(corner.x) + x));
  }
}

inline void add_ground(ScriptWater water, Texture ground, Texture texels) {
  const int columns = int(water.frame.ground_size.x);
  for (int z = 0; z < water.ground_rows; ++z) {
    const int row = clamp(z, 1, water.ground_rows - 2) - 1;
    for (int x = 0; x < columns + 2; ++x)
      put_number(texels, 4 * (z * water.width + x),
                 number_at(ground, 4 + row * columns + clamp(x, 1, columns)));
  }
}

/// The last step of a build. `texels` starts as zeros.
inline void bake_water(ScriptWater water, Texture scene, Texture ground, Texture work,
                       Texture texels) {
  add_ground(water, ground, texels);
  const int across = int(water.frame.regions.x);
  const int regions = across * int(water.frame.regions.y);
  int list = regions;
  for (int region = 0; region < regions; ++region) {
    // The first region is empty, and lends its list to all that are.
    bool is_used = region == 0;
    for (int i = 0; i < 256; ++i)
      is_used = is_used || whole_at(work, water.marks + 256 * region + i) != 0;
    put_number(texels, list_index(water, region), float(is_used ? list : regions));
    for (int i = 0; i < 256 && is_used; ++i) {
      const int slot = whole_at(work, water.marks + 256 * region + i);
      put_pair(texels, list_index(water, list), slot_corner(water, slot));
      ++list;
      if (slot > 0 && slot <= water.lakes) {
        if (whole_at(work, plain_table + slot - 1) != 0) continue;
        put_number(work, plain_table + slot - 1, 1.0f);
      }
      const int z = region / across * 16 + i / 16;
      if (slot > 0 || region + i == 0)
        bake_tile(water, scene, work, texels,
                  Vec2<float>(float(region % across * 16 + i % 16), float(z)), slot);
    }
  }
}

/// Two triangles, which run anticlockwise seen from above.
inline void put_cell(Texture indices, int at, int corner, int row) {
  put_four(indices, at, Vec4<float>(0.0f, float(row), float(row + 1), 0.0f) + float(corner));
  put_pair(indices, at + 4, Vec2<float>(float(row + 1), 1.0f) + float(corner));
}

/// The mesh of `Water::mesh`, as x, y and z for each vertex, and three indices for each triangle.
inline void water_mesh(ScriptWater water, Texture work, Texture positions, Texture indices) {
  int vertex = 0;
  int index = 0;
  for (int ring = 0; ring < mesh_rings; ++ring) {
    for (int z = -detail::ring_cells; z <= detail::ring_cells; ++z) {
      for (int x = -detail::ring_cells; x <= detail::ring_cells; ++x) {
        put_pair(positions, 3 * vertex, Vec2<float>(float(x), exp2(float(ring - 2))));
        put_number(positions, 3 * vertex + 2, float(z));
        if (max(x, z) < detail::ring_cells &&
            (ring == 0 || max(abs(2 * x + 1), abs(2 * z + 1)) >= detail::ring_cells)) {
          put_cell(indices, index, vertex, mesh_side);
          index += 6;
        }
        ++vertex;
      }
    }
  }
  for (int river = 0; river < water.rivers; ++river) {
    const RiverEntry entry = river_in(work, river);
    for (int i = 0; i < 5 * entry.count; ++i) {
      const detail::RiverStation station = station_in(work, entry.first + i / 5);
      const Vec2<float> p =
          station.place + Vec2<float>(station.heading.y, -station.heading.x) *
                              ((0.25f * float(i % 5) - 0.5f) * (station.width + 2.0f));
      put_number(positions, 3 * vertex, p.x);
      put_number(positions, 3 * vertex + 2, p.y);
      if (i % 5 < 4 && i / 5 + 1 < entry.count) {
        put_cell(indices, index, vertex, 5);
        index += 6;
      }
      ++vertex;
    }
  }
}

}  // namespace whorl::engine
