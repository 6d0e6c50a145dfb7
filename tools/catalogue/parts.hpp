// The parts of an effect's description. Each has a source file of its own.
#pragma once

#include "catalogue/effect.hpp"
#include "catalogue/shape.hpp"

namespace whorl::tool {

/// A member's comment may end in its range, as in "The radius. [0, 2]".
std::vector<Param> describe_params(const Type& structure);

/// The texture `name` as `function` takes it. If its comment is silent, that of `other` counts.
Slot slot_of(const EffectShape& shape, const std::string& name, const Declaration* function,
             const Declaration* other);

/// From slots to the defaults that the comment of a preset's function names for them.
std::map<std::string, std::string> preset_bakes(const EffectShape& shape,
                                                const Declaration& preset);

/// Throws if a line of a comment gives settings to a name that the effect does not have.
void require_known_remarks(const EffectShape& shape);

}  // namespace whorl::tool
