#pragma once

#include <whorl/whorl.hpp>

namespace game {

using namespace whorl;

struct EveningParams {
  Rgb zenith = Rgb(0.03f, 0.07f, 0.25f);
  Rgb horizon = Rgb(1.0f, 0.36f, 0.12f);
  /// Towards the sun. The scene's light sets it.
  Vec3<float> sun = Vec3<float>(0.3f, 0.12f, -1.0f);
};

/// A sky that glows around a low sun. @sky
template <class T>
Vec3<T> evening(EveningParams params, Vec3<T> direction) {
  const T away = distance(direction, Vec3<T>(normalize(params.sun)));
  const T low = exp(-abs(direction.y) * (2.0f + 4.0f * away));
  const T halo = 0.8f * exp(-9.0f * away) + 20.0f * smoothstep(0.03f, 0.02f, away);
  return mix(params.zenith, params.horizon, low) + params.horizon * halo;
}

struct ShimmerParams {
  /// How far the image moves, as a share of its size. @range 0 0.05
  float amount = 0.006f;
};

/// Hot air in front of the camera. @screen
template <class T>
Vec4<T> shimmer(ShimmerParams params, Texture scene, float seconds, Vec2<T> uv) {
  const T sway = sin(70.0f * uv.y + 2.0f * sin(11.0f * uv.x) + 5.0f * seconds);
  return sample_texture(scene, uv + Vec2<T>(sway * params.amount * uv.y, 0.0f));
}

struct SparksParams {
  /// A burst's life, in seconds. @range 0.1 4
  float duration = 0.9f;
  Rgb color = Rgb(6.0f, 2.0f, 0.4f);
};

/// Throws each quad out and lets it fall. `corner.z` is the quad's number.
template <class T>
ShadedVertex<T> sparks_vertex(Camera camera, Vec3<float> origin, Vec3<float> up, float size,
                              float ramp, int seed, Vec3<T> corner) {
  const T angle = float(two_pi) * hash_to_unit(hash_cell(Vec2<T>(corner.z, 0.0f), seed));
  const T spread = sqrt(hash_to_unit(hash_cell(Vec2<T>(corner.z, 1.0f), seed)));
  const T speed = 0.8f + 1.8f * hash_to_unit(hash_cell(Vec2<T>(corner.z, 2.0f), seed));
  const Vec3<T> velocity = normalize(up + Vec3<T>(cos(angle), 0.0f, sin(angle)) * spread) * speed;
  const Vec3<T> offset = velocity * ramp - Vec3<float>(0.0f, 1.6f * ramp * ramp, 0.0f) +
                         (camera.right * corner.x + camera.up * corner.y) * 0.05f;
  return ShadedVertex<T>{camera.view_projection * Vec4<T>(origin + offset * size, 1.0f),
                         Vec4<T>(corner.x, corner.y, ramp, 0.0f)};
}

/// A burst of sparks. @events @blend additive
template <class T>
Vec3<T> sparks(SparksParams params, Vec4<T> data) {
  return params.color * pow(saturate(1.0f - length(Vec2<T>(data))), 4.0f) * (1.0f - data.z);
}

}  // namespace game
