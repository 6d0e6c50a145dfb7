// Preparing any ribbon, a generated one or a modelled one, for drawing.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <array>
#include <map>
#include <set>
#include <vector>

#include "whorl/raster/mesh.hpp"

namespace whorl {

namespace detail {

template <class Visit>
void for_each_edge(const Mesh& mesh, const Visit& visit) {
  for (std::size_t i = 0; i < mesh.indices.size() / 3 * 3; ++i)
    visit(mesh.indices[i], mesh.indices[i - i % 3 + (i + 1) % 3]);
}

/// Groups vertices into rungs: those that have the same u and are joined by edges. It returns one
/// representative for each vertex.
inline std::vector<std::size_t> ribbon_rungs(const Mesh& ribbon) {
  std::vector<std::size_t> rung(ribbon.vertices.size());
  std::map<std::array<float, 5>, std::size_t> welded;
  for (std::size_t i = 0; i < rung.size(); ++i) {
    const MeshVertex& at = ribbon.vertices[i];
    rung[i] = welded.insert({{at.position.x, at.position.y, at.position.z, at.uv.x, at.uv.y}, i})
                  .first->second;
  }
  const auto root = [&](std::size_t i) {
    while (rung[i] != i) i = rung[i] = rung[rung[i]];
    return i;
  };
  for_each_edge(ribbon, [&](std::size_t from, std::size_t to) {
    if (abs(ribbon.vertices[from].uv.x - ribbon.vertices[to].uv.x) >= 1e-5f) return;
    const std::size_t joined = root(to);
    rung[root(from)] = joined;
  });
  for (std::size_t i = 0; i < rung.size(); ++i) rung[i] = root(i);
  return rung;
}

/// The corners of the triangles at `first` and `first + 3`, if they make a rectangle of uv whose
/// width changes by more than a twentieth: low u then high u, each with low v then high v.
inline bool find_taper(const Mesh& ribbon, std::size_t first, std::array<MeshVertex, 4>& corners) {
  if (first + 6 > ribbon.indices.size()) return false;
  Vec2<float> low = ribbon.vertices[ribbon.indices[first]].uv;
  Vec2<float> high = low;
  for (std::size_t i = first; i < first + 6; ++i) {
    low = whorl::min(low, ribbon.vertices[ribbon.indices[i]].uv);
    high = whorl::max(high, ribbon.vertices[ribbon.indices[i]].uv);
  }
  unsigned found = 0;
  for (std::size_t i = first; i < first + 6; ++i) {
    const MeshVertex& vertex = ribbon.vertices[ribbon.indices[i]];
    const bool is_far = vertex.uv.x != low.x;
    const bool is_lower = vertex.uv.y != low.y;
    const unsigned corner = (is_far ? 2u : 0u) + (is_lower ? 1u : 0u);
    const bool disagrees =
        (found >> corner & 1u) != 0 && corners[corner].position != vertex.position;
    if (disagrees || vertex.uv != Vec2<float>(is_far ? high.x : low.x, is_lower ? high.y : low.y))
      return false;
    corners[corner] = vertex;
    found |= 1u << corner;
  }
  if (found != 15u) return false;
  const float start = length(corners[1].position - corners[0].position);
  const float end = length(corners[3].position - corners[2].position);
  return abs(start - end) > 0.05f * max(start, end);
}

}  // namespace detail

/// The mesh for `swoosh_spine_vertex`: each vertex lies on the ribbon's middle line, and `extra` is
/// the change in that line per unit of u.
inline Mesh ribbon_spine(const Mesh& ribbon) {
  const std::vector<std::size_t> rung = detail::ribbon_rungs(ribbon);
  const auto u_of = [&](std::size_t i) { return ribbon.vertices[i].uv.x; };
  std::set<std::pair<std::size_t, std::size_t>> segments;
  detail::for_each_edge(ribbon, [&](std::size_t from, std::size_t to) {
    if (u_of(from) > u_of(to)) std::swap(from, to);
    if (rung[from] != rung[to]) segments.insert({rung[from], rung[to]});
  });

  // Both are sums, with their weight in w.
  std::vector<Vec4<float>> middles(rung.size(), Vec4<float>(0.0f));
  std::vector<Vec4<float>> tangents = middles;
  const auto mean = [](const Vec4<float>& sum) { return Vec3<float>(sum) / max(sum.w, tiny); };
  for (std::size_t i = 0; i < rung.size(); ++i)
    middles[rung[i]] += Vec4<float>(ribbon.vertices[i].position, 1.0f);
  for (const auto& [from, to] : segments) {
    const Vec4<float> stride(mean(middles[to]) - mean(middles[from]), u_of(to) - u_of(from));
    tangents[from] += stride;
    tangents[to] += stride;
  }

  // A texture zigzags across a quad that bends or narrows, by a share of the quad's width. So the
  // quads are narrow along the middle, where a streak is bright.
  constexpr float across[] = {0.0f, 0.3f, 0.45f, 0.55f, 0.7f, 1.0f};
  Mesh spine;
  std::map<std::size_t, std::uint32_t> first_vertex;
  const auto vertices_of = [&](std::size_t i) {
    const auto added = first_vertex.insert({i, static_cast<std::uint32_t>(spine.vertices.size())});
    for (const float v : across) {
      if (added.second)
        spine.vertices.push_back({mean(middles[i]), Vec2<float>(u_of(i), v), mean(tangents[i])});
    }
    return added.first->second;
  };
  for (const auto& [from, to] : segments) {
    const std::uint32_t a = vertices_of(from);
    const std::uint32_t b = vertices_of(to);
    for (std::uint32_t i = 0; i + 1 < std::size(across); ++i)
      spine.indices.insert(spine.indices.end(),
                           {a + i, a + i + 1, b + i, b + i, a + i + 1, b + i + 1});
  }
  return spine;
}

/// The same outline, for `swoosh_ribbon_vertex`. A texture zigzags across the two triangles of a
/// quad that tapers, so each such quad becomes slices of four triangles that meet in the middle.
inline Mesh smooth_tapers(const Mesh& ribbon) {
  constexpr int slices = 12;
  Mesh smooth{ribbon.vertices, {}};
  std::array<MeshVertex, 4> quad;
  const auto add_vertex = [&](float along, float across) {
    const auto blend = [&](auto member) {
      // A side that a neighbour shares keeps its corners to the last bit.
      const auto side = [&](std::size_t i) {
        return quad[i].*member * (1.0f - along) + quad[i + 2].*member * along;
      };
      return side(0) * (1.0f - across) + side(1) * across;
    };
    smooth.vertices.push_back(
        {blend(&MeshVertex::position), blend(&MeshVertex::uv), blend(&MeshVertex::extra)});
  };
  for (std::size_t i = 0; i + 3 <= ribbon.indices.size(); i += 3) {
    if (!detail::find_taper(ribbon, i, quad)) {
      smooth.indices.insert(smooth.indices.end(), &ribbon.indices[i], &ribbon.indices[i] + 3);
      continue;
    }
    i += 3;
    for (int slice = 0; slice <= slices; ++slice) {
      const auto at = static_cast<std::uint32_t>(smooth.vertices.size());
      add_vertex(static_cast<float>(slice) / slices, 0.0f);
      add_vertex(static_cast<float>(slice) / slices, 1.0f);
      if (slice == slices) break;
      add_vertex((static_cast<float>(slice) + 0.5f) / slices, 0.5f);
      smooth.indices.insert(smooth.indices.end(), {at, at + 1, at + 2, at + 1, at + 4, at + 2,
                                                   at + 4, at + 3, at + 2, at + 3, at, at + 2});
    }
  }
  return smooth;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
