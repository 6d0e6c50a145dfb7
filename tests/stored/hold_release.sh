#!/usr/bin/env bash
# hold_release.sh COMMIT ITS_BUILD_FOLDER ARCHIVE: keeps what tests/system/released.sh and
# released_exports.sh need of a release. Under stored/ is what the release itself wrote and drew.
commit=$1
archive=$(realpath "$3")
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/../system/common.sh" "$2"

kept=(examples include/whorl/shaders tests/engines tests/golden/manifest.json tests/system/game_on_cpu.cpp)
git -C "$root" archive "$commit" "${kept[@]}" tests/golden | tar -x
ln -s "$root/node_modules" .
mkdir -p stored/shots
find tests/golden -name '*.png' | sort | xargs sha256sum >stored/goldens.sha256
bash "$root/tests/system/export_names.sh" "$whorl" >stored/export_names.txt

for engine in godot three; do
  WHORL=$whorl CHROMIUM=$(command -v chromium) node "$root/tests/engines/released_shots.mjs" $engine stored/shots
done
for engine in godot three unity unreal; do "$whorl" export ring_wave --engine $engine -o stored/$engine; done
"$whorl" gallery tests/engines/orb_header.hpp --size 16 -o stored/gallery
tar --sort=name --owner=0 --group=0 --mtime=@0 -cJf "$archive" "${kept[@]}" stored
