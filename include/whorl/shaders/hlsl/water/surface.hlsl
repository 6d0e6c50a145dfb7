// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_normalize2_DEFINED
#define whorl_normalize2_DEFINED
/// `v` at unit length. The zero vector stays zero.
float2 whorl_normalize(float2 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
float3 whorl_normalize(float3 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_sample_nearest_DEFINED
#define whorl_sample_nearest_DEFINED
float4 whorl_sample_nearest(Texture2D image, SamplerState image_sampler, float2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  uint width, height;
  image.GetDimensions(width, height);
  float2 size = float2(width, height);
  return image.Load(int3(int2(clamp(uv * size, 0.0, size - 1.0)), 0));
}
#endif

#ifndef whorl_sample_texture_DEFINED
#define whorl_sample_texture_DEFINED
float4 whorl_sample_texture(Texture2D image, SamplerState image_sampler, float2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  return image.SampleLevel(image_sampler, uv, 0.0);
}
#endif

#ifndef whorl_texture_size_DEFINED
#define whorl_texture_size_DEFINED
float2 whorl_texture_size(Texture2D image, SamplerState image_sampler) {
  uint width, height;
  image.GetDimensions(width, height);
  return float2(width, height);
}
#endif

#ifndef whorl_two_pi_DEFINED
#define whorl_two_pi_DEFINED
/// A whole turn, in radians.
static const float whorl_two_pi = 6.28318530717958647692;
#endif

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

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
float whorl_turn_phase(float seconds, float rate) {
  return frac(seconds * rate);
}
#endif

#ifndef WhorlWhirlpoolParams_DEFINED
#define WhorlWhirlpoolParams_DEFINED
/// The parameters of a whirlpool. The defaults are the `water` preset.
struct WhorlWhirlpoolParams {
  /// The drain, in uv. [-1, 2]
  float2 center;
  /// Texture repeats that fall into the drain per second; negative flows outward. [-4, 4]
  float speed;
  /// Turning of the whole pool, in radians per unit of `speed`. [-20, 20]
  float spin;
  /// Extra turning where the motion mask is 1, in radians per second. [-10, 10]
  float swirl;
  /// Added to the radius before it is inverted; small values make a deep funnel. [0, 2]
  float swirliness;
  /// Copies of the texture around the drain. [1, 16]
  int repeat;
  /// Seconds after which the swirl restarts; 0 winds up for ever, as `classic` does. [0, 60]
  float cycle;
  /// Bends the texture into spirals, in radians per repeat of depth. [-10, 10]
  float twist;
  /// Translucent layers of the colour texture. [1, 3]
  int layers;
  /// What each further layer adds to `speed`. [-2, 2]
  float layer_speed;
  /// The depth of the funnel and the steepness of its waves. [0, 1]
  float relief;
  /// How much of the surface foams. From 1 to 2 it turns to a toon style: matt, with hard edges.
  /// [0, 2]
  float foam;
  /// The colour of foam and highlights. [0, 16]
  float3 foam_color;
  /// Spiral arms of foam. [0, 8]
  int arms;
  /// The radius within which the water darkens; 0 for no eye. [0, 1]
  float eye;
  /// The colour at the bottom of the eye. [0, 16]
  float3 eye_color;
  /// The width of the fade that ends at radius 1/2; 0 fills the image. [0, 0.5]
  float rim;
};

WhorlWhirlpoolParams whorl_default_whirlpool_params() {
  WhorlWhirlpoolParams result;
  result.center = float2(0.5, 0.5);
  result.speed = 0.25;
  result.spin = 2.4;
  result.swirl = 0.7;
  result.swirliness = 0.42;
  result.repeat = 3;
  result.cycle = 2.0;
  result.twist = 3.6;
  result.layers = 2;
  result.layer_speed = 0.125;
  result.relief = 1.0;
  result.foam = 0.6;
  result.foam_color = float3(0.8, 1.0, 1.0);
  result.arms = 3;
  result.eye = 0.27;
  result.eye_color = float3(0.0, 0.003, 0.012);
  result.rim = 0.11;
  return result;
}
#endif

#ifndef whorl_detail_funnel_profile_DEFINED
#define whorl_detail_funnel_profile_DEFINED
/// The funnel's (height, slope). It is a Scully vortex, bent to meet level water at radius 1/2.
float2 whorl_detail_funnel_profile(WhorlWhirlpoolParams params, float radius) {
  float core = 0.02;
  float vortex = core / (core + radius * radius);
  float skirt = max(1.0 - 4.0 * radius * radius, 0.0);
  float drop = (0.2 * params.relief) * skirt * vortex;
  return float2(-drop * skirt, drop * radius * (16.0 + (2.0 / core) * skirt * vortex));
}
#endif

#ifndef WhorlRingInstance_DEFINED
#define WhorlRingInstance_DEFINED
/// One ring at one moment.
struct WhorlRingInstance {
  /// In uv.
  float2 center;
  /// From 0 at birth to 1 at death, eased.
  float life;
  float radius;
  /// 0 for a ring that is not alive.
  float thickness;
};

WhorlRingInstance whorl_default_ring_instance() {
  WhorlRingInstance result;
  result.center = float2(0.5, 0.5);
  result.life = 0.0;
  result.radius = 0.0;
  result.thickness = 0.0;
  return result;
}
#endif

#ifndef whorl_make_ring_instance_DEFINED
#define whorl_make_ring_instance_DEFINED
WhorlRingInstance whorl_make_ring_instance(float2 center, float life, float radius,
    float thickness) {
  WhorlRingInstance result;
  result.center = center;
  result.life = life;
  result.radius = radius;
  result.thickness = thickness;
  return result;
}
#endif

#ifndef whorl_detail_misses_circle_DEFINED
#define whorl_detail_misses_circle_DEFINED
/// Whether `p` is farther than `reach` from a circle about the origin. It needs no square root.
bool whorl_detail_misses_circle(float2 p, float radius, float reach) {
  float squared = dot(p, p);
  return squared > whorl_square(radius + reach) || squared < whorl_square(max(radius - reach, 0.0));
}
#endif

#ifndef whorl_detail_ring_swell_DEFINED
#define whorl_detail_ring_swell_DEFINED
/// The bump that a ring raises, at the offset `p` from its centre, as (tilt of the normal, height).
/// `stretch` widens it and makes it flatter.
float3 whorl_detail_ring_swell(WhorlRingInstance one, float2 p, float stretch) {
  float flatness = 1.0 / max(stretch, 1.0);
  float across = clamp((length(p) - one.radius) * flatness / max(one.thickness, whorl_tiny), -1.0,
      1.0);
  float hump = 1.0 - across * across;
  float size = 3.5 * saturate(1.0 - one.life) * hump * hump * flatness;
  return float3(whorl_normalize(p) * (size * across * flatness), size * hump *
      (one.thickness / 6.0));
}
#endif

#ifndef WhorlWaterSample_DEFINED
#define WhorlWaterSample_DEFINED
/// The water at one point, in metres and seconds, with y up.
struct WhorlWaterSample {
  /// The y of the surface.
  float height;
  /// The surface normal, of unit length.
  float3 normal;
  /// The velocity of something that floats there. Its y keeps that on the surface.
  float3 velocity;
  /// From the surface down to the bed. It is 0 on dry land, where the rest means nothing.
  float depth;
};

WhorlWaterSample whorl_default_water_sample() {
  WhorlWaterSample result;
  result.height = 0.0;
  result.normal = ((float3)0.0);
  result.velocity = ((float3)0.0);
  result.depth = 0.0;
  return result;
}
#endif

#ifndef whorl_make_water_sample_DEFINED
#define whorl_make_water_sample_DEFINED
WhorlWaterSample whorl_make_water_sample(float height, float3 normal, float3 velocity,
    float depth) {
  WhorlWaterSample result;
  result.height = height;
  result.normal = normal;
  result.velocity = velocity;
  result.depth = depth;
  return result;
}
#endif

#ifndef WhorlDetailSwellWaves_DEFINED
#define WhorlDetailSwellWaves_DEFINED
/// Three sine waves of the swell, one in each component of the vectors.
struct WhorlDetailSwellWaves {
  /// Wavelengths per metre along x and z, and per second.
  float3 along_x;
  float3 along_z;
  float3 per_second;
  /// In wavelengths, at the world's origin.
  float3 phase;
  float3 amplitude;
};

WhorlDetailSwellWaves whorl_detail_default_swell_waves() {
  WhorlDetailSwellWaves result;
  result.along_x = ((float3)0.0);
  result.along_z = ((float3)0.0);
  result.per_second = ((float3)0.0);
  result.phase = ((float3)0.0);
  result.amplitude = ((float3)0.0);
  return result;
}
#endif

#ifndef WhorlDetailWaterGrid_DEFINED
#define WhorlDetailWaterGrid_DEFINED
/// A spatial hash: square cells that list the whirlpools or ripples which overlap them. The grid
/// repeats without end, so a cell also lists things that are far away, and that add nothing.
struct WhorlDetailWaterGrid {
  /// The index of its first texel in the lists.
  float start;
  /// A power of two.
  float cells_across;
  float cells_per_metre;
};

WhorlDetailWaterGrid whorl_detail_default_water_grid() {
  WhorlDetailWaterGrid result;
  result.start = 0.0;
  result.cells_across = 1.0;
  result.cells_per_metre = 1.0;
  return result;
}
#endif

#ifndef WhorlWaterFrame_DEFINED
#define WhorlWaterFrame_DEFINED
/// The water at one moment, and where things lie in its texture.
struct WhorlWaterFrame {
  /// Where the first region of tiles begins, in x and z, and the regions along each.
  float2 corner;
  float2 regions;
  float texels_per_metre;
  /// What shifts of the origin have added to every height.
  float lift;
  /// The row in which the lists begin.
  float first_list_row;
  /// Where the ground's first texel lies, its texels per metre, and their number; 0 for no ground.
  float2 ground_corner;
  float2 ground_scale;
  float2 ground_size;
  /// The depth from which the swell has its full height.
  float shallows;
  WhorlDetailSwellWaves long_waves;
  WhorlDetailSwellWaves short_waves;
  /// These stand still, and bend the crests of the others. Their amplitudes are in wavelengths.
  WhorlDetailSwellWaves bends;
  WhorlDetailWaterGrid whirlpools;
  WhorlDetailWaterGrid ripples;
  /// The scene's `area`, and where its patterns begin, after any shifts.
  float4 area;
  float2 origin;
  /// The pattern's flow, as in `FlowParams` and `FlowFrame`.
  float cycle;
  float variations;
  float cycles;
  /// Seconds by which the frame is ahead of its texture.
  float lead;
};

WhorlWaterFrame whorl_default_water_frame() {
  WhorlWaterFrame result;
  result.corner = ((float2)0.0);
  result.regions = ((float2)1.0);
  result.texels_per_metre = 1.0;
  result.lift = 0.0;
  result.first_list_row = 0.0;
  result.ground_corner = ((float2)0.0);
  result.ground_scale = ((float2)0.0);
  result.ground_size = ((float2)0.0);
  result.shallows = 1.0;
  result.long_waves = whorl_detail_default_swell_waves();
  result.short_waves = whorl_detail_default_swell_waves();
  result.bends = whorl_detail_default_swell_waves();
  result.whirlpools = whorl_detail_default_water_grid();
  result.ripples = whorl_detail_default_water_grid();
  result.area = float4(0.0, 0.0, 1.0, 1.0);
  result.origin = ((float2)0.0);
  result.cycle = 3.2;
  result.variations = 16.0;
  result.cycles = 0.0;
  result.lead = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_water_tile_DEFINED
#define whorl_detail_water_tile_DEFINED
/// A tile is this many texels across, with one more for its far edge. A region is this many tiles.
static const float whorl_detail_water_tile = 16.0;
#endif

#ifndef whorl_detail_ripple_spread_DEFINED
#define whorl_detail_ripple_spread_DEFINED
/// How far a ripple reaches to each side of its middle crest, as a share of that crest's radius.
static const float whorl_detail_ripple_spread = 0.45;
#endif

#ifndef whorl_detail_max_ripples_DEFINED
#define whorl_detail_max_ripples_DEFINED
/// The most entries that a cell of a `WaterGrid` can have.
static const int whorl_detail_max_ripples = 4096;
#endif

#ifndef WhorlDetailWaterSurface_DEFINED
#define WhorlDetailWaterSurface_DEFINED
/// The surface, with the still level and the waves kept apart.
struct WhorlDetailWaterSurface {
  /// Without swell, funnels or ripples. The depth is negative on land.
  float level;
  float depth;
  float2 tilt;
  float2 current;
  /// What those add to the level, as (slope along x, slope along z, change per second, height).
  float4 waves;
};

WhorlDetailWaterSurface whorl_detail_default_water_surface() {
  WhorlDetailWaterSurface result;
  result.level = 0.0;
  result.depth = 0.0;
  result.tilt = ((float2)0.0);
  result.current = ((float2)0.0);
  result.waves = ((float4)0.0);
  return result;
}
#endif

#ifndef whorl_detail_make_water_surface_DEFINED
#define whorl_detail_make_water_surface_DEFINED
WhorlDetailWaterSurface whorl_detail_make_water_surface(float level, float depth, float2 tilt,
    float2 current, float4 waves) {
  WhorlDetailWaterSurface result;
  result.level = level;
  result.depth = depth;
  result.tilt = tilt;
  result.current = current;
  result.waves = waves;
  return result;
}
#endif

#ifndef whorl_detail_listed_DEFINED
#define whorl_detail_listed_DEFINED
/// The texel of the lists that has the index `number`.
float4 whorl_detail_listed(WhorlWaterFrame frame, Texture2D texels, SamplerState texels_sampler,
    float number_2) {
  float2 scale = 1.0 / whorl_texture_size(texels, texels_sampler);
  float row = floor((number_2 + 0.5) * scale.x);
  float2 texel = float2(number_2 - row * whorl_texture_size(texels, texels_sampler).x, row +
      frame.first_list_row);
  return whorl_sample_nearest(texels, texels_sampler, (texel + 0.5) * scale);
}
#endif

#ifndef whorl_detail_cell_number_DEFINED
#define whorl_detail_cell_number_DEFINED
/// Where the grid keeps `cell`. Each repeat of the grid is moved sideways against the last, so that
/// a long, narrow world fills it evenly.
float whorl_detail_cell_number(WhorlDetailWaterGrid grid, float2 cell) {
  float across = max(grid.cells_across, 1.0);
  // These products are exact. Under -ffast-math a division of lanes is not.
  float per_cell = 1.0 / across;
  float2 repeat = floor(cell * per_cell);
  float2 moved = cell + float2(repeat.y, repeat.x) * floor(0.382 * across);
  float2 within = frac(moved * per_cell) * across;
  return grid.start + within.y * across + within.x;
}
#endif

#ifndef whorl_detail_cell_entries_DEFINED
#define whorl_detail_cell_entries_DEFINED
/// The number of the first entry, and how many there are, in the cell at `p`.
float2 whorl_detail_cell_entries(WhorlWaterFrame frame, WhorlDetailWaterGrid grid,
    Texture2D texels, SamplerState texels_sampler, float2 p) {
  return whorl_detail_listed(frame, texels, texels_sampler,
      whorl_detail_cell_number(grid, floor(p * grid.cells_per_metre))).xy;
}
#endif

#ifndef whorl_detail_swell_angle_DEFINED
#define whorl_detail_swell_angle_DEFINED
/// How far three waves are through their lengths at `p`, with `shift` added, in radians.
float3 whorl_detail_swell_angle(WhorlDetailSwellWaves waves, float2 p, float3 shift) {
  return frac(waves.along_x * p.x + waves.along_z * p.y + waves.phase + shift) * whorl_two_pi;
}
#endif

#ifndef whorl_detail_swell_travel_DEFINED
#define whorl_detail_swell_travel_DEFINED
/// What `seconds` add to their phases.
float3 whorl_detail_swell_travel(WhorlDetailSwellWaves waves, float seconds) {
  return float3(whorl_turn_phase(seconds, waves.per_second.x),
      whorl_turn_phase(seconds, waves.per_second.y), whorl_turn_phase(seconds, waves.per_second.z));
}
#endif

#ifndef whorl_detail_swell_at_DEFINED
#define whorl_detail_swell_at_DEFINED
/// The slope, the change per second and the height of the swell. `shares` scale the slopes of the
/// long and the short waves, which fade as a pixel grows.
float4 whorl_detail_swell_at(WhorlWaterFrame frame, float2 p, float2 shares) {
  float3 bend = whorl_detail_swell_angle(frame.bends, p, ((float3)0.0));
  float3 shift = sin(bend) * frame.bends.amplitude;
  float3 longer = whorl_detail_swell_angle(frame.long_waves, p, shift);
  float3 shorter = whorl_detail_swell_angle(frame.short_waves, p, -shift);
  float3 long_rise = cos(longer) * frame.long_waves.amplitude * shares.x;
  float3 short_rise = cos(shorter) * frame.short_waves.amplitude * shares.y;
  float3 bent_rise = (long_rise - short_rise) * cos(bend) * (frame.bends.amplitude * whorl_two_pi);
  float3 change = float3(dot(long_rise, frame.long_waves.along_x) +
      dot(short_rise, frame.short_waves.along_x) + dot(bent_rise, frame.bends.along_x),
      dot(long_rise, frame.long_waves.along_z) + dot(short_rise, frame.short_waves.along_z) +
      dot(bent_rise, frame.bends.along_z), dot(long_rise, frame.long_waves.per_second) +
      dot(short_rise, frame.short_waves.per_second));
  return float4(change * whorl_two_pi, dot(sin(longer), frame.long_waves.amplitude) +
      dot(sin(shorter), frame.short_waves.amplitude));
}
#endif

#ifndef whorl_detail_ground_at_DEFINED
#define whorl_detail_ground_at_DEFINED
/// The ground's height, before any shift. The scene must have ground.
float whorl_detail_ground_at(WhorlWaterFrame frame, Texture2D texels, SamplerState texels_sampler,
    float2 p) {
  float2 at = clamp((p - frame.ground_corner) * frame.ground_scale, ((float2)0.0),
      frame.ground_size - 1.0);
  return whorl_sample_texture(texels, texels_sampler, (at + 1.5) *
      (1.0 / whorl_texture_size(texels, texels_sampler))).x;
}
#endif

#ifndef whorl_detail_open_water_DEFINED
#define whorl_detail_open_water_DEFINED
/// The sea, the lakes and the rivers, with their swell. `shares` are as `swell_at` takes them.
WhorlDetailWaterSurface whorl_detail_open_water(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p, float2 shares) {
  // The outermost regions are empty, and everything beyond them is clamped to them.
  float2 place = (p - frame.corner) * frame.texels_per_metre;
  float2 tile = floor(place / whorl_detail_water_tile);
  float2 region = clamp(floor(tile / whorl_detail_water_tile), ((float2)0.0), frame.regions - 1.0);
  float2 within = clamp(tile - region * whorl_detail_water_tile, ((float2)0.0),
      ((float2)(whorl_detail_water_tile - 1.0)));
  float tiles = whorl_detail_listed(frame, texels, texels_sampler, region.y * frame.regions.x +
      region.x).x;
  float2 corner = whorl_detail_listed(frame, texels, texels_sampler, tiles + within.y *
      whorl_detail_water_tile + within.x).xy;

  // A tile has two halves: (level, depth, current), and (tilt, share of the swell).
  float2 scale = 1.0 / whorl_texture_size(texels, texels_sampler);
  // The clamp keeps rounding from blending in the neighbouring tile of the texture.
  float2 texel = corner + 0.5 + clamp(place - tile * whorl_detail_water_tile, ((float2)0.002),
      ((float2)(whorl_detail_water_tile - 0.002)));
  float4 first = whorl_sample_texture(texels, texels_sampler, texel * scale);
  float4 second = whorl_sample_texture(texels, texels_sampler,
      (texel + float2(whorl_detail_water_tile + 1.0, 0.0)) * scale);
  float depth = first.y;
  if (frame.ground_size.x > 0.0) {
    depth = min(depth, first.x - whorl_detail_ground_at(frame, texels, texels_sampler, p));
  }

  float share = second.z * whorl_smoothstep(0.0, frame.shallows, depth);
  float4 waves = ((float4)0.0);
  if (!(share <= 0.0)) waves = whorl_detail_swell_at(frame, p, shares) * share;
  return whorl_detail_make_water_surface(first.x + frame.lift, depth, second.xy,
      float2(first.z, first.w), waves);
}
#endif

#ifndef whorl_detail_vortex_pattern_DEFINED
#define whorl_detail_vortex_pattern_DEFINED
/// The pattern of the water's whirlpools. While it zooms by one repeat it turns by one of its three
/// copies, so a single phase holds all its motion.
WhorlWhirlpoolParams whorl_detail_vortex_pattern() {
  WhorlWhirlpoolParams params = whorl_default_whirlpool_params();
  params.speed = 1.0;
  params.spin = whorl_two_pi / 3.0;
  params.swirl = 0.0;
  params.swirliness = 0.3;
  params.twist = 2.6;
  return params;
}
#endif

#ifndef whorl_detail_vortex_drift_DEFINED
#define whorl_detail_vortex_drift_DEFINED
/// How far that pattern moves at `radius` as it zooms by one repeat: outward, and toward a greater
/// angle, in uv.
float2 whorl_detail_vortex_drift(float radius) {
  WhorlWhirlpoolParams params = whorl_detail_vortex_pattern();
  return float2(-whorl_square(radius + params.swirliness), -radius * (params.spin + params.twist));
}
#endif

#ifndef whorl_detail_vortex_weight_DEFINED
#define whorl_detail_vortex_weight_DEFINED
/// The one weight that blends a whirlpool's current and pattern in, and the swell out.
float whorl_detail_vortex_weight(float radius, float strength) {
  return whorl_smoothstep(0.5, 0.27, radius) * strength;
}
#endif

#ifndef whorl_detail_with_whirlpool_DEFINED
#define whorl_detail_with_whirlpool_DEFINED
/// A whirlpool has two texels: (x, z, 1 / diameter, strength), and (depth of its funnel, speed at
/// half its radius, 1 or -1 for its direction of spin, phase).
WhorlDetailWaterSurface whorl_detail_with_whirlpool(WhorlDetailWaterSurface water, float2 p,
    float4 place, float4 shape) {
  float2 offset = (p - place.xy) * place.z;
  float radius = length(offset);
  // In the drain itself the water stands still.
  float2 outward = offset / max(radius, 0.02);
  float2 drift = whorl_detail_vortex_drift(min(radius, 0.5)) *
      (shape.y / length(whorl_detail_vortex_drift(0.25)));
  float2 current = outward * drift.x + float2(-outward.y, outward.x) * (drift.y * shape.z);
  float weight = whorl_detail_vortex_weight(radius, place.w);

  float2 funnel = whorl_detail_funnel_profile(whorl_default_whirlpool_params(), radius) *
      (shape.x * place.w / -whorl_detail_funnel_profile(whorl_default_whirlpool_params(), 0.0).x);
  water.current = lerp(water.current, current, weight);
  water.waves = water.waves * (1.0 - weight) +
      float4(offset * (funnel.y * place.z / max(radius, 1e-6)), 0.0, funnel.x);
  return water;
}
#endif

#ifndef whorl_detail_running_water_DEFINED
#define whorl_detail_running_water_DEFINED
/// `open_water` with its whirlpools.
WhorlDetailWaterSurface whorl_detail_running_water(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p, float2 shares) {
  WhorlDetailWaterSurface water = whorl_detail_open_water(frame, texels, texels_sampler, p, shares);
  float2 entries = whorl_detail_cell_entries(frame, frame.whirlpools, texels, texels_sampler, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float number_2 = entries.x + float(2 * i);
    water = whorl_detail_with_whirlpool(water, p, is_listed
        ? whorl_detail_listed(frame, texels, texels_sampler, number_2) : ((float4)0.0), is_listed
        ? whorl_detail_listed(frame, texels, texels_sampler, number_2 + 1.0) : ((float4)0.0));
  }
  return water;
}
#endif

#ifndef WhorlDetailRipples_DEFINED
#define WhorlDetailRipples_DEFINED
struct WhorlDetailRipples {
  /// What the ripples add to `WaterSurface::waves`.
  float4 waves;
  /// Their filtered height, and their steepness: that height over the wavelength. Inside a wake
  /// they cancel, and along its arms they add up.
  float2 crest;
};

WhorlDetailRipples whorl_detail_default_ripples() {
  WhorlDetailRipples result;
  result.waves = ((float4)0.0);
  result.crest = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_detail_make_ripples_DEFINED
#define whorl_detail_make_ripples_DEFINED
WhorlDetailRipples whorl_detail_make_ripples(float4 waves, float2 crest) {
  WhorlDetailRipples result;
  result.waves = waves;
  result.crest = crest;
  return result;
}
#endif

#ifndef whorl_detail_ripple_at_DEFINED
#define whorl_detail_ripple_at_DEFINED
/// A ring's swell, cut into crests, which a footprint of `size` fades. A ripple's two texels are
/// (x, z, 1 / radius of its middle crest, height), and (velocity, growth of that radius per second,
/// change of the height per second).
WhorlDetailRipples whorl_detail_ripple_at(float2 p, float4 place, float4 change, float size) {
  WhorlRingInstance ring = whorl_make_ring_instance(((float2)0.0), 0.0, 1.0,
      whorl_detail_ripple_spread);
  float crests = 11.0;
  float2 offset = (p - place.xy) * place.z;
  float sharpness = 1.0 / (1.0 + whorl_square(0.4 * crests * size * place.z));
  float3 swell = whorl_detail_ring_swell(ring, offset, 1.0) /
      whorl_detail_ring_swell(ring, float2(1.0, 0.0), 1.0).z;
  float angle = crests * min(length(offset) - 1.0, 1.0);
  float height = swell.z * cos(angle);
  float2 slope = (swell.xy * cos(angle) + whorl_normalize(offset) *
      (swell.z * crests * sin(angle))) * (-place.w * place.z * sharpness);
  return whorl_detail_make_ripples(float4(slope, height * change.w -
      dot(slope, change.xy + offset * change.z), height * place.w), float2(1.0, place.z * crests) *
      (height * place.w * sharpness));
}
#endif

#ifndef whorl_detail_ripples_at_DEFINED
#define whorl_detail_ripples_at_DEFINED
WhorlDetailRipples whorl_detail_ripples_at(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p, float size) {
  WhorlDetailRipples sum = whorl_detail_make_ripples(((float4)0.0), ((float2)0.0));
  float2 entries = whorl_detail_cell_entries(frame, frame.ripples, texels, texels_sampler, p);
  for (int i = 0; i < whorl_detail_max_ripples; ++i) {
    bool is_listed = float(i) < entries.y;
    if (!is_listed) break;
    float number_2 = entries.x + float(2 * i);
    float4 place = whorl_detail_listed(frame, texels, texels_sampler, number_2);
    bool is_reached = is_listed && !whorl_detail_misses_circle((p - place.xy) * place.z, 1.0,
        whorl_detail_ripple_spread);
    if (!is_reached) continue;
    WhorlDetailRipples one = whorl_detail_ripple_at(p, place,
        whorl_detail_listed(frame, texels, texels_sampler, number_2 + 1.0), size);
    sum.waves += is_reached ? one.waves : ((float4)0.0);
    sum.crest += is_reached ? one.crest : ((float2)0.0);
  }
  return sum;
}
#endif

#ifndef whorl_detail_free_motion_DEFINED
#define whorl_detail_free_motion_DEFINED
/// Fades all motion out in the last 20 cm of depth.
float whorl_detail_free_motion(float depth) {
  return whorl_smoothstep(0.0, 0.2, depth);
}
#endif

#ifndef whorl_water_sample_DEFINED
#define whorl_water_sample_DEFINED
/// The water at `p`, which is x and z. `texels` is the texture of a `Water`, with a bilinear
/// sampler.
WhorlWaterSample whorl_water_sample(WhorlWaterFrame frame,
    Texture2D texels, SamplerState texels_sampler, float2 p) {
  WhorlDetailWaterSurface water = whorl_detail_running_water(frame, texels, texels_sampler, p,
      ((float2)1.0));
  float wet = whorl_detail_free_motion(water.depth);
  float4 waves = (water.waves + whorl_detail_ripples_at(frame, texels, texels_sampler, p,
      0.0).waves) * wet;
  float2 slope = water.tilt + waves.xy;
  float2 current = water.current * wet;
  return whorl_make_water_sample(water.level + waves.w,
      whorl_normalize(float3(-slope.x, 1.0, -slope.y)),
      float3(current.x, waves.z + dot(current, slope), current.y), max(water.depth + waves.w, 0.0));
}
#endif
