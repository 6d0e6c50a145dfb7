#include <dlfcn.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

#include "support/platform.hpp"
#include "support/text.hpp"

namespace whorl::tool {

std::vector<std::string> start_process(int argc, char** argv) {
  // A limit on file size then fails the write, which is cleaned up, and does not kill the process.
  std::signal(SIGXFSZ, SIG_IGN);
  return {argv + 1, argv + argc};
}

std::string environment(const char* name, const std::string& fallback) {
  const char* value = std::getenv(name);
  return value != nullptr && *value != '\0' ? value : fallback;
}

std::string user_cache_folder() {
  const std::string home = environment("HOME");
  return environment("XDG_CACHE_HOME", home.empty() ? "" : home + "/.cache");
}

bool errors_go_to_terminal() { return isatty(STDERR_FILENO) != 0; }

std::string file_number(const std::string& path) {
  struct stat about {};
  if (stat(path.c_str(), &about) != 0) return "";
  return std::to_string(about.st_dev) + ":" + std::to_string(about.st_ino);
}

std::string shell_word(const std::string& text) {
  return "'" + replace_all(text, "'", "'\\''") + "'";
}

bool run_shell(const std::string& command, const std::string& log) {
  return std::system((command + " >" + shell_word(log) + " 2>&1").c_str()) == 0;
}

void* load_library(const std::string& path) { return dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL); }

void* library_symbol(void* library, const char* name) { return dlsym(library, name); }

std::string library_error() {
  const char* why = dlerror();
  return why != nullptr ? why : "";
}

}  // namespace whorl::tool
