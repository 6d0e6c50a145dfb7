// Splits C++ source into tokens, and keeps its comments with them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace whorl::tool {

/// One line of comment, which starts with "//". With no text it stands for a blank line.
struct Comment {
  std::string text;
  int line = 0;
};

struct Token {
  enum class Kind { word, number, symbol, string, directive, end };

  Kind kind = Kind::end;
  /// For a directive, the line after its '#'.
  std::string text;
  int line = 1;
  int column = 1;
  /// The lines above it.
  std::vector<Comment> comments;
  /// A comment that follows it on its line.
  std::string remark;
};

/// Throws "file:line:column: message".
[[noreturn]] void fail_at(const std::string& file, const Token& token, const std::string& message);

/// The last token is always of kind `end`.
std::vector<Token> tokenize(const std::string& file, std::string_view source);

}  // namespace whorl::tool
