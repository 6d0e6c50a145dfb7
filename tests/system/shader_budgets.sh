#!/usr/bin/env bash
# Every look has a row in shader_budgets.txt, and costs no more than it says.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

bash "$root/bench/shader_costs.sh" "$build" | tee table
tail -n +3 table | tr -d '|' | awk '
  function complain(text) { print text; failed = 1 }
  NR == FNR { if (!/^#/) budgets[$1 " " $2] = $0; next }
  { look = $1 " " $2 }
  !(look in budgets) { complain(look " has no budget"); next }
  NF != 10 || $4 < 10 || $7 < 5 { complain(look " was not measured, or was optimised away") }
  $2 == "uniforms" { whole = $7 }
  $2 != "uniforms" && $7 >= whole { complain(look " folds nothing away") }
  {
    split(budgets[look], most)
    delete budgets[look]
    for (i = 3; i <= 8; ++i) if ($i > most[i]) complain(look " has " $i " in column " i ", over " most[i])
  }
  END {
    for (look in budgets) complain(look " has a budget, but is no look")
    exit failed
  }' "$root/tests/system/shader_budgets.txt" - || fail "see tests/system/shader_budgets.txt"
