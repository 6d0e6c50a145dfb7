#!/usr/bin/env bash
# engine.sh BUILD_FOLDER godot|three: the exports, run in that engine. The pictures stay in the build
# folder, under shots/.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

mkdir -p "$build/shots/$2"
ln -s "$build/shots/$2" shots
ENGINE=$2 WHORL=$whorl CHROMIUM=$(command -v chromium) \
  timeout 900 node --test-reporter=spec "$root/tests/engines/engine.test.mjs"
