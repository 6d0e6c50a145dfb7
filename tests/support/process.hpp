// Scratch folders and child processes, for tests.
#pragma once

#include <string>

namespace whorl::test {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// A new, empty folder that is removed with the object.
class Scratch {
 public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::string path(const std::string& name) const { return folder_ + "/" + name; }
  void write(const std::string& name, const std::string& bytes) const;
  std::string read(const std::string& name) const;
  bool has(const std::string& name) const;

  /// Runs a shell command in the folder.
  Outcome run(const std::string& command) const;

 private:
  std::string folder_;
};

}  // namespace whorl::test
