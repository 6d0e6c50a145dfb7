// Where things are, and what happens when. Lengths are in metres, y is up and the sea is at 0.
#pragma once

#include <array>
#include <cmath>
#include <glm/gtc/matrix_transform.hpp>

#include <whorl/math/camera.hpp>
#include <whorl/math/time.hpp>

namespace game {

inline constexpr float two_pi = 6.2831853f;

struct Viewpoint {
  glm::vec3 eye;
  glm::vec3 target{0.0f, 5.5f, -4.0f};
  /// From the bottom to the top, in radians.
  float field_of_view = 0.88f;
  float near_plane = 1.0f;
  float far_plane = 3000.0f;
};

inline Viewpoint viewpoint_at(double seconds) {
  const float sway = std::sin(two_pi * whorl::turn_phase(seconds, 1.0 / 40.0));
  return {{1.5f * sway - 1.0f, 12.0f, 24.0f}};
}

struct Light {
  /// Toward the sun.
  glm::vec3 sun;
  glm::vec3 sun_color;
  glm::vec3 zenith;
  glm::vec3 horizon;
};

inline const Light evening{glm::normalize(glm::vec3(-0.85f, 0.42f, 0.22f)),
                           {2.6f, 1.75f, 1.1f},
                           {0.015f, 0.06f, 0.24f},
                           {1.0f, 0.58f, 0.42f}};

inline const glm::vec3 pool_center{-5.5f, 0.0f, 1.5f};
inline constexpr float pool_size = 20.0f;
inline constexpr float ring_size = 12.0f;

/// Where the counter's coin is on the screen, in uv.
inline glm::vec2 counter_place(const whorl::Canvas& canvas) {
  return glm::vec2(1.0f, 0.0f) + glm::vec2(-0.25f, 0.085f) / canvas.extent;
}

/// The uniforms that all shaders share, as common.glsl declares them.
struct Scene {
  whorl::Camera camera;
  whorl::Canvas canvas;
  Light light;
  /// From the unit sphere to the world.
  glm::mat4 planet;
  glm::vec2 counter;
  int score;
};

inline Scene scene_at(double seconds, const whorl::Camera& camera, const whorl::Canvas& canvas,
                      int score) {
  glm::mat4 planet = glm::translate(glm::mat4(1.0f), {-420.0f, 125.0f, -1500.0f});
  planet = glm::rotate(planet, 0.35f, glm::normalize(glm::vec3(-0.6f, 0.0f, 1.0f)));
  planet = glm::rotate(planet, two_pi * whorl::turn_phase(seconds, 1.0 / 240.0), {0, 1, 0});
  return {camera, canvas, evening, glm::scale(planet, glm::vec3(185.0f)), counter_place(canvas),
          score};
}

inline constexpr int coin_count = 7;
inline constexpr double pickup_interval = 0.55;

struct Pickup {
  double time;
  glm::vec3 position;
  glm::vec3 on_water;
};

/// In place of a player, a timetable collects the coins in turn.
inline Pickup pickup(int number) {
  constexpr float places[coin_count][2] = {{7.5f, 4.5f},    {-19.0f, -9.0f}, {2.5f, -11.0f},
                                           {12.0f, 2.0f},   {-9.0f, -15.0f}, {6.5f, -3.0f},
                                           {-20.0f, -22.0f}};
  const auto& [x, z] = places[number % coin_count];
  return {pickup_interval * number, {x, 1.1f, z}, {x, 0.0f, z}};
}

struct Coin {
  glm::vec3 position;
  /// Half its width and height, as it is seen.
  glm::vec2 size;
};

/// Each coin spins, and grows back a while after it was collected.
inline std::array<Coin, coin_count> coins_at(double seconds) {
  std::array<Coin, coin_count> coins;
  for (int i = 0; i < coin_count; ++i) {
    const float age = whorl::turn_phase(seconds - pickup(i).time, 1.0 / pickup(coin_count).time);
    const float radius = 0.6f * glm::smoothstep(0.45f, 0.55f, age);
    const float width = 0.15f + 0.85f * std::abs(std::cos(2.0f * two_pi * age));
    coins[static_cast<std::size_t>(i)] = {pickup(i).position, {radius * width, radius}};
  }
  return coins;
}

}  // namespace game
