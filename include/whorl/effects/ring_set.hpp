// What `ring` and `ring_wave` share: when rings are born, how they grow, and the band they cover.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"
#include "whorl/math/easing.hpp"
#include "whorl/math/loop.hpp"
#include "whorl/math/noise.hpp"
#include "whorl/math/time.hpp"

namespace whorl {

/// The most rings in one set. Draw several sets for more.
inline constexpr int ring_set_capacity = 32;

/// Whether an animation starts again when it ends.
enum class Playback { loop, once };

/// Whether a ring effect gives its colour, or a normal for refraction as `normal * 0.5 + 0.5`.
enum class RingOutput { color, normal };

/// How rings are born and how they grow.
struct RingShape {
  /// Where rings start, in uv. [-1, 2]
  Vec2<float> center = Vec2<float>(0.5f, 0.5f);
  /// A ring's life, in seconds. [0, 60]
  float duration = 2.0f;
  /// The radius at birth. [0, 2]
  float min_radius = 0.06f;
  /// The radius at death. [0, 2]
  float max_radius = 0.45f;
  /// How far the band reaches to each side at death. [0, 1]
  float min_thickness = 0.05f;
  /// How far the band reaches to each side at birth. [0, 1]
  float max_thickness = 0.09f;
  /// The exponent of the band's profile; large values give it a flat top. [0, 16]
  float softness = 1.1f;
  /// How a ring's life follows time.
  Easing easing = Easing::out_quad;
  /// Whether rings are born again.
  Playback playback = Playback::loop;
  /// Rings alive at once, born at even intervals. [0, 32]
  int count = 3;
  /// How far from `center` a ring may start, in uv. [0, 1]
  float scatter = 0.0f;
  /// Lifetimes after which the scattered places repeat. [1, 256]
  int variations = 64;
  /// Chooses the scattered places. [0, 65535]
  int seed = 1;
};

/// One ring at one moment.
struct RingInstance {
  /// In uv.
  Vec2<float> center = Vec2<float>(0.5f, 0.5f);
  /// From 0 at birth to 1 at death, eased.
  float life = 0.0f;
  float radius = 0.0f;
  /// 0 for a ring that is not alive.
  float thickness = 0.0f;
};

/// One ring with a pattern of its own: all that a ring's material needs.
struct RingEvent {
  RingInstance ring;
  /// How far the pattern has moved, in repeats.
  Vec2<float> phase = Vec2<float>(0.0f);
};

/// The frame state of repeating rings, for shaders. Unlike a `RingSet` it holds no array, which
/// shader compilers would copy for every pixel.
struct RingClock {
  /// The time in ring lifetimes, which wraps at `variations`.
  float lives = 0.0f;
  /// How far the pattern has moved, in repeats.
  Vec2<float> phase = Vec2<float>(0.0f);
};

/// The rings of a 2D view, for the CPU. A ring's pattern depends on its place in the list.
struct RingSet {
  RingInstance rings[ring_set_capacity];
  int count = 0;
};

/// A ring that was born at `center`, `age` seconds ago. Before birth and after death it is empty.
inline RingInstance ring_instance(RingShape shape, Vec2<float> center, float age) {
  const float life = ease(shape.easing, age / max(shape.duration, tiny));
  const bool alive = age >= 0.0f && age < shape.duration;
  const float thickness = max(mix(shape.max_thickness, shape.min_thickness, life), 0.0f);
  return RingInstance{center, life, mix(shape.min_radius, shape.max_radius, life),
                      alive ? thickness : 0.0f};
}

namespace detail {

/// Ring `index` of the `count` that `shape` schedules, when `lives` lifetimes have passed.
template <class Time>
RingInstance scheduled_ring(RingShape shape, Time lives, int index, int count) {
  const Time own = lives - Time(index) / Time(max(count, 1));
  const Time generation = shape.playback == Playback::loop ? floor(own) : Time(0);
  const float age = float(clamp(own - generation, -1.0f, 2.0f)) * shape.duration;
  Vec2<float> center = shape.center;
  if (shape.scatter != 0.0f) {
    // Steps of Roberts's R2 sequence spread the rings evenly, and a hash roughens them.
    const float number =
        float(index) + float(count) * float(wrap(generation, Time(shape.variations)));
    const Vec3<float> random =
        hash_to_unit_3<float>(hash_cell(Vec2<float>(number, 0.0f), shape.seed));
    const Vec2<float> even = Vec2<float>(float(((int(number) + shape.seed) * 773) & 1023),
                                         float(((int(number) + shape.seed) * 583) & 1023));
    const Vec2<float> place = even * (0.8f / 1024.0f) + Vec2<float>(random) * 0.2f;
    center += (place * 2.0f - 1.0f) * shape.scatter;
  }
  return ring_instance(shape, center, age);
}

/// `RingClock::lives` at `seconds`.
template <class Time>
Time ring_lives(RingShape shape, Time seconds) {
  const Time lives = seconds / Time(max(shape.duration, tiny));
  if (shape.playback == Playback::once) return clamp(lives, -1.0f, 3.0f);
  return wrap(lives, Time(max(shape.variations, 1)));
}

/// The schedule nearest to `shape` that repeats after `seconds`.
inline RingShape loop_rings(RingShape shape, float seconds) {
  shape.playback = Playback::loop;
  shape.duration = loop_period(shape.duration, seconds, 60.0f);
  if (shape.scatter > 0.0f)
    shape.variations = loop_variations(shape.variations, shape.duration, seconds);
  return shape;
}

/// A starting phase for the ring that has this `seed`.
inline Vec2<float> seeded_phase(int seed) {
  return Vec2<float>(hash_to_unit_3<float>(hash_cell(Vec2<float>(0.0f), seed)));
}

}  // namespace detail

/// The rings that `shape` schedules, at `seconds`.
template <class Time>
RingSet ring_set(RingShape shape, Time seconds) {
  RingSet set;
  set.count = min(shape.count, ring_set_capacity);
  const Time lives = detail::ring_lives(shape, seconds);
  for (int i = 0; i < set.count; ++i)
    set.rings[i] = detail::scheduled_ring(shape, lives, i, set.count);
  return set;
}

/// A ring's profile: 1 where `offset`, the distance from its circle, is 0, and 0 from `thickness`
/// on.
template <class T>
T ring_band(T offset, float thickness, float softness) {
  const T across = abs(offset) * (1.0f / max(thickness, tiny));
  return select(abs(offset) < thickness, 1.0f - pow(across, softness), T(0));
}

namespace detail {

/// Whether `p` is farther than `reach` from a circle about the origin. It needs no square root.
template <class T>
Mask<T> misses_circle(Vec2<T> p, float radius, Like<T> reach) {
  const T squared = dot(p, p);
  return squared > square(radius + reach) || squared < square(max(radius - reach, 0.0f));
}

/// The bump that a ring raises, at the offset `p` from its centre, as (tilt of the normal, height).
/// `stretch` widens it and makes it flatter.
template <class T>
Vec3<T> ring_swell(RingInstance one, Vec2<T> p, Like<T> stretch) {
  const T flatness = 1.0f / max(stretch, 1.0f);
  const T across =
      clamp((length(p) - one.radius) * flatness / max(one.thickness, tiny), -1.0f, 1.0f);
  const T hump = 1.0f - across * across;
  const T size = 3.5f * saturate(1.0f - one.life) * hump * hump * flatness;
  return Vec3<T>(normalize(p) * (size * across * flatness), size * hump * (one.thickness / 6.0f));
}

/// Adds a ring's light to `sum`, and combines their alphas.
template <class T>
Vec4<T> add_ring_light(Vec4<T> sum, Vec4<T> light) {
  return sum + Vec4<T>(Vec3<T>(light), light.w * (1.0f - sum.w));
}

/// The 2D view for `RingOutput::normal`, for the rings that `shape` schedules.
template <class T>
Vec4<T> scheduled_normals(RingShape shape, float lives, Canvas canvas, Vec2<T> uv) {
  Vec2<T> tilt = Vec2<T>(0.0f);
  for (int i = 0; i < shape.count; ++i) {
    const RingInstance one = scheduled_ring(shape, lives, i, shape.count);
    tilt += Vec2<T>(ring_swell(one, canvas_offset(canvas, uv, one.center), 1.0f));
  }
  return Vec4<T>(normalize(Vec3<T>(tilt, 1.0f)) * 0.5f + 0.5f, 1.0f);
}

}  // namespace detail

/// The unit normal of a surface that each ring lifts into a fading swell, for refraction. x and y
/// follow u and v. `height` is about the steepest slope.
template <class T>
Vec3<T> ring_normal(RingSet set, Canvas canvas, Vec2<T> uv, float height) {
  Vec2<T> tilt = Vec2<T>(0.0f);
  for (int i = 0; i < set.count; ++i) {
    const RingInstance one = set.rings[i];
    tilt += Vec2<T>(detail::ring_swell(one, canvas_offset(canvas, uv, one.center), 1.0f));
  }
  return normalize(Vec3<T>(tilt * height, 1.0f));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
