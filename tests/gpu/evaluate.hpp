// Calls a portable function in its emitted shader.
#pragma once

#include "emit/interpreter.hpp"
#include "whorl/raster/texture_data.hpp"

namespace whorl::test {

using tool::Values;

/// `language` is "glsl", "hlsl", or for WGSL its compiler: "tint" or "naga". Each texture argument
/// is `texture`.
std::vector<Values> evaluate_on_gpu(const std::string& language, const tool::Program& program,
                                    const tool::Declaration& function,
                                    const std::vector<Values>& calls, const TextureData& texture);

}  // namespace whorl::test
