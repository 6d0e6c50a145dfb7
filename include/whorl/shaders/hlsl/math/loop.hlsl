// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_remainder_DEFINED
#define whorl_remainder_DEFINED
/// a % b with the sign of `a`, as in C++.
int whorl_remainder(int a, int b) {
  return sign(a) * int(uint(abs(a)) % uint(abs(b)));
}
#endif

#ifndef whorl_round1_DEFINED
#define whorl_round1_DEFINED
/// The nearest whole number. Halves go away from zero, as in C++.
float whorl_round(float x) {
  return trunc(x) + trunc((x - trunc(x)) * 2.0);
}
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_loop_rate_DEFINED
#define whorl_loop_rate_DEFINED
/// Rounds `rate` so that it makes a whole number of turns in `seconds`, but not up past `limit`
/// turns per second in either direction. A slow rate becomes 0.
float whorl_loop_rate(float rate, float seconds, float limit) {
  float result;
  if (abs(seconds) < whorl_tiny) {
    result = rate;
  } else {
    float nearest = whorl_round(rate * seconds) / seconds;
    result = abs(nearest) <= limit ? nearest : trunc(rate * seconds) / seconds;
  }
  return result;
}
#endif

#ifndef whorl_loop_period_DEFINED
#define whorl_loop_period_DEFINED
/// Rounds `period` so that it divides `seconds` evenly, and is at most `limit`. Zero stays zero.
float whorl_loop_period(float period, float seconds, float limit) {
  float result;
  if (period <= 0.0) {
    result = period;
  } else {
    float fewest = max(ceil(seconds / max(limit, whorl_tiny)), 1.0);
    result = seconds / max(min(whorl_round(seconds / period), 1e6), fewest);
  }
  return result;
}
#endif

#ifndef whorl_detail_loop_main_rate_DEFINED
#define whorl_detail_loop_main_rate_DEFINED
/// Like `loop_rate`, but a slow rate is rounded up, and never to 0.
float whorl_detail_loop_main_rate(float rate, float seconds, float limit) {
  float result;
  float turns = rate * seconds;
  if (turns != 0.0 && abs(turns) < 1.0) {
    result = float(sign(turns)) / seconds;
  } else {
    result = whorl_loop_rate(rate, seconds, limit);
  }
  return result;
}
#endif

#ifndef whorl_detail_loop_variations_DEFINED
#define whorl_detail_loop_variations_DEFINED
/// The largest count, up to `variations`, that repeats evenly in a loop of `seconds`. Each
/// variation lasts one `period`, which must divide the loop.
int whorl_detail_loop_variations(int variations, float period, float seconds) {
  int result = (int)0;
  bool is_done = false;
  int count = period > 0.0 ? int(clamp(whorl_round(seconds / period), 0.0, 1e6)) : 0;
  for (int fewer = variations; fewer > 1; --fewer) {
    if (whorl_remainder(count, fewer) == 0) {
      result = fewer;
      is_done = true;
      break;
    }
  }
  if (!is_done) {
    result = 1;
  }
  return result;
}
#endif
