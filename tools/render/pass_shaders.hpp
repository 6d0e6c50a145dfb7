// Complete shaders around an effect's emitted functions, for the gallery, tests and benchmarks.
//
// Row 0 of the render target is the top of the picture. The uniforms are `params`, `size` (of the
// target, in samples), `frame` or `seconds`, in 3D `studio`, and a texture per slot as `slot_` and
// its name.
#pragma once

#include "catalogue/effect.hpp"
#include "emit/language.hpp"
#include "emit/syntax.hpp"

namespace whorl::tool {

struct PassOptions {
  /// The shader works the frame out from `seconds`, and does not get it from the CPU.
  bool takes_seconds = false;
  /// It writes what a PNG stores, not linear light.
  bool encodes = false;
  /// The pass is one of the effect's `solid`.
  bool is_solid = false;
  /// Rings are drawn by their `_scheduled` form, as they always are with `takes_seconds`.
  bool avoids_arrays = false;
};

/// GLSL has no #version line. Each entry point is `main`. HLSL that runs on Direct3D itself needs
/// the macro DIRECT3D.
struct PassShaders {
  std::string vertex;
  std::string fragment;
};

/// The function that gives the `frame` which the effect's passes take.
const Declaration& pass_frame_function(const Effect& effect, const PassOptions& options);

PassShaders pass_shaders(const Effect& effect, const Pass& pass, const Language& language,
                         const PassOptions& options = {});

}  // namespace whorl::tool
