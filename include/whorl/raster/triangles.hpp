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

/// Sample (x, y) is inside where `per_x * x + per_y * y + start >= 0`. All three are whole numbers
/// small enough for double to hold every such sum exactly.
struct Edge {
  double start, per_x, per_y;
};

struct Triangle {
  int left, top, right, bottom;  // the samples that it may cover, inclusive
  std::array<Edge, 3> edges;
  Plane depth;
  Plane inverse_w;
  std::array<Plane, 4> data_over_w;
};

}  // namespace detail

/// The triangles of one draw call, ready for `Tile::draw`. Both faces are drawn.
class TriangleList {
 public:
  /// For an image of `width` by `height` pixels, with `supersample` samples (1 to 4) along each
  /// side of a pixel.
  TriangleList(int width, int height, int supersample)
      : width_(width * supersample),
        height_(height * supersample),
        tile_samples_(detail::tile_side * supersample),
        columns_((width + detail::tile_side - 1) / detail::tile_side),
        bins_(static_cast<std::size_t>(columns_ *
                                       ((height + detail::tile_side - 1) / detail::tile_side))) {}

  /// Adds one instance of a mesh. `shader(Vec3<T> position, Vec2<T> uv, Vec3<T> extra)` gives a
  /// struct with a `Vec4<T> position` in clip space and a `Vec4<T> data` for the pixel shader.
  template <class T, class Shader>
  void add_mesh(const Mesh& mesh, const Shader& shader) {
    shaded_.resize(mesh.vertices.size());
    shade_vertices<T>(mesh.vertices, shader);
    for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
      add_triangle(shaded_[mesh.indices[i]], shaded_[mesh.indices[i + 1]],
                   shaded_[mesh.indices[i + 2]]);
    }
  }

  /// Adds one triangle. One with a position that is not finite is dropped.
  void add_triangle(const ClipVertex& a, const ClipVertex& b, const ClipVertex& c) {
    if (a.position == b.position) return;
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

  template <class T, class Shader>
  WHORL_FLATTEN void shade_vertices(const std::vector<MeshVertex>& vertices, const Shader shader) {
    using Backend = detail::Backend<T>;
    constexpr auto width = static_cast<std::size_t>(lane_count<T>);
    for (std::size_t first = 0; first < vertices.size(); first += width) {
      const std::size_t count = std::min(width, vertices.size() - first);
      float planes[8][width] = {};
      for (std::size_t i = 0; i < count; ++i) {
        const MeshVertex& vertex = vertices[first + i];
        const float values[8] = {vertex.position.x, vertex.position.y, vertex.position.z,
                                 vertex.uv.x,       vertex.uv.y,       vertex.extra.x,
                                 vertex.extra.y,    vertex.extra.z};
        for (int c = 0; c < 8; ++c) planes[c][i] = values[c];
      }
      const auto in = [&](int c) { return Backend::load(planes[c]); };
      const auto out =
          shader(Vec3<T>(in(0), in(1), in(2)), Vec2<T>(in(3), in(4)), Vec3<T>(in(5), in(6), in(7)));
      for (int c = 0; c < 4; ++c) {
        Backend::store(planes[c], out.position[c]);
        Backend::store(planes[c + 4], out.data[c]);
      }
      for (std::size_t i = 0; i < count; ++i) {
        shaded_[first + i] = {Vec4<double>(planes[0][i], planes[1][i], planes[2][i], planes[3][i]),
                              Vec4<double>(planes[4][i], planes[5][i], planes[6][i], planes[7][i])};
      }
    }
  }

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
    const auto edge = [&](int from, int to) {
      return area > 0.0 ? edge_of(at[from], at[to]) : edge_of(at[to], at[from]);
    };
    triangles_.push_back({static_cast<int>(low.x),
                          static_cast<int>(low.y),
                          static_cast<int>(high.x),
                          static_cast<int>(high.y),
                          {edge(0, 1), edge(1, 2), edge(2, 0)},
                          plane(Vec3<double>(a.position.z, b.position.z, c.position.z) * inverse_w),
                          plane(inverse_w),
                          {data(0), data(1), data(2), data(3)}});
    bin_last();
  }

  /// The top-left rule: a sample exactly on an edge belongs to the triangle below or right of it.
  static detail::Edge edge_of(const Vec2<double>& from, const Vec2<double>& to) {
    const Vec2<double> inward(from.y - to.y, to.x - from.x);
    const bool owns_its_samples = inward.x > 0.0 || (inward.x == 0.0 && inward.y > 0.0);
    return {-dot(inward, from) - (owns_its_samples ? 0.0 : 1.0), inward.x * detail::subsample_steps,
            inward.y * detail::subsample_steps};
  }

  void bin_last() {
    const detail::Triangle& triangle = triangles_.back();
    for (int row = triangle.top / tile_samples_; row <= triangle.bottom / tile_samples_; ++row) {
      for (int column = triangle.left / tile_samples_; column <= triangle.right / tile_samples_;
           ++column) {
        bins_[bin_index(column, row)].push_back(static_cast<std::uint32_t>(triangles_.size() - 1));
      }
    }
  }

  std::size_t bin_index(int column, int row) const {
    return static_cast<std::size_t>(row) * static_cast<std::size_t>(columns_) +
           static_cast<std::size_t>(column);
  }

  int width_;
  int height_;
  int tile_samples_;
  int columns_;
  std::vector<std::vector<std::uint32_t>> bins_;
  std::vector<detail::Triangle> triangles_;
  std::vector<ClipVertex> shaded_;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
