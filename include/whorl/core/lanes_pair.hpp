// Two registers of lanes as one value. A shader is one long chain of dependent operations, and a
// processor that is given two such chains side by side has something to do while each waits.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/core/lanes_math.hpp"
#include "whorl/core/lanes_texels.hpp"

namespace whorl {
inline namespace WHORL_ISA {

struct WideLanes;

#define WHORL_ON_HALVES(Result, op, Operand)                     \
  friend WHORL_INLINE Result operator op(Operand a, Operand b) { \
    return {a.low op b.low, a.high op b.high};                   \
  }
#define WHORL_ARITHMETIC(Type, op) \
  WHORL_ON_HALVES(Type, op, Type)  \
  WHORL_INLINE Type& operator op##=(Type b) { return *this = *this op b; }

struct WideMaskLanes : detail::operators::MaskOperators<WideMaskLanes> {
  using Value = WideLanes;
  MaskLanes low, high;

  WideMaskLanes() = default;
  template <class Truth, class = std::enable_if_t<std::is_same_v<Truth, bool>>>
  WHORL_INLINE WideMaskLanes(Truth value) : low(value), high(value) {}
  WHORL_INLINE WideMaskLanes(MaskLanes first, MaskLanes second) : low(first), high(second) {}

  WHORL_ON_HALVES(WideMaskLanes, &&, WideMaskLanes)
  WHORL_ON_HALVES(WideMaskLanes, ||, WideMaskLanes)
  friend WHORL_INLINE WideMaskLanes operator!(WideMaskLanes a) { return {!a.low, !a.high}; }
};

struct WideUintLanes : detail::operators::UintOperators<WideUintLanes, WideMaskLanes, WideLanes> {
  UintLanes low, high;

  WideUintLanes() = default;
  template <class Number, std::enable_if_t<std::is_integral_v<Number>, int> = 0>
  WHORL_INLINE WideUintLanes(Number value) : low(value), high(value) {}
  template <class Number, std::enable_if_t<std::is_floating_point_v<Number>, int> = 0>
  WHORL_INLINE explicit WideUintLanes(Number value) : low(value), high(value) {}
  WHORL_INLINE WideUintLanes(UintLanes first, UintLanes second) : low(first), high(second) {}
  WHORL_INLINE explicit WideUintLanes(WideMaskLanes mask) : low(mask.low), high(mask.high) {}

  WHORL_ON_HALVES(WideUintLanes, +, WideUintLanes)
  WHORL_ON_HALVES(WideUintLanes, -, WideUintLanes)
  WHORL_ON_HALVES(WideUintLanes, *, WideUintLanes)
  WHORL_ON_HALVES(WideUintLanes, ^, WideUintLanes)
  WHORL_ON_HALVES(WideUintLanes, &, WideUintLanes)
  WHORL_ON_HALVES(WideUintLanes, |, WideUintLanes)
  WHORL_ON_HALVES(WideMaskLanes, <, WideUintLanes)
  template <class Count, class = std::enable_if_t<std::is_integral_v<Count>>>
  friend WHORL_INLINE WideUintLanes operator>>(WideUintLanes a, Count bits) {
    return {a.low >> bits, a.high >> bits};
  }
  template <class Count, class = std::enable_if_t<std::is_integral_v<Count>>>
  friend WHORL_INLINE WideUintLanes operator<<(WideUintLanes a, Count bits) {
    return {a.low << bits, a.high << bits};
  }
};

/// Twice as many floats as `Lanes`, with the same results. It is the faster type for whole effects.
struct WideLanes : detail::operators::RealOperators<WideLanes> {
  Lanes low, high;

  WideLanes() = default;
  template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
  WHORL_INLINE WideLanes(Number value) : low(value), high(value) {}
  WHORL_INLINE WideLanes(Lanes first, Lanes second) : low(first), high(second) {}
  WHORL_INLINE WideLanes(WideUintLanes whole) : low(whole.low), high(whole.high) {}
  WHORL_INLINE WideLanes(WideMaskLanes mask) : low(mask.low), high(mask.high) {}

  friend WHORL_INLINE WideLanes operator-(WideLanes a) { return {-a.low, -a.high}; }
  WHORL_ARITHMETIC(WideLanes, +)
  WHORL_ARITHMETIC(WideLanes, -)
  WHORL_ARITHMETIC(WideLanes, *)
  WHORL_ARITHMETIC(WideLanes, /)
  WHORL_ON_HALVES(WideMaskLanes, <, WideLanes)
  WHORL_ON_HALVES(WideMaskLanes, <=, WideLanes)
  WHORL_ON_HALVES(WideMaskLanes, >, WideLanes)
  WHORL_ON_HALVES(WideMaskLanes, >=, WideLanes)
  WHORL_ON_HALVES(WideMaskLanes, ==, WideLanes)
  WHORL_ON_HALVES(WideMaskLanes, !=, WideLanes)
};

#undef WHORL_ARITHMETIC
#undef WHORL_ON_HALVES

}  // namespace WHORL_ISA

template <>
struct detail::Backend<WideLanes> {
  using Value = WideLanes;
  using Element = float;
  using Narrow = Lanes;
  using Mask = WideMaskLanes;
  using Uint = WideUintLanes;
  static constexpr int width = 2 * WHORL_LANE_COUNT;
  static constexpr int rank = 200;

#define WHORL_ON_HALVES(Result, name)                             \
  template <class... Operands>                                    \
  static WHORL_INLINE Result name(Operands... x) {                \
    return {LaneMath::name(x.low...), LaneMath::name(x.high...)}; \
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
  static WHORL_INLINE Value min(Value a, Value b) {
    return {LaneMath::min(a.low, b.low), LaneMath::min(a.high, b.high)};
  }
  static WHORL_INLINE Value max(Value a, Value b) {
    return {LaneMath::max(a.low, b.low), LaneMath::max(a.high, b.high)};
  }
  static WHORL_INLINE Value pow(Value a, Value b) {
    return {LaneMath::pow(a.low, b.low), LaneMath::pow(a.high, b.high)};
  }
  static WHORL_INLINE Value atan2(Value a, Value b) {
    return {LaneMath::atan2(a.low, b.low), LaneMath::atan2(a.high, b.high)};
  }

  static WHORL_INLINE bool all(Mask mask) { return LaneMath::all(mask.low && mask.high); }
  static WHORL_INLINE Value iota() {
    return {LaneMath::iota(), LaneMath::iota() + WHORL_LANE_COUNT};
  }
  static WHORL_INLINE float first(Value x) { return LaneMath::first(x.low); }
  static WHORL_INLINE Value load(const float* from) {
    return {LaneMath::load(from), LaneMath::load(from + WHORL_LANE_COUNT)};
  }
  static WHORL_INLINE void store(float* to, Value x) {
    LaneMath::store(to, x.low);
    LaneMath::store(to + WHORL_LANE_COUNT, x.high);
  }
  static WHORL_INLINE void store_uint(std::uint32_t* to, Uint x) {
    LaneMath::store_uint(to, x.low);
    LaneMath::store_uint(to + WHORL_LANE_COUNT, x.high);
  }

  static WHORL_INLINE Vec4<Value> load_texels(const float* texels, Uint index,
                                              std::uint32_t stride) {
    return join(LaneTexels::load_texels(texels, index.low, stride),
                LaneTexels::load_texels(texels, index.high, stride));
  }
  static WHORL_INLINE Vec4<Value> blend_texels(const float* texels, Uint index,
                                               std::uint32_t stride, Value fx, Value fy) {
    return join(LaneTexels::blend_texels(texels, index.low, stride, fx.low, fy.low),
                LaneTexels::blend_texels(texels, index.high, stride, fx.high, fy.high));
  }

  static constexpr bool blends_packed = LaneTexels::blends_packed;
#if WHORL_LANE_COUNT >= 8
  struct PackedPlace {
    LaneTexels::PackedPlace low, high;
  };
  static WHORL_INLINE PackedPlace find_packed(std::uint32_t stride, Value x, Value y) {
    return {LaneTexels::find_packed(stride, x.low, y.low),
            LaneTexels::find_packed(stride, x.high, y.high)};
  }
  static WHORL_INLINE Vec4<Value> blend_packed(const std::int16_t* packed, std::uint32_t stride,
                                               const PackedPlace& place) {
    return join(LaneTexels::blend_packed(packed, stride, place.low),
                LaneTexels::blend_packed(packed, stride, place.high));
  }
#endif

 private:
  static WHORL_INLINE Vec4<Value> join(const Vec4<Lanes>& a, const Vec4<Lanes>& b) {
    return {Value(a.x, b.x), Value(a.y, b.y), Value(a.z, b.z), Value(a.w, b.w)};
  }
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
