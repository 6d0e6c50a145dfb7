// The hashes of math/noise.hpp without their `<T>`, which C++ cannot deduce from a `Uint<T>`. For
// `double` they give floats, which hold the same numbers.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/operands.hpp"

namespace whorl {

// A call that names a type does not fit the first parameter of the second template.
#define WHORL_HASH_FORM(Result, name)                                                \
  template <class T>                                                                 \
  Result name(Uint<T> bits);                                                         \
  template <int = 0, class W, class = detail::Whole<W>, class T = detail::Spread<W>> \
  Result name(W bits) {                                                              \
    return whorl::name<T>(Uint<T>(bits));                                            \
  }
WHORL_HASH_FORM(Uint<T>, hash_bits)
WHORL_HASH_FORM(T, hash_to_unit)
WHORL_HASH_FORM(Vec3<T>, hash_to_unit_3)
#undef WHORL_HASH_FORM

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
