// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
vec3 whorl_normalize(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_pi_DEFINED
#define whorl_pi_DEFINED
/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
const float whorl_pi = 3.14159265358979323846;
#endif

#ifndef whorl_two_pi_DEFINED
#define whorl_two_pi_DEFINED
/// A whole turn, in radians.
const float whorl_two_pi = 6.28318530717958647692;
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_inverse_mix_DEFINED
#define whorl_inverse_mix_DEFINED
/// Where `x` lies from `from` (0) to `to` (1), not clamped. Equal ends act as a steep ramp.
float whorl_inverse_mix(float from, float to, float x) {
  float span = to - from;
  return (x - from) * (1.0 / (abs(span) > whorl_tiny ? span : whorl_tiny));
}
#endif

#ifndef whorl_smoothstep_DEFINED
#define whorl_smoothstep_DEFINED
/// A ramp from 0 at `from` to 1 at `to`, flat at both ends. The edges may be in either order.
/// Equal edges give 0 up to the edge and 1 beyond it. It also takes vectors.
float whorl_smoothstep(float from, float to, float x) {
  float t = clamp(whorl_inverse_mix(from, to, x), 0.0, 1.0);
  return t * t * (3.0 - 2.0 * t);
}
#endif

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
}
#endif

#ifndef WhorlCanvas_DEFINED
#define WhorlCanvas_DEFINED
/// Effects measure lengths in units of the image's shorter side, so round things stay round.
struct WhorlCanvas {
  /// The width and height, in those units.
  vec2 extent;
  /// The side of a pixel, in those units. It sets antialiasing and mip levels; 0 turns both off.
  float pixel;
};

WhorlCanvas whorl_default_canvas() {
  WhorlCanvas result;
  result.extent = vec2(1.0, 1.0);
  result.pixel = 0.0;
  return result;
}
#endif

#ifndef whorl_canvas_offset_DEFINED
#define whorl_canvas_offset_DEFINED
/// The offset of `uv` from `center`, in canvas units.
vec2 whorl_canvas_offset(WhorlCanvas canvas, vec2 uv, vec2 center) {
  return (uv - center) * canvas.extent;
}
#endif

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
float whorl_turn_phase(float seconds, float rate) {
  return fract(seconds * rate);
}
#endif

#ifndef WhorlSpherePoint_DEFINED
#define WhorlSpherePoint_DEFINED
/// A place on a sphere, and how far it moves from one pixel to the next.
struct WhorlSpherePoint {
  /// From the sphere's centre, in its own axes with +y north. It may have any length.
  vec3 direction;
  /// The change in `direction` to the next pixel across, and to the next one down or up.
  vec3 dx;
  vec3 dy;
};

WhorlSpherePoint whorl_default_sphere_point() {
  WhorlSpherePoint result;
  result.direction = vec3(0.0);
  result.dx = vec3(0.0);
  result.dy = vec3(0.0);
  return result;
}
#endif

#ifndef WhorlMaterial_DEFINED
#define WhorlMaterial_DEFINED
/// A surface, for an engine to light. A pixel is `alpha` times the lit albedo, plus `emission`. It
/// starts black, opaque, flat and matte.
struct WhorlMaterial {
  /// Linear, within [0, 1], and not multiplied by alpha.
  vec3 albedo;
  float alpha;
  /// Of unit length. It already includes the slope of `height`. At a `UvPoint` x follows u, y
  /// follows v and z leaves the undisplaced surface. At a `SpherePoint` it is in the sphere's axes.
  vec3 normal;
  /// Linear light, which may exceed 1. It shows where alpha is 0 too.
  vec3 emission;
  /// Perceptual, as engines take it: 0 is a mirror and 1 is chalk.
  float roughness;
  /// How far the surface rises, in units of uv or in radii of the sphere.
  float height;
};

WhorlMaterial whorl_default_material() {
  WhorlMaterial result;
  result.albedo = vec3(0.0);
  result.alpha = 1.0;
  result.normal = vec3(0.0, 0.0, 1.0);
  result.emission = vec3(0.0);
  result.roughness = 1.0;
  result.height = 0.0;
  return result;
}
#endif

#ifndef whorl_rotate_about_axis_DEFINED
#define whorl_rotate_about_axis_DEFINED
/// Turns `v` about the unit vector `axis` by `angle` radians, right-handed (Rodrigues' formula).
vec3 whorl_rotate_about_axis(vec3 v, vec3 axis, float angle) {
  vec3 along = axis * dot(axis, v);
  return along + (v - along) * cos(angle) + cross(axis, v) * sin(angle);
}
#endif

#ifndef whorl_rotation_matrix_DEFINED
#define whorl_rotation_matrix_DEFINED
/// `rotate_about_axis` as a matrix, for turning many vectors with `mul`.
mat3 whorl_rotation_matrix(vec3 axis, float angle) {
  return mat3(whorl_rotate_about_axis(vec3(1.0, 0.0, 0.0), axis, angle),
      whorl_rotate_about_axis(vec3(0.0, 1.0, 0.0), axis, angle),
      whorl_rotate_about_axis(vec3(0.0, 0.0, 1.0), axis, angle));
}
#endif

#ifndef whorl_detail_lit_air_DEFINED
#define whorl_detail_lit_air_DEFINED
/// How much sunlight reaches the air, where the sine of the sun's elevation is `sun_height`.
float whorl_detail_lit_air(float sun_height) {
  return whorl_smoothstep(-0.3, 0.6, sun_height);
}
#endif

#ifndef whorl_detail_lit_ground_DEFINED
#define whorl_detail_lit_ground_DEFINED
/// How much sunlight reaches the ground. Slopes that face the sun go dark past the terminator.
float whorl_detail_lit_ground(float sun_height) {
  return whorl_smoothstep(-0.08, 0.2, sun_height);
}
#endif

#ifndef whorl_detail_air_density_DEFINED
#define whorl_detail_air_density_DEFINED
/// 1 up to the ground, falling to 0 where the air ends. `height` is in radii.
float whorl_detail_air_density(float height) {
  return clamp(1.0 - 18.0 * height, 0.0, 1.0);
}
#endif

#ifndef whorl_detail_air_halo_DEFINED
#define whorl_detail_air_halo_DEFINED
/// The glow of air of this `density` beside the planet.
vec3 whorl_detail_air_halo(vec3 air_color, float density, float sun_height) {
  return air_color * (whorl_square(whorl_square(density)) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_detail_air_haze_DEFINED
#define whorl_detail_air_haze_DEFINED
/// The glow of air in front of the ground. `facing` is 1 in the middle of the planet's disc, and 0
/// at its edge.
vec3 whorl_detail_air_haze(vec3 air_color, float facing, float sun_height) {
  float limb = whorl_square(1.0 - facing);
  return air_color * (limb * (0.25 + 0.75 * limb) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_light_planet_DEFINED
#define whorl_light_planet_DEFINED
/// The colour of `material` at the unit `direction`, under a white sun toward the unit vector
/// `sun`. `facing` is the cosine between the sphere and the view. `ambient` lights the night side.
vec3 whorl_light_planet(WhorlMaterial material, vec3 direction, vec3 sun, float facing,
    float ambient, vec3 air_color) {
  float sun_height = dot(direction, sun);
  float sunlight = max(dot(material.normal, sun), 0.0) * whorl_detail_lit_ground(sun_height);
  return material.albedo * (1.05 * sunlight + ambient) + material.emission +
      whorl_detail_air_haze(air_color, facing, sun_height);
}
#endif

#ifndef whorl_cube_to_direction_DEFINED
#define whorl_cube_to_direction_DEFINED
/// The unit direction through (u, v, face).
vec3 whorl_cube_to_direction(vec3 place) {
  float u = place.x * 2.0 - 1.0;
  float v = place.y * 2.0 - 1.0;
  float axis = floor(place.z * 0.5);
  float side = 1.0 - 2.0 * (place.z - 2.0 * axis);
  vec3 off_x = axis < 1.5 ? vec3(u, side, side * v) : vec3(side * u, -v, side);
  return whorl_normalize(axis < 0.5 ? vec3(side, -v, -side * u) : off_x);
}
#endif

#ifndef whorl_equirect_to_direction_DEFINED
#define whorl_equirect_to_direction_DEFINED
/// The unit direction at `uv` of an equirectangular map: north at the top, +z in the middle, and
/// +x to the right of it.
vec3 whorl_equirect_to_direction(vec2 uv) {
  float longitude = (uv.x - 0.5) * whorl_two_pi;
  float from_north = uv.y * whorl_pi;
  float girth = sin(from_north);
  return vec3(girth * sin(longitude), cos(from_north), girth * cos(longitude));
}
#endif

#ifndef WhorlConeLayout_DEFINED
#define WhorlConeLayout_DEFINED
/// How a cone map's texels are laid out.
/// The octahedral axis in RG, signed strength in B and radius in A, at 16 bits.
const int whorl_cone_layout_octahedral = 0;
/// The published 8-bit layout: the axis's x and y in RG, strength with the sign of z in B, and
/// radius in A. It has one spin direction, and its axes can be several degrees off.
const int whorl_cone_layout_classic = 1;
#endif

#ifndef whorl_sdf_coverage_DEFINED
#define whorl_sdf_coverage_DEFINED
/// How much of a pixel that is `pixel` wide a shape covers. A width of 0 gives a hard edge.
float whorl_sdf_coverage(float signed_distance, float pixel) {
  return clamp(0.5 - signed_distance * (1.0 / max(pixel, whorl_tiny)), 0.0, 1.0);
}
#endif

#ifndef whorl_detail_is_strip_DEFINED
#define whorl_detail_is_strip_DEFINED
/// Whether a texture is a cube strip. An importer may have rounded its sides to powers of two.
bool whorl_detail_is_strip(sampler2D image) {
  return vec2(textureSize(image, 0)).x >= 4.0 * vec2(textureSize(image, 0)).y;
}
#endif

#ifndef whorl_detail_east_of_DEFINED
#define whorl_detail_east_of_DEFINED
/// The unit direction toward the east. At a pole it is +x.
vec3 whorl_detail_east_of(vec3 direction) {
  return whorl_normalize(vec3(abs(direction.z) > whorl_tiny ? direction.z : whorl_tiny, 0.0,
      -direction.x));
}
#endif

#ifndef WhorlProjection_DEFINED
#define WhorlProjection_DEFINED
/// How the 2D view projects a sphere. Only the globe is lit and turned.
const int whorl_projection_globe = 0;
/// The six faces of a cube in a row, for an image six times as wide as it is high.
const int whorl_projection_faces = 1;
/// Longitude and latitude, for an image twice as wide as it is high.
const int whorl_projection_equirect = 2;
#endif

#ifndef WhorlGlobe_DEFINED
#define WhorlGlobe_DEFINED
/// The camera, the sun and the atmosphere of a planet's preview.
struct WhorlGlobe {
  /// How the 2D view projects the sphere.
  int projection;
  /// The globe's radius, in canvas units. [0, 4]
  float radius;
  /// Turns about the poles per second. [-1, 1]
  float spin;
  /// The turn about the poles at time 0, in radians. [-7, 7]
  float yaw;
  /// How far the north pole leans toward the viewer, in radians. [-1.6, 1.6]
  float pitch;
  /// How far the north pole leans to the left, in radians. [-3.2, 3.2]
  float roll;
  /// Toward the sun: x is right, y is up and z is toward the viewer. [-1, 1]
  vec3 sun;
  /// The light on the night side. [0, 1]
  float ambient;
  /// The colour of the air at the limb; black for none. [0, 16]
  vec3 air_color;
  /// How the cone map's texels are laid out.
  int cone_layout;
};

WhorlGlobe whorl_default_globe() {
  WhorlGlobe result;
  result.projection = whorl_projection_globe;
  result.radius = 0.45;
  result.spin = 0.0125;
  result.yaw = 0.0;
  result.pitch = 0.2;
  result.roll = 0.16;
  result.sun = vec3(-0.62, 0.3, 0.72);
  result.ambient = 0.008;
  result.air_color = vec3(0.14, 0.14, 0.16);
  result.cone_layout = whorl_cone_layout_octahedral;
  return result;
}
#endif

#ifndef WhorlGlobeFrame_DEFINED
#define WhorlGlobeFrame_DEFINED
/// The frame state of a globe.
struct WhorlGlobeFrame {
  /// From the viewer's axes to the planet's.
  mat3 to_planet;
  /// The unit direction toward the sun, in the planet's axes.
  vec3 sun;
};

WhorlGlobeFrame whorl_default_globe_frame() {
  WhorlGlobeFrame result;
  result.to_planet = mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0), vec3(0.0, 0.0, 1.0));
  result.sun = vec3(0.0, 0.0, 1.0);
  return result;
}
#endif

#ifndef WhorlGlobePoint_DEFINED
#define WhorlGlobePoint_DEFINED
/// What one pixel sees of a planet.
struct WhorlGlobePoint {
  /// The point on the unit sphere, in the planet's axes. Outside the disc, the nearest on its limb.
  vec3 direction;
  /// The unit direction toward the sun. On a map it is north-west of every point.
  vec3 sun;
  /// The cosine between the surface and the view: 1 in the middle, 0 at the limb.
  float facing;
  /// How much of the pixel the planet covers.
  float cover;
  /// 1 on the disc, falling to 0 where the air ends.
  float air;
};

WhorlGlobePoint whorl_default_globe_point() {
  WhorlGlobePoint result;
  result.direction = vec3(0.0);
  result.sun = vec3(0.0);
  result.facing = 0.0;
  result.cover = 0.0;
  result.air = 0.0;
  return result;
}
#endif

#ifndef whorl_globe_frame_DEFINED
#define whorl_globe_frame_DEFINED
/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
WhorlGlobeFrame whorl_globe_frame(WhorlGlobe globe, float seconds) {
  float turn = globe.yaw + whorl_two_pi * whorl_turn_phase(seconds, globe.spin);
  mat3 unroll = whorl_rotation_matrix(vec3(0.0, 0.0, 1.0), -globe.roll);
  mat3 unpitch = whorl_rotation_matrix(vec3(1.0, 0.0, 0.0), -globe.pitch);
  mat3 unturn = whorl_rotation_matrix(vec3(0.0, 1.0, 0.0), -turn);
  mat3 to_planet = mat3((unturn * (unpitch * (unroll * vec3(1.0, 0.0, 0.0)))),
      (unturn * (unpitch * (unroll * vec3(0.0, 1.0, 0.0)))),
      (unturn * (unpitch * (unroll * vec3(0.0, 0.0, 1.0)))));
  return WhorlGlobeFrame(to_planet, (to_planet * whorl_normalize(globe.sun)));
}
#endif

#ifndef whorl_globe_point_DEFINED
#define whorl_globe_point_DEFINED
/// What the pixel at `uv` sees.
WhorlGlobePoint whorl_globe_point(WhorlGlobe globe, WhorlGlobeFrame frame, WhorlCanvas canvas,
    vec2 uv) {
  if (globe.projection == whorl_projection_globe) {
    vec2 offset = whorl_canvas_offset(canvas, uv, vec2(0.5));
    float from_middle = length(offset);
    vec2 disc = offset * (1.0 / max(from_middle, max(globe.radius, whorl_tiny)));
    float height = (from_middle - globe.radius) * (1.0 / max(globe.radius, 1e-6));
    float facing = sqrt(clamp(-height * (2.0 + height), 0.0, 1.0));
    return WhorlGlobePoint((frame.to_planet * vec3(disc.x, -disc.y, facing)), frame.sun, facing,
        whorl_sdf_coverage(from_middle - globe.radius, canvas.pixel),
        whorl_detail_air_density(height));
  }
  float face = clamp(floor(uv.x * 6.0), 0.0, 5.0);
  vec3 p = globe.projection == whorl_projection_faces
      ? whorl_cube_to_direction(vec3(uv.x * 6.0 - face, uv.y, face))
      : whorl_equirect_to_direction(uv);
  vec3 west = vec3(-p.z, 0.0, p.x);
  return WhorlGlobePoint(p, whorl_normalize(p + west + cross(west, p)), 1.0, 1.0, 1.0);
}
#endif

#ifndef whorl_light_globe_DEFINED
#define whorl_light_globe_DEFINED
/// Lights a surface whose unit normal is `normal`, and wraps it in air. `emission` is added unlit.
/// A map gets the relief, but no night and no air.
vec4 whorl_light_globe(WhorlGlobe globe, WhorlGlobePoint here, vec3 albedo, vec3 normal,
    vec3 emission) {
  float sun_height = dot(here.direction, here.sun);
  if (globe.projection != whorl_projection_globe) {
    return vec4(albedo * max(1.0 + dot(normal, here.sun) - sun_height, 0.0) + emission, 1.0);
  }
  vec3 ground = whorl_light_planet(WhorlMaterial(albedo, 1.0, normal, emission, 1.0, 0.0),
      here.direction, here.sun, here.facing, globe.ambient, globe.air_color);
  vec3 halo = whorl_detail_air_halo(globe.air_color, here.air, sun_height);
  return vec4(mix(halo, ground, here.cover), here.cover);
}
#endif

#ifndef whorl_detail_globe_footprint_DEFINED
#define whorl_detail_globe_footprint_DEFINED
/// The footprint of the pixel that sees `here`.
WhorlSpherePoint whorl_detail_globe_footprint(WhorlGlobe globe, WhorlGlobeFrame frame,
    WhorlCanvas canvas, WhorlGlobePoint here) {
  vec3 p = here.direction;
  if (globe.projection == whorl_projection_globe) {
    // A step across the screen also slides along the view, to stay on the sphere. At the limb
    // that ends with the depth that one pixel spans.
    float stride = canvas.pixel / max(globe.radius, 1e-6);
    vec3 slide = (frame.to_planet * vec3(0.0, 0.0, 1.0)) /
        max(here.facing, max(sqrt(0.5 * abs(stride)), 1e-6));
    vec3 right = (frame.to_planet * vec3(stride, 0.0, 0.0));
    vec3 up = (frame.to_planet * vec3(0.0, stride, 0.0));
    return WhorlSpherePoint(p, right - slide * dot(p, right), up - slide * dot(p, up));
  }
  vec2 stride = canvas.pixel / max(canvas.extent, vec2(1.0));
  float major = max(abs(p.x), max(abs(p.y), abs(p.z)));
  vec2 angles = globe.projection == whorl_projection_faces
      ? vec2(2.0 * stride.y * major * sqrt(major))
      : vec2(length(vec2(p.x, p.z)) * (whorl_two_pi * stride.x), whorl_pi * stride.y);
  vec3 east = whorl_detail_east_of(p);
  return WhorlSpherePoint(p, east * angles.x, cross(east, p) * angles.y);
}
#endif

#ifndef whorl_detail_picture_point_DEFINED
#define whorl_detail_picture_point_DEFINED
/// The point at which a 2D view samples its planet's textures. Cube strips cannot be filtered, so
/// if `first` and `second` are both strips it takes no footprint.
WhorlSpherePoint whorl_detail_picture_point(WhorlGlobe globe, WhorlGlobeFrame frame,
    sampler2D first, sampler2D second, WhorlCanvas canvas, WhorlGlobePoint here) {
  if (!whorl_detail_is_strip(first) || !whorl_detail_is_strip(second)) {
    return whorl_detail_globe_footprint(globe, frame, canvas, here);
  }
  return WhorlSpherePoint(here.direction, vec3(0.0), vec3(0.0));
}
#endif
