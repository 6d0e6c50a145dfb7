#!/usr/bin/env bash
# The README's first picture uses only public names, moves, loops, and is small.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

! grep -rn 'detail::' "$root/examples/showcase" || fail "the showcase uses internal names"
for seconds in 0.7 0.9 3.7; do "$build/bin/example_showcase" "$seconds.png" 48 "$seconds"; done
"$whorl" compare 0.7.png 3.7.png
! "$whorl" compare 0.7.png 0.9.png >/dev/null || fail "nothing moves"
(($(wc -c <"$root/docs/images/showcase.webp") < 2000000)) || fail "showcase.webp has 2 MB or more"
