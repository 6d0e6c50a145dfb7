// The water's surface at one point, in portable code: the queries and a shader run the same text.
//
// All that differs from place to place is in one float texture. From the top it has:
//
//   the ground   its heights in red, if the scene has any, inside a copy of their edges
//   tiles        the water at rest, where it is not open sea or dry land
//   lists        numbered texel by texel: which tile lies where, the whirlpools, and the ripples
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/ring_set.hpp"
#include "whorl/effects/whirlpool.hpp"

namespace whorl {

/// The water at one point, in metres and seconds, with y up.
template <class T>
struct WaterSample {
  /// The y of the surface.
  T height;
  /// The surface normal, of unit length.
  Vec3<T> normal;
  /// The velocity of something that floats there. Its y keeps that on the surface.
  Vec3<T> velocity;
  /// From the surface down to the bed. It is 0 on dry land, where the rest means nothing.
  T depth;
};

namespace detail {

/// Three sine waves of the swell, one in each component of the vectors.
struct SwellWaves {
  /// Wavelengths per metre along x and z, and per second.
  Vec3<float> along_x = Vec3<float>(0.0f);
  Vec3<float> along_z = Vec3<float>(0.0f);
  Vec3<float> per_second = Vec3<float>(0.0f);
  /// In wavelengths, at the world's origin.
  Vec3<float> phase = Vec3<float>(0.0f);
  Vec3<float> amplitude = Vec3<float>(0.0f);
};

/// A spatial hash: square cells that list the whirlpools or ripples which overlap them. The grid
/// repeats without end, so a cell also lists things that are far away, and that add nothing.
struct WaterGrid {
  /// The index of its first texel in the lists.
  float start = 0.0f;
  /// A power of two.
  float cells_across = 1.0f;
  float cells_per_metre = 1.0f;
};

}  // namespace detail

/// The water at one moment, and where things lie in its texture.
struct WaterFrame {
  /// Where the first region of tiles begins, in x and z, and the regions along each.
  Vec2<float> corner = Vec2<float>(0.0f);
  Vec2<float> regions = Vec2<float>(1.0f);
  float texels_per_metre = 1.0f;
  /// What shifts of the origin have added to every height.
  float lift = 0.0f;
  /// The row in which the lists begin.
  float first_list_row = 0.0f;
  /// Where the ground's first texel lies, its texels per metre, and their number; 0 for no ground.
  Vec2<float> ground_corner = Vec2<float>(0.0f);
  Vec2<float> ground_scale = Vec2<float>(0.0f);
  Vec2<float> ground_size = Vec2<float>(0.0f);
  /// The depth from which the swell has its full height.
  float shallows = 1.0f;
  detail::SwellWaves long_waves;
  detail::SwellWaves short_waves;
  /// These stand still, and bend the crests of the others. Their amplitudes are in wavelengths.
  detail::SwellWaves bends;
  detail::WaterGrid whirlpools;
  detail::WaterGrid ripples;
  /// The scene's `area`, and where its patterns begin, after any shifts.
  Vec4<float> area = Vec4<float>(0.0f, 0.0f, 1.0f, 1.0f);
  Vec2<float> origin = Vec2<float>(0.0f);
  /// The pattern's flow, as in `FlowParams` and `FlowFrame`.
  float cycle = 3.2f;
  float variations = 16.0f;
  float cycles = 0.0f;
  /// Seconds by which the frame is ahead of its texture.
  float lead = 0.0f;
};

namespace detail {

/// A tile is this many texels across, with one more for its far edge. A region is this many tiles.
inline constexpr float water_tile = 16.0f;

/// How far a ripple reaches to each side of its middle crest, as a share of that crest's radius.
inline constexpr float ripple_spread = 0.45f;

/// The most entries that a cell of a `WaterGrid` can have.
inline constexpr int max_ripples = 4096;

/// The surface, with the still level and the waves kept apart.
template <class T>
struct WaterSurface {
  /// Without swell, funnels or ripples. The depth is negative on land.
  T level;
  T depth;
  Vec2<T> tilt;
  Vec2<T> current;
  /// What those add to the level, as (slope along x, slope along z, change per second, height).
  Vec4<T> waves;
};

/// The texel of the lists that has the index `number`.
template <class T>
Vec4<T> listed(WaterFrame frame, Texture texels, T number) {
  const Vec2<float> scale = 1.0f / texture_size(texels);
  const T row = floor((number + 0.5f) * scale.x);
  const Vec2<T> texel = Vec2<T>(number - row * texture_size(texels).x, row + frame.first_list_row);
  return sample_nearest(texels, (texel + 0.5f) * scale);
}

/// Where the grid keeps `cell`. Each repeat of the grid is moved sideways against the last, so that
/// a long, narrow world fills it evenly.
template <class T>
T cell_number(WaterGrid grid, Vec2<T> cell) {
  const float across = max(grid.cells_across, 1.0f);
  // These products are exact. Under -ffast-math a division of lanes is not.
  const float per_cell = 1.0f / across;
  const Vec2<T> repeat = floor(cell * per_cell);
  const Vec2<T> moved = cell + Vec2<T>(repeat.y, repeat.x) * floor(0.382f * across);
  const Vec2<T> within = fract(moved * per_cell) * across;
  return grid.start + within.y * across + within.x;
}

/// The number of the first entry, and how many there are, in the cell at `p`.
template <class T>
Vec2<T> cell_entries(WaterFrame frame, WaterGrid grid, Texture texels, Vec2<T> p) {
  return Vec2<T>(listed(frame, texels, cell_number(grid, floor(p * grid.cells_per_metre))));
}

/// How far three waves are through their lengths at `p`, with `shift` added, in radians.
template <class T>
Vec3<T> swell_angle(SwellWaves waves, Vec2<T> p, Vec3<T> shift) {
  return fract(waves.along_x * p.x + waves.along_z * p.y + waves.phase + shift) * float(two_pi);
}

/// What `seconds` add to their phases.
template <class Time>
Vec3<float> swell_travel(SwellWaves waves, Time seconds) {
  return Vec3<float>{turn_phase(seconds, Time(waves.per_second.x)),
                     turn_phase(seconds, Time(waves.per_second.y)),
                     turn_phase(seconds, Time(waves.per_second.z))};
}

/// The slope, the change per second and the height of the swell. `shares` scale the slopes of the
/// long and the short waves, which fade as a pixel grows.
template <class T>
Vec4<T> swell_at(WaterFrame frame, Vec2<T> p, Vec2<T> shares) {
  const Vec3<T> bend = swell_angle(frame.bends, p, Vec3<T>(0.0f));
  const Vec3<T> shift = sin(bend) * frame.bends.amplitude;
  const Vec3<T> longer = swell_angle(frame.long_waves, p, shift);
  const Vec3<T> shorter = swell_angle(frame.short_waves, p, -shift);
  const Vec3<T> long_rise = cos(longer) * frame.long_waves.amplitude * shares.x;
  const Vec3<T> short_rise = cos(shorter) * frame.short_waves.amplitude * shares.y;
  const Vec3<T> bent_rise =
      (long_rise - short_rise) * cos(bend) * (frame.bends.amplitude * float(two_pi));
  const Vec3<T> change = Vec3<T>(
      dot(long_rise, frame.long_waves.along_x) + dot(short_rise, frame.short_waves.along_x) +
          dot(bent_rise, frame.bends.along_x),
      dot(long_rise, frame.long_waves.along_z) + dot(short_rise, frame.short_waves.along_z) +
          dot(bent_rise, frame.bends.along_z),
      dot(long_rise, frame.long_waves.per_second) + dot(short_rise, frame.short_waves.per_second));
  return Vec4<T>(change * float(two_pi), dot(sin(longer), frame.long_waves.amplitude) +
                                             dot(sin(shorter), frame.short_waves.amplitude));
}

/// The ground's height, before any shift. The scene must have ground.
template <class T>
T ground_at(WaterFrame frame, Texture texels, Vec2<T> p) {
  const Vec2<T> at = clamp((p - frame.ground_corner) * frame.ground_scale, Vec2<T>(0.0f),
                           Vec2<T>(frame.ground_size - 1.0f));
  return sample_texture(texels, (at + 1.5f) * (1.0f / texture_size(texels))).x;
}

/// The sea, the lakes and the rivers, with their swell. `shares` are as `swell_at` takes them.
template <class T>
WaterSurface<T> open_water(WaterFrame frame, Texture texels, Vec2<T> p, Vec2<T> shares) {
  // The outermost regions are empty, and everything beyond them is clamped to them.
  const Vec2<T> place = (p - frame.corner) * frame.texels_per_metre;
  const Vec2<T> tile = floor(place / water_tile);
  const Vec2<T> region =
      clamp(floor(tile / water_tile), Vec2<T>(0.0f), Vec2<T>(frame.regions - 1.0f));
  const Vec2<T> within = clamp(tile - region * water_tile, 0.0f, water_tile - 1.0f);
  const T tiles = listed(frame, texels, region.y * frame.regions.x + region.x).x;
  const Vec2<T> corner = Vec2<T>(listed(frame, texels, tiles + within.y * water_tile + within.x));

  // A tile has two halves: (level, depth, current), and (tilt, share of the swell).
  const Vec2<float> scale = 1.0f / texture_size(texels);
  // The clamp keeps rounding from blending in the neighbouring tile of the texture.
  const Vec2<T> texel =
      corner + 0.5f + clamp(place - tile * water_tile, 0.002f, water_tile - 0.002f);
  const Vec4<T> first = sample_texture(texels, texel * scale);
  const Vec4<T> second =
      sample_texture(texels, (texel + Vec2<float>(water_tile + 1.0f, 0.0f)) * scale);
  T depth = first.y;
  if (frame.ground_size.x > 0.0f) depth = min(depth, first.x - ground_at(frame, texels, p));

  const T share = second.z * smoothstep(0.0f, frame.shallows, depth);
  Vec4<T> waves = Vec4<T>(0.0f);
  if (!all_lanes(share <= 0.0f)) waves = swell_at(frame, p, shares) * share;
  return WaterSurface<T>{first.x + frame.lift, depth, Vec2<T>(second), Vec2<T>(first.z, first.w),
                         waves};
}

/// The pattern of the water's whirlpools. While it zooms by one repeat it turns by one of its three
/// copies, so a single phase holds all its motion.
inline WhirlpoolParams vortex_pattern() {
  WhirlpoolParams params;
  params.speed = 1.0f;
  params.spin = float(two_pi) / 3.0f;
  params.swirl = 0.0f;
  params.swirliness = 0.3f;
  params.twist = 2.6f;
  return params;
}

/// How far that pattern moves at `radius` as it zooms by one repeat: outward, and toward a greater
/// angle, in uv.
template <class T>
Vec2<T> vortex_drift(T radius) {
  const WhirlpoolParams params = vortex_pattern();
  return Vec2<T>(-square(radius + params.swirliness), -radius * (params.spin + params.twist));
}

/// The one weight that blends a whirlpool's current and pattern in, and the swell out.
template <class T>
T vortex_weight(T radius, T strength) {
  return smoothstep(0.5f, 0.27f, radius) * strength;
}

/// A whirlpool has two texels: (x, z, 1 / diameter, strength), and (depth of its funnel, speed at
/// half its radius, 1 or -1 for its direction of spin, phase).
template <class T>
WaterSurface<T> with_whirlpool(WaterSurface<T> water, Vec2<T> p, Vec4<T> place, Vec4<T> shape) {
  const Vec2<T> offset = (p - Vec2<T>(place)) * place.z;
  const T radius = length(offset);
  // In the drain itself the water stands still.
  const Vec2<T> outward = offset / max(radius, 0.02f);
  const Vec2<T> drift = vortex_drift(min(radius, 0.5f)) * (shape.y / length(vortex_drift(0.25f)));
  const Vec2<T> current = outward * drift.x + Vec2<T>(-outward.y, outward.x) * (drift.y * shape.z);
  const T weight = vortex_weight(radius, place.w);

  const Vec2<T> funnel = funnel_profile(WhirlpoolParams(), radius) *
                         (shape.x * place.w / -funnel_profile(WhirlpoolParams(), 0.0f).x);
  water.current = mix(water.current, current, weight);
  water.waves = water.waves * (1.0f - weight) +
                Vec4<T>(offset * (funnel.y * place.z / max(radius, 1e-6f)), 0.0f, funnel.x);
  return water;
}

/// `open_water` with its whirlpools.
template <class T>
WaterSurface<T> running_water(WaterFrame frame, Texture texels, Vec2<T> p, Vec2<T> shares) {
  WaterSurface<T> water = open_water(frame, texels, p, shares);
  const Vec2<T> entries = cell_entries(frame, frame.whirlpools, texels, p);
  for (int i = 0; i < max_ripples; ++i) {
    const Mask<T> is_listed = float(i) < entries.y;
    if (all_lanes(!is_listed)) break;
    const T number = entries.x + float(2 * i);
    water =
        with_whirlpool(water, p, select(is_listed, listed(frame, texels, number), Vec4<T>(0.0f)),
                       select(is_listed, listed(frame, texels, number + 1.0f), Vec4<T>(0.0f)));
  }
  return water;
}

template <class T>
struct Ripples {
  /// What the ripples add to `WaterSurface::waves`.
  Vec4<T> waves;
  /// Their filtered height, and their steepness: that height over the wavelength. Inside a wake
  /// they cancel, and along its arms they add up.
  Vec2<T> crest;
};

/// A ring's swell, cut into crests, which a footprint of `size` fades. A ripple's two texels are
/// (x, z, 1 / radius of its middle crest, height), and (velocity, growth of that radius per second,
/// change of the height per second).
template <class T>
Ripples<T> ripple_at(Vec2<T> p, Vec4<T> place, Vec4<T> change, T size) {
  const RingInstance ring = RingInstance{Vec2<float>(0.0f), 0.0f, 1.0f, ripple_spread};
  const float crests = 11.0f;
  const Vec2<T> offset = (p - Vec2<T>(place)) * place.z;
  const T sharpness = 1.0f / (1.0f + square(0.4f * crests * size * place.z));
  const Vec3<T> swell =
      ring_swell(ring, offset, 1.0f) / ring_swell(ring, Vec2<float>(1.0f, 0.0f), 1.0f).z;
  const T angle = crests * min(length(offset) - 1.0f, 1.0f);
  const T height = swell.z * cos(angle);
  const Vec2<T> slope =
      (Vec2<T>(swell) * cos(angle) + normalize(offset) * (swell.z * crests * sin(angle))) *
      (-place.w * place.z * sharpness);
  return Ripples<T>{
      Vec4<T>(slope, height * change.w - dot(slope, Vec2<T>(change) + offset * change.z),
              height * place.w),
      Vec2<T>(1.0f, place.z * crests) * (height * place.w * sharpness)};
}

template <class T>
Ripples<T> ripples_at(WaterFrame frame, Texture texels, Vec2<T> p, T size) {
  Ripples<T> sum = Ripples<T>{Vec4<T>(0.0f), Vec2<T>(0.0f)};
  const Vec2<T> entries = cell_entries(frame, frame.ripples, texels, p);
  for (int i = 0; i < max_ripples; ++i) {
    const Mask<T> is_listed = float(i) < entries.y;
    if (all_lanes(!is_listed)) break;
    const T number = entries.x + float(2 * i);
    const Vec4<T> place = listed(frame, texels, number);
    const Mask<T> is_reached =
        is_listed && !misses_circle((p - Vec2<T>(place)) * place.z, 1.0f, ripple_spread);
    if (all_lanes(!is_reached)) continue;
    const Ripples<T> one = ripple_at(p, place, listed(frame, texels, number + 1.0f), size);
    sum.waves += select(is_reached, one.waves, Vec4<T>(0.0f));
    sum.crest += select(is_reached, one.crest, Vec2<T>(0.0f));
  }
  return sum;
}

/// Fades all motion out in the last 20 cm of depth.
template <class T>
T free_motion(T depth) {
  return smoothstep(0.0f, 0.2f, depth);
}

}  // namespace detail

/// The water at `p`, which is x and z. `texels` is the texture of a `Water`, with a bilinear
/// sampler.
template <class T>
WHORL_FLATTEN WaterSample<T> water_sample(WaterFrame frame, Texture texels, Vec2<T> p) {
  const detail::WaterSurface<T> water = detail::running_water(frame, texels, p, Vec2<T>(1.0f));
  const T wet = detail::free_motion(water.depth);
  const Vec4<T> waves = (water.waves + detail::ripples_at(frame, texels, p, T(0)).waves) * wet;
  const Vec2<T> slope = water.tilt + Vec2<T>(waves);
  const Vec2<T> current = water.current * wet;
  return WaterSample<T>{water.level + waves.w, normalize(Vec3<T>(-slope.x, 1.0f, -slope.y)),
                        Vec3<T>(current.x, waves.z + dot(current, slope), current.y),
                        max(water.depth + waves.w, 0.0f)};
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
