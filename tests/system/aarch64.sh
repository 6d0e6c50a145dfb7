#!/usr/bin/env bash
# The CPU tests on AArch64 with NEON, under qemu-user.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

for file in "$root"/tests/cpu/*.cpp; do echo "#include \"$file\""; done >cpu.cpp
for file in "$root"/tests/cpu/lanes/*.cpp "$root/tests/support/main.cpp"; do echo "#include \"$file\""; done | tac >lanes.cpp
for name in cpu lanes; do
  echo "aarch64-linux-gnu-g++ -std=c++20 -O1 -Wall -Wextra -Werror -Wno-psabi -DDOCTEST_CONFIG_SUPER_FAST_ASSERTS" \
    "-I'$root/include' -I'$root/tests' -c $name.cpp"
done | in_parallel
aarch64-linux-gnu-g++ -static cpu.o lanes.o -o tests
qemu-aarch64 ./tests
