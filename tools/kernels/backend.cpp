#include "kernels/backend.hpp"

#include "support/error.hpp"
#include "support/platform.hpp"

namespace whorl::tool {

const std::vector<SimdBuild>& simd_builds() {
  static const std::vector<SimdBuild> builds = [] {
    std::vector<SimdBuild> runnable;
    const auto offer = [&](const SimdBuild& build) {
      if (build.set <= widest_instruction_set()) runnable.push_back(build);
    };
#if defined(__x86_64__) || defined(_M_X64)
    offer({"sse2", InstructionSet::sse2, sse2_kernels, sse2_painters});
    offer({"avx2", InstructionSet::avx2, avx2_kernels, avx2_painters, WHORL_AVX2_FLAGS});
#ifdef WHORL_AVX512_FLAGS
    offer({"avx512", InstructionSet::avx512, avx512_kernels, avx512_painters, WHORL_AVX512_FLAGS});
#endif
#else
    offer({"neon", InstructionSet::neon, neon_kernels, neon_painters});
#endif
    return runnable;
  }();
  return builds;
}

const SimdBuild& chosen_simd_build() {
  const std::string wanted = environment("WHORL_ISA");
  if (wanted.empty()) return simd_builds().back();
  return find_named(simd_builds(), "or unsupported WHORL_ISA", wanted);
}

const Kernels& find_backend(const std::string& name) {
  if (name == "simd") return chosen_simd_build().kernels;
  if (name == "scalar") return scalar_kernels;
  if (name == "reference") return reference_kernels;
  fail_unknown("backend", name, {"simd", "scalar", "reference"});
}

}  // namespace whorl::tool
