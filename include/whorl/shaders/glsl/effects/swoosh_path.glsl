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

#ifndef WhorlDepthConvention_DEFINED
#define WhorlDepthConvention_DEFINED
/// What z / w is at the near and the far plane.
/// -1 near, 1 far.
const int whorl_depth_convention_opengl = 0;
/// 0 near, 1 far: Direct3D, Vulkan and Metal.
const int whorl_depth_convention_zero_to_one = 1;
/// 1 near, 0 far: Unreal, and Unity outside OpenGL.
const int whorl_depth_convention_reversed = 2;
#endif

#ifndef whorl_near_plane_depth_DEFINED
#define whorl_near_plane_depth_DEFINED
/// z / w at the near plane.
float whorl_near_plane_depth(int convention) {
  if (convention == whorl_depth_convention_opengl) return -1.0;
  return convention == whorl_depth_convention_reversed ? 1.0 : 0.0;
}
#endif

#ifndef WhorlCamera_DEFINED
#define WhorlCamera_DEFINED
/// A perspective or orthographic camera. `camera_of` makes one from an engine's matrices.
struct WhorlCamera {
  /// From the world to clip space.
  mat4 view_projection;
  /// Its position. For an orthographic camera, a point in line with the middle of the screen.
  vec3 eye;
  /// The unit directions toward the right and the top of the screen, and into it.
  vec3 right;
  vec3 up;
  vec3 forward;
  /// Half the width and height of the view, one unit in front of the eye. If it is orthographic,
  /// they are the same at every depth.
  vec2 half_view;
  /// The convention of `view_projection`.
  int depth;
};

WhorlCamera whorl_default_camera() {
  WhorlCamera result;
  result.view_projection = mat4(vec4(1.0, 0.0, 0.0, 0.0), vec4(0.0, 1.0, 0.0, 0.0),
      vec4(0.0, 0.0, 1.0, 0.0), vec4(0.0, 0.0, 0.0, 1.0));
  result.eye = vec3(0.0);
  result.right = vec3(1.0, 0.0, 0.0);
  result.up = vec3(0.0, 1.0, 0.0);
  result.forward = vec3(0.0, 0.0, -1.0);
  result.half_view = vec2(1.0);
  result.depth = whorl_depth_convention_opengl;
  return result;
}
#endif

#ifndef WhorlShadedVertex_DEFINED
#define WhorlShadedVertex_DEFINED
/// What a vertex function hands to its pixel function.
struct WhorlShadedVertex {
  /// In clip space.
  vec4 position;
  /// Interpolated across the triangle.
  vec4 data;
};

WhorlShadedVertex whorl_default_shaded_vertex() {
  WhorlShadedVertex result;
  result.position = vec4(0.0);
  result.data = vec4(0.0);
  return result;
}
#endif

#ifndef whorl_detail_clip_step_DEFINED
#define whorl_detail_clip_step_DEFINED
/// What a step along `direction` adds to a clip-space position.
vec4 whorl_detail_clip_step(WhorlCamera camera, vec3 direction) {
  return (camera.view_projection * vec4(direction, 0.0));
}
#endif

#ifndef whorl_is_orthographic_DEFINED
#define whorl_is_orthographic_DEFINED
/// Whether the projection is orthographic. A camera whose matrix disagrees with its other members,
/// such as the default one, counts as a perspective.
bool whorl_is_orthographic(WhorlCamera camera) {
  vec4 ahead = whorl_detail_clip_step(camera, camera.forward);
  if (abs(ahead.w) > whorl_tiny) return false;
  float w = (camera.view_projection)[3].w;
  vec2 edges = vec2(whorl_detail_clip_step(camera, camera.right).x,
      abs(whorl_detail_clip_step(camera, camera.up).y)) * camera.half_view;
  float deeper = camera.depth == whorl_depth_convention_reversed ? -ahead.z : ahead.z;
  return length(edges - w) < 1e-3 * w && deeper >= -whorl_tiny;
}
#endif

#ifndef whorl_detail_middle_ray_DEFINED
#define whorl_detail_middle_ray_DEFINED
/// The step that goes one unit deeper and stays in the middle of the screen. It leans away from
/// `forward` if the projection is off-centre or sheared.
vec3 whorl_detail_middle_ray(WhorlCamera camera) {
  vec4 ahead = whorl_detail_clip_step(camera, camera.forward);
  float w = whorl_is_orthographic(camera) ? (camera.view_projection)[3].w : ahead.w;
  if (w <= whorl_tiny) return camera.forward;
  vec2 lean = ahead.xy * camera.half_view / w;
  return camera.forward - camera.right * lean.x - camera.up *
      (lean.y * sign(whorl_detail_clip_step(camera, camera.up).y));
}
#endif

#ifndef whorl_detail_flat_depth_DEFINED
#define whorl_detail_flat_depth_DEFINED
/// z / w at a point of the world, for an orthographic camera.
float whorl_detail_flat_depth(WhorlCamera camera, vec3 world) {
  return (camera.view_projection * vec4(world, 1.0)).z /
      max((camera.view_projection)[3].w, whorl_tiny);
}
#endif

#ifndef whorl_detail_unclipped_depths_DEFINED
#define whorl_detail_unclipped_depths_DEFINED
/// The least and the greatest z / w that are safe from clipping.
vec2 whorl_detail_unclipped_depths(int depth) {
  return vec2(depth == whorl_depth_convention_opengl ? -0.9999 : 0.0001, 0.9999);
}
#endif

#ifndef whorl_detail_project_event_DEFINED
#define whorl_detail_project_event_DEFINED
/// Projects a point of an event that runs from `from` to `to`. A 2D game's range of depths is far
/// thinner than its events are, so an orthographic camera flattens an event into that range if its
/// ends lie within it.
vec4 whorl_detail_project_event(WhorlCamera camera, vec3 from, vec3 to, vec3 world) {
  vec4 position = (camera.view_projection * vec4(world, 1.0));
  if (!whorl_is_orthographic(camera)) return position;
  vec2 ends = vec2(whorl_detail_flat_depth(camera, from), whorl_detail_flat_depth(camera, to));
  vec2 range = whorl_detail_unclipped_depths(camera.depth);
  // An end may lie on the very edge of the range.
  position.z = clamp(position.z, min(range.x, min(ends.x, ends.y) + 0.0002) * position.w,
      max(range.y, max(ends.x, ends.y) - 0.0002) * position.w);
  return position;
}
#endif

#ifndef whorl_view_ray_DEFINED
#define whorl_view_ray_DEFINED
/// The line of sight that reaches the point `world`: the step from the eye to it. An orthographic
/// camera's is the same everywhere, and is one unit deep.
vec3 whorl_view_ray(WhorlCamera camera, vec3 world) {
  if (whorl_is_orthographic(camera)) return whorl_detail_middle_ray(camera);
  return world - camera.eye;
}
#endif

#ifndef whorl_pixel_width_at_DEFINED
#define whorl_pixel_width_at_DEFINED
/// How wide a pixel of `canvas` is at the point `world`.
float whorl_pixel_width_at(WhorlCamera camera, WhorlCanvas canvas, vec3 world) {
  float at_unit_depth = 2.0 * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0);
  return abs(dot(whorl_view_ray(camera, world), camera.forward)) * at_unit_depth;
}
#endif

#ifndef whorl_press_to_screen_DEFINED
#define whorl_press_to_screen_DEFINED
/// Moves a clip-space position the share `amount` of the way to the near plane, without moving it
/// on the screen.
vec4 whorl_press_to_screen(vec4 position, int depth, float amount) {
  float z = mix(position.z, whorl_near_plane_depth(depth) * position.w, amount);
  return vec4(position.x, position.y, z, position.w);
}
#endif

#ifndef WhorlSwooshInstance_DEFINED
#define WhorlSwooshInstance_DEFINED
/// One swoosh at one moment. Its ribbon begins and ends at its local origin, with u from 0 to 1
/// along it, and is stretched to the target here. So it arrives on time however the target moves.
struct WhorlSwooshInstance {
  /// The ribbon's axes in the world, with its scale.
  mat3 orientation;
  /// Where it starts, in the world.
  vec3 origin;
  /// Where it ends, in the world. For a place on the screen, use `aim_swoosh_at_screen`.
  vec3 target;
  /// How far a squished ribbon bows out, along its local x and z.
  vec2 divergence;
  /// 0 for a ribbon in the world; 1 flattens it and presses it to the screen, in front of all else.
  float squish;
  /// Its progress, from 0 at the start to 1 when its tail has reached the target.
  float ramp;
  /// Makes its particles differ from those of other swooshes.
  int seed;
};

WhorlSwooshInstance whorl_default_swoosh_instance() {
  WhorlSwooshInstance result;
  result.orientation = mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0), vec3(0.0, 0.0, 1.0));
  result.origin = vec3(0.0);
  result.target = vec3(0.0);
  result.divergence = vec2(0.0);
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
  return clamp((seconds - start) / max(duration, whorl_tiny), 0.0, 1.0);
}
#endif

#ifndef whorl_facing_axes_DEFINED
#define whorl_facing_axes_DEFINED
/// Axes whose z follows `heading` and whose y is as near to `up` as it can be. Within 12 degrees of
/// `up` they ease toward fixed axes, so that they do not spin as the heading passes it. No axes can
/// turn smoothly everywhere, so at one heading in that cone x and y shrink to nothing instead.
mat3 whorl_facing_axes(vec3 heading, vec3 up) {
  vec3 z = dot(heading, heading) > whorl_tiny ? whorl_normalize(heading) : vec3(0.0, 0.0, 1.0);
  vec3 side = cross(whorl_normalize(up), z);
  // A fallback direction, which no game would use as its up.
  vec3 spare = cross(vec3(0.36, 0.8, 0.48), z);
  vec3 eased = side + spare * (0.2 * whorl_smoothstep(0.2, 0.0, length(side)));
  vec3 x = eased / max(length(eased), 0.02);
  return mat3(x, cross(z, x), z);
}
#endif

#ifndef whorl_swoosh_world_position_DEFINED
#define whorl_swoosh_world_position_DEFINED
/// Where the ribbon's vertex at `position`, the share `u` along it, lies in the world.
vec3 whorl_swoosh_world_position(WhorlSwooshInstance one, vec3 position, float u) {
  vec2 bow = (one.divergence * one.squish) * clamp(sin(u * whorl_pi), 0.0, 1.0);
  vec3 local = vec3(position.x + bow.x, position.y * (1.0 - one.squish), position.z + bow.y);
  return one.origin + (one.orientation * local) + (one.target - one.origin) * u;
}
#endif

#ifndef whorl_swoosh_project_DEFINED
#define whorl_swoosh_project_DEFINED
/// Projects a point of a swoosh. The 0.99 leaves a squished ribbon just behind the near plane,
/// where it is not clipped.
vec4 whorl_swoosh_project(WhorlSwooshInstance one, WhorlCamera camera, vec3 world) {
  return whorl_press_to_screen(whorl_detail_project_event(camera, one.origin, one.target, world),
      camera.depth, 0.99 * one.squish);
}
#endif

#ifndef whorl_swoosh_vertex_DEFINED
#define whorl_swoosh_vertex_DEFINED
/// The clip-space position of a ribbon's vertex.
vec4 whorl_swoosh_vertex(WhorlSwooshInstance one, WhorlCamera camera, vec3 position, float u) {
  return whorl_swoosh_project(one, camera, whorl_swoosh_world_position(one, position, u));
}
#endif

#ifndef whorl_detail_ribbon_width_DEFINED
#define whorl_detail_ribbon_width_DEFINED
/// The width of a ribbon whose axes are of unit length.
const float whorl_detail_ribbon_width = 0.5;
#endif

#ifndef whorl_detail_least_pixels_DEFINED
#define whorl_detail_least_pixels_DEFINED
/// A ribbon or a spark that is narrower than this many pixels would break into beads. It is drawn
/// this wide, and fainter.
const float whorl_detail_least_pixels = 4.0;
#endif

#ifndef whorl_swoosh_spine_vertex_DEFINED
#define whorl_swoosh_spine_vertex_DEFINED
/// A vertex of a ribbon that turns to face the camera, so that it is never edge-on, and that stays
/// whole at any distance. The mesh comes from `ribbon_spine`. The data is (u, v, ramp, dimming).
WhorlShadedVertex whorl_swoosh_spine_vertex(WhorlSwooshInstance one, WhorlCamera camera,
    WhorlCanvas canvas, vec3 position, vec2 uv, vec3 tangent) {
  vec3 middle = whorl_swoosh_world_position(one, position, uv.x);
  // The slope of that position along u. A difference of two would jitter far from the world's
  // origin.
  vec2 bowing = (one.divergence * one.squish) * (cos(clamp(uv.x, 0.0, 1.0) * whorl_pi) * whorl_pi);
  vec3 bend = (one.orientation * (tangent * vec3(1.0, 1.0 - one.squish, 1.0)));
  vec3 ahead = bend + (one.orientation * vec3(bowing.x, 0.0, bowing.y)) + (one.target - one.origin);
  float width = whorl_detail_ribbon_width * length((one.orientation * vec3(0.0, 0.0, 1.0)));

  // The ribbon is widened at a right angle to its path on the screen. Where it bends toward the eye
  // it would fold over itself or flip, and narrows instead.
  vec3 ray = whorl_view_ray(camera, middle);
  float depth = dot(ray, camera.forward);
  vec3 across = cross(camera.forward, ahead * depth - ray * dot(ahead, camera.forward));
  float pace = dot(across, across);
  float shown = width * pace / max(pace + 0.16 * dot(bend, bend) * depth * depth, whorl_tiny);
  vec3 side = across / sqrt(max(pace + whorl_square(0.1 * width * depth), whorl_tiny));
  float drawn = sqrt(shown * shown +
      whorl_square(whorl_detail_least_pixels * whorl_pixel_width_at(camera, canvas, middle)));
  return WhorlShadedVertex(whorl_swoosh_project(one, camera, middle + side *
      ((uv.y - 0.5) * drawn)), vec4(uv, one.ramp, 1.0 - shown / max(drawn, whorl_tiny)));
}
#endif
