#!/usr/bin/env bash
# The OpenGL and OGRE examples, built as the manual says, draw the frame that the CPU draws. Each
# effect takes at most ten lines of glue.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

awk '/\/\/ glue: / { effect = $NF; next }
     /\/\/ end of glue/ { effect = "" }
     effect { lines[effect]++ }
     END { for (effect in lines) print effect, lines[effect] }' \
  "$root"/examples/game/{game.hpp,shaders/*.glsl} | sort | tee glue
for effect in whirlpool river planet rings swooshes; do grep -q "^$effect " glue || fail "$effect has no glue"; done
awk '$2 > 10 { exit 1 }' glue || fail "an effect takes more than ten lines of glue"

install_whorl prefix
warnings="-Wall -Wextra -Werror"
{
  for engine in opengl ogre; do
    echo "cmake -S '$root/examples/$engine' -B $engine -G Ninja --log-level=WARNING" \
      "-DCMAKE_PREFIX_PATH='$PWD/prefix' -DCMAKE_CXX_FLAGS='$warnings' && cmake --build $engine"
  done
  echo "g++ -std=c++17 -O2 $warnings -I'$root/include' -I'$root/examples' '$root/tests/system/game_on_cpu.cpp' -o game_on_cpu"
} | in_parallel

for engine in opengl ogre; do
  # After a week too, when a float could no longer hold the time.
  for seconds in 604806.3 6.1; do
    LIBGL_ALWAYS_SOFTWARE=1 xvfb-run -a -s '-screen 0 1280x720x24' "$engine/whorl_in_$engine" "$seconds"
    ./game_on_cpu "$seconds" "$engine.png" expected.png
    "$whorl" compare expected.png "$engine.png" "${game_tolerance[@]}"
  done
done

must_differ() {
  local status=0
  ./game_on_cpu "$1" opengl.png expected.png "${@:2}"
  "$whorl" compare expected.png opengl.png "${game_tolerance[@]}" >/dev/null || status=$?
  [[ $status == 1 ]] || fail "the tolerance passes the frame at $*"
}
must_differ 6.117
for effect in planet river whirlpool rings swooshes; do must_differ 6.1 "$effect"; done
