// Pairs the phases of one call of a frame function with those of the next call.
//
// As a rule they come in the same order. But a parameter, or the time, can send the function down
// another branch, and compilers differ in the order in which they work out the arguments of a call.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/clock/time.hpp"
#include "whorl/core/finite.hpp"

namespace whorl::detail {

inline bool has_finite_phases(const Phases& phases) {
  for (std::size_t i = 0; i < phases.count; ++i) {
    const Phase& phase = phases.items[i];
    if (!are_finite(phase.rate, phase.period, phase.restarts, phase.offset, phase.value))
      return false;
  }
  return true;
}

/// Reorders the phases of `old` to match those of `now`, by the nearest rates. A phase of `now`
/// with no partner gets no offset. If the counts are equal and a rate has changed, the old order is
/// kept.
inline Phases matched_phases(const Phases& old, const Phases& now) {
  Phases matched = now;
  for (Phase& phase : matched.items) phase.offset = 0.0;
  std::array<bool, Phases::capacity> is_old_taken = {};
  std::array<bool, Phases::capacity> is_now_taken = {};
  for (std::size_t pairs = 0; pairs < old.count && pairs < now.count; ++pairs) {
    std::size_t best_old = 0;
    std::size_t best_now = 0;
    double least = -1.0;
    for (std::size_t i = 0; i < old.count; ++i) {
      for (std::size_t k = 0; k < now.count; ++k) {
        const double gap = whorl::abs(old.items[i].rate - now.items[k].rate) +
                           whorl::abs(old.items[i].period - now.items[k].period);
        if (is_old_taken[i] || is_now_taken[k] || (least >= 0.0 && gap >= least)) continue;
        best_old = i;
        best_now = k;
        least = gap;
      }
    }
    if (old.count == now.count && least > 1e-12) return old;
    matched.items[best_now] = old.items[best_old];
    is_old_taken[best_old] = is_now_taken[best_now] = true;
  }
  return matched;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
