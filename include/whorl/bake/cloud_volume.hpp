// The 3D noise of `volume_clouds`, as slices in a 2D texture, which every engine can import.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/patterns.hpp"

namespace whorl {
namespace detail {

/// The squared distance to the nearest of a point in each cell. It tiles over the unit cube.
template <class T>
WHORL_FLATTEN T tiled_cells_3d(const Vec3<T>& place, float cells, int seed) {
  const Vec3<T> p = place * cells;
  const Vec3<T> cell = whorl::floor(p);
  T nearest = 1.0f;
  for (int i = 0; i < 27; ++i) {
    const Vec3<T> other = cell + Vec3<float>(Vec3<int>(i % 3, i / 3 % 3, i / 9) - 1);
    const Vec3<T> tiled = other - cells * whorl::floor((other + 0.5f) * (1.0f / cells));
    const Vec3<T> offset = other - p + hash_to_unit_3<T>(hash_cell_3d(tiled, seed));
    nearest = whorl::min(nearest, whorl::dot(offset, offset));
  }
  return nearest;
}

/// Round heaps on round heaps, about a mean of 1/2.
template <class T>
T cloud_billows(const Vec3<T>& place, int seed) {
  return 0.92f - 0.85f * tiled_cells_3d(place, 4.0f, seed) -
         0.4f * tiled_cells_3d(place, 9.0f, seed + 1) -
         0.14f * tiled_cells_3d(place, 19.0f, seed + 2);
}

}  // namespace detail

/// A tiling data texture. Red is 64 slices of 3D noise, in 8 rows from the bottom one up, and green
/// is the next slice. The last row and column of a slice repeat its first. Blue is the weather,
/// over the whole image: where it is high there are clouds. The size should be a multiple of 8.
template <class T = float>
StoredImage bake_cloud_volume(const BakeOptions& options) {
  const float side = max(static_cast<float>(options.size) / 8.0f, 2.0f);
  return bake_square<T>(options, [side, seed = options.seed](const Vec2<T>& uv) {
    const Vec2<T> tile = whorl::floor(uv * 8.0f);
    const Vec2<T> within = ((uv * 8.0f - tile) * side - 0.5f) / (side - 1.0f);
    const T slice = tile.x + 8.0f * tile.y;
    const auto billows = [&](T number) {
      return detail::cloud_billows(Vec3<T>(within.x, number / 64.0f, within.y), seed);
    };
    const T heaps = 0.45f - detail::tiled_cells(uv, 7.0f, 7.0f, seed + 3).x;
    return Vec4<T>(
        billows(slice), billows(slice + 1.0f),
        0.5f + 0.36f * heaps + 0.3f * detail::tiled_fbm(uv, 4.0f, 4.0f, 3, seed + 4, 0.6f), 1.0f);
  });
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
