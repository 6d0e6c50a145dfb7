// What an engine's script holds of a water, and where. This and the other water_*.hpp here are only
// ever emitted, as scripts. They lay the formulas of whorl/water/ out in flat arrays, where `Water`
// has containers.
//
// The script owns these arrays of floats:
//
//   scene    a head, and then a record for each lake and river
//   ground   nothing, or: columns, the area's x, z, width and depth, and the heights
//   work     the rivers' stations, and room to work tiles out in
//   texels   the texture of whorl/water/surface.hpp
//   live     the whirlpools and the ripples
#pragma once

#include "whorl/water/grid.hpp"
#include "whorl/water/motion.hpp"
#include "whorl/water/stations.hpp"

namespace whorl::engine {

// The emitter implements these two: they read and write one float of an array.
inline float number_at(Texture /*numbers*/, int /*index*/) { return 0.0f; }
inline void put_number(Texture /*numbers*/, int /*index*/, float /*value*/) {}

inline int length_of(Texture numbers) { return int(texture_size(numbers).x); }
inline int whole_at(Texture numbers, int index) { return int(number_at(numbers, index)); }

inline Vec2<float> pair_at(Texture numbers, int index) {
  return Vec2<float>(number_at(numbers, index), number_at(numbers, index + 1));
}

inline Vec4<float> four_at(Texture numbers, int index) {
  return Vec4<float>(pair_at(numbers, index), pair_at(numbers, index + 2));
}

inline void put_pair(Texture numbers, int index, Vec2<float> value) {
  put_number(numbers, index, value.x);
  put_number(numbers, index + 1, value.y);
}

inline void put_four(Texture numbers, int index, Vec4<float> value) {
  put_pair(numbers, index, Vec2<float>(value));
  put_pair(numbers, index + 2, Vec2<float>(value.z, value.w));
}

/// A scene starts with: 1 if it has a sea, that sea's level and current, the swell's height, length
/// and direction, and the resolution or 0.
inline constexpr int scene_head = 9;

/// A record is its kind, the number of its points, its own values, and those points. A lake has its
/// level, depth, current and share of the swell, and each point is x and z. A river has its speed
/// and depth, and each point is x, y, z and the width.
inline constexpr int lake_record = 1;

inline bool is_lake(Texture scene, int record) { return whole_at(scene, record) == lake_record; }
inline int points_of(Texture scene, int record) { return whole_at(scene, record + 1); }

inline int point_index(Texture scene, int record, int point) {
  return is_lake(scene, record) ? record + 7 + 2 * point : record + 4 + 4 * point;
}

inline int next_record(Texture scene, int record) {
  return point_index(scene, record, points_of(scene, record));
}

inline constexpr int most_bodies = 256;
inline constexpr int most_points = 1024;

/// A tile is worked out with a texel to each side, for the tilt.
inline constexpr int tile_row = 19;

// The parts of `work`, in order.
/// For each river: its record, its first station, their count, the river that it ends in or -1,
/// and how many lie between it and the last.
inline constexpr int river_table = 0;
inline constexpr int river_numbers = 5;
/// For each lake, whether the tile that stands for all its middle is done.
inline constexpr int plain_table = river_table + river_numbers * most_bodies;
/// For each texel of one tile: its `WaterLayers`, its current without rivers, and the ground.
inline constexpr int layer_table = plain_table + most_bodies;
inline constexpr int layer_numbers = 10;
/// The steps that are near that tile, and then those that are near one texel.
inline constexpr int near_table = layer_table + layer_numbers * tile_row * tile_row;
inline constexpr int most_near = 4096;
/// After the stations comes a mark for each tile of each region.
inline constexpr int station_table = near_table + 2 * most_near;
inline constexpr int station_numbers = 8;

struct ScriptWater {
  /// It comes first, as the shader's uniforms.
  WaterFrame frame;
  detail::Surround surround;
  /// The swell's height, length and direction.
  Vec4<float> swell;
  double seconds;
  float texel;
  int lakes;
  int rivers;
  /// The first mark in `work`.
  int marks;
  /// Of the texture.
  int width;
  int ground_rows;
  /// The first texel of the lists that follows the regions.
  int grids_start;
  int next_ripple;
};

/// The texels of the lists that the whirlpools and the ripples can take.
inline constexpr int grid_texels = 16384;

inline detail::RiverStation station_in(Texture work, int number) {
  const int at = station_table + station_numbers * number;
  const Vec4<float> rest = four_at(work, at + 4);
  return detail::RiverStation{
      pair_at(work, at), pair_at(work, at + 2), rest.x, rest.y, rest.z, rest.w};
}

inline void put_station(Texture work, int number, detail::RiverStation station) {
  const int at = station_table + station_numbers * number;
  put_four(work, at, Vec4<float>(station.place, station.heading));
  put_four(work, at + 4, Vec4<float>(station.level, station.width, station.flux, station.presence));
}

struct RiverEntry {
  int record;
  int first;
  int count;
  int into;
  int hops;
};

inline RiverEntry river_in(Texture work, int river) {
  const int at = river_table + river_numbers * river;
  return RiverEntry{whole_at(work, at), whole_at(work, at + 1), whole_at(work, at + 2),
                    whole_at(work, at + 3), whole_at(work, at + 4)};
}

inline void put_river(Texture work, int river, RiverEntry entry) {
  const int at = river_table + river_numbers * river;
  put_four(
      work, at,
      Vec4<float>(float(entry.record), float(entry.first), float(entry.count), float(entry.into)));
  put_number(work, at + 4, float(entry.hops));
}

/// Where `texels` has the list's texel `number`.
inline int list_index(ScriptWater water, int number) {
  return 4 * (int(water.frame.first_list_row) * water.width + number);
}

}  // namespace whorl::engine
