// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_inverse_mix_DEFINED
#define whorl_inverse_mix_DEFINED
/// Where `x` lies from `from` (0) to `to` (1), not clamped. Equal ends act as a steep ramp.
float whorl_inverse_mix(float from, float to, float x) {
  float span = to - from;
  return (x - from) * (1.0 / (abs(span) > whorl_tiny ? span : whorl_tiny));
}
#endif

#ifndef whorl_smoothstep_DEFINED
#define whorl_smoothstep_DEFINED
/// A ramp from 0 at `from` to 1 at `to`, flat at both ends. The edges may be in either order.
/// Equal edges give 0 up to the edge and 1 beyond it. It also takes vectors.
float whorl_smoothstep(float from, float to, float x) {
  float t = saturate(whorl_inverse_mix(from, to, x));
  return t * t * (3.0 - 2.0 * t);
}
#endif

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
}
#endif

#ifndef whorl_blurred_step_DEFINED
#define whorl_blurred_step_DEFINED
/// An antialiased `smoothstep` from `from` up to `to`. `scatter` is the standard deviation of `x`
/// within the pixel. The edge widens, and keeps its average brightness.
float whorl_blurred_step(float from, float to, float x, float scatter) {
  // A smoothstep's slope is a bell whose variance is a twentieth of its width squared.
  float width = sqrt(max(whorl_square(to - from), whorl_tiny * whorl_tiny) + 20.0 * scatter *
      scatter);
  // Of the ways to write this, this one takes the fewest registers under FXC.
  return whorl_smoothstep(0.0, 1.0, 0.5 - (0.5 * (from + to) - x) * (1.0 / width));
}
#endif

#ifndef whorl_detail_filter_scatter_DEFINED
#define whorl_detail_filter_scatter_DEFINED
/// The standard deviation of a pixel's filter, in pixels. A box has 0.29, and still flickers.
static const float whorl_detail_filter_scatter = 0.4;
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
uint whorl_hash_cell(float2 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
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
float3 whorl_detail_hash_fields(uint bits) {
  return float3(whorl_detail_low_24_bits(bits & 1023u),
      whorl_detail_low_24_bits((bits >> 10u) & 1023u), whorl_detail_low_24_bits(bits >> 22u));
}
#endif

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
float3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
}
#endif

#ifndef whorl_detail_star_layer_DEFINED
#define whorl_detail_star_layer_DEFINED
/// A star in each cell of a grid with `cells` per radian at the horizon. The brightest reach 1.
/// `spread` is a pixel's width in radians. It makes a star wider and fainter, so that a star gives
/// the same light wherever it falls between pixels.
float3 whorl_detail_star_layer(float3 direction, float spread, float cells, int seed) {
  // The stereographic projection keeps stars round, and has no seam.
  float scale = cells / (1.0 + abs(direction.y));
  float2 place = float2(direction.x, direction.z) * scale;
  float2 cell = floor(place);
  float3 random = whorl_hash_to_unit_3(whorl_hash_cell(cell, seed));
  float2 offset = place - cell - (random.xy * 0.6 + 0.2);

  float radius = 0.0014;
  float widening = 1.0 + whorl_square(spread * (1.4 / radius));
  // A star ends within its cell.
  float reach_squared = min(whorl_square(radius * scale) * widening, 0.04);
  float brightness = whorl_square(saturate(1.0 - dot(offset, offset) / reach_squared)) /
      (widening * whorl_square(1.0 + 9.0 * random.z));
  return lerp(float3(0.62, 0.78, 1.0), float3(1.0, 0.8, 0.6), whorl_square(frac(16.0 * random.x))) *
      brightness;
}
#endif

#ifndef whorl_detail_starlight_DEFINED
#define whorl_detail_starlight_DEFINED
/// The stars toward the unit `direction`, for a pixel that spans `spread` radians.
float3 whorl_detail_starlight(float3 direction, float spread) {
  float milky_way = exp(min(-whorl_square(dot(direction, float3(3.6, 2.2, -0.4))), 88.0296919));
  return whorl_detail_star_layer(direction, spread, 17.0, 1) * 14.0 +
      whorl_detail_star_layer(direction, spread, 47.0, 2) * (0.7 + 2.6 * milky_way) +
      float3(0.004, 0.005, 0.009) * milky_way;
}
#endif

#ifndef whorl_detail_moon_face_DEFINED
#define whorl_detail_moon_face_DEFINED
/// The colour of the moon's face at `p`, where its edge is 1 from the middle and y is up.
float3 whorl_detail_moon_face(float2 p) {
  // Four overlapping patches, with wavy shores, are the dark plains.
  float2 waves = sin(float2(p.y, p.x) * 11.0 + sin(p * 14.0 + 1.0) * 1.3);
  float2 q = p + waves * 0.05;
  float4 x = q.x - float4(-0.56, -0.22, 0.28, 0.62);
  float4 y = q.y - float4(-0.1, 0.52, 0.28, -0.14);
  float4 patches = exp(min((x * x + y * y) * float4(-7.0, -17.0, -17.0, -34.0), 88.0296919));
  float plains = whorl_smoothstep(0.0, 0.9, dot(patches, ((float4)1.0)) + 0.14 * waves.x * waves.y +
      0.1 * dot(p, p));
  return lerp(float3(0.95, 0.98, 1.0), float3(0.45, 0.53, 0.68), plains);
}
#endif

#ifndef whorl_detail_moon_halo_DEFINED
#define whorl_detail_moon_halo_DEFINED
/// The light that air and clouds scatter around the unit direction `moon`. It ends 34° from it.
float whorl_detail_moon_halo(float3 direction, float3 moon) {
  float3 chord = direction - moon;
  float distance_squared = dot(chord, chord);
  return whorl_square(saturate(1.0 - 3.0 * distance_squared)) / (1.0 + 110.0 * distance_squared);
}
#endif

#ifndef whorl_detail_night_light_DEFINED
#define whorl_detail_night_light_DEFINED
/// The clear night sky toward the unit `direction`, with the moon toward the unit `moon`, which is
/// above the horizon.
float3 whorl_detail_night_light(float3 direction, float3 moon, float spread) {
  float3 result;
  float radius = 0.05;
  float3 chord = (direction - moon) / radius;
  float disc = 1.0 - whorl_blurred_step(0.98, 1.0, length(chord), spread *
      (whorl_detail_filter_scatter / radius));
  float halo = whorl_detail_moon_halo(direction, moon);
  float low = 1.0 - saturate(direction.y);
  // Stars fade in the halo, and in the thick air near the horizon.
  float3 behind = whorl_detail_starlight(direction, spread) *
      saturate(2.2 * direction.y - 4.0 * halo) + float3(0.07, 0.14, 0.26) *
      (halo + 0.17 * low * low * low);
  if (disc <= 0.0) {
    result = behind;
  } else {
    // The shortest turn that brings the moon to -z.
    float2 p = chord.xy + moon.xy * (chord.z / (1.0 - moon.z));
    result = lerp(behind, whorl_detail_moon_face(p), disc);
  }
  return result;
}
#endif
