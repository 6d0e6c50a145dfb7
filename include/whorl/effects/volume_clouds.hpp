// Clouds with depth, raymarched through a shell of 3D noise into a polar disc. A game keeps the
// disc in a small texture, and shows it with `sky_dome_with_clouds`.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/sky_dome.hpp"

namespace whorl {

/// The parameters of the clouds. Lengths are in heights of their base. The defaults are the
/// `cumulus` preset.
struct VolumeCloudsParams {
  /// How the 2D view projects the sky.
  SkyView view = SkyView::disc;
  /// How far the camera looks up, in radians. [-1.6, 1.6]
  float pitch = 0.5f;
  /// How far the camera turns to the left, in radians. [-7, 7]
  float yaw = 0.0f;
  /// The camera's view across the shorter side, in radians. [0.1, 2.8]
  float field_of_view = 1.05f;
  /// The opacity of the clear sky behind the clouds; 0 leaves the clouds alone. [0, 1]
  float sky = 1.0f;
  /// Samples along each ray. The cost grows with them. [4, 96]
  int steps = 40;
  /// Toward the sun; y is up. Below the horizon it brings dusk, and then night. [-1, 1]
  Vec3<float> sun = Vec3<float>(-0.7f, 0.66f, 0.25f);
  /// Repeats of the weather that pass per second, along x and z. [-1, 1]
  Vec2<float> wind = Vec2<float>(0.004f, 0.002f);
  /// Repeats of the billows that rise through the clouds per second. [-1, 1]
  float churn = 0.01f;
  /// Repeats of the weather per unit of length. [0, 1]
  float tiling = 0.11f;
  /// How much of the sky is cloud. [0, 1]
  float cover = 0.43f;
  /// From the clouds' base to their highest top. [0.05, 2]
  float thickness = 0.85f;
  /// How much light a cloud stops per unit of length. [0, 100]
  float density = 55.0f;
  /// How far billows bulge from the clouds. [0, 2]
  float billows = 0.85f;
  /// How much sunlight scatters onward, and lines the clouds near the sun. [0, 0.9]
  float anisotropy = 0.6f;
  /// How much of a cloud the air hides per unit of distance. [0, 1]
  float haze = 0.07f;
  /// The sky overhead. [0, 16]
  Rgb zenith_color = Rgb(0.03f, 0.15f, 0.56f);
  /// The sky at the horizon. [0, 16]
  Rgb horizon_color = Rgb(0.5f, 0.68f, 0.9f);
  /// Sunlight on clouds. [0, 16]
  Rgb sun_color = Rgb(1.0f, 0.93f, 0.82f);
  /// The sky's light on clouds. [0, 16]
  Rgb shadow_color = Rgb(0.2f, 0.28f, 0.44f);
};

/// The frame state of the clouds.
struct VolumeCloudsFrame {
  /// How far the wind has moved the weather along x and z, and the billows along y, in repeats.
  Vec3<float> drift = Vec3<float>(0.0f);
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
VolumeCloudsFrame volume_clouds_frame(VolumeCloudsParams params, Time seconds) {
  return VolumeCloudsFrame{Vec3<float>{turn_phase(seconds, params.wind.x),
                                       turn_phase(seconds, params.churn),
                                       turn_phase(seconds, params.wind.y)}};
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline VolumeCloudsParams volume_clouds_loop(VolumeCloudsParams params, float seconds = 20.0f) {
  params.wind =
      Vec2<float>(loop_rate(params.wind.x, seconds, 1.0f), loop_rate(params.wind.y, seconds, 1.0f));
  params.churn = detail::loop_main_rate(params.churn, seconds, 1.0f);
  return params;
}

/// The clear sky that goes with these clouds, for `sky_dome_with_clouds`.
inline SkyDomeParams volume_clouds_sky(VolumeCloudsParams params) {
  SkyDomeParams sky;
  sky.view = params.view;
  sky.pitch = params.pitch;
  sky.yaw = params.yaw;
  sky.field_of_view = params.field_of_view;
  sky.sun = params.sun;
  sky.zenith_color = params.zenith_color;
  sky.horizon_color = params.horizon_color;
  sky.sun_color = params.sun_color;
  return sky;
}

namespace detail {

/// The radius of the planet that the shell lies around.
inline constexpr float cloud_planet = 150.0f;

/// The cloud field is constant from this far outside a cloud, where no billow can reach.
inline constexpr float clear_air = -0.4f;

/// The distance at which a ray whose y is `rise` reaches `height` above the ground.
template <class T>
T shell_distance(T rise, float height) {
  const float gap = height * (2.0f * cloud_planet + height);
  const T lead = cloud_planet * max(rise, 0.0f);
  return gap / (sqrt(max(lead * lead + gap, 1e-6f)) + lead);
}

/// The 3D noise at `p`, minus its mean. `p` is in repeats. Each texel holds two of its 64 slices,
/// so one lookup is enough.
template <class T>
T sliced_noise(Texture volume, Vec3<T> p) {
  const Vec3<T> within = fract(p);
  const T slice = min(floor(64.0f * within.y), 63.0f);
  const T row = floor(0.125f * slice);
  const Vec2<float> texel = 8.0f / texture_size(volume);
  const Vec4<T> pair = sample_texture(volume, (Vec2<T>(slice - 8.0f * row, row) + 0.5f * texel +
                                               Vec2<T>(within.x, within.z) * (1.0f - texel)) *
                                                  0.125f);
  return mix(pair.x, pair.y, 64.0f * within.y - slice) - 0.5f;
}

/// How far `p` is inside a cloud; it is negative outside. y is the height in the shell, from 0
/// to 1. `blur` is the size of a pixel there, and `fine` the weight of the smallest billows.
template <class T>
T cloud_field(VolumeCloudsParams params, VolumeCloudsFrame frame, Texture volume, Vec3<T> p, T blur,
              T fine) {
  const Vec3<T> place =
      Vec3<T>(p.x * params.tiling - frame.drift.x, p.y * (params.thickness * params.tiling),
              p.z * params.tiling - frame.drift.z);
  const T stride = blur * params.tiling;
  const T level = log2(max(stride * texture_size(volume).x, 1.0f));
  const T weather = sample_level(volume, Vec2<T>(place.x, place.z), level).z;
  const T shape = 2.6f * (weather + params.cover - 1.0f) - 0.7f * p.y * p.y;
  if (all_lanes(shape + (0.5f + 0.5f * abs(fine)) * params.billows <= clear_air))
    return T(clear_air);

  // Whole multiples of the place, so that the billows wrap when the weather does.
  const Vec3<float> risen = Vec3<float>(0.0f, frame.drift.y, 0.0f);
  T bulge = sliced_noise(volume, place * 5.0f - risen) / (1.0f + square(50.0f * stride));
  if (!all_lanes(fine == 0.0f))
    bulge += fine * sliced_noise(volume, place * 17.0f - risen * 2.0f) /
             (1.0f + square(170.0f * stride));
  const T field = shape + params.billows * bulge;
  // The base is flat, and nothing is cut off at the top.
  return max(min(field, min(3.0f * p.y + 0.35f * bulge - 0.12f, 2.0f * (1.0f - p.y))), clear_air);
}

/// The Henyey-Greenstein phase function, scaled so that even scattering is 1.
template <class T>
T cloud_phase(T cosine, float anisotropy) {
  const T spread = max(1.0f + square(anisotropy) - 2.0f * anisotropy * cosine, 1e-3f);
  return (1.0f - square(anisotropy)) / (spread * sqrt(spread));
}

/// The light that the cloud at `p` sends to the eye, as weights of the sun's colour and the
/// shadow's.
template <class T>
Vec2<T> cloud_light(VolumeCloudsParams params, VolumeCloudsFrame frame, Texture volume, Vec3<T> p,
                    T blur, T fine, T phase) {
  const Vec3<float> sun =
      normalize(params.sun) * Vec3<float>(1.0f, 1.0f / max(params.thickness, 0.05f), 1.0f);
  T depth = 0.0f;
  float reach = 0.045f;
  for (int i = 0; i < 3; ++i) {
    const T field = cloud_field(params, frame, volume, p + sun * reach, blur, i == 0 ? fine : T(0));
    depth += reach * max(field + 0.04f + 0.135f * min(blur, 0.5f), 0.0f);
    reach *= 3.0f;
  }
  // Light that has scattered many times comes through further, and from all sides.
  depth *= 1.6f * params.density;
  const T sunlight = (0.3f + 0.2f * phase) * exp(-depth) +
                     0.52f * (0.5f + 0.5f * exp(-0.05f * depth)) / (1.0f + 0.25f * depth);
  return Vec2<T>(sunlight, 0.6f + 0.6f * sqrt(saturate(p.y) + 0.01f));
}

/// The clouds toward the unit vector `direction`, for a pixel that spans `spread` radians: the two
/// weights of `cloud_light` (xy), how much of the pixel they show in through the haze (z), and how
/// much they cover (w).
template <class T>
Vec4<T> march_clouds(VolumeCloudsParams params, VolumeCloudsFrame frame, Texture volume,
                     Vec3<T> direction, T spread) {
  const T above_haze = smoothstep(0.0f, 0.06f, direction.y);
  if (all_lanes(above_haze <= 0.0f)) return Vec4<T>(0.0f);
  const float share = 1.0f / float(max(params.steps, 1));
  const T start = shell_distance(direction.y, 1.0f);
  const T stride = (shell_distance(direction.y, 1.0f + params.thickness) - start) * share;
  const Vec3<T> advance = Vec3<T>(direction.x * stride, share, direction.z * stride);
  const T phase = cloud_phase(dot(direction, normalize(params.sun)), params.anisotropy);
  const T blur = abs(spread) * start * (0.66f + 0.12f * start);
  // Filtering removes billows that would have covered a part of the pixel. To make up for them,
  // distant clouds swell, and what they gain is partly transparent. The constants are fitted to
  // supersampled pictures.
  const T swell = min(0.21f * params.billows * lost_contrast(blur * params.tiling, 0.024f) +
                          1.6f * blur * params.tiling,
                      -0.9f * clear_air);
  // Billows that fall between the samples would show as layers.
  const T fine = 0.36f * smoothstep(0.014f, 0.003f, stride * params.tiling);

  Vec3<T> p = Vec3<T>(direction.x * start, 0.0f, direction.z * start);
  Vec3<T> sum = Vec3<T>(0.0f);
  T before = -0.12f;
  T peak = 0.0f;
  T depth = 0.0f;
  T clear = 1.0f;
  for (int i = 0; i < params.steps; ++i) {
    // The field is taken as linear between samples, so there are no bands and no need for jitter.
    const T after = cloud_field(params, frame, volume, p + advance, blur, fine) + swell;
    peak = max(peak, after);
    const T inside = max(before, 0.0f) + max(after, 0.0f);
    if (!all_lanes(inside <= 0.0f)) {
      const T span = abs(before) + abs(after) + 1e-4f;
      depth += (2.0f * params.density) * stride * inside * inside /
               (span * (1.0f + 34.0f * blur + 8.0f * stride));
      const T left =
          max(1.02f * exp(-depth) - 0.02f, saturate(1.0f - peak / (2.9f * swell + 1e-3f)));
      const T entry = (max(-before, 0.0f) + 0.35f * inside) / span;
      const T seen = (clear - left) * exp(-params.haze * (start + stride * float(i) - 1.0f));
      sum += Vec3<T>(cloud_light(params, frame, volume, p + advance * entry, blur, fine, phase),
                     1.0f) *
             seen;
      clear = left;
      if (all_lanes(clear <= 0.0f)) break;
    }
    before = after;
    p += advance;
  }
  return Vec4<T>(sum, 1.0f - clear) * above_haze;
}

/// The clouds over the clear sky, premultiplied, at the sun's time of day. The sun's edge widens
/// for a pixel that spans `sun_spread` radians.
template <class T>
Vec4<T> clouded_sky(VolumeCloudsParams params, VolumeCloudsFrame frame, Texture volume,
                    Vec3<T> direction, T spread, T sun_spread) {
  const Vec4<T> clouds = march_clouds(params, frame, volume, direction, spread);
  const SkyDomeParams sky = volume_clouds_sky(params);
  const T behind = params.sky * (1.0f - clouds.w);
  const T sunlight =
      (clouds.x + sun_disc(sky, direction, sun_spread) * behind) * sunlit_share(params.sun);
  // What the haze hides of a cloud still hides the sun, and has the colour of the air.
  const Vec3<T> light = params.sun_color * sunlight + params.shadow_color * clouds.y +
                        air_color(sky, direction, T(0)) * (clouds.w - clouds.z + behind);
  return Vec4<T>(light * twilight(params.sun), clouds.w + behind);
}

}  // namespace detail

/// The sky over the footprint of a view direction, marched for this pixel. A disc costs far less.
/// `volume` has 8 by 8 slices of noise in red and green, and the weather in blue. [cloud_volume]
/// @sky
template <class T>
Vec3<T> volume_clouds_filtered(VolumeCloudsParams params, VolumeCloudsFrame frame, Texture volume,
                               SpherePoint<T> point) {
  const SpherePoint<T> unit = detail::unit_point(point);
  const T spread = detail::sphere_footprint_size(unit);
  return Vec3<T>(detail::clouded_sky(params, frame, volume, unit.direction, spread, spread));
}

/// The texel of the disc at `uv`, or a pixel of the perspective view. No texel depends on another,
/// so a disc can be refreshed a slice per frame.
template <class T>
Vec4<T> volume_clouds(VolumeCloudsParams params, VolumeCloudsFrame frame, Texture volume,
                      Canvas canvas, Vec2<T> uv) {
  const SkyDomeParams sky = volume_clouds_sky(params);
  const Vec2<T> p = canvas_offset(canvas, uv, Vec2<float>(0.5f)) * 2.0f;
  const bool is_disc = params.view == SkyView::disc;
  const Vec3<T> direction = is_disc ? disc_to_hemisphere(p) : detail::sky_ray(sky, p);
  const float spread = (is_disc ? float(pi) : params.field_of_view) * canvas.pixel;
  return detail::clouded_sky(params, frame, volume, direction, T(spread), T(0)) *
         (is_disc ? detail::disc_cover(canvas, p) : T(1));
}

/// Heaps of fair-weather cloud.
inline VolumeCloudsParams volume_clouds_cumulus() {
  VolumeCloudsParams params;
  return params;
}

/// A low, grey deck with a few thin places.
inline VolumeCloudsParams volume_clouds_overcast() {
  VolumeCloudsParams params;
  params.sun = Vec3<float>(-0.3f, 0.75f, -0.55f);
  params.cover = 0.66f;
  params.thickness = 0.7f;
  params.density = 30.0f;
  params.billows = 1.3f;
  params.haze = 0.12f;
  params.zenith_color = Rgb(0.3f, 0.38f, 0.5f);
  params.horizon_color = Rgb(0.42f, 0.46f, 0.52f);
  params.sun_color = Rgb(0.75f, 0.73f, 0.7f);
  params.shadow_color = Rgb(0.1f, 0.125f, 0.175f);
  return params;
}

/// Violet clouds that a low sun lines with gold.
inline VolumeCloudsParams volume_clouds_sunset() {
  VolumeCloudsParams params;
  params.sun = Vec3<float>(0.42f, 0.07f, -0.9f);
  params.thickness = 0.65f;
  params.zenith_color = Rgb(0.025f, 0.055f, 0.22f);
  params.horizon_color = Rgb(0.95f, 0.36f, 0.16f);
  params.sun_color = Rgb(1.2f, 0.46f, 0.16f);
  params.shadow_color = Rgb(0.07f, 0.055f, 0.15f);
  return params;
}

/// The cumulus, as seen from the ground.
inline VolumeCloudsParams volume_clouds_vista() {
  VolumeCloudsParams params;
  params.view = SkyView::perspective;
  params.steps = 64;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
