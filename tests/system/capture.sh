#!/usr/bin/env bash
# The manual's recipe for a GPU's frame, with its own commands: it passes, and each step is needed.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

install_whorl prefix
quietly cmake -S "$root/examples/capture" -B capture -G Ninja -DCMAKE_PREFIX_PATH="$PWD/prefix" \
  -DCMAKE_CXX_FLAGS="-Wall -Wextra -Werror"
quietly cmake --build capture
cd capture
./capture
"$whorl" golden check manifest.json

# fails_with EDIT WORDS: with that edit of the manifest both cases fail, and say so.
fails_with() {
  sed "$1" manifest.json >edited.json
  "$whorl" golden check edited.json >report && fail "it passes with $1"
  [[ $(grep -c "^FAILED.*$2" report) == 2 ]] || fail "with $1 it says: $(<report)"
}
fails_with 's/bottom_up/top_down/' "upside down"
fails_with 's/"background": "#000000",//' "no alpha"
fails_with 's/"time": 1.5/"time": 1.517/' "the limit is"
