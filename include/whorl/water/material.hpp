// How the water looks, and how it meets what lies in it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/water/pattern.hpp"

namespace whorl {

/// The parameters of a `Water`. They set its appearance; its shape and motion belong to the scene.
/// The defaults are the `lake` preset.
struct WaterParams {
  /// The colour of deep water. [0, 1]
  Rgb color = Rgb(0.006f, 0.052f, 0.066f);
  /// How quickly red, green and blue fade in it, per metre. [0, 64]
  Vec3<float> absorption = Vec3<float>(1.0f, 0.3f, 0.29f);
  /// How much lighter and darker patches drift in that colour. [0, 4]
  float mottle = 0.8f;
  /// Metres after which the fine waves repeat. The coarse ones are about four times as large.
  /// [0.25, 32]
  float tile = 4.5f;
  /// The steepness of those waves. [0, 4]
  float chop = 0.4f;
  /// The perceptual roughness: 0 is a mirror. [0, 1]
  float roughness = 0.12f;
  /// How far the waves displace what lies below. [0, 4]
  float refraction = 1.0f;
  /// The strength of the caustics on a shallow bed. [0, 4]
  float caustics = 1.0f;
  /// The depth over which the water fades in at its edges, in metres. [0, 2]
  float edge = 0.06f;
  /// The colour of foam. Above 1 it glows, like the cracks in a crust of lava. [0, 16]
  Rgb foam_color = Rgb(0.86f, 0.9f, 0.9f);
  /// How much foam there is in rapids, whirlpools and wakes. [0, 2]
  float foam = 1.0f;
  /// How much foam there is on calm water. [0, 1]
  float calm_foam = 0.0f;
  /// Foam gathers where the bed or anything else is nearer below the surface than this, in metres.
  /// [0, 8]
  float contact_foam = 0.5f;
  /// At 1 the colours are flat bands, and the foam has hard edges. [0, 1]
  float toon = 0.0f;
};

/// A pixel of water, before it is combined with the scene behind it.
template <class T>
struct WaterPixel {
  /// As in `WaterSample`, with the fine waves in the normal. The depth is negative on land.
  T height;
  Vec3<T> normal;
  T depth;
  /// The pattern that foam and caustics follow, and the water's brightness against its `color`.
  T lace;
  T shade;
  /// How much foam its currents make, and how steeply ripples rise here.
  T churn;
  T crest;
  /// The side of the pixel in metres, and the standard deviation of the slopes within it.
  T size;
  T scatter;
};

namespace detail {

/// How much the depth varies within a pixel of this `size`, on a shore that slopes by about a third
/// and does not go on for ever.
template <class T>
T depth_scatter(T size) {
  return 0.13f * size / (1.0f + 0.2f * size);
}

/// The water's opacity in a pixel of this `size`, where the nearest thing is `gap` below it.
template <class T>
T water_alpha(WaterParams params, T gap, T size) {
  return blurred_step(0.0f, max(params.edge, 0.001f), gap, depth_scatter(size));
}

/// With `skips_land` the fine waves and the foam's pattern are left out where no water shows.
template <class T>
WaterPixel<T> filtered_water(WaterParams params, WaterFrame frame, Texture texels, Texture waves,
                             UvPoint<T> point, Filtering filtering, bool skips_land) {
  const T size = footprint_size(point);
  const Vec2<float> waves_per_metre =
      Vec2<float>(length(Vec2<float>(frame.long_waves.along_x.z, frame.long_waves.along_z.z)),
                  length(Vec2<float>(frame.short_waves.along_x.z, frame.short_waves.along_z.z)));
  const Vec2<T> per_pixel = waves_per_metre * size;
  const Vec2<T> shares = 1.0f / (1.0f + 3.0f * per_pixel * per_pixel);
  const WaterSurface<T> water = running_water(frame, texels, point.uv, shares);
  const Ripples<T> ripples = ripples_at(frame, texels, point.uv, size);
  const T wet = free_motion(water.depth);
  const Vec4<T> motion = (water.waves + ripples.waves) * wet;
  const Vec2<T> current = water.current * wet;
  const T rapids = saturate(0.1f * min(length(current), 5.0f) - 2.0f * dot(current, water.tilt));

  // Flat colours want round shapes, which a wider footprint leaves of the pattern.
  const float tile = max(params.tile, 0.25f);
  const Vec2<T> blur = Vec2<T>(0.014f * tile * params.toon, 0.0f);
  const UvPoint<T> wide = UvPoint<T>{point.uv, select(size < blur.x, blur, point.dx),
                                     select(size < blur.x, Vec2<T>(0.0f, blur.x), point.dy)};
  const Mask<T> is_skipped =
      skips_land && water_alpha(params, water.depth + motion.w, size) <= 0.0f;
  WaterPattern<T> pattern = WaterPattern<T>{Vec2<T>(0.0f), T(0), T(0), T(0), T(0)};
  if (!all_lanes(is_skipped))
    pattern =
        flattened(water_pattern(frame, texels, waves, tile, wide, current, filtering), is_skipped);
  const T steepness = params.chop * (1.0f + 0.8f * rapids);
  const Vec2<T> slope =
      (water.tilt + Vec2<T>(motion)) * (1.0f - 0.6f * params.toon) + pattern.slope * steepness;
  const T stir =
      max(0.8f * rapids * (1.0f - pattern.arms), 0.9f * pattern.arms * (1.0f - pattern.eye));
  const T rise = max(ripples.crest.x, 0.0f);
  const T breaking = 0.85f * rise / (0.02f + rise);
  return WaterPixel<T>{
      water.level + motion.w,
      normalize(Vec3<T>(-slope.x, 1.0f, -slope.y)),
      water.depth + motion.w,
      pattern.lace,
      max(1.0f + params.mottle * (pattern.patches + 0.6f * pattern.lace), 0.0f) *
          (1.0f - 0.9f * pattern.eye),
      mix(T(params.calm_foam), 1.0f, params.foam * mix(stir, 1.0f, breaking)),
      params.foam * ripples.crest.y * wet,
      size,
      0.36f * steepness * lost_contrast(size, 0.03f * tile) + 0.06f * (1.0f - shares.y)};
}

}  // namespace detail

/// The water at `point`, whose uv is x and z in metres. `texels` is the texture of the `Water`, and
/// `waves` is a tiling normal map with a foam pattern in blue.
template <class T>
WaterPixel<T> water_pixel(WaterParams params, WaterFrame frame, Texture texels, Texture waves,
                          UvPoint<T> point) {
  return detail::filtered_water(params, frame, texels, waves, point, detail::Filtering::footprint,
                                false);
}

/// The world-space offset, from the pixel's position, at which to sample the refracted scene.
/// `thickness` is that of the water along the unbent ray.
template <class T>
Vec3<T> water_refraction(WaterParams params, WaterPixel<T> pixel, T thickness) {
  return Vec3<T>(pixel.normal.x, 0.0f, pixel.normal.z) *
         (-0.6f * params.refraction * clamp(thickness, 0.0f, 1.5f));
}

namespace detail {

/// The water's own light, and the share of the light behind that comes through it.
template <class T>
struct WaterBody {
  Material<T> material;
  Vec3<T> through;
};

/// `x` in steps of 1, with edges as soft as `scatter`.
template <class T>
T banded(T x, T scatter) {
  return floor(x) + blurred_step(0.48f, 0.52f, fract(x), min(scatter, 0.22f));
}

/// The share of the foam's colour that is given off as light.
inline float foam_glow(WaterParams params) {
  return glowing_share(max(params.foam_color.x, max(params.foam_color.y, params.foam_color.z)));
}

/// `gap` is the distance to the nearest thing below, and `thickness` that along the ray.
template <class T>
WaterBody<T> water_body(WaterParams params, WaterPixel<T> pixel, T gap, T thickness) {
  const T gap_scatter = depth_scatter(pixel.size);
  const float reach = max(params.contact_foam, 0.001f);
  // A line of foam that a pixel widens also grows fainter.
  const T contact = saturate(20.0f * params.contact_foam) * reach / (reach + 1.5f * gap_scatter) *
                    (1.0f - blurred_step(-reach, reach, gap, gap_scatter));
  const T churn = min(pixel.churn + 2.2f * contact, 1.1f);
  const T lace_scatter =
      mix(0.16f, 0.135f, params.toon) * lost_contrast(pixel.size, 0.025f * params.tile);
  const T density = pixel.lace + 0.95f * churn - 0.68f;
  const float softness = mix(0.26f, 0.005f, params.toon);
  const T lace = blurred_step(-softness, softness, density, lace_scatter) * saturate(6.0f * churn);
  const T ring =
      mix(0.16f * square(pixel.crest) / (0.04f + square(pixel.crest)),
          blurred_step(0.04f, 0.05f, pixel.crest, min(0.15f * pixel.size, 0.015f)), params.toon);
  const T froth = mix(lace, 1.0f, ring);

  const T smooth_way = max(thickness, 0.0f);
  const T band =
      banded(1.3f * sqrt(smooth_way) - 0.7f + 0.5f * pixel.lace, gap_scatter + 0.4f * lace_scatter);
  const T way = mix(smooth_way, square((band + 0.7f) / 1.3f), params.toon);
  const T shade =
      mix(pixel.shade, banded(3.0f * pixel.shade, 1.5f * lace_scatter) / 3.0f, params.toon);
  // Bubbles cloud the water around foam.
  const T cloud = 0.1f * square(churn) * (1.0f - params.toon) * (1.0f - froth);
  const Vec3<T> through = exp(-params.absorption * way) * (1.0f - froth - cloud);
  const Vec3<T> own = params.color * shade * (1.0f - froth - through);

  // What glows is red where it is thin, and yellow where it is thick.
  const float glow = foam_glow(params);
  const T heat = blurred_step(-0.3f, 0.5f, density, lace_scatter) + ring;
  const Vec3<T> bubbles = Vec3<float>(0.45f, 0.9f, 0.95f) * cloud + froth;
  const Vec3<T> embers =
      Vec3<T>(0.6f + 0.4f * heat, heat * heat, heat * heat) * (froth * froth + 0.1f * cloud);
  const T alpha = water_alpha(params, gap, pixel.size);
  return WaterBody<T>{
      Material<T>{saturate(own + params.foam_color * bubbles * (1.0f - glow)), alpha,
                  Vec3<T>(pixel.normal.x, pixel.normal.z, pixel.normal.y),
                  params.foam_color * embers * (glow * alpha),
                  mix(roughened(T(params.roughness), pixel.scatter), 1.0f, froth), pixel.height},
      through};
}

}  // namespace detail

/// The water over a scene that is already lit. `straight` is the scene at this pixel, and `bent`
/// the scene at the offset from `water_refraction`. Each is (r, g, b, thickness of the water in
/// front of it). A negative thickness in `bent` means that the object is not under water, and
/// `straight` is used instead. The result is opaque but at its edges, and has the scene's light in
/// its emission.
template <class T>
Material<T> water_over(WaterParams params, WaterPixel<T> pixel, Vec4<T> straight, Vec4<T> bent) {
  const Vec4<T> behind = mix(straight, bent, smoothstep(0.0f, 0.05f, bent.w));
  const detail::WaterBody<T> body =
      detail::water_body(params, pixel, min(pixel.depth, straight.w), behind.w);
  const T caustics = params.caustics * pixel.lace * smoothstep(0.0f, 0.6f, behind.w);
  Material<T> material = body.material;
  material.emission +=
      Vec3<T>(behind) * body.through * (max(1.0f + caustics, 0.0f) * material.alpha);
  return material;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
