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

#ifndef whorl_detail_ribbon_width_DEFINED
#define whorl_detail_ribbon_width_DEFINED
/// The width of a ribbon whose axes are of unit length.
static const float whorl_detail_ribbon_width = 0.5;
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
/// How far in front of the eye the near plane is at `uv` on the screen. A mirror's is slanted.
float whorl_detail_near_distance(WhorlCamera camera, float2 uv) {
  float at_eye = mul(camera.view_projection, float4(camera.eye, 1.0)).z;
  float4 ray = whorl_detail_clip_step(camera, whorl_screen_to_world(camera, uv, 1.0) - camera.eye);
  float w = ray.w > whorl_tiny ? ray.w : 1.0;
  return abs(at_eye) / max(abs(whorl_near_plane_depth(camera.depth) * w - ray.z), 0.01 * w);
}
#endif

#ifndef whorl_detail_start_on_screen_DEFINED
#define whorl_detail_start_on_screen_DEFINED
/// Where `origin` is on the screen, in uv. One that is far outside it is brought to just outside,
/// and one behind the eye to its own side, or below.
float2 whorl_detail_start_on_screen(WhorlCamera camera, float3 origin) {
  float depth = dot(origin - camera.eye, camera.forward);
  float3 aside = origin - camera.eye - whorl_detail_middle_ray(camera) * depth;
  // A stretched camera's axes are not at a right angle.
  float skew = clamp(dot(camera.right, camera.up), -0.99, 0.99);
  float2 along = float2(dot(aside, camera.right), dot(aside, camera.up));
  float2 view = (along - float2(along.y, along.x) * skew) / (1.0 - skew * skew);

  float spread = whorl_is_orthographic(camera) ? 1.0 : depth;
  float2 offset = float2(view.x, 0.3 * max(-spread, 0.0) - view.y) /
      max(camera.half_view, ((float2)1e-6));
  float off_screen = max(abs(offset.x), abs(offset.y)) / 1.25;
  return offset * (0.5 / max(max(spread, off_screen), 1e-6)) + 0.5;
}
#endif

#ifndef whorl_detail_screen_depth_DEFINED
#define whorl_detail_screen_depth_DEFINED
/// A depth at which nothing is clipped on the path from `start` to `place` on the screen. It is
/// near that of `origin`, which suits any game's units.
float whorl_detail_screen_depth(WhorlCamera camera, float3 origin, float2 start, float2 place) {
  float result;
  if (whorl_is_orthographic(camera)) {
    float2 range = whorl_detail_unclipped_depths(camera.depth);
    float own = whorl_detail_flat_depth(camera, origin);
    float slope = whorl_detail_clip_step(camera, camera.forward).z /
        transpose(camera.view_projection)[3].w;
    float inward = abs(slope) > whorl_tiny ? (clamp(own, range.x, range.y) - own) / slope : 0.0;
    result = dot(origin - camera.eye, camera.forward) + inward;
  } else {
    float nearest = 2.0 * max(whorl_detail_near_distance(camera, start),
        whorl_detail_near_distance(camera, place));
    // Far from the world's origin, the steps of a float would be pixels wide close to the eye.
    float precise_ = 0.002 * length(camera.eye) / max(camera.half_view.y, 0.001);
    result = max(max(length(origin - camera.eye), 1.0), max(nearest, precise_));
  }
  return result;
}
#endif

#ifndef whorl_aim_swoosh_DEFINED
#define whorl_aim_swoosh_DEFINED
/// A swoosh that arches from `origin` to `target` in the world, and is `width` across there. `seed`
/// chooses its path. Set its `ramp` with `swoosh_ramp`.
WhorlSwooshInstance whorl_aim_swoosh(float3 origin, float3 target, float3 up, float width,
    int seed) {
  float3x3 axes = whorl_facing_axes(target - origin, up);
  float scale = width / whorl_detail_ribbon_width;
  // They fan out both ways, so that they stay apart from the side as from above.
  float rise = 0.3 + 0.95 * float((uint(seed) * 424u + 700u) & 1023u) / 1023.0;
  float3 arch = float3(0.8 * whorl_detail_swoosh_lean(seed), rise, 0.0) *
      (0.3 * length(target - origin));
  WhorlSwooshInstance one = whorl_default_swoosh_instance();
  one.orientation = transpose(float3x3(mul(axes, float3(scale, 0.0, 0.0)), mul(axes, arch),
      mul(axes, float3(0.0, 0.0, scale))));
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
WhorlSwooshInstance whorl_aim_swoosh_at_screen(WhorlCamera camera, float3 origin, float2 place,
    float width, int seed) {
  // Both ends go to one depth, so the ribbon lies in the plane of the screen.
  float2 start = whorl_detail_start_on_screen(camera, origin);
  float depth = whorl_detail_screen_depth(camera, origin, start, place);
  float height = 2.0 * camera.half_view.y * (whorl_is_orthographic(camera) ? 1.0 : depth);

  WhorlSwooshInstance one = whorl_default_swoosh_instance();
  one.origin = whorl_screen_to_world(camera, start, depth);
  one.target = whorl_screen_to_world(camera, place, depth);
  float3 way = one.target - one.origin;
  float scale = max(height * width / whorl_detail_ribbon_width, 1e-6);
  float3x3 axes = whorl_facing_axes(way, -camera.forward);
  one.orientation = transpose(float3x3(mul(axes, float3(scale, 0.0, 0.0)),
      mul(axes, float3(0.0, scale, 0.0)), mul(axes, float3(0.0, 0.0, scale))));
  one.divergence = float2(0.22 * whorl_detail_swoosh_lean(seed) * length(way) / scale, 0.0);
  one.squish = 1.0;
  one.seed = seed;
  return one;
}
#endif
