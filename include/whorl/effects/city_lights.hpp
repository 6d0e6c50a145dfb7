// An inhabited planet: each cone is a city that lights up at night.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/globe.hpp"

namespace whorl {
namespace detail {

/// Blue air, and a sun that leaves most of the disc in the night.
inline Globe night_globe() {
  Globe globe;
  globe.sun = Vec3<float>(-0.85f, 0.36f, -0.3f);
  globe.ambient = 0.04f;
  globe.air_color = Rgb(0.16f, 0.42f, 1.0f);
  return globe;
}

}  // namespace detail

/// The look of a planet at night. The defaults are the `earth` preset.
struct CityLightsParams {
  Globe globe = detail::night_globe();
  /// The colour of suburbs and roads. [0, 16]
  Rgb light_color = Rgb(1.0f, 0.42f, 0.09f);
  /// The colour of city centres. [0, 16]
  Rgb core_color = Rgb(1.5f, 1.15f, 0.7f);
  /// Multiplies all the lights. [0, 16]
  float brightness = 2.6f;
  /// How brightly roads and villages shine between the cities. [0, 1]
  float sprawl = 0.34f;
  /// How opaque the clouds are. [0, 1]
  float clouds = 0.85f;
};

/// Reduces the time to a rotation. Call it once per frame, with `seconds` as a double on the CPU.
template <class Time>
GlobeFrame city_lights_frame(CityLightsParams params, Time seconds) {
  return globe_frame(params.globe, seconds);
}

/// The planet's colour at `uv`. All three textures are cube strips. `terrain` holds the height in
/// red with the coast at 1/2, the pattern of streets in green, and clouds in blue.
template <class T>
Vec4<T> city_lights(CityLightsParams params, GlobeFrame frame, Texture color, Texture cones,
                    Texture terrain, Canvas canvas, Vec2<T> uv) {
  const GlobePoint<T> here = globe_point(params.globe, frame, canvas, uv);
  if (all_lanes(here.air <= 0.0f && here.cover <= 0.0f)) return Vec4<T>(0.0f);

  const Vec3<T> p = here.direction;
  const Vec4<T> land = sample_cube(terrain, p);
  const Cone<T> city = nearest_cone(cones, params.globe.cone_layout, p);
  const T downtown = square(cone_weight(city, p)) * square(city.strength);

  // People live on low ground, and away from the poles.
  const T settled = smoothstep(0.5f, 0.506f, land.x) * smoothstep(0.8f, 0.5f, land.x) *
                    smoothstep(0.9f, 0.7f, abs(p.y));
  const T streets = land.y * land.y;
  const Vec3<T> lights =
      params.light_color * (streets * (params.sprawl + 3.0f * downtown) + 0.12f * downtown) +
      params.core_color * (downtown * downtown * (0.3f + 2.5f * land.y));

  // A map is all night, so that it can serve as an emission texture.
  const bool is_globe = params.globe.projection == Projection::globe;
  const T night = is_globe ? smoothstep(0.14f, -0.1f, dot(p, here.sun)) : T(1);
  const T cloud = land.z * params.clouds;
  const Vec3<T> albedo = mix(Vec3<T>(sample_cube(color, p)), Vec3<float>(0.85f), cloud);
  const Vec3<T> moonlit = mix(Vec3<float>(1.0f), Vec3<float>(0.35f, 0.55f, 1.0f), night);
  return light_globe(params.globe, here,
                     albedo * moonlit * (is_globe ? 1.0f : params.globe.ambient), p,
                     lights * (params.brightness * settled * night * (1.0f - 0.8f * cloud)));
}

/// Sodium lamps under scattered cloud.
inline CityLightsParams city_lights_earth() {
  CityLightsParams params;
  return params;
}

/// A crowded world in cold neon.
inline CityLightsParams city_lights_neon() {
  CityLightsParams params;
  params.globe.yaw = 2.6f;
  params.globe.sun = Vec3<float>(0.6f, 0.5f, -0.62f);
  params.globe.air_color = Rgb(0.9f, 0.25f, 1.1f);
  params.light_color = Rgb(0.05f, 0.6f, 1.0f);
  params.core_color = Rgb(1.6f, 0.6f, 1.4f);
  params.sprawl = 0.6f;
  params.clouds = 0.4f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
