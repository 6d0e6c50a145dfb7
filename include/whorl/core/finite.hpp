// Telling NaN and infinity from numbers, by their bits: -ffast-math makes `std::isfinite` true.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>
#include <cstring>

#include "whorl/core/types.hpp"

namespace whorl::detail {

inline bool is_finite(double value) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  // Through memory that the compiler must read, so that it cannot assume the answer.
  const volatile std::uint64_t exponent = bits >> 52u;
  return (exponent & 0x7FFu) != 0x7FFu;
}

inline bool is_finite(float value) { return is_finite(static_cast<double>(value)); }
inline bool is_finite(Vec2<float> v) { return is_finite(v.x) && is_finite(v.y); }
inline bool is_finite(Vec3<float> v) { return is_finite(v.x) && is_finite(v.y) && is_finite(v.z); }

template <class... Values>
bool are_finite(const Values&... values) {
  return (is_finite(values) && ...);
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
