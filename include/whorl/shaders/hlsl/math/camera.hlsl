// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
float3 whorl_normalize(float3 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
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

#ifndef WhorlDepthConvention_DEFINED
#define WhorlDepthConvention_DEFINED
/// What z / w is at the near and the far plane.
/// -1 near, 1 far.
static const int whorl_depth_convention_opengl = 0;
/// 0 near, 1 far: Direct3D, Vulkan and Metal.
static const int whorl_depth_convention_zero_to_one = 1;
/// 1 near, 0 far: Unreal, and Unity outside OpenGL.
static const int whorl_depth_convention_reversed = 2;
#endif

#ifndef whorl_near_plane_depth_DEFINED
#define whorl_near_plane_depth_DEFINED
/// z / w at the near plane.
float whorl_near_plane_depth(int convention) {
  float result;
  if (convention == whorl_depth_convention_opengl) {
    result = -1.0;
  } else {
    result = convention == whorl_depth_convention_reversed ? 1.0 : 0.0;
  }
  return result;
}
#endif

#ifndef WhorlCamera_DEFINED
#define WhorlCamera_DEFINED
/// A right-handed camera. `camera_of` makes one from an engine's matrices.
struct WhorlCamera {
  /// From the world to clip space.
  float4x4 view_projection;
  /// Where it stands.
  float3 eye;
  /// Its unit axes.
  float3 right;
  float3 up;
  float3 forward;
  /// Half the width and height of the view, one unit in front of the eye.
  float2 half_view;
  /// The convention of `view_projection`.
  int depth;
};

WhorlCamera whorl_default_camera() {
  WhorlCamera result;
  result.view_projection = transpose(float4x4(float4(1.0, 0.0, 0.0, 0.0),
      float4(0.0, 1.0, 0.0, 0.0), float4(0.0, 0.0, 1.0, 0.0), float4(0.0, 0.0, 0.0, 1.0)));
  result.eye = ((float3)0.0);
  result.right = float3(1.0, 0.0, 0.0);
  result.up = float3(0.0, 1.0, 0.0);
  result.forward = float3(0.0, 0.0, -1.0);
  result.half_view = ((float2)1.0);
  result.depth = whorl_depth_convention_opengl;
  return result;
}
#endif

#ifndef whorl_make_camera_DEFINED
#define whorl_make_camera_DEFINED
WhorlCamera whorl_make_camera(float4x4 view_projection, float3 eye, float3 right, float3 up,
    float3 forward, float2 half_view, int depth) {
  WhorlCamera result;
  result.view_projection = view_projection;
  result.eye = eye;
  result.right = right;
  result.up = up;
  result.forward = forward;
  result.half_view = half_view;
  result.depth = depth;
  return result;
}
#endif

#ifndef WhorlShadedVertex_DEFINED
#define WhorlShadedVertex_DEFINED
/// What a vertex function hands to its pixel function.
struct WhorlShadedVertex {
  /// In clip space.
  float4 position;
  /// Interpolated across the triangle.
  float4 data;
};

WhorlShadedVertex whorl_default_shaded_vertex() {
  WhorlShadedVertex result;
  result.position = ((float4)0.0);
  result.data = ((float4)0.0);
  return result;
}
#endif

#ifndef whorl_camera_of_DEFINED
#define whorl_camera_of_DEFINED
/// The camera of an engine whose `view` looks along -z, and whose `projection` is a centred
/// perspective.
WhorlCamera whorl_camera_of(float4x4 view, float4x4 projection, int depth) {
  float4 x = mul(view, float4(1.0, 0.0, 0.0, 0.0));
  float4 y = mul(view, float4(0.0, 1.0, 0.0, 0.0));
  float4 z = mul(view, float4(0.0, 0.0, 1.0, 0.0));
  float4 shift = mul(view, float4(0.0, 0.0, 0.0, 1.0));
  float3 right = float3(x.x, y.x, z.x);
  float3 up = float3(x.y, y.y, z.y);
  float3 back = float3(x.z, y.z, z.z);
  float2 zoom = abs(mul(projection, float4(1.0, 1.0, 0.0, 0.0)).xy);
  return whorl_make_camera(transpose(float4x4(mul(projection, x), mul(projection, y),
      mul(projection, z), mul(projection, shift))),
      -(right * shift.x + up * shift.y + back * shift.z), right, up, -back, 1.0 /
      max(zoom, ((float2)1e-6)), depth);
}
#endif

#ifndef whorl_detail_camera_with_axes_DEFINED
#define whorl_detail_camera_with_axes_DEFINED
/// `look_at_camera`, from the unit axes `right` and `forward`.
WhorlCamera whorl_detail_camera_with_axes(float3 eye, float3 right, float3 forward,
    float2 half_view, float2 range, int depth) {
  float3 up = cross(right, forward);

  // Clip z is `slope * w + offset`, where w is the depth in front of the eye.
  float at_near = whorl_near_plane_depth(depth);
  float at_far = depth == whorl_depth_convention_reversed ? 0.0 : 1.0;
  float slope = (at_far * range.y - at_near * range.x) / max(range.y - range.x, whorl_tiny);
  float offset = (at_near - slope) * range.x;
  float3 x = right / max(half_view.x, whorl_tiny);
  float3 y = up / max(half_view.y, whorl_tiny);
  float w = -dot(forward, eye);
  float4x4 view_projection = transpose(float4x4(float4(x.x, y.x, slope * forward.x, forward.x),
      float4(x.y, y.y, slope * forward.y, forward.y),
      float4(x.z, y.z, slope * forward.z, forward.z),
      float4(-dot(x, eye), -dot(y, eye), slope * w + offset, w)));
  return whorl_make_camera(view_projection, eye, right, up, forward, half_view, depth);
}
#endif

#ifndef whorl_look_at_camera_DEFINED
#define whorl_look_at_camera_DEFINED
/// A camera at `eye` that faces `target` with +y up, and sees depths from `range.x` to `range.y`.
/// Looking straight up or down, it has +x to its right. If `target` is `eye`, it faces -z.
WhorlCamera whorl_look_at_camera(float3 eye, float3 target, float2 half_view, float2 range,
    int depth) {
  float3 way = target - eye;
  float3 forward = length(way) > whorl_tiny ? whorl_normalize(way) : float3(0.0, 0.0, -1.0);
  float3 level = cross(forward, float3(0.0, 1.0, 0.0));
  float3 right = length(level) > whorl_tiny ? whorl_normalize(level) : float3(1.0, 0.0, 0.0);
  return whorl_detail_camera_with_axes(eye, right, forward, half_view, range, depth);
}
#endif

#ifndef whorl_screen_to_world_DEFINED
#define whorl_screen_to_world_DEFINED
/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
float3 whorl_screen_to_world(WhorlCamera camera, float2 uv, float depth) {
  float2 view = (uv * 2.0 - 1.0) * camera.half_view;
  return camera.eye + (camera.forward + camera.right * view.x - camera.up * view.y) * depth;
}
#endif

#ifndef whorl_pixel_width_at_DEFINED
#define whorl_pixel_width_at_DEFINED
/// How wide a pixel of `canvas` is at the point `world`.
float whorl_pixel_width_at(WhorlCamera camera, WhorlCanvas canvas, float3 world) {
  float at_unit_depth = 2.0 * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0);
  return abs(dot(world - camera.eye, camera.forward)) * at_unit_depth;
}
#endif

#ifndef whorl_press_to_screen_DEFINED
#define whorl_press_to_screen_DEFINED
/// Moves a clip-space position the share `amount` of the way to the near plane, without moving it
/// on the screen.
float4 whorl_press_to_screen(float4 position, int depth, float amount) {
  float z = lerp(position.z, whorl_near_plane_depth(depth) * position.w, amount);
  return float4(position.x, position.y, z, position.w);
}
#endif
