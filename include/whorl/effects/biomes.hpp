// A living planet: each cone's cell has its own climate, and fades into its neighbours.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/globe.hpp"

namespace whorl {
namespace detail {

/// Blue air in full daylight.
inline Globe daylight_globe() {
  Globe globe;
  globe.air_color = Rgb(0.16f, 0.42f, 1.0f);
  return globe;
}

}  // namespace detail

/// The look of a planet with biomes. The defaults are the `temperate` preset.
struct BiomesParams {
  Globe globe = detail::daylight_globe();
  /// The width of the blend between two cells, in radians. [0, 0.25]
  float border = 0.08f;
  /// How far the terrain bends the borders. [0, 2]
  float raggedness = 0.7f;
  /// The height of the sea against the terrain; 0 drains it. [0, 1]
  float sea_level = 0.465f;
  /// The colour of deep water. [0, 16]
  Rgb sea_color = Rgb(0.004f, 0.028f, 0.12f);
  /// The colour of shallow water. [0, 16]
  Rgb shore_color = Rgb(0.02f, 0.24f, 0.32f);
  /// Makes every biome wetter, or drier. [-1, 1]
  float moisture = 0.0f;
  /// Makes every biome colder, or warmer. [-1, 1]
  float cold = 0.0f;
  /// The steepness of the mountains. [0, 4]
  float relief = 1.0f;
  /// How opaque the clouds are. [0, 1]
  float clouds = 0.7f;
};

/// Reduces the time to a rotation. Call it once per frame, with `seconds` as a double on the CPU.
template <class Time>
GlobeFrame biomes_frame(BiomesParams params, Time seconds) {
  return globe_frame(params.globe, seconds);
}

/// The (strength, distance from the equator) of the cells around the unit direction `p`, blended
/// across borders that are `border` radians wide.
template <class T>
Vec2<T> blend_cells(Texture cones, ConeLayout packing, Vec3<T> p, float border) {
  // Four probes at the corners of a tetrahedron find the neighbours, on whichever side they lie.
  // Probes that reached farther would step over small cells, and leave hard edges.
  const float reach = 0.6f * border + 1.0f / texture_size(cones).y;
  const float sharpness = 7.0f / max(border, 1e-4f);
  const Cone<T> own = nearest_cone(cones, packing, p);
  const T own_distance = length(own.axis - p);
  Vec3<T> sum = Vec3<T>(own.strength, abs(own.axis.y), 1.0f);
  Vec3<T> found[5];
  found[0] = own.axis;
  for (int i = 0; i < 4; ++i) {
    const float x = float(2 * (i & 1) - 1);
    const float y = float((i & 2) - 1);
    const Cone<T> other = nearest_cone(cones, packing, p + Vec3<float>(x, y, x * y) * reach);
    T weight = exp2(min((own_distance - length(other.axis - p)) * sharpness, 16.0f));
    for (int j = 0; j <= i; ++j) {
      const Vec3<T> apart = other.axis - found[j];
      weight = select(dot(apart, apart) < 1e-9f, T(0), weight);
    }
    found[i + 1] = other.axis;
    sum += Vec3<T>(other.strength, abs(other.axis.y), 1.0f) * weight;
  }
  return Vec2<T>(sum) / sum.z;
}

/// The planet's colour at `uv`. `color` is a palette, from dry to wet along u and from hot to cold
/// along v. `cones` and `terrain` are cube strips, as for `city_lights`.
template <class T>
Vec4<T> biomes(BiomesParams params, GlobeFrame frame, Texture color, Texture cones, Texture terrain,
               Canvas canvas, Vec2<T> uv) {
  const GlobePoint<T> here = globe_point(params.globe, frame, canvas, uv);
  if (all_lanes(here.air <= 0.0f && here.cover <= 0.0f)) return Vec4<T>(0.0f);

  const Vec3<T> p = here.direction;
  const Vec4<T> land = sample_cube(terrain, p);
  const Vec4<T> sunward = sample_cube(terrain, p + here.sun * 0.008f);
  const T height = land.x - params.sea_level;
  const T grain = sample_cube(terrain, Vec3<T>(p.y, p.z, p.x)).x - 0.5f;

  const Vec3<T> bent = normalize(p + Vec3<T>(grain, land.x - 0.5f, -grain) * params.raggedness);
  const Vec2<T> cell = blend_cells(cones, params.globe.cone_layout, bent, params.border);
  const T chill = 0.4f * cell.y * cell.y + 0.6f * square(p.y * p.y) +
                  2.2f * square(max(height, 0.0f)) + params.cold;
  const Vec2<T> climate = Vec2<T>(0.5f + 0.5f * cell.x + 0.5f * grain + params.moisture, chill);
  const T slope = clamp((land.x - sunward.x) * (20.0f * params.relief), -0.6f, 0.6f);
  const Vec3<T> ground = Vec3<T>(sample_texture(color, climate)) * (1.0f + slope);

  Vec3<T> sea =
      mix(params.sea_color, params.shore_color, square(square(saturate(1.0f + 6.0f * height))));
  sea = mix(sea, Vec3<float>(0.72f, 0.8f, 0.86f), smoothstep(0.84f, 0.87f, chill + 0.6f * grain));
  Vec3<T> albedo = mix(sea, ground, smoothstep(-0.002f, 0.002f, height));
  albedo = mix(albedo * (1.0f - 0.5f * params.clouds * sunward.z), Vec3<float>(0.9f),
               land.z * params.clouds);
  return light_globe(params.globe, here, albedo, p, Vec3<T>(0.0f));
}

/// Oceans, forests, deserts and ice caps.
inline BiomesParams biomes_temperate() {
  BiomesParams params;
  return params;
}

/// A dry world with a few lakes and clear skies, where the cells show plainly.
inline BiomesParams biomes_arid() {
  BiomesParams params;
  params.globe.yaw = 2.0f;
  params.globe.air_color = Rgb(0.5f, 0.42f, 0.4f);
  params.sea_level = 0.36f;
  params.moisture = -0.18f;
  params.cold = -0.1f;
  params.clouds = 0.2f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
