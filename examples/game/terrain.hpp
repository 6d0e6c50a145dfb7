// The shape of the land, and of the river's valley.
#pragma once

#include <cmath>
#include <glm/glm.hpp>

#include <whorl/math/noise.hpp>

namespace game {

inline constexpr float river_mouth = -9.0f;

/// The middle of the river's surface where it crosses `z`.
inline glm::vec3 river_at(float z) {
  const float inland = std::max(river_mouth - z, 0.0f);
  const float bend = std::sin(9.0f * std::log(1.0f + inland / 38.0f));
  return {13.0f + 0.3f * inland + (3.5f + 0.06f * inland) * bend * inland / (inland + 3.0f),
          0.055f * inland * inland / (inland + 12.0f), z};
}

/// Smooth noise, mostly within [-0.5, 0.5], with bumps that are about `size` across.
inline float bumps(glm::vec2 place, float size, int octaves) {
  return whorl::fbm(place / size, glm::vec2(256.0f), octaves, 0.5f, 3);
}

/// How far `place`, an (x, z), is from the middle of the river.
inline float river_distance(glm::vec2 place) {
  float distance = std::abs(place.x - river_at(place.y).x);
  for (int step = -10; step <= 10; ++step) {
    const glm::vec3 river = river_at(place.y + 0.6f * static_cast<float>(step));
    distance = std::min(distance, glm::distance(place, glm::vec2(river.x, river.z)));
  }
  return distance;
}

inline float ground_height(glm::vec2 place) {
  const float coast = 13.0f + 26.0f * std::tanh((place.y + 9.0f) / 24.0f);
  const float inland = 0.7f * (place.x - coast + 0.06f * std::min(place.y + 40.0f, 0.0f)) +
                       4.0f * bumps(place, 11.0f, 2);
  if (inland < 0.0f) return 0.3f * inland;

  const float away = river_distance(place);
  const float level = river_at(place.y).y;
  const float hills = glm::smoothstep(3.0f, 16.0f, away) * (2.4f + 4.5f * bumps(place, 15.0f, 3));
  const float ridges = 1.0f - 1.7f * std::abs(bumps(place, 70.0f, 4));
  const float peaks = glm::smoothstep(-70.0f, -210.0f, place.y) *
                      glm::smoothstep(0.0f, 45.0f, std::min(inland, away + 25.0f)) * 30.0f *
                      ridges * ridges;
  const float plain = (level + 0.7f + hills) * (1.0f - std::exp(-inland / (3.0f + level))) + peaks;
  return glm::mix(level - 0.9f, plain, glm::smoothstep(0.8f, 3.4f, away));
}

}  // namespace game
