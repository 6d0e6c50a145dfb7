// A small scene to show swooshes in: a camera, a moving target, a schedule and two props. A game
// has its own, and fills `SwooshInstance` from it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/effects/swoosh_path.hpp"
#include "whorl/math/canvas.hpp"
#include "whorl/math/loop.hpp"
#include "whorl/math/time.hpp"

namespace whorl {

/// Where swooshes fly to. With `both`, every other one goes to the screen.
enum class SwooshTarget { world, screen, both };

/// The mesh that swooshes are drawn with.
enum class RibbonShape { arc, helix, bundle };

/// Whether a ribbon keeps the world's axes or turns to face its target.
enum class SwooshFacing { fixed, target };

/// Where and when swooshes fly. The camera stands at (0, 0, 5) and faces the origin.
struct SwooshStage {
  /// The mesh that swooshes are drawn with.
  RibbonShape ribbon = RibbonShape::arc;
  /// Swooshes in flight, started at even intervals. [0, 4096]
  int count = 9;
  /// A swoosh's life, in seconds. [0, 60]
  float duration = 2.0f;
  /// Where swooshes start. [-20, 20]
  Vec3<float> origin = Vec3<float>(-1.35f, -1.15f, 0.0f);
  /// Where swooshes fly to.
  SwooshTarget target_space = SwooshTarget::world;
  /// The target in the world. [-20, 20]
  Vec3<float> target = Vec3<float>(1.15f, 1.05f, 0.0f);
  /// The target on the screen, in uv. [-1, 2]
  Vec2<float> screen_target = Vec2<float>(0.86f, 0.14f);
  /// The radius of the circle that the world target moves in. [0, 4]
  float orbit = 0.16f;
  /// Turns of the world target per second. [-4, 4]
  float orbit_speed = 0.25f;
  /// Whether ribbons turn to face their target.
  SwooshFacing facing = SwooshFacing::target;
  /// The scale of a ribbon. [0, 8]
  float size = 1.0f;
  /// How much swooshes differ from each other. [0, 4]
  float divergence = 1.0f;
  /// Chooses how they differ. [0, 65535]
  int seed = 3;
  /// The radius of the coin that marks a target; 0 for none. [0, 2]
  float marker = 0.23f;
  /// The radius of a pillar in front of the swooshes; 0 for none. [0, 2]
  float obstacle = 0.0f;
};

/// The frame state of the preview scene.
struct SwooshFrame {
  Camera camera;
  /// Both targets, in the world.
  Vec3<float> world_target = Vec3<float>(0.0f);
  Vec3<float> screen_target = Vec3<float>(0.0f);
  /// The ramp of the first swoosh.
  float ramp = 0.0f;
};

namespace detail {

/// The preview's frame state under any camera.
inline SwooshFrame seen_by(SwooshStage stage, Camera camera, Vec3<float> world_target, float ramp) {
  const float depth = max(dot(stage.origin - camera.eye, camera.forward), 1.0f);
  return SwooshFrame{camera, world_target, screen_to_world(camera, stage.screen_target, depth),
                     ramp};
}

/// `stage` with its rates rounded, so that it loops after `seconds`.
inline SwooshStage loop_stage(SwooshStage stage, float seconds) {
  stage.duration = loop_period(stage.duration, seconds, 60.0f);
  stage.orbit_speed = loop_rate(stage.orbit_speed, seconds, 4.0f);
  return stage;
}

}  // namespace detail

/// Computes the frame state at `seconds`. Call it once per frame on the CPU, with a double.
template <class Time>
SwooshFrame swoosh_stage_frame(SwooshStage stage, Canvas canvas, Time seconds) {
  const Camera camera =
      look_at_camera(Vec3<float>(0.0f, 0.0f, 5.0f), Vec3<float>(0.0f), canvas.extent * 0.36f,
                     Vec2<float>(0.5f, 50.0f), DepthConvention::opengl);
  const float angle = float(two_pi) * turn_phase(seconds, stage.orbit_speed);
  const Vec3<float> circling = Vec3<float>(cos(angle), 0.4f * sin(angle), sin(angle)) * stage.orbit;
  return detail::seen_by(stage, camera, stage.target + circling,
                         cycle_count(seconds, stage.duration, 1));
}

/// Swoosh number `index` of the preview scene.
inline SwooshInstance swoosh_instance(SwooshStage stage, SwooshFrame frame, int index) {
  const bool on_screen = stage.target_space == SwooshTarget::screen ||
                         (stage.target_space == SwooshTarget::both && (index & 1) == 1);
  const Vec3<float> target = on_screen ? frame.screen_target : frame.world_target;
  const Vec3<float> random =
      hash_to_unit_3<float>(hash_cell(Vec2<float>(float(index), 0.0f), stage.seed));

  // Steps of the golden ratio fan the swooshes out evenly, for any count.
  const float fan =
      (fract(0.618034f * float(index) + 0.04f * random.x) * 2.0f - 1.0f) * stage.divergence;
  const Mat3<float> axes = stage.facing == SwooshFacing::target
                               ? facing_axes(target - stage.origin, -frame.camera.forward)
                               : Mat3<float>(1.0f);
  const float roll = on_screen ? 0.0f : 0.3f * (random.y - 0.5f) * stage.divergence;
  const Vec3<float> side = mul(axes, Vec3<float>(cos(roll), sin(roll), 0.0f)) * stage.size;
  const Vec3<float> arch = mul(axes, Vec3<float>(-sin(roll), cos(roll), 0.0f)) * stage.size;
  const Vec3<float> ahead = mul(axes, Vec3<float>(0.0f, 0.0f, stage.size));

  // A ribbon arches along its y. Leaning that axis sideways spreads those in the world.
  return SwooshInstance{Mat3<float>(side, arch + side * (1.25f * fan), ahead),
                        stage.origin,
                        target,
                        Vec2<float>(0.9f * fan, 0.4f * (random.z - 0.5f) * stage.divergence),
                        on_screen ? 1.0f : 0.0f,
                        fract(frame.ramp - float(index) / float(max(stage.count, 1))),
                        stage.seed + index};
}

/// A vertex of the pillar, from a cylinder of radius 1 about y.
template <class T>
ShadedVertex<T> pillar_vertex(SwooshStage stage, SwooshFrame frame, Vec3<T> position,
                              Vec3<T> normal) {
  // It tapers: rounding could move an upright edge across a whole column of samples at once.
  const T radius = stage.obstacle * (1.0f - 0.06f * position.y);
  const Vec3<T> world = Vec3<T>(position.x * radius, position.y, position.z * radius + 1.4f);
  return ShadedVertex<T>{mul(frame.camera.view_projection, Vec4<T>(world, 1.0f)),
                         Vec4<T>(normal, position.y)};
}

/// Fluted stone, lit from the left.
template <class T>
Vec4<T> pillar_pixel(Vec4<T> data) {
  const T around = atan2(data.x, data.z);
  const T fluted = around + 0.4f * sin(around * 16.0f);
  const T light =
      0.1f + square(saturate(cos(fluted + 0.9f))) + 0.25f * square(saturate(-cos(fluted + 2.4f)));
  const T joint = smoothstep(0.0f, 0.025f, abs(fract(data.w * 1.3f) - 0.5f));
  return Vec4<T>(Vec3<float>(0.13f, 0.15f, 0.21f) * (light * (0.45f + 0.55f * joint)), 1.0f);
}

/// A corner of the marker on the world target (`index` 0) or the screen target (1). `corner` is
/// within [-1, 1].
template <class T>
ShadedVertex<T> marker_vertex(SwooshStage stage, SwooshFrame frame, int index, Vec2<T> corner) {
  const bool hidden =
      stage.target_space == (index == 0 ? SwooshTarget::screen : SwooshTarget::world);
  const float beat = 0.5f + 0.5f * cos(float(two_pi) * frame.ramp * float(min(stage.count, 8)));
  const float radius = hidden ? 0.0f : 2.5f * stage.marker * (1.0f + 0.07f * beat * beat);
  SwooshInstance pin;
  pin.squish = float(index);
  const Vec3<T> world = (index == 0 ? frame.world_target : frame.screen_target) +
                        (frame.camera.right * corner.x + frame.camera.up * corner.y) * radius;
  return ShadedVertex<T>{swoosh_project(pin, frame.camera, world),
                         Vec4<T>(corner * 2.5f, beat, 0.0f)};
}

/// A gold coin with a star on it, in a halo.
template <class T>
Vec4<T> marker_pixel(Vec4<T> data) {
  const Vec2<T> p = Vec2<T>(data);
  const T radius = length(p);
  const T halo = square(square(saturate((2.5f - radius) / 1.5f))) * (0.22f + 0.2f * data.z);
  const Vec4<T> glow = Vec4<T>(Vec3<float>(1.0f, 0.45f, 0.07f) * halo, 0.0f);
  if (all_lanes(radius >= 1.0f)) return glow;

  const T slant = dot(p, Vec2<float>(-0.6f, 0.8f));
  const Vec2<T> spikes = sqrt(abs(p) + 0.004f);
  const T star = smoothstep(0.9f, 0.86f, spikes.x + spikes.y);
  const T rim = smoothstep(0.76f, 0.81f, radius);
  const T shine = mix(0.34f - 0.2f * slant, 0.72f + 0.32f * slant, max(rim, star));
  const Vec3<T> gold = mix(Vec3<float>(0.5f, 0.13f, 0.0f), Vec3<float>(1.5f, 1.0f, 0.2f),
                           shine * (0.4f + 0.6f * shine));
  return mix(glow, Vec4<T>(gold, 1.0f), smoothstep(1.0f, 0.97f, radius));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
