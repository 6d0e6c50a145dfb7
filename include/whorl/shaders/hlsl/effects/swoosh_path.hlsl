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
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow.
static const float whorl_tiny = 1e-12;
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
  if (convention == whorl_depth_convention_opengl) return -1.0;
  return convention == whorl_depth_convention_reversed ? 1.0 : 0.0;
}
#endif

#ifndef WhorlCamera_DEFINED
#define WhorlCamera_DEFINED
/// A right-handed camera. Fill it from an engine's own camera, or call `look_at_camera`.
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
  /// Where it ends, in the world. For a place on the screen, use `screen_to_world`.
  float3 target;
  /// How far a squished ribbon bows out, along its local x and z.
  float2 divergence;
  /// 0 for a ribbon in the world; 1 flattens it and presses it to the screen, in front of all else.
  float squish;
  /// Its progress, from 0 at the start to 1 when its tail has gone in.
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
/// Axes whose z follows `heading` and whose y is as near to `up` as it can be.
float3x3 whorl_facing_axes(float3 heading, float3 up) {
  // With no heading, or one along `up`, any axes will do.
  float3 z = dot(heading, heading) > whorl_tiny ? whorl_normalize(heading) : float3(0.0, 0.0, 1.0);
  float3 side = cross(up, z);
  float3 spare = abs(z.x) < 0.7 ? float3(0.0, -z.z, z.y) : float3(z.z, 0.0, -z.x);
  float3 x = whorl_normalize(dot(side, side) > 1e-8 ? side : spare);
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
  return whorl_press_to_screen(mul(camera.view_projection, float4(world, 1.0)), camera.depth, 0.99 *
      one.squish);
}
#endif

#ifndef whorl_swoosh_vertex_DEFINED
#define whorl_swoosh_vertex_DEFINED
/// The clip-space position of a ribbon's vertex.
float4 whorl_swoosh_vertex(WhorlSwooshInstance one, WhorlCamera camera, float3 position, float u) {
  return whorl_swoosh_project(one, camera, whorl_swoosh_world_position(one, position, u));
}
#endif
