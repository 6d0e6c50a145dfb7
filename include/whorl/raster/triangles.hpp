// The geometry half of the rasteriser: shades vertices, clips and snaps triangles, and sorts them
// into tiles.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "whorl/core/vectors.hpp"
#include "whorl/raster/mesh.hpp"

namespace whorl {

/// A vertex in OpenGL's clip space, where +y is the top of the image and -w <= z <= w is visible.
struct ClipVertex {
  Vec4<double> position;
  Vec4<double> data;
};

namespace detail {

/// Positions are snapped to this many steps per sample, which makes coverage exact.
inline constexpr double subsample_steps = 256.0;

/// The side of a tile, in pixels.
inline constexpr int tile_side = 32;

/// A value that is linear on the screen, measured from a triangle's top-left bound.
struct Plane {
  float start, per_x, per_y;
};

/// An edge, as the x at which it crosses each row of samples.
struct Edge {
  double start = 0.0;
  double per_y = 0.0;

  double at(int y) const { return start + per_y * y; }
};

struct Triangle {
  int left, top, right, bottom;  // the samples that it may cover, inclusive
  std::array<Edge, 2> left_edges;
  std::array<Edge, 2> right_edges;
  Plane depth;
  /// The four numbers of its data, and then 1, each divided by w.
  std::array<Plane, 5> over_w;
};

/// A triangle in one row of tiles.
struct BinEntry {
  std::uint32_t triangle;
  std::uint16_t first_column, last_column;
};

template <class T, class Shader>
WHORL_FLATTEN void shade_vertices(const MeshVertex* vertices, std::size_t total, ClipVertex* shaded,
                                  Shader shader) {
  constexpr auto width = static_cast<std::size_t>(lane_count<T>);
  for (std::size_t first = 0; first < total; first += width) {
    const std::size_t count = std::min(width, total - first);
    float planes[8][width] = {};
    for (std::size_t i = 0; i < count; ++i) {
      const MeshVertex& vertex = vertices[first + i];
      const float values[8] = {vertex.position.x, vertex.position.y, vertex.position.z,
                               vertex.uv.x,       vertex.uv.y,       vertex.extra.x,
                               vertex.extra.y,    vertex.extra.z};
      for (int c = 0; c < 8; ++c) planes[c][i] = values[c];
    }
    const auto in = [&](int c) { return Backend<T>::load(planes[c]); };
    const auto out =
        shader(Vec3<T>(in(0), in(1), in(2)), Vec2<T>(in(3), in(4)), Vec3<T>(in(5), in(6), in(7)));
    for (int c = 0; c < 4; ++c) {
      Backend<T>::store(planes[c], out.position[c]);
      Backend<T>::store(planes[c + 4], out.data[c]);
    }
    for (std::size_t i = 0; i < count; ++i) {
      shaded[first + i] = {Vec4<double>(planes[0][i], planes[1][i], planes[2][i], planes[3][i]),
                           Vec4<double>(planes[4][i], planes[5][i], planes[6][i], planes[7][i])};
    }
  }
}

}  // namespace detail

/// Which triangles are drawn. The front is the side from which the corners run anticlockwise.
enum class Faces { both, front };

/// The triangles of one draw call, ready for `Tile::draw`.
class TriangleList {
 public:
  /// For an image of `width` by `height` pixels, with `supersample` samples (1 to 4) along each
  /// side of a pixel.
  TriangleList(int width, int height, int supersample, Faces faces = Faces::both)
      : faces_(faces),
        width_(width * supersample),
        height_(height * supersample),
        tile_samples_(detail::tile_side * supersample),
        bins_(static_cast<std::size_t>((height + detail::tile_side - 1) / detail::tile_side)) {}

  /// How many triangles it holds.
  std::size_t size() const { return triangles_.size(); }

  /// Adds one instance of a mesh. `shader(Vec3<T> position, Vec2<T> uv, Vec3<T> extra)` gives a
  /// struct with a `Vec4<T> position` in clip space and a `Vec4<T> data` for the pixel shader.
  template <class T, class Shader>
  void add_mesh(const Mesh& mesh, const Shader& shader) {
    shaded_.resize(mesh.vertices.size());
    detail::shade_vertices<T>(mesh.vertices.data(), shaded_.size(), shaded_.data(), shader);
    for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
      add_triangle(shaded_[mesh.indices[i]], shaded_[mesh.indices[i + 1]],
                   shaded_[mesh.indices[i + 2]]);
    }
  }

  /// Adds one triangle. One with a position that is not finite is dropped.
  void add_triangle(const ClipVertex& a, const ClipVertex& b, const ClipVertex& c) {
    if (a.position == b.position) return;
    // A tile that has no depth yet tests nothing, and what lies in the far plane must not show.
    if (inside_by(a, 5) <= 0.0 && inside_by(b, 5) <= 0.0 && inside_by(c, 5) <= 0.0) return;
    const unsigned outside_a = planes_outside(a);
    const unsigned outside_b = planes_outside(b);
    const unsigned outside_c = planes_outside(c);
    if ((outside_a & outside_b & outside_c) != 0) return;
    if ((outside_a | outside_b | outside_c) == 0) {
      add_clipped(a, b, c);
      return;
    }
    Polygon polygon{{a, b, c}, 3};
    for (int plane = 0; plane < 6; ++plane) polygon = clip(polygon, plane);
    for (std::size_t i = 2; i < polygon.count; ++i) {
      add_clipped(polygon.corners[0], polygon.corners[i - 1], polygon.corners[i]);
    }
  }

 private:
  template <class T>
  friend class Tile;

  /// Each of six planes can add one corner; the rest is room for rounding.
  struct Polygon {
    std::array<ClipVertex, 12> corners;
    std::size_t count;
  };

  /// How far inside a plane a vertex is. The sides lie outside the view, so that few triangles need
  /// cutting, but near enough to keep snapped positions small.
  static double inside_by(const ClipVertex& vertex, int plane) {
    const double limit = (plane < 4 ? 2.0 : 1.0) * vertex.position.w;
    const double value = vertex.position[plane / 2];
    return plane % 2 == 0 ? limit + value : limit - value;
  }

  static unsigned planes_outside(const ClipVertex& vertex) {
    unsigned bits = 0;
    for (int plane = 0; plane < 6; ++plane)
      bits |= inside_by(vertex, plane) >= 0.0 ? 0u : 1u << plane;
    return bits;
  }

  /// Sutherland and Hodgman's clipping. A cut is always made from the inner end of an edge, so two
  /// triangles that share the edge get the same point.
  static Polygon clip(const Polygon& polygon, int plane) {
    Polygon kept{};
    for (std::size_t i = 0; i < polygon.count && kept.count + 2 <= kept.corners.size(); ++i) {
      const ClipVertex& from = polygon.corners[i];
      const ClipVertex& to = polygon.corners[(i + 1) % polygon.count];
      const bool from_inside = inside_by(from, plane) >= 0.0;
      if (from_inside) kept.corners[kept.count++] = from;
      if (from_inside == (inside_by(to, plane) >= 0.0)) continue;
      const ClipVertex& inner = from_inside ? from : to;
      const ClipVertex& outer = from_inside ? to : from;
      const double t =
          inside_by(inner, plane) / (inside_by(inner, plane) - inside_by(outer, plane));
      kept.corners[kept.count++] = {mix(inner.position, outer.position, t),
                                    mix(inner.data, outer.data, t)};
    }
    return kept;
  }

  void add_clipped(const ClipVertex& a, const ClipVertex& b, const ClipVertex& c) {
    constexpr double steps = detail::subsample_steps;
    const ClipVertex* corners[3] = {&a, &b, &c};
    Vec2<double> at[3];  // in steps, with sample centres at whole multiples of `steps`
    Vec3<double> inverse_w(0.0);
    for (int i = 0; i < 3; ++i) {
      const Vec4<double>& p = corners[i]->position;
      inverse_w[i] = 1.0 / p.w;
      const Vec2<double> view = Vec2<double>(p.x, -p.y) * inverse_w[i];
      if (!(p.w > 0.0 && abs(view.x) < 3.0 && abs(view.y) < 3.0)) return;
      at[i] = floor(((view + 1.0) * Vec2<double>(width_, height_) - 1.0) * (0.5 * steps) + 0.5);
    }
    const Vec2<double> ab = at[1] - at[0];
    const Vec2<double> ac = at[2] - at[0];
    const double area = ab.x * ac.y - ab.y * ac.x;
    const Vec2<double> low = max(ceil(min(min(at[0], at[1]), at[2]) / steps), Vec2<double>(0.0));
    const Vec2<double> high =
        min(floor(max(max(at[0], at[1]), at[2]) / steps), Vec2<double>(width_ - 1, height_ - 1));
    if (area == 0.0 || low.x > high.x || low.y > high.y) return;
    if (faces_ == Faces::front && area > 0.0) return;

    const Vec2<double> to_bound = low - at[0] / steps;
    const double per_area = steps / area;
    const auto plane = [&](const Vec3<double>& value) {
      const double per_x = ((value.y - value.x) * ac.y - (value.z - value.x) * ab.y) * per_area;
      const double per_y = ((value.z - value.x) * ab.x - (value.y - value.x) * ac.x) * per_area;
      return detail::Plane{static_cast<float>(value.x + per_x * to_bound.x + per_y * to_bound.y),
                           static_cast<float>(per_x), static_cast<float>(per_y)};
    };
    const auto data = [&](int i) {
      return plane(Vec3<double>(a.data[i], b.data[i], c.data[i]) * inverse_w);
    };
    const Vec2<int> first(low);
    const Vec2<int> last(high);
    detail::Triangle triangle{
        first.x,
        first.y,
        last.x,
        last.y,
        {detail::Edge{low.x, 0.0}, detail::Edge{low.x, 0.0}},
        {detail::Edge{high.x, 0.0}, detail::Edge{high.x, 0.0}},
        plane(Vec3<double>(a.position.z, b.position.z, c.position.z) * inverse_w),
        {data(0), data(1), data(2), data(3), plane(inverse_w)}};
    if (area < 0.0) std::swap(at[1], at[2]);
    set_edges(triangle, at);
    add_to_bins(triangle);
  }

  /// The top-left rule: a sample exactly on an edge belongs to the triangle below or right of it.
  static void set_edges(detail::Triangle& triangle, const Vec2<double> (&corners)[3]) {
    std::size_t lefts = 0;
    std::size_t rights = 0;
    for (int i = 0; i < 3; ++i) {
      const Vec2<double>& from = corners[i];
      const Vec2<double> inward(from.y - corners[(i + 1) % 3].y, corners[(i + 1) % 3].x - from.x);
      if (inward.x == 0.0) {
        if (inward.y < 0.0 && from.y == triangle.bottom * detail::subsample_steps)
          --triangle.bottom;
        continue;
      }
      // Sample p is inside where dot(inward, p) + offset > 0. All but the half in the offset are
      // whole numbers, so rounding in the division cannot carry the edge across a sample.
      const double offset =
          floor((-dot(inward, from) - (inward.x > 0.0 ? 0.0 : 1.0)) / detail::subsample_steps) +
          0.5;
      (inward.x > 0.0 ? triangle.left_edges[lefts++] : triangle.right_edges[rights++]) = {
          -offset / inward.x, -inward.y / inward.x};
    }
  }

  /// Enters the triangle in each row of tiles, with the columns that it may reach there.
  void add_to_bins(const detail::Triangle& triangle) {
    for (int top = triangle.top; top <= triangle.bottom;
         top += tile_samples_ - top % tile_samples_) {
      const int bottom = min(top + tile_samples_ - 1 - top % tile_samples_, triangle.bottom);
      double left = triangle.left;
      double right = triangle.right;
      for (const detail::Edge& edge : triangle.left_edges)
        left = max(left, min(edge.at(top), edge.at(bottom)));
      for (const detail::Edge& edge : triangle.right_edges)
        right = min(right, max(edge.at(top), edge.at(bottom)));
      if (left > right) continue;
      bins_[static_cast<std::size_t>(top / tile_samples_)].push_back(
          {static_cast<std::uint32_t>(triangles_.size()),
           static_cast<std::uint16_t>(left / tile_samples_),
           static_cast<std::uint16_t>(right / tile_samples_)});
    }
    triangles_.push_back(triangle);
  }

  Faces faces_;
  int width_;
  int height_;
  int tile_samples_;
  std::vector<std::vector<detail::BinEntry>> bins_;
  std::vector<detail::Triangle> triangles_;
  std::vector<ClipVertex> shaded_;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
