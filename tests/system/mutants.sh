#!/usr/bin/env bash
# The golden images bite: with one sign flipped or one constant shifted in each effect, each fails.
# They do against a GPU's frames too, under the tolerance for those.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

cp -r "$root/include" .
manifests=("$root/tests/golden/manifest.json" "$build/captures/manifest.json")
[[ ${manifests[1]} -nt $build/bin/whorl_shader_tests ]] ||
  WHORL_KEEP_CAPTURES=$build/captures quietly "$build/bin/whorl_shader_tests" --test-suite=captures
mutated=()
mutate() {
  local file=include/whorl/effects/$1.hpp text
  text=$(<"$file")
  [[ $text == *"$2"* ]] || fail "$1.hpp no longer has '$2'"
  echo "${text/"$2"/"$3"}" >"$file"
  mutated+=("$1")
}

# The mutated kernels take the place of the reference. Afterwards the headers are whole again.
check_mutants() {
  g++ -std=c++20 -O1 -DWHORL_FLATTEN= -Iinclude -I"$root/tools" -I"$build/tools" -DWHORL_VALUE=float -DWHORL_KERNELS=reference_kernels \
    -c "$build/tools/generated/all_kernels.cpp" -o kernels.o
  link_as_command mutant kernels.o with_main
  for manifest in "${manifests[@]}"; do
    ./mutant golden check "$manifest" --backend reference >report && fail "the mutants passed $manifest"
    for effect in "${mutated[@]}"; do
      grep -q "^FAILED $effect/" report || fail "nothing in $manifest noticed the change to $effect"
    done
  done
  cp -r "$root/include" .
  mutated=()
}

for manifest in "${manifests[@]}"; do "$whorl" golden check "$manifest" --backend scalar; done
mutate whirlpool 'T(frame.spin)' 'T(-frame.spin)'
mutate ring '1.7f * one.thickness' '1.6f * one.thickness'
mutate ring_wave 'length(p) + wobble' 'length(p) - wobble'
mutate flow 'flow_static(p, velocity' 'flow_static(p, -velocity'
mutate gas_planet 'params.max_rotation + params' '-params.max_rotation + params'
mutate craters 'normalize(p - ground.slope)' 'normalize(p + ground.slope)'
mutate city_lights '3.0f * city.x' '2.5f * city.x'
mutate biomes '0.5f + 0.5f * cell.x' '0.52f + 0.5f * cell.x'
mutate swoosh 'Vec2<T>(scroll, 0.0f)' 'Vec2<T>(scroll, 0.01f)'
mutate swoosh_particles 'scale * params.gravity' '-scale * params.gravity'
mutate sky_dome 'Vec2<T>(-frame.drift)' 'Vec2<T>(frame.drift)'
mutate splash 'flight * (1.0f - flight)) * uv.y' 'flight * (1.1f - flight)) * uv.y'
mutate volume_clouds 'p + sun * reach' 'p - sun * reach'
mutate water 'Vec3<T>(0.0f, 0.5f, 0.866f)' 'Vec3<T>(0.0f, 0.5f, -0.866f)'
[[ ${#mutated[@]} == $("$whorl" list | grep -c '^[a-z]') ]] || fail "an effect has no mutant"
check_mutants

# These are in what the 2D views do not use.
mutate whirlpool 'Vec2<T>(funnel.y, 0.0f)' 'Vec2<T>(-funnel.y, 0.0f)'
mutate ring 'light * filter.weight' 'light * filter.weight * 0.9f'
mutate ring_wave 'light * filter.weight' 'light * filter.weight * 0.9f'
mutate flow '* 2.0f - 1.0f) * steepness' '* 2.0f - 1.0f) * -steepness'
mutate gas_planet 'T(1), unit.direction' 'T(1), unit.direction * 0.9f'
mutate craters 'height += profile.x' 'height -= profile.x'
mutate city_lights 'Vec2<float>(0.026f, 0.008f)' 'Vec2<float>(0.04f, 0.008f)'
mutate biomes 'east * rise.x' 'east * -rise.x'
mutate swoosh 'inside * (1.0f - data.w)' 'inside * (0.9f - data.w)'
check_mutants
