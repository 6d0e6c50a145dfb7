// What kind of effect a function is, from its tags, its name and its types.
#pragma once

#include "effect/interface.hpp"
#include "effect/tags.hpp"

namespace whorl::tool {

/// It throws if the function's types do not suit the tag.
std::optional<EffectKind> tagged_kind(const Declaration& function, const DocComment& comment);

/// With no tag, a picture is known by its types, and a material by those and its name.
std::optional<EffectKind> untagged_kind(const Declaration& function);

bool gives_vertex(const Declaration& function);

}  // namespace whorl::tool
