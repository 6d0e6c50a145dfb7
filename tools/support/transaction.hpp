// Changing several files together: all of them, or none.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace whorl::tool {

struct FileChange {
  std::string path;
  /// Nothing removes the file.
  std::optional<std::string_view> bytes;
};

/// Makes the changes in their order, and any folders that they need. If one fails, it throws and
/// leaves everything as it was. An interrupt waits until one or the other is so.
void change_together(const std::vector<FileChange>& changes);

}  // namespace whorl::tool
