// Robert Penner's easing curves, with the constants of easings.net. Each clamps `t` to [0, 1], and
// is exactly 0 and 1 at the ends.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/scalar.hpp"

namespace whorl {
namespace detail {

/// `value`, but exactly 0 and 1 at the ends of `t`.
template <class T>
T pin_ends(T t, T value) {
  return select(t <= 0.0f, T(0), select(t >= 1.0f, T(1), value));
}

/// Where an in-out curve evaluates its in curve: 0 at both ends and 1 in the middle.
template <class T>
T fold_halves(T t) {
  return 2.0f * min(t, 1.0f - t);
}

/// An in-out curve, from its in curve at `fold_halves(t)`.
template <class T>
T join_halves(T t, T eased) {
  return select(t < 0.5f, 0.5f * eased, 1.0f - 0.5f * eased);
}

/// A cubic that dips below 0 first; the more so, the larger `pull` is.
template <class T>
T pull_back(T t, float pull) {
  const T x = saturate(t);
  return x * x * (x + pull * (x - 1.0f));
}

/// A growing oscillation that peaks at 1. It turns `rate` times per tenth of the curve.
template <class T>
T wind_up(T t, float rate) {
  const T tenths = 10.0f * saturate(t) - 10.0f;
  return pin_ends(t, exp2(tenths) * cos(tenths * (T(two_pi) * rate)));
}

}  // namespace detail

/// No easing.
template <class T>
T ease_linear(T t) {
  return saturate(t);
}

/// Starts gently: t^2.
template <class T>
T ease_in_quad(T t) {
  const T x = saturate(t);
  return x * x;
}

/// `ease_in_quad` mirrored, so that it ends gently.
template <class T>
T ease_out_quad(T t) {
  return 1.0f - ease_in_quad(1.0f - t);
}

/// `ease_in_quad`, then its mirror image.
template <class T>
T ease_in_out_quad(T t) {
  return detail::join_halves(t, ease_in_quad(detail::fold_halves(t)));
}

/// Starts gently: t^3.
template <class T>
T ease_in_cubic(T t) {
  const T x = saturate(t);
  return x * x * x;
}

/// `ease_in_cubic` mirrored, so that it ends gently.
template <class T>
T ease_out_cubic(T t) {
  return 1.0f - ease_in_cubic(1.0f - t);
}

/// `ease_in_cubic`, then its mirror image.
template <class T>
T ease_in_out_cubic(T t) {
  return detail::join_halves(t, ease_in_cubic(detail::fold_halves(t)));
}

/// Starts gently: t^4.
template <class T>
T ease_in_quart(T t) {
  const T x = saturate(t);
  return square(x * x);
}

/// `ease_in_quart` mirrored, so that it ends gently.
template <class T>
T ease_out_quart(T t) {
  return 1.0f - ease_in_quart(1.0f - t);
}

/// `ease_in_quart`, then its mirror image.
template <class T>
T ease_in_out_quart(T t) {
  return detail::join_halves(t, ease_in_quart(detail::fold_halves(t)));
}

/// Starts gently: t^5.
template <class T>
T ease_in_quint(T t) {
  const T x = saturate(t);
  return square(x * x) * x;
}

/// `ease_in_quint` mirrored, so that it ends gently.
template <class T>
T ease_out_quint(T t) {
  return 1.0f - ease_in_quint(1.0f - t);
}

/// `ease_in_quint`, then its mirror image.
template <class T>
T ease_in_out_quint(T t) {
  return detail::join_halves(t, ease_in_quint(detail::fold_halves(t)));
}

/// Starts gently: a quarter of a cosine wave.
template <class T>
T ease_in_sine(T t) {
  const T x = saturate(t);
  return detail::pin_ends(x, 1.0f - cos(x * T(0.5 * pi)));
}

/// `ease_in_sine` mirrored, so that it ends gently.
template <class T>
T ease_out_sine(T t) {
  return 1.0f - ease_in_sine(1.0f - t);
}

/// `ease_in_sine`, then its mirror image.
template <class T>
T ease_in_out_sine(T t) {
  return detail::join_halves(t, ease_in_sine(detail::fold_halves(t)));
}

/// Starts gently: doubling ten times.
template <class T>
T ease_in_expo(T t) {
  const T x = saturate(t);
  return detail::pin_ends(x, exp2(10.0f * x - 10.0f));
}

/// `ease_in_expo` mirrored, so that it ends gently.
template <class T>
T ease_out_expo(T t) {
  return 1.0f - ease_in_expo(1.0f - t);
}

/// `ease_in_expo`, then its mirror image.
template <class T>
T ease_in_out_expo(T t) {
  return detail::join_halves(t, ease_in_expo(detail::fold_halves(t)));
}

/// Starts gently: a quarter of a circle.
template <class T>
T ease_in_circ(T t) {
  const T x = saturate(t);
  return 1.0f - sqrt((1.0f - x) * (1.0f + x));
}

/// `ease_in_circ` mirrored, so that it ends gently.
template <class T>
T ease_out_circ(T t) {
  return 1.0f - ease_in_circ(1.0f - t);
}

/// `ease_in_circ`, then its mirror image.
template <class T>
T ease_in_out_circ(T t) {
  return detail::join_halves(t, ease_in_circ(detail::fold_halves(t)));
}

/// Backs up by a tenth before it sets off.
template <class T>
T ease_in_back(T t) {
  return detail::pull_back(t, 1.70158f);
}

/// `ease_in_back` mirrored, so that it ends gently.
template <class T>
T ease_out_back(T t) {
  return 1.0f - ease_in_back(1.0f - t);
}

/// A livelier `ease_in_back`, then its mirror image.
template <class T>
T ease_in_out_back(T t) {
  return detail::join_halves(t, detail::pull_back(detail::fold_halves(t), 1.70158f * 1.525f));
}

/// Swings wider and wider, like a spring.
template <class T>
T ease_in_elastic(T t) {
  return detail::wind_up(t, 1.0f / 3.0f);
}

/// `ease_in_elastic` mirrored, so that it ends gently.
template <class T>
T ease_out_elastic(T t) {
  return 1.0f - ease_in_elastic(1.0f - t);
}

/// A livelier `ease_in_elastic`, then its mirror image.
template <class T>
T ease_in_out_elastic(T t) {
  return detail::join_halves(t, detail::wind_up(detail::fold_halves(t), 1.0f / 4.5f));
}

/// Drops onto 1 and bounces three times.
template <class T>
T ease_out_bounce(T t) {
  // Four parabolas of one curvature. The lowest is the one that the ball is on.
  const T x = 2.75f * saturate(t);
  const T early = min(x * x, square(x - 1.5f) + 0.75f);
  const T late = min(square(x - 2.25f) + 0.9375f, square(x - 2.625f) + 0.984375f);
  return detail::pin_ends(t, min(early, late));
}

/// `ease_out_bounce` mirrored: three growing hops, then a leap.
template <class T>
T ease_in_bounce(T t) {
  return 1.0f - ease_out_bounce(1.0f - t);
}

/// `ease_in_bounce`, then its mirror image.
template <class T>
T ease_in_out_bounce(T t) {
  return detail::join_halves(t, ease_in_bounce(detail::fold_halves(t)));
}

/// The curves by name, for parameters.
enum class Easing {
  linear,
  in_quad,
  out_quad,
  in_out_quad,
  in_cubic,
  out_cubic,
  in_out_cubic,
  in_quart,
  out_quart,
  in_out_quart,
  in_quint,
  out_quint,
  in_out_quint,
  in_sine,
  out_sine,
  in_out_sine,
  in_expo,
  out_expo,
  in_out_expo,
  in_circ,
  out_circ,
  in_out_circ,
  in_back,
  out_back,
  in_out_back,
  in_elastic,
  out_elastic,
  in_out_elastic,
  in_bounce,
  out_bounce,
  in_out_bounce
};

/// The named curve at `t`.
template <class T>
T ease(Easing curve, T t) {
  if (curve == Easing::in_quad) return ease_in_quad(t);
  if (curve == Easing::out_quad) return ease_out_quad(t);
  if (curve == Easing::in_out_quad) return ease_in_out_quad(t);
  if (curve == Easing::in_cubic) return ease_in_cubic(t);
  if (curve == Easing::out_cubic) return ease_out_cubic(t);
  if (curve == Easing::in_out_cubic) return ease_in_out_cubic(t);
  if (curve == Easing::in_quart) return ease_in_quart(t);
  if (curve == Easing::out_quart) return ease_out_quart(t);
  if (curve == Easing::in_out_quart) return ease_in_out_quart(t);
  if (curve == Easing::in_quint) return ease_in_quint(t);
  if (curve == Easing::out_quint) return ease_out_quint(t);
  if (curve == Easing::in_out_quint) return ease_in_out_quint(t);
  if (curve == Easing::in_sine) return ease_in_sine(t);
  if (curve == Easing::out_sine) return ease_out_sine(t);
  if (curve == Easing::in_out_sine) return ease_in_out_sine(t);
  if (curve == Easing::in_expo) return ease_in_expo(t);
  if (curve == Easing::out_expo) return ease_out_expo(t);
  if (curve == Easing::in_out_expo) return ease_in_out_expo(t);
  if (curve == Easing::in_circ) return ease_in_circ(t);
  if (curve == Easing::out_circ) return ease_out_circ(t);
  if (curve == Easing::in_out_circ) return ease_in_out_circ(t);
  if (curve == Easing::in_back) return ease_in_back(t);
  if (curve == Easing::out_back) return ease_out_back(t);
  if (curve == Easing::in_out_back) return ease_in_out_back(t);
  if (curve == Easing::in_elastic) return ease_in_elastic(t);
  if (curve == Easing::out_elastic) return ease_out_elastic(t);
  if (curve == Easing::in_out_elastic) return ease_in_out_elastic(t);
  if (curve == Easing::in_bounce) return ease_in_bounce(t);
  if (curve == Easing::out_bounce) return ease_out_bounce(t);
  if (curve == Easing::in_out_bounce) return ease_in_out_bounce(t);
  return ease_linear(t);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
