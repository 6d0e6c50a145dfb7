// Calls a portable function in its emitted shader.
#pragma once

#include "emit/syntax.hpp"
#include "whorl/raster/texture_data.hpp"

namespace whorl::test {

/// Every component of every argument, or of a result, in order. Textures take no place in it.
using Values = std::vector<double>;

/// A leaf for each of the values that the type takes.
std::vector<tool::Leaf> components_of(const tool::Type& type);

/// `language` is "glsl" or "hlsl". Each texture argument is `texture`.
std::vector<Values> evaluate_on_gpu(const std::string& language, const tool::Program& program,
                                    const tool::Declaration& function,
                                    const std::vector<Values>& calls, const TextureData& texture);

}  // namespace whorl::test
