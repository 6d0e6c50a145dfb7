// Fitting rates and periods to a loop, so that an animation ends where it began.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/scalar.hpp"

namespace whorl {

/// Rounds `rate` so that it makes a whole number of turns in `seconds`, but not up past `limit`
/// turns per second in either direction. A slow rate becomes 0.
inline float loop_rate(float rate, float seconds, float limit) {
  if (abs(seconds) < tiny) return rate;
  const float nearest = round(rate * seconds) / seconds;
  return abs(nearest) <= limit ? nearest : trunc(rate * seconds) / seconds;
}

/// Rounds `period` so that it divides `seconds` evenly, and is at most `limit`. Zero stays zero.
inline float loop_period(float period, float seconds, float limit) {
  if (period <= 0.0f) return period;
  const float fewest = max(ceil(seconds / max(limit, tiny)), 1.0f);
  return seconds / max(min(round(seconds / period), 1e6f), fewest);
}

namespace detail {

/// Like `loop_rate`, but a slow rate is rounded up, and never to 0.
inline float loop_main_rate(float rate, float seconds, float limit) {
  const float turns = rate * seconds;
  if (turns != 0.0f && abs(turns) < 1.0f) return sign(turns) / seconds;
  return loop_rate(rate, seconds, limit);
}

/// The largest count, up to `variations`, that repeats evenly in a loop of `seconds`. Each
/// variation lasts one `period`, which must divide the loop.
inline int loop_variations(int variations, float period, float seconds) {
  const int count = period > 0.0f ? int(clamp(round(seconds / period), 0.0f, 1e6f)) : 0;
  for (int fewer = variations; fewer > 1; --fewer) {
    if (count % fewer == 0) return fewer;
  }
  return 1;
}

}  // namespace detail

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
