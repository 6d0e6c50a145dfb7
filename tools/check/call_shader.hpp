// A pixel shader that calls one portable function with arguments from a texture.
//
// Pixel (x, y) of the target makes call y, and keeps component x of its results. A component is
// split in two floats, so that 32-bit integers come back exactly.
#pragma once

#include "emit/interpreter.hpp"
#include "render/pass_shaders.hpp"

namespace whorl::tool {

/// It reads the texture `whorl_inputs`, and passes `whorl_picture` for each texture that the
/// function takes.
PassShaders call_shaders(const Language& language, const Program& program,
                         const Declaration& function);

/// The texels of `whorl_inputs` for these calls.
FloatImage call_inputs(const std::vector<Values>& calls);

/// How wide the target must be: the components that the function returns, and those of the
/// parameters that it takes by reference.
int result_count(const Declaration& function);

/// The results of each call, from what was drawn.
std::vector<Values> call_results(const FloatImage& target);

}  // namespace whorl::tool
