// What a header declares of an effect that a game spawns.
#pragma once

#include "effect/interface.hpp"
#include "effect/tags.hpp"

namespace whorl::tool {

/// Gives `role` its vertex function, its blend and its mesh, from the tags of its function.
void describe_mesh(const Program& program, const Interface& effect, const DocComment& tags,
                   Role& role);

/// Finds how long an event lasts, whether it flies, and how the tools show it.
void describe_spawning(const Program& program, Interface& effect);

/// The path of the struct's first member of this name, at any depth, or nothing.
std::string path_to(const Declaration* structure, const std::string& name, Type::Base base);

}  // namespace whorl::tool
