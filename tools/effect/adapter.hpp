// Makes an effect whole. The stages and the exports want parameters, a frame, a picture and a form
// for 3D, and a header may give just one function. An adapter is portable code that adds the rest.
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
