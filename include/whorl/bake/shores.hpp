// Connected regions and distances to the shore, in a mask of water and land.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "whorl/core/vectors.hpp"

namespace whorl::detail {

template <class Value>
struct Grid {
  int width = 0;
  int height = 0;
  std::vector<Value> cells;

  Grid(int columns, int rows, Value value)
      : width(columns), height(rows), cells(index({0, rows}), value) {}

  bool holds(Vec2<int> at) const { return at.x >= 0 && at.y >= 0 && at.x < width && at.y < height; }
  Value& operator[](Vec2<int> at) { return cells[index(at)]; }
  const Value& operator[](Vec2<int> at) const { return cells[index(at)]; }
  const Value& nearest(Vec2<int> at) const {
    return (*this)[{std::clamp(at.x, 0, width - 1), std::clamp(at.y, 0, height - 1)}];
  }

  template <class Visit>
  void for_each(const Visit& visit) const {
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; ++x) visit(Vec2<int>(x, y));
    }
  }

 private:
  std::size_t index(Vec2<int> at) const {
    return static_cast<std::size_t>(at.y) * static_cast<std::size_t>(width) +
           static_cast<std::size_t>(at.x);
  }
};

enum class Terrain : unsigned char { land, water };

/// Up, right, down and left.
inline Vec2<int> grid_step(int side) {
  return side % 2 == 0 ? Vec2<int>(0, side - 1) : Vec2<int>(2 - side, 0);
}

/// Bodies of water and pieces of land, whose pixels join by their sides.
struct Regions {
  Grid<std::size_t> numbers;
  std::vector<std::size_t> areas;

  explicit Regions(const Grid<Terrain>& mask)
      : numbers(mask.width, mask.height, mask.cells.size()) {
    const std::size_t none = mask.cells.size();
    std::vector<Vec2<int>> waiting;
    mask.for_each([&](Vec2<int> seed) {
      if (numbers[seed] != none) return;
      numbers[seed] = areas.size();
      std::size_t& area = areas.emplace_back();
      for (waiting = {seed}; !waiting.empty(); ++area) {
        const Vec2<int> at = waiting.back();
        waiting.pop_back();
        for (int side = 0; side < 4; ++side) {
          const Vec2<int> next = at + grid_step(side);
          if (!mask.holds(next) || numbers[next] != none || mask[next] != mask[at]) continue;
          numbers[next] = numbers[at];
          waiting.push_back(next);
        }
      }
    });
  }
};

/// Each pixel's distance to the nearest that is `target`, by Felzenszwalb and Huttenlocher's
/// method (2012). Where there is none, it is more than the mask's size.
inline Grid<float> distances_to(const Grid<Terrain>& mask, Terrain target) {
  Grid<float> found(mask.width, mask.height, static_cast<float>(mask.width + mask.height));
  for (const int way : {1, -1}) {
    mask.for_each([&](Vec2<int> at) {
      if (way < 0) at.y = mask.height - 1 - at.y;
      const float onward = found.nearest({at.x, at.y - way}) + 1.0f;
      found[at] = mask[at] == target ? 0.0f : whorl::min(found[at], onward);
    });
  }

  // Along a row, each column's squared distance is a parabola. These are the lowest, and their
  // starts.
  struct Parabola {
    double x, floor, start;
  };
  std::vector<Parabola> lowest;
  for (int y = 0; y < mask.height; ++y) {
    lowest.clear();
    for (int x = 0; x < mask.width; ++x) {
      const auto rise = static_cast<double>(found[{x, y}]);
      Parabola next{static_cast<double>(x), rise * rise, -1.0};
      for (; !lowest.empty(); lowest.pop_back()) {
        const Parabola& last = lowest.back();
        next.start = 0.5 * ((next.floor - last.floor) / (next.x - last.x) + next.x + last.x);
        if (next.start > last.start) break;
      }
      lowest.push_back(next);
    }
    std::size_t own = 0;
    for (int x = 0; x < mask.width; ++x) {
      while (own + 1 < lowest.size() && lowest[own + 1].start < x) ++own;
      const double along = x - lowest[own].x;
      found[{x, y}] = static_cast<float>(whorl::sqrt(along * along + lowest[own].floor));
    }
  }
  return found;
}

/// How far each pixel is out on the water, in lengths of the mask's shorter side. It is negative on
/// land.
inline Grid<float> offshore_distances(const Grid<Terrain>& mask) {
  Grid<float> offshore = distances_to(mask, Terrain::land);
  const Grid<float> inland = distances_to(mask, Terrain::water);
  const float pixel = 1.0f / static_cast<float>(whorl::min(mask.width, mask.height));
  mask.for_each([&](Vec2<int> at) {
    offshore[at] = pixel * (mask[at] == Terrain::water ? offshore[at] - 0.5f : 0.5f - inland[at]);
  });
  return offshore;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
