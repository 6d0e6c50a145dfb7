#include "emit/tokenizer.hpp"

#include <utility>

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

/// A comment that is safe in a shader: one line, and no backslash that would swallow the next.
std::string comment_line(const std::string& text) {
  std::string line = one_line(text);
  line.erase(line.find_last_not_of(" \\") + 1);
  return line.ends_with("?\?/") ? line + "." : line;
}

class Tokenizer {
 public:
  Tokenizer(const std::string& file, std::string_view source)
      : file_(file), source_(replace_all(replace_all(to_utf8(source), "\r\n", "\n"), "\r", "\n")) {}

  std::vector<Token> run() {
    tokens_.reserve(source_.size() / 4);
    do {
      skip_space();
      next_.line = line_;
      next_.column = static_cast<int>(at_ - line_start_) + 1;
      read_token();
      tokens_.push_back(std::exchange(next_, {}));
      newlines_ = 0;
    } while (tokens_.back().kind != Token::Kind::end);
    return std::move(tokens_);
  }

 private:
  bool done() const { return at_ >= source_.size(); }
  char peek(std::size_t ahead = 0) const {
    return at_ + ahead < source_.size() ? source_[at_ + ahead] : '\0';
  }
  bool sees(std::string_view text) const {
    return peek() == text[0] && std::string_view(source_).substr(at_).starts_with(text);
  }

  char take() {
    if (source_[at_] == '\n') {
      ++line_;
      line_start_ = at_ + 1;
    }
    return source_[at_++];
  }

  void skip(std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) take();
  }

  void skip_space() {
    while (!done()) {
      if (sees("//")) {
        add_comment({rest_of_line(), line_});
      } else if (sees("/*")) {
        for (const Comment& line : block_comment()) add_comment(line);
      } else if (sees("\\\n")) {
        skip(2);
      } else if (std::string_view(" \t\n\f\v").find(peek()) == std::string_view::npos) {
        return;
      } else if (take() == '\n' && ++newlines_ == 2) {
        next_.comments.emplace_back();
      }
    }
  }

  void add_comment(const Comment& comment) {
    if (!tokens_.empty() && tokens_.back().line == line_ && next_.comments.empty()) {
      tokens_.back().remark = comment_line(comment.text);
    } else {
      next_.comments.push_back({comment_line(comment.text), comment.line});
    }
    newlines_ = 0;
  }

  std::string rest_of_line() {
    std::string text;
    while (!done() && peek() != '\n') {
      if (sees("\\\n")) {
        skip(2);
      } else {
        text += take();
      }
    }
    return text;
  }

  /// The lines of a block comment, as line comments.
  std::vector<Comment> block_comment() {
    const std::size_t end = source_.find("*/", at_ + 2);
    if (end == std::string::npos) {
      next_.line = line_;
      next_.column = static_cast<int>(at_ - line_start_) + 1;
      fail_at(file_, next_, "this comment never ends; close it with */");
    }
    const std::string marker = sees("/**") || sees("/*!") ? "/// " : "// ";
    std::vector<Comment> lines;
    int number = line_;
    for (std::string line : split(std::string_view(source_).substr(at_ + 2, end - at_ - 2), '\n')) {
      line.erase(0, line.find_first_not_of(" \t*!"));
      if (!trim(line).empty()) lines.push_back({marker + line, number});
      ++number;
    }
    skip(end + 2 - at_);
    return lines;
  }

  void read_token() {
    if (done()) return;
    if (peek() == '#') {
      read_directive();
    } else if (is_letter(peek())) {
      next_.kind = Token::Kind::word;
      while (is_letter(peek()) || is_digit(peek())) next_.text += take();
    } else if (is_digit(peek()) || (peek() == '.' && is_digit(peek(1)))) {
      read_number();
    } else if (peek() == '"' || peek() == '\'') {
      read_string();
    } else {
      read_symbol();
    }
  }

  void read_directive() {
    next_.kind = Token::Kind::directive;
    take();
    while (!done() && peek() != '\n' && !sees("//")) {
      if (sees("/*")) {
        block_comment();
      } else if (sees("\\\n")) {
        skip(2);
      } else {
        next_.text += take();
      }
    }
    next_.text = trim(next_.text);
  }

  void read_number() {
    next_.kind = Token::Kind::number;
    const bool is_hex = sees("0x") || sees("0X");
    const auto in_exponent = [&] {
      return !is_hex && (peek() == '+' || peek() == '-') &&
             (next_.text.back() == 'e' || next_.text.back() == 'E');
    };
    while (is_letter(peek()) || is_digit(peek()) || peek() == '.' || peek() == '\'' ||
           in_exponent()) {
      if (const char c = take(); c != '\'') next_.text += c;
    }
  }

  void read_string() {
    next_.kind = Token::Kind::string;
    const char quote = take();
    while (!done() && peek() != quote && peek() != '\n')
      skip(peek() == '\\' && peek(1) != '\0' ? 2 : 1);
    if (peek() != quote) fail_at(file_, next_, "this string never ends; close it or remove it");
    take();
    next_.text = "\"...\"";
  }

  void read_symbol() {
    next_.kind = Token::Kind::symbol;
    static constexpr std::string_view long_symbols[] = {
        "<<=", ">>=", "::", "->", "++", "--", "<<", ">>", "<=", ">=", "==",
        "!=",  "&&",  "||", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^="};
    for (const std::string_view symbol : long_symbols) {
      if (!sees(symbol)) continue;
      next_.text = symbol;
      skip(symbol.size());
      return;
    }
    if (std::string_view("{}[]()<>;:,.?+-*/%&|^~!=").find(peek()) == std::string_view::npos) {
      fail_at(file_, next_,
              "this character cannot be part of a shader; use ASCII outside comments");
    }
    next_.text = std::string(1, take());
  }

  const std::string& file_;
  std::string source_;
  std::size_t at_ = 0;
  std::size_t line_start_ = 0;
  int line_ = 1;
  int newlines_ = 0;
  Token next_;
  std::vector<Token> tokens_;
};

}  // namespace

void fail_at(const std::string& file, const Token& token, const std::string& message) {
  throw InputError(file + ":" + std::to_string(token.line) + ":" + std::to_string(token.column) +
                   ": " + message);
}

std::vector<Token> tokenize(const std::string& file, std::string_view source) {
  return Tokenizer(file, source).run();
}

}  // namespace whorl::tool
