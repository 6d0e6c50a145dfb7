// Constants and small functions of one value.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/matrices.hpp"
#include "whorl/core/mixed.hpp"

namespace whorl {

/// Half a turn, in radians. Write `T(pi)` to get it at the precision of T.
inline constexpr double pi = 3.14159265358979323846;

/// A whole turn, in radians.
inline constexpr double two_pi = 6.28318530717958647692;

/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
inline constexpr float tiny = 1e-12f;

/// `x` brought into [0, period), also when it is negative. A period of zero or less gives 0.
template <class T>
T wrap(T x, Like<T> period) {
  const T size = select(period > 0.0f, period, T(1));
  const T rest = x - size * floor(x / size);
  // Rounding can leave the remainder just outside the range, at either end.
  const T raised = max(select(rest < 0.0f, rest + size, rest), 0.0f);
  return select(raised < period, raised, T(0));
}

/// Where `x` lies from `from` (0) to `to` (1), not clamped. Equal ends act as a steep ramp.
template <class T>
T inverse_mix(Like<T> from, Like<T> to, T x) {
  const T span = to - from;
  return (x - from) * (1.0f / select(abs(span) > tiny, span, T(tiny)));
}

/// Maps `x` linearly from one range to another, not clamped.
template <class T>
T remap(T x, Like<T> from_low, Like<T> from_high, Like<T> to_low, Like<T> to_high) {
  return mix(to_low, to_high, inverse_mix(from_low, from_high, x));
}

/// A ramp from 0 at `from` to 1 at `to`, flat at both ends. The edges may be in either order.
/// Equal edges give 0 up to the edge and 1 beyond it. It also takes vectors.
template <class T>
T smoothstep(Like<T> from, Like<T> to, T x) {
  const T t = saturate(inverse_mix(from, to, x));
  return t * t * (3.0f - 2.0f * t);
}

/// Like `smoothstep`, with no curvature at the ends either (Perlin's quintic).
template <class T>
T smootherstep(Like<T> from, Like<T> to, T x) {
  const T t = saturate(inverse_mix(from, to, x));
  return t * t * t * (t * (t * 6.0f - 15.0f) + 10.0f);
}

/// Rises from 0 to `peak` and falls back, over and over, as `x` grows.
template <class T>
T ping_pong(T x, Like<T> peak) {
  return max(peak - abs(wrap(x, 2.0f * peak) - peak), 0.0f);
}

/// `x` times itself.
template <class T>
T square(T x) {
  return x * x;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
