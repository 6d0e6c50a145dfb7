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

/// Calls `job(rect)` for strips that cover the scene's rows of the surface.
inline void for_each_strip(const Scene& scene, const Surface& surface, int threads,
                           const std::function<void(Rect)>& job) {
  const int end = min(scene.end_row, surface.height);
  const int top = surface.first_row / detail::tile_side * detail::tile_side;
  parallel_rows(end - top, detail::tile_side, threads, [&](int y, int rows) {
    job(Rect{0, top + y, surface.width, rows});
  });
}

/// Fills the surface with what `shader(uv)` gives.
template <class Shader>
void shade_flat(const Scene& scene, const Surface& surface, int threads, const Shader& shader) {
  for_each_strip(scene, surface, threads,
                 [&](Rect strip) { shade_rect<PixelValue>(surface, strip, shader); });
}

/// Fills the surface with what `draw(Tile<PixelValue>&)` draws.
template <class Draw>
void rasterize(const Scene& scene, const Surface& surface, int threads, const Draw& draw) {
  for_each_strip(scene, surface, threads, [&](Rect strip) {
    rasterize_rect<PixelValue>(surface, strip, scene.supersample, draw);
  });
}

/// Instances of a mesh, with what is drawn before and after them.
struct Instances {
  int count;
  std::function<void(TriangleList&, int)> add;
  std::function<void(Tile<PixelValue>&)> before;
  std::function<void(Tile<PixelValue>&, const TriangleList&)> draw;
  std::function<void(Tile<PixelValue>&)> after = [](Tile<PixelValue>& /*tile*/) {};
};

/// Fills the surface with them. If their triangles would take too much memory, it keeps some tiles
/// open at a time, and passes the triangles through those in batches.
inline void rasterize_instances(const Scene& scene, const Surface& surface, int threads,
                                const Instances& instances) {
  constexpr std::size_t most_triangles = 240000;  // about 40 MiB
  int added = 0;
  const auto next_batch = [&] {
    TriangleList list(surface.width, surface.height, scene.supersample);
    while (added < instances.count && list.size() < most_triangles) instances.add(list, added++);
    return list;
  };
  if (const TriangleList all = next_batch(); added >= instances.count) {
    return rasterize(scene, surface, threads, [&](Tile<PixelValue>& tile) {
      instances.before(tile);
      instances.draw(tile, all);
      instances.after(tile);
    });
  }

  std::vector<detail::OpenTile<PixelValue>> open;
  const auto finish_open = [&] {
    for (added = 0; added < instances.count && !open.empty();) {
      const TriangleList batch = next_batch();
      parallel_for(static_cast<int>(open.size()), threads,
                   [&](int i) { instances.draw(open[static_cast<std::size_t>(i)].tile, batch); });
    }
    for (detail::OpenTile<PixelValue>& one : open) {
      instances.after(one.tile);
      one.resolve(surface);
    }
    open.clear();
  };
  const auto most_tiles =
      static_cast<std::size_t>(1024 / (scene.supersample * scene.supersample));  // about 50 MiB
  for_each_strip(scene, surface, 1, [&](Rect strip) {
    for (int x = 0; x < surface.width; x += detail::tile_side) {
      const Rect part = detail::clip_to(surface, {x, strip.y, detail::tile_side, strip.height});
      instances.before(open.emplace_back(part, scene.supersample).tile);
      if (open.size() == most_tiles) finish_open();
    }
  });
  finish_open();
}

}  // namespace
}  // namespace whorl::tool
