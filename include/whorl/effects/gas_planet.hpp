// A gas giant: bands of cloud that stream past each other, and storms that wind them up.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/flow.hpp"
#include "whorl/stages/globe.hpp"

namespace whorl {

/// The parameters of a gas giant. The defaults are the `jupiter` preset.
struct GasPlanetParams {
  Globe globe;
  /// How far a storm of full strength is wound at its centre, in radians. [-30, 30]
  float max_rotation = 9.0f;
  /// How fast a storm of full strength turns at its centre, in radians per second. [-4, 4]
  float storm_speed = 0.5f;
  /// How fast the bands stream, in radians per second. [-1, 1]
  float jet_speed = 0.012f;
  /// Pairs of opposed jets from pole to pole. [0, 16]
  float jets = 5.0f;
  /// Seconds after which the motion restarts; 0 stands still. [0, 60]
  float cycle = 4.0f;
  /// How strongly storms take their own colours. [0, 1]
  float storm_tint = 0.85f;
  /// How much wider than tall a storm is. [1, 3]
  float storm_stretch = 1.5f;
  /// The colour of large storms. [0, 16]
  Rgb great_storm_color = Rgb(0.6f, 0.13f, 0.03f);
  /// The colour of small storms. [0, 16]
  Rgb small_storm_color = Rgb(0.8f, 0.72f, 0.58f);
};

/// The frame state of a gas giant.
struct GasPlanetFrame {
  GlobeFrame globe;
  /// The seconds of motion that each of the two phases shows.
  Vec2<float> elapsed = Vec2<float>(0.0f);
  /// The weight of the second phase.
  float blend = 0.0f;
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
GasPlanetFrame gas_planet_frame(GasPlanetParams params, Time seconds) {
  const Vec3<float> phases = flow_phases(cycle_count(seconds, params.cycle, 1));
  return GasPlanetFrame{globe_frame(params.globe, seconds),
                        (Vec2<float>(phases) - 0.5f) * params.cycle, phases.z};
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline GasPlanetParams gas_planet_loop(GasPlanetParams params, float seconds = 4.0f) {
  params.globe.spin = loop_rate(params.globe.spin, seconds, 1.0f);
  params.cycle = loop_period(params.cycle, seconds, 60.0f);
  return params;
}

namespace detail {

/// `p`, moved away from the latitude of `axis` by the factor `stretch`.
template <class T>
Vec3<T> stretch_latitude(Vec3<T> p, Vec3<T> axis, float stretch) {
  const Vec3<T> north = Vec3<T>(0.0f, 1.0f, 0.0f) - axis * axis.y;
  const T girth = dot(north, north);
  // The shift fades out toward the poles, where north has no direction.
  return p + north * (dot(p, north) * ((stretch - 1.0f) / max(girth, 0.25f)));
}

/// Where a storm has brought the clouds at `p` from, after `elapsed` seconds.
template <class T>
Vec3<T> storm_source(GasPlanetParams params, Cone<T> storm, Vec3<T> p, float elapsed) {
  const Vec3<T> rounded = stretch_latitude(p, storm.axis, params.storm_stretch);
  const Vec3<T> shift =
      whirl_shift(storm, rounded, params.max_rotation + params.storm_speed * elapsed);
  return p + stretch_latitude(shift, storm.axis, 1.0f / max(params.storm_stretch, 1.0f));
}

/// `v`, turned about the poles by a jet.
template <class T>
Vec3<T> streamed(Vec3<T> v, T angle) {
  const Vec2<T> turned = rotate_2d(Vec2<T>(v.x, v.z), angle);
  return Vec3<T>(turned.x, v.y, turned.y);
}

/// The colour of the clouds at a point of the unit sphere.
template <class T>
Vec3<T> gas_clouds(GasPlanetParams params, GasPlanetFrame frame, Texture color, Texture cones,
                   SpherePoint<T> point) {
  const Vec3<T> p = point.direction;
  const Cone<T> storm = nearest_cone(cones, params.globe.cone_layout, p);
  const T weight = cone_weight(storm, stretch_latitude(p, storm.axis, params.storm_stretch));
  const T greatness = smoothstep(0.14f, 0.24f, storm.radius);
  const T blur = square(lost_contrast(sphere_footprint_size(point), 0.8f * storm.radius));
  const T core = params.storm_tint * (1.0f - blur) *
                 smoothstep(0.25f - 0.25f * blur, 1.0f - 0.45f * greatness, weight);

  // Where the clouds come from, in each of the two phases.
  SpherePoint<T> source = point;
  Vec3<T> second = p;
  if (!all_lanes(weight <= 0.0f)) {
    source.direction = storm_source(params, storm, p, frame.elapsed.x);
    second = storm_source(params, storm, p, frame.elapsed.y);
  }
  const T jet = params.jet_speed * cos(p.y * (float(pi) * params.jets));
  const T angle = jet * frame.elapsed.x;
  source.direction = streamed(source.direction, angle);
  if (!is_strip(color)) {
    // A storm turns and shears the footprint, in both phases nearly alike.
    source.dx = streamed(storm_source(params, storm, p + point.dx, frame.elapsed.x), angle) -
                source.direction;
    source.dy = streamed(storm_source(params, storm, p + point.dy, frame.elapsed.x), angle) -
                source.direction;
  }
  const Vec3<T> first = Vec3<T>(sample_sphere(color, source));
  source.direction = streamed(second, jet * frame.elapsed.y);
  const Vec3<T> clouds = mix(first, Vec3<T>(sample_sphere(color, source)), frame.blend);

  // A storm's colour keeps the brightness of the clouds in it, so that the spiral stays visible.
  const Vec3<T> tint = mix(params.small_storm_color, params.great_storm_color, greatness);
  return mix(clouds, tint * (0.4f + 1.4f * luminance(clouds)), core);
}

}  // namespace detail

/// The gas giant as a material.
/// `color` is the belts, as a sphere map or a cube strip. [jupiter_map]
/// `cones` is a cone map of the storms. [cones_storms]
/// `height` is 0. [flat]
/// @sphere
template <class T>
Material<T> gas_planet_material(GasPlanetParams params, GasPlanetFrame frame, Texture color,
                                Texture cones, SpherePoint<T> point) {
  const SpherePoint<T> unit = detail::unit_point(point);
  const Vec3<T> clouds = detail::gas_clouds(params, frame, color, cones, unit);
  return Material<T>{saturate(clouds), T(1), unit.direction, Vec3<T>(0.0f), T(1), T(0)};
}

/// The gas giant as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [jupiter]
template <class T>
Vec4<T> gas_planet(GasPlanetParams params, GasPlanetFrame frame, Texture color, Texture cones,
                   Canvas canvas, Vec2<T> uv) {
  const GlobePoint<T> here = globe_point(params.globe, frame.globe, canvas, uv);
  if (all_lanes(here.air <= 0.0f && here.cover <= 0.0f)) return Vec4<T>(0.0f);

  const SpherePoint<T> point =
      detail::picture_point(params.globe, frame.globe, color, color, canvas, here);
  return light_globe(params.globe, here, detail::gas_clouds(params, frame, color, cones, point),
                     here.direction, Vec3<T>(0.0f));
}

/// Cream and rust belts, with a great red storm.
inline GasPlanetParams gas_planet_jupiter() {
  GasPlanetParams params;
  return params;
}

/// Deep blue haze, with a dark storm and bright wisps.
/// `color` is blue. [neptune]
/// `cones` has few storms. [cones_few_storms]
inline GasPlanetParams gas_planet_neptune() {
  GasPlanetParams params;
  params.globe.roll = -0.45f;
  params.globe.pitch = -0.2f;
  params.globe.air_color = Rgb(0.12f, 0.32f, 0.8f);
  params.max_rotation = 7.0f;
  params.jet_speed = 0.02f;
  params.jets = 2.0f;
  params.storm_stretch = 1.8f;
  params.great_storm_color = Rgb(0.02f, 0.06f, 0.42f);
  params.small_storm_color = Rgb(0.42f, 0.68f, 1.25f);
  params.storm_tint = 0.7f;
  return params;
}

/// The published effect, with every addition off: round storms that stand still.
inline GasPlanetParams gas_planet_classic() {
  GasPlanetParams params;
  params.cycle = 0.0f;
  params.storm_tint = 0.0f;
  params.storm_stretch = 1.0f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
