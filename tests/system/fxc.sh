#!/usr/bin/env bash
# Microsoft's HLSL compilers under Wine: pack_cbuffer against their reflection, and every wrapper and
# export without a warning, in seconds of the processor's time.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

most_seconds=15

# shellcheck source=tests/system/wine.sh
source "$root/tests/system/wine.sh"
trap 'stop_wine; rm -rf "$scratch"' EXIT

windows_program hlsl_compiler -lole32
g++ -std=c++20 -I"$root/include" -I"$root/tools" -I"$build/tools" -I"$root/tests" -DWHORL_SOURCE="\"$root\"" \
  -c "$root/tests/system/cbuffers.cpp"
link_as_command cbuffers cbuffers.o

for compiler in fxc dxc; do
  mkdir "$compiler"
  (cd "$compiler" && ../cbuffers "$wine ../hlsl_compiler.exe $compiler reflect") ||
    fail "pack_cbuffer was not confirmed by $compiler"
done

node "$root/tests/system/hlsl_shaders.mjs" "$whorl"
for compiler in fxc dxc; do
  printf '%s\n' shaders/*.hlsl | timeout 900 xargs -n 200 "$wine" hlsl_compiler.exe $compiler compile | tr -d '\r' >times.txt ||
    fail "$compiler does not compile every shader, or takes minutes"
  read -r seconds slowest < <(sort -gr times.txt)
  echo "$compiler compiles $(wc -l <times.txt) shaders; the slowest is $slowest, in $seconds s"
  ((${seconds%.*} < most_seconds)) || fail "$compiler takes $most_seconds s or more"
done
