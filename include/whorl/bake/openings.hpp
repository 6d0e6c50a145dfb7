// Where water enters and leaves a mask.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "whorl/bake/shores.hpp"

namespace whorl::detail {

/// A pixel of water on an edge of the mask. A corner is one on each of its edges.
struct Mouth {
  Vec2<int> at;
  /// As `grid_step` counts them.
  int side;
  /// Mouths that touch, round a corner too, are one opening.
  int opening;
  /// Water flows from a high potential to a low one.
  double potential;
};

/// Clockwise from the top left, for each body of water.
inline std::map<std::size_t, std::vector<Mouth>> find_mouths(const Grid<Terrain>& mask,
                                                             const Regions& regions) {
  std::map<std::size_t, std::vector<Mouth>> bodies;
  Vec2<int> at(0, 0);
  int opening = 0;
  for (int side = 0; side < 4; ++side) {
    const Vec2<int> onward = grid_step((side + 1) % 4);
    for (;; at += onward) {
      if (mask[at] == Terrain::land) ++opening;
      if (mask[at] == Terrain::water)
        bodies[regions.numbers[at]].push_back({at, side, opening, 0.0});
      if (!mask.holds(at + onward)) break;
    }
  }
  if (mask[at] == Terrain::land) return bodies;
  for (Mouth& mouth : bodies[regions.numbers[at]]) {
    if (mouth.opening == opening) mouth.opening = 0;
  }
  return bodies;
}

/// Whether the opening from `first` to `last`, along one edge, is the end of a channel. Where a
/// river only touches the edge, the water a little way in is far wider, or ends.
inline bool ends_channel(const Grid<Terrain>& mask, const Mouth& first, const Mouth& last) {
  const Vec2<int> onward = grid_step((first.side + 1) % 4);
  const int width = (last.at.x - first.at.x) * onward.x + (last.at.y - first.at.y) * onward.y + 1;
  const Vec2<int> inside = (first.at + last.at) / 2 - grid_step(first.side) * (width / 3 + 1);
  int run = 0;
  for (const Vec2<int>& step : {onward, -onward}) {
    for (Vec2<int> at = inside; mask.holds(at) && mask[at] == Terrain::water; at += step) ++run;
  }
  return 2 * run > width && 5 * run < 7 * width + 10;
}

/// Water enters by the edges that `direction` leads in from, and leaves by those that it leads out
/// of. On the other edges only the ends of channels are open: as inlets in the upstream half, and
/// as outlets in the other. It gives false, and changes nothing, unless the body has both such
/// edges.
inline bool open_by_edges(const Grid<Terrain>& mask, std::vector<Mouth>& mouths,
                          Vec2<double> direction) {
  const auto outward = [&](const Mouth& mouth) {
    return whorl::dot(Vec2<double>(grid_step(mouth.side)), direction);
  };
  bool enters = false;
  bool leaves = false;
  // An opening that spans a corner is open water, which may cross the edges diagonally.
  bool turns_corner = false;
  const Mouth* last = &mouths.back();
  for (const Mouth& mouth : mouths) {
    enters = enters || outward(mouth) < 0.0;
    leaves = leaves || outward(mouth) > 0.0;
    turns_corner = turns_corner || (mouth.at == last->at && outward(mouth) * outward(*last) < 0.0);
    last = &mouth;
  }
  if (!enters || !leaves) return false;
  std::map<int, std::pair<Mouth, Mouth>> ends;
  for (const Mouth& mouth : mouths)
    ends.try_emplace(mouth.opening, mouth, mouth).first->second.second = mouth;
  std::map<int, double> branches;
  const Vec2<int> size(mask.width, mask.height);
  for (const auto& [opening, end] : ends) {
    const auto& [first, final] = end;
    if (first.side == final.side && first.at != Vec2<int>(0) && ends_channel(mask, first, final))
      branches[opening] =
          whorl::dot(Vec2<double>(first.at + final.at - size), direction) < 0.0 ? 1.0 : 0.0;
  }
  const auto is_closed = [&](const Mouth& mouth) {
    return outward(mouth) == 0.0 && (turns_corner || branches.count(mouth.opening) == 0);
  };
  mouths.erase(std::remove_if(mouths.begin(), mouths.end(), is_closed), mouths.end());
  for (Mouth& mouth : mouths) {
    const Vec2<double> edge = Vec2<double>(mouth.at) + 0.5 * Vec2<double>(grid_step(mouth.side));
    const double slanted = 1.0 - whorl::dot(edge, direction) / (size.x + size.y);
    mouth.potential = turns_corner            ? slanted
                      : outward(mouth) == 0.0 ? branches[mouth.opening]
                      : outward(mouth) < 0.0  ? 1.0
                                              : 0.0;
  }
  return true;
}

/// Makes the upstream openings inlets and the downstream ones outlets, whichever edges they are on.
/// It returns false if none is upstream of another.
inline bool open_by_places(std::vector<Mouth>& mouths, Vec2<double> direction) {
  std::map<int, Vec3<double>> sums;
  for (const Mouth& mouth : mouths) {
    sums.try_emplace(mouth.opening, 0.0).first->second += Vec3<double>(Vec2<double>(mouth.at), 1.0);
  }
  const auto middle = [&](const Mouth& mouth) {
    const Vec3<double>& sum = sums.at(mouth.opening);
    return Vec2<double>(sum) / sum.z;
  };
  Vec2<double> first = middle(mouths[0]);
  Vec2<double> last = first;
  for (const Mouth& mouth : mouths) {
    if (whorl::dot(middle(mouth) - first, direction) < 0.0) first = middle(mouth);
    if (whorl::dot(middle(mouth) - last, direction) > 0.0) last = middle(mouth);
  }
  if (whorl::dot(last - first, direction) <= 0.25 * whorl::length(last - first)) return false;
  for (Mouth& mouth : mouths)
    mouth.potential = whorl::dot(middle(mouth) - 0.5 * (first + last), direction) < 0.0 ? 1.0 : 0.0;
  return true;
}

/// The mouths that are open to a flow along `direction`. If that is zero, the flow is to the right
/// or down, whichever opens more water by the edges, or else at all.
inline std::vector<Mouth> open_mouths(const Grid<Terrain>& mask, const Regions& regions,
                                      Vec2<double> direction) {
  std::vector<Vec2<double>> choices = {{1.0, 0.0}, {0.0, 1.0}};
  if (direction != Vec2<double>(0.0)) choices = {direction / whorl::length(direction)};
  std::vector<Mouth> best;
  std::size_t best_score = 0;
  for (const Vec2<double>& choice : choices) {
    std::vector<Mouth> open;
    std::size_t score = 0;
    for (auto& [body, mouths] : find_mouths(mask, regions)) {
      const bool is_by_edges = open_by_edges(mask, mouths, choice);
      if (!is_by_edges && !open_by_places(mouths, choice)) continue;
      score += regions.areas[body] * (is_by_edges ? 2 : 1);
      open.insert(open.end(), mouths.begin(), mouths.end());
    }
    if (score <= best_score) continue;
    best = std::move(open);
    best_score = score;
  }
  return best;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
