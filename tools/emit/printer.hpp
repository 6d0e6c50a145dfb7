// Writes declarations as a shader.
#pragma once

#include "emit/language.hpp"
#include "emit/syntax.hpp"

namespace whorl::tool {

using Declarations = std::vector<const Declaration*>;

/// One self-contained text with `roots` and all that they use. Where the language has a
/// preprocessor each piece has its own include guard, so any number of such texts can be pasted
/// into one shader.
std::string print_shader(const Program& program, const Language& language,
                         const Declarations& roots);

/// The named declarations. With no names: all of the user's, or all of Whorl's if there are none.
Declarations choose_roots(const Program& program, const std::vector<std::string>& names);

/// `text` inside an include guard for `name`.
std::string guarded(const std::string& name, const std::string& text);

}  // namespace whorl::tool
