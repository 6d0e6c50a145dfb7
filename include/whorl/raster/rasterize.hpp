// The pixel half of the rasteriser: draws triangle lists into one small tile at a time, which
// stays in the cache, and resolves it into the surface.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <vector>

#include "whorl/raster/pixel_store.hpp"
#include "whorl/raster/sample_queue.hpp"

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
    sample_count_ = span_count_ = 0;
    for (const detail::BinEntry& entry : list.bins_[static_cast<std::size_t>(row_)]) {
      if (column_ < entry.first_column || column_ > entry.last_column) continue;
      queue_triangle(list.triangles_[entry.triangle], blend, shader);
    }
    flush(blend, shader);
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

  /// Rows are queued this many at a time. The samples of a block share more texels and branches
  /// than those of one row do.
  static constexpr int band = 4;

  /// Up to one register's worth of a triangle's samples in a row.
  struct Span {
    Mask<Narrow> is_visible;
    /// Where it starts in a plane of the tile, and in one of the queue.
    int in_tile, in_queue;
  };

  struct alignas(64) QueuePlanes {
    float values[4 * detail::queue_pitch];
  };

  // The padding of a row lets the last lanes be loaded and stored. That of a plane keeps the
  // planes' addresses from sharing their low bits, which would make loads wait for stores.
  explicit Tile(int supersample)
      : supersample_(supersample),
        side_(detail::tile_side * supersample),
        pitch_(side_ + width),
        plane_size_(side_ * pitch_ + 80),
        samples_(static_cast<std::size_t>(5 * plane_size_)),
        row_starts_(static_cast<std::size_t>(side_)),
        row_lengths_(static_cast<std::size_t>(side_)),
        queue_(1),
        triangles_(detail::queue_pitch / width),
        spans_(detail::queue_capacity) {}

  float* queued(int plane) {
    return queue_[0].values + std::ptrdiff_t{plane} * detail::queue_pitch;
  }
  float* plane_of(int plane) { return samples_.data() + plane * plane_size_; }

  /// Finds the triangle's first column and its length in each row of this tile from `top` on, and
  /// gives the number of rows, which is rounded up to whole bands.
  int measure_rows(const detail::Triangle& triangle, int top) {
    const int end = min(triangle.right + 1, (column_ + 1) * side_);
    const int bottom = min(triangle.bottom, (row_ + 1) * side_ - 1);
    const double low = max(triangle.left, column_ * side_);
    const double high = end;
    const auto lefts = triangle.left_edges;
    const auto rights = triangle.right_edges;
    int* const starts = row_starts_.data();
    int* const lengths = row_lengths_.data();
    const int rows = (bottom - top + band) / band * band;
    // Compilers vectorise this, as they would not with `floor`, `ceil` or a branch.
    for (int i = 0; i < rows; ++i) {
      const int y = top + i;
      const double from = min(max(max(lefts[0].at(y), lefts[1].at(y)), low), high);
      const double to = max(min(min(rights[0].at(y), rights[1].at(y)) + 1.0, high), low);
      const int start = end - static_cast<int>(high - from);
      starts[i] = start;
      lengths[i] = (static_cast<int>(to) - start) * static_cast<int>(y <= bottom);
    }
    return rows;
  }

  /// Queues the triangle's samples that show in this tile. An opaque one's depth is written now.
  template <class Shader>
  void queue_triangle(const detail::Triangle& triangle, Blend blend, const Shader& shader) {
    if (blend == Blend::opaque && !has_depth_) {
      std::fill_n(plane_of(depth_plane), plane_size_, 1.0f);
      has_depth_ = true;
    }
    if (has_depth_) {
      queue_spans<true>(triangle, blend, shader);
    } else {
      queue_spans<false>(triangle, blend, shader);
    }
    fill_register();
  }

  /// Goes along each band of rows, and queues a span from each of its rows in turn.
  template <bool HasDepth, class Shader>
  void queue_spans(const detail::Triangle& triangle, Blend blend, const Shader& shader) {
    const int top = max(triangle.top, row_ * side_);
    const int rows = measure_rows(triangle, top);
    // In variables, because a compiler assumes that a store of lanes may change any member.
    const detail::Plane slope = triangle.depth;
    const int left = triangle.left;
    const int pitch = pitch_;
    const int* starts = row_starts_.data();
    const int* lengths = row_lengths_.data();
    float* const depths = plane_of(depth_plane);
    float* const offsets = queued(0);
    const detail::Triangle** const owners = triangles_.data();
    Span* span = spans_.data() + span_count_;
    int count = sample_count_;
    int band_start = (top - row_ * side_) * pitch - column_ * side_;
    Narrow band_down = static_cast<float>(top - triangle.top);
    for (const int* const end = lengths + rows; lengths != end; lengths += band, starts += band) {
      const int longest = max(max(lengths[0], lengths[1]), max(lengths[2], lengths[3]));
      for (int done = 0; done < longest; done += width) {
        if (count + band * width > detail::queue_capacity) {
          set_counts(count, span);
          flush(blend, shader);
          count = 0;
          span = spans_.data();
        }
        for (int i = 0; i < band; ++i) {
          const int length = min(lengths[i] - done, width);
          if (length <= 0) continue;
          const int x = starts[i] + done;
          const int in_tile = band_start + i * pitch + x;
          const Narrow across = Backend::iota() + static_cast<float>(x - left);
          const Narrow down = band_down + static_cast<float>(i);
          Mask<Narrow> is_visible = Backend::iota() < static_cast<float>(length);
          if constexpr (HasDepth) {
            const Narrow depth = slope.start + slope.per_y * down + slope.per_x * across;
            const Narrow nearest = Backend::load(depths + in_tile);
            is_visible = is_visible && depth < nearest;
            if (all_lanes(!is_visible)) continue;
            if (blend == Blend::opaque)
              Backend::store(depths + in_tile, whorl::select(is_visible, depth, nearest));
          }
          Backend::store(offsets + count, across);
          Backend::store(offsets + detail::queue_pitch + count, down);
          *span++ = {is_visible, in_tile, count};
          count += length;
          owners[static_cast<unsigned>(count - 1) / width] = &triangle;
        }
      }
      band_start += band * pitch;
      band_down += static_cast<float>(band);
    }
    set_counts(count, span);
  }

  void set_counts(int samples, const Span* end) {
    sample_count_ = samples;
    span_count_ = static_cast<int>(end - spans_.data());
  }

  /// Repeats the last sample up to a whole register, which holds one triangle's samples alone. So
  /// the shader sees nothing from outside a triangle.
  void fill_register() {
    const int count = sample_count_;
    if (count % width == 0) return;
    for (float* const plane : {queued(0), queued(1)})
      Backend::store(plane + count, Narrow(plane[count - 1]));
    sample_count_ = count - count % width + width;
  }

  /// Shades the queue, and blends its spans into the tile in their order.
  template <class Shader>
  WHORL_OUT_OF_LINE void flush(Blend blend, const Shader& shader) {
    if (sample_count_ == 0) return;
    fill_register();
    for (int i = sample_count_; i % detail::queue_padding != 0; i += width) {
      const auto index = static_cast<std::size_t>(i / width);
      triangles_[index] = triangles_[index - 1];
      for (float* const plane : {queued(0), queued(1)})
        Backend::store(plane + i, Backend::load(plane + i - width));
    }
    const bool is_clear =
        detail::shade_queue<T>({triangles_.data(), queued(0), sample_count_}, shader);
    if (!is_clear || (blend == Blend::opaque && !is_empty_)) {
      if (is_empty_) std::fill(plane_of(0), plane_of(depth_plane), 0.0f);
      is_empty_ = false;
      if (blend == Blend::opaque) blend_spans<Blend::opaque>();
      if (blend == Blend::alpha) blend_spans<Blend::alpha>();
      if (blend == Blend::additive) blend_spans<Blend::additive>();
    }
    sample_count_ = span_count_ = 0;
  }

  template <Blend Mode>
  void blend_spans() {
    float* const tile = plane_of(0);
    const float* const queue = queued(0);
    const std::ptrdiff_t plane_size = plane_size_;
    for (const Span *next = spans_.data(), *end = next + span_count_; next != end; ++next) {
      const Span span = *next;
      const auto shaded = [&](std::ptrdiff_t plane) {
        return Backend::load(queue + plane * detail::queue_pitch + span.in_queue);
      };
      const Narrow kept = 1.0f - shaded(3);
      for (int plane = 0; plane < 4; ++plane) {
        float* const to = tile + plane * plane_size + span.in_tile;
        const Narrow old = Backend::load(to);
        Narrow color = shaded(plane);
        if constexpr (Mode == Blend::alpha) color += old * kept;
        if constexpr (Mode == Blend::additive) color += old;
        Backend::store(to, whorl::select(span.is_visible, color, old));
      }
    }
  }

  /// Sums the samples of each pixel in one row of the tile.
  template <int Supersample>
  void sum_row(int plane, int y, float* sums) {
    const float* row = plane_of(plane) + std::ptrdiff_t{y} * Supersample * pitch_;
    // Columns first: they add up without moving values between lanes.
    float columns[detail::tile_side * Supersample];
    for (int x = 0; x < detail::tile_side * Supersample; ++x) {
      columns[x] = row[x];
      for (int i = 1; i < Supersample; ++i) columns[x] += row[i * pitch_ + x];
    }
    for (int x = 0; x < detail::tile_side; ++x) {
      float sum = columns[x * Supersample];
      for (int i = 1; i < Supersample; ++i) sum += columns[x * Supersample + i];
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
  std::ptrdiff_t plane_size_;
  int column_ = 0;
  int row_ = 0;
  /// The colour planes are cleared when they are first drawn into, and so is the depth plane.
  bool is_empty_ = true;
  bool has_depth_ = false;
  std::vector<float> samples_;
  std::vector<int> row_starts_;
  std::vector<int> row_lengths_;
  std::vector<QueuePlanes> queue_;
  std::vector<const detail::Triangle*> triangles_;
  std::vector<Span> spans_;
  int sample_count_ = 0;
  int span_count_ = 0;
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
      tile.has_depth_ = false;
      draw(tile);
      tile.resolve(surface, Rect{x, y, min(side - x % side, rect.x + rect.width - x),
                                 min(side - y % side, rect.y + rect.height - y)});
    }
  }
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
