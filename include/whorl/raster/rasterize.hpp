// The pixel half of the rasteriser: draws triangle lists into one small tile at a time, which
// stays in the cache, and resolves it into the surface.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <vector>

#include "whorl/raster/pixel_store.hpp"
#include "whorl/raster/triangles.hpp"

namespace whorl {

/// How a triangle's premultiplied colour joins what is there. All are tested against depth, and
/// pass where they are nearer.
enum class Blend {
  /// Replaces the colour, and writes depth.
  opaque,
  /// Lies over it.
  alpha,
  /// Adds to it.
  additive
};

/// The samples of one tile of the image. `rasterize_rect` hands it to the caller to draw into.
template <class T>
class Tile {
 public:
  /// Draws the triangles in order. `shader(Vec4<T> data)` gets the vertices' data, interpolated
  /// with perspective, and gives linear, premultiplied RGBA.
  template <class Shader>
  void draw(const TriangleList& list, Blend blend, const Shader& shader) {
    const std::vector<std::uint32_t>& bin = list.bins_[list.bin_index(column_, row_)];
    if (bin.empty()) return;
    if (is_empty_) clear();
    draw_bin(list, bin, blend, shader);
  }

 private:
  template <class U, class Draw>
  friend void rasterize_rect(const Surface& surface, Rect rect, int supersample, const Draw& draw);

  using Backend = detail::Backend<T>;
  static constexpr int depth_plane = 4;

  // The padding lets the last lanes of a row be loaded and stored without reaching the next row.
  explicit Tile(int supersample)
      : supersample_(supersample),
        side_(detail::tile_side * supersample),
        pitch_(side_ + lane_count<T>),
        samples_(static_cast<std::size_t>(5 * pitch_ * side_)) {}

  float* sample(int plane, int x, int y) {
    return samples_.data() + ((plane * side_ + y) * pitch_ + x);
  }

  void clear() {
    std::fill(sample(0, 0, 0), sample(depth_plane, 0, 0), 0.0f);
    std::fill(sample(depth_plane, 0, 0), sample(depth_plane + 1, 0, 0), 1.0f);
    is_empty_ = false;
  }

  template <class Shader>
  WHORL_FLATTEN void draw_bin(const TriangleList& list, const std::vector<std::uint32_t>& bin,
                              Blend blend, const Shader shader) {
    const int left = column_ * side_;
    const int top = row_ * side_;
    for (const std::uint32_t index : bin) {
      const detail::Triangle& triangle = list.triangles_[index];
      for (int y = max(triangle.top, top); y <= min(triangle.bottom, top + side_ - 1); ++y) {
        double first = max(triangle.left, left);
        double last = min(triangle.right, left + side_ - 1);
        for (const detail::Edge& edge : triangle.edges) {
          const double at_zero = edge.start + edge.per_y * y;
          if (edge.per_x > 0.0) first = max(first, ceil(-at_zero / edge.per_x));
          if (edge.per_x < 0.0) last = min(last, floor(-at_zero / edge.per_x));
          if (edge.per_x == 0.0 && at_zero < 0.0) last = -1.0;
        }
        if (first > last) continue;
        for (int x = static_cast<int>(first); x <= static_cast<int>(last); x += lane_count<T>) {
          draw_lanes(triangle, x, y, static_cast<float>(last - x), blend, shader);
        }
      }
    }
  }

  template <class Shader>
  void draw_lanes(const detail::Triangle& triangle, int x, int y, float last_lane, Blend blend,
                  const Shader& shader) {
    // Lanes past the span repeat its last sample, so the shader sees no value from outside.
    const T across = whorl::min(Backend::iota(), last_lane) + static_cast<float>(x - triangle.left);
    const auto down = static_cast<typename Backend::Element>(y - triangle.top);
    const auto at = [&](const detail::Plane& plane) {
      return (plane.start + plane.per_y * down) + plane.per_x * across;
    };
    const auto stored = [&](int plane) {
      return sample(plane, x - column_ * side_, y - row_ * side_);
    };

    const T depth = at(triangle.depth);
    const T old_depth = Backend::load(stored(depth_plane));
    const Mask<T> passes = Backend::iota() <= last_lane && depth < old_depth;
    if (all_lanes(!passes)) return;
    if (blend == Blend::opaque)
      Backend::store(stored(depth_plane), whorl::select(passes, depth, old_depth));

    const auto& data = triangle.data_over_w;
    const Vec4<T> color = shader(Vec4<T>(at(data[0]), at(data[1]), at(data[2]), at(data[3])) *
                                 (1.0f / at(triangle.inverse_w)));
    const T kept = blend == Blend::alpha ? 1.0f - color.w : T(blend == Blend::additive);
    const auto write = [&](int plane, T value) {
      const T old = Backend::load(stored(plane));
      Backend::store(stored(plane), whorl::select(passes, value + old * kept, old));
    };
    write(0, color.x);
    write(1, color.y);
    write(2, color.z);
    write(3, color.w);
  }

  /// Sums the samples of each pixel in one row of the tile.
  template <int Supersample>
  void sum_row(int plane, int y, float* sums) {
    const float* row = sample(plane, 0, y * Supersample);
    for (int x = 0; x < detail::tile_side; ++x) {
      float sum = 0.0f;
      for (int i = 0; i < Supersample * Supersample; ++i) {
        sum += row[i / Supersample * pitch_ + x * Supersample + i % Supersample];
      }
      sums[x] = sum;
    }
  }

  /// Writes the pixels of `part`, which lies within this tile.
  WHORL_FLATTEN void resolve(const Surface surface, const Rect& part) {
    float sums[4][detail::tile_side + lane_count<T>] = {};
    const float share = 1.0f / static_cast<float>(supersample_ * supersample_);
    for (int y = part.y; y < part.y + part.height; ++y) {
      for (int plane = 0; plane < 4 && !is_empty_; ++plane) {
        const int in_tile = y % detail::tile_side;
        if (supersample_ == 1) sum_row<1>(plane, in_tile, sums[plane]);
        if (supersample_ == 2) sum_row<2>(plane, in_tile, sums[plane]);
        if (supersample_ == 3) sum_row<3>(plane, in_tile, sums[plane]);
        if (supersample_ == 4) sum_row<4>(plane, in_tile, sums[plane]);
      }
      for (int x = part.x; x < part.x + part.width; x += lane_count<T>) {
        const auto mean = [&](int plane) {
          return Backend::load(sums[plane] + x % detail::tile_side) * share;
        };
        detail::store_pixels(surface, x, y, Vec4<T>(mean(0), mean(1), mean(2), mean(3)),
                             min(part.x + part.width - x, lane_count<T>));
      }
    }
  }

  int supersample_;
  int side_;
  int pitch_;
  int column_ = 0;
  int row_ = 0;
  bool is_empty_ = true;
  std::vector<float> samples_;
};

/// Replaces `rect` of the surface with what `draw(Tile<T>&)` draws, on a clear background. The
/// triangle lists must have been made for this surface's size and `supersample`. Threads may share
/// them, and draw different rectangles; those at multiples of 32 pixels waste no work.
template <class T, class Draw>
void rasterize_rect(const Surface& surface, Rect rect, int supersample, const Draw& draw) {
  constexpr int side = detail::tile_side;
  rect = detail::clip_to(surface, rect);
  Tile<T> tile(supersample);
  for (int y = rect.y; y < rect.y + rect.height; y += side - y % side) {
    for (int x = rect.x; x < rect.x + rect.width; x += side - x % side) {
      tile.column_ = x / side;
      tile.row_ = y / side;
      tile.is_empty_ = true;
      draw(tile);
      tile.resolve(surface, Rect{x, y, min(side - x % side, rect.x + rect.width - x),
                                 min(side - y % side, rect.y + rect.height - y)});
    }
  }
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
