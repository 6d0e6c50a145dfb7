#!/usr/bin/env bash
# The gallery's page and a three.js material, in Chromium.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

# SwiftShader snaps vertices to 1/16 of a pixel, which shows on sparks that are only a pixel wide.
quietly "$whorl" gallery -o gallery --size 512
WHORL_CACHE=$scratch/cache WHORL=$whorl CHROMIUM=$(command -v chromium) node --test-reporter=spec "$root/tests/browser/gallery.test.mjs"
