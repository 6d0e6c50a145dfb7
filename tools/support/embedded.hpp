// Files that the build copies into the program: the portable headers and the gallery's page.
#pragma once

#include <string_view>
#include <vector>

namespace whorl::tool {

/// The text of a file, by its path from the project's root. It is empty for any other path.
std::string_view embedded_file(std::string_view path);

const std::vector<std::string_view>& embedded_paths();

}  // namespace whorl::tool
