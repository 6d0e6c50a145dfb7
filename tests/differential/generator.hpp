// Random programs in and around the portable subset.
#pragma once

#include <cstdint>
#include <string>

namespace whorl::test {

/// What a header needs before any of the programs.
std::string program_prelude();

/// A namespace `p<seed>` with `template <class T> T f(T x, T y, int n, float u)`. It mixes types as
/// people do, so the emitter refuses some. Its result is finite for inputs of moderate size, and
/// each of its jumps moves with the inputs.
std::string random_program(std::uint32_t seed);

}  // namespace whorl::test
