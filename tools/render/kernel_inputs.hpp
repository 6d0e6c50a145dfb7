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

}  // namespace
}  // namespace whorl::tool
