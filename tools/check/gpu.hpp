// Runs emitted GLSL through EGL. That is loaded as the program runs, so only this needs it.
#pragma once

#include "emit/interpreter.hpp"
#include "whorl/raster/texture_data.hpp"

namespace whorl::tool {

/// The name of the driver, or nothing if there is no EGL with OpenGL 3.3.
std::string start_gpu();

/// The results of each call. It throws an InputError if the driver refuses the shader.
std::vector<Values> call_on_gpu(const Program& program, const Declaration& function,
                                const std::vector<Values>& calls, const FloatImage& texture);

}  // namespace whorl::tool
