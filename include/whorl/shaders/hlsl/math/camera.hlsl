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
/// A perspective or orthographic camera. `camera_of` makes one from an engine's matrices.
struct WhorlCamera {
  /// From the world to clip space.
  float4x4 view_projection;
  /// Its position. For an orthographic camera, a point in line with the middle of the screen.
  float3 eye;
  /// The unit directions toward the right and the top of the screen, and into it.
  float3 right;
  float3 up;
  float3 forward;
  /// Half the width and height of the view, one unit in front of the eye. If it is orthographic,
  /// they are the same at every depth.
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

#ifndef whorl_detail_clip_step_DEFINED
#define whorl_detail_clip_step_DEFINED
/// What a step along `direction` adds to a clip-space position.
float4 whorl_detail_clip_step(WhorlCamera camera, float3 direction) {
  return mul(camera.view_projection, float4(direction, 0.0));
}
#endif

#ifndef whorl_detail_unit_plane_DEFINED
#define whorl_detail_unit_plane_DEFINED
/// A plane's equation, scaled so that its normal is of unit length.
float4 whorl_detail_unit_plane(float4 plane) {
  return plane / max(length(plane.xyz), whorl_tiny);
}
#endif

#ifndef whorl_detail_likely_screen_top_DEFINED
#define whorl_detail_likely_screen_top_DEFINED
/// Guesses the clip-space y of the screen's top. A projection that flips y does so either for
/// Vulkan or for a 2D game whose y runs down.
float whorl_detail_likely_screen_top(float4x4 projection, int depth, bool is_flat) {
  bool is_thin = 2.0 * abs(transpose(projection)[2].z) > abs(transpose(projection)[1].y);
  bool is_2d = is_flat && (depth == whorl_depth_convention_opengl ||
      abs(transpose(projection)[3].y) > 1e-6 || is_thin);
  return transpose(projection)[1].y < 0.0 && !is_2d ? -1.0 : 1.0;
}
#endif

#ifndef whorl_camera_of_DEFINED
#define whorl_camera_of_DEFINED
/// The camera of an engine's matrices. They may be perspective or orthographic, off-centre, right-
/// or left-handed, mirrored or scaled.
WhorlCamera whorl_camera_of(float4x4 view, float4x4 projection, int depth) {
  WhorlCamera result;
  WhorlCamera camera = whorl_default_camera();
  camera.view_projection = mul(projection, view);
  camera.depth = depth;

  // Each row of the matrix is a plane of the world, and three of them meet in the eye: those where
  // x, y and w are 0. An orthographic camera has the same w everywhere, so z stands in for it.
  float4x4 rows = transpose(camera.view_projection);
  bool is_flat = length(transpose(rows)[3].xyz) <= whorl_tiny;
  float4 x = whorl_detail_unit_plane(transpose(rows)[0]);
  float4 y = whorl_detail_unit_plane(transpose(rows)[1]);
  float4 ahead = transpose(rows)[3];
  if (is_flat) {
    ahead = (transpose(rows)[2] - float4(0.0, 0.0, 0.0, transpose(projection)[3].z)) *
        (depth == whorl_depth_convention_reversed ? -1.0 : 1.0);
  }
  if (length(ahead.xyz) <= whorl_tiny) ahead = float4(cross(y.xyz, x.xyz), 0.0);
  ahead = whorl_detail_unit_plane(ahead);

  float3 along_x = cross(y.xyz, ahead.xyz);
  float3 along_y = cross(ahead.xyz, x.xyz);
  float3 along_z = cross(x.xyz, y.xyz);
  float volume = dot(x.xyz, along_x);
  if (abs(volume) < 1e-3) {
    result = camera;
  } else {
    camera.eye = (along_x * x.w + along_y * y.w + along_z * ahead.w) / -volume;
    camera.right = whorl_normalize(along_x) * float(sign(volume));
    camera.up = whorl_normalize(along_y) *
        (float(sign(volume)) * whorl_detail_likely_screen_top(projection, depth, is_flat));
    camera.forward = ahead.xyz;
    float2 zoom = float2(dot(transpose(rows)[0].xyz, camera.right),
        dot(transpose(rows)[1].xyz, camera.up));
    camera.half_view = (is_flat ? transpose(rows)[3].w : length(transpose(rows)[3].xyz)) /
        max(abs(zoom), ((float2)whorl_tiny));
    result = camera;
  }
  return result;
}
#endif

#ifndef whorl_with_screen_top_DEFINED
#define whorl_with_screen_top_DEFINED
/// `camera`, for a screen whose top is where clip space has this y: 1 in OpenGL, Direct3D and
/// Metal, and -1 in Vulkan. Matrices do not say which it is, so `camera_of` can only guess.
WhorlCamera whorl_with_screen_top(WhorlCamera camera, float clip_y) {
  if (whorl_detail_clip_step(camera, camera.up).y * clip_y < 0.0) camera.up = -camera.up;
  return camera;
}
#endif

#ifndef whorl_is_orthographic_DEFINED
#define whorl_is_orthographic_DEFINED
/// Whether the projection is orthographic. A camera whose matrix disagrees with its other members,
/// such as the default one, counts as a perspective.
bool whorl_is_orthographic(WhorlCamera camera) {
  bool result;
  float4 ahead = whorl_detail_clip_step(camera, camera.forward);
  if (abs(ahead.w) > whorl_tiny) {
    result = false;
  } else {
    float w = transpose(camera.view_projection)[3].w;
    float2 edges = float2(whorl_detail_clip_step(camera, camera.right).x,
        abs(whorl_detail_clip_step(camera, camera.up).y)) * camera.half_view;
    float deeper = camera.depth == whorl_depth_convention_reversed ? -ahead.z : ahead.z;
    result = length(edges - w) < 1e-3 * w && deeper >= -whorl_tiny;
  }
  return result;
}
#endif

#ifndef whorl_detail_middle_ray_DEFINED
#define whorl_detail_middle_ray_DEFINED
/// The step that goes one unit deeper and stays in the middle of the screen. It leans away from
/// `forward` if the projection is off-centre or sheared.
float3 whorl_detail_middle_ray(WhorlCamera camera) {
  float3 result;
  float4 ahead = whorl_detail_clip_step(camera, camera.forward);
  float w = whorl_is_orthographic(camera) ? transpose(camera.view_projection)[3].w : ahead.w;
  if (w <= whorl_tiny) {
    result = camera.forward;
  } else {
    float2 lean = ahead.xy * camera.half_view / w;
    result = camera.forward - camera.right * lean.x - camera.up *
        (lean.y * float(sign(whorl_detail_clip_step(camera, camera.up).y)));
  }
  return result;
}
#endif

#ifndef whorl_detail_flat_depth_DEFINED
#define whorl_detail_flat_depth_DEFINED
/// z / w at a point of the world, for an orthographic camera.
float whorl_detail_flat_depth(WhorlCamera camera, float3 world) {
  return mul(camera.view_projection, float4(world, 1.0)).z /
      max(transpose(camera.view_projection)[3].w, whorl_tiny);
}
#endif

#ifndef whorl_detail_unclipped_depths_DEFINED
#define whorl_detail_unclipped_depths_DEFINED
/// The least and the greatest z / w that are safe from clipping.
float2 whorl_detail_unclipped_depths(int depth) {
  return float2(depth == whorl_depth_convention_opengl ? -0.9999 : 0.0001, 0.9999);
}
#endif

#ifndef whorl_detail_project_event_DEFINED
#define whorl_detail_project_event_DEFINED
/// Projects a point of an event that runs from `from` to `to`. A 2D game's range of depths is far
/// thinner than its events are, so an orthographic camera flattens an event into that range if its
/// ends lie within it.
float4 whorl_detail_project_event(WhorlCamera camera, float3 from, float3 to, float3 world) {
  float4 result;
  float4 position = mul(camera.view_projection, float4(world, 1.0));
  if (!whorl_is_orthographic(camera)) {
    result = position;
  } else {
    float2 ends = float2(whorl_detail_flat_depth(camera, from),
        whorl_detail_flat_depth(camera, to));
    float2 range = whorl_detail_unclipped_depths(camera.depth);
    // An end may lie on the very edge of the range.
    position.z = clamp(position.z, min(range.x, min(ends.x, ends.y) + 0.0002) * position.w,
        max(range.y, max(ends.x, ends.y) - 0.0002) * position.w);
    result = position;
  }
  return result;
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

#ifndef whorl_view_ray_DEFINED
#define whorl_view_ray_DEFINED
/// The line of sight that reaches the point `world`: the step from the eye to it. An orthographic
/// camera's is the same everywhere, and is one unit deep.
float3 whorl_view_ray(WhorlCamera camera, float3 world) {
  float3 result;
  if (whorl_is_orthographic(camera)) {
    result = whorl_detail_middle_ray(camera);
  } else {
    result = world - camera.eye;
  }
  return result;
}
#endif

#ifndef whorl_screen_to_world_DEFINED
#define whorl_screen_to_world_DEFINED
/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
float3 whorl_screen_to_world(WhorlCamera camera, float2 uv, float depth) {
  float2 view = (uv * 2.0 - 1.0) * camera.half_view;
  float3 aside = camera.right * view.x - camera.up * view.y;
  float spread = whorl_is_orthographic(camera) ? 1.0 : depth;
  return camera.eye + (whorl_detail_middle_ray(camera) * depth + aside * spread);
}
#endif

#ifndef whorl_pixel_width_at_DEFINED
#define whorl_pixel_width_at_DEFINED
/// How wide a pixel of `canvas` is at the point `world`.
float whorl_pixel_width_at(WhorlCamera camera, WhorlCanvas canvas, float3 world) {
  float at_unit_depth = 2.0 * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0);
  return abs(dot(whorl_view_ray(camera, world), camera.forward)) * at_unit_depth;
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
