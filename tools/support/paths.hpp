// The tools hold paths as UTF-8. On Windows std::filesystem would take such a string as ANSI.
#pragma once

#include "whorl/io/file.hpp"

namespace whorl::tool {

namespace fs = std::filesystem;

inline fs::path path_of(const std::string& text) { return detail::native_path(text); }

/// With forward slashes, which every system takes.
inline std::string text_of(const fs::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

inline std::string absolute_path(const std::string& path) {
  return text_of(fs::absolute(path_of(path)));
}

/// All but the last name. It is empty for a bare name.
inline std::string folder_of(const std::string& path) {
  return text_of(path_of(path).parent_path());
}

/// `relative`, as seen from the folder of the file at `path`.
inline std::string path_beside(const std::string& path, const std::string& relative) {
  return text_of(path_of(path).parent_path() / path_of(relative));
}

}  // namespace whorl::tool
