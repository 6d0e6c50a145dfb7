# Sourced by each system test, which is run as `script BUILD_FOLDER`. It sets `root`, `build` and
# `whorl`, and moves to a scratch folder that is removed on exit, with the command's cache.
# shellcheck shell=bash disable=SC2034
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$(cd "$1" && pwd)
whorl=$build/bin/whorl
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export WHORL_CACHE=$scratch/cache

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# Runs a command, and shows what it printed only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || fail "$*"$'\n'"$output"
}

# Runs each line of standard input as a command, one per core.
in_parallel() { xargs -r -d '\n' -P "$(nproc)" -n 1 bash -c; }

# Kernels take minutes to build, so a further build of the command leaves out those that cannot run.
runnable_kernels() { echo "-DWHORL_COMMAND_AVX512=$(grep -qw avx512f /proc/cpuinfo && echo ON || echo OFF)"; }

install_whorl() { quietly cmake --install "$build" --prefix "$1"; }

# For the example game on a GPU, which has 8-bit mipmaps of its own making, 8-bit blending, and footprints
# from pairs of pixels. The specks are far rocks and trees, thinner than a pixel, that only one rasteriser hits.
game_tolerance=(--pixel-error 12 --outlier-share 0.0002 --cluster 6 --mean-error 1 --specks 12)

# link_as_command OUTPUT OBJECT [with_main]: links as the command is linked, with that object first. Only with_main
# keeps the command's own main.
link_as_command() {
  local line
  line=$(ninja -C "$build" -t commands whorl_cli | grep -F ' -o bin/whorl ')
  [[ ${3-} == with_main ]] || line=${line/tools\/CMakeFiles\/whorl_cli.dir\/commands\/main.cpp.o/}
  line=${line/ -o bin\/whorl / $(printf '%q -o %q' "$PWD/$2" "$PWD/$1") }
  (cd "$build" && eval "$line")
}
