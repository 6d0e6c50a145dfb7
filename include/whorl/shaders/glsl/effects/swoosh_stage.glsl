// Written by `whorl emit` from C++ headers. Change those, not this.
// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.

#ifdef GL_ES
precision highp float;
precision highp int;
precision highp sampler2D;
#endif

#ifndef whorl_atan2_DEFINED
#define whorl_atan2_DEFINED
/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
float whorl_atan2(float y, float x) {
  return y == 0.0 ? (x < 0.0 ? 3.14159265 : 0.0) : atan(y, x);
}
#endif

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
vec3 whorl_normalize(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_round1_DEFINED
#define whorl_round1_DEFINED
/// The nearest whole number. Halves go away from zero, as in C++.
float whorl_round(float x) {
  return trunc(x) + trunc((x - trunc(x)) * 2.0);
}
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

#ifndef whorl_turn_phase_DEFINED
#define whorl_turn_phase_DEFINED
/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
float whorl_turn_phase(float seconds, float rate) {
  return fract(seconds * rate);
}
#endif

#ifndef whorl_detail_cycles_passed_DEFINED
#define whorl_detail_cycles_passed_DEFINED
/// How many cycles of `period` seconds have passed. A period of zero is a rate of zero, so that a
/// `Clock` stops where it is.
float whorl_detail_cycles_passed(float seconds, float period) {
  if (period < whorl_tiny) return seconds * 0.0;
  return seconds / period;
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

#ifndef whorl_loop_rate_DEFINED
#define whorl_loop_rate_DEFINED
/// Rounds `rate` so that it makes a whole number of turns in `seconds`, but not up past `limit`
/// turns per second in either direction. A slow rate becomes 0.
float whorl_loop_rate(float rate, float seconds, float limit) {
  if (abs(seconds) < whorl_tiny) return rate;
  float nearest = whorl_round(rate * seconds) / seconds;
  return abs(nearest) <= limit ? nearest : trunc(rate * seconds) / seconds;
}
#endif

#ifndef whorl_loop_period_DEFINED
#define whorl_loop_period_DEFINED
/// Rounds `period` so that it divides `seconds` evenly, and is at most `limit`. Zero stays zero.
float whorl_loop_period(float period, float seconds, float limit) {
  if (period <= 0.0) return period;
  float fewest = max(ceil(seconds / max(limit, whorl_tiny)), 1.0);
  return seconds / max(min(whorl_round(seconds / period), 1e6), fewest);
}
#endif

#ifndef whorl_hash_bits_DEFINED
#define whorl_hash_bits_DEFINED
/// Scrambles 32 bits, one to one. The constants are those of Chris Wellons's "lowbias32".
uint whorl_hash_bits(uint x) {
  x = (x ^ (x >> 16u)) * 0x7feb352du;
  x = (x ^ (x >> 15u)) * 0x846ca68bu;
  return x ^ (x >> 16u);
}
#endif

#ifndef whorl_hash_cell_DEFINED
#define whorl_hash_cell_DEFINED
/// A hash of a cell with whole-number coordinates, negative ones too.
uint whorl_hash_cell(vec2 cell, int seed) {
  return whorl_hash_bits(uint(int(cell.x)) * 0x9e3779b1u + uint(int(cell.y)) * 0x85ebca77u +
      (uint(seed) * 0x27d4eb2fu + 0x165667b1u));
}
#endif

#ifndef whorl_detail_low_24_bits_DEFINED
#define whorl_detail_low_24_bits_DEFINED
/// The low 24 bits of `n`, as a real number. A float holds them exactly.
float whorl_detail_low_24_bits(uint n) {
  return float(n & 0xffffffu);
}
#endif

#ifndef whorl_detail_hash_fields_DEFINED
#define whorl_detail_hash_fields_DEFINED
/// Three whole numbers in [0, 1023], from 10 bits of a hash each.
vec3 whorl_detail_hash_fields(uint bits) {
  return vec3(whorl_detail_low_24_bits(bits & 1023u),
      whorl_detail_low_24_bits((bits >> 10u) & 1023u), whorl_detail_low_24_bits(bits >> 22u));
}
#endif

#ifndef whorl_hash_to_unit_3_DEFINED
#define whorl_hash_to_unit_3_DEFINED
/// Three independent numbers in (0, 1), from 10 bits of a hash each.
vec3 whorl_hash_to_unit_3(uint bits) {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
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

#ifndef whorl_detail_camera_with_axes_DEFINED
#define whorl_detail_camera_with_axes_DEFINED
/// `look_at_camera`, from the unit axes `right` and `forward`.
WhorlCamera whorl_detail_camera_with_axes(vec3 eye, vec3 right, vec3 forward, vec2 half_view,
    vec2 range, int depth) {
  vec3 up = cross(right, forward);

  // Clip z is `slope * w + offset`, where w is the depth in front of the eye.
  float at_near = whorl_near_plane_depth(depth);
  float at_far = depth == whorl_depth_convention_reversed ? 0.0 : 1.0;
  float slope = (at_far * range.y - at_near * range.x) / max(range.y - range.x, whorl_tiny);
  float offset = (at_near - slope) * range.x;
  vec3 x = right / max(half_view.x, whorl_tiny);
  vec3 y = up / max(half_view.y, whorl_tiny);
  float w = -dot(forward, eye);
  mat4 view_projection = mat4(vec4(x.x, y.x, slope * forward.x, forward.x),
      vec4(x.y, y.y, slope * forward.y, forward.y), vec4(x.z, y.z, slope * forward.z, forward.z),
      vec4(-dot(x, eye), -dot(y, eye), slope * w + offset, w));
  return WhorlCamera(view_projection, eye, right, up, forward, half_view, depth);
}
#endif

#ifndef whorl_look_at_camera_DEFINED
#define whorl_look_at_camera_DEFINED
/// A camera at `eye` that faces `target` with +y up, and sees depths from `range.x` to `range.y`.
/// Looking straight up or down, it has +x to its right. If `target` is `eye`, it faces -z.
WhorlCamera whorl_look_at_camera(vec3 eye, vec3 target, vec2 half_view, vec2 range, int depth) {
  vec3 way = target - eye;
  vec3 forward = length(way) > whorl_tiny ? whorl_normalize(way) : vec3(0.0, 0.0, -1.0);
  vec3 level = cross(forward, vec3(0.0, 1.0, 0.0));
  vec3 right = length(level) > whorl_tiny ? whorl_normalize(level) : vec3(1.0, 0.0, 0.0);
  return whorl_detail_camera_with_axes(eye, right, forward, half_view, range, depth);
}
#endif

#ifndef whorl_screen_to_world_DEFINED
#define whorl_screen_to_world_DEFINED
/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
vec3 whorl_screen_to_world(WhorlCamera camera, vec2 uv, float depth) {
  vec2 view = (uv * 2.0 - 1.0) * camera.half_view;
  vec3 aside = camera.right * view.x - camera.up * view.y;
  float spread = whorl_is_orthographic(camera) ? 1.0 : depth;
  return camera.eye + (whorl_detail_middle_ray(camera) * depth + aside * spread);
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

#ifndef whorl_swoosh_project_DEFINED
#define whorl_swoosh_project_DEFINED
/// Projects a point of a swoosh. The 0.99 leaves a squished ribbon just behind the near plane,
/// where it is not clipped.
vec4 whorl_swoosh_project(WhorlSwooshInstance one, WhorlCamera camera, vec3 world) {
  return whorl_press_to_screen(whorl_detail_project_event(camera, one.origin, one.target, world),
      camera.depth, 0.99 * one.squish);
}
#endif

#ifndef WhorlSwooshTarget_DEFINED
#define WhorlSwooshTarget_DEFINED
/// Where swooshes fly to. With `both`, every other one goes to the screen.
const int whorl_swoosh_target_world = 0;
const int whorl_swoosh_target_screen = 1;
const int whorl_swoosh_target_both = 2;
#endif

#ifndef WhorlRibbonShape_DEFINED
#define WhorlRibbonShape_DEFINED
/// The mesh that swooshes are drawn with.
const int whorl_ribbon_shape_arc = 0;
const int whorl_ribbon_shape_helix = 1;
const int whorl_ribbon_shape_bundle = 2;
#endif

#ifndef WhorlSwooshFacing_DEFINED
#define WhorlSwooshFacing_DEFINED
/// Whether a ribbon keeps the world's axes or turns to face its target.
const int whorl_swoosh_facing_fixed = 0;
const int whorl_swoosh_facing_target = 1;
#endif

#ifndef WhorlSwooshStage_DEFINED
#define WhorlSwooshStage_DEFINED
/// Where and when swooshes fly. The camera stands at (0, 0, 5) and faces the origin.
struct WhorlSwooshStage {
  /// The mesh that swooshes are drawn with.
  int ribbon;
  /// Swooshes in flight, started at even intervals. [0, 4096]
  int count;
  /// A swoosh's life, in seconds. [0, 60]
  float duration;
  /// Where swooshes start. [-20, 20]
  vec3 origin;
  /// Where swooshes fly to.
  int target_space;
  /// The target in the world. [-20, 20]
  vec3 target;
  /// The target on the screen, in uv. [-1, 2]
  vec2 screen_target;
  /// The radius of the circle that the world target moves in. [0, 4]
  float orbit;
  /// Turns of the world target per second. [-4, 4]
  float orbit_speed;
  /// Whether ribbons turn to face their target.
  int facing;
  /// The scale of a ribbon. [0, 8]
  float size;
  /// How much swooshes differ from each other. [0, 4]
  float divergence;
  /// Chooses how they differ. [0, 65535]
  int seed;
  /// The radius of the coin that marks a target; 0 for none. [0, 2]
  float marker;
  /// The radius of a pillar in front of the swooshes; 0 for none. [0, 2]
  float obstacle;
};

WhorlSwooshStage whorl_default_swoosh_stage() {
  WhorlSwooshStage result;
  result.ribbon = whorl_ribbon_shape_arc;
  result.count = 9;
  result.duration = 2.0;
  result.origin = vec3(-1.35, -1.15, 0.0);
  result.target_space = whorl_swoosh_target_world;
  result.target = vec3(1.15, 1.05, 0.0);
  result.screen_target = vec2(0.86, 0.14);
  result.orbit = 0.16;
  result.orbit_speed = 0.25;
  result.facing = whorl_swoosh_facing_target;
  result.size = 1.0;
  result.divergence = 1.0;
  result.seed = 3;
  result.marker = 0.23;
  result.obstacle = 0.0;
  return result;
}
#endif

#ifndef WhorlSwooshFrame_DEFINED
#define WhorlSwooshFrame_DEFINED
/// The frame state of the preview scene.
struct WhorlSwooshFrame {
  WhorlCamera camera;
  /// Both targets, in the world.
  vec3 world_target;
  vec3 screen_target;
  /// The ramp of the first swoosh.
  float ramp;
};

WhorlSwooshFrame whorl_default_swoosh_frame() {
  WhorlSwooshFrame result;
  result.camera = whorl_default_camera();
  result.world_target = vec3(0.0);
  result.screen_target = vec3(0.0);
  result.ramp = 0.0;
  return result;
}
#endif

#ifndef whorl_detail_seen_by_DEFINED
#define whorl_detail_seen_by_DEFINED
/// The preview's frame state under any camera.
WhorlSwooshFrame whorl_detail_seen_by(WhorlSwooshStage stage, WhorlCamera camera, vec3 world_target,
    float ramp) {
  float depth = max(dot(stage.origin - camera.eye, camera.forward), 1.0);
  return WhorlSwooshFrame(camera, world_target,
      whorl_screen_to_world(camera, stage.screen_target, depth), ramp);
}
#endif

#ifndef whorl_detail_loop_stage_DEFINED
#define whorl_detail_loop_stage_DEFINED
/// `stage` with its rates rounded, so that it loops after `seconds`.
WhorlSwooshStage whorl_detail_loop_stage(WhorlSwooshStage stage, float seconds) {
  stage.duration = whorl_loop_period(stage.duration, seconds, 60.0);
  stage.orbit_speed = whorl_loop_rate(stage.orbit_speed, seconds, 4.0);
  return stage;
}
#endif

#ifndef whorl_swoosh_stage_frame_DEFINED
#define whorl_swoosh_stage_frame_DEFINED
/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
WhorlSwooshFrame whorl_swoosh_stage_frame(WhorlSwooshStage stage, WhorlCanvas canvas,
    float seconds) {
  WhorlCamera camera = whorl_look_at_camera(vec3(0.0, 0.0, 5.0), vec3(0.0), canvas.extent * 0.36,
      vec2(0.5, 50.0), whorl_depth_convention_opengl);
  float angle = whorl_two_pi * whorl_turn_phase(seconds, stage.orbit_speed);
  vec3 circling = vec3(cos(angle), 0.4 * sin(angle), sin(angle)) * stage.orbit;
  return whorl_detail_seen_by(stage, camera, stage.target + circling,
      whorl_cycle_count(seconds, stage.duration, 1));
}
#endif

#ifndef whorl_swoosh_instance_DEFINED
#define whorl_swoosh_instance_DEFINED
/// Swoosh number `index` of the preview scene.
WhorlSwooshInstance whorl_swoosh_instance(WhorlSwooshStage stage, WhorlSwooshFrame frame,
    int index) {
  bool on_screen = stage.target_space == whorl_swoosh_target_screen ||
      (stage.target_space == whorl_swoosh_target_both && (index & 1) == 1);
  vec3 target = on_screen ? frame.screen_target : frame.world_target;
  vec3 random = whorl_hash_to_unit_3(whorl_hash_cell(vec2(float(index), 0.0), stage.seed));

  // Steps of the golden ratio fan the swooshes out evenly, for any count.
  float fan = (fract(0.618034 * float(index) + 0.04 * random.x) * 2.0 - 1.0) * stage.divergence;
  mat3 axes = stage.facing == whorl_swoosh_facing_target
      ? whorl_facing_axes(target - stage.origin, -frame.camera.forward)
      : mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0), vec3(0.0, 0.0, 1.0));
  float roll = on_screen ? 0.0 : 0.3 * (random.y - 0.5) * stage.divergence;
  vec3 side = (axes * vec3(cos(roll), sin(roll), 0.0)) * stage.size;
  vec3 arch = (axes * vec3(-sin(roll), cos(roll), 0.0)) * stage.size;
  vec3 ahead = (axes * vec3(0.0, 0.0, stage.size));

  // A ribbon arches along its y. Leaning that axis sideways spreads those in the world.
  return WhorlSwooshInstance(mat3(side, arch + side * (1.25 * fan), ahead), stage.origin, target,
      vec2(0.9 * fan, 0.4 * (random.z - 0.5) * stage.divergence), on_screen ? 1.0 : 0.0,
      fract(frame.ramp - float(index) / float(max(stage.count, 1))), stage.seed + index);
}
#endif

#ifndef whorl_pillar_vertex_DEFINED
#define whorl_pillar_vertex_DEFINED
/// A vertex of the pillar, from a cylinder of radius 1 about y.
WhorlShadedVertex whorl_pillar_vertex(WhorlSwooshStage stage, WhorlSwooshFrame frame, vec3 position,
    vec3 normal) {
  // It tapers: rounding could move an upright edge across a whole column of samples at once.
  float radius = stage.obstacle * (1.0 - 0.06 * position.y);
  vec3 world = vec3(position.x * radius, position.y, position.z * radius + 1.4);
  return WhorlShadedVertex((frame.camera.view_projection * vec4(world, 1.0)),
      vec4(normal, position.y));
}
#endif

#ifndef whorl_pillar_pixel_DEFINED
#define whorl_pillar_pixel_DEFINED
/// Fluted stone, lit from the left.
vec4 whorl_pillar_pixel(vec4 data) {
  float around = whorl_atan2(data.x, data.z);
  float fluted = around + 0.4 * sin(around * 16.0);
  float light = 0.1 + whorl_square(clamp(cos(fluted + 0.9), 0.0, 1.0)) + 0.25 *
      whorl_square(clamp(-cos(fluted + 2.4), 0.0, 1.0));
  float joint = whorl_smoothstep(0.0, 0.025, abs(fract(data.w * 1.3) - 0.5));
  return vec4(vec3(0.13, 0.15, 0.21) * (light * (0.45 + 0.55 * joint)), 1.0);
}
#endif

#ifndef whorl_marker_vertex_DEFINED
#define whorl_marker_vertex_DEFINED
/// A corner of the marker on the world target (`index` 0) or the screen target (1). `corner` is
/// within [-1, 1].
WhorlShadedVertex whorl_marker_vertex(WhorlSwooshStage stage, WhorlSwooshFrame frame, int index,
    vec2 corner) {
  bool hidden = stage.target_space ==
      (index == 0 ? whorl_swoosh_target_screen : whorl_swoosh_target_world);
  float beat = 0.5 + 0.5 * cos(whorl_two_pi * frame.ramp * float(min(stage.count, 8)));
  float radius = hidden ? 0.0 : 2.5 * stage.marker * (1.0 + 0.07 * beat * beat);
  WhorlSwooshInstance pin = whorl_default_swoosh_instance();
  pin.squish = float(index);
  vec3 world = (index == 0 ? frame.world_target : frame.screen_target) +
      (frame.camera.right * corner.x + frame.camera.up * corner.y) * radius;
  return WhorlShadedVertex(whorl_swoosh_project(pin, frame.camera, world),
      vec4(corner * 2.5, beat, 0.0));
}
#endif

#ifndef whorl_marker_pixel_DEFINED
#define whorl_marker_pixel_DEFINED
/// A gold coin with a star on it, in a halo.
vec4 whorl_marker_pixel(vec4 data) {
  vec2 p = data.xy;
  float radius = length(p);
  float halo = whorl_square(whorl_square(clamp((2.5 - radius) / 1.5, 0.0, 1.0))) *
      (0.22 + 0.2 * data.z);
  vec4 glow = vec4(vec3(1.0, 0.45, 0.07) * halo, 0.0);
  if (radius >= 1.0) return glow;

  float slant = dot(p, vec2(-0.6, 0.8));
  vec2 spikes = sqrt(abs(p) + 0.004);
  float star = whorl_smoothstep(0.9, 0.86, spikes.x + spikes.y);
  float rim = whorl_smoothstep(0.76, 0.81, radius);
  float shine = mix(0.34 - 0.2 * slant, 0.72 + 0.32 * slant, max(rim, star));
  vec3 gold = mix(vec3(0.5, 0.13, 0.0), vec3(1.5, 1.0, 0.2), shine * (0.4 + 0.6 * shine));
  return mix(glow, vec4(gold, 1.0), whorl_smoothstep(1.0, 0.97, radius));
}
#endif
