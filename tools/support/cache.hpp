// Where the CLI keeps what it has compiled and baked.
#pragma once

#include <string>

namespace whorl::tool {

/// WHORL_CACHE, or else a folder among the user's caches, or nothing if there is neither.
std::string cache_folder();

/// A folder in the cache that is this process's own, and is removed with the object.
struct WorkFolder {
  explicit WorkFolder(const std::string& stem);
  ~WorkFolder();
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;

  std::string path;
};

/// It changes with any of the files that the CLI carries, and so with what they would give.
const std::string& embedded_digest();

}  // namespace whorl::tool
