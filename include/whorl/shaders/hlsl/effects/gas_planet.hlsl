// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
float3 whorl_normalize(float3 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_sample_nearest_DEFINED
#define whorl_sample_nearest_DEFINED
float4 whorl_sample_nearest(Texture2D image, SamplerState image_sampler, float2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  uint width, height;
  image.GetDimensions(width, height);
  float2 size = float2(width, height);
  return image.Load(int3(int2(clamp(uv * size, 0.0, size - 1.0)), 0));
}
#endif

#ifndef whorl_sample_texture_DEFINED
#define whorl_sample_texture_DEFINED
float4 whorl_sample_texture(Texture2D image, SamplerState image_sampler, float2 uv) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
  return image.SampleLevel(image_sampler, uv, 0.0);
}
#endif

#ifndef whorl_texture_size_DEFINED
#define whorl_texture_size_DEFINED
float2 whorl_texture_size(Texture2D image, SamplerState image_sampler) {
  uint width, height;
  image.GetDimensions(width, height);
  return float2(width, height);
}
#endif

#ifndef whorl_pi_DEFINED
#define whorl_pi_DEFINED
/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
static const float whorl_pi = 3.14159265358979323846;
#endif

#ifndef whorl_two_pi_DEFINED
#define whorl_two_pi_DEFINED
/// A whole turn, in radians.
static const float whorl_two_pi = 6.28318530717958647692;
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow.
static const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_wrap_DEFINED
#define whorl_wrap_DEFINED
/// `x` brought into [0, period), also when it is negative. A period of zero or less gives 0.
float whorl_wrap(float x, float period) {
  float size = period > 0.0 ? period : 1.0;
  float rest = x - size * floor(x / size);
  // Rounding can leave the rest just outside the range, at either end.
  float raised = max(rest < 0.0 ? rest + size : rest, 0.0);
  return raised < period ? raised : 0.0;
}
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
/// Equal edges give 0 up to the edge and 1 beyond it.
float whorl_smoothstep(float from, float to, float x) {
  float t = saturate(whorl_inverse_mix(from, to, x));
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
  float2 extent;
  /// The side of a pixel, in those units. It sets antialiasing and mip levels; 0 turns both off.
  float pixel;
};

WhorlCanvas whorl_default_canvas() {
  WhorlCanvas result;
  result.extent = float2(1.0, 1.0);
  result.pixel = 0.0;
  return result;
}
#endif

#ifndef whorl_canvas_offset_DEFINED
#define whorl_canvas_offset_DEFINED
/// The offset of `uv` from `center`, in canvas units.
float2 whorl_canvas_offset(WhorlCanvas canvas, float2 uv, float2 center) {
  return (uv - center) * canvas.extent;
}
#endif

#ifndef whorl_luminance_DEFINED
#define whorl_luminance_DEFINED
/// The brightness of a linear colour (Rec. 709 weights).
float whorl_luminance(float3 color) {
  return dot(color, float3(0.2126, 0.7152, 0.0722));
}
#endif

#ifndef whorl_direction_to_cube_DEFINED
#define whorl_direction_to_cube_DEFINED
/// Where `direction` meets the cube, as (u, v, face), with u and v in [0, 1] and the face 0 to 5.
float3 whorl_direction_to_cube(float3 direction) {
  float3 size = abs(direction);
  bool on_x = size.x >= max(size.y, size.z);
  bool on_y = !on_x && size.y >= size.z;
  float major = on_x ? direction.x : (on_y ? direction.y : direction.z);
  float side = major < 0.0 ? -1.0 : 1.0;
  float u = on_x ? -side * direction.z : (on_y ? direction.x : side * direction.x);
  float v = on_y ? side * direction.z : -direction.y;
  float face = (on_x ? 0.5 : (on_y ? 2.5 : 4.5)) - 0.5 * side;
  return float3(float2(u, v) * (0.5 / max(abs(major), whorl_tiny)) + 0.5, face);
}
#endif

#ifndef whorl_cube_to_direction_DEFINED
#define whorl_cube_to_direction_DEFINED
/// The unit direction through (u, v, face).
float3 whorl_cube_to_direction(float3 place) {
  float u = place.x * 2.0 - 1.0;
  float v = place.y * 2.0 - 1.0;
  float axis = floor(place.z * 0.5);
  float side = 1.0 - 2.0 * (place.z - 2.0 * axis);
  float3 off_x = axis < 1.5 ? float3(u, side, side * v) : float3(side * u, -v, side);
  return whorl_normalize(axis < 0.5 ? float3(side, -v, -side * u) : off_x);
}
#endif

#ifndef whorl_cube_strip_uv_DEFINED
#define whorl_cube_strip_uv_DEFINED
/// The uv of `direction` in a cube strip whose faces are `face_size` texels wide.
float2 whorl_cube_strip_uv(float3 direction, float face_size) {
  float3 place = whorl_direction_to_cube(direction);
  float texel = 1.0 / max(face_size, 1.0);
  float2 in_face = place.xy * (1.0 - texel) + 0.5 * texel;
  return float2((in_face.x + place.z) * (1.0 / 6.0), in_face.y);
}
#endif

#ifndef whorl_sample_cube_DEFINED
#define whorl_sample_cube_DEFINED
/// A filtered lookup in a cube strip.
float4 whorl_sample_cube(Texture2D strip, SamplerState strip_sampler, float3 direction) {
  return whorl_sample_texture(strip, strip_sampler,
      whorl_cube_strip_uv(direction, whorl_texture_size(strip, strip_sampler).y));
}
#endif

#ifndef whorl_equirect_to_direction_DEFINED
#define whorl_equirect_to_direction_DEFINED
/// The unit direction at `uv` of an equirectangular map: north at the top, +z in the middle, and
/// +x to the right of it.
float3 whorl_equirect_to_direction(float2 uv) {
  float longitude = (uv.x - 0.5) * whorl_two_pi;
  float from_north = uv.y * whorl_pi;
  float girth = sin(from_north);
  return float3(girth * sin(longitude), cos(from_north), girth * cos(longitude));
}
#endif

#ifndef whorl_octahedral_to_direction_DEFINED
#define whorl_octahedral_to_direction_DEFINED
/// The unit direction that `direction_to_octahedral` maps to `encoded`.
float3 whorl_octahedral_to_direction(float2 encoded) {
  float2 p = encoded * 2.0 - 1.0;
  float z = 1.0 - abs(p.x) - abs(p.y);
  float fold = min(z, 0.0);
  return whorl_normalize(float3(p.x + (p.x < 0.0 ? -fold : fold), p.y + (p.y < 0.0 ? -fold : fold),
      z));
}
#endif

#ifndef whorl_rotate_2d_DEFINED
#define whorl_rotate_2d_DEFINED
/// Turns `p` about the origin by `angle` radians, from +x toward +y.
float2 whorl_rotate_2d(float2 p, float angle) {
  float c = cos(angle);
  float s = sin(angle);
  return float2(p.x * c - p.y * s, p.x * s + p.y * c);
}
#endif

#ifndef whorl_rotate_about_axis_DEFINED
#define whorl_rotate_about_axis_DEFINED
/// Turns `v` about the unit vector `axis` by `angle` radians, right-handed (Rodrigues' formula).
float3 whorl_rotate_about_axis(float3 v, float3 axis, float angle) {
  float3 along = axis * dot(axis, v);
  return along + (v - along) * cos(angle) + cross(axis, v) * sin(angle);
}
#endif

#ifndef whorl_rotation_matrix_DEFINED
#define whorl_rotation_matrix_DEFINED
/// `rotate_about_axis` as a matrix, for turning many vectors with `mul`.
float3x3 whorl_rotation_matrix(float3 axis, float angle) {
  return transpose(float3x3(whorl_rotate_about_axis(float3(1.0, 0.0, 0.0), axis, angle),
      whorl_rotate_about_axis(float3(0.0, 1.0, 0.0), axis, angle),
      whorl_rotate_about_axis(float3(0.0, 0.0, 1.0), axis, angle)));
}
#endif

#ifndef WhorlCone_DEFINED
#define WhorlCone_DEFINED
/// A round patch on the unit sphere.
struct WhorlCone {
  /// The unit direction of its centre.
  float3 axis;
  /// The straight-line distance from its centre to its edge, in [0, 1].
  float radius;
  /// In [-1, 1]. For a storm, how hard and which way it spins.
  float strength;
};

WhorlCone whorl_default_cone() {
  WhorlCone result;
  result.axis = ((float3)0.0);
  result.radius = 0.0;
  result.strength = 0.0;
  return result;
}
#endif

#ifndef whorl_make_cone_DEFINED
#define whorl_make_cone_DEFINED
WhorlCone whorl_make_cone(float3 axis, float radius, float strength) {
  WhorlCone result;
  result.axis = axis;
  result.radius = radius;
  result.strength = strength;
  return result;
}
#endif

#ifndef WhorlConeLayout_DEFINED
#define WhorlConeLayout_DEFINED
/// How a cone map's texels are laid out.
/// The octahedral axis in RG, signed strength in B and radius in A, at 16 bits.
static const int whorl_cone_layout_octahedral = 0;
/// The published 8-bit layout: the axis's x and y in RG, strength with the sign of z in B, and
/// radius in A. It has one spin direction, and its axes can be several degrees off.
static const int whorl_cone_layout_classic = 1;
#endif

#ifndef whorl_decode_cone_DEFINED
#define whorl_decode_cone_DEFINED
/// The cone in a texel of a cone map.
WhorlCone whorl_decode_cone(float4 texel, int packing) {
  float strength = texel.z * 2.0 - 1.0;
  if (packing == whorl_cone_layout_octahedral) {
    return whorl_make_cone(whorl_octahedral_to_direction(texel.xy), texel.w, strength);
  }
  // Rounding to bytes can push x and y outside the unit circle, where the root would be NaN.
  float2 xy = texel.xy * 2.0 - 1.0;
  float z = sqrt(max(1.0 - dot(xy, xy), 0.0));
  return whorl_make_cone(whorl_normalize(float3(xy, strength < 0.0 ? -z : z)), texel.w,
      abs(strength));
}
#endif

#ifndef whorl_nearest_cone_DEFINED
#define whorl_nearest_cone_DEFINED
/// The cone whose cell holds `direction`. The lookup is never filtered: a blend of two cones is
/// neither of them.
WhorlCone whorl_nearest_cone(Texture2D cones, SamplerState cones_sampler, int packing,
    float3 direction) {
  return whorl_decode_cone(whorl_sample_nearest(cones, cones_sampler,
      whorl_cube_strip_uv(direction, whorl_texture_size(cones, cones_sampler).y)), packing);
}
#endif

#ifndef whorl_cone_weight_DEFINED
#define whorl_cone_weight_DEFINED
/// 1 at the cone's centre, falling linearly to 0 at its edge and beyond.
float whorl_cone_weight(WhorlCone cone, float3 p) {
  return saturate((cone.radius - length(cone.axis - p)) / max(cone.radius, whorl_tiny));
}
#endif

#ifndef whorl_whirl_DEFINED
#define whorl_whirl_DEFINED
/// Turns the point `p` of the unit sphere about the cone's axis: by `strength * max_rotation`
/// radians at the centre, and not at all from the edge outward.
float3 whorl_whirl(WhorlCone cone, float3 p, float max_rotation) {
  float weight = whorl_cone_weight(cone, p);
  float3 turned = whorl_rotate_about_axis(p, cone.axis, cone.strength * max_rotation * weight *
      weight);
  return weight > 0.0 ? turned : p;
}
#endif

#ifndef whorl_sdf_coverage_DEFINED
#define whorl_sdf_coverage_DEFINED
/// How much of a pixel that is `pixel` wide a shape covers. A width of 0 gives a hard edge.
float whorl_sdf_coverage(float signed_distance, float pixel) {
  return saturate(0.5 - signed_distance * (1.0 / max(pixel, whorl_tiny)));
}
#endif

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// How far through its current turn something is that makes `rate` turns per second, in [0, 1].
float whorl_turn_phase(float seconds, float rate) {
  return frac(seconds * rate);
}
#endif

#ifndef whorl_cycle_count_DEFINED
#define whorl_cycle_count_DEFINED
/// How many cycles of `period` seconds have passed, counting from 0 up to `count` and round again.
/// A period of zero stands still at 0.
float whorl_cycle_count(float seconds, float period, int count) {
  if (period < whorl_tiny) return 0.0;
  return whorl_wrap(seconds / period, float(count));
}
#endif

#ifndef WhorlProjection_DEFINED
#define WhorlProjection_DEFINED
/// How a sphere is laid into the image. Only the globe is lit and turned.
static const int whorl_projection_globe = 0;
/// The six faces of a cube in a row, for an image six times as wide as it is high.
static const int whorl_projection_faces = 1;
/// Longitude and latitude, for an image twice as wide as it is high.
static const int whorl_projection_equirect = 2;
#endif

#ifndef WhorlGlobe_DEFINED
#define WhorlGlobe_DEFINED
/// How a planet is shown.
struct WhorlGlobe {
  /// How the sphere is laid into the image.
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
  float3 sun;
  /// The light on the night side. [0, 1]
  float ambient;
  /// The colour of the air at the limb; black for none. [0, 16]
  float3 air_color;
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
  result.sun = float3(-0.62, 0.3, 0.72);
  result.ambient = 0.008;
  result.air_color = float3(0.14, 0.14, 0.16);
  result.cone_layout = whorl_cone_layout_octahedral;
  return result;
}
#endif

#ifndef WhorlGlobeFrame_DEFINED
#define WhorlGlobeFrame_DEFINED
/// A globe at one moment.
struct WhorlGlobeFrame {
  /// From the viewer's axes to the planet's.
  float3x3 to_planet;
  /// The unit direction toward the sun, in the planet's axes.
  float3 sun;
};

WhorlGlobeFrame whorl_default_globe_frame() {
  WhorlGlobeFrame result;
  result.to_planet = transpose(float3x3(float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0),
      float3(0.0, 0.0, 1.0)));
  result.sun = float3(0.0, 0.0, 1.0);
  return result;
}
#endif

#ifndef whorl_make_globe_frame_DEFINED
#define whorl_make_globe_frame_DEFINED
WhorlGlobeFrame whorl_make_globe_frame(float3x3 to_planet, float3 sun) {
  WhorlGlobeFrame result;
  result.to_planet = to_planet;
  result.sun = sun;
  return result;
}
#endif

#ifndef WhorlGlobePoint_DEFINED
#define WhorlGlobePoint_DEFINED
/// What one pixel sees of a planet.
struct WhorlGlobePoint {
  /// The point on the unit sphere, in the planet's axes. Outside the disc, the nearest on its limb.
  float3 direction;
  /// The unit direction toward the sun. On a map it is north-west of every point.
  float3 sun;
  /// The cosine between the surface and the view: 1 in the middle, 0 at the limb.
  float facing;
  /// How much of the pixel the planet covers.
  float cover;
  /// 1 on the disc, falling to 0 where the air ends.
  float air;
};

WhorlGlobePoint whorl_default_globe_point() {
  WhorlGlobePoint result;
  result.direction = ((float3)0.0);
  result.sun = ((float3)0.0);
  result.facing = 0.0;
  result.cover = 0.0;
  result.air = 0.0;
  return result;
}
#endif

#ifndef whorl_make_globe_point_DEFINED
#define whorl_make_globe_point_DEFINED
WhorlGlobePoint whorl_make_globe_point(float3 direction, float3 sun, float facing, float cover,
    float air) {
  WhorlGlobePoint result;
  result.direction = direction;
  result.sun = sun;
  result.facing = facing;
  result.cover = cover;
  result.air = air;
  return result;
}
#endif

#ifndef whorl_globe_frame_DEFINED
#define whorl_globe_frame_DEFINED
/// Reduces the time to a rotation. Call it once per frame, with `seconds` as a double on the CPU.
WhorlGlobeFrame whorl_globe_frame(WhorlGlobe globe, float seconds) {
  float turn = globe.yaw + whorl_two_pi * whorl_turn_phase(seconds, globe.spin);
  float3x3 unroll = whorl_rotation_matrix(float3(0.0, 0.0, 1.0), -globe.roll);
  float3x3 unpitch = whorl_rotation_matrix(float3(1.0, 0.0, 0.0), -globe.pitch);
  float3x3 unturn = whorl_rotation_matrix(float3(0.0, 1.0, 0.0), -turn);
  float3x3 to_planet = transpose(float3x3(mul(unturn,
      mul(unpitch, mul(unroll, float3(1.0, 0.0, 0.0)))),
      mul(unturn, mul(unpitch, mul(unroll, float3(0.0, 1.0, 0.0)))),
      mul(unturn, mul(unpitch, mul(unroll, float3(0.0, 0.0, 1.0))))));
  return whorl_make_globe_frame(to_planet, mul(to_planet, whorl_normalize(globe.sun)));
}
#endif

#ifndef whorl_globe_point_DEFINED
#define whorl_globe_point_DEFINED
/// What the pixel at `uv` sees.
WhorlGlobePoint whorl_globe_point(WhorlGlobe globe, WhorlGlobeFrame frame, WhorlCanvas canvas,
    float2 uv) {
  if (globe.projection == whorl_projection_globe) {
    float2 offset = whorl_canvas_offset(canvas, uv, ((float2)0.5));
    float from_middle = length(offset);
    float2 disc = offset * (1.0 / max(from_middle, max(globe.radius, whorl_tiny)));
    float height = (from_middle - globe.radius) * (1.0 / max(globe.radius, 1e-6));
    float facing = sqrt(saturate(-height * (2.0 + height)));
    return whorl_make_globe_point(mul(frame.to_planet, float3(disc.x, -disc.y, facing)), frame.sun,
        facing, whorl_sdf_coverage(from_middle - globe.radius, canvas.pixel),
        saturate(1.0 - 18.0 * height));
  }
  float face = clamp(floor(uv.x * 6.0), 0.0, 5.0);
  float3 p = globe.projection == whorl_projection_faces
      ? whorl_cube_to_direction(float3(uv.x * 6.0 - face, uv.y, face))
      : whorl_equirect_to_direction(uv);
  float3 west = float3(-p.z, 0.0, p.x);
  return whorl_make_globe_point(p, whorl_normalize(p + west + cross(west, p)), 1.0, 1.0, 1.0);
}
#endif

#ifndef whorl_light_globe_DEFINED
#define whorl_light_globe_DEFINED
/// Lights a surface whose unit normal is `normal`, and wraps it in air. `emission` is added unlit.
/// A map gets the relief, but no night and no air.
float4 whorl_light_globe(WhorlGlobe globe, WhorlGlobePoint here, float3 albedo, float3 normal,
    float3 emission) {
  float sun_height = dot(here.direction, here.sun);
  float on_slope = dot(normal, here.sun);
  if (globe.projection != whorl_projection_globe) {
    return float4(albedo * max(1.0 + on_slope - sun_height, 0.0) + emission, 1.0);
  }
  // Slopes that face the sun still go dark a little past the terminator.
  float sunlight = max(on_slope, 0.0) * whorl_smoothstep(-0.08, 0.2, sun_height);
  float daylight = whorl_smoothstep(-0.3, 0.6, sun_height);
  float limb = whorl_square(1.0 - here.facing);
  float3 ground = albedo * (1.05 * sunlight + globe.ambient) + emission + globe.air_color *
      (limb * (0.25 + 0.75 * limb) * daylight);
  float3 halo = globe.air_color * (whorl_square(whorl_square(here.air)) * daylight);
  return float4(lerp(halo, ground, here.cover), here.cover);
}
#endif

#ifndef whorl_flow_phases_DEFINED
#define whorl_flow_phases_DEFINED
/// Two phases half a cycle apart, as (first, second, weight of the second). Each phase runs from 0
/// to 1, and snaps back while its weight is 0.
float3 whorl_flow_phases(float cycles) {
  float first = frac(cycles);
  return float3(first, frac(cycles + 0.5), abs(2.0 * first - 1.0));
}
#endif

#ifndef WhorlGasPlanetParams_DEFINED
#define WhorlGasPlanetParams_DEFINED
/// The look of a gas giant. The defaults are the `jupiter` preset.
struct WhorlGasPlanetParams {
  WhorlGlobe globe;
  /// How far a storm of full strength is wound at its centre, in radians. [-30, 30]
  float max_rotation;
  /// How fast a storm of full strength turns at its centre, in radians per second. [-4, 4]
  float storm_speed;
  /// How fast the bands stream, in radians per second. [-1, 1]
  float jet_speed;
  /// Pairs of opposed jets from pole to pole. [0, 16]
  float jets;
  /// Seconds after which the motion starts afresh; 0 stands still. [0, 60]
  float cycle;
  /// How strongly storms take their own colours. [0, 1]
  float storm_tint;
  /// How much wider than tall a storm is. [1, 3]
  float storm_stretch;
  /// The colour of large storms. [0, 16]
  float3 great_storm_color;
  /// The colour of small storms. [0, 16]
  float3 small_storm_color;
};

WhorlGasPlanetParams whorl_default_gas_planet_params() {
  WhorlGasPlanetParams result;
  result.globe = whorl_default_globe();
  result.max_rotation = 9.0;
  result.storm_speed = 0.5;
  result.jet_speed = 0.012;
  result.jets = 5.0;
  result.cycle = 4.0;
  result.storm_tint = 0.85;
  result.storm_stretch = 1.5;
  result.great_storm_color = float3(0.6, 0.13, 0.03);
  result.small_storm_color = float3(0.8, 0.72, 0.58);
  return result;
}
#endif

#ifndef WhorlGasPlanetFrame_DEFINED
#define WhorlGasPlanetFrame_DEFINED
/// A gas giant at one moment.
struct WhorlGasPlanetFrame {
  WhorlGlobeFrame globe;
  /// The seconds of motion that each of the two phases shows.
  float2 elapsed;
  /// The weight of the second phase.
  float blend;
};

WhorlGasPlanetFrame whorl_default_gas_planet_frame() {
  WhorlGasPlanetFrame result;
  result.globe = whorl_default_globe_frame();
  result.elapsed = ((float2)0.0);
  result.blend = 0.0;
  return result;
}
#endif

#ifndef whorl_make_gas_planet_frame_DEFINED
#define whorl_make_gas_planet_frame_DEFINED
WhorlGasPlanetFrame whorl_make_gas_planet_frame(WhorlGlobeFrame globe, float2 elapsed,
    float blend) {
  WhorlGasPlanetFrame result;
  result.globe = globe;
  result.elapsed = elapsed;
  result.blend = blend;
  return result;
}
#endif

#ifndef whorl_gas_planet_frame_DEFINED
#define whorl_gas_planet_frame_DEFINED
/// Reduces the time to phases. Call it once per frame, with `seconds` as a double on the CPU.
WhorlGasPlanetFrame whorl_gas_planet_frame(WhorlGasPlanetParams params, float seconds) {
  float3 phases = whorl_flow_phases(whorl_cycle_count(seconds, params.cycle, 1));
  return whorl_make_gas_planet_frame(whorl_globe_frame(params.globe, seconds), (phases.xy - 0.5) *
      params.cycle, phases.z);
}
#endif

#ifndef whorl_detail_stretch_latitude_DEFINED
#define whorl_detail_stretch_latitude_DEFINED
/// `p`, moved away from the latitude of `axis` by the factor `stretch`.
float3 whorl_detail_stretch_latitude(float3 p, float3 axis, float stretch) {
  float3 north = float3(0.0, 1.0, 0.0) - axis * axis.y;
  float girth = dot(north, north);
  // The shift fades out toward the poles, where north has no direction.
  return p + north * (dot(p, north) * (stretch - 1.0) / max(girth, 0.25));
}
#endif

#ifndef whorl_detail_gas_clouds_DEFINED
#define whorl_detail_gas_clouds_DEFINED
/// The clouds at `p` after `elapsed` seconds. `rounded` is `p` with the storm made round.
float3 whorl_detail_gas_clouds(WhorlGasPlanetParams params,
    Texture2D color, SamplerState color_sampler, WhorlCone storm, float3 p, float3 rounded,
    float jet, float elapsed) {
  float3 wound = whorl_whirl(storm, rounded, params.max_rotation + params.storm_speed * elapsed);
  float3 moved = p + whorl_detail_stretch_latitude(wound - rounded, storm.axis, 1.0 /
      max(params.storm_stretch, 1.0));
  float2 streamed = whorl_rotate_2d(float2(moved.x, moved.z), jet * elapsed);
  return whorl_sample_cube(color, color_sampler, float3(streamed.x, moved.y, streamed.y)).xyz;
}
#endif

#ifndef whorl_gas_planet_DEFINED
#define whorl_gas_planet_DEFINED
/// The planet's colour at `uv`. `color` and `cones` are cube strips.
float4 whorl_gas_planet(WhorlGasPlanetParams params, WhorlGasPlanetFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    WhorlCanvas canvas, float2 uv) {
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame.globe, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) return ((float4)0.0);

  float3 p = here.direction;
  WhorlCone storm = whorl_nearest_cone(cones, cones_sampler, params.globe.cone_layout, p);
  float3 rounded = whorl_detail_stretch_latitude(p, storm.axis, params.storm_stretch);
  float jet = params.jet_speed * cos(p.y * (whorl_pi * params.jets));
  float3 clouds = lerp(whorl_detail_gas_clouds(params, color, color_sampler, storm, p, rounded, jet,
      frame.elapsed.x), whorl_detail_gas_clouds(params, color, color_sampler, storm, p, rounded,
      jet, frame.elapsed.y), frame.blend);

  // A storm's colour keeps the brightness of the clouds in it, so that the spiral stays visible.
  float weight = whorl_cone_weight(storm, rounded);
  float greatness = whorl_smoothstep(0.14, 0.24, storm.radius);
  float3 tint = lerp(params.small_storm_color, params.great_storm_color, greatness);
  float core = params.storm_tint * whorl_smoothstep(0.25, 1.0 - 0.45 * greatness, weight);
  clouds = lerp(clouds, tint * (0.4 + 1.4 * whorl_luminance(clouds)), core);
  return whorl_light_globe(params.globe, here, clouds, p, ((float3)0.0));
}
#endif

#ifndef whorl_gas_planet_jupiter_DEFINED
#define whorl_gas_planet_jupiter_DEFINED
/// Cream and rust belts, with a great red storm.
WhorlGasPlanetParams whorl_gas_planet_jupiter() {
  WhorlGasPlanetParams params = whorl_default_gas_planet_params();
  return params;
}
#endif

#ifndef whorl_gas_planet_neptune_DEFINED
#define whorl_gas_planet_neptune_DEFINED
/// Deep blue haze, with a dark storm and bright wisps.
WhorlGasPlanetParams whorl_gas_planet_neptune() {
  WhorlGasPlanetParams params = whorl_default_gas_planet_params();
  params.globe.roll = -0.45;
  params.globe.pitch = -0.2;
  params.globe.air_color = float3(0.12, 0.32, 0.8);
  params.max_rotation = 7.0;
  params.jet_speed = 0.02;
  params.jets = 2.0;
  params.storm_stretch = 1.8;
  params.great_storm_color = float3(0.02, 0.06, 0.42);
  params.small_storm_color = float3(0.42, 0.68, 1.25);
  params.storm_tint = 0.7;
  return params;
}
#endif

#ifndef whorl_gas_planet_classic_DEFINED
#define whorl_gas_planet_classic_DEFINED
/// The published effect, with every addition off: round storms that stand still.
WhorlGasPlanetParams whorl_gas_planet_classic() {
  WhorlGasPlanetParams params = whorl_default_gas_planet_params();
  params.cycle = 0.0;
  params.storm_tint = 0.0;
  params.storm_stretch = 1.0;
  return params;
}
#endif
