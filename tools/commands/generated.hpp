// Where code that is made from headers goes.
#pragma once

#include "commands/commands.hpp"
#include "support/file_plan.hpp"

namespace whorl::tool {

/// Writes `text` to -o, or else to standard output, and what it was made from to --depfile. `plan`
/// has the command's other inputs.
void write_generated(const Arguments& arguments, const std::string& text,
                     const std::vector<std::string>& sources, FilePlan plan);

}  // namespace whorl::tool
