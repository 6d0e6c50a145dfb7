// The value, mask and integer types of the SIMD back end: the one adapter over xsimd.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstdint>
#include <cstring>

#include <xsimd/xsimd.hpp>

#include "whorl/core/lanes_operators.hpp"

// Code on lanes sits in a namespace named after the instruction set that it is compiled for, so
// that a program can link several builds of it.
#if defined(__AVX512F__) && defined(__AVX512DQ__) && defined(__AVX512BW__)
#define WHORL_ISA avx512
#define WHORL_LANE_COUNT 16
#define WHORL_XSIMD_ARCH xsimd::avx512bw
#elif defined(__AVX2__)
#define WHORL_ISA avx2
#define WHORL_LANE_COUNT 8
#define WHORL_XSIMD_ARCH xsimd::avx2
#elif defined(__SSE4_1__)
#define WHORL_ISA sse4
#define WHORL_LANE_COUNT 4
#define WHORL_XSIMD_ARCH xsimd::sse4_1
#elif defined(__SSE2__) || defined(_M_X64)
#define WHORL_ISA sse2
#define WHORL_LANE_COUNT 4
#define WHORL_XSIMD_ARCH xsimd::sse2
#elif defined(__aarch64__) || defined(_M_ARM64)
#define WHORL_ISA neon
#define WHORL_LANE_COUNT 4
#define WHORL_XSIMD_ARCH xsimd::neon64
#else
#error "Whorl's lanes need x86-64 or AArch64. The float and double back ends run anywhere."
#endif

#if defined(__aarch64__) || defined(_M_ARM64)
#define WHORL_NEON 1
#else
#define WHORL_NEON 0
#endif

// GCC 12 takes the deliberately undefined register inside many AVX-512 intrinsics for a mistake.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

namespace whorl {
namespace detail {
inline namespace WHORL_ISA {

using FloatBatch = xsimd::batch<float, WHORL_XSIMD_ARCH>;
using IntBatch = xsimd::batch<std::int32_t, WHORL_XSIMD_ARCH>;
using UintBatch = xsimd::batch<std::uint32_t, WHORL_XSIMD_ARCH>;
using BoolBatch = xsimd::batch_bool<float, WHORL_XSIMD_ARCH>;

/// Reinterprets a register. xsimd's own cast takes different arguments in different versions.
template <class To, class From>
WHORL_INLINE To same_bits(const From& from) {
  typename To::register_type bits;
  std::memcpy(&bits, &from.data, sizeof bits);
  return To(bits);
}

}  // namespace WHORL_ISA
}  // namespace detail

inline namespace WHORL_ISA {

struct Lanes;

// The registers below are `mutable` for speed alone. GCC keeps a `const` struct in memory, unless
// it has such a member, and a shader's variables are nearly all `const`.

/// One truth value per lane.
struct MaskLanes : detail::operators::MaskOperators<MaskLanes> {
  using Value = Lanes;
  mutable detail::BoolBatch batch;

  MaskLanes() = default;
  template <class Truth, class = std::enable_if_t<std::is_same_v<Truth, bool>>>
  WHORL_INLINE MaskLanes(Truth value)
      : batch(detail::FloatBatch(value ? 1.0f : 0.0f) > detail::FloatBatch(0.0f)) {}
  WHORL_INLINE MaskLanes(detail::BoolBatch values) : batch(values) {}

  friend WHORL_INLINE MaskLanes operator&&(MaskLanes a, MaskLanes b) { return {a.batch & b.batch}; }
  friend WHORL_INLINE MaskLanes operator||(MaskLanes a, MaskLanes b) { return {a.batch | b.batch}; }
  friend WHORL_INLINE MaskLanes operator!(MaskLanes a) { return {~a.batch}; }
};

/// One 32-bit unsigned integer per lane.
struct UintLanes : detail::operators::UintOperators<UintLanes, MaskLanes, Lanes> {
  mutable detail::UintBatch batch;

  UintLanes() = default;
  template <class Number, std::enable_if_t<std::is_integral_v<Number>, int> = 0>
  WHORL_INLINE UintLanes(Number value) : batch(static_cast<std::uint32_t>(value)) {}
  template <class Number, std::enable_if_t<std::is_floating_point_v<Number>, int> = 0>
  WHORL_INLINE explicit UintLanes(Number value) : batch(static_cast<std::uint32_t>(value)) {}
  WHORL_INLINE UintLanes(detail::UintBatch values) : batch(values) {}
  WHORL_INLINE explicit UintLanes(MaskLanes mask)
      : batch(detail::same_bits<detail::UintBatch>(xsimd::to_int(
            xsimd::select(mask.batch, detail::FloatBatch(1.0f), detail::FloatBatch(0.0f))))) {}

  friend WHORL_INLINE UintLanes operator+(UintLanes a, UintLanes b) { return a.batch + b.batch; }
  friend WHORL_INLINE UintLanes operator-(UintLanes a, UintLanes b) { return a.batch - b.batch; }
  friend WHORL_INLINE UintLanes operator*(UintLanes a, UintLanes b) { return a.batch * b.batch; }
  friend WHORL_INLINE UintLanes operator^(UintLanes a, UintLanes b) { return a.batch ^ b.batch; }
  friend WHORL_INLINE UintLanes operator&(UintLanes a, UintLanes b) { return a.batch & b.batch; }
  friend WHORL_INLINE UintLanes operator|(UintLanes a, UintLanes b) { return a.batch | b.batch; }
  template <class Count, class = std::enable_if_t<std::is_integral_v<Count>>>
  friend WHORL_INLINE UintLanes operator>>(UintLanes a, Count bits) {
    return a.batch >> static_cast<std::int32_t>(bits);
  }
  template <class Count, class = std::enable_if_t<std::is_integral_v<Count>>>
  friend WHORL_INLINE UintLanes operator<<(UintLanes a, Count bits) {
    return a.batch << static_cast<std::int32_t>(bits);
  }

  /// The floats of the upper and the lower 16 bits, which are exact.
  WHORL_INLINE detail::FloatBatch upper() const { return to_float(*this >> 16u); }
  WHORL_INLINE detail::FloatBatch lower() const { return to_float(*this & 0xFFFFu); }
  static WHORL_INLINE detail::FloatBatch to_float(UintLanes small_number) {
    return xsimd::to_float(detail::same_bits<detail::IntBatch>(small_number.batch));
  }

  friend WHORL_INLINE MaskLanes operator<(UintLanes a, UintLanes b) {
    return (a.upper() < b.upper()) | ((a.upper() == b.upper()) & (a.lower() < b.lower()));
  }
};

/// As many floats as the widest enabled instruction set holds in a register.
struct Lanes : detail::operators::RealOperators<Lanes> {
  mutable detail::FloatBatch batch;

  Lanes() = default;
  template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
  WHORL_INLINE Lanes(Number value) : batch(static_cast<float>(value)) {}
  WHORL_INLINE Lanes(detail::FloatBatch values) : batch(values) {}
  WHORL_INLINE Lanes(UintLanes whole) : batch(whole.upper() * 65536.0f + whole.lower()) {}
  WHORL_INLINE Lanes(MaskLanes mask)
      : batch(xsimd::select(mask.batch, detail::FloatBatch(1.0f), detail::FloatBatch(0.0f))) {}

  friend WHORL_INLINE Lanes operator-(Lanes a) { return -a.batch; }
  friend WHORL_INLINE Lanes operator+(Lanes a, Lanes b) { return a.batch + b.batch; }
  friend WHORL_INLINE Lanes operator-(Lanes a, Lanes b) { return a.batch - b.batch; }
  friend WHORL_INLINE Lanes operator*(Lanes a, Lanes b) { return a.batch * b.batch; }
  friend WHORL_INLINE Lanes operator/(Lanes a, Lanes b) {
#if WHORL_NEON
    return detail::FloatBatch(vdivq_f32(a.batch, b.batch));  // xsimd 8.1 only approximates it.
#else
    return a.batch / b.batch;
#endif
  }
  WHORL_INLINE Lanes& operator+=(Lanes b) { return *this = *this + b; }
  WHORL_INLINE Lanes& operator-=(Lanes b) { return *this = *this - b; }
  WHORL_INLINE Lanes& operator*=(Lanes b) { return *this = *this * b; }
  WHORL_INLINE Lanes& operator/=(Lanes b) { return *this = *this / b; }

  friend WHORL_INLINE MaskLanes operator<(Lanes a, Lanes b) { return {a.batch < b.batch}; }
  friend WHORL_INLINE MaskLanes operator<=(Lanes a, Lanes b) { return {a.batch <= b.batch}; }
  friend WHORL_INLINE MaskLanes operator>(Lanes a, Lanes b) { return {b.batch < a.batch}; }
  friend WHORL_INLINE MaskLanes operator>=(Lanes a, Lanes b) { return {b.batch <= a.batch}; }
  friend WHORL_INLINE MaskLanes operator==(Lanes a, Lanes b) { return {a.batch == b.batch}; }
  friend WHORL_INLINE MaskLanes operator!=(Lanes a, Lanes b) { return !(a == b); }
};

}  // namespace WHORL_ISA

namespace detail {
inline namespace WHORL_ISA {

/// The operations that are one or two instructions.
struct LaneBasics {
  static WHORL_INLINE Lanes abs(Lanes x) { return xsimd::abs(x.batch); }
  static WHORL_INLINE Lanes floor(Lanes x) { return xsimd::floor(x.batch); }
  static WHORL_INLINE Lanes sqrt(Lanes x) { return xsimd::sqrt(x.batch); }
  static WHORL_INLINE bool all(MaskLanes mask) { return xsimd::all(mask.batch); }
  static WHORL_INLINE Lanes select(MaskLanes mask, Lanes a, Lanes b) {
#if WHORL_LANE_COUNT == 8 && defined(__GNUC__) && !defined(__clang__)
    // With the intrinsic, GCC adds a needless comparison of the mask with zero.
    __m256 chosen;
    __asm__("vblendvps {%3, %2, %1, %0|%0, %1, %2, %3}"
            : "=x"(chosen)
            : "x"(b.batch.data), "xm"(a.batch.data), "x"(mask.batch.data));
    return FloatBatch(chosen);
#else
    return xsimd::select(mask.batch, a.batch, b.batch);
#endif
  }
  static WHORL_INLINE UintLanes to_uint(Lanes x) {
    return same_bits<UintBatch>(xsimd::to_int(x.batch));
  }
  static WHORL_INLINE Lanes from_small(UintLanes n) { return UintLanes::to_float(n); }
  static WHORL_INLINE UintLanes bits_of(Lanes x) { return same_bits<UintBatch>(x.batch); }
  static WHORL_INLINE Lanes from_bits(UintLanes x) { return same_bits<FloatBatch>(x.batch); }

  // xsimd's rule for NaN differs between versions. These give `b` when `a` is NaN.
#if WHORL_LANE_COUNT == 16
  static WHORL_INLINE Lanes min(Lanes a, Lanes b) {
    return FloatBatch(_mm512_min_ps(a.batch, b.batch));
  }
  static WHORL_INLINE Lanes max(Lanes a, Lanes b) {
    return FloatBatch(_mm512_max_ps(a.batch, b.batch));
  }
#elif WHORL_LANE_COUNT == 8
  static WHORL_INLINE Lanes min(Lanes a, Lanes b) {
    return FloatBatch(_mm256_min_ps(a.batch, b.batch));
  }
  static WHORL_INLINE Lanes max(Lanes a, Lanes b) {
    return FloatBatch(_mm256_max_ps(a.batch, b.batch));
  }
#elif WHORL_NEON
  static WHORL_INLINE Lanes min(Lanes a, Lanes b) {
    return FloatBatch(vminnmq_f32(a.batch, b.batch));
  }
  static WHORL_INLINE Lanes max(Lanes a, Lanes b) {
    return FloatBatch(vmaxnmq_f32(a.batch, b.batch));
  }
#else
  static WHORL_INLINE Lanes min(Lanes a, Lanes b) {
    return FloatBatch(_mm_min_ps(a.batch, b.batch));
  }
  static WHORL_INLINE Lanes max(Lanes a, Lanes b) {
    return FloatBatch(_mm_max_ps(a.batch, b.batch));
  }
#endif

  /// a * b + c, fused where the instruction set can.
  static WHORL_INLINE Lanes mul_add(Lanes a, Lanes b, Lanes c) {
#if WHORL_LANE_COUNT == 16
    return FloatBatch(_mm512_fmadd_ps(a.batch, b.batch, c.batch));
#elif WHORL_LANE_COUNT == 8 && (defined(__FMA__) || defined(_MSC_VER))
    return FloatBatch(_mm256_fmadd_ps(a.batch, b.batch, c.batch));
#elif WHORL_NEON
    return FloatBatch(vfmaq_f32(c.batch, a.batch, b.batch));
#else
    return a * b + c;
#endif
  }

  static WHORL_INLINE Lanes load(const float* from) { return FloatBatch::load_unaligned(from); }
  static WHORL_INLINE void store(float* to, Lanes x) { x.batch.store_unaligned(to); }
  static WHORL_INLINE void store_uint(std::uint32_t* to, UintLanes x) {
    x.batch.store_unaligned(to);
  }

  /// 0, 1, 2, ... across the lanes.
  static WHORL_INLINE Lanes iota() {
    static constexpr float indices[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return load(indices);
  }

  static WHORL_INLINE float first(Lanes x) {
    float value = 0.0f;
    std::memcpy(&value, &x.batch.data, sizeof value);
    return value;
  }
};

}  // namespace WHORL_ISA
}  // namespace detail
}  // namespace whorl

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

#include "whorl/core/macros_pop.hpp"
