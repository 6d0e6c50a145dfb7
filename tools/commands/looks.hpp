// The flags that choose a look.
#pragma once

#include "commands/commands.hpp"
#include "render/look.hpp"

namespace whorl::tool {

/// The preset, then the parameter file, then the flags.
Look look_from(const Arguments& arguments, Purpose purpose = Purpose::any);

/// Those that --expose names, each once.
std::vector<const Param*> exposed_params(const Arguments& arguments, const Effect& effect);

}  // namespace whorl::tool
