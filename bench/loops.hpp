// Loops over arrays, built once per instruction set.
#pragma once

#include <cstddef>
#include <span>

namespace whorl::bench {

/// Four input arrays and four output arrays of `count` floats. The scalar loops use them as one
/// array of structures each, as plain GLM code would.
struct Arrays {
  std::size_t count;
  const float* in;
  float* out;
};

struct Loop {
  const char* function;
  const char* implementation;
  void (*run)(const Arrays& arrays);
};

extern const std::span<const Loop> sse2_loops, avx2_loops, avx512_loops, neon_loops;

}  // namespace whorl::bench
