// A splash: a crown, a burst of droplets and a ring of ripples, from one event. It keeps no state,
// so it can be scrubbed and played backward.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/flow.hpp"
#include "whorl/effects/ring_decal.hpp"
#include "whorl/math/sdf.hpp"

namespace whorl {

/// Where and when the CLI and the gallery show splashes. A game has its own events.
struct SplashStage {
  /// Splashes alive at once, born at even intervals. [0, 32]
  int count = 3;
  /// How far from the middle one may land. [0, 1]
  float scatter = 0.26f;
  /// Lifetimes after which the scattered places repeat. [1, 256]
  int variations = 64;
  /// Chooses the places and the patterns. [0, 65535]
  int seed = 2;
  /// The opacity of the water that they land in; 0 shows them by themselves. [0, 1]
  float water = 1.0f;
};

/// The parameters of a splash. Lengths are for a strength of 1. The defaults are the `footstep`
/// preset.
struct SplashParams {
  /// A splash's life, in seconds. [0, 60]
  float duration = 1.5f;
  /// How far the ripples run. [0, 2]
  float radius = 0.42f;
  /// Crests in the ring. [0, 8]
  float crests = 3.5f;
  /// How much foam is left on the water. From 1 to 2, edges harden into a toon style. [0, 2]
  float foam = 0.6f;
  /// The radius of the crown's foot. [0, 1]
  float crown_radius = 0.07f;
  /// How high the crown rises. [0, 2]
  float crown_height = 0.25f;
  /// How far the crown leans out, per unit of its height. [0, 2]
  float flare = 0.5f;
  /// The share of the splash's life for which the crown lasts. [0, 1]
  float crown_life = 0.55f;
  /// Copies of the noise around the crown. [1, 8]
  int repeat = 2;
  /// Droplets in the burst. [0, 64]
  int droplets = 36;
  /// The radius of the largest droplet. [0, 0.1]
  float droplet_size = 0.011f;
  /// How high the highest droplet flies. [0, 2]
  float spray = 0.36f;
  /// The colour of foam, rims and highlights. [0, 16]
  Rgb foam_color = Rgb(0.95f, 1.0f, 1.0f);
  /// The colour of a clear sheet of water. [0, 16]
  Rgb water_color = Rgb(0.16f, 0.58f, 0.8f);
  SplashStage stage;
};

/// One splash at one moment.
struct SplashEvent {
  /// Where it landed, in the world.
  Vec3<float> position = Vec3<float>(0.0f);
  /// Seconds since it landed.
  float age = 0.0f;
  /// The water's normal.
  Vec3<float> up = Vec3<float>(0.0f, 1.0f, 0.0f);
  /// Multiplies every length.
  float strength = 1.0f;
  /// The water's velocity, per second. The splash is carried along.
  Vec3<float> drift = Vec3<float>(0.0f);
  /// Chooses its pattern.
  int seed = 0;
};

/// The frame state of the preview scene.
struct SplashFrame {
  /// The time in splash lifetimes, which wraps at `variations`.
  float lives = 0.0f;
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
SplashFrame splash_frame(SplashParams params, Time seconds) {
  return SplashFrame{cycle_count(seconds, params.duration, max(params.stage.variations, 1))};
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline SplashParams splash_loop(SplashParams params, float seconds = 3.0f) {
  params.duration = loop_period(params.duration, seconds, 60.0f);
  params.stage.variations =
      detail::loop_variations(params.stage.variations, params.duration, seconds);
  return params;
}

/// A splash that landed `age` seconds ago at `position`, in still water that faces `up`.
inline SplashEvent splash_event(Vec3<float> position, Vec3<float> up, float strength, float age,
                                int seed) {
  return SplashEvent{position, age, up, strength, Vec3<float>(0.0f), seed};
}

namespace detail {

/// From 0 at birth to 1 at death.
inline float splash_life(SplashParams params, SplashEvent event) {
  return saturate(event.age / max(params.duration, tiny));
}

/// The radius of the leading ripple.
template <class T>
T ripple_front(SplashParams params, T life) {
  return params.radius * (0.15f + 0.85f * life * (1.6f - 0.6f * life));
}

/// The ripples' (slope, height) at `radius`, filtered over a pixel that is `pixel` wide.
template <class T>
Vec2<T> splash_ripples(SplashParams params, T life, T radius, T pixel) {
  const T front = ripple_front(params, life);
  const T width = max(0.7f * front, 1e-4f);
  const T behind = saturate((front - radius) / width);
  const T angle = behind * (float(two_pi) * params.crests);
  const T blur = square(2.5f * params.crests * pixel / width);
  const T size = smoothstep(0.0f, 0.14f, behind) * (1.0f - behind) * saturate(14.0f * life) *
                 (1.0f - life) / (1.0f + blur * (1.0f + blur));
  return Vec2<T>(sin(angle), -cos(angle)) * size;
}

/// The ring's vertex. Like the crown's, its position is in the splash's axes, with y up.
template <class T>
ShadedVertex<T> ripple_vertex(SplashParams params, float life, Vec2<T> outward, Vec2<T> uv,
                              Vec3<float> to_eye) {
  const T radius = ripple_front(params, life) * mix(0.12f * life, 1.0f, uv.y);
  const T facing = dot(outward, normalize(Vec2<float>(to_eye.x, to_eye.z)));
  // It floats a little, so that it does not fight with the water for depth.
  return ShadedVertex<T>{Vec4<T>(outward.x * radius, 0.002f, outward.y * radius, 1.0f),
                         Vec4<T>(uv.x, radius, life, 1.0f + 0.5f * facing)};
}

template <class T>
ShadedVertex<T> crown_vertex(SplashParams params, float life, Vec2<T> outward, Vec2<T> uv,
                             Vec3<float> to_eye, Vec2<float> phase) {
  const float age = saturate(life / max(params.crown_life, 1e-4f));
  const float flight = 0.82f * age * (1.7f - 0.7f * age);
  const Vec2<T> lobes = sin((Vec2<float>(2.0f, 5.0f) * uv.x + phase) * float(two_pi));
  const T reach = params.crown_height * (0.85f + 0.14f * lobes.x + 0.09f * lobes.y);
  const T radius = params.crown_radius * (0.55f + flight) +
                   reach * (1.5f * params.flare * flight) * uv.y * (0.25f + 0.75f * uv.y);
  const T height = reach * (4.0f * flight * (1.0f - flight)) * uv.y * (1.25f - 0.25f * uv.y);
  const T facing = dot(outward, Vec2<float>(to_eye.x, to_eye.z));
  return ShadedVertex<T>{Vec4<T>(outward.x * radius, height, outward.y * radius, 1.0f),
                         Vec4<T>(uv, age, 3.5f - facing * facing)};
}

/// Droplet `number` on its arc, as (position, radius).
template <class T>
Vec4<T> droplet_at(SplashParams params, float life, int seed, T number) {
  const Vec3<T> random = hash_to_unit_3<T>(hash_cell(Vec2<T>(number, 0.0f), seed));
  const T angle = float(two_pi) * (0.381966f * number + 0.2f * random.x);
  // Under one gravity, the height of an arc goes with the square of its time.
  const T airtime = 0.5f + 0.5f * random.y;
  const T flight = saturate(life / (airtime * max(min(1.25f * params.crown_life, 1.0f), 1e-4f)));
  const T way = params.crown_radius * 0.6f + (params.spray * (0.15f + 1.3f * params.flare)) *
                                                 (0.2f + random.z) * airtime * flight;
  const T size = params.droplet_size * (0.35f + 0.65f * random.x * random.x) *
                 saturate(8.0f * flight) * saturate(8.0f * (1.0f - flight));
  return Vec4<T>(cos(angle) * way,
                 (4.0f * params.spray) * square(airtime) * flight * (1.0f - flight),
                 sin(angle) * way, select(number < float(params.droplets), size, T(0)));
}

/// Opaque water that is the share `white` foam. Each part of a splash gives its light in this form:
/// (the weight of `water_color`, that of `foam_color`, alpha).
template <class T>
Vec3<T> foamy(T white) {
  return mix(Vec3<float>(1.0f, 0.0f, 1.0f), Vec3<float>(0.0f, 1.0f, 1.0f), white);
}

/// `x` with its rise from 0 to 1 narrowed to the share `softness` of its width.
template <class T>
T hardened(T x, T softness) {
  return saturate((x - 0.5f) / softness + 0.5f);
}

/// Crests that mirror the sky, dark troughs, and lace of foam. `facing` is 1 toward the eye.
template <class T>
Vec3<T> ripple_light(SplashParams params, Vec4<T> pattern, T blur, T softness, T radius, T pixel,
                     T life, T facing) {
  const Vec2<T> wave = splash_ripples(params, life, radius, pixel);
  const T shine = (0.5f * wave.y - 0.6f * wave.x * facing) * (0.1f + 1.8f * pattern.y);
  const T bright = saturate(1.3f * shine - 0.04f);
  const Vec3<T> ripples =
      Vec3<T>(bright - bright * bright, bright * bright, bright + 0.8f * saturate(-shine));
  const T across = radius / max(ripple_front(params, life), 1e-4f);
  const T band =
      smoothstep(0.1f * life, 0.5f * life + 0.1f, across) * smoothstep(0.85f, 0.45f, across);
  const T lace =
      0.75f * pattern.z + 0.5f * pattern.y + band * (0.3f * params.foam + 0.42f) - 0.5f * life;
  const T froth =
      hardened(blurred_step(0.98f, 1.3f, lace, 0.16f * blur) * saturate(4.0f * band * params.foam) *
                   saturate(14.0f * life) * saturate(3.0f * (1.0f - life)),
               softness);
  return mix(ripples, foamy(0.4f + 0.6f * froth), 0.85f * froth);
}

/// Holes open at the middles of the noise's cells, from the top down, and leave a torn white rim.
template <class T>
Vec3<T> crown_light(SplashParams params, Vec4<T> pattern, T blur, T softness, T height, T age,
                    T edge_on) {
  const T sheet = pattern.z + 0.45f * pattern.y -
                  (height * (0.45f + 0.85f * height) + age * age * (0.6f + 0.7f * age) - 0.2f);
  const T scatter = 0.2f * blur;
  const T cover = blurred_step(0.0f, 0.05f, sheet, scatter) * smoothstep(0.0f, 0.06f, height) *
                  saturate(10.0f * (1.0f - height)) * saturate(8.0f * (1.0f - age));
  const T rim = 1.0f - blurred_step(0.05f, 0.24f, sheet, scatter);
  const T streaks = blurred_step(0.62f, 0.95f, pattern.x, 0.6f * scatter);
  // A toon crown has no white foot, which would hide its shape.
  const float foot = 0.5f * params.foam - toon_share(params.foam);
  const T white = hardened(
      rim + 0.25f * streaks + 0.3f * edge_on * edge_on + square(square(1.0f - height)) * foot,
      softness);
  return foamy(white) * (hardened(cover, softness) * (0.22f + 0.73f * white));
}

/// A bead of water that is 1 in radius, with the sky on its top.
template <class T>
Vec3<T> droplet_light(SplashParams params, Vec2<T> p, T pixel) {
  const float toon = toon_share(params.foam);
  const T shine = smoothstep(1.1f, 0.2f, length(p - Vec2<float>(-0.2f, 0.3f)));
  return foamy(mix(0.25f, 1.0f, max(shine, toon))) *
         smoothstep(1.0f, max(mix(0.85f, 0.99f, toon) - 2.0f * pixel, 0.0f), length(p));
}

/// The light of the part that `data` belongs to. Its w is about 1 on the ring, 3 on the crown and 5
/// on a droplet.
template <class T>
Vec3<T> splash_light(SplashParams params, Texture noise, Vec4<T> data, Vec4<T> dx, Vec4<T> dy) {
  const T pixel = length(Vec2<T>(dx.y, dy.y));
  const Mask<T> is_droplet = data.w > 4.0f;
  Vec3<T> light = Vec3<T>(0.0f);
  if (!all_lanes(!is_droplet)) light = droplet_light(params, Vec2<T>(data), pixel) * data.z;
  if (all_lanes(is_droplet)) return light;

  const Mask<T> is_ring = data.w < 2.0f;
  const Vec2<T> scale =
      Vec2<T>(float(params.repeat), select(is_ring, T(1.3f / max(params.radius, 1e-4f)), T(0.2f)));
  const UvPoint<T> place = UvPoint<T>{
      Vec2<T>(data) * scale - Vec2<T>(0.0f, select(is_ring, 0.5f * data.z, 0.1f * data.z)),
      Vec2<T>(dx) * scale, Vec2<T>(dy) * scale};
  const Vec4<T> pattern = sample_point(noise, place);
  const T blur = lost_contrast(footprint_size(place), 0.08f);
  // As `foam` goes from 1 to 2, edges become as hard as the footprint allows.
  const T softness = clamp(2.0f - params.foam + 4.0f * blur, 0.05f, 1.0f);
  if (!all_lanes(!is_ring)) {
    light = select(
        is_ring,
        ripple_light(params, pattern, blur, softness, data.y, pixel, data.z, 2.0f * data.w - 2.0f),
        light);
  }
  if (all_lanes(is_ring || is_droplet)) return light;
  return select(is_ring || is_droplet, light,
                crown_light(params, pattern, blur, softness, data.y, data.z, data.w - 2.5f));
}

}  // namespace detail

/// A vertex of `splash_mesh`. Before birth and after death the mesh has no area.
template <class T>
ShadedVertex<T> splash_vertex(SplashParams params, SplashEvent event, Camera camera, Canvas canvas,
                              Vec3<T> position, Vec2<T> uv, Vec3<T> part) {
  const float life = detail::splash_life(params, event);
  const float scale = life > 0.0f && life < 1.0f ? event.strength : 0.0f;
  const RingDecal plane =
      detail::flat_decal(event.position + event.drift * event.age, event.up, 1.0f);
  const Vec3<float> up = normalize(event.up);
  const Vec3<float> view = -normalize(view_ray(camera, plane.position));
  const Vec3<float> to_eye =
      Vec3<float>(dot(view, plane.along_u), dot(view, up), dot(view, plane.along_v));
  const Vec2<float> phase = detail::seeded_phase(event.seed);

  const Vec2<T> outward = Vec2<T>(position.x, position.z);
  const Mask<T> is_ring = part.z < -1.5f;
  const Mask<T> is_droplet = part.z > -0.5f;
  // The mesh lists its parts in turn, so nearly every group of vertices needs only one of them.
  ShadedVertex<T> sheet = detail::ripple_vertex(params, life, outward, uv, to_eye);
  if (!all_lanes(is_ring || is_droplet)) {
    const ShadedVertex<T> crown = detail::crown_vertex(params, life, outward, uv, to_eye, phase);
    sheet = ShadedVertex<T>{select(is_ring, sheet.position, crown.position),
                            select(is_ring, sheet.data, crown.data)};
  }
  Vec4<T> local = sheet.position;
  if (!all_lanes(!is_droplet))
    local =
        select(is_droplet, detail::droplet_at(params, life, event.seed, max(part.z, 0.0f)), local);
  const Vec3<T> middle =
      plane.position + (plane.along_u * local.x + up * local.y + plane.along_v * local.z) * scale;

  // A droplet that is smaller than a pixel or two is drawn that large, and fainter.
  const T size = local.w * abs(scale);
  const T drawn = select(is_droplet && size > 0.0f,
                         max(size, 1.75f * pixel_width_at(camera, canvas, middle)), T(0));
  const Vec2<T> corner = uv * 2.0f - 1.0f;
  const Vec3<T> world = middle + (camera.right * corner.x + camera.up * corner.y) * drawn;
  return ShadedVertex<T>{detail::project_event(camera, plane.position, plane.position, world),
                         select(is_droplet, Vec4<T>(corner, square(size / max(drawn, 1e-6f)), 5.0f),
                                sheet.data + Vec4<float>(phase.x, 0.0f, 0.0f, 0.0f))};
}

/// A splash's premultiplied colour. `dx` and `dy` are the change of `data` to the next pixels.
/// `noise` tiles, and has streaks in red, soft noise in green and cells in blue. [noise]
/// `data` is what the vertex function gave. [splash_vertex, alpha]
/// @events
/// @mesh splash
template <class T>
Vec4<T> splash(SplashParams params, Texture noise, Vec4<T> data, Vec4<T> dx, Vec4<T> dy) {
  const Vec3<T> light = detail::splash_light(params, noise, data, dx, dy);
  return Vec4<T>(params.water_color * light.x + params.foam_color * light.y, light.z);
}

/// What a splash's ripples add to the x and y of the water's normal, so that the game's own light
/// and reflections show them. `offset` is the point relative to the splash's current centre, along
/// the water's u and v, in world units.
template <class T>
Vec2<T> splash_tilt(SplashParams params, SplashEvent event, UvPoint<T> offset) {
  const float life = detail::splash_life(params, event);
  const float strength = max(abs(event.strength), 1e-6f);
  const T radius = length(offset.uv) / strength;
  if (all_lanes(radius >= detail::ripple_front(params, life))) return Vec2<T>(0.0f);
  const Vec2<T> outward = normalize(offset.uv);
  const T pixel = length(Vec2<T>(dot(offset.dx, outward), dot(offset.dy, outward))) / strength;
  return outward * (0.8f * detail::splash_ripples(params, T(life), radius, pixel).x);
}

namespace detail {

/// Splash number `index` of the preview scene.
inline SplashEvent splash_staged(SplashParams params, SplashFrame frame, int index) {
  RingShape schedule;
  schedule.center = Vec2<float>(0.0f);
  schedule.easing = Easing::linear;
  schedule.scatter = params.stage.scatter;
  schedule.variations = max(params.stage.variations, 1);
  schedule.seed = params.stage.seed;
  const RingInstance one = scheduled_ring(schedule, frame.lives, index, params.stage.count);
  return splash_event(Vec3<float>(one.center.x, 0.0f, one.center.y), Vec3<float>(0.0f, 1.0f, 0.0f),
                      1.0f, one.life * params.duration, params.stage.seed + index);
}

/// The preview scene's water.
/// `color` is the preview scene's water, and tiles. [river_water]
/// `flow_map` stirs that water, and tiles. [flow_curl]
/// `ripples` is its normal map. [waves]
template <class T>
Material<T> splash_floor(SplashParams params, SplashFrame frame, Texture color, Texture flow_map,
                         Texture ripples, UvPoint<T> point) {
  const T alpha = params.stage.water * smoothstep(4.0f, 3.0f, length(point.uv - 0.5f));
  if (all_lanes(alpha <= 0.0f)) return clear_material<T>();
  FlowParams calm;
  calm.speed = 0.1f;
  calm.tiling = 1.0f;
  calm.variations = 1;
  calm.ripple = 0.45f;
  calm.foam = 0.0f;
  Material<T> water =
      flow_material(calm, FlowFrame{fract(frame.lives)}, color, flow_map, ripples, point);
  Vec2<T> tilt = Vec2<T>(0.0f);
  // Most of the water lies beyond every ripple.
  const float reach = 1.42f * abs(params.stage.scatter) + params.radius;
  const int count = all_lanes(length(point.uv - 0.5f) > reach) ? 0 : params.stage.count;
  for (int i = 0; i < count; ++i) {
    const SplashEvent event = splash_staged(params, frame, i);
    const Vec2<float> middle = Vec2<float>(event.position.x, event.position.z) + 0.5f;
    tilt += splash_tilt(params, event, shifted(point, Vec2<T>(-middle)));
  }
  water.normal = normalize(water.normal + Vec3<T>(tilt, 0.0f));
  water.roughness = max(water.roughness, max(0.34f, params.foam - 1.0f));
  water.alpha *= alpha;
  return water;
}

}  // namespace detail

/// A foot in the shallows.
inline SplashParams splash_footstep() {
  SplashParams params;
  return params;
}

/// Rain on a pond: small crowns, and wide, clean ripples.
inline SplashParams splash_raindrop() {
  SplashParams params;
  params.duration = 1.25f;
  params.radius = 0.28f;
  params.crests = 4.0f;
  params.foam = 0.0f;
  params.crown_radius = 0.016f;
  params.crown_height = 0.055f;
  params.flare = 0.55f;
  params.crown_life = 0.3f;
  params.repeat = 1;
  params.droplets = 7;
  params.droplet_size = 0.005f;
  params.spray = 0.12f;
  params.stage.count = 22;
  params.stage.scatter = 0.66f;
  return params;
}

/// Something heavy, from high up.
inline SplashParams splash_impact() {
  SplashParams params;
  params.duration = 2.0f;
  params.radius = 0.62f;
  params.crests = 4.5f;
  params.foam = 1.0f;
  params.crown_radius = 0.13f;
  params.crown_height = 0.45f;
  params.flare = 0.38f;
  params.crown_life = 0.7f;
  params.repeat = 3;
  params.droplets = 64;
  params.droplet_size = 0.014f;
  params.spray = 0.48f;
  params.stage.count = 1;
  params.stage.scatter = 0.0f;
  return params;
}

/// A white-rimmed crown, a few round drops and flat arcs of foam, to go with the `toon` water.
/// `noise` has round shapes. [blobs]
/// `color` has three flat blues. [toon_water]
/// `ripples` is flat. [toon_foam]
inline SplashParams splash_toon() {
  SplashParams params;
  params.radius = 0.56f;
  params.crests = 0.0f;
  params.foam = 2.0f;
  params.crown_radius = 0.09f;
  params.crown_height = 0.4f;
  params.flare = 0.5f;
  params.crown_life = 0.7f;
  params.repeat = 1;
  params.droplets = 14;
  params.droplet_size = 0.017f;
  params.foam_color = Rgb(1.12f, 1.1f, 1.08f);
  params.water_color = Rgb(0.7f, 1.7f, 2.0f);
  params.stage.count = 2;
  params.stage.scatter = 0.34f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
