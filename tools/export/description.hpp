// The C++ header that tells a game what the CLI knows of some effects.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

/// The first line of such a header.
inline constexpr std::string_view description_mark =
    "// Written by `whorl describe`. Do not edit.\n";

/// whorl/parameters/effects.hpp, for Whorl's own effects.
std::string library_description();

/// For the effects of one user's header, which `include` leads to.
std::string header_description(const std::vector<const Effect*>& effects,
                               const std::string& include);

}  // namespace whorl::tool
