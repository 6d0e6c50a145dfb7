// A swoosh of sparks: each triangle of the ribbon becomes a quad with its own drift and life. It
// keeps no state, so it follows the target and plays backward.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/swoosh_aim.hpp"
#include "whorl/stages/swoosh_stage.hpp"

namespace whorl {

namespace detail {

/// Sparks are sparser than streaks, so more swooshes fly at once.
inline SwooshStage crowded_stage() {
  SwooshStage stage;
  stage.count = 20;
  return stage;
}

}  // namespace detail

/// The parameters of a swoosh of sparks. The defaults are the `coin` preset.
struct SwooshParticlesParams {
  SwooshStage stage = detail::crowded_stage();
  /// The colour of a new spark; above 1 it is brighter than white. [0, 16]
  Rgb tint = Rgb(3.2f, 2.1f, 0.7f);
  /// The colour of a dying spark. [0, 16]
  Rgb ember_color = Rgb(2.2f, 0.4f, 0.04f);
  /// Half the width of the largest spark. [0, 1]
  float spark_size = 0.2f;
  /// The share of the ramp that a spark lives for, at most. [0, 0.95]
  float life = 0.45f;
  /// How far a spark drifts in its life. [0, 4]
  float drift = 0.11f;
  /// How far a spark falls in its life; negative rises. [-4, 4]
  float gravity = 0.12f;
};

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
SwooshFrame swoosh_particles_frame(SwooshParticlesParams params, Canvas canvas, Time seconds) {
  return swoosh_stage_frame(params.stage, canvas, seconds);
}

/// `params` with its rates rounded, so that the animation loops after `seconds`.
inline SwooshParticlesParams swoosh_particles_loop(SwooshParticlesParams params,
                                                   float seconds = 4.0f) {
  params.stage = detail::loop_stage(params.stage, seconds);
  return params;
}

/// Seconds from a swoosh's start until sparks appear on the target.
inline float swoosh_particles_arrival(SwooshParticlesParams params) {
  return params.stage.duration * (1.0f - params.life);
}

namespace detail {

/// A corner of a spark, whose size, drift and fall are all multiplied by `scale`.
template <class T>
ShadedVertex<T> scaled_spark_vertex(SwooshParticlesParams params, SwooshInstance one, Camera camera,
                                    Canvas canvas, float scale, Vec3<T> position, Vec2<T> uv,
                                    Vec3<T> corner) {
  const Vec3<T> heading = detail::hash_to_gradient<T>(hash_cell(Vec2<T>(corner.z, 0.0f), one.seed));
  const Vec3<T> random = hash_to_unit_3<T>(hash_cell(Vec2<T>(corner.z, 1.0f), one.seed));
  const T birth = uv.x * (1.0f - params.life);
  const T age = saturate((one.ramp - birth) / max(params.life * (0.35f + 0.65f * random.x), tiny));
  const Vec3<T> middle = swoosh_world_position(one, position, uv.x) +
                         heading * (scale * params.drift * age * (2.0f - age)) -
                         camera.up * (scale * params.gravity * age * age);

  // Most sparks are dust, and a few are large stars.
  const T size = (scale * params.spark_size) *
                 (0.18f + 0.82f * square(square(random.y * random.y * random.y))) *
                 saturate(25.0f * age) * (1.0f - age * age);
  const T least = (0.5f * least_pixels) * pixel_width_at(camera, canvas, middle);
  const T drawn = select(size > 0.0f, max(size, least), size);
  const T dimming = select(drawn > size, square(size / max(drawn, tiny)), T(1));

  const Vec2<T> offset =
      rotate_2d(Vec2<T>(corner), (random.z - 0.5f) * (0.5f + 3.0f * age)) * drawn;
  const Vec3<T> world = middle + camera.right * offset.x + camera.up * offset.y;
  const T twinkle = 0.7f + 0.3f * cos(age * 22.0f + random.z * 40.0f);
  return ShadedVertex<T>{swoosh_project(one, camera, world),
                         Vec4<T>(Vec2<T>(corner) * 0.5f + 0.5f, age, twinkle * dimming)};
}

/// A spark's light, where its sprite is `sprite`.
template <class T>
Vec4<T> spark_light(SwooshParticlesParams params, Vec4<T> sprite, Vec4<T> data) {
  const Vec3<T> heat = mix(params.tint, params.ember_color, saturate(1.6f * data.z));
  return Vec4<T>(Vec3<T>(sprite) * heat * data.w, 0.0f);
}

}  // namespace detail

/// A corner of a spark. `position` and `uv` are the middle of its triangle; `corner` is (x, y)
/// within [-1, 1], and the triangle's number. A spark that is not alive has no area.
template <class T>
ShadedVertex<T> swoosh_particle_vertex(SwooshParticlesParams params, SwooshInstance one,
                                       Camera camera, Vec3<T> position, Vec2<T> uv,
                                       Vec3<T> corner) {
  return detail::scaled_spark_vertex(params, one, camera, Canvas(), 1.0f, position, uv, corner);
}

/// The same for sparks that grow with their swoosh's axes, and that do not flicker when they are
/// smaller than a pixel.
template <class T>
ShadedVertex<T> swoosh_spark_vertex(SwooshParticlesParams params, SwooshInstance one, Camera camera,
                                    Canvas canvas, Vec3<T> position, Vec2<T> uv, Vec3<T> corner) {
  const float scale = length(mul(one.orientation, Vec3<float>(0.0f, 0.0f, 1.0f)));
  return detail::scaled_spark_vertex(params, one, camera, canvas, scale, position, uv, corner);
}

/// A spark's colour over a pixel. `dx` and `dy` are the change of `data` to the next pixels. A
/// spark only adds light, so sparks need no sorting.
/// `color` is the sprite. [spark]
/// `data` is what a vertex function gave. [swoosh_spark_vertex, additive]
/// @events
template <class T>
Vec4<T> swoosh_particles_filtered(SwooshParticlesParams params, Texture color, Vec4<T> data,
                                  Vec4<T> dx, Vec4<T> dy) {
  return detail::spark_light(params, sample_grad(color, Vec2<T>(data), Vec2<T>(dx), Vec2<T>(dy)),
                             data);
}

/// A spark's colour at one point, from the largest mip level.
/// `color` needs no mipmaps here. [spark, bilinear]
/// `data` is (u, v, age, brightness). [swoosh_particle_vertex, additive]
/// @events
template <class T>
Vec4<T> swoosh_particles(SwooshParticlesParams params, Texture color, Vec4<T> data) {
  return detail::spark_light(params, sample_texture(color, Vec2<T>(data)), data);
}

/// Gold dust that flies into a coin.
inline SwooshParticlesParams swoosh_particles_coin() {
  SwooshParticlesParams params;
  return params;
}

/// Blue sparks that spiral up from the ground.
inline SwooshParticlesParams swoosh_particles_spawn() {
  SwooshParticlesParams params;
  params.stage.ribbon = RibbonShape::helix;
  params.stage.count = 5;
  params.spark_size = 0.15f;
  params.stage.origin = Vec3<float>(0.0f, -1.6f, 0.0f);
  params.stage.target = Vec3<float>(0.0f, 1.5f, 0.0f);
  params.stage.orbit = 0.0f;
  params.stage.size = 1.3f;
  params.stage.divergence = 0.05f;
  params.stage.marker = 0.0f;
  params.tint = Rgb(1.2f, 2.6f, 3.6f);
  params.ember_color = Rgb(0.5f, 0.25f, 2.6f);
  params.drift = 0.08f;
  params.gravity = -0.06f;
  return params;
}

/// Embers that chase a moving character.
inline SwooshParticlesParams swoosh_particles_tail_swipe() {
  SwooshParticlesParams params;
  params.stage.ribbon = RibbonShape::bundle;
  params.stage.count = 2;
  params.stage.duration = 1.0f;
  params.stage.origin = Vec3<float>(-1.6f, -0.5f, 0.0f);
  params.stage.target = Vec3<float>(0.95f, 0.2f, 0.0f);
  params.stage.orbit = 0.55f;
  params.stage.orbit_speed = 0.5f;
  params.stage.size = 1.35f;
  params.stage.divergence = 0.5f;
  params.stage.marker = 0.0f;
  params.tint = Rgb(3.4f, 1.5f, 0.6f);
  params.ember_color = Rgb(2.0f, 0.12f, 0.06f);
  params.spark_size = 0.14f;
  params.life = 0.6f;
  return params;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
