// The primitives on vectors. GLM's own reject lanes, and do not mix per-pixel with constant values.
//
// Argument-dependent lookup also finds GLM's functions. Where one of them could match, the
// overload here takes a single element type, which makes it the more specialised of the two.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/operands.hpp"
#include "whorl/core/primitives.hpp"

namespace whorl {

namespace detail {

/// The element type of a vector of A with one number S, unless GLM has that operator.
template <class A, class S>
using Scaled = std::enable_if_t<Operand<S>::size == 0 && !std::is_same_v<A, S>,
                                Common<A, typename Operand<S>::Real>>;

}  // namespace detail

#define WHORL_MIXED_OPERATOR(op)                                                       \
  template <glm::length_t L, class A, class B, class T = detail::Mixed<A, B>>          \
  WHORL_INLINE detail::Vec<L, T> operator op(const detail::Vec<L, A>& a,               \
                                             const detail::Vec<L, B>& b) {             \
    return detail::each<L, T>([](T x, T y) { return x op y; }, a, b);                  \
  }                                                                                    \
  template <glm::length_t L, class A, class B, class T = detail::Scaled<A, B>>         \
  WHORL_INLINE detail::Vec<L, T> operator op(const detail::Vec<L, A>& a, const B& b) { \
    return detail::each<L, T>([](T x, T y) { return x op y; }, a, b);                  \
  }                                                                                    \
  template <glm::length_t L, class A, class B, class T = detail::Scaled<B, A>>         \
  WHORL_INLINE detail::Vec<L, T> operator op(const A& a, const detail::Vec<L, B>& b) { \
    return detail::each<L, T>([](T x, T y) { return x op y; }, a, b);                  \
  }
WHORL_MIXED_OPERATOR(+)
WHORL_MIXED_OPERATOR(-)
WHORL_MIXED_OPERATOR(*)
WHORL_MIXED_OPERATOR(/)
#undef WHORL_MIXED_OPERATOR

#define WHORL_PER_COMPONENT(name)                                     \
  template <glm::length_t L, class T>                                 \
  WHORL_INLINE detail::Vec<L, T> name(const detail::Vec<L, T>& v) {   \
    return detail::each<L, T>([](T x) { return whorl::name(x); }, v); \
  }
WHORL_PER_COMPONENT(abs)
WHORL_PER_COMPONENT(floor)
WHORL_PER_COMPONENT(ceil)
WHORL_PER_COMPONENT(fract)
WHORL_PER_COMPONENT(sqrt)
WHORL_PER_COMPONENT(sign)
WHORL_PER_COMPONENT(saturate)
WHORL_PER_COMPONENT(sin)
WHORL_PER_COMPONENT(cos)
WHORL_PER_COMPONENT(exp2)
#undef WHORL_PER_COMPONENT

template <glm::length_t L, class T>
WHORL_INLINE detail::Vec<L, T> min(const detail::Vec<L, T>& a, const detail::Vec<L, T>& b) {
  return detail::each<L, T>([](T x, T y) { return whorl::min(x, y); }, a, b);
}

template <glm::length_t L, class T>
WHORL_INLINE detail::Vec<L, T> max(const detail::Vec<L, T>& a, const detail::Vec<L, T>& b) {
  return detail::each<L, T>([](T x, T y) { return whorl::max(x, y); }, a, b);
}

template <glm::length_t L, class A, class S, class T = detail::Common<A, S>>
WHORL_INLINE detail::Vec<L, T> mix(const detail::Vec<L, A>& a, const detail::Vec<L, A>& b, S t) {
  return detail::each<L, T>([](T x, T y, T z) { return whorl::mix(x, y, z); }, a, b, t);
}

template <glm::length_t L, class A, class B, class S,
          class T = detail::Common<detail::Mixed<A, B>, S>>
WHORL_INLINE detail::Vec<L, T> mix(const detail::Vec<L, A>& a, const detail::Vec<L, B>& b, S t) {
  return detail::each<L, T>([](T x, T y, T z) { return whorl::mix(x, y, z); }, a, b, t);
}

template <class M, class A, class B, class All = detail::Together<detail::MaskedBy<M>, A, B>,
          std::enable_if_t<(All::fits && All::size > 0), int> = 0>
WHORL_INLINE detail::Vec<All::size, typename All::Real> select(M mask, const A& a, const B& b) {
  using T = typename All::Real;
  return detail::each<All::size, T>([&](T x, T y) { return whorl::select(mask, x, y); }, a, b);
}

template <glm::length_t L, class T>
WHORL_INLINE T dot(const detail::Vec<L, T>& a, const detail::Vec<L, T>& b) {
  T sum = a.x * b.x + a.y * b.y;
  if constexpr (L > 2) sum += a.z * b.z;
  if constexpr (L > 3) sum += a.w * b.w;
  return sum;
}

template <glm::length_t L, class A, class B, class T = detail::Mixed<A, B>>
WHORL_INLINE T dot(const detail::Vec<L, A>& a, const detail::Vec<L, B>& b) {
  return whorl::dot(detail::Vec<L, T>(a), detail::Vec<L, T>(b));
}

template <class T>
WHORL_INLINE Vec3<T> cross(const Vec3<T>& a, const Vec3<T>& b) {
  return Vec3<T>(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

template <class A, class B, class T = detail::Mixed<A, B>>
WHORL_INLINE Vec3<T> cross(const Vec3<A>& a, const Vec3<B>& b) {
  return whorl::cross(Vec3<T>(a), Vec3<T>(b));
}

template <glm::length_t L, class T>
WHORL_INLINE T length(const detail::Vec<L, T>& v) {
  return whorl::sqrt(whorl::dot(v, v));
}

/// `v` at unit length. The zero vector stays zero.
template <glm::length_t L, class T>
WHORL_INLINE detail::Vec<L, T> normalize(const detail::Vec<L, T>& v) {
  return v * (T(1) / whorl::sqrt(whorl::max(whorl::dot(v, v), T(1e-30))));
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
