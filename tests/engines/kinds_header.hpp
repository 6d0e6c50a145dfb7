// A user's sky, events that land, and a screen pass, each with as little as a header may give.
#pragma once

#include <whorl/whorl.hpp>

namespace kinds {

using namespace whorl;

/// Red grows toward +x, green toward the zenith, and blue with the time.
/// @sky
template <class T>
Vec3<T> dusk(float seconds, Vec3<T> direction) {
  return Vec3<T>(0.5f + 0.5f * direction.x, saturate(direction.y), 0.3f * fract(0.5f * seconds));
}

struct BlotParams {
  /// @range 0.1 4
  float duration = 2.0f;
};

struct BlotEvent {
  Vec3<float> position;
  float size;
  float age;
  float growth = 0.5f;
};

template <class T>
ShadedVertex<T> blot_vertex(BlotEvent event, Camera camera, Vec2<T> corner) {
  const float radius = event.size * event.growth * event.age;
  const Vec3<T> world = event.position + Vec3<T>(corner.x, 0.0f, corner.y) * radius;
  return ShadedVertex<T>{camera.view_projection * Vec4<T>(world, 1.0f),
                         Vec4<T>(corner, 0.0f, 0.0f)};
}

/// A red disc that grows.
/// @events
template <class T>
Vec4<T> blot(BlotParams /*params*/, Vec4<T> data) {
  return Vec4<T>(1.0f, 0.0f, 0.0f, 1.0f) * smoothstep(1.0f, 0.9f, length(Vec2<T>(data)));
}

struct SlideParams {
  /// In pixels. @range -64 64
  Vec2<float> shift = Vec2<float>(24.0f, 10.0f);
};

template <class T>
Vec3<T> shifted_scene(Texture frame, Vec2<T> uv, Vec2<float> shift) {
  return Vec3<T>(sample_texture(frame, uv - shift / texture_size(frame)));
}

/// Moves the scene right and down, halves its light toward the bottom, and tints it.
/// @screen frame
/// @texture tint water
template <class T>
Vec4<T> slide(SlideParams params, Texture tint, Texture frame, Vec2<T> uv) {
  const Vec3<T> paint = Vec3<T>(sample_texture(tint, uv));
  return Vec4<T>(shifted_scene(frame, uv, params.shift) * (1.0f - 0.5f * uv.y) + 0.1f * paint,
                 1.0f);
}

}  // namespace kinds
