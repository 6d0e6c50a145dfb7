// How numbers, whole numbers and vectors combine in one call, as they do in a shader.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/scalar.hpp"

namespace whorl::detail {

/// What a primitive knows of an argument: the value type that it needs, its components (0 for one
/// number), and whether it is whole. It is empty for other types.
template <class X, class = void>
struct Operand {};

template <class T, glm::length_t Size, bool IsWhole>
struct OperandOf {
  using Real = T;
  static constexpr glm::length_t size = Size;
  static constexpr bool is_whole = IsWhole;
};

template <class T>
struct Operand<T, std::enable_if_t<(Backend<T>::width > 0)>> : OperandOf<T, 0, false> {};

template <class X>
struct Operand<X, std::enable_if_t<std::is_integral_v<X> && !std::is_same_v<X, bool>>>
    : OperandOf<float, 0, true> {};

/// The unsigned integers of lanes.
template <class X>
struct Operand<X, std::enable_if_t<X::is_uint_lanes>> : OperandOf<typename X::Real, 0, true> {};

template <glm::length_t L, class T>
struct Operand<Vec<L, T>, std::void_t<Value<T>>> : OperandOf<T, L, false> {};

/// The combined type of several operands.
template <class... Operands>
struct Joined;

template <class A>
struct Joined<A> : A {
  static constexpr bool fits = true;
};

template <class A, class... Rest>
struct Joined<A, Rest...> : OperandOf<Common<typename A::Real, typename Joined<Rest...>::Real>,
                                      (A::size > 0 ? A::size : Joined<Rest...>::size),
                                      A::is_whole && Joined<Rest...>::is_whole> {
  static constexpr bool fits =
      Joined<Rest...>::fits &&
      (A::size == 0 || Joined<Rest...>::size == 0 || A::size == Joined<Rest...>::size);
};

/// The arguments `X` together, if all are operands.
template <class... X>
using Together =
    Joined<OperandOf<typename Operand<X>::Real, Operand<X>::size, Operand<X>::is_whole>...>;

template <glm::length_t L, class T>
struct Shaped {
  using Type = Vec<L, T>;
};

template <class T>
struct Shaped<0, T> {
  using Type = T;
};

/// The result of a function on the reals, for the arguments `X`: a vector if any of them is one.
template <class... X>
using Spread =
    typename std::enable_if_t<Together<X...>::fits,
                              Shaped<Together<X...>::size, typename Together<X...>::Real>>::Type;

/// The type in which `X` combine, if all of them are whole.
template <class... X>
using Whole = typename std::enable_if_t<Together<X...>::is_whole, std::common_type<X...>>::type;

template <class X>
WHORL_INLINE const X& component(const X& x, glm::length_t /*index*/) {
  return x;
}

template <glm::length_t L, class T>
WHORL_INLINE const T& component(const Vec<L, T>& v, glm::length_t index) {
  return v[index];
}

/// Applies `f` to each component of the arguments as a T; single numbers repeat. With an L of 0
/// there is no vector, and the result is one T.
template <glm::length_t L, class T, class F, class... Args>
WHORL_INLINE typename Shaped<L, T>::Type each(F f, const Args&... args) {
  if constexpr (L == 0) {
    return f(T(args)...);
  } else if constexpr (L == 2) {
    return Vec<L, T>(f(T(component(args, 0))...), f(T(component(args, 1))...));
  } else if constexpr (L == 3) {
    return Vec<L, T>(f(T(component(args, 0))...), f(T(component(args, 1))...),
                     f(T(component(args, 2))...));
  } else {
    return Vec<L, T>(f(T(component(args, 0))...), f(T(component(args, 1))...),
                     f(T(component(args, 2))...), f(T(component(args, 3))...));
  }
}

template <class F, class... X>
WHORL_INLINE Spread<X...> spread(F f, const X&... x) {
  return detail::each<Together<X...>::size, typename Together<X...>::Real>(f, x...);
}

/// The common type of two different value types.
template <class A, class B>
using Mixed = std::enable_if_t<!std::is_same_v<A, B>, Common<A, B>>;

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
