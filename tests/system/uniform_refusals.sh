#!/usr/bin/env bash
# What the uniform packers cannot take is refused, and the first error says why.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"

# refused REASON DEFINITIONS: the definitions include a type Bad.
refused() {
  local compiler output
  printf '#include <whorl/uniforms.hpp>\n%s\nvoid use(const Bad& bad) { (void)whorl::pack_std140(bad); }\n' "$2" >bad.cpp
  for compiler in g++ clang++; do
    output=$(LC_ALL=C $compiler -std=c++17 -I"$root/include" -fsyntax-only bad.cpp 2>&1) && fail "$compiler takes: $2"
    [[ $(grep -m 1 'error:' <<<"$output") == *"whorl: "*"$1"* ]] || fail "$compiler does not say '$1':"$'\n'"$output"
  done
}

for type in 'const float*' char short 'long long' 'long double' 'glm::vec<2, short>' 'glm::mat<2, 3, float>'; do
  refused 'no such type' "#include <glm/mat2x3.hpp>"$'\n'"struct Bad { float a; $type b; };"
done
refused 'no such type' 'union Bad { float a; int b; };'
refused 'no such type' 'struct Bad { Bad() {} float a; };'
refused 'one dimension' 'struct Bad { float a[2][2]; };'
refused 'empty array' 'struct One { float a; }; using Bad = std::array<One, 0>;'
refused 'is empty' 'struct Bad {};'
refused 'has a base' 'struct Base { float a, b; }; struct Bad : Base { float c; };'
refused 'more than 64 members' "struct Bad { $(printf 'float a%d; ' {1..65})};"
refused 'more than 64 members' "struct Bad { $(printf 'float a%d; ' {1..100})};"
