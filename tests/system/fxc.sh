#!/usr/bin/env bash
# Microsoft's HLSL compilers under Wine: pack_cbuffer against their reflection, and the time that
# FXC takes over the engines' nodes.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

nodes=(whirlpool ring ring_wave)
seconds_per_node=60

# shellcheck source=tests/system/wine.sh
source "$root/tests/system/wine.sh"
trap 'stop_wine; rm -rf "$scratch"' EXIT

windows_program hlsl_compiler -lole32
mapfile -t libraries < <(grep -v '\.o$' "$build/tools/whorl_link_inputs.txt")
g++ -std=c++20 -I"$root/include" -I"$root/tools" -I"$build/tools" -I"$root/tests" -DWHORL_SOURCE="\"$root\"" \
  "$root/tests/system/cbuffers.cpp" "${libraries[@]}" -o cbuffers

for compiler in fxc dxc; do
  mkdir "$compiler"
  (cd "$compiler" && ../cbuffers "$wine ../hlsl_compiler.exe $compiler reflect") ||
    fail "pack_cbuffer was not confirmed by $compiler"
done

for node in "${nodes[@]}"; do
  for wrapper in unity:float unreal:node; do
    engine=${wrapper%:*}
    shader=${node}_$engine.hlsl
    "$whorl" emit --wrap "$engine" --only "$node" |
      node "$root/tests/system/call_node.mjs" "whorl_${node}_${wrapper#*:}" >"$shader"
    SECONDS=0
    status=0
    timeout --kill-after=5 "$seconds_per_node" "$wine" hlsl_compiler.exe fxc compile "$shader" || status=$?
    ((status == 0 || SECONDS < seconds_per_node)) || fail "FXC takes over $seconds_per_node s on $shader"
    ((status == 0)) || fail "FXC does not compile $shader"
    echo "FXC compiles $shader in $SECONDS s"
  done
done
