// What differs between Windows and other systems. All text is UTF-8.
#pragma once

#include <string>
#include <vector>

namespace whorl::tool {

/// Sets the process up to read and write UTF-8 with plain line feeds, and gives its arguments.
std::vector<std::string> start_process(int argc, char** argv);

/// An environment variable, or `fallback` if it is missing or empty.
std::string environment(const char* name, const std::string& fallback = "");

/// Where programs keep this user's caches, or nothing if the environment does not say.
std::string user_cache_folder();

bool errors_go_to_terminal();

/// An identifier that is the same for all paths to one file or folder. Empty if it does not exist.
std::string file_number(const std::string& path);

#if defined(_WIN32) || defined(__APPLE__)
inline constexpr bool file_names_ignore_case = true;
#else
inline constexpr bool file_names_ignore_case = false;
#endif

/// `text` as one argument of a command.
std::string shell_word(const std::string& text);

/// Runs a command with all its output in the file `log`, and says whether it succeeded.
bool run_shell(const std::string& command, const std::string& log);

/// A shared library stays loaded. Both give null if they fail.
void* load_library(const std::string& path);
void* library_symbol(void* library, const char* name);

/// Why the last of those two failed.
std::string library_error();

}  // namespace whorl::tool
