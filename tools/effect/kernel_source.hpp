// C++ that draws an effect in its preview scenes. The build compiles it for Whorl's own effects,
// and the CLI for a user's.
#pragma once

#include "effect/interface.hpp"

namespace whorl::tool {

/// It follows the effect's header and kernels/loops.hpp, and defines the `StartKernel` that is
/// called `start_` and the effect's name, in the namespace `whorl::tool::builds::WHORL_KERNELS`.
std::string kernel_source(const Program& program, const Interface& effect);

/// A portable function for the interpreter, which draws one vertex and one pixel of each pass:
///
///   whorl::detail::NAME_probe(params, textures..., canvas, seconds, instance, position, uv, extra)
std::string probe_source(const Program& program, const Interface& effect);

}  // namespace whorl::tool
