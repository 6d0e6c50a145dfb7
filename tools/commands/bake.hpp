// What the parts of `whorl bake` share.
#pragma once

#include "catalogue/assets.hpp"
#include "commands/commands.hpp"
#include "support/file_plan.hpp"

namespace whorl::tool {

/// Adds the file that `flag` names to the plan. It throws unless that suits `what`, which is a file
/// of this kind.
void declare_bake_file(FilePlan& plan, const Arguments& arguments, const std::string& flag,
                       const std::string& what, const std::string& extension);

void bake_flow(const Arguments& arguments, const BakeRequest& request);

}  // namespace whorl::tool
