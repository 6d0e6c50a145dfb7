#include "look/art/ribbons.hpp"

#include <algorithm>

#include "support/error.hpp"

namespace whorl::tool {
namespace {

Vec2<float> uv_range(const Mesh& mesh, int axis) {
  const auto [low, high] = std::ranges::minmax(
      mesh.vertices, {}, [&](const MeshVertex& vertex) { return vertex.uv[axis]; });
  return {low.uv[axis], high.uv[axis]};
}

struct Bounds {
  Vec3<double> low;
  Vec3<double> high;
};

/// Of the vertices at one end.
Bounds end_bounds(const Mesh& mesh, float u) {
  const Vec2<float> range = uv_range(mesh, 0);
  Vec3<double> low(1e300);
  Vec3<double> high(-1e300);
  for (const MeshVertex& vertex : mesh.vertices) {
    if (std::abs(vertex.uv.x - u) > 0.002f * (range.y - range.x)) continue;
    low = min(low, Vec3<double>(vertex.position));
    high = max(high, Vec3<double>(vertex.position));
  }
  return {low, high};
}

Vec3<double> ribbon_end(const Mesh& mesh, float u) {
  const Bounds bounds = end_bounds(mesh, u);
  return 0.5 * (bounds.low + bounds.high);
}

/// Whether the "ends" in u are the two long edges of a strip. Their middles can lie at the origin
/// too.
bool has_edges_for_ends(const Mesh& mesh, double reach) {
  const Vec2<float> u = uv_range(mesh, 0);
  const Bounds first = end_bounds(mesh, u.x);
  const Bounds last = end_bounds(mesh, u.y);
  const double apart = max(length(first.low - last.low), length(first.high - last.high));
  return apart > 0.01 * reach && runs_along_v(mesh);
}

double ribbon_reach(const Mesh& mesh) {
  double reach = 0.0;
  for (const MeshVertex& vertex : mesh.vertices)
    reach = max(reach, length(Vec3<double>(vertex.position)));
  return reach;
}

}  // namespace

bool is_ready_ribbon(const Mesh& ribbon) {
  const Vec2<float> u = uv_range(ribbon, 0);
  const double reach = ribbon_reach(ribbon);
  const double apart = max(length(ribbon_end(ribbon, u.x)), length(ribbon_end(ribbon, u.y)));
  return reach > 0.05 && reach < 4.0 && apart < 0.3 * reach && abs(u.x) < 0.25f &&
         abs(u.y - 1.0f) < 0.25f && !has_edges_for_ends(ribbon, reach);
}

bool has_no_width_in_uv(const Mesh& ribbon) {
  const Vec2<float> v = uv_range(ribbon, 1);
  return v.x == v.y && (v.x == 0.0f || v.x == 1.0f);
}

bool runs_along_v(const Mesh& ribbon) {
  // How fast the position changes with u and with v, times each triangle's area in uv.
  Vec2<double> lengths(0.0);
  for (std::size_t i = 0; i + 2 < ribbon.indices.size(); i += 3) {
    const auto corner = [&](std::size_t k) { return ribbon.vertices[ribbon.indices[i + k]]; };
    const Vec3<double> a(corner(1).position - corner(0).position);
    const Vec3<double> b(corner(2).position - corner(0).position);
    const Vec2<double> a_uv(corner(1).uv - corner(0).uv);
    const Vec2<double> b_uv(corner(2).uv - corner(0).uv);
    lengths += Vec2<double>(length(a * b_uv.y - b * a_uv.y), length(b * a_uv.x - a * b_uv.x));
  }
  const Vec2<float> u = uv_range(ribbon, 0);
  const Vec2<float> v = uv_range(ribbon, 1);
  lengths *= Vec2<double>(u.y - u.x, v.y - v.x);
  // A straight ribbon with both ends at the origin has no length at all.
  return lengths.y > 2.0 * lengths.x && lengths.x > 1e-4 * lengths.y;
}

Mesh fitted_ribbon(Mesh ribbon) {
  const Vec2<float> u = uv_range(ribbon, 0);
  const Vec2<float> v = uv_range(ribbon, 1);
  if (!(u.y - u.x > 1e-6f)) throw InputError("its u must run along it, and is the same everywhere");
  const Vec3<double> start = ribbon_end(ribbon, u.x);
  const Vec3<double> end = ribbon_end(ribbon, u.y);
  Vec3<double> arch(0.0);
  for (MeshVertex& vertex : ribbon.vertices) {
    vertex.uv.x = (vertex.uv.x - u.x) / (u.y - u.x);
    vertex.uv.y = v.y > v.x ? (vertex.uv.y - v.x) / (v.y - v.x) : 0.5f;
    vertex.position = Vec3<float>(Vec3<double>(vertex.position) -
                                  mix(start, end, static_cast<double>(vertex.uv.x)));
    arch += Vec3<double>(vertex.position);
  }
  const double reach = ribbon_reach(ribbon);
  if (!(reach > 0.0 && reach < 1e30)) throw InputError("it has no width, or no finite size");
  // The small terms decide where the ends meet, or the ribbon is straight.
  const Vec3<double> z = normalize((end - start) / reach + Vec3<double>(0.0, 0.0, 1e-3));
  const Vec3<double> x = normalize(cross(arch / reach + Vec3<double>(1e-4, 1e-2, 0.0), z));
  for (MeshVertex& vertex : ribbon.vertices) {
    const Vec3<double> p = Vec3<double>(vertex.position) * (0.65 / reach);
    vertex.position = Vec3<float>(dot(p, x), dot(p, cross(z, x)), dot(p, z));
  }
  return ribbon;
}

}  // namespace whorl::tool
