// Calls a portable function, by its declaration, on any back end.
#pragma once

#include "emit/syntax.hpp"
#include "whorl/raster/texture_data.hpp"

namespace whorl::test {

/// Every component of every argument, or of a result, in order. Textures take no place in it.
using Values = std::vector<double>;

/// `backend` is "double", "float", "lanes", "glsl" or "hlsl". Each texture argument is `texture`.
std::vector<Values> evaluate(const std::string& backend, const tool::Declaration& function,
                             const std::vector<Values>& calls, const TextureData& texture);

std::vector<Values> evaluate_on_gpu(const std::string& language, const tool::Declaration& function,
                                    const std::vector<Values>& calls, const TextureData& texture);

/// A leaf for each of the values that the type takes.
std::vector<tool::Leaf> components_of(const tool::Type& type);

/// Smooth colours in the shape of a cube strip, with mipmaps.
const TextureData& smooth_texture();

}  // namespace whorl::test
