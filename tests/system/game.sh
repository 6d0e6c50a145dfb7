#!/usr/bin/env bash
# The example game and the OGRE sample, built as the manual says. The game is played from recorded
# keys, with no window.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

awk '/\/\/ glue: / { effect = $NF; next }
     /\/\/ end of glue/ { effect = "" }
     effect { lines[effect]++ }
     END { for (effect in lines) print effect, lines[effect] }' \
  "$root"/examples/game/{*.hpp,shaders/*.glsl} | sort | tee glue
for effect in water splashes planet rings swooshes sky; do grep -q "^$effect " glue || fail "$effect has no glue"; done
awk '$2 > ($1 == "water" ? 30 : 10) { exit 1 }' glue || fail "an effect takes too many lines of glue"

install_whorl prefix
for engine in opengl ogre; do
  echo "cmake -S '$root/examples/$engine' -B $engine -G Ninja --log-level=WARNING" \
    "-DCMAKE_PREFIX_PATH='$PWD/prefix' -DCMAKE_CXX_FLAGS='-Wall -Wextra -Werror' && cmake --build $engine"
done | in_parallel
export LIBGL_ALWAYS_SOFTWARE=1
play() { env -u DISPLAY opengl/whorl_in_opengl "$@"; }
on_screen() { xvfb-run -a -s '-screen 0 1280x720x24' "$@"; }

# A line has the second, the score, the boat's x, y and z, and how far anything is from the surface.
# The river starts over 3 m up, and the whirlpool of radius 15 is at (0, -42).
play "$root/examples/game/trip.txt" | tee trip | tail -n 1
awk 'NR == 1 && $4 < 3 || $6 > 0.7 { exit 1 }' trip || fail "something does not float: $(<trip)"
tail -n 1 trip | awk '$2 < 15 || $3 ^ 2 + ($5 + 42) ^ 2 > 15 ^ 2 { exit 1 }' || fail "the trip goes astray: $(<trip)"

# With no keys, the river alone carries the boat, at about 2 m/s.
echo '600 -' >idle.txt
play idle.txt | tail -n 1 | awk '$5 > 123 || $5 < 108 { exit 1 }' || fail "the boat does not drift"

play "$root/examples/game/trip.txt" 6.5 >again
cmp again <(head -n 6 trip)
convert opengl.png -scale 25% -alpha off small.png
"$whorl" compare "$root/tests/stored/game.png" small.png "${game_tolerance[@]}"

printf '10 W\n5 A\n' >bad.txt
play bad.txt 2>message && fail "a recording that runs backward was played"
grep -q 'line 2' message || fail "it says: $(<message)"
status=0
on_screen timeout 15 opengl/whorl_in_opengl || status=$?
((status == 124)) || fail "in a window it ends with $status"

# After a week too, when a float could no longer hold the time.
for seconds in 604806.3 6.1; do
  on_screen ogre/whorl_in_ogre "$seconds"
  echo '{"version": 1, "cases": [{"name": "ogre", "effect": "whirlpool", "capture": "ogre.png", "time": '"$seconds"',
    "size": "640x480", "camera": [0, 30, 1.6], "tolerance": "gpu", "background": "#000000", "supersample": 1, "anisotropy": 1}]}' >manifest.json
  "$whorl" golden check manifest.json
done
