// The primitives on single values. Each means the same on every back end and in every shader.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/scalar.hpp"

namespace whorl {

template <class T>
WHORL_INLINE detail::Value<T> abs(T x) {
  return detail::Backend<T>::abs(x);
}

template <class T>
WHORL_INLINE detail::Value<T> floor(T x) {
  return detail::Backend<T>::floor(x);
}

template <class T>
WHORL_INLINE detail::Value<T> ceil(T x) {
  return -detail::Backend<T>::floor(-x);
}

/// x - floor(x). Rounding can make it 1 for a tiny negative x; `wrap` never does.
template <class T>
WHORL_INLINE detail::Value<T> fract(T x) {
  return x - detail::Backend<T>::floor(x);
}

/// For x >= 0.
template <class T>
WHORL_INLINE detail::Value<T> sqrt(T x) {
  return detail::Backend<T>::sqrt(x);
}

template <class A, class B>
WHORL_INLINE detail::Common<A, B> min(A a, B b) {
  return detail::Backend<detail::Common<A, B>>::min(a, b);
}

template <class A, class B>
WHORL_INLINE detail::Common<A, B> max(A a, B b) {
  return detail::Backend<detail::Common<A, B>>::max(a, b);
}

inline int min(int a, int b) { return a < b ? a : b; }
inline int max(int a, int b) { return a > b ? a : b; }

template <class T>
WHORL_INLINE detail::Value<T> clamp(T x, Like<T> low, Like<T> high) {
  return detail::Backend<T>::min(detail::Backend<T>::max(x, low), high);
}

template <class T>
WHORL_INLINE detail::Value<T> saturate(T x) {
  return whorl::clamp(x, T(0), T(1));
}

template <class A, class B, class C>
WHORL_INLINE detail::Common<detail::Common<A, B>, C> mix(A a, B b, C t) {
  return a + (b - a) * t;
}

/// `a` where the mask holds and `b` elsewhere. Both are evaluated: guard the argument of a
/// division or a root, not its result.
template <class A, class B>
WHORL_INLINE detail::Common<A, B> select(bool mask, A a, B b) {
  using T = detail::Common<A, B>;
  return mask ? T(a) : T(b);
}

template <class M, class T = typename M::Value>
WHORL_INLINE T select(M mask, Like<T> a, Like<T> b) {
  return detail::Backend<T>::select(mask, a, b);
}

/// Whether the mask holds in every lane: the one way to branch on a per-pixel value. Use it to skip
/// work only. A pixel must get the same result whichever way its neighbours send it.
inline bool all_lanes(bool mask) { return mask; }

template <class M, class T = typename M::Value>
WHORL_INLINE bool all_lanes(M mask) {
  return detail::Backend<T>::all(mask);
}

/// 0 for x < edge, otherwise 1.
template <class A, class B, class T = detail::Common<A, B>>
WHORL_INLINE T step(A edge, B x) {
  return detail::Backend<T>::select(T(x) < T(edge), T(0), T(1));
}

/// -1, 0 or 1.
template <class T>
WHORL_INLINE detail::Value<T> sign(T x) {
  return whorl::step(T(0), x) - whorl::step(x, T(0));
}

template <class T>
WHORL_INLINE detail::Value<T> sin(T x) {
  return detail::Backend<T>::sin(x);
}

template <class T>
WHORL_INLINE detail::Value<T> cos(T x) {
  return detail::Backend<T>::cos(x);
}

/// The angle of (x, y) in [-pi, pi]. It is 0 at the origin and +pi along the negative x axis.
template <class A, class B>
WHORL_INLINE detail::Common<A, B> atan2(A y, B x) {
  return detail::Backend<detail::Common<A, B>>::atan2(y, x);
}

template <class T>
WHORL_INLINE detail::Value<T> exp2(T x) {
  return detail::Backend<T>::exp2(x);
}

/// For x > 0.
template <class T>
WHORL_INLINE detail::Value<T> log2(T x) {
  return detail::Backend<T>::log2(x);
}

template <class T>
WHORL_INLINE detail::Value<T> exp(T x) {
  return detail::Backend<T>::exp2(x * T(1.44269504088896340736));
}

/// For x > 0.
template <class T>
WHORL_INLINE detail::Value<T> log(T x) {
  return detail::Backend<T>::log2(x) * T(0.69314718055994530942);
}

/// x to the power y. A base of zero or less gives 0, or 1 when y is 0.
template <class A, class B>
WHORL_INLINE detail::Common<A, B> pow(A x, B y) {
  return detail::Backend<detail::Common<A, B>>::pow(x, y);
}

/// The two's complement bits of x rounded toward zero, for |x| < 2^31: the way into a hash.
template <class T>
WHORL_INLINE Uint<T> to_uint(T x) {
  return detail::Backend<T>::to_uint(x);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
