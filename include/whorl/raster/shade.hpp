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
WHORL_FLATTEN void shade_rect(const Surface surface, Rect rect, Shader shader) {
  using Element = typename detail::Backend<T>::Element;
  rect = detail::clip_to(surface, rect);
  const int right = rect.x + rect.width;
  const int bottom = rect.y + rect.height;
  for (int y = rect.y, rows = 1; y < bottom; y += rows) {
    // The pixels of a block share more texels and more branches than those of a row do.
    rows = bottom - y >= detail::block_rows<T> ? detail::block_rows<T> : 1;
    const int columns = lane_count<T> / rows;
    // With the half, no quotient is whole: -ffast-math could leave such a one just short.
    const T along = detail::Backend<T>::iota() + 0.5f;
    const T down = floor(along / static_cast<Element>(columns));
    const T centers = along - down * static_cast<Element>(columns);
    // A division, not a reciprocal, so that the middle pixel of an odd size is exactly at 1/2.
    const T v = (down + (static_cast<Element>(y) + 0.5f)) / static_cast<Element>(surface.height);
    for (int x = rect.x; x < right; x += columns) {
      const T u = (centers + static_cast<Element>(x)) / static_cast<Element>(surface.width);
      detail::store_pixels<T>(surface, {x, y, min(right - x, columns), rows},
                              shader(Vec2<T>(u, v)));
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
