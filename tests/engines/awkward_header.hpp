// An effect whose names and comments are those that engines have other uses for.
// NOLINTBEGIN
#pragma once

#include <whorl/whorl.hpp>

using namespace whorl;

constexpr float PI = 3.14159265f;

enum class Weave { plain = 2, twill = 5 };

struct ClothParams {
  /// Ends a "comment" */ or a `string` ${too} {{NAME}} \ </script> 水. [0, 4]
  float light = 1.5f;
  /// [1, 9]
  int step = 3;
  float time_scale = 0.25f;
  Weave weave = Weave::twill;
  bool flat = false;
  unsigned instance = 2u;
  Vec4<float> COLOR = Vec4<float>(0.5f, 0.3f, 0.9f, 1.0f);
  Rgb glow = Rgb(0.3f, 0.05f, 0.0f);
  float light_value = 0.25f;
  float hint_enum = 2.0f;
  float DOUBLE_SIDED = 0.5f;
  float real = 4.0f;
  /// Nothing reads this.
  float unread = 1.0f;
};

template <class T>
Vec4<T> rand(Texture image, UvPoint<T> point) {
  return sample_point(image, point);
}

template <class T>
void darken(Vec3<T>& color, float E) {
  color *= E;
}

/// `fabric` is the colour, with holes. [streak]
/// `star` glows. Both sprites are three times too bright unless they are premultiplied. [spark]
/// `grain` is the roughness. [noise]
template <class T>
Material<T> cloth_material(ClothParams params, float seconds, Texture fabric, Texture star,
                           Texture grain, UvPoint<T> point) {
  const float waves = float(params.step) + float(params.instance);
  const T phase = 2.0f * PI * (point.uv.y * waves + seconds * params.time_scale);
  Material<T> material;
  material.albedo = Vec3<T>(params.COLOR) * 0.5f + Vec3<T>(rand(fabric, point)) * 0.5f;
  if (params.weave == Weave::twill) darken(material.albedo, 0.5f * params.light);
  if (!params.flat)
    material.normal = normalize(Vec3<T>(0.5f * cos(phase), 0.6f * sin(phase), 1.0f));
  const float USE_FOG = params.light_value * params.hint_enum * params.DOUBLE_SIDED * params.real;
  material.emission = params.glow * USE_FOG * point.uv.x + Vec3<T>(rand(star, point));
  material.roughness = 0.8f + 0.2f * rand(grain, point).x;
  return material;
}
// NOLINTEND
