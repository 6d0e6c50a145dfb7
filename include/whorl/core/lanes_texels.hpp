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
 public:
  static WHORL_INLINE Vec4<Lanes> load_texels(const float* texels, UintLanes index,
                                              std::uint32_t stride) {
    const Offsets at(index);
    prefetch_rows(texels, at, stride);
    return transpose(load_one(texels, at, 0), load_one(texels, at, 1), load_one(texels, at, 2),
                     load_one(texels, at, 3));
  }

  static WHORL_INLINE Vec4<Lanes> blend_texels(const float* texels, UintLanes index,
                                               std::uint32_t stride, Lanes fx, Lanes fy) {
    const Offsets at(index);
    const float* below = texels + std::size_t{stride} * 4;
    prefetch_rows(texels, at, stride);
    return transpose(blend<0>(texels, below, at, fx, fy), blend<1>(texels, below, at, fx, fy),
                     blend<2>(texels, below, at, fx, fy), blend<3>(texels, below, at, fx, fy));
  }

 private:
  /// Each lane's offset in floats.
  struct Offsets {
    alignas(sizeof(Lanes)) std::uint32_t of_lane[WHORL_LANE_COUNT];

    WHORL_INLINE explicit Offsets(UintLanes index) {
      LaneBasics::store_uint(of_lane, index << 2u);
#if defined(__GNUC__)
      // Keep them in memory: reloading each is cheaper than extracting it from the register.
      __asm__("" : "+m"(of_lane));
#endif
    }
    WHORL_INLINE std::size_t operator[](int lane) const { return of_lane[lane]; }
  };

  struct Pair {
    Lanes left;
    Lanes right;
  };

  /// The next pixels will want the texels a few rows above or below these.
  static WHORL_INLINE void prefetch_rows([[maybe_unused]] const float* texels,
                                         [[maybe_unused]] const Offsets& at,
                                         [[maybe_unused]] std::uintptr_t stride) {
#if defined(__GNUC__)
    for (int lane = 0; lane < WHORL_LANE_COUNT; lane += 8) {
      // As integers, because these addresses may lie outside the texture. A prefetch allows that.
      const auto address = reinterpret_cast<std::uintptr_t>(texels + at[lane]);
      __builtin_prefetch(reinterpret_cast<const void*>(address + 64 * stride));
      __builtin_prefetch(reinterpret_cast<const void*>(address - 48 * stride));
    }
#endif
  }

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
