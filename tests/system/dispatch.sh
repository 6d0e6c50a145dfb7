#!/usr/bin/env bash
# One binary picks its instruction set at run time, in a release build and in a debug build.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

quietly cmake -S "$root" -B "$build/debug" -G Ninja -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0 -DWHORL_BUILD_EXAMPLES=ON
quietly cmake --build "$build/debug" --target whorl_cli example_dispatch -j "$(nproc)"

# Small textures, because an emulated debug build would take minutes over the defaults.
"$whorl" bake lava --size 8 -o flat.png
"$whorl" bake cones_storms --size 8 -o cones.png
node -e '
  const effects = JSON.parse(require("fs").readFileSync(0));
  const cases = effects.map(({ name, textures }) => ({
    name, effect: name, size: 20, time: 0.4, tolerance: { outlier_share: 0.01 },
    textures: Object.fromEntries(textures.map((slot) => [slot.name, slot.name === "cones" ? "cones.png" : "flat.png"])),
  }));
  console.log(JSON.stringify({ version: 1, cases }));' < <("$whorl" list --json) >manifest.json
quietly "$whorl" golden update manifest.json

for bin in "$build/bin" "$build/debug/bin"; do
  for machine in Opteron_G1:SSE2 Nehalem:SSE2 Haswell:AVX2; do
    emulate=(qemu-x86_64 -cpu "${machine%:*}")
    [[ $("${emulate[@]}" "$bin/whorl" --version 2>/dev/null) == *"(${machine#*:})" ]] || fail "whorl on $machine"
    [[ $("${emulate[@]}" "$bin/example_dispatch" 2>/dev/null) == "${machine#*:}" ]] || fail "the example on $machine"
    quietly "${emulate[@]}" "$bin/whorl" golden check manifest.json
    quietly "${emulate[@]}" "$bin/whorl" bake lava --size 8 -o again.png
    cmp flat.png again.png
  done
done
