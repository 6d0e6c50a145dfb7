#!/usr/bin/env bash
# What no engine here can run: the exports' files, their types, and the route to Metal.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

WHORL=$whorl node --test-reporter=spec "$root/tests/engines/files.test.mjs"
