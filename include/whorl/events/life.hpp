// When one event arrives and ends. It is portable code, because the engine exports' scripts are
// emitted from it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/scalar.hpp"

namespace whorl::detail {

/// After it has arrived, a swoosh's tail is still on its way.
enum class LifeState { unused, on_its_way, arrived };

struct Life {
  LifeState state = LifeState::unused;
  double start = 0.0;
  /// Added to its age, so that a change of the duration does not make it jump.
  double lead = 0.0;
};

inline double age_of(Life life, double seconds) { return seconds - life.start + life.lead; }

inline bool is_alive(Life life, double seconds, float duration) {
  const double age = age_of(life, seconds);
  return life.state != LifeState::unused && seconds >= life.start && age >= 0.0 && age < duration;
}

/// When the duration changes at `seconds`, an event keeps the share of its life that it has lived.
inline Life stretched_life(Life life, double seconds, float old_duration, float duration) {
  if (old_duration > 0.0f && duration > 0.0f && life.state != LifeState::unused &&
      life.start < seconds)
    life.lead += age_of(life, seconds) * (double(duration) / old_duration - 1.0);
  return life;
}

/// Moves `life` on to `seconds`, and returns whether its age has just reached `arrival`.
inline bool advance_life(Life& life, double seconds, float arrival, float duration) {
  const bool arrives = life.state == LifeState::on_its_way && age_of(life, seconds) >= arrival;
  if (arrives) life.state = LifeState::arrived;
  if (life.state == LifeState::arrived && age_of(life, seconds) >= duration)
    life.state = LifeState::unused;
  return arrives;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
