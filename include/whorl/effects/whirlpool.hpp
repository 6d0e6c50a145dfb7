// A whirlpool: a texture in polar coordinates that zooms without end into a drain.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"
#include "whorl/math/flow.hpp"
#include "whorl/math/loop.hpp"
#include "whorl/math/material.hpp"
#include "whorl/math/polar.hpp"
#include "whorl/math/time.hpp"

namespace whorl {

/// The most layers that a whirlpool can have.
inline constexpr int whirlpool_max_layers = 3;

/// The parameters of a whirlpool. The defaults are the `water` preset.
struct WhirlpoolParams {
  /// The drain, in uv. [-1, 2]
  Vec2<float> center = Vec2<float>(0.5f, 0.5f);
  /// Texture repeats that fall into the drain per second; negative flows outward. [-4, 4]
  float speed = 0.25f;
  /// Turning of the whole pool, in radians per unit of `speed`. [-20, 20]
  float spin = 2.4f;
  /// Extra turning where the motion mask is 1, in radians per second. [-10, 10]
  float swirl = 0.7f;
  /// Added to the radius before it is inverted; small values make a deep funnel. [0, 2]
  float swirliness = 0.42f;
  /// Copies of the texture around the drain. [1, 16]
  int repeat = 3;
  /// Seconds after which the swirl restarts; 0 winds up for ever, as `classic` does. [0, 60]
  float cycle = 2.0f;
  /// Bends the texture into spirals, in radians per repeat of depth. [-10, 10]
  float twist = 3.6f;
  /// Translucent layers of the colour texture. [1, 3]
  int layers = 2;
  /// What each further layer adds to `speed`. [-2, 2]
  float layer_speed = 0.125f;
  /// The depth of the funnel and the steepness of its waves. [0, 1]
  float relief = 1.0f;
  /// How much of the surface foams. From 1 to 2 it turns to a toon style: matt, with hard edges.
  /// [0, 2]
  float foam = 0.6f;
  /// The colour of foam and highlights. [0, 16]
  Rgb foam_color = Rgb(0.8f, 1.0f, 1.0f);
  /// Spiral arms of foam. [0, 8]
  int arms = 3;
  /// The radius within which the water darkens; 0 for no eye. [0, 1]
  float eye = 0.27f;
  /// The colour at the bottom of the eye. [0, 16]
  Rgb eye_color = Rgb(0.0f, 0.003f, 0.012f);
  /// The width of the fade that ends at radius 1/2; 0 fills the image. [0, 0.5]
  float rim = 0.11f;
};

/// The frame state of a whirlpool.
struct WhirlpoolFrame {
  /// Each layer's zoom, in texture repeats.
  Vec3<float> zoom = Vec3<float>(0.0f);
  /// The turning of the whole pool, in turns.
  float spin = 0.0f;
  /// The swirl of the two phases where the mask is 1, in turns.
  Vec2<float> winding = Vec2<float>(0.0f);
  /// The weight of the second phase.
  float blend = 0.0f;
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
WhirlpoolFrame whirlpool_frame(WhirlpoolParams params, Time seconds) {
  const Time speed = Time(params.speed);
  const Time faster = Time(params.layer_speed);
  WhirlpoolFrame frame;
  frame.zoom = Vec3<float>{turn_phase(seconds, speed), turn_phase(seconds, speed + faster),
                           turn_phase(seconds, speed + 2.0f * faster)};
  frame.spin = turn_phase(seconds, speed * params.spin / Time(two_pi));
  if (params.cycle > 0.0f) {
    const Vec3<float> layers =
        detail::layer_travel(seconds, params.cycle, params.swirl * params.cycle / float(two_pi));
    frame.winding = Vec2<float>(layers);
    frame.blend = layers.z;
  } else {
    frame.winding = Vec2<float>(float(seconds * params.swirl / Time(two_pi)));
  }
  return frame;
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline WhirlpoolParams whirlpool_loop(WhirlpoolParams params, float seconds = 8.0f) {
  params.speed = detail::loop_main_rate(params.speed, seconds, 4.0f);
  params.layer_speed = loop_rate(params.layer_speed, seconds, 2.0f);
  // The pool looks the same after a part of a turn if the texture and the arms both do.
  int symmetry = max(params.repeat, 1);
  for (int i = symmetry; i > 1; --i) {
    if (params.repeat % symmetry != 0 || params.arms % symmetry != 0) --symmetry;
  }
  params.spin =
      loop_rate(params.spin, seconds * params.speed * float(symmetry) / float(two_pi), 20.0f);
  if (params.cycle == 0.0f && params.swirl != 0.0f) params.cycle = WhirlpoolParams().cycle;
  params.cycle = loop_period(params.cycle, seconds, 60.0f);
  return params;
}

namespace detail {

/// The water at one point, before the eye, the rim and any light.
template <class T>
struct WhirlpoolWater {
  /// Premultiplied, with its foam.
  Vec4<T> color;
  /// The slope of the waves, outward and around.
  Vec2<T> wave;
  T froth;
  /// The share of the waves' detail that the footprint has averaged away.
  T blur;
};

/// How far the lookup moves for a `stride` in (radius, angle) at `radius`.
template <class T>
Vec2<T> whirlpool_stride(WhirlpoolParams params, T radius, Vec2<T> stride) {
  const T inward = stride.x / max(square(radius + params.swirliness), 1e-6f);
  return Vec2<T>(inward,
                 (stride.y - params.twist * inward) * (float(params.repeat) / float(two_pi)));
}

/// A pixel of `canvas` at `polar`, turned so that its sides run outward and around.
template <class T>
UvPoint<T> polar_pixel(Canvas canvas, Vec2<T> polar) {
  return UvPoint<T>{polar, Vec2<T>(canvas.pixel, 0.0f),
                    Vec2<T>(0.0f, canvas.pixel / max(polar.x, 1e-6f))};
}

/// Looks `image` up in both phases of the swirl. `motion` is the mask times `repeat`.
template <class T>
Vec4<T> sample_swirled(WhirlpoolParams params, WhirlpoolFrame frame, Texture image,
                       UvPoint<T> place, T motion, Filtering filtering) {
  const Vec4<T> first =
      sample_filtered(image, shifted(place, Vec2<T>(0.0f, frame.winding.x * motion)), filtering);
  if (params.cycle <= 0.0f) return first;
  const Vec4<T> second =
      sample_filtered(image, shifted(place, Vec2<T>(0.0f, frame.winding.y * motion)), filtering);
  return mix(first, second, frame.blend);
}

/// (depth, turns) at (radius, angle), in a pool that has turned by `spin`. These are the
/// coordinates of the textures.
template <class T>
Vec2<T> whirlpool_spiral(WhirlpoolParams params, Vec2<T> polar, T spin) {
  // With no swirliness the depth would be infinite at the centre, and lose its fraction near it.
  const T depth = 1.0f / max(polar.x + params.swirliness, 1.0f / 1024.0f);
  return Vec2<T>(depth, (polar.y + params.twist * depth) * T(1.0 / two_pi) + spin);
}

/// The texture coordinates and footprint at `polar`, before the zoom.
template <class T>
UvPoint<T> spiral_point(WhirlpoolParams params, UvPoint<T> polar, Vec2<T> spiral) {
  return UvPoint<T>{Vec2<T>(-spiral.x, spiral.y * float(params.repeat)),
                    whirlpool_stride(params, polar.uv.x, polar.dx),
                    whirlpool_stride(params, polar.uv.x, polar.dy)};
}

/// From -1 between the arms of foam to 1 on them. `wobble` frays them, and a footprint of `size`
/// fades them.
template <class T>
T whirlpool_arm(WhirlpoolParams params, T turns, T wobble, T size) {
  const T angle = T(two_pi) * float(params.arms) * turns + 5.0f * wobble;
  return params.arms > 0 ? sin(angle) / (1.0f + square(2.0f * size)) : T(0);
}

/// The water at `polar`, a point in (radius, angle), where the motion mask is `mask`.
template <class T>
WhirlpoolWater<T> whirlpool_water_at(WhirlpoolParams params, WhirlpoolFrame frame, Texture color,
                                     Texture surface, UvPoint<T> polar, T mask,
                                     Filtering filtering) {
  const T radius = polar.uv.x;
  const Vec2<T> spiral = whirlpool_spiral(params, polar.uv, T(frame.spin));
  const UvPoint<T> place = spiral_point(params, polar, spiral);
  const T motion = mask * float(params.repeat);

  Vec4<T> water = Vec4<T>(0.0f);
  for (int i = 0; i < min(params.layers, whirlpool_max_layers); ++i) {
    const float zoom = i == 0 ? frame.zoom.x : (i == 1 ? frame.zoom.y : frame.zoom.z);
    const UvPoint<T> moved = shifted(place, Vec2<T>(zoom, 0.37f * float(i)));
    const Vec4<T> layer = sample_swirled(params, frame, color, moved, motion, filtering);
    water = mix(water, layer, 1.0f / (1.0f + 1.5f * float(i)));
  }
  if (params.foam <= 0.0f && params.relief <= 0.0f) {
    return WhirlpoolWater<T>{water, Vec2<T>(0.0f), T(0), T(0)};
  }

  const Vec4<T> top = sample_swirled(
      params, frame, surface, shifted(place, Vec2<T>(frame.zoom.x, 0.0f)), motion, filtering);
  const float toon = toon_share(params.foam);
  const T size = filtering == Filtering::footprint || toon > 0.0f ? footprint_size(place) : T(0);
  const T blur = lost_contrast(size, 0.04f + 0.05f * toon);
  const T arm = whirlpool_arm(params, spiral.y, top.x, size);
  const T density =
      (params.foam - 1.35f * toon) * (0.62f + 0.36f * arm) * (1.35f - 1.5f * min(radius, 0.5f));
  // A hard edge would magnify the rounding of an 8-bit texture, so the texture counts for less.
  const T lace = top.z * (1.0f - 0.65f * toon) + density - 0.62f;
  const T froth = square(blurred_step(0.06f * toon, 0.7f - 0.625f * toon, lace, 0.16f * blur)) *
                  saturate(8.0f * params.foam);
  const Vec3<T> rgb = mix(Vec3<T>(water) * (1.0f + (0.9f - 0.9f * toon) * density),
                          params.foam_color * water.w, froth);
  return WhirlpoolWater<T>{Vec4<T>(rgb, water.w),
                           Vec2<T>((top.x - 0.5f) * 1.3f + 0.16f * arm, (top.y - 0.5f) * 0.7f),
                           froth, blur};
}

/// 1 within the pool, falling to 0 at its rim. `scatter` is the radius's standard deviation within
/// a pixel.
template <class T>
T whirlpool_opacity(WhirlpoolParams params, T radius, T scatter) {
  return params.rim > 0.0f ? 1.0f - blurred_step(0.5f - params.rim, 0.5f, radius, scatter) : T(1);
}

/// 0 at the bottom of the eye, rising to 1 outside it.
template <class T>
T whirlpool_openness(WhirlpoolParams params, T radius, T scatter) {
  const float floor_radius = 0.92f * toon_share(params.foam) * params.eye;
  const T open = params.eye > 0.0f ? blurred_step(floor_radius, params.eye, radius, scatter) : T(1);
  return open * sqrt(open);
}

/// The unit normal where the surface has `slope`, outward and around.
template <class T>
Vec3<T> funnel_normal(Vec2<T> outward, Vec2<T> slope) {
  return normalize(Vec3<T>(outward * -slope.x + Vec2<T>(-outward.y, outward.x) * slope.y, 1.0f));
}

/// Paints a funnel on a 2D view, lit from the top left, as (diffuse, specular).
template <class T>
Vec2<T> light_funnel(Vec2<T> outward, T radius, Vec2<T> wave) {
  const T slope = 0.3f * radius / (0.012f + radius * radius) - 0.45f * radius;
  const Vec3<T> normal = funnel_normal(outward, Vec2<T>(slope + wave.x, wave.y));
  const T diffuse = 0.5f + 0.85f * saturate(dot(normal, Vec3<float>(-0.45f, -0.62f, 0.64f)));
  const T glint = saturate(dot(normal, Vec3<float>(-0.37f, -0.51f, 0.776f)) * 9.0f - 8.0f);
  return Vec2<T>(diffuse, 0.12f * square(square(glint)));
}

/// The funnel's (height, slope). It is a Scully vortex, bent to meet level water at radius 1/2.
template <class T>
Vec2<T> funnel_profile(WhirlpoolParams params, T radius) {
  const float core = 0.02f;
  const T vortex = core / (core + radius * radius);
  const T skirt = max(1.0f - 4.0f * radius * radius, 0.0f);
  const T drop = (0.2f * params.relief) * skirt * vortex;
  return Vec2<T>(-drop * skirt, drop * radius * (16.0f + (2.0f / core) * skirt * vortex));
}

}  // namespace detail

/// The whirlpool as a material, on a square of uv. If `foam_color` is brighter than white, the
/// water glows.
/// `color` is the water, and tiles. [water]
/// `motion` has the swirl's mask in red. [motion_mask]
/// `surface` has the waves' slope in red and green, and the foam's pattern in blue. [waves]
/// @surface
template <class T>
Material<T> whirlpool_material(WhirlpoolParams params, WhirlpoolFrame frame, Texture color,
                               Texture motion, Texture surface, UvPoint<T> point) {
  UvPoint<T> polar = polar_point(point, Vec2<T>(params.center));
  const T radius = polar.uv.x;
  const T scatter = detail::filter_scatter * length(Vec2<T>(polar.dx.x, polar.dy.x));

  // The swirl shears the texture wherever the mask changes.
  const Vec2<T> p = point.uv - params.center;
  const T mask = sample_point(motion, UvPoint<T>{p + 0.5f, point.dx, point.dy}).x;
  const float shear = float(two_pi) * mix(frame.winding.x, frame.winding.y, frame.blend);
  polar.dx.y += shear * (sample_grad(motion, p + 0.5f + point.dx, point.dx, point.dy).x - mask);
  polar.dy.y += shear * (sample_grad(motion, p + 0.5f + point.dy, point.dx, point.dy).x - mask);
  const detail::WhirlpoolWater<T> water = detail::whirlpool_water_at(
      params, frame, color, surface, polar, mask, detail::Filtering::footprint);

  const T open = detail::whirlpool_openness(params, radius, scatter);
  const Vec3<T> rgb = mix(params.eye_color, Vec3<T>(water.color) / max(water.color.w, 1e-6f), open);
  const float glow = detail::glowing_share(
      max(params.foam_color.x, max(params.foam_color.y, params.foam_color.z)));
  const T alpha = water.color.w * detail::whirlpool_opacity(params, radius, scatter);
  const Vec2<T> funnel = detail::funnel_profile(params, radius);
  const float natural = 1.0f - detail::toon_share(params.foam);
  const Vec2<T> slope =
      Vec2<T>(funnel.y, 0.0f) + water.wave * (0.6f * params.relief * natural * open);
  const T gloss = (1.0f - water.froth) * open * ((1.0f - glow) * natural);
  return Material<T>{saturate(rgb) * (1.0f - glow),
                     alpha,
                     detail::funnel_normal(normalize(p), slope),
                     rgb * (glow * alpha),
                     detail::roughened(mix(1.0f, 0.25f, gloss), 0.08f * params.relief * water.blur),
                     funnel.x};
}

/// The mip level of a whirlpool's texture at `radius`. It follows from the radius alone, so the cut
/// at +-pi cannot disturb it.
template <class T>
T whirlpool_mip_level(WhirlpoolParams params, Texture image, Canvas canvas, T radius) {
  const UvPoint<T> polar = detail::polar_pixel(canvas, Vec2<T>(radius, 0.0f));
  return mip_level(image, detail::whirlpool_stride(params, radius, polar.dx),
                   detail::whirlpool_stride(params, radius, polar.dy));
}

/// The whirlpool as a 2D view with its own light. The textures are the material's.
/// `motion` needs no mipmaps here. [motion_mask, bilinear]
template <class T>
Vec4<T> whirlpool(WhirlpoolParams params, WhirlpoolFrame frame, Texture color, Texture motion,
                  Texture surface, Canvas canvas, Vec2<T> uv) {
  const Vec2<T> p = canvas_offset(canvas, uv, params.center);
  const Vec2<T> polar = to_polar(p, Vec2<T>(0.0f));
  const T opacity = detail::whirlpool_opacity(params, polar.x, T(0));
  if (all_lanes(opacity <= 0.0f)) return Vec4<T>(0.0f);

  const detail::WhirlpoolWater<T> water =
      detail::whirlpool_water_at(params, frame, color, surface, detail::polar_pixel(canvas, polar),
                                 sample_texture(motion, p + 0.5f).x, detail::Filtering::level);
  const T alpha = water.color.w;
  Vec3<T> lit = Vec3<T>(water.color);
  if (params.relief != 0.0f) {
    const Vec2<T> light = detail::light_funnel(normalize(p), polar.x, water.wave);
    lit = lit * mix(1.0f, light.x, params.relief) +
          params.foam_color * (light.y * params.relief * alpha);
  }
  const T open = detail::whirlpool_openness(params, polar.x, T(0));
  return Vec4<T>(mix(params.eye_color * alpha, lit, open), alpha) * opacity;
}

/// Clear sea water with arms of foam.
inline WhirlpoolParams whirlpool_water() {
  WhirlpoolParams params;
  return params;
}

/// A deep, fast storm that fills the image.
/// `color` is grey. [storm_water]
inline WhirlpoolParams whirlpool_maelstrom() {
  WhirlpoolParams params;
  params.speed = 0.375f;
  params.spin = 2.8f;
  params.swirl = 1.0f;
  params.swirliness = 0.25f;
  params.repeat = 4;
  params.twist = 1.9f;
  params.layers = 3;
  params.foam = 0.72f;
  params.foam_color = Rgb(0.74f, 0.84f, 0.84f);
  params.arms = 2;
  params.eye = 0.34f;
  params.rim = 0.0f;
  return params;
}

/// Glowing energy that winds into a bright core.
/// `color` is violet. [portal]
inline WhirlpoolParams whirlpool_portal() {
  WhirlpoolParams params;
  params.speed = 0.5f;
  params.spin = -2.6f;
  params.swirl = -1.2f;
  params.swirliness = 0.3f;
  params.repeat = 2;
  params.twist = -4.2f;
  params.relief = 0.0f;
  params.foam = 0.5f;
  params.foam_color = Rgb(0.45f, 1.1f, 2.2f);
  params.arms = 4;
  params.eye = 0.2f;
  params.eye_color = Rgb(1.6f, 1.2f, 2.4f);
  params.rim = 0.16f;
  return params;
}

/// The published effect, with every addition off.
inline WhirlpoolParams whirlpool_classic() {
  WhirlpoolParams params;
  params.cycle = 0.0f;
  params.twist = 0.0f;
  params.layers = 1;
  params.relief = 0.0f;
  params.foam = 0.0f;
  params.eye = 0.0f;
  params.rim = 0.0f;
  return params;
}

/// A sharp net of foam that sinks into a wide, dark throat.
/// `surface` has crests. [surf]
inline WhirlpoolParams whirlpool_abyss() {
  WhirlpoolParams params;
  params.swirl = 0.1f;
  params.swirliness = 0.3f;
  params.twist = 2.3f;
  params.layers = 1;
  params.foam = 0.68f;
  params.foam_color = Rgb(0.66f, 0.97f, 1.0f);
  params.eye = 0.38f;
  params.eye_color = Rgb(0.0f, 0.002f, 0.014f);
  params.rim = 0.05f;
  return params;
}

/// Three ragged arms of flat white foam, to go with the `toon` water.
/// `color` has three flat blues. [toon_water]
/// `surface` has no waves, and frays the foam. [toon_foam]
inline WhirlpoolParams whirlpool_toon() {
  WhirlpoolParams params;
  params.swirl = 0.0f;
  params.swirliness = 0.3f;
  params.twist = 2.8f;
  params.layers = 1;
  params.relief = 0.3f;
  params.foam = 2.0f;
  params.foam_color = Rgb(0.95f, 0.95f, 0.95f);
  params.eye = 0.045f;
  params.eye_color = Rgb(0.003f, 0.05f, 0.13f);
  params.rim = 0.01f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
