// An inhabited planet: each cone is a city that lights up at night.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/terrain.hpp"
#include "whorl/stages/globe.hpp"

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

/// The parameters of a planet at night. The defaults are the `earth` preset.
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

/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
GlobeFrame city_lights_frame(CityLightsParams params, Time seconds) {
  return globe_frame(params.globe, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline CityLightsParams city_lights_loop(CityLightsParams params, float seconds = 10.0f) {
  params.globe.spin = detail::loop_main_rate(params.globe.spin, seconds, 1.0f);
  return params;
}

namespace detail {

/// How built up the unit direction `p` is, as (downtown, its very core), for a footprint of `size`.
template <class T>
Vec2<T> city_density(Cone<T> city, Vec3<T> p, T size) {
  const T weight = cone_weight(city, p);
  const T peak = square(city.strength);
  const Vec2<T> sharp = Vec2<T>(weight * weight * peak, square(weight * weight * peak));

  // A cone map cannot be filtered. So a city first spreads its light over its own cone, and then
  // fades into the mean of the default map's cities.
  const Vec2<T> spread =
      Vec2<T>(0.5f * peak, 0.2f * peak * peak) * square(weight * (2.0f - weight));
  const Vec2<T> blurred = mix(sharp, spread, square(lost_contrast(size, 0.3f * city.radius)));
  return mix(blurred, Vec2<float>(0.026f, 0.008f), square(lost_contrast(size, 1.2f * city.radius)));
}

/// The share of land in a footprint of `size`, where the terrain is `height` high.
template <class T>
T dry_share(T height, T size) {
  return blurred_step(0.5f, 0.506f, height, terrain_scatter(size));
}

/// The planet at a point of the unit sphere. With `skips_sea` no city is looked up on the open
/// sea. That gives the same result sooner, but costs a GPU more registers.
template <class T>
Material<T> settled_ground(CityLightsParams params, Texture color, Texture cones, Texture terrain,
                           SpherePoint<T> point, bool skips_sea) {
  const Vec3<T> p = point.direction;
  const T size = sphere_footprint_size(point);
  const Vec4<T> land = sample_sphere(terrain, point);
  Vec2<T> city = Vec2<T>(0.0f);
  if (!skips_sea || !all_lanes(dry_share(land.x, size) <= 0.0f))
    city = city_density(nearest_cone(cones, params.globe.cone_layout, p), p, size);

  // People live on low ground, and away from the poles.
  const T dry = dry_share(land.x, size);
  const T settled = dry * smoothstep(0.9f, 0.7f, abs(p.y)) * smoothstep(0.8f, 0.5f, land.x);
  // The square of a filtered pattern lacks the variance that the filter took.
  const T streets = land.y * land.y * (1.0f + 0.7f * square(lost_contrast(size, 0.008f)));
  const Vec3<T> lights =
      params.light_color * (streets * (params.sprawl + 3.0f * city.x) + 0.12f * city.x) +
      params.core_color * (city.y * (0.3f + 2.5f * land.y));

  const T cloud = land.z * params.clouds;
  return Material<T>{mix(Vec3<T>(sample_sphere(color, point)), Vec3<float>(0.85f), cloud),
                     T(1),
                     p,
                     lights * (params.brightness * settled * (1.0f - 0.8f * cloud)),
                     mix(sea_roughness, 1.0f, max(dry, cloud)),
                     T(0)};
}

}  // namespace detail

/// The planet as a material, with every lamp on: `planet_night` says where they show.
/// `color` is the land and the sea, as a sphere map or a cube strip. [earth_map]
/// `cones` is a cone map of the cities. [cones_cities]
/// `terrain` is a sphere map or a cube strip. It has the height in red with the coast at 1/2, the
/// pattern of streets in green, and clouds in blue. [terrain_map]
/// `height` is 0. [flat]
/// `emission` is the lamps. [night]
/// @sphere
template <class T>
Material<T> city_lights_material(CityLightsParams params, Texture color, Texture cones,
                                 Texture terrain, SpherePoint<T> point) {
  return detail::settled_ground(params, color, cones, terrain, detail::unit_point(point), false);
}

/// The planet as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [earth]
/// `terrain` is fastest as a cube strip. [terrain]
template <class T>
Vec4<T> city_lights(CityLightsParams params, GlobeFrame frame, Texture color, Texture cones,
                    Texture terrain, Canvas canvas, Vec2<T> uv) {
  const GlobePoint<T> here = globe_point(params.globe, frame, canvas, uv);
  if (all_lanes(here.air <= 0.0f && here.cover <= 0.0f)) return Vec4<T>(0.0f);

  // A map is all night, so that it can serve as an emission texture.
  const bool is_globe = params.globe.projection == Projection::globe;
  const Material<T> ground = detail::at_night(
      detail::settled_ground(
          params, color, cones, terrain,
          detail::picture_point(params.globe, frame, color, terrain, canvas, here), true),
      is_globe ? planet_night(here.direction, here.sun) : T(1));
  return light_globe(params.globe, here, ground.albedo * (is_globe ? 1.0f : params.globe.ambient),
                     ground.normal, ground.emission);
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
