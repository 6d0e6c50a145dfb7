// Where the command keeps what it has compiled and baked.
#pragma once

#include <string>

namespace whorl::tool {

/// WHORL_CACHE, or else a folder among the user's caches, or nothing if there is neither.
std::string cache_folder();

/// It changes with any of the files that the command carries, and so with what they would give.
const std::string& embedded_digest();

}  // namespace whorl::tool
