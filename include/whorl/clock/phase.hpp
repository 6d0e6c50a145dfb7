// How a clock keeps one phase. It is portable code, because the engine exports' scripts are emitted
// from it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/flow.hpp"

namespace whorl::detail {

/// A multiple of the time that a frame function uses, such as an angle or a scroll offset.
struct Phase {
  /// How fast it grows.
  double rate = 0.0;
  /// It wraps at this value; 0 for never.
  double period = 0.0;
  /// Its offset is dropped when this count changes.
  double restarts = 0.0;
  /// What is added to it, to make up for earlier rates.
  double offset = 0.0;
  /// Its final value, with the offset.
  double value = 0.0;
};

/// Fills in the offset and value of `phase`. `old` is the same phase in the previous call, and
/// `steady` the value if the rate had never changed. If both calls are for the same moment and the
/// rate differs, the new offset keeps the value unchanged.
inline Phase carried_on(Phase old, Phase phase, double steady, bool is_same_moment) {
  const bool is_changed = is_same_moment && (old.rate != phase.rate || old.period != phase.period);
  phase.offset = is_changed ? old.value - steady : old.offset;
  // A duration of 0 makes a phase so large that it has no fraction left to keep.
  if (old.restarts != phase.restarts || (is_changed && abs(old.value) > 1e12)) phase.offset = 0.0;
  phase.value = steady + phase.offset;
  if (phase.period > 0.0) phase.value = wrap(phase.value, phase.period);
  return phase;
}

/// For plain seconds this returns `steady`. A clock overrides it to track `steady` as a phase,
/// whose offset is dropped whenever `restarts` changes.
template <class Time>
double kept_phase(Time /*seconds*/, double steady, double /*rate*/, double /*restarts*/) {
  return steady;
}

/// `layer_travel` under a clock. When the rate changes, each layer keeps the distance that it has
/// moved, until it restarts while invisible.
template <class Time>
Vec3<float> kept_travel(Time seconds, float period, float span) {
  const double cycles = cycles_passed(seconds, period);
  const Vec3<float> steady = layer_travel(cycles, 1.0f, span);
  const double first = kept_phase(seconds, steady.x, span, floor(cycles));
  const double second = kept_phase(seconds, steady.y, span, floor(cycles + 0.5));
  return Vec3<float>(float(first), float(second), steady.z);
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
