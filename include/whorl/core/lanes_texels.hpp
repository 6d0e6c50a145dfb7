// Texel reads across lanes, without gathers.
//
// A register is treated as groups of four floats, and each group takes one RGBA texel with a plain
// load. Register i holds the texels of lanes i, i + 4, i + 8 and i + 12. Filtering happens in that
// form, and one 4x4 transpose at the end turns texels into channels.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstddef>

#include "whorl/core/lanes_type.hpp"

namespace whorl::detail {
inline namespace WHORL_ISA {

class LaneTexels {
  /// Each lane's offset in floats.
  struct Offsets {
    alignas(sizeof(Lanes)) std::uint32_t of_lane[WHORL_LANE_COUNT];
    std::ptrdiff_t zero = 0;

    WHORL_INLINE explicit Offsets(UintLanes floats) {
      LaneBasics::store_uint(of_lane, floats);
#if defined(__GNUC__)
      // Reloading each offset from memory is cheaper than extracting it from the register. Hiding
      // the value of `zero` from the compiler makes it do that.
      __asm__("" : "+r"(zero));
#endif
    }
    WHORL_INLINE std::size_t operator[](int lane) const { return of_lane[zero + lane]; }
  };

 public:
  static WHORL_INLINE Vec4<Lanes> load_texels(const float* texels, UintLanes index,
                                              std::uint32_t stride) {
    const Offsets at(index << 2u);
    prefetch_rows(texels, at[0], stride);
    return transpose(load_one(texels, at, 0), load_one(texels, at, 1), load_one(texels, at, 2),
                     load_one(texels, at, 3));
  }

  static WHORL_INLINE Vec4<Lanes> blend_texels(const float* texels, UintLanes index,
                                               std::uint32_t stride, Lanes fx, Lanes fy) {
    const Offsets at(index << 2u);
    const float* below = texels + std::size_t{stride} * 4;
    prefetch_rows(texels, at[0], stride);
    return transpose(blend<0>(texels, below, at, fx, fy), blend<1>(texels, below, at, fx, fy),
                     blend<2>(texels, below, at, fx, fy), blend<3>(texels, below, at, fx, fy));
  }

  static constexpr bool blends_packed = WHORL_LANE_COUNT >= 8;

#if WHORL_LANE_COUNT >= 8
#if WHORL_LANE_COUNT == 16
#define WHORL_X86(name) _mm512_##name
#else
#define WHORL_X86(name) _mm256_##name
#endif
  /// The four texels of 16 bits around a place, and their weights.
  struct PackedPlace {
    Offsets at;
    /// Each holds the weights of the upper and the lower texel, in its two halves. They are
    /// negative, because 16 bits hold -32768 and not 32768, and all four add up to exactly that.
    UintLanes left;
    UintLanes right;
  };

  /// `x` and `y` count 32768 to a texel.
  static WHORL_INLINE PackedPlace find_packed(std::uint32_t stride, Lanes x, Lanes y) {
    const UintLanes across = LaneBasics::to_uint(x);
    const UintLanes down = LaneBasics::to_uint(y);
    const UintLanes fx = across & 0x7FFFu;
    const UintLanes fy = down & 0x7FFFu;
    const UintLanes both = (fy | 0x8000u) - (fy << 16u);
    const auto right = WHORL_X86(mulhrs_epi16)(both.batch, (fx | (fx << 16u)).batch);
    // Only the low 16 bits of the column and of the row count, so those of a NaN are 0.
    return {Offsets(dot_halves(across >> 15u, 2u) + dot_halves(down >> 15u, 2 * stride)),
            UintBatch(WHORL_X86(sub_epi16)(both.batch, right)), UintBatch(right)};
  }

  /// One load takes two texels, and a multiply-add blends two rows. A channel that the caller does
  /// not use costs little.
  static WHORL_INLINE Vec4<Lanes> blend_packed(const std::int16_t* packed, std::uint32_t stride,
                                               const PackedPlace& place) {
    const Offsets& at = place.at;
    const auto* above = reinterpret_cast<const float*>(packed);
    const float* below = above + 2 * std::size_t{stride};
    const Pair a = interleave_rows(above, below, at, 0);
    const Pair b = interleave_rows(above, below, at, 1);
    const Pair c = interleave_rows(above, below, at, 2);
    const Pair d = interleave_rows(above, below, at, 3);
    const Vec4<Lanes> lefts = transpose(a.left, b.left, c.left, d.left);
    const Vec4<Lanes> rights = transpose(a.right, b.right, c.right, d.right);
    const auto channel = [&](Lanes first, Lanes second) {
      constexpr float step = 1.0f / (65535.0f * 32768.0f);
      const UintLanes sum = dot_halves(LaneBasics::bits_of(first), place.left) +
                            dot_halves(LaneBasics::bits_of(second), place.right);
      return LaneBasics::mul_add(LaneBasics::from_small(sum), -step, step * 0x1p30f);
    };
    return {channel(lefts.x, rights.x), channel(lefts.y, rights.y), channel(lefts.z, rights.z),
            channel(lefts.w, rights.w)};
  }
#endif

 private:
  struct Pair {
    Lanes left;
    Lanes right;
  };

  /// The next pixels will want the texels a few rows above or below these.
  static WHORL_INLINE void prefetch_rows([[maybe_unused]] const float* texels,
                                         [[maybe_unused]] std::size_t offset,
                                         [[maybe_unused]] std::uintptr_t stride) {
#if defined(__GNUC__)
    // As integers, because these addresses may lie outside the texture. A prefetch allows that.
    const auto address = reinterpret_cast<std::uintptr_t>(texels + offset);
    __builtin_prefetch(reinterpret_cast<const void*>(address + 64 * stride));
    __builtin_prefetch(reinterpret_cast<const void*>(address - 48 * stride));
#endif
  }

#if WHORL_LANE_COUNT >= 8
  /// The dot product of two pairs of signed 16-bit numbers.
  static WHORL_INLINE UintLanes dot_halves(UintLanes a, UintLanes b) {
    return UintBatch(WHORL_X86(madd_epi16)(a.batch, b.batch));
  }

  /// Packed texels, with each channel beside the same one of the texel below.
  static WHORL_INLINE Pair interleave_rows(const float* above, const float* below,
                                           const Offsets& at, int i) {
    const UintBatch top = LaneBasics::bits_of(load_one(above, at, i)).batch;
    const UintBatch bottom = LaneBasics::bits_of(load_one(below, at, i)).batch;
    return {LaneBasics::from_bits(UintBatch(WHORL_X86(unpacklo_epi16)(top, bottom))),
            LaneBasics::from_bits(UintBatch(WHORL_X86(unpackhi_epi16)(top, bottom)))};
  }
#undef WHORL_X86
#endif

  static WHORL_INLINE Lanes lerp(Lanes a, Lanes b, Lanes t) {
    return LaneBasics::mul_add(b - a, t, a);
  }

  template <int I>
  static WHORL_INLINE Lanes blend(const float* above, const float* below, const Offsets& at,
                                  Lanes fx, Lanes fy) {
    const Pair columns = blend_rows<I>(above, below, at, fy);
    return lerp(columns.left, columns.right, spread<I>(fx));
  }

#if WHORL_LANE_COUNT == 16
  static WHORL_INLINE Lanes load_one(const float* texels, const Offsets& at, int i) {
    __m512 all = _mm512_castps128_ps512(_mm_loadu_ps(texels + at[i]));
    all = _mm512_insertf32x4(all, _mm_loadu_ps(texels + at[i + 4]), 1);
    all = _mm512_insertf32x4(all, _mm_loadu_ps(texels + at[i + 8]), 2);
    return FloatBatch(_mm512_insertf32x4(all, _mm_loadu_ps(texels + at[i + 12]), 3));
  }

  template <int I>
  static WHORL_INLINE Pair blend_rows(const float* above, const float* below, const Offsets& at,
                                      Lanes fy) {
    const Lanes low = blend_two_pairs<I>(above, below, at, fy);
    const Lanes high = blend_two_pairs<I + 8>(above, below, at, fy);
    return {FloatBatch(_mm512_maskz_shuffle_f32x4(0xFFFF, low.batch, high.batch, 0x88)),
            FloatBatch(_mm512_maskz_shuffle_f32x4(0xFFFF, low.batch, high.batch, 0xDD))};
  }

  /// The left and right texels of lanes I and I + 4, blended between the rows.
  template <int I>
  static WHORL_INLINE Lanes blend_two_pairs(const float* above, const float* below,
                                            const Offsets& at, Lanes fy) {
    constexpr int j = I + 4;
    const __m512i owner = _mm512_set_epi32(j, j, j, j, j, j, j, j, I, I, I, I, I, I, I, I);
    return lerp(load_halves(above + at[I], above + at[j]),
                load_halves(below + at[I], below + at[j]),
                FloatBatch(_mm512_maskz_permutexvar_ps(0xFFFF, owner, fy.batch)));
  }

  static WHORL_INLINE Lanes load_halves(const float* low, const float* high) {
    return FloatBatch(
        _mm512_insertf32x8(_mm512_castps256_ps512(_mm256_loadu_ps(low)), _mm256_loadu_ps(high), 1));
  }

  template <int Pattern>
  static WHORL_INLINE Lanes shuffle(Lanes a, Lanes b) {
    return FloatBatch(_mm512_maskz_shuffle_ps(0xFFFF, a.batch, b.batch, Pattern));
  }
#elif WHORL_LANE_COUNT == 8
  static WHORL_INLINE Lanes load_one(const float* texels, const Offsets& at, int i) {
    return FloatBatch(_mm256_insertf128_ps(_mm256_castps128_ps256(_mm_loadu_ps(texels + at[i])),
                                           _mm_loadu_ps(texels + at[i + 4]), 1));
  }

  template <int Pattern>
  static WHORL_INLINE Lanes shuffle(Lanes a, Lanes b) {
    return FloatBatch(_mm256_shuffle_ps(a.batch, b.batch, Pattern));
  }
#else
  static WHORL_INLINE Lanes load_one(const float* texels, const Offsets& at, int i) {
    return LaneBasics::load(texels + at[i]);
  }

  template <int Pattern>
  static WHORL_INLINE Lanes shuffle(Lanes a, Lanes b) {
#if WHORL_NEON
    float32x4_t all = vdupq_laneq_f32(a.batch, Pattern & 3);
    all = vcopyq_laneq_f32(all, 1, a.batch, (Pattern >> 2) & 3);
    all = vcopyq_laneq_f32(all, 2, b.batch, (Pattern >> 4) & 3);
    return FloatBatch(vcopyq_laneq_f32(all, 3, b.batch, (Pattern >> 6) & 3));
#else
    return FloatBatch(_mm_shuffle_ps(a.batch, b.batch, Pattern));
#endif
  }
#endif

#if WHORL_LANE_COUNT < 16
  template <int I>
  static WHORL_INLINE Pair blend_rows(const float* above, const float* below, const Offsets& at,
                                      Lanes fy) {
    const Lanes weight = spread<I>(fy);
    return {lerp(load_one(above, at, I), load_one(below, at, I), weight),
            lerp(load_one(above + 4, at, I), load_one(below + 4, at, I), weight)};
  }
#endif

  /// Fills each group with its element I.
  template <int I>
  static WHORL_INLINE Lanes spread(Lanes x) {
    return shuffle<I * 0x55>(x, x);
  }

  static WHORL_INLINE Vec4<Lanes> transpose(Lanes a, Lanes b, Lanes c, Lanes d) {
    const Lanes ab_rg = shuffle<0x44>(a, b);
    const Lanes ab_ba = shuffle<0xEE>(a, b);
    const Lanes cd_rg = shuffle<0x44>(c, d);
    const Lanes cd_ba = shuffle<0xEE>(c, d);
    return Vec4<Lanes>(shuffle<0x88>(ab_rg, cd_rg), shuffle<0xDD>(ab_rg, cd_rg),
                       shuffle<0x88>(ab_ba, cd_ba), shuffle<0xDD>(ab_ba, cd_ba));
  }
};

}  // namespace WHORL_ISA
}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
