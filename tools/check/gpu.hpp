// Runs emitted GLSL, after `start_gpu`. Each throws an InputError if the driver refuses a shader.
#pragma once

#include "check/gl.hpp"
#include "look/look.hpp"

namespace whorl::tool {

/// The results of each call.
std::vector<Values> call_on_gpu(const Program& program, const Declaration& function,
                                const std::vector<Values>& calls, const FloatImage& texture);

/// The look's scene with one sample to a pixel, and with `texture` in every slot.
FloatImage draw_on_gpu(const Look& look, const Scene& scene, const FloatImage& texture);

}  // namespace whorl::tool
