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

#ifndef WhorlUvPoint_DEFINED
#define WhorlUvPoint_DEFINED
/// A place on a surface, and how far it moves from one pixel to the next.
struct WhorlUvPoint {
  float2 uv;
  /// The change in `uv` to the next pixel across, and to the next one down or up.
  float2 dx;
  float2 dy;
};

WhorlUvPoint whorl_default_uv_point() {
  WhorlUvPoint result;
  result.uv = ((float2)0.0);
  result.dx = ((float2)0.0);
  result.dy = ((float2)0.0);
  return result;
}
#endif

#ifndef whorl_make_uv_point_DEFINED
#define whorl_make_uv_point_DEFINED
WhorlUvPoint whorl_make_uv_point(float2 uv, float2 dx, float2 dy) {
  WhorlUvPoint result;
  result.uv = uv;
  result.dx = dx;
  result.dy = dy;
  return result;
}
#endif

#ifndef WhorlMaterial_DEFINED
#define WhorlMaterial_DEFINED
/// A surface, for an engine to light. A pixel is `alpha` times the lit albedo, plus `emission`. It
/// starts black, opaque, flat and matte.
struct WhorlMaterial {
  /// Linear, within [0, 1], and not multiplied by alpha.
  float3 albedo;
  float alpha;
  /// Of unit length. It already includes the slope of `height`. At a `UvPoint` x follows u, y
  /// follows v and z leaves the undisplaced surface. At a `SpherePoint` it is in the sphere's axes.
  float3 normal;
  /// Linear light, which may exceed 1. It shows where alpha is 0 too.
  float3 emission;
  /// Perceptual, as engines take it: 0 is a mirror and 1 is chalk.
  float roughness;
  /// How far the surface rises, in units of uv or in radii of the sphere.
  float height;
};

WhorlMaterial whorl_default_material() {
  WhorlMaterial result;
  result.albedo = ((float3)0.0);
  result.alpha = 1.0;
  result.normal = float3(0.0, 0.0, 1.0);
  result.emission = ((float3)0.0);
  result.roughness = 1.0;
  result.height = 0.0;
  return result;
}
#endif

#ifndef whorl_planet_night_DEFINED
#define whorl_planet_night_DEFINED
/// How dark it is at the unit `direction`, under a sun toward `sun`: 0 by day and 1 by night.
/// Multiply the emission of `city_lights_material` by it.
float whorl_planet_night(float3 direction, float3 sun) {
  return whorl_smoothstep(0.14, -0.1, dot(direction, sun));
}
#endif

#ifndef whorl_detail_lit_air_DEFINED
#define whorl_detail_lit_air_DEFINED
/// How much sunlight reaches the air, where the sine of the sun's elevation is `sun_height`.
float whorl_detail_lit_air(float sun_height) {
  return whorl_smoothstep(-0.3, 0.6, sun_height);
}
#endif

#ifndef whorl_detail_lit_ground_DEFINED
#define whorl_detail_lit_ground_DEFINED
/// How much sunlight reaches the ground. Slopes that face the sun go dark past the terminator.
float whorl_detail_lit_ground(float sun_height) {
  return whorl_smoothstep(-0.08, 0.2, sun_height);
}
#endif

#ifndef whorl_detail_air_density_DEFINED
#define whorl_detail_air_density_DEFINED
/// 1 up to the ground, falling to 0 where the air ends. `height` is in radii.
float whorl_detail_air_density(float height) {
  return saturate(1.0 - 18.0 * height);
}
#endif

#ifndef whorl_detail_air_halo_DEFINED
#define whorl_detail_air_halo_DEFINED
/// The glow of air of this `density` beside the planet.
float3 whorl_detail_air_halo(float3 air_color, float density, float sun_height) {
  return air_color * (whorl_square(whorl_square(density)) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_detail_air_haze_DEFINED
#define whorl_detail_air_haze_DEFINED
/// The glow of air in front of the ground. `facing` is 1 in the middle of the planet's disc, and 0
/// at its edge.
float3 whorl_detail_air_haze(float3 air_color, float facing, float sun_height) {
  float limb = whorl_square(1.0 - facing);
  return air_color * (limb * (0.25 + 0.75 * limb) * whorl_detail_lit_air(sun_height));
}
#endif

#ifndef whorl_detail_at_night_DEFINED
#define whorl_detail_at_night_DEFINED
/// The material by night: tinted blue by moonlight, with its lamps on.
WhorlMaterial whorl_detail_at_night(WhorlMaterial material, float night) {
  WhorlMaterial seen = material;
  seen.albedo *= lerp(((float3)1.0), float3(0.35, 0.55, 1.0), night);
  seen.emission *= night;
  return seen;
}
#endif

#ifndef whorl_light_planet_DEFINED
#define whorl_light_planet_DEFINED
/// The colour of `material` at the unit `direction`, under a white sun toward the unit vector
/// `sun`. `facing` is the cosine between the sphere and the view. `ambient` lights the night side.
float3 whorl_light_planet(WhorlMaterial material, float3 direction, float3 sun, float facing,
    float ambient, float3 air_color) {
  float sun_height = dot(direction, sun);
  float sunlight = max(dot(material.normal, sun), 0.0) * whorl_detail_lit_ground(sun_height);
  return material.albedo * (1.05 * sunlight + ambient) + material.emission +
      whorl_detail_air_haze(air_color, facing, sun_height);
}
#endif

#ifndef WhorlConeLayout_DEFINED
#define WhorlConeLayout_DEFINED
/// How a cone map's texels are laid out.
/// The octahedral axis in RG, signed strength in B and radius in A, at 16 bits.
static const int whorl_cone_layout_octahedral = 0;
/// The published 8-bit layout: the axis's x and y in RG, strength with the sign of z in B, and
/// radius in A. It has one spin direction, and its axes can be several degrees off.
static const int whorl_cone_layout_classic = 1;
#endif

#ifndef whorl_detail_east_of_DEFINED
#define whorl_detail_east_of_DEFINED
/// The unit direction toward the east. At a pole it is +x.
float3 whorl_detail_east_of(float3 direction) {
  return whorl_normalize(float3(abs(direction.z) > whorl_tiny ? direction.z : whorl_tiny, 0.0,
      -direction.x));
}
#endif

#ifndef WhorlProjection_DEFINED
#define WhorlProjection_DEFINED
/// How the 2D view projects a sphere. Only the globe is lit and turned.
static const int whorl_projection_globe = 0;
/// The six faces of a cube in a row, for an image six times as wide as it is high.
static const int whorl_projection_faces = 1;
/// Longitude and latitude, for an image twice as wide as it is high.
static const int whorl_projection_equirect = 2;
#endif

#ifndef WhorlGlobe_DEFINED
#define WhorlGlobe_DEFINED
/// The camera, the sun and the atmosphere of a planet's preview.
struct WhorlGlobe {
  /// How the 2D view projects the sphere.
  int projection;
  /// The globe's radius, in canvas units. [0, 4]
  float radius;
  /// Turns about the poles per second. [-1, 1]
  float spin;
  /// The turn about the poles at time 0, in radians. [-7, 7]
  float yaw;
  /// How far the north pole leans toward the viewer, in radians. [-1.6, 1.6]
  float pitch;
  /// How far the north pole leans to the left, in radians. [-3.2, 3.2]
  float roll;
  /// Toward the sun: x is right, y is up and z is toward the viewer. [-1, 1]
  float3 sun;
  /// The light on the night side. [0, 1]
  float ambient;
  /// The colour of the air at the limb; black for none. [0, 16]
  float3 air_color;
  /// How the cone map's texels are laid out.
  int cone_layout;
};

WhorlGlobe whorl_default_globe() {
  WhorlGlobe result;
  result.projection = whorl_projection_globe;
  result.radius = 0.45;
  result.spin = 0.0125;
  result.yaw = 0.0;
  result.pitch = 0.2;
  result.roll = 0.16;
  result.sun = float3(-0.62, 0.3, 0.72);
  result.ambient = 0.008;
  result.air_color = float3(0.14, 0.14, 0.16);
  result.cone_layout = whorl_cone_layout_octahedral;
  return result;
}
#endif

#ifndef WhorlGlobeFrame_DEFINED
#define WhorlGlobeFrame_DEFINED
/// The frame state of a globe.
struct WhorlGlobeFrame {
  /// From the viewer's axes to the planet's.
  float3x3 to_planet;
  /// The unit direction toward the sun, in the planet's axes.
  float3 sun;
};

WhorlGlobeFrame whorl_default_globe_frame() {
  WhorlGlobeFrame result;
  result.to_planet = transpose(float3x3(float3(1.0, 0.0, 0.0), float3(0.0, 1.0, 0.0),
      float3(0.0, 0.0, 1.0)));
  result.sun = float3(0.0, 0.0, 1.0);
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

#ifndef WhorlSwooshTarget_DEFINED
#define WhorlSwooshTarget_DEFINED
/// Where swooshes fly to. With `both`, every other one goes to the screen.
static const int whorl_swoosh_target_world = 0;
static const int whorl_swoosh_target_screen = 1;
static const int whorl_swoosh_target_both = 2;
#endif

#ifndef WhorlRibbonShape_DEFINED
#define WhorlRibbonShape_DEFINED
/// The mesh that swooshes are drawn with.
static const int whorl_ribbon_shape_arc = 0;
static const int whorl_ribbon_shape_helix = 1;
static const int whorl_ribbon_shape_bundle = 2;
#endif

#ifndef WhorlSwooshFacing_DEFINED
#define WhorlSwooshFacing_DEFINED
/// Whether a ribbon keeps the world's axes or turns to face its target.
static const int whorl_swoosh_facing_fixed = 0;
static const int whorl_swoosh_facing_target = 1;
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
  float3 origin;
  /// Where swooshes fly to.
  int target_space;
  /// The target in the world. [-20, 20]
  float3 target;
  /// The target on the screen, in uv. [-1, 2]
  float2 screen_target;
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
  result.origin = float3(-1.35, -1.15, 0.0);
  result.target_space = whorl_swoosh_target_world;
  result.target = float3(1.15, 1.05, 0.0);
  result.screen_target = float2(0.86, 0.14);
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
  float3 world_target;
  float3 screen_target;
  /// The ramp of the first swoosh.
  float ramp;
};

WhorlSwooshFrame whorl_default_swoosh_frame() {
  WhorlSwooshFrame result;
  result.camera = whorl_default_camera();
  result.world_target = ((float3)0.0);
  result.screen_target = ((float3)0.0);
  result.ramp = 0.0;
  return result;
}
#endif

#ifndef whorl_make_swoosh_frame_DEFINED
#define whorl_make_swoosh_frame_DEFINED
WhorlSwooshFrame whorl_make_swoosh_frame(WhorlCamera camera, float3 world_target,
    float3 screen_target, float ramp) {
  WhorlSwooshFrame result;
  result.camera = camera;
  result.world_target = world_target;
  result.screen_target = screen_target;
  result.ramp = ramp;
  return result;
}
#endif

#ifndef whorl_detail_seen_by_DEFINED
#define whorl_detail_seen_by_DEFINED
/// The preview's frame state under any camera.
WhorlSwooshFrame whorl_detail_seen_by(WhorlSwooshStage stage, WhorlCamera camera,
    float3 world_target, float ramp) {
  float depth = max(dot(stage.origin - camera.eye, camera.forward), 1.0);
  return whorl_make_swoosh_frame(camera, world_target,
      whorl_screen_to_world(camera, stage.screen_target, depth), ramp);
}
#endif

#ifndef WhorlDaylight_DEFINED
#define WhorlDaylight_DEFINED
/// A sun, a sky and the ground below, with +y up.
struct WhorlDaylight {
  /// Toward the sun. It may have any length.
  float3 sun;
  /// The light on a white surface that faces the sun.
  float3 sun_color;
  /// The light from above, and from below.
  float3 sky_color;
  float3 ground_color;
};

WhorlDaylight whorl_default_daylight() {
  WhorlDaylight result;
  result.sun = float3(-0.58, 0.74, -0.34);
  result.sun_color = float3(1.05, 0.97, 0.85);
  result.sky_color = float3(0.32, 0.42, 0.56);
  result.ground_color = float3(0.06, 0.07, 0.08);
  return result;
}
#endif

#ifndef whorl_detail_fresnel_DEFINED
#define whorl_detail_fresnel_DEFINED
/// The Fresnel reflectance of water or stone at this cosine (Schlick 1994).
float whorl_detail_fresnel(float cosine) {
  float slant = 1.0 - saturate(cosine);
  return 0.03 + 0.97 * whorl_square(slant * slant) * slant;
}
#endif

#ifndef whorl_detail_sun_glint_DEFINED
#define whorl_detail_sun_glint_DEFINED
/// The sun's highlight, relative to a white matte surface that faces it: the GGX lobe (Walter et
/// al. 2007), with Hammon's fit to Smith's shadowing (2017). All three directions are unit.
float whorl_detail_sun_glint(float3 normal, float3 sun, float3 to_eye, float roughness) {
  // The lower limit accounts for the size of the sun's disc.
  float width = max(roughness * roughness, 0.02);
  float3 halfway = whorl_normalize(sun + to_eye);
  // By the cross product, since one minus a squared cosine cancels at the peak.
  float3 off_peak = cross(normal, halfway);
  float lobe = whorl_square(width /
      max(dot(off_peak, off_peak) + whorl_square(width * dot(normal, halfway)), 4e-4));
  float lit = saturate(dot(normal, sun));
  float seen = max(abs(dot(normal, to_eye)), 0.05);
  return lobe * whorl_detail_fresnel(dot(halfway, sun)) * 0.5 * lit /
      lerp(2.0 * lit * seen, lit + seen, width);
}
#endif

#ifndef whorl_light_material_DEFINED
#define whorl_light_material_DEFINED
/// The linear, premultiplied colour of `material`. `normal` is its normal in the world, and
/// `to_eye` the unit direction toward the camera.
float4 whorl_light_material(WhorlDaylight light, WhorlMaterial material, float3 normal,
    float3 to_eye) {
  float3 sun = whorl_normalize(light.sun);
  float3 matte = light.sun_color * saturate(dot(normal, sun)) +
      lerp(light.ground_color, light.sky_color, 0.5 + 0.5 * normal.y);

  // A rough surface scatters its mirror image, and does not brighten toward its outline.
  float facing = dot(normal, to_eye);
  float mirrored = whorl_detail_fresnel(facing) * whorl_square(1.0 - material.roughness);
  float mirrored_height = 2.0 * facing * normal.y - to_eye.y;
  float3 sky = lerp(light.ground_color, light.sky_color,
      whorl_smoothstep(-0.5, 0.3, mirrored_height));
  float3 color = lerp(material.albedo * matte, sky, mirrored) + light.sun_color *
      whorl_detail_sun_glint(normal, sun, to_eye, material.roughness);
  return float4(color * material.alpha + material.emission, material.alpha);
}
#endif

#ifndef whorl_orbit_camera_DEFINED
#define whorl_orbit_camera_DEFINED
/// A camera that faces the origin from `orbit`: (yaw, pitch, distance), in degrees. At zero it
/// stands on +z; yaw takes it toward +x, and a pitch of 90 looks straight down. It sees 40 degrees
/// across the canvas's shorter side.
WhorlCamera whorl_orbit_camera(float3 orbit, WhorlCanvas canvas) {
  float2 angles = orbit.xy * (whorl_pi / 180.0);
  float3 right = float3(cos(angles.x), 0.0, -sin(angles.x));
  float3 back = float3(-right.z * cos(angles.y), sin(angles.y), right.x * cos(angles.y));
  float2 range = float2(0.05, 4.0) * abs(orbit.z) + float2(0.0, 1.0);
  return whorl_detail_camera_with_axes(back * orbit.z, right, -back,
      max(canvas.extent, ((float2)1.0)) * 0.36, range, whorl_depth_convention_opengl);
}
#endif

#ifndef WhorlDetailMaterialView_DEFINED
#define WhorlDetailMaterialView_DEFINED
/// Which channel of a material the preview shows.
static const int whorl_detail_material_view_lit = 0;
static const int whorl_detail_material_view_albedo = 1;
static const int whorl_detail_material_view_normal = 2;
static const int whorl_detail_material_view_emission = 3;
static const int whorl_detail_material_view_roughness = 4;
static const int whorl_detail_material_view_height = 5;
#endif

#ifndef WhorlDetailStudio_DEFINED
#define WhorlDetailStudio_DEFINED
/// The preview's camera, sun and channel.
struct WhorlDetailStudio {
  /// As `orbit_camera` takes it.
  float3 orbit;
  /// Toward the sun.
  float3 sun;
  int view;
};

WhorlDetailStudio whorl_detail_default_studio() {
  WhorlDetailStudio result;
  result.orbit = float3(0.0, 90.0, 1.6);
  result.sun = float3(0.0, 1.0, 0.0);
  result.view = whorl_detail_material_view_lit;
  return result;
}
#endif

#ifndef whorl_detail_make_studio_DEFINED
#define whorl_detail_make_studio_DEFINED
WhorlDetailStudio whorl_detail_make_studio(float3 orbit, float3 sun, int view) {
  WhorlDetailStudio result;
  result.orbit = orbit;
  result.sun = sun;
  result.view = view;
  return result;
}
#endif

#ifndef whorl_detail_material_map_DEFINED
#define whorl_detail_material_map_DEFINED
/// One of a material's maps. `normal` is along (u, v, outward).
float4 whorl_detail_material_map(int view, WhorlMaterial material, float3 normal) {
  float4 result;
  if (view == whorl_detail_material_view_normal) {
    result = float4(normal * 0.5 + 0.5, 1.0);
  } else if (view == whorl_detail_material_view_emission) {
    result = float4(material.emission, 1.0);
  } else if (view == whorl_detail_material_view_roughness) {
    result = float4(((float3)material.roughness), 1.0);
  } else if (view == whorl_detail_material_view_height) {
    result = float4(((float3)(material.height + 0.5)), 1.0);
  } else {
    result = float4(material.albedo, 1.0) * material.alpha;
  }
  return result;
}
#endif

#ifndef whorl_detail_sphere_material_map_DEFINED
#define whorl_detail_sphere_material_map_DEFINED
/// The same on a sphere, where u runs east and v south.
float4 whorl_detail_sphere_material_map(int view, WhorlMaterial material, float3 direction) {
  float3 east = whorl_detail_east_of(direction);
  float3 normal = material.normal;
  return whorl_detail_material_map(view, material,
      float3(dot(normal, east), dot(normal, cross(east, direction)), dot(normal, direction)));
}
#endif

#ifndef whorl_detail_area_point_DEFINED
#define whorl_detail_area_point_DEFINED
/// The point at `uv` of a map of `size` pixels that shows `area`: a corner, a width and a height.
WhorlUvPoint whorl_detail_area_point(float4 area, float2 size, float2 uv) {
  float2 extent = float2(area.z, area.w);
  float2 pixel = extent / max(size, ((float2)1.0));
  return whorl_make_uv_point(area.xy + uv * extent, float2(pixel.x, 0.0), float2(0.0, pixel.y));
}
#endif

#ifndef whorl_detail_sheet_position_DEFINED
#define whorl_detail_sheet_position_DEFINED
/// The preview's square mesh is horizontal, with u along +x and v along +z.
float3 whorl_detail_sheet_position(float2 uv, float height) {
  return float3(uv.x - 0.5, height, uv.y - 0.5);
}
#endif

#ifndef whorl_detail_sheet_vertex_DEFINED
#define whorl_detail_sheet_vertex_DEFINED
/// The data is (u, v, height, 0).
WhorlShadedVertex whorl_detail_sheet_vertex(WhorlCamera camera, float2 uv, float height) {
  return whorl_make_shaded_vertex(mul(camera.view_projection,
      float4(whorl_detail_sheet_position(uv, height), 1.0)), float4(uv, height, 0.0));
}
#endif

#ifndef whorl_detail_sheet_pixel_DEFINED
#define whorl_detail_sheet_pixel_DEFINED
float4 whorl_detail_sheet_pixel(WhorlDetailStudio studio, WhorlCamera camera,
    WhorlMaterial material, float4 data) {
  float4 result;
  if (studio.view != whorl_detail_material_view_lit) {
    result = whorl_detail_material_map(studio.view, material, material.normal);
  } else {
    // Most of a ring's plane is clear, and has nothing to light.
    if (material.alpha == 0.0) {
      result = float4(material.emission, 0.0);
    } else {
      WhorlDaylight light = whorl_default_daylight();
      light.sun = studio.sun;
      float3 normal = float3(material.normal.x, material.normal.z, material.normal.y);
      result = whorl_light_material(light, material, normal,
          whorl_normalize(camera.eye - whorl_detail_sheet_position(data.xy, data.z)));
    }
  }
  return result;
}
#endif

#ifndef whorl_detail_floor_vertex_DEFINED
#define whorl_detail_floor_vertex_DEFINED
/// The floor that events land on: that square, 8 across.
WhorlShadedVertex whorl_detail_floor_vertex(WhorlCamera camera, float2 uv) {
  return whorl_detail_sheet_vertex(camera, uv * 8.0 - 3.5, 0.0);
}
#endif

#ifndef whorl_detail_event_studio_DEFINED
#define whorl_detail_event_studio_DEFINED
/// The fixed camera of the 2D view of events.
WhorlDetailStudio whorl_detail_event_studio() {
  return whorl_detail_make_studio(float3(0.0, 33.0, 1.45), whorl_default_daylight().sun,
      whorl_detail_material_view_lit);
}
#endif

#ifndef whorl_detail_planet_vertex_DEFINED
#define whorl_detail_planet_vertex_DEFINED
/// `direction` is in the planet's axes, and is also the data.
WhorlShadedVertex whorl_detail_planet_vertex(WhorlCamera camera, WhorlGlobeFrame frame,
    float3 direction, float height) {
  float3 world = float3(dot(direction, mul(frame.to_planet, float3(1.0, 0.0, 0.0))),
      dot(direction, mul(frame.to_planet, float3(0.0, 1.0, 0.0))),
      dot(direction, mul(frame.to_planet, float3(0.0, 0.0, 1.0))));
  return whorl_make_shaded_vertex(mul(camera.view_projection,
      float4(world * (0.5 + 0.5 * height), 1.0)), float4(direction, 0.0));
}
#endif

#ifndef whorl_detail_planet_pixel_DEFINED
#define whorl_detail_planet_pixel_DEFINED
/// `lamps` is 1 if the emission shows only by night, and 0 if always.
float4 whorl_detail_planet_pixel(WhorlDetailStudio studio, WhorlCamera camera, WhorlGlobe globe,
    WhorlGlobeFrame frame, float lamps, WhorlMaterial material, float4 data) {
  float4 result;
  float3 p = whorl_normalize(data.xyz);
  if (studio.view != whorl_detail_material_view_lit) {
    result = whorl_detail_sphere_material_map(studio.view, material, p);
  } else {
    float3 sun = mul(frame.to_planet, whorl_normalize(studio.sun));
    float3 to_eye = whorl_normalize(mul(frame.to_planet, camera.eye) - p * 0.5);
    WhorlMaterial seen = whorl_detail_at_night(material, whorl_planet_night(p, sun));
    seen.emission = lerp(material.emission, seen.emission, lamps);
    float3 ground = whorl_light_planet(seen, p, sun, saturate(dot(p, to_eye)), globe.ambient,
        globe.air_color);
    float glint = whorl_detail_sun_glint(material.normal, sun, to_eye, material.roughness) *
        (1.0 - material.roughness) * whorl_detail_lit_ground(dot(p, sun));
    result = float4(ground + glint, 1.0);
  }
  return result;
}
#endif

#ifndef whorl_detail_air_vertex_DEFINED
#define whorl_detail_air_vertex_DEFINED
/// A corner of the square behind a planet that shows its air. The data is its place in the world.
WhorlShadedVertex whorl_detail_air_vertex(WhorlCamera camera, float2 corner) {
  // From near by, a sphere's outline is wider than its middle.
  float radius = 0.53;
  float reach = radius / sqrt(max(1.0 - whorl_square(radius) /
      max(dot(camera.eye, camera.eye), whorl_tiny), 0.04));
  float3 world = (camera.right * corner.x + camera.up * corner.y) * reach;
  return whorl_make_shaded_vertex(mul(camera.view_projection, float4(world, 1.0)),
      float4(world, 0.0));
}
#endif

#ifndef whorl_detail_air_pixel_DEFINED
#define whorl_detail_air_pixel_DEFINED
float4 whorl_detail_air_pixel(WhorlDetailStudio studio, WhorlCamera camera, WhorlGlobe globe,
    float4 data) {
  float4 result;
  if (studio.view != whorl_detail_material_view_lit) {
    result = ((float4)0.0);
  } else {
    float3 ray = whorl_normalize(data.xyz - camera.eye);
    float3 nearest = camera.eye - ray * dot(ray, camera.eye);
    result = float4(whorl_detail_air_halo(globe.air_color,
        whorl_detail_air_density(2.0 * length(nearest) - 1.0),
        dot(whorl_normalize(nearest), whorl_normalize(studio.sun))), 0.0);
  }
  return result;
}
#endif

#ifndef whorl_detail_dome_vertex_DEFINED
#define whorl_detail_dome_vertex_DEFINED
/// The sky is shown on a dome, from outside or from within. `direction` is also the data.
WhorlShadedVertex whorl_detail_dome_vertex(WhorlCamera camera, float3 direction) {
  return whorl_make_shaded_vertex(mul(camera.view_projection, float4(direction * 0.5, 1.0)),
      float4(direction, 0.0));
}
#endif

#ifndef whorl_detail_dome_pixel_DEFINED
#define whorl_detail_dome_pixel_DEFINED
float4 whorl_detail_dome_pixel(float3 sky) {
  return float4(sky, 1.0);
}
#endif

#ifndef whorl_detail_swoosh_stage_width_DEFINED
#define whorl_detail_swoosh_stage_width_DEFINED
/// The swooshes' preview scene is this many units across.
static const float whorl_detail_swoosh_stage_width = 3.6;
#endif

#ifndef whorl_detail_orbit_swoosh_frame_DEFINED
#define whorl_detail_orbit_swoosh_frame_DEFINED
/// The swooshes' preview scene under the orbiting camera.
WhorlSwooshFrame whorl_detail_orbit_swoosh_frame(WhorlSwooshStage stage, WhorlSwooshFrame frame,
    WhorlDetailStudio studio, WhorlCanvas canvas) {
  float3 orbit = studio.orbit * float3(1.0, 1.0, whorl_detail_swoosh_stage_width);
  return whorl_detail_seen_by(stage, whorl_orbit_camera(orbit, canvas), frame.world_target,
      frame.ramp);
}
#endif
