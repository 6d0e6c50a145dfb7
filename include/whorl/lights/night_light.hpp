// What shines in the night sky: fixed stars, the Milky Way, and a full moon. None needs a texture.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/footprint.hpp"
#include "whorl/math/noise.hpp"

namespace whorl {
namespace detail {

/// A star in each cell of a grid with `cells` per radian at the horizon. The brightest reach 1.
/// `spread` is a pixel's width in radians. It makes a star wider and fainter, so that a star gives
/// the same light wherever it falls between pixels.
template <class T>
Vec3<T> star_layer(Vec3<T> direction, T spread, float cells, int seed) {
  // The stereographic projection keeps stars round, and has no seam.
  const T scale = cells / (1.0f + abs(direction.y));
  const Vec2<T> place = Vec2<T>(direction.x, direction.z) * scale;
  const Vec2<T> cell = floor(place);
  const Vec3<T> random = hash_to_unit_3<T>(hash_cell(cell, seed));
  const Vec2<T> offset = place - cell - (Vec2<T>(random) * 0.6f + 0.2f);

  const float radius = 0.0014f;
  const T widening = 1.0f + square(spread * (1.4f / radius));
  // A star ends within its cell.
  const T reach_squared = min(square(radius * scale) * widening, 0.04f);
  const T brightness = square(saturate(1.0f - dot(offset, offset) / reach_squared)) /
                       (widening * square(1.0f + 9.0f * random.z));
  return mix(Vec3<float>(0.62f, 0.78f, 1.0f), Vec3<float>(1.0f, 0.8f, 0.6f),
             square(fract(16.0f * random.x))) *
         brightness;
}

/// The stars toward the unit `direction`, for a pixel that spans `spread` radians.
template <class T>
Vec3<T> starlight(Vec3<T> direction, T spread) {
  const T milky_way = exp(-square(dot(direction, Vec3<float>(3.6f, 2.2f, -0.4f))));
  return star_layer(direction, spread, 17.0f, 1) * 14.0f +
         star_layer(direction, spread, 47.0f, 2) * (0.7f + 2.6f * milky_way) +
         Vec3<float>(0.004f, 0.005f, 0.009f) * milky_way;
}

/// The colour of the moon's face at `p`, where its edge is 1 from the middle and y is up.
template <class T>
Vec3<T> moon_face(Vec2<T> p) {
  // Four overlapping patches, with wavy shores, are the dark plains.
  const Vec2<T> waves = sin(Vec2<T>(p.y, p.x) * 11.0f + sin(p * 14.0f + 1.0f) * 1.3f);
  const Vec2<T> q = p + waves * 0.05f;
  const Vec4<T> x = q.x - Vec4<float>(-0.56f, -0.22f, 0.28f, 0.62f);
  const Vec4<T> y = q.y - Vec4<float>(-0.1f, 0.52f, 0.28f, -0.14f);
  const Vec4<T> patches = exp((x * x + y * y) * Vec4<float>(-7.0f, -17.0f, -17.0f, -34.0f));
  const T plains = smoothstep(
      0.0f, 0.9f, dot(patches, Vec4<float>(1.0f)) + 0.14f * waves.x * waves.y + 0.1f * dot(p, p));
  return mix(Vec3<float>(0.95f, 0.98f, 1.0f), Vec3<float>(0.45f, 0.53f, 0.68f), plains);
}

/// The light that air and clouds scatter around the unit direction `moon`. It ends 34° from it.
template <class T>
T moon_halo(Vec3<T> direction, Vec3<float> moon) {
  const Vec3<T> chord = direction - moon;
  const T distance_squared = dot(chord, chord);
  return square(saturate(1.0f - 3.0f * distance_squared)) / (1.0f + 110.0f * distance_squared);
}

/// The clear night sky toward the unit `direction`, with the moon toward the unit `moon`, which is
/// above the horizon.
template <class T>
Vec3<T> night_light(Vec3<T> direction, Vec3<float> moon, T spread) {
  const float radius = 0.05f;
  const Vec3<T> chord = (direction - moon) / radius;
  const T disc =
      1.0f - blurred_step(0.98f, 1.0f, length(chord), spread * (filter_scatter / radius));
  const T halo = moon_halo(direction, moon);
  const T low = 1.0f - saturate(direction.y);
  // Stars fade in the halo, and in the thick air near the horizon.
  const Vec3<T> behind = starlight(direction, spread) * saturate(2.2f * direction.y - 4.0f * halo) +
                         Vec3<float>(0.07f, 0.14f, 0.26f) * (halo + 0.17f * low * low * low);
  if (all_lanes(disc <= 0.0f)) return behind;
  // The shortest turn that brings the moon to -z.
  const Vec2<T> p = Vec2<T>(chord) + Vec2<float>(moon) * (chord.z / (1.0f - moon.z));
  return mix(behind, moon_face(p), disc);
}

}  // namespace detail
}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
