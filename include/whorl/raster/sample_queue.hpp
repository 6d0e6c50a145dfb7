// The samples that the rasteriser has found, on their way through a pixel shader. Triangles are
// often too small to fill the lanes, so the samples of many are queued end to end.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <type_traits>

#include "whorl/raster/triangles.hpp"

namespace whorl::detail {

/// The most samples in a queue: few enough for the queue to stay in the L1 cache.
inline constexpr int queue_capacity = 512;

/// The most lanes that a shader may have. A queue is filled up to a multiple of them.
inline constexpr int queue_padding = 32;

inline constexpr int queue_pitch = queue_capacity + queue_padding;

struct SampleQueue {
  /// The triangle of each register's worth of samples.
  const Triangle* const* triangles;
  /// Four planes, `queue_pitch` apart. The first two start as each sample's offset from its
  /// triangle's top-left bound.
  float* planes;
  int count;
  /// Multiplies every footprint.
  float filter_width = 1.0f;
};

/// A shader that calls `shade_queue` itself, so that it can be compiled apart from the tile.
template <class Shade>
struct QueueShader {
  Shade shade;
};

/// Replaces the queued offsets with colours, and gives whether all of them are zero.
template <class T, class Shader>
bool shade_queue(const SampleQueue queue, const Shader& shader) {
  static_assert(queue_padding % lane_count<T> == 0);
  using Wide = Backend<T>;
  using Narrow = typename Wide::Narrow;
  const auto queued = [&](int plane, int index) {
    return queue.planes + (plane * queue_pitch + index);
  };
  bool is_clear = true;
  for (int i = 0; i < queue.count; i += lane_count<T>) {
    const T across = Wide::load(queued(0, i));
    const T down = Wide::load(queued(1, i));
    const Triangle* const* const triangles = queue.triangles + i / lane_count<Narrow>;
    const auto term = [&](std::size_t which, float Plane::*member) {
      return Wide::from_registers(
          [&](int r) { return Narrow(triangles[r]->over_w[which].*member); });
    };
    const auto at = [&](std::size_t which) {
      return term(which, &Plane::start) + term(which, &Plane::per_y) * down +
             term(which, &Plane::per_x) * across;
    };
    const T w = 1.0f / at(4);
    const Vec4<T> data = Vec4<T>(at(0), at(1), at(2), at(3)) * w;
    Vec4<T> color;
    if constexpr (std::is_invocable_v<const Shader&, Vec4<T>>) {
      color = shader(data);
    } else {
      // The quotient rule gives exact derivatives, with no need for neighbouring samples.
      const auto slope = [&](float Plane::*step) {
        const Vec4<T> own(term(0, step), term(1, step), term(2, step), term(3, step));
        return (own - data * term(4, step)) * (w * queue.filter_width);
      };
      color = shader(data, slope(&Plane::per_x), slope(&Plane::per_y));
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

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
