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

#ifndef whorl_texture_size_DEFINED
#define whorl_texture_size_DEFINED
float2 whorl_texture_size(Texture2D image, SamplerState image_sampler) {
  uint width, height;
  image.GetDimensions(width, height);
  return float2(width, height);
}
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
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

#ifndef whorl_direction_to_octahedral_DEFINED
#define whorl_direction_to_octahedral_DEFINED
/// A direction as two numbers in [0, 1], with nearly even precision all over the sphere: the
/// octahedral mapping (Cigolle et al. 2014).
float2 whorl_direction_to_octahedral(float3 direction) {
  float3 size = abs(direction);
  float2 front = direction.xy / max(size.x + size.y + size.z, whorl_tiny);
  float2 back = float2((1.0 - abs(front.y)) * (front.x < 0.0 ? -1.0 : 1.0), (1.0 - abs(front.x)) *
      (front.y < 0.0 ? -1.0 : 1.0));
  return (direction.z < 0.0 ? back : front) * 0.5 + 0.5;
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

#ifndef whorl_encode_cone_DEFINED
#define whorl_encode_cone_DEFINED
/// A cone as a texel in the octahedral layout.
float4 whorl_encode_cone(WhorlCone cone) {
  return float4(whorl_direction_to_octahedral(cone.axis), cone.strength * 0.5 + 0.5, cone.radius);
}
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
