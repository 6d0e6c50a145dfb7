#!/usr/bin/env bash
# The command on Windows: built with MinGW, packed by CPack, unpacked and run under Wine.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
# shellcheck source=tests/system/wine.sh
source "$root/tests/system/wine.sh"
trap 'stop_wine; rm -rf "$scratch"' EXIT
export LC_ALL=C.UTF-8

# Debian's CMake packages would put /usr/include on the path, so stand-ins name these headers alone.
windows=$build/windows
headers=$windows/headers
mkdir -p "$headers"
ln -sfn /usr/include/{glm,xsimd,stb,CLI,nlohmann} "$headers"
for target in glm::glm CLI11::CLI11 nlohmann_json::nlohmann_json; do
  echo "if(NOT TARGET $target)
    add_library($target INTERFACE IMPORTED GLOBAL)
    target_include_directories($target INTERFACE \"$headers\")
  endif()" >"$headers/${target%%:*}Config.cmake"
done
quietly cmake -S "$root" -B "$windows" -G Ninja -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=x86_64 \
  -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix -DCMAKE_CROSSCOMPILING_EMULATOR=/usr/lib/wine/wine64 \
  -D{glm,CLI11,nlohmann_json}_DIR="$headers" -DWHORL_XSIMD_DIRECTORY="$headers" -DWHORL_STB_DIRECTORY="$headers/stb" \
  -DWHORL_DEFLATE_DIRECTORY= -DWHORL_DEFLATE_LIBRARY= -DWHORL_FIND_CODECS=OFF -DWHORL_WARNINGS_AS_ERRORS=ON \
  "$(runnable_kernels)"
# One server for the whole test saves seconds on each run.
mkdir "$WINEPREFIX"
"$WINESERVER" -p
"$wine" wineboot >/dev/null 2>&1
quietly setarch --addr-no-randomize cmake --build "$windows" -j "$(nproc)"
quietly cpack --config "$windows/CPackConfig.cmake" -B .
unzip -q whorl-*.zip
program=$(echo "$PWD"/whorl-*/bin/whorl.exe)
exe() { "$wine" "$program" "$@"; }

for set in sse2 ""; do WHORL_ISA=$set quietly exe golden check "$root/tests/golden/manifest.json"; done

# Names that no ANSI code page holds together, with backslashes and a drive.
folder='é 渦 Ж'
mkdir "$folder"
exe bake water -o "$folder\\水.png"
exe render whirlpool --size 96 --texture "color=Z:$PWD/$folder/水.png" -o "$folder\\é.png" --save-params "$folder\\é.json"
exe render whirlpool --params "$folder/é.json" -o again.png
"$whorl" render whirlpool --params "$folder/é.json" -o native.png
cmp "$folder/é.png" again.png
quietly "$whorl" compare native.png again.png
exe render whirlpool --texture "color=$folder/無.png" -o no.png 2>error && fail "a missing texture was taken"
grep -q "$folder/無.png" error || fail "the message does not name the file: $(<error)"

cp "$root/examples/tutorial/sonar.hpp" "$folder/ö.hpp"
for language in glsl hlsl wgsl; do
  exe emit --lang $language >library || fail "emit ended with status $?"
  cmp library "$root/include/whorl/shaders/$language/whorl.$language"
  exe emit "$folder\\ö.hpp" --lang $language >own || fail "emit of a header ended with status $?"
  "$whorl" emit "$folder/ö.hpp" --lang $language | cmp own -
done
exe export "$folder\\ö.hpp" --engine godot -o "$folder\\书"
"$whorl" export "$folder/ö.hpp" --engine godot -o native
diff -r -x '*.png' -x .whorl-export native "$folder/书"
exe export "$folder\\ö.hpp" --preset amber --engine godot -o "$folder\\书"
for output in "$folder\\É.PNG" "Z:$PWD/$folder/é.png"; do
  exe render whirlpool --texture "color=$folder/é.png" -o "$output" 2>error && fail "$output took its texture's place"
  grep -q "used twice" error || fail "with $output it says: $(<error)"
done

exe render "$folder/ö.hpp" -o no.png 2>error && fail "a header was drawn with no compiler"
grep -q "needs a C++ compiler" error || fail "with no compiler it says: $(<error)"

# Wine has no compiler. This stand-in hands its arguments to the MinGW outside, and waits.
windows_program relay -municode
{
  until [[ -e relay.request ]]; do sleep 0.1; done
  mapfile -t words < <(sed -E 's|\\|/|g; s|^Z:||' relay.request)
  x86_64-w64-mingw32-g++-posix -isystem "$headers" "${words[@]}" || true
  touch relay.done
} &
CXX=relay.exe WHORL_CACHE="$folder\\cache" exe render "$folder\\ö.hpp" --size 96 -o own.png || {
  kill %1
  fail "a user's header was not drawn"
}
WHORL_CACHE=cache "$whorl" render "$folder/ö.hpp" --size 96 -o native.png
quietly "$whorl" compare native.png own.png
