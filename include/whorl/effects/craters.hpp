// An airless moon: each cone is a crater, lit through the slope of its bowl and rim.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/stages/globe.hpp"

namespace whorl {
namespace detail {

/// No air, and a low sun that brings out the relief.
inline Globe airless_globe() {
  Globe globe;
  globe.sun = Vec3<float>(-0.78f, 0.25f, 0.57f);
  globe.air_color = Rgb(0.0f, 0.0f, 0.0f);
  return globe;
}

}  // namespace detail

/// The parameters of a cratered moon. The defaults are the `moon` preset.
struct CratersParams {
  Globe globe = detail::airless_globe();
  /// The depth of a bowl, as a share of its cone's radius. [0, 1]
  float depth = 0.22f;
  /// The height of a rim, as a share of its cone's radius. [0, 0.5]
  float rim_height = 0.045f;
  /// Where the rim lies, as a share of its cone's radius. [0.1, 0.9]
  float rim_radius = 0.62f;
  /// Rotated copies of the cone map to add up, so that craters overlap. [1, 4]
  int layers = 4;
  /// How much rims are brightened and floors darkened. [0, 1]
  float ejecta = 0.4f;
  /// The steepness of the relief map. [0, 4]
  float roughness = 1.0f;
  /// Multiplies the colour texture. [0, 16]
  Rgb tint = Rgb(1.0f, 0.98f, 0.95f);
};

/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
GlobeFrame craters_frame(CratersParams params, Time seconds) {
  return globe_frame(params.globe, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline CratersParams craters_loop(CratersParams params, float seconds = 10.0f) {
  params.globe.spin = detail::loop_main_rate(params.globe.spin, seconds, 1.0f);
  return params;
}

namespace detail {

/// `crater_profile` with a crest that is `crest` wide to each side.
template <class T>
Vec2<T> rounded_crater(CratersParams params, T x, Like<T> crest) {
  const float rim = clamp(params.rim_radius, 0.01f, 0.99f);
  const T inside = min(x * (1.0f / rim), 1.0f);
  const T outside = saturate((1.0f - x) * (1.0f / (1.0f - rim)));

  // A quartic bowl rises to the crest, and a cubic skirt falls from it.
  const T bowl = params.rim_height + params.depth * (square(inside * inside) - 1.0f);
  const T bowl_slope = (4.0f * params.depth / rim) * inside * inside * inside;
  const T skirt = params.rim_height * outside * outside * outside;
  const T skirt_slope = (-3.0f * params.rim_height / (1.0f - rim)) * outside * outside;
  const T past_crest = 0.5f + 0.5f * (x - rim) / max(abs(crest), tiny);
  return Vec2<T>(select(x < rim, bowl, skirt),
                 mix(bowl_slope, skirt_slope, smoothstep(0.0f, 1.0f, past_crest)));
}

/// The ground as its craters have shaped it so far.
template <class T>
struct CraterRelief {
  Vec3<T> slope;
  /// Multiplies the ground's colour.
  T shade;
  T height;
};

/// `ground` at `p` with one more crater, of which erosion has left the share `left`. `size` is that
/// of the footprint.
template <class T>
CraterRelief<T> with_crater(CratersParams params, CraterRelief<T> ground, Cone<T> crater,
                            float left, Vec3<T> p, T size) {
  const Vec3<T> outward = p - crater.axis;
  const T from_middle = length(outward);
  if (!all_lanes(from_middle >= crater.radius * max(params.rim_radius + 0.07f, 1.0f))) {
    // A cone map cannot be filtered. So the crest widens to the footprint, and then the whole
    // crater fades to what it is on average: level ground.
    const T per_radius = 1.0f / max(crater.radius, tiny);
    const T pixel = min(size * per_radius, 64.0f);
    const float widest_crest = max(0.93f - params.rim_radius, 0.0f);
    const Vec2<T> profile = rounded_crater(params, max(from_middle, tiny) * per_radius,
                                           0.07f + min(0.8f * pixel, widest_crest));
    const T freshness = abs(crater.strength) * left / (1.0f + 3.0f * pixel * pixel);
    ground.slope += outward * (profile.y * freshness / max(from_middle, 1e-6f));
    ground.shade += params.ejecta * freshness *
                    max(profile.x * 16.0f / (1.0f + 3.0f * pixel), profile.x * 2.5f);
    ground.height += profile.x * crater.radius * freshness;
  }
  return ground;
}

/// The moon at a point of the unit sphere. Its albedo has no upper limit.
template <class T>
Material<T> cratered_ground(CratersParams params, Texture color, Texture cones, Texture relief,
                            SpherePoint<T> point) {
  // Each layer sees the sphere through a further quarter turn and a mirror. The slope is carried
  // through the same turns, and after all four is back in the planet's axes.
  const T size = sphere_footprint_size(point);
  Vec3<T> p = point.direction;
  CraterRelief<T> ground = CraterRelief<T>{
      (Vec3<T>(sample_sphere(relief, point)) * 2.0f - 1.0f) * params.roughness, T(1), T(0)};
  for (int i = 0; i < 4; ++i) {
    if (i < params.layers) {
      ground = with_crater(params, ground, nearest_cone(cones, params.globe.cone_layout, p),
                           1.0f - 0.12f * float(i), p, size);
    }
    p = Vec3<T>(-p.z, -p.y, p.x);
    ground.slope = Vec3<T>(-ground.slope.z, -ground.slope.y, ground.slope.x);
  }
  const Vec3<T> albedo =
      Vec3<T>(sample_sphere(color, point)) * params.tint * max(ground.shade, 0.0f);
  return Material<T>{albedo, T(1), normalize(p - ground.slope), Vec3<T>(0.0f), T(1), ground.height};
}

}  // namespace detail

/// A crater's (height, slope) at `x`, which runs from 0 at its centre to 1 at its cone's edge. The
/// height is in units of the cone's radius. Both are 0 from the edge on.
template <class T>
Vec2<T> crater_profile(CratersParams params, T x) {
  // The slope turns over within a narrow crest, where a jump would alias.
  return detail::rounded_crater(params, x, 0.07f);
}

/// The moon as a material, whose height is that of the craters.
/// `color` is the ground, as a sphere map or a cube strip. [moon_map]
/// `cones` is a cone map of the craters. [cones_craters]
/// `relief` is laid out like `color`, with the ground's `slope * 0.5 + 0.5`. [relief_map]
/// @sphere
template <class T>
Material<T> craters_material(CratersParams params, Texture color, Texture cones, Texture relief,
                             SpherePoint<T> point) {
  Material<T> ground =
      detail::cratered_ground(params, color, cones, relief, detail::unit_point(point));
  ground.albedo = saturate(ground.albedo);
  return ground;
}

/// The moon as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [moon]
/// `relief` is fastest as a cube strip. [relief]
template <class T>
Vec4<T> craters(CratersParams params, GlobeFrame frame, Texture color, Texture cones,
                Texture relief, Canvas canvas, Vec2<T> uv) {
  const GlobePoint<T> here = globe_point(params.globe, frame, canvas, uv);
  if (all_lanes(here.air <= 0.0f && here.cover <= 0.0f)) return Vec4<T>(0.0f);

  const Material<T> ground = detail::cratered_ground(
      params, color, cones, relief,
      detail::picture_point(params.globe, frame, color, relief, canvas, here));
  return light_globe(params.globe, here, ground.albedo, ground.normal, ground.emission);
}

/// A grey moon with dark plains.
inline CratersParams craters_moon() {
  CratersParams params;
  return params;
}

/// A rusty desert world, with worn craters and thin air.
inline CratersParams craters_rust() {
  CratersParams params;
  params.globe.yaw = 2.2f;
  params.globe.air_color = Rgb(0.42f, 0.22f, 0.14f);
  params.depth = 0.13f;
  params.layers = 2;
  params.roughness = 1.3f;
  params.tint = Rgb(1.45f, 0.58f, 0.26f);
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
