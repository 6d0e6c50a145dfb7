// The parts of an effect's description. Each has a source file of its own.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

std::vector<Param> describe_params(const Declaration& structure);

/// Gives the parameters the ranges in their comments. It throws if a preset lies outside one,
/// since a parameter file could not hold such a look.
void add_ranges(Effect& effect);

/// The texture as one view takes it. If that view's comment says nothing of it, the other view's
/// applies.
Slot slot_of(const Interface& effect, const TextureInput& texture, bool is_solid);

/// From slots to the defaults that the preset's comment names for them.
std::map<std::string, std::string> preset_bakes(const PresetFunction& preset);

}  // namespace whorl::tool
