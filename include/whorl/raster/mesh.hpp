// Triangle meshes, and the generators of ribbons, props and surfaces.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cmath>
#include <cstdint>
#include <vector>

#include "whorl/math/cube.hpp"
#include "whorl/math/rotation.hpp"
#include "whorl/math/scalar.hpp"

namespace whorl {

/// A position, a uv, and a third attribute whose meaning depends on the mesh.
struct MeshVertex {
  Vec3<float> position = Vec3<float>(0.0f);
  Vec2<float> uv = Vec2<float>(0.0f);
  /// A normal for props; for particles, the corner's (x, y) and the particle's number.
  Vec3<float> extra = Vec3<float>(0.0f);
};

/// An indexed triangle list.
struct Mesh {
  std::vector<MeshVertex> vertices;
  /// Three per triangle.
  std::vector<std::uint32_t> indices;
};

/// Adds a strip of `segments` quads, whose vertices are `vertex_at(u, v)` with v 0 or 1.
template <class VertexAt>
void add_strip(Mesh& mesh, int segments, const VertexAt& vertex_at) {
  for (int i = 0; i <= segments && segments > 0; ++i) {
    const auto at = static_cast<std::uint32_t>(mesh.vertices.size());
    const double u = static_cast<double>(i) / segments;
    mesh.vertices.push_back(vertex_at(u, 0.0));
    mesh.vertices.push_back(vertex_at(u, 1.0));
    if (i < segments)
      mesh.indices.insert(mesh.indices.end(), {at, at + 1, at + 2, at + 2, at + 1, at + 3});
  }
}

namespace detail {

/// 0 at both ends of a ribbon, exactly, and 1 in the middle.
inline double swell(double u) { return std::sin(pi * min(u, 1.0 - u)); }

/// A ribbon's width. It narrows at the very ends only, because a texture zigzags across the two
/// triangles of a tapering quad.
inline double breadth(double u) { return smoothstep(0.0, 0.15, swell(u)); }

inline MeshVertex ribbon_vertex(const Vec3<double>& position, double u, double v) {
  return {Vec3<float>(position), Vec2<float>(u, v), Vec3<float>(0.0f)};
}

}  // namespace detail

// Ribbons begin and end at the origin, and are meant to be stretched along z.

/// A flat band, `width` across along x, that arches `height` along y.
inline Mesh arc_ribbon(double width = 0.5, double height = 0.6, int segments = 48) {
  Mesh mesh;
  add_strip(mesh, segments, [&](double u, double v) {
    return detail::ribbon_vertex(
        {(v - 0.5) * width * detail::breadth(u), height * detail::swell(u), 0.0}, u, v);
  });
  return mesh;
}

/// Two bands that wind `turns` times around the way to the target, on opposite sides of it.
inline Mesh helix_ribbon(double width = 0.42, double radius = 0.62, double turns = 2.0,
                         int segments = 128) {
  Mesh mesh;
  for (const double side : {1.0, -1.0}) {
    add_strip(mesh, segments, [&](double u, double v) {
      const Vec2<double> around =
          rotate_2d(Vec2<double>(side * radius * (1.0 - square(1.0 - detail::swell(u))), 0.0),
                    two_pi * turns * u);
      return detail::ribbon_vertex({around, (v - 0.5) * width * detail::breadth(u)}, u, v);
    });
  }
  return mesh;
}

/// An arch of `strands` bands that twist about each other.
inline Mesh bundle_ribbon(int strands = 4, double width = 0.5, double height = 0.6,
                          double turns = 0.8, int segments = 64) {
  Mesh mesh;
  for (int strand = 0; strand < strands; ++strand) {
    add_strip(mesh, segments, [&](double u, double v) {
      const double angle = two_pi * (turns * u + static_cast<double>(strand) / strands);
      const Vec3<double> middle(0.45 * width * std::cos(angle),
                                height + 0.45 * width * std::sin(angle), 0.0);
      const Vec3<double> across((v - 0.5) * 0.8 * width * detail::breadth(u), 0.0, 0.0);
      return detail::ribbon_vertex(middle * detail::swell(u) + across, u, v);
    });
  }
  return mesh;
}

/// A quad at the middle of each triangle of `ribbon`, for `swoosh_particle_vertex`.
inline Mesh particle_quads(const Mesh& ribbon) {
  Mesh mesh;
  for (std::size_t triangle = 0; triangle < ribbon.indices.size() / 3; ++triangle) {
    MeshVertex middle;
    for (std::size_t i = 0; i < 3; ++i) {
      const MeshVertex& corner = ribbon.vertices[ribbon.indices[3 * triangle + i]];
      middle.position += corner.position / 3.0f;
      middle.uv += corner.uv / 3.0f;
    }
    add_strip(mesh, 1, [&](double u, double v) {
      return MeshVertex{middle.position, middle.uv, Vec3<float>(2 * u - 1, 2 * v - 1, triangle)};
    });
  }
  return mesh;
}

/// The square from (-1, -1) to (1, 1).
inline Mesh quad_mesh() {
  Mesh mesh;
  add_strip(mesh, 1, [](double u, double v) {
    return detail::ribbon_vertex({2 * u - 1, 2 * v - 1, 0.0}, u, v);
  });
  return mesh;
}

/// An open cylinder of radius 1 about y, with normals.
inline Mesh cylinder_mesh(double height = 8.0, int segments = 32) {
  Mesh mesh;
  add_strip(mesh, segments, [&](double u, double v) {
    const Vec3<float> normal(-std::sin(two_pi * u), 0.0, -std::cos(two_pi * u));
    return MeshVertex{Vec3<float>(normal.x, (v - 0.5) * height, normal.z), Vec2<float>(u, v),
                      normal};
  });
  return mesh;
}

/// Adds a grid of `columns` by `rows` quads, whose vertices are `vertex_at(u, v)`. Its front is the
/// side from which u runs to the right and v downward.
template <class VertexAt>
void add_grid(Mesh& mesh, int columns, int rows, const VertexAt& vertex_at) {
  const auto pitch = static_cast<std::uint32_t>(columns + 1);
  for (int y = 0; y <= rows && rows > 0; ++y) {
    for (int x = 0; x <= columns && columns > 0; ++x) {
      const auto at = static_cast<std::uint32_t>(mesh.vertices.size());
      mesh.vertices.push_back(
          vertex_at(static_cast<double>(x) / columns, static_cast<double>(y) / rows));
      if (x < columns && y < rows) {
        mesh.indices.insert(mesh.indices.end(),
                            {at, at + pitch, at + 1, at + 1, at + pitch, at + pitch + 1});
      }
    }
  }
}

/// A mesh of one such grid.
template <class VertexAt>
Mesh grid_mesh(int columns, int rows, const VertexAt& vertex_at) {
  Mesh mesh;
  add_grid(mesh, columns, rows, vertex_at);
  return mesh;
}

/// The mesh for `splash_vertex`: a band for the ring, a band for the crown, and a quad for each of
/// up to 64 droplets. `extra.z` is -2, -1, and the droplet's number.
inline Mesh splash_mesh(int droplets = 64, int segments = 48) {
  Mesh mesh;
  const auto add = [&](int columns, int rows, int part) {
    add_grid(mesh, columns, rows, [&](double u, double v) {
      const double angle = two_pi * fract(u);
      return MeshVertex{Vec3<float>(std::cos(angle), 0.0, std::sin(angle)), Vec2<float>(u, v),
                        Vec3<float>(0, 0, part)};
    });
  };
  add(segments, 4, -2);
  add(segments, 6, -1);
  for (int i = 0; i < droplets; ++i) add(1, 1, i);
  return mesh;
}

/// A level square that is 1 across, with u along +x and v along +z.
inline Mesh sheet_mesh(int segments) {
  return grid_mesh(segments, segments, [](double u, double v) {
    return MeshVertex{Vec3<float>(u - 0.5, 0.0, v - 0.5), Vec2<float>(u, v), {0.0f, 1.0f, 0.0f}};
  });
}

/// A sphere of radius 1 with `rows` rows from its north pole down to `last_v`: 1/2 gives a dome.
inline Mesh sphere_mesh(int rows = 48, double last_v = 1.0) {
  return grid_mesh(static_cast<int>(2 * rows / last_v), rows, [&](double u, double v) {
    // Both sides of the date line get the very same position.
    const Vec3<float> p(equirect_to_direction(Vec2<double>(fract(u), v * last_v)));
    return MeshVertex{p, Vec2<float>(u, v * last_v), p};
  });
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
