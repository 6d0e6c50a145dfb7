// The planets' 2D view: a sphere seen from far away, or unfolded into a map.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/lights/planet_light.hpp"
#include "whorl/math/canvas.hpp"
#include "whorl/math/color.hpp"
#include "whorl/math/cone.hpp"
#include "whorl/math/loop.hpp"
#include "whorl/math/sdf.hpp"
#include "whorl/math/sphere_map.hpp"
#include "whorl/math/time.hpp"

namespace whorl {

/// How the 2D view projects a sphere. Only the globe is lit and turned.
enum class Projection {
  globe,
  /// The six faces of a cube in a row, for an image six times as wide as it is high.
  faces,
  /// Longitude and latitude, for an image twice as wide as it is high.
  equirect
};

/// The camera, the sun and the atmosphere of a planet's preview.
struct Globe {
  /// How the 2D view projects the sphere.
  Projection projection = Projection::globe;
  /// The globe's radius, in canvas units. [0, 4]
  float radius = 0.45f;
  /// Turns about the poles per second. [-1, 1]
  float spin = 0.0125f;
  /// The turn about the poles at time 0, in radians. [-7, 7]
  float yaw = 0.0f;
  /// How far the north pole leans toward the viewer, in radians. [-1.6, 1.6]
  float pitch = 0.2f;
  /// How far the north pole leans to the left, in radians. [-3.2, 3.2]
  float roll = 0.16f;
  /// Toward the sun: x is right, y is up and z is toward the viewer. [-1, 1]
  Vec3<float> sun = Vec3<float>(-0.62f, 0.3f, 0.72f);
  /// The light on the night side. [0, 1]
  float ambient = 0.008f;
  /// The colour of the air at the limb; black for none. [0, 16]
  Rgb air_color = Rgb(0.14f, 0.14f, 0.16f);
  /// How the cone map's texels are laid out.
  ConeLayout cone_layout = ConeLayout::octahedral;
};

/// The frame state of a globe.
struct GlobeFrame {
  /// From the viewer's axes to the planet's.
  Mat3<float> to_planet = Mat3<float>(1.0f);
  /// The unit direction toward the sun, in the planet's axes.
  Vec3<float> sun = Vec3<float>(0.0f, 0.0f, 1.0f);
};

/// What one pixel sees of a planet.
template <class T>
struct GlobePoint {
  /// The point on the unit sphere, in the planet's axes. Outside the disc, the nearest on its limb.
  Vec3<T> direction;
  /// The unit direction toward the sun. On a map it is north-west of every point.
  Vec3<T> sun;
  /// The cosine between the surface and the view: 1 in the middle, 0 at the limb.
  T facing;
  /// How much of the pixel the planet covers.
  T cover;
  /// 1 on the disc, falling to 0 where the air ends.
  T air;
};

/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
GlobeFrame globe_frame(Globe globe, Time seconds) {
  const float turn = globe.yaw + float(two_pi) * turn_phase(seconds, globe.spin);
  const Mat3<float> unroll = rotation_matrix(Vec3<float>(0.0f, 0.0f, 1.0f), -globe.roll);
  const Mat3<float> unpitch = rotation_matrix(Vec3<float>(1.0f, 0.0f, 0.0f), -globe.pitch);
  const Mat3<float> unturn = rotation_matrix(Vec3<float>(0.0f, 1.0f, 0.0f), -turn);
  const Mat3<float> to_planet =
      Mat3<float>(mul(unturn, mul(unpitch, mul(unroll, Vec3<float>(1.0f, 0.0f, 0.0f)))),
                  mul(unturn, mul(unpitch, mul(unroll, Vec3<float>(0.0f, 1.0f, 0.0f)))),
                  mul(unturn, mul(unpitch, mul(unroll, Vec3<float>(0.0f, 0.0f, 1.0f)))));
  return GlobeFrame{to_planet, mul(to_planet, normalize(globe.sun))};
}

/// What the pixel at `uv` sees.
template <class T>
GlobePoint<T> globe_point(Globe globe, GlobeFrame frame, Canvas canvas, Vec2<T> uv) {
  if (globe.projection == Projection::globe) {
    const Vec2<T> offset = canvas_offset(canvas, uv, Vec2<float>(0.5f));
    const T from_middle = length(offset);
    const Vec2<T> disc = offset * (1.0f / max(from_middle, max(globe.radius, tiny)));
    const T height = (from_middle - globe.radius) * (1.0f / max(globe.radius, 1e-6f));
    const T facing = sqrt(saturate(-height * (2.0f + height)));
    return GlobePoint<T>{mul(frame.to_planet, Vec3<T>(disc.x, -disc.y, facing)), Vec3<T>(frame.sun),
                         facing, sdf_coverage(from_middle - globe.radius, canvas.pixel),
                         detail::air_density(height)};
  }
  const T face = clamp(floor(uv.x * 6.0f), 0.0f, 5.0f);
  const Vec3<T> p = globe.projection == Projection::faces
                        ? cube_to_direction(Vec3<T>(uv.x * 6.0f - face, uv.y, face))
                        : equirect_to_direction(uv);
  const Vec3<T> west = Vec3<T>(-p.z, 0.0f, p.x);
  return GlobePoint<T>{p, normalize(p + west + cross(west, p)), T(1), T(1), T(1)};
}

/// Lights a surface whose unit normal is `normal`, and wraps it in air. `emission` is added unlit.
/// A map gets the relief, but no night and no air.
template <class T>
Vec4<T> light_globe(Globe globe, GlobePoint<T> here, Vec3<T> albedo, Vec3<T> normal,
                    Vec3<T> emission) {
  const T sun_height = dot(here.direction, here.sun);
  if (globe.projection != Projection::globe) {
    return Vec4<T>(albedo * max(1.0f + dot(normal, here.sun) - sun_height, 0.0f) + emission, 1.0f);
  }
  const Vec3<T> ground =
      light_planet(Material<T>{albedo, T(1), normal, emission, T(1), T(0)}, here.direction,
                   here.sun, here.facing, globe.ambient, globe.air_color);
  const Vec3<T> halo = detail::air_halo(globe.air_color, here.air, sun_height);
  return Vec4<T>(mix(halo, ground, here.cover), here.cover);
}

namespace detail {

/// The footprint of the pixel that sees `here`.
template <class T>
SpherePoint<T> globe_footprint(Globe globe, GlobeFrame frame, Canvas canvas, GlobePoint<T> here) {
  const Vec3<T> p = here.direction;
  if (globe.projection == Projection::globe) {
    // A step across the screen also slides along the view, to stay on the sphere. At the limb
    // that ends with the depth that one pixel spans.
    const float stride = canvas.pixel / max(globe.radius, 1e-6f);
    const Vec3<T> slide = mul(frame.to_planet, Vec3<float>(0.0f, 0.0f, 1.0f)) /
                          max(here.facing, max(sqrt(0.5f * abs(stride)), 1e-6f));
    const Vec3<float> right = mul(frame.to_planet, Vec3<float>(stride, 0.0f, 0.0f));
    const Vec3<float> up = mul(frame.to_planet, Vec3<float>(0.0f, stride, 0.0f));
    return SpherePoint<T>{p, right - slide * dot(p, right), up - slide * dot(p, up)};
  }
  const Vec2<float> stride = canvas.pixel / max(canvas.extent, Vec2<float>(1.0f));
  const T major = max(abs(p.x), max(abs(p.y), abs(p.z)));
  const Vec2<T> angles =
      globe.projection == Projection::faces
          ? Vec2<T>(2.0f * stride.y * major * sqrt(major))
          : Vec2<T>(length(Vec2<T>(p.x, p.z)) * (float(two_pi) * stride.x), float(pi) * stride.y);
  const Vec3<T> east = east_of(p);
  return SpherePoint<T>{p, east * angles.x, cross(east, p) * angles.y};
}

/// The point at which a 2D view samples its planet's textures. Cube strips cannot be filtered, so
/// if `first` and `second` are both strips it takes no footprint.
template <class T>
SpherePoint<T> picture_point(Globe globe, GlobeFrame frame, Texture first, Texture second,
                             Canvas canvas, GlobePoint<T> here) {
  if (!is_strip(first) || !is_strip(second)) return globe_footprint(globe, frame, canvas, here);
  return SpherePoint<T>{here.direction, Vec3<T>(0.0f), Vec3<T>(0.0f)};
}

}  // namespace detail
}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
