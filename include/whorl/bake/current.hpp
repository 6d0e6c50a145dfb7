// The steady flow through a mask.
//
// Each pixel of water has a potential, and water passes between neighbours by its difference. So
// nothing crosses a bank, what enters a pixel leaves it, and islands and forks need no care.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/network.hpp"
#include "whorl/bake/openings.hpp"

namespace whorl::detail {

/// Water drags near a shore. That also keeps it from racing round a sharp corner.
inline float ease_of_flow(float offshore) {
  const float shallow = whorl::saturate(1.0f - offshore / 0.05f);
  return 1.0f - 0.92f * shallow * shallow;
}

/// The velocity in each pixel, in any unit. A body of water without open `mouths` is still.
inline Grid<Vec2<float>> solve_current(const Regions& regions, const Grid<float>& offshore,
                                       const std::vector<Mouth>& mouths) {
  constexpr std::uint32_t still = 0xFFFFFFFFu;
  std::vector<bool> flows(regions.areas.size());
  for (const Mouth& mouth : mouths) flows[regions.numbers[mouth.at]] = true;
  Grid<std::uint32_t> nodes(offshore.width, offshore.height, still);
  std::uint32_t count = 0;
  nodes.for_each([&](Vec2<int> at) {
    if (flows[regions.numbers[at]]) nodes[at] = count++;
  });

  // A mouth's fixed potential lies on the edge, half a pixel away.
  const auto to_edge = [&](const Mouth& mouth) {
    return 2.0 * static_cast<double>(ease_of_flow(offshore[mouth.at]));
  };
  const auto for_each_link = [&](Vec2<int> at, const auto& visit) {
    for (int side = 0; side < 4; ++side) {
      const Vec2<int> next = at + grid_step(side);
      if (nodes.holds(next) && nodes[next] != still)
        visit(side,
              Network::Link{nodes[next], ease_of_flow(0.5f * (offshore[at] + offshore[next]))});
    }
  };
  Potentials supply(count);
  Potentials grounding(count);
  for (const Mouth& mouth : mouths) {
    supply[nodes[mouth.at]] += to_edge(mouth) * mouth.potential;
    grounding[nodes[mouth.at]] += to_edge(mouth);
  }
  Network network;
  network.nodes.reserve(count);
  network.links.reserve(std::size_t{4} * count);
  nodes.for_each([&](Vec2<int> at) {
    if (nodes[at] == still) return;
    for_each_link(at, [&](int, Network::Link link) { network.links.push_back(link); });
    network.add_node(at.x, at.y, grounding[nodes[at]]);
  });

  const auto outflow = [&](const Mouth& mouth, const Potentials& at) {
    return to_edge(mouth) * (at[nodes[mouth.at]] - mouth.potential);
  };
  const auto is_enough = [&](const Potentials& at, double leak) {
    double flux = 0.0;
    for (const Mouth& mouth : mouths) flux += whorl::max(outflow(mouth, at), 0.0);
    return leak < 0.004 * flux;
  };
  const Potentials solved = NetworkSolver(std::move(network)).solve(std::move(supply), is_enough);

  Grid<Vec2<float>> velocity(nodes.width, nodes.height, Vec2<float>(0.0f));
  const auto add = [&](Vec2<int> at, int side, double flux) {
    velocity[at] += Vec2<float>(grid_step(side)) * static_cast<float>(flux);
  };
  nodes.for_each([&](Vec2<int> at) {
    if (nodes[at] == still) return;
    for_each_link(at, [&](int side, Network::Link link) {
      add(at, side, static_cast<double>(link.conductance) * (solved[nodes[at]] - solved[link.to]));
    });
  });
  for (const Mouth& mouth : mouths) add(mouth.at, mouth.side, outflow(mouth, solved));
  return velocity;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
