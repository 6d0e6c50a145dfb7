// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_hash_bits_DEFINED
#define whorl_hash_bits_DEFINED
/// Scrambles 32 bits, one to one. The constants are those of Chris Wellons's "lowbias32".
uint whorl_hash_bits(uint x) {
  x = (x ^ (x >> 16u)) * 0x7feb352du;
  x = (x ^ (x >> 15u)) * 0x846ca68bu;
  return x ^ (x >> 16u);
}
#endif

#ifndef whorl_hash_cell_DEFINED
#define whorl_hash_cell_DEFINED
/// A hash of a cell with whole-number coordinates, negative ones too.
uint whorl_hash_cell(vec2 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
}
#endif

#ifndef whorl_hash_cell_3d_DEFINED
#define whorl_hash_cell_3d_DEFINED
/// `hash_cell` in three dimensions.
uint whorl_hash_cell_3d(vec3 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      uint(int(cell.z)) * 0xc2b2ae3du + (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
}
#endif

#ifndef whorl_detail_low_24_bits_DEFINED
#define whorl_detail_low_24_bits_DEFINED
/// The low 24 bits of `n`, as a real number. A float holds them exactly.
float whorl_detail_low_24_bits(uint n) {
  return float(n & 0xffffffu);
}
#endif

#ifndef whorl_detail_hash_fields_DEFINED
#define whorl_detail_hash_fields_DEFINED
/// Three whole numbers in [0, 1023], from 10 bits of a hash each.
vec3 whorl_detail_hash_fields(uint bits) {
  return vec3(whorl_detail_low_24_bits(bits & 1023u),
      whorl_detail_low_24_bits((bits >> 10u) & 1023u), whorl_detail_low_24_bits(bits >> 22u));
}
#endif

#ifndef whorl_hash_to_unit_DEFINED
#define whorl_hash_to_unit_DEFINED
/// A number in [0, 1) from the top 24 bits of a hash.
float whorl_hash_to_unit(uint bits) {
  return whorl_detail_low_24_bits(bits >> 8u) * (1.0 / 16777216.0);
}
#endif

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
vec3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
}
#endif

#ifndef whorl_detail_tile_cell_DEFINED
#define whorl_detail_tile_cell_DEFINED
/// `cell` brought into a tile of `period` cells. The half keeps the division away from whole
/// numbers, where back ends could round differently.
vec2 whorl_detail_tile_cell(vec2 cell, vec2 period) {
  vec2 size = max(floor(period), vec2(1.0));
  return cell - size * floor((cell + 0.5) * (1.0 / size));
}
#endif

#ifndef whorl_detail_corner_hashes_DEFINED
#define whorl_detail_corner_hashes_DEFINED
/// The top or the low 24 bits of the hashes of a cell's corners: top left, top right, bottom left
/// and bottom right. They tile every `period` cells.
vec4 whorl_detail_corner_hashes(vec2 cell, vec2 period, int seed, bool takes_top) {
  uint shift = takes_top ? 8u : 0u;
  vec2 low = whorl_detail_tile_cell(cell, period);
  vec2 high = whorl_detail_tile_cell(cell + 1.0, period);
  return vec4(whorl_detail_low_24_bits(whorl_hash_cell(low, seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(vec2(high.x, low.y), seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(vec2(low.x, high.y), seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(high, seed) >> shift));
}
#endif

#ifndef whorl_detail_hash_to_gradient_DEFINED
#define whorl_detail_hash_to_gradient_DEFINED
/// Exactly `hash_to_unit_3(bits) * 2 - 1`, in fewer steps.
vec3 whorl_detail_hash_to_gradient(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 512.0) - 511.5 / 512.0;
}
#endif

#ifndef whorl_detail_noise_corner_DEFINED
#define whorl_detail_noise_corner_DEFINED
/// One corner's share of gradient noise, as (slope, value). `offset` leads from the corner.
vec4 whorl_detail_noise_corner(vec3 gradient, vec3 offset, vec3 weight, vec3 weight_slope) {
  float ramp = dot(gradient, offset);
  float share = weight.x * weight.y * weight.z;
  vec3 others = vec3(weight.y * weight.z, weight.x * weight.z, weight.x * weight.y);
  return vec4(gradient * share + weight_slope * others * ramp, ramp * share);
}
#endif

#ifndef whorl_detail_noise_fade_DEFINED
#define whorl_detail_noise_fade_DEFINED
/// Perlin's quintic for each component of a position within a cell.
vec3 whorl_detail_noise_fade(vec3 t) {
  return t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
}
#endif

#ifndef whorl_detail_noise_fade_slope_DEFINED
#define whorl_detail_noise_fade_slope_DEFINED
/// The derivative of `noise_fade`.
vec3 whorl_detail_noise_fade_slope(vec3 t) {
  vec3 hump = t * (1.0 - t);
  return hump * hump * 30.0;
}
#endif

#ifndef whorl_value_noise_DEFINED
#define whorl_value_noise_DEFINED
/// Smoothly blended random values in [0, 1], one per unit cell. It tiles every `period` cells.
float whorl_value_noise(vec2 p, vec2 period, int seed) {
  vec2 cell = floor(p);
  vec4 corners = whorl_detail_corner_hashes(cell, period, seed, true);
  vec3 fade = whorl_detail_noise_fade(vec3(p - cell, 0.0));
  return mix(mix(corners.x, corners.y, fade.x), mix(corners.z, corners.w, fade.x), fade.y) *
      (1.0 / 16777216.0);
}
#endif

#ifndef whorl_gradient_noise_slope_DEFINED
#define whorl_gradient_noise_slope_DEFINED
/// Gradient noise with its exact slope, as (d/dx, d/dy, value). It tiles every `period` cells.
vec3 whorl_gradient_noise_slope(vec2 p, vec2 period, int seed) {
  vec2 cell = floor(p);
  vec3 t = vec3(p - cell, 0.0);
  vec3 fade = whorl_detail_noise_fade(t);
  vec3 fade_slope = whorl_detail_noise_fade_slope(t);
  vec4 hashes = whorl_detail_corner_hashes(cell, period, seed, false);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 4; ++i) {
    vec3 corner = vec3(float(i & 1), float(i >> 1), 0.0);
    vec3 side = corner * 2.0 - 1.0;
    vec2 gradient = whorl_detail_hash_to_gradient(uint(int(hashes[i]))).xy;
    sum += whorl_detail_noise_corner(vec3(gradient, 0.0), t - corner, fade * side + (1.0 - corner),
        fade_slope * side);
  }
  return vec3(sum.x, sum.y, sum.w);
}
#endif

#ifndef whorl_gradient_noise_DEFINED
#define whorl_gradient_noise_DEFINED
/// Gradient (Perlin) noise within [-1, 1]. It tiles every `period` cells.
float whorl_gradient_noise(vec2 p, vec2 period, int seed) {
  return whorl_gradient_noise_slope(p, period, seed).z;
}
#endif

#ifndef whorl_curl_noise_DEFINED
#define whorl_curl_noise_DEFINED
/// A swirling velocity with no sources or sinks (Bridson et al. 2007). It tiles like its noise.
vec2 whorl_curl_noise(vec2 p, vec2 period, int seed) {
  vec3 slope = whorl_gradient_noise_slope(p, period, seed);
  return vec2(slope.y, -slope.x);
}
#endif

#ifndef whorl_fbm_DEFINED
#define whorl_fbm_DEFINED
/// Layers of gradient noise, each twice as fine and `gain` times as strong as the last.
float whorl_fbm(vec2 p, vec2 period, int octaves, float gain, int seed) {
  float sum = 0.0;
  float scale = 1.0;
  float strength = 1.0;
  for (int i = 0; i < octaves; ++i) {
    // The shift keeps the octaves from all being zero at the same lattice points.
    sum += strength * whorl_gradient_noise(p * scale + 0.375 * float(i), period * scale, seed + i);
    scale *= 2.0;
    strength *= gain;
  }
  return sum;
}
#endif

#ifndef whorl_cellular_noise_DEFINED
#define whorl_cellular_noise_DEFINED
/// Cellular (Worley) noise: the distances to the nearest and the second nearest of the points in
/// the 3x3 cells around `p`, and a number in (0, 1) that stands for the nearest.
vec3 whorl_cellular_noise(vec2 p, vec2 period, int seed) {
  vec2 cell = floor(p);
  vec3 best = vec3(64.0, 64.0, 0.0);
  for (int y = -1; y <= 1; ++y) {
    for (int x = -1; x <= 1; ++x) {
      vec2 other = cell + vec2(float(x), float(y));
      vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(whorl_detail_tile_cell(other, period),
          seed));
      vec2 offset = other - p + random.xy;
      float squared = dot(offset, offset);
      best = vec3(min(best.x, squared), min(best.y, max(best.x, squared)), squared < best.x
          ? random.z : best.z);
    }
  }
  return vec3(sqrt(best.x), sqrt(best.y), best.z);
}
#endif

#ifndef whorl_gradient_noise_slope_3d_DEFINED
#define whorl_gradient_noise_slope_3d_DEFINED
/// 3D gradient noise with its exact slope, as (slope, value). It suits spheres, and does not tile.
vec4 whorl_gradient_noise_slope_3d(vec3 p, int seed) {
  vec3 cell = floor(p);
  vec3 t = p - cell;
  vec3 fade = whorl_detail_noise_fade(t);
  vec3 fade_slope = whorl_detail_noise_fade_slope(t);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 8; ++i) {
    vec3 corner = vec3(float(i & 1), float((i >> 1) & 1), float(i >> 2));
    vec3 side = corner * 2.0 - 1.0;
    sum += whorl_detail_noise_corner(whorl_detail_hash_to_gradient(whorl_hash_cell_3d(cell + corner,
        seed)), t - corner, fade * side + (1.0 - corner), fade_slope * side);
  }
  return sum;
}
#endif

#ifndef whorl_gradient_noise_3d_DEFINED
#define whorl_gradient_noise_3d_DEFINED
/// 3D gradient noise, within [-1.5, 1.5] and nearly always within [-0.7, 0.7].
float whorl_gradient_noise_3d(vec3 p, int seed) {
  return whorl_gradient_noise_slope_3d(p, seed).w;
}
#endif

#ifndef whorl_fbm_3d_DEFINED
#define whorl_fbm_3d_DEFINED
/// `fbm` in three dimensions.
float whorl_fbm_3d(vec3 p, int octaves, float gain, int seed) {
  float sum = 0.0;
  float strength = 1.0;
  for (int i = 0; i < octaves; ++i) {
    sum += strength * whorl_gradient_noise_3d(p, seed + i);
    p = p * 2.0 + 0.375;
    strength *= gain;
  }
  return sum;
}
#endif
