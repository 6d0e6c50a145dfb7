// What the parts of `whorl bake` share.
#pragma once

#include "commands/commands.hpp"
#include "render/assets.hpp"

namespace whorl::tool {

/// Throws unless `what` can be written to `path` as a file of this kind.
void require_bake_file(const std::string& path, const std::string& what,
                       const std::string& extension);

void bake_flow(const Arguments& arguments, const BakeRequest& request);

}  // namespace whorl::tool
