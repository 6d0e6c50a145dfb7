// The types that portable code is written in.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>
#include <type_traits>

#include <glm/mat2x2.hpp>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "whorl/core/inlining.hpp"

namespace whorl {
namespace detail {

/// The operations that a value type must supply. scalar.hpp specialises it for float and double,
/// lanes.hpp for SIMD lanes. It is empty otherwise, which keeps the primitives out of other
/// overload sets.
template <class T>
struct Backend {};

template <class T>
struct Identity {
  using Type = T;
};

/// T, if it is a value type.
template <class T>
using Value = typename Backend<T>::Value;

/// The type of an expression that mixes two value types: lanes over double over float.
template <class A, class B>
using Common = std::conditional_t<(Backend<A>::rank >= Backend<B>::rank), A, B>;

template <glm::length_t L, class T>
using Vec = glm::vec<L, T, glm::defaultp>;

template <glm::length_t L, class T>
using Mat = glm::mat<L, L, T, glm::defaultp>;

/// The value type whose comparisons give the mask M.
template <class M>
using MaskedBy = typename std::conditional_t<std::is_same_v<M, bool>, Backend<float>, M>::Value;

}  // namespace detail

template <class T>
using Vec2 = glm::vec<2, T, glm::defaultp>;
template <class T>
using Vec3 = glm::vec<3, T, glm::defaultp>;
template <class T>
using Vec4 = glm::vec<4, T, glm::defaultp>;

/// Matrices are built from columns and applied with `mul` or `*`.
template <class T>
using Mat2 = glm::mat<2, 2, T, glm::defaultp>;
template <class T>
using Mat3 = glm::mat<3, 3, T, glm::defaultp>;
template <class T>
using Mat4 = glm::mat<4, 4, T, glm::defaultp>;

/// A colour parameter: linear RGB, which may exceed 1.
using Rgb = Vec3<float>;

/// T, but not used for template deduction: the argument may be a float while T is double or lanes.
template <class T>
using Like = typename detail::Identity<T>::Type;

/// The result of comparing two T: bool, or one truth value per lane.
template <class T>
using Mask = typename detail::Backend<T>::Mask;

/// A 32-bit unsigned integer per lane of T.
template <class T>
using Uint = typename detail::Backend<T>::Uint;

/// How many values one T holds.
template <class T>
inline constexpr int lane_count = detail::Backend<T>::width;

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
