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
/// A right-handed camera. `camera_of` makes one from an engine's matrices.
struct WhorlCamera {
  /// From the world to clip space.
  mat4 view_projection;
  /// Where it stands.
  vec3 eye;
  /// Its unit axes.
  vec3 right;
  vec3 up;
  vec3 forward;
  /// Half the width and height of the view, one unit in front of the eye.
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

#ifndef whorl_screen_to_world_DEFINED
#define whorl_screen_to_world_DEFINED
/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
vec3 whorl_screen_to_world(WhorlCamera camera, vec2 uv, float depth) {
  vec2 view = (uv * 2.0 - 1.0) * camera.half_view;
  return camera.eye + (camera.forward + camera.right * view.x - camera.up * view.y) * depth;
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
  /// Its progress, from 0 at the start to 1 when its tail has gone in.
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
  // A direction that no game takes for its up.
  vec3 spare = cross(vec3(0.36, 0.8, 0.48), z);
  vec3 eased = side + spare * (0.2 * whorl_smoothstep(0.2, 0.0, length(side)));
  vec3 x = eased / max(length(eased), 0.02);
  return mat3(x, cross(z, x), z);
}
#endif

#ifndef whorl_detail_ribbon_width_DEFINED
#define whorl_detail_ribbon_width_DEFINED
/// The width of a ribbon whose axes are of unit length.
const float whorl_detail_ribbon_width = 0.5;
#endif

#ifndef whorl_detail_swoosh_lean_DEFINED
#define whorl_detail_swoosh_lean_DEFINED
/// How far the swoosh with this `seed` leans to one side, within [-1, 1]. Steps of the golden ratio
/// fan consecutive seeds out evenly.
float whorl_detail_swoosh_lean(int seed) {
  return float((uint(seed) * 633u + 158u) & 1023u) / 511.5 - 1.0;
}
#endif

#ifndef whorl_detail_near_distance_DEFINED
#define whorl_detail_near_distance_DEFINED
/// How far in front of the eye the near plane is.
float whorl_detail_near_distance(WhorlCamera camera) {
  float at_eye = (camera.view_projection * vec4(camera.eye, 1.0)).z;
  float slope = (camera.view_projection * vec4(camera.forward, 0.0)).z;
  return abs(at_eye) / max(abs(whorl_near_plane_depth(camera.depth) - slope), 0.5);
}
#endif

#ifndef whorl_aim_swoosh_DEFINED
#define whorl_aim_swoosh_DEFINED
/// A swoosh that arches from `origin` to `target` in the world, and is `width` across there. `seed`
/// chooses its way. Set its `ramp` with `swoosh_ramp`.
WhorlSwooshInstance whorl_aim_swoosh(vec3 origin, vec3 target, vec3 up, float width, int seed) {
  mat3 axes = whorl_facing_axes(target - origin, up);
  float scale = width / whorl_detail_ribbon_width;
  // They fan out both ways, so that they stay apart from the side as from above.
  float rise = 0.3 + 0.95 * float((uint(seed) * 424u + 700u) & 1023u) / 1023.0;
  vec3 arch = vec3(0.8 * whorl_detail_swoosh_lean(seed), rise, 0.0) *
      (0.3 * length(target - origin));
  WhorlSwooshInstance one = whorl_default_swoosh_instance();
  one.orientation = mat3((axes * vec3(scale, 0.0, 0.0)), (axes * arch),
      (axes * vec3(0.0, 0.0, scale)));
  one.origin = origin;
  one.target = target;
  one.seed = seed;
  return one;
}
#endif

#ifndef whorl_aim_swoosh_at_screen_DEFINED
#define whorl_aim_swoosh_at_screen_DEFINED
/// A swoosh from `origin` in the world to `place` on the screen, in uv, in front of all else. It is
/// the share `width` of the screen's height across, however far away the origin is. An origin
/// behind the camera comes in from its own side, or from below. Set its `ramp` with `swoosh_ramp`.
WhorlSwooshInstance whorl_aim_swoosh_at_screen(WhorlCamera camera, vec3 origin, vec2 place,
    float width, int seed) {
  // Both ends go to one depth, so the ribbon lies in the plane of the screen. The origin's own
  // distance suits any game's units.
  vec3 ray = origin - camera.eye;
  float depth = max(max(length(ray), 1.0), 2.0 * whorl_detail_near_distance(camera));
  float behind = max(-dot(ray, camera.forward), 0.0);
  vec2 offset = vec2(dot(ray, camera.right), 0.3 * behind - dot(ray, camera.up)) /
      max(camera.half_view, vec2(1e-6));
  float off_screen = max(abs(offset.x), abs(offset.y)) / 1.25;
  vec2 start = offset * (0.5 / max(max(dot(ray, camera.forward), off_screen), 1e-6)) + 0.5;

  WhorlSwooshInstance one = whorl_default_swoosh_instance();
  one.origin = whorl_screen_to_world(camera, start, depth);
  one.target = whorl_screen_to_world(camera, place, depth);
  vec3 way = one.target - one.origin;
  float scale = max(2.0 * camera.half_view.y * depth * width / whorl_detail_ribbon_width, 1e-6);
  mat3 axes = whorl_facing_axes(way, -camera.forward);
  one.orientation = mat3((axes * vec3(scale, 0.0, 0.0)), (axes * vec3(0.0, scale, 0.0)),
      (axes * vec3(0.0, 0.0, scale)));
  one.divergence = vec2(0.22 * whorl_detail_swoosh_lean(seed) * length(way) / scale, 0.0);
  one.squish = 1.0;
  one.seed = seed;
  return one;
}
#endif
