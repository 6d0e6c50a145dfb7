#include "support/process.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>

#include "support/error.hpp"
#include "support/files.hpp"

namespace whorl::test {

Scratch::Scratch() : folder_(std::filesystem::temp_directory_path() / "whorl-test-XXXXXX") {
  if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

void Scratch::write(const std::string& name, const std::string& bytes) const {
  tool::save_file(path(name), bytes);
}
std::string Scratch::read(const std::string& name) const {
  return tool::require(read_file(path(name)));
}
bool Scratch::has(const std::string& name) const { return std::filesystem::exists(path(name)); }

Outcome Scratch::run(const std::string& command) const {
  const int status =
      std::system(("cd '" + folder_ + "' && (" + command + ") >.out 2>.err").c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
}

}  // namespace whorl::test
