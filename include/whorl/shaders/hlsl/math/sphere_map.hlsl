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

#ifndef whorl_detail_shifted_DEFINED
#define whorl_detail_shifted_DEFINED
/// `point` with its footprint, moved by `shift`.
WhorlUvPoint whorl_detail_shifted(WhorlUvPoint point_, float2 shift) {
  return whorl_make_uv_point(point_.uv + shift, point_.dx, point_.dy);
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

#ifndef whorl_sample_cube_DEFINED
#define whorl_sample_cube_DEFINED
/// A filtered lookup in a cube strip.
float4 whorl_sample_cube(Texture2D strip, SamplerState strip_sampler, float3 direction) {
  return whorl_sample_texture(strip, strip_sampler,
      whorl_cube_strip_uv(direction, whorl_texture_size(strip, strip_sampler).y));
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

#ifndef whorl_detail_sample_beside_DEFINED
#define whorl_detail_sample_beside_DEFINED
/// The red of `image` at `reach` radians east of a point of the unit sphere, and south of it.
float2 whorl_detail_sample_beside(Texture2D image, SamplerState image_sampler,
    WhorlSpherePoint point_, float reach) {
  float2 result;
  float3 p = point_.direction;
  if (whorl_detail_is_strip(image, image_sampler)) {
    result = float2(whorl_sample_cube(image, image_sampler, p + whorl_detail_east_of(p) * reach).x,
        whorl_sample_cube(image, image_sampler, p + cross(whorl_detail_east_of(p), p) * reach).x);
  } else {
    WhorlUvPoint place = whorl_detail_sphere_map_point(point_,
        whorl_texture_size(image, image_sampler));
    float across = reach * (1.0 / whorl_two_pi) /
        max(length(float2(p.x, p.z)), max(reach, whorl_tiny));
    float down = min(reach * (1.0 / whorl_pi), 0.5 * (1.0 - place.uv.y));
    result = float2(whorl_sample_point(image, image_sampler,
        whorl_detail_shifted(place, float2(across, 0.0))).x,
        whorl_sample_point(image, image_sampler, whorl_detail_shifted(place, float2(0.0, down))).x);
  }
  return result;
}
#endif
