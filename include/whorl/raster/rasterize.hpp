// The pixel half of the rasteriser: draws triangle lists into one small tile at a time, which
// stays in the cache, and resolves it into the surface.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <type_traits>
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

namespace detail {

template <class T>
class OpenTile;

/// Some samples of a triangle, in four planes that are `pitch` apart. The first two start as each
/// sample's offset from the triangle's bound.
struct SampleQueue {
  const Triangle* triangle;
  float* planes;
  int pitch;
  int count;
};

/// A shader that calls `shade_queue` itself, so that it can be compiled apart from the tile.
template <class Shade>
struct QueueShader {
  Shade shade;
};

/// Replaces the queued offsets with colours, and gives whether all of them are zero.
template <class T, class Shader>
bool shade_queue(const SampleQueue queue, const Shader& shader) {
  const Triangle triangle = *queue.triangle;
  const auto queued = [&](int plane, int index) {
    return queue.planes + (plane * queue.pitch + index);
  };
  using Wide = Backend<T>;
  bool is_clear = true;
  for (int i = 0; i < queue.count; i += lane_count<T>) {
    const T across = Wide::load(queued(0, i));
    const T down = Wide::load(queued(1, i));
    const auto at = [&](const Plane& plane) {
      return plane.start + plane.per_y * down + plane.per_x * across;
    };
    const auto& data = triangle.data_over_w;
    const T w = 1.0f / at(triangle.inverse_w);
    const Vec4<T> value = Vec4<T>(at(data[0]), at(data[1]), at(data[2]), at(data[3])) * w;
    Vec4<T> color;
    if constexpr (std::is_invocable_v<const Shader&, Vec4<T>>) {
      color = shader(value);
    } else {
      // The quotient rule gives exact derivatives, with no need for neighbouring samples.
      const auto slope = [&](float Plane::*per_step) {
        const Vec4<float> own(data[0].*per_step, data[1].*per_step, data[2].*per_step,
                              data[3].*per_step);
        return (Vec4<T>(own) - value * T(triangle.inverse_w.*per_step)) * w;
      };
      color = shader(value, slope(&Plane::per_x), slope(&Plane::per_y));
    }
    Wide::store(queued(0, i), color.x);
    Wide::store(queued(1, i), color.y);
    Wide::store(queued(2, i), color.z);
    Wide::store(queued(3, i), color.w);
    is_clear = is_clear &&
               all_lanes(color.x == 0.0f && color.y == 0.0f && color.z == 0.0f && color.w == 0.0f);
  }
  return is_clear;
}

template <class T, class Shade>
bool shade_queue(const SampleQueue queue, const QueueShader<Shade>& shader) {
  return shader.shade(queue);
}

}  // namespace detail

/// The samples of one tile of the image. `rasterize_rect` hands it to the caller to draw into.
template <class T>
class Tile {
 public:
  /// Draws the triangles in order. `shader(Vec4<T> data)` gets the vertices' data, interpolated
  /// with perspective, and gives linear, premultiplied RGBA. A shader that takes `(data, dx, dy)`
  /// also gets its footprint: the change in the data to the next sample across, and down. Hidden
  /// samples are mostly left unshaded, so draw what is opaque first, and from near to far.
  template <class Shader>
  WHORL_FLATTEN void draw(const TriangleList& list, Blend blend, Shader shader) {
    for (const detail::BinEntry& entry : list.bins_[static_cast<std::size_t>(row_)]) {
      if (column_ < entry.first_column || column_ > entry.last_column) continue;
      draw_triangle(list.triangles_[entry.triangle], blend, shader);
    }
  }

 private:
  template <class U, class Draw>
  friend void rasterize_rect(const Surface& surface, Rect rect, int supersample, const Draw& draw);
  friend class detail::OpenTile<T>;

  // Shading runs on T. Work on spans, which are short, runs on one register of it.
  using Narrow = typename detail::Backend<T>::Narrow;
  using Backend = detail::Backend<Narrow>;
  static constexpr int width = lane_count<Narrow>;
  static constexpr int depth_plane = 4;

  /// Up to one register's worth of a triangle's samples in a row, and their place in the queue.
  struct Span {
    int x, y, count, queued_at;
  };

  // The padding lets the last lanes be loaded and stored without reaching the next row or plane.
  explicit Tile(int supersample)
      : supersample_(supersample),
        side_(detail::tile_side * supersample),
        pitch_(side_ + width),
        queue_pitch_(side_ * side_ + 2 * lane_count<T>),
        samples_(static_cast<std::size_t>(5 * pitch_ * side_)),
        queue_(static_cast<std::size_t>(4 * queue_pitch_)),
        spans_(static_cast<std::size_t>(side_ * side_ / width + 1)) {}

  float* queued(int plane, int index) { return queue_.data() + (plane * queue_pitch_ + index); }
  float* sample(int plane, int x, int y) {
    return samples_.data() + ((plane * side_ + y) * pitch_ + x);
  }

  void clear() {
    std::fill(sample(0, 0, 0), sample(depth_plane, 0, 0), 0.0f);
    std::fill(sample(depth_plane, 0, 0), sample(depth_plane + 1, 0, 0), 1.0f);
    is_empty_ = false;
    has_depth_ = false;
  }

  template <class Shader>
  void draw_triangle(const detail::Triangle& triangle, Blend blend, const Shader& shader) {
    // A thin triangle would leave most lanes idle, so its samples are queued end to end first.
    const std::size_t span_count = queue_samples(triangle);
    if (span_count == 0) return;
    const Span& last = spans_[span_count - 1];
    const bool is_clear = detail::shade_queue<T>(
        {&triangle, queue_.data(), queue_pitch_, last.queued_at + last.count}, shader);
    if (is_clear && blend != Blend::opaque) return;
    if (is_empty_) clear();
    has_depth_ = has_depth_ || blend == Blend::opaque;
    for (std::size_t i = 0; i < span_count; ++i) blend_span(triangle, spans_[i], blend);
  }

  float* sample(int plane, const Span& span) {
    return sample(plane, span.x - column_ * side_, span.y - row_ * side_);
  }

  static Narrow depth_of(const detail::Triangle& triangle, const Span& span) {
    return triangle.depth.start + triangle.depth.per_y * static_cast<float>(span.y - triangle.top) +
           triangle.depth.per_x * (Backend::iota() + static_cast<float>(span.x - triangle.left));
  }

  Mask<Narrow> is_visible(const Span& span, Narrow depth) {
    return Backend::iota() < static_cast<float>(span.count) &&
           depth < Backend::load(sample(depth_plane, span));
  }

  /// Lists the triangle's spans that show in this tile, and queues each sample's offset from its
  /// bound.
  std::size_t queue_samples(const detail::Triangle& triangle) {
    const double left = max(triangle.left, column_ * side_);
    const double right = min(triangle.right, (column_ + 1) * side_ - 1);
    const int bottom = min(triangle.bottom, (row_ + 1) * side_ - 1);
    const bool can_hide = !is_empty_ && has_depth_;
    std::size_t span_count = 0;
    int total = 0;
    for (int y = max(triangle.top, row_ * side_); y <= bottom; ++y) {
      const double from = max(triangle.left_edges[0].at(y), triangle.left_edges[1].at(y));
      const double to = min(triangle.right_edges[0].at(y), triangle.right_edges[1].at(y));
      const int last = static_cast<int>(floor(clamp(to, left - 1.0, right)));
      for (int x = static_cast<int>(ceil(clamp(from, left, right + 1.0))); x <= last; x += width) {
        const Span span{x, y, min(last - x + 1, width), total};
        if (can_hide && all_lanes(!is_visible(span, depth_of(triangle, span)))) continue;
        Backend::store(queued(0, total), Backend::iota() + static_cast<float>(x - triangle.left));
        Backend::store(queued(1, total), Narrow(y - triangle.top));
        spans_[span_count++] = span;
        total += span.count;
      }
    }
    // Spare lanes repeat the first sample, so the shader sees nothing from outside the triangle.
    for (int plane = 0; plane < 2; ++plane)
      detail::Backend<T>::store(queued(plane, total), T(*queued(plane, 0)));
    return span_count;
  }

  void blend_span(const detail::Triangle& triangle, const Span& span, Blend blend) {
    const std::ptrdiff_t plane_size = std::ptrdiff_t{side_} * pitch_;
    const std::ptrdiff_t queue_size = queue_pitch_;
    float* const to = sample(0, span);
    const float* const from = queued(0, span.queued_at);

    const Narrow depth = depth_of(triangle, span);
    const Mask<Narrow> passes = is_visible(span, depth);
    if (blend == Blend::opaque) {
      float* const depths = to + depth_plane * plane_size;
      Backend::store(depths, whorl::select(passes, depth, Backend::load(depths)));
    }

    const Narrow kept = blend == Blend::alpha ? 1.0f - Backend::load(from + 3 * queue_size)
                                              : Narrow(blend == Blend::additive);
    for (int plane = 0; plane < 4; ++plane) {
      const Narrow old = Backend::load(to + plane * plane_size);
      Backend::store(
          to + plane * plane_size,
          whorl::select(passes, Backend::load(from + plane * queue_size) + old * kept, old));
    }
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
    if (is_empty_) return detail::clear_pixels(surface, part);
    float sums[4][detail::tile_side + lane_count<T>] = {};
    const float share = 1.0f / static_cast<float>(supersample_ * supersample_);
    for (int y = part.y; y < part.y + part.height; ++y) {
      for (int plane = 0; plane < 4; ++plane) {
        const int in_tile = y % detail::tile_side;
        if (supersample_ == 1) sum_row<1>(plane, in_tile, sums[plane]);
        if (supersample_ == 2) sum_row<2>(plane, in_tile, sums[plane]);
        if (supersample_ == 3) sum_row<3>(plane, in_tile, sums[plane]);
        if (supersample_ == 4) sum_row<4>(plane, in_tile, sums[plane]);
      }
      for (int x = part.x; x < part.x + part.width; x += lane_count<T>) {
        const auto mean = [&](int plane) {
          return detail::Backend<T>::load(sums[plane] + x % detail::tile_side) * share;
        };
        detail::store_pixels(surface, {x, y, min(part.x + part.width - x, lane_count<T>), 1},
                             Vec4<T>(mean(0), mean(1), mean(2), mean(3)));
      }
    }
  }

  int supersample_;
  int side_;
  int pitch_;
  int queue_pitch_;
  int column_ = 0;
  int row_ = 0;
  bool is_empty_ = true;
  /// Whether anything opaque has been drawn since it was cleared.
  bool has_depth_ = false;
  std::vector<float> samples_;
  std::vector<float> queue_;
  std::vector<Span> spans_;
};

namespace detail {

/// One tile that is kept, so that lists can be drawn into it as they are made.
template <class T>
class OpenTile {
 public:
  /// `part` lies within one tile.
  OpenTile(Rect part, int supersample) : tile(supersample), part_(part) {
    tile.column_ = part.x / tile_side;
    tile.row_ = part.y / tile_side;
  }

  void resolve(const Surface& surface) { tile.resolve(surface, part_); }

  Tile<T> tile;

 private:
  Rect part_;
};

}  // namespace detail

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
