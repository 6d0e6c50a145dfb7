// The shading loop: runs a per-pixel function over an image.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"
#include "whorl/raster/parallel.hpp"
#include "whorl/raster/pixel_store.hpp"

namespace whorl {

/// The canvas of a whole surface.
inline Canvas canvas_of(const Surface& surface) {
  return canvas_of(
      Vec2<float>(static_cast<float>(surface.width), static_cast<float>(surface.height)));
}

/// Shades `rect` of the surface with `shader(Vec2<T> uv)`, which gives linear, premultiplied RGBA.
/// It allocates nothing, touches no pixel outside `rect`, and gives a pixel the same value in
/// whichever rectangle it falls, so any job system can split the work.
///
/// Capture parameters and frames by value: the compiler can then hoist what depends on them alone.
template <class T, class Shader>
WHORL_FLATTEN void shade_rect(const Surface surface, Rect rect, const Shader shader) {
  using Element = typename detail::Backend<T>::Element;
  rect = detail::clip_to(surface, rect);
  const int right = rect.x + rect.width;
  const T centers = detail::Backend<T>::iota() + 0.5f;
  for (int y = rect.y; y < rect.y + rect.height; ++y) {
    // A division, not a reciprocal, so that the middle pixel of an odd size is exactly at 1/2.
    const T v = (static_cast<Element>(y) + 0.5f) / static_cast<Element>(surface.height);
    for (int x = rect.x; x < right; x += lane_count<T>) {
      const T u = (centers + static_cast<Element>(x)) / static_cast<Element>(surface.width);
      detail::store_pixels<T>(surface, x, y, shader(Vec2<T>(u, v)), min(right - x, lane_count<T>));
    }
  }
}

/// Shades the whole surface on `threads` threads; 0 means one per core.
template <class T, class Shader>
void shade(const Surface& surface, const Shader& shader, int threads = 0) {
  parallel_rows(surface.height, 16, threads, [&](int y, int rows) {
    shade_rect<T>(surface, Rect{0, y, surface.width, rows}, shader);
  });
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
