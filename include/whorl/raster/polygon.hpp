// Cutting a polygon into triangles.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "whorl/raster/mesh.hpp"

namespace whorl::detail {

/// Cutting ears takes cubic time at worst, so a polygon with more corners becomes a fan.
inline constexpr std::size_t most_concave_corners = 256;

/// Adds the triangles of the polygon whose corners are the mesh's vertices from `first` on. It uses
/// a fan where that covers the polygon, and ear clipping otherwise.
inline void add_polygon(Mesh& mesh, std::uint32_t first) {
  std::vector<std::uint32_t> left(mesh.vertices.size() - first);
  std::iota(left.begin(), left.end(), first);
  const auto area = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    const Vec3<double> corner(mesh.vertices[a].position);
    return cross(Vec3<double>(mesh.vertices[b].position) - corner,
                 Vec3<double>(mesh.vertices[c].position) - corner);
  };
  Vec3<double> normal(0.0);
  for (std::size_t i = 2; i < left.size(); ++i) normal += area(first, left[i - 1], left[i]);
  const auto turn = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    return dot(area(a, b, c), normal);
  };
  const auto is_fan = [&] {
    for (std::size_t i = 2; i < left.size(); ++i) {
      if (turn(left[0], left[i - 1], left[i]) < 0.0) return false;
    }
    return true;
  };
  const auto is_ear = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    return turn(a, b, c) >= 0.0 && std::none_of(left.begin(), left.end(), [&](std::uint32_t p) {
             return turn(a, b, p) > 0.0 && turn(b, c, p) > 0.0 && turn(c, a, p) >= 0.0;
           });
  };
  for (std::size_t i = 0; i < left.size() && left.size() <= most_concave_corners && !is_fan();) {
    const std::uint32_t before = left[(i + left.size() - 1) % left.size()];
    const std::uint32_t after = left[(i + 1) % left.size()];
    if (!is_ear(before, left[i], after)) {
      ++i;
      continue;
    }
    mesh.indices.insert(mesh.indices.end(), {before, left[i], after});
    left.erase(left.begin() + static_cast<std::ptrdiff_t>(i));
    i = 0;
  }
  for (std::size_t i = 2; i < left.size(); ++i)
    mesh.indices.insert(mesh.indices.end(), {left[0], left[i - 1], left[i]});
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
