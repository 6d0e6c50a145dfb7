// Where the vertices of the water's mesh lie. mesh.hpp makes that mesh.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/water/surface.hpp"

namespace whorl {
namespace detail {

/// Each ring of the grid reaches this many of its cells from the eye, and has cells twice as large
/// as the ring within it.
inline constexpr int ring_cells = 32;

/// The x and z of a vertex, which is (column, size of a cell, row), or (x, 0, z) if it is fixed.
/// A ring moves by whole cells, so its vertices keep their places in the world. Toward its rim
/// every other vertex slides onto its neighbour, so that it matches the next, coarser ring.
template <class T>
Vec2<T> grid_place(Vec2<float> eye, Vec3<T> vertex) {
  const T cell = max(vertex.y, 0.001f);
  const Vec2<T> in_cells = eye / cell;
  const Vec2<T> whole = floor(in_cells) + Vec2<T>(vertex.x, vertex.z);
  const Vec2<T> away = abs(whole - in_cells) / float(ring_cells);
  const T slide = saturate((max(away.x, away.y) - 0.7f) * 4.0f);
  return select(vertex.y > 0.0f, (whole - fract(whole * 0.5f) * (2.0f * slide)) * cell,
                Vec2<T>(vertex.x, vertex.z));
}

/// Draws `p` toward the drain of any whirlpool that it lies in, which makes a mesh finer there.
template <class T>
Vec2<T> drawn_to_funnels(WaterFrame frame, Texture texels, Vec2<T> p) {
  Vec2<T> drawn = p;
  const Vec2<T> entries = cell_entries(frame, frame.whirlpools, texels, p);
  for (int i = 0; i < max_ripples; ++i) {
    const Mask<T> is_listed = float(i) < entries.y;
    if (all_lanes(!is_listed)) break;
    const Vec4<T> place =
        select(is_listed, listed(frame, texels, entries.x + float(2 * i)), Vec4<T>(0.0f));
    const Vec2<T> offset = drawn - Vec2<T>(place);
    const T near = smoothstep(0.5f, 0.0f, length(p - Vec2<T>(place)) * place.z);
    drawn -= offset * (0.65f * place.w * near);
  }
  return drawn;
}

}  // namespace detail

/// Where a `vertex` of `Water::mesh` lies in the world, for a camera at `eye`.
template <class T>
Vec3<T> water_position(WaterFrame frame, Texture texels, Vec3<float> eye, Vec3<T> vertex) {
  const Vec2<T> p = detail::drawn_to_funnels(frame, texels,
                                             detail::grid_place(Vec2<float>(eye.x, eye.z), vertex));
  return Vec3<T>(p.x, water_sample(frame, texels, p).height, p.y);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
