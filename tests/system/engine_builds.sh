#!/usr/bin/env bash
# The headers under the compilers, flags and macros that engines bring.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

cp -r "$root/include" "$root"/tests/tool/{untidy,everyday}_header.hpp "$root"/tests/system/{engine_build,fast_math,wild_lookups}.cpp .
(cd include && find whorl -name '*.hpp' ! -name '*macros_*' | sort) >headers
sed 's/.*/#include <&>/' headers >all_headers.hpp
echo '#include "all_headers.hpp"' >second.cpp
mkdir alone mingw
while read -r header; do echo "#include <$header>" >"alone/${header//\//_}.cpp"; done <headers
ln -s /usr/include/{glm,xsimd,stb,nlohmann} mingw

strict="-Iinclude -fno-exceptions -fno-rtti -Wall -Wextra -Wshadow -Wconversion -Wundef -Werror"
{
  for compiler in g++ clang++; do
    for standard in 17 20; do
      echo "$compiler -std=c++$standard $strict engine_build.cpp second.cpp -o $compiler$standard && ./$compiler$standard"
    done
    echo "$compiler -std=c++17 $strict -O2 -ffast-math -march=native engine_build.cpp -o fast$compiler && ./fast$compiler"
    for flags in -O2 -O3 "-O3 -march=native"; do
      echo "$compiler -std=c++17 $strict $flags -ffast-math wild_lookups.cpp -o '$compiler$flags' && timeout 60 './$compiler$flags'"
    done
  done
  # With AVX-512 the estimate of a quotient is closer, and would hide a fault.
  echo "g++ -std=c++17 $strict -O2 -ffast-math -march=native -mno-avx512f fast_math.cpp -o fast_math && ./fast_math"
  # Both compilers use one standard library, and clang is the stricter about what a template leaves undeclared.
  for file in alone/*; do echo "clang++ -std=c++17 $strict -fsyntax-only $file"; done
  for settings in "SWIZZLE CTOR_INIT DEPTH_ZERO_TO_ONE LEFT_HANDED RADIANS" "EXPLICIT_CTOR XYZW_ONLY PURE" \
    "INTRINSICS DEFAULT_ALIGNED_GENTYPES SWIZZLE" "SIZE_T_LENGTH INLINE"; do
    echo "g++ -std=c++17 $strict -DGLM_FORCE_${settings// / -DGLM_FORCE_} engine_build.cpp -o 'glm $settings' && './glm $settings'"
  done
  echo "x86_64-w64-mingw32-g++-posix -std=c++17 $strict -isystem mingw engine_build.cpp second.cpp -o windows.exe"
} | in_parallel

for order in FIRST LAST; do
  g++ -std=c++17 -Iinclude -DWHORL_$order "$root/tests/system/engine_stb.cpp" -o stb
  ./stb || fail "with Whorl $order, its stb and the engine's share settings"
done

# clang-cl's runtime has no __cpu_model. Microsoft's headers are not here, so these two stand alone.
cat >microsoft.cpp <<'CODE'
#include <whorl/core/cpu.hpp>
#include <whorl/core/inlining.hpp>
WHORL_INLINE int inner(int x) { return x + static_cast<int>(whorl::widest_instruction_set()); }
int outer(int x) { return inner(x); }
CODE
clang++ --target=x86_64-pc-windows-msvc -ffreestanding -std=c++17 -Iinclude -Werror -S microsoft.cpp -o microsoft.s
grep -q cpuid microsoft.s || fail "for clang-cl, nothing asks the processor"
! grep -E '__cpu_model|inner' microsoft.s || fail "clang-cl would miss a symbol, or not inline"
