// Which instruction set this machine runs, for programs that carry several builds of a kernel.
#pragma once
#include "whorl/core/macros_push.hpp"

#if defined(_MSC_VER) && defined(_M_X64)
#include <intrin.h>
#endif

namespace whorl {

/// On x86-64 each includes those before it. `avx2` means AVX2 with FMA; `avx512` adds F, DQ, BW
/// and VL.
enum class InstructionSet { sse2, avx2, avx512, neon };

/// The widest set that both the processor and the operating system support.
#if defined(_MSC_VER) && defined(_M_X64) && defined(__clang__)
__attribute__((target("xsave")))
#endif
inline InstructionSet
widest_instruction_set() {
// clang-cl has the builtins, but does not link the library that they read.
#if defined(__x86_64__) && !defined(_MSC_VER)
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
    return InstructionSet::sse2;
  const bool wide = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                    __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
  return wide ? InstructionSet::avx512 : InstructionSet::avx2;
#elif defined(_M_X64)
  const auto has = [](int leaf, int word, unsigned bits) {
    int words[4] = {};
    __cpuidex(words, leaf, 0);
    return (static_cast<unsigned>(words[word]) & bits) == bits;
  };
  constexpr unsigned fma_osxsave_avx = 0x18001000u;
  constexpr unsigned avx2 = 0x20u;
  constexpr unsigned avx512_f_dq_bw_vl = 0xC0030000u;
  if (!has(1, 2, fma_osxsave_avx) || (_xgetbv(0) & 0x6) != 0x6 || !has(7, 1, avx2)) {
    return InstructionSet::sse2;
  }
  const bool wide = has(7, 1, avx512_f_dq_bw_vl) && (_xgetbv(0) & 0xE0) == 0xE0;
  return wide ? InstructionSet::avx512 : InstructionSet::avx2;
#else
  return InstructionSet::neon;
#endif
}

inline const char* instruction_set_name(InstructionSet set) {
  constexpr const char* names[] = {"SSE2", "AVX2", "AVX-512", "NEON"};
  return names[static_cast<int>(set)];
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
