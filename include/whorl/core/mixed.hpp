// Every function of numbers on any mix of vectors, single numbers and whole numbers.
//
// The general form takes a pack, so that any other overload, a user's too, is more specialised. So
// are GLM's, which reject lanes and which argument-dependent lookup finds. So for the arguments
// that GLM's match, this file has overloads that are more specialised still.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/vocabulary.hpp"

namespace whorl {

// `formula` is the function on one value type.
#define WHORL_SPREAD(formula, ...) \
  detail::spread([](auto... one) { return formula(one...); }, __VA_ARGS__)

#define WHORL_GENERAL(name, formula, applies)                                       \
  template <class... X, class = std::enable_if_t<(applies)>>                        \
  WHORL_INLINE detail::Spread<detail::AsInC<X, X...>...> name(const X&... x) {      \
    return WHORL_SPREAD(formula, static_cast<const detail::AsInC<X, X...>&>(x)...); \
  }

namespace detail {

/// One of the arguments `All`. If all are integers it is a double, which is what C's function of
/// the same name would give.
template <class X, class... All>
using AsInC =
    std::conditional_t<(std::is_integral_v<All> && ...) && !std::is_same_v<X, bool>, double, X>;

template <class T>
WHORL_INLINE T whole_pow(T x, int n) {
  const T size = Backend<T>::pow(whorl::max(whorl::abs(x), T(1e-37)), T(n));
  return (n & 1) != 0 ? size * whorl::sign(x) : size;
}

/// Whether `clamp` of single numbers takes these already, with the type of the first.
template <class X, class... Bounds>
inline constexpr bool is_plain_clamp =
    Operand<X>::size == 0 && !Operand<X>::is_whole && (std::is_convertible_v<Bounds, X> && ...);

/// Whether the ends of a `smoothstep` are lanes, and its third argument is one number.
template <class... X>
inline constexpr bool has_wider_ends = false;

template <class A, class B, class X>
inline constexpr bool has_wider_ends<A, B, X> =
    std::is_floating_point_v<X> && !(std::is_arithmetic_v<A> && std::is_arithmetic_v<B>);

/// `a` where the mask holds, for whole numbers.
template <class M, class W>
WHORL_INLINE W select_whole(M mask, W a, W b) {
  if constexpr (std::is_same_v<M, bool>) {
    return mask ? a : b;
  } else {
    return b ^ ((a ^ b) & -W(mask));
  }
}

}  // namespace detail

#define WHORL_UNARY(name) WHORL_GENERAL(name, whorl::name, sizeof...(X) == 1)
WHORL_UNARY(floor)
WHORL_UNARY(ceil)
WHORL_UNARY(fract)
WHORL_UNARY(sqrt)
WHORL_UNARY(saturate)
WHORL_UNARY(sin)
WHORL_UNARY(cos)
WHORL_UNARY(exp2)
WHORL_UNARY(log2)
WHORL_UNARY(exp)
WHORL_UNARY(log)
#undef WHORL_UNARY
WHORL_GENERAL(pow, whorl::pow, sizeof...(X) == 2)
WHORL_GENERAL(atan2, whorl::atan2, sizeof...(X) == 2)
WHORL_GENERAL(step, whorl::step, sizeof...(X) == 2)
WHORL_GENERAL(mix, whorl::mix, sizeof...(X) == 3)
WHORL_GENERAL(min, whorl::min, sizeof...(X) == 2 && !detail::Together<X...>::is_whole)
WHORL_GENERAL(max, whorl::max, sizeof...(X) == 2 && !detail::Together<X...>::is_whole)
WHORL_GENERAL(clamp, whorl::clamp,
              sizeof...(X) == 3 && !detail::Together<X...>::is_whole &&
                  !detail::is_plain_clamp<X...>)

/// math/scalar.hpp defines it.
template <class T>
T smoothstep(Like<T> from, Like<T> to, T x);

WHORL_GENERAL(smoothstep, whorl::smoothstep,
              sizeof...(X) == 3 &&
                  (detail::Together<X...>::size > 0 || detail::has_wider_ends<X...>))

template <glm::length_t L, class T>
WHORL_INLINE detail::Vec<L, detail::Value<T>> smoothstep(const detail::Vec<L, T>& from,
                                                         const detail::Vec<L, T>& to,
                                                         const detail::Vec<L, T>& x) {
  return WHORL_SPREAD(whorl::smoothstep, from, to, x);
}

// <math.h> has templates for any two numbers, which would tie with ours or beat them.
#define WHORL_BESIDE_LIBM(Result, A, B)                                                      \
  inline Result pow(A x, B y) { return detail::Backend<Result>::pow(Result(x), Result(y)); } \
  inline Result atan2(A y, B x) { return detail::Backend<Result>::atan2(Result(y), Result(x)); }
WHORL_BESIDE_LIBM(double, double, float)
WHORL_BESIDE_LIBM(double, float, double)
#undef WHORL_BESIDE_LIBM

/// With an int as the power, a negative base counts as it does in C.
template <class X, class N, std::enable_if_t<std::is_same_v<N, int>, int> = 0>
WHORL_INLINE detail::Spread<detail::AsInC<X, X>> pow(const X& x, N n) {
  return detail::spread([n](auto one) { return detail::whole_pow(one, n); },
                        static_cast<const detail::AsInC<X, X>&>(x));
}

inline float pow(float x, int n) { return detail::whole_pow(x, n); }
inline double pow(double x, int n) { return detail::whole_pow(x, n); }
inline double pow(int x, int n) { return detail::whole_pow(static_cast<double>(x), n); }

// These five give a whole number if all their arguments are whole.

template <class A, class B, class W = detail::Whole<A, B>>
WHORL_INLINE W min(A a, B b) {
  return detail::select_whole(W(a) < W(b), W(a), W(b));
}

template <class A, class B, class W = detail::Whole<A, B>>
WHORL_INLINE W max(A a, B b) {
  return detail::select_whole(W(a) > W(b), W(a), W(b));
}

template <class X, class A, class B, class W = detail::Whole<X, A, B>>
WHORL_INLINE W clamp(X x, A low, B high) {
  return whorl::min(whorl::max(W(x), W(low)), W(high));
}

template <class X, std::enable_if_t<std::is_same_v<X, int>, int> = 0>
WHORL_INLINE int abs(X n) {
  return n < 0 ? -n : n;
}

template <class X, std::enable_if_t<std::is_same_v<X, int>, int> = 0>
WHORL_INLINE int sign(X n) {
  return int{n > 0} - int{n < 0};
}

/// Between `Uint`s, or one and an int. Between two ints `select` gives a real, since lanes have no
/// other way to hold it.
template <class M, class A, class B, class W = detail::Whole<A, B>,
          class U = std::enable_if_t<!std::is_signed_v<W>,
                                     std::common_type<W, Uint<detail::MaskedBy<M>>>>>
WHORL_INLINE typename U::type select(M mask, A a, B b) {
  return detail::select_whole(mask, typename U::type(a), typename U::type(b));
}

template <class A, class B,
          std::enable_if_t<detail::Together<A, B>::size == 0 &&
                               (detail::Operand<A>::is_whole != detail::Operand<B>::is_whole ||
                                (std::is_same_v<A, int> && std::is_same_v<B, int>)),
                           int> = 0>
WHORL_INLINE detail::Spread<A, B> select(bool mask, A a, B b) {
  return mask ? detail::Spread<A, B>(a) : detail::Spread<A, B>(b);
}

namespace detail::vocabulary {

#define WHORL_VECTOR const Vec<L, T>&
#define WHORL_FORM(name, formula, parameters, ...) \
  template <glm::length_t L, class T>              \
  WHORL_INLINE Vec<L, Value<T>> name parameters {  \
    return WHORL_SPREAD(formula, __VA_ARGS__);     \
  }
#define WHORL_OF_VECTOR(name, formula) WHORL_FORM(name, formula, (WHORL_VECTOR a), a)
#define WHORL_OF_VECTORS(name, formula) \
  WHORL_FORM(name, formula, (WHORL_VECTOR a, WHORL_VECTOR b), a, b)

WHORL_OF_VECTOR(log2, whorl::log2)
WHORL_OF_VECTOR(exp, whorl::exp)
WHORL_OF_VECTOR(log, whorl::log)
WHORL_OF_VECTORS(pow, whorl::pow)
WHORL_OF_VECTORS(step, whorl::step)
WHORL_FORM(step, whorl::step, (T a, WHORL_VECTOR b), a, b)
WHORL_FORM(smoothstep, whorl::smoothstep, (T a, T b, WHORL_VECTOR x), a, b, x)
WHORL_FORM(min, whorl::min, (WHORL_VECTOR a, T b), a, b)
WHORL_FORM(max, whorl::max, (WHORL_VECTOR a, T b), a, b)
WHORL_FORM(clamp, whorl::clamp, (WHORL_VECTOR x, T a, T b), x, a, b)
WHORL_FORM(clamp, whorl::clamp, (WHORL_VECTOR x, WHORL_VECTOR a, WHORL_VECTOR b), x, a, b)

template <glm::length_t L, class T, class S, class = std::enable_if_t<Operand<S>::is_whole>>
WHORL_INLINE Spread<Vec<L, T>, S> mix(WHORL_VECTOR a, WHORL_VECTOR b, S t) {
  return WHORL_SPREAD(whorl::mix, a, b, t);
}

template <glm::length_t L, class T, class S>
WHORL_INLINE Spread<Vec<L, T>, S> mix(WHORL_VECTOR a, WHORL_VECTOR b, const Vec<L, S>& t) {
  return WHORL_SPREAD(whorl::mix, a, b, t);
}

template <glm::length_t L, class T, class S, class = std::enable_if_t<Operand<T>::size == 0>>
WHORL_INLINE Spread<T, Vec<L, S>> mix(T a, T b, const Vec<L, S>& t) {
  return WHORL_SPREAD(whorl::mix, a, b, t);
}

#define WHORL_UNARY(name)                                \
  WHORL_GENERAL(name, formulas::name, sizeof...(X) == 1) \
  WHORL_OF_VECTOR(name, formulas::name)
WHORL_UNARY(tan)
WHORL_UNARY(asin)
WHORL_UNARY(acos)
WHORL_UNARY(tanh)
WHORL_UNARY(trunc)
WHORL_UNARY(round)
WHORL_UNARY(inverse_sqrt)
WHORL_UNARY(radians)
WHORL_UNARY(degrees)
WHORL_GENERAL(atan, formulas::atan, sizeof...(X) == 1 || sizeof...(X) == 2)
WHORL_OF_VECTOR(atan, formulas::atan)
WHORL_OF_VECTORS(atan, formulas::atan)
WHORL_GENERAL(mod, formulas::mod, sizeof...(X) == 2)
WHORL_OF_VECTORS(mod, formulas::mod)
WHORL_FORM(mod, formulas::mod, (WHORL_VECTOR a, T b), a, b)

#undef WHORL_UNARY
#undef WHORL_OF_VECTORS
#undef WHORL_OF_VECTOR
#undef WHORL_FORM
#undef WHORL_VECTOR

}  // namespace detail::vocabulary

#undef WHORL_GENERAL
#undef WHORL_SPREAD

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
