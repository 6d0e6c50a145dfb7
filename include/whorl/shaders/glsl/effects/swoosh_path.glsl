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
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow.
const float whorl_tiny = 1e-12;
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
/// A right-handed camera. Fill it from an engine's own camera, or call `look_at_camera`.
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
  /// Where it ends, in the world. For a place on the screen, use `screen_to_world`.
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

#ifndef whorl_swoosh_ramp_DEFINED
#define whorl_swoosh_ramp_DEFINED
/// The `ramp` of a swoosh that starts at `start` and lasts `duration` seconds.
float whorl_swoosh_ramp(float seconds, float start, float duration) {
  return clamp((seconds - start) / max(duration, whorl_tiny), 0.0, 1.0);
}
#endif

#ifndef whorl_facing_axes_DEFINED
#define whorl_facing_axes_DEFINED
/// Axes whose z follows `heading` and whose y is as near to `up` as it can be.
mat3 whorl_facing_axes(vec3 heading, vec3 up) {
  // With no heading, or one along `up`, any axes will do.
  vec3 z = dot(heading, heading) > whorl_tiny ? whorl_normalize(heading) : vec3(0.0, 0.0, 1.0);
  vec3 side = cross(up, z);
  vec3 spare = abs(z.x) < 0.7 ? vec3(0.0, -z.z, z.y) : vec3(z.z, 0.0, -z.x);
  vec3 x = whorl_normalize(dot(side, side) > 1e-8 ? side : spare);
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
  return whorl_press_to_screen((camera.view_projection * vec4(world, 1.0)), camera.depth, 0.99 *
      one.squish);
}
#endif

#ifndef whorl_swoosh_vertex_DEFINED
#define whorl_swoosh_vertex_DEFINED
/// The clip-space position of a ribbon's vertex.
vec4 whorl_swoosh_vertex(WhorlSwooshInstance one, WhorlCamera camera, vec3 position, float u) {
  return whorl_swoosh_project(one, camera, whorl_swoosh_world_position(one, position, u));
}
#endif
