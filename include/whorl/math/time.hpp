// Turning seconds into phases that stay small, so that animation is as smooth after a week as at
// the start. `Time` is double on the CPU and float in a shader.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/scalar.hpp"

namespace whorl {

/// The fraction of `seconds * rate`: the phase, in [0, 1], of something that makes `rate` turns per
/// second.
template <class Time>
float turn_phase(Time seconds, Like<Time> rate) {
  return float(fract(seconds * rate));
}

namespace detail {

/// How many cycles of `period` seconds have passed. A period of zero is a rate of zero, so that a
/// `Clock` stops where it is.
template <class Time>
Time cycles_passed(Time seconds, float period) {
  if (period < tiny) return seconds * 0.0f;
  return seconds / Time(period);
}

}  // namespace detail

/// How many cycles of `period` seconds have passed, wrapped to [0, `count`]. A period of zero
/// stands still at 0.
template <class Time>
float cycle_count(Time seconds, float period, int count) {
  return float(wrap(detail::cycles_passed(seconds, period), Time(count)));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
