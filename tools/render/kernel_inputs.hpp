// What the parts of kernels.cpp share. Each build of that file has its own copy of all this.
#pragma once

#include <algorithm>
#include <array>
#include <functional>

#include "generated/entries.hpp"
#include "render/backend.hpp"
#include "whorl/lanes.hpp"
#include "whorl/raster/shade.hpp"

namespace whorl::tool {
namespace {

using T = WHORL_VALUE;

/// Pixels are shaded two registers at a time.
using PixelValue = std::conditional_t<std::is_same_v<T, Lanes>, WideLanes, T>;
using Data = Vec4<PixelValue>;

/// What a shader captures. As a value it cannot alias the pixels, so what depends on it is hoisted.
template <class Entry, class Frame = decltype(Entry::frame({}, {}, 0.0))>
struct Inputs {
  explicit Inputs(const Scene& scene)
      : params(from_words<typename Entry::Params>(scene.params)),
        frame(from_words<Frame>(scene.frame)) {
    std::ranges::copy(scene.textures, textures.begin());
  }

  typename Entry::Params params;
  Frame frame;
  std::array<Texture, 8> textures = {};
};

/// `shader(data, dx, dy)`, with the footprint that the scene asks for.
template <class Shader>
auto with_footprint(const Scene& scene, const Shader& shader) {
  return [shader, width = scene.filter_width](Data data, Data dx, Data dy) {
    return shader(data, dx * width, dy * width);
  };
}

/// Some rows of a surface, from `first` to before `end`.
struct Rows {
  int first;
  int end;
};

inline Rows rows_of(const Scene& scene, const Surface& surface) {
  return {surface.first_row, min(scene.end_row, surface.height)};
}

/// Calls `job(rect)` for strips that cover these rows of the surface.
inline void for_each_strip(Rows rows, const Surface& surface, int threads,
                           const std::function<void(Rect)>& job) {
  const int top = rows.first / detail::tile_side * detail::tile_side;
  parallel_rows(rows.end - top, detail::tile_side, threads, [&](int y, int count) {
    const int first = max(top + y, rows.first);
    job(Rect{0, first, surface.width, top + y + count - first});
  });
}

/// Fills the surface with what `shader(uv)` gives.
template <class Shader>
void shade_flat(const Scene& scene, const Surface& surface, int threads, const Shader& shader) {
  for_each_strip(rows_of(scene, surface), surface, threads,
                 [&](Rect strip) { shade_rect<PixelValue>(surface, strip, shader); });
}

/// Fills the surface with what `draw(Tile<PixelValue>&)` draws.
template <class Draw>
void rasterize(const Scene& scene, const Surface& surface, int threads, const Draw& draw) {
  for_each_strip(rows_of(scene, surface), surface, threads, [&](Rect strip) {
    rasterize_rect<PixelValue>(surface, strip, scene.supersample, draw);
  });
}

/// The same for `count` instances of a mesh, whose triangles may not all fit in memory: it then
/// takes a few rows at a time. `add(list, i)` adds an instance, and `draw(tile, list)` draws them
/// all.
template <class Add, class Draw>
void rasterize_instances(const Scene& scene, const Surface& surface, int threads, int count,
                         const Add& add, const Draw& draw) {
  constexpr std::size_t most_triangles = 480000;  // about 80 MiB
  const Rows all = rows_of(scene, surface);
  for (int top = all.first, height = all.end - top; top < all.end;) {
    const Rows rows{top, min(top + height, all.end)};
    TriangleList list(surface.width, surface.height, scene.supersample);
    list.keep_rows(rows.first, rows.end);
    int added = 0;
    while (added < count && (list.size() < most_triangles || height == 1)) add(list, added++);
    if (added < count) {
      height = max(3 * (rows.end - top) * added / (4 * count), 1);
      continue;
    }
    for_each_strip(rows, surface, threads, [&](Rect strip) {
      rasterize_rect<PixelValue>(surface, strip, scene.supersample,
                                 [&](Tile<PixelValue>& tile) { draw(tile, list); });
    });
    top = rows.end;
    if (list.size() < most_triangles / 3) height = min(2 * height, surface.height);
  }
}

}  // namespace
}  // namespace whorl::tool
