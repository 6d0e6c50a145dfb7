// One water with seas, lakes, rivers, whirlpools and ripples, on which things float. This is all of
// it that runs in a shader too; `Water`, in whorl/water.hpp, holds the scene.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/stages/shore_stage.hpp"

namespace whorl {

/// The frame `seconds` after `start`, for a shader whose `Water` is not being advanced. The swell,
/// the currents and the whirlpools run on, and ripples stand still. A game uses `Water::frame`
/// instead.
template <class Time>
WaterFrame water_frame(WaterFrame start, Time seconds) {
  WaterFrame frame = start;
  frame.long_waves.phase += detail::swell_travel(start.long_waves, seconds);
  frame.short_waves.phase += detail::swell_travel(start.short_waves, seconds);
  frame.cycles += cycle_count(seconds, start.cycle, max(int(start.variations), 1));
  frame.lead += float(seconds);
  return frame;
}

namespace detail {

/// The water with nothing behind it: clear where it is shallow.
template <class T>
Material<T> blended_water(WaterParams params, WaterPixel<T> pixel) {
  const WaterBody<T> body = water_body(params, pixel, pixel.depth, pixel.depth);
  const T cover = 1.0f - dot(body.through, Vec3<float>(0.3f, 0.4f, 0.3f));
  Material<T> material = body.material;
  material.albedo = saturate(material.albedo / max(cover, 0.001f));
  material.alpha *= cover;
  return material;
}

}  // namespace detail

/// The water as a material, for a renderer that has no depth or colour of the scene behind it, and
/// so cannot call `water_over`. The point's uv is x and z in metres, and the height is in metres
/// too. It takes the frame and the texels of a `Water`.
/// `waves` is a normal map with a foam pattern in blue. It tiles, and flows. [chop]
/// @surface
template <class T>
Material<T> water_material(WaterParams params, WaterFrame frame, Texture texels, Texture waves,
                           UvPoint<T> point) {
  return detail::blended_water(params, water_pixel(params, frame, texels, waves, point));
}

/// The scene's area from above, with land and light of its own.
template <class T>
Vec4<T> water(WaterParams params, WaterFrame frame, Texture texels, Texture waves, Canvas canvas,
              Vec2<T> uv) {
  const UvPoint<T> point =
      detail::area_point(frame.area, canvas.extent / max(canvas.pixel, 1e-6f), uv);
  const detail::Filtering filtering = detail::Filtering::level;
  const WaterPixel<T> pixel =
      detail::filtered_water(params, frame, texels, waves, point, filtering, true);
  // Seen from a slant, the waves show in what they mirror.
  const Vec3<T> to_eye = Vec3<T>(0.0f, 0.5f, 0.866f);
  return Vec4<T>(detail::lit_shore(params, frame, texels, waves, Daylight().sun, pixel, point,
                                   to_eye, filtering),
                 1.0f);
}

namespace detail {

/// A pixel of the preview scene. `place` is the data from `shore_vertex`.
template <class T>
Vec4<T> shore_pixel(WaterParams params, WaterFrame frame, Texture texels, Texture waves,
                    Studio studio, Camera camera, Vec4<T> place, Vec4<T> dx, Vec4<T> dy) {
  const UvPoint<T> point = UvPoint<T>{Vec2<T>(place), Vec2<T>(dx), Vec2<T>(dy)};
  const bool is_lit = studio.view == MaterialView::lit;
  const WaterPixel<T> pixel =
      filtered_water(params, frame, texels, waves, point, Filtering::footprint, is_lit);
  if (!is_lit) {
    const Material<T> material = blended_water(params, pixel);
    return material_map(studio.view, material, material.normal);
  }
  const Vec3<T> ray =
      (Vec3<T>(place.x, place.z, place.y) - shore_focus(frame, texels)) / shore_unit(frame) -
      camera.eye;
  const Vec3<T> color = lit_shore(params, frame, texels, waves, studio.sun, pixel, point,
                                  -normalize(ray), Filtering::footprint);
  const T haze = smoothstep(1.0f, 40.0f, length(ray) / max(abs(studio.orbit.z), 0.01f));
  return Vec4<T>(mix(color, shore_sky(studio.sun, normalize(ray)), haze * (2.0f - haze)), 1.0f);
}

}  // namespace detail

/// Calm, green water over a bed that shows.
inline WaterParams water_lake() {
  WaterParams params;
  return params;
}

/// Deep blue, choppy water with turquoise shallows and streaks of foam.
inline WaterParams water_sea() {
  WaterParams params;
  params.color = Rgb(0.003f, 0.036f, 0.092f);
  params.absorption = Vec3<float>(0.7f, 0.17f, 0.13f);
  params.tile = 6.0f;
  params.chop = 0.7f;
  params.roughness = 0.16f;
  params.calm_foam = 0.1f;
  params.contact_foam = 0.9f;
  return params;
}

/// A drifting crust with glowing cracks, which opens where it is stirred.
inline WaterParams water_lava() {
  WaterParams params;
  params.color = Rgb(0.022f, 0.013f, 0.012f);
  params.absorption = Vec3<float>(40.0f);
  params.mottle = 2.0f;
  params.tile = 9.0f;
  params.chop = 0.9f;
  params.roughness = 0.7f;
  params.refraction = 0.0f;
  params.caustics = 0.0f;
  params.foam_color = Rgb(2.2f, 0.42f, 0.025f);
  params.calm_foam = 0.56f;
  params.contact_foam = 1.0f;
  return params;
}

/// Flat bands of colour, with hard white foam and rings.
inline WaterParams water_toon() {
  WaterParams params;
  params.color = Rgb(0.008f, 0.17f, 0.38f);
  params.absorption = Vec3<float>(1.9f, 0.2f, 0.07f);
  params.mottle = 0.7f;
  params.tile = 12.0f;
  params.chop = 0.0f;
  params.roughness = 0.8f;
  params.caustics = 0.0f;
  params.edge = 0.01f;
  params.foam_color = Rgb(0.95f, 0.95f, 0.95f);
  params.calm_foam = 0.3f;
  params.toon = 1.0f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
