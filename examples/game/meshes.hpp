// The meshes that the effects are drawn on.
#pragma once

#include <utility>

#include <whorl/raster/mesh.hpp>

#include "game/engine.hpp"
#include "game/terrain.hpp"
#include "game/world.hpp"

namespace game {

/// Quads between the vertices `vertex_at(s, t)`, row by row, with s and t from 0 to 1.
template <class VertexAt>
Mesh grid_mesh(std::uint32_t columns, std::uint32_t rows, const VertexAt& vertex_at) {
  Mesh mesh;
  for (std::uint32_t row = 0; row <= rows; ++row) {
    for (std::uint32_t column = 0; column <= columns; ++column) {
      const glm::vec2 at = glm::vec2(column, row) / glm::vec2(columns, rows);
      mesh.vertices.push_back(vertex_at(at.x, at.y));
      if (row == rows || column == columns) continue;
      const std::uint32_t here = row * (columns + 1) + column;
      const std::uint32_t next = here + columns + 1;
      mesh.indices.insert(mesh.indices.end(), {here, here + 1, next, next, here + 1, next + 1});
    }
  }
  return mesh;
}

/// The (x, z) of a grid that fans out from the camera, so that it is equally fine on the screen.
inline glm::vec2 fan_place(float s, float t, float reach) {
  const float distance = 22.0f * std::pow(reach / 22.0f, t);
  return {(2.0f * s - 1.0f) * 1.15f * distance, 36.0f - distance};
}

inline Mesh quad_mesh() {
  return grid_mesh(1, 1, [](float s, float t) {
    return Vertex{{2.0f * s - 1.0f, 2.0f * t - 1.0f, 0.0f}};
  });
}

inline Mesh sphere_mesh() {
  return grid_mesh(96, 48, [](float s, float t) {
    const float girth = std::sin(0.5f * two_pi * t);
    return Vertex{
        {girth * std::cos(two_pi * s), std::cos(0.5f * two_pi * t), girth * std::sin(two_pi * s)}};
  });
}

/// Its alpha falls with the depth, so that the sand shows through.
inline Mesh sea_mesh() {
  return grid_mesh(160, 200, [](float s, float t) {
    const glm::vec2 place = fan_place(s, t, 2500.0f);
    const float alpha = 1.0f - 0.75f * glm::smoothstep(-1.5f, 0.1f, ground_height(place));
    return Vertex{{place.x, 0.0f, place.y}, {1, 0, 0}, place / 48.0f, {1, 1, 1, alpha}};
  });
}

/// A strip whose u counts widths from the source, some fifty in all. It fades into the sea.
inline Mesh river_mesh() {
  constexpr float width = 6.0f;
  glm::vec3 last = river_at(-200.0f);
  float length = 0.0f;
  return grid_mesh(4, 500, [&](float s, float t) {
    const glm::vec3 middle = river_at(glm::mix(-200.0f, river_mouth + 3.0f, t));
    length += glm::distance(std::exchange(last, middle), middle);
    const glm::vec3 along = glm::normalize(river_at(middle.z + 1.0f) - river_at(middle.z - 1.0f));
    glm::vec3 position = middle + glm::cross(along, {0, 1, 0}) * ((s - 0.5f) * width);
    position.y = river_at(position.z).y;
    const float alpha = glm::smoothstep(river_mouth + 2.0f, river_mouth - 4.0f, middle.z);
    return Vertex{position, along, {length / width, s}, {1, 1, 1, alpha}};
  });
}

/// A flat disc, from the middle outward. Seen from above, a funnel then needs no depth buffer.
inline Mesh pool_mesh() {
  return grid_mesh(96, 48, [](float s, float t) {
    const glm::vec2 offset = 0.5f * t * glm::vec2(std::cos(two_pi * s), std::sin(two_pi * s));
    const glm::vec3 position = pool_center + pool_size * glm::vec3(offset.x, 0.0f, offset.y);
    return Vertex{position, {pool_size, 0, 0}, offset + 0.5f};
  });
}

inline Mesh import_mesh(const whorl::Mesh& from) {
  Mesh mesh{{}, from.indices};
  for (const whorl::MeshVertex& vertex : from.vertices)
    mesh.vertices.push_back({vertex.position, vertex.extra, vertex.uv});
  return mesh;
}

}  // namespace game
