// Turning seconds into phases that stay small, so that animation is as smooth after a week as at
// the start. `Time` is double on the CPU and float in a shader.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/scalar.hpp"

namespace whorl {

/// How far through its current turn something is that makes `rate` turns per second, in [0, 1].
template <class Time>
float turn_phase(Time seconds, Like<Time> rate) {
  return float(fract(seconds * rate));
}

/// How many cycles of `period` seconds have passed, counting from 0 up to `count` and round again.
/// A period of zero stands still at 0.
template <class Time>
float cycle_count(Time seconds, float period, int count) {
  if (period < tiny) return 0.0f;
  return float(wrap(seconds / Time(period), Time(count)));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
