// The SIMD back end. Include it to use `whorl::Lanes` as the value type T. Needs xsimd.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/lanes_math.hpp"
#include "whorl/core/lanes_pair.hpp"
#include "whorl/core/lanes_texels.hpp"
#include "whorl/core/texture.hpp"
#include "whorl/math/noise.hpp"

namespace whorl::detail {

// On lanes the general `T(n)` must allow for the top bit, which takes six instructions.
#define WHORL_LOW_24_BITS(T)                      \
  template <>                                     \
  WHORL_INLINE T low_24_bits<T>(Uint<T> n) {      \
    return Backend<T>::from_small(n & 0xFFFFFFu); \
  }
WHORL_LOW_24_BITS(Lanes)
WHORL_LOW_24_BITS(WideLanes)
WHORL_LOW_24_BITS(pairs::ValuePair<WideLanes>)
#undef WHORL_LOW_24_BITS

// A noise cell is usually many pixels wide, so both halves of a pair mostly need the same hashes.
#define WHORL_CORNER_HASHES(T)                                                                     \
  template <>                                                                                      \
  WHORL_INLINE Vec4<T> corner_hashes(Vec2<T> cell, Vec2<float> period, int seed, bool takes_top) { \
    const auto low = corner_hashes(half_of<false>(cell), period, seed, takes_top);                 \
    if (all_lanes(cell.x.low == cell.x.high && cell.y.low == cell.y.high))                         \
      return Backend<T>::join(low, low);                                                           \
    return Backend<T>::join(low, corner_hashes(half_of<true>(cell), period, seed, takes_top));     \
  }
WHORL_CORNER_HASHES(WideLanes)
WHORL_CORNER_HASHES(pairs::ValuePair<WideLanes>)
#undef WHORL_CORNER_HASHES

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
