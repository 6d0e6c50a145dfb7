// The shaders that ship with the headers.
#pragma once

#include <map>
#include <string>

namespace whorl::tool {

/// By their paths below include/whorl/shaders.
std::map<std::string, std::string> library_shaders();

}  // namespace whorl::tool
