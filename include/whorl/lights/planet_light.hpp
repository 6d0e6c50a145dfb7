// How a material looks on a planet: one distant sun, a soft terminator, and air at the limb.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/material.hpp"

namespace whorl {

/// How dark it is at the unit `direction`, under a sun toward `sun`: 0 by day and 1 by night.
/// Multiply the emission of `city_lights_material` by it.
template <class T>
T planet_night(Vec3<T> direction, Vec3<T> sun) {
  return smoothstep(0.14f, -0.1f, dot(direction, sun));
}

namespace detail {

/// How much sunlight reaches the air, where the sine of the sun's elevation is `sun_height`.
template <class T>
T lit_air(T sun_height) {
  return smoothstep(-0.3f, 0.6f, sun_height);
}

/// How much sunlight reaches the ground. Slopes that face the sun go dark past the terminator.
template <class T>
T lit_ground(T sun_height) {
  return smoothstep(-0.08f, 0.2f, sun_height);
}

/// 1 up to the ground, falling to 0 where the air ends. `height` is in radii.
template <class T>
T air_density(T height) {
  return saturate(1.0f - 18.0f * height);
}

/// The glow of air of this `density` beside the planet.
template <class T>
Vec3<T> air_halo(Rgb air_color, T density, T sun_height) {
  return air_color * (square(square(density)) * lit_air(sun_height));
}

/// The glow of air in front of the ground. `facing` is 1 in the middle of the planet's disc, and 0
/// at its edge.
template <class T>
Vec3<T> air_haze(Rgb air_color, T facing, T sun_height) {
  const T limb = square(1.0f - facing);
  return air_color * (limb * (0.25f + 0.75f * limb) * lit_air(sun_height));
}

/// The material by night: tinted blue by moonlight, with its lamps on.
template <class T>
Material<T> at_night(Material<T> material, T night) {
  Material<T> seen = material;
  seen.albedo *= mix(Vec3<float>(1.0f), Vec3<float>(0.35f, 0.55f, 1.0f), night);
  seen.emission *= night;
  return seen;
}

}  // namespace detail

/// The colour of `material` at the unit `direction`, under a white sun toward the unit vector
/// `sun`. `facing` is the cosine between the sphere and the view. `ambient` lights the night side.
template <class T>
Vec3<T> light_planet(Material<T> material, Vec3<T> direction, Vec3<T> sun, T facing, float ambient,
                     Rgb air_color) {
  const T sun_height = dot(direction, sun);
  const T sunlight = max(dot(material.normal, sun), 0.0f) * detail::lit_ground(sun_height);
  return material.albedo * (1.05f * sunlight + ambient) + material.emission +
         detail::air_haze(air_color, facing, sun_height);
}

/// The light that a planet's atmosphere adds to the view from `eye` along the unit vector `ray`: a
/// haze over the ground, and a halo out to 1.06 radii. The planet is the unit sphere, and `sun` is
/// the unit vector toward the sun. `light_planet` includes the haze, so give that a black
/// `air_color` if you use both.
template <class T>
Vec3<T> planet_atmosphere(Rgb air_color, Vec3<T> eye, Vec3<T> ray, Vec3<T> sun) {
  const Vec3<T> nearest = eye - ray * min(dot(ray, eye), 0.0f);
  const T facing = sqrt(saturate(1.0f - dot(nearest, nearest)));
  const T density = detail::air_density(length(nearest) - 1.0f);
  return detail::air_haze(air_color, facing, dot(normalize(nearest - ray * facing), sun)) *
         square(square(density));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
