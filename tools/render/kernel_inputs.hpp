// What the parts of kernels.cpp share. Each build of that file has its own copy of all this.
#pragma once

#include <algorithm>
#include <array>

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

/// Fills the surface with what `draw(Tile<PixelValue>&)` draws.
template <class Draw>
void rasterize(const Scene& scene, const Surface& surface, int threads, const Draw& draw) {
  parallel_rows(surface.height, 32, threads, [&](int y, int rows) {
    rasterize_rect<PixelValue>(surface, Rect{0, y, surface.width, rows}, scene.supersample, draw);
  });
}

}  // namespace
}  // namespace whorl::tool
