// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
float3 whorl_normalize(float3 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_pi_DEFINED
#define whorl_pi_DEFINED
/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
static const float whorl_pi = 3.14159265358979323846;
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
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

#ifndef whorl_press_to_screen_DEFINED
#define whorl_press_to_screen_DEFINED
/// Moves a clip-space position the share `amount` of the way to the near plane, without moving it
/// on the screen.
float4 whorl_press_to_screen(float4 position, int depth, float amount) {
  float z = lerp(position.z, whorl_near_plane_depth(depth) * position.w, amount);
  return float4(position.x, position.y, z, position.w);
}
#endif

#ifndef WhorlSwooshInstance_DEFINED
#define WhorlSwooshInstance_DEFINED
/// One swoosh at one moment. Its ribbon begins and ends at its local origin, with u from 0 to 1
/// along it, and is stretched to the target here. So it arrives on time however the target moves.
struct WhorlSwooshInstance {
  /// The ribbon's axes in the world, with its scale.
  float3x3 orientation;
  /// Where it starts, in the world.
  float3 origin;
  /// Where it ends, in the world. For a place on the screen, use `aim_swoosh_at_screen`.
  float3 target;
  /// How far a squished ribbon bows out, along its local x and z.
  float2 divergence;
  /// 0 for a ribbon in the world; 1 flattens it and presses it to the screen, in front of all else.
  float squish;
  /// Its progress, from 0 at the start to 1 when its tail has reached the target.
  float ramp;
  /// Makes its particles differ from those of other swooshes.
  int seed;
};

WhorlSwooshInstance whorl_default_swoosh_instance() {
  WhorlSwooshInstance result;
  result.orientation = transpose(float3x3(float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0),
      float3(0.0, 0.0, 1.0)));
  result.origin = ((float3)0.0);
  result.target = ((float3)0.0);
  result.divergence = ((float2)0.0);
  result.squish = 0.0;
  result.ramp = 0.0;
  result.seed = 0;
  return result;
}
#endif

#ifndef whorl_swoosh_ramp_DEFINED
#define whorl_swoosh_ramp_DEFINED
/// The `ramp` of a swoosh that starts at `start` and lasts `duration` seconds.
float whorl_swoosh_ramp(float seconds, float start, float duration) {
  return saturate((seconds - start) / max(duration, whorl_tiny));
}
#endif

#ifndef whorl_facing_axes_DEFINED
#define whorl_facing_axes_DEFINED
/// Axes whose z follows `heading` and whose y is as near to `up` as it can be. Within 12 degrees of
/// `up` they ease toward fixed axes, so that they do not spin as the heading passes it. No axes can
/// turn smoothly everywhere, so at one heading in that cone x and y shrink to nothing instead.
float3x3 whorl_facing_axes(float3 heading, float3 up) {
  float3 z = dot(heading, heading) > whorl_tiny ? whorl_normalize(heading) : float3(0.0, 0.0, 1.0);
  float3 side = cross(whorl_normalize(up), z);
  // A fallback direction, which no game would use as its up.
  float3 spare = cross(float3(0.36, 0.8, 0.48), z);
  float3 eased = side + spare * (0.2 * whorl_smoothstep(0.2, 0.0, length(side)));
  float3 x = eased / max(length(eased), 0.02);
  return transpose(float3x3(x, cross(z, x), z));
}
#endif

#ifndef whorl_swoosh_world_position_DEFINED
#define whorl_swoosh_world_position_DEFINED
/// Where the ribbon's vertex at `position`, the share `u` along it, lies in the world.
float3 whorl_swoosh_world_position(WhorlSwooshInstance one, float3 position, float u) {
  float2 bow = (one.divergence * one.squish) * saturate(sin(u * whorl_pi));
  float3 local = float3(position.x + bow.x, position.y * (1.0 - one.squish), position.z + bow.y);
  return one.origin + mul(one.orientation, local) + (one.target - one.origin) * u;
}
#endif

#ifndef whorl_swoosh_project_DEFINED
#define whorl_swoosh_project_DEFINED
/// Projects a point of a swoosh. The 0.99 leaves a squished ribbon just behind the near plane,
/// where it is not clipped.
float4 whorl_swoosh_project(WhorlSwooshInstance one, WhorlCamera camera, float3 world) {
  return whorl_press_to_screen(whorl_detail_project_event(camera, one.origin, one.target, world),
      camera.depth, 0.99 * one.squish);
}
#endif

#ifndef whorl_swoosh_vertex_DEFINED
#define whorl_swoosh_vertex_DEFINED
/// The clip-space position of a ribbon's vertex.
float4 whorl_swoosh_vertex(WhorlSwooshInstance one, WhorlCamera camera, float3 position, float u) {
  return whorl_swoosh_project(one, camera, whorl_swoosh_world_position(one, position, u));
}
#endif

#ifndef whorl_detail_ribbon_width_DEFINED
#define whorl_detail_ribbon_width_DEFINED
/// The width of a ribbon whose axes are of unit length.
static const float whorl_detail_ribbon_width = 0.5;
#endif

#ifndef whorl_detail_least_pixels_DEFINED
#define whorl_detail_least_pixels_DEFINED
/// A ribbon or a spark that is narrower than this many pixels would break into beads. It is drawn
/// this wide, and fainter.
static const float whorl_detail_least_pixels = 4.0;
#endif

#ifndef whorl_swoosh_spine_vertex_DEFINED
#define whorl_swoosh_spine_vertex_DEFINED
/// A vertex of a ribbon that turns to face the camera, so that it is never edge-on, and that stays
/// whole at any distance. The mesh comes from `ribbon_spine`. The data is (u, v, ramp, dimming).
WhorlShadedVertex whorl_swoosh_spine_vertex(WhorlSwooshInstance one, WhorlCamera camera,
    WhorlCanvas canvas, float3 position, float2 uv, float3 tangent) {
  float3 middle = whorl_swoosh_world_position(one, position, uv.x);
  // The slope of that position along u. A difference of two would jitter far from the world's
  // origin.
  float2 bowing = (one.divergence * one.squish) * (cos(saturate(uv.x) * whorl_pi) * whorl_pi);
  float3 bend = mul(one.orientation, tangent * float3(1.0, 1.0 - one.squish, 1.0));
  float3 ahead = bend + mul(one.orientation, float3(bowing.x, 0.0, bowing.y)) +
      (one.target - one.origin);
  float width = whorl_detail_ribbon_width * length(mul(one.orientation, float3(0.0, 0.0, 1.0)));

  // The ribbon is widened at a right angle to its path on the screen. Where it bends toward the eye
  // it would fold over itself or flip, and narrows instead.
  float3 ray = whorl_view_ray(camera, middle);
  float depth = dot(ray, camera.forward);
  float3 across = cross(camera.forward, ahead * depth - ray * dot(ahead, camera.forward));
  float pace = dot(across, across);
  float shown = width * pace / max(pace + 0.16 * dot(bend, bend) * depth * depth, whorl_tiny);
  float3 side = across / sqrt(max(pace + whorl_square(0.1 * width * depth), whorl_tiny));
  float drawn = sqrt(shown * shown +
      whorl_square(whorl_detail_least_pixels * whorl_pixel_width_at(camera, canvas, middle)));
  return whorl_make_shaded_vertex(whorl_swoosh_project(one, camera, middle + side *
      ((uv.y - 0.5) * drawn)), float4(uv, one.ramp, 1.0 - shown / max(drawn, whorl_tiny)));
}
#endif
