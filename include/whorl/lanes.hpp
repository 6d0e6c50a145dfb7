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
#define WHORL_TEN_BITS(T)                     \
  template <>                                 \
  WHORL_INLINE T ten_bits<T>(Uint<T> n) {     \
    return Backend<T>::from_small(n & 1023u); \
  }
WHORL_TEN_BITS(Lanes)
WHORL_TEN_BITS(WideLanes)
WHORL_TEN_BITS(pairs::ValuePair<WideLanes>)
#undef WHORL_TEN_BITS

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
