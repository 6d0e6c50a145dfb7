#!/usr/bin/env bash
# The golden images bite: with one sign flipped or one constant shifted in each effect, each fails.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

cp -r "$root/include" .
mutated=()
mutate() {
  local file=include/whorl/effects/$1.hpp text
  text=$(<"$file")
  [[ $text == *"$2"* ]] || fail "$1.hpp no longer has '$2'"
  echo "${text/"$2"/"$3"}" >"$file"
  mutated+=("$1")
}
mutate whirlpool '+ frame.spin' '- frame.spin'
mutate ring '1.7f * one.thickness' '1.6f * one.thickness'
mutate ring_wave 'length(p) + wobble' 'length(p) - wobble'
mutate flow 'flow_static(p, velocity' 'flow_static(p, -velocity'
mutate gas_planet 'params.max_rotation + params' '-params.max_rotation + params'
mutate craters 'normalize(p - slope)' 'normalize(p + slope)'
mutate city_lights '3.0f * downtown' '2.5f * downtown'
mutate biomes '0.5f + 0.5f * cell.x' '0.52f + 0.5f * cell.x'
mutate swoosh 'Vec2<T>(scroll, 0.0f)' 'Vec2<T>(scroll, 0.01f)'
mutate swoosh_particles 'camera.up * (params.gravity' 'camera.up * (-params.gravity'
mutate sky_dome 'place - frame.drift,' 'place + frame.drift,'

# The mutated kernels take the place of the scalar back end.
g++ -std=c++20 -O1 -Iinclude -I"$root/tools" -DWHORL_VALUE=float -DWHORL_KERNELS=scalar_kernels -c "$root/tools/render/kernels.cpp"
mapfile -t libraries <"$build/tools/whorl_link_inputs.txt"
g++ kernels.o "${libraries[@]}" -o mutant
"$whorl" golden check "$root/tests/golden/manifest.json" --backend scalar
./mutant golden check "$root/tests/golden/manifest.json" --backend scalar >report && fail "the mutants passed"
for effect in "${mutated[@]}"; do
  grep -q "^FAILED $effect/" report || fail "no golden image noticed the change to $effect"
done
[[ ${#mutated[@]} == $("$whorl" list | grep -c '^[a-z]') ]] || fail "an effect has no mutant"
