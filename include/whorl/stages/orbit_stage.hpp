// The preview scene of `whorl render --camera` and the gallery's 3D view: one mesh that is 1
// across, a camera that circles it, and a sun. A game has its own.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/lights/daylight.hpp"
#include "whorl/math/camera.hpp"
#include "whorl/stages/globe.hpp"
#include "whorl/stages/swoosh_stage.hpp"

namespace whorl {

/// A camera that faces the origin from `orbit`: (yaw, pitch, distance), in degrees. At zero it
/// stands on +z; yaw takes it toward +x, and a pitch of 90 looks straight down. It sees 40 degrees
/// across the canvas's shorter side.
inline Camera orbit_camera(Vec3<float> orbit, Canvas canvas) {
  const Vec2<float> angles = Vec2<float>(orbit) * float(pi / 180.0);
  const Vec3<float> right = Vec3<float>(cos(angles.x), 0.0f, -sin(angles.x));
  const Vec3<float> back =
      Vec3<float>(-right.z * cos(angles.y), sin(angles.y), right.x * cos(angles.y));
  const Vec2<float> range = Vec2<float>(0.05f, 4.0f) * abs(orbit.z) + Vec2<float>(0.0f, 1.0f);
  return detail::camera_with_axes(back * orbit.z, right, -back,
                                  max(canvas.extent, Vec2<float>(1.0f)) * 0.36f, range,
                                  DepthConvention::opengl);
}

namespace detail {

/// Which channel of a material the preview shows.
enum class MaterialView { lit, albedo, normal, emission, roughness, height };

/// The preview's camera, sun and channel.
struct Studio {
  /// As `orbit_camera` takes it.
  Vec3<float> orbit = Vec3<float>(0.0f, 90.0f, 1.6f);
  /// Toward the sun.
  Vec3<float> sun = Vec3<float>(0.0f, 1.0f, 0.0f);
  MaterialView view = MaterialView::lit;
};

/// One of a material's maps. `normal` is along (u, v, outward).
template <class T>
Vec4<T> material_map(MaterialView view, Material<T> material, Vec3<T> normal) {
  if (view == MaterialView::normal) return Vec4<T>(normal * 0.5f + 0.5f, 1.0f);
  if (view == MaterialView::emission) return Vec4<T>(material.emission, 1.0f);
  if (view == MaterialView::roughness) return Vec4<T>(Vec3<T>(material.roughness), 1.0f);
  if (view == MaterialView::height) return Vec4<T>(Vec3<T>(material.height + 0.5f), 1.0f);
  return Vec4<T>(material.albedo, 1.0f) * material.alpha;
}

/// The same on a sphere, where u runs east and v south.
template <class T>
Vec4<T> sphere_material_map(MaterialView view, Material<T> material, Vec3<T> direction) {
  const Vec3<T> east = east_of(direction);
  const Vec3<T> normal = material.normal;
  return material_map(
      view, material,
      Vec3<T>(dot(normal, east), dot(normal, cross(east, direction)), dot(normal, direction)));
}

/// The point at `uv` of a map of `size` pixels that shows `area`: a corner, a width and a height.
template <class T>
UvPoint<T> area_point(Vec4<float> area, Vec2<float> size, Vec2<T> uv) {
  const Vec2<float> extent = Vec2<float>(area.z, area.w);
  const Vec2<float> pixel = extent / max(size, Vec2<float>(1.0f));
  return UvPoint<T>{Vec2<float>(area) + uv * extent, Vec2<T>(pixel.x, 0.0f),
                    Vec2<T>(0.0f, pixel.y)};
}

/// The preview's square mesh is horizontal, with u along +x and v along +z.
template <class T>
Vec3<T> sheet_position(Vec2<T> uv, T height) {
  return Vec3<T>(uv.x - 0.5f, height, uv.y - 0.5f);
}

/// The data is (u, v, height, 0).
template <class T>
ShadedVertex<T> sheet_vertex(Camera camera, Vec2<T> uv, T height) {
  return ShadedVertex<T>{mul(camera.view_projection, Vec4<T>(sheet_position(uv, height), 1.0f)),
                         Vec4<T>(uv, height, 0.0f)};
}

template <class T>
Vec4<T> sheet_pixel(Studio studio, Camera camera, Material<T> material, Vec4<T> data) {
  if (studio.view != MaterialView::lit) return material_map(studio.view, material, material.normal);
  // Most of a ring's plane is clear, and has nothing to light.
  if (all_lanes(material.alpha == 0.0f)) return Vec4<T>(material.emission, 0.0f);
  Daylight light;
  light.sun = studio.sun;
  const Vec3<T> normal = Vec3<T>(material.normal.x, material.normal.z, material.normal.y);
  return light_material(light, material, normal,
                        normalize(camera.eye - sheet_position(Vec2<T>(data), data.z)));
}

/// The floor that events land on: that square, 8 across.
template <class T>
ShadedVertex<T> floor_vertex(Camera camera, Vec2<T> uv) {
  return sheet_vertex(camera, uv * 8.0f - 3.5f, T(0));
}

/// The fixed camera of the 2D view of events.
inline Studio event_studio() {
  return Studio{Vec3<float>(0.0f, 33.0f, 1.45f), Daylight().sun, MaterialView::lit};
}

/// `direction` is in the planet's axes, and is also the data.
template <class T>
ShadedVertex<T> planet_vertex(Camera camera, GlobeFrame frame, Vec3<T> direction, T height) {
  const Vec3<T> world =
      Vec3<T>(dot(direction, mul(frame.to_planet, Vec3<float>(1.0f, 0.0f, 0.0f))),
              dot(direction, mul(frame.to_planet, Vec3<float>(0.0f, 1.0f, 0.0f))),
              dot(direction, mul(frame.to_planet, Vec3<float>(0.0f, 0.0f, 1.0f))));
  return ShadedVertex<T>{mul(camera.view_projection, Vec4<T>(world * (0.5f + 0.5f * height), 1.0f)),
                         Vec4<T>(direction, 0.0f)};
}

/// `lamps` is 1 if the emission shows only by night, and 0 if always.
template <class T>
Vec4<T> planet_pixel(Studio studio, Camera camera, Globe globe, GlobeFrame frame, float lamps,
                     Material<T> material, Vec4<T> data) {
  const Vec3<T> p = normalize(Vec3<T>(data));
  if (studio.view != MaterialView::lit) return sphere_material_map(studio.view, material, p);
  const Vec3<T> sun = Vec3<T>(mul(frame.to_planet, normalize(studio.sun)));
  const Vec3<T> to_eye = normalize(mul(frame.to_planet, camera.eye) - p * 0.5f);
  Material<T> seen = at_night(material, planet_night(p, sun));
  seen.emission = mix(material.emission, seen.emission, lamps);
  const Vec3<T> ground =
      light_planet(seen, p, sun, saturate(dot(p, to_eye)), globe.ambient, globe.air_color);
  const T glint = sun_glint(material.normal, sun, to_eye, material.roughness) *
                  (1.0f - material.roughness) * lit_ground(dot(p, sun));
  return Vec4<T>(ground + glint, 1.0f);
}

/// A corner of the square behind a planet that shows its air. The data is its place in the world.
template <class T>
ShadedVertex<T> air_vertex(Camera camera, Vec2<T> corner) {
  // From near by, a sphere's outline is wider than its middle.
  const float radius = 0.53f;
  const float reach =
      radius / sqrt(max(1.0f - square(radius) / max(dot(camera.eye, camera.eye), tiny), 0.04f));
  const Vec3<T> world = (camera.right * corner.x + camera.up * corner.y) * reach;
  return ShadedVertex<T>{mul(camera.view_projection, Vec4<T>(world, 1.0f)), Vec4<T>(world, 0.0f)};
}

template <class T>
Vec4<T> air_pixel(Studio studio, Camera camera, Globe globe, Vec4<T> data) {
  if (studio.view != MaterialView::lit) return Vec4<T>(0.0f);
  const Vec3<T> ray = normalize(Vec3<T>(data) - camera.eye);
  const Vec3<T> nearest = camera.eye - ray * dot(ray, camera.eye);
  return Vec4<T>(air_halo(globe.air_color, air_density(2.0f * length(nearest) - 1.0f),
                          dot(normalize(nearest), normalize(studio.sun))),
                 0.0f);
}

/// The sky is shown on a dome, from outside or from within. `direction` is also the data.
template <class T>
ShadedVertex<T> dome_vertex(Camera camera, Vec3<T> direction) {
  return ShadedVertex<T>{mul(camera.view_projection, Vec4<T>(direction * 0.5f, 1.0f)),
                         Vec4<T>(direction, 0.0f)};
}

template <class T>
Vec4<T> dome_pixel(Vec3<T> sky) {
  return Vec4<T>(sky, 1.0f);
}

/// The swooshes' preview scene is this many units across.
inline constexpr float swoosh_stage_width = 3.6f;

/// The swooshes' preview scene under the orbiting camera.
inline SwooshFrame orbit_swoosh_frame(SwooshStage stage, SwooshFrame frame, Studio studio,
                                      Canvas canvas) {
  const Vec3<float> orbit = studio.orbit * Vec3<float>(1.0f, 1.0f, swoosh_stage_width);
  return seen_by(stage, orbit_camera(orbit, canvas), frame.world_target, frame.ramp);
}

}  // namespace detail

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
