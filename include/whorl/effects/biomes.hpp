// A living planet: each cone's cell has its own climate, and fades into its neighbours.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/terrain.hpp"
#include "whorl/stages/globe.hpp"

namespace whorl {
namespace detail {

/// Blue air in full daylight.
inline Globe daylight_globe() {
  Globe globe;
  globe.air_color = Rgb(0.16f, 0.42f, 1.0f);
  return globe;
}

}  // namespace detail

/// The parameters of a planet with biomes. The defaults are the `temperate` preset.
struct BiomesParams {
  Globe globe = detail::daylight_globe();
  /// The width of the blend between two cells, in radians. [0, 0.25]
  float border = 0.08f;
  /// How far the terrain bends the borders. [0, 2]
  float raggedness = 0.7f;
  /// The sea level, in the terrain map's units; 0 drains it. [0, 1]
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

/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
GlobeFrame biomes_frame(BiomesParams params, Time seconds) {
  return globe_frame(params.globe, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline BiomesParams biomes_loop(BiomesParams params, float seconds = 10.0f) {
  params.globe.spin = detail::loop_main_rate(params.globe.spin, seconds, 1.0f);
  return params;
}

namespace detail {

/// `blend_cells` with a border that may differ from pixel to pixel.
template <class T>
Vec2<T> probe_cells(Texture cones, ConeLayout packing, Vec3<T> p, T border) {
  // Four probes at the corners of a tetrahedron find the neighbours, on whichever side they lie.
  // Probes that reached farther would step over small cells, and leave hard edges.
  const float face_size = texture_size(cones).y;
  const T reach = 0.6f * border + 1.0f / face_size;
  const T sharpness = 7.0f / max(border, 1e-4f);
  const Vec4<T> own_texel = sample_nearest(cones, cube_strip_uv(p, face_size));
  const Cone<T> own = decode_cone(own_texel, packing);
  const T own_distance = length(own.axis - p);
  Vec3<T> sum = Vec3<T>(own.strength, abs(own.axis.y), 1.0f);
  // A hash of a cone's texel identifies the cone without decoding it, so that each counts once.
  const Vec3<float> to_key = Vec3<float>(1.0f, 1.618f, 2.414f);
  T found[5];
  found[0] = dot(Vec3<T>(own_texel), to_key);
  for (int i = 0; i < 4; ++i) {
    const float x = float(2 * (i & 1) - 1);
    const float y = float((i & 2) - 1);
    const Vec4<T> texel =
        sample_nearest(cones, cube_strip_uv(p + Vec3<float>(x, y, x * y) * reach, face_size));
    const T key = dot(Vec3<T>(texel), to_key);
    T novelty = 1.0f;
    // FXC warns of a loop that runs once, as one up to `i` would.
    for (int j = 0; j < 4; ++j) {
      if (j <= i) novelty = min(novelty, abs(key - found[j]));
    }
    found[i + 1] = key;
    if (all_lanes(novelty < 1e-6f)) continue;
    const Cone<T> other = decode_cone(texel, packing);
    const T weight = exp2(min((own_distance - length(other.axis - p)) * sharpness, 16.0f));
    sum += Vec3<T>(other.strength, abs(other.axis.y), 1.0f) * select(novelty < 1e-6f, T(0), weight);
  }
  return Vec2<T>(sum) / sum.z;
}

/// What lies under the clouds at one point.
template <class T>
struct BiomeGround {
  Vec3<T> land;
  Vec3<T> sea;
  /// The share of land.
  T dry;
  /// The share of the sea that is frozen.
  T ice;
};

/// The share of the sea that is frozen. The terrain's `grain` roughens the edge of the ice.
template <class T>
T sea_ice(T chill, T grain, T scatter) {
  return blurred_step(0.84f, 0.87f, chill + 0.6f * grain, 1.5f * scatter);
}

/// The ground at a point of the unit sphere, where the terrain is `elevation` high.
template <class T>
BiomeGround<T> biome_ground(BiomesParams params, Texture color, Texture cones, Texture terrain,
                            SpherePoint<T> point, T elevation) {
  // A rotated copy of the terrain serves as noise, which roughens every border.
  const Vec3<T> p = point.direction;
  const SpherePoint<T> turned =
      SpherePoint<T>{Vec3<T>(p.y, p.z, p.x), Vec3<T>(point.dx.y, point.dx.z, point.dx.x),
                     Vec3<T>(point.dy.y, point.dy.z, point.dy.x)};
  const T grain = sample_sphere(terrain, turned).x - 0.5f;
  const T height = elevation - params.sea_level;
  const T size = sphere_footprint_size(point);
  const T scatter = terrain_scatter(size);
  const T dry = blurred_step(-0.002f, 0.002f, height, scatter);
  const T own_chill = 0.6f * square(p.y * p.y) + 2.2f * square(max(height, 0.0f)) + params.cold;
  const Vec3<T> sea =
      mix(params.sea_color, params.shore_color, square(square(saturate(1.0f + 6.0f * height))));
  // Open sea that even the coldest cell would not freeze needs no cells.
  const Mask<T> is_open = dry + sea_ice(0.4f + own_chill, grain, scatter) <= 0.0f;
  if (all_lanes(is_open)) return BiomeGround<T>{sea, sea, T(0), T(0)};

  // A direction of zero gets a cell of its own, and not a tie between all of them.
  const Vec3<T> moved = p + Vec3<T>(grain, elevation - 0.5f, -grain) * params.raggedness;
  const Vec3<T> unit = normalize(moved);
  const Vec3<T> bent = Vec3<T>(unit.x, unit.y, select(dot(moved, moved) > 0.0f, unit.z, T(1)));
  const Vec2<T> cell = probe_cells(cones, params.globe.cone_layout, bent,
                                   max(params.border, min(3.0f * size, 0.3f)));
  const T chill = 0.4f * cell.y * cell.y + own_chill;
  const Vec2<T> climate = Vec2<T>(0.5f + 0.5f * cell.x + 0.5f * grain + params.moisture, chill);
  const Vec4<T> land = sample_grad(color, climate, Vec2<T>(size, 0.0f), Vec2<T>(0.0f, size));
  const T ice = sea_ice(chill, grain, scatter);
  return BiomeGround<T>{select(is_open, sea, Vec3<T>(land)),
                        mix(sea, Vec3<float>(0.72f, 0.8f, 0.86f), ice), dry, ice};
}

/// `albedo` under clouds of this `cover`.
template <class T>
Vec3<T> under_clouds(Vec3<T> albedo, T cover) {
  return mix(albedo, Vec3<float>(0.9f), cover);
}

}  // namespace detail

/// The (strength, distance from the equator) of the cells around the unit direction `p`, blended
/// across borders that are `border` radians wide.
template <class T>
Vec2<T> blend_cells(Texture cones, ConeLayout packing, Vec3<T> p, float border) {
  return detail::probe_cells(cones, packing, p, T(border));
}

/// The planet as a material.
/// `color` is a palette, from dry to wet along u and from hot to cold along v. [biome_palette]
/// `cones` is a cone map of the regions. [cones_biomes]
/// `terrain` is a sphere map or a cube strip. It has the height in red with the coast at 1/2, and
/// clouds in blue. [terrain_map]
/// `height` is too fine to move a mesh. [flat]
/// @sphere
template <class T>
Material<T> biomes_material(BiomesParams params, Texture color, Texture cones, Texture terrain,
                            SpherePoint<T> point) {
  const SpherePoint<T> unit = detail::unit_point(point);
  const Vec4<T> land = sample_sphere(terrain, unit);

  // The mountains' slope, from two more lookups. They lie at least a pixel away, so that it is
  // filtered too.
  const T reach = max(detail::sphere_footprint_size(unit), 0.008f);
  const Vec3<T> east = detail::east_of(unit.direction);
  const Vec2<T> rise = (detail::sample_beside(terrain, unit, reach) - land.x) / reach;
  const Vec3<T> slope = east * rise.x + cross(east, unit.direction) * rise.y;

  // This comes last, so that a GPU need not keep its results in registers through those lookups.
  const detail::BiomeGround<T> ground =
      detail::biome_ground(params, color, cones, terrain, unit, land.x);
  const T cloud = land.z * params.clouds;
  const float scale = 0.16f * params.relief;
  return Material<T>{
      saturate(detail::under_clouds(mix(ground.sea, ground.land, ground.dry), cloud)),
      T(1),
      normalize(unit.direction - slope * (scale * ground.dry * (1.0f - cloud))),
      Vec3<T>(0.0f),
      mix(detail::sea_roughness, 1.0f, max(max(ground.dry, ground.ice), cloud)),
      scale * max(land.x - params.sea_level, 0.0f)};
}

/// The planet as a 2D view with its own sun, which shades the mountains and casts the clouds'
/// shadows. The textures are the material's.
/// `color` needs no mipmaps here. [biome_palette, bilinear]
/// `terrain` is fastest as a cube strip. [terrain]
template <class T>
Vec4<T> biomes(BiomesParams params, GlobeFrame frame, Texture color, Texture cones, Texture terrain,
               Canvas canvas, Vec2<T> uv) {
  const GlobePoint<T> here = globe_point(params.globe, frame, canvas, uv);
  if (all_lanes(here.air <= 0.0f && here.cover <= 0.0f)) return Vec4<T>(0.0f);

  const SpherePoint<T> point =
      detail::picture_point(params.globe, frame, terrain, terrain, canvas, here);
  const Vec4<T> land = sample_sphere(terrain, point);
  const detail::BiomeGround<T> ground =
      detail::biome_ground(params, color, cones, terrain, point, land.x);
  const Vec4<T> sunward = sample_sphere(
      terrain, SpherePoint<T>{point.direction + here.sun * 0.008f, point.dx, point.dy});
  const T slope = clamp((land.x - sunward.x) * (20.0f * params.relief), -0.6f, 0.6f);
  const Vec3<T> shaded = mix(ground.sea, ground.land * (1.0f + slope), ground.dry) *
                         (1.0f - 0.5f * params.clouds * sunward.z);
  return light_globe(params.globe, here, detail::under_clouds(shaded, land.z * params.clouds),
                     here.direction, Vec3<T>(0.0f));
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

/// Forests, deserts and mountain ranges with ragged borders. For close-ups, bake `terrain` larger.
/// `color` has sharp zones. [biome_zones]
/// `terrain` has plains and ridges. [ranges]
inline BiomesParams biomes_continents() {
  BiomesParams params;
  params.globe.yaw = 2.0f;
  params.globe.ambient = 0.025f;
  params.border = 0.2f;
  params.raggedness = 1.3f;
  params.relief = 0.6f;
  params.clouds = 0.95f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
