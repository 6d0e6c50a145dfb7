// HLSL entry points in the shapes that the node editors of engines ask for.
#pragma once

#include "emit/printer.hpp"

namespace whorl::tool {

enum class Engine { unity, unreal };

/// The shader of `roots`, then a wrapper with flat inputs for each function among them. A function
/// that cannot have one is an error if `is_chosen`, and is left without one otherwise.
/// `notes` then gets a line for each that is the user's. If there is a `look`, it gives the struct
/// that it returns, and only its own parameters are inputs.
std::string print_wrapped_shader(const Program& program, Engine engine, const Declarations& roots,
                                 bool is_chosen, std::vector<std::string>* notes = nullptr,
                                 const Declaration* look = nullptr);

}  // namespace whorl::tool
