// The potentials in a network of conductances, in a time that grows with its size.
//
// It is conjugate gradients over a multigrid of merged nodes (Notay and Vassilevski's K-cycle,
// 2008). Only nodes that are linked are merged, so a thin wall stays a wall at every level.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace whorl::detail {

using Potentials = std::vector<double>;

/// Nodes in the cells of a grid. Each link is listed at both of its ends.
struct Network {
  struct Node {
    std::uint16_t x, y;
    /// Its links end here, and those of the next node begin.
    std::uint32_t links_end;
    /// Its conductance to fixed potentials, and the sum of that and its links' conductances.
    double grounding, total;
  };
  struct Link {
    std::uint32_t to;
    float conductance;
  };

  std::vector<Node> nodes;
  std::vector<Link> links;

  std::size_t links_start(std::size_t node) const {
    return node == 0 ? 0 : nodes[node - 1].links_end;
  }

  /// Adds a node, whose links are those that were added since the last.
  void add_node(int x, int y, double grounding) {
    double total = grounding;
    for (std::size_t i = links_start(nodes.size()); i < links.size(); ++i)
      total += static_cast<double>(links[i].conductance);
    nodes.push_back({static_cast<std::uint16_t>(x), static_cast<std::uint16_t>(y),
                     static_cast<std::uint32_t>(links.size()), grounding, total});
  }

  /// What flows out of a node, with the fixed potentials at zero.
  double outflow(std::size_t node, const Potentials& at) const {
    double sum = nodes[node].total * at[node];
    for (std::size_t i = links_start(node); i < nodes[node].links_end; ++i)
      sum -= static_cast<double>(links[i].conductance) * at[links[i].to];
    return sum;
  }
};

/// The network with cells twice as wide. `parents` gets the node that each of `fine` joins.
inline Network merged(const Network& fine, std::vector<std::uint32_t>& parents) {
  constexpr std::uint32_t none = 0xFFFFFFFFu;
  parents.assign(fine.nodes.size(), none);
  std::vector<std::uint32_t> members;
  std::uint32_t count = 0;
  for (std::uint32_t seed = 0; seed < parents.size(); ++seed) {
    if (parents[seed] != none) continue;
    parents[seed] = count++;
    members.push_back(seed);
    for (std::size_t next = members.size() - 1; next < members.size(); ++next) {
      const Network::Node& node = fine.nodes[members[next]];
      for (std::size_t i = fine.links_start(members[next]); i < node.links_end; ++i) {
        const std::uint32_t to = fine.links[i].to;
        if (parents[to] != none || fine.nodes[to].x / 2 != node.x / 2 ||
            fine.nodes[to].y / 2 != node.y / 2)
          continue;
        parents[to] = parents[seed];
        members.push_back(to);
      }
    }
  }

  Network coarse;
  // Where the last link to each node was put.
  std::vector<std::size_t> last_link(count, none);
  for (std::size_t next = 0; next < members.size();) {
    const std::uint32_t parent = parents[members[next]];
    const Network::Node& first = fine.nodes[members[next]];
    const std::size_t start = coarse.links.size();
    double grounding = 0.0;
    for (; next < members.size() && parents[members[next]] == parent; ++next) {
      const Network::Node& node = fine.nodes[members[next]];
      grounding += node.grounding;
      for (std::size_t i = fine.links_start(members[next]); i < node.links_end; ++i) {
        const std::uint32_t to = parents[fine.links[i].to];
        if (to == parent) continue;
        if (last_link[to] == none || last_link[to] < start) {
          last_link[to] = coarse.links.size();
          coarse.links.push_back({to, 0.0f});
        }
        coarse.links[last_link[to]].conductance += fine.links[i].conductance;
      }
    }
    coarse.add_node(first.x / 2, first.y / 2, grounding);
  }
  return coarse;
}

/// Every part of its network must have a node with some grounding.
class NetworkSolver {
 public:
  explicit NetworkSolver(Network network) {
    levels_.push_back({std::move(network), {}});
    std::size_t last_doubled = levels_[0].network.nodes.size();
    while (!levels_.back().network.links.empty()) {
      Network coarse = merged(levels_.back().network, levels_.back().parents);
      // A second step doubles the visits to all levels below, so they must have shrunk by more than
      // half since the last one. In a thin channel that takes two levels.
      const bool is_doubled = 5 * coarse.nodes.size() <= 2 * last_doubled;
      if (is_doubled) last_doubled = coarse.nodes.size();
      levels_.push_back({std::move(coarse), {}, is_doubled ? 2 : 1});
    }
  }

  /// The potentials at which each node's outflow is its `supply`. They are improved until
  /// `is_enough(potentials, leak)`, where the leak is the sum of all that is still unbalanced.
  template <class IsEnough>
  Potentials solve(Potentials supply, const IsEnough& is_enough) const {
    return descend(0, std::move(supply), 500, [&](const Potentials& at, const Potentials& excess) {
      double leak = 0.0;
      for (const double one : excess) leak += std::fabs(one);
      return is_enough(at, leak);
    });
  }

 private:
  struct Level {
    Network network;
    std::vector<std::uint32_t> parents;
    /// The conjugate-gradient steps at each visit to this level.
    int steps = 1;
  };

  static bool never(const Potentials& /*at*/, const Potentials& /*excess*/) { return false; }

  template <class IsDone>
  Potentials descend(std::size_t level, Potentials excess, int steps, IsDone is_done) const {
    const std::size_t count = excess.size();
    Potentials at(count);
    Potentials way(count);
    Potentials outflow(count);
    double curvature = 1.0;
    for (int step = 0; step < steps && !is_done(at, excess); ++step) {
      const Potentials guess = estimate(level, excess);
      const double overlap = sum_of_products(guess, outflow) / curvature;
      for (std::size_t i = 0; i < count; ++i) way[i] = guess[i] - overlap * way[i];
      for (std::size_t i = 0; i < count; ++i) outflow[i] = levels_[level].network.outflow(i, way);
      curvature = sum_of_products(way, outflow);
      if (curvature <= 0.0) break;
      const double stride = sum_of_products(way, excess) / curvature;
      for (std::size_t i = 0; i < count; ++i) {
        at[i] += stride * way[i];
        excess[i] -= stride * outflow[i];
      }
    }
    return at;
  }

  /// One multigrid cycle: a Gauss-Seidel sweep, the coarser level for the residual, and another
  /// sweep.
  Potentials estimate(std::size_t level, const Potentials& supply) const {
    const Network& network = levels_[level].network;
    const std::vector<std::uint32_t>& parents = levels_[level].parents;
    Potentials at(supply.size());
    const auto balance = [&](std::size_t i) {
      at[i] += (supply[i] - network.outflow(i, at)) * (1.0 / network.nodes[i].total);
    };
    for (std::size_t i = 0; i < at.size(); ++i) balance(i);
    if (parents.empty()) return at;

    Potentials rest(levels_[level + 1].network.nodes.size());
    for (std::size_t i = 0; i < at.size(); ++i)
      rest[parents[i]] += supply[i] - network.outflow(i, at);
    const Potentials change = descend(level + 1, std::move(rest), levels_[level + 1].steps, never);
    for (std::size_t i = 0; i < at.size(); ++i) at[i] += change[parents[i]];
    for (std::size_t i = at.size(); i-- > 0;) balance(i);
    return at;
  }

  static double sum_of_products(const Potentials& a, const Potentials& b) {
    double sum = 0.0;
    for (std::size_t i = 0; i < a.size(); ++i) sum += a[i] * b[i];
    return sum;
  }

  std::vector<Level> levels_;
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
