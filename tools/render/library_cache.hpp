// Compiled libraries in the cache, and whether they are still up to date.
//
// A key is a digest of the compiler's command and the source. The file KEY.txt has the library's
// name on its first line, and on the others every file that the compiler read. The name is a digest
// of the key, those files and the library itself, so a change to any of them shows.
#pragma once

#include <string>

namespace whorl::tool {

#ifdef _WIN32
inline constexpr const char* library_extension = ".dll";
#else
inline constexpr const char* library_extension = ".so";
#endif

/// The path of the key's library, or nothing if it is missing, damaged or out of date.
std::string cached_library(const std::string& key);

/// Moves `work`/library.out into the cache, and gives its path there. `work`/library.d is the
/// compiler's Makefile rule for it, and `work`/main.cpp was written before the compiler started.
std::string keep_library(const std::string& key, const std::string& work);

}  // namespace whorl::tool
