// The flags that choose a look.
#pragma once

#include "commands/commands.hpp"
#include "look/look.hpp"
#include "support/file_plan.hpp"

namespace whorl::tool {

/// The preset, then the parameter file, then the flags.
Look look_from(const Arguments& arguments, Purpose purpose = Purpose::any);

/// Declares the files that a look is made from. `owner` follows each role, as in " of case 'a'".
void declare_inputs(FilePlan& plan, const Look& look, const std::string& owner = "");

/// Those that --expose names, each once.
std::vector<const Param*> exposed_params(const Arguments& arguments, const Effect& effect);

}  // namespace whorl::tool
