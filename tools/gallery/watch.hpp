// Keeps a gallery in step with users' headers as they are saved. Nothing listens on any port: the
// page, which may lie on the disk, loads data/watch-state.js a few times a second.
#pragma once

#include "gallery/page.hpp"

namespace whorl::tool {

/// It runs until it is interrupted. `more` are further files for the folder, and `plan` has their
/// sources.
[[noreturn]] void watch_headers(const std::vector<std::string>& headers, const OwnFolder& folder,
                                PageOptions options, const FolderFiles& more, const FilePlan& plan);

}  // namespace whorl::tool
