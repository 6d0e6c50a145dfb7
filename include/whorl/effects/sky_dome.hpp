// Clouds that are drawn in a polar disc and seen on a hemisphere. The disc is read by x and y, not
// by radius and angle, so there is no seam, and no pinch at the zenith.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/lights/night_light.hpp"
#include "whorl/math/canvas.hpp"
#include "whorl/math/loop.hpp"
#include "whorl/math/polar.hpp"
#include "whorl/math/sphere_map.hpp"
#include "whorl/math/time.hpp"

namespace whorl {

/// How the 2D view projects the sky.
enum class SkyView {
  /// A camera on the ground that faces -z.
  perspective,
  /// The polar disc itself, with the zenith in the middle.
  disc
};

/// The parameters of a sky. The defaults are the `day` preset.
struct SkyDomeParams {
  /// How the 2D view projects the sky.
  SkyView view = SkyView::perspective;
  /// How far the camera looks up, in radians. [-1.6, 1.6]
  float pitch = 0.58f;
  /// How far the camera turns to the left, in radians. [-7, 7]
  float yaw = 0.0f;
  /// The camera's view across the shorter side, in radians. [0.1, 2.8]
  float field_of_view = 1.25f;
  /// Toward the sun; y is up. Below the horizon it brings dusk, and then night. [-1, 1]
  Vec3<float> sun = Vec3<float>(-0.32f, 0.66f, -0.68f);
  /// Repeats of the clouds that pass per second, along x and z. [-1, 1]
  Vec2<float> wind = Vec2<float>(0.01f, 0.005f);
  /// Repeats of the clouds per unit of the disc, at the zenith. [0, 8]
  float tiling = 0.55f;
  /// How much clouds crowd toward the horizon, as a flat layer does. [0, 0.95]
  float flatness = 0.84f;
  /// How much of the sky is cloud. [0, 1]
  float cover = 0.47f;
  /// The sky overhead. [0, 16]
  Rgb zenith_color = Rgb(0.035f, 0.17f, 0.62f);
  /// The sky at the horizon. [0, 16]
  Rgb horizon_color = Rgb(0.56f, 0.72f, 0.9f);
  /// Sunlight on clouds. If its blue exceeds its red, the night has a moon and stars. They are at
  /// full strength once the difference is 0.1. [0, 16]
  Rgb sun_color = Rgb(1.0f, 0.96f, 0.9f);
  /// Clouds in shadow. [0, 16]
  Rgb shadow_color = Rgb(0.3f, 0.38f, 0.54f);
};

/// The frame state of a sky.
struct SkyDomeFrame {
  /// How far the wind has moved the clouds, in repeats.
  Vec2<float> drift = Vec2<float>(0.0f);
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
SkyDomeFrame sky_dome_frame(SkyDomeParams params, Time seconds) {
  return SkyDomeFrame{
      Vec2<float>{turn_phase(seconds, params.wind.x), turn_phase(seconds, params.wind.y)}};
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline SkyDomeParams sky_dome_loop(SkyDomeParams params, float seconds = 20.0f) {
  params.wind = Vec2<float>(detail::loop_main_rate(params.wind.x, seconds, 1.0f),
                            loop_rate(params.wind.y, seconds, 1.0f));
  return params;
}

namespace detail {

/// How far apart the clouds lie at a point of the polar disc, by the square of its radius. It is 1
/// overhead.
template <class T>
T cloud_spacing(SkyDomeParams params, T radius_squared) {
  return 1.0f - min(params.flatness, 0.99f) * saturate(radius_squared);
}

/// Where a direction of any length lies in the clouds' texture before the wind (xy), and in the
/// polar disc (zw).
template <class T>
Vec4<T> cloud_place(SkyDomeParams params, Vec3<T> direction) {
  const Vec2<T> level = Vec2<T>(direction.x, direction.z);
  const T reach = length(level);
  const T radius = atan2(reach, direction.y) * T(2.0 / pi);
  const T scale = radius / max(reach, tiny);
  const T crowded = scale * params.tiling / cloud_spacing(params, radius * radius);
  return Vec4<T>(level * crowded, level * scale);
}

/// The cosine between the unit `direction` and the sun. It is computed from their distance, which
/// stays accurate if `direction` is not quite of unit length.
template <class T>
T sunward(SkyDomeParams params, Vec3<T> direction) {
  const Vec3<T> chord = direction - normalize(params.sun);
  return saturate(1.0f - 0.5f * dot(chord, chord));
}

/// The share of sunlight that still reaches the sky. None does once `sun` is 7° below the horizon.
inline float sunlit_share(Vec3<float> sun) { return saturate(1.0f + 8.0f * normalize(sun).y); }

/// The tint of the whole sky: 1 by day, violet at dusk, and the blue of night once `sun` is about
/// 18° below the horizon.
inline Vec3<float> twilight(Vec3<float> sun) {
  return max(saturate(exp2(Vec3<float>(17.0f, 21.0f, 15.0f) * normalize(sun).y)),
             Vec3<float>(0.012f, 0.018f, 0.04f));
}

/// What night adds to the sky toward the unit `direction`, if `sun_color` is more blue than red.
/// Clouds hide the share `cover` of it, and `lit` is how much of a cloud faces the light.
template <class T>
Vec3<T> night_sky(SkyDomeParams params, Vec3<T> direction, T spread, T cover, T lit) {
  const float coolness = saturate(10.0f * (params.sun_color.z - params.sun_color.x));
  const Vec3<float> moon = -normalize(params.sun);
  // From 7° to 18° above the horizon.
  const float risen = saturate(5.4f * (moon.y - 0.125f));
  if (coolness <= 0.0f || risen <= 0.0f) return Vec3<T>(0.0f);
  const Vec3<T> cloud = Vec3<float>(0.36f, 0.55f, 0.9f) *
                        ((0.05f + 1.3f * moon_halo(direction, moon)) * (0.3f + lit * lit));
  return mix(night_light(direction, moon, spread), cloud, cover) *
         (params.sun_color * (coolness * risen));
}

/// The glow around the sun, before it sets.
template <class T>
T aureole(SkyDomeParams params, Vec3<T> direction) {
  return 0.012f / (1.03f - sunward(params, direction));
}

/// The sky with no clouds, and with `sunlight` times the sun's colour.
template <class T>
Vec3<T> air_color(SkyDomeParams params, Vec3<T> direction, T sunlight) {
  const T low = 1.0f - saturate(direction.y);
  return mix(params.zenith_color, params.horizon_color, low * low * low) +
         params.sun_color * ((aureole(params, direction) + sunlight) * sunlit_share(params.sun));
}

/// The brightness of the sun's disc. Its edge widens for a pixel that spans `spread` radians.
template <class T>
T sun_disc(SkyDomeParams params, Vec3<T> direction, T spread) {
  return 3.0f * blurred_step(0.9988f, 0.9997f, sunward(params, direction),
                             0.04f * filter_scatter * spread);
}

/// The unit direction that the perspective view sees at `p`, which is 1 at its nearer edges.
template <class T>
Vec3<T> sky_ray(SkyDomeParams params, Vec2<T> p) {
  const float half_angle = 0.5f * params.field_of_view;
  const Vec3<T> ray = normalize(Vec3<T>(Vec2<T>(p.x, -p.y) * sin(half_angle), -cos(half_angle)));
  const Vec2<T> raised = rotate_2d(Vec2<T>(ray.y, ray.z), params.pitch);
  const Vec2<T> turned = rotate_2d(Vec2<T>(raised.y, ray.x), params.yaw);
  return Vec3<T>(turned.y, raised.x, turned.x);
}

/// How much of the pixel at `p` lies within the polar disc.
template <class T>
T disc_cover(Canvas canvas, Vec2<T> p) {
  return saturate(0.5f + (1.0f - length(p)) / max(2.0f * canvas.pixel, tiny));
}

/// The sky toward the unit vector `direction`. `disc` is its position in the polar disc, and
/// `place` in the clouds' texture. A pixel spans `spread` radians.
template <class T>
Vec3<T> shade_sky(SkyDomeParams params, SkyDomeFrame frame, Texture clouds, Vec3<T> direction,
                  Vec2<T> disc, UvPoint<T> place, T spread, Filtering filtering) {
  const Vec3<float> sun = normalize(params.sun) * sunlit_share(params.sun);
  const T sun_spread = filtering == Filtering::footprint ? spread : T(0);
  const Vec3<T> clear = air_color(params, direction, sun_disc(params, direction, sun_spread));

  // The billows drift at their own speed, so that clouds change shape as they pass.
  const Vec2<T> to_sun = Vec2<float>(sun.x, sun.z) * 0.016f - disc * 0.012f;
  const UvPoint<T> blown = shifted(place, Vec2<T>(-frame.drift));
  const UvPoint<T> finer =
      UvPoint<T>{place.uv * 2.0f - frame.drift * 3.0f, place.dx * 2.0f, place.dy * 2.0f};
  const Vec4<T> shapes = sample_filtered(clouds, blown, filtering);
  const T billows = sample_filtered(clouds, finer, filtering).y - 0.5f;
  const T in_front = sample_filtered(clouds, shifted(blown, to_sun), filtering).x;
  const T density = shapes.x + 0.24f * billows + (1.2f * params.cover - 1.1f);

  const T light =
      saturate(0.82f + 3.6f * (shapes.x - in_front) + 0.45f * billows - 2.1f * max(density, 0.0f));
  const Vec3<T> cloud =
      mix(params.shadow_color, params.sun_color * (1.0f + aureole(params, direction)),
          light * sunlit_share(params.sun));
  const T above_haze = smoothstep(0.0f, 0.22f, direction.y);
  const Vec3<T> sky = mix(clear, params.sun_color,
                          0.3f * square(shapes.z) * above_haze * saturate(4.0f * params.cover));
  const T scatter = filtering == Filtering::footprint
                        ? 0.12f * lost_contrast(footprint_size(place), 0.06f)
                        : T(0);
  const T cover = blurred_step(0.0f, 0.11f, density, scatter) * above_haze;
  return mix(sky, cloud, cover) * twilight(params.sun) +
         night_sky(params, direction, spread, cover, light);
}

}  // namespace detail

/// The sky over the footprint of a view direction.
/// `clouds` tiles, and has large shapes in red, billows in green and high wisps in blue. [clouds]
/// @sky
template <class T>
Vec3<T> sky_dome_filtered(SkyDomeParams params, SkyDomeFrame frame, Texture clouds,
                          SpherePoint<T> point) {
  const T scale = 1.0f / max(length(point.direction), 1e-6f);
  const Vec4<T> here = detail::cloud_place(params, point.direction);
  const Vec4<T> across = detail::cloud_place(params, point.direction + point.dx);
  const Vec4<T> down = detail::cloud_place(params, point.direction + point.dy);
  const Vec2<T> uv = Vec2<T>(here);
  return detail::shade_sky(params, frame, clouds, point.direction * scale, Vec2<T>(here.z, here.w),
                           UvPoint<T>{uv, Vec2<T>(across) - uv, Vec2<T>(down) - uv},
                           detail::sphere_footprint_size(point) * scale,
                           detail::Filtering::footprint);
}

/// The sky with the clouds of a square polar `disc` in place of its flat ones, such as
/// `volume_clouds` draws. The disc is premultiplied, and its sampler clamps.
template <class T>
Vec3<T> sky_dome_with_clouds(SkyDomeParams params, Texture disc, SpherePoint<T> point) {
  const SpherePoint<T> unit = detail::unit_point(point);
  const Vec2<T> place = hemisphere_to_disc(unit.direction);
  const Vec2<T> across = hemisphere_to_disc(unit.direction + unit.dx) - place;
  const Vec2<T> down = hemisphere_to_disc(unit.direction + unit.dy) - place;
  const Vec4<T> clouds = sample_grad(disc, place * 0.5f + 0.5f, across * 0.5f, down * 0.5f) *
                         smoothstep(0.0f, 0.01f, unit.direction.y);
  const T spread = detail::sphere_footprint_size(unit);
  const T sun = detail::sun_disc(params, unit.direction, spread);
  const Vec3<T> sky = detail::air_color(params, unit.direction, sun);
  return Vec3<T>(clouds) + sky * detail::twilight(params.sun) * (1.0f - clouds.w) +
         detail::night_sky(params, unit.direction, spread, clouds.w, 1.0f - clouds.w);
}

/// The sky toward the unit vector `direction`, at the mip level of a round pixel that spans
/// `spread` radians.
template <class T>
Vec3<T> sky_color(SkyDomeParams params, SkyDomeFrame frame, Texture clouds, Vec3<T> direction,
                  float spread) {
  const Vec4<T> here = detail::cloud_place(params, direction);
  const Vec2<T> disc = Vec2<T>(here.z, here.w);
  const T scale = 1.0f / detail::cloud_spacing(params, dot(disc, disc));
  const T stretch = scale * sqrt(scale * (1.0f + params.flatness * min(dot(disc, disc), 1.0f)));
  // At least a texel, so that the billows are always a level softer than the shapes.
  const Vec2<float> texels = texture_size(clouds);
  const T stride =
      max(abs(spread * params.tiling * float(2.0 / pi)) * stretch, 1.0f / max(texels.x, texels.y));
  const UvPoint<T> place = UvPoint<T>{Vec2<T>(here), Vec2<T>(stride, 0.0f), Vec2<T>(0.0f, stride)};
  return detail::shade_sky(params, frame, clouds, direction, disc, place, T(spread),
                           detail::Filtering::level);
}

/// The sky's colour at `uv`, in the chosen view.
template <class T>
Vec4<T> sky_dome(SkyDomeParams params, SkyDomeFrame frame, Texture clouds, Canvas canvas,
                 Vec2<T> uv) {
  const Vec2<T> p = canvas_offset(canvas, uv, Vec2<float>(0.5f)) * 2.0f;
  if (params.view == SkyView::disc) {
    const Vec3<T> sky =
        sky_color(params, frame, clouds, disc_to_hemisphere(p), float(pi) * canvas.pixel);
    return Vec4<T>(sky, 1.0f) * detail::disc_cover(canvas, p);
  }
  const Vec3<T> direction = detail::sky_ray(params, p);
  return Vec4<T>(sky_color(params, frame, clouds, direction, params.field_of_view * canvas.pixel),
                 1.0f);
}

/// Fair-weather clouds at noon.
inline SkyDomeParams sky_dome_day() {
  SkyDomeParams params;
  return params;
}

/// A low sun under violet clouds.
inline SkyDomeParams sky_dome_sunset() {
  SkyDomeParams params;
  params.sun = Vec3<float>(0.22f, 0.09f, -0.97f);
  params.cover = 0.5f;
  params.zenith_color = Rgb(0.03f, 0.055f, 0.22f);
  params.horizon_color = Rgb(1.0f, 0.36f, 0.13f);
  params.sun_color = Rgb(1.25f, 0.55f, 0.24f);
  params.shadow_color = Rgb(0.11f, 0.06f, 0.16f);
  return params;
}

/// The whole dome, as its polar disc.
inline SkyDomeParams sky_dome_fisheye() {
  SkyDomeParams params;
  params.view = SkyView::disc;
  return params;
}

/// Heaps of cloud with deep shadows, late in the day.
/// `clouds` has round shapes. [heaps]
inline SkyDomeParams sky_dome_afternoon() {
  SkyDomeParams params;
  params.sun = Vec3<float>(-0.75f, 0.3f, -0.58f);
  params.tiling = 0.5f;
  params.flatness = 0.78f;
  params.cover = 0.53f;
  params.zenith_color = Rgb(0.02f, 0.13f, 0.46f);
  params.horizon_color = Rgb(0.8f, 0.7f, 0.62f);
  params.sun_color = Rgb(1.1f, 0.92f, 0.72f);
  params.shadow_color = Rgb(0.17f, 0.22f, 0.37f);
  return params;
}

/// Stars, a full moon and moonlit clouds. The moon is opposite the sun. Raise `sun` for the day.
inline SkyDomeParams sky_dome_night() {
  SkyDomeParams params;
  params.sun = Vec3<float>(-0.3f, -0.6f, 0.74f);
  params.wind = Vec2<float>(0.005f, 0.0025f);
  params.cover = 0.44f;
  params.sun_color = Rgb(0.9f, 0.96f, 1.0f);
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
