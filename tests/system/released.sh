#!/usr/bin/env bash
# What was written against the first release still works: its examples build unchanged and run, and
# each of its shader files still has its public functions, structs and constants.
# tests/stored/release_1.tar.xz is `git archive b032e64 examples include/whorl/shaders`.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

tar -xf "$root/tests/stored/release_1.tar.xz"

# A line for each declaration, with a struct's members on its line.
public_part() {
  sed 's| *//.*||' "$1" | tr -d '\r' | awk '
    /^struct / { text = $0; while ($0 !~ /};/ && (getline) > 0) text = text $0; print text; next }
    /^(static )?const / { print; next }
    /^[A-Za-z].* whorl_[a-z0-9_]+\(/ { text = $0; while ($0 !~ /[{]/ && (getline) > 0) text = text $0
                                       sub(/[{].*/, "", text); print text }' |
    tr -s ' ' | sed 's/, */,/g; s/( /(/' | { grep -vi 'whorl_\?detail' || true; } | sort -u
}
for file in include/whorl/shaders/*/{*.?lsl,*/*}; do
  [[ -f $root/$file ]] || fail "$file is gone"
  missing=$(comm -23 <(public_part "$file") <(public_part "$root/$file"))
  [[ -z $missing ]] || fail "$file has lost or changed:"$'\n'"$missing"
done
(($(public_part include/whorl/shaders/glsl/whorl.glsl | wc -l) > 200)) || fail "too few declarations were found"

install_whorl prefix
warnings="-Wall -Wextra -Werror"
compile="g++ -std=c++20 -O1 -DWHORL_FLATTEN= $warnings -Iprefix/include"
{
  for project in ogre tutorial; do
    echo "cmake -S examples/$project -B $project -G Ninja --log-level=WARNING" \
      "-DCMAKE_PREFIX_PATH='$PWD/prefix' -DCMAKE_CXX_FLAGS='$warnings' && cmake --build $project"
  done
  for source in examples/*.cpp; do
    name=$(basename "$source" .cpp)
    echo "$compile $source -o $name && ./$name && test -s $name.png"
  done
  echo "$compile -fsyntax-only examples/dispatch/*.cpp"
} | in_parallel

cd ogre
LIBGL_ALWAYS_SOFTWARE=1 xvfb-run -a -s '-screen 0 1280x720x24' ./whorl_in_ogre 1.3
render=("$whorl" render --size 384 --time 1.3 --background '#000000' --backend reference)
for effect in whirlpool gas_planet; do
  "${render[@]}" "$effect" -o "$effect.png"
  "$whorl" compare "$effect.png" "ogre_$effect.png"
done
