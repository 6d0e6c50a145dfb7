// Transcendental functions on lanes: a range reduction and a minimax polynomial each.
// accuracy.hpp states their domains and error bounds.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/lanes_type.hpp"

namespace whorl::detail {
inline namespace WHORL_ISA {

class LaneMath : public LaneBasics {
 public:
  static WHORL_INLINE Lanes sin(Lanes x) {
    const HalfTurns split = split_half_turns(x);
    const Lanes square = split.rest * split.rest;
    const Lanes tail =
        polynomial(square, -0.166666567f, 0.00833301153f, -0.000198062044f, 2.59914145e-06f);
    return flip_sign(mul_add(tail, square * split.rest, split.rest), split.odd);
  }

  static WHORL_INLINE Lanes cos(Lanes x) {
    const HalfTurns split = split_half_turns(x);
    return flip_sign(polynomial(split.rest * split.rest, 1.0f, -0.499999315f, 0.041663941f,
                                -0.00138555362f, 2.31849863e-05f),
                     split.odd);
  }

  static WHORL_INLINE Lanes atan2(Lanes y, Lanes x) {
    const Lanes run = abs(x);
    const Lanes rise = abs(y);
    // The floor on the divisor makes the origin 0 / tiny, not 0 / 0.
    const Lanes z = min(run, rise) / max(max(run, rise), 1e-37f);
    Lanes angle = z * polynomial(z * z, 0.999996126f, -0.333173662f, 0.198078096f, -0.132333159f,
                                 0.0796231851f, -0.0336037874f, 0.00681164674f);
    angle = select(rise > run, 1.57079637f - angle, angle);
    angle = select(x < 0.0f, 3.14159274f - angle, angle);
    return select(y < 0.0f, -angle, angle);
  }

  static WHORL_INLINE Lanes exp2(Lanes x) {
    x = min(max(x, -127.0f), 127.0f);
    const Lanes whole = floor(x);
    // A biased exponent of 0 is the number 0, which flushes all that is below 2^-126.
    const Lanes scale = from_bits((to_uint(whole) + 127u) << 23u);
    return scale * polynomial(x - whole, 1.0f, 0.693151295f, 0.240164444f, 0.0557999313f,
                              0.00901700556f, 0.00186714192f);
  }

  static WHORL_INLINE Lanes log2(Lanes x) {
    // Split x into 2^exponent * (1 + m), with 1 + m between the square roots of 1/2 and 2.
    constexpr std::uint32_t root_half = 0x3F3504F3u;
    const UintLanes shifted = bits_of(x) + (0x3F800000u - root_half);
    const Lanes exponent = from_small(shifted >> 23u) - 127.0f;
    const Lanes m = from_bits((shifted & 0x007FFFFFu) + root_half) - 1.0f;
    return mul_add(m,
                   polynomial(m, 1.44269478f, -0.721357167f, 0.480939448f, -0.360087186f,
                              0.286707282f, -0.25006938f, 0.236891806f, -0.145745233f),
                   exponent);
  }

  static WHORL_INLINE Lanes pow(Lanes x, Lanes y) {
    return select(x > 0.0f, exp2(y * log2(x)), select(y == 0.0f, 1.0f, 0.0f));
  }

 private:
  /// The coefficients ascend from the constant term. Taking them in pairs makes the chain of
  /// dependent operations half as long as Horner's rule does.
  template <class... Rest>
  static WHORL_INLINE Lanes polynomial(Lanes x, float constant, float linear, Rest... rest) {
    const Lanes pair = mul_add(linear, x, constant);
    if constexpr (sizeof...(rest) == 0) {
      return pair;
    } else {
      return mul_add(polynomial(x, rest...), x * x, pair);
    }
  }

  static WHORL_INLINE Lanes polynomial(Lanes /*x*/, float constant) { return constant; }

  struct HalfTurns {
    Lanes rest;     // within a quarter turn of 0
    UintLanes odd;  // the sign bit, where an odd number of half turns was taken off
  };

  /// sin and cos share this, so a compiler does it once for a pair of calls.
  static WHORL_INLINE HalfTurns split_half_turns(Lanes x) {
    const Lanes count = floor(mul_add(x, 0.318309873f, 0.5f));
    // Pi in three parts (Cody and Waite). The first two products are exact even without FMA.
    Lanes rest = mul_add(count, -3.140625f, x);
    rest = mul_add(count, -9.67502594e-4f, rest);
    rest = mul_add(count, -1.50995803e-7f, rest);
    // Far outside the domain the reduction fails. The clamp keeps the result finite there.
    return {min(max(rest, -2.0f), 2.0f), to_uint(count) << 31u};
  }

  static WHORL_INLINE Lanes flip_sign(Lanes x, UintLanes sign_bit) {
    return from_bits(bits_of(x) ^ sign_bit);
  }
};

}  // namespace WHORL_ISA
}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
