// The primitives on vectors. GLM's own reject lanes, and do not mix per-pixel with constant values.
//
// Argument-dependent lookup also finds GLM's functions. Where one of them could match, the
// overload here takes a single element type, which makes it the more specialised of the two.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/primitives.hpp"

namespace whorl {
namespace detail {

template <class X>
WHORL_INLINE const Value<X>& component(const X& x, glm::length_t /*index*/) {
  return x;
}

template <glm::length_t L, class T>
WHORL_INLINE const T& component(const Vec<L, T>& v, glm::length_t index) {
  return v[index];
}

/// Builds a vector by applying `f` to each component of the arguments; scalars repeat.
template <glm::length_t L, class T, class F, class... Args>
WHORL_INLINE Vec<L, T> each(F f, const Args&... args) {
  if constexpr (L == 2) {
    return Vec<L, T>(f(component(args, 0)...), f(component(args, 1)...));
  } else if constexpr (L == 3) {
    return Vec<L, T>(f(component(args, 0)...), f(component(args, 1)...), f(component(args, 2)...));
  } else {
    return Vec<L, T>(f(component(args, 0)...), f(component(args, 1)...), f(component(args, 2)...),
                     f(component(args, 3)...));
  }
}

/// The common type of two different value types.
template <class A, class B>
using Mixed = std::enable_if_t<!std::is_same_v<A, B>, Common<A, B>>;

}  // namespace detail

#define WHORL_MIXED_OPERATOR(op)                                                       \
  template <glm::length_t L, class A, class B, class T = detail::Mixed<A, B>>          \
  WHORL_INLINE detail::Vec<L, T> operator op(const detail::Vec<L, A>& a,               \
                                             const detail::Vec<L, B>& b) {             \
    return detail::each<L, T>([](T x, T y) { return x op y; }, a, b);                  \
  }                                                                                    \
  template <glm::length_t L, class A, class B, class T = detail::Mixed<A, B>>          \
  WHORL_INLINE detail::Vec<L, T> operator op(const detail::Vec<L, A>& a, const B& b) { \
    return detail::each<L, T>([](T x, T y) { return x op y; }, a, b);                  \
  }                                                                                    \
  template <glm::length_t L, class A, class B, class T = detail::Mixed<A, B>>          \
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
  return detail::each<L, T>([&](A x, A y) { return whorl::mix(x, y, t); }, a, b);
}

template <glm::length_t L, class A, class B, class S,
          class T = detail::Common<detail::Mixed<A, B>, S>>
WHORL_INLINE detail::Vec<L, T> mix(const detail::Vec<L, A>& a, const detail::Vec<L, B>& b, S t) {
  return detail::each<L, T>([&](A x, B y) { return whorl::mix(x, y, t); }, a, b);
}

template <class M, glm::length_t L, class T>
WHORL_INLINE detail::Vec<L, T> select(M mask, const detail::Vec<L, T>& a,
                                      const detail::Vec<L, T>& b) {
  return detail::each<L, T>([&](T x, T y) { return whorl::select(mask, x, y); }, a, b);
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

template <glm::length_t L, class T>
WHORL_INLINE T length(const detail::Vec<L, T>& v) {
  return whorl::sqrt(whorl::dot(v, v));
}

/// `v` at unit length. The zero vector stays zero.
template <glm::length_t L, class T>
WHORL_INLINE detail::Vec<L, T> normalize(const detail::Vec<L, T>& v) {
  return v * (T(1) / whorl::sqrt(whorl::max(whorl::dot(v, v), T(1e-30))));
}

/// The matrix `m` times the column vector `v`.
template <class A, class B, class T = detail::Common<A, B>>
WHORL_INLINE Vec3<T> mul(const Mat3<A>& m, const Vec3<B>& v) {
  return m[0] * v.x + m[1] * v.y + m[2] * v.z;
}

template <class A, class B, class T = detail::Common<A, B>>
WHORL_INLINE Vec4<T> mul(const Mat4<A>& m, const Vec4<B>& v) {
  return m[0] * v.x + m[1] * v.y + m[2] * v.z + m[3] * v.w;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
