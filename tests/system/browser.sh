#!/usr/bin/env bash
# The gallery's page, a three.js material and animated files, in Chromium.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

# SwiftShader snaps vertices to 1/16 of a pixel, which shows on sparks that are only a pixel wide.
quietly "$whorl" gallery -o gallery --size 512 --banner "$root/docs/images/showcase.webp"
CHROMIUM=$(command -v chromium)
export CHROMIUM WHORL=$whorl
for part in movies pictures controls files work water own; do node --test-reporter=spec "$root/tests/browser/$part.test.mjs"; done
