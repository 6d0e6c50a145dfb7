#!/usr/bin/env bash
# The gallery's page and a three.js material, in Chromium.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

quietly "$whorl" gallery -o gallery --size 256
WHORL=$whorl CHROMIUM=$(command -v chromium) node --test-reporter=spec "$root/tests/browser/gallery.test.mjs"
