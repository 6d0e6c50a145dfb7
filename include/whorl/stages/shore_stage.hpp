// The water's preview scene: the land around it, a sky, and a camera that circles the scene's area.
// A game has its own.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/stages/orbit_stage.hpp"
#include "whorl/water/grid.hpp"
#include "whorl/water/material.hpp"

namespace whorl {
namespace detail {

/// The land's height. A scene without ground has banks up to a metre above its water.
template <class T>
T land_height(WaterFrame frame, Texture texels, Vec2<T> p) {
  if (frame.ground_size.x > 0.0f) return ground_at(frame, texels, p) + frame.lift;
  const WaterSurface<T> water = open_water(frame, texels, p, Vec2<T>(0.0f));
  return water.level - water.depth;
}

/// The middle of the area, on the water or the land.
inline Vec3<float> shore_focus(WaterFrame frame, Texture texels) {
  const Vec2<float> p = Vec2<float>(frame.area) + Vec2<float>(frame.area.z, frame.area.w) * 0.5f;
  const float level = open_water(frame, texels, p, Vec2<float>(0.0f)).level;
  return Vec3<float>(p.x, max(level, land_height(frame, texels, p)), p.y);
}

/// The camera has the focus at its origin, and the area's longer side as its unit.
inline float shore_unit(WaterFrame frame) { return max(max(frame.area.z, frame.area.w), 0.1f); }

template <class T>
Vec3<T> shore_sky(Vec3<float> sun, Vec3<T> direction) {
  const T low = square(square(1.0f - saturate(direction.y)));
  const T near_sun = square(square(saturate(dot(direction, normalize(sun)))));
  return mix(Vec3<T>(0.1f, 0.25f, 0.6f), Vec3<T>(0.6f, 0.72f, 0.84f), low * (0.4f + 0.6f * low)) +
         Rgb(0.3f, 0.22f, 0.1f) * (near_sun * near_sun);
}

/// The lit land at `point`, `depth` under water: sand, turf and rock, or basalt beside lava.
template <class T>
Vec3<T> shore_land(WaterParams params, WaterFrame frame, Texture texels, Texture waves,
                   Vec3<float> sun, UvPoint<T> point, T depth, Filtering filtering) {
  const T size = footprint_size(point);
  const T reach = 0.6f + size;
  const Vec2<T> along_x = Vec2<T>(reach, 0.0f);
  const Vec2<T> along_z = Vec2<T>(0.0f, reach);
  Vec2<T> slope = Vec2<T>(0.0f);
  if (frame.ground_size.x > 0.0f) {
    slope = Vec2<T>(ground_at(frame, texels, point.uv + along_x) -
                        ground_at(frame, texels, point.uv - along_x),
                    ground_at(frame, texels, point.uv + along_z) -
                        ground_at(frame, texels, point.uv - along_z)) /
            (2.0f * reach);
  }
  const Vec2<T> p = point.uv - frame.origin;
  const Vec4<T> grain =
      (sample_filtered(waves, UvPoint<T>{p * 0.5f, point.dx * 0.5f, point.dy * 0.5f}, filtering) -
       0.5f) *
      (1.0f - params.toon);
  const T drifts = fbm(p * 0.125f, Vec2<float>(2048.0f), 3, 0.6f, 3) / (1.0f + square(0.6f * size));

  const T steep = length(slope);
  const T rock = smoothstep(0.65f, 1.0f, steep + 0.5f * drifts);
  const T turf =
      blurred_step(0.8f, 1.1f, 0.5f * drifts + 0.3f * grain.z - depth * (1.0f + 3.0f * steep),
                   depth_scatter(size));
  Vec3<T> color =
      mix(Vec3<T>(0.52f, 0.45f, 0.31f) * (1.0f + 0.25f * drifts),
          mix(Vec3<T>(0.05f, 0.12f, 0.025f), Vec3<T>(0.15f, 0.2f, 0.045f), saturate(0.5f + drifts)),
          turf);
  color = mix(color, Vec3<T>(0.17f, 0.16f, 0.145f) * (1.0f + 0.6f * drifts), rock);
  const float glow = foam_glow(params);
  const T damp = blurred_step(-0.3f, 0.0f, depth, depth_scatter(size));
  color =
      mix(color * (1.0f - 0.22f * damp), Vec3<T>(0.026f, 0.021f, 0.022f) * (1.0f + drifts), glow);

  Daylight light;
  light.sun = sun;
  Material<T> material;
  material.albedo = color * (1.0f + 0.25f * grain.z);
  material.emission = params.foam_color * (0.025f * glow * square(saturate(1.0f + depth)));
  slope += Vec2<T>(grain) * (0.2f + rock + turf);
  const Vec3<T> normal = normalize(Vec3<T>(-slope.x, 1.0f, -slope.y));
  return Vec3<T>(light_material(light, material, normal, normal));
}

/// The water over its land, lit. The ground's heights take the place of a game's depth buffer.
template <class T>
Vec3<T> lit_shore(WaterParams params, WaterFrame frame, Texture texels, Texture waves,
                  Vec3<float> sun, WaterPixel<T> pixel, UvPoint<T> point, Vec3<T> to_eye,
                  Filtering filtering) {
  // A ray steepens as it enters water.
  const Vec2<T> aside = Vec2<T>(to_eye.x, to_eye.z) * -0.75f;
  const T thickness = pixel.depth / sqrt(max(1.0f - dot(aside, aside), 0.4f));
  const Vec3<T> bend = water_refraction(params, pixel, thickness);
  const Vec2<T> to_bed = aside * clamp(thickness, 0.0f, 3.0f) + Vec2<T>(bend.x, bend.z);
  const Vec3<T> land =
      shore_land(params, frame, texels, waves, sun, shifted(point, to_bed), pixel.depth, filtering);
  if (all_lanes(water_alpha(params, pixel.depth, pixel.size) <= 0.0f)) return land;
  const Vec4<T> behind = Vec4<T>(land, thickness);
  const Material<T> material = water_over(params, pixel, behind, behind);

  Daylight light;
  light.sun = sun;
  const Vec3<T> matte =
      light.sun_color * saturate(dot(pixel.normal, normalize(sun))) + light.sky_color;
  const T facing = dot(pixel.normal, to_eye);
  const Vec3<T> mirrored = pixel.normal * (2.0f * facing) - to_eye;
  // Waves hide the parts of each other that mirror most.
  const T mirror = fresnel(facing - square(pixel.scatter)) *
                   (1.0f - square(square(material.roughness))) *
                   (0.7f - 0.6f * max(params.toon, foam_glow(params)));
  // Waves too small to see mirror higher sky.
  const Vec3<T> sky = shore_sky(
      sun, Vec3<T>(mirrored.x, length(Vec2<T>(mirrored.y, 1.3f * pixel.scatter)), mirrored.z));
  // The highlight is rolled off here, since the picture may get no tone mapping.
  const T glint = sun_glint(pixel.normal, Vec3<T>(normalize(sun)), to_eye, material.roughness);
  const Vec3<T> shine = sky * mirror + light.sun_color * (glint / (1.0f + 0.3f * glint));
  return (material.albedo * matte * material.alpha + material.emission) * (1.0f - mirror) +
         shine * material.alpha + land * (1.0f - material.alpha);
}

/// One mesh is both the water and the land. It has its finest cells at the focus, and its last ring
/// runs out to the horizon. The data is the place in the world.
template <class T>
ShadedVertex<T> shore_vertex(WaterFrame frame, Texture texels, Studio studio, Camera camera,
                             Vec3<T> position) {
  const Vec3<float> focus = shore_focus(frame, texels);
  const float cell =
      exp2(floor(log2(max(abs(studio.orbit.z) * shore_unit(frame) / 90.0f, 0.01f)) + 0.01f));
  const Vec3<T> water =
      water_position(frame, texels, focus, position * Vec3<float>(1.0f, cell, 1.0f));
  const T height = max(water.y, land_height(frame, texels, Vec2<T>(water.x, water.z)));
  const Vec3<T> world = Vec3<T>(water.x, height, water.z);
  Vec4<T> clip = mul(camera.view_projection, Vec4<T>((world - focus) / shore_unit(frame), 1.0f));
  // A sea reaches beyond the camera's far plane, and comes nearer than its near one.
  clip.z = 0.999f * clip.w - 0.004f * abs(studio.orbit.z);
  return ShadedVertex<T>{clip, Vec4<T>(world.x, world.z, world.y, 0.0f)};
}

/// A corner of the screen, behind everything. The data is the direction there.
template <class T>
ShadedVertex<T> horizon_vertex(Camera camera, Vec2<T> corner) {
  const Vec3<T> ray = camera.forward + camera.right * (corner.x * camera.half_view.x) +
                      camera.up * (corner.y * camera.half_view.y);
  return ShadedVertex<T>{Vec4<T>(corner, 0.9995f, 1.0f), Vec4<T>(ray, 0.0f)};
}

template <class T>
Vec4<T> horizon_pixel(Studio studio, Vec4<T> data) {
  if (studio.view != MaterialView::lit) return Vec4<T>(0.0f);
  return Vec4<T>(shore_sky(studio.sun, normalize(Vec3<T>(data))), 1.0f);
}

}  // namespace detail
}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
