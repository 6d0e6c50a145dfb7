# Sourced, after common.sh, by what asks AMD's shader compiler for its figures.
# shellcheck shell=bash disable=SC2154
g++ -std=c++20 -Wall -Wextra -Wshadow -Wconversion -Werror -I"$root/include" \
  "$root/tests/system/amd_cost.cpp" -lvulkan -o amd_cost
echo '#version 450
layout(location = 0) out vec4 data;
void main() { gl_Position = data = sin(float(gl_VertexIndex) * vec4(1.0, 2.0, 3.0, 4.0)); }' >any.vert
quietly glslangValidator -V any.vert -o vertex.spv

# amd_figures FILE [FLAG...]: prints a pixel shader's registers, instructions, lookups and bytes of
# scratch. The flags go to glslang.
amd_figures() {
  quietly glslangValidator -V -S frag --auto-map-bindings --auto-map-locations \
    --shift-texture-binding 1 --shift-sampler-binding 1 "${@:2}" "$1" -o fragment.spv
  ./amd_cost vertex.spv fragment.spv
}
