// The part of the preprocessor whose outcome the text alone decides: includes, guards and
// constants.
#pragma once

#include <functional>
#include <map>

#include "emit/tokenizer.hpp"

namespace whorl::tool {

/// Each macro's replacement. They carry over from one file to the next, as in C++.
using Macros = std::map<std::string, std::vector<Token>>;

/// Called for each `#include`, before the rest of the file is parsed.
using Include = std::function<void(const std::string& path, bool is_angled, const Token& where)>;

/// The tokens with no directive left, and with macros replaced.
std::vector<Token> preprocess(const std::string& file, const std::vector<Token>& tokens,
                              Macros& macros, const Include& include);

}  // namespace whorl::tool
