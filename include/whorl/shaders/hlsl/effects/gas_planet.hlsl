// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_atan2_DEFINED
#define whorl_atan2_DEFINED
/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
float whorl_atan2(float y, float x) {
  return y == 0.0 ? (x < 0.0 ? 3.14159265 : 0.0) : atan2(y, x);
}
#endif

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
float3 whorl_normalize(float3 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_round1_DEFINED
#define whorl_round1_DEFINED
/// The nearest whole number. Halves go away from zero, as in C++.
float whorl_round(float x) {
  return trunc(x) + trunc((x - trunc(x)) * 2.0);
}
#endif

#ifndef whorl_sample_grad_DEFINED
#define whorl_sample_grad_DEFINED
float4 whorl_sample_grad(Texture2D image, SamplerState image_sampler, float2 uv, float2 dx, float2 dy) {
#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
  dx.y = -dx.y;
  dy.y = -dy.y;
#endif
  return image.SampleGrad(image_sampler, uv, dx, dy);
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
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_wrap_DEFINED
#define whorl_wrap_DEFINED
/// `x` brought into [0, period), also when it is negative. A period of zero or less gives 0.
float whorl_wrap(float x, float period) {
  float size = period > 0.0 ? period : 1.0;
  float rest = x - size * floor(x / size);
  // Rounding can leave the remainder just outside the range, at either end.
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
/// Equal edges give 0 up to the edge and 1 beyond it. It also takes vectors.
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

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
float whorl_turn_phase(float seconds, float rate) {
  return frac(seconds * rate);
}
#endif

#ifndef whorl_detail_cycles_passed_DEFINED
#define whorl_detail_cycles_passed_DEFINED
/// How many cycles of `period` seconds have passed. A period of zero is a rate of zero, so that a
/// `Clock` stops where it is.
float whorl_detail_cycles_passed(float seconds, float period) {
  float result;
  if (period < whorl_tiny) {
    result = seconds * 0.0;
  } else {
    result = seconds / period;
  }
  return result;
}
#endif

#ifndef whorl_cycle_count_DEFINED
#define whorl_cycle_count_DEFINED
/// How many cycles of `period` seconds have passed, wrapped to [0, `count`]. A period of zero
/// stands still at 0.
float whorl_cycle_count(float seconds, float period, int count) {
  return whorl_wrap(whorl_detail_cycles_passed(seconds, period), float(count));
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

#ifndef whorl_loop_rate_DEFINED
#define whorl_loop_rate_DEFINED
/// Rounds `rate` so that it makes a whole number of turns in `seconds`, but not up past `limit`
/// turns per second in either direction. A slow rate becomes 0.
float whorl_loop_rate(float rate, float seconds, float limit) {
  float result;
  if (abs(seconds) < whorl_tiny) {
    result = rate;
  } else {
    float nearest = whorl_round(rate * seconds) / seconds;
    result = abs(nearest) <= limit ? nearest : trunc(rate * seconds) / seconds;
  }
  return result;
}
#endif

#ifndef whorl_loop_period_DEFINED
#define whorl_loop_period_DEFINED
/// Rounds `period` so that it divides `seconds` evenly, and is at most `limit`. Zero stays zero.
float whorl_loop_period(float period, float seconds, float limit) {
  float result;
  if (period <= 0.0) {
    result = period;
  } else {
    float fewest = max(ceil(seconds / max(limit, whorl_tiny)), 1.0);
    result = seconds / max(min(whorl_round(seconds / period), 1e6), fewest);
  }
  return result;
}
#endif

#ifndef WhorlUvPoint_DEFINED
#define WhorlUvPoint_DEFINED
/// A place on a surface, and how far it moves from one pixel to the next.
struct WhorlUvPoint {
  float2 uv;
  /// The change in `uv` to the next pixel across, and to the next one down or up.
  float2 dx;
  float2 dy;
};

WhorlUvPoint whorl_default_uv_point() {
  WhorlUvPoint result;
  result.uv = ((float2)0.0);
  result.dx = ((float2)0.0);
  result.dy = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_make_uv_point_DEFINED
#define whorl_make_uv_point_DEFINED
WhorlUvPoint whorl_make_uv_point(float2 uv, float2 dx, float2 dy) {
  WhorlUvPoint result;
  result.uv = uv;
  result.dx = dx;
  result.dy = dy;
  return result;
}
#endif

#ifndef WhorlSpherePoint_DEFINED
#define WhorlSpherePoint_DEFINED
/// A place on a sphere, and how far it moves from one pixel to the next.
struct WhorlSpherePoint {
  /// From the sphere's centre, in its own axes with +y north. It may have any length.
  float3 direction;
  /// The change in `direction` to the next pixel across, and to the next one down or up.
  float3 dx;
  float3 dy;
};

WhorlSpherePoint whorl_default_sphere_point() {
  WhorlSpherePoint result;
  result.direction = ((float3)0.0);
  result.dx = ((float3)0.0);
  result.dy = ((float3)0.0);
  return result;
}
#endif

#ifndef whorl_make_sphere_point_DEFINED
#define whorl_make_sphere_point_DEFINED
WhorlSpherePoint whorl_make_sphere_point(float3 direction, float3 dx, float3 dy) {
  WhorlSpherePoint result;
  result.direction = direction;
  result.dx = dx;
  result.dy = dy;
  return result;
}
#endif

#ifndef whorl_sample_point_DEFINED
#define whorl_sample_point_DEFINED
/// A filtered lookup over the point's footprint.
float4 whorl_sample_point(Texture2D image, SamplerState image_sampler, WhorlUvPoint point_) {
  return whorl_sample_grad(image, image_sampler, point_.uv, point_.dx, point_.dy);
}
#endif

#ifndef whorl_detail_lost_contrast_DEFINED
#define whorl_detail_lost_contrast_DEFINED
/// The share of a pattern's contrast that a footprint of `size` averages away, if its details are
/// about `grain` across.
float whorl_detail_lost_contrast(float size, float grain) {
  return size / sqrt(max(size * size + grain * grain, whorl_tiny));
}
#endif

#ifndef WhorlMaterial_DEFINED
#define WhorlMaterial_DEFINED
/// A surface, for an engine to light. A pixel is `alpha` times the lit albedo, plus `emission`. It
/// starts black, opaque, flat and matte.
struct WhorlMaterial {
  /// Linear, within [0, 1], and not multiplied by alpha.
  float3 albedo;
  float alpha;
  /// Of unit length. It already includes the slope of `height`. At a `UvPoint` x follows u, y
  /// follows v and z leaves the undisplaced surface. At a `SpherePoint` it is in the sphere's axes.
  float3 normal;
  /// Linear light, which may exceed 1. It shows where alpha is 0 too.
  float3 emission;
  /// Perceptual, as engines take it: 0 is a mirror and 1 is chalk.
  float roughness;
  /// How far the surface rises, in units of uv or in radii of the sphere.
  float height;
};

WhorlMaterial whorl_default_material() {
  WhorlMaterial result;
  result.albedo = ((float3)0.0);
  result.alpha = 1.0;
  result.normal = float3(0.0, 0.0, 1.0);
  result.emission = ((float3)0.0);
  result.roughness = 1.0;
  result.height = 0.0;
  return result;
}
#endif

#ifndef whorl_make_material_DEFINED
#define whorl_make_material_DEFINED
WhorlMaterial whorl_make_material(float3 albedo, float alpha, float3 normal, float3 emission,
    float roughness, float height) {
  WhorlMaterial result;
  result.albedo = albedo;
  result.alpha = alpha;
  result.normal = normal;
  result.emission = emission;
  result.roughness = roughness;
  result.height = height;
  return result;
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
  return saturate(1.0 - 18.0 * height);
}
#endif

#ifndef whorl_detail_air_halo_DEFINED
#define whorl_detail_air_halo_DEFINED
/// The glow of air of this `density` beside the planet.
float3 whorl_detail_air_halo(float3 air_color, float density, float sun_height) {
  return air_color * (whorl_square(whorl_square(density)) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_detail_air_haze_DEFINED
#define whorl_detail_air_haze_DEFINED
/// The glow of air in front of the ground. `facing` is 1 in the middle of the planet's disc, and 0
/// at its edge.
float3 whorl_detail_air_haze(float3 air_color, float facing, float sun_height) {
  float limb = whorl_square(1.0 - facing);
  return air_color * (limb * (0.25 + 0.75 * limb) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_light_planet_DEFINED
#define whorl_light_planet_DEFINED
/// The colour of `material` at the unit `direction`, under a white sun toward the unit vector
/// `sun`. `facing` is the cosine between the sphere and the view. `ambient` lights the night side.
float3 whorl_light_planet(WhorlMaterial material, float3 direction, float3 sun, float facing,
    float ambient, float3 air_color) {
  float sun_height = dot(direction, sun);
  float sunlight = max(dot(material.normal, sun), 0.0) * whorl_detail_lit_ground(sun_height);
  return material.albedo * (1.05 * sunlight + ambient) + material.emission +
      whorl_detail_air_haze(air_color, facing, sun_height);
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

#ifndef whorl_direction_to_equirect_DEFINED
#define whorl_direction_to_equirect_DEFINED
/// The uv of `direction` in an equirectangular map.
float2 whorl_direction_to_equirect(float3 direction) {
  float girth = length(float2(direction.x, direction.z));
  return float2(whorl_atan2(direction.x, direction.z) / whorl_two_pi + 0.5,
      whorl_atan2(girth, direction.y) / whorl_pi);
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
  WhorlCone result;
  float strength = texel.z * 2.0 - 1.0;
  if (packing == whorl_cone_layout_octahedral) {
    result = whorl_make_cone(whorl_octahedral_to_direction(texel.xy), texel.w, strength);
  } else {
    // Rounding to bytes can push x and y outside the unit circle, where the root would be NaN.
    float2 xy = texel.xy * 2.0 - 1.0;
    float z = sqrt(max(1.0 - dot(xy, xy), 0.0));
    result = whorl_make_cone(whorl_normalize(float3(xy, strength < 0.0 ? -z : z)), texel.w,
        abs(strength));
  }
  return result;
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

#ifndef whorl_detail_whirl_shift_DEFINED
#define whorl_detail_whirl_shift_DEFINED
/// How far `whirl` moves `p`.
float3 whorl_detail_whirl_shift(WhorlCone cone, float3 p, float max_rotation) {
  float angle = cone.strength * max_rotation * whorl_square(whorl_cone_weight(cone, p));
  float3 outward = p - cone.axis * dot(cone.axis, p);
  return outward * (cos(angle) - 1.0) + cross(cone.axis, p) * sin(angle);
}
#endif

#ifndef whorl_whirl_DEFINED
#define whorl_whirl_DEFINED
/// Turns the point `p` of the unit sphere about the cone's axis: by `strength * max_rotation`
/// radians at the centre, and not at all from the edge outward.
float3 whorl_whirl(WhorlCone cone, float3 p, float max_rotation) {
  return whorl_cone_weight(cone, p) > 0.0 ? p + whorl_detail_whirl_shift(cone, p, max_rotation) : p;
}
#endif

#ifndef whorl_sdf_coverage_DEFINED
#define whorl_sdf_coverage_DEFINED
/// How much of a pixel that is `pixel` wide a shape covers. A width of 0 gives a hard edge.
float whorl_sdf_coverage(float signed_distance, float pixel) {
  return saturate(0.5 - signed_distance * (1.0 / max(pixel, whorl_tiny)));
}
#endif

#ifndef whorl_detail_is_strip_DEFINED
#define whorl_detail_is_strip_DEFINED
/// Whether a texture is a cube strip. An importer may have rounded its sides to powers of two.
bool whorl_detail_is_strip(Texture2D image, SamplerState image_sampler) {
  return whorl_texture_size(image, image_sampler).x >= 4.0 *
      whorl_texture_size(image, image_sampler).y;
}
#endif

#ifndef whorl_detail_unit_point_DEFINED
#define whorl_detail_unit_point_DEFINED
/// `point` on the unit sphere.
WhorlSpherePoint whorl_detail_unit_point(WhorlSpherePoint point_) {
  float scale = 1.0 / max(length(point_.direction), 1e-6);
  return whorl_make_sphere_point(point_.direction * scale, point_.dx * scale, point_.dy * scale);
}
#endif

#ifndef whorl_detail_sphere_footprint_size_DEFINED
#define whorl_detail_sphere_footprint_size_DEFINED
/// `footprint_size` on a sphere.
float whorl_detail_sphere_footprint_size(WhorlSpherePoint point_) {
  return sqrt(0.5 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy)));
}
#endif

#ifndef whorl_detail_east_of_DEFINED
#define whorl_detail_east_of_DEFINED
/// The unit direction toward the east. At a pole it is +x.
float3 whorl_detail_east_of(float3 direction) {
  return whorl_normalize(float3(abs(direction.z) > whorl_tiny ? direction.z : whorl_tiny, 0.0,
      -direction.x));
}
#endif

#ifndef whorl_detail_sphere_map_point_DEFINED
#define whorl_detail_sphere_map_point_DEFINED
/// Where a point of the unit sphere lies in a map that is `size` texels large.
WhorlUvPoint whorl_detail_sphere_map_point(WhorlSpherePoint point_, float2 size) {
  float3 p = point_.direction;
  float3 east = whorl_detail_east_of(p);
  // Longitude runs 1 / girth times as fast as latitude. Within a few degrees or a few pixels of a
  // pole that is eased off, because a sampler would answer with a level that blurs the whole cap.
  float girth = length(float2(p.x, p.z));
  float easing = 0.01 + 4.0 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy));
  float3 along_u = east * (max(girth / (girth * girth + easing), 1.0) * (1.0 / whorl_two_pi));
  float3 along_v = cross(east, p) * (1.0 / whorl_pi);
  float2 dx = float2(dot(point_.dx, along_u), dot(point_.dx, along_v));
  float2 dy = float2(dot(point_.dy, along_u), dot(point_.dy, along_v));

  // The sampler repeats, so a lookup keeps its own width away from the other pole.
  float texels = max(max(length(dx * size), length(dy * size)), 1.0);
  float margin = min((texels - 0.5) / size.y, 0.5);
  float2 uv = whorl_direction_to_equirect(p);
  return whorl_make_uv_point(float2(uv.x, clamp(uv.y, margin, 1.0 - margin)), dx, dy);
}
#endif

#ifndef whorl_sample_sphere_DEFINED
#define whorl_sample_sphere_DEFINED
/// A lookup at a point of the unit sphere. A sphere map is filtered over the footprint. A cube
/// strip, which is at least four times as wide as it is high, has no mipmaps and is not.
float4 whorl_sample_sphere(Texture2D image, SamplerState image_sampler, WhorlSpherePoint point_) {
  float4 result;
  if (whorl_detail_is_strip(image, image_sampler)) {
    result = whorl_sample_cube(image, image_sampler, point_.direction);
  } else {
    result = whorl_sample_point(image, image_sampler,
        whorl_detail_sphere_map_point(point_, whorl_texture_size(image, image_sampler)));
  }
  return result;
}
#endif

#ifndef WhorlProjection_DEFINED
#define WhorlProjection_DEFINED
/// How the 2D view projects a sphere. Only the globe is lit and turned.
static const int whorl_projection_globe = 0;
/// The six faces of a cube in a row, for an image six times as wide as it is high.
static const int whorl_projection_faces = 1;
/// Longitude and latitude, for an image twice as wide as it is high.
static const int whorl_projection_equirect = 2;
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
/// The frame state of a globe.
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
/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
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
  WhorlGlobePoint result;
  if (globe.projection == whorl_projection_globe) {
    float2 offset = whorl_canvas_offset(canvas, uv, ((float2)0.5));
    float from_middle = length(offset);
    float2 disc = offset * (1.0 / max(from_middle, max(globe.radius, whorl_tiny)));
    float height = (from_middle - globe.radius) * (1.0 / max(globe.radius, 1e-6));
    float facing = sqrt(saturate(-height * (2.0 + height)));
    result = whorl_make_globe_point(mul(frame.to_planet, float3(disc.x, -disc.y, facing)),
        frame.sun, facing, whorl_sdf_coverage(from_middle - globe.radius, canvas.pixel),
        whorl_detail_air_density(height));
  } else {
    float face = clamp(floor(uv.x * 6.0), 0.0, 5.0);
    float3 p = globe.projection == whorl_projection_faces
        ? whorl_cube_to_direction(float3(uv.x * 6.0 - face, uv.y, face))
        : whorl_equirect_to_direction(uv);
    float3 west = float3(-p.z, 0.0, p.x);
    result = whorl_make_globe_point(p, whorl_normalize(p + west + cross(west, p)), 1.0, 1.0, 1.0);
  }
  return result;
}
#endif

#ifndef whorl_light_globe_DEFINED
#define whorl_light_globe_DEFINED
/// Lights a surface whose unit normal is `normal`, and wraps it in air. `emission` is added unlit.
/// A map gets the relief, but no night and no air.
float4 whorl_light_globe(WhorlGlobe globe, WhorlGlobePoint here, float3 albedo, float3 normal,
    float3 emission) {
  float4 result;
  float sun_height = dot(here.direction, here.sun);
  if (globe.projection != whorl_projection_globe) {
    result = float4(albedo * max(1.0 + dot(normal, here.sun) - sun_height, 0.0) + emission, 1.0);
  } else {
    float3 ground = whorl_light_planet(whorl_make_material(albedo, 1.0, normal, emission, 1.0, 0.0),
        here.direction, here.sun, here.facing, globe.ambient, globe.air_color);
    float3 halo = whorl_detail_air_halo(globe.air_color, here.air, sun_height);
    result = float4(lerp(halo, ground, here.cover), here.cover);
  }
  return result;
}
#endif

#ifndef whorl_detail_globe_footprint_DEFINED
#define whorl_detail_globe_footprint_DEFINED
/// The footprint of the pixel that sees `here`.
WhorlSpherePoint whorl_detail_globe_footprint(WhorlGlobe globe, WhorlGlobeFrame frame,
    WhorlCanvas canvas, WhorlGlobePoint here) {
  WhorlSpherePoint result;
  float3 p = here.direction;
  if (globe.projection == whorl_projection_globe) {
    // A step across the screen also slides along the view, to stay on the sphere. At the limb
    // that ends with the depth that one pixel spans.
    float stride = canvas.pixel / max(globe.radius, 1e-6);
    float3 slide = mul(frame.to_planet, float3(0.0, 0.0, 1.0)) /
        max(here.facing, max(sqrt(0.5 * abs(stride)), 1e-6));
    float3 right = mul(frame.to_planet, float3(stride, 0.0, 0.0));
    float3 up = mul(frame.to_planet, float3(0.0, stride, 0.0));
    result = whorl_make_sphere_point(p, right - slide * dot(p, right), up - slide * dot(p, up));
  } else {
    float2 stride = canvas.pixel / max(canvas.extent, ((float2)1.0));
    float major = max(abs(p.x), max(abs(p.y), abs(p.z)));
    float2 angles = globe.projection == whorl_projection_faces
        ? ((float2)(2.0 * stride.y * major * sqrt(major)))
        : float2(length(float2(p.x, p.z)) * (whorl_two_pi * stride.x), whorl_pi * stride.y);
    float3 east = whorl_detail_east_of(p);
    result = whorl_make_sphere_point(p, east * angles.x, cross(east, p) * angles.y);
  }
  return result;
}
#endif

#ifndef whorl_detail_picture_point_DEFINED
#define whorl_detail_picture_point_DEFINED
/// The point at which a 2D view samples its planet's textures. Cube strips cannot be filtered, so
/// if `first` and `second` are both strips it takes no footprint.
WhorlSpherePoint whorl_detail_picture_point(WhorlGlobe globe, WhorlGlobeFrame frame,
    Texture2D first, SamplerState first_sampler, Texture2D second, SamplerState second_sampler,
    WhorlCanvas canvas, WhorlGlobePoint here) {
  WhorlSpherePoint result;
  if (!whorl_detail_is_strip(first, first_sampler) ||
      !whorl_detail_is_strip(second, second_sampler)) {
    result = whorl_detail_globe_footprint(globe, frame, canvas, here);
  } else {
    result = whorl_make_sphere_point(here.direction, ((float3)0.0), ((float3)0.0));
  }
  return result;
}
#endif

#ifndef WhorlGasPlanetParams_DEFINED
#define WhorlGasPlanetParams_DEFINED
/// The parameters of a gas giant. The defaults are the `jupiter` preset.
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
  /// Seconds after which the motion restarts; 0 stands still. [0, 60]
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
/// The frame state of a gas giant.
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
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlGasPlanetFrame whorl_gas_planet_frame(WhorlGasPlanetParams params, float seconds) {
  float3 phases = whorl_flow_phases(whorl_cycle_count(seconds, params.cycle, 1));
  return whorl_make_gas_planet_frame(whorl_globe_frame(params.globe, seconds), (phases.xy - 0.5) *
      params.cycle, phases.z);
}
#endif

#ifndef whorl_gas_planet_loop_DEFINED
#define whorl_gas_planet_loop_DEFINED
/// `params` with its rates rounded, so that the animation loops after `seconds`.
WhorlGasPlanetParams whorl_gas_planet_loop(WhorlGasPlanetParams params, float seconds) {
  params.globe.spin = whorl_loop_rate(params.globe.spin, seconds, 1.0);
  params.cycle = whorl_loop_period(params.cycle, seconds, 60.0);
  return params;
}
#endif

#ifndef whorl_detail_stretch_latitude_DEFINED
#define whorl_detail_stretch_latitude_DEFINED
/// `p`, moved away from the latitude of `axis` by the factor `stretch`.
float3 whorl_detail_stretch_latitude(float3 p, float3 axis, float stretch) {
  float3 north = float3(0.0, 1.0, 0.0) - axis * axis.y;
  float girth = dot(north, north);
  // The shift fades out toward the poles, where north has no direction.
  return p + north * (dot(p, north) * ((stretch - 1.0) / max(girth, 0.25)));
}
#endif

#ifndef whorl_detail_storm_source_DEFINED
#define whorl_detail_storm_source_DEFINED
/// Where a storm has brought the clouds at `p` from, after `elapsed` seconds.
float3 whorl_detail_storm_source(WhorlGasPlanetParams params, WhorlCone storm, float3 p,
    float elapsed) {
  float3 rounded = whorl_detail_stretch_latitude(p, storm.axis, params.storm_stretch);
  float3 shift = whorl_detail_whirl_shift(storm, rounded, params.max_rotation + params.storm_speed *
      elapsed);
  return p + whorl_detail_stretch_latitude(shift, storm.axis, 1.0 / max(params.storm_stretch, 1.0));
}
#endif

#ifndef whorl_detail_streamed_DEFINED
#define whorl_detail_streamed_DEFINED
/// `v`, turned about the poles by a jet.
float3 whorl_detail_streamed(float3 v, float angle) {
  float2 turned = whorl_rotate_2d(float2(v.x, v.z), angle);
  return float3(turned.x, v.y, turned.y);
}
#endif

#ifndef whorl_detail_gas_clouds_DEFINED
#define whorl_detail_gas_clouds_DEFINED
/// The colour of the clouds at a point of the unit sphere.
float3 whorl_detail_gas_clouds(WhorlGasPlanetParams params, WhorlGasPlanetFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    WhorlSpherePoint point_) {
  float3 p = point_.direction;
  WhorlCone storm = whorl_nearest_cone(cones, cones_sampler, params.globe.cone_layout, p);
  float weight = whorl_cone_weight(storm,
      whorl_detail_stretch_latitude(p, storm.axis, params.storm_stretch));
  float greatness = whorl_smoothstep(0.14, 0.24, storm.radius);
  float blur = whorl_square(whorl_detail_lost_contrast(whorl_detail_sphere_footprint_size(point_),
      0.8 * storm.radius));
  float core = params.storm_tint * (1.0 - blur) *
      whorl_smoothstep(0.25 - 0.25 * blur, 1.0 - 0.45 * greatness, weight);

  // Where the clouds come from, in each of the two phases.
  WhorlSpherePoint source = point_;
  float3 second = p;
  if (!(weight <= 0.0)) {
    source.direction = whorl_detail_storm_source(params, storm, p, frame.elapsed.x);
    second = whorl_detail_storm_source(params, storm, p, frame.elapsed.y);
  }
  float jet = params.jet_speed * cos(p.y * (whorl_pi * params.jets));
  float angle = jet * frame.elapsed.x;
  source.direction = whorl_detail_streamed(source.direction, angle);
  if (!whorl_detail_is_strip(color, color_sampler)) {
    // A storm turns and shears the footprint, in both phases nearly alike.
    source.dx = whorl_detail_streamed(whorl_detail_storm_source(params, storm, p + point_.dx,
        frame.elapsed.x), angle) - source.direction;
    source.dy = whorl_detail_streamed(whorl_detail_storm_source(params, storm, p + point_.dy,
        frame.elapsed.x), angle) - source.direction;
  }
  float3 first = whorl_sample_sphere(color, color_sampler, source).xyz;
  source.direction = whorl_detail_streamed(second, jet * frame.elapsed.y);
  float3 clouds = lerp(first, whorl_sample_sphere(color, color_sampler, source).xyz, frame.blend);

  // A storm's colour keeps the brightness of the clouds in it, so that the spiral stays visible.
  float3 tint = lerp(params.small_storm_color, params.great_storm_color, greatness);
  return lerp(clouds, tint * (0.4 + 1.4 * whorl_luminance(clouds)), core);
}
#endif

#ifndef whorl_gas_planet_material_DEFINED
#define whorl_gas_planet_material_DEFINED
/// The gas giant as a material.
/// `color` is the belts, as a sphere map or a cube strip. [jupiter_map]
/// `cones` is a cone map of the storms. [cones_storms]
/// `height` is 0. [flat]
WhorlMaterial whorl_gas_planet_material(WhorlGasPlanetParams params, WhorlGasPlanetFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    WhorlSpherePoint point_) {
  WhorlSpherePoint unit = whorl_detail_unit_point(point_);
  float3 clouds = whorl_detail_gas_clouds(params, frame, color, color_sampler, cones, cones_sampler,
      unit);
  return whorl_make_material(saturate(clouds), 1.0, unit.direction, ((float3)0.0), 1.0, 0.0);
}
#endif

#ifndef whorl_gas_planet_DEFINED
#define whorl_gas_planet_DEFINED
/// The gas giant as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [jupiter]
float4 whorl_gas_planet(WhorlGasPlanetParams params, WhorlGasPlanetFrame frame,
    Texture2D color, SamplerState color_sampler, Texture2D cones, SamplerState cones_sampler,
    WhorlCanvas canvas, float2 uv) {
  float4 result;
  WhorlGlobePoint here = whorl_globe_point(params.globe, frame.globe, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) {
    result = ((float4)0.0);
  } else {
    WhorlSpherePoint point_ = whorl_detail_picture_point(params.globe, frame.globe,
        color, color_sampler, color, color_sampler, canvas, here);
    result = whorl_light_globe(params.globe, here,
        whorl_detail_gas_clouds(params, frame, color, color_sampler, cones, cones_sampler, point_),
        here.direction, ((float3)0.0));
  }
  return result;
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
/// `color` is blue. [neptune]
/// `cones` has few storms. [cones_few_storms]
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
