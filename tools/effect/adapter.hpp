// Completes an effect. The previews and the exports need parameters, a frame function, a 2D view
// and a 3D form, but a user's header may define just one function. An adapter is portable code that
// adds the rest.
#pragma once

#include "effect/interface.hpp"
#include "emit/program.hpp"

namespace whorl::tool {

/// Whether the tools can call the effect's functions as they are.
bool is_whole(const Interface& effect);

/// The effect as the tools call it. If it is not whole, its adapter is read into `program`, and its
/// text is added to `adapters`.
Interface made_whole(const Interface& effect, Program& program, std::string& adapters);

}  // namespace whorl::tool
