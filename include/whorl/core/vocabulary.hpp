// The rest of a shader writer's everyday functions, made of the primitives.
//
// Users' headers may have a `mod` or a `reflect` of their own. So these stand in a namespace that
// `whorl` only uses: `using namespace whorl` and `whorl::mod` find them, but argument-dependent
// lookup does not, and a user's function hides them on every back end.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/vectors.hpp"

namespace whorl {
namespace detail {

/// The formulas, on one value type. mixed.hpp gives them their public forms.
namespace formulas {

template <class T>
WHORL_INLINE T tan(T x) {
  if constexpr (std::is_floating_point_v<T>) {
    return std::tan(x);
  } else {
    return whorl::sin(x) / whorl::cos(x);
  }
}

/// The other side of a right triangle whose longest is 1. The product keeps its digits near 1.
template <class T>
WHORL_INLINE T other_side(T x) {
  return whorl::sqrt(whorl::max((T(1) - x) * (T(1) + x), T(0)));
}

template <class T>
WHORL_INLINE T asin(T x) {
  return whorl::atan2(x, formulas::other_side(x));
}

template <class T>
WHORL_INLINE T acos(T x) {
  return whorl::atan2(formulas::other_side(x), x);
}

template <class T>
WHORL_INLINE T atan(T x) {
  return whorl::atan2(x, T(1));
}

template <class T>
WHORL_INLINE T atan(T y, T x) {
  return whorl::atan2(y, x);
}

template <class T>
WHORL_INLINE T tanh(T x) {
  if constexpr (std::is_floating_point_v<T>) {
    return std::tanh(x);
  } else {
    const T rest = whorl::exp(T(-2) * whorl::abs(x));
    const T size = (T(1) - rest) / (T(1) + rest);
    return whorl::select(x < T(0), -size, size);
  }
}

template <class T>
WHORL_INLINE T mod(T x, T y) {
  return x - y * whorl::floor(x / y);
}

template <class T>
WHORL_INLINE T trunc(T x) {
  return whorl::select(x < T(0), whorl::ceil(x), whorl::floor(x));
}

/// Halves go away from zero, as in C. Adding one half would round the float just below it up.
template <class T>
WHORL_INLINE T round(T x) {
  const T whole = formulas::trunc(x);
  return whole + formulas::trunc((x - whole) * T(2));
}

template <class T>
WHORL_INLINE T inverse_sqrt(T x) {
  return T(1) / whorl::sqrt(x);
}

template <class T>
WHORL_INLINE T radians(T angle) {
  return angle * T(0.017453292519943295);
}

template <class T>
WHORL_INLINE T degrees(T angle) {
  return angle * T(57.29577951308232);
}

}  // namespace formulas

namespace vocabulary {

// Each has a form for one element type, which is more specialised than GLM's, and one for two.

template <glm::length_t L, class T>
WHORL_INLINE Value<T> distance(const Vec<L, T>& a, const Vec<L, T>& b) {
  return whorl::length(a - b);
}

template <glm::length_t L, class A, class B, class T = Mixed<A, B>>
WHORL_INLINE T distance(const Vec<L, A>& a, const Vec<L, B>& b) {
  return vocabulary::distance(Vec<L, T>(a), Vec<L, T>(b));
}

/// `incident`, mirrored in a surface with the unit `normal`.
template <glm::length_t L, class T>
WHORL_INLINE Vec<L, Value<T>> reflect(const Vec<L, T>& incident, const Vec<L, T>& normal) {
  return incident - normal * (T(2) * whorl::dot(normal, incident));
}

template <glm::length_t L, class A, class B, class T = Mixed<A, B>>
WHORL_INLINE Vec<L, T> reflect(const Vec<L, A>& incident, const Vec<L, B>& normal) {
  return vocabulary::reflect(Vec<L, T>(incident), Vec<L, T>(normal));
}

/// The unit vector `incident`, bent by the ratio `eta` of two refractive indices. It is zero where
/// all the light is reflected.
template <glm::length_t L, class T>
WHORL_INLINE Vec<L, Value<T>> refract(const Vec<L, T>& incident, const Vec<L, T>& normal, T eta) {
  const T cosine = whorl::dot(normal, incident);
  const T passes = T(1) - eta * eta * (T(1) - cosine * cosine);
  const T along = eta * cosine + whorl::sqrt(whorl::max(passes, T(0)));
  return whorl::select(passes < T(0), Vec<L, T>(T(0)), incident * eta - normal * along);
}

template <glm::length_t L, class A, class B, class S, class T = typename Together<A, B, S>::Real,
          class = std::enable_if_t<Operand<S>::size == 0>>
WHORL_INLINE Vec<L, T> refract(const Vec<L, A>& incident, const Vec<L, B>& normal, S eta) {
  return vocabulary::refract(Vec<L, T>(incident), Vec<L, T>(normal), T(eta));
}

}  // namespace vocabulary
}  // namespace detail

using namespace detail::vocabulary;

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
