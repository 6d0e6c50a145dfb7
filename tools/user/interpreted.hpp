// A user's effect in the interpreter.
#pragma once

#include "catalogue/effect.hpp"
#include "emit/interpreter.hpp"

namespace whorl::tool {

/// The side of a pixel on the canvas that the interpreter draws on.
inline constexpr double interpreted_pixel = 1.0 / 512.0;

/// The parameters and the frame, with which the calls of the picture and the material start.
Values shared_arguments(const Effect& effect, const Words& params, double seconds,
                        Interpreter& interpreter);

/// Draws the picture at one place. It throws where compiled code would hang, or read past an array.
void interpret_picture(const Effect& effect, Values shared, Vec2<double> uv,
                       Interpreter& interpreter);

}  // namespace whorl::tool
