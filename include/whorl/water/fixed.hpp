// The parts of a water that do not change during play: the sea, the ground, the lakes and painted
// rivers.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <map>
#include <memory>

#include "whorl/core/saved.hpp"
#include "whorl/water/bodies.hpp"
#include "whorl/water/limits.hpp"

namespace whorl::detail {

/// A tile's z and x, in tiles.
using TileKey = std::pair<int, int>;

inline constexpr int tile_cells = static_cast<int>(water_tile);
inline constexpr std::size_t max_water_tiles = 16384;

/// Calls `visit(key, middle)` for each tile that the box from `low` to `high` touches.
template <class Visit>
void for_each_tile(Vec2<float> low, Vec2<float> high, float side, const Visit& visit) {
  const Vec2<int> first(floor(low / side));
  const Vec2<int> last(floor(high / side));
  for (int z = first.y; z <= last.y; ++z) {
    for (int x = first.x; x <= last.x; ++x) visit(TileKey(z, x), (Vec2<float>(x, z) + 0.5f) * side);
  }
}

struct FixedWater {
  Surround surround;
  /// The side of a texel.
  float texel = 1.0f;
  Vec4<float> area = WaterScene().area;
  float loop = 0.0f;
  WaterScene::Swell swell;
  std::optional<WaterScene::Ground> ground;
  std::vector<WaterScene::Lake> lakes;
  /// Each lake's outline.
  std::vector<std::vector<Side>> shores;
  std::vector<PaintedBody> painted;

  struct Reach {
    /// The indices of the lakes that overlap a tile, in order.
    std::vector<std::size_t> lakes;
    std::vector<std::size_t> painted;
    /// The tile lies far within one lake, and is the same as all others there.
    bool is_plain = false;
  };
  std::map<TileKey, Reach> tiles;
  /// How many of those need texels of their own.
  std::size_t own_tiles = 0;
  /// A checksum of all this, which saved bytes must match.
  int fingerprint = 0;

  float tile_side() const { return water_tile * texel; }
  float tile_reach() const { return tile_reach_of(texel); }

  /// The ground's height at `p`. Without ground it is far below any water.
  float ground_at(Vec2<float> p) const {
    if (!ground) return -2.0f * highest_water;
    const auto columns = static_cast<std::size_t>(ground->columns);
    const Vec2<float> last(columns - 1, ground->heights.size() / columns - 1);
    const Vec2<float> at =
        saturate((p - Vec2<float>(ground->area)) / Vec2<float>(ground->area.z, ground->area.w)) *
        last;
    const Vec2<float> cell = min(floor(at), last - 1.0f);
    const float* row = &ground->heights[static_cast<std::size_t>(cell.y) * columns +
                                        static_cast<std::size_t>(cell.x)];
    return mix(mix(row[0], row[1], at.x - cell.x),
               mix(row[columns], row[columns + 1], at.x - cell.x), at.y - cell.y);
  }

  void find_tiles() {
    for (std::size_t i = 0; i < lakes.size(); ++i) {
      const float skirt = skirt_of(surround, lakes[i].level) + tile_reach();
      const Vec4<float> box = box_of(lakes[i].outline);
      for_each_tile(Vec2<float>(box) - skirt, Vec2<float>(box.z, box.w) + skirt, tile_side(),
                    [&](TileKey key, Vec2<float> middle) {
                      const float inside = inside_outline(shores[i], middle);
                      if (inside < -skirt) return;
                      Reach& reach = tiles[key];
                      reach.is_plain = reach.lakes.empty() && inside > lake_shelf + tile_reach();
                      reach.lakes.push_back(i);
                    });
    }
    for (std::size_t i = 0; i < painted.size(); ++i) {
      const float skirt = skirt_of(surround, painted[i].level) + texel;
      const Vec4<float> own = painted[i].area;
      for_each_tile(Vec2<float>(own) - skirt, Vec2<float>(own.x + own.z, own.y + own.w) + skirt,
                    tile_side(), [&](TileKey key, Vec2<float>) {
                      tiles[key].painted.push_back(i);
                      tiles[key].is_plain = false;
                    });
    }
    for (const auto& [key, reach] : tiles) own_tiles += reach.is_plain ? 0 : 1;
  }

  /// The least x and z of some points, and the greatest.
  static Vec4<float> box_of(const std::vector<Vec2<float>>& points) {
    Vec2<float> low = points[0];
    Vec2<float> high = points[0];
    for (const Vec2<float>& point : points) {
      low = min(low, point);
      high = max(high, point);
    }
    return {low, high};
  }
};

inline std::string too_many_tiles() {
  return "the shores and rivers need more than the limit of " + std::to_string(max_water_tiles) +
         " tiles; give the scene a larger resolution";
}

/// An error message if the river is too narrow for the grid; otherwise empty.
inline std::string check_resolution(const WaterScene::River& river, const FixedWater& fixed,
                                    const std::string& key) {
  const float narrowest = *std::min_element(river.widths.begin(), river.widths.end());
  if (narrowest >= 1.5f * fixed.texel) return "";
  return key + ".widths: " + format_number(narrowest) +
         " is too narrow for the scene's resolution of " + format_number(fixed.texel) +
         "; a river must be 1.5 times as wide as that";
}

/// About how many tiles a river needs.
inline double tiles_for(const WaterScene::River& river, const FixedWater& fixed) {
  const double widest = *std::max_element(river.widths.begin(), river.widths.end());
  double way = 3.0 * widest;
  double skirt = 0.0;
  for (std::size_t i = 0; i < river.points.size(); ++i) {
    way += i > 0 ? length(river.points[i] - river.points[i - 1]) : 0.0f;
    skirt = max(skirt, skirt_of(fixed.surround, river.points[i].y) + 3.0f + fixed.tile_reach());
  }
  return (way + 2.0 * skirt) * (1.3 * widest + 2.0 * skirt) / square(fixed.tile_side());
}

inline int fingerprint_of(const WaterScene& scene, float texel) {
  Saver saver("scene", 1);
  saver(texel, scene.loop, scene.swell.height, scene.swell.length, scene.swell.direction);
  if (scene.sea) saver(scene.sea->level, scene.sea->current);
  if (scene.ground) {
    saver(scene.ground->columns, scene.ground->area);
    for (const float height : scene.ground->heights) saver(height);
  }
  for (const WaterScene::Lake& lake : scene.lakes) {
    saver(lake.level, lake.depth, lake.current, lake.swell);
    for (const Vec2<float>& corner : lake.outline) saver(corner);
  }
  // Their maps are left out: those that two machines bake may differ by a rounding.
  for (const WaterScene::PaintedRiver& river : scene.painted_rivers)
    saver(river.area, river.level, river.speed, river.depth);
  const std::string bytes = saver.finish();
  return static_cast<int>(read_big_endian(std::string_view(bytes).substr(bytes.size() - 4)));
}

inline Result<std::shared_ptr<const FixedWater>> fixed_water(const WaterScene& scene) {
  if (const std::string fault = check_water_scene(scene); !fault.empty()) return {{}, fault};
  const auto fixed = std::make_shared<FixedWater>();
  fixed->surround = {scene.sea.has_value(), scene.ground.has_value(),
                     scene.sea ? scene.sea->level : 0.0f,
                     scene.sea ? scene.sea->current : Vec2<float>(0.0f)};
  if (!scene.painted_rivers.empty()) fixed->texel = 0.5f;
  for (const WaterScene::River& river : scene.rivers) {
    for (const float width : river.widths) fixed->texel = min(fixed->texel, texel_for(width));
  }
  if (scene.resolution > 0.0f) fixed->texel = scene.resolution;

  // Finding the tiles of a sea-sized lake would itself take too long.
  const auto tiles_in = [&](Vec2<float> size) {
    return static_cast<double>(size.x + 100.0f) * (size.y + 100.0f) / square(fixed->tile_side());
  };
  double boxes = 0.0;
  for (const WaterScene::Lake& lake : scene.lakes) {
    const Vec4<float> box = FixedWater::box_of(lake.outline);
    boxes += tiles_in({box.z - box.x, box.w - box.y});
  }
  if (boxes > 500000.0)
    return {{}, "lakes: they are too large; give the scene a larger resolution, or use the sea"};
  boxes = 0.0;
  for (const WaterScene::PaintedRiver& river : scene.painted_rivers)
    boxes += tiles_in({river.area.z, river.area.w});
  if (boxes > static_cast<double>(max_water_tiles))
    return {{}, "painted_rivers: " + too_many_tiles()};

  fixed->area = scene.area;
  fixed->loop = scene.loop;
  fixed->swell = scene.swell;
  fixed->ground = scene.ground;
  fixed->lakes = scene.lakes;
  for (const WaterScene::Lake& lake : scene.lakes) fixed->shores.push_back(sides_of(lake.outline));
  for (const WaterScene::PaintedRiver& river : scene.painted_rivers)
    fixed->painted.emplace_back(river);
  fixed->find_tiles();
  if (fixed->own_tiles > max_water_tiles) return {{}, "lakes: " + too_many_tiles()};
  fixed->fingerprint = fingerprint_of(scene, fixed->texel);
  return {fixed, ""};
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
