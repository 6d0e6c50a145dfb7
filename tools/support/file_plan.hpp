// What a command reads and what it will write. Every command declares both before it writes
// anything, so that no output takes the place of an input or of another output.
#pragma once

#include <map>
#include <string>

namespace whorl::tool {

/// Files are compared by identity: a link, or another spelling of a path, is the same file. A
/// `role` says what a file is for, as in "--diff" or "the texture color".
class FilePlan {
 public:
  enum class Parent { must_exist, is_made };

  /// Both throw if an output would overwrite an input or another output. `writes` also throws if no
  /// file can be put at `path`.
  void reads(const std::string& path, const std::string& role);
  void writes(const std::string& path, const std::string& role, Parent parent = Parent::must_exist);

  /// Throws if the file is one of the inputs, and declares nothing.
  void require_unread(const std::string& path, const std::string& role) const;

  bool has(const std::string& path) const;

 private:
  struct Use {
    std::string path;
    std::string role;
    bool is_written;
  };

  void add(const Use& use);
  [[noreturn]] static void refuse(const Use& first, const Use& second);

  /// By `identity_of`.
  std::map<std::string, Use> uses_;
};

/// Text that is equal for two paths if they lead to one file, or would once it is written. It is
/// empty for a device or a pipe.
std::string identity_of(const std::string& path);

/// Whether `path` still lies in `folder` when links are followed. Neither needs to exist.
bool lies_within(const std::string& path, const std::string& folder);

}  // namespace whorl::tool
