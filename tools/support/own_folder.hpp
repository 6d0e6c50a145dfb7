// A folder that a command writes as a whole, and in which the user may keep files too.
//
// A record in the folder says what Whorl wrote there. Its first line is the folder's title. Each
// other line has a file's CRC-32 in 8 hexadecimal digits, a space, and its path. The CRC leaves out
// carriage returns, which Git may add.
#pragma once

#include <functional>

#include "support/file_plan.hpp"

namespace whorl::tool {

/// The bytes of each file, by its path within a folder.
using FolderFiles = std::map<std::string, std::string>;

struct OwnFolder {
  std::string path;
  /// The record's name, or nothing for a folder that keeps none.
  std::string record;
  /// A folder whose record has another title is refused.
  std::string title;
  /// Where there is no record: whether Whorl wrote this file.
  std::function<bool(const std::string& name, const std::string& bytes)> is_own;
  /// Whether to replace Whorl's files also where they have been changed since.
  bool replaces_changed = false;
};

/// Throws at once if the folder has a file of this name that Whorl did not write.
void require_room(const OwnFolder& folder, const std::string& name);

/// Writes `files`, and removes those that an earlier run wrote and this one does not. It does all
/// of that or nothing, and throws if a user's file or a user's change would be lost. A changed file
/// stays if Whorl has nothing new for it. `plan` has the command's inputs.
void replace_folder(const OwnFolder& folder, const FolderFiles& files, FilePlan plan);

}  // namespace whorl::tool
