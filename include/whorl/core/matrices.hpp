// Sums, products and inverses of matrices. GLM has the operators for one element type; these mix
// two.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/vocabulary.hpp"

namespace whorl {

/// The matrix `m` times the column vector `v`.
template <glm::length_t L, class A, class B, class T = detail::Common<A, B>>
WHORL_INLINE detail::Vec<L, T> mul(const detail::Mat<L, A>& m, const detail::Vec<L, B>& v) {
  detail::Vec<L, T> sum = m[0] * v.x + m[1] * v.y;
  if constexpr (L > 2) sum = sum + m[2] * v.z;
  if constexpr (L > 3) sum = sum + m[3] * v.w;
  return sum;
}

/// The row vector `v` times the matrix `m`.
template <glm::length_t L, class A, class B, class T = detail::Common<A, B>>
WHORL_INLINE detail::Vec<L, T> mul(const detail::Vec<L, A>& v, const detail::Mat<L, B>& m) {
  detail::Vec<L, T> product(T(0));
  for (glm::length_t i = 0; i < L; ++i) product[i] = whorl::dot(v, m[i]);
  return product;
}

/// The matrix that does `b` and then `a`.
template <glm::length_t L, class A, class B, class T = detail::Common<A, B>>
WHORL_INLINE detail::Mat<L, T> mul(const detail::Mat<L, A>& a, const detail::Mat<L, B>& b) {
  detail::Mat<L, T> product(T(0));
  for (glm::length_t i = 0; i < L; ++i) product[i] = whorl::mul(a, b[i]);
  return product;
}

#define WHORL_MIXED_PRODUCT(Left, Right)                                                   \
  template <glm::length_t L, class A, class B, class = detail::Mixed<A, B>>                \
  WHORL_INLINE auto operator*(const detail::Left<L, A>& a, const detail::Right<L, B>& b) { \
    return whorl::mul(a, b);                                                               \
  }
WHORL_MIXED_PRODUCT(Mat, Vec)
WHORL_MIXED_PRODUCT(Vec, Mat)
WHORL_MIXED_PRODUCT(Mat, Mat)
#undef WHORL_MIXED_PRODUCT

template <glm::length_t L, class A, class S, class T = typename detail::Together<A, S>::Real,
          class = std::enable_if_t<detail::Operand<S>::size == 0 && !std::is_same_v<A, S>>>
WHORL_INLINE detail::Mat<L, T> operator*(const detail::Mat<L, A>& m, const S& scale) {
  return detail::Mat<L, T>(m) * T(scale);
}

template <glm::length_t L, class A, class S, class T = typename detail::Together<A, S>::Real,
          class = std::enable_if_t<detail::Operand<S>::size == 0 && !std::is_same_v<A, S>>>
WHORL_INLINE detail::Mat<L, T> operator*(const S& scale, const detail::Mat<L, A>& m) {
  return detail::Mat<L, T>(m) * T(scale);
}

template <glm::length_t L, class A, class S, class T = typename detail::Together<A, S>::Real,
          class = std::enable_if_t<detail::Operand<S>::size == 0 && !std::is_same_v<A, S>>>
WHORL_INLINE detail::Mat<L, T> operator/(const detail::Mat<L, A>& m, const S& divisor) {
  return detail::Mat<L, T>(m) / T(divisor);
}

template <glm::length_t L, class A, class B, class T = detail::Mixed<A, B>>
WHORL_INLINE detail::Mat<L, T> operator+(const detail::Mat<L, A>& a, const detail::Mat<L, B>& b) {
  return detail::Mat<L, T>(a) + detail::Mat<L, T>(b);
}

template <glm::length_t L, class A, class B, class T = detail::Mixed<A, B>>
WHORL_INLINE detail::Mat<L, T> operator-(const detail::Mat<L, A>& a, const detail::Mat<L, B>& b) {
  return detail::Mat<L, T>(a) - detail::Mat<L, T>(b);
}

namespace detail {

/// The determinant of what is left without one column and one row, with the sign of that place.
template <glm::length_t L, class T>
T cofactor(const Mat<L, T>& m, glm::length_t column, glm::length_t row) {
  const auto at = [&](glm::length_t i, glm::length_t k) {
    return m[i < column ? i : i + 1][k < row ? k : k + 1];
  };
  const auto of_two = [&](glm::length_t i, glm::length_t k) {
    return at(i, 0) * at(k, 1) - at(k, 0) * at(i, 1);
  };
  T rest = at(0, 0);
  if constexpr (L == 3) rest = of_two(0, 1);
  if constexpr (L == 4)
    rest = at(0, 2) * of_two(1, 2) - at(1, 2) * of_two(0, 2) + at(2, 2) * of_two(0, 1);
  return (column + row) % 2 == 0 ? rest : -rest;
}

}  // namespace detail

namespace detail::vocabulary {

template <glm::length_t L, class T>
WHORL_INLINE Mat<L, Value<T>> transpose(const Mat<L, T>& m) {
  Mat<L, T> turned(T(0));
  for (glm::length_t i = 0; i < L * L; ++i) turned[i / L][i % L] = m[i % L][i / L];
  return turned;
}

template <glm::length_t L, class T>
Value<T> determinant(const Mat<L, T>& m) {
  T sum = T(0);
  for (glm::length_t i = 0; i < L; ++i) sum = sum + m[i][0] * detail::cofactor(m, i, 0);
  return sum;
}

/// The determinant must not be 0.
template <glm::length_t L, class T>
Mat<L, Value<T>> inverse(const Mat<L, T>& m) {
  const T scale = T(1) / vocabulary::determinant(m);
  Mat<L, T> undone(T(0));
  for (glm::length_t i = 0; i < L * L; ++i)
    undone[i / L][i % L] = detail::cofactor(m, i % L, i / L) * scale;
  return undone;
}

}  // namespace detail::vocabulary

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
