// Integer hashes and the noise built on them. The hashes give the same bits on every back end.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/hash_forms.hpp"
#include "whorl/math/scalar.hpp"

namespace whorl {

/// Scrambles 32 bits, one to one. The constants are those of Chris Wellons's "lowbias32".
template <class T>
Uint<T> hash_bits(Uint<T> x) {
  x = (x ^ (x >> 16u)) * 0x7feb352du;
  x = (x ^ (x >> 15u)) * 0x846ca68bu;
  return x ^ (x >> 16u);
}

/// A hash of a cell with whole-number coordinates, negative ones too.
template <class T>
Uint<T> hash_cell(Vec2<T> cell, int seed) {
  return hash_bits<T>(to_uint(cell.x) * 0x9e3779b1u + to_uint(cell.y) * 0x85ebca77u +
                      Uint<T>(unsigned(seed) * 0x27d4eb2fu + 0x165667b1u));
}

/// `hash_cell` in three dimensions.
template <class T>
Uint<T> hash_cell_3d(Vec3<T> cell, int seed) {
  return hash_bits<T>(to_uint(cell.x) * 0x9e3779b1u + to_uint(cell.y) * 0x85ebca77u +
                      to_uint(cell.z) * 0xc2b2ae3du +
                      Uint<T>(unsigned(seed) * 0x27d4eb2fu + 0x165667b1u));
}

namespace detail {

/// The low 24 bits of `n`, as a real number. A float holds them exactly.
template <class T>
T low_24_bits(Uint<T> n) {
  return T(n & 0xFFFFFFu);
}

/// Three whole numbers in [0, 1023], from 10 bits of a hash each.
template <class T>
Vec3<T> hash_fields(Uint<T> bits) {
  return Vec3<T>(low_24_bits<T>(bits & 1023u), low_24_bits<T>((bits >> 10u) & 1023u),
                 low_24_bits<T>(bits >> 22u));
}

}  // namespace detail

/// A number in [0, 1) from the top 24 bits of a hash.
template <class T>
T hash_to_unit(Uint<T> bits) {
  return detail::low_24_bits<T>(bits >> 8u) * (1.0f / 16777216.0f);
}

/// Three independent numbers in (0, 1), from 10 bits of a hash each.
template <class T>
Vec3<T> hash_to_unit_3(Uint<T> bits) {
  return detail::hash_fields<T>(bits) * (1.0f / 1024.0f) + 0.5f / 1024.0f;
}

namespace detail {

/// `cell` brought into a tile of `period` cells. The half keeps the division away from whole
/// numbers, where back ends could round differently.
template <class T>
Vec2<T> tile_cell(Vec2<T> cell, Vec2<float> period) {
  const Vec2<float> size = max(floor(period), Vec2<float>(1.0f));
  return cell - size * floor((cell + 0.5f) * (1.0f / size));
}

/// The top or the low 24 bits of the hashes of a cell's corners: top left, top right, bottom left
/// and bottom right. They tile every `period` cells.
template <class T>
Vec4<T> corner_hashes(Vec2<T> cell, Vec2<float> period, int seed, bool takes_top) {
  const unsigned shift = takes_top ? 8u : 0u;
  const Vec2<T> low = tile_cell(cell, period);
  const Vec2<T> high = tile_cell(cell + 1.0f, period);
  return Vec4<T>(low_24_bits<T>(hash_cell(low, seed) >> shift),
                 low_24_bits<T>(hash_cell(Vec2<T>(high.x, low.y), seed) >> shift),
                 low_24_bits<T>(hash_cell(Vec2<T>(low.x, high.y), seed) >> shift),
                 low_24_bits<T>(hash_cell(high, seed) >> shift));
}

/// Exactly `hash_to_unit_3(bits) * 2 - 1`, in fewer steps.
template <class T>
Vec3<T> hash_to_gradient(Uint<T> bits) {
  return hash_fields<T>(bits) * (1.0f / 512.0f) - 511.5f / 512.0f;
}

/// One corner's share of gradient noise, as (slope, value). `offset` leads from the corner.
template <class T>
Vec4<T> noise_corner(Vec3<T> gradient, Vec3<T> offset, Vec3<T> weight, Vec3<T> weight_slope) {
  const T ramp = dot(gradient, offset);
  const T share = weight.x * weight.y * weight.z;
  const Vec3<T> others = Vec3<T>(weight.y * weight.z, weight.x * weight.z, weight.x * weight.y);
  return Vec4<T>(gradient * share + weight_slope * others * ramp, ramp * share);
}

/// Perlin's quintic for each component of a position within a cell.
template <class T>
Vec3<T> noise_fade(Vec3<T> t) {
  return t * t * t * (t * (t * 6.0f - 15.0f) + 10.0f);
}

/// The derivative of `noise_fade`.
template <class T>
Vec3<T> noise_fade_slope(Vec3<T> t) {
  const Vec3<T> hump = t * (1.0f - t);
  return hump * hump * 30.0f;
}

}  // namespace detail

/// Smoothly blended random values in [0, 1], one per unit cell. It tiles every `period` cells.
template <class T>
T value_noise(Vec2<T> p, Vec2<float> period, int seed) {
  const Vec2<T> cell = floor(p);
  const Vec4<T> corners = detail::corner_hashes(cell, period, seed, true);
  const Vec3<T> fade = detail::noise_fade(Vec3<T>(p - cell, 0.0f));
  return mix(mix(corners.x, corners.y, fade.x), mix(corners.z, corners.w, fade.x), fade.y) *
         (1.0f / 16777216.0f);
}

/// Gradient noise with its exact slope, as (d/dx, d/dy, value). It tiles every `period` cells.
template <class T>
WHORL_FLATTEN Vec3<T> gradient_noise_slope(Vec2<T> p, Vec2<float> period, int seed) {
  const Vec2<T> cell = floor(p);
  const Vec3<T> t = Vec3<T>(p - cell, 0.0f);
  const Vec3<T> fade = detail::noise_fade(t);
  const Vec3<T> fade_slope = detail::noise_fade_slope(t);
  const Vec4<T> hashes = detail::corner_hashes(cell, period, seed, false);
  Vec4<T> sum = Vec4<T>(0.0f);
  for (int i = 0; i < 4; ++i) {
    const Vec3<float> corner = Vec3<float>(float(i & 1), float(i >> 1), 0.0f);
    const Vec3<float> side = corner * 2.0f - 1.0f;
    const Vec2<T> gradient = Vec2<T>(detail::hash_to_gradient<T>(to_uint(hashes[i])));
    sum += detail::noise_corner(Vec3<T>(gradient, 0.0f), t - corner, fade * side + (1.0f - corner),
                                fade_slope * side);
  }
  return Vec3<T>(sum.x, sum.y, sum.w);
}

/// Gradient (Perlin) noise within [-1, 1]. It tiles every `period` cells.
template <class T>
WHORL_FLATTEN T gradient_noise(Vec2<T> p, Vec2<float> period, int seed) {
  return gradient_noise_slope(p, period, seed).z;
}

/// A swirling velocity with no sources or sinks (Bridson et al. 2007). It tiles like its noise.
template <class T>
Vec2<T> curl_noise(Vec2<T> p, Vec2<float> period, int seed) {
  const Vec3<T> slope = gradient_noise_slope(p, period, seed);
  return Vec2<T>(slope.y, -slope.x);
}

/// Layers of gradient noise, each twice as fine and `gain` times as strong as the last.
template <class T>
T fbm(Vec2<T> p, Vec2<float> period, int octaves, float gain, int seed) {
  T sum = 0.0f;
  float scale = 1.0f;
  float strength = 1.0f;
  for (int i = 0; i < octaves; ++i) {
    // The shift keeps the octaves from all being zero at the same lattice points.
    sum += strength * gradient_noise(p * scale + 0.375f * float(i), period * scale, seed + i);
    scale *= 2.0f;
    strength *= gain;
  }
  return sum;
}

/// Cellular (Worley) noise: the distances to the nearest and the second nearest of the points in
/// the 3x3 cells around `p`, and a number in (0, 1) that stands for the nearest.
template <class T>
WHORL_FLATTEN Vec3<T> cellular_noise(Vec2<T> p, Vec2<float> period, int seed) {
  const Vec2<T> cell = floor(p);
  Vec3<T> best = Vec3<T>(64.0f, 64.0f, 0.0f);
  for (int y = -1; y <= 1; ++y) {
    for (int x = -1; x <= 1; ++x) {
      const Vec2<T> other = cell + Vec2<float>(float(x), float(y));
      const Vec3<T> random = hash_to_unit_3<T>(hash_cell(detail::tile_cell(other, period), seed));
      const Vec2<T> offset = other - p + Vec2<T>(random);
      const T squared = dot(offset, offset);
      best = Vec3<T>(min(best.x, squared), min(best.y, max(best.x, squared)),
                     select(squared < best.x, random.z, best.z));
    }
  }
  return Vec3<T>(sqrt(best.x), sqrt(best.y), best.z);
}

/// 3D gradient noise with its exact slope, as (slope, value). It suits spheres, and does not tile.
template <class T>
WHORL_FLATTEN Vec4<T> gradient_noise_slope_3d(Vec3<T> p, int seed) {
  const Vec3<T> cell = floor(p);
  const Vec3<T> t = p - cell;
  const Vec3<T> fade = detail::noise_fade(t);
  const Vec3<T> fade_slope = detail::noise_fade_slope(t);
  Vec4<T> sum = Vec4<T>(0.0f);
  for (int i = 0; i < 8; ++i) {
    const Vec3<float> corner = Vec3<float>(float(i & 1), float((i >> 1) & 1), float(i >> 2));
    const Vec3<float> side = corner * 2.0f - 1.0f;
    sum += detail::noise_corner(detail::hash_to_gradient<T>(hash_cell_3d(cell + corner, seed)),
                                t - corner, fade * side + (1.0f - corner), fade_slope * side);
  }
  return sum;
}

/// 3D gradient noise, within [-1.5, 1.5] and nearly always within [-0.7, 0.7].
template <class T>
WHORL_FLATTEN T gradient_noise_3d(Vec3<T> p, int seed) {
  return gradient_noise_slope_3d(p, seed).w;
}

/// `fbm` in three dimensions.
template <class T>
T fbm_3d(Vec3<T> p, int octaves, float gain, int seed) {
  T sum = 0.0f;
  float strength = 1.0f;
  for (int i = 0; i < octaves; ++i) {
    sum += strength * gradient_noise_3d(p, seed + i);
    p = p * 2.0f + 0.375f;
    strength *= gain;
  }
  return sum;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
