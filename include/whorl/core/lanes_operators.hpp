// The operators that follow from a few others, so that lanes have all that `bool`, `unsigned` and
// `float` have. Each lane type derives from one of these.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>
#include <cstring>

#include "whorl/core/types.hpp"

// A base class opens its namespace to argument-dependent lookup, so this one holds nothing else.
namespace whorl::detail::operators {

/// From &&, || and !.
template <class M>
struct MaskOperators {
  friend WHORL_INLINE M operator!=(M a, M b) { return (a || b) && !(a && b); }
  friend WHORL_INLINE M operator==(M a, M b) { return !(a != b); }

  // The built-in operators would tie with those of M.
#define WHORL_WITH_BOOL(op)                                                      \
  template <class Truth, std::enable_if_t<std::is_same_v<Truth, bool>, int> = 0> \
  friend WHORL_INLINE M operator op(M a, Truth b) {                              \
    return a op M(b);                                                            \
  }                                                                              \
  template <class Truth, std::enable_if_t<std::is_same_v<Truth, bool>, int> = 0> \
  friend WHORL_INLINE M operator op(Truth a, M b) {                              \
    return M(a) op b;                                                            \
  }
  WHORL_WITH_BOOL(&&)
  WHORL_WITH_BOOL(||)
#undef WHORL_WITH_BOOL

  /// This only says why `if (mask)` cannot compile.
  template <class Truth, class = std::enable_if_t<std::is_same_v<Truth, bool>>>
  explicit operator Truth() const {
    static_assert(!std::is_same_v<Truth, bool>,
                  "lanes cannot branch on a per-pixel value: write select(condition, a, b), or run "
                  "this function on float");
    return false;
  }
};

/// From +=.
template <class T>
struct RealOperators {
  friend WHORL_INLINE T operator+(T a) { return a; }
  friend WHORL_INLINE T& operator++(T& a) { return a += T(1); }
  friend WHORL_INLINE T& operator--(T& a) { return a -= T(1); }
  friend WHORL_INLINE T operator++(T& a, int) {
    const T before = a;
    ++a;
    return before;
  }
  friend WHORL_INLINE T operator--(T& a, int) {
    const T before = a;
    --a;
    return before;
  }
};

/// From + - * ^ & | <, and shifts by one number. With a float, U becomes the value type T.
template <class U, class M, class T>
struct UintOperators : RealOperators<U> {
  using Real = T;
  static constexpr bool is_uint_lanes = true;

  friend WHORL_INLINE U operator-(U a) { return U(0u) - a; }
  friend WHORL_INLINE U operator~(U a) { return a ^ U(0xFFFFFFFFu); }
  friend WHORL_INLINE M operator>(U a, U b) { return b < a; }
  friend WHORL_INLINE M operator<=(U a, U b) { return !(b < a); }
  friend WHORL_INLINE M operator>=(U a, U b) { return !(a < b); }
  friend WHORL_INLINE M operator==(U a, U b) { return (a ^ b) < U(1u); }
  friend WHORL_INLINE M operator!=(U a, U b) { return !(a == b); }

  // Few instruction sets have these. A lane that is not in use may hold any divisor or count.
  friend U operator/(U a, U b) {
    return lane_by_lane(a, b, [](std::uint32_t x, std::uint32_t y) { return y != 0 ? x / y : 0; });
  }
  friend U operator%(U a, U b) { return a - a / b * b; }
  friend U operator<<(U a, U b) {
    return lane_by_lane(a, b, [](std::uint32_t x, std::uint32_t y) { return x << (y & 31u); });
  }
  friend U operator>>(U a, U b) {
    return lane_by_lane(a, b, [](std::uint32_t x, std::uint32_t y) { return x >> (y & 31u); });
  }

#define WHORL_ASSIGNING(op)                                                  \
  template <class B>                                                         \
  friend WHORL_INLINE auto operator op##=(U& a, B b)->decltype(a = a op b) { \
    return a = a op b;                                                       \
  }
  WHORL_ASSIGNING(+)
  WHORL_ASSIGNING(-)
  WHORL_ASSIGNING(*)
  WHORL_ASSIGNING(/)
  WHORL_ASSIGNING(%)
  WHORL_ASSIGNING(^)
  WHORL_ASSIGNING(&)
  WHORL_ASSIGNING(|)
  WHORL_ASSIGNING(<<)
  WHORL_ASSIGNING(>>)
#undef WHORL_ASSIGNING

  /// T, which is not yet complete here, if F is a floating-point type.
  template <class F>
  using With = std::enable_if_t<std::is_floating_point_v<F>, T>;

#define WHORL_WITH_FLOAT(op)                       \
  template <class F, class R = With<F>>            \
  friend WHORL_INLINE auto operator op(U a, F b) { \
    return R(a) op R(b);                           \
  }                                                \
  template <class F, class R = With<F>>            \
  friend WHORL_INLINE auto operator op(F a, U b) { \
    return R(a) op R(b);                           \
  }
  WHORL_WITH_FLOAT(+)
  WHORL_WITH_FLOAT(-)
  WHORL_WITH_FLOAT(*)
  WHORL_WITH_FLOAT(/)
  WHORL_WITH_FLOAT(<)
  WHORL_WITH_FLOAT(<=)
  WHORL_WITH_FLOAT(>)
  WHORL_WITH_FLOAT(>=)
  WHORL_WITH_FLOAT(==)
  WHORL_WITH_FLOAT(!=)
#undef WHORL_WITH_FLOAT

 private:
  template <class Operation>
  static U lane_by_lane(U a, const U& b, Operation operation) {
    std::uint32_t left[sizeof(U) / 4];
    std::uint32_t right[sizeof(U) / 4];
    std::memcpy(left, &a, sizeof left);
    std::memcpy(right, &b, sizeof right);
    for (std::size_t i = 0; i < sizeof(U) / 4; ++i) left[i] = operation(left[i], right[i]);
    std::memcpy(static_cast<void*>(&a), left, sizeof left);
    return a;
  }
};

}  // namespace whorl::detail::operators

#include "whorl/core/macros_pop.hpp"
