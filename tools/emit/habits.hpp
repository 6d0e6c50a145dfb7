// What to write in place of C++, C, GLSL and HLSL that the portable subset lacks.
#pragma once

#include <string>

namespace whorl::tool {

/// For a keyword or a symbol of C++; empty if it is in the subset.
std::string keyword_remedy(const std::string& text);

/// For a name that is declared nowhere, but that another language has; empty for others.
std::string habit_remedy(const std::string& name);

/// For `object`.`letters` on a vector of this size; empty if that is no swizzle.
std::string swizzle_remedy(const std::string& object, int size, const std::string& value_type,
                           const std::string& letters);

}  // namespace whorl::tool
