#!/usr/bin/env bash
# The manual's running game, as a debug build against an installed Whorl, and a user's clock that
# passes between two compilers.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

install_whorl prefix
mkdir "my game"
cp -r "$root"/examples/{running,tutorial} "my game"
strict="-Wall -Wextra -Wshadow -Wconversion -Werror -fno-exceptions -fno-rtti"
quietly cmake -S "my game/running" -B debug -G Ninja -DCMAKE_PREFIX_PATH="$PWD/prefix" -DCMAKE_BUILD_TYPE=Debug \
  -DCMAKE_CXX_FLAGS="$strict"
quietly cmake --build debug
quietly "$whorl" render whirlpool --preset abyss --set speed=1.5 --size 8 -o a.png --save-params debug/pool.json
(cd debug && ./running) >said
for line in "speed is 1.5, from -4 to 4" "speed is 0.1, from 0 to 4" "the guest sees 1 splash" "the beam is at 0.25"; do
  grep -qx "$line" said || fail "it did not say '$line'"
done
[[ $(cmake --build debug) == *"no work to do"* ]] || fail "a second build did something"
sed -i 's/\[0, 4\]/[0, 9]/' "my game/tutorial/sonar.hpp"
quietly cmake --build debug --target own_effects_headers
grep -q '0.0f, 9.0f' debug/own_effects.described/sonar.described.hpp || fail "the description did not follow its header"

"$whorl" describe "$root/tests/system/running/clocked.hpp" -o clocked.described.hpp
for compiler in g++ clang++; do
  echo "$compiler -std=c++17 $strict -I. -Iprefix/include '$root/tests/system/running/clocked.cpp' -o $compiler"
done | in_parallel
./g++ save first
./clang++ restore first
./clang++ save second
./g++ restore second
