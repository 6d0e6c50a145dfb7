// One event of an engine's spawner. It is only ever emitted, as a script.
#pragma once

#include "whorl/events/life.hpp"

namespace whorl::engine {

/// The spawners' scripts know where its 20 numbers lie.
struct Spawned {
  detail::Life life;
  Vec3<float> origin;
  Vec3<float> drift;
  /// A place in the world or on the screen, or the normal of what it lands on.
  Vec3<float> target;
  float size;
  float seed;
  float is_on_screen;
  /// What is added to its pattern's phase, to make up for earlier rates.
  Vec2<float> offset;
  /// That phase at the last advance, without the offset. `has_phase` is 0 until the first.
  Vec2<float> phase;
  float has_phase;
};

inline void stretch_event(Spawned& event, double seconds, float old_duration, float duration) {
  event.life = detail::stretched_life(event.life, seconds, old_duration, duration);
}

/// Gives whether it has just arrived. `phases` has its pattern's phase at the last advance and now,
/// both at today's rates.
inline bool advance_event(Spawned& event, double seconds, float duration, float arrival,
                          Vec4<float> phases) {
  event.offset = fract(event.offset + (event.phase - Vec2<float>(phases)) * event.has_phase);
  event.phase = Vec2<float>(phases.z, phases.w);
  event.has_phase = 1.0f;
  return detail::advance_life(event.life, seconds, min(arrival, duration), duration);
}

/// As the shaders take an event. The age, in `start.w`, is negative if it is not to be drawn.
struct EventVectors {
  Vec4<float> start;
  Vec4<float> end;
  Vec4<float> more;
};

inline EventVectors event_vectors(Spawned event, double seconds, float duration) {
  const Vec3<float> place = event.origin + event.drift * float(seconds - event.life.start);
  const float age = detail::is_alive(event.life, seconds, duration)
                        ? float(detail::age_of(event.life, seconds))
                        : -1.0f;
  return EventVectors{Vec4<float>(place, age), Vec4<float>(event.target, event.size),
                      Vec4<float>(event.seed, event.is_on_screen, event.offset.x, event.offset.y)};
}

}  // namespace whorl::engine
