// What one pixel covers of a surface, and filtering over it.
//
// The caller gives the footprint: `dFdx` and `dFdy` in a shader, the rasteriser on the CPU, and
// zero in a vertex function. So nothing in Whorl takes a screen derivative, and all of it may
// branch.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"

namespace whorl {

/// A place on a surface, and how far it moves from one pixel to the next.
template <class T>
struct UvPoint {
  Vec2<T> uv;
  /// The change in `uv` to the next pixel across, and to the next one down or up.
  Vec2<T> dx;
  Vec2<T> dy;
};

/// A place on a sphere, and how far it moves from one pixel to the next.
template <class T>
struct SpherePoint {
  /// From the sphere's centre, in its own axes with +y north. It may have any length.
  Vec3<T> direction;
  /// The change in `direction` to the next pixel across, and to the next one down or up.
  Vec3<T> dx;
  Vec3<T> dy;
};

/// A filtered lookup over the point's footprint.
template <class T>
Vec4<T> sample_point(Texture image, UvPoint<T> point) {
  return sample_grad(image, point.uv, point.dx, point.dy);
}

/// An antialiased `smoothstep` from `from` up to `to`. `scatter` is the standard deviation of `x`
/// within the pixel. The edge widens, and keeps its average brightness.
template <class T>
T blurred_step(float from, float to, T x, Like<T> scatter) {
  // A smoothstep's slope is a bell whose variance is a twentieth of its width squared.
  const T width = sqrt(max(square(to - from), tiny * tiny) + 20.0f * scatter * scatter);
  // Of the ways to write this, this one takes the fewest registers under FXC.
  return smoothstep(0.0f, 1.0f, 0.5f - (0.5f * (from + to) - x) * (1.0f / width));
}

namespace detail {

/// The standard deviation of a pixel's filter, in pixels. A box has 0.29, and still flickers.
inline constexpr float filter_scatter = 0.4f;

/// How code that a 2D view and a material share samples its textures.
enum class Filtering {
  /// At one mip level, which is worked out here and so is the same on every GPU.
  level,
  /// Over the footprint, by the sampler.
  footprint
};

template <class T>
Vec4<T> sample_filtered(Texture image, UvPoint<T> point, Filtering filtering) {
  if (filtering == Filtering::footprint) return sample_point(image, point);
  return sample_level(image, point.uv, mip_level(image, point.dx, point.dy));
}

/// `point` with its footprint, moved by `shift`.
template <class T>
UvPoint<T> shifted(UvPoint<T> point, Vec2<T> shift) {
  return UvPoint<T>{point.uv + shift, point.dx, point.dy};
}

/// The side of a square pixel that is about as large as the footprint.
template <class T>
T footprint_size(UvPoint<T> point) {
  return sqrt(0.5f * (dot(point.dx, point.dx) + dot(point.dy, point.dy)));
}

/// The share of a pattern's contrast that a footprint of `size` averages away, if its details are
/// about `grain` across.
template <class T>
T lost_contrast(T size, Like<T> grain) {
  return size / sqrt(max(size * size + grain * grain, tiny));
}

}  // namespace detail

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
