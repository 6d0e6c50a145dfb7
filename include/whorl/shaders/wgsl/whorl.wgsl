// Written by `whorl emit` from C++ headers. Change those, not this.
// For WebGPU. Put it before your own code. Each texture is passed with its sampler.

/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
fn whorl_atan2(y: f32, x: f32) -> f32 {
  if (y == 0.0) { return select(0.0, 3.14159265, x < 0.0); }
  return atan2(y, x);
}

/// `v` at unit length. The zero vector stays zero.
fn whorl_normalize_vec2(v: vec2f) -> vec2f {
  return v * inverseSqrt(max(dot(v, v), 1e-30));
}

/// `v` at unit length. The zero vector stays zero.
fn whorl_normalize_vec3(v: vec3f) -> vec3f {
  return v * inverseSqrt(max(dot(v, v), 1e-30));
}

/// x to the power y. A base of zero or less gives 0, or 1 when y is 0.
fn whorl_pow(x: f32, y: f32) -> f32 {
  return select(f32(y == 0.0), exp2(min(y * log2(x), 127.0)), x > 0.0);
}

/// The nearest whole number. Halves go away from zero, as in C++.
fn whorl_round(x: f32) -> f32 {
  return trunc(x) + trunc((x - trunc(x)) * 2.0);
}

fn whorl_sample_grad(image: texture_2d<f32>, image_sampler: sampler, uv: vec2f, dx: vec2f,
    dy: vec2f) -> vec4f {
  return textureSampleGrad(image, image_sampler, uv, dx, dy);
}

fn whorl_sample_level(image: texture_2d<f32>, image_sampler: sampler, uv: vec2f,
    level: f32) -> vec4f {
  return textureSampleLevel(image, image_sampler, uv, level);
}

fn whorl_sample_nearest(image: texture_2d<f32>, image_sampler: sampler, uv: vec2f) -> vec4f {
  let size = vec2f(textureDimensions(image));
  return textureLoad(image, vec2i(clamp(uv * size, vec2f(0.0), size - 1.0)), 0);
}

fn whorl_sample_texture(image: texture_2d<f32>, image_sampler: sampler, uv: vec2f) -> vec4f {
  return textureSampleLevel(image, image_sampler, uv, 0.0);
}

fn whorl_texture_size(image: texture_2d<f32>, image_sampler: sampler) -> vec2f {
  return vec2f(textureDimensions(image));
}

/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
const whorl_pi: f32 = 3.14159265358979323846;

/// A whole turn, in radians.
const whorl_two_pi: f32 = 6.28318530717958647692;

/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
const whorl_tiny: f32 = 1e-12;

/// `x` brought into [0, period), also when it is negative. A period of zero or less gives 0.
fn whorl_wrap(x: f32, period: f32) -> f32 {
  let size: f32 = select(1.0, period, period > 0.0);
  let rest: f32 = x - size * floor(x / size);
  // Rounding can leave the remainder just outside the range, at either end.
  let raised: f32 = max(select(rest, rest + size, rest < 0.0), 0.0);
  return select(0.0, raised, raised < period);
}

/// Where `x` lies from `from` (0) to `to` (1), not clamped. Equal ends act as a steep ramp.
fn whorl_inverse_mix(from_: f32, to: f32, x: f32) -> f32 {
  let span: f32 = to - from_;
  return (x - from_) * (1.0 / select(whorl_tiny, span, abs(span) > whorl_tiny));
}

/// Maps `x` linearly from one range to another, not clamped.
fn whorl_remap(x: f32, from_low: f32, from_high: f32, to_low: f32, to_high: f32) -> f32 {
  return mix(to_low, to_high, whorl_inverse_mix(from_low, from_high, x));
}

/// A ramp from 0 at `from` to 1 at `to`, flat at both ends. The edges may be in either order.
/// Equal edges give 0 up to the edge and 1 beyond it. It also takes vectors.
fn whorl_smoothstep(from_: f32, to: f32, x: f32) -> f32 {
  let t: f32 = saturate(whorl_inverse_mix(from_, to, x));
  return t * t * (3.0 - 2.0 * t);
}

/// Like `smoothstep`, with no curvature at the ends either (Perlin's quintic).
fn whorl_smootherstep(from_: f32, to: f32, x: f32) -> f32 {
  let t: f32 = saturate(whorl_inverse_mix(from_, to, x));
  return t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
}

/// Rises from 0 to `peak` and falls back, over and over, as `x` grows.
fn whorl_ping_pong(x: f32, peak: f32) -> f32 {
  return max(peak - abs(whorl_wrap(x, 2.0 * peak) - peak), 0.0);
}

/// `x` times itself.
fn whorl_square(x: f32) -> f32 {
  return x * x;
}

/// Effects measure lengths in units of the image's shorter side, so round things stay round.
struct WhorlCanvas {
  /// The width and height, in those units.
  @align(16) extent: vec2f,
  /// The side of a pixel, in those units. It sets antialiasing and mip levels; 0 turns both off.
  pixel: f32,
}

fn whorl_default_canvas() -> WhorlCanvas {
  var result: WhorlCanvas;
  result.extent = vec2f(1.0, 1.0);
  result.pixel = 0.0;
  return result;
}

/// The canvas of an image that is `size` pixels wide and high.
fn whorl_canvas_of(size: vec2f) -> WhorlCanvas {
  let shorter: f32 = max(min(size.x, size.y), 1.0);
  return WhorlCanvas(size / shorter, 1.0 / shorter);
}

/// The offset of `uv` from `center`, in canvas units.
fn whorl_canvas_offset(canvas: WhorlCanvas, uv: vec2f, center: vec2f) -> vec2f {
  return (uv - center) * canvas.extent;
}

/// The mip level for a pixel whose two sides move the lookup by `step_a` and `step_b`, in uv.
fn whorl_mip_level(image: texture_2d<f32>, image_sampler: sampler, step_a: vec2f,
    step_b: vec2f) -> f32 {
  let a: vec2f = step_a * whorl_texture_size(image, image_sampler);
  let b: vec2f = step_b * whorl_texture_size(image, image_sampler);
  return 0.5 * log2(max(max(dot(a, a), dot(b, b)), 1.0));
}

/// The mip level for a texture that repeats `tiling` times per canvas unit.
fn whorl_tiled_mip_level(image: texture_2d<f32>, image_sampler: sampler, canvas: WhorlCanvas,
    tiling: f32) -> f32 {
  let stride: f32 = canvas.pixel * tiling;
  return whorl_mip_level(image, image_sampler, vec2f(stride, 0.0), vec2f(0.0, stride));
}

/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
fn whorl_turn_phase(seconds: f32, rate: f32) -> f32 {
  return fract(seconds * rate);
}

/// How many cycles of `period` seconds have passed. A period of zero is a rate of zero, so that a
/// `Clock` stops where it is.
fn whorl_detail_cycles_passed(seconds: f32, period: f32) -> f32 {
  if (period < whorl_tiny) { return seconds * 0.0; }
  return seconds / period;
}

/// How many cycles of `period` seconds have passed, wrapped to [0, `count`]. A period of zero
/// stands still at 0.
fn whorl_cycle_count(seconds: f32, period: f32, count: i32) -> f32 {
  return whorl_wrap(whorl_detail_cycles_passed(seconds, period), f32(count));
}

/// Which channels of a flow map point the other way. Unflipped, red above one half flows right and
/// green above one half flows down the picture. Maps painted with v upward need `y`.
const whorl_flow_flip_none: i32 = 0;
const whorl_flow_flip_x: i32 = 1;
const whorl_flow_flip_y: i32 = 2;
const whorl_flow_flip_both: i32 = 3;

/// A dead zone that makes the bytes 127 and 128, which lie 1/255 from the middle, exactly still.
const whorl_flow_byte_dead_zone: f32 = 0.004;

/// The velocity, within [-1, 1], in the red and green of a flow map. A component within
/// `dead_zone` of zero is zero, and the rest of the range is stretched to fit.
fn whorl_decode_flow(red_green: vec2f, flip: i32, dead_zone: f32) -> vec2f {
  let v: vec2f = red_green * 2.0 - 1.0;
  let live: vec2f = v - min(max(v, vec2f(-dead_zone)), vec2f(dead_zone));
  let x: f32 = select(1.0, -1.0, flip == whorl_flow_flip_x || flip == whorl_flow_flip_both);
  let y: f32 = select(1.0, -1.0, flip == whorl_flow_flip_y || flip == whorl_flow_flip_both);
  return live * (vec2f(x, y) / max(1.0 - dead_zone, whorl_tiny));
}

/// Where to sample so that the pattern is displaced by `velocity * amount`, and stays there.
fn whorl_flow_static(uv: vec2f, velocity: vec2f, amount: f32) -> vec2f {
  return uv - velocity * amount;
}

/// Where to sample so that the pattern moves, and visibly snaps back at each whole `cycles`.
fn whorl_flow_single_phase(uv: vec2f, velocity: vec2f, cycles: f32) -> vec2f {
  return whorl_flow_static(uv, velocity, fract(cycles));
}

/// Two phases half a cycle apart, as (first, second, weight of the second). Each phase runs from 0
/// to 1, and snaps back while its weight is 0.
fn whorl_flow_phases(cycles: f32) -> vec3f {
  let first: f32 = fract(cycles);
  return vec3f(first, fract(cycles + 0.5), abs(2.0 * first - 1.0));
}

/// `flow_phases` at `seconds`, with each phase as a distance. A layer moves from `-span / 2` to
/// `span / 2` in `period` seconds.
fn whorl_detail_layer_travel(seconds: f32, period: f32, span: f32) -> vec3f {
  let phases: vec3f = whorl_flow_phases(whorl_cycle_count(seconds, period, 1));
  return vec3f((phases.xy - 0.5) * span, phases.z);
}

/// Mixes two unrelated samples of a texture whose average is `mean`. A plain mix loses contrast
/// half way, which shows as pulsing; `keep` = 1 restores it all (Heitz and Neyret 2018).
fn whorl_mix_keeping_contrast(a: vec4f, b: vec4f, weight: f32, mean: vec4f, keep: f32) -> vec4f {
  let gain: f32 = 1.0 / sqrt(whorl_square(weight) + whorl_square(1.0 - weight));
  return mean + (mix(a, b, weight) - mean) * mix(1.0, gain, keep);
}

/// Rounds `rate` so that it makes a whole number of turns in `seconds`, but not up past `limit`
/// turns per second in either direction. A slow rate becomes 0.
fn whorl_loop_rate(rate: f32, seconds: f32, limit: f32) -> f32 {
  if (abs(seconds) < whorl_tiny) { return rate; }
  let nearest: f32 = whorl_round(rate * seconds) / seconds;
  return select(trunc(rate * seconds) / seconds, nearest, abs(nearest) <= limit);
}

/// Rounds `period` so that it divides `seconds` evenly, and is at most `limit`. Zero stays zero.
fn whorl_loop_period(period: f32, seconds: f32, limit: f32) -> f32 {
  if (period <= 0.0) { return period; }
  let fewest: f32 = max(ceil(seconds / max(limit, whorl_tiny)), 1.0);
  return seconds / max(min(whorl_round(seconds / period), 1e6), fewest);
}

/// Like `loop_rate`, but a slow rate is rounded up, and never to 0.
fn whorl_detail_loop_main_rate(rate: f32, seconds: f32, limit: f32) -> f32 {
  let turns: f32 = rate * seconds;
  if (turns != 0.0 && abs(turns) < 1.0) { return sign(turns) / seconds; }
  return whorl_loop_rate(rate, seconds, limit);
}

/// The largest count, up to `variations`, that repeats evenly in a loop of `seconds`. Each
/// variation lasts one `period`, which must divide the loop.
fn whorl_detail_loop_variations(variations: i32, period: f32, seconds: f32) -> i32 {
  let count: i32 = select(0, i32(clamp(whorl_round(seconds / period), 0.0, 1e6)), period > 0.0);
  for (var fewer: i32 = variations; fewer > 1; fewer--) {
    if (count % fewer == 0) { return fewer; }
  }
  return 1;
}

/// A place on a surface, and how far it moves from one pixel to the next.
struct WhorlUvPoint {
  @align(16) uv: vec2f,
  /// The change in `uv` to the next pixel across, and to the next one down or up.
  dx: vec2f,
  dy: vec2f,
}

fn whorl_default_uv_point() -> WhorlUvPoint {
  var result: WhorlUvPoint;
  result.uv = vec2f(0.0);
  result.dx = vec2f(0.0);
  result.dy = vec2f(0.0);
  return result;
}

/// A place on a sphere, and how far it moves from one pixel to the next.
struct WhorlSpherePoint {
  /// From the sphere's centre, in its own axes with +y north. It may have any length.
  @align(16) direction: vec3f,
  /// The change in `direction` to the next pixel across, and to the next one down or up.
  dx: vec3f,
  dy: vec3f,
}

fn whorl_default_sphere_point() -> WhorlSpherePoint {
  var result: WhorlSpherePoint;
  result.direction = vec3f(0.0);
  result.dx = vec3f(0.0);
  result.dy = vec3f(0.0);
  return result;
}

/// A filtered lookup over the point's footprint.
fn whorl_sample_point(image: texture_2d<f32>, image_sampler: sampler,
    point_: WhorlUvPoint) -> vec4f {
  return whorl_sample_grad(image, image_sampler, point_.uv, point_.dx, point_.dy);
}

/// An antialiased `smoothstep` from `from` up to `to`. `scatter` is the standard deviation of `x`
/// within the pixel. The edge widens, and keeps its average brightness.
fn whorl_blurred_step(from_: f32, to: f32, x: f32, scatter: f32) -> f32 {
  // A smoothstep's slope is a bell whose variance is a twentieth of its width squared.
  let width: f32 = sqrt(max(whorl_square(to - from_), whorl_tiny * whorl_tiny) + 20.0 * scatter *
      scatter);
  // Of the ways to write this, this one takes the fewest registers under FXC.
  return whorl_smoothstep(0.0, 1.0, 0.5 - (0.5 * (from_ + to) - x) * (1.0 / width));
}

/// The standard deviation of a pixel's filter, in pixels. A box has 0.29, and still flickers.
const whorl_detail_filter_scatter: f32 = 0.4;

/// How code that a 2D view and a material share samples its textures.
/// At one mip level, which is worked out here and so is the same on every GPU.
const whorl_detail_filtering_level: i32 = 0;
/// Over the footprint, by the sampler.
const whorl_detail_filtering_footprint: i32 = 1;

fn whorl_detail_sample_filtered(image: texture_2d<f32>, image_sampler: sampler,
    point_: WhorlUvPoint, filtering: i32) -> vec4f {
  if (filtering == whorl_detail_filtering_footprint) {
    return whorl_sample_point(image, image_sampler, point_);
  }
  return whorl_sample_level(image, image_sampler, point_.uv,
      whorl_mip_level(image, image_sampler, point_.dx, point_.dy));
}

/// `point` with its footprint, moved by `shift`.
fn whorl_detail_shifted(point_: WhorlUvPoint, shift: vec2f) -> WhorlUvPoint {
  return WhorlUvPoint(point_.uv + shift, point_.dx, point_.dy);
}

/// The side of a square pixel that is about as large as the footprint.
fn whorl_detail_footprint_size(point_: WhorlUvPoint) -> f32 {
  return sqrt(0.5 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy)));
}

/// The share of a pattern's contrast that a footprint of `size` averages away, if its details are
/// about `grain` across.
fn whorl_detail_lost_contrast(size: f32, grain: f32) -> f32 {
  return size / sqrt(max(size * size + grain * grain, whorl_tiny));
}

/// A surface, for an engine to light. A pixel is `alpha` times the lit albedo, plus `emission`. It
/// starts black, opaque, flat and matte.
struct WhorlMaterial {
  /// Linear, within [0, 1], and not multiplied by alpha.
  @align(16) albedo: vec3f,
  alpha: f32,
  /// Of unit length. It already includes the slope of `height`. At a `UvPoint` x follows u, y
  /// follows v and z leaves the undisplaced surface. At a `SpherePoint` it is in the sphere's axes.
  normal: vec3f,
  /// Linear light, which may exceed 1. It shows where alpha is 0 too.
  emission: vec3f,
  /// Perceptual, as engines take it: 0 is a mirror and 1 is chalk.
  roughness: f32,
  /// How far the surface rises, in units of uv or in radii of the sphere.
  height: f32,
}

fn whorl_default_material() -> WhorlMaterial {
  var result: WhorlMaterial;
  result.albedo = vec3f(0.0);
  result.alpha = 1.0;
  result.normal = vec3f(0.0, 0.0, 1.0);
  result.emission = vec3f(0.0);
  result.roughness = 1.0;
  result.height = 0.0;
  return result;
}

/// A flat, clear surface that gives no light.
fn whorl_clear_material() -> WhorlMaterial {
  return WhorlMaterial(vec3f(0.0), 0.0, vec3f(0.0, 0.0, 1.0), vec3f(0.0), 1.0, 0.0);
}

/// The roughness of a surface whose slopes, of standard deviation `scatter`, were filtered away. A
/// distant sea so has a broad sheen in place of sparks.
fn whorl_detail_roughened(roughness: f32, scatter: f32) -> f32 {
  return min(sqrt(sqrt(whorl_square(roughness * roughness) + 2.0 * scatter * scatter)), 1.0);
}

/// Albedo cannot exceed 1. So this share of a colour whose brightest channel is `peak` becomes
/// emission instead.
fn whorl_detail_glowing_share(peak: f32) -> f32 {
  return saturate(2.0 * (peak - 1.0));
}

/// From 0 for natural water to 1 for the toon style, which a `foam` parameter reaches at 2.
fn whorl_detail_toon_share(foam: f32) -> f32 {
  return saturate(foam - 1.0);
}

/// Turns `p` about the origin by `angle` radians, from +x toward +y.
fn whorl_rotate_2d(p: vec2f, angle: f32) -> vec2f {
  let c: f32 = cos(angle);
  let s: f32 = sin(angle);
  return vec2f(p.x * c - p.y * s, p.x * s + p.y * c);
}

/// Turns `v` about the unit vector `axis` by `angle` radians, right-handed (Rodrigues' formula).
fn whorl_rotate_about_axis(v: vec3f, axis: vec3f, angle: f32) -> vec3f {
  let along: vec3f = axis * dot(axis, v);
  return along + (v - along) * cos(angle) + cross(axis, v) * sin(angle);
}

/// Turns the point `p` about the line through `pivot` along the unit vector `axis`.
fn whorl_rotate_about_pivot(p: vec3f, pivot: vec3f, axis: vec3f, angle: f32) -> vec3f {
  return pivot + whorl_rotate_about_axis(p - pivot, axis, angle);
}

/// `rotate_about_axis` as a matrix, for turning many vectors with `mul`.
fn whorl_rotation_matrix(axis: vec3f, angle: f32) -> mat3x3f {
  return mat3x3f(whorl_rotate_about_axis(vec3f(1.0, 0.0, 0.0), axis, angle),
      whorl_rotate_about_axis(vec3f(0.0, 1.0, 0.0), axis, angle),
      whorl_rotate_about_axis(vec3f(0.0, 0.0, 1.0), axis, angle));
}

/// (radius, angle) of `p` about `center`. The angle is in [-pi, pi] radians, from +x toward +y.
/// The centre gives (0, 0).
fn whorl_to_polar(p: vec2f, center: vec2f) -> vec2f {
  let d: vec2f = p - center;
  return vec2f(length(d), whorl_atan2(d.y, d.x));
}

/// The point at (radius, angle in radians) from `center`.
fn whorl_from_polar(polar: vec2f, center: vec2f) -> vec2f {
  return center + vec2f(cos(polar.y), sin(polar.y)) * polar.x;
}

/// Like `to_polar`, with the angle in turns in [0, 1).
fn whorl_to_polar_turns(p: vec2f, center: vec2f) -> vec2f {
  let polar: vec2f = whorl_to_polar(p, center);
  return vec2f(polar.x, whorl_wrap(polar.y / whorl_two_pi, 1.0));
}

/// The point at (radius, angle in turns) from `center`.
fn whorl_from_polar_turns(polar: vec2f, center: vec2f) -> vec2f {
  return whorl_from_polar(vec2f(polar.x, polar.y * whorl_two_pi), center);
}

/// The convention of Unity Shader Graph's Polar Coordinates node: twice the radius, and the angle
/// in turns within +-1/2, from +v toward +u.
fn whorl_to_polar_unity(uv: vec2f, center: vec2f) -> vec2f {
  let d: vec2f = uv - center;
  return vec2f(2.0 * length(d), whorl_atan2(d.x, d.y) / whorl_two_pi);
}

/// How (radius, angle) changes over a small `stride` from `p`. Unlike a difference of neighbouring
/// pixels it does not see the jump at +-pi, so mip levels chosen from it leave no seam.
fn whorl_polar_gradient(p: vec2f, center: vec2f, stride: vec2f) -> vec2f {
  let d: vec2f = p - center;
  let radius_squared: f32 = max(dot(d, d), whorl_tiny);
  return vec2f(dot(d, stride) / sqrt(radius_squared), (d.x * stride.y - d.y * stride.x) /
      radius_squared);
}

/// (radius, angle) of a point about `center`, with its footprint in those coordinates.
fn whorl_polar_point(point_: WhorlUvPoint, center: vec2f) -> WhorlUvPoint {
  return WhorlUvPoint(whorl_to_polar(point_.uv, center),
      whorl_polar_gradient(point_.uv, center, point_.dx),
      whorl_polar_gradient(point_.uv, center, point_.dy));
}

/// Turns `uv` about `center` by `strength` radians per unit of distance.
fn whorl_twirl(uv: vec2f, center: vec2f, strength: f32) -> vec2f {
  let d: vec2f = uv - center;
  return center + whorl_rotate_2d(d, strength * length(d));
}

/// Pushes `uv` sideways around `center`, by the cube of its distance.
fn whorl_radial_shear(uv: vec2f, center: vec2f, strength: f32) -> vec2f {
  let d: vec2f = uv - center;
  return uv + vec2f(d.y, -d.x) * (dot(d, d) * strength);
}

/// Pushes `uv` away from `center` by the fifth power of its distance, like a fisheye lens.
fn whorl_spherize(uv: vec2f, center: vec2f, strength: f32) -> vec2f {
  let d: vec2f = uv - center;
  return uv + d * (whorl_square(dot(d, d)) * strength);
}

/// Maps a unit direction to the polar disc: the zenith (+y) to the origin, the horizon to the unit
/// circle, and (x, z) to (x, y). The radius is proportional to the angle from the zenith.
fn whorl_hemisphere_to_disc(direction: vec3f) -> vec2f {
  let level: vec2f = vec2f(direction.x, direction.z);
  return whorl_normalize_vec2(level) * (whorl_atan2(length(level), direction.y) * (2.0 / whorl_pi));
}

/// The unit direction that `hemisphere_to_disc` maps to `p`.
fn whorl_disc_to_hemisphere(p: vec2f) -> vec3f {
  let from_zenith: f32 = length(p) * (0.5 * whorl_pi);
  let level: vec2f = whorl_normalize_vec2(p) * sin(from_zenith);
  return vec3f(level.x, cos(from_zenith), level.y);
}

/// The most layers that a whirlpool can have.
const whorl_whirlpool_max_layers: i32 = 3;

/// The parameters of a whirlpool. The defaults are the `water` preset.
struct WhorlWhirlpoolParams {
  /// The drain, in uv. [-1, 2]
  @align(16) center: vec2f,
  /// Texture repeats that fall into the drain per second; negative flows outward. [-4, 4]
  speed: f32,
  /// Turning of the whole pool, in radians per unit of `speed`. [-20, 20]
  spin: f32,
  /// Extra turning where the motion mask is 1, in radians per second. [-10, 10]
  swirl: f32,
  /// Added to the radius before it is inverted; small values make a deep funnel. [0, 2]
  swirliness: f32,
  /// Copies of the texture around the drain. [1, 16]
  repeat: i32,
  /// Seconds after which the swirl restarts; 0 winds up for ever, as `classic` does. [0, 60]
  cycle: f32,
  /// Bends the texture into spirals, in radians per repeat of depth. [-10, 10]
  twist: f32,
  /// Translucent layers of the colour texture. [1, 3]
  layers: i32,
  /// What each further layer adds to `speed`. [-2, 2]
  layer_speed: f32,
  /// The depth of the funnel and the steepness of its waves. [0, 1]
  relief: f32,
  /// How much of the surface foams. From 1 to 2 it turns to a toon style: matt, with hard edges.
  /// [0, 2]
  foam: f32,
  /// The colour of foam and highlights. [0, 16]
  foam_color: vec3f,
  /// Spiral arms of foam. [0, 8]
  arms: i32,
  /// The radius within which the water darkens; 0 for no eye. [0, 1]
  eye: f32,
  /// The colour at the bottom of the eye. [0, 16]
  eye_color: vec3f,
  /// The width of the fade that ends at radius 1/2; 0 fills the image. [0, 0.5]
  rim: f32,
}

fn whorl_default_whirlpool_params() -> WhorlWhirlpoolParams {
  var result: WhorlWhirlpoolParams;
  result.center = vec2f(0.5, 0.5);
  result.speed = 0.25;
  result.spin = 2.4;
  result.swirl = 0.7;
  result.swirliness = 0.42;
  result.repeat = 3;
  result.cycle = 2.0;
  result.twist = 3.6;
  result.layers = 2;
  result.layer_speed = 0.125;
  result.relief = 1.0;
  result.foam = 0.6;
  result.foam_color = vec3f(0.8, 1.0, 1.0);
  result.arms = 3;
  result.eye = 0.27;
  result.eye_color = vec3f(0.0, 0.003, 0.012);
  result.rim = 0.11;
  return result;
}

/// The frame state of a whirlpool.
struct WhorlWhirlpoolFrame {
  /// Each layer's zoom, in texture repeats.
  @align(16) zoom: vec3f,
  /// The turning of the whole pool, in turns.
  spin: f32,
  /// The swirl of the two phases where the mask is 1, in turns.
  winding: vec2f,
  /// The weight of the second phase.
  blend: f32,
}

fn whorl_default_whirlpool_frame() -> WhorlWhirlpoolFrame {
  var result: WhorlWhirlpoolFrame;
  result.zoom = vec3f(0.0);
  result.spin = 0.0;
  result.winding = vec2f(0.0);
  result.blend = 0.0;
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_whirlpool_frame(params: WhorlWhirlpoolParams, seconds: f32) -> WhorlWhirlpoolFrame {
  let speed: f32 = params.speed;
  let faster: f32 = params.layer_speed;
  var frame: WhorlWhirlpoolFrame = whorl_default_whirlpool_frame();
  frame.zoom = vec3f(whorl_turn_phase(seconds, speed), whorl_turn_phase(seconds, speed + faster),
      whorl_turn_phase(seconds, speed + 2.0 * faster));
  frame.spin = whorl_turn_phase(seconds, speed * params.spin / whorl_two_pi);
  if (params.cycle > 0.0) {
    let layers: vec3f = whorl_detail_layer_travel(seconds, params.cycle, params.swirl *
        params.cycle / whorl_two_pi);
    frame.winding = layers.xy;
    frame.blend = layers.z;
  } else {
    frame.winding = vec2f(seconds * params.swirl / whorl_two_pi);
  }
  return frame;
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_whirlpool_loop(params_given: WhorlWhirlpoolParams, seconds: f32) -> WhorlWhirlpoolParams {
  var params: WhorlWhirlpoolParams = params_given;
  params.speed = whorl_detail_loop_main_rate(params.speed, seconds, 4.0);
  params.layer_speed = whorl_loop_rate(params.layer_speed, seconds, 2.0);
  // The pool looks the same after a part of a turn if the texture and the arms both do.
  var symmetry: i32 = max(params.repeat, 1);
  for (var i: i32 = symmetry; i > 1; i--) {
    if (params.repeat % symmetry != 0 || params.arms % symmetry != 0) { symmetry--; }
  }
  params.spin = whorl_loop_rate(params.spin, seconds * params.speed * f32(symmetry) / whorl_two_pi,
      20.0);
  if (params.cycle == 0.0 && params.swirl != 0.0) {
    params.cycle = whorl_default_whirlpool_params().cycle;
  }
  params.cycle = whorl_loop_period(params.cycle, seconds, 60.0);
  return params;
}

/// The water at one point, before the eye, the rim and any light.
struct WhorlDetailWhirlpoolWater {
  /// Premultiplied, with its foam.
  @align(16) color: vec4f,
  /// The slope of the waves, outward and around.
  wave: vec2f,
  froth: f32,
  /// The share of the waves' detail that the footprint has averaged away.
  blur: f32,
}

fn whorl_detail_default_whirlpool_water() -> WhorlDetailWhirlpoolWater {
  var result: WhorlDetailWhirlpoolWater;
  result.color = vec4f(0.0);
  result.wave = vec2f(0.0);
  result.froth = 0.0;
  result.blur = 0.0;
  return result;
}

/// How far the lookup moves for a `stride` in (radius, angle) at `radius`.
fn whorl_detail_whirlpool_stride(params: WhorlWhirlpoolParams, radius: f32,
    stride: vec2f) -> vec2f {
  let inward: f32 = stride.x / max(whorl_square(radius + params.swirliness), 1e-6);
  return vec2f(inward, (stride.y - params.twist * inward) * (f32(params.repeat) / whorl_two_pi));
}

/// A pixel of `canvas` at `polar`, turned so that its sides run outward and around.
fn whorl_detail_polar_pixel(canvas: WhorlCanvas, polar: vec2f) -> WhorlUvPoint {
  return WhorlUvPoint(polar, vec2f(canvas.pixel, 0.0),
      vec2f(0.0, canvas.pixel / max(polar.x, 1e-6)));
}

/// Looks `image` up in both phases of the swirl. `motion` is the mask times `repeat`.
fn whorl_detail_sample_swirled(params: WhorlWhirlpoolParams, frame: WhorlWhirlpoolFrame,
    image: texture_2d<f32>, image_sampler: sampler, place: WhorlUvPoint, motion: f32,
    filtering: i32) -> vec4f {
  let first: vec4f = whorl_detail_sample_filtered(image, image_sampler,
      whorl_detail_shifted(place, vec2f(0.0, frame.winding.x * motion)), filtering);
  if (params.cycle <= 0.0) { return first; }
  let second: vec4f = whorl_detail_sample_filtered(image, image_sampler,
      whorl_detail_shifted(place, vec2f(0.0, frame.winding.y * motion)), filtering);
  return mix(first, second, frame.blend);
}

/// (depth, turns) at (radius, angle), in a pool that has turned by `spin`. These are the
/// coordinates of the textures.
fn whorl_detail_whirlpool_spiral(params: WhorlWhirlpoolParams, polar: vec2f, spin: f32) -> vec2f {
  // With no swirliness the depth would be infinite at the centre, and lose its fraction near it.
  let depth: f32 = 1.0 / max(polar.x + params.swirliness, 1.0 / 1024.0);
  return vec2f(depth, (polar.y + params.twist * depth) * (1.0 / whorl_two_pi) + spin);
}

/// The texture coordinates and footprint at `polar`, before the zoom.
fn whorl_detail_spiral_point(params: WhorlWhirlpoolParams, polar: WhorlUvPoint,
    spiral: vec2f) -> WhorlUvPoint {
  return WhorlUvPoint(vec2f(-spiral.x, spiral.y * f32(params.repeat)),
      whorl_detail_whirlpool_stride(params, polar.uv.x, polar.dx),
      whorl_detail_whirlpool_stride(params, polar.uv.x, polar.dy));
}

/// From -1 between the arms of foam to 1 on them. `wobble` frays them, and a footprint of `size`
/// fades them.
fn whorl_detail_whirlpool_arm(params: WhorlWhirlpoolParams, turns: f32, wobble: f32,
    size: f32) -> f32 {
  let angle: f32 = whorl_two_pi * f32(params.arms) * turns + 5.0 * wobble;
  return select(0.0, sin(angle) / (1.0 + whorl_square(2.0 * size)), params.arms > 0);
}

/// The water at `polar`, a point in (radius, angle), where the motion mask is `mask`.
fn whorl_detail_whirlpool_water_at(params: WhorlWhirlpoolParams, frame: WhorlWhirlpoolFrame,
    color: texture_2d<f32>, color_sampler: sampler,
    surface: texture_2d<f32>, surface_sampler: sampler, polar: WhorlUvPoint, mask: f32,
    filtering: i32) -> WhorlDetailWhirlpoolWater {
  let radius: f32 = polar.uv.x;
  let spiral: vec2f = whorl_detail_whirlpool_spiral(params, polar.uv, frame.spin);
  let place: WhorlUvPoint = whorl_detail_spiral_point(params, polar, spiral);
  let motion: f32 = mask * f32(params.repeat);

  var water: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < min(params.layers, whorl_whirlpool_max_layers); i++) {
    let zoom: f32 = select((select(frame.zoom.z, frame.zoom.y, i == 1)), frame.zoom.x, i == 0);
    let moved: WhorlUvPoint = whorl_detail_shifted(place, vec2f(zoom, 0.37 * f32(i)));
    let layer: vec4f = whorl_detail_sample_swirled(params, frame, color, color_sampler, moved,
        motion, filtering);
    water = mix(water, layer, 1.0 / (1.0 + 1.5 * f32(i)));
  }
  if (params.foam <= 0.0 && params.relief <= 0.0) {
    return WhorlDetailWhirlpoolWater(water, vec2f(0.0), 0.0, 0.0);
  }

  let top: vec4f = whorl_detail_sample_swirled(params, frame, surface, surface_sampler,
      whorl_detail_shifted(place, vec2f(frame.zoom.x, 0.0)), motion, filtering);
  let toon: f32 = whorl_detail_toon_share(params.foam);
  let size: f32 = select(0.0, whorl_detail_footprint_size(place), filtering ==
      whorl_detail_filtering_footprint || toon > 0.0);
  let blur: f32 = whorl_detail_lost_contrast(size, 0.04 + 0.05 * toon);
  let arm: f32 = whorl_detail_whirlpool_arm(params, spiral.y, top.x, size);
  let density: f32 = (params.foam - 1.35 * toon) * (0.62 + 0.36 * arm) *
      (1.35 - 1.5 * min(radius, 0.5));
  // A hard edge would magnify the rounding of an 8-bit texture, so the texture counts for less.
  let lace: f32 = top.z * (1.0 - 0.65 * toon) + density - 0.62;
  let froth: f32 = whorl_square(whorl_blurred_step(0.06 * toon, 0.7 - 0.625 * toon, lace, 0.16 *
      blur)) * saturate(8.0 * params.foam);
  let rgb: vec3f = mix(water.xyz * (1.0 + (0.9 - 0.9 * toon) * density), params.foam_color *
      water.w, froth);
  return WhorlDetailWhirlpoolWater(vec4f(rgb, water.w),
      vec2f((top.x - 0.5) * 1.3 + 0.16 * arm, (top.y - 0.5) * 0.7), froth, blur);
}

/// 1 within the pool, falling to 0 at its rim. `scatter` is the radius's standard deviation within
/// a pixel.
fn whorl_detail_whirlpool_opacity(params: WhorlWhirlpoolParams, radius: f32, scatter: f32) -> f32 {
  return select(1.0, 1.0 - whorl_blurred_step(0.5 - params.rim, 0.5, radius, scatter), params.rim >
      0.0);
}

/// 0 at the bottom of the eye, rising to 1 outside it.
fn whorl_detail_whirlpool_openness(params: WhorlWhirlpoolParams, radius: f32, scatter: f32) -> f32 {
  let floor_radius: f32 = 0.92 * whorl_detail_toon_share(params.foam) * params.eye;
  let open: f32 = select(1.0, whorl_blurred_step(floor_radius, params.eye, radius, scatter),
      params.eye > 0.0);
  return open * sqrt(open);
}

/// The unit normal where the surface has `slope`, outward and around.
fn whorl_detail_funnel_normal(outward: vec2f, slope: vec2f) -> vec3f {
  return whorl_normalize_vec3(vec3f(outward * -slope.x + vec2f(-outward.y, outward.x) * slope.y,
      1.0));
}

/// Paints a funnel on a 2D view, lit from the top left, as (diffuse, specular).
fn whorl_detail_light_funnel(outward: vec2f, radius: f32, wave: vec2f) -> vec2f {
  let slope: f32 = 0.3 * radius / (0.012 + radius * radius) - 0.45 * radius;
  let normal: vec3f = whorl_detail_funnel_normal(outward, vec2f(slope + wave.x, wave.y));
  let diffuse: f32 = 0.5 + 0.85 * saturate(dot(normal, vec3f(-0.45, -0.62, 0.64)));
  let glint: f32 = saturate(dot(normal, vec3f(-0.37, -0.51, 0.776)) * 9.0 - 8.0);
  return vec2f(diffuse, 0.12 * whorl_square(whorl_square(glint)));
}

/// The funnel's (height, slope). It is a Scully vortex, bent to meet level water at radius 1/2.
fn whorl_detail_funnel_profile(params: WhorlWhirlpoolParams, radius: f32) -> vec2f {
  let core: f32 = 0.02;
  let vortex: f32 = core / (core + radius * radius);
  let skirt: f32 = max(1.0 - 4.0 * radius * radius, 0.0);
  let drop: f32 = (0.2 * params.relief) * skirt * vortex;
  return vec2f(-drop * skirt, drop * radius * (16.0 + (2.0 / core) * skirt * vortex));
}

/// The whirlpool as a material, on a square of uv. If `foam_color` is brighter than white, the
/// water glows.
/// `color` is the water, and tiles. [water]
/// `motion` has the swirl's mask in red. [motion_mask]
/// `surface` has the waves' slope in red and green, and the foam's pattern in blue. [waves]
fn whorl_whirlpool_material(params: WhorlWhirlpoolParams, frame: WhorlWhirlpoolFrame,
    color: texture_2d<f32>, color_sampler: sampler,
    motion: texture_2d<f32>, motion_sampler: sampler,
    surface: texture_2d<f32>, surface_sampler: sampler, point_: WhorlUvPoint) -> WhorlMaterial {
  var polar: WhorlUvPoint = whorl_polar_point(point_, params.center);
  let radius: f32 = polar.uv.x;
  let scatter: f32 = whorl_detail_filter_scatter * length(vec2f(polar.dx.x, polar.dy.x));

  // The swirl shears the texture wherever the mask changes.
  let p: vec2f = point_.uv - params.center;
  let mask: f32 = whorl_sample_point(motion, motion_sampler,
      WhorlUvPoint(p + 0.5, point_.dx, point_.dy)).x;
  let shear: f32 = whorl_two_pi * mix(frame.winding.x, frame.winding.y, frame.blend);
  polar.dx.y += shear * (whorl_sample_grad(motion, motion_sampler, p + 0.5 + point_.dx, point_.dx,
      point_.dy).x - mask);
  polar.dy.y += shear * (whorl_sample_grad(motion, motion_sampler, p + 0.5 + point_.dy, point_.dx,
      point_.dy).x - mask);
  let water: WhorlDetailWhirlpoolWater =
      whorl_detail_whirlpool_water_at(params, frame, color, color_sampler, surface, surface_sampler,
      polar, mask, whorl_detail_filtering_footprint);

  let open: f32 = whorl_detail_whirlpool_openness(params, radius, scatter);
  let rgb: vec3f = mix(params.eye_color, water.color.xyz / max(water.color.w, 1e-6), open);
  let glow: f32 = whorl_detail_glowing_share(max(params.foam_color.x,
      max(params.foam_color.y, params.foam_color.z)));
  let alpha: f32 = water.color.w * whorl_detail_whirlpool_opacity(params, radius, scatter);
  let funnel: vec2f = whorl_detail_funnel_profile(params, radius);
  let natural: f32 = 1.0 - whorl_detail_toon_share(params.foam);
  let slope: vec2f = vec2f(funnel.y, 0.0) + water.wave * (0.6 * params.relief * natural * open);
  let gloss: f32 = (1.0 - water.froth) * open * ((1.0 - glow) * natural);
  return WhorlMaterial(saturate(rgb) * (1.0 - glow), alpha,
      whorl_detail_funnel_normal(whorl_normalize_vec2(p), slope), rgb * (glow * alpha),
      whorl_detail_roughened(mix(1.0, 0.25, gloss), 0.08 * params.relief * water.blur), funnel.x);
}

/// The mip level of a whirlpool's texture at `radius`. It follows from the radius alone, so the cut
/// at +-pi cannot disturb it.
fn whorl_whirlpool_mip_level(params: WhorlWhirlpoolParams,
    image: texture_2d<f32>, image_sampler: sampler, canvas: WhorlCanvas, radius: f32) -> f32 {
  let polar: WhorlUvPoint = whorl_detail_polar_pixel(canvas, vec2f(radius, 0.0));
  return whorl_mip_level(image, image_sampler,
      whorl_detail_whirlpool_stride(params, radius, polar.dx),
      whorl_detail_whirlpool_stride(params, radius, polar.dy));
}

/// The whirlpool as a 2D view with its own light. The textures are the material's.
/// `motion` needs no mipmaps here. [motion_mask, bilinear]
fn whorl_whirlpool(params: WhorlWhirlpoolParams, frame: WhorlWhirlpoolFrame,
    color: texture_2d<f32>, color_sampler: sampler,
    motion: texture_2d<f32>, motion_sampler: sampler,
    surface: texture_2d<f32>, surface_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let p: vec2f = whorl_canvas_offset(canvas, uv, params.center);
  let polar: vec2f = whorl_to_polar(p, vec2f(0.0));
  let opacity: f32 = whorl_detail_whirlpool_opacity(params, polar.x, 0.0);
  if (opacity <= 0.0) { return vec4f(0.0); }

  let water: WhorlDetailWhirlpoolWater =
      whorl_detail_whirlpool_water_at(params, frame, color, color_sampler, surface, surface_sampler,
      whorl_detail_polar_pixel(canvas, polar),
      whorl_sample_texture(motion, motion_sampler, p + 0.5).x, whorl_detail_filtering_level);
  let alpha: f32 = water.color.w;
  var lit: vec3f = water.color.xyz;
  if (params.relief != 0.0) {
    let light: vec2f = whorl_detail_light_funnel(whorl_normalize_vec2(p), polar.x, water.wave);
    lit = lit * mix(1.0, light.x, params.relief) + params.foam_color *
        (light.y * params.relief * alpha);
  }
  let open: f32 = whorl_detail_whirlpool_openness(params, polar.x, 0.0);
  return vec4f(mix(params.eye_color * alpha, lit, open), alpha) * opacity;
}

/// Clear sea water with arms of foam.
fn whorl_whirlpool_water() -> WhorlWhirlpoolParams {
  let params: WhorlWhirlpoolParams = whorl_default_whirlpool_params();
  return params;
}

/// A deep, fast storm that fills the image.
/// `color` is grey. [storm_water]
fn whorl_whirlpool_maelstrom() -> WhorlWhirlpoolParams {
  var params: WhorlWhirlpoolParams = whorl_default_whirlpool_params();
  params.speed = 0.375;
  params.spin = 2.8;
  params.swirl = 1.0;
  params.swirliness = 0.25;
  params.repeat = 4;
  params.twist = 1.9;
  params.layers = 3;
  params.foam = 0.72;
  params.foam_color = vec3f(0.74, 0.84, 0.84);
  params.arms = 2;
  params.eye = 0.34;
  params.rim = 0.0;
  return params;
}

/// Glowing energy that winds into a bright core.
/// `color` is violet. [portal]
fn whorl_whirlpool_portal() -> WhorlWhirlpoolParams {
  var params: WhorlWhirlpoolParams = whorl_default_whirlpool_params();
  params.speed = 0.5;
  params.spin = -2.6;
  params.swirl = -1.2;
  params.swirliness = 0.3;
  params.repeat = 2;
  params.twist = -4.2;
  params.relief = 0.0;
  params.foam = 0.5;
  params.foam_color = vec3f(0.45, 1.1, 2.2);
  params.arms = 4;
  params.eye = 0.2;
  params.eye_color = vec3f(1.6, 1.2, 2.4);
  params.rim = 0.16;
  return params;
}

/// The published effect, with every addition off.
fn whorl_whirlpool_classic() -> WhorlWhirlpoolParams {
  var params: WhorlWhirlpoolParams = whorl_default_whirlpool_params();
  params.cycle = 0.0;
  params.twist = 0.0;
  params.layers = 1;
  params.relief = 0.0;
  params.foam = 0.0;
  params.eye = 0.0;
  params.rim = 0.0;
  return params;
}

/// A sharp net of foam that sinks into a wide, dark throat.
/// `surface` has crests. [surf]
fn whorl_whirlpool_abyss() -> WhorlWhirlpoolParams {
  var params: WhorlWhirlpoolParams = whorl_default_whirlpool_params();
  params.swirl = 0.1;
  params.swirliness = 0.3;
  params.twist = 2.3;
  params.layers = 1;
  params.foam = 0.68;
  params.foam_color = vec3f(0.66, 0.97, 1.0);
  params.eye = 0.38;
  params.eye_color = vec3f(0.0, 0.002, 0.014);
  params.rim = 0.05;
  return params;
}

/// Three ragged arms of flat white foam, to go with the `toon` water.
/// `color` has three flat blues. [toon_water]
/// `surface` has no waves, and frays the foam. [toon_foam]
fn whorl_whirlpool_toon() -> WhorlWhirlpoolParams {
  var params: WhorlWhirlpoolParams = whorl_default_whirlpool_params();
  params.swirl = 0.0;
  params.swirliness = 0.3;
  params.twist = 2.8;
  params.layers = 1;
  params.relief = 0.3;
  params.foam = 2.0;
  params.foam_color = vec3f(0.95, 0.95, 0.95);
  params.eye = 0.045;
  params.eye_color = vec3f(0.003, 0.05, 0.13);
  params.rim = 0.01;
  return params;
}

/// `value`, but exactly 0 and 1 at the ends of `t`.
fn whorl_detail_pin_ends(t: f32, value: f32) -> f32 {
  return select(select(value, 1.0, t >= 1.0), 0.0, t <= 0.0);
}

/// Where an in-out curve evaluates its in curve: 0 at both ends and 1 in the middle.
fn whorl_detail_fold_halves(t: f32) -> f32 {
  return 2.0 * min(t, 1.0 - t);
}

/// An in-out curve, from its in curve at `fold_halves(t)`.
fn whorl_detail_join_halves(t: f32, eased: f32) -> f32 {
  return select(1.0 - 0.5 * eased, 0.5 * eased, t < 0.5);
}

/// A cubic that dips below 0 first; the more so, the larger `pull` is.
fn whorl_detail_pull_back(t: f32, pull: f32) -> f32 {
  let x: f32 = saturate(t);
  return x * x * (x + pull * (x - 1.0));
}

/// A growing oscillation that peaks at 1. It turns `rate` times per tenth of the curve.
fn whorl_detail_wind_up(t: f32, rate: f32) -> f32 {
  let tenths: f32 = 10.0 * saturate(t) - 10.0;
  return whorl_detail_pin_ends(t, exp2(min(tenths, 127.0)) * cos(tenths * (whorl_two_pi * rate)));
}

/// No easing.
fn whorl_ease_linear(t: f32) -> f32 {
  return saturate(t);
}

/// Starts gently: t^2.
fn whorl_ease_in_quad(t: f32) -> f32 {
  let x: f32 = saturate(t);
  return x * x;
}

/// `ease_in_quad` mirrored, so that it ends gently.
fn whorl_ease_out_quad(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_quad(1.0 - t);
}

/// `ease_in_quad`, then its mirror image.
fn whorl_ease_in_out_quad(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_ease_in_quad(whorl_detail_fold_halves(t)));
}

/// Starts gently: t^3.
fn whorl_ease_in_cubic(t: f32) -> f32 {
  let x: f32 = saturate(t);
  return x * x * x;
}

/// `ease_in_cubic` mirrored, so that it ends gently.
fn whorl_ease_out_cubic(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_cubic(1.0 - t);
}

/// `ease_in_cubic`, then its mirror image.
fn whorl_ease_in_out_cubic(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_ease_in_cubic(whorl_detail_fold_halves(t)));
}

/// Starts gently: t^4.
fn whorl_ease_in_quart(t: f32) -> f32 {
  let x: f32 = saturate(t);
  return whorl_square(x * x);
}

/// `ease_in_quart` mirrored, so that it ends gently.
fn whorl_ease_out_quart(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_quart(1.0 - t);
}

/// `ease_in_quart`, then its mirror image.
fn whorl_ease_in_out_quart(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_ease_in_quart(whorl_detail_fold_halves(t)));
}

/// Starts gently: t^5.
fn whorl_ease_in_quint(t: f32) -> f32 {
  let x: f32 = saturate(t);
  return whorl_square(x * x) * x;
}

/// `ease_in_quint` mirrored, so that it ends gently.
fn whorl_ease_out_quint(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_quint(1.0 - t);
}

/// `ease_in_quint`, then its mirror image.
fn whorl_ease_in_out_quint(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_ease_in_quint(whorl_detail_fold_halves(t)));
}

/// Starts gently: a quarter of a cosine wave.
fn whorl_ease_in_sine(t: f32) -> f32 {
  let x: f32 = saturate(t);
  return whorl_detail_pin_ends(x, 1.0 - cos(x * (0.5 * whorl_pi)));
}

/// `ease_in_sine` mirrored, so that it ends gently.
fn whorl_ease_out_sine(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_sine(1.0 - t);
}

/// `ease_in_sine`, then its mirror image.
fn whorl_ease_in_out_sine(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_ease_in_sine(whorl_detail_fold_halves(t)));
}

/// Starts gently: doubling ten times.
fn whorl_ease_in_expo(t: f32) -> f32 {
  let x: f32 = saturate(t);
  return whorl_detail_pin_ends(x, exp2(min(10.0 * x - 10.0, 127.0)));
}

/// `ease_in_expo` mirrored, so that it ends gently.
fn whorl_ease_out_expo(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_expo(1.0 - t);
}

/// `ease_in_expo`, then its mirror image.
fn whorl_ease_in_out_expo(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_ease_in_expo(whorl_detail_fold_halves(t)));
}

/// Starts gently: a quarter of a circle.
fn whorl_ease_in_circ(t: f32) -> f32 {
  let x: f32 = saturate(t);
  return 1.0 - sqrt((1.0 - x) * (1.0 + x));
}

/// `ease_in_circ` mirrored, so that it ends gently.
fn whorl_ease_out_circ(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_circ(1.0 - t);
}

/// `ease_in_circ`, then its mirror image.
fn whorl_ease_in_out_circ(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_ease_in_circ(whorl_detail_fold_halves(t)));
}

/// Backs up by a tenth before it sets off.
fn whorl_ease_in_back(t: f32) -> f32 {
  return whorl_detail_pull_back(t, 1.70158);
}

/// `ease_in_back` mirrored, so that it ends gently.
fn whorl_ease_out_back(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_back(1.0 - t);
}

/// A livelier `ease_in_back`, then its mirror image.
fn whorl_ease_in_out_back(t: f32) -> f32 {
  return whorl_detail_join_halves(t,
      whorl_detail_pull_back(whorl_detail_fold_halves(t), 1.70158 * 1.525));
}

/// Swings wider and wider, like a spring.
fn whorl_ease_in_elastic(t: f32) -> f32 {
  return whorl_detail_wind_up(t, 1.0 / 3.0);
}

/// `ease_in_elastic` mirrored, so that it ends gently.
fn whorl_ease_out_elastic(t: f32) -> f32 {
  return 1.0 - whorl_ease_in_elastic(1.0 - t);
}

/// A livelier `ease_in_elastic`, then its mirror image.
fn whorl_ease_in_out_elastic(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_detail_wind_up(whorl_detail_fold_halves(t), 1.0 / 4.5));
}

/// Drops onto 1 and bounces three times.
fn whorl_ease_out_bounce(t: f32) -> f32 {
  // Four parabolas of one curvature. The lowest is the one that the ball is on.
  let x: f32 = 2.75 * saturate(t);
  let early: f32 = min(x * x, whorl_square(x - 1.5) + 0.75);
  let late: f32 = min(whorl_square(x - 2.25) + 0.9375, whorl_square(x - 2.625) + 0.984375);
  return whorl_detail_pin_ends(t, min(early, late));
}

/// `ease_out_bounce` mirrored: three growing hops, then a leap.
fn whorl_ease_in_bounce(t: f32) -> f32 {
  return 1.0 - whorl_ease_out_bounce(1.0 - t);
}

/// `ease_in_bounce`, then its mirror image.
fn whorl_ease_in_out_bounce(t: f32) -> f32 {
  return whorl_detail_join_halves(t, whorl_ease_in_bounce(whorl_detail_fold_halves(t)));
}

/// The curves by name, for parameters.
const whorl_easing_linear: i32 = 0;
const whorl_easing_in_quad: i32 = 1;
const whorl_easing_out_quad: i32 = 2;
const whorl_easing_in_out_quad: i32 = 3;
const whorl_easing_in_cubic: i32 = 4;
const whorl_easing_out_cubic: i32 = 5;
const whorl_easing_in_out_cubic: i32 = 6;
const whorl_easing_in_quart: i32 = 7;
const whorl_easing_out_quart: i32 = 8;
const whorl_easing_in_out_quart: i32 = 9;
const whorl_easing_in_quint: i32 = 10;
const whorl_easing_out_quint: i32 = 11;
const whorl_easing_in_out_quint: i32 = 12;
const whorl_easing_in_sine: i32 = 13;
const whorl_easing_out_sine: i32 = 14;
const whorl_easing_in_out_sine: i32 = 15;
const whorl_easing_in_expo: i32 = 16;
const whorl_easing_out_expo: i32 = 17;
const whorl_easing_in_out_expo: i32 = 18;
const whorl_easing_in_circ: i32 = 19;
const whorl_easing_out_circ: i32 = 20;
const whorl_easing_in_out_circ: i32 = 21;
const whorl_easing_in_back: i32 = 22;
const whorl_easing_out_back: i32 = 23;
const whorl_easing_in_out_back: i32 = 24;
const whorl_easing_in_elastic: i32 = 25;
const whorl_easing_out_elastic: i32 = 26;
const whorl_easing_in_out_elastic: i32 = 27;
const whorl_easing_in_bounce: i32 = 28;
const whorl_easing_out_bounce: i32 = 29;
const whorl_easing_in_out_bounce: i32 = 30;

/// The named curve at `t`.
fn whorl_ease(curve: i32, t: f32) -> f32 {
  if (curve == whorl_easing_in_quad) { return whorl_ease_in_quad(t); }
  if (curve == whorl_easing_out_quad) { return whorl_ease_out_quad(t); }
  if (curve == whorl_easing_in_out_quad) { return whorl_ease_in_out_quad(t); }
  if (curve == whorl_easing_in_cubic) { return whorl_ease_in_cubic(t); }
  if (curve == whorl_easing_out_cubic) { return whorl_ease_out_cubic(t); }
  if (curve == whorl_easing_in_out_cubic) { return whorl_ease_in_out_cubic(t); }
  if (curve == whorl_easing_in_quart) { return whorl_ease_in_quart(t); }
  if (curve == whorl_easing_out_quart) { return whorl_ease_out_quart(t); }
  if (curve == whorl_easing_in_out_quart) { return whorl_ease_in_out_quart(t); }
  if (curve == whorl_easing_in_quint) { return whorl_ease_in_quint(t); }
  if (curve == whorl_easing_out_quint) { return whorl_ease_out_quint(t); }
  if (curve == whorl_easing_in_out_quint) { return whorl_ease_in_out_quint(t); }
  if (curve == whorl_easing_in_sine) { return whorl_ease_in_sine(t); }
  if (curve == whorl_easing_out_sine) { return whorl_ease_out_sine(t); }
  if (curve == whorl_easing_in_out_sine) { return whorl_ease_in_out_sine(t); }
  if (curve == whorl_easing_in_expo) { return whorl_ease_in_expo(t); }
  if (curve == whorl_easing_out_expo) { return whorl_ease_out_expo(t); }
  if (curve == whorl_easing_in_out_expo) { return whorl_ease_in_out_expo(t); }
  if (curve == whorl_easing_in_circ) { return whorl_ease_in_circ(t); }
  if (curve == whorl_easing_out_circ) { return whorl_ease_out_circ(t); }
  if (curve == whorl_easing_in_out_circ) { return whorl_ease_in_out_circ(t); }
  if (curve == whorl_easing_in_back) { return whorl_ease_in_back(t); }
  if (curve == whorl_easing_out_back) { return whorl_ease_out_back(t); }
  if (curve == whorl_easing_in_out_back) { return whorl_ease_in_out_back(t); }
  if (curve == whorl_easing_in_elastic) { return whorl_ease_in_elastic(t); }
  if (curve == whorl_easing_out_elastic) { return whorl_ease_out_elastic(t); }
  if (curve == whorl_easing_in_out_elastic) { return whorl_ease_in_out_elastic(t); }
  if (curve == whorl_easing_in_bounce) { return whorl_ease_in_bounce(t); }
  if (curve == whorl_easing_out_bounce) { return whorl_ease_out_bounce(t); }
  if (curve == whorl_easing_in_out_bounce) { return whorl_ease_in_out_bounce(t); }
  return whorl_ease_linear(t);
}

/// Scrambles 32 bits, one to one. The constants are those of Chris Wellons's "lowbias32".
fn whorl_hash_bits(x_given: u32) -> u32 {
  var x: u32 = x_given;
  x = (x ^ (x >> 16u)) * 0x7feb352du;
  x = (x ^ (x >> 15u)) * 0x846ca68bu;
  return x ^ (x >> 16u);
}

/// A hash of a cell with whole-number coordinates, negative ones too.
fn whorl_hash_cell(cell: vec2f, seed: i32) -> u32 {
  return whorl_hash_bits(u32(i32(cell.x)) * 0x9e3779b1u + u32(i32(cell.y)) * 0x85ebca77u +
      (u32(seed) * 0x27d4eb2fu + 0x165667b1u));
}

/// `hash_cell` in three dimensions.
fn whorl_hash_cell_3d(cell: vec3f, seed: i32) -> u32 {
  return whorl_hash_bits(u32(i32(cell.x)) * 0x9e3779b1u + u32(i32(cell.y)) * 0x85ebca77u +
      u32(i32(cell.z)) * 0xc2b2ae3du + (u32(seed) * 0x27d4eb2fu + 0x165667b1u));
}

/// The low 24 bits of `n`, as a real number. A float holds them exactly.
fn whorl_detail_low_24_bits(n: u32) -> f32 {
  return f32(n & 0xffffffu);
}

/// Three whole numbers in [0, 1023], from 10 bits of a hash each.
fn whorl_detail_hash_fields(bits: u32) -> vec3f {
  return vec3f(whorl_detail_low_24_bits(bits & 1023u),
      whorl_detail_low_24_bits((bits >> 10u) & 1023u), whorl_detail_low_24_bits(bits >> 22u));
}

/// A number in [0, 1) from the top 24 bits of a hash.
fn whorl_hash_to_unit(bits: u32) -> f32 {
  return whorl_detail_low_24_bits(bits >> 8u) * (1.0 / 16777216.0);
}

/// Three independent numbers in (0, 1), from 10 bits of a hash each.
fn whorl_hash_to_unit_3(bits: u32) -> vec3f {
  return whorl_detail_hash_fields(bits) * (1.0 / 1024.0) + 0.5 / 1024.0;
}

/// `cell` brought into a tile of `period` cells. The half keeps the division away from whole
/// numbers, where back ends could round differently.
fn whorl_detail_tile_cell(cell: vec2f, period: vec2f) -> vec2f {
  let size: vec2f = max(floor(period), vec2f(1.0));
  return cell - size * floor((cell + 0.5) * (1.0 / size));
}

/// The top or the low 24 bits of the hashes of a cell's corners: top left, top right, bottom left
/// and bottom right. They tile every `period` cells.
fn whorl_detail_corner_hashes(cell: vec2f, period: vec2f, seed: i32, takes_top: bool) -> vec4f {
  let shift: u32 = select(0u, 8u, takes_top);
  let low: vec2f = whorl_detail_tile_cell(cell, period);
  let high: vec2f = whorl_detail_tile_cell(cell + 1.0, period);
  return vec4f(whorl_detail_low_24_bits(whorl_hash_cell(low, seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(vec2f(high.x, low.y), seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(vec2f(low.x, high.y), seed) >> shift),
      whorl_detail_low_24_bits(whorl_hash_cell(high, seed) >> shift));
}

/// Exactly `hash_to_unit_3(bits) * 2 - 1`, in fewer steps.
fn whorl_detail_hash_to_gradient(bits: u32) -> vec3f {
  return whorl_detail_hash_fields(bits) * (1.0 / 512.0) - 511.5 / 512.0;
}

/// One corner's share of gradient noise, as (slope, value). `offset` leads from the corner.
fn whorl_detail_noise_corner(gradient: vec3f, offset: vec3f, weight: vec3f,
    weight_slope: vec3f) -> vec4f {
  let ramp: f32 = dot(gradient, offset);
  let share: f32 = weight.x * weight.y * weight.z;
  let others: vec3f = vec3f(weight.y * weight.z, weight.x * weight.z, weight.x * weight.y);
  return vec4f(gradient * share + weight_slope * others * ramp, ramp * share);
}

/// Perlin's quintic for each component of a position within a cell.
fn whorl_detail_noise_fade(t: vec3f) -> vec3f {
  return t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
}

/// The derivative of `noise_fade`.
fn whorl_detail_noise_fade_slope(t: vec3f) -> vec3f {
  let hump: vec3f = t * (1.0 - t);
  return hump * hump * 30.0;
}

/// Smoothly blended random values in [0, 1], one per unit cell. It tiles every `period` cells.
fn whorl_value_noise(p: vec2f, period: vec2f, seed: i32) -> f32 {
  let cell: vec2f = floor(p);
  let corners: vec4f = whorl_detail_corner_hashes(cell, period, seed, true);
  let fade: vec3f = whorl_detail_noise_fade(vec3f(p - cell, 0.0));
  return mix(mix(corners.x, corners.y, fade.x), mix(corners.z, corners.w, fade.x), fade.y) *
      (1.0 / 16777216.0);
}

/// Gradient noise with its exact slope, as (d/dx, d/dy, value). It tiles every `period` cells.
fn whorl_gradient_noise_slope(p: vec2f, period: vec2f, seed: i32) -> vec3f {
  let cell: vec2f = floor(p);
  let t: vec3f = vec3f(p - cell, 0.0);
  let fade: vec3f = whorl_detail_noise_fade(t);
  let fade_slope: vec3f = whorl_detail_noise_fade_slope(t);
  let hashes: vec4f = whorl_detail_corner_hashes(cell, period, seed, false);
  var sum: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < 4; i++) {
    let corner: vec3f = vec3f(f32(i & 1), f32(i >> 1u), 0.0);
    let side: vec3f = corner * 2.0 - 1.0;
    let gradient: vec2f = whorl_detail_hash_to_gradient(u32(i32(hashes[i]))).xy;
    sum += whorl_detail_noise_corner(vec3f(gradient, 0.0), t - corner, fade * side + (1.0 - corner),
        fade_slope * side);
  }
  return vec3f(sum.x, sum.y, sum.w);
}

/// Gradient (Perlin) noise within [-1, 1]. It tiles every `period` cells.
fn whorl_gradient_noise(p: vec2f, period: vec2f, seed: i32) -> f32 {
  return whorl_gradient_noise_slope(p, period, seed).z;
}

/// A swirling velocity with no sources or sinks (Bridson et al. 2007). It tiles like its noise.
fn whorl_curl_noise(p: vec2f, period: vec2f, seed: i32) -> vec2f {
  let slope: vec3f = whorl_gradient_noise_slope(p, period, seed);
  return vec2f(slope.y, -slope.x);
}

/// Layers of gradient noise, each twice as fine and `gain` times as strong as the last.
fn whorl_fbm(p: vec2f, period: vec2f, octaves: i32, gain: f32, seed: i32) -> f32 {
  var sum: f32 = 0.0;
  var scale: f32 = 1.0;
  var strength: f32 = 1.0;
  for (var i: i32 = 0; i < octaves; i++) {
    // The shift keeps the octaves from all being zero at the same lattice points.
    sum += strength * whorl_gradient_noise(p * scale + 0.375 * f32(i), period * scale, seed + i);
    scale *= 2.0;
    strength *= gain;
  }
  return sum;
}

/// Cellular (Worley) noise: the distances to the nearest and the second nearest of the points in
/// the 3x3 cells around `p`, and a number in (0, 1) that stands for the nearest.
fn whorl_cellular_noise(p: vec2f, period: vec2f, seed: i32) -> vec3f {
  let cell: vec2f = floor(p);
  var best: vec3f = vec3f(64.0, 64.0, 0.0);
  for (var y: i32 = -1; y <= 1; y++) {
    for (var x: i32 = -1; x <= 1; x++) {
      let other: vec2f = cell + vec2f(f32(x), f32(y));
      let random: vec3f = whorl_hash_to_unit_3(whorl_hash_cell(whorl_detail_tile_cell(other,
          period), seed));
      let offset: vec2f = other - p + random.xy;
      let squared: f32 = dot(offset, offset);
      best = vec3f(min(best.x, squared), min(best.y, max(best.x, squared)),
          select(best.z, random.z, squared < best.x));
    }
  }
  return vec3f(sqrt(best.x), sqrt(best.y), best.z);
}

/// 3D gradient noise with its exact slope, as (slope, value). It suits spheres, and does not tile.
fn whorl_gradient_noise_slope_3d(p: vec3f, seed: i32) -> vec4f {
  let cell: vec3f = floor(p);
  let t: vec3f = p - cell;
  let fade: vec3f = whorl_detail_noise_fade(t);
  let fade_slope: vec3f = whorl_detail_noise_fade_slope(t);
  var sum: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < 8; i++) {
    let corner: vec3f = vec3f(f32(i & 1), f32((i >> 1u) & 1), f32(i >> 2u));
    let side: vec3f = corner * 2.0 - 1.0;
    sum += whorl_detail_noise_corner(whorl_detail_hash_to_gradient(whorl_hash_cell_3d(cell + corner,
        seed)), t - corner, fade * side + (1.0 - corner), fade_slope * side);
  }
  return sum;
}

/// 3D gradient noise, within [-1.5, 1.5] and nearly always within [-0.7, 0.7].
fn whorl_gradient_noise_3d(p: vec3f, seed: i32) -> f32 {
  return whorl_gradient_noise_slope_3d(p, seed).w;
}

/// `fbm` in three dimensions.
fn whorl_fbm_3d(p_given: vec3f, octaves: i32, gain: f32, seed: i32) -> f32 {
  var p: vec3f = p_given;
  var sum: f32 = 0.0;
  var strength: f32 = 1.0;
  for (var i: i32 = 0; i < octaves; i++) {
    sum += strength * whorl_gradient_noise_3d(p, seed + i);
    p = p * 2.0 + 0.375;
    strength *= gain;
  }
  return sum;
}

/// The most rings in one set. Draw several sets for more.
const whorl_ring_set_capacity: i32 = 32;

/// Whether an animation starts again when it ends.
const whorl_playback_loop: i32 = 0;
const whorl_playback_once: i32 = 1;

/// Whether a ring effect gives its colour, or a normal for refraction as `normal * 0.5 + 0.5`.
const whorl_ring_output_color: i32 = 0;
const whorl_ring_output_normal: i32 = 1;

/// How rings are born and how they grow.
struct WhorlRingShape {
  /// Where rings start, in uv. [-1, 2]
  @align(16) center: vec2f,
  /// A ring's life, in seconds. [0, 60]
  duration: f32,
  /// The radius at birth. [0, 2]
  min_radius: f32,
  /// The radius at death. [0, 2]
  max_radius: f32,
  /// How far the band reaches to each side at death. [0, 1]
  min_thickness: f32,
  /// How far the band reaches to each side at birth. [0, 1]
  max_thickness: f32,
  /// The exponent of the band's profile; large values give it a flat top. [0, 16]
  softness: f32,
  /// How a ring's life follows time.
  easing: i32,
  /// Whether rings are born again.
  playback: i32,
  /// Rings alive at once, born at even intervals. [0, 32]
  count: i32,
  /// How far from `center` a ring may start, in uv. [0, 1]
  scatter: f32,
  /// Lifetimes after which the scattered places repeat. [1, 256]
  variations: i32,
  /// Chooses the scattered places. [0, 65535]
  seed: i32,
}

fn whorl_default_ring_shape() -> WhorlRingShape {
  var result: WhorlRingShape;
  result.center = vec2f(0.5, 0.5);
  result.duration = 2.0;
  result.min_radius = 0.06;
  result.max_radius = 0.45;
  result.min_thickness = 0.05;
  result.max_thickness = 0.09;
  result.softness = 1.1;
  result.easing = whorl_easing_out_quad;
  result.playback = whorl_playback_loop;
  result.count = 3;
  result.scatter = 0.0;
  result.variations = 64;
  result.seed = 1;
  return result;
}

/// One ring at one moment.
struct WhorlRingInstance {
  /// In uv.
  @align(16) center: vec2f,
  /// From 0 at birth to 1 at death, eased.
  life: f32,
  radius: f32,
  /// 0 for a ring that is not alive.
  thickness: f32,
}

fn whorl_default_ring_instance() -> WhorlRingInstance {
  var result: WhorlRingInstance;
  result.center = vec2f(0.5, 0.5);
  result.life = 0.0;
  result.radius = 0.0;
  result.thickness = 0.0;
  return result;
}

/// One ring with a pattern of its own: all that a ring's material needs.
struct WhorlRingEvent {
  @align(16) ring: WhorlRingInstance,
  /// How far the pattern has moved, in repeats.
  phase: vec2f,
}

fn whorl_default_ring_event() -> WhorlRingEvent {
  var result: WhorlRingEvent;
  result.ring = whorl_default_ring_instance();
  result.phase = vec2f(0.0);
  return result;
}

/// The frame state of repeating rings, for shaders. Unlike a `RingSet` it holds no array, which
/// shader compilers would copy for every pixel.
struct WhorlRingClock {
  /// The time in ring lifetimes, which wraps at `variations`.
  @align(16) lives: f32,
  /// How far the pattern has moved, in repeats.
  phase: vec2f,
}

fn whorl_default_ring_clock() -> WhorlRingClock {
  var result: WhorlRingClock;
  result.lives = 0.0;
  result.phase = vec2f(0.0);
  return result;
}

/// The rings of a 2D view, for the CPU. A ring's pattern depends on its place in the list.
struct WhorlRingSet {
  @align(16) rings: array<WhorlRingInstance, 32>,
  count: i32,
}

fn whorl_default_ring_set() -> WhorlRingSet {
  var result: WhorlRingSet;
  for (var i: i32 = 0; i < 32; i++) { result.rings[i] = whorl_default_ring_instance(); }
  result.count = 0;
  return result;
}

/// A ring that was born at `center`, `age` seconds ago. Before birth and after death it is empty.
fn whorl_ring_instance(shape: WhorlRingShape, center: vec2f, age: f32) -> WhorlRingInstance {
  let life: f32 = whorl_ease(shape.easing, age / max(shape.duration, whorl_tiny));
  let alive: bool = age >= 0.0 && age < shape.duration;
  let thickness: f32 = max(mix(shape.max_thickness, shape.min_thickness, life), 0.0);
  return WhorlRingInstance(center, life, mix(shape.min_radius, shape.max_radius, life),
      select(0.0, thickness, alive));
}

/// Ring `index` of the `count` that `shape` schedules, when `lives` lifetimes have passed.
fn whorl_detail_scheduled_ring(shape: WhorlRingShape, lives: f32, index: i32,
    count: i32) -> WhorlRingInstance {
  let own: f32 = lives - f32(index) / f32(max(count, 1));
  let generation: f32 = select(0.0, floor(own), shape.playback == whorl_playback_loop);
  let age: f32 = clamp(own - generation, -1.0, 2.0) * shape.duration;
  var center: vec2f = shape.center;
  if (shape.scatter != 0.0) {
    // Steps of Roberts's R2 sequence spread the rings evenly, and a hash roughens them.
    let number_2: f32 = f32(index) + f32(count) * whorl_wrap(generation, f32(shape.variations));
    let random: vec3f = whorl_hash_to_unit_3(whorl_hash_cell(vec2f(number_2, 0.0), shape.seed));
    let even: vec2f = vec2f(f32(((i32(number_2) + shape.seed) * 773) & 1023),
        f32(((i32(number_2) + shape.seed) * 583) & 1023));
    let place: vec2f = even * (0.8 / 1024.0) + random.xy * 0.2;
    center += (place * 2.0 - 1.0) * shape.scatter;
  }
  return whorl_ring_instance(shape, center, age);
}

/// `RingClock::lives` at `seconds`.
fn whorl_detail_ring_lives(shape: WhorlRingShape, seconds: f32) -> f32 {
  let lives: f32 = seconds / max(shape.duration, whorl_tiny);
  if (shape.playback == whorl_playback_once) { return clamp(lives, -1.0, 3.0); }
  return whorl_wrap(lives, f32(max(shape.variations, 1)));
}

/// The schedule nearest to `shape` that repeats after `seconds`.
fn whorl_detail_loop_rings(shape_given: WhorlRingShape, seconds: f32) -> WhorlRingShape {
  var shape: WhorlRingShape = shape_given;
  shape.playback = whorl_playback_loop;
  shape.duration = whorl_loop_period(shape.duration, seconds, 60.0);
  if (shape.scatter > 0.0) {
    shape.variations = whorl_detail_loop_variations(shape.variations, shape.duration, seconds);
  }
  return shape;
}

/// A starting phase for the ring that has this `seed`.
fn whorl_detail_seeded_phase(seed: i32) -> vec2f {
  return whorl_hash_to_unit_3(whorl_hash_cell(vec2f(0.0), seed)).xy;
}

/// The rings that `shape` schedules, at `seconds`.
fn whorl_ring_set(shape: WhorlRingShape, seconds: f32) -> WhorlRingSet {
  var set_: WhorlRingSet = whorl_default_ring_set();
  set_.count = min(shape.count, whorl_ring_set_capacity);
  let lives: f32 = whorl_detail_ring_lives(shape, seconds);
  for (var i: i32 = 0; i < set_.count; i++) {
    set_.rings[i] = whorl_detail_scheduled_ring(shape, lives, i, set_.count);
  }
  return set_;
}

/// A ring's profile: 1 where `offset`, the distance from its circle, is 0, and 0 from `thickness`
/// on.
fn whorl_ring_band(offset: f32, thickness: f32, softness: f32) -> f32 {
  let across: f32 = abs(offset) * (1.0 / max(thickness, whorl_tiny));
  return select(0.0, 1.0 - whorl_pow(across, softness), abs(offset) < thickness);
}

/// Whether `p` is farther than `reach` from a circle about the origin. It needs no square root.
fn whorl_detail_misses_circle(p: vec2f, radius: f32, reach: f32) -> bool {
  let squared: f32 = dot(p, p);
  return squared > whorl_square(radius + reach) || squared < whorl_square(max(radius - reach, 0.0));
}

/// The bump that a ring raises, at the offset `p` from its centre, as (tilt of the normal, height).
/// `stretch` widens it and makes it flatter.
fn whorl_detail_ring_swell(one: WhorlRingInstance, p: vec2f, stretch: f32) -> vec3f {
  let flatness: f32 = 1.0 / max(stretch, 1.0);
  let across: f32 = clamp((length(p) - one.radius) * flatness / max(one.thickness, whorl_tiny),
      -1.0, 1.0);
  let hump: f32 = 1.0 - across * across;
  let size: f32 = 3.5 * saturate(1.0 - one.life) * hump * hump * flatness;
  return vec3f(whorl_normalize_vec2(p) * (size * across * flatness), size * hump *
      (one.thickness / 6.0));
}

/// Adds a ring's light to `sum`, and combines their alphas.
fn whorl_detail_add_ring_light(sum: vec4f, light: vec4f) -> vec4f {
  return sum + vec4f(light.xyz, light.w * (1.0 - sum.w));
}

/// The 2D view for `RingOutput::normal`, for the rings that `shape` schedules.
fn whorl_detail_scheduled_normals(shape: WhorlRingShape, lives: f32, canvas: WhorlCanvas,
    uv: vec2f) -> vec4f {
  var tilt: vec2f = vec2f(0.0);
  for (var i: i32 = 0; i < shape.count; i++) {
    let one: WhorlRingInstance = whorl_detail_scheduled_ring(shape, lives, i, shape.count);
    tilt += whorl_detail_ring_swell(one, whorl_canvas_offset(canvas, uv, one.center), 1.0).xy;
  }
  return vec4f(whorl_normalize_vec3(vec3f(tilt, 1.0)) * 0.5 + 0.5, 1.0);
}

/// The unit normal of a surface that each ring lifts into a fading swell, for refraction. x and y
/// follow u and v. `height` is about the steepest slope.
fn whorl_ring_normal(set_: WhorlRingSet, canvas: WhorlCanvas, uv: vec2f, height: f32) -> vec3f {
  var tilt: vec2f = vec2f(0.0);
  for (var i: i32 = 0; i < set_.count; i++) {
    let one: WhorlRingInstance = set_.rings[i];
    tilt += whorl_detail_ring_swell(one, whorl_canvas_offset(canvas, uv, one.center), 1.0).xy;
  }
  return whorl_normalize_vec3(vec3f(tilt * height, 1.0));
}

/// A ring is read at this many places across a pixel's footprint.
const whorl_detail_ring_taps: i32 = 4;

/// How to filter a ring over a pixel.
struct WhorlDetailRingFilter {
  /// The distance between taps.
  @align(16) spacing: f32,
  /// How much wider the ring is drawn, so that its finest detail cannot fall between taps.
  stretch: f32,
  /// The weight of a tap. A ring that is drawn wider is fainter, and gives as much light.
  weight: f32,
}

fn whorl_detail_default_ring_filter() -> WhorlDetailRingFilter {
  var result: WhorlDetailRingFilter;
  result.spacing = 0.0;
  result.stretch = 0.0;
  result.weight = 0.0;
  return result;
}

/// The vector from a ring's centre to `uv`. It is never zero, so it always has a direction.
fn whorl_detail_from_ring_center(one: WhorlRingInstance, uv: vec2f) -> vec2f {
  let offset: vec2f = uv - one.center;
  return vec2f(select(offset.x, whorl_tiny, offset.x == 0.0), offset.y);
}

/// The filter at `point`, for a ring whose finest detail is the share `finest` of its thickness.
fn whorl_detail_ring_filter(one: WhorlRingInstance, finest: f32,
    point_: WhorlUvPoint) -> WhorlDetailRingFilter {
  let outward: vec2f = whorl_normalize_vec2(whorl_detail_from_ring_center(one, point_.uv));
  let spacing: f32 = 0.28 * length(vec2f(dot(outward, point_.dx), dot(outward, point_.dy)));
  let stretch: f32 = sqrt(sqrt(1.0 +
      whorl_square(whorl_square(min(spacing / max(finest * one.thickness, 1e-6), 1e6)))));
  // A ring that is wider than its radius also spreads over its own middle.
  let girth: f32 = max(max(one.radius, 0.4 * one.thickness), 1e-6);
  let crowding: f32 = max(0.4 * one.thickness * stretch / girth, 1.0);
  return WhorlDetailRingFilter(spacing, stretch, (1.0 / f32(whorl_detail_ring_taps)) /
      (stretch * crowding));
}

/// The distance of tap `index` from the ring's circle, where `offset` is that of the pixel's
/// centre.
fn whorl_detail_ring_tap(filter_: WhorlDetailRingFilter, offset: f32, index: i32) -> f32 {
  let place: f32 = f32(index) - 0.5 * f32(whorl_detail_ring_taps - 1);
  return (offset + filter_.spacing * place) / max(filter_.stretch, 1.0);
}

/// Whether the pixel at `point` is sure to see nothing of a ring that is `reach` wide to each side.
/// It is a conservative test, and far cheaper than `ring_filter`.
fn whorl_detail_misses_filtered_ring(one: WhorlRingInstance, finest: f32, reach: f32,
    point_: WhorlUvPoint) -> bool {
  let spacing: f32 = 0.28 * sqrt(dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy));
  let growth: f32 = reach / max(finest * one.thickness, 1e-6) + 0.5 *
      f32(whorl_detail_ring_taps - 1);
  return whorl_detail_misses_circle(point_.uv - one.center, one.radius, reach + spacing * growth);
}

/// The material of a ring that gives the premultiplied `light`, and lifts `swell`.
fn whorl_detail_glowing_ring(light: vec4f, swell: vec3f) -> WhorlMaterial {
  return WhorlMaterial(vec3f(0.0), light.w, whorl_normalize_vec3(vec3f(swell.x, swell.y, 1.0)),
      light.xyz, 1.0, swell.z);
}

/// `sum` with the material of one more ring. The normal of a sum keeps a z of 1: normalize it last.
fn whorl_detail_add_ring_material(sum: WhorlMaterial, ring: WhorlMaterial) -> WhorlMaterial {
  let light: vec4f = whorl_detail_add_ring_light(vec4f(sum.emission, sum.alpha),
      vec4f(ring.emission, ring.alpha));
  let tilt: vec2f = sum.normal.xy + ring.normal.xy / max(ring.normal.z, 1e-6);
  return WhorlMaterial(vec3f(0.0), light.w, vec3f(tilt, 1.0), light.xyz, 1.0, sum.height +
      ring.height);
}

/// The parameters of a dissolving ring. The defaults are the `shockwave` preset.
struct WhorlRingParams {
  @align(16) shape: WhorlRingShape,
  /// Scales the radius at which the noise is read. [0, 16]
  uv_scale: f32,
  /// Turns of the noise per second. [-4, 4]
  spin: f32,
  /// Repeats of the noise that pass outward per second. [-4, 4]
  outward_speed: f32,
  /// The exponent on the noise; large values leave only its peaks. [0, 8]
  smoothness: f32,
  /// The hardness of the dissolving edge. [0, 64]
  strength: f32,
  /// The colour of the ring; above 1 it is brighter than white. [0, 16]
  tint: vec3f,
  /// How far thin parts cool toward `ember_color`. [0, 1]
  embers: f32,
  /// The colour of thin parts, and of the glow. [0, 16]
  ember_color: vec3f,
  /// The brightness of the halo around the ring. [0, 4]
  glow: f32,
  /// What to draw.
  draw: i32,
}

fn whorl_default_ring_params() -> WhorlRingParams {
  var result: WhorlRingParams;
  result.shape = whorl_default_ring_shape();
  result.uv_scale = 1.0;
  result.spin = 0.02;
  result.outward_speed = 0.12;
  result.smoothness = 0.6;
  result.strength = 2.6;
  result.tint = vec3f(4.0, 1.9, 0.55);
  result.embers = 1.0;
  result.ember_color = vec3f(2.2, 0.2, 0.02);
  result.glow = 0.5;
  result.draw = whorl_ring_output_color;
  return result;
}

/// The frame state of dissolving rings, for the CPU.
struct WhorlRingFrame {
  @align(16) set_: WhorlRingSet,
  /// How far the noise has moved, in repeats.
  scroll: vec2f,
}

fn whorl_default_ring_frame() -> WhorlRingFrame {
  var result: WhorlRingFrame;
  result.set_ = whorl_default_ring_set();
  result.scroll = vec2f(0.0);
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_ring_clock(params: WhorlRingParams, seconds: f32) -> WhorlRingClock {
  return WhorlRingClock(whorl_detail_ring_lives(params.shape, seconds),
      vec2f(whorl_turn_phase(seconds, params.spin),
      -whorl_turn_phase(seconds, params.outward_speed)));
}

/// Like `ring_clock`, but with a list of all the rings. `ring` takes it.
fn whorl_ring_frame(params: WhorlRingParams, seconds: f32) -> WhorlRingFrame {
  return WhorlRingFrame(whorl_ring_set(params.shape, seconds),
      whorl_ring_clock(params, seconds).phase);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_ring_loop(params_given: WhorlRingParams, seconds: f32) -> WhorlRingParams {
  var params: WhorlRingParams = params_given;
  params.shape = whorl_detail_loop_rings(params.shape, seconds);
  params.spin = whorl_loop_rate(params.spin, seconds, 4.0);
  params.outward_speed = whorl_loop_rate(params.outward_speed, seconds, 4.0);
  return params;
}

/// A ring that was born `age` seconds ago at the middle of uv. `seed` chooses its pattern.
fn whorl_ring_event(params: WhorlRingParams, age: f32, seed: i32) -> WhorlRingEvent {
  return WhorlRingEvent(whorl_ring_instance(params.shape, vec2f(0.5), age),
      whorl_detail_seeded_phase(seed) + whorl_ring_clock(params, age).phase);
}

/// Half the width of the ring's glow: how far it reaches to each side of the circle.
fn whorl_ring_reach(params: WhorlRingParams, one: WhorlRingInstance) -> f32 {
  return select(one.thickness, 1.7 * one.thickness, params.glow > 0.0);
}

/// Ring `index` of a schedule. Steps of the golden ratio give each another part of the noise.
fn whorl_detail_numbered_ring(one: WhorlRingInstance, scroll: vec2f, index: i32) -> WhorlRingEvent {
  return WhorlRingEvent(one, scroll + vec2f(0.381966 * f32(index), 0.0));
}

/// The value of the noise pattern at `polar`, a point in (radius, angle).
fn whorl_detail_ring_pattern(params: WhorlRingParams, event: WhorlRingEvent,
    noise: texture_2d<f32>, noise_sampler: sampler, polar: WhorlUvPoint, filtering: i32) -> f32 {
  let scale: vec2f = vec2f(1.0 / whorl_two_pi, params.uv_scale);
  let place: WhorlUvPoint = WhorlUvPoint(vec2f(polar.uv.y, polar.uv.x) * scale +
      (event.phase + vec2f(0.5, 0.0)), vec2f(polar.dx.y, polar.dx.x) * scale,
      vec2f(polar.dy.y, polar.dy.x) * scale);
  return whorl_pow(whorl_detail_sample_filtered(noise, noise_sampler, place, filtering).x,
      params.smoothness);
}

/// A ring's premultiplied light at `offset` from its circle.
fn whorl_detail_ring_light(params: WhorlRingParams, one: WhorlRingInstance, pattern: f32,
    offset: f32) -> vec4f {
  let band: f32 = whorl_ring_band(offset, one.thickness, params.shape.softness);
  let cover: f32 = saturate((pattern * band - max(one.life, 0.0)) * params.strength);
  let heat: vec3f = mix(params.tint, params.ember_color, params.embers * (1.0 - cover * cover));
  let reach: f32 = whorl_ring_reach(params, one);
  let halo: f32 = whorl_square(saturate((reach - abs(offset)) * (1.0 / max(reach, whorl_tiny))) *
      pattern);
  let lit: f32 = halo * halo * (params.glow * saturate(1.0 - one.life));
  return vec4f(heat * cover + params.ember_color * lit, cover);
}

/// `sum` with one more ring of a 2D view.
fn whorl_detail_paint_ring(params: WhorlRingParams, event: WhorlRingEvent,
    noise: texture_2d<f32>, noise_sampler: sampler, canvas: WhorlCanvas, uv: vec2f,
    sum: vec4f) -> vec4f {
  let one: WhorlRingInstance = event.ring;
  let p: vec2f = whorl_canvas_offset(canvas, uv, one.center);
  if (whorl_detail_misses_circle(p, one.radius, whorl_ring_reach(params, one))) { return sum; }
  let polar: WhorlUvPoint = WhorlUvPoint(whorl_to_polar(p, vec2f(0.0)), vec2f(canvas.pixel, 0.0),
      vec2f(0.0, canvas.pixel / max(one.radius, 1e-6 / whorl_two_pi)));
  let pattern: f32 = whorl_detail_ring_pattern(params, event, noise, noise_sampler, polar,
      whorl_detail_filtering_level);
  return whorl_detail_add_ring_light(sum,
      whorl_detail_ring_light(params, one, pattern, polar.uv.x - one.radius));
}

/// One ring as a material. It glows, and its normal and height are those of a swell. `noise` has
/// the pattern that it breaks into in red.
fn whorl_ring_material(params: WhorlRingParams, event: WhorlRingEvent,
    noise: texture_2d<f32>, noise_sampler: sampler, point_: WhorlUvPoint) -> WhorlMaterial {
  // As the ring dissolves, only the middle of its band is left.
  let one: WhorlRingInstance = event.ring;
  let finest: f32 = max(0.6 * (1.0 - one.life), 0.1);
  if (whorl_detail_misses_filtered_ring(one, finest, whorl_ring_reach(params, one), point_)) {
    return whorl_clear_material();
  }

  let filter_: WhorlDetailRingFilter = whorl_detail_ring_filter(one, finest, point_);
  let p: vec2f = point_.uv - one.center;
  let polar: WhorlUvPoint = whorl_polar_point(point_, one.center);
  let pattern: f32 = whorl_detail_ring_pattern(params, event, noise, noise_sampler, polar,
      whorl_detail_filtering_footprint);
  var light: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < whorl_detail_ring_taps; i++) {
    light += whorl_detail_ring_light(params, one, pattern,
        whorl_detail_ring_tap(filter_, polar.uv.x - one.radius, i));
  }
  return whorl_detail_glowing_ring(light * filter_.weight,
      whorl_detail_ring_swell(one, p, filter_.stretch));
}

/// All the rings that `params` schedules, as one material.
/// `noise` has the pattern that they break into in red. [noise]
/// `height` is too fine to move a mesh. [flat]
fn whorl_ring_scheduled_material(params: WhorlRingParams, clock: WhorlRingClock,
    noise: texture_2d<f32>, noise_sampler: sampler, point_: WhorlUvPoint) -> WhorlMaterial {
  var sum: WhorlMaterial = whorl_clear_material();
  for (var i: i32 = 0; i < params.shape.count; i++) {
    let one: WhorlRingInstance = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
        params.shape.count);
    sum = whorl_detail_add_ring_material(sum,
        whorl_ring_material(params, whorl_detail_numbered_ring(one, clock.phase, i),
        noise, noise_sampler, point_));
  }
  sum.normal = whorl_normalize_vec3(sum.normal);
  return sum;
}

/// The rings of `frame` as a 2D view. In a shader `ring_scheduled` costs far less.
fn whorl_ring(params: WhorlRingParams, frame: WhorlRingFrame,
    noise: texture_2d<f32>, noise_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  if (params.draw == whorl_ring_output_normal) {
    return vec4f(whorl_ring_normal(frame.set_, canvas, uv, 1.0) * 0.5 + 0.5, 1.0);
  }
  var sum: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < frame.set_.count; i++) {
    sum = whorl_detail_paint_ring(params,
        whorl_detail_numbered_ring(frame.set_.rings[i], frame.scroll, i), noise, noise_sampler,
        canvas, uv, sum);
  }
  return sum;
}

/// The same 2D view for shaders. It computes each ring as it draws it, and so needs no array.
fn whorl_ring_scheduled(params: WhorlRingParams, clock: WhorlRingClock,
    noise: texture_2d<f32>, noise_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  if (params.draw == whorl_ring_output_normal) {
    return whorl_detail_scheduled_normals(params.shape, clock.lives, canvas, uv);
  }
  var sum: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < params.shape.count; i++) {
    let one: WhorlRingInstance = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
        params.shape.count);
    sum = whorl_detail_paint_ring(params, whorl_detail_numbered_ring(one, clock.phase, i),
        noise, noise_sampler, canvas, uv, sum);
  }
  return sum;
}

/// A blast of fire.
fn whorl_ring_shockwave() -> WhorlRingParams {
  let params: WhorlRingParams = whorl_default_ring_params();
  return params;
}

/// Quick rings of cold light, as under the feet of a ghost.
fn whorl_ring_footstep() -> WhorlRingParams {
  var params: WhorlRingParams = whorl_default_ring_params();
  params.shape.duration = 1.5;
  params.shape.min_radius = 0.05;
  params.shape.max_radius = 0.25;
  params.shape.min_thickness = 0.02;
  params.shape.max_thickness = 0.04;
  params.shape.count = 4;
  params.shape.scatter = 0.27;
  params.uv_scale = 1.6;
  params.tint = vec3f(0.4, 1.3, 2.6);
  params.ember_color = vec3f(0.02, 0.3, 1.8);
  return params;
}

/// Many small splashes.
fn whorl_ring_rain() -> WhorlRingParams {
  var params: WhorlRingParams = whorl_default_ring_params();
  params.shape.duration = 1.25;
  params.shape.min_radius = 0.004;
  params.shape.max_radius = 0.13;
  params.shape.min_thickness = 0.012;
  params.shape.max_thickness = 0.016;
  params.shape.count = 32;
  params.shape.scatter = 0.46;
  params.uv_scale = 2.0;
  params.smoothness = 0.35;
  params.strength = 2.2;
  params.tint = vec3f(0.85, 1.05, 1.25);
  params.ember_color = vec3f(0.2, 0.42, 0.75);
  params.glow = 0.4;
  return params;
}

/// The published effect, with every addition off.
fn whorl_ring_classic() -> WhorlRingParams {
  var params: WhorlRingParams = whorl_default_ring_params();
  params.shape.count = 1;
  params.embers = 0.0;
  params.glow = 0.0;
  return params;
}

/// Rings of foam to lay over water, which break into flecks and do not glow.
fn whorl_ring_foam() -> WhorlRingParams {
  var params: WhorlRingParams = whorl_ring_footstep();
  params.shape.easing = whorl_easing_linear;
  params.shape.min_radius = 0.08;
  params.shape.max_radius = 0.34;
  params.shape.min_thickness = 0.09;
  params.shape.max_thickness = 0.03;
  params.uv_scale = 2.4;
  params.smoothness = 2.2;
  params.strength = 2.4;
  params.tint = vec3f(0.9, 0.97, 1.0);
  params.ember_color = vec3f(0.2, 0.5, 0.62);
  params.glow = 0.0;
  return params;
}

/// Flat white rings that break into dashes, to lay over the `toon` water.
/// `noise` has round shapes. [blobs]
fn whorl_ring_toon() -> WhorlRingParams {
  var params: WhorlRingParams = whorl_ring_foam();
  params.shape.min_thickness = 0.014;
  params.shape.max_thickness = 0.02;
  params.shape.softness = 2.0;
  params.uv_scale = 1.0;
  params.smoothness = 1.0;
  params.strength = 16.0;
  params.tint = vec3f(1.0, 1.0, 1.0);
  params.embers = 0.0;
  return params;
}

/// The parameters of a wobbling ring. The defaults are the `shockwave` preset.
struct WhorlRingWaveParams {
  @align(16) shape: WhorlRingShape,
  /// How far the ring wobbles. [0, 0.25]
  strength: f32,
  /// The wobble's frequency, in radians per canvas unit. [0, 200]
  frequency: f32,
  /// How fast the wobble drifts, in canvas units per second. [-4, 4]
  speed: f32,
  /// The colour of the ring; above 1 it is brighter than white. [0, 16]
  tint: vec3f,
  /// How far the band's edges shade toward `edge_color`. [0, 1]
  edge: f32,
  /// The colour of the band's edges. [0, 16]
  edge_color: vec3f,
  /// Thin crests that the band is split into, on each side of the brightest. [0, 8]
  crests: f32,
  /// How far a ring has faded by its death. [0, 1]
  fade: f32,
  /// What to draw.
  draw: i32,
}

fn whorl_default_ring_wave_params() -> WhorlRingWaveParams {
  var result: WhorlRingWaveParams;
  result.shape = whorl_default_ring_shape();
  result.strength = 0.002;
  result.frequency = 25.0;
  result.speed = 0.125;
  result.tint = vec3f(1.3, 3.4, 4.6);
  result.edge = 1.0;
  result.edge_color = vec3f(0.1, 0.2, 2.6);
  result.crests = 3.0;
  result.fade = 1.0;
  result.draw = whorl_ring_output_color;
  return result;
}

/// The frame state of wobbling rings, for the CPU.
struct WhorlRingWaveFrame {
  @align(16) set_: WhorlRingSet,
  /// How far the wobble has drifted, in radians.
  drift: f32,
}

fn whorl_default_ring_wave_frame() -> WhorlRingWaveFrame {
  var result: WhorlRingWaveFrame;
  result.set_ = whorl_default_ring_set();
  result.drift = 0.0;
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_ring_wave_clock(params: WhorlRingWaveParams, seconds: f32) -> WhorlRingClock {
  let turns: f32 = whorl_turn_phase(seconds, params.frequency * params.speed / whorl_two_pi);
  return WhorlRingClock(whorl_detail_ring_lives(params.shape, seconds), vec2f(turns));
}

/// Like `ring_wave_clock`, but with a list of all the rings. `ring_wave` takes it.
fn whorl_ring_wave_frame(params: WhorlRingWaveParams, seconds: f32) -> WhorlRingWaveFrame {
  return WhorlRingWaveFrame(whorl_ring_set(params.shape, seconds),
      whorl_ring_wave_clock(params, seconds).phase.x * whorl_two_pi);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_ring_wave_loop(params_given: WhorlRingWaveParams, seconds: f32) -> WhorlRingWaveParams {
  var params: WhorlRingWaveParams = params_given;
  params.shape = whorl_detail_loop_rings(params.shape, seconds);
  params.speed = whorl_loop_rate(params.speed, seconds * params.frequency / whorl_two_pi, 4.0);
  return params;
}

/// A ring that was born `age` seconds ago at the middle of uv. `seed` chooses its wobble.
fn whorl_ring_wave_event(params: WhorlRingWaveParams, age: f32, seed: i32) -> WhorlRingEvent {
  return WhorlRingEvent(whorl_ring_instance(params.shape, vec2f(0.5), age),
      whorl_detail_seeded_phase(seed) + whorl_ring_wave_clock(params, age).phase);
}

/// Half the width of the ring's glow: how far it reaches to each side of the circle.
fn whorl_ring_wave_reach(params: WhorlRingWaveParams, one: WhorlRingInstance) -> f32 {
  return one.thickness + 2.0 * params.strength;
}

/// The radial displacement of the rings at `p`, when the wobble has drifted by `drift` radians.
fn whorl_detail_ring_wobble(params: WhorlRingWaveParams, p: vec2f, drift: vec2f) -> f32 {
  let waves: vec2f = sin(p * params.frequency + drift);
  return params.strength * (waves.x + waves.y);
}

/// A ring's premultiplied light at `offset` from its circle.
fn whorl_detail_ring_wave_light(params: WhorlRingWaveParams, one: WhorlRingInstance,
    offset: f32) -> vec4f {
  var band: f32 = whorl_ring_band(offset, one.thickness, params.shape.softness);
  if (params.crests > 0.0) {
    // Crests trail inside the ring; outside it only a thin haze runs ahead.
    let across: f32 = offset * (1.0 / max(one.thickness, whorl_tiny));
    let crest: f32 = whorl_square(0.5 + 0.5 *
        cos(min(across, 0.5 / max(params.crests, 0.5)) * (whorl_two_pi * params.crests)));
    band *= band * (0.26 + 0.74 * crest);
  }
  let cover: f32 = band * (1.0 - params.fade * saturate(one.life));
  let shade: vec3f = mix(params.tint, params.edge_color, params.edge * (1.0 - band));
  return vec4f(shade * cover, cover);
}

/// `sum` with one more ring of a 2D view.
fn whorl_detail_paint_ring_wave(params: WhorlRingWaveParams, one: WhorlRingInstance,
    canvas: WhorlCanvas, uv: vec2f, wobble: f32, sum: vec4f) -> vec4f {
  let p: vec2f = whorl_canvas_offset(canvas, uv, one.center);
  if (whorl_detail_misses_circle(p, one.radius, one.thickness + abs(wobble))) { return sum; }
  return whorl_detail_add_ring_light(sum,
      whorl_detail_ring_wave_light(params, one, length(p) + wobble - one.radius));
}

/// One ring as a material. It glows, and its normal and height are those of a swell.
fn whorl_ring_wave_material(params: WhorlRingWaveParams, event: WhorlRingEvent,
    point_: WhorlUvPoint) -> WhorlMaterial {
  let one: WhorlRingInstance = event.ring;
  let finest: f32 = 0.5 / max(params.crests, 1.0);
  if (whorl_detail_misses_filtered_ring(one, finest, whorl_ring_wave_reach(params, one), point_)) {
    return whorl_clear_material();
  }

  let filter_: WhorlDetailRingFilter = whorl_detail_ring_filter(one, finest, point_);
  let p: vec2f = whorl_detail_from_ring_center(one, point_.uv);
  let offset: f32 = length(p) + whorl_detail_ring_wobble(params, point_.uv, event.phase *
      whorl_two_pi) - one.radius;
  var light: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < whorl_detail_ring_taps; i++) {
    light += whorl_detail_ring_wave_light(params, one, whorl_detail_ring_tap(filter_, offset, i));
  }
  return whorl_detail_glowing_ring(light * filter_.weight,
      whorl_detail_ring_swell(one, p, filter_.stretch));
}

/// All the rings that `params` schedules, as one material.
/// `height` is too fine to move a mesh. [flat]
fn whorl_ring_wave_scheduled_material(params: WhorlRingWaveParams, clock: WhorlRingClock,
    point_: WhorlUvPoint) -> WhorlMaterial {
  var sum: WhorlMaterial = whorl_clear_material();
  for (var i: i32 = 0; i < params.shape.count; i++) {
    let one: WhorlRingInstance = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
        params.shape.count);
    sum = whorl_detail_add_ring_material(sum,
        whorl_ring_wave_material(params, WhorlRingEvent(one, clock.phase), point_));
  }
  sum.normal = whorl_normalize_vec3(sum.normal);
  return sum;
}

/// The rings of `frame` as a 2D view. In a shader `ring_wave_scheduled` costs far less.
fn whorl_ring_wave(params: WhorlRingWaveParams, frame: WhorlRingWaveFrame, canvas: WhorlCanvas,
    uv: vec2f) -> vec4f {
  if (params.draw == whorl_ring_output_normal) {
    return vec4f(whorl_ring_normal(frame.set_, canvas, uv, 1.0) * 0.5 + 0.5, 1.0);
  }
  let wobble: f32 = whorl_detail_ring_wobble(params, uv * canvas.extent, vec2f(frame.drift));
  var sum: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < frame.set_.count; i++) {
    sum = whorl_detail_paint_ring_wave(params, frame.set_.rings[i], canvas, uv, wobble, sum);
  }
  return sum;
}

/// The same 2D view for shaders. It computes each ring as it draws it, and so needs no array.
fn whorl_ring_wave_scheduled(params: WhorlRingWaveParams, clock: WhorlRingClock,
    canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  if (params.draw == whorl_ring_output_normal) {
    return whorl_detail_scheduled_normals(params.shape, clock.lives, canvas, uv);
  }
  let wobble: f32 = whorl_detail_ring_wobble(params, uv * canvas.extent, clock.phase *
      whorl_two_pi);
  var sum: vec4f = vec4f(0.0);
  for (var i: i32 = 0; i < params.shape.count; i++) {
    let one: WhorlRingInstance = whorl_detail_scheduled_ring(params.shape, clock.lives, i,
        params.shape.count);
    sum = whorl_detail_paint_ring_wave(params, one, canvas, uv, wobble, sum);
  }
  return sum;
}

/// A pulse of blue energy.
fn whorl_ring_wave_shockwave() -> WhorlRingWaveParams {
  let params: WhorlRingWaveParams = whorl_default_ring_wave_params();
  return params;
}

/// A few soft, golden ripples.
fn whorl_ring_wave_footstep() -> WhorlRingWaveParams {
  var params: WhorlRingWaveParams = whorl_default_ring_wave_params();
  params.shape.duration = 1.5;
  params.shape.min_radius = 0.02;
  params.shape.max_radius = 0.25;
  params.shape.min_thickness = 0.07;
  params.shape.max_thickness = 0.04;
  params.shape.count = 4;
  params.shape.scatter = 0.27;
  params.strength = 0.002;
  params.tint = vec3f(2.8, 2.1, 0.9);
  params.edge_color = vec3f(1.0, 0.28, 0.04);
  params.crests = 2.0;
  return params;
}

/// Raindrops on a pond.
fn whorl_ring_wave_rain() -> WhorlRingWaveParams {
  var params: WhorlRingWaveParams = whorl_default_ring_wave_params();
  params.shape.duration = 1.5;
  params.shape.min_radius = 0.0;
  params.shape.max_radius = 0.16;
  params.shape.min_thickness = 0.075;
  params.shape.max_thickness = 0.015;
  params.shape.softness = 1.4;
  params.shape.count = 28;
  params.shape.scatter = 0.46;
  params.strength = 0.0008;
  params.frequency = 40.0;
  params.tint = vec3f(0.6, 0.8, 0.95);
  params.edge_color = vec3f(0.12, 0.3, 0.5);
  params.crests = 4.0;
  return params;
}

/// The published effect, with every addition off.
fn whorl_ring_wave_classic() -> WhorlRingWaveParams {
  var params: WhorlRingWaveParams = whorl_default_ring_wave_params();
  params.shape.count = 1;
  params.tint = vec3f(1.0, 1.0, 1.0);
  params.edge = 0.0;
  params.crests = 0.0;
  params.fade = 0.0;
  return params;
}

/// Ripples to lay over water: pale crests and dark troughs, which do not glow.
fn whorl_ring_wave_ripples() -> WhorlRingWaveParams {
  var params: WhorlRingWaveParams = whorl_ring_wave_rain();
  params.shape.max_radius = 0.2;
  params.shape.min_thickness = 0.11;
  params.shape.max_thickness = 0.03;
  params.shape.softness = 2.4;
  params.shape.count = 14;
  params.tint = vec3f(0.26, 0.6, 0.74);
  params.edge_color = vec3f(0.0, 0.02, 0.05);
  return params;
}

/// The parameters of a flowing liquid. The defaults are the `river` preset.
struct WhorlFlowParams {
  /// How far the pattern travels in one cycle at full flow, in canvas units. [-1, 1]
  @align(16) speed: f32,
  /// Seconds after which each layer restarts; 0 stands still. [0, 60]
  cycle: f32,
  /// Repeats of the textures per canvas unit. [0, 32]
  tiling: f32,
  /// Which channels of the flow map point the other way.
  flip: i32,
  /// Velocities this small are still; the default covers the bytes 127 and 128. [0, 0.5]
  dead_zone: f32,
  /// Cycles by which noise shifts the phase from place to place, which hides pulsing. [0, 4]
  phase_noise: f32,
  /// The shift between the two layers, in repeats. It hides repetition. [0, 1]
  layer_offset: f32,
  /// How far a layer jumps each cycle, in repeats. It hides repetition. [0, 1]
  jump: f32,
  /// Cycles after which the jumps repeat. [1, 256]
  variations: i32,
  /// At 1 a layer is undistorted when it is most visible; at 0, when it starts. [0, 1]
  centering: f32,
  /// How much of the contrast that blending loses is restored. [0, 1]
  keep_contrast: f32,
  /// The steepness of the ripples, which light and refract. [0, 4]
  ripple: f32,
  /// How much foam gathers in fast and shallow water. [0, 1]
  foam: f32,
  /// The colour of foam. [0, 16]
  foam_color: vec3f,
  /// The colour of highlights on the ripples. [0, 16]
  glint_color: vec3f,
  /// The water level, in the height map's units; 2 covers all the ground. [0, 2]
  level: f32,
  /// The depth down to which the ground shows through. [0, 1]
  clarity: f32,
  /// Multiplies the colour texture. [0, 16]
  brightness: f32,
  /// Light that the liquid casts on its banks. [0, 16]
  bank_glow: vec3f,
}

fn whorl_default_flow_params() -> WhorlFlowParams {
  var result: WhorlFlowParams;
  result.speed = 0.17;
  result.cycle = 1.0;
  result.tiling = 2.0;
  result.flip = whorl_flow_flip_none;
  result.dead_zone = whorl_flow_byte_dead_zone;
  result.phase_noise = 0.6;
  result.layer_offset = 0.5;
  result.jump = 0.24;
  result.variations = 16;
  result.centering = 1.0;
  result.keep_contrast = 1.0;
  result.ripple = 0.7;
  result.foam = 0.46;
  result.foam_color = vec3f(0.88, 0.94, 0.94);
  result.glint_color = vec3f(0.75, 0.85, 0.9);
  result.level = 0.5;
  result.clarity = 0.42;
  result.brightness = 1.0;
  result.bank_glow = vec3f(0.0, 0.0, 0.0);
  return result;
}

/// The frame state of a flow.
struct WhorlFlowFrame {
  /// The time in cycles, which wraps at `variations`.
  @align(16) cycles: f32,
}

fn whorl_default_flow_frame() -> WhorlFlowFrame {
  var result: WhorlFlowFrame;
  result.cycles = 0.0;
  return result;
}

/// Where to sample the two layers of a flow, and how to blend them.
struct WhorlFlowLayers {
  @align(16) first: vec2f,
  second: vec2f,
  /// The weight of the second.
  blend: f32,
}

fn whorl_default_flow_layers() -> WhorlFlowLayers {
  var result: WhorlFlowLayers;
  result.first = vec2f(0.0);
  result.second = vec2f(0.0);
  result.blend = 0.0;
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_flow_frame(params: WhorlFlowParams, seconds: f32) -> WhorlFlowFrame {
  return WhorlFlowFrame(whorl_cycle_count(seconds, params.cycle, params.variations));
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_flow_loop(params_given: WhorlFlowParams, seconds: f32) -> WhorlFlowParams {
  var params: WhorlFlowParams = params_given;
  params.cycle = whorl_loop_period(params.cycle, seconds, 60.0);
  params.variations = whorl_detail_loop_variations(params.variations, params.cycle, seconds);
  return params;
}

/// Where to sample a layer that has run for `cycles`.
fn whorl_detail_flow_layer_uv(params: WhorlFlowParams, p: vec2f, velocity: vec2f,
    cycles: f32) -> vec2f {
  let count: f32 = floor(cycles);
  let variations: f32 = f32(max(params.variations, 1));
  let variation: f32 = count - variations * floor((count + 0.5) * (1.0 / variations));
  let amount: f32 = params.speed * (cycles - count - 0.5 * params.centering);
  return whorl_flow_static(p, velocity, amount) * params.tiling +
      vec2f(params.jump, 0.87 * params.jump) * variation;
}

/// The two layers at `p`. Their phase noise has three cells per unit, and repeats after
/// `noise_cells`.
fn whorl_detail_tiled_flow_layers(params: WhorlFlowParams, frame: WhorlFlowFrame, p: vec2f,
    velocity: vec2f, noise_cells: f32) -> WhorlFlowLayers {
  var cycles: f32 = frame.cycles;
  if (params.phase_noise > 0.0) {
    cycles += params.phase_noise * whorl_value_noise(p * 3.0, vec2f(noise_cells), 7);
  }
  return WhorlFlowLayers(whorl_detail_flow_layer_uv(params, p, velocity, cycles),
      whorl_detail_flow_layer_uv(params, p, velocity, cycles + 0.5) + params.layer_offset,
      whorl_flow_phases(cycles).z);
}

/// Blends both layers of `image`, over a pixel whose sides move them by `dx` and `dy`. One repeat
/// is the image's shorter side, so that it keeps its shape.
fn whorl_detail_blend_layers(params: WhorlFlowParams,
    image: texture_2d<f32>, image_sampler: sampler, layers: WhorlFlowLayers, dx: vec2f, dy: vec2f,
    filtering: i32) -> vec4f {
  let mean: vec4f = whorl_sample_level(image, image_sampler, vec2f(0.5), 16.0);
  let size: vec2f = whorl_texture_size(image, image_sampler);
  let fit: vec2f = min(size.x, size.y) / size;
  let first: WhorlUvPoint = WhorlUvPoint(layers.first * fit, dx * fit, dy * fit);
  let second: WhorlUvPoint = WhorlUvPoint(layers.second * fit, first.dx, first.dy);
  return whorl_mix_keeping_contrast(whorl_detail_sample_filtered(image, image_sampler, first,
      filtering), whorl_detail_sample_filtered(image, image_sampler, second, filtering),
      layers.blend, mean, params.keep_contrast);
}

/// How steep the ripples are where the liquid's speed is `pace`.
fn whorl_detail_ripple_steepness(params: WhorlFlowParams, pace: f32) -> f32 {
  return params.ripple * (0.4 + pace);
}

/// The foam's coverage. `scatter` is the standard deviation of `pattern` within the pixel.
/// `shallows` is 1 on a shore.
fn whorl_detail_flow_froth(params: WhorlFlowParams, pattern: f32, scatter: f32, pace: f32,
    shallows: f32) -> f32 {
  let churn: f32 = 0.5 * whorl_square(pace) + 0.7 * whorl_square(shallows);
  return whorl_blurred_step(0.0, 0.4, pattern + params.foam * (0.45 + churn) - 0.9, scatter) *
      saturate(8.0 * params.foam);
}

/// The light on a bank where the liquid's `depth` is negative: darker where it is wet, and lit by a
/// liquid that glows.
fn whorl_detail_bank_light(params: WhorlFlowParams, depth: f32) -> vec3f {
  let shore: f32 = saturate(1.0 + 5.0 * depth);
  return (1.0 - 0.45 * whorl_smoothstep(-0.06, -0.01, depth)) + params.bank_glow *
      whorl_square(shore * shore);
}

/// The two layers at `p`, in canvas units, where the liquid moves at `velocity`.
fn whorl_flow_layers(params: WhorlFlowParams, frame: WhorlFlowFrame, p: vec2f,
    velocity: vec2f) -> WhorlFlowLayers {
  return whorl_detail_tiled_flow_layers(params, frame, p, velocity, 256.0);
}

/// Any tiling texture, carried along by the flow: a colour, or a normal map.
fn whorl_sample_flowing(params: WhorlFlowParams, image: texture_2d<f32>, image_sampler: sampler,
    canvas: WhorlCanvas, layers: WhorlFlowLayers) -> vec4f {
  let stride: f32 = canvas.pixel * params.tiling;
  return whorl_detail_blend_layers(params, image, image_sampler, layers, vec2f(stride, 0.0),
      vec2f(0.0, stride), whorl_detail_filtering_level);
}

/// `flow_material` with more foam where `wake`, from 0 to 1, is high. That can be the blue of a
/// baked river's flow map, or the nearness of a game's own shore.
fn whorl_flow_material_with_wake(params: WhorlFlowParams, frame: WhorlFlowFrame,
    color: texture_2d<f32>, color_sampler: sampler,
    flow_map: texture_2d<f32>, flow_map_sampler: sampler,
    ripples: texture_2d<f32>, ripples_sampler: sampler, point_: WhorlUvPoint,
    wake: f32) -> WhorlMaterial {
  let velocity: vec2f = whorl_decode_flow(whorl_sample_point(flow_map, flow_map_sampler, point_).xy,
      params.flip, params.dead_zone);
  let layers: WhorlFlowLayers = whorl_detail_tiled_flow_layers(params, frame, point_.uv, velocity,
      3.0);
  let dx: vec2f = point_.dx * params.tiling;
  let dy: vec2f = point_.dy * params.tiling;
  let liquid: vec4f = max(whorl_detail_blend_layers(params, color, color_sampler, layers, dx, dy,
      whorl_detail_filtering_footprint), vec4f(0.0));
  let waves: vec4f = whorl_detail_blend_layers(params, ripples, ripples_sampler, layers, dx, dy,
      whorl_detail_filtering_footprint);

  let blur: f32 = whorl_detail_lost_contrast(whorl_detail_footprint_size(point_) * params.tiling,
      0.04);
  let pace: f32 = length(velocity);
  let steepness: f32 = 0.6 * whorl_detail_ripple_steepness(params, pace);
  var froth: f32 = 0.0;
  if (params.foam > 0.0) {
    let stir: f32 = saturate(wake) * params.foam;
    // Between its streaks, a wake is pale with bubbles.
    froth = max(whorl_detail_flow_froth(params, waves.z + stir, 0.13 * blur, pace, 0.0), 0.6 *
        saturate(stir * (0.4 + waves.z)));
  }
  let rgb: vec3f = liquid.xyz * (params.brightness / max(liquid.w, 1e-6));
  let glow: f32 = whorl_detail_glowing_share(params.brightness);
  let alpha: f32 = min(liquid.w, 1.0);
  return WhorlMaterial(saturate(mix(rgb * (1.0 - glow), params.foam_color, froth)), alpha,
      whorl_normalize_vec3(vec3f((waves.xy * 2.0 - 1.0) * steepness, 1.0)), rgb *
      (glow * alpha * (1.0 - froth)),
      whorl_detail_roughened(mix(0.25 + 0.75 * glow, 1.0, froth), 0.2 * steepness * blur), 0.0);
}

/// The liquid as a material, with no banks or bed. If `flow_map` repeats and `tiling` is whole, so
/// does the material. A `brightness` above 1 makes the liquid glow.
/// `color` tiles, and flows. [river_water]
/// `flow_map` has the velocity in red and green, and covers one unit of uv. [flow_channel]
/// `ripples` is a normal map with a foam pattern in blue. It tiles, and flows. [waves]
/// `height` is 0. [flat]
fn whorl_flow_material(params: WhorlFlowParams, frame: WhorlFlowFrame,
    color: texture_2d<f32>, color_sampler: sampler,
    flow_map: texture_2d<f32>, flow_map_sampler: sampler,
    ripples: texture_2d<f32>, ripples_sampler: sampler, point_: WhorlUvPoint) -> WhorlMaterial {
  return whorl_flow_material_with_wake(params, frame, color, color_sampler,
      flow_map, flow_map_sampler, ripples, ripples_sampler, point_, 0.0);
}

/// The liquid as a 2D view between its banks, with its own light.
/// `flow_map` has the velocity in red and green, and covers the image. [flow_river, bilinear]
/// `ground` is the bed and the banks, and covers the image. [river_ground, bilinear]
/// `height` has their height in red. [river_height, bilinear]
fn whorl_flow(params: WhorlFlowParams, frame: WhorlFlowFrame,
    color: texture_2d<f32>, color_sampler: sampler,
    flow_map: texture_2d<f32>, flow_map_sampler: sampler,
    ripples: texture_2d<f32>, ripples_sampler: sampler,
    ground: texture_2d<f32>, ground_sampler: sampler,
    height: texture_2d<f32>, height_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let depth: f32 = params.level - whorl_sample_texture(height, height_sampler, uv).x;
  let wet: f32 = whorl_smoothstep(0.0, 0.012, depth);
  if (wet <= 0.0) {
    return vec4f(whorl_sample_texture(ground, ground_sampler, uv).xyz *
        whorl_detail_bank_light(params, depth), 1.0);
  }

  let velocity: vec2f = whorl_decode_flow(whorl_sample_texture(flow_map, flow_map_sampler, uv).xy,
      params.flip, params.dead_zone);
  let layers: WhorlFlowLayers = whorl_flow_layers(params, frame, uv * canvas.extent, velocity);
  let liquid: vec4f = max(whorl_sample_flowing(params, color, color_sampler, canvas, layers),
      vec4f(0.0));
  if (params.ripple == 0.0 && params.foam <= 0.0 && params.clarity == 0.0 && wet >= 1.0) {
    return vec4f(liquid.xyz * params.brightness, min(liquid.w, 1.0));
  }
  let waves: vec4f = whorl_sample_flowing(params, ripples, ripples_sampler, canvas, layers);
  let pace: f32 = length(velocity);
  let tilt: vec2f = (waves.xy * 2.0 - 1.0) * whorl_detail_ripple_steepness(params, pace);

  let bed: vec3f = whorl_sample_texture(ground, ground_sampler, uv + tilt *
      (0.05 * clamp(depth, 0.0, 0.3))).xyz;
  let clear: f32 = whorl_square(saturate(1.0 - max(depth, 0.0) / max(params.clarity, whorl_tiny))) *
      sign(params.clarity);
  // Water swallows red first, so the bed turns green before it disappears.
  let seen: vec3f = vec3f(clear * clear, clear, clear * (0.7 + 0.3 * clear)) * 0.75;
  var rgb: vec3f = liquid.xyz * params.brightness * (1.0 - clear) + bed * seen;

  let facing: f32 = dot(tilt, vec2f(-0.6, -0.8));
  rgb = rgb * max(1.0 + 0.9 * facing, 0.0) + params.glint_color *
      (0.5 * whorl_square(whorl_smoothstep(0.1, 0.75, facing)));
  rgb = mix(rgb, params.foam_color,
      whorl_detail_flow_froth(params, waves.z, 0.0, pace, saturate(1.0 - 7.0 * depth)));
  return mix(vec4f(bed * whorl_detail_bank_light(params, depth), 1.0),
      vec4f(rgb, min(liquid.w, 1.0)), wet);
}

/// A clear river that parts around boulders.
fn whorl_flow_river() -> WhorlFlowParams {
  let params: WhorlFlowParams = whorl_default_flow_params();
  return params;
}

/// Slow, glowing lava under a drifting crust.
/// `color` is molten rock. [lava]
/// `ground` is basalt. [lava_ground]
fn whorl_flow_lava() -> WhorlFlowParams {
  var params: WhorlFlowParams = whorl_default_flow_params();
  params.speed = 0.13;
  params.cycle = 4.0;
  params.tiling = 1.0;
  params.ripple = 0.35;
  params.foam = 1.0;
  params.foam_color = vec3f(0.035, 0.009, 0.006);
  params.glint_color = vec3f(0.0, 0.0, 0.0);
  params.clarity = 0.0;
  params.brightness = 1.6;
  params.bank_glow = vec3f(14.0, 1.6, 0.1);
  return params;
}

/// The published effect, with every addition off: the colour texture alone, in two phases.
/// `color` is sea water. [water]
/// `flow_map` circles the middle. [flow_vortex]
fn whorl_flow_classic() -> WhorlFlowParams {
  var params: WhorlFlowParams = whorl_default_flow_params();
  params.tiling = 1.0;
  params.phase_noise = 0.0;
  params.layer_offset = 0.0;
  params.jump = 0.0;
  params.centering = 0.0;
  params.keep_contrast = 0.0;
  params.ripple = 0.0;
  params.foam = 0.0;
  params.level = 2.0;
  params.clarity = 0.0;
  return params;
}

/// A river with white wakes behind its boulders, between banks of turf.
/// `ground` has bushes and flowers. [rapids_ground]
/// `height` is shallow in the wakes. [rapids_height]
fn whorl_flow_rapids() -> WhorlFlowParams {
  var params: WhorlFlowParams = whorl_default_flow_params();
  params.speed = 0.2;
  params.tiling = 3.0;
  params.foam = 0.5;
  params.ripple = 0.6;
  return params;
}

/// How dark it is at the unit `direction`, under a sun toward `sun`: 0 by day and 1 by night.
/// Multiply the emission of `city_lights_material` by it.
fn whorl_planet_night(direction: vec3f, sun: vec3f) -> f32 {
  return whorl_smoothstep(0.14, -0.1, dot(direction, sun));
}

/// How much sunlight reaches the air, where the sine of the sun's elevation is `sun_height`.
fn whorl_detail_lit_air(sun_height: f32) -> f32 {
  return whorl_smoothstep(-0.3, 0.6, sun_height);
}

/// How much sunlight reaches the ground. Slopes that face the sun go dark past the terminator.
fn whorl_detail_lit_ground(sun_height: f32) -> f32 {
  return whorl_smoothstep(-0.08, 0.2, sun_height);
}

/// 1 up to the ground, falling to 0 where the air ends. `height` is in radii.
fn whorl_detail_air_density(height: f32) -> f32 {
  return saturate(1.0 - 18.0 * height);
}

/// The glow of air of this `density` beside the planet.
fn whorl_detail_air_halo(air_color: vec3f, density: f32, sun_height: f32) -> vec3f {
  return air_color * (whorl_square(whorl_square(density)) * whorl_detail_lit_air(sun_height));
}

/// The glow of air in front of the ground. `facing` is 1 in the middle of the planet's disc, and 0
/// at its edge.
fn whorl_detail_air_haze(air_color: vec3f, facing: f32, sun_height: f32) -> vec3f {
  let limb: f32 = whorl_square(1.0 - facing);
  return air_color * (limb * (0.25 + 0.75 * limb) * whorl_detail_lit_air(sun_height));
}

/// The material by night: tinted blue by moonlight, with its lamps on.
fn whorl_detail_at_night(material: WhorlMaterial, night: f32) -> WhorlMaterial {
  var seen: WhorlMaterial = material;
  seen.albedo *= mix(vec3f(1.0), vec3f(0.35, 0.55, 1.0), night);
  seen.emission *= night;
  return seen;
}

/// The colour of `material` at the unit `direction`, under a white sun toward the unit vector
/// `sun`. `facing` is the cosine between the sphere and the view. `ambient` lights the night side.
fn whorl_light_planet(material: WhorlMaterial, direction: vec3f, sun: vec3f, facing: f32,
    ambient: f32, air_color: vec3f) -> vec3f {
  let sun_height: f32 = dot(direction, sun);
  let sunlight: f32 = max(dot(material.normal, sun), 0.0) * whorl_detail_lit_ground(sun_height);
  return material.albedo * (1.05 * sunlight + ambient) + material.emission +
      whorl_detail_air_haze(air_color, facing, sun_height);
}

/// The light that a planet's atmosphere adds to the view from `eye` along the unit vector `ray`: a
/// haze over the ground, and a halo out to 1.06 radii. The planet is the unit sphere, and `sun` is
/// the unit vector toward the sun. `light_planet` includes the haze, so give that a black
/// `air_color` if you use both.
fn whorl_planet_atmosphere(air_color: vec3f, eye: vec3f, ray: vec3f, sun: vec3f) -> vec3f {
  let nearest: vec3f = eye - ray * min(dot(ray, eye), 0.0);
  let facing: f32 = sqrt(saturate(1.0 - dot(nearest, nearest)));
  let density: f32 = whorl_detail_air_density(length(nearest) - 1.0);
  return whorl_detail_air_haze(air_color, facing,
      dot(whorl_normalize_vec3(nearest - ray * facing), sun)) * whorl_square(whorl_square(density));
}

/// Decodes one sRGB channel (IEC 61966-2-1).
fn whorl_srgb_to_linear(encoded: f32) -> f32 {
  return select(whorl_pow((encoded + 0.055) / 1.055, 2.4), encoded / 12.92, encoded <= 0.04045);
}

/// Encodes one linear channel as sRGB.
fn whorl_linear_to_srgb(light: f32) -> f32 {
  return select(1.055 * whorl_pow(light, 1.0 / 2.4) - 0.055, light * 12.92, light <= 0.0031308);
}

/// The brightness of a linear colour (Rec. 709 weights).
fn whorl_luminance(color: vec3f) -> f32 {
  return dot(color, vec3f(0.2126, 0.7152, 0.0722));
}

/// `top` laid over `bottom`. Both are premultiplied, and so is the result.
fn whorl_blend_over(top: vec4f, bottom: vec4f) -> vec4f {
  return top + bottom * (1.0 - top.w);
}

/// Brings any brightness into [0, 1). Dark colours stay as they are, and bright ones go to white
/// as they do on film.
fn whorl_tone_map(color: vec3f) -> vec3f {
  let light: vec3f = max(color, vec3f(0.0));
  let excess: f32 = max(max(max(light.x, light.y), light.z) - 1.0, 0.0);
  let spilled: vec3f = light + 0.1 * excess;
  return spilled / sqrt(1.0 + spilled * spilled);
}

/// What an 8-bit image stores for a linear, premultiplied colour: sRGB with straight alpha. Light
/// that is brighter than its alpha can carry raises the alpha, so a glow survives.
fn whorl_to_display(color: vec4f) -> vec4f {
  let c: vec4f = saturate(color);
  let alpha: f32 = max(max(c.x, c.y), max(c.z, c.w));
  let straight: vec3f = c.xyz / max(alpha, whorl_tiny);
  return vec4f(whorl_linear_to_srgb(straight.x), whorl_linear_to_srgb(straight.y),
      whorl_linear_to_srgb(straight.z), alpha);
}

/// Where `direction` meets the cube, as (u, v, face), with u and v in [0, 1] and the face 0 to 5.
fn whorl_direction_to_cube(direction: vec3f) -> vec3f {
  let size: vec3f = abs(direction);
  let on_x: bool = size.x >= max(size.y, size.z);
  let on_y: bool = !on_x && size.y >= size.z;
  let major: f32 = select(select(direction.z, direction.y, on_y), direction.x, on_x);
  let side: f32 = select(1.0, -1.0, major < 0.0);
  let u: f32 = select(select(side * direction.x, direction.x, on_y), -side * direction.z, on_x);
  let v: f32 = select(-direction.y, side * direction.z, on_y);
  let face: f32 = select(select(4.5, 2.5, on_y), 0.5, on_x) - 0.5 * side;
  return vec3f(vec2f(u, v) * (0.5 / max(abs(major), whorl_tiny)) + 0.5, face);
}

/// The unit direction through (u, v, face).
fn whorl_cube_to_direction(place: vec3f) -> vec3f {
  let u: f32 = place.x * 2.0 - 1.0;
  let v: f32 = place.y * 2.0 - 1.0;
  let axis: f32 = floor(place.z * 0.5);
  let side: f32 = 1.0 - 2.0 * (place.z - 2.0 * axis);
  let off_x: vec3f = select(vec3f(side * u, -v, side), vec3f(u, side, side * v), axis < 1.5);
  return whorl_normalize_vec3(select(off_x, vec3f(side, -v, -side * u), axis < 0.5));
}

/// The uv of `direction` in a cube strip whose faces are `face_size` texels wide.
fn whorl_cube_strip_uv(direction: vec3f, face_size: f32) -> vec2f {
  let place: vec3f = whorl_direction_to_cube(direction);
  let texel: f32 = 1.0 / max(face_size, 1.0);
  let in_face: vec2f = place.xy * (1.0 - texel) + 0.5 * texel;
  return vec2f((in_face.x + place.z) * (1.0 / 6.0), in_face.y);
}

/// A filtered lookup in a cube strip.
fn whorl_sample_cube(strip: texture_2d<f32>, strip_sampler: sampler, direction: vec3f) -> vec4f {
  return whorl_sample_texture(strip, strip_sampler,
      whorl_cube_strip_uv(direction, whorl_texture_size(strip, strip_sampler).y));
}

/// The unit direction at `uv` of an equirectangular map: north at the top, +z in the middle, and
/// +x to the right of it.
fn whorl_equirect_to_direction(uv: vec2f) -> vec3f {
  let longitude: f32 = (uv.x - 0.5) * whorl_two_pi;
  let from_north: f32 = uv.y * whorl_pi;
  let girth: f32 = sin(from_north);
  return vec3f(girth * sin(longitude), cos(from_north), girth * cos(longitude));
}

/// The uv of `direction` in an equirectangular map.
fn whorl_direction_to_equirect(direction: vec3f) -> vec2f {
  let girth: f32 = length(vec2f(direction.x, direction.z));
  return vec2f(whorl_atan2(direction.x, direction.z) / whorl_two_pi + 0.5,
      whorl_atan2(girth, direction.y) / whorl_pi);
}

/// A direction as two numbers in [0, 1], with nearly even precision all over the sphere: the
/// octahedral mapping (Cigolle et al. 2014).
fn whorl_direction_to_octahedral(direction: vec3f) -> vec2f {
  let size: vec3f = abs(direction);
  let front: vec2f = direction.xy / max(size.x + size.y + size.z, whorl_tiny);
  let back: vec2f = vec2f((1.0 - abs(front.y)) * select(1.0, -1.0, front.x < 0.0),
      (1.0 - abs(front.x)) * select(1.0, -1.0, front.y < 0.0));
  return select(front, back, direction.z < 0.0) * 0.5 + 0.5;
}

/// The unit direction that `direction_to_octahedral` maps to `encoded`.
fn whorl_octahedral_to_direction(encoded: vec2f) -> vec3f {
  let p: vec2f = encoded * 2.0 - 1.0;
  let z: f32 = 1.0 - abs(p.x) - abs(p.y);
  let fold: f32 = min(z, 0.0);
  return whorl_normalize_vec3(vec3f(p.x + select(fold, -fold, p.x < 0.0), p.y +
      select(fold, -fold, p.y < 0.0), z));
}

/// A round patch on the unit sphere.
struct WhorlCone {
  /// The unit direction of its centre.
  @align(16) axis: vec3f,
  /// The straight-line distance from its centre to its edge, in [0, 1].
  radius: f32,
  /// In [-1, 1]. For a storm, how hard and which way it spins.
  strength: f32,
}

fn whorl_default_cone() -> WhorlCone {
  var result: WhorlCone;
  result.axis = vec3f(0.0);
  result.radius = 0.0;
  result.strength = 0.0;
  return result;
}

/// How a cone map's texels are laid out.
/// The octahedral axis in RG, signed strength in B and radius in A, at 16 bits.
const whorl_cone_layout_octahedral: i32 = 0;
/// The published 8-bit layout: the axis's x and y in RG, strength with the sign of z in B, and
/// radius in A. It has one spin direction, and its axes can be several degrees off.
const whorl_cone_layout_classic: i32 = 1;

/// A cone as a texel in the octahedral layout.
fn whorl_encode_cone(cone: WhorlCone) -> vec4f {
  return vec4f(whorl_direction_to_octahedral(cone.axis), cone.strength * 0.5 + 0.5, cone.radius);
}

/// The cone in a texel of a cone map.
fn whorl_decode_cone(texel: vec4f, packing: i32) -> WhorlCone {
  let strength: f32 = texel.z * 2.0 - 1.0;
  if (packing == whorl_cone_layout_octahedral) {
    return WhorlCone(whorl_octahedral_to_direction(texel.xy), texel.w, strength);
  }
  // Rounding to bytes can push x and y outside the unit circle, where the root would be NaN.
  let xy: vec2f = texel.xy * 2.0 - 1.0;
  let z: f32 = sqrt(max(1.0 - dot(xy, xy), 0.0));
  return WhorlCone(whorl_normalize_vec3(vec3f(xy, select(z, -z, strength < 0.0))), texel.w,
      abs(strength));
}

/// The cone whose cell holds `direction`. The lookup is never filtered: a blend of two cones is
/// neither of them.
fn whorl_nearest_cone(cones: texture_2d<f32>, cones_sampler: sampler, packing: i32,
    direction: vec3f) -> WhorlCone {
  return whorl_decode_cone(whorl_sample_nearest(cones, cones_sampler,
      whorl_cube_strip_uv(direction, whorl_texture_size(cones, cones_sampler).y)), packing);
}

/// 1 at the cone's centre, falling linearly to 0 at its edge and beyond.
fn whorl_cone_weight(cone: WhorlCone, p: vec3f) -> f32 {
  return saturate((cone.radius - length(cone.axis - p)) / max(cone.radius, whorl_tiny));
}

/// How far `whirl` moves `p`.
fn whorl_detail_whirl_shift(cone: WhorlCone, p: vec3f, max_rotation: f32) -> vec3f {
  let angle: f32 = cone.strength * max_rotation * whorl_square(whorl_cone_weight(cone, p));
  let outward: vec3f = p - cone.axis * dot(cone.axis, p);
  return outward * (cos(angle) - 1.0) + cross(cone.axis, p) * sin(angle);
}

/// Turns the point `p` of the unit sphere about the cone's axis: by `strength * max_rotation`
/// radians at the centre, and not at all from the edge outward.
fn whorl_whirl(cone: WhorlCone, p: vec3f, max_rotation: f32) -> vec3f {
  return select(p, p + whorl_detail_whirl_shift(cone, p, max_rotation), whorl_cone_weight(cone, p) >
      0.0);
}

/// A filled circle.
fn whorl_circle_sdf(p: vec2f, radius: f32) -> f32 {
  return length(p) - radius;
}

/// A band that reaches `half_width` to each side of a circle.
fn whorl_ring_sdf(p: vec2f, radius: f32, half_width: f32) -> f32 {
  return abs(length(p) - radius) - half_width;
}

/// The distance from a point at radius `r` to a point of a circle that is `angle` radians further
/// round. This form of the law of cosines does not cancel at small angles.
fn whorl_detail_chord_distance(r: f32, radius: f32, angle: f32) -> f32 {
  return sqrt(whorl_square(r - radius) + 4.0 * abs(r * radius) * whorl_square(sin(0.5 * angle)));
}

/// The part of a ring within `half_angle` radians of +x, with round ends.
fn whorl_arc_sdf(p: vec2f, radius: f32, half_width: f32, half_angle: f32) -> f32 {
  let beyond: f32 = max(abs(whorl_atan2(p.y, p.x)) - half_angle, 0.0);
  return whorl_detail_chord_distance(length(p), radius, beyond) - half_width;
}

/// A ring of `dashes` arcs, the first centred on +x. Each fills the share `duty` of its sector.
fn whorl_dashed_ring_sdf(p: vec2f, radius: f32, half_width: f32, dashes: i32, duty: f32) -> f32 {
  let sector: f32 = whorl_two_pi / f32(max(dashes, 1));
  let within: f32 = abs(fract(whorl_atan2(p.y, p.x) / sector + 0.5) - 0.5);
  let beyond: f32 = max(within - 0.5 * duty, 0.0) * sector;
  return whorl_detail_chord_distance(length(p), radius, beyond) - half_width;
}

/// Both shapes.
fn whorl_sdf_union(a: f32, b: f32) -> f32 {
  return min(a, b);
}

/// Shape `a` with shape `b` cut out of it.
fn whorl_sdf_subtract(a: f32, b: f32) -> f32 {
  return max(a, -b);
}

/// Both shapes, melted together where their distances are within `blend` of each other.
fn whorl_sdf_smooth_union(a: f32, b: f32, blend: f32) -> f32 {
  let overlap: f32 = max(blend - abs(a - b), 0.0);
  return min(a, b) - overlap * overlap / max(4.0 * blend, whorl_tiny);
}

/// How much of a pixel that is `pixel` wide a shape covers. A width of 0 gives a hard edge.
fn whorl_sdf_coverage(signed_distance: f32, pixel: f32) -> f32 {
  return saturate(0.5 - signed_distance * (1.0 / max(pixel, whorl_tiny)));
}

/// Whether a texture is a cube strip. An importer may have rounded its sides to powers of two.
fn whorl_detail_is_strip(image: texture_2d<f32>, image_sampler: sampler) -> bool {
  return whorl_texture_size(image, image_sampler).x >= 4.0 *
      whorl_texture_size(image, image_sampler).y;
}

/// `point` on the unit sphere.
fn whorl_detail_unit_point(point_: WhorlSpherePoint) -> WhorlSpherePoint {
  let scale: f32 = 1.0 / max(length(point_.direction), 1e-6);
  return WhorlSpherePoint(point_.direction * scale, point_.dx * scale, point_.dy * scale);
}

/// `footprint_size` on a sphere.
fn whorl_detail_sphere_footprint_size(point_: WhorlSpherePoint) -> f32 {
  return sqrt(0.5 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy)));
}

/// The unit direction toward the east. At a pole it is +x.
fn whorl_detail_east_of(direction: vec3f) -> vec3f {
  return whorl_normalize_vec3(vec3f(select(whorl_tiny, direction.z, abs(direction.z) > whorl_tiny),
      0.0, -direction.x));
}

/// Where a point of the unit sphere lies in a map that is `size` texels large.
fn whorl_detail_sphere_map_point(point_: WhorlSpherePoint, size: vec2f) -> WhorlUvPoint {
  let p: vec3f = point_.direction;
  let east: vec3f = whorl_detail_east_of(p);
  // Longitude runs 1 / girth times as fast as latitude. Within a few degrees or a few pixels of a
  // pole that is eased off, because a sampler would answer with a level that blurs the whole cap.
  let girth: f32 = length(vec2f(p.x, p.z));
  let easing: f32 = 0.01 + 4.0 * (dot(point_.dx, point_.dx) + dot(point_.dy, point_.dy));
  let along_u: vec3f = east * (max(girth / (girth * girth + easing), 1.0) * (1.0 / whorl_two_pi));
  let along_v: vec3f = cross(east, p) * (1.0 / whorl_pi);
  let dx: vec2f = vec2f(dot(point_.dx, along_u), dot(point_.dx, along_v));
  let dy: vec2f = vec2f(dot(point_.dy, along_u), dot(point_.dy, along_v));

  // The sampler repeats, so a lookup keeps its own width away from the other pole.
  let texels: f32 = max(max(length(dx * size), length(dy * size)), 1.0);
  let margin: f32 = min((texels - 0.5) / size.y, 0.5);
  let uv: vec2f = whorl_direction_to_equirect(p);
  return WhorlUvPoint(vec2f(uv.x, clamp(uv.y, margin, 1.0 - margin)), dx, dy);
}

/// A lookup at a point of the unit sphere. A sphere map is filtered over the footprint. A cube
/// strip, which is at least four times as wide as it is high, has no mipmaps and is not.
fn whorl_sample_sphere(image: texture_2d<f32>, image_sampler: sampler,
    point_: WhorlSpherePoint) -> vec4f {
  if (whorl_detail_is_strip(image, image_sampler)) {
    return whorl_sample_cube(image, image_sampler, point_.direction);
  }
  return whorl_sample_point(image, image_sampler,
      whorl_detail_sphere_map_point(point_, whorl_texture_size(image, image_sampler)));
}

/// The red of `image` at `reach` radians east of a point of the unit sphere, and south of it.
fn whorl_detail_sample_beside(image: texture_2d<f32>, image_sampler: sampler,
    point_: WhorlSpherePoint, reach: f32) -> vec2f {
  let p: vec3f = point_.direction;
  if (whorl_detail_is_strip(image, image_sampler)) {
    return vec2f(whorl_sample_cube(image, image_sampler, p + whorl_detail_east_of(p) * reach).x,
        whorl_sample_cube(image, image_sampler, p + cross(whorl_detail_east_of(p), p) * reach).x);
  }
  let place: WhorlUvPoint = whorl_detail_sphere_map_point(point_,
      whorl_texture_size(image, image_sampler));
  let across: f32 = reach * (1.0 / whorl_two_pi) /
      max(length(vec2f(p.x, p.z)), max(reach, whorl_tiny));
  let down: f32 = min(reach * (1.0 / whorl_pi), 0.5 * (1.0 - place.uv.y));
  return vec2f(whorl_sample_point(image, image_sampler,
      whorl_detail_shifted(place, vec2f(across, 0.0))).x,
      whorl_sample_point(image, image_sampler, whorl_detail_shifted(place, vec2f(0.0, down))).x);
}

/// How the 2D view projects a sphere. Only the globe is lit and turned.
const whorl_projection_globe: i32 = 0;
/// The six faces of a cube in a row, for an image six times as wide as it is high.
const whorl_projection_faces: i32 = 1;
/// Longitude and latitude, for an image twice as wide as it is high.
const whorl_projection_equirect: i32 = 2;

/// The camera, the sun and the atmosphere of a planet's preview.
struct WhorlGlobe {
  /// How the 2D view projects the sphere.
  @align(16) projection: i32,
  /// The globe's radius, in canvas units. [0, 4]
  radius: f32,
  /// Turns about the poles per second. [-1, 1]
  spin: f32,
  /// The turn about the poles at time 0, in radians. [-7, 7]
  yaw: f32,
  /// How far the north pole leans toward the viewer, in radians. [-1.6, 1.6]
  pitch: f32,
  /// How far the north pole leans to the left, in radians. [-3.2, 3.2]
  roll: f32,
  /// Toward the sun: x is right, y is up and z is toward the viewer. [-1, 1]
  sun: vec3f,
  /// The light on the night side. [0, 1]
  ambient: f32,
  /// The colour of the air at the limb; black for none. [0, 16]
  air_color: vec3f,
  /// How the cone map's texels are laid out.
  cone_layout: i32,
}

fn whorl_default_globe() -> WhorlGlobe {
  var result: WhorlGlobe;
  result.projection = whorl_projection_globe;
  result.radius = 0.45;
  result.spin = 0.0125;
  result.yaw = 0.0;
  result.pitch = 0.2;
  result.roll = 0.16;
  result.sun = vec3f(-0.62, 0.3, 0.72);
  result.ambient = 0.008;
  result.air_color = vec3f(0.14, 0.14, 0.16);
  result.cone_layout = whorl_cone_layout_octahedral;
  return result;
}

/// The frame state of a globe.
struct WhorlGlobeFrame {
  /// From the viewer's axes to the planet's.
  @align(16) to_planet: mat3x3f,
  /// The unit direction toward the sun, in the planet's axes.
  sun: vec3f,
}

fn whorl_default_globe_frame() -> WhorlGlobeFrame {
  var result: WhorlGlobeFrame;
  result.to_planet = mat3x3f(vec3f(1.0, 0.0, 0.0), vec3f(0.0, 1.0, 0.0), vec3f(0.0, 0.0, 1.0));
  result.sun = vec3f(0.0, 0.0, 1.0);
  return result;
}

/// What one pixel sees of a planet.
struct WhorlGlobePoint {
  /// The point on the unit sphere, in the planet's axes. Outside the disc, the nearest on its limb.
  @align(16) direction: vec3f,
  /// The unit direction toward the sun. On a map it is north-west of every point.
  sun: vec3f,
  /// The cosine between the surface and the view: 1 in the middle, 0 at the limb.
  facing: f32,
  /// How much of the pixel the planet covers.
  cover: f32,
  /// 1 on the disc, falling to 0 where the air ends.
  air: f32,
}

fn whorl_default_globe_point() -> WhorlGlobePoint {
  var result: WhorlGlobePoint;
  result.direction = vec3f(0.0);
  result.sun = vec3f(0.0);
  result.facing = 0.0;
  result.cover = 0.0;
  result.air = 0.0;
  return result;
}

/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_globe_frame(globe: WhorlGlobe, seconds: f32) -> WhorlGlobeFrame {
  let turn: f32 = globe.yaw + whorl_two_pi * whorl_turn_phase(seconds, globe.spin);
  let unroll: mat3x3f = whorl_rotation_matrix(vec3f(0.0, 0.0, 1.0), -globe.roll);
  let unpitch: mat3x3f = whorl_rotation_matrix(vec3f(1.0, 0.0, 0.0), -globe.pitch);
  let unturn: mat3x3f = whorl_rotation_matrix(vec3f(0.0, 1.0, 0.0), -turn);
  let to_planet: mat3x3f = mat3x3f(unturn * (unpitch * (unroll * vec3f(1.0, 0.0, 0.0))), unturn *
      (unpitch * (unroll * vec3f(0.0, 1.0, 0.0))), unturn *
      (unpitch * (unroll * vec3f(0.0, 0.0, 1.0))));
  return WhorlGlobeFrame(to_planet, to_planet * whorl_normalize_vec3(globe.sun));
}

/// What the pixel at `uv` sees.
fn whorl_globe_point(globe: WhorlGlobe, frame: WhorlGlobeFrame, canvas: WhorlCanvas,
    uv: vec2f) -> WhorlGlobePoint {
  if (globe.projection == whorl_projection_globe) {
    let offset: vec2f = whorl_canvas_offset(canvas, uv, vec2f(0.5));
    let from_middle: f32 = length(offset);
    let disc: vec2f = offset * (1.0 / max(from_middle, max(globe.radius, whorl_tiny)));
    let height: f32 = (from_middle - globe.radius) * (1.0 / max(globe.radius, 1e-6));
    let facing: f32 = sqrt(saturate(-height * (2.0 + height)));
    return WhorlGlobePoint(frame.to_planet * vec3f(disc.x, -disc.y, facing), frame.sun, facing,
        whorl_sdf_coverage(from_middle - globe.radius, canvas.pixel),
        whorl_detail_air_density(height));
  }
  let face: f32 = clamp(floor(uv.x * 6.0), 0.0, 5.0);
  let p: vec3f = select(whorl_equirect_to_direction(uv),
      whorl_cube_to_direction(vec3f(uv.x * 6.0 - face, uv.y, face)), globe.projection ==
      whorl_projection_faces);
  let west: vec3f = vec3f(-p.z, 0.0, p.x);
  return WhorlGlobePoint(p, whorl_normalize_vec3(p + west + cross(west, p)), 1.0, 1.0, 1.0);
}

/// Lights a surface whose unit normal is `normal`, and wraps it in air. `emission` is added unlit.
/// A map gets the relief, but no night and no air.
fn whorl_light_globe(globe: WhorlGlobe, here: WhorlGlobePoint, albedo: vec3f, normal: vec3f,
    emission: vec3f) -> vec4f {
  let sun_height: f32 = dot(here.direction, here.sun);
  if (globe.projection != whorl_projection_globe) {
    return vec4f(albedo * max(1.0 + dot(normal, here.sun) - sun_height, 0.0) + emission, 1.0);
  }
  let ground: vec3f = whorl_light_planet(WhorlMaterial(albedo, 1.0, normal, emission, 1.0, 0.0),
      here.direction, here.sun, here.facing, globe.ambient, globe.air_color);
  let halo: vec3f = whorl_detail_air_halo(globe.air_color, here.air, sun_height);
  return vec4f(mix(halo, ground, here.cover), here.cover);
}

/// The footprint of the pixel that sees `here`.
fn whorl_detail_globe_footprint(globe: WhorlGlobe, frame: WhorlGlobeFrame, canvas: WhorlCanvas,
    here: WhorlGlobePoint) -> WhorlSpherePoint {
  let p: vec3f = here.direction;
  if (globe.projection == whorl_projection_globe) {
    // A step across the screen also slides along the view, to stay on the sphere. At the limb
    // that ends with the depth that one pixel spans.
    let stride: f32 = canvas.pixel / max(globe.radius, 1e-6);
    let slide: vec3f = frame.to_planet * vec3f(0.0, 0.0, 1.0) /
        max(here.facing, max(sqrt(0.5 * abs(stride)), 1e-6));
    let right: vec3f = frame.to_planet * vec3f(stride, 0.0, 0.0);
    let up: vec3f = frame.to_planet * vec3f(0.0, stride, 0.0);
    return WhorlSpherePoint(p, right - slide * dot(p, right), up - slide * dot(p, up));
  }
  let stride: vec2f = canvas.pixel / max(canvas.extent, vec2f(1.0));
  let major: f32 = max(abs(p.x), max(abs(p.y), abs(p.z)));
  let angles: vec2f = select(vec2f(length(vec2f(p.x, p.z)) * (whorl_two_pi * stride.x), whorl_pi *
      stride.y), vec2f(2.0 * stride.y * major * sqrt(major)), globe.projection ==
      whorl_projection_faces);
  let east: vec3f = whorl_detail_east_of(p);
  return WhorlSpherePoint(p, east * angles.x, cross(east, p) * angles.y);
}

/// The point at which a 2D view samples its planet's textures. Cube strips cannot be filtered, so
/// if `first` and `second` are both strips it takes no footprint.
fn whorl_detail_picture_point(globe: WhorlGlobe, frame: WhorlGlobeFrame,
    first: texture_2d<f32>, first_sampler: sampler,
    second: texture_2d<f32>, second_sampler: sampler, canvas: WhorlCanvas,
    here: WhorlGlobePoint) -> WhorlSpherePoint {
  if (!whorl_detail_is_strip(first, first_sampler) ||
      !whorl_detail_is_strip(second, second_sampler)) {
    return whorl_detail_globe_footprint(globe, frame, canvas, here);
  }
  return WhorlSpherePoint(here.direction, vec3f(0.0), vec3f(0.0));
}

/// The parameters of a gas giant. The defaults are the `jupiter` preset.
struct WhorlGasPlanetParams {
  @align(16) globe: WhorlGlobe,
  /// How far a storm of full strength is wound at its centre, in radians. [-30, 30]
  max_rotation: f32,
  /// How fast a storm of full strength turns at its centre, in radians per second. [-4, 4]
  storm_speed: f32,
  /// How fast the bands stream, in radians per second. [-1, 1]
  jet_speed: f32,
  /// Pairs of opposed jets from pole to pole. [0, 16]
  jets: f32,
  /// Seconds after which the motion restarts; 0 stands still. [0, 60]
  cycle: f32,
  /// How strongly storms take their own colours. [0, 1]
  storm_tint: f32,
  /// How much wider than tall a storm is. [1, 3]
  storm_stretch: f32,
  /// The colour of large storms. [0, 16]
  great_storm_color: vec3f,
  /// The colour of small storms. [0, 16]
  small_storm_color: vec3f,
}

fn whorl_default_gas_planet_params() -> WhorlGasPlanetParams {
  var result: WhorlGasPlanetParams;
  result.globe = whorl_default_globe();
  result.max_rotation = 9.0;
  result.storm_speed = 0.5;
  result.jet_speed = 0.012;
  result.jets = 5.0;
  result.cycle = 4.0;
  result.storm_tint = 0.85;
  result.storm_stretch = 1.5;
  result.great_storm_color = vec3f(0.6, 0.13, 0.03);
  result.small_storm_color = vec3f(0.8, 0.72, 0.58);
  return result;
}

/// The frame state of a gas giant.
struct WhorlGasPlanetFrame {
  @align(16) globe: WhorlGlobeFrame,
  /// The seconds of motion that each of the two phases shows.
  elapsed: vec2f,
  /// The weight of the second phase.
  blend: f32,
}

fn whorl_default_gas_planet_frame() -> WhorlGasPlanetFrame {
  var result: WhorlGasPlanetFrame;
  result.globe = whorl_default_globe_frame();
  result.elapsed = vec2f(0.0);
  result.blend = 0.0;
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_gas_planet_frame(params: WhorlGasPlanetParams, seconds: f32) -> WhorlGasPlanetFrame {
  let phases: vec3f = whorl_flow_phases(whorl_cycle_count(seconds, params.cycle, 1));
  return WhorlGasPlanetFrame(whorl_globe_frame(params.globe, seconds), (phases.xy - 0.5) *
      params.cycle, phases.z);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_gas_planet_loop(params_given: WhorlGasPlanetParams, seconds: f32) -> WhorlGasPlanetParams {
  var params: WhorlGasPlanetParams = params_given;
  params.globe.spin = whorl_loop_rate(params.globe.spin, seconds, 1.0);
  params.cycle = whorl_loop_period(params.cycle, seconds, 60.0);
  return params;
}

/// `p`, moved away from the latitude of `axis` by the factor `stretch`.
fn whorl_detail_stretch_latitude(p: vec3f, axis: vec3f, stretch: f32) -> vec3f {
  let north: vec3f = vec3f(0.0, 1.0, 0.0) - axis * axis.y;
  let girth: f32 = dot(north, north);
  // The shift fades out toward the poles, where north has no direction.
  return p + north * (dot(p, north) * ((stretch - 1.0) / max(girth, 0.25)));
}

/// Where a storm has brought the clouds at `p` from, after `elapsed` seconds.
fn whorl_detail_storm_source(params: WhorlGasPlanetParams, storm: WhorlCone, p: vec3f,
    elapsed: f32) -> vec3f {
  let rounded: vec3f = whorl_detail_stretch_latitude(p, storm.axis, params.storm_stretch);
  let shift: vec3f = whorl_detail_whirl_shift(storm, rounded, params.max_rotation +
      params.storm_speed * elapsed);
  return p + whorl_detail_stretch_latitude(shift, storm.axis, 1.0 / max(params.storm_stretch, 1.0));
}

/// `v`, turned about the poles by a jet.
fn whorl_detail_streamed(v: vec3f, angle: f32) -> vec3f {
  let turned: vec2f = whorl_rotate_2d(vec2f(v.x, v.z), angle);
  return vec3f(turned.x, v.y, turned.y);
}

/// The colour of the clouds at a point of the unit sphere.
fn whorl_detail_gas_clouds(params: WhorlGasPlanetParams, frame: WhorlGasPlanetFrame,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    point_: WhorlSpherePoint) -> vec3f {
  let p: vec3f = point_.direction;
  let storm: WhorlCone = whorl_nearest_cone(cones, cones_sampler, params.globe.cone_layout, p);
  let weight: f32 = whorl_cone_weight(storm,
      whorl_detail_stretch_latitude(p, storm.axis, params.storm_stretch));
  let greatness: f32 = whorl_smoothstep(0.14, 0.24, storm.radius);
  let blur: f32 =
      whorl_square(whorl_detail_lost_contrast(whorl_detail_sphere_footprint_size(point_), 0.8 *
      storm.radius));
  let core: f32 = params.storm_tint * (1.0 - blur) *
      whorl_smoothstep(0.25 - 0.25 * blur, 1.0 - 0.45 * greatness, weight);

  // Where the clouds come from, in each of the two phases.
  var source: WhorlSpherePoint = point_;
  var second: vec3f = p;
  if (!(weight <= 0.0)) {
    source.direction = whorl_detail_storm_source(params, storm, p, frame.elapsed.x);
    second = whorl_detail_storm_source(params, storm, p, frame.elapsed.y);
  }
  let jet: f32 = params.jet_speed * cos(p.y * (whorl_pi * params.jets));
  let angle: f32 = jet * frame.elapsed.x;
  source.direction = whorl_detail_streamed(source.direction, angle);
  if (!whorl_detail_is_strip(color, color_sampler)) {
    // A storm turns and shears the footprint, in both phases nearly alike.
    source.dx = whorl_detail_streamed(whorl_detail_storm_source(params, storm, p + point_.dx,
        frame.elapsed.x), angle) - source.direction;
    source.dy = whorl_detail_streamed(whorl_detail_storm_source(params, storm, p + point_.dy,
        frame.elapsed.x), angle) - source.direction;
  }
  let first: vec3f = whorl_sample_sphere(color, color_sampler, source).xyz;
  source.direction = whorl_detail_streamed(second, jet * frame.elapsed.y);
  let clouds: vec3f = mix(first, whorl_sample_sphere(color, color_sampler, source).xyz,
      frame.blend);

  // A storm's colour keeps the brightness of the clouds in it, so that the spiral stays visible.
  let tint: vec3f = mix(params.small_storm_color, params.great_storm_color, greatness);
  return mix(clouds, tint * (0.4 + 1.4 * whorl_luminance(clouds)), core);
}

/// The gas giant as a material.
/// `color` is the belts, as a sphere map or a cube strip. [jupiter_map]
/// `cones` is a cone map of the storms. [cones_storms]
/// `height` is 0. [flat]
fn whorl_gas_planet_material(params: WhorlGasPlanetParams, frame: WhorlGasPlanetFrame,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    point_: WhorlSpherePoint) -> WhorlMaterial {
  let unit: WhorlSpherePoint = whorl_detail_unit_point(point_);
  let clouds: vec3f = whorl_detail_gas_clouds(params, frame, color, color_sampler,
      cones, cones_sampler, unit);
  return WhorlMaterial(saturate(clouds), 1.0, unit.direction, vec3f(0.0), 1.0, 0.0);
}

/// The gas giant as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [jupiter]
fn whorl_gas_planet(params: WhorlGasPlanetParams, frame: WhorlGasPlanetFrame,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let here: WhorlGlobePoint = whorl_globe_point(params.globe, frame.globe, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) { return vec4f(0.0); }

  let point_: WhorlSpherePoint = whorl_detail_picture_point(params.globe, frame.globe,
      color, color_sampler, color, color_sampler, canvas, here);
  return whorl_light_globe(params.globe, here,
      whorl_detail_gas_clouds(params, frame, color, color_sampler, cones, cones_sampler, point_),
      here.direction, vec3f(0.0));
}

/// Cream and rust belts, with a great red storm.
fn whorl_gas_planet_jupiter() -> WhorlGasPlanetParams {
  let params: WhorlGasPlanetParams = whorl_default_gas_planet_params();
  return params;
}

/// Deep blue haze, with a dark storm and bright wisps.
/// `color` is blue. [neptune]
/// `cones` has few storms. [cones_few_storms]
fn whorl_gas_planet_neptune() -> WhorlGasPlanetParams {
  var params: WhorlGasPlanetParams = whorl_default_gas_planet_params();
  params.globe.roll = -0.45;
  params.globe.pitch = -0.2;
  params.globe.air_color = vec3f(0.12, 0.32, 0.8);
  params.max_rotation = 7.0;
  params.jet_speed = 0.02;
  params.jets = 2.0;
  params.storm_stretch = 1.8;
  params.great_storm_color = vec3f(0.02, 0.06, 0.42);
  params.small_storm_color = vec3f(0.42, 0.68, 1.25);
  params.storm_tint = 0.7;
  return params;
}

/// The published effect, with every addition off: round storms that stand still.
fn whorl_gas_planet_classic() -> WhorlGasPlanetParams {
  var params: WhorlGasPlanetParams = whorl_default_gas_planet_params();
  params.cycle = 0.0;
  params.storm_tint = 0.0;
  params.storm_stretch = 1.0;
  return params;
}

/// No air, and a low sun that brings out the relief.
fn whorl_detail_airless_globe() -> WhorlGlobe {
  var globe: WhorlGlobe = whorl_default_globe();
  globe.sun = vec3f(-0.78, 0.25, 0.57);
  globe.air_color = vec3f(0.0, 0.0, 0.0);
  return globe;
}

/// The parameters of a cratered moon. The defaults are the `moon` preset.
struct WhorlCratersParams {
  @align(16) globe: WhorlGlobe,
  /// The depth of a bowl, as a share of its cone's radius. [0, 1]
  depth: f32,
  /// The height of a rim, as a share of its cone's radius. [0, 0.5]
  rim_height: f32,
  /// Where the rim lies, as a share of its cone's radius. [0.1, 0.9]
  rim_radius: f32,
  /// Rotated copies of the cone map to add up, so that craters overlap. [1, 4]
  layers: i32,
  /// How much rims are brightened and floors darkened. [0, 1]
  ejecta: f32,
  /// The steepness of the relief map. [0, 4]
  roughness: f32,
  /// Multiplies the colour texture. [0, 16]
  tint: vec3f,
}

fn whorl_default_craters_params() -> WhorlCratersParams {
  var result: WhorlCratersParams;
  result.globe = whorl_detail_airless_globe();
  result.depth = 0.22;
  result.rim_height = 0.045;
  result.rim_radius = 0.62;
  result.layers = 4;
  result.ejecta = 0.4;
  result.roughness = 1.0;
  result.tint = vec3f(1.0, 0.98, 0.95);
  return result;
}

/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_craters_frame(params: WhorlCratersParams, seconds: f32) -> WhorlGlobeFrame {
  return whorl_globe_frame(params.globe, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_craters_loop(params_given: WhorlCratersParams, seconds: f32) -> WhorlCratersParams {
  var params: WhorlCratersParams = params_given;
  params.globe.spin = whorl_detail_loop_main_rate(params.globe.spin, seconds, 1.0);
  return params;
}

/// `crater_profile` with a crest that is `crest` wide to each side.
fn whorl_detail_rounded_crater(params: WhorlCratersParams, x: f32, crest: f32) -> vec2f {
  let rim: f32 = clamp(params.rim_radius, 0.01, 0.99);
  let inside: f32 = min(x * (1.0 / rim), 1.0);
  let outside: f32 = saturate((1.0 - x) * (1.0 / (1.0 - rim)));

  // A quartic bowl rises to the crest, and a cubic skirt falls from it.
  let bowl: f32 = params.rim_height + params.depth * (whorl_square(inside * inside) - 1.0);
  let bowl_slope: f32 = (4.0 * params.depth / rim) * inside * inside * inside;
  let skirt: f32 = params.rim_height * outside * outside * outside;
  let skirt_slope: f32 = (-3.0 * params.rim_height / (1.0 - rim)) * outside * outside;
  let past_crest: f32 = 0.5 + 0.5 * (x - rim) / max(abs(crest), whorl_tiny);
  return vec2f(select(skirt, bowl, x < rim),
      mix(bowl_slope, skirt_slope, whorl_smoothstep(0.0, 1.0, past_crest)));
}

/// The ground as its craters have shaped it so far.
struct WhorlDetailCraterRelief {
  @align(16) slope: vec3f,
  /// Multiplies the ground's colour.
  shade: f32,
  height: f32,
}

fn whorl_detail_default_crater_relief() -> WhorlDetailCraterRelief {
  var result: WhorlDetailCraterRelief;
  result.slope = vec3f(0.0);
  result.shade = 0.0;
  result.height = 0.0;
  return result;
}

/// `ground` at `p` with one more crater, of which erosion has left the share `left`. `size` is that
/// of the footprint.
fn whorl_detail_with_crater(params: WhorlCratersParams, ground_given: WhorlDetailCraterRelief,
    crater: WhorlCone, left: f32, p: vec3f, size: f32) -> WhorlDetailCraterRelief {
  var ground: WhorlDetailCraterRelief = ground_given;
  let outward: vec3f = p - crater.axis;
  let from_middle: f32 = length(outward);
  if (!(from_middle >= crater.radius * max(params.rim_radius + 0.07, 1.0))) {
    // A cone map cannot be filtered. So the crest widens to the footprint, and then the whole
    // crater fades to what it is on average: level ground.
    let per_radius: f32 = 1.0 / max(crater.radius, whorl_tiny);
    let pixel: f32 = min(size * per_radius, 64.0);
    let widest_crest: f32 = max(0.93 - params.rim_radius, 0.0);
    let profile: vec2f = whorl_detail_rounded_crater(params, max(from_middle, whorl_tiny) *
        per_radius, 0.07 + min(0.8 * pixel, widest_crest));
    let freshness: f32 = abs(crater.strength) * left / (1.0 + 3.0 * pixel * pixel);
    ground.slope += outward * (profile.y * freshness / max(from_middle, 1e-6));
    ground.shade += params.ejecta * freshness *
        max(profile.x * 16.0 / (1.0 + 3.0 * pixel), profile.x * 2.5);
    ground.height += profile.x * crater.radius * freshness;
  }
  return ground;
}

/// The moon at a point of the unit sphere. Its albedo has no upper limit.
fn whorl_detail_cratered_ground(params: WhorlCratersParams,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    relief: texture_2d<f32>, relief_sampler: sampler, point_: WhorlSpherePoint) -> WhorlMaterial {
  // Each layer sees the sphere through a further quarter turn and a mirror. The slope is carried
  // through the same turns, and after all four is back in the planet's axes.
  let size: f32 = whorl_detail_sphere_footprint_size(point_);
  var p: vec3f = point_.direction;
  var ground: WhorlDetailCraterRelief =
      WhorlDetailCraterRelief((whorl_sample_sphere(relief, relief_sampler, point_).xyz * 2.0 -
      1.0) * params.roughness, 1.0, 0.0);
  for (var i: i32 = 0; i < 4; i++) {
    if (i < params.layers) {
      ground = whorl_detail_with_crater(params, ground,
          whorl_nearest_cone(cones, cones_sampler, params.globe.cone_layout, p), 1.0 - 0.12 *
          f32(i), p, size);
    }
    p = vec3f(-p.z, -p.y, p.x);
    ground.slope = vec3f(-ground.slope.z, -ground.slope.y, ground.slope.x);
  }
  let albedo: vec3f = whorl_sample_sphere(color, color_sampler, point_).xyz * params.tint *
      max(ground.shade, 0.0);
  return WhorlMaterial(albedo, 1.0, whorl_normalize_vec3(p - ground.slope), vec3f(0.0), 1.0,
      ground.height);
}

/// A crater's (height, slope) at `x`, which runs from 0 at its centre to 1 at its cone's edge. The
/// height is in units of the cone's radius. Both are 0 from the edge on.
fn whorl_crater_profile(params: WhorlCratersParams, x: f32) -> vec2f {
  // The slope turns over within a narrow crest, where a jump would alias.
  return whorl_detail_rounded_crater(params, x, 0.07);
}

/// The moon as a material, whose height is that of the craters.
/// `color` is the ground, as a sphere map or a cube strip. [moon_map]
/// `cones` is a cone map of the craters. [cones_craters]
/// `relief` is laid out like `color`, with the ground's `slope * 0.5 + 0.5`. [relief_map]
fn whorl_craters_material(params: WhorlCratersParams,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    relief: texture_2d<f32>, relief_sampler: sampler, point_: WhorlSpherePoint) -> WhorlMaterial {
  var ground: WhorlMaterial = whorl_detail_cratered_ground(params, color, color_sampler,
      cones, cones_sampler, relief, relief_sampler, whorl_detail_unit_point(point_));
  ground.albedo = saturate(ground.albedo);
  return ground;
}

/// The moon as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [moon]
/// `relief` is fastest as a cube strip. [relief]
fn whorl_craters(params: WhorlCratersParams, frame: WhorlGlobeFrame,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    relief: texture_2d<f32>, relief_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let here: WhorlGlobePoint = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) { return vec4f(0.0); }

  let ground: WhorlMaterial = whorl_detail_cratered_ground(params, color, color_sampler,
      cones, cones_sampler, relief, relief_sampler,
      whorl_detail_picture_point(params.globe, frame, color, color_sampler, relief, relief_sampler,
      canvas, here));
  return whorl_light_globe(params.globe, here, ground.albedo, ground.normal, ground.emission);
}

/// A grey moon with dark plains.
fn whorl_craters_moon() -> WhorlCratersParams {
  let params: WhorlCratersParams = whorl_default_craters_params();
  return params;
}

/// A rusty desert world, with worn craters and thin air.
fn whorl_craters_rust() -> WhorlCratersParams {
  var params: WhorlCratersParams = whorl_default_craters_params();
  params.globe.yaw = 2.2;
  params.globe.air_color = vec3f(0.42, 0.22, 0.14);
  params.depth = 0.13;
  params.layers = 2;
  params.roughness = 1.3;
  params.tint = vec3f(1.45, 0.58, 0.26);
  return params;
}

/// The roughness of an ocean, seen from orbit.
const whorl_detail_sea_roughness: f32 = 0.5;

/// The standard deviation of a terrain map's height within a footprint of `size`. A coast is a
/// threshold on that height, and widens by it.
fn whorl_detail_terrain_scatter(size: f32) -> f32 {
  return 0.04 * whorl_detail_lost_contrast(size, 0.1);
}

/// Blue air, and a sun that leaves most of the disc in the night.
fn whorl_detail_night_globe() -> WhorlGlobe {
  var globe: WhorlGlobe = whorl_default_globe();
  globe.sun = vec3f(-0.85, 0.36, -0.3);
  globe.ambient = 0.04;
  globe.air_color = vec3f(0.16, 0.42, 1.0);
  return globe;
}

/// The parameters of a planet at night. The defaults are the `earth` preset.
struct WhorlCityLightsParams {
  @align(16) globe: WhorlGlobe,
  /// The colour of suburbs and roads. [0, 16]
  light_color: vec3f,
  /// The colour of city centres. [0, 16]
  core_color: vec3f,
  /// Multiplies all the lights. [0, 16]
  brightness: f32,
  /// How brightly roads and villages shine between the cities. [0, 1]
  sprawl: f32,
  /// How opaque the clouds are. [0, 1]
  clouds: f32,
}

fn whorl_default_city_lights_params() -> WhorlCityLightsParams {
  var result: WhorlCityLightsParams;
  result.globe = whorl_detail_night_globe();
  result.light_color = vec3f(1.0, 0.42, 0.09);
  result.core_color = vec3f(1.5, 1.15, 0.7);
  result.brightness = 2.6;
  result.sprawl = 0.34;
  result.clouds = 0.85;
  return result;
}

/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_city_lights_frame(params: WhorlCityLightsParams, seconds: f32) -> WhorlGlobeFrame {
  return whorl_globe_frame(params.globe, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_city_lights_loop(params_given: WhorlCityLightsParams,
    seconds: f32) -> WhorlCityLightsParams {
  var params: WhorlCityLightsParams = params_given;
  params.globe.spin = whorl_detail_loop_main_rate(params.globe.spin, seconds, 1.0);
  return params;
}

/// How built up the unit direction `p` is, as (downtown, its very core), for a footprint of `size`.
fn whorl_detail_city_density(city: WhorlCone, p: vec3f, size: f32) -> vec2f {
  let weight: f32 = whorl_cone_weight(city, p);
  let peak: f32 = whorl_square(city.strength);
  let sharp: vec2f = vec2f(weight * weight * peak, whorl_square(weight * weight * peak));

  // A cone map cannot be filtered. So a city first spreads its light over its own cone, and then
  // fades into the mean of the default map's cities.
  let spread: vec2f = vec2f(0.5 * peak, 0.2 * peak * peak) * whorl_square(weight * (2.0 - weight));
  let blurred: vec2f = mix(sharp, spread,
      whorl_square(whorl_detail_lost_contrast(size, 0.3 * city.radius)));
  return mix(blurred, vec2f(0.026, 0.008),
      whorl_square(whorl_detail_lost_contrast(size, 1.2 * city.radius)));
}

/// The share of land in a footprint of `size`, where the terrain is `height` high.
fn whorl_detail_dry_share(height: f32, size: f32) -> f32 {
  return whorl_blurred_step(0.5, 0.506, height, whorl_detail_terrain_scatter(size));
}

/// The planet at a point of the unit sphere. With `skips_sea` no city is looked up on the open
/// sea. That gives the same result sooner, but costs a GPU more registers.
fn whorl_detail_settled_ground(params: WhorlCityLightsParams,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    terrain: texture_2d<f32>, terrain_sampler: sampler, point_: WhorlSpherePoint,
    skips_sea: bool) -> WhorlMaterial {
  let p: vec3f = point_.direction;
  let size: f32 = whorl_detail_sphere_footprint_size(point_);
  let land: vec4f = whorl_sample_sphere(terrain, terrain_sampler, point_);
  var city: vec2f = vec2f(0.0);
  if (!skips_sea || !(whorl_detail_dry_share(land.x, size) <= 0.0)) {
    city = whorl_detail_city_density(whorl_nearest_cone(cones, cones_sampler,
        params.globe.cone_layout, p), p, size);
  }

  // People live on low ground, and away from the poles.
  let dry: f32 = whorl_detail_dry_share(land.x, size);
  let settled: f32 = dry * whorl_smoothstep(0.9, 0.7, abs(p.y)) *
      whorl_smoothstep(0.8, 0.5, land.x);
  // The square of a filtered pattern lacks the variance that the filter took.
  let streets: f32 = land.y * land.y *
      (1.0 + 0.7 * whorl_square(whorl_detail_lost_contrast(size, 0.008)));
  let lights: vec3f = params.light_color *
      (streets * (params.sprawl + 3.0 * city.x) + 0.12 * city.x) + params.core_color *
      (city.y * (0.3 + 2.5 * land.y));

  let cloud: f32 = land.z * params.clouds;
  return WhorlMaterial(mix(whorl_sample_sphere(color, color_sampler, point_).xyz, vec3f(0.85),
      cloud), 1.0, p, lights * (params.brightness * settled * (1.0 - 0.8 * cloud)),
      mix(whorl_detail_sea_roughness, 1.0, max(dry, cloud)), 0.0);
}

/// The planet as a material, with every lamp on: `planet_night` says where they show.
/// `color` is the land and the sea, as a sphere map or a cube strip. [earth_map]
/// `cones` is a cone map of the cities. [cones_cities]
/// `terrain` is a sphere map or a cube strip. It has the height in red with the coast at 1/2, the
/// pattern of streets in green, and clouds in blue. [terrain_map]
/// `height` is 0. [flat]
/// `emission` is the lamps. [night]
fn whorl_city_lights_material(params: WhorlCityLightsParams,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    terrain: texture_2d<f32>, terrain_sampler: sampler, point_: WhorlSpherePoint) -> WhorlMaterial {
  return whorl_detail_settled_ground(params, color, color_sampler, cones, cones_sampler,
      terrain, terrain_sampler, whorl_detail_unit_point(point_), false);
}

/// The planet as a 2D view with its own sun. The textures are the material's.
/// `color` is fastest as a cube strip. [earth]
/// `terrain` is fastest as a cube strip. [terrain]
fn whorl_city_lights(params: WhorlCityLightsParams, frame: WhorlGlobeFrame,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    terrain: texture_2d<f32>, terrain_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let here: WhorlGlobePoint = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) { return vec4f(0.0); }

  // A map is all night, so that it can serve as an emission texture.
  let is_globe: bool = params.globe.projection == whorl_projection_globe;
  let ground: WhorlMaterial = whorl_detail_at_night(whorl_detail_settled_ground(params,
      color, color_sampler, cones, cones_sampler, terrain, terrain_sampler,
      whorl_detail_picture_point(params.globe, frame, color, color_sampler,
      terrain, terrain_sampler, canvas, here), true),
      select(1.0, whorl_planet_night(here.direction, here.sun), is_globe));
  return whorl_light_globe(params.globe, here, ground.albedo *
      (select(params.globe.ambient, 1.0, is_globe)), ground.normal, ground.emission);
}

/// Sodium lamps under scattered cloud.
fn whorl_city_lights_earth() -> WhorlCityLightsParams {
  let params: WhorlCityLightsParams = whorl_default_city_lights_params();
  return params;
}

/// A crowded world in cold neon.
fn whorl_city_lights_neon() -> WhorlCityLightsParams {
  var params: WhorlCityLightsParams = whorl_default_city_lights_params();
  params.globe.yaw = 2.6;
  params.globe.sun = vec3f(0.6, 0.5, -0.62);
  params.globe.air_color = vec3f(0.9, 0.25, 1.1);
  params.light_color = vec3f(0.05, 0.6, 1.0);
  params.core_color = vec3f(1.6, 0.6, 1.4);
  params.sprawl = 0.6;
  params.clouds = 0.4;
  return params;
}

/// Blue air in full daylight.
fn whorl_detail_daylight_globe() -> WhorlGlobe {
  var globe: WhorlGlobe = whorl_default_globe();
  globe.air_color = vec3f(0.16, 0.42, 1.0);
  return globe;
}

/// The parameters of a planet with biomes. The defaults are the `temperate` preset.
struct WhorlBiomesParams {
  @align(16) globe: WhorlGlobe,
  /// The width of the blend between two cells, in radians. [0, 0.25]
  border: f32,
  /// How far the terrain bends the borders. [0, 2]
  raggedness: f32,
  /// The sea level, in the terrain map's units; 0 drains it. [0, 1]
  sea_level: f32,
  /// The colour of deep water. [0, 16]
  sea_color: vec3f,
  /// The colour of shallow water. [0, 16]
  shore_color: vec3f,
  /// Makes every biome wetter, or drier. [-1, 1]
  moisture: f32,
  /// Makes every biome colder, or warmer. [-1, 1]
  cold: f32,
  /// The steepness of the mountains. [0, 4]
  relief: f32,
  /// How opaque the clouds are. [0, 1]
  clouds: f32,
}

fn whorl_default_biomes_params() -> WhorlBiomesParams {
  var result: WhorlBiomesParams;
  result.globe = whorl_detail_daylight_globe();
  result.border = 0.08;
  result.raggedness = 0.7;
  result.sea_level = 0.465;
  result.sea_color = vec3f(0.004, 0.028, 0.12);
  result.shore_color = vec3f(0.02, 0.24, 0.32);
  result.moisture = 0.0;
  result.cold = 0.0;
  result.relief = 1.0;
  result.clouds = 0.7;
  return result;
}

/// Computes the rotation at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_biomes_frame(params: WhorlBiomesParams, seconds: f32) -> WhorlGlobeFrame {
  return whorl_globe_frame(params.globe, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_biomes_loop(params_given: WhorlBiomesParams, seconds: f32) -> WhorlBiomesParams {
  var params: WhorlBiomesParams = params_given;
  params.globe.spin = whorl_detail_loop_main_rate(params.globe.spin, seconds, 1.0);
  return params;
}

/// `blend_cells` with a border that may differ from pixel to pixel.
fn whorl_detail_probe_cells(cones: texture_2d<f32>, cones_sampler: sampler, packing: i32, p: vec3f,
    border: f32) -> vec2f {
  // Four probes at the corners of a tetrahedron find the neighbours, on whichever side they lie.
  // Probes that reached farther would step over small cells, and leave hard edges.
  let face_size: f32 = whorl_texture_size(cones, cones_sampler).y;
  let reach: f32 = 0.6 * border + 1.0 / face_size;
  let sharpness: f32 = 7.0 / max(border, 1e-4);
  let own_texel: vec4f = whorl_sample_nearest(cones, cones_sampler,
      whorl_cube_strip_uv(p, face_size));
  let own: WhorlCone = whorl_decode_cone(own_texel, packing);
  let own_distance: f32 = length(own.axis - p);
  var sum: vec3f = vec3f(own.strength, abs(own.axis.y), 1.0);
  // A hash of a cone's texel identifies the cone without decoding it, so that each counts once.
  let to_key: vec3f = vec3f(1.0, 1.618, 2.414);
  var found: array<f32, 5>;
  found[0] = dot(own_texel.xyz, to_key);
  for (var i: i32 = 0; i < 4; i++) {
    let x: f32 = f32(2 * (i & 1) - 1);
    let y: f32 = f32((i & 2) - 1);
    let texel: vec4f = whorl_sample_nearest(cones, cones_sampler,
        whorl_cube_strip_uv(p + vec3f(x, y, x * y) * reach, face_size));
    let key: f32 = dot(texel.xyz, to_key);
    var novelty: f32 = 1.0;
    // FXC warns of a loop that runs once, as one up to `i` would.
    for (var j: i32 = 0; j < 4; j++) {
      if (j <= i) { novelty = min(novelty, abs(key - found[j])); }
    }
    found[i + 1] = key;
    if (novelty < 1e-6) { continue; }
    let other: WhorlCone = whorl_decode_cone(texel, packing);
    let weight: f32 = exp2(min(min((own_distance - length(other.axis - p)) * sharpness,
        16.0), 127.0));
    sum += vec3f(other.strength, abs(other.axis.y), 1.0) * select(weight, 0.0, novelty < 1e-6);
  }
  return sum.xy / sum.z;
}

/// What lies under the clouds at one point.
struct WhorlDetailBiomeGround {
  @align(16) land: vec3f,
  sea: vec3f,
  /// The share of land.
  dry: f32,
  /// The share of the sea that is frozen.
  ice: f32,
}

fn whorl_detail_default_biome_ground() -> WhorlDetailBiomeGround {
  var result: WhorlDetailBiomeGround;
  result.land = vec3f(0.0);
  result.sea = vec3f(0.0);
  result.dry = 0.0;
  result.ice = 0.0;
  return result;
}

/// The share of the sea that is frozen. The terrain's `grain` roughens the edge of the ice.
fn whorl_detail_sea_ice(chill: f32, grain: f32, scatter: f32) -> f32 {
  return whorl_blurred_step(0.84, 0.87, chill + 0.6 * grain, 1.5 * scatter);
}

/// The ground at a point of the unit sphere, where the terrain is `elevation` high.
fn whorl_detail_biome_ground(params: WhorlBiomesParams,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    terrain: texture_2d<f32>, terrain_sampler: sampler, point_: WhorlSpherePoint,
    elevation: f32) -> WhorlDetailBiomeGround {
  // A rotated copy of the terrain serves as noise, which roughens every border.
  let p: vec3f = point_.direction;
  let turned: WhorlSpherePoint = WhorlSpherePoint(vec3f(p.y, p.z, p.x),
      vec3f(point_.dx.y, point_.dx.z, point_.dx.x), vec3f(point_.dy.y, point_.dy.z, point_.dy.x));
  let grain: f32 = whorl_sample_sphere(terrain, terrain_sampler, turned).x - 0.5;
  let height: f32 = elevation - params.sea_level;
  let size: f32 = whorl_detail_sphere_footprint_size(point_);
  let scatter: f32 = whorl_detail_terrain_scatter(size);
  let dry: f32 = whorl_blurred_step(-0.002, 0.002, height, scatter);
  let own_chill: f32 = 0.6 * whorl_square(p.y * p.y) + 2.2 * whorl_square(max(height, 0.0)) +
      params.cold;
  let sea: vec3f = mix(params.sea_color, params.shore_color,
      whorl_square(whorl_square(saturate(1.0 + 6.0 * height))));
  // Open sea that even the coldest cell would not freeze needs no cells.
  let is_open: bool = dry + whorl_detail_sea_ice(0.4 + own_chill, grain, scatter) <= 0.0;
  if (is_open) { return WhorlDetailBiomeGround(sea, sea, 0.0, 0.0); }

  // A direction of zero gets a cell of its own, and not a tie between all of them.
  let moved: vec3f = p + vec3f(grain, elevation - 0.5, -grain) * params.raggedness;
  let unit: vec3f = whorl_normalize_vec3(moved);
  let bent: vec3f = vec3f(unit.x, unit.y, select(1.0, unit.z, dot(moved, moved) > 0.0));
  let cell: vec2f = whorl_detail_probe_cells(cones, cones_sampler, params.globe.cone_layout, bent,
      max(params.border, min(3.0 * size, 0.3)));
  let chill: f32 = 0.4 * cell.y * cell.y + own_chill;
  let climate: vec2f = vec2f(0.5 + 0.5 * cell.x + 0.5 * grain + params.moisture, chill);
  let land: vec4f = whorl_sample_grad(color, color_sampler, climate, vec2f(size, 0.0),
      vec2f(0.0, size));
  let ice: f32 = whorl_detail_sea_ice(chill, grain, scatter);
  return WhorlDetailBiomeGround(select(land.xyz, sea, is_open),
      mix(sea, vec3f(0.72, 0.8, 0.86), ice), dry, ice);
}

/// `albedo` under clouds of this `cover`.
fn whorl_detail_under_clouds(albedo: vec3f, cover: f32) -> vec3f {
  return mix(albedo, vec3f(0.9), cover);
}

/// The (strength, distance from the equator) of the cells around the unit direction `p`, blended
/// across borders that are `border` radians wide.
fn whorl_blend_cells(cones: texture_2d<f32>, cones_sampler: sampler, packing: i32, p: vec3f,
    border: f32) -> vec2f {
  return whorl_detail_probe_cells(cones, cones_sampler, packing, p, border);
}

/// The planet as a material.
/// `color` is a palette, from dry to wet along u and from hot to cold along v. [biome_palette]
/// `cones` is a cone map of the regions. [cones_biomes]
/// `terrain` is a sphere map or a cube strip. It has the height in red with the coast at 1/2, and
/// clouds in blue. [terrain_map]
/// `height` is too fine to move a mesh. [flat]
fn whorl_biomes_material(params: WhorlBiomesParams, color: texture_2d<f32>, color_sampler: sampler,
    cones: texture_2d<f32>, cones_sampler: sampler,
    terrain: texture_2d<f32>, terrain_sampler: sampler, point_: WhorlSpherePoint) -> WhorlMaterial {
  let unit: WhorlSpherePoint = whorl_detail_unit_point(point_);
  let land: vec4f = whorl_sample_sphere(terrain, terrain_sampler, unit);

  // The mountains' slope, from two more lookups. They lie at least a pixel away, so that it is
  // filtered too.
  let reach: f32 = max(whorl_detail_sphere_footprint_size(unit), 0.008);
  let east: vec3f = whorl_detail_east_of(unit.direction);
  let rise: vec2f = (whorl_detail_sample_beside(terrain, terrain_sampler, unit, reach) - land.x) /
      reach;
  let slope: vec3f = east * rise.x + cross(east, unit.direction) * rise.y;

  // This comes last, so that a GPU need not keep its results in registers through those lookups.
  let ground: WhorlDetailBiomeGround =
      whorl_detail_biome_ground(params, color, color_sampler, cones, cones_sampler,
      terrain, terrain_sampler, unit, land.x);
  let cloud: f32 = land.z * params.clouds;
  let scale: f32 = 0.16 * params.relief;
  return WhorlMaterial(saturate(whorl_detail_under_clouds(mix(ground.sea, ground.land, ground.dry),
      cloud)), 1.0, whorl_normalize_vec3(unit.direction - slope *
      (scale * ground.dry * (1.0 - cloud))), vec3f(0.0),
      mix(whorl_detail_sea_roughness, 1.0, max(max(ground.dry, ground.ice), cloud)), scale *
      max(land.x - params.sea_level, 0.0));
}

/// The planet as a 2D view with its own sun, which shades the mountains and casts the clouds'
/// shadows. The textures are the material's.
/// `color` needs no mipmaps here. [biome_palette, bilinear]
/// `terrain` is fastest as a cube strip. [terrain]
fn whorl_biomes(params: WhorlBiomesParams, frame: WhorlGlobeFrame,
    color: texture_2d<f32>, color_sampler: sampler, cones: texture_2d<f32>, cones_sampler: sampler,
    terrain: texture_2d<f32>, terrain_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let here: WhorlGlobePoint = whorl_globe_point(params.globe, frame, canvas, uv);
  if (here.air <= 0.0 && here.cover <= 0.0) { return vec4f(0.0); }

  let point_: WhorlSpherePoint = whorl_detail_picture_point(params.globe, frame,
      terrain, terrain_sampler, terrain, terrain_sampler, canvas, here);
  let land: vec4f = whorl_sample_sphere(terrain, terrain_sampler, point_);
  let ground: WhorlDetailBiomeGround =
      whorl_detail_biome_ground(params, color, color_sampler, cones, cones_sampler,
      terrain, terrain_sampler, point_, land.x);
  let sunward: vec4f = whorl_sample_sphere(terrain, terrain_sampler,
      WhorlSpherePoint(point_.direction + here.sun * 0.008, point_.dx, point_.dy));
  let slope: f32 = clamp((land.x - sunward.x) * (20.0 * params.relief), -0.6, 0.6);
  let shaded: vec3f = mix(ground.sea, ground.land * (1.0 + slope), ground.dry) *
      (1.0 - 0.5 * params.clouds * sunward.z);
  return whorl_light_globe(params.globe, here,
      whorl_detail_under_clouds(shaded, land.z * params.clouds), here.direction, vec3f(0.0));
}

/// Oceans, forests, deserts and ice caps.
fn whorl_biomes_temperate() -> WhorlBiomesParams {
  let params: WhorlBiomesParams = whorl_default_biomes_params();
  return params;
}

/// A dry world with a few lakes and clear skies, where the cells show plainly.
fn whorl_biomes_arid() -> WhorlBiomesParams {
  var params: WhorlBiomesParams = whorl_default_biomes_params();
  params.globe.yaw = 2.0;
  params.globe.air_color = vec3f(0.5, 0.42, 0.4);
  params.sea_level = 0.36;
  params.moisture = -0.18;
  params.cold = -0.1;
  params.clouds = 0.2;
  return params;
}

/// Forests, deserts and mountain ranges with ragged borders. For close-ups, bake `terrain` larger.
/// `color` has sharp zones. [biome_zones]
/// `terrain` has plains and ridges. [ranges]
fn whorl_biomes_continents() -> WhorlBiomesParams {
  var params: WhorlBiomesParams = whorl_default_biomes_params();
  params.globe.yaw = 2.0;
  params.globe.ambient = 0.025;
  params.border = 0.2;
  params.raggedness = 1.3;
  params.relief = 0.6;
  params.clouds = 0.95;
  return params;
}

/// What z / w is at the near and the far plane.
/// -1 near, 1 far.
const whorl_depth_convention_opengl: i32 = 0;
/// 0 near, 1 far: Direct3D, Vulkan and Metal.
const whorl_depth_convention_zero_to_one: i32 = 1;
/// 1 near, 0 far: Unreal, and Unity outside OpenGL.
const whorl_depth_convention_reversed: i32 = 2;

/// z / w at the near plane.
fn whorl_near_plane_depth(convention: i32) -> f32 {
  if (convention == whorl_depth_convention_opengl) { return -1.0; }
  return select(0.0, 1.0, convention == whorl_depth_convention_reversed);
}

/// A perspective or orthographic camera. `camera_of` makes one from an engine's matrices.
struct WhorlCamera {
  /// From the world to clip space.
  @align(16) view_projection: mat4x4f,
  /// Its position. For an orthographic camera, a point in line with the middle of the screen.
  eye: vec3f,
  /// The unit directions toward the right and the top of the screen, and into it.
  right: vec3f,
  up: vec3f,
  forward: vec3f,
  /// Half the width and height of the view, one unit in front of the eye. If it is orthographic,
  /// they are the same at every depth.
  half_view: vec2f,
  /// The convention of `view_projection`.
  depth: i32,
}

fn whorl_default_camera() -> WhorlCamera {
  var result: WhorlCamera;
  result.view_projection = mat4x4f(vec4f(1.0, 0.0, 0.0, 0.0), vec4f(0.0, 1.0, 0.0, 0.0),
      vec4f(0.0, 0.0, 1.0, 0.0), vec4f(0.0, 0.0, 0.0, 1.0));
  result.eye = vec3f(0.0);
  result.right = vec3f(1.0, 0.0, 0.0);
  result.up = vec3f(0.0, 1.0, 0.0);
  result.forward = vec3f(0.0, 0.0, -1.0);
  result.half_view = vec2f(1.0);
  result.depth = whorl_depth_convention_opengl;
  return result;
}

/// What a vertex function hands to its pixel function.
struct WhorlShadedVertex {
  /// In clip space.
  @align(16) position: vec4f,
  /// Interpolated across the triangle.
  data: vec4f,
}

fn whorl_default_shaded_vertex() -> WhorlShadedVertex {
  var result: WhorlShadedVertex;
  result.position = vec4f(0.0);
  result.data = vec4f(0.0);
  return result;
}

/// What a step along `direction` adds to a clip-space position.
fn whorl_detail_clip_step(camera: WhorlCamera, direction: vec3f) -> vec4f {
  return camera.view_projection * vec4f(direction, 0.0);
}

/// A plane's equation, scaled so that its normal is of unit length.
fn whorl_detail_unit_plane(plane: vec4f) -> vec4f {
  return plane / max(length(plane.xyz), whorl_tiny);
}

/// Guesses the clip-space y of the screen's top. A projection that flips y does so either for
/// Vulkan or for a 2D game whose y runs down.
fn whorl_detail_likely_screen_top(projection: mat4x4f, depth: i32, is_flat: bool) -> f32 {
  let is_thin: bool = 2.0 * abs(projection[2].z) > abs(projection[1].y);
  let is_2d: bool = is_flat && (depth == whorl_depth_convention_opengl || abs(projection[3].y) >
      1e-6 || is_thin);
  return select(1.0, -1.0, projection[1].y < 0.0 && !is_2d);
}

/// The camera of an engine's matrices. They may be perspective or orthographic, off-centre, right-
/// or left-handed, mirrored or scaled.
fn whorl_camera_of(view: mat4x4f, projection: mat4x4f, depth: i32) -> WhorlCamera {
  var camera: WhorlCamera = whorl_default_camera();
  camera.view_projection = projection * view;
  camera.depth = depth;

  // Each row of the matrix is a plane of the world, and three of them meet in the eye: those where
  // x, y and w are 0. An orthographic camera has the same w everywhere, so z stands in for it.
  let rows: mat4x4f = transpose(camera.view_projection);
  let is_flat: bool = length(rows[3].xyz) <= whorl_tiny;
  let x: vec4f = whorl_detail_unit_plane(rows[0]);
  let y: vec4f = whorl_detail_unit_plane(rows[1]);
  var ahead: vec4f = rows[3];
  if (is_flat) {
    ahead = (rows[2] - vec4f(0.0, 0.0, 0.0, projection[3].z)) *
        (select(1.0, -1.0, depth == whorl_depth_convention_reversed));
  }
  if (length(ahead.xyz) <= whorl_tiny) { ahead = vec4f(cross(y.xyz, x.xyz), 0.0); }
  ahead = whorl_detail_unit_plane(ahead);

  let along_x: vec3f = cross(y.xyz, ahead.xyz);
  let along_y: vec3f = cross(ahead.xyz, x.xyz);
  let along_z: vec3f = cross(x.xyz, y.xyz);
  let volume: f32 = dot(x.xyz, along_x);
  if (abs(volume) < 1e-3) { return camera; }

  camera.eye = (along_x * x.w + along_y * y.w + along_z * ahead.w) / -volume;
  camera.right = whorl_normalize_vec3(along_x) * sign(volume);
  camera.up = whorl_normalize_vec3(along_y) *
      (sign(volume) * whorl_detail_likely_screen_top(projection, depth, is_flat));
  camera.forward = ahead.xyz;
  let zoom: vec2f = vec2f(dot(rows[0].xyz, camera.right), dot(rows[1].xyz, camera.up));
  camera.half_view = (select(length(rows[3].xyz), rows[3].w, is_flat)) /
      max(abs(zoom), vec2f(whorl_tiny));
  return camera;
}

/// `camera`, for a screen whose top is where clip space has this y: 1 in OpenGL, Direct3D and
/// Metal, and -1 in Vulkan. Matrices do not say which it is, so `camera_of` can only guess.
fn whorl_with_screen_top(camera_given: WhorlCamera, clip_y: f32) -> WhorlCamera {
  var camera: WhorlCamera = camera_given;
  if (whorl_detail_clip_step(camera, camera.up).y * clip_y < 0.0) { camera.up = -camera.up; }
  return camera;
}

/// Whether the projection is orthographic. A camera whose matrix disagrees with its other members,
/// such as the default one, counts as a perspective.
fn whorl_is_orthographic(camera: WhorlCamera) -> bool {
  let ahead: vec4f = whorl_detail_clip_step(camera, camera.forward);
  if (abs(ahead.w) > whorl_tiny) { return false; }
  let w: f32 = camera.view_projection[3].w;
  let edges: vec2f = vec2f(whorl_detail_clip_step(camera, camera.right).x,
      abs(whorl_detail_clip_step(camera, camera.up).y)) * camera.half_view;
  let deeper: f32 = select(ahead.z, -ahead.z, camera.depth == whorl_depth_convention_reversed);
  return length(edges - w) < 1e-3 * w && deeper >= -whorl_tiny;
}

/// The step that goes one unit deeper and stays in the middle of the screen. It leans away from
/// `forward` if the projection is off-centre or sheared.
fn whorl_detail_middle_ray(camera: WhorlCamera) -> vec3f {
  let ahead: vec4f = whorl_detail_clip_step(camera, camera.forward);
  let w: f32 = select(ahead.w, camera.view_projection[3].w, whorl_is_orthographic(camera));
  if (w <= whorl_tiny) { return camera.forward; }
  let lean: vec2f = ahead.xy * camera.half_view / w;
  return camera.forward - camera.right * lean.x - camera.up *
      (lean.y * sign(whorl_detail_clip_step(camera, camera.up).y));
}

/// z / w at a point of the world, for an orthographic camera.
fn whorl_detail_flat_depth(camera: WhorlCamera, world: vec3f) -> f32 {
  return (camera.view_projection * vec4f(world, 1.0)).z /
      max(camera.view_projection[3].w, whorl_tiny);
}

/// The least and the greatest z / w that are safe from clipping.
fn whorl_detail_unclipped_depths(depth: i32) -> vec2f {
  return vec2f(select(0.0001, -0.9999, depth == whorl_depth_convention_opengl), 0.9999);
}

/// Projects a point of an event that runs from `from` to `to`. A 2D game's range of depths is far
/// thinner than its events are, so an orthographic camera flattens an event into that range if its
/// ends lie within it.
fn whorl_detail_project_event(camera: WhorlCamera, from_: vec3f, to: vec3f, world: vec3f) -> vec4f {
  var position: vec4f = camera.view_projection * vec4f(world, 1.0);
  if (!whorl_is_orthographic(camera)) { return position; }
  let ends: vec2f = vec2f(whorl_detail_flat_depth(camera, from_),
      whorl_detail_flat_depth(camera, to));
  let range: vec2f = whorl_detail_unclipped_depths(camera.depth);
  // An end may lie on the very edge of the range.
  position.z = clamp(position.z, min(range.x, min(ends.x, ends.y) + 0.0002) * position.w,
      max(range.y, max(ends.x, ends.y) - 0.0002) * position.w);
  return position;
}

/// `look_at_camera`, from the unit axes `right` and `forward`.
fn whorl_detail_camera_with_axes(eye: vec3f, right: vec3f, forward: vec3f, half_view: vec2f,
    range: vec2f, depth: i32) -> WhorlCamera {
  let up: vec3f = cross(right, forward);

  // Clip z is `slope * w + offset`, where w is the depth in front of the eye.
  let at_near: f32 = whorl_near_plane_depth(depth);
  let at_far: f32 = select(1.0, 0.0, depth == whorl_depth_convention_reversed);
  let slope: f32 = (at_far * range.y - at_near * range.x) / max(range.y - range.x, whorl_tiny);
  let offset: f32 = (at_near - slope) * range.x;
  let x: vec3f = right / max(half_view.x, whorl_tiny);
  let y: vec3f = up / max(half_view.y, whorl_tiny);
  let w: f32 = -dot(forward, eye);
  let view_projection: mat4x4f = mat4x4f(vec4f(x.x, y.x, slope * forward.x, forward.x),
      vec4f(x.y, y.y, slope * forward.y, forward.y), vec4f(x.z, y.z, slope * forward.z, forward.z),
      vec4f(-dot(x, eye), -dot(y, eye), slope * w + offset, w));
  return WhorlCamera(view_projection, eye, right, up, forward, half_view, depth);
}

/// A camera at `eye` that faces `target` with +y up, and sees depths from `range.x` to `range.y`.
/// Looking straight up or down, it has +x to its right. If `target` is `eye`, it faces -z.
fn whorl_look_at_camera(eye: vec3f, target_: vec3f, half_view: vec2f, range: vec2f,
    depth: i32) -> WhorlCamera {
  let way: vec3f = target_ - eye;
  let forward: vec3f = select(vec3f(0.0, 0.0, -1.0), whorl_normalize_vec3(way), length(way) >
      whorl_tiny);
  let level: vec3f = cross(forward, vec3f(0.0, 1.0, 0.0));
  let right: vec3f = select(vec3f(1.0, 0.0, 0.0), whorl_normalize_vec3(level), length(level) >
      whorl_tiny);
  return whorl_detail_camera_with_axes(eye, right, forward, half_view, range, depth);
}

/// The line of sight that reaches the point `world`: the step from the eye to it. An orthographic
/// camera's is the same everywhere, and is one unit deep.
fn whorl_view_ray(camera: WhorlCamera, world: vec3f) -> vec3f {
  if (whorl_is_orthographic(camera)) { return whorl_detail_middle_ray(camera); }
  return world - camera.eye;
}

/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
fn whorl_screen_to_world(camera: WhorlCamera, uv: vec2f, depth: f32) -> vec3f {
  let view: vec2f = (uv * 2.0 - 1.0) * camera.half_view;
  let aside: vec3f = camera.right * view.x - camera.up * view.y;
  let spread: f32 = select(depth, 1.0, whorl_is_orthographic(camera));
  return camera.eye + (whorl_detail_middle_ray(camera) * depth + aside * spread);
}

/// How wide a pixel of `canvas` is at the point `world`.
fn whorl_pixel_width_at(camera: WhorlCamera, canvas: WhorlCanvas, world: vec3f) -> f32 {
  let at_unit_depth: f32 = 2.0 * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0);
  return abs(dot(whorl_view_ray(camera, world), camera.forward)) * at_unit_depth;
}

/// Moves a clip-space position the share `amount` of the way to the near plane, without moving it
/// on the screen.
fn whorl_press_to_screen(position: vec4f, depth: i32, amount: f32) -> vec4f {
  let z: f32 = mix(position.z, whorl_near_plane_depth(depth) * position.w, amount);
  return vec4f(position.x, position.y, z, position.w);
}

/// One swoosh at one moment. Its ribbon begins and ends at its local origin, with u from 0 to 1
/// along it, and is stretched to the target here. So it arrives on time however the target moves.
struct WhorlSwooshInstance {
  /// The ribbon's axes in the world, with its scale.
  @align(16) orientation: mat3x3f,
  /// Where it starts, in the world.
  origin: vec3f,
  /// Where it ends, in the world. For a place on the screen, use `aim_swoosh_at_screen`.
  target_: vec3f,
  /// How far a squished ribbon bows out, along its local x and z.
  divergence: vec2f,
  /// 0 for a ribbon in the world; 1 flattens it and presses it to the screen, in front of all else.
  squish: f32,
  /// Its progress, from 0 at the start to 1 when its tail has reached the target.
  ramp: f32,
  /// Makes its particles differ from those of other swooshes.
  seed: i32,
}

fn whorl_default_swoosh_instance() -> WhorlSwooshInstance {
  var result: WhorlSwooshInstance;
  result.orientation = mat3x3f(vec3f(1.0, 0.0, 0.0), vec3f(0.0, 1.0, 0.0), vec3f(0.0, 0.0, 1.0));
  result.origin = vec3f(0.0);
  result.target_ = vec3f(0.0);
  result.divergence = vec2f(0.0);
  result.squish = 0.0;
  result.ramp = 0.0;
  result.seed = 0;
  return result;
}

/// The `ramp` of a swoosh that starts at `start` and lasts `duration` seconds.
fn whorl_swoosh_ramp(seconds: f32, start: f32, duration: f32) -> f32 {
  return saturate((seconds - start) / max(duration, whorl_tiny));
}

/// Axes whose z follows `heading` and whose y is as near to `up` as it can be. Within 12 degrees of
/// `up` they ease toward fixed axes, so that they do not spin as the heading passes it. No axes can
/// turn smoothly everywhere, so at one heading in that cone x and y shrink to nothing instead.
fn whorl_facing_axes(heading: vec3f, up: vec3f) -> mat3x3f {
  let z: vec3f = select(vec3f(0.0, 0.0, 1.0), whorl_normalize_vec3(heading), dot(heading, heading) >
      whorl_tiny);
  let side: vec3f = cross(whorl_normalize_vec3(up), z);
  // A fallback direction, which no game would use as its up.
  let spare: vec3f = cross(vec3f(0.36, 0.8, 0.48), z);
  let eased: vec3f = side + spare * (0.2 * whorl_smoothstep(0.2, 0.0, length(side)));
  let x: vec3f = eased / max(length(eased), 0.02);
  return mat3x3f(x, cross(z, x), z);
}

/// Where the ribbon's vertex at `position`, the share `u` along it, lies in the world.
fn whorl_swoosh_world_position(one: WhorlSwooshInstance, position: vec3f, u: f32) -> vec3f {
  let bow: vec2f = (one.divergence * one.squish) * saturate(sin(u * whorl_pi));
  let local: vec3f = vec3f(position.x + bow.x, position.y * (1.0 - one.squish), position.z + bow.y);
  return one.origin + one.orientation * local + (one.target_ - one.origin) * u;
}

/// Projects a point of a swoosh. The 0.99 leaves a squished ribbon just behind the near plane,
/// where it is not clipped.
fn whorl_swoosh_project(one: WhorlSwooshInstance, camera: WhorlCamera, world: vec3f) -> vec4f {
  return whorl_press_to_screen(whorl_detail_project_event(camera, one.origin, one.target_, world),
      camera.depth, 0.99 * one.squish);
}

/// The clip-space position of a ribbon's vertex.
fn whorl_swoosh_vertex(one: WhorlSwooshInstance, camera: WhorlCamera, position: vec3f,
    u: f32) -> vec4f {
  return whorl_swoosh_project(one, camera, whorl_swoosh_world_position(one, position, u));
}

/// The width of a ribbon whose axes are of unit length.
const whorl_detail_ribbon_width: f32 = 0.5;

/// A ribbon or a spark that is narrower than this many pixels would break into beads. It is drawn
/// this wide, and fainter.
const whorl_detail_least_pixels: f32 = 4.0;

/// A vertex of a ribbon that turns to face the camera, so that it is never edge-on, and that stays
/// whole at any distance. The mesh comes from `ribbon_spine`. The data is (u, v, ramp, dimming).
fn whorl_swoosh_spine_vertex(one: WhorlSwooshInstance, camera: WhorlCamera, canvas: WhorlCanvas,
    position: vec3f, uv: vec2f, tangent: vec3f) -> WhorlShadedVertex {
  let middle: vec3f = whorl_swoosh_world_position(one, position, uv.x);
  // The slope of that position along u. A difference of two would jitter far from the world's
  // origin.
  let bowing: vec2f = (one.divergence * one.squish) * (cos(saturate(uv.x) * whorl_pi) * whorl_pi);
  let bend: vec3f = one.orientation * (tangent * vec3f(1.0, 1.0 - one.squish, 1.0));
  let ahead: vec3f = bend + one.orientation * vec3f(bowing.x, 0.0, bowing.y) +
      (one.target_ - one.origin);
  let width: f32 = whorl_detail_ribbon_width * length(one.orientation * vec3f(0.0, 0.0, 1.0));

  // The ribbon is widened at a right angle to its path on the screen. Where it bends toward the eye
  // it would fold over itself or flip, and narrows instead.
  let ray: vec3f = whorl_view_ray(camera, middle);
  let depth: f32 = dot(ray, camera.forward);
  let across: vec3f = cross(camera.forward, ahead * depth - ray * dot(ahead, camera.forward));
  let pace: f32 = dot(across, across);
  let shown: f32 = width * pace / max(pace + 0.16 * dot(bend, bend) * depth * depth, whorl_tiny);
  let side: vec3f = across / sqrt(max(pace + whorl_square(0.1 * width * depth), whorl_tiny));
  let drawn: f32 = sqrt(shown * shown +
      whorl_square(whorl_detail_least_pixels * whorl_pixel_width_at(camera, canvas, middle)));
  return WhorlShadedVertex(whorl_swoosh_project(one, camera, middle + side *
      ((uv.y - 0.5) * drawn)), vec4f(uv, one.ramp, 1.0 - shown / max(drawn, whorl_tiny)));
}

/// How far the swoosh with this `seed` leans to one side, within [-1, 1]. Steps of the golden ratio
/// fan consecutive seeds out evenly.
fn whorl_detail_swoosh_lean(seed: i32) -> f32 {
  return f32((u32(seed) * 633u + 158u) & 1023u) / 511.5 - 1.0;
}

/// How far in front of the eye the near plane is at `uv` on the screen. A mirror's is slanted.
fn whorl_detail_near_distance(camera: WhorlCamera, uv: vec2f) -> f32 {
  let at_eye: f32 = (camera.view_projection * vec4f(camera.eye, 1.0)).z;
  let ray: vec4f = whorl_detail_clip_step(camera, whorl_screen_to_world(camera, uv, 1.0) -
      camera.eye);
  let w: f32 = select(1.0, ray.w, ray.w > whorl_tiny);
  return abs(at_eye) / max(abs(whorl_near_plane_depth(camera.depth) * w - ray.z), 0.01 * w);
}

/// Where `origin` is on the screen, in uv. One that is far outside it is brought to just outside,
/// and one behind the eye to its own side, or below.
fn whorl_detail_start_on_screen(camera: WhorlCamera, origin: vec3f) -> vec2f {
  let depth: f32 = dot(origin - camera.eye, camera.forward);
  let aside: vec3f = origin - camera.eye - whorl_detail_middle_ray(camera) * depth;
  // A stretched camera's axes are not at a right angle.
  let skew: f32 = clamp(dot(camera.right, camera.up), -0.99, 0.99);
  let along: vec2f = vec2f(dot(aside, camera.right), dot(aside, camera.up));
  let view: vec2f = (along - vec2f(along.y, along.x) * skew) / (1.0 - skew * skew);

  let spread: f32 = select(depth, 1.0, whorl_is_orthographic(camera));
  let offset: vec2f = vec2f(view.x, 0.3 * max(-spread, 0.0) - view.y) /
      max(camera.half_view, vec2f(1e-6));
  let off_screen: f32 = max(abs(offset.x), abs(offset.y)) / 1.25;
  return offset * (0.5 / max(max(spread, off_screen), 1e-6)) + 0.5;
}

/// A depth at which nothing is clipped on the path from `start` to `place` on the screen. It is
/// near that of `origin`, which suits any game's units.
fn whorl_detail_screen_depth(camera: WhorlCamera, origin: vec3f, start: vec2f,
    place: vec2f) -> f32 {
  if (whorl_is_orthographic(camera)) {
    let range: vec2f = whorl_detail_unclipped_depths(camera.depth);
    let own: f32 = whorl_detail_flat_depth(camera, origin);
    let slope: f32 = whorl_detail_clip_step(camera, camera.forward).z / camera.view_projection[3].w;
    let inward: f32 = select(0.0, (clamp(own, range.x, range.y) - own) / slope, abs(slope) >
        whorl_tiny);
    return dot(origin - camera.eye, camera.forward) + inward;
  }
  let nearest: f32 = 2.0 * max(whorl_detail_near_distance(camera, start),
      whorl_detail_near_distance(camera, place));
  // Far from the world's origin, the steps of a float would be pixels wide close to the eye.
  let precise_: f32 = 0.002 * length(camera.eye) / max(camera.half_view.y, 0.001);
  return max(max(length(origin - camera.eye), 1.0), max(nearest, precise_));
}

/// A swoosh that arches from `origin` to `target` in the world, and is `width` across there. `seed`
/// chooses its path. Set its `ramp` with `swoosh_ramp`.
fn whorl_aim_swoosh(origin: vec3f, target_: vec3f, up: vec3f, width: f32,
    seed: i32) -> WhorlSwooshInstance {
  let axes: mat3x3f = whorl_facing_axes(target_ - origin, up);
  let scale: f32 = width / whorl_detail_ribbon_width;
  // They fan out both ways, so that they stay apart from the side as from above.
  let rise: f32 = 0.3 + 0.95 * f32((u32(seed) * 424u + 700u) & 1023u) / 1023.0;
  let arch: vec3f = vec3f(0.8 * whorl_detail_swoosh_lean(seed), rise, 0.0) *
      (0.3 * length(target_ - origin));
  var one: WhorlSwooshInstance = whorl_default_swoosh_instance();
  one.orientation = mat3x3f(axes * vec3f(scale, 0.0, 0.0), axes * arch, axes *
      vec3f(0.0, 0.0, scale));
  one.origin = origin;
  one.target_ = target_;
  one.seed = seed;
  return one;
}

/// A swoosh from `origin` in the world to `place` on the screen, in uv, in front of all else. It is
/// the share `width` of the screen's height across, however far away the origin is. An origin
/// behind the camera comes in from its own side, or from below. Set its `ramp` with `swoosh_ramp`.
fn whorl_aim_swoosh_at_screen(camera: WhorlCamera, origin: vec3f, place: vec2f, width: f32,
    seed: i32) -> WhorlSwooshInstance {
  // Both ends go to one depth, so the ribbon lies in the plane of the screen.
  let start: vec2f = whorl_detail_start_on_screen(camera, origin);
  let depth: f32 = whorl_detail_screen_depth(camera, origin, start, place);
  let height: f32 = 2.0 * camera.half_view.y * (select(depth, 1.0, whorl_is_orthographic(camera)));

  var one: WhorlSwooshInstance = whorl_default_swoosh_instance();
  one.origin = whorl_screen_to_world(camera, start, depth);
  one.target_ = whorl_screen_to_world(camera, place, depth);
  let way: vec3f = one.target_ - one.origin;
  let scale: f32 = max(height * width / whorl_detail_ribbon_width, 1e-6);
  let axes: mat3x3f = whorl_facing_axes(way, -camera.forward);
  one.orientation = mat3x3f(axes * vec3f(scale, 0.0, 0.0), axes * vec3f(0.0, scale, 0.0), axes *
      vec3f(0.0, 0.0, scale));
  one.divergence = vec2f(0.22 * whorl_detail_swoosh_lean(seed) * length(way) / scale, 0.0);
  one.squish = 1.0;
  one.seed = seed;
  return one;
}

/// Where swooshes fly to. With `both`, every other one goes to the screen.
const whorl_swoosh_target_world: i32 = 0;
const whorl_swoosh_target_screen: i32 = 1;
const whorl_swoosh_target_both: i32 = 2;

/// The mesh that swooshes are drawn with.
const whorl_ribbon_shape_arc: i32 = 0;
const whorl_ribbon_shape_helix: i32 = 1;
const whorl_ribbon_shape_bundle: i32 = 2;

/// Whether a ribbon keeps the world's axes or turns to face its target.
const whorl_swoosh_facing_fixed: i32 = 0;
const whorl_swoosh_facing_target: i32 = 1;

/// Where and when swooshes fly. The camera stands at (0, 0, 5) and faces the origin.
struct WhorlSwooshStage {
  /// The mesh that swooshes are drawn with.
  @align(16) ribbon: i32,
  /// Swooshes in flight, started at even intervals. [0, 4096]
  count: i32,
  /// A swoosh's life, in seconds. [0, 60]
  duration: f32,
  /// Where swooshes start. [-20, 20]
  origin: vec3f,
  /// Where swooshes fly to.
  target_space: i32,
  /// The target in the world. [-20, 20]
  target_: vec3f,
  /// The target on the screen, in uv. [-1, 2]
  screen_target: vec2f,
  /// The radius of the circle that the world target moves in. [0, 4]
  orbit: f32,
  /// Turns of the world target per second. [-4, 4]
  orbit_speed: f32,
  /// Whether ribbons turn to face their target.
  facing: i32,
  /// The scale of a ribbon. [0, 8]
  size: f32,
  /// How much swooshes differ from each other. [0, 4]
  divergence: f32,
  /// Chooses how they differ. [0, 65535]
  seed: i32,
  /// The radius of the coin that marks a target; 0 for none. [0, 2]
  marker: f32,
  /// The radius of a pillar in front of the swooshes; 0 for none. [0, 2]
  obstacle: f32,
}

fn whorl_default_swoosh_stage() -> WhorlSwooshStage {
  var result: WhorlSwooshStage;
  result.ribbon = whorl_ribbon_shape_arc;
  result.count = 9;
  result.duration = 2.0;
  result.origin = vec3f(-1.35, -1.15, 0.0);
  result.target_space = whorl_swoosh_target_world;
  result.target_ = vec3f(1.15, 1.05, 0.0);
  result.screen_target = vec2f(0.86, 0.14);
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

/// The frame state of the preview scene.
struct WhorlSwooshFrame {
  @align(16) camera: WhorlCamera,
  /// Both targets, in the world.
  world_target: vec3f,
  screen_target: vec3f,
  /// The ramp of the first swoosh.
  ramp: f32,
}

fn whorl_default_swoosh_frame() -> WhorlSwooshFrame {
  var result: WhorlSwooshFrame;
  result.camera = whorl_default_camera();
  result.world_target = vec3f(0.0);
  result.screen_target = vec3f(0.0);
  result.ramp = 0.0;
  return result;
}

/// The preview's frame state under any camera.
fn whorl_detail_seen_by(stage: WhorlSwooshStage, camera: WhorlCamera, world_target: vec3f,
    ramp: f32) -> WhorlSwooshFrame {
  let depth: f32 = max(dot(stage.origin - camera.eye, camera.forward), 1.0);
  return WhorlSwooshFrame(camera, world_target,
      whorl_screen_to_world(camera, stage.screen_target, depth), ramp);
}

/// `stage` with its rates rounded, so that it loops after `seconds`.
fn whorl_detail_loop_stage(stage_given: WhorlSwooshStage, seconds: f32) -> WhorlSwooshStage {
  var stage: WhorlSwooshStage = stage_given;
  stage.duration = whorl_loop_period(stage.duration, seconds, 60.0);
  stage.orbit_speed = whorl_loop_rate(stage.orbit_speed, seconds, 4.0);
  return stage;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_swoosh_stage_frame(stage: WhorlSwooshStage, canvas: WhorlCanvas,
    seconds: f32) -> WhorlSwooshFrame {
  let camera: WhorlCamera = whorl_look_at_camera(vec3f(0.0, 0.0, 5.0), vec3f(0.0), canvas.extent *
      0.36, vec2f(0.5, 50.0), whorl_depth_convention_opengl);
  let angle: f32 = whorl_two_pi * whorl_turn_phase(seconds, stage.orbit_speed);
  let circling: vec3f = vec3f(cos(angle), 0.4 * sin(angle), sin(angle)) * stage.orbit;
  return whorl_detail_seen_by(stage, camera, stage.target_ + circling,
      whorl_cycle_count(seconds, stage.duration, 1));
}

/// Swoosh number `index` of the preview scene.
fn whorl_swoosh_instance(stage: WhorlSwooshStage, frame: WhorlSwooshFrame,
    index: i32) -> WhorlSwooshInstance {
  let on_screen: bool = stage.target_space == whorl_swoosh_target_screen ||
      (stage.target_space == whorl_swoosh_target_both && (index & 1) == 1);
  let target_: vec3f = select(frame.world_target, frame.screen_target, on_screen);
  let random: vec3f = whorl_hash_to_unit_3(whorl_hash_cell(vec2f(f32(index), 0.0), stage.seed));

  // Steps of the golden ratio fan the swooshes out evenly, for any count.
  let fan: f32 = (fract(0.618034 * f32(index) + 0.04 * random.x) * 2.0 - 1.0) * stage.divergence;
  let axes: mat3x3f = array<mat3x3f, 2>(mat3x3f(vec3f(1.0, 0.0, 0.0), vec3f(0.0, 1.0, 0.0),
      vec3f(0.0, 0.0, 1.0)), whorl_facing_axes(target_ - stage.origin,
      -frame.camera.forward))[i32(stage.facing == whorl_swoosh_facing_target)];
  let roll: f32 = select(0.3 * (random.y - 0.5) * stage.divergence, 0.0, on_screen);
  let side: vec3f = axes * vec3f(cos(roll), sin(roll), 0.0) * stage.size;
  let arch: vec3f = axes * vec3f(-sin(roll), cos(roll), 0.0) * stage.size;
  let ahead: vec3f = axes * vec3f(0.0, 0.0, stage.size);

  // A ribbon arches along its y. Leaning that axis sideways spreads those in the world.
  return WhorlSwooshInstance(mat3x3f(side, arch + side * (1.25 * fan), ahead), stage.origin,
      target_, vec2f(0.9 * fan, 0.4 * (random.z - 0.5) * stage.divergence),
      select(0.0, 1.0, on_screen), fract(frame.ramp - f32(index) / f32(max(stage.count, 1))),
      stage.seed + index);
}

/// A vertex of the pillar, from a cylinder of radius 1 about y.
fn whorl_pillar_vertex(stage: WhorlSwooshStage, frame: WhorlSwooshFrame, position: vec3f,
    normal: vec3f) -> WhorlShadedVertex {
  // It tapers: rounding could move an upright edge across a whole column of samples at once.
  let radius: f32 = stage.obstacle * (1.0 - 0.06 * position.y);
  let world: vec3f = vec3f(position.x * radius, position.y, position.z * radius + 1.4);
  return WhorlShadedVertex(frame.camera.view_projection * vec4f(world, 1.0),
      vec4f(normal, position.y));
}

/// Fluted stone, lit from the left.
fn whorl_pillar_pixel(data: vec4f) -> vec4f {
  let around: f32 = whorl_atan2(data.x, data.z);
  let fluted: f32 = around + 0.4 * sin(around * 16.0);
  let light: f32 = 0.1 + whorl_square(saturate(cos(fluted + 0.9))) + 0.25 *
      whorl_square(saturate(-cos(fluted + 2.4)));
  let joint: f32 = whorl_smoothstep(0.0, 0.025, abs(fract(data.w * 1.3) - 0.5));
  return vec4f(vec3f(0.13, 0.15, 0.21) * (light * (0.45 + 0.55 * joint)), 1.0);
}

/// A corner of the marker on the world target (`index` 0) or the screen target (1). `corner` is
/// within [-1, 1].
fn whorl_marker_vertex(stage: WhorlSwooshStage, frame: WhorlSwooshFrame, index: i32,
    corner: vec2f) -> WhorlShadedVertex {
  let hidden: bool = stage.target_space ==
      (select(whorl_swoosh_target_world, whorl_swoosh_target_screen, index == 0));
  let beat: f32 = 0.5 + 0.5 * cos(whorl_two_pi * frame.ramp * f32(min(stage.count, 8)));
  let radius: f32 = select(2.5 * stage.marker * (1.0 + 0.07 * beat * beat), 0.0, hidden);
  var pin: WhorlSwooshInstance = whorl_default_swoosh_instance();
  pin.squish = f32(index);
  let world: vec3f = (select(frame.screen_target, frame.world_target, index == 0)) +
      (frame.camera.right * corner.x + frame.camera.up * corner.y) * radius;
  return WhorlShadedVertex(whorl_swoosh_project(pin, frame.camera, world),
      vec4f(corner * 2.5, beat, 0.0));
}

/// A gold coin with a star on it, in a halo.
fn whorl_marker_pixel(data: vec4f) -> vec4f {
  let p: vec2f = data.xy;
  let radius: f32 = length(p);
  let halo: f32 = whorl_square(whorl_square(saturate((2.5 - radius) / 1.5))) *
      (0.22 + 0.2 * data.z);
  let glow: vec4f = vec4f(vec3f(1.0, 0.45, 0.07) * halo, 0.0);
  if (radius >= 1.0) { return glow; }

  let slant: f32 = dot(p, vec2f(-0.6, 0.8));
  let spikes: vec2f = sqrt(abs(p) + 0.004);
  let star: f32 = whorl_smoothstep(0.9, 0.86, spikes.x + spikes.y);
  let rim: f32 = whorl_smoothstep(0.76, 0.81, radius);
  let shine: f32 = mix(0.34 - 0.2 * slant, 0.72 + 0.32 * slant, max(rim, star));
  let gold: vec3f = mix(vec3f(0.5, 0.13, 0.0), vec3f(1.5, 1.0, 0.2), shine * (0.4 + 0.6 * shine));
  return mix(glow, vec4f(gold, 1.0), whorl_smoothstep(1.0, 0.97, radius));
}

/// The parameters of a swoosh. The defaults are the `coin` preset.
struct WhorlSwooshParams {
  @align(16) stage: WhorlSwooshStage,
  /// Multiplies the texture; above 1 it is brighter than white. [0, 16]
  tint: vec3f,
  /// How much the streak hides what is behind it; 0 only adds light. [0, 1]
  opacity: f32,
  /// Repeats of the texture along and across the ribbon. [0, 16]
  tiling: vec2f,
  /// The texture's offset at the start; 1 keeps the streak just short of the ribbon. [-16, 16]
  scroll_from: f32,
  /// The texture's offset at the end; minus the tiling takes the streak just past it. [-16, 16]
  scroll_to: f32,
  /// The share of each half of the ribbon over which its end fades. [0, 1]
  fade: f32,
  /// How far the second, wispy texture tears the streak up. [0, 1]
  wisp: f32,
}

fn whorl_default_swoosh_params() -> WhorlSwooshParams {
  var result: WhorlSwooshParams;
  result.stage = whorl_default_swoosh_stage();
  result.tint = vec3f(3.4, 1.5, 0.3);
  result.opacity = 0.15;
  result.tiling = vec2f(1.25, 1.0);
  result.scroll_from = 1.0;
  result.scroll_to = -1.25;
  result.fade = 0.24;
  result.wisp = 0.35;
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_swoosh_frame(params: WhorlSwooshParams, canvas: WhorlCanvas,
    seconds: f32) -> WhorlSwooshFrame {
  return whorl_swoosh_stage_frame(params.stage, canvas, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_swoosh_loop(params_given: WhorlSwooshParams, seconds: f32) -> WhorlSwooshParams {
  var params: WhorlSwooshParams = params_given;
  params.stage = whorl_detail_loop_stage(params.stage, seconds);
  return params;
}

/// Seconds from a swoosh's start until its head, the texture's right edge, is on the target. It is
/// known at spawn, because it does not depend on where the target goes.
fn whorl_swoosh_arrival(params: WhorlSwooshParams) -> f32 {
  return params.stage.duration * saturate(whorl_inverse_mix(params.scroll_from, params.scroll_to,
      1.0 - params.tiling.x));
}

/// `swoosh_vertex`, with the (u, v, ramp) that `swoosh` needs.
fn whorl_swoosh_ribbon_vertex(one: WhorlSwooshInstance, camera: WhorlCamera, position: vec3f,
    uv: vec2f) -> WhorlShadedVertex {
  return WhorlShadedVertex(whorl_swoosh_vertex(one, camera, position, uv.x),
      vec4f(uv, one.ramp, 0.0));
}

/// Where the point `uv` of a ribbon lies in the streak's texture, which has moved by `scroll`.
fn whorl_detail_streak_place(params: WhorlSwooshParams, uv: vec2f, scroll: f32) -> vec2f {
  return uv * params.tiling + vec2f(scroll, 0.0);
}

/// The ribbon's colour at `point`, when the swoosh's progress is `ramp`.
fn whorl_detail_streak_light(params: WhorlSwooshParams,
    color: texture_2d<f32>, color_sampler: sampler, wisps: texture_2d<f32>, wisps_sampler: sampler,
    point_: WhorlUvPoint, ramp: f32, filtering: i32) -> vec4f {
  let scroll: f32 = mix(params.scroll_from, params.scroll_to, ramp);
  let place: WhorlUvPoint = WhorlUvPoint(saturate(whorl_detail_streak_place(params, point_.uv,
      scroll)), point_.dx * params.tiling, point_.dy * params.tiling);
  let streak: vec4f = whorl_detail_sample_filtered(color, color_sampler, place, filtering);
  if (dot(streak, streak) <= 0.0) { return vec4f(0.0); }

  var strength: f32 = whorl_smoothstep(0.0, params.fade, 1.0 - abs(2.0 * point_.uv.x - 1.0));
  if (params.wisp > 0.0) {
    // The head stays whole, and the tail is torn.
    let scale: vec2f = vec2f(1.0, 0.5);
    let torn: WhorlUvPoint = WhorlUvPoint(point_.uv * scale + vec2f(0.4 * scroll, 0.0), point_.dx *
        scale, point_.dy * scale);
    strength *= mix(1.0, 2.0 * whorl_detail_sample_filtered(wisps, wisps_sampler, torn,
        filtering).x, params.wisp * (1.0 - whorl_square(whorl_square(place.uv.x))));
  }
  return streak * vec4f(params.tint, params.opacity) * strength;
}

/// The ribbon's colour over a pixel. `dx` and `dy` are the change of `data` to the next pixels.
/// `color` is the streak, which is clear at its left and right edges. [streak]
/// `wisps` tiles, and has a mask in red. [wisps]
/// `data` is what a vertex function gave. [swoosh_spine_vertex, alpha]
fn whorl_swoosh_filtered(params: WhorlSwooshParams, color: texture_2d<f32>, color_sampler: sampler,
    wisps: texture_2d<f32>, wisps_sampler: sampler, data: vec4f, dx: vec4f, dy: vec4f) -> vec4f {
  let point_: WhorlUvPoint = WhorlUvPoint(data.xy, dx.xy, dy.xy);
  // The edges of a small mip level are not clear, and would smear along the rest of the ribbon.
  let along: f32 = whorl_detail_streak_place(params, point_.uv,
      mix(params.scroll_from, params.scroll_to, data.z)).x;
  let pixel: f32 = params.tiling.x * length(vec2f(dx.x, dy.x));
  let inside: f32 = whorl_sdf_coverage(abs(along - 0.5) - 0.5, 2.0 * pixel);
  if (inside <= 0.0) { return vec4f(0.0); }
  return whorl_detail_streak_light(params, color, color_sampler, wisps, wisps_sampler, point_,
      data.z, whorl_detail_filtering_footprint) * (inside * (1.0 - data.w));
}

/// The ribbon's colour at one point, from the largest mip levels.
/// `color` needs no mipmaps here. [streak, bilinear]
/// `data` is (u, v, ramp, unused). [swoosh_ribbon_vertex, alpha]
fn whorl_swoosh(params: WhorlSwooshParams, color: texture_2d<f32>, color_sampler: sampler,
    wisps: texture_2d<f32>, wisps_sampler: sampler, data: vec4f) -> vec4f {
  let point_: WhorlUvPoint = WhorlUvPoint(data.xy, vec2f(0.0), vec2f(0.0));
  return whorl_detail_streak_light(params, color, color_sampler, wisps, wisps_sampler, point_,
      data.z, whorl_detail_filtering_level);
}

/// Golden streaks that fly into a coin.
fn whorl_swoosh_coin() -> WhorlSwooshParams {
  let params: WhorlSwooshParams = whorl_default_swoosh_params();
  return params;
}

/// Blue spirals that rise from the ground.
fn whorl_swoosh_spawn() -> WhorlSwooshParams {
  var params: WhorlSwooshParams = whorl_default_swoosh_params();
  params.stage.ribbon = whorl_ribbon_shape_helix;
  params.stage.count = 4;
  params.stage.origin = vec3f(0.0, -1.6, 0.0);
  params.stage.target_ = vec3f(0.0, 1.6, 0.0);
  params.stage.orbit = 0.0;
  params.stage.size = 1.3;
  params.stage.divergence = 0.3;
  params.stage.marker = 0.0;
  params.tint = vec3f(0.35, 1.6, 3.6);
  params.wisp = 0.5;
  return params;
}

/// Wispy strands that chase a moving character.
fn whorl_swoosh_tail_swipe() -> WhorlSwooshParams {
  var params: WhorlSwooshParams = whorl_default_swoosh_params();
  params.stage.ribbon = whorl_ribbon_shape_bundle;
  params.stage.count = 3;
  params.stage.duration = 1.0;
  params.stage.origin = vec3f(-1.6, -0.6, 0.0);
  params.stage.target_ = vec3f(0.95, 0.1, 0.0);
  params.stage.orbit = 0.55;
  params.stage.orbit_speed = 0.5;
  params.stage.size = 1.35;
  params.stage.divergence = 0.5;
  params.stage.marker = 0.0;
  params.tint = vec3f(3.0, 0.75, 0.28);
  params.tiling = vec2f(0.8, 1.0);
  params.scroll_to = -0.8;
  params.fade = 0.4;
  params.wisp = 1.0;
  return params;
}

/// A pillar that hides the swooshes in the world, while those on the screen pass in front of it.
fn whorl_swoosh_obstacle() -> WhorlSwooshParams {
  var params: WhorlSwooshParams = whorl_default_swoosh_params();
  params.stage.count = 8;
  params.stage.origin = vec3f(-1.55, -0.5, 0.0);
  params.stage.target_space = whorl_swoosh_target_both;
  params.stage.target_ = vec3f(1.25, -1.0, 0.0);
  params.stage.divergence = 0.5;
  params.stage.obstacle = 0.3;
  return params;
}

/// The published effect, with every addition off.
fn whorl_swoosh_classic() -> WhorlSwooshParams {
  var params: WhorlSwooshParams = whorl_default_swoosh_params();
  params.stage.count = 1;
  params.stage.marker = 0.0;
  params.opacity = 1.0;
  params.wisp = 0.0;
  return params;
}

/// Like `spawn`, of many soft threads.
/// `color` is slender. [thread]
fn whorl_swoosh_spiral() -> WhorlSwooshParams {
  var params: WhorlSwooshParams = whorl_swoosh_spawn();
  params.stage.count = 7;
  params.stage.divergence = 0.55;
  params.tint = vec3f(0.45, 1.9, 4.2);
  params.tiling = vec2f(1.6, 1.0);
  params.scroll_to = -1.6;
  params.wisp = 0.0;
  return params;
}

/// Opaque strokes that keep their colour against a bright sky.
/// `color` is paint, not light. [brush_stroke]
fn whorl_swoosh_daylight() -> WhorlSwooshParams {
  var params: WhorlSwooshParams = whorl_default_swoosh_params();
  params.tint = vec3f(1.0, 0.85, 0.6);
  params.opacity = 1.0;
  params.fade = 0.1;
  params.wisp = 0.0;
  return params;
}

/// Sparks are sparser than streaks, so more swooshes fly at once.
fn whorl_detail_crowded_stage() -> WhorlSwooshStage {
  var stage: WhorlSwooshStage = whorl_default_swoosh_stage();
  stage.count = 20;
  return stage;
}

/// The parameters of a swoosh of sparks. The defaults are the `coin` preset.
struct WhorlSwooshParticlesParams {
  @align(16) stage: WhorlSwooshStage,
  /// The colour of a new spark; above 1 it is brighter than white. [0, 16]
  tint: vec3f,
  /// The colour of a dying spark. [0, 16]
  ember_color: vec3f,
  /// Half the width of the largest spark. [0, 1]
  spark_size: f32,
  /// The share of the ramp that a spark lives for, at most. [0, 0.95]
  life: f32,
  /// How far a spark drifts in its life. [0, 4]
  drift: f32,
  /// How far a spark falls in its life; negative rises. [-4, 4]
  gravity: f32,
}

fn whorl_default_swoosh_particles_params() -> WhorlSwooshParticlesParams {
  var result: WhorlSwooshParticlesParams;
  result.stage = whorl_detail_crowded_stage();
  result.tint = vec3f(3.2, 2.1, 0.7);
  result.ember_color = vec3f(2.2, 0.4, 0.04);
  result.spark_size = 0.2;
  result.life = 0.45;
  result.drift = 0.11;
  result.gravity = 0.12;
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_swoosh_particles_frame(params: WhorlSwooshParticlesParams, canvas: WhorlCanvas,
    seconds: f32) -> WhorlSwooshFrame {
  return whorl_swoosh_stage_frame(params.stage, canvas, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_swoosh_particles_loop(params_given: WhorlSwooshParticlesParams,
    seconds: f32) -> WhorlSwooshParticlesParams {
  var params: WhorlSwooshParticlesParams = params_given;
  params.stage = whorl_detail_loop_stage(params.stage, seconds);
  return params;
}

/// Seconds from a swoosh's start until sparks appear on the target.
fn whorl_swoosh_particles_arrival(params: WhorlSwooshParticlesParams) -> f32 {
  return params.stage.duration * (1.0 - params.life);
}

/// A corner of a spark, whose size, drift and fall are all multiplied by `scale`.
fn whorl_detail_scaled_spark_vertex(params: WhorlSwooshParticlesParams, one: WhorlSwooshInstance,
    camera: WhorlCamera, canvas: WhorlCanvas, scale: f32, position: vec3f, uv: vec2f,
    corner: vec3f) -> WhorlShadedVertex {
  let heading: vec3f = whorl_detail_hash_to_gradient(whorl_hash_cell(vec2f(corner.z, 0.0),
      one.seed));
  let random: vec3f = whorl_hash_to_unit_3(whorl_hash_cell(vec2f(corner.z, 1.0), one.seed));
  let birth: f32 = uv.x * (1.0 - params.life);
  let age: f32 = saturate((one.ramp - birth) /
      max(params.life * (0.35 + 0.65 * random.x), whorl_tiny));
  let middle: vec3f = whorl_swoosh_world_position(one, position, uv.x) + heading *
      (scale * params.drift * age * (2.0 - age)) - camera.up * (scale * params.gravity * age * age);

  // Most sparks are dust, and a few are large stars.
  let size: f32 = (scale * params.spark_size) *
      (0.18 + 0.82 * whorl_square(whorl_square(random.y * random.y * random.y))) *
      saturate(25.0 * age) * (1.0 - age * age);
  let least: f32 = (0.5 * whorl_detail_least_pixels) * whorl_pixel_width_at(camera, canvas, middle);
  let drawn: f32 = select(size, max(size, least), size > 0.0);
  let dimming: f32 = select(1.0, whorl_square(size / max(drawn, whorl_tiny)), drawn > size);

  let offset: vec2f = whorl_rotate_2d(corner.xy, (random.z - 0.5) * (0.5 + 3.0 * age)) * drawn;
  let world: vec3f = middle + camera.right * offset.x + camera.up * offset.y;
  let twinkle: f32 = 0.7 + 0.3 * cos(age * 22.0 + random.z * 40.0);
  return WhorlShadedVertex(whorl_swoosh_project(one, camera, world),
      vec4f(corner.xy * 0.5 + 0.5, age, twinkle * dimming));
}

/// A spark's light, where its sprite is `sprite`.
fn whorl_detail_spark_light(params: WhorlSwooshParticlesParams, sprite: vec4f,
    data: vec4f) -> vec4f {
  let heat: vec3f = mix(params.tint, params.ember_color, saturate(1.6 * data.z));
  return vec4f(sprite.xyz * heat * data.w, 0.0);
}

/// A corner of a spark. `position` and `uv` are the middle of its triangle; `corner` is (x, y)
/// within [-1, 1], and the triangle's number. A spark that is not alive has no area.
fn whorl_swoosh_particle_vertex(params: WhorlSwooshParticlesParams, one: WhorlSwooshInstance,
    camera: WhorlCamera, position: vec3f, uv: vec2f, corner: vec3f) -> WhorlShadedVertex {
  return whorl_detail_scaled_spark_vertex(params, one, camera, whorl_default_canvas(), 1.0,
      position, uv, corner);
}

/// The same for sparks that grow with their swoosh's axes, and that do not flicker when they are
/// smaller than a pixel.
fn whorl_swoosh_spark_vertex(params: WhorlSwooshParticlesParams, one: WhorlSwooshInstance,
    camera: WhorlCamera, canvas: WhorlCanvas, position: vec3f, uv: vec2f,
    corner: vec3f) -> WhorlShadedVertex {
  let scale: f32 = length(one.orientation * vec3f(0.0, 0.0, 1.0));
  return whorl_detail_scaled_spark_vertex(params, one, camera, canvas, scale, position, uv, corner);
}

/// A spark's colour over a pixel. `dx` and `dy` are the change of `data` to the next pixels. A
/// spark only adds light, so sparks need no sorting.
/// `color` is the sprite. [spark]
/// `data` is what a vertex function gave. [swoosh_spark_vertex, additive]
fn whorl_swoosh_particles_filtered(params: WhorlSwooshParticlesParams,
    color: texture_2d<f32>, color_sampler: sampler, data: vec4f, dx: vec4f, dy: vec4f) -> vec4f {
  return whorl_detail_spark_light(params,
      whorl_sample_grad(color, color_sampler, data.xy, dx.xy, dy.xy), data);
}

/// A spark's colour at one point, from the largest mip level.
/// `color` needs no mipmaps here. [spark, bilinear]
/// `data` is (u, v, age, brightness). [swoosh_particle_vertex, additive]
fn whorl_swoosh_particles(params: WhorlSwooshParticlesParams,
    color: texture_2d<f32>, color_sampler: sampler, data: vec4f) -> vec4f {
  return whorl_detail_spark_light(params, whorl_sample_texture(color, color_sampler, data.xy),
      data);
}

/// Gold dust that flies into a coin.
fn whorl_swoosh_particles_coin() -> WhorlSwooshParticlesParams {
  let params: WhorlSwooshParticlesParams = whorl_default_swoosh_particles_params();
  return params;
}

/// Blue sparks that spiral up from the ground.
fn whorl_swoosh_particles_spawn() -> WhorlSwooshParticlesParams {
  var params: WhorlSwooshParticlesParams = whorl_default_swoosh_particles_params();
  params.stage.ribbon = whorl_ribbon_shape_helix;
  params.stage.count = 5;
  params.spark_size = 0.15;
  params.stage.origin = vec3f(0.0, -1.6, 0.0);
  params.stage.target_ = vec3f(0.0, 1.5, 0.0);
  params.stage.orbit = 0.0;
  params.stage.size = 1.3;
  params.stage.divergence = 0.05;
  params.stage.marker = 0.0;
  params.tint = vec3f(1.2, 2.6, 3.6);
  params.ember_color = vec3f(0.5, 0.25, 2.6);
  params.drift = 0.08;
  params.gravity = -0.06;
  return params;
}

/// Embers that chase a moving character.
fn whorl_swoosh_particles_tail_swipe() -> WhorlSwooshParticlesParams {
  var params: WhorlSwooshParticlesParams = whorl_default_swoosh_particles_params();
  params.stage.ribbon = whorl_ribbon_shape_bundle;
  params.stage.count = 2;
  params.stage.duration = 1.0;
  params.stage.origin = vec3f(-1.6, -0.5, 0.0);
  params.stage.target_ = vec3f(0.95, 0.2, 0.0);
  params.stage.orbit = 0.55;
  params.stage.orbit_speed = 0.5;
  params.stage.size = 1.35;
  params.stage.divergence = 0.5;
  params.stage.marker = 0.0;
  params.tint = vec3f(3.4, 1.5, 0.6);
  params.ember_color = vec3f(2.0, 0.12, 0.06);
  params.spark_size = 0.14;
  params.life = 0.6;
  return params;
}

/// A star in each cell of a grid with `cells` per radian at the horizon. The brightest reach 1.
/// `spread` is a pixel's width in radians. It makes a star wider and fainter, so that a star gives
/// the same light wherever it falls between pixels.
fn whorl_detail_star_layer(direction: vec3f, spread: f32, cells: f32, seed: i32) -> vec3f {
  // The stereographic projection keeps stars round, and has no seam.
  let scale: f32 = cells / (1.0 + abs(direction.y));
  let place: vec2f = vec2f(direction.x, direction.z) * scale;
  let cell: vec2f = floor(place);
  let random: vec3f = whorl_hash_to_unit_3(whorl_hash_cell(cell, seed));
  let offset: vec2f = place - cell - (random.xy * 0.6 + 0.2);

  let radius: f32 = 0.0014;
  let widening: f32 = 1.0 + whorl_square(spread * (1.4 / radius));
  // A star ends within its cell.
  let reach_squared: f32 = min(whorl_square(radius * scale) * widening, 0.04);
  let brightness: f32 = whorl_square(saturate(1.0 - dot(offset, offset) / reach_squared)) /
      (widening * whorl_square(1.0 + 9.0 * random.z));
  return mix(vec3f(0.62, 0.78, 1.0), vec3f(1.0, 0.8, 0.6), whorl_square(fract(16.0 * random.x))) *
      brightness;
}

/// The stars toward the unit `direction`, for a pixel that spans `spread` radians.
fn whorl_detail_starlight(direction: vec3f, spread: f32) -> vec3f {
  let milky_way: f32 = exp(min(-whorl_square(dot(direction, vec3f(3.6, 2.2, -0.4))), 88.0296919));
  return whorl_detail_star_layer(direction, spread, 17.0, 1) * 14.0 +
      whorl_detail_star_layer(direction, spread, 47.0, 2) * (0.7 + 2.6 * milky_way) +
      vec3f(0.004, 0.005, 0.009) * milky_way;
}

/// The colour of the moon's face at `p`, where its edge is 1 from the middle and y is up.
fn whorl_detail_moon_face(p: vec2f) -> vec3f {
  // Four overlapping patches, with wavy shores, are the dark plains.
  let waves: vec2f = sin(vec2f(p.y, p.x) * 11.0 + sin(p * 14.0 + 1.0) * 1.3);
  let q: vec2f = p + waves * 0.05;
  let x: vec4f = q.x - vec4f(-0.56, -0.22, 0.28, 0.62);
  let y: vec4f = q.y - vec4f(-0.1, 0.52, 0.28, -0.14);
  let patches: vec4f = exp(min((x * x + y * y) *
      vec4f(-7.0, -17.0, -17.0, -34.0), vec4f(88.0296919)));
  let plains: f32 = whorl_smoothstep(0.0, 0.9, dot(patches, vec4f(1.0)) + 0.14 * waves.x * waves.y +
      0.1 * dot(p, p));
  return mix(vec3f(0.95, 0.98, 1.0), vec3f(0.45, 0.53, 0.68), plains);
}

/// The light that air and clouds scatter around the unit direction `moon`. It ends 34° from it.
fn whorl_detail_moon_halo(direction: vec3f, moon: vec3f) -> f32 {
  let chord: vec3f = direction - moon;
  let distance_squared: f32 = dot(chord, chord);
  return whorl_square(saturate(1.0 - 3.0 * distance_squared)) / (1.0 + 110.0 * distance_squared);
}

/// The clear night sky toward the unit `direction`, with the moon toward the unit `moon`, which is
/// above the horizon.
fn whorl_detail_night_light(direction: vec3f, moon: vec3f, spread: f32) -> vec3f {
  let radius: f32 = 0.05;
  let chord: vec3f = (direction - moon) / radius;
  let disc: f32 = 1.0 - whorl_blurred_step(0.98, 1.0, length(chord), spread *
      (whorl_detail_filter_scatter / radius));
  let halo: f32 = whorl_detail_moon_halo(direction, moon);
  let low: f32 = 1.0 - saturate(direction.y);
  // Stars fade in the halo, and in the thick air near the horizon.
  let behind: vec3f = whorl_detail_starlight(direction, spread) *
      saturate(2.2 * direction.y - 4.0 * halo) + vec3f(0.07, 0.14, 0.26) *
      (halo + 0.17 * low * low * low);
  if (disc <= 0.0) { return behind; }
  // The shortest turn that brings the moon to -z.
  let p: vec2f = chord.xy + moon.xy * (chord.z / (1.0 - moon.z));
  return mix(behind, whorl_detail_moon_face(p), disc);
}

/// How the 2D view projects the sky.
/// A camera on the ground that faces -z.
const whorl_sky_view_perspective: i32 = 0;
/// The polar disc itself, with the zenith in the middle.
const whorl_sky_view_disc: i32 = 1;

/// The parameters of a sky. The defaults are the `day` preset.
struct WhorlSkyDomeParams {
  /// How the 2D view projects the sky.
  @align(16) view: i32,
  /// How far the camera looks up, in radians. [-1.6, 1.6]
  pitch: f32,
  /// How far the camera turns to the left, in radians. [-7, 7]
  yaw: f32,
  /// The camera's view across the shorter side, in radians. [0.1, 2.8]
  field_of_view: f32,
  /// Toward the sun; y is up. Below the horizon it brings dusk, and then night. [-1, 1]
  sun: vec3f,
  /// Repeats of the clouds that pass per second, along x and z. [-1, 1]
  wind: vec2f,
  /// Repeats of the clouds per unit of the disc, at the zenith. [0, 8]
  tiling: f32,
  /// How much clouds crowd toward the horizon, as a flat layer does. [0, 0.95]
  flatness: f32,
  /// How much of the sky is cloud. [0, 1]
  cover: f32,
  /// The sky overhead. [0, 16]
  zenith_color: vec3f,
  /// The sky at the horizon. [0, 16]
  horizon_color: vec3f,
  /// Sunlight on clouds. If its blue exceeds its red, the night has a moon and stars. They are at
  /// full strength once the difference is 0.1. [0, 16]
  sun_color: vec3f,
  /// Clouds in shadow. [0, 16]
  shadow_color: vec3f,
}

fn whorl_default_sky_dome_params() -> WhorlSkyDomeParams {
  var result: WhorlSkyDomeParams;
  result.view = whorl_sky_view_perspective;
  result.pitch = 0.58;
  result.yaw = 0.0;
  result.field_of_view = 1.25;
  result.sun = vec3f(-0.32, 0.66, -0.68);
  result.wind = vec2f(0.01, 0.005);
  result.tiling = 0.55;
  result.flatness = 0.84;
  result.cover = 0.47;
  result.zenith_color = vec3f(0.035, 0.17, 0.62);
  result.horizon_color = vec3f(0.56, 0.72, 0.9);
  result.sun_color = vec3f(1.0, 0.96, 0.9);
  result.shadow_color = vec3f(0.3, 0.38, 0.54);
  return result;
}

/// The frame state of a sky.
struct WhorlSkyDomeFrame {
  /// How far the wind has moved the clouds, in repeats.
  @align(16) drift: vec2f,
}

fn whorl_default_sky_dome_frame() -> WhorlSkyDomeFrame {
  var result: WhorlSkyDomeFrame;
  result.drift = vec2f(0.0);
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_sky_dome_frame(params: WhorlSkyDomeParams, seconds: f32) -> WhorlSkyDomeFrame {
  return WhorlSkyDomeFrame(vec2f(whorl_turn_phase(seconds, params.wind.x),
      whorl_turn_phase(seconds, params.wind.y)));
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_sky_dome_loop(params_given: WhorlSkyDomeParams, seconds: f32) -> WhorlSkyDomeParams {
  var params: WhorlSkyDomeParams = params_given;
  params.wind = vec2f(whorl_detail_loop_main_rate(params.wind.x, seconds, 1.0),
      whorl_loop_rate(params.wind.y, seconds, 1.0));
  return params;
}

/// How far apart the clouds lie at a point of the polar disc, by the square of its radius. It is 1
/// overhead.
fn whorl_detail_cloud_spacing(params: WhorlSkyDomeParams, radius_squared: f32) -> f32 {
  return 1.0 - min(params.flatness, 0.99) * saturate(radius_squared);
}

/// Where a direction of any length lies in the clouds' texture before the wind (xy), and in the
/// polar disc (zw).
fn whorl_detail_cloud_place(params: WhorlSkyDomeParams, direction: vec3f) -> vec4f {
  let level: vec2f = vec2f(direction.x, direction.z);
  let reach: f32 = length(level);
  let radius: f32 = whorl_atan2(reach, direction.y) * (2.0 / whorl_pi);
  let scale: f32 = radius / max(reach, whorl_tiny);
  let crowded: f32 = scale * params.tiling / whorl_detail_cloud_spacing(params, radius * radius);
  return vec4f(level * crowded, level * scale);
}

/// The cosine between the unit `direction` and the sun. It is computed from their distance, which
/// stays accurate if `direction` is not quite of unit length.
fn whorl_detail_sunward(params: WhorlSkyDomeParams, direction: vec3f) -> f32 {
  let chord: vec3f = direction - whorl_normalize_vec3(params.sun);
  return saturate(1.0 - 0.5 * dot(chord, chord));
}

/// The share of sunlight that still reaches the sky. None does once `sun` is 7° below the horizon.
fn whorl_detail_sunlit_share(sun: vec3f) -> f32 {
  return saturate(1.0 + 8.0 * whorl_normalize_vec3(sun).y);
}

/// The tint of the whole sky: 1 by day, violet at dusk, and the blue of night once `sun` is about
/// 18° below the horizon.
fn whorl_detail_twilight(sun: vec3f) -> vec3f {
  return max(saturate(exp2(min(vec3f(17.0, 21.0, 15.0) *
      whorl_normalize_vec3(sun).y, vec3f(127.0)))), vec3f(0.012, 0.018, 0.04));
}

/// What night adds to the sky toward the unit `direction`, if `sun_color` is more blue than red.
/// Clouds hide the share `cover` of it, and `lit` is how much of a cloud faces the light.
fn whorl_detail_night_sky(params: WhorlSkyDomeParams, direction: vec3f, spread: f32, cover: f32,
    lit: f32) -> vec3f {
  let coolness: f32 = saturate(10.0 * (params.sun_color.z - params.sun_color.x));
  let moon: vec3f = -whorl_normalize_vec3(params.sun);
  // From 7° to 18° above the horizon.
  let risen: f32 = saturate(5.4 * (moon.y - 0.125));
  if (coolness <= 0.0 || risen <= 0.0) { return vec3f(0.0); }
  let cloud: vec3f = vec3f(0.36, 0.55, 0.9) *
      ((0.05 + 1.3 * whorl_detail_moon_halo(direction, moon)) * (0.3 + lit * lit));
  return mix(whorl_detail_night_light(direction, moon, spread), cloud, cover) *
      (params.sun_color * (coolness * risen));
}

/// The glow around the sun, before it sets.
fn whorl_detail_aureole(params: WhorlSkyDomeParams, direction: vec3f) -> f32 {
  return 0.012 / (1.03 - whorl_detail_sunward(params, direction));
}

/// The sky with no clouds, and with `sunlight` times the sun's colour.
fn whorl_detail_air_color(params: WhorlSkyDomeParams, direction: vec3f, sunlight: f32) -> vec3f {
  let low: f32 = 1.0 - saturate(direction.y);
  return mix(params.zenith_color, params.horizon_color, low * low * low) + params.sun_color *
      ((whorl_detail_aureole(params, direction) + sunlight) *
      whorl_detail_sunlit_share(params.sun));
}

/// The brightness of the sun's disc. Its edge widens for a pixel that spans `spread` radians.
fn whorl_detail_sun_disc(params: WhorlSkyDomeParams, direction: vec3f, spread: f32) -> f32 {
  return 3.0 * whorl_blurred_step(0.9988, 0.9997, whorl_detail_sunward(params, direction), 0.04 *
      whorl_detail_filter_scatter * spread);
}

/// The unit direction that the perspective view sees at `p`, which is 1 at its nearer edges.
fn whorl_detail_sky_ray(params: WhorlSkyDomeParams, p: vec2f) -> vec3f {
  let half_angle: f32 = 0.5 * params.field_of_view;
  let ray: vec3f = whorl_normalize_vec3(vec3f(vec2f(p.x, -p.y) * sin(half_angle),
      -cos(half_angle)));
  let raised: vec2f = whorl_rotate_2d(vec2f(ray.y, ray.z), params.pitch);
  let turned: vec2f = whorl_rotate_2d(vec2f(raised.y, ray.x), params.yaw);
  return vec3f(turned.y, raised.x, turned.x);
}

/// How much of the pixel at `p` lies within the polar disc.
fn whorl_detail_disc_cover(canvas: WhorlCanvas, p: vec2f) -> f32 {
  return saturate(0.5 + (1.0 - length(p)) / max(2.0 * canvas.pixel, whorl_tiny));
}

/// The sky toward the unit vector `direction`. `disc` is its position in the polar disc, and
/// `place` in the clouds' texture. A pixel spans `spread` radians.
fn whorl_detail_shade_sky(params: WhorlSkyDomeParams, frame: WhorlSkyDomeFrame,
    clouds: texture_2d<f32>, clouds_sampler: sampler, direction: vec3f, disc: vec2f,
    place: WhorlUvPoint, spread: f32, filtering: i32) -> vec3f {
  let sun: vec3f = whorl_normalize_vec3(params.sun) * whorl_detail_sunlit_share(params.sun);
  let sun_spread: f32 = select(0.0, spread, filtering == whorl_detail_filtering_footprint);
  let clear: vec3f = whorl_detail_air_color(params, direction,
      whorl_detail_sun_disc(params, direction, sun_spread));

  // The billows drift at their own speed, so that clouds change shape as they pass.
  let to_sun: vec2f = vec2f(sun.x, sun.z) * 0.016 - disc * 0.012;
  let blown: WhorlUvPoint = whorl_detail_shifted(place, -frame.drift);
  let finer: WhorlUvPoint = WhorlUvPoint(place.uv * 2.0 - frame.drift * 3.0, place.dx * 2.0,
      place.dy * 2.0);
  let shapes: vec4f = whorl_detail_sample_filtered(clouds, clouds_sampler, blown, filtering);
  let billows: f32 = whorl_detail_sample_filtered(clouds, clouds_sampler, finer, filtering).y - 0.5;
  let in_front: f32 = whorl_detail_sample_filtered(clouds, clouds_sampler,
      whorl_detail_shifted(blown, to_sun), filtering).x;
  let density: f32 = shapes.x + 0.24 * billows + (1.2 * params.cover - 1.1);

  let light: f32 = saturate(0.82 + 3.6 * (shapes.x - in_front) + 0.45 * billows - 2.1 *
      max(density, 0.0));
  let cloud: vec3f = mix(params.shadow_color, params.sun_color *
      (1.0 + whorl_detail_aureole(params, direction)), light *
      whorl_detail_sunlit_share(params.sun));
  let above_haze: f32 = whorl_smoothstep(0.0, 0.22, direction.y);
  let sky: vec3f = mix(clear, params.sun_color, 0.3 * whorl_square(shapes.z) * above_haze *
      saturate(4.0 * params.cover));
  let scatter: f32 = select(0.0, 0.12 *
      whorl_detail_lost_contrast(whorl_detail_footprint_size(place), 0.06), filtering ==
      whorl_detail_filtering_footprint);
  let cover: f32 = whorl_blurred_step(0.0, 0.11, density, scatter) * above_haze;
  return mix(sky, cloud, cover) * whorl_detail_twilight(params.sun) +
      whorl_detail_night_sky(params, direction, spread, cover, light);
}

/// The sky over the footprint of a view direction.
/// `clouds` tiles, and has large shapes in red, billows in green and high wisps in blue. [clouds]
fn whorl_sky_dome_filtered(params: WhorlSkyDomeParams, frame: WhorlSkyDomeFrame,
    clouds: texture_2d<f32>, clouds_sampler: sampler, point_: WhorlSpherePoint) -> vec3f {
  let scale: f32 = 1.0 / max(length(point_.direction), 1e-6);
  let here: vec4f = whorl_detail_cloud_place(params, point_.direction);
  let across: vec4f = whorl_detail_cloud_place(params, point_.direction + point_.dx);
  let down: vec4f = whorl_detail_cloud_place(params, point_.direction + point_.dy);
  let uv: vec2f = here.xy;
  return whorl_detail_shade_sky(params, frame, clouds, clouds_sampler, point_.direction * scale,
      vec2f(here.z, here.w), WhorlUvPoint(uv, across.xy - uv, down.xy - uv),
      whorl_detail_sphere_footprint_size(point_) * scale, whorl_detail_filtering_footprint);
}

/// The sky with the clouds of a square polar `disc` in place of its flat ones, such as
/// `volume_clouds` draws. The disc is premultiplied, and its sampler clamps.
fn whorl_sky_dome_with_clouds(params: WhorlSkyDomeParams,
    disc: texture_2d<f32>, disc_sampler: sampler, point_: WhorlSpherePoint) -> vec3f {
  let unit: WhorlSpherePoint = whorl_detail_unit_point(point_);
  let place: vec2f = whorl_hemisphere_to_disc(unit.direction);
  let across: vec2f = whorl_hemisphere_to_disc(unit.direction + unit.dx) - place;
  let down: vec2f = whorl_hemisphere_to_disc(unit.direction + unit.dy) - place;
  let clouds: vec4f = whorl_sample_grad(disc, disc_sampler, place * 0.5 + 0.5, across * 0.5, down *
      0.5) * whorl_smoothstep(0.0, 0.01, unit.direction.y);
  let spread: f32 = whorl_detail_sphere_footprint_size(unit);
  let sun: f32 = whorl_detail_sun_disc(params, unit.direction, spread);
  let sky: vec3f = whorl_detail_air_color(params, unit.direction, sun);
  return clouds.xyz + sky * whorl_detail_twilight(params.sun) * (1.0 - clouds.w) +
      whorl_detail_night_sky(params, unit.direction, spread, clouds.w, 1.0 - clouds.w);
}

/// The sky toward the unit vector `direction`, at the mip level of a round pixel that spans
/// `spread` radians.
fn whorl_sky_color(params: WhorlSkyDomeParams, frame: WhorlSkyDomeFrame,
    clouds: texture_2d<f32>, clouds_sampler: sampler, direction: vec3f, spread: f32) -> vec3f {
  let here: vec4f = whorl_detail_cloud_place(params, direction);
  let disc: vec2f = vec2f(here.z, here.w);
  let scale: f32 = 1.0 / whorl_detail_cloud_spacing(params, dot(disc, disc));
  let stretch: f32 = scale * sqrt(scale * (1.0 + params.flatness * min(dot(disc, disc), 1.0)));
  // At least a texel, so that the billows are always a level softer than the shapes.
  let texels: vec2f = whorl_texture_size(clouds, clouds_sampler);
  let stride: f32 = max(abs(spread * params.tiling * (2.0 / whorl_pi)) * stretch, 1.0 /
      max(texels.x, texels.y));
  let place: WhorlUvPoint = WhorlUvPoint(here.xy, vec2f(stride, 0.0), vec2f(0.0, stride));
  return whorl_detail_shade_sky(params, frame, clouds, clouds_sampler, direction, disc, place,
      spread, whorl_detail_filtering_level);
}

/// The sky's colour at `uv`, in the chosen view.
fn whorl_sky_dome(params: WhorlSkyDomeParams, frame: WhorlSkyDomeFrame,
    clouds: texture_2d<f32>, clouds_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let p: vec2f = whorl_canvas_offset(canvas, uv, vec2f(0.5)) * 2.0;
  if (params.view == whorl_sky_view_disc) {
    let sky: vec3f = whorl_sky_color(params, frame, clouds, clouds_sampler,
        whorl_disc_to_hemisphere(p), whorl_pi * canvas.pixel);
    return vec4f(sky, 1.0) * whorl_detail_disc_cover(canvas, p);
  }
  let direction: vec3f = whorl_detail_sky_ray(params, p);
  return vec4f(whorl_sky_color(params, frame, clouds, clouds_sampler, direction,
      params.field_of_view * canvas.pixel), 1.0);
}

/// Fair-weather clouds at noon.
fn whorl_sky_dome_day() -> WhorlSkyDomeParams {
  let params: WhorlSkyDomeParams = whorl_default_sky_dome_params();
  return params;
}

/// A low sun under violet clouds.
fn whorl_sky_dome_sunset() -> WhorlSkyDomeParams {
  var params: WhorlSkyDomeParams = whorl_default_sky_dome_params();
  params.sun = vec3f(0.22, 0.09, -0.97);
  params.cover = 0.5;
  params.zenith_color = vec3f(0.03, 0.055, 0.22);
  params.horizon_color = vec3f(1.0, 0.36, 0.13);
  params.sun_color = vec3f(1.25, 0.55, 0.24);
  params.shadow_color = vec3f(0.11, 0.06, 0.16);
  return params;
}

/// The whole dome, as its polar disc.
fn whorl_sky_dome_fisheye() -> WhorlSkyDomeParams {
  var params: WhorlSkyDomeParams = whorl_default_sky_dome_params();
  params.view = whorl_sky_view_disc;
  return params;
}

/// Heaps of cloud with deep shadows, late in the day.
/// `clouds` has round shapes. [heaps]
fn whorl_sky_dome_afternoon() -> WhorlSkyDomeParams {
  var params: WhorlSkyDomeParams = whorl_default_sky_dome_params();
  params.sun = vec3f(-0.75, 0.3, -0.58);
  params.tiling = 0.5;
  params.flatness = 0.78;
  params.cover = 0.53;
  params.zenith_color = vec3f(0.02, 0.13, 0.46);
  params.horizon_color = vec3f(0.8, 0.7, 0.62);
  params.sun_color = vec3f(1.1, 0.92, 0.72);
  params.shadow_color = vec3f(0.17, 0.22, 0.37);
  return params;
}

/// Stars, a full moon and moonlit clouds. The moon is opposite the sun. Raise `sun` for the day.
fn whorl_sky_dome_night() -> WhorlSkyDomeParams {
  var params: WhorlSkyDomeParams = whorl_default_sky_dome_params();
  params.sun = vec3f(-0.3, -0.6, 0.74);
  params.wind = vec2f(0.005, 0.0025);
  params.cover = 0.44;
  params.sun_color = vec3f(0.9, 0.96, 1.0);
  return params;
}

/// A ring on a plane of the world. `RingPool` makes them.
struct WhorlRingDecal {
  /// Its centre.
  @align(16) position: vec3f,
  /// The world-space vectors that one unit of u and of v span.
  along_u: vec3f,
  along_v: vec3f,
  /// The outer radius of its glow, in uv.
  extent: f32,
  @align(16) event: WhorlRingEvent,
}

fn whorl_default_ring_decal() -> WhorlRingDecal {
  var result: WhorlRingDecal;
  result.position = vec3f(0.0);
  result.along_u = vec3f(1.0, 0.0, 0.0);
  result.along_v = vec3f(0.0, 0.0, 1.0);
  result.extent = 0.5;
  result.event = whorl_default_ring_event();
  return result;
}

/// A decal at `position`, on the plane that faces `normal`, whose square of uv is `size` across.
fn whorl_detail_flat_decal(position: vec3f, normal: vec3f, size: f32) -> WhorlRingDecal {
  let outward: vec3f = whorl_normalize_vec3(normal);
  let guide: vec3f = select(vec3f(0.0, 0.0, 1.0), vec3f(1.0, 0.0, 0.0), abs(outward.x) < 0.9);
  let along_v: vec3f = whorl_normalize_vec3(cross(guide, outward));
  var decal: WhorlRingDecal = whorl_default_ring_decal();
  decal.position = position;
  decal.along_u = cross(outward, along_v) * size;
  decal.along_v = along_v * size;
  return decal;
}

/// A corner of a ring's quad, which is just large enough for the filtered ring. `corner` is within
/// [-1, 1]. The data is (u, v, 0, 0).
fn whorl_ring_decal_vertex(decal: WhorlRingDecal, camera: WhorlCamera, canvas: WhorlCanvas,
    corner: vec2f) -> WhorlShadedVertex {
  // The margin is two pixels, which at a grazing angle reach far along the plane.
  let view: vec3f = whorl_normalize_vec3(whorl_view_ray(camera, decal.position));
  let facing: f32 = max(abs(dot(view, whorl_normalize_vec3(cross(decal.along_u, decal.along_v)))),
      0.05);
  let margin: f32 = 2.0 * whorl_pixel_width_at(camera, canvas, decal.position) /
      (facing * max(length(decal.along_u), 1e-6));
  let offset: vec2f = corner * (decal.extent + margin);
  let world: vec3f = decal.position + decal.along_u * offset.x + decal.along_v * offset.y;
  return WhorlShadedVertex(whorl_detail_project_event(camera, decal.position, decal.position,
      world), vec4f(offset + decal.event.ring.center, 0.0, 0.0));
}

/// Where and when the CLI and the gallery show splashes. A game has its own events.
struct WhorlSplashStage {
  /// Splashes alive at once, born at even intervals. [0, 32]
  @align(16) count: i32,
  /// How far from the middle one may land. [0, 1]
  scatter: f32,
  /// Lifetimes after which the scattered places repeat. [1, 256]
  variations: i32,
  /// Chooses the places and the patterns. [0, 65535]
  seed: i32,
  /// The opacity of the water that they land in; 0 shows them by themselves. [0, 1]
  water: f32,
}

fn whorl_default_splash_stage() -> WhorlSplashStage {
  var result: WhorlSplashStage;
  result.count = 3;
  result.scatter = 0.26;
  result.variations = 64;
  result.seed = 2;
  result.water = 1.0;
  return result;
}

/// The parameters of a splash. Lengths are for a strength of 1. The defaults are the `footstep`
/// preset.
struct WhorlSplashParams {
  /// A splash's life, in seconds. [0, 60]
  @align(16) duration: f32,
  /// How far the ripples run. [0, 2]
  radius: f32,
  /// Crests in the ring. [0, 8]
  crests: f32,
  /// How much foam is left on the water. From 1 to 2, edges harden into a toon style. [0, 2]
  foam: f32,
  /// The radius of the crown's foot. [0, 1]
  crown_radius: f32,
  /// How high the crown rises. [0, 2]
  crown_height: f32,
  /// How far the crown leans out, per unit of its height. [0, 2]
  flare: f32,
  /// The share of the splash's life for which the crown lasts. [0, 1]
  crown_life: f32,
  /// Copies of the noise around the crown. [1, 8]
  repeat: i32,
  /// Droplets in the burst. [0, 64]
  droplets: i32,
  /// The radius of the largest droplet. [0, 0.1]
  droplet_size: f32,
  /// How high the highest droplet flies. [0, 2]
  spray: f32,
  /// The colour of foam, rims and highlights. [0, 16]
  foam_color: vec3f,
  /// The colour of a clear sheet of water. [0, 16]
  water_color: vec3f,
  @align(16) stage: WhorlSplashStage,
}

fn whorl_default_splash_params() -> WhorlSplashParams {
  var result: WhorlSplashParams;
  result.duration = 1.5;
  result.radius = 0.42;
  result.crests = 3.5;
  result.foam = 0.6;
  result.crown_radius = 0.07;
  result.crown_height = 0.25;
  result.flare = 0.5;
  result.crown_life = 0.55;
  result.repeat = 2;
  result.droplets = 36;
  result.droplet_size = 0.011;
  result.spray = 0.36;
  result.foam_color = vec3f(0.95, 1.0, 1.0);
  result.water_color = vec3f(0.16, 0.58, 0.8);
  result.stage = whorl_default_splash_stage();
  return result;
}

/// One splash at one moment.
struct WhorlSplashEvent {
  /// Where it landed, in the world.
  @align(16) position: vec3f,
  /// Seconds since it landed.
  age: f32,
  /// The water's normal.
  up: vec3f,
  /// Multiplies every length.
  strength: f32,
  /// The water's velocity, per second. The splash is carried along.
  drift: vec3f,
  /// Chooses its pattern.
  seed: i32,
}

fn whorl_default_splash_event() -> WhorlSplashEvent {
  var result: WhorlSplashEvent;
  result.position = vec3f(0.0);
  result.age = 0.0;
  result.up = vec3f(0.0, 1.0, 0.0);
  result.strength = 1.0;
  result.drift = vec3f(0.0);
  result.seed = 0;
  return result;
}

/// The frame state of the preview scene.
struct WhorlSplashFrame {
  /// The time in splash lifetimes, which wraps at `variations`.
  @align(16) lives: f32,
}

fn whorl_default_splash_frame() -> WhorlSplashFrame {
  var result: WhorlSplashFrame;
  result.lives = 0.0;
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_splash_frame(params: WhorlSplashParams, seconds: f32) -> WhorlSplashFrame {
  return WhorlSplashFrame(whorl_cycle_count(seconds, params.duration,
      max(params.stage.variations, 1)));
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_splash_loop(params_given: WhorlSplashParams, seconds: f32) -> WhorlSplashParams {
  var params: WhorlSplashParams = params_given;
  params.duration = whorl_loop_period(params.duration, seconds, 60.0);
  params.stage.variations = whorl_detail_loop_variations(params.stage.variations, params.duration,
      seconds);
  return params;
}

/// A splash that landed `age` seconds ago at `position`, in still water that faces `up`.
fn whorl_splash_event(position: vec3f, up: vec3f, strength: f32, age: f32,
    seed: i32) -> WhorlSplashEvent {
  return WhorlSplashEvent(position, age, up, strength, vec3f(0.0), seed);
}

/// From 0 at birth to 1 at death.
fn whorl_detail_splash_life(params: WhorlSplashParams, event: WhorlSplashEvent) -> f32 {
  return saturate(event.age / max(params.duration, whorl_tiny));
}

/// The radius of the leading ripple.
fn whorl_detail_ripple_front(params: WhorlSplashParams, life: f32) -> f32 {
  return params.radius * (0.15 + 0.85 * life * (1.6 - 0.6 * life));
}

/// The ripples' (slope, height) at `radius`, filtered over a pixel that is `pixel` wide.
fn whorl_detail_splash_ripples(params: WhorlSplashParams, life: f32, radius: f32,
    pixel: f32) -> vec2f {
  let front: f32 = whorl_detail_ripple_front(params, life);
  let width: f32 = max(0.7 * front, 1e-4);
  let behind: f32 = saturate((front - radius) / width);
  let angle: f32 = behind * (whorl_two_pi * params.crests);
  let blur: f32 = whorl_square(2.5 * params.crests * pixel / width);
  let size: f32 = whorl_smoothstep(0.0, 0.14, behind) * (1.0 - behind) * saturate(14.0 * life) *
      (1.0 - life) / (1.0 + blur * (1.0 + blur));
  return vec2f(sin(angle), -cos(angle)) * size;
}

/// The ring's vertex. Like the crown's, its position is in the splash's axes, with y up.
fn whorl_detail_ripple_vertex(params: WhorlSplashParams, life: f32, outward: vec2f, uv: vec2f,
    to_eye: vec3f) -> WhorlShadedVertex {
  let radius: f32 = whorl_detail_ripple_front(params, life) * mix(0.12 * life, 1.0, uv.y);
  let facing: f32 = dot(outward, whorl_normalize_vec2(vec2f(to_eye.x, to_eye.z)));
  // It floats a little, so that it does not fight with the water for depth.
  return WhorlShadedVertex(vec4f(outward.x * radius, 0.002, outward.y * radius, 1.0),
      vec4f(uv.x, radius, life, 1.0 + 0.5 * facing));
}

fn whorl_detail_crown_vertex(params: WhorlSplashParams, life: f32, outward: vec2f, uv: vec2f,
    to_eye: vec3f, phase: vec2f) -> WhorlShadedVertex {
  let age: f32 = saturate(life / max(params.crown_life, 1e-4));
  let flight: f32 = 0.82 * age * (1.7 - 0.7 * age);
  let lobes: vec2f = sin((vec2f(2.0, 5.0) * uv.x + phase) * whorl_two_pi);
  let reach: f32 = params.crown_height * (0.85 + 0.14 * lobes.x + 0.09 * lobes.y);
  let radius: f32 = params.crown_radius * (0.55 + flight) + reach * (1.5 * params.flare * flight) *
      uv.y * (0.25 + 0.75 * uv.y);
  let height: f32 = reach * (4.0 * flight * (1.0 - flight)) * uv.y * (1.25 - 0.25 * uv.y);
  let facing: f32 = dot(outward, vec2f(to_eye.x, to_eye.z));
  return WhorlShadedVertex(vec4f(outward.x * radius, height, outward.y * radius, 1.0),
      vec4f(uv, age, 3.5 - facing * facing));
}

/// Droplet `number` on its arc, as (position, radius).
fn whorl_detail_droplet_at(params: WhorlSplashParams, life: f32, seed: i32,
    number_2: f32) -> vec4f {
  let random: vec3f = whorl_hash_to_unit_3(whorl_hash_cell(vec2f(number_2, 0.0), seed));
  let angle: f32 = whorl_two_pi * (0.381966 * number_2 + 0.2 * random.x);
  // Under one gravity, the height of an arc goes with the square of its time.
  let airtime: f32 = 0.5 + 0.5 * random.y;
  let flight: f32 = saturate(life / (airtime * max(min(1.25 * params.crown_life, 1.0), 1e-4)));
  let way: f32 = params.crown_radius * 0.6 + (params.spray * (0.15 + 1.3 * params.flare)) *
      (0.2 + random.z) * airtime * flight;
  let size: f32 = params.droplet_size * (0.35 + 0.65 * random.x * random.x) *
      saturate(8.0 * flight) * saturate(8.0 * (1.0 - flight));
  return vec4f(cos(angle) * way, (4.0 * params.spray) * whorl_square(airtime) * flight *
      (1.0 - flight), sin(angle) * way, select(0.0, size, number_2 < f32(params.droplets)));
}

/// Opaque water that is the share `white` foam. Each part of a splash gives its light in this form:
/// (the weight of `water_color`, that of `foam_color`, alpha).
fn whorl_detail_foamy(white: f32) -> vec3f {
  return mix(vec3f(1.0, 0.0, 1.0), vec3f(0.0, 1.0, 1.0), white);
}

/// `x` with its rise from 0 to 1 narrowed to the share `softness` of its width.
fn whorl_detail_hardened(x: f32, softness: f32) -> f32 {
  return saturate((x - 0.5) / softness + 0.5);
}

/// Crests that mirror the sky, dark troughs, and lace of foam. `facing` is 1 toward the eye.
fn whorl_detail_ripple_light(params: WhorlSplashParams, pattern: vec4f, blur: f32, softness: f32,
    radius: f32, pixel: f32, life: f32, facing: f32) -> vec3f {
  let wave: vec2f = whorl_detail_splash_ripples(params, life, radius, pixel);
  let shine: f32 = (0.5 * wave.y - 0.6 * wave.x * facing) * (0.1 + 1.8 * pattern.y);
  let bright: f32 = saturate(1.3 * shine - 0.04);
  let ripples: vec3f = vec3f(bright - bright * bright, bright * bright, bright + 0.8 *
      saturate(-shine));
  let across: f32 = radius / max(whorl_detail_ripple_front(params, life), 1e-4);
  let band: f32 = whorl_smoothstep(0.1 * life, 0.5 * life + 0.1, across) *
      whorl_smoothstep(0.85, 0.45, across);
  let lace: f32 = 0.75 * pattern.z + 0.5 * pattern.y + band * (0.3 * params.foam + 0.42) - 0.5 *
      life;
  let froth: f32 = whorl_detail_hardened(whorl_blurred_step(0.98, 1.3, lace, 0.16 * blur) *
      saturate(4.0 * band * params.foam) * saturate(14.0 * life) * saturate(3.0 * (1.0 - life)),
      softness);
  return mix(ripples, whorl_detail_foamy(0.4 + 0.6 * froth), 0.85 * froth);
}

/// Holes open at the middles of the noise's cells, from the top down, and leave a torn white rim.
fn whorl_detail_crown_light(params: WhorlSplashParams, pattern: vec4f, blur: f32, softness: f32,
    height: f32, age: f32, edge_on: f32) -> vec3f {
  let sheet: f32 = pattern.z + 0.45 * pattern.y -
      (height * (0.45 + 0.85 * height) + age * age * (0.6 + 0.7 * age) - 0.2);
  let scatter: f32 = 0.2 * blur;
  let cover: f32 = whorl_blurred_step(0.0, 0.05, sheet, scatter) *
      whorl_smoothstep(0.0, 0.06, height) * saturate(10.0 * (1.0 - height)) *
      saturate(8.0 * (1.0 - age));
  let rim: f32 = 1.0 - whorl_blurred_step(0.05, 0.24, sheet, scatter);
  let streaks: f32 = whorl_blurred_step(0.62, 0.95, pattern.x, 0.6 * scatter);
  // A toon crown has no white foot, which would hide its shape.
  let foot: f32 = 0.5 * params.foam - whorl_detail_toon_share(params.foam);
  let white: f32 = whorl_detail_hardened(rim + 0.25 * streaks + 0.3 * edge_on * edge_on +
      whorl_square(whorl_square(1.0 - height)) * foot, softness);
  return whorl_detail_foamy(white) *
      (whorl_detail_hardened(cover, softness) * (0.22 + 0.73 * white));
}

/// A bead of water that is 1 in radius, with the sky on its top.
fn whorl_detail_droplet_light(params: WhorlSplashParams, p: vec2f, pixel: f32) -> vec3f {
  let toon: f32 = whorl_detail_toon_share(params.foam);
  let shine: f32 = whorl_smoothstep(1.1, 0.2, length(p - vec2f(-0.2, 0.3)));
  return whorl_detail_foamy(mix(0.25, 1.0, max(shine, toon))) *
      whorl_smoothstep(1.0, max(mix(0.85, 0.99, toon) - 2.0 * pixel, 0.0), length(p));
}

/// The light of the part that `data` belongs to. Its w is about 1 on the ring, 3 on the crown and 5
/// on a droplet.
fn whorl_detail_splash_light(params: WhorlSplashParams,
    noise: texture_2d<f32>, noise_sampler: sampler, data: vec4f, dx: vec4f, dy: vec4f) -> vec3f {
  let pixel: f32 = length(vec2f(dx.y, dy.y));
  let is_droplet: bool = data.w > 4.0;
  var light: vec3f = vec3f(0.0);
  if (!(!is_droplet)) { light = whorl_detail_droplet_light(params, data.xy, pixel) * data.z; }
  if (is_droplet) { return light; }

  let is_ring: bool = data.w < 2.0;
  let scale: vec2f = vec2f(f32(params.repeat),
      select(0.2, 1.3 / max(params.radius, 1e-4), is_ring));
  let place: WhorlUvPoint = WhorlUvPoint(data.xy * scale -
      vec2f(0.0, select(0.1 * data.z, 0.5 * data.z, is_ring)), dx.xy * scale, dy.xy * scale);
  let pattern: vec4f = whorl_sample_point(noise, noise_sampler, place);
  let blur: f32 = whorl_detail_lost_contrast(whorl_detail_footprint_size(place), 0.08);
  // As `foam` goes from 1 to 2, edges become as hard as the footprint allows.
  let softness: f32 = clamp(2.0 - params.foam + 4.0 * blur, 0.05, 1.0);
  if (!(!is_ring)) {
    light = select(light, whorl_detail_ripple_light(params, pattern, blur, softness, data.y, pixel,
        data.z, 2.0 * data.w - 2.0), is_ring);
  }
  if (is_ring || is_droplet) { return light; }
  return select(whorl_detail_crown_light(params, pattern, blur, softness, data.y, data.z, data.w -
      2.5), light, is_ring || is_droplet);
}

/// A vertex of `splash_mesh`. Before birth and after death the mesh has no area.
fn whorl_splash_vertex(params: WhorlSplashParams, event: WhorlSplashEvent, camera: WhorlCamera,
    canvas: WhorlCanvas, position: vec3f, uv: vec2f, part: vec3f) -> WhorlShadedVertex {
  let life: f32 = whorl_detail_splash_life(params, event);
  let scale: f32 = select(0.0, event.strength, life > 0.0 && life < 1.0);
  let plane: WhorlRingDecal = whorl_detail_flat_decal(event.position + event.drift * event.age,
      event.up, 1.0);
  let up: vec3f = whorl_normalize_vec3(event.up);
  let view: vec3f = -whorl_normalize_vec3(whorl_view_ray(camera, plane.position));
  let to_eye: vec3f = vec3f(dot(view, plane.along_u), dot(view, up), dot(view, plane.along_v));
  let phase: vec2f = whorl_detail_seeded_phase(event.seed);

  let outward: vec2f = vec2f(position.x, position.z);
  let is_ring: bool = part.z < -1.5;
  let is_droplet: bool = part.z > -0.5;
  // The mesh lists its parts in turn, so nearly every group of vertices needs only one of them.
  var sheet: WhorlShadedVertex = whorl_detail_ripple_vertex(params, life, outward, uv, to_eye);
  if (!(is_ring || is_droplet)) {
    let crown: WhorlShadedVertex = whorl_detail_crown_vertex(params, life, outward, uv, to_eye,
        phase);
    sheet = WhorlShadedVertex(select(crown.position, sheet.position, is_ring),
        select(crown.data, sheet.data, is_ring));
  }
  var local: vec4f = sheet.position;
  if (!(!is_droplet)) {
    local = select(local, whorl_detail_droplet_at(params, life, event.seed, max(part.z, 0.0)),
        is_droplet);
  }
  let middle: vec3f = plane.position +
      (plane.along_u * local.x + up * local.y + plane.along_v * local.z) * scale;

  // A droplet that is smaller than a pixel or two is drawn that large, and fainter.
  let size: f32 = local.w * abs(scale);
  let drawn: f32 = select(0.0, max(size, 1.75 * whorl_pixel_width_at(camera, canvas, middle)),
      is_droplet && size > 0.0);
  let corner: vec2f = uv * 2.0 - 1.0;
  let world: vec3f = middle + (camera.right * corner.x + camera.up * corner.y) * drawn;
  return WhorlShadedVertex(whorl_detail_project_event(camera, plane.position, plane.position,
      world), select(sheet.data + vec4f(phase.x, 0.0, 0.0, 0.0),
      vec4f(corner, whorl_square(size / max(drawn, 1e-6)), 5.0), is_droplet));
}

/// A splash's premultiplied colour. `dx` and `dy` are the change of `data` to the next pixels.
/// `noise` tiles, and has streaks in red, soft noise in green and cells in blue. [noise]
/// `data` is what the vertex function gave. [splash_vertex, alpha]
fn whorl_splash(params: WhorlSplashParams, noise: texture_2d<f32>, noise_sampler: sampler,
    data: vec4f, dx: vec4f, dy: vec4f) -> vec4f {
  let light: vec3f = whorl_detail_splash_light(params, noise, noise_sampler, data, dx, dy);
  return vec4f(params.water_color * light.x + params.foam_color * light.y, light.z);
}

/// What a splash's ripples add to the x and y of the water's normal, so that the game's own light
/// and reflections show them. `offset` is the point relative to the splash's current centre, along
/// the water's u and v, in world units.
fn whorl_splash_tilt(params: WhorlSplashParams, event: WhorlSplashEvent,
    offset: WhorlUvPoint) -> vec2f {
  let life: f32 = whorl_detail_splash_life(params, event);
  let strength: f32 = max(abs(event.strength), 1e-6);
  let radius: f32 = length(offset.uv) / strength;
  if (radius >= whorl_detail_ripple_front(params, life)) { return vec2f(0.0); }
  let outward: vec2f = whorl_normalize_vec2(offset.uv);
  let pixel: f32 = length(vec2f(dot(offset.dx, outward), dot(offset.dy, outward))) / strength;
  return outward * (0.8 * whorl_detail_splash_ripples(params, life, radius, pixel).x);
}

/// Splash number `index` of the preview scene.
fn whorl_detail_splash_staged(params: WhorlSplashParams, frame: WhorlSplashFrame,
    index: i32) -> WhorlSplashEvent {
  var schedule: WhorlRingShape = whorl_default_ring_shape();
  schedule.center = vec2f(0.0);
  schedule.easing = whorl_easing_linear;
  schedule.scatter = params.stage.scatter;
  schedule.variations = max(params.stage.variations, 1);
  schedule.seed = params.stage.seed;
  let one: WhorlRingInstance = whorl_detail_scheduled_ring(schedule, frame.lives, index,
      params.stage.count);
  return whorl_splash_event(vec3f(one.center.x, 0.0, one.center.y), vec3f(0.0, 1.0, 0.0), 1.0,
      one.life * params.duration, params.stage.seed + index);
}

/// The preview scene's water.
/// `color` is the preview scene's water, and tiles. [river_water]
/// `flow_map` stirs that water, and tiles. [flow_curl]
/// `ripples` is its normal map. [waves]
fn whorl_detail_splash_floor(params: WhorlSplashParams, frame: WhorlSplashFrame,
    color: texture_2d<f32>, color_sampler: sampler,
    flow_map: texture_2d<f32>, flow_map_sampler: sampler,
    ripples: texture_2d<f32>, ripples_sampler: sampler, point_: WhorlUvPoint) -> WhorlMaterial {
  let alpha: f32 = params.stage.water * whorl_smoothstep(4.0, 3.0, length(point_.uv - 0.5));
  if (alpha <= 0.0) { return whorl_clear_material(); }
  var calm: WhorlFlowParams = whorl_default_flow_params();
  calm.speed = 0.1;
  calm.tiling = 1.0;
  calm.variations = 1;
  calm.ripple = 0.45;
  calm.foam = 0.0;
  var water: WhorlMaterial = whorl_flow_material(calm, WhorlFlowFrame(fract(frame.lives)),
      color, color_sampler, flow_map, flow_map_sampler, ripples, ripples_sampler, point_);
  var tilt: vec2f = vec2f(0.0);
  // Most of the water lies beyond every ripple.
  let reach: f32 = 1.42 * abs(params.stage.scatter) + params.radius;
  let count: i32 = select(params.stage.count, 0, length(point_.uv - 0.5) > reach);
  for (var i: i32 = 0; i < count; i++) {
    let event: WhorlSplashEvent = whorl_detail_splash_staged(params, frame, i);
    let middle: vec2f = vec2f(event.position.x, event.position.z) + 0.5;
    tilt += whorl_splash_tilt(params, event, whorl_detail_shifted(point_, -middle));
  }
  water.normal = whorl_normalize_vec3(water.normal + vec3f(tilt, 0.0));
  water.roughness = max(water.roughness, max(0.34, params.foam - 1.0));
  water.alpha *= alpha;
  return water;
}

/// A foot in the shallows.
fn whorl_splash_footstep() -> WhorlSplashParams {
  let params: WhorlSplashParams = whorl_default_splash_params();
  return params;
}

/// Rain on a pond: small crowns, and wide, clean ripples.
fn whorl_splash_raindrop() -> WhorlSplashParams {
  var params: WhorlSplashParams = whorl_default_splash_params();
  params.duration = 1.25;
  params.radius = 0.28;
  params.crests = 4.0;
  params.foam = 0.0;
  params.crown_radius = 0.016;
  params.crown_height = 0.055;
  params.flare = 0.55;
  params.crown_life = 0.3;
  params.repeat = 1;
  params.droplets = 7;
  params.droplet_size = 0.005;
  params.spray = 0.12;
  params.stage.count = 22;
  params.stage.scatter = 0.66;
  return params;
}

/// Something heavy, from high up.
fn whorl_splash_impact() -> WhorlSplashParams {
  var params: WhorlSplashParams = whorl_default_splash_params();
  params.duration = 2.0;
  params.radius = 0.62;
  params.crests = 4.5;
  params.foam = 1.0;
  params.crown_radius = 0.13;
  params.crown_height = 0.45;
  params.flare = 0.38;
  params.crown_life = 0.7;
  params.repeat = 3;
  params.droplets = 64;
  params.droplet_size = 0.014;
  params.spray = 0.48;
  params.stage.count = 1;
  params.stage.scatter = 0.0;
  return params;
}

/// A white-rimmed crown, a few round drops and flat arcs of foam, to go with the `toon` water.
/// `noise` has round shapes. [blobs]
/// `color` has three flat blues. [toon_water]
/// `ripples` is flat. [toon_foam]
fn whorl_splash_toon() -> WhorlSplashParams {
  var params: WhorlSplashParams = whorl_default_splash_params();
  params.radius = 0.56;
  params.crests = 0.0;
  params.foam = 2.0;
  params.crown_radius = 0.09;
  params.crown_height = 0.4;
  params.flare = 0.5;
  params.crown_life = 0.7;
  params.repeat = 1;
  params.droplets = 14;
  params.droplet_size = 0.017;
  params.foam_color = vec3f(1.12, 1.1, 1.08);
  params.water_color = vec3f(0.7, 1.7, 2.0);
  params.stage.count = 2;
  params.stage.scatter = 0.34;
  return params;
}

/// The parameters of the clouds. Lengths are in heights of their base. The defaults are the
/// `cumulus` preset.
struct WhorlVolumeCloudsParams {
  /// How the 2D view projects the sky.
  @align(16) view: i32,
  /// How far the camera looks up, in radians. [-1.6, 1.6]
  pitch: f32,
  /// How far the camera turns to the left, in radians. [-7, 7]
  yaw: f32,
  /// The camera's view across the shorter side, in radians. [0.1, 2.8]
  field_of_view: f32,
  /// The opacity of the clear sky behind the clouds; 0 leaves the clouds alone. [0, 1]
  sky: f32,
  /// Samples along each ray. The cost grows with them. [4, 96]
  steps: i32,
  /// Toward the sun; y is up. Below the horizon it brings dusk, and then night. [-1, 1]
  sun: vec3f,
  /// Repeats of the weather that pass per second, along x and z. [-1, 1]
  wind: vec2f,
  /// Repeats of the billows that rise through the clouds per second. [-1, 1]
  churn: f32,
  /// Repeats of the weather per unit of length. [0, 1]
  tiling: f32,
  /// How much of the sky is cloud. [0, 1]
  cover: f32,
  /// From the clouds' base to their highest top. [0.05, 2]
  thickness: f32,
  /// How much light a cloud stops per unit of length. [0, 100]
  density: f32,
  /// How far billows bulge from the clouds. [0, 2]
  billows: f32,
  /// How much sunlight scatters onward, and lines the clouds near the sun. [0, 0.9]
  anisotropy: f32,
  /// How much of a cloud the air hides per unit of distance. [0, 1]
  haze: f32,
  /// The sky overhead. [0, 16]
  zenith_color: vec3f,
  /// The sky at the horizon. [0, 16]
  horizon_color: vec3f,
  /// Sunlight on clouds. [0, 16]
  sun_color: vec3f,
  /// The sky's light on clouds. [0, 16]
  shadow_color: vec3f,
}

fn whorl_default_volume_clouds_params() -> WhorlVolumeCloudsParams {
  var result: WhorlVolumeCloudsParams;
  result.view = whorl_sky_view_disc;
  result.pitch = 0.5;
  result.yaw = 0.0;
  result.field_of_view = 1.05;
  result.sky = 1.0;
  result.steps = 40;
  result.sun = vec3f(-0.7, 0.66, 0.25);
  result.wind = vec2f(0.004, 0.002);
  result.churn = 0.01;
  result.tiling = 0.11;
  result.cover = 0.43;
  result.thickness = 0.85;
  result.density = 55.0;
  result.billows = 0.85;
  result.anisotropy = 0.6;
  result.haze = 0.07;
  result.zenith_color = vec3f(0.03, 0.15, 0.56);
  result.horizon_color = vec3f(0.5, 0.68, 0.9);
  result.sun_color = vec3f(1.0, 0.93, 0.82);
  result.shadow_color = vec3f(0.2, 0.28, 0.44);
  return result;
}

/// The frame state of the clouds.
struct WhorlVolumeCloudsFrame {
  /// How far the wind has moved the weather along x and z, and the billows along y, in repeats.
  @align(16) drift: vec3f,
}

fn whorl_default_volume_clouds_frame() -> WhorlVolumeCloudsFrame {
  var result: WhorlVolumeCloudsFrame;
  result.drift = vec3f(0.0);
  return result;
}

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
fn whorl_volume_clouds_frame(params: WhorlVolumeCloudsParams,
    seconds: f32) -> WhorlVolumeCloudsFrame {
  return WhorlVolumeCloudsFrame(vec3f(whorl_turn_phase(seconds, params.wind.x),
      whorl_turn_phase(seconds, params.churn), whorl_turn_phase(seconds, params.wind.y)));
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
fn whorl_volume_clouds_loop(params_given: WhorlVolumeCloudsParams,
    seconds: f32) -> WhorlVolumeCloudsParams {
  var params: WhorlVolumeCloudsParams = params_given;
  params.wind = vec2f(whorl_loop_rate(params.wind.x, seconds, 1.0),
      whorl_loop_rate(params.wind.y, seconds, 1.0));
  params.churn = whorl_detail_loop_main_rate(params.churn, seconds, 1.0);
  return params;
}

/// The clear sky that goes with these clouds, for `sky_dome_with_clouds`.
fn whorl_volume_clouds_sky(params: WhorlVolumeCloudsParams) -> WhorlSkyDomeParams {
  var sky: WhorlSkyDomeParams = whorl_default_sky_dome_params();
  sky.view = params.view;
  sky.pitch = params.pitch;
  sky.yaw = params.yaw;
  sky.field_of_view = params.field_of_view;
  sky.sun = params.sun;
  sky.zenith_color = params.zenith_color;
  sky.horizon_color = params.horizon_color;
  sky.sun_color = params.sun_color;
  return sky;
}

/// The radius of the planet that the shell lies around.
const whorl_detail_cloud_planet: f32 = 150.0;

/// The cloud field is constant from this far outside a cloud, where no billow can reach.
const whorl_detail_clear_air: f32 = -0.4;

/// The distance at which a ray whose y is `rise` reaches `height` above the ground.
fn whorl_detail_shell_distance(rise: f32, height: f32) -> f32 {
  let gap: f32 = height * (2.0 * whorl_detail_cloud_planet + height);
  let lead: f32 = whorl_detail_cloud_planet * max(rise, 0.0);
  return gap / (sqrt(max(lead * lead + gap, 1e-6)) + lead);
}

/// The 3D noise at `p`, minus its mean. `p` is in repeats. Each texel holds two of its 64 slices,
/// so one lookup is enough.
fn whorl_detail_sliced_noise(volume: texture_2d<f32>, volume_sampler: sampler, p: vec3f) -> f32 {
  let within: vec3f = fract(p);
  let slice: f32 = min(floor(64.0 * within.y), 63.0);
  let row: f32 = floor(0.125 * slice);
  let texel: vec2f = 8.0 / whorl_texture_size(volume, volume_sampler);
  let pair: vec4f = whorl_sample_texture(volume, volume_sampler,
      (vec2f(slice - 8.0 * row, row) + 0.5 * texel + vec2f(within.x, within.z) * (1.0 - texel)) *
      0.125);
  return mix(pair.x, pair.y, 64.0 * within.y - slice) - 0.5;
}

/// How far `p` is inside a cloud; it is negative outside. y is the height in the shell, from 0
/// to 1. `blur` is the size of a pixel there, and `fine` the weight of the smallest billows.
fn whorl_detail_cloud_field(params: WhorlVolumeCloudsParams, frame: WhorlVolumeCloudsFrame,
    volume: texture_2d<f32>, volume_sampler: sampler, p: vec3f, blur: f32, fine: f32) -> f32 {
  let place: vec3f = vec3f(p.x * params.tiling - frame.drift.x, p.y *
      (params.thickness * params.tiling), p.z * params.tiling - frame.drift.z);
  let stride: f32 = blur * params.tiling;
  let level: f32 = log2(max(stride * whorl_texture_size(volume, volume_sampler).x, 1.0));
  let weather: f32 = whorl_sample_level(volume, volume_sampler, vec2f(place.x, place.z), level).z;
  let shape: f32 = 2.6 * (weather + params.cover - 1.0) - 0.7 * p.y * p.y;
  if (shape + (0.5 + 0.5 * abs(fine)) * params.billows <= whorl_detail_clear_air) {
    return whorl_detail_clear_air;
  }

  // Whole multiples of the place, so that the billows wrap when the weather does.
  let risen: vec3f = vec3f(0.0, frame.drift.y, 0.0);
  var bulge: f32 = whorl_detail_sliced_noise(volume, volume_sampler, place * 5.0 - risen) /
      (1.0 + whorl_square(50.0 * stride));
  if (!(fine == 0.0)) {
    bulge += fine * whorl_detail_sliced_noise(volume, volume_sampler, place * 17.0 - risen * 2.0) /
        (1.0 + whorl_square(170.0 * stride));
  }
  let field: f32 = shape + params.billows * bulge;
  // The base is flat, and nothing is cut off at the top.
  return max(min(field, min(3.0 * p.y + 0.35 * bulge - 0.12, 2.0 * (1.0 - p.y))),
      whorl_detail_clear_air);
}

/// The Henyey-Greenstein phase function, scaled so that even scattering is 1.
fn whorl_detail_cloud_phase(cosine: f32, anisotropy: f32) -> f32 {
  let spread: f32 = max(1.0 + whorl_square(anisotropy) - 2.0 * anisotropy * cosine, 1e-3);
  return (1.0 - whorl_square(anisotropy)) / (spread * sqrt(spread));
}

/// The light that the cloud at `p` sends to the eye, as weights of the sun's colour and the
/// shadow's.
fn whorl_detail_cloud_light(params: WhorlVolumeCloudsParams, frame: WhorlVolumeCloudsFrame,
    volume: texture_2d<f32>, volume_sampler: sampler, p: vec3f, blur: f32, fine: f32,
    phase: f32) -> vec2f {
  let sun: vec3f = whorl_normalize_vec3(params.sun) *
      vec3f(1.0, 1.0 / max(params.thickness, 0.05), 1.0);
  var depth: f32 = 0.0;
  var reach: f32 = 0.045;
  for (var i: i32 = 0; i < 3; i++) {
    let field: f32 = whorl_detail_cloud_field(params, frame, volume, volume_sampler, p + sun *
        reach, blur, select(0.0, fine, i == 0));
    depth += reach * max(field + 0.04 + 0.135 * min(blur, 0.5), 0.0);
    reach *= 3.0;
  }
  // Light that has scattered many times comes through further, and from all sides.
  depth *= 1.6 * params.density;
  let sunlight: f32 = (0.3 + 0.2 * phase) * exp(min(-depth, 88.0296919)) + 0.52 *
      (0.5 + 0.5 * exp(min(-0.05 * depth, 88.0296919))) / (1.0 + 0.25 * depth);
  return vec2f(sunlight, 0.6 + 0.6 * sqrt(saturate(p.y) + 0.01));
}

/// The clouds toward the unit vector `direction`, for a pixel that spans `spread` radians: the two
/// weights of `cloud_light` (xy), how much of the pixel they show in through the haze (z), and how
/// much they cover (w).
fn whorl_detail_march_clouds(params: WhorlVolumeCloudsParams, frame: WhorlVolumeCloudsFrame,
    volume: texture_2d<f32>, volume_sampler: sampler, direction: vec3f, spread: f32) -> vec4f {
  let above_haze: f32 = whorl_smoothstep(0.0, 0.06, direction.y);
  if (above_haze <= 0.0) { return vec4f(0.0); }
  let share: f32 = 1.0 / f32(max(params.steps, 1));
  let start: f32 = whorl_detail_shell_distance(direction.y, 1.0);
  let stride: f32 = (whorl_detail_shell_distance(direction.y, 1.0 + params.thickness) - start) *
      share;
  let advance: vec3f = vec3f(direction.x * stride, share, direction.z * stride);
  let phase: f32 = whorl_detail_cloud_phase(dot(direction, whorl_normalize_vec3(params.sun)),
      params.anisotropy);
  let blur: f32 = abs(spread) * start * (0.66 + 0.12 * start);
  // Filtering removes billows that would have covered a part of the pixel. To make up for them,
  // distant clouds swell, and what they gain is partly transparent. The constants are fitted to
  // supersampled pictures.
  let swell: f32 = min(0.21 * params.billows *
      whorl_detail_lost_contrast(blur * params.tiling, 0.024) + 1.6 * blur * params.tiling, -0.9 *
      whorl_detail_clear_air);
  // Billows that fall between the samples would show as layers.
  let fine: f32 = 0.36 * whorl_smoothstep(0.014, 0.003, stride * params.tiling);

  var p: vec3f = vec3f(direction.x * start, 0.0, direction.z * start);
  var sum: vec3f = vec3f(0.0);
  var before: f32 = -0.12;
  var peak: f32 = 0.0;
  var depth: f32 = 0.0;
  var clear: f32 = 1.0;
  for (var i: i32 = 0; i < params.steps; i++) {
    // The field is taken as linear between samples, so there are no bands and no need for jitter.
    let after: f32 = whorl_detail_cloud_field(params, frame, volume, volume_sampler, p + advance,
        blur, fine) + swell;
    peak = max(peak, after);
    let inside: f32 = max(before, 0.0) + max(after, 0.0);
    if (!(inside <= 0.0)) {
      let span: f32 = abs(before) + abs(after) + 1e-4;
      depth += (2.0 * params.density) * stride * inside * inside /
          (span * (1.0 + 34.0 * blur + 8.0 * stride));
      let left: f32 = max(1.02 * exp(min(-depth, 88.0296919)) - 0.02,
          saturate(1.0 - peak / (2.9 * swell + 1e-3)));
      let entry: f32 = (max(-before, 0.0) + 0.35 * inside) / span;
      let seen: f32 = (clear - left) *
          exp(min(-params.haze * (start + stride * f32(i) - 1.0), 88.0296919));
      sum += vec3f(whorl_detail_cloud_light(params, frame, volume, volume_sampler, p + advance *
          entry, blur, fine, phase), 1.0) * seen;
      clear = left;
      if (clear <= 0.0) { break; }
    }
    before = after;
    p += advance;
  }
  return vec4f(sum, 1.0 - clear) * above_haze;
}

/// The clouds over the clear sky, premultiplied, at the sun's time of day. The sun's edge widens
/// for a pixel that spans `sun_spread` radians.
fn whorl_detail_clouded_sky(params: WhorlVolumeCloudsParams, frame: WhorlVolumeCloudsFrame,
    volume: texture_2d<f32>, volume_sampler: sampler, direction: vec3f, spread: f32,
    sun_spread: f32) -> vec4f {
  let clouds: vec4f = whorl_detail_march_clouds(params, frame, volume, volume_sampler, direction,
      spread);
  let sky: WhorlSkyDomeParams = whorl_volume_clouds_sky(params);
  let behind: f32 = params.sky * (1.0 - clouds.w);
  let sunlight: f32 = (clouds.x + whorl_detail_sun_disc(sky, direction, sun_spread) * behind) *
      whorl_detail_sunlit_share(params.sun);
  // What the haze hides of a cloud still hides the sun, and has the colour of the air.
  let light: vec3f = params.sun_color * sunlight + params.shadow_color * clouds.y +
      whorl_detail_air_color(sky, direction, 0.0) * (clouds.w - clouds.z + behind);
  return vec4f(light * whorl_detail_twilight(params.sun), clouds.w + behind);
}

/// The sky over the footprint of a view direction, marched for this pixel. A disc costs far less.
/// `volume` has 8 by 8 slices of noise in red and green, and the weather in blue. [cloud_volume]
fn whorl_volume_clouds_filtered(params: WhorlVolumeCloudsParams, frame: WhorlVolumeCloudsFrame,
    volume: texture_2d<f32>, volume_sampler: sampler, point_: WhorlSpherePoint) -> vec3f {
  let unit: WhorlSpherePoint = whorl_detail_unit_point(point_);
  let spread: f32 = whorl_detail_sphere_footprint_size(unit);
  return whorl_detail_clouded_sky(params, frame, volume, volume_sampler, unit.direction, spread,
      spread).xyz;
}

/// The texel of the disc at `uv`, or a pixel of the perspective view. No texel depends on another,
/// so a disc can be refreshed a slice per frame.
fn whorl_volume_clouds(params: WhorlVolumeCloudsParams, frame: WhorlVolumeCloudsFrame,
    volume: texture_2d<f32>, volume_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let sky: WhorlSkyDomeParams = whorl_volume_clouds_sky(params);
  let p: vec2f = whorl_canvas_offset(canvas, uv, vec2f(0.5)) * 2.0;
  let is_disc: bool = params.view == whorl_sky_view_disc;
  let direction: vec3f = select(whorl_detail_sky_ray(sky, p), whorl_disc_to_hemisphere(p), is_disc);
  let spread: f32 = (select(params.field_of_view, whorl_pi, is_disc)) * canvas.pixel;
  return whorl_detail_clouded_sky(params, frame, volume, volume_sampler, direction, spread, 0.0) *
      (select(1.0, whorl_detail_disc_cover(canvas, p), is_disc));
}

/// Heaps of fair-weather cloud.
fn whorl_volume_clouds_cumulus() -> WhorlVolumeCloudsParams {
  let params: WhorlVolumeCloudsParams = whorl_default_volume_clouds_params();
  return params;
}

/// A low, grey deck with a few thin places.
fn whorl_volume_clouds_overcast() -> WhorlVolumeCloudsParams {
  var params: WhorlVolumeCloudsParams = whorl_default_volume_clouds_params();
  params.sun = vec3f(-0.3, 0.75, -0.55);
  params.cover = 0.66;
  params.thickness = 0.7;
  params.density = 30.0;
  params.billows = 1.3;
  params.haze = 0.12;
  params.zenith_color = vec3f(0.3, 0.38, 0.5);
  params.horizon_color = vec3f(0.42, 0.46, 0.52);
  params.sun_color = vec3f(0.75, 0.73, 0.7);
  params.shadow_color = vec3f(0.1, 0.125, 0.175);
  return params;
}

/// Violet clouds that a low sun lines with gold.
fn whorl_volume_clouds_sunset() -> WhorlVolumeCloudsParams {
  var params: WhorlVolumeCloudsParams = whorl_default_volume_clouds_params();
  params.sun = vec3f(0.42, 0.07, -0.9);
  params.thickness = 0.65;
  params.zenith_color = vec3f(0.025, 0.055, 0.22);
  params.horizon_color = vec3f(0.95, 0.36, 0.16);
  params.sun_color = vec3f(1.2, 0.46, 0.16);
  params.shadow_color = vec3f(0.07, 0.055, 0.15);
  return params;
}

/// The cumulus, as seen from the ground.
fn whorl_volume_clouds_vista() -> WhorlVolumeCloudsParams {
  var params: WhorlVolumeCloudsParams = whorl_default_volume_clouds_params();
  params.view = whorl_sky_view_perspective;
  params.steps = 64;
  return params;
}

/// A sun, a sky and the ground below, with +y up.
struct WhorlDaylight {
  /// Toward the sun. It may have any length.
  @align(16) sun: vec3f,
  /// The light on a white surface that faces the sun.
  sun_color: vec3f,
  /// The light from above, and from below.
  sky_color: vec3f,
  ground_color: vec3f,
}

fn whorl_default_daylight() -> WhorlDaylight {
  var result: WhorlDaylight;
  result.sun = vec3f(-0.58, 0.74, -0.34);
  result.sun_color = vec3f(1.05, 0.97, 0.85);
  result.sky_color = vec3f(0.32, 0.42, 0.56);
  result.ground_color = vec3f(0.06, 0.07, 0.08);
  return result;
}

/// A material's `normal` in the world, on a surface whose u and v run along the unit vectors
/// `along_u` and `along_v` and whose front faces `outward`.
fn whorl_world_normal(normal: vec3f, along_u: vec3f, along_v: vec3f, outward: vec3f) -> vec3f {
  return whorl_normalize_vec3(along_u * normal.x + along_v * normal.y + outward * normal.z);
}

/// The Fresnel reflectance of water or stone at this cosine (Schlick 1994).
fn whorl_detail_fresnel(cosine: f32) -> f32 {
  let slant: f32 = 1.0 - saturate(cosine);
  return 0.03 + 0.97 * whorl_square(slant * slant) * slant;
}

/// The sun's highlight, relative to a white matte surface that faces it: the GGX lobe (Walter et
/// al. 2007), with Hammon's fit to Smith's shadowing (2017). All three directions are unit.
fn whorl_detail_sun_glint(normal: vec3f, sun: vec3f, to_eye: vec3f, roughness: f32) -> f32 {
  // The lower limit accounts for the size of the sun's disc.
  let width: f32 = max(roughness * roughness, 0.02);
  let halfway: vec3f = whorl_normalize_vec3(sun + to_eye);
  // By the cross product, since one minus a squared cosine cancels at the peak.
  let off_peak: vec3f = cross(normal, halfway);
  let lobe: f32 = whorl_square(width /
      max(dot(off_peak, off_peak) + whorl_square(width * dot(normal, halfway)), 4e-4));
  let lit: f32 = saturate(dot(normal, sun));
  let seen: f32 = max(abs(dot(normal, to_eye)), 0.05);
  return lobe * whorl_detail_fresnel(dot(halfway, sun)) * 0.5 * lit /
      mix(2.0 * lit * seen, lit + seen, width);
}

/// The linear, premultiplied colour of `material`. `normal` is its normal in the world, and
/// `to_eye` the unit direction toward the camera.
fn whorl_light_material(light: WhorlDaylight, material: WhorlMaterial, normal: vec3f,
    to_eye: vec3f) -> vec4f {
  let sun: vec3f = whorl_normalize_vec3(light.sun);
  let matte: vec3f = light.sun_color * saturate(dot(normal, sun)) +
      mix(light.ground_color, light.sky_color, 0.5 + 0.5 * normal.y);

  // A rough surface scatters its mirror image, and does not brighten toward its outline.
  let facing: f32 = dot(normal, to_eye);
  let mirrored: f32 = whorl_detail_fresnel(facing) * whorl_square(1.0 - material.roughness);
  let mirrored_height: f32 = 2.0 * facing * normal.y - to_eye.y;
  let sky: vec3f = mix(light.ground_color, light.sky_color,
      whorl_smoothstep(-0.5, 0.3, mirrored_height));
  let color: vec3f = mix(material.albedo * matte, sky, mirrored) + light.sun_color *
      whorl_detail_sun_glint(normal, sun, to_eye, material.roughness);
  return vec4f(color * material.alpha + material.emission, material.alpha);
}

/// A camera that faces the origin from `orbit`: (yaw, pitch, distance), in degrees. At zero it
/// stands on +z; yaw takes it toward +x, and a pitch of 90 looks straight down. It sees 40 degrees
/// across the canvas's shorter side.
fn whorl_orbit_camera(orbit: vec3f, canvas: WhorlCanvas) -> WhorlCamera {
  let angles: vec2f = orbit.xy * (whorl_pi / 180.0);
  let right: vec3f = vec3f(cos(angles.x), 0.0, -sin(angles.x));
  let back: vec3f = vec3f(-right.z * cos(angles.y), sin(angles.y), right.x * cos(angles.y));
  let range: vec2f = vec2f(0.05, 4.0) * abs(orbit.z) + vec2f(0.0, 1.0);
  return whorl_detail_camera_with_axes(back * orbit.z, right, -back,
      max(canvas.extent, vec2f(1.0)) * 0.36, range, whorl_depth_convention_opengl);
}

/// Which channel of a material the preview shows.
const whorl_detail_material_view_lit: i32 = 0;
const whorl_detail_material_view_albedo: i32 = 1;
const whorl_detail_material_view_normal: i32 = 2;
const whorl_detail_material_view_emission: i32 = 3;
const whorl_detail_material_view_roughness: i32 = 4;
const whorl_detail_material_view_height: i32 = 5;

/// The preview's camera, sun and channel.
struct WhorlDetailStudio {
  /// As `orbit_camera` takes it.
  @align(16) orbit: vec3f,
  /// Toward the sun.
  sun: vec3f,
  view: i32,
}

fn whorl_detail_default_studio() -> WhorlDetailStudio {
  var result: WhorlDetailStudio;
  result.orbit = vec3f(0.0, 90.0, 1.6);
  result.sun = vec3f(0.0, 1.0, 0.0);
  result.view = whorl_detail_material_view_lit;
  return result;
}

/// One of a material's maps. `normal` is along (u, v, outward).
fn whorl_detail_material_map(view: i32, material: WhorlMaterial, normal: vec3f) -> vec4f {
  if (view == whorl_detail_material_view_normal) { return vec4f(normal * 0.5 + 0.5, 1.0); }
  if (view == whorl_detail_material_view_emission) { return vec4f(material.emission, 1.0); }
  if (view == whorl_detail_material_view_roughness) {
    return vec4f(vec3f(material.roughness), 1.0);
  }
  if (view == whorl_detail_material_view_height) {
    return vec4f(vec3f(material.height + 0.5), 1.0);
  }
  return vec4f(material.albedo, 1.0) * material.alpha;
}

/// The same on a sphere, where u runs east and v south.
fn whorl_detail_sphere_material_map(view: i32, material: WhorlMaterial, direction: vec3f) -> vec4f {
  let east: vec3f = whorl_detail_east_of(direction);
  let normal: vec3f = material.normal;
  return whorl_detail_material_map(view, material,
      vec3f(dot(normal, east), dot(normal, cross(east, direction)), dot(normal, direction)));
}

/// The point at `uv` of a map of `size` pixels that shows `area`: a corner, a width and a height.
fn whorl_detail_area_point(area: vec4f, size: vec2f, uv: vec2f) -> WhorlUvPoint {
  let extent: vec2f = vec2f(area.z, area.w);
  let pixel: vec2f = extent / max(size, vec2f(1.0));
  return WhorlUvPoint(area.xy + uv * extent, vec2f(pixel.x, 0.0), vec2f(0.0, pixel.y));
}

/// The preview's square mesh is horizontal, with u along +x and v along +z.
fn whorl_detail_sheet_position(uv: vec2f, height: f32) -> vec3f {
  return vec3f(uv.x - 0.5, height, uv.y - 0.5);
}

/// The data is (u, v, height, 0).
fn whorl_detail_sheet_vertex(camera: WhorlCamera, uv: vec2f, height: f32) -> WhorlShadedVertex {
  return WhorlShadedVertex(camera.view_projection *
      vec4f(whorl_detail_sheet_position(uv, height), 1.0), vec4f(uv, height, 0.0));
}

fn whorl_detail_sheet_pixel(studio: WhorlDetailStudio, camera: WhorlCamera, material: WhorlMaterial,
    data: vec4f) -> vec4f {
  if (studio.view != whorl_detail_material_view_lit) {
    return whorl_detail_material_map(studio.view, material, material.normal);
  }
  // Most of a ring's plane is clear, and has nothing to light.
  if (material.alpha == 0.0) { return vec4f(material.emission, 0.0); }
  var light: WhorlDaylight = whorl_default_daylight();
  light.sun = studio.sun;
  let normal: vec3f = vec3f(material.normal.x, material.normal.z, material.normal.y);
  return whorl_light_material(light, material, normal,
      whorl_normalize_vec3(camera.eye - whorl_detail_sheet_position(data.xy, data.z)));
}

/// The floor that events land on: that square, 8 across.
fn whorl_detail_floor_vertex(camera: WhorlCamera, uv: vec2f) -> WhorlShadedVertex {
  return whorl_detail_sheet_vertex(camera, uv * 8.0 - 3.5, 0.0);
}

/// The fixed camera of the 2D view of events.
fn whorl_detail_event_studio() -> WhorlDetailStudio {
  return WhorlDetailStudio(vec3f(0.0, 33.0, 1.45), whorl_default_daylight().sun,
      whorl_detail_material_view_lit);
}

/// `direction` is in the planet's axes, and is also the data.
fn whorl_detail_planet_vertex(camera: WhorlCamera, frame: WhorlGlobeFrame, direction: vec3f,
    height: f32) -> WhorlShadedVertex {
  let world: vec3f = vec3f(dot(direction, frame.to_planet * vec3f(1.0, 0.0, 0.0)),
      dot(direction, frame.to_planet * vec3f(0.0, 1.0, 0.0)),
      dot(direction, frame.to_planet * vec3f(0.0, 0.0, 1.0)));
  return WhorlShadedVertex(camera.view_projection * vec4f(world * (0.5 + 0.5 * height), 1.0),
      vec4f(direction, 0.0));
}

/// `lamps` is 1 if the emission shows only by night, and 0 if always.
fn whorl_detail_planet_pixel(studio: WhorlDetailStudio, camera: WhorlCamera, globe: WhorlGlobe,
    frame: WhorlGlobeFrame, lamps: f32, material: WhorlMaterial, data: vec4f) -> vec4f {
  let p: vec3f = whorl_normalize_vec3(data.xyz);
  if (studio.view != whorl_detail_material_view_lit) {
    return whorl_detail_sphere_material_map(studio.view, material, p);
  }
  let sun: vec3f = frame.to_planet * whorl_normalize_vec3(studio.sun);
  let to_eye: vec3f = whorl_normalize_vec3(frame.to_planet * camera.eye - p * 0.5);
  var seen: WhorlMaterial = whorl_detail_at_night(material, whorl_planet_night(p, sun));
  seen.emission = mix(material.emission, seen.emission, lamps);
  let ground: vec3f = whorl_light_planet(seen, p, sun, saturate(dot(p, to_eye)), globe.ambient,
      globe.air_color);
  let glint: f32 = whorl_detail_sun_glint(material.normal, sun, to_eye, material.roughness) *
      (1.0 - material.roughness) * whorl_detail_lit_ground(dot(p, sun));
  return vec4f(ground + glint, 1.0);
}

/// A corner of the square behind a planet that shows its air. The data is its place in the world.
fn whorl_detail_air_vertex(camera: WhorlCamera, corner: vec2f) -> WhorlShadedVertex {
  // From near by, a sphere's outline is wider than its middle.
  let radius: f32 = 0.53;
  let reach: f32 = radius / sqrt(max(1.0 - whorl_square(radius) /
      max(dot(camera.eye, camera.eye), whorl_tiny), 0.04));
  let world: vec3f = (camera.right * corner.x + camera.up * corner.y) * reach;
  return WhorlShadedVertex(camera.view_projection * vec4f(world, 1.0), vec4f(world, 0.0));
}

fn whorl_detail_air_pixel(studio: WhorlDetailStudio, camera: WhorlCamera, globe: WhorlGlobe,
    data: vec4f) -> vec4f {
  if (studio.view != whorl_detail_material_view_lit) { return vec4f(0.0); }
  let ray: vec3f = whorl_normalize_vec3(data.xyz - camera.eye);
  let nearest: vec3f = camera.eye - ray * dot(ray, camera.eye);
  return vec4f(whorl_detail_air_halo(globe.air_color,
      whorl_detail_air_density(2.0 * length(nearest) - 1.0),
      dot(whorl_normalize_vec3(nearest), whorl_normalize_vec3(studio.sun))), 0.0);
}

/// The sky is shown on a dome, from outside or from within. `direction` is also the data.
fn whorl_detail_dome_vertex(camera: WhorlCamera, direction: vec3f) -> WhorlShadedVertex {
  return WhorlShadedVertex(camera.view_projection * vec4f(direction * 0.5, 1.0),
      vec4f(direction, 0.0));
}

fn whorl_detail_dome_pixel(sky: vec3f) -> vec4f {
  return vec4f(sky, 1.0);
}

/// The swooshes' preview scene is this many units across.
const whorl_detail_swoosh_stage_width: f32 = 3.6;

/// The swooshes' preview scene under the orbiting camera.
fn whorl_detail_orbit_swoosh_frame(stage: WhorlSwooshStage, frame: WhorlSwooshFrame,
    studio: WhorlDetailStudio, canvas: WhorlCanvas) -> WhorlSwooshFrame {
  let orbit: vec3f = studio.orbit * vec3f(1.0, 1.0, whorl_detail_swoosh_stage_width);
  return whorl_detail_seen_by(stage, whorl_orbit_camera(orbit, canvas), frame.world_target,
      frame.ramp);
}

/// The water at one point, in metres and seconds, with y up.
struct WhorlWaterSample {
  /// The y of the surface.
  @align(16) height: f32,
  /// The surface normal, of unit length.
  normal: vec3f,
  /// The velocity of something that floats there. Its y keeps that on the surface.
  velocity: vec3f,
  /// From the surface down to the bed. It is 0 on dry land, where the rest means nothing.
  depth: f32,
}

fn whorl_default_water_sample() -> WhorlWaterSample {
  var result: WhorlWaterSample;
  result.height = 0.0;
  result.normal = vec3f(0.0);
  result.velocity = vec3f(0.0);
  result.depth = 0.0;
  return result;
}

/// Three sine waves of the swell, one in each component of the vectors.
struct WhorlDetailSwellWaves {
  /// Wavelengths per metre along x and z, and per second.
  @align(16) along_x: vec3f,
  along_z: vec3f,
  per_second: vec3f,
  /// In wavelengths, at the world's origin.
  phase: vec3f,
  amplitude: vec3f,
}

fn whorl_detail_default_swell_waves() -> WhorlDetailSwellWaves {
  var result: WhorlDetailSwellWaves;
  result.along_x = vec3f(0.0);
  result.along_z = vec3f(0.0);
  result.per_second = vec3f(0.0);
  result.phase = vec3f(0.0);
  result.amplitude = vec3f(0.0);
  return result;
}

/// A spatial hash: square cells that list the whirlpools or ripples which overlap them. The grid
/// repeats without end, so a cell also lists things that are far away, and that add nothing.
struct WhorlDetailWaterGrid {
  /// The index of its first texel in the lists.
  @align(16) start: f32,
  /// A power of two.
  cells_across: f32,
  cells_per_metre: f32,
}

fn whorl_detail_default_water_grid() -> WhorlDetailWaterGrid {
  var result: WhorlDetailWaterGrid;
  result.start = 0.0;
  result.cells_across = 1.0;
  result.cells_per_metre = 1.0;
  return result;
}

/// The water at one moment, and where things lie in its texture.
struct WhorlWaterFrame {
  /// Where the first region of tiles begins, in x and z, and the regions along each.
  @align(16) corner: vec2f,
  regions: vec2f,
  texels_per_metre: f32,
  /// What shifts of the origin have added to every height.
  lift: f32,
  /// The row in which the lists begin.
  first_list_row: f32,
  /// Where the ground's first texel lies, its texels per metre, and their number; 0 for no ground.
  ground_corner: vec2f,
  ground_scale: vec2f,
  ground_size: vec2f,
  /// The depth from which the swell has its full height.
  shallows: f32,
  @align(16) long_waves: WhorlDetailSwellWaves,
  @align(16) short_waves: WhorlDetailSwellWaves,
  /// These stand still, and bend the crests of the others. Their amplitudes are in wavelengths.
  @align(16) bends: WhorlDetailSwellWaves,
  @align(16) whirlpools: WhorlDetailWaterGrid,
  @align(16) ripples: WhorlDetailWaterGrid,
  /// The scene's `area`, and where its patterns begin, after any shifts.
  area: vec4f,
  origin: vec2f,
  /// The pattern's flow, as in `FlowParams` and `FlowFrame`.
  cycle: f32,
  variations: f32,
  cycles: f32,
  /// Seconds by which the frame is ahead of its texture.
  lead: f32,
}

fn whorl_default_water_frame() -> WhorlWaterFrame {
  var result: WhorlWaterFrame;
  result.corner = vec2f(0.0);
  result.regions = vec2f(1.0);
  result.texels_per_metre = 1.0;
  result.lift = 0.0;
  result.first_list_row = 0.0;
  result.ground_corner = vec2f(0.0);
  result.ground_scale = vec2f(0.0);
  result.ground_size = vec2f(0.0);
  result.shallows = 1.0;
  result.long_waves = whorl_detail_default_swell_waves();
  result.short_waves = whorl_detail_default_swell_waves();
  result.bends = whorl_detail_default_swell_waves();
  result.whirlpools = whorl_detail_default_water_grid();
  result.ripples = whorl_detail_default_water_grid();
  result.area = vec4f(0.0, 0.0, 1.0, 1.0);
  result.origin = vec2f(0.0);
  result.cycle = 3.2;
  result.variations = 16.0;
  result.cycles = 0.0;
  result.lead = 0.0;
  return result;
}

/// A tile is this many texels across, with one more for its far edge. A region is this many tiles.
const whorl_detail_water_tile: f32 = 16.0;

/// How far a ripple reaches to each side of its middle crest, as a share of that crest's radius.
const whorl_detail_ripple_spread: f32 = 0.45;

/// The most entries that a cell of a `WaterGrid` can have.
const whorl_detail_max_ripples: i32 = 4096;

/// The surface, with the still level and the waves kept apart.
struct WhorlDetailWaterSurface {
  /// Without swell, funnels or ripples. The depth is negative on land.
  @align(16) level: f32,
  depth: f32,
  tilt: vec2f,
  current: vec2f,
  /// What those add to the level, as (slope along x, slope along z, change per second, height).
  waves: vec4f,
}

fn whorl_detail_default_water_surface() -> WhorlDetailWaterSurface {
  var result: WhorlDetailWaterSurface;
  result.level = 0.0;
  result.depth = 0.0;
  result.tilt = vec2f(0.0);
  result.current = vec2f(0.0);
  result.waves = vec4f(0.0);
  return result;
}

/// The texel of the lists that has the index `number`.
fn whorl_detail_listed(frame: WhorlWaterFrame, texels: texture_2d<f32>, texels_sampler: sampler,
    number_2: f32) -> vec4f {
  let scale: vec2f = 1.0 / whorl_texture_size(texels, texels_sampler);
  let row: f32 = floor((number_2 + 0.5) * scale.x);
  let texel: vec2f = vec2f(number_2 - row * whorl_texture_size(texels, texels_sampler).x, row +
      frame.first_list_row);
  return whorl_sample_nearest(texels, texels_sampler, (texel + 0.5) * scale);
}

/// Where the grid keeps `cell`. Each repeat of the grid is moved sideways against the last, so that
/// a long, narrow world fills it evenly.
fn whorl_detail_cell_number(grid: WhorlDetailWaterGrid, cell: vec2f) -> f32 {
  let across: f32 = max(grid.cells_across, 1.0);
  // These products are exact. Under -ffast-math a division of lanes is not.
  let per_cell: f32 = 1.0 / across;
  let repeat: vec2f = floor(cell * per_cell);
  let moved: vec2f = cell + vec2f(repeat.y, repeat.x) * floor(0.382 * across);
  let within: vec2f = fract(moved * per_cell) * across;
  return grid.start + within.y * across + within.x;
}

/// The number of the first entry, and how many there are, in the cell at `p`.
fn whorl_detail_cell_entries(frame: WhorlWaterFrame, grid: WhorlDetailWaterGrid,
    texels: texture_2d<f32>, texels_sampler: sampler, p: vec2f) -> vec2f {
  return whorl_detail_listed(frame, texels, texels_sampler,
      whorl_detail_cell_number(grid, floor(p * grid.cells_per_metre))).xy;
}

/// How far three waves are through their lengths at `p`, with `shift` added, in radians.
fn whorl_detail_swell_angle(waves: WhorlDetailSwellWaves, p: vec2f, shift: vec3f) -> vec3f {
  return fract(waves.along_x * p.x + waves.along_z * p.y + waves.phase + shift) * whorl_two_pi;
}

/// What `seconds` add to their phases.
fn whorl_detail_swell_travel(waves: WhorlDetailSwellWaves, seconds: f32) -> vec3f {
  return vec3f(whorl_turn_phase(seconds, waves.per_second.x),
      whorl_turn_phase(seconds, waves.per_second.y), whorl_turn_phase(seconds, waves.per_second.z));
}

/// The slope, the change per second and the height of the swell. `shares` scale the slopes of the
/// long and the short waves, which fade as a pixel grows.
fn whorl_detail_swell_at(frame: WhorlWaterFrame, p: vec2f, shares: vec2f) -> vec4f {
  let bend: vec3f = whorl_detail_swell_angle(frame.bends, p, vec3f(0.0));
  let shift: vec3f = sin(bend) * frame.bends.amplitude;
  let longer: vec3f = whorl_detail_swell_angle(frame.long_waves, p, shift);
  let shorter: vec3f = whorl_detail_swell_angle(frame.short_waves, p, -shift);
  let long_rise: vec3f = cos(longer) * frame.long_waves.amplitude * shares.x;
  let short_rise: vec3f = cos(shorter) * frame.short_waves.amplitude * shares.y;
  let bent_rise: vec3f = (long_rise - short_rise) * cos(bend) *
      (frame.bends.amplitude * whorl_two_pi);
  let change: vec3f = vec3f(dot(long_rise, frame.long_waves.along_x) +
      dot(short_rise, frame.short_waves.along_x) + dot(bent_rise, frame.bends.along_x),
      dot(long_rise, frame.long_waves.along_z) + dot(short_rise, frame.short_waves.along_z) +
      dot(bent_rise, frame.bends.along_z), dot(long_rise, frame.long_waves.per_second) +
      dot(short_rise, frame.short_waves.per_second));
  return vec4f(change * whorl_two_pi, dot(sin(longer), frame.long_waves.amplitude) +
      dot(sin(shorter), frame.short_waves.amplitude));
}

/// The ground's height, before any shift. The scene must have ground.
fn whorl_detail_ground_at(frame: WhorlWaterFrame, texels: texture_2d<f32>, texels_sampler: sampler,
    p: vec2f) -> f32 {
  let at: vec2f = clamp((p - frame.ground_corner) * frame.ground_scale, vec2f(0.0),
      frame.ground_size - 1.0);
  return whorl_sample_texture(texels, texels_sampler, (at + 1.5) *
      (1.0 / whorl_texture_size(texels, texels_sampler))).x;
}

/// The sea, the lakes and the rivers, with their swell. `shares` are as `swell_at` takes them.
fn whorl_detail_open_water(frame: WhorlWaterFrame, texels: texture_2d<f32>, texels_sampler: sampler,
    p: vec2f, shares: vec2f) -> WhorlDetailWaterSurface {
  // The outermost regions are empty, and everything beyond them is clamped to them.
  let place: vec2f = (p - frame.corner) * frame.texels_per_metre;
  let tile: vec2f = floor(place / whorl_detail_water_tile);
  let region: vec2f = clamp(floor(tile / whorl_detail_water_tile), vec2f(0.0), frame.regions - 1.0);
  let within: vec2f = clamp(tile - region * whorl_detail_water_tile, vec2f(0.0),
      vec2f(whorl_detail_water_tile - 1.0));
  let tiles: f32 = whorl_detail_listed(frame, texels, texels_sampler, region.y * frame.regions.x +
      region.x).x;
  let corner: vec2f = whorl_detail_listed(frame, texels, texels_sampler, tiles + within.y *
      whorl_detail_water_tile + within.x).xy;

  // A tile has two halves: (level, depth, current), and (tilt, share of the swell).
  let scale: vec2f = 1.0 / whorl_texture_size(texels, texels_sampler);
  // The clamp keeps rounding from blending in the neighbouring tile of the texture.
  let texel: vec2f = corner + 0.5 +
      clamp(place - tile * whorl_detail_water_tile, vec2f(0.002),
      vec2f(whorl_detail_water_tile - 0.002));
  let first: vec4f = whorl_sample_texture(texels, texels_sampler, texel * scale);
  let second: vec4f = whorl_sample_texture(texels, texels_sampler,
      (texel + vec2f(whorl_detail_water_tile + 1.0, 0.0)) * scale);
  var depth: f32 = first.y;
  if (frame.ground_size.x > 0.0) {
    depth = min(depth, first.x - whorl_detail_ground_at(frame, texels, texels_sampler, p));
  }

  let share: f32 = second.z * whorl_smoothstep(0.0, frame.shallows, depth);
  var waves: vec4f = vec4f(0.0);
  if (!(share <= 0.0)) { waves = whorl_detail_swell_at(frame, p, shares) * share; }
  return WhorlDetailWaterSurface(first.x + frame.lift, depth, second.xy, vec2f(first.z, first.w),
      waves);
}

/// The pattern of the water's whirlpools. While it zooms by one repeat it turns by one of its three
/// copies, so a single phase holds all its motion.
fn whorl_detail_vortex_pattern() -> WhorlWhirlpoolParams {
  var params: WhorlWhirlpoolParams = whorl_default_whirlpool_params();
  params.speed = 1.0;
  params.spin = whorl_two_pi / 3.0;
  params.swirl = 0.0;
  params.swirliness = 0.3;
  params.twist = 2.6;
  return params;
}

/// How far that pattern moves at `radius` as it zooms by one repeat: outward, and toward a greater
/// angle, in uv.
fn whorl_detail_vortex_drift(radius: f32) -> vec2f {
  let params: WhorlWhirlpoolParams = whorl_detail_vortex_pattern();
  return vec2f(-whorl_square(radius + params.swirliness), -radius * (params.spin + params.twist));
}

/// The one weight that blends a whirlpool's current and pattern in, and the swell out.
fn whorl_detail_vortex_weight(radius: f32, strength: f32) -> f32 {
  return whorl_smoothstep(0.5, 0.27, radius) * strength;
}

/// A whirlpool has two texels: (x, z, 1 / diameter, strength), and (depth of its funnel, speed at
/// half its radius, 1 or -1 for its direction of spin, phase).
fn whorl_detail_with_whirlpool(water_given: WhorlDetailWaterSurface, p: vec2f, place: vec4f,
    shape: vec4f) -> WhorlDetailWaterSurface {
  var water: WhorlDetailWaterSurface = water_given;
  let offset: vec2f = (p - place.xy) * place.z;
  let radius: f32 = length(offset);
  // In the drain itself the water stands still.
  let outward: vec2f = offset / max(radius, 0.02);
  let drift: vec2f = whorl_detail_vortex_drift(min(radius, 0.5)) *
      (shape.y / length(whorl_detail_vortex_drift(0.25)));
  let current: vec2f = outward * drift.x + vec2f(-outward.y, outward.x) * (drift.y * shape.z);
  let weight: f32 = whorl_detail_vortex_weight(radius, place.w);

  let funnel: vec2f = whorl_detail_funnel_profile(whorl_default_whirlpool_params(), radius) *
      (shape.x * place.w / -whorl_detail_funnel_profile(whorl_default_whirlpool_params(), 0.0).x);
  water.current = mix(water.current, current, weight);
  water.waves = water.waves * (1.0 - weight) +
      vec4f(offset * (funnel.y * place.z / max(radius, 1e-6)), 0.0, funnel.x);
  return water;
}

/// `open_water` with its whirlpools.
fn whorl_detail_running_water(frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler, p: vec2f,
    shares: vec2f) -> WhorlDetailWaterSurface {
  var water: WhorlDetailWaterSurface =
      whorl_detail_open_water(frame, texels, texels_sampler, p, shares);
  let entries: vec2f = whorl_detail_cell_entries(frame, frame.whirlpools, texels, texels_sampler,
      p);
  for (var i: i32 = 0; i < whorl_detail_max_ripples; i++) {
    let is_listed: bool = f32(i) < entries.y;
    if (!is_listed) { break; }
    let number_2: f32 = entries.x + f32(2 * i);
    water = whorl_detail_with_whirlpool(water, p,
        select(vec4f(0.0), whorl_detail_listed(frame, texels, texels_sampler, number_2), is_listed),
        select(vec4f(0.0), whorl_detail_listed(frame, texels, texels_sampler, number_2 + 1.0),
        is_listed));
  }
  return water;
}

struct WhorlDetailRipples {
  /// What the ripples add to `WaterSurface::waves`.
  @align(16) waves: vec4f,
  /// Their filtered height, and their steepness: that height over the wavelength. Inside a wake
  /// they cancel, and along its arms they add up.
  crest: vec2f,
}

fn whorl_detail_default_ripples() -> WhorlDetailRipples {
  var result: WhorlDetailRipples;
  result.waves = vec4f(0.0);
  result.crest = vec2f(0.0);
  return result;
}

/// A ring's swell, cut into crests, which a footprint of `size` fades. A ripple's two texels are
/// (x, z, 1 / radius of its middle crest, height), and (velocity, growth of that radius per second,
/// change of the height per second).
fn whorl_detail_ripple_at(p: vec2f, place: vec4f, change: vec4f, size: f32) -> WhorlDetailRipples {
  let ring: WhorlRingInstance = WhorlRingInstance(vec2f(0.0), 0.0, 1.0, whorl_detail_ripple_spread);
  let crests: f32 = 11.0;
  let offset: vec2f = (p - place.xy) * place.z;
  let sharpness: f32 = 1.0 / (1.0 + whorl_square(0.4 * crests * size * place.z));
  let swell: vec3f = whorl_detail_ring_swell(ring, offset, 1.0) /
      whorl_detail_ring_swell(ring, vec2f(1.0, 0.0), 1.0).z;
  let angle: f32 = crests * min(length(offset) - 1.0, 1.0);
  let height: f32 = swell.z * cos(angle);
  let slope: vec2f = (swell.xy * cos(angle) + whorl_normalize_vec2(offset) *
      (swell.z * crests * sin(angle))) * (-place.w * place.z * sharpness);
  return WhorlDetailRipples(vec4f(slope, height * change.w -
      dot(slope, change.xy + offset * change.z), height * place.w), vec2f(1.0, place.z * crests) *
      (height * place.w * sharpness));
}

fn whorl_detail_ripples_at(frame: WhorlWaterFrame, texels: texture_2d<f32>, texels_sampler: sampler,
    p: vec2f, size: f32) -> WhorlDetailRipples {
  var sum: WhorlDetailRipples = WhorlDetailRipples(vec4f(0.0), vec2f(0.0));
  let entries: vec2f = whorl_detail_cell_entries(frame, frame.ripples, texels, texels_sampler, p);
  for (var i: i32 = 0; i < whorl_detail_max_ripples; i++) {
    let is_listed: bool = f32(i) < entries.y;
    if (!is_listed) { break; }
    let number_2: f32 = entries.x + f32(2 * i);
    let place: vec4f = whorl_detail_listed(frame, texels, texels_sampler, number_2);
    let is_reached: bool = is_listed &&
        !whorl_detail_misses_circle((p - place.xy) * place.z, 1.0, whorl_detail_ripple_spread);
    if (!is_reached) { continue; }
    let one: WhorlDetailRipples = whorl_detail_ripple_at(p, place,
        whorl_detail_listed(frame, texels, texels_sampler, number_2 + 1.0), size);
    sum.waves += select(vec4f(0.0), one.waves, is_reached);
    sum.crest += select(vec2f(0.0), one.crest, is_reached);
  }
  return sum;
}

/// Fades all motion out in the last 20 cm of depth.
fn whorl_detail_free_motion(depth: f32) -> f32 {
  return whorl_smoothstep(0.0, 0.2, depth);
}

/// The water at `p`, which is x and z. `texels` is the texture of a `Water`, with a bilinear
/// sampler.
fn whorl_water_sample(frame: WhorlWaterFrame, texels: texture_2d<f32>, texels_sampler: sampler,
    p: vec2f) -> WhorlWaterSample {
  let water: WhorlDetailWaterSurface =
      whorl_detail_running_water(frame, texels, texels_sampler, p, vec2f(1.0));
  let wet: f32 = whorl_detail_free_motion(water.depth);
  let waves: vec4f = (water.waves +
      whorl_detail_ripples_at(frame, texels, texels_sampler, p, 0.0).waves) * wet;
  let slope: vec2f = water.tilt + waves.xy;
  let current: vec2f = water.current * wet;
  return WhorlWaterSample(water.level + waves.w,
      whorl_normalize_vec3(vec3f(-slope.x, 1.0, -slope.y)),
      vec3f(current.x, waves.z + dot(current, slope), current.y), max(water.depth + waves.w, 0.0));
}

/// Each ring of the grid reaches this many of its cells from the eye, and has cells twice as large
/// as the ring within it.
const whorl_detail_ring_cells: i32 = 32;

/// The x and z of a vertex, which is (column, size of a cell, row), or (x, 0, z) if it is fixed.
/// A ring moves by whole cells, so its vertices keep their places in the world. Toward its rim
/// every other vertex slides onto its neighbour, so that it matches the next, coarser ring.
fn whorl_detail_grid_place(eye: vec2f, vertex: vec3f) -> vec2f {
  let cell: f32 = max(vertex.y, 0.001);
  let in_cells: vec2f = eye / cell;
  let whole: vec2f = floor(in_cells) + vec2f(vertex.x, vertex.z);
  let away: vec2f = abs(whole - in_cells) / f32(whorl_detail_ring_cells);
  let slide: f32 = saturate((max(away.x, away.y) - 0.7) * 4.0);
  return select(vec2f(vertex.x, vertex.z), (whole - fract(whole * 0.5) * (2.0 * slide)) * cell,
      vertex.y > 0.0);
}

/// Draws `p` toward the drain of any whirlpool that it lies in, which makes a mesh finer there.
fn whorl_detail_drawn_to_funnels(frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler, p: vec2f) -> vec2f {
  var drawn: vec2f = p;
  let entries: vec2f = whorl_detail_cell_entries(frame, frame.whirlpools, texels, texels_sampler,
      p);
  for (var i: i32 = 0; i < whorl_detail_max_ripples; i++) {
    let is_listed: bool = f32(i) < entries.y;
    if (!is_listed) { break; }
    let place: vec4f = select(vec4f(0.0),
        whorl_detail_listed(frame, texels, texels_sampler, entries.x + f32(2 * i)), is_listed);
    let offset: vec2f = drawn - place.xy;
    let near: f32 = whorl_smoothstep(0.5, 0.0, length(p - place.xy) * place.z);
    drawn -= offset * (0.65 * place.w * near);
  }
  return drawn;
}

/// Where a `vertex` of `Water::mesh` lies in the world, for a camera at `eye`.
fn whorl_water_position(frame: WhorlWaterFrame, texels: texture_2d<f32>, texels_sampler: sampler,
    eye: vec3f, vertex: vec3f) -> vec3f {
  let p: vec2f = whorl_detail_drawn_to_funnels(frame, texels, texels_sampler,
      whorl_detail_grid_place(vec2f(eye.x, eye.z), vertex));
  return vec3f(p.x, whorl_water_sample(frame, texels, texels_sampler, p).height, p.y);
}

/// The pattern repeats after this many metres, so a shift of the origin can be wrapped to them.
const whorl_detail_pattern_period: f32 = 16384.0;

/// The second of the pattern's two scales is this many times as large as the first.
const whorl_detail_broad_scale: f32 = 4.3;

/// Subtracts the mean of the waves' texture: no slope, and an average density of foam.
fn whorl_detail_about_mean(texel: vec4f) -> vec4f {
  return texel - vec4f(0.5, 0.5, 0.45, 0.0);
}

struct WhorlDetailWaterPattern {
  /// Of the fine waves, along x and z.
  @align(16) slope: vec2f,
  /// Foam forms where this is highest. Its mean is about 0.
  lace: f32,
  /// The same at the large scale alone, for patches of colour.
  patches: f32,
  /// The foam in a whirlpool's arms, and the darkness of its eye, from 0 to 1.
  arms: f32,
  eye: f32,
}

fn whorl_detail_default_water_pattern() -> WhorlDetailWaterPattern {
  var result: WhorlDetailWaterPattern;
  result.slope = vec2f(0.0);
  result.lace = 0.0;
  result.patches = 0.0;
  result.arms = 0.0;
  result.eye = 0.0;
  return result;
}

/// `pattern`, or none where `is_flat`.
fn whorl_detail_flattened(pattern: WhorlDetailWaterPattern,
    is_flat: bool) -> WhorlDetailWaterPattern {
  let kept: f32 = select(1.0, 0.0, is_flat);
  return WhorlDetailWaterPattern(pattern.slope * kept, pattern.lace * kept, pattern.patches * kept,
      pattern.arms * kept, pattern.eye * kept);
}

/// Distorts texture coordinates so that no two repeats look alike. It comes after the flow, and so
/// moves with it.
fn whorl_detail_untiled(uv: vec2f) -> vec2f {
  let bends: vec4f = sin(fract(vec4f(uv.y * 19.0 + uv.x * 5.0, uv.x * 17.0 - uv.y * 7.0, uv.y *
      6.0 - uv.x * 7.0, uv.x * 3.0 + uv.y * 8.0) / 64.0) * whorl_two_pi);
  return uv + bends.xy * 0.13 + vec2f(bends.z, bends.w) * 0.27;
}

/// `image`, in repeats of about `tile` metres, flowing as `flow` says.
fn whorl_detail_flowing_tiles(flow_given: WhorlFlowParams,
    image: texture_2d<f32>, image_sampler: sampler, tile: f32, point_: WhorlUvPoint,
    velocity: vec2f, cycles: f32, filtering: i32) -> vec4f {
  var flow: WhorlFlowParams = flow_given;
  // With a multiple of 64 repeats, the distortion of `untiled` has no seam either.
  flow.tiling = max(whorl_round(whorl_detail_pattern_period / (64.0 * tile)), 1.0) *
      (64.0 / whorl_detail_pattern_period);
  let layers: WhorlFlowLayers =
      WhorlFlowLayers(whorl_detail_untiled(whorl_detail_flow_layer_uv(flow, point_.uv, velocity,
      cycles)), whorl_detail_untiled(whorl_detail_flow_layer_uv(flow, point_.uv, velocity, cycles +
      0.5) + flow.layer_offset), whorl_flow_phases(cycles).z);
  return whorl_detail_about_mean(whorl_detail_blend_layers(flow, image, image_sampler, layers,
      point_.dx * flow.tiling, point_.dy * flow.tiling, filtering));
}

/// The pattern of open water, at two scales. `point` is in metres.
fn whorl_detail_flowing_pattern(frame: WhorlWaterFrame,
    image: texture_2d<f32>, image_sampler: sampler, tile: f32, point_: WhorlUvPoint, current: vec2f,
    filtering: i32) -> WhorlDetailWaterPattern {
  let here: WhorlUvPoint = whorl_detail_shifted(point_, -frame.origin);
  // Steeper noise would hide the pulse better, but it would also change the pattern's speed.
  let cycles: f32 = frame.cycles + 0.5 *
      whorl_value_noise(here.uv / 128.0, vec2f(whorl_detail_pattern_period / 128.0), 7);
  var flow: WhorlFlowParams = whorl_default_flow_params();
  flow.speed = frame.cycle;
  flow.variations = i32(frame.variations);
  // The large scale has x and z exchanged, so that the two have no grain in common.
  let crossed: WhorlUvPoint = WhorlUvPoint(vec2f(here.uv.y, here.uv.x), vec2f(here.dx.y, here.dx.x),
      vec2f(here.dy.y, here.dy.x));
  let broad: vec4f = whorl_detail_flowing_tiles(flow, image, image_sampler,
      whorl_detail_broad_scale * tile, crossed, vec2f(current.y, current.x), cycles, filtering);
  flow.speed = 0.5 * frame.cycle;
  flow.variations = 2 * flow.variations;
  let fine: vec4f = whorl_detail_flowing_tiles(flow, image, image_sampler, tile, here, current,
      2.0 * cycles + 0.25, filtering);
  return WhorlDetailWaterPattern(fine.xy * -1.2 - vec2f(broad.y, broad.x), 0.8 * fine.z + 0.6 *
      broad.z, broad.z, 0.0, 0.0);
}

/// The whirlpool with the greatest weight at a point, as its two texels.
struct WhorlDetailVortex {
  @align(16) place: vec4f,
  shape: vec4f,
  /// Its weight less that of the others, which is 0 where one takes over from another.
  weight: f32,
}

fn whorl_detail_default_vortex() -> WhorlDetailVortex {
  var result: WhorlDetailVortex;
  result.place = vec4f(0.0);
  result.shape = vec4f(0.0);
  result.weight = 0.0;
  return result;
}

fn whorl_detail_strongest_vortex(frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler, p: vec2f) -> WhorlDetailVortex {
  var best: WhorlDetailVortex = WhorlDetailVortex(vec4f(0.0), vec4f(0.0), 0.0);
  let entries: vec2f = whorl_detail_cell_entries(frame, frame.whirlpools, texels, texels_sampler,
      p);
  for (var i: i32 = 0; i < whorl_detail_max_ripples; i++) {
    let is_listed: bool = f32(i) < entries.y;
    if (!is_listed) { break; }
    let number_2: f32 = entries.x + f32(2 * i);
    let place: vec4f = select(vec4f(0.0),
        whorl_detail_listed(frame, texels, texels_sampler, number_2), is_listed);
    let weight: f32 = whorl_detail_vortex_weight(length(p - place.xy) * place.z, place.w);
    let margin: f32 = weight - best.weight * (1.0 - weight);
    best.place = select(best.place, place, margin > 0.0);
    best.shape = select(best.shape, whorl_detail_listed(frame, texels, texels_sampler, number_2 +
        1.0), margin > 0.0);
    best.weight = abs(margin);
  }
  return best;
}

/// A finer lookup in a whirlpool's pattern, without most of the twist that draws it into streaks.
/// Its factors are whole, so it still has no seam around the drain and at the end of a zoom.
fn whorl_detail_unwound(uv: vec2f) -> vec2f {
  return vec2f(3.0 * uv.x, 3.0 * uv.x + 4.0 * uv.y);
}

/// Blends in the whirlpool's own pattern, which winds into the drain without restarting.
fn whorl_detail_with_vortex(open: WhorlDetailWaterPattern, frame: WhorlWaterFrame,
    image: texture_2d<f32>, image_sampler: sampler, vortex: WhorlDetailVortex, point_: WhorlUvPoint,
    filtering: i32) -> WhorlDetailWaterPattern {
  let params: WhorlWhirlpoolParams = whorl_detail_vortex_pattern();
  let to_uv: vec2f = vec2f(vortex.place.z, vortex.place.z * vortex.shape.z);
  let offset: vec2f = (point_.uv - vortex.place.xy) * to_uv;
  let polar: WhorlUvPoint = whorl_polar_point(WhorlUvPoint(offset, point_.dx * to_uv, point_.dy *
      to_uv), vec2f(0.0));
  let zoom: f32 = fract(vortex.shape.w + vortex.shape.y * vortex.place.z *
      (frame.lead / length(whorl_detail_vortex_drift(0.25))));
  let spiral: vec2f = whorl_detail_whirlpool_spiral(params, polar.uv, zoom / f32(params.repeat));
  let place: WhorlUvPoint = whorl_detail_shifted(whorl_detail_spiral_point(params, polar, spiral),
      vec2f(zoom, 0.0));
  let broad: vec4f = whorl_detail_about_mean(whorl_detail_sample_filtered(image, image_sampler,
      place, filtering));
  let fine: vec4f = whorl_detail_about_mean(whorl_detail_sample_filtered(image, image_sampler,
      WhorlUvPoint(whorl_detail_unwound(place.uv), whorl_detail_unwound(place.dx),
      whorl_detail_unwound(place.dy)), filtering));

  // Where the weight is partial, the flowing pattern has the water's velocity and this one has not.
  let own: f32 = whorl_smoothstep(0.7, 1.0, vortex.weight);
  let wave: vec2f = broad.xy + fine.xy;
  let outward: vec2f = whorl_normalize_vec2(offset);
  let slope: vec2f = (outward * wave.x + vec2f(-outward.y, outward.x) * wave.y) *
      vec2f(1.0, vortex.shape.z);
  // As a difference, the lace is free of the drift that a GPU's small 8-bit mipmaps have.
  let mixed: vec4f = whorl_mix_keeping_contrast(vec4f(open.slope, open.lace, open.patches),
      vec4f(slope, 0.7 * (fine.z - broad.z), -broad.z), own, vec4f(0.0), 1.0);
  let arm: f32 = whorl_detail_whirlpool_arm(params, spiral.y, 0.7 * broad.z,
      whorl_detail_footprint_size(place));
  let eye: f32 = 1.0 - whorl_detail_whirlpool_openness(params, 1.7 * polar.uv.x,
      length(vec2f(polar.dx.x, polar.dy.x)));
  return WhorlDetailWaterPattern(mixed.xy, mixed.z, mixed.w, vortex.weight *
      whorl_square(0.62 + 0.38 * arm) * saturate(0.5 * vortex.shape.y), eye * vortex.weight *
      saturate(10.0 * vortex.shape.x * vortex.place.z));
}

/// The pattern at `point`, where the water runs at `current`.
fn whorl_detail_water_pattern(frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler,
    image: texture_2d<f32>, image_sampler: sampler, tile: f32, point_: WhorlUvPoint, current: vec2f,
    filtering: i32) -> WhorlDetailWaterPattern {
  let open: WhorlDetailWaterPattern =
      whorl_detail_flowing_pattern(frame, image, image_sampler, tile, point_, current, filtering);
  let vortex: WhorlDetailVortex = whorl_detail_strongest_vortex(frame, texels, texels_sampler,
      point_.uv);
  if (vortex.weight <= 0.0) { return open; }
  return whorl_detail_with_vortex(open, frame, image, image_sampler, vortex, point_, filtering);
}

/// The parameters of a `Water`. They set its appearance; its shape and motion belong to the scene.
/// The defaults are the `lake` preset.
struct WhorlWaterParams {
  /// The colour of deep water. [0, 1]
  @align(16) color: vec3f,
  /// How quickly red, green and blue fade in it, per metre. [0, 64]
  absorption: vec3f,
  /// How much lighter and darker patches drift in that colour. [0, 4]
  mottle: f32,
  /// Metres after which the fine waves repeat. The coarse ones are about four times as large.
  /// [0.25, 32]
  tile: f32,
  /// The steepness of those waves. [0, 4]
  chop: f32,
  /// The perceptual roughness: 0 is a mirror. [0, 1]
  roughness: f32,
  /// How far the waves displace what lies below. [0, 4]
  refraction: f32,
  /// The strength of the caustics on a shallow bed. [0, 4]
  caustics: f32,
  /// The depth over which the water fades in at its edges, in metres. [0, 2]
  edge: f32,
  /// The colour of foam. Above 1 it glows, like the cracks in a crust of lava. [0, 16]
  foam_color: vec3f,
  /// How much foam there is in rapids, whirlpools and wakes. [0, 2]
  foam: f32,
  /// How much foam there is on calm water. [0, 1]
  calm_foam: f32,
  /// Foam gathers where the bed or anything else is nearer below the surface than this, in metres.
  /// [0, 8]
  contact_foam: f32,
  /// At 1 the colours are flat bands, and the foam has hard edges. [0, 1]
  toon: f32,
}

fn whorl_default_water_params() -> WhorlWaterParams {
  var result: WhorlWaterParams;
  result.color = vec3f(0.006, 0.052, 0.066);
  result.absorption = vec3f(1.0, 0.3, 0.29);
  result.mottle = 0.8;
  result.tile = 4.5;
  result.chop = 0.4;
  result.roughness = 0.12;
  result.refraction = 1.0;
  result.caustics = 1.0;
  result.edge = 0.06;
  result.foam_color = vec3f(0.86, 0.9, 0.9);
  result.foam = 1.0;
  result.calm_foam = 0.0;
  result.contact_foam = 0.5;
  result.toon = 0.0;
  return result;
}

/// A pixel of water, before it is combined with the scene behind it.
struct WhorlWaterPixel {
  /// As in `WaterSample`, with the fine waves in the normal. The depth is negative on land.
  @align(16) height: f32,
  normal: vec3f,
  depth: f32,
  /// The pattern that foam and caustics follow, and the water's brightness against its `color`.
  lace: f32,
  shade: f32,
  /// How much foam its currents make, and how steeply ripples rise here.
  churn: f32,
  crest: f32,
  /// The side of the pixel in metres, and the standard deviation of the slopes within it.
  size: f32,
  scatter: f32,
}

fn whorl_default_water_pixel() -> WhorlWaterPixel {
  var result: WhorlWaterPixel;
  result.height = 0.0;
  result.normal = vec3f(0.0);
  result.depth = 0.0;
  result.lace = 0.0;
  result.shade = 0.0;
  result.churn = 0.0;
  result.crest = 0.0;
  result.size = 0.0;
  result.scatter = 0.0;
  return result;
}

/// How much the depth varies within a pixel of this `size`, on a shore that slopes by about a third
/// and does not go on for ever.
fn whorl_detail_depth_scatter(size: f32) -> f32 {
  return 0.13 * size / (1.0 + 0.2 * size);
}

/// The water's opacity in a pixel of this `size`, where the nearest thing is `gap` below it.
fn whorl_detail_water_alpha(params: WhorlWaterParams, gap: f32, size: f32) -> f32 {
  return whorl_blurred_step(0.0, max(params.edge, 0.001), gap, whorl_detail_depth_scatter(size));
}

/// With `skips_land` the fine waves and the foam's pattern are left out where no water shows.
fn whorl_detail_filtered_water(params: WhorlWaterParams, frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler,
    waves: texture_2d<f32>, waves_sampler: sampler, point_: WhorlUvPoint, filtering: i32,
    skips_land: bool) -> WhorlWaterPixel {
  let size: f32 = whorl_detail_footprint_size(point_);
  let waves_per_metre: vec2f = vec2f(length(vec2f(frame.long_waves.along_x.z,
      frame.long_waves.along_z.z)), length(vec2f(frame.short_waves.along_x.z,
      frame.short_waves.along_z.z)));
  let per_pixel: vec2f = waves_per_metre * size;
  let shares: vec2f = 1.0 / (1.0 + 3.0 * per_pixel * per_pixel);
  let water: WhorlDetailWaterSurface =
      whorl_detail_running_water(frame, texels, texels_sampler, point_.uv, shares);
  let ripples: WhorlDetailRipples =
      whorl_detail_ripples_at(frame, texels, texels_sampler, point_.uv, size);
  let wet: f32 = whorl_detail_free_motion(water.depth);
  let motion: vec4f = (water.waves + ripples.waves) * wet;
  let current: vec2f = water.current * wet;
  let rapids: f32 = saturate(0.1 * min(length(current), 5.0) - 2.0 * dot(current, water.tilt));

  // Flat colours want round shapes, which a wider footprint leaves of the pattern.
  let tile: f32 = max(params.tile, 0.25);
  let blur: vec2f = vec2f(0.014 * tile * params.toon, 0.0);
  let wide: WhorlUvPoint = WhorlUvPoint(point_.uv, select(point_.dx, blur, size < blur.x),
      select(point_.dy, vec2f(0.0, blur.x), size < blur.x));
  let is_skipped: bool = skips_land &&
      whorl_detail_water_alpha(params, water.depth + motion.w, size) <= 0.0;
  var pattern: WhorlDetailWaterPattern = WhorlDetailWaterPattern(vec2f(0.0), 0.0, 0.0, 0.0, 0.0);
  if (!is_skipped) {
    pattern = whorl_detail_flattened(whorl_detail_water_pattern(frame, texels, texels_sampler,
        waves, waves_sampler, tile, wide, current, filtering), is_skipped);
  }
  let steepness: f32 = params.chop * (1.0 + 0.8 * rapids);
  let slope: vec2f = (water.tilt + motion.xy) * (1.0 - 0.6 * params.toon) + pattern.slope *
      steepness;
  let stir: f32 = max(0.8 * rapids * (1.0 - pattern.arms), 0.9 * pattern.arms *
      (1.0 - pattern.eye));
  let rise: f32 = max(ripples.crest.x, 0.0);
  let breaking: f32 = 0.85 * rise / (0.02 + rise);
  return WhorlWaterPixel(water.level + motion.w,
      whorl_normalize_vec3(vec3f(-slope.x, 1.0, -slope.y)), water.depth + motion.w, pattern.lace,
      max(1.0 + params.mottle * (pattern.patches + 0.6 * pattern.lace), 0.0) *
      (1.0 - 0.9 * pattern.eye), mix(params.calm_foam, 1.0, params.foam * mix(stir, 1.0, breaking)),
      params.foam * ripples.crest.y * wet, size, 0.36 * steepness *
      whorl_detail_lost_contrast(size, 0.03 * tile) + 0.06 * (1.0 - shares.y));
}

/// The water at `point`, whose uv is x and z in metres. `texels` is the texture of the `Water`, and
/// `waves` is a tiling normal map with a foam pattern in blue.
fn whorl_water_pixel(params: WhorlWaterParams, frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler,
    waves: texture_2d<f32>, waves_sampler: sampler, point_: WhorlUvPoint) -> WhorlWaterPixel {
  return whorl_detail_filtered_water(params, frame, texels, texels_sampler, waves, waves_sampler,
      point_, whorl_detail_filtering_footprint, false);
}

/// The world-space offset, from the pixel's position, at which to sample the refracted scene.
/// `thickness` is that of the water along the unbent ray.
fn whorl_water_refraction(params: WhorlWaterParams, pixel: WhorlWaterPixel,
    thickness: f32) -> vec3f {
  return vec3f(pixel.normal.x, 0.0, pixel.normal.z) *
      (-0.6 * params.refraction * clamp(thickness, 0.0, 1.5));
}

/// The water's own light, and the share of the light behind that comes through it.
struct WhorlDetailWaterBody {
  @align(16) material: WhorlMaterial,
  through: vec3f,
}

fn whorl_detail_default_water_body() -> WhorlDetailWaterBody {
  var result: WhorlDetailWaterBody;
  result.material = whorl_default_material();
  result.through = vec3f(0.0);
  return result;
}

/// `x` in steps of 1, with edges as soft as `scatter`.
fn whorl_detail_banded(x: f32, scatter: f32) -> f32 {
  return floor(x) + whorl_blurred_step(0.48, 0.52, fract(x), min(scatter, 0.22));
}

/// The share of the foam's colour that is given off as light.
fn whorl_detail_foam_glow(params: WhorlWaterParams) -> f32 {
  return whorl_detail_glowing_share(max(params.foam_color.x,
      max(params.foam_color.y, params.foam_color.z)));
}

/// `gap` is the distance to the nearest thing below, and `thickness` that along the ray.
fn whorl_detail_water_body(params: WhorlWaterParams, pixel: WhorlWaterPixel, gap: f32,
    thickness: f32) -> WhorlDetailWaterBody {
  let gap_scatter: f32 = whorl_detail_depth_scatter(pixel.size);
  let reach: f32 = max(params.contact_foam, 0.001);
  // A line of foam that a pixel widens also grows fainter.
  let contact: f32 = saturate(20.0 * params.contact_foam) * reach / (reach + 1.5 * gap_scatter) *
      (1.0 - whorl_blurred_step(-reach, reach, gap, gap_scatter));
  let churn: f32 = min(pixel.churn + 2.2 * contact, 1.1);
  let lace_scatter: f32 = mix(0.16, 0.135, params.toon) *
      whorl_detail_lost_contrast(pixel.size, 0.025 * params.tile);
  let density: f32 = pixel.lace + 0.95 * churn - 0.68;
  let softness: f32 = mix(0.26, 0.005, params.toon);
  let lace: f32 = whorl_blurred_step(-softness, softness, density, lace_scatter) *
      saturate(6.0 * churn);
  let ring: f32 = mix(0.16 * whorl_square(pixel.crest) / (0.04 + whorl_square(pixel.crest)),
      whorl_blurred_step(0.04, 0.05, pixel.crest, min(0.15 * pixel.size, 0.015)), params.toon);
  let froth: f32 = mix(lace, 1.0, ring);

  let smooth_way: f32 = max(thickness, 0.0);
  let band: f32 = whorl_detail_banded(1.3 * sqrt(smooth_way) - 0.7 + 0.5 * pixel.lace, gap_scatter +
      0.4 * lace_scatter);
  let way: f32 = mix(smooth_way, whorl_square((band + 0.7) / 1.3), params.toon);
  let shade: f32 = mix(pixel.shade, whorl_detail_banded(3.0 * pixel.shade, 1.5 * lace_scatter) /
      3.0, params.toon);
  // Bubbles cloud the water around foam.
  let cloud: f32 = 0.1 * whorl_square(churn) * (1.0 - params.toon) * (1.0 - froth);
  let through: vec3f = exp(min(-params.absorption * way, vec3f(88.0296919))) *
      (1.0 - froth - cloud);
  let own: vec3f = params.color * shade * (1.0 - froth - through);

  // What glows is red where it is thin, and yellow where it is thick.
  let glow: f32 = whorl_detail_foam_glow(params);
  let heat: f32 = whorl_blurred_step(-0.3, 0.5, density, lace_scatter) + ring;
  let bubbles: vec3f = vec3f(0.45, 0.9, 0.95) * cloud + froth;
  let embers: vec3f = vec3f(0.6 + 0.4 * heat, heat * heat, heat * heat) *
      (froth * froth + 0.1 * cloud);
  let alpha: f32 = whorl_detail_water_alpha(params, gap, pixel.size);
  return WhorlDetailWaterBody(WhorlMaterial(saturate(own + params.foam_color * bubbles *
      (1.0 - glow)), alpha, vec3f(pixel.normal.x, pixel.normal.z, pixel.normal.y),
      params.foam_color * embers * (glow * alpha),
      mix(whorl_detail_roughened(params.roughness, pixel.scatter), 1.0, froth), pixel.height),
      through);
}

/// The water over a scene that is already lit. `straight` is the scene at this pixel, and `bent`
/// the scene at the offset from `water_refraction`. Each is (r, g, b, thickness of the water in
/// front of it). A negative thickness in `bent` means that the object is not under water, and
/// `straight` is used instead. The result is opaque but at its edges, and has the scene's light in
/// its emission.
fn whorl_water_over(params: WhorlWaterParams, pixel: WhorlWaterPixel, straight: vec4f,
    bent: vec4f) -> WhorlMaterial {
  let behind: vec4f = mix(straight, bent, whorl_smoothstep(0.0, 0.05, bent.w));
  let body: WhorlDetailWaterBody =
      whorl_detail_water_body(params, pixel, min(pixel.depth, straight.w), behind.w);
  let caustics: f32 = params.caustics * pixel.lace * whorl_smoothstep(0.0, 0.6, behind.w);
  var material: WhorlMaterial = body.material;
  material.emission += behind.xyz * body.through * (max(1.0 + caustics, 0.0) * material.alpha);
  return material;
}

/// The land's height. A scene without ground has banks up to a metre above its water.
fn whorl_detail_land_height(frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler, p: vec2f) -> f32 {
  if (frame.ground_size.x > 0.0) {
    return whorl_detail_ground_at(frame, texels, texels_sampler, p) + frame.lift;
  }
  let water: WhorlDetailWaterSurface =
      whorl_detail_open_water(frame, texels, texels_sampler, p, vec2f(0.0));
  return water.level - water.depth;
}

/// The middle of the area, on the water or the land.
fn whorl_detail_shore_focus(frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler) -> vec3f {
  let p: vec2f = frame.area.xy + vec2f(frame.area.z, frame.area.w) * 0.5;
  let level: f32 = whorl_detail_open_water(frame, texels, texels_sampler, p, vec2f(0.0)).level;
  return vec3f(p.x, max(level, whorl_detail_land_height(frame, texels, texels_sampler, p)), p.y);
}

/// The camera has the focus at its origin, and the area's longer side as its unit.
fn whorl_detail_shore_unit(frame: WhorlWaterFrame) -> f32 {
  return max(max(frame.area.z, frame.area.w), 0.1);
}

fn whorl_detail_shore_sky(sun: vec3f, direction: vec3f) -> vec3f {
  let low: f32 = whorl_square(whorl_square(1.0 - saturate(direction.y)));
  let near_sun: f32 = whorl_square(whorl_square(saturate(dot(direction,
      whorl_normalize_vec3(sun)))));
  return mix(vec3f(0.1, 0.25, 0.6), vec3f(0.6, 0.72, 0.84), low * (0.4 + 0.6 * low)) +
      vec3f(0.3, 0.22, 0.1) * (near_sun * near_sun);
}

/// The lit land at `point`, `depth` under water: sand, turf and rock, or basalt beside lava.
fn whorl_detail_shore_land(params: WhorlWaterParams, frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler,
    waves: texture_2d<f32>, waves_sampler: sampler, sun: vec3f, point_: WhorlUvPoint, depth: f32,
    filtering: i32) -> vec3f {
  let size: f32 = whorl_detail_footprint_size(point_);
  let reach: f32 = 0.6 + size;
  let along_x: vec2f = vec2f(reach, 0.0);
  let along_z: vec2f = vec2f(0.0, reach);
  var slope: vec2f = vec2f(0.0);
  if (frame.ground_size.x > 0.0) {
    slope = vec2f(whorl_detail_ground_at(frame, texels, texels_sampler, point_.uv + along_x) -
        whorl_detail_ground_at(frame, texels, texels_sampler, point_.uv - along_x),
        whorl_detail_ground_at(frame, texels, texels_sampler, point_.uv + along_z) -
        whorl_detail_ground_at(frame, texels, texels_sampler, point_.uv - along_z)) / (2.0 * reach);
  }
  let p: vec2f = point_.uv - frame.origin;
  let grain: vec4f = (whorl_detail_sample_filtered(waves, waves_sampler,
      WhorlUvPoint(p * 0.5, point_.dx * 0.5, point_.dy * 0.5), filtering) - 0.5) *
      (1.0 - params.toon);
  let drifts: f32 = whorl_fbm(p * 0.125, vec2f(2048.0), 3, 0.6, 3) /
      (1.0 + whorl_square(0.6 * size));

  let steep: f32 = length(slope);
  let rock: f32 = whorl_smoothstep(0.65, 1.0, steep + 0.5 * drifts);
  let turf: f32 = whorl_blurred_step(0.8, 1.1, 0.5 * drifts + 0.3 * grain.z - depth *
      (1.0 + 3.0 * steep), whorl_detail_depth_scatter(size));
  var color: vec3f = mix(vec3f(0.52, 0.45, 0.31) * (1.0 + 0.25 * drifts),
      mix(vec3f(0.05, 0.12, 0.025), vec3f(0.15, 0.2, 0.045), saturate(0.5 + drifts)), turf);
  color = mix(color, vec3f(0.17, 0.16, 0.145) * (1.0 + 0.6 * drifts), rock);
  let glow: f32 = whorl_detail_foam_glow(params);
  let damp: f32 = whorl_blurred_step(-0.3, 0.0, depth, whorl_detail_depth_scatter(size));
  color = mix(color * (1.0 - 0.22 * damp), vec3f(0.026, 0.021, 0.022) * (1.0 + drifts), glow);

  var light: WhorlDaylight = whorl_default_daylight();
  light.sun = sun;
  var material: WhorlMaterial = whorl_default_material();
  material.albedo = color * (1.0 + 0.25 * grain.z);
  material.emission = params.foam_color * (0.025 * glow * whorl_square(saturate(1.0 + depth)));
  slope += grain.xy * (0.2 + rock + turf);
  let normal: vec3f = whorl_normalize_vec3(vec3f(-slope.x, 1.0, -slope.y));
  return whorl_light_material(light, material, normal, normal).xyz;
}

/// The water over its land, lit. The ground's heights take the place of a game's depth buffer.
fn whorl_detail_lit_shore(params: WhorlWaterParams, frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler,
    waves: texture_2d<f32>, waves_sampler: sampler, sun: vec3f, pixel: WhorlWaterPixel,
    point_: WhorlUvPoint, to_eye: vec3f, filtering: i32) -> vec3f {
  // A ray steepens as it enters water.
  let aside: vec2f = vec2f(to_eye.x, to_eye.z) * -0.75;
  let thickness: f32 = pixel.depth / sqrt(max(1.0 - dot(aside, aside), 0.4));
  let bend: vec3f = whorl_water_refraction(params, pixel, thickness);
  let to_bed: vec2f = aside * clamp(thickness, 0.0, 3.0) + vec2f(bend.x, bend.z);
  let land: vec3f = whorl_detail_shore_land(params, frame, texels, texels_sampler,
      waves, waves_sampler, sun, whorl_detail_shifted(point_, to_bed), pixel.depth, filtering);
  if (whorl_detail_water_alpha(params, pixel.depth, pixel.size) <= 0.0) { return land; }
  let behind: vec4f = vec4f(land, thickness);
  let material: WhorlMaterial = whorl_water_over(params, pixel, behind, behind);

  var light: WhorlDaylight = whorl_default_daylight();
  light.sun = sun;
  let matte: vec3f = light.sun_color * saturate(dot(pixel.normal, whorl_normalize_vec3(sun))) +
      light.sky_color;
  let facing: f32 = dot(pixel.normal, to_eye);
  let mirrored: vec3f = pixel.normal * (2.0 * facing) - to_eye;
  // Waves hide the parts of each other that mirror most.
  let mirror: f32 = whorl_detail_fresnel(facing - whorl_square(pixel.scatter)) *
      (1.0 - whorl_square(whorl_square(material.roughness))) *
      (0.7 - 0.6 * max(params.toon, whorl_detail_foam_glow(params)));
  // Waves too small to see mirror higher sky.
  let sky: vec3f = whorl_detail_shore_sky(sun,
      vec3f(mirrored.x, length(vec2f(mirrored.y, 1.3 * pixel.scatter)), mirrored.z));
  // The highlight is rolled off here, since the picture may get no tone mapping.
  let glint: f32 = whorl_detail_sun_glint(pixel.normal, whorl_normalize_vec3(sun), to_eye,
      material.roughness);
  let shine: vec3f = sky * mirror + light.sun_color * (glint / (1.0 + 0.3 * glint));
  return (material.albedo * matte * material.alpha + material.emission) * (1.0 - mirror) + shine *
      material.alpha + land * (1.0 - material.alpha);
}

/// One mesh is both the water and the land. It has its finest cells at the focus, and its last ring
/// runs out to the horizon. The data is the place in the world.
fn whorl_detail_shore_vertex(frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler, studio: WhorlDetailStudio,
    camera: WhorlCamera, position: vec3f) -> WhorlShadedVertex {
  let focus: vec3f = whorl_detail_shore_focus(frame, texels, texels_sampler);
  let cell: f32 = exp2(min(floor(log2(max(abs(studio.orbit.z) * whorl_detail_shore_unit(frame) /
      90.0, 0.01)) + 0.01), 127.0));
  let water: vec3f = whorl_water_position(frame, texels, texels_sampler, focus, position *
      vec3f(1.0, cell, 1.0));
  let height: f32 = max(water.y, whorl_detail_land_height(frame, texels, texels_sampler,
      vec2f(water.x, water.z)));
  let world: vec3f = vec3f(water.x, height, water.z);
  var clip: vec4f = camera.view_projection *
      vec4f((world - focus) / whorl_detail_shore_unit(frame), 1.0);
  // A sea reaches beyond the camera's far plane, and comes nearer than its near one.
  clip.z = 0.999 * clip.w - 0.004 * abs(studio.orbit.z);
  return WhorlShadedVertex(clip, vec4f(world.x, world.z, world.y, 0.0));
}

/// A corner of the screen, behind everything. The data is the direction there.
fn whorl_detail_horizon_vertex(camera: WhorlCamera, corner: vec2f) -> WhorlShadedVertex {
  let ray: vec3f = camera.forward + camera.right * (corner.x * camera.half_view.x) + camera.up *
      (corner.y * camera.half_view.y);
  return WhorlShadedVertex(vec4f(corner, 0.9995, 1.0), vec4f(ray, 0.0));
}

fn whorl_detail_horizon_pixel(studio: WhorlDetailStudio, data: vec4f) -> vec4f {
  if (studio.view != whorl_detail_material_view_lit) { return vec4f(0.0); }
  return vec4f(whorl_detail_shore_sky(studio.sun, whorl_normalize_vec3(data.xyz)), 1.0);
}

/// The frame `seconds` after `start`, for a shader whose `Water` is not being advanced. The swell,
/// the currents and the whirlpools run on, and ripples stand still. A game uses `Water::frame`
/// instead.
fn whorl_water_frame(start: WhorlWaterFrame, seconds: f32) -> WhorlWaterFrame {
  var frame: WhorlWaterFrame = start;
  frame.long_waves.phase += whorl_detail_swell_travel(start.long_waves, seconds);
  frame.short_waves.phase += whorl_detail_swell_travel(start.short_waves, seconds);
  frame.cycles += whorl_cycle_count(seconds, start.cycle, max(i32(start.variations), 1));
  frame.lead += seconds;
  return frame;
}

/// The water with nothing behind it: clear where it is shallow.
fn whorl_detail_blended_water(params: WhorlWaterParams, pixel: WhorlWaterPixel) -> WhorlMaterial {
  let body: WhorlDetailWaterBody = whorl_detail_water_body(params, pixel, pixel.depth, pixel.depth);
  let cover: f32 = 1.0 - dot(body.through, vec3f(0.3, 0.4, 0.3));
  var material: WhorlMaterial = body.material;
  material.albedo = saturate(material.albedo / max(cover, 0.001));
  material.alpha *= cover;
  return material;
}

/// The water as a material, for a renderer that has no depth or colour of the scene behind it, and
/// so cannot call `water_over`. The point's uv is x and z in metres, and the height is in metres
/// too. It takes the frame and the texels of a `Water`.
/// `waves` is a normal map with a foam pattern in blue. It tiles, and flows. [chop]
fn whorl_water_material(params: WhorlWaterParams, frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler,
    waves: texture_2d<f32>, waves_sampler: sampler, point_: WhorlUvPoint) -> WhorlMaterial {
  return whorl_detail_blended_water(params,
      whorl_water_pixel(params, frame, texels, texels_sampler, waves, waves_sampler, point_));
}

/// The scene's area from above, with land and light of its own.
fn whorl_water(params: WhorlWaterParams, frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler,
    waves: texture_2d<f32>, waves_sampler: sampler, canvas: WhorlCanvas, uv: vec2f) -> vec4f {
  let point_: WhorlUvPoint = whorl_detail_area_point(frame.area, canvas.extent /
      max(canvas.pixel, 1e-6), uv);
  let filtering: i32 = whorl_detail_filtering_level;
  let pixel: WhorlWaterPixel = whorl_detail_filtered_water(params, frame, texels, texels_sampler,
      waves, waves_sampler, point_, filtering, true);
  // Seen from a slant, the waves show in what they mirror.
  let to_eye: vec3f = vec3f(0.0, 0.5, 0.866);
  return vec4f(whorl_detail_lit_shore(params, frame, texels, texels_sampler, waves, waves_sampler,
      whorl_default_daylight().sun, pixel, point_, to_eye, filtering), 1.0);
}

/// A pixel of the preview scene. `place` is the data from `shore_vertex`.
fn whorl_detail_shore_pixel(params: WhorlWaterParams, frame: WhorlWaterFrame,
    texels: texture_2d<f32>, texels_sampler: sampler,
    waves: texture_2d<f32>, waves_sampler: sampler, studio: WhorlDetailStudio, camera: WhorlCamera,
    place: vec4f, dx: vec4f, dy: vec4f) -> vec4f {
  let point_: WhorlUvPoint = WhorlUvPoint(place.xy, dx.xy, dy.xy);
  let is_lit: bool = studio.view == whorl_detail_material_view_lit;
  let pixel: WhorlWaterPixel = whorl_detail_filtered_water(params, frame, texels, texels_sampler,
      waves, waves_sampler, point_, whorl_detail_filtering_footprint, is_lit);
  if (!is_lit) {
    let material: WhorlMaterial = whorl_detail_blended_water(params, pixel);
    return whorl_detail_material_map(studio.view, material, material.normal);
  }
  let ray: vec3f = (vec3f(place.x, place.z, place.y) -
      whorl_detail_shore_focus(frame, texels, texels_sampler)) / whorl_detail_shore_unit(frame) -
      camera.eye;
  let color: vec3f = whorl_detail_lit_shore(params, frame, texels, texels_sampler,
      waves, waves_sampler, studio.sun, pixel, point_, -whorl_normalize_vec3(ray),
      whorl_detail_filtering_footprint);
  let haze: f32 = whorl_smoothstep(1.0, 40.0, length(ray) / max(abs(studio.orbit.z), 0.01));
  return vec4f(mix(color, whorl_detail_shore_sky(studio.sun, whorl_normalize_vec3(ray)), haze *
      (2.0 - haze)), 1.0);
}

/// Calm, green water over a bed that shows.
fn whorl_water_lake() -> WhorlWaterParams {
  let params: WhorlWaterParams = whorl_default_water_params();
  return params;
}

/// Deep blue, choppy water with turquoise shallows and streaks of foam.
fn whorl_water_sea() -> WhorlWaterParams {
  var params: WhorlWaterParams = whorl_default_water_params();
  params.color = vec3f(0.003, 0.036, 0.092);
  params.absorption = vec3f(0.7, 0.17, 0.13);
  params.tile = 6.0;
  params.chop = 0.7;
  params.roughness = 0.16;
  params.calm_foam = 0.1;
  params.contact_foam = 0.9;
  return params;
}

/// A drifting crust with glowing cracks, which opens where it is stirred.
fn whorl_water_lava() -> WhorlWaterParams {
  var params: WhorlWaterParams = whorl_default_water_params();
  params.color = vec3f(0.022, 0.013, 0.012);
  params.absorption = vec3f(40.0);
  params.mottle = 2.0;
  params.tile = 9.0;
  params.chop = 0.9;
  params.roughness = 0.7;
  params.refraction = 0.0;
  params.caustics = 0.0;
  params.foam_color = vec3f(2.2, 0.42, 0.025);
  params.calm_foam = 0.56;
  params.contact_foam = 1.0;
  return params;
}

/// Flat bands of colour, with hard white foam and rings.
fn whorl_water_toon() -> WhorlWaterParams {
  var params: WhorlWaterParams = whorl_default_water_params();
  params.color = vec3f(0.008, 0.17, 0.38);
  params.absorption = vec3f(1.9, 0.2, 0.07);
  params.mottle = 0.7;
  params.tile = 12.0;
  params.chop = 0.0;
  params.roughness = 0.8;
  params.caustics = 0.0;
  params.edge = 0.01;
  params.foam_color = vec3f(0.95, 0.95, 0.95);
  params.calm_foam = 0.3;
  params.toon = 1.0;
  return params;
}
