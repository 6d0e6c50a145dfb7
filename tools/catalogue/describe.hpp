// What built-in effects and users' own are both described with.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

struct Type;

/// A member's comment may end in its range, as in "The radius. [0, 2]".
std::vector<Param> describe_params(const Type& structure);

Solid on_sheet(const std::string& material, bool displaces = false);

/// The air, then the planet in front of it.
Solid on_sphere(const std::string& material, bool displaces = false);

}  // namespace whorl::tool
