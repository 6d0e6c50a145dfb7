// How a material looks under a sun and a sky. A game that has its own light needs none of this.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/material.hpp"

namespace whorl {

/// A sun, a sky and the ground below, with +y up.
struct Daylight {
  /// Toward the sun. It may have any length.
  Vec3<float> sun = Vec3<float>(-0.58f, 0.74f, -0.34f);
  /// The light on a white surface that faces the sun.
  Rgb sun_color = Rgb(1.05f, 0.97f, 0.85f);
  /// The light from above, and from below.
  Rgb sky_color = Rgb(0.32f, 0.42f, 0.56f);
  Rgb ground_color = Rgb(0.06f, 0.07f, 0.08f);
};

/// A material's `normal` in the world, on a surface whose u and v run along the unit vectors
/// `along_u` and `along_v` and whose front faces `outward`.
template <class T>
Vec3<T> world_normal(Vec3<T> normal, Vec3<T> along_u, Vec3<T> along_v, Vec3<T> outward) {
  return normalize(along_u * normal.x + along_v * normal.y + outward * normal.z);
}

namespace detail {

/// The Fresnel reflectance of water or stone at this cosine (Schlick 1994).
template <class T>
T fresnel(T cosine) {
  const T slant = 1.0f - saturate(cosine);
  return 0.03f + 0.97f * square(slant * slant) * slant;
}

/// The sun's highlight, relative to a white matte surface that faces it: the GGX lobe (Walter et
/// al. 2007), with Hammon's fit to Smith's shadowing (2017). All three directions are unit.
template <class T>
T sun_glint(Vec3<T> normal, Vec3<T> sun, Vec3<T> to_eye, T roughness) {
  // The lower limit accounts for the size of the sun's disc.
  const T width = max(roughness * roughness, 0.02f);
  const Vec3<T> halfway = normalize(sun + to_eye);
  // By the cross product, since one minus a squared cosine cancels at the peak.
  const Vec3<T> off_peak = cross(normal, halfway);
  const T lobe =
      square(width / max(dot(off_peak, off_peak) + square(width * dot(normal, halfway)), 4e-4f));
  const T lit = saturate(dot(normal, sun));
  const T seen = max(abs(dot(normal, to_eye)), 0.05f);
  return lobe * fresnel(dot(halfway, sun)) * 0.5f * lit / mix(2.0f * lit * seen, lit + seen, width);
}

}  // namespace detail

/// The linear, premultiplied colour of `material`. `normal` is its normal in the world, and
/// `to_eye` the unit direction toward the camera.
template <class T>
Vec4<T> light_material(Daylight light, Material<T> material, Vec3<T> normal, Vec3<T> to_eye) {
  const Vec3<T> sun = Vec3<T>(normalize(light.sun));
  const Vec3<T> matte = light.sun_color * saturate(dot(normal, sun)) +
                        mix(light.ground_color, light.sky_color, 0.5f + 0.5f * normal.y);

  // A rough surface scatters its mirror image, and does not brighten toward its outline.
  const T facing = dot(normal, to_eye);
  const T mirrored = detail::fresnel(facing) * square(1.0f - material.roughness);
  const T mirrored_height = 2.0f * facing * normal.y - to_eye.y;
  const Vec3<T> sky =
      mix(light.ground_color, light.sky_color, smoothstep(-0.5f, 0.3f, mirrored_height));
  const Vec3<T> color =
      mix(material.albedo * matte, sky, mirrored) +
      light.sun_color * detail::sun_glint(normal, sun, to_eye, material.roughness);
  return Vec4<T>(color * material.alpha + material.emission, material.alpha);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
