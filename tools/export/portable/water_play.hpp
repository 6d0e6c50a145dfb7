// A script's water during play: its whirlpools, its ripples and its queries.
#pragma once

#include "export/portable/water_tiles.hpp"

namespace whorl::engine {

// The parts of `live`, in order.
/// For each whirlpool: its id, its centre, the shape that `whirlpool_item` takes, its presence, its
/// phase, and whether the game has kept it since the last step.
inline constexpr int most_whirlpools = 64;
inline constexpr int whirlpool_numbers = 10;
/// For each ripple: its centre, the shape that `ripple_item` takes, and its age.
inline constexpr int ripple_table = whirlpool_numbers * most_whirlpools;
inline constexpr int most_ripples = 512;
inline constexpr int ripple_numbers = 6;
/// The items of the grid that is being made, with their reach last.
inline constexpr int item_table = ripple_table + ripple_numbers * most_ripples;
inline constexpr int item_numbers = 9;
inline constexpr int live_numbers = item_table + item_numbers * most_ripples;

/// Keeps a whirlpool alive for the next step. A new one fades in over a second, unless no time has
/// passed yet, and one that is not kept fades out. Its values are clamped, so that a tween may
/// start at 0. It gives false if one is not finite, or if there is no room.
inline bool keep_whirlpool(ScriptWater water, Texture live, int id, float x, float z, float radius,
                           float speed, float funnel, bool is_clockwise) {
  if (!is_within(abs(x) + abs(z) + abs(radius) + abs(speed) + abs(funnel), 0.0f, 200000.0f))
    return false;
  const float way = is_clockwise ? -1.0f : 1.0f;
  int at = -1;
  for (int i = 0; i < ripple_table; i += whirlpool_numbers) {
    const bool is_used = number_at(live, i + 7) + number_at(live, i + 9) > 0.0f;
    // One that turns the other way is another whirlpool.
    const bool is_it = is_used && whole_at(live, i) == id && number_at(live, i + 6) == way;
    if (is_it || (!is_used && at < 0)) at = i;
    if (is_it) break;
  }
  if (at < 0) return false;
  put_number(live, at, float(id));
  put_pair(live, at + 1, Vec2<float>(x, z));
  put_four(
      live, at + 3,
      Vec4<float>(clamp(radius, 0.1f, 1000.0f), clamp(speed, 0.0f, 50.0f), saturate(funnel), way));
  if (water.seconds == 0.0) put_number(live, at + 7, 1.0f);
  put_number(live, at + 9, 1.0f);
  return true;
}

inline bool start_ripple(ScriptWater& water, Texture live, Vec2<float> center, Vec3<float> shape,
                         float age) {
  if (!is_within(abs(center.x) + abs(center.y), 0.0f, 200000.0f) ||
      !is_within(shape.x, 0.05f, 100.0f) || !is_within(shape.y, 0.0f, 5.0f) ||
      !is_within(shape.z, 0.05f, 60.0f))
    return false;
  const int at = ripple_table + ripple_numbers * water.next_ripple;
  put_pair(live, at, center);
  put_four(live, at + 2, Vec4<float>(shape, age));
  water.next_ripple = (water.next_ripple + 1) % most_ripples;
  return true;
}

/// It takes the place of the oldest, and gives false for a bad value.
inline bool add_ripple(ScriptWater& water, Texture live, float x, float z, float radius,
                       float height, float duration) {
  return start_ripple(water, live, Vec2<float>(x, z), Vec3<float>(radius, height, duration), 0.0f);
}

inline WaterSample<float> sample_water(ScriptWater water, Texture texels, float x, float z) {
  return water_sample(water.frame, texels, Vec2<float>(x, z));
}

/// As `Water::add_wake`. It gives false for a bad value.
inline bool add_wake(ScriptWater& water, Texture texels, Texture live, float x, float z,
                     float along_x, float along_z, float seconds_passed, float width) {
  const Vec2<float> velocity = Vec2<float>(along_x, along_z);
  if (!is_within(abs(x) + abs(z) + length(velocity) + abs(seconds_passed), 0.0f, 200000.0f) ||
      !is_within(width, 0.05f, 25.0f))
    return false;
  const Vec3<float> shape =
      detail::wake_shape(velocity, sample_water(water, texels, x, z).velocity, width);
  for (int i = 0; i < 24 && shape.y > 0.0f; ++i) {
    const float wait = float(
        (ceil(water.seconds / detail::wake_tick) + double(i)) * detail::wake_tick - water.seconds);
    if (wait >= seconds_passed) break;
    if (!start_ripple(water, live, Vec2<float>(x, z) + velocity * wait, shape, -wait)) return false;
  }
  return true;
}

inline void put_item(Texture live, int number, detail::GridItem item) {
  put_four(live, item_table + item_numbers * number, item.first);
  put_four(live, item_table + item_numbers * number + 4, item.second);
  put_number(live, item_table + item_numbers * number + 8, item.reach);
}

/// The first and the last cell that an item reaches.
inline Vec4<float> cells_of(detail::WaterGrid grid, Texture live, int item) {
  const Vec2<float> center = pair_at(live, item_table + item_numbers * item);
  const float reach = number_at(live, item_table + item_numbers * item + 8);
  return floor(Vec4<float>(center - reach, center + reach) * grid.cells_per_metre);
}

/// Counts the item in each cell that it reaches, or else lists it there. A cell's third number
/// keeps a large item from coming to it twice.
inline void visit_cells(ScriptWater water, detail::WaterGrid grid, Texture texels, Texture live,
                        int item, bool lists) {
  const Vec4<float> cells = cells_of(grid, live, item);
  for (int z = int(cells.y); z <= int(cells.w); ++z) {
    for (int x = int(cells.x); x <= int(cells.z); ++x) {
      const int at =
          list_index(water, int(detail::cell_number(grid, Vec2<float>(float(x), float(z)))));
      const Vec4<float> cell = four_at(texels, at);
      if (cell.z == float(item + 1)) continue;
      put_pair(texels, at + 1, Vec2<float>(cell.y + 1.0f, float(item + 1)));
      for (int i = 0; i < 8 && lists; ++i)
        put_number(texels, list_index(water, int(cell.x + 2.0f * cell.y)) + i,
                   number_at(live, item_table + item_numbers * item + i));
    }
  }
}

/// A grid of the first `count` items, or of as many as fit between the lists' texels `start` and
/// `end`.
inline detail::WaterGrid add_grid(ScriptWater water, Texture texels, Texture live, int count,
                                  int start, int end) {
  float mean = 0.0f;
  float farthest = 0.0f;
  for (int i = 0; i < count; ++i) {
    mean += number_at(live, item_table + item_numbers * i + 8) / float(count);
    farthest = max(farthest, number_at(live, item_table + item_numbers * i + 8));
  }
  const float across = exp2(ceil(0.5f * log2(max(4.0f * float(count), 1.0f))));
  const detail::WaterGrid grid =
      detail::WaterGrid{float(start), across, 1.0f / detail::cell_for(mean, farthest)};
  const int cells = int(across * across);
  for (int i = 0; i < cells; ++i) put_four(texels, list_index(water, start + i), Vec4<float>(0.0f));
  int next = start + cells;
  int listed = 0;
  for (; listed < count; ++listed) {
    const Vec4<float> own = cells_of(grid, live, listed);
    next += 2 * min(int((own.z - own.x + 1.0f) * (own.w - own.y + 1.0f)), cells);
    if (next > end) break;
    visit_cells(water, grid, texels, live, listed, false);
  }
  next = start + cells;
  for (int i = 0; i < cells; ++i) {
    const int entries = whole_at(texels, list_index(water, start + i) + 1);
    put_four(texels, list_index(water, start + i), Vec4<float>(float(next), 0.0f, 0.0f, 0.0f));
    next += 2 * entries;
  }
  for (int i = 0; i < listed; ++i) visit_cells(water, grid, texels, live, i, true);
  return grid;
}

/// Each of these two gives the number of items that it has made.
inline int move_whirlpools(WaterFrame frame, Texture texels, Texture live, float step) {
  int count = 0;
  for (int at = 0; at < ripple_table; at += whirlpool_numbers) {
    const bool is_named = number_at(live, at + 9) > 0.0f;
    const float presence =
        saturate(number_at(live, at + 7) + (is_named ? 1.0f : -1.0f) * max(step, 0.0f));
    put_number(live, at + 7, presence);
    put_number(live, at + 9, 0.0f);
    if (presence <= 0.0f) continue;
    const Vec2<float> center = pair_at(live, at + 1);
    const Vec4<float> shape = four_at(live, at + 3);
    const float phase =
        fract(number_at(live, at + 8) + step * float(detail::vortex_pace(shape.x, shape.y, 0.0).x));
    put_number(live, at + 8, phase);
    put_item(
        live, count,
        detail::whirlpool_item(center, shape, presence, phase,
                               detail::open_water(frame, texels, center, Vec2<float>(0.0f)).depth));
    ++count;
  }
  return count;
}

inline int move_ripples(WaterFrame frame, Texture texels, Texture live, float step) {
  int count = 0;
  for (int at = ripple_table; at < item_table; at += ripple_numbers) {
    const float age = number_at(live, at + 5);
    if (age >= number_at(live, at + 4)) continue;
    const Vec3<float> shape = Vec3<float>(four_at(live, at + 2));
    put_number(live, at + 5, age + step);
    if (age + step <= 0.0f || age + step >= shape.z) continue;
    const float alive = age + step - max(age, 0.0f);
    const int parts = max(int(ceil(abs(alive) / 0.1f)), 1);
    Vec2<float> center = pair_at(live, at);
    Vec2<float> velocity = Vec2<float>(0.0f);
    for (int i = 0; i < parts; ++i) {
      velocity = detail::ripple_drift(frame, texels, center, alive / float(parts));
      center += velocity * (alive / float(parts));
    }
    put_pair(live, at, center);
    put_item(live, count, detail::ripple_item(center, shape, velocity, (age + step) / shape.z));
    ++count;
  }
  return count;
}

/// Call it after each build too, with a step of 0.
inline void advance_water(ScriptWater& water, Texture texels, Texture live, double seconds_passed) {
  const double step = abs(seconds_passed) < 1e12 ? seconds_passed : 0.0;
  water.seconds += step;
  detail::set_swell(water.frame, water.swell.x, water.swell.y,
                    Vec2<float>(water.swell.z, water.swell.w), water.surround.current,
                    Vec2<double>(0.0), water.seconds, 0.0);
  detail::set_flow(water.frame, Vec2<double>(0.0), water.seconds, 0.0);
  const int middle = water.grids_start + grid_texels / 4;
  const int whirlpools = move_whirlpools(water.frame, texels, live, float(step));
  water.frame.whirlpools = add_grid(water, texels, live, whirlpools, water.grids_start, middle);
  const int ripples = move_ripples(water.frame, texels, live, float(step));
  water.frame.ripples =
      add_grid(water, texels, live, ripples, middle, water.grids_start + grid_texels);
}

}  // namespace whorl::engine
