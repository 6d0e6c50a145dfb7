// A look as portable code, so that a shader can hold it as constants.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

/// The function `whorl::NAME_look`, which takes the `exposed` parameters and gives them all.
std::string look_source(const Effect& effect, const Words& params,
                        const std::vector<const Param*>& exposed);

/// Goes before HLSL that has a look fixed in it.
inline constexpr const char* hlsl_look_pragma =
    "// The look may have a loop run once or never, which FXC would warn of.\n"
    "#pragma warning(disable : 3557)\n\n";

}  // namespace whorl::tool
