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

#ifndef WhorlRingInstance_DEFINED
#define WhorlRingInstance_DEFINED
/// One ring at one moment.
struct WhorlRingInstance {
  /// In uv.
  float2 center;
  /// From 0 at birth to 1 at death, eased.
  float life;
  float radius;
  /// 0 for a ring that is not alive.
  float thickness;
};

WhorlRingInstance whorl_default_ring_instance() {
  WhorlRingInstance result;
  result.center = float2(0.5, 0.5);
  result.life = 0.0;
  result.radius = 0.0;
  result.thickness = 0.0;
  return result;
}
#endif

#ifndef WhorlRingEvent_DEFINED
#define WhorlRingEvent_DEFINED
/// One ring with a pattern of its own: all that a ring's material needs.
struct WhorlRingEvent {
  WhorlRingInstance ring;
  /// How far the pattern has moved, in repeats.
  float2 phase;
};

WhorlRingEvent whorl_default_ring_event() {
  WhorlRingEvent result;
  result.ring = whorl_default_ring_instance();
  result.phase = ((float2)0.0);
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

#ifndef whorl_make_shaded_vertex_DEFINED
#define whorl_make_shaded_vertex_DEFINED
WhorlShadedVertex whorl_make_shaded_vertex(float4 position, float4 data) {
  WhorlShadedVertex result;
  result.position = position;
  result.data = data;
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

#ifndef whorl_pixel_width_at_DEFINED
#define whorl_pixel_width_at_DEFINED
/// How wide a pixel of `canvas` is at the point `world`.
float whorl_pixel_width_at(WhorlCamera camera, WhorlCanvas canvas, float3 world) {
  float at_unit_depth = 2.0 * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0);
  return abs(dot(whorl_view_ray(camera, world), camera.forward)) * at_unit_depth;
}
#endif

#ifndef WhorlRingDecal_DEFINED
#define WhorlRingDecal_DEFINED
/// A ring on a plane of the world. `RingPool` makes them.
struct WhorlRingDecal {
  /// Its centre.
  float3 position;
  /// The world-space vectors that one unit of u and of v span.
  float3 along_u;
  float3 along_v;
  /// The outer radius of its glow, in uv.
  float extent;
  WhorlRingEvent event;
};

WhorlRingDecal whorl_default_ring_decal() {
  WhorlRingDecal result;
  result.position = ((float3)0.0);
  result.along_u = float3(1.0, 0.0, 0.0);
  result.along_v = float3(0.0, 0.0, 1.0);
  result.extent = 0.5;
  result.event = whorl_default_ring_event();
  return result;
}
#endif

#ifndef whorl_detail_flat_decal_DEFINED
#define whorl_detail_flat_decal_DEFINED
/// A decal at `position`, on the plane that faces `normal`, whose square of uv is `size` across.
WhorlRingDecal whorl_detail_flat_decal(float3 position, float3 normal, float size) {
  float3 outward = whorl_normalize(normal);
  float3 guide = abs(outward.x) < 0.9 ? float3(1.0, 0.0, 0.0) : float3(0.0, 0.0, 1.0);
  float3 along_v = whorl_normalize(cross(guide, outward));
  WhorlRingDecal decal = whorl_default_ring_decal();
  decal.position = position;
  decal.along_u = cross(outward, along_v) * size;
  decal.along_v = along_v * size;
  return decal;
}
#endif

#ifndef whorl_ring_decal_vertex_DEFINED
#define whorl_ring_decal_vertex_DEFINED
/// A corner of a ring's quad, which is just large enough for the filtered ring. `corner` is within
/// [-1, 1]. The data is (u, v, 0, 0).
WhorlShadedVertex whorl_ring_decal_vertex(WhorlRingDecal decal, WhorlCamera camera,
    WhorlCanvas canvas, float2 corner) {
  // The margin is two pixels, which at a grazing angle reach far along the plane.
  float3 view = whorl_normalize(whorl_view_ray(camera, decal.position));
  float facing = max(abs(dot(view, whorl_normalize(cross(decal.along_u, decal.along_v)))), 0.05);
  float margin = 2.0 * whorl_pixel_width_at(camera, canvas, decal.position) /
      (facing * max(length(decal.along_u), 1e-6));
  float2 offset = corner * (decal.extent + margin);
  float3 world = decal.position + decal.along_u * offset.x + decal.along_v * offset.y;
  return whorl_make_shaded_vertex(whorl_detail_project_event(camera, decal.position, decal.position,
      world), float4(offset + decal.event.ring.center, 0.0, 0.0));
}
#endif
