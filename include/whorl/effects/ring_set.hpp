// What `ring` and `ring_wave` share: when rings are born, how they grow, and the band they cover.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"
#include "whorl/math/easing.hpp"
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
  /// Lives after which the scattered places repeat. [1, 256]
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

/// The rings to draw. `ring_set` fills it on a schedule; a game may fill it from its own events.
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

/// The rings that `shape` schedules, at `seconds`.
template <class Time>
RingSet ring_set(RingShape shape, Time seconds) {
  RingSet set;
  set.count = min(shape.count, ring_set_capacity);
  const Time lives = seconds / Time(max(shape.duration, tiny));
  for (int i = 0; i < set.count; ++i) {
    const Time own = lives - Time(i) / Time(set.count);
    const Time generation = shape.playback == Playback::loop ? floor(own) : Time(0);
    // Steps of Roberts's R2 sequence spread the rings evenly, and a hash roughens them.
    const float number =
        float(i) + float(set.count) * float(wrap(generation, Time(shape.variations)));
    const Vec3<float> random =
        hash_to_unit_3<float>(hash_cell(Vec2<float>(number, 0.0f), shape.seed));
    const Vec2<float> even = Vec2<float>(float(((int(number) + shape.seed) * 773) & 1023),
                                         float(((int(number) + shape.seed) * 583) & 1023));
    const Vec2<float> place = even * (0.8f / 1024.0f) + Vec2<float>(random) * 0.2f;
    set.rings[i] = ring_instance(shape, shape.center + (place * 2.0f - 1.0f) * shape.scatter,
                                 float(clamp(own - generation, -1.0f, 2.0f)) * shape.duration);
  }
  return set;
}

/// A ring's profile: 1 where `offset`, the distance from its circle, is 0, and 0 from `thickness`
/// on.
template <class T>
T ring_band(T offset, float thickness, float softness) {
  const T across = abs(offset) * (1.0f / max(thickness, tiny));
  return select(abs(offset) < thickness, 1.0f - pow(across, softness), T(0));
}

/// The unit normal of a surface that each ring lifts into a fading swell, for refraction. x and y
/// follow u and v. `height` is about the steepest slope.
template <class T>
Vec3<T> ring_normal(RingSet set, Canvas canvas, Vec2<T> uv, float height) {
  Vec2<T> tilt = Vec2<T>(0.0f);
  for (int i = 0; i < set.count; ++i) {
    const RingInstance one = set.rings[i];
    const Vec2<T> p = canvas_offset(canvas, uv, one.center);
    const T across = clamp((length(p) - one.radius) / max(one.thickness, tiny), -1.0f, 1.0f);
    const T slope = 3.5f * across * square(1.0f - across * across);
    tilt += normalize(p) * (slope * (height * saturate(1.0f - one.life)));
  }
  return normalize(Vec3<T>(tilt, 1.0f));
}

namespace detail {

/// Whether `p` is farther than `reach` from a circle about the origin. It needs no root.
template <class T>
Mask<T> misses_circle(Vec2<T> p, float radius, float reach) {
  const T squared = dot(p, p);
  return squared > square(radius + reach) || squared < square(max(radius - reach, 0.0f));
}

}  // namespace detail
}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
