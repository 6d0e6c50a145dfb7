// Changing several files together: all of them, or none.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace whorl::tool {

struct FileChange {
  std::string path;
  /// The new content. With no value, the file is removed.
  std::optional<std::string_view> bytes;
};

/// Makes the changes in their order, and any folders that they need. If one fails, it throws and
/// leaves everything as it was. Ctrl+C is deferred until it has finished or rolled back.
void change_together(const std::vector<FileChange>& changes);

}  // namespace whorl::tool
