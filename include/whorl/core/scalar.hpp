// The back end for float and double: one value at a time, through libm.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cmath>
#include <cstdint>

#include "whorl/core/types.hpp"

namespace whorl::detail {

template <class T>
struct ScalarBackend {
  using Value = T;
  using Element = T;
  using Narrow = T;
  using Mask = bool;
  using Uint = std::uint32_t;
  static constexpr int width = 1;
  static constexpr bool blends_packed = false;
  static constexpr int rank = static_cast<int>(sizeof(T));

  static T abs(T x) { return std::fabs(x); }
  static T floor(T x) { return std::floor(x); }
  static T sqrt(T x) { return std::sqrt(x); }
  // Both give `b` when `a` is NaN, as x86 does: clamping a NaN gives the lower bound.
  static T min(T a, T b) { return a < b ? a : b; }
  static T max(T a, T b) { return a > b ? a : b; }
  static T select(bool mask, T a, T b) { return mask ? a : b; }

  static T sin(T x) { return std::sin(x); }
  static T cos(T x) { return std::cos(x); }
  static T exp2(T x) { return x < T(-126) ? T(0) : std::exp2(min(x, T(127))); }
  static T log2(T x) { return std::log2(x); }
  static T pow(T x, T y) { return x > T(0) ? std::pow(x, y) : T(y == T(0)); }
  static T atan2(T y, T x) {
    if (y == T(0)) return x < T(0) ? T(3.14159265358979323846) : T(0);
    return std::atan2(y, x);
  }

  static Uint to_uint(T x) {
    const T in_range = min(max(x, T(-2147483648.0)), T(2147483520.0));
    return static_cast<Uint>(static_cast<std::int32_t>(in_range));
  }

  /// `T(n)` for n < 2^31, which lanes convert in one step.
  static T from_small(Uint n) { return static_cast<T>(n); }

  template <class Part>
  static T from_registers(const Part& part) {
    return part(0);
  }

  static T iota() { return T(0); }
  static T first(T x) { return x; }
  static T load(const float* from) { return *from; }
  static void store(float* to, T x) { *to = static_cast<float>(x); }
  static void store_uint(std::uint32_t* to, Uint x) { *to = x; }

  /// Reads the RGBA texel at `texels + 4 * index`.
  static Vec4<T> load_texels(const float* texels, Uint index, std::uint32_t /*stride*/) {
    const float* at = texels + std::size_t{index} * 4;
    return Vec4<T>(at[0], at[1], at[2], at[3]);
  }

  /// Blends the 2x2 texels whose top-left one is at `index`, in rows `stride` texels apart.
  static Vec4<T> blend_texels(const float* texels, Uint index, std::uint32_t stride, T fx, T fy) {
    const auto blend_row = [&](Uint left_index) {
      const Vec4<T> left = load_texels(texels, left_index, stride);
      return left + (load_texels(texels, left_index + 1, stride) - left) * fx;
    };
    const Vec4<T> top = blend_row(index);
    return top + (blend_row(index + stride) - top) * fy;
  }
};

template <>
struct Backend<float> : ScalarBackend<float> {};
template <>
struct Backend<double> : ScalarBackend<double> {};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
