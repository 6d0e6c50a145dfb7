// The water's texture, as surface.hpp reads it. Its layout depends only on the water's state, not
// on the order of past calls, so a restored water has the same rounding errors as the saved one.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <atomic>

#include "whorl/water/motion.hpp"
#include "whorl/water/resting.hpp"

namespace whorl::detail {

class WaterAtlas {
 public:
  /// Its positions are in the scene's own coordinates, before any shift of the origin.
  WaterFrame frame;

  int width() const { return static_cast<int>(width_); }
  int height() const { return static_cast<int>(texels_.size() / stride() - 2); }
  const Vec4<float>& texel(std::size_t x, std::size_t y) const { return texels_[index(x, y)]; }

  /// It is valid until the next change.
  TextureLevel level() const {
    return {&texels_[0].x, static_cast<float>(width()), static_cast<float>(height()),
            static_cast<std::uint32_t>(stride())};
  }

  /// Changes when the texture's size or its tiles do. Two atlases with different tiles never have
  /// the same one.
  std::uint64_t revision() const { return revision_; }

  /// The lowest level of any texel of any tile, and the highest.
  Vec2<float> levels() const { return levels_; }

  /// Works out the tiles that are new or in `changed`. The grids must be set after it.
  void set_tiles(const FixedWater& fixed, const std::vector<RunningRiver>& rivers,
                 const std::set<TileKey>& changed) {
    const Plan next = plan(fixed, rivers);
    std::vector<bool> is_stale(next.keys.size(), false);
    if (texels_.empty() || next.slots != plan_.slots) is_stale = lay_out(fixed, next);
    revise();
    levels_ = Vec2<float>(fixed.surround.level);
    for (std::size_t slot = 0; slot < plan_.keys.size(); ++slot) {
      const TileKey key = plan_.keys[slot];
      if (is_stale[slot] || changed.count(key) > 0) {
        const TileTexels texels = tile_texels(fixed, rivers, key);
        tile_levels_[slot] = Vec2<float>(texels[0][0].x);
        for (std::size_t z = 0; z < texels.size(); ++z) {
          std::copy(texels[z].begin(), texels[z].end(), &texels_[tile_row(slot, z)]);
          for (std::size_t x = 0; x < tile_rows; ++x)
            widen(tile_levels_[slot], Vec2<float>(texels[z][x].x));
        }
      }
      widen(levels_, tile_levels_[slot]);
    }
  }

  void set_grids(const std::vector<GridItem>& whirlpools, const std::vector<GridItem>& ripples) {
    const int old_height = height();
    end_ = grids_start_;
    frame.whirlpools = add_grid(whirlpools);
    frame.ripples = add_grid(ripples);
    resize_lists();
    if (height() != old_height) revise();
  }

 private:
  static constexpr std::size_t tile_rows = tile_cells + 1;
  static constexpr std::size_t tile_columns = 2 * tile_rows;
  static constexpr std::size_t region_tiles = std::size_t{tile_cells} * tile_cells;

  struct Plan {
    /// For each slot of the texture, a tile that it holds. The first is the surround.
    std::vector<TileKey> keys = {{1 << 24, 1 << 24}};
    std::map<TileKey, std::size_t> slots;
  };

  static Plan plan(const FixedWater& fixed, const std::vector<RunningRiver>& rivers) {
    Plan plan;
    for (const RunningRiver& river : rivers) {
      for (const auto& [key, steps] : river.steps) plan.slots[key] = 0;
    }
    std::map<std::size_t, std::size_t> plain_slots;
    for (const auto& [key, reach] : fixed.tiles) {
      if (!plan.slots.emplace(key, 0).second || !reach.is_plain) continue;
      const auto [shared, is_first] = plain_slots.emplace(reach.lakes[0], plan.keys.size());
      if (is_first) plan.keys.push_back(key);
      plan.slots[key] = shared->second;
    }
    for (auto& [key, slot] : plan.slots) {
      if (slot != 0) continue;
      slot = plan.keys.size();
      plan.keys.push_back(key);
    }
    return plan;
  }

  void revise() {
    static std::atomic<std::uint64_t> last{0};
    revision_ = ++last;
  }

  static void widen(Vec2<float>& range, Vec2<float> more) {
    range = {min(range.x, more.x), max(range.y, more.y)};
  }

  /// The texels have the border that a `TextureLevel` needs. No lookup gives it any weight.
  std::size_t stride() const { return width_ + 2; }
  std::size_t index(std::size_t x, std::size_t y) const { return (y + 1) * stride() + x + 1; }
  Vec4<float>& listed(std::size_t number) {
    return texels_[index(number % width_, first_list_row_ + number / width_)];
  }

  Vec2<std::size_t> tile_corner(std::size_t slot) const {
    const std::size_t across = width_ / tile_columns;
    return {slot % across * tile_columns, ground_rows_ + slot / across * tile_rows};
  }

  std::size_t tile_row(std::size_t slot, std::size_t z) const {
    return index(tile_corner(slot).x, tile_corner(slot).y + z);
  }

  /// The lists take a power of two of rows, so that the texture seldom changes its size.
  void resize_lists() {
    std::size_t rows = 1;
    while (rows * width_ < end_) rows *= 2;
    texels_.resize((first_list_row_ + rows + 2) * stride(), Vec4<float>(0.0f));
  }

  /// Makes room for `count` more texels in the lists, and gives the number of the first.
  std::size_t extend_lists(std::size_t count) {
    end_ += count;
    if (index(0, first_list_row_ + end_ / width_ + 2) > texels_.size()) resize_lists();
    return end_ - count;
  }

  /// Moves the tiles that stay to their new slots. It gives which slots are still to be filled.
  std::vector<bool> lay_out(const FixedWater& fixed, const Plan& next) {
    const WaterAtlas old = std::move(*this);
    *this = WaterAtlas();
    plan_ = next;
    const std::size_t columns = fixed.ground ? static_cast<std::size_t>(fixed.ground->columns) : 0;
    width_ = std::max(width_, columns + 2);
    ground_rows_ = columns > 0 ? fixed.ground->heights.size() / columns + 2 : 0;
    first_list_row_ = tile_corner(plan_.keys.size() - 1).y + tile_rows;
    frame.first_list_row = static_cast<float>(first_list_row_);
    frame.texels_per_metre = 1.0f / fixed.texel;
    resize_lists();
    if (fixed.ground) add_ground(*fixed.ground, columns);
    add_regions(fixed);

    std::vector<bool> is_stale(plan_.keys.size(), true);
    tile_levels_.resize(plan_.keys.size());
    for (std::size_t slot = 1; slot < plan_.keys.size(); ++slot) {
      const auto kept = old.plan_.slots.find(plan_.keys[slot]);
      if (kept == old.plan_.slots.end()) continue;
      for (std::size_t z = 0; z < tile_rows; ++z)
        std::copy_n(&old.texels_[old.tile_row(kept->second, z)], tile_columns,
                    &texels_[tile_row(slot, z)]);
      tile_levels_[slot] = old.tile_levels_[kept->second];
      is_stale[slot] = false;
    }
    return is_stale;
  }

  void add_ground(const WaterScene::Ground& ground, std::size_t columns) {
    const std::size_t rows = ground_rows_ - 2;
    const auto inner = [](std::size_t at, std::size_t count) {
      return std::clamp<std::size_t>(at, 1, count) - 1;
    };
    for (std::size_t z = 0; z < rows + 2; ++z) {
      for (std::size_t x = 0; x < columns + 2; ++x)
        texels_[index(x, z)].x = ground.heights[inner(z, rows) * columns + inner(x, columns)];
    }
    frame.ground_corner = Vec2<float>(ground.area);
    frame.ground_size = Vec2<float>(columns, rows);
    frame.ground_scale = (frame.ground_size - 1.0f) / Vec2<float>(ground.area.z, ground.area.w);
  }

  /// A texel for each region, with the number of its list; and in each list the corner of each
  /// tile.
  void add_regions(const FixedWater& fixed) {
    const auto region_of = [](TileKey key) {
      return Vec2<int>(floor(Vec2<float>(key.second, key.first) / water_tile));
    };
    Vec2<int> low = plan_.slots.empty() ? Vec2<int>(0) : region_of(plan_.slots.begin()->first);
    Vec2<int> high = low;
    for (const auto& [key, slot] : plan_.slots) {
      low = {min(low.x, region_of(key).x), min(low.y, region_of(key).y)};
      high = {max(high.x, region_of(key).x), max(high.y, region_of(key).y)};
    }
    low -= 1;
    const Vec2<std::size_t> regions(high - low + 2);
    frame.corner = Vec2<float>(low) * (water_tile * fixed.tile_side());
    frame.regions = Vec2<float>(regions);

    const auto add_list = [&] {
      const std::size_t start = extend_lists(region_tiles);
      for (std::size_t i = start; i < end_; ++i)
        listed(i) = Vec4<float>(Vec2<float>(tile_corner(0)), 0.0f, 0.0f);
      return static_cast<float>(start);
    };
    extend_lists(regions.x * regions.y);
    const float empty = add_list();
    for (std::size_t i = 0; i < regions.x * regions.y; ++i) listed(i).x = empty;
    for (const auto& [key, slot] : plan_.slots) {
      const Vec2<std::size_t> region(region_of(key) - low);
      const Vec2<std::size_t> within(Vec2<int>(key.second, key.first) -
                                     region_of(key) * tile_cells);
      const std::size_t number = region.y * regions.x + region.x;
      const float list = listed(number).x == empty ? add_list() : listed(number).x;
      listed(number).x = list;
      listed(static_cast<std::size_t>(list) + within.y * tile_cells + within.x) =
          Vec4<float>(Vec2<float>(tile_corner(slot)), 0.0f, 0.0f);
    }
    grids_start_ = end_;
  }

  /// Cells are about as wide as the items, and there are enough that hash collisions are rare.
  WaterGrid add_grid(const std::vector<GridItem>& items) {
    float reach = 0.0f;
    float farthest = 0.0f;
    for (const GridItem& item : items) {
      reach += item.reach / static_cast<float>(items.size());
      farthest = max(farthest, item.reach);
    }
    const float cell = cell_for(reach, farthest);
    std::size_t across = 1;
    while (across * across < 16 * items.size()) across *= 2;

    const std::size_t start = extend_lists(across * across);
    for (std::size_t i = start; i < end_; ++i) listed(i) = Vec4<float>(0.0f);
    const WaterGrid grid{static_cast<float>(start), static_cast<float>(across), 1.0f / cell};
    // Two cells of a large item may hash to one slot, which must list the item only once.
    std::vector<std::size_t> numbers;
    const auto for_each_cell = [&](const GridItem& item, const auto& visit) {
      const Vec2<float> center(item.first);
      const Vec2<int> first(floor((center - item.reach) / cell));
      const Vec2<int> last(floor((center + item.reach) / cell));
      numbers.clear();
      for (int z = first.y; z <= last.y; ++z) {
        for (int x = first.x; x <= last.x; ++x) {
          const auto number = static_cast<std::size_t>(cell_number(grid, Vec2<float>(x, z)));
          if (std::find(numbers.begin(), numbers.end(), number) == numbers.end())
            visit(listed(numbers.emplace_back(number)));
        }
      }
    };
    for (const GridItem& item : items)
      for_each_cell(item, [](Vec4<float>& entries) { entries.y += 1.0f; });
    for (std::size_t i = start; i < start + across * across; ++i) {
      const std::size_t first = extend_lists(2 * static_cast<std::size_t>(listed(i).y));
      listed(i) = Vec4<float>(static_cast<float>(first), 0.0f, 0.0f, 0.0f);
    }
    for (const GridItem& item : items) {
      for_each_cell(item, [&](Vec4<float>& entries) {
        const auto number = static_cast<std::size_t>(entries.x + 2.0f * entries.y);
        entries.y += 1.0f;
        listed(number) = item.first;
        listed(number + 1) = item.second;
      });
    }
    return grid;
  }

  std::vector<Vec4<float>> texels_;
  std::size_t width_ = 1024;
  std::size_t ground_rows_ = 0;
  std::size_t first_list_row_ = 0;
  /// Indices into the lists.
  std::size_t grids_start_ = 0;
  std::size_t end_ = 0;
  Plan plan_;
  std::uint64_t revision_ = 0;
  std::vector<Vec2<float>> tile_levels_;
  Vec2<float> levels_ = Vec2<float>(0.0f);
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
