// The land and its trees, as one mesh of flat facets. A vertex's alpha is its share of sunlight.
#pragma once

#include "game/meshes.hpp"

namespace game {

/// Three numbers in (0, 1) that follow from a place.
inline glm::vec3 dice(glm::vec2 place) {
  return whorl::hash_to_unit_3<float>(whorl::hash_cell(glm::floor(place * 16.0f), 1));
}

/// 0 where a hill hides the sun from `point`.
inline float sunlight_at(glm::vec3 point) {
  float light = 1.0f;
  for (const float distance : {2.0f, 4.0f, 8.0f, 14.0f, 24.0f}) {
    const glm::vec3 ray = point + evening.sun * distance;
    light *= glm::smoothstep(-0.1f, 0.1f, (ray.y - ground_height({ray.x, ray.z})) / distance);
  }
  return light;
}

inline glm::vec3 upward_normal(glm::vec3 a, glm::vec3 b, glm::vec3 c) {
  const glm::vec3 normal = glm::normalize(glm::cross(b - a, c - a));
  return normal.y < 0.0f ? -normal : normal;
}

inline void add_facet(Mesh& mesh, glm::vec3 a, glm::vec3 b, glm::vec3 c, glm::vec4 color) {
  for (const glm::vec3& corner : {a, b, c}) {
    mesh.indices.push_back(static_cast<std::uint32_t>(mesh.vertices.size()));
    mesh.vertices.push_back({corner, upward_normal(a, b, c), {0, 0}, color});
  }
}

inline void add_pine(Mesh& mesh, glm::vec3 foot, float height, glm::vec4 color) {
  for (const float tier : {0.0f, 0.27f, 0.54f}) {
    const auto rim = [&](int corner) {
      const float angle = two_pi * (static_cast<float>(corner) / 6.0f + tier) + foot.x;
      const float radius = 0.3f - 0.27f * tier;
      return foot + height * glm::vec3(radius * std::cos(angle), tier, radius * std::sin(angle));
    };
    const glm::vec3 top = foot + glm::vec3(0.0f, height * (0.55f + 0.8f * tier), 0.0f);
    for (int corner = 0; corner < 6; ++corner)
      add_facet(mesh, top, rim(corner), rim(corner + 1), color);
  }
}

/// Sand by the water, grass on the flat, rock on slopes and snow on the peaks.
inline glm::vec3 ground_color(glm::vec3 point, glm::vec3 normal) {
  const glm::vec2 place(point.x, point.z);
  const float bank = river_distance(place) < 3.2f ? point.y - river_at(point.z).y : point.y;
  const float dry = glm::smoothstep(-0.3f, 0.4f, bumps(place, 9.0f, 2));
  glm::vec3 color = glm::mix(glm::vec3(0.06f, 0.16f, 0.035f), {0.2f, 0.25f, 0.05f}, dry);
  const float bare = glm::smoothstep(0.86f, 0.72f, normal.y - 0.012f * std::max(point.y - 8, 0.0f));
  color = glm::mix(color, {0.2f, 0.16f, 0.15f}, bare);
  color = glm::mix(color, {0.6f, 0.47f, 0.3f}, glm::smoothstep(0.45f, 0.2f, bank));
  color = glm::mix(color, {0.1f, 0.42f, 0.42f}, glm::smoothstep(0.1f, -0.5f, point.y));
  color = glm::mix(color, {0.8f, 0.8f, 0.85f}, glm::smoothstep(24.0f, 27.0f, point.y));
  return color * (0.92f + 0.16f * dice(place).x);
}

inline Mesh land_mesh() {
  const Mesh ground = grid_mesh(170, 190, [](float s, float t) {
    const glm::vec3 jitter = (dice({s * 99.0f, t * 99.0f}) - 0.5f) / 330.0f;
    const glm::vec2 place = fan_place(0.25f + 0.75f * s + jitter.x, t + jitter.y, 380.0f);
    return Vertex{{place.x, ground_height(place), place.y}};
  });
  Mesh land;
  for (std::size_t i = 0; i < ground.indices.size(); i += 3) {
    const auto corner = [&](std::size_t k) { return ground.vertices[ground.indices[k]].position; };
    const glm::vec3 middle = (corner(i) + corner(i + 1) + corner(i + 2)) / 3.0f;
    // The deep bed is never seen, and would cut through the whirlpool.
    if (middle.y < -1.7f) continue;
    const glm::vec3 normal = upward_normal(corner(i), corner(i + 1), corner(i + 2));
    const float sunlight = sunlight_at(middle);
    add_facet(land, corner(i), corner(i + 1), corner(i + 2),
              {ground_color(middle, normal), sunlight});

    const glm::vec2 place(middle.x, middle.z);
    const glm::vec3 luck = dice(place);
    const float woods = glm::smoothstep(-0.1f, 0.25f, bumps(place + 40.0f, 13.0f, 1));
    const float chance = (0.05f + 0.95f * woods) * (0.02f - 0.0011f * middle.z);
    if (luck.y < chance && middle.y > 0.8f && middle.y < 13.0f && river_distance(place) > 5.5f) {
      const glm::vec3 green =
          glm::mix(glm::vec3(0.015f, 0.07f, 0.04f), {0.06f, 0.13f, 0.03f}, luck.x);
      add_pine(land, middle, 1.5f + 1.3f * luck.z, {green, sunlight});
    }
  }
  return land;
}

}  // namespace game
