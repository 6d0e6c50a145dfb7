// The rivers' current courses, and the texels of a tile of the water at rest.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <array>
#include <map>
#include <set>
#include <utility>

#include "whorl/water/fixed.hpp"

namespace whorl::detail {

/// A river as it now is.
struct RunningRiver {
  RiverCourse course;
  float depth = 0.0f;
  /// From 0 to 1 as it fills.
  float presence = 1.0f;
  /// The steps of the course that reach each tile.
  std::map<TileKey, std::vector<std::size_t>> steps = {};

  bool is_like(const RunningRiver& other) const {
    return depth == other.depth && presence == other.presence && course == other.course;
  }

  void find_steps(const FixedWater& fixed) {
    for (std::size_t i = 0; i + 1 < course.size(); ++i) {
      const RiverStation& a = course[i];
      const RiverStation& b = course[i + 1];
      const float reach = step_reach(fixed.surround, a, b) + fixed.tile_reach();
      for_each_tile(min(a.place, b.place) - reach, max(a.place, b.place) + reach, fixed.tile_side(),
                    [&](TileKey key, Vec2<float> middle) {
                      if (distance_to_step(a.place, b.place, middle) < reach)
                        steps[key].push_back(i);
                    });
    }
  }
};

/// Joins rivers. Each gains the flow of its tributaries, and is sorted after them so that it is
/// blended over their ends. A river that joins no other is extended into the sea or a lake.
inline std::vector<RunningRiver> joined_rivers(std::vector<RunningRiver> rivers,
                                               const FixedWater& fixed) {
  const std::size_t count = rivers.size();
  std::vector<std::size_t> into(count, count);
  for (std::size_t i = 0; i < count; ++i) {
    RiverStation dry = rivers[i].course.back();
    dry.flux = 0.0f;
    float most = 0.0f;
    for (std::size_t other = 0; other < count; ++other) {
      const float share =
          other == i ? 0.0f : take_in(rivers[other].course, dry) * rivers[other].presence;
      if (share > most) into[i] = other;
      most = max(most, share);
    }
  }
  // How many rivers lie between each and its last one. Rivers in a ring count to the limit.
  std::vector<std::pair<int, std::size_t>> order;
  for (std::size_t i = 0; i < count; ++i) {
    int hops = 0;
    for (std::size_t at = into[i]; at < count && hops < static_cast<int>(count); at = into[at])
      ++hops;
    order.emplace_back(-hops, i);
  }
  std::sort(order.begin(), order.end());

  std::vector<RunningRiver> sorted;
  for (const auto& [hops, i] : order) {
    RiverStation mouth = rivers[i].course.back();
    mouth.presence = rivers[i].presence;
    const float taken =
        into[i] < count ? take_in(rivers[into[i]].course, mouth) * rivers[into[i]].presence : 0.0f;
    float open = fixed.surround.is_sea ? 1.0f : 0.0f;
    for (const std::vector<Side>& shore : fixed.shores)
      open = max(open, lake_opening(mouth, inside_outline(shore, mouth.place)));
    add_outflow(sorted.emplace_back(rivers[i]).course, open * (1.0f - taken));
  }
  return sorted;
}

/// Finds the steps of each of `rivers`, and gives the tiles that differ from those of `old`. A
/// river that has kept its shape and its order takes its steps over from there.
inline std::set<TileKey> find_changed_tiles(std::vector<RunningRiver>& old,
                                            std::vector<RunningRiver>& rivers,
                                            const FixedWater& fixed) {
  std::set<TileKey> changed;
  const auto mark = [&](const RunningRiver& river) {
    for (const auto& [key, steps] : river.steps) changed.insert(key);
  };
  auto next = old.begin();
  for (RunningRiver& river : rivers) {
    const auto same =
        std::find_if(next, old.end(), [&](const RunningRiver& one) { return one.is_like(river); });
    if (same == old.end()) {
      river.find_steps(fixed);
      mark(river);
    } else {
      river.steps = std::exchange(same->steps, {});
      next = same + 1;
    }
  }
  for (const RunningRiver& river : old) mark(river);
  return changed;
}

/// Both halves of a tile, row by row.
using TileTexels =
    std::array<std::array<Vec4<float>, 2 * (std::size_t{tile_cells} + 1)>, tile_cells + 1>;

inline TileTexels tile_texels(const FixedWater& fixed, const std::vector<RunningRiver>& rivers,
                              TileKey key) {
  constexpr std::size_t side = tile_cells + 1;
  // With a texel to each side, for the tilt.
  constexpr std::size_t row = side + 2;
  std::vector<WaterLayers> layers(row * row, bare_layers(fixed.surround));
  const auto place = [&](std::size_t i) {
    return Vec2<float>(Vec2<int>(key.second, key.first) * tile_cells + Vec2<int>(i % row, i / row) -
                       1) *
           fixed.texel;
  };
  const auto add = [&](const auto& body_at) {
    for (std::size_t i = 0; i < layers.size(); ++i)
      layers[i] = with_body(fixed.surround, layers[i], body_at(place(i)));
  };
  if (const auto reach = fixed.tiles.find(key); reach != fixed.tiles.end()) {
    const Vec2<float> middle = (Vec2<float>(key.second, key.first) + 0.5f) * fixed.tile_side();
    for (const std::size_t lake : reach->second.lakes) {
      const std::vector<Side> shore = sides_near(fixed.shores[lake], middle, fixed.tile_reach());
      const WaterScene::Lake& own = fixed.lakes[lake];
      add([&](Vec2<float> p) {
        return lake_point(own.level, own.depth, own.current, own.swell, inside_outline(shore, p));
      });
    }
    for (const std::size_t river : reach->second.painted)
      add([&](Vec2<float> p) { return fixed.painted[river].at(p); });
  }
  std::array<float, row * row> ground{};
  std::array<Vec2<float>, row * row> without_rivers{};
  for (std::size_t i = 0; i < layers.size(); ++i) {
    ground[i] = fixed.ground_at(place(i));
    without_rivers[i] = layers[i].current;
  }
  for (const RunningRiver& river : rivers) {
    const auto steps = river.steps.find(key);
    if (steps == river.steps.end()) continue;
    add([&](Vec2<float> p) {
      BodyPoint body = river_at(river.course, steps->second, river.depth, p);
      body.presence *= river.presence;
      return body;
    });
  }

  TileTexels texels;
  for (std::size_t z = 0; z < side; ++z) {
    for (std::size_t x = 0; x < side; ++x) {
      const std::size_t at = (z + 1) * row + x + 1;
      const auto level = [&](std::size_t i) { return level_of(layers[i]); };
      Neighbours around{
          Vec2<float>(level(at + 1) - level(at - 1), level(at + row) - level(at - row)) *
              (0.5f / fixed.texel),
          Vec2<float>(ground[at + 1] - ground[at - 1], ground[at + row] - ground[at - row]) *
              (0.5f / fixed.texel),
          ground[at], level(at), ground[at]};
      for (const std::size_t middle : {at - row, at, at + row}) {
        for (const std::size_t i : {middle - 1, middle, middle + 1}) {
          around.highest_level = max(around.highest_level, level(i));
          around.lowest_ground = min(around.lowest_ground, ground[i]);
        }
      }
      texels[z][x] = resting_texel(fixed.surround, layers[at], without_rivers[at], around);
      texels[z][x + side] = Vec4<float>(around.tilt, layers[at].swell, 0.0f);
    }
  }
  return texels;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
