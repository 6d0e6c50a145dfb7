#!/usr/bin/env bash
# On processors without AVX-512 or AVX2, under qemu-user, the tests of those sets are reported as
# not run. Programs that link every set's kernels still run.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

expect_status() {
  local status=0
  qemu-x86_64 -cpu "$2" "$build/bin/$3" "${@:4}" >log 2>&1 || status=$?
  [[ $status == "$1" ]] || fail "$3 on $2 gave $status, not $1: $(cat log)"
}
expect_status 77 Haswell whorl_avx512_tests
# The sweeps of the inverse functions would take a minute of emulated fused arithmetic.
expect_status 0 Haswell whorl_avx2_tests --test-case-exclude='atan2 holds*,*inverse functions*'
expect_status 77 Nehalem whorl_avx512_tests
expect_status 77 Nehalem whorl_avx2_tests
expect_status 0 Nehalem whorl_sse2_tests
for machine in Haswell Nehalem; do
  expect_status 0 "$machine" whorl_shader_tests --list-test-cases
  expect_status 0 "$machine" whorl_tool_tests --test-case='a target at the origin*'
done
