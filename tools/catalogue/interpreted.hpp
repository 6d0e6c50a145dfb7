// An effect in the interpreter.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

/// What one of the effect's frame functions gives.
Values frame_values(const Effect& effect, const Declaration& frame, const Words& params,
                    Canvas canvas, double seconds);

/// Draws a user's effect at one vertex of its mesh, and at the pixel of that vertex's uv. It throws
/// where compiled code would hang, or read past an array.
void probe_effect(const Effect& effect, const Words& params, double seconds,
                  const MeshVertex& vertex, int instance, Interpreter& interpreter);

/// The mesh that the effect's own functions get their places from.
Mesh probed_mesh(const Effect& effect);

}  // namespace whorl::tool
