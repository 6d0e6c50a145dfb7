// Faceted models, from a few simple shapes. A vertex's `extra.x` is its place in the palette.
#pragma once

#include <whorl/raster/mesh.hpp>

#include "coast.hpp"

namespace showcase {

enum class Paint { ground, rock, bark, frond, leaves, skin, coat, boots, gold, chalk };

/// Linear, in the order of `Paint`. The ground has colours of its own.
inline constexpr float palette[][3] = {
    {1.0f, 1.0f, 1.0f},   {0.3f, 0.27f, 0.27f}, {0.28f, 0.15f, 0.07f}, {0.1f, 0.36f, 0.05f},
    {0.04f, 0.2f, 0.06f}, {0.85f, 0.48f, 0.3f}, {0.8f, 0.05f, 0.03f},  {0.07f, 0.045f, 0.05f},
    {1.3f, 0.66f, 0.06f}, {0.85f, 0.8f, 0.7f}};

/// Three numbers within (0, 1).
inline Place random_3(int number, int seed) {
  return hash_to_unit_3<float>(hash_cell(Vec2<float>(number, 0), seed));
}

/// Adds a sheet whose corners are `place_at(u, v)`.
template <class PlaceAt>
void add_sheet(Mesh& mesh, Paint paint, int columns, int rows, const PlaceAt& place_at) {
  add_grid(mesh, columns, rows, [&](double u, double v) {
    return MeshVertex{place_at(static_cast<float>(u), static_cast<float>(v)), Vec2<float>(u, v),
                      Place(static_cast<int>(paint), 0, 0)};
  });
}

inline void add_ball(Mesh& mesh, Paint paint, Place middle, Place radii, float roughness = 0.0f) {
  add_sheet(mesh, paint, 9, 5, [&](float u, float v) {
    const Place p = equirect_to_direction(Vec2<float>(fract(u), v));
    return middle + p * radii * (1.0f + roughness * gradient_noise_3d(p * 1.7f + middle, 1));
  });
}

/// A closed, tapering rod.
inline void add_rod(Mesh& mesh, Paint paint, Place from, Place to, float foot, float head) {
  const Mat3<float> axes = facing_axes(to - from, Place(0.6f, 0.1f, 0.8f));
  add_sheet(mesh, paint, 9, 3, [&](float u, float v) {
    const float radius = v > 0.0f && v < 1.0f ? (v < 0.5f ? foot : head) : 0.0f;
    const Vec2<float> around = from_polar_turns(Vec2<float>(radius, u), Vec2<float>(0.0f));
    return (v < 0.5f ? from : to) + mul(axes, Place(around, 0.0f));
  });
}

inline void add_palm(Mesh& mesh, Place root, float height, float lean, int seed) {
  const auto trunk = [&](int i) {
    const float t = static_cast<float>(i) / 8.0f;
    return root + Place(lean * t * (1.5f - 0.5f * t), t, 0.0f) * height;
  };
  for (int i = 0; i < 8; ++i)
    add_rod(mesh, Paint::bark, trunk(i), trunk(i + 1), 0.026f * height, 0.034f * height);
  for (int i = 0; i < 14; ++i) {
    const Place random = random_3(i, seed);
    const Vec2<float> way =
        from_polar_turns(Vec2<float>(1.0f, 0.382f * static_cast<float>(i)), Vec2<float>(0.0f));
    add_sheet(mesh, Paint::frond, 2, 14, [&](float u, float v) {
      // Every other rib is short, which cuts the frond into leaflets.
      const float side =
          (2.0f * u - 1.0f) * 0.17f * sin(3.1f * sqrt(v)) * (0.75f + 0.25f * cos(44.0f * v));
      const float rise = (0.25f + 0.95f * random.x) * v - 0.85f * v * v - 0.6f * abs(side);
      return trunk(8) +
             Place(way.x * v - way.y * side, rise, way.y * v + way.x * side) * (0.5f * height);
    });
  }
}

inline void add_lighthouse(Mesh& mesh, Place root) {
  add_ball(mesh, Paint::rock, root, Place(8.0f, 3.2f, 5.0f), 0.7f);
  add_ball(mesh, Paint::rock, root + Place(8.0f, 0.0f, 2.0f), Place(3.0f, 1.8f, 3.0f), 0.7f);
  for (int i = 0; i < 5; ++i) {
    const auto level = static_cast<float>(i);
    add_rod(mesh, i % 2 == 0 ? Paint::chalk : Paint::coat,
            root + Place(0.0f, 2.0f + 1.6f * level, 0.0f),
            root + Place(0.0f, 3.6f + 1.6f * level, 0.0f), 1.4f - 0.12f * level,
            1.28f - 0.12f * level);
  }
  add_rod(mesh, Paint::gold, root + Place(0, 10, 0), root + Place(0, 11, 0), 0.6f, 0.6f);
  add_rod(mesh, Paint::coat, root + Place(0, 11, 0), root + Place(0, 12, 0), 1.1f, 0.0f);
}

/// All that stands still.
inline Mesh scenery() {
  Mesh mesh;
  add_sheet(mesh, Paint::ground, 110, 110, [](float u, float v) {
    // The facets are smallest near the camera.
    const Place shift = hash_to_unit_3<float>(hash_cell(Vec2<float>(u, v) * 999.0f, 1)) * 0.004f;
    const Vec2<float> away = Vec2<float>(u, v) + Vec2<float>(shift);
    return on_ground(10.0f - away.x * (40.0f + 60.0f * away.x * away.x),
                     5.0f - away.y * (30.0f + 50.0f * away.y * away.y));
  });
  add_palm(mesh, on_ground(-9.6f, 0.2f), 5.6f, 0.25f, 1);
  add_palm(mesh, on_ground(-11.8f, -1.6f), 4.4f, -0.12f, 2);
  add_palm(mesh, on_ground(-8.6f, -15.0f), 4.8f, 0.35f, 3);
  add_palm(mesh, on_ground(-10.2f, -17.0f), 5.8f, 0.15f, 4);
  add_palm(mesh, on_ground(-10.0f, -26.0f), 5.0f, 0.3f, 5);
  for (int i = 0; i < 420; ++i) {
    const Place random = random_3(i, 7);
    const Place root = on_ground(-3.0f - 62.0f * random.x * random.x, 4.0f - 56.0f * random.y);
    const float size = 0.3f + random.z * random.z * (0.4f - 0.022f * root.z);
    if (root.y > 0.75f) {
      add_ball(mesh, i % 3 == 0 ? Paint::frond : Paint::leaves, root,
               Place(1.3f, 1.2f, 1.3f) * size, 0.6f);
    } else if (root.y > -0.6f && i % 4 == 0 && distance(root, Place(-2.0f, 0.0f, 0.0f)) > 5.5f) {
      add_ball(mesh, Paint::rock, root, Place(1.1f, 0.85f, 1.0f) * size, 0.8f);
    }
  }
  add_lighthouse(mesh, Place(62.0f, 0.0f, -75.0f));
  return mesh;
}

/// Someone who runs toward `ahead`. `stride` counts pairs of steps, and a foot lands at each half.
inline void add_runner(Mesh& mesh, Place place, Place ahead, float stride) {
  const float angle = static_cast<float>(two_pi) * stride;
  const Place aside(-ahead.z, 0.0f, ahead.x);
  const auto at = [&](float forward, float up, float right) {
    return place +
           (ahead * forward + Place(0.0f, up + 0.07f * square(sin(angle)), 0.0f) + aside * right) *
               1.2f;
  };
  for (const float side : {1.0f, -1.0f}) {
    const float swing = side * cos(angle);
    const float lift = max(-side * sin(angle), 0.0f);
    const Place knee = at(0.2f * swing + 0.18f * lift, 0.2f + 0.14f * lift, 0.11f * side);
    add_rod(mesh, Paint::chalk, at(0.0f, 0.5f, 0.1f * side), knee, 0.12f, 0.09f);
    add_rod(mesh, Paint::boots, knee, at(0.34f * swing, 0.3f * lift - 0.15f, 0.11f * side), 0.09f,
            0.1f);
    const Place hand = at(0.1f - 0.3f * swing, 0.66f, 0.34f * side);
    add_rod(mesh, Paint::coat, at(0.08f, 0.95f, 0.17f * side), hand, 0.09f, 0.075f);
    add_ball(mesh, Paint::skin, hand, Place(0.09f));
    add_ball(mesh, Paint::boots, at(0.33f, 1.19f, 0.08f * side), Place(0.035f));
  }
  add_rod(mesh, Paint::coat, at(0.0f, 0.45f, 0.0f), at(0.09f, 1.02f, 0.0f), 0.31f, 0.18f);
  add_ball(mesh, Paint::bark, at(-0.2f, 0.82f, 0.0f), Place(0.22f, 0.27f, 0.22f));
  add_ball(mesh, Paint::skin, at(0.14f, 1.19f, 0.0f), Place(0.25f));
  add_rod(mesh, Paint::chalk, at(0.11f, 1.32f, 0.0f), at(0.07f, 1.53f, 0.0f), 0.44f, 0.02f);
}

inline void add_coin(Mesh& mesh, Place middle, float radius, float turns) {
  const Vec2<float> way = from_polar_turns(Vec2<float>(0.14f * radius, turns), Vec2<float>(0.0f));
  add_rod(mesh, Paint::gold, middle - Place(way.x, 0.0f, way.y), middle + Place(way.x, 0.0f, way.y),
          radius, radius);
}

}  // namespace showcase
