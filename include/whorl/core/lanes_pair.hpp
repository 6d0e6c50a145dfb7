// Several registers of lanes as one value. A shader is one long chain of dependent operations, and
// a processor that is given such chains side by side has something to do while each waits.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/lanes_math.hpp"
#include "whorl/core/lanes_texels.hpp"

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

  /// `part(first)`. Wider types fill each further register with `part` of the next number.
  template <class Part>
  static WHORL_INLINE Lanes from_registers(const Part& part, int first = 0) {
    return part(first);
  }
};

// Argument-dependent lookup searches this namespace, so it holds nothing else.
namespace detail::pairs {

template <class Half>
struct ValuePair;

#define WHORL_ON_HALVES(Result, op, Operand)                     \
  friend WHORL_INLINE Result operator op(Operand a, Operand b) { \
    return {a.low op b.low, a.high op b.high};                   \
  }
#define WHORL_ARITHMETIC(op)                \
  WHORL_ON_HALVES(ValuePair, op, ValuePair) \
  WHORL_INLINE ValuePair& operator op##=(ValuePair b) { return *this = *this op b; }

template <class Half>
struct MaskPair : operators::MaskOperators<MaskPair<Half>> {
  using Value = ValuePair<Half>;
  Mask<Half> low, high;

  MaskPair() = default;
  template <class Truth, class = std::enable_if_t<std::is_same_v<Truth, bool>>>
  WHORL_INLINE MaskPair(Truth value) : low(value), high(value) {}
  WHORL_INLINE MaskPair(Mask<Half> first, Mask<Half> second) : low(first), high(second) {}

  WHORL_ON_HALVES(MaskPair, &&, MaskPair)
  WHORL_ON_HALVES(MaskPair, ||, MaskPair)
  friend WHORL_INLINE MaskPair operator!(MaskPair a) { return {!a.low, !a.high}; }
};

template <class Half>
struct UintPair : operators::UintOperators<UintPair<Half>, MaskPair<Half>, ValuePair<Half>> {
  Uint<Half> low, high;

  UintPair() = default;
  template <class Number, std::enable_if_t<std::is_integral_v<Number>, int> = 0>
  WHORL_INLINE UintPair(Number value) : low(value), high(value) {}
  template <class Number, std::enable_if_t<std::is_floating_point_v<Number>, int> = 0>
  WHORL_INLINE explicit UintPair(Number value) : low(value), high(value) {}
  WHORL_INLINE UintPair(Uint<Half> first, Uint<Half> second) : low(first), high(second) {}
  WHORL_INLINE explicit UintPair(MaskPair<Half> mask) : low(mask.low), high(mask.high) {}

  WHORL_ON_HALVES(UintPair, +, UintPair)
  WHORL_ON_HALVES(UintPair, -, UintPair)
  WHORL_ON_HALVES(UintPair, *, UintPair)
  WHORL_ON_HALVES(UintPair, ^, UintPair)
  WHORL_ON_HALVES(UintPair, &, UintPair)
  WHORL_ON_HALVES(UintPair, |, UintPair)
  WHORL_ON_HALVES(MaskPair<Half>, <, UintPair)
  template <class Count, class = std::enable_if_t<std::is_integral_v<Count>>>
  friend WHORL_INLINE UintPair operator>>(UintPair a, Count bits) {
    return {a.low >> bits, a.high >> bits};
  }
  template <class Count, class = std::enable_if_t<std::is_integral_v<Count>>>
  friend WHORL_INLINE UintPair operator<<(UintPair a, Count bits) {
    return {a.low << bits, a.high << bits};
  }
};

template <class Half>
struct ValuePair : operators::RealOperators<ValuePair<Half>> {
  Half low, high;

  ValuePair() = default;
  template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
  WHORL_INLINE ValuePair(Number value) : low(value), high(value) {}
  WHORL_INLINE ValuePair(Half first, Half second) : low(first), high(second) {}
  WHORL_INLINE ValuePair(UintPair<Half> whole) : low(whole.low), high(whole.high) {}
  WHORL_INLINE ValuePair(MaskPair<Half> mask) : low(mask.low), high(mask.high) {}

  friend WHORL_INLINE ValuePair operator-(ValuePair a) { return {-a.low, -a.high}; }
  WHORL_ARITHMETIC(+)
  WHORL_ARITHMETIC(-)
  WHORL_ARITHMETIC(*)
  WHORL_ARITHMETIC(/)
  WHORL_ON_HALVES(MaskPair<Half>, <, ValuePair)
  WHORL_ON_HALVES(MaskPair<Half>, <=, ValuePair)
  WHORL_ON_HALVES(MaskPair<Half>, >, ValuePair)
  WHORL_ON_HALVES(MaskPair<Half>, >=, ValuePair)
  WHORL_ON_HALVES(MaskPair<Half>, ==, ValuePair)
  WHORL_ON_HALVES(MaskPair<Half>, !=, ValuePair)
};

#undef WHORL_ARITHMETIC
#undef WHORL_ON_HALVES

}  // namespace detail::pairs

inline namespace WHORL_ISA {

/// Twice as many floats as `Lanes`, with the same results. It is faster for whole effects.
using WideLanes = detail::pairs::ValuePair<Lanes>;
using WideMaskLanes = detail::pairs::MaskPair<Lanes>;
using WideUintLanes = detail::pairs::UintPair<Lanes>;

/// The fastest type for `shade`, with the same results. With AVX2 it is twice as wide as
/// `WideLanes`, and takes twice as long to compile. Elsewhere it is `WideLanes`.
using BlockLanes =
    std::conditional_t<WHORL_LANE_COUNT == 8, detail::pairs::ValuePair<WideLanes>, WideLanes>;

}  // namespace WHORL_ISA

template <class Half>
struct detail::Backend<detail::pairs::ValuePair<Half>> {
  using Value = pairs::ValuePair<Half>;
  using Element = float;
  using Mask = pairs::MaskPair<Half>;
  using Uint = pairs::UintPair<Half>;
  using Each = Backend<Half>;
  using Narrow = typename Each::Narrow;
  static constexpr int width = 2 * Each::width;
  static constexpr int rank = Each::rank + 100;

#define WHORL_ON_HALVES(Result, name)                     \
  template <class... Operands>                            \
  static WHORL_INLINE Result name(Operands... x) {        \
    return {Each::name(x.low...), Each::name(x.high...)}; \
  }
  WHORL_ON_HALVES(Value, abs)
  WHORL_ON_HALVES(Value, floor)
  WHORL_ON_HALVES(Value, sqrt)
  WHORL_ON_HALVES(Value, select)
  WHORL_ON_HALVES(Value, sin)
  WHORL_ON_HALVES(Value, cos)
  WHORL_ON_HALVES(Value, exp2)
  WHORL_ON_HALVES(Value, log2)
  WHORL_ON_HALVES(Uint, to_uint)
  WHORL_ON_HALVES(Value, from_small)
#undef WHORL_ON_HALVES

  // These may be given a float for either argument.
#define WHORL_ON_HALVES(name)                                      \
  static WHORL_INLINE Value name(Value a, Value b) {               \
    return {Each::name(a.low, b.low), Each::name(a.high, b.high)}; \
  }
  WHORL_ON_HALVES(min)
  WHORL_ON_HALVES(max)
  WHORL_ON_HALVES(pow)
  WHORL_ON_HALVES(atan2)
#undef WHORL_ON_HALVES

  template <class Part>
  static WHORL_INLINE Value from_registers(const Part& part, int first = 0) {
    return {Each::from_registers(part, first),
            Each::from_registers(part, first + Each::width / lane_count<Narrow>)};
  }

  static WHORL_INLINE bool all(Mask mask) { return Each::all(mask.low && mask.high); }
  static WHORL_INLINE Value iota() { return {Each::iota(), Each::iota() + Each::width}; }
  static WHORL_INLINE float first(Value x) { return Each::first(x.low); }
  static WHORL_INLINE Value load(const float* from) {
    return {Each::load(from), Each::load(from + Each::width)};
  }
  static WHORL_INLINE void store(float* to, Value x) {
    Each::store(to, x.low);
    Each::store(to + Each::width, x.high);
  }
  static WHORL_INLINE void store_uint(std::uint32_t* to, Uint x) {
    Each::store_uint(to, x.low);
    Each::store_uint(to + Each::width, x.high);
  }

  static WHORL_INLINE Vec4<Value> load_texels(const float* texels, Uint index,
                                              std::uint32_t stride) {
    return join(Each::load_texels(texels, index.low, stride),
                Each::load_texels(texels, index.high, stride));
  }
  static WHORL_INLINE Vec4<Value> blend_texels(const float* texels, Uint index,
                                               std::uint32_t stride, Value fx, Value fy) {
    return join(Each::blend_texels(texels, index.low, stride, fx.low, fy.low),
                Each::blend_texels(texels, index.high, stride, fx.high, fy.high));
  }

  static constexpr bool blends_packed = Each::blends_packed;
#if WHORL_LANE_COUNT >= 8
  struct PackedPlace {
    typename Each::PackedPlace low, high;
  };
  static WHORL_INLINE PackedPlace find_packed(std::uint32_t stride, Value x, Value y) {
    return {Each::find_packed(stride, x.low, y.low), Each::find_packed(stride, x.high, y.high)};
  }
  static WHORL_INLINE Vec4<Value> blend_packed(const std::int16_t* packed, std::uint32_t stride,
                                               const PackedPlace& place) {
    return join(Each::blend_packed(packed, stride, place.low),
                Each::blend_packed(packed, stride, place.high));
  }
#endif

  static WHORL_INLINE Vec4<Value> join(const Vec4<Half>& a, const Vec4<Half>& b) {
    return {Value(a.x, b.x), Value(a.y, b.y), Value(a.z, b.z), Value(a.w, b.w)};
  }
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
