// The SIMD back end. Include it to use `whorl::Lanes` as the value type T. Needs xsimd.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/lanes_math.hpp"
#include "whorl/core/lanes_pair.hpp"
#include "whorl/core/lanes_texels.hpp"
#include "whorl/core/texture.hpp"
#include "whorl/math/noise.hpp"

namespace whorl {

template <>
struct detail::Backend<Lanes> : detail::LaneMath, detail::LaneTexels {
  using Value = Lanes;
  using Element = float;
  using Narrow = Lanes;
  using Mask = MaskLanes;
  using Uint = UintLanes;
  static constexpr int width = WHORL_LANE_COUNT;
  static constexpr int rank = 100;
};

namespace detail {

// On lanes the general `T(n)` must allow for the top bit, which takes six instructions.
template <>
WHORL_INLINE Lanes ten_bits<Lanes>(UintLanes n) {
  return Backend<Lanes>::from_small(n & 1023u);
}

template <>
WHORL_INLINE WideLanes ten_bits<WideLanes>(WideUintLanes n) {
  return Backend<WideLanes>::from_small(n & 1023u);
}

}  // namespace detail
}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
