// A stand-in for a game's frame, for screen passes to work on: straight lines, colours and edges.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <array>

#include "whorl/bake/bake.hpp"

namespace whorl::detail {

/// Three balls on a chequered floor, as the ray from `uv` sees them.
template <class T>
Vec3<T> test_scene_at(const Vec2<T>& uv) {
  const Vec3<float> eye(0.0f, 1.5f, 5.0f);
  const Vec3<float> sun(-0.48f, 0.64f, 0.6f);
  const Vec3<T> way(uv.x - 0.5f, 0.29f - uv.y, T(-1));
  const Vec3<T> ray = way / whorl::sqrt(dot(way, way));
  const Vec3<T> sky = gradient(4.0f * ray.y, {0xf6d7b8, 0x9dbde0, 0x4f7fc4});

  const T reach = eye.y / whorl::max(-ray.y, 1e-3f);
  const Vec3<T> ground = eye + ray * reach;
  const T is_dark =
      whorl::fract(0.5f * (whorl::floor(1.5f * ground.x) + whorl::floor(1.5f * ground.z)));
  Vec3<T> color = gradient(2.0f * is_dark, {0xd9d2c5, 0x46506a});

  const Vec4<float> balls[] = {
      {-1.6f, 0.9f, -1.6f, 0.9f}, {1.5f, 0.7f, -0.5f, 0.7f}, {0.0f, 0.42f, 1.0f, 0.42f}};
  for (const Vec4<float>& ball : balls) {
    const Vec3<T> off = cross(Vec3<float>(ball) - ground, Vec3<T>(sun)) / ball.w;
    color *= 0.55f + 0.45f * smoothstep(0.6f, 1.3f, dot(off, off));
  }
  color = whorl::mix(color, sky, smoothstep(5.0f, 32.0f, reach));

  const std::uint32_t paints[] = {0xe2553d, 0x2fa58b, 0xf3bd3e};
  for (int i = 0; i < 3; ++i) {
    const Vec3<float> to_ball = Vec3<float>(balls[i]) - eye;
    const T along = dot(ray, Vec3<T>(to_ball));
    const T inside = square(balls[i].w) - dot(to_ball, to_ball) + along * along;
    const Vec3<T> normal =
        (ray * (along - whorl::sqrt(whorl::max(inside, 0.0f))) - to_ball) / balls[i].w;
    const T glint = smoothstep(0.975f, 1.0f, dot(normal, Vec3<T>(-0.27f, 0.45f, 0.851f)));
    const T light = 0.42f + 0.08f * normal.y + 0.55f * whorl::saturate(dot(normal, Vec3<T>(sun)));
    color =
        whorl::select(inside > 0.0f, hex_color(paints[i]) * light + 0.6f * glint * glint, color);
  }
  return color;
}

template <class T>
StoredImage bake_test_scene(const BakeOptions& options) {
  return bake_square<T>(options, [&](const Vec2<T>& uv) {
    Vec3<T> sum(0.0f);
    for (int i = 0; i < 4; ++i) {
      // A rotated grid of samples, which smooths level and upright edges best.
      const Vec2<float> offset(2 * i - 3, std::array{-1, 3, -3, 1}[static_cast<std::size_t>(i)]);
      sum += test_scene_at(uv + offset / (8.0f * static_cast<float>(options.size)));
    }
    return opaque(sum * 0.25f);
  });
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
