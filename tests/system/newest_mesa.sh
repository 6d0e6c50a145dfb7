#!/usr/bin/env bash
# The shader suites again, on the newest llvmpipe: its compiler rearranges more than Debian's does.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

suites() { "$root/tools/with_newest_mesa" "$build/bin/whorl_shader_tests" "--test-suite=$1"; }
GALLIVM_PERF=nopt suites glsl_functions,hlsl_functions
suites gpu_materials,gpu_frames,captures,shader_files,known_values,uniforms
