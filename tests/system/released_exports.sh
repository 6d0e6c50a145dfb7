#!/usr/bin/env bash
# Programs that were written against a release's exports run with today's, in Godot and three.js, and
# draw what they drew. The folders that the release wrote still count as Whorl's.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

tar -xf "$root/tests/stored/release_2.tar.xz"
ln -s "$root/node_modules" .

bash "$root/tests/system/export_names.sh" "$whorl" >names.txt
missing=$(LC_ALL=C comm -23 stored/export_names.txt names.txt)
[[ -z $missing ]] || fail "the exports have lost:"$'\n'"$missing"

"$whorl" export tests/engines/awkward_header.hpp --engine three -o three/cloth
cp tests/engines/game.ts .
node_modules/.bin/tsc --noEmit --strict --target es2022 --module es2022 --moduleResolution bundler --types three game.ts

mkdir shots
for engine in godot three; do
  WHORL=$whorl CHROMIUM=$(command -v chromium) timeout 600 node "$root/tests/engines/released_shots.mjs" $engine shots
done
for shot in stored/shots/*; do
  case $shot in
    *.png) "$whorl" compare "$shot" "shots/${shot##*/}" --tolerance gpu ;;
    *) diff "$shot" "shots/${shot##*/}" ;;
  esac
done

# over FOLDER COMMAND...: it replaces the release's files there, and leaves the user's.
over() {
  echo mine >"stored/$1/notes.txt"
  quietly "$whorl" "${@:2}" -o "stored/$1"
  quietly "$whorl" "${@:2}" -o "fresh/$1"
  [[ $(diff -r "fresh/$1" "stored/$1") == "Only in stored/$1: notes.txt" ]] || fail "the release's $1 was not replaced"
}
for engine in godot three unity unreal; do over $engine export ring_wave --set count=2 --engine $engine; done
over gallery gallery tests/engines/orb_header.hpp --size 24
