// The fine waves and the foam that the water carries along, at the velocity that its queries give.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/flow.hpp"
#include "whorl/water/surface.hpp"

namespace whorl {
namespace detail {

/// The pattern repeats after this many metres, so a shift of the origin can be wrapped to them.
inline constexpr float pattern_period = 16384.0f;

/// The second of the pattern's two scales is this many times as large as the first.
inline constexpr float broad_scale = 4.3f;

/// Subtracts the mean of the waves' texture: no slope, and an average density of foam.
template <class T>
Vec4<T> about_mean(Vec4<T> texel) {
  return texel - Vec4<float>(0.5f, 0.5f, 0.45f, 0.0f);
}

template <class T>
struct WaterPattern {
  /// Of the fine waves, along x and z.
  Vec2<T> slope;
  /// Foam forms where this is highest. Its mean is about 0.
  T lace;
  /// The same at the large scale alone, for patches of colour.
  T patches;
  /// The foam in a whirlpool's arms, and the darkness of its eye, from 0 to 1.
  T arms;
  T eye;
};

/// `pattern`, or none where `is_flat`.
template <class T>
WaterPattern<T> flattened(WaterPattern<T> pattern, Mask<T> is_flat) {
  const T kept = select(is_flat, T(0), T(1));
  return WaterPattern<T>{pattern.slope * kept, pattern.lace * kept, pattern.patches * kept,
                         pattern.arms * kept, pattern.eye * kept};
}

/// Distorts texture coordinates so that no two repeats look alike. It comes after the flow, and so
/// moves with it.
template <class T>
Vec2<T> untiled(Vec2<T> uv) {
  const Vec4<T> bends = sin(fract(Vec4<T>(uv.y * 19.0f + uv.x * 5.0f, uv.x * 17.0f - uv.y * 7.0f,
                                          uv.y * 6.0f - uv.x * 7.0f, uv.x * 3.0f + uv.y * 8.0f) /
                                  64.0f) *
                            float(two_pi));
  return uv + Vec2<T>(bends) * 0.13f + Vec2<T>(bends.z, bends.w) * 0.27f;
}

/// `image`, in repeats of about `tile` metres, flowing as `flow` says.
template <class T>
Vec4<T> flowing_tiles(FlowParams flow, Texture image, float tile, UvPoint<T> point,
                      Vec2<T> velocity, T cycles, Filtering filtering) {
  // With a multiple of 64 repeats, the distortion of `untiled` has no seam either.
  flow.tiling = max(round(pattern_period / (64.0f * tile)), 1.0f) * (64.0f / pattern_period);
  const FlowLayers<T> layers = FlowLayers<T>{
      untiled(flow_layer_uv(flow, point.uv, velocity, cycles)),
      untiled(flow_layer_uv(flow, point.uv, velocity, cycles + 0.5f) + flow.layer_offset),
      flow_phases(cycles).z};
  return about_mean(
      blend_layers(flow, image, layers, point.dx * flow.tiling, point.dy * flow.tiling, filtering));
}

/// The pattern of open water, at two scales. `point` is in metres.
template <class T>
WaterPattern<T> flowing_pattern(WaterFrame frame, Texture image, float tile, UvPoint<T> point,
                                Vec2<T> current, Filtering filtering) {
  const UvPoint<T> here = shifted(point, Vec2<T>(-frame.origin));
  // Steeper noise would hide the pulse better, but it would also change the pattern's speed.
  const T cycles =
      frame.cycles + 0.5f * value_noise(here.uv / 128.0f, Vec2<float>(pattern_period / 128.0f), 7);
  FlowParams flow;
  flow.speed = frame.cycle;
  flow.variations = int(frame.variations);
  // The large scale has x and z exchanged, so that the two have no grain in common.
  const UvPoint<T> crossed = UvPoint<T>{
      Vec2<T>(here.uv.y, here.uv.x), Vec2<T>(here.dx.y, here.dx.x), Vec2<T>(here.dy.y, here.dy.x)};
  const Vec4<T> broad = flowing_tiles(flow, image, broad_scale * tile, crossed,
                                      Vec2<T>(current.y, current.x), cycles, filtering);
  flow.speed = 0.5f * frame.cycle;
  flow.variations = 2 * flow.variations;
  const Vec4<T> fine =
      flowing_tiles(flow, image, tile, here, current, 2.0f * cycles + 0.25f, filtering);
  return WaterPattern<T>{Vec2<T>(fine) * -1.2f - Vec2<T>(broad.y, broad.x),
                         0.8f * fine.z + 0.6f * broad.z, broad.z, T(0), T(0)};
}

/// The whirlpool with the greatest weight at a point, as its two texels.
template <class T>
struct Vortex {
  Vec4<T> place;
  Vec4<T> shape;
  /// Its weight less that of the others, which is 0 where one takes over from another.
  T weight;
};

template <class T>
Vortex<T> strongest_vortex(WaterFrame frame, Texture texels, Vec2<T> p) {
  Vortex<T> best = Vortex<T>{Vec4<T>(0.0f), Vec4<T>(0.0f), T(0)};
  const Vec2<T> entries = cell_entries(frame, frame.whirlpools, texels, p);
  for (int i = 0; i < max_ripples; ++i) {
    const Mask<T> is_listed = float(i) < entries.y;
    if (all_lanes(!is_listed)) break;
    const T number = entries.x + float(2 * i);
    const Vec4<T> place = select(is_listed, listed(frame, texels, number), Vec4<T>(0.0f));
    const T weight = vortex_weight(length(p - Vec2<T>(place)) * place.z, place.w);
    const T margin = weight - best.weight * (1.0f - weight);
    best.place = select(margin > 0.0f, place, best.place);
    best.shape = select(margin > 0.0f, listed(frame, texels, number + 1.0f), best.shape);
    best.weight = abs(margin);
  }
  return best;
}

/// A finer lookup in a whirlpool's pattern, without most of the twist that draws it into streaks.
/// Its factors are whole, so it still has no seam around the drain and at the end of a zoom.
template <class T>
Vec2<T> unwound(Vec2<T> uv) {
  return Vec2<T>(3.0f * uv.x, 3.0f * uv.x + 4.0f * uv.y);
}

/// Blends in the whirlpool's own pattern, which winds into the drain without restarting.
template <class T>
WaterPattern<T> with_vortex(WaterPattern<T> open, WaterFrame frame, Texture image, Vortex<T> vortex,
                            UvPoint<T> point, Filtering filtering) {
  const WhirlpoolParams params = vortex_pattern();
  const Vec2<T> to_uv = Vec2<T>(vortex.place.z, vortex.place.z * vortex.shape.z);
  const Vec2<T> offset = (point.uv - Vec2<T>(vortex.place)) * to_uv;
  const UvPoint<T> polar =
      polar_point(UvPoint<T>{offset, point.dx * to_uv, point.dy * to_uv}, Vec2<T>(0.0f));
  const T zoom = fract(vortex.shape.w + vortex.shape.y * vortex.place.z *
                                            (frame.lead / length(vortex_drift(0.25f))));
  const Vec2<T> spiral = whirlpool_spiral(params, polar.uv, zoom / float(params.repeat));
  const UvPoint<T> place = shifted(spiral_point(params, polar, spiral), Vec2<T>(zoom, 0.0f));
  const Vec4<T> broad = about_mean(sample_filtered(image, place, filtering));
  const Vec4<T> fine = about_mean(sample_filtered(
      image, UvPoint<T>{unwound(place.uv), unwound(place.dx), unwound(place.dy)}, filtering));

  // Where the weight is partial, the flowing pattern has the water's velocity and this one has not.
  const T own = smoothstep(0.7f, 1.0f, vortex.weight);
  const Vec2<T> wave = Vec2<T>(broad) + Vec2<T>(fine);
  const Vec2<T> outward = normalize(offset);
  const Vec2<T> slope =
      (outward * wave.x + Vec2<T>(-outward.y, outward.x) * wave.y) * Vec2<T>(1.0f, vortex.shape.z);
  // As a difference, the lace is free of the drift that a GPU's small 8-bit mipmaps have.
  const Vec4<T> mixed = mix_keeping_contrast(Vec4<T>(open.slope, open.lace, open.patches),
                                             Vec4<T>(slope, 0.7f * (fine.z - broad.z), -broad.z),
                                             own, Vec4<T>(0.0f), 1.0f);
  const T arm = whirlpool_arm(params, spiral.y, 0.7f * broad.z, footprint_size(place));
  const T eye =
      1.0f - whirlpool_openness(params, 1.7f * polar.uv.x, length(Vec2<T>(polar.dx.x, polar.dy.x)));
  return WaterPattern<T>{
      Vec2<T>(mixed), mixed.z, mixed.w,
      vortex.weight * square(0.62f + 0.38f * arm) * saturate(0.5f * vortex.shape.y),
      eye * vortex.weight * saturate(10.0f * vortex.shape.x * vortex.place.z)};
}

/// The pattern at `point`, where the water runs at `current`.
template <class T>
WaterPattern<T> water_pattern(WaterFrame frame, Texture texels, Texture image, float tile,
                              UvPoint<T> point, Vec2<T> current, Filtering filtering) {
  const WaterPattern<T> open = flowing_pattern(frame, image, tile, point, current, filtering);
  const Vortex<T> vortex = strongest_vortex(frame, texels, point.uv);
  if (all_lanes(vortex.weight <= 0.0f)) return open;
  return with_vortex(open, frame, image, vortex, point, filtering);
}

}  // namespace detail
}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
