#!/usr/bin/env bash
# The OGRE example's screenshots match the CPU's renders.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

install_whorl prefix
quietly cmake -S "$root/examples/ogre" -B game -G Ninja -DCMAKE_PREFIX_PATH="$PWD/prefix" -DCMAKE_CXX_FLAGS="-Wall -Wextra -Werror"
quietly cmake --build game
cd game
LIBGL_ALWAYS_SOFTWARE=1 xvfb-run -a -s '-screen 0 1280x720x24' ./whorl_in_ogre 1.3

render=("$whorl" render --size 384 --time 1.3 --background '#000000' --backend reference)
"${render[@]}" whirlpool -o whirlpool.png
"${render[@]}" gas_planet -o gas_planet.png
"${render[@]}" swoosh --set marker=0 --set opacity=0 --supersample 1 -o swoosh.png
for effect in whirlpool gas_planet swoosh; do "$whorl" compare "$effect.png" "ogre_$effect.png"; done
