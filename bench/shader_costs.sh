#!/usr/bin/env bash
# shader_costs.sh BUILD_FOLDER: prints a table of what each look's pixel shader costs, on AMD's compiler
# and on FXC. FXC's columns are empty on a processor that cannot run it.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/../tests/system/common.sh"
# shellcheck source=tests/system/amd_compiler.sh
source "$root/tests/system/amd_compiler.sh"

node "$root/bench/look_shaders.mjs" "$whorl" >names
while read -r name; do
  figures=$(amd_figures "looks/$name.hlsl" -D -e main)
  [[ $figures == *" 0" ]] || fail "$name uses scratch memory"
  echo "${figures% *}"
done <names >amd

touch microsoft
if [[ $(uname -m) == x86_64 ]]; then
  # shellcheck source=tests/system/wine.sh
  source "$root/tests/system/wine.sh"
  trap 'stop_wine; rm -rf "$scratch"' EXIT
  windows_program hlsl_compiler -lole32
  sed 's|.*|looks/&.hlsl|' names | xargs "$wine" hlsl_compiler.exe fxc cost 2>errors | tr -d '\r' >microsoft ||
    fail "$(<errors)"
fi

echo '| Effect | Look | AMD registers | AMD instructions | AMD lookups | FXC registers | FXC instructions | FXC lookups | AMD instructions / uniforms | FXC instructions / uniforms |
|---|---|--:|--:|--:|--:|--:|--:|--:|--:|'
tr . ' ' <names | paste -d ' ' - amd microsoft | awk '
  $2 == "uniforms" { amd = $4; fxc = $7 }
  {
    for (i = 1; i <= 8; ++i) printf "| %s ", $i
    printf "| %.2f | %s |\n", $4 / amd, fxc ? sprintf("%.2f", $7 / fxc) : ""
  }'
