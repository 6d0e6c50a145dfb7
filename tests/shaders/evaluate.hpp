// Calls a portable function, by its declaration, on any back end.
#pragma once

#include "gpu/evaluate.hpp"

namespace whorl::test {

/// `backend` is "double", "float", "lanes", "glsl" or "hlsl". Each texture argument is `texture`.
std::vector<Values> evaluate(const std::string& backend, const tool::Declaration& function,
                             const std::vector<Values>& calls, const TextureData& texture);

/// Smooth colours in the shape of a cube strip, with mipmaps.
const TextureData& smooth_texture();

}  // namespace whorl::test
