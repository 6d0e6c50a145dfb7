#include "emit/preprocessor.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr std::size_t max_replaced_tokens = 1 << 18;
constexpr std::size_t max_macro_depth = 32;

class Preprocessor {
 public:
  Preprocessor(const std::string& file, Macros& macros, const Include& include)
      : file_(file), macros_(macros), include_(include) {}

  std::vector<Token> run(const std::vector<Token>& tokens) {
    output_.reserve(tokens.size());
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
      if (tokens[i].kind == Token::Kind::directive) {
        obey(tokens[i], tokens[i + 1]);
      } else if (is_reading()) {
        expand(tokens[i], tokens[i]);
      }
    }
    if (!branches_.empty()) fail_at(file_, tokens.back(), "an #if never ends; add #endif");
    output_.push_back(tokens.back());
    return std::move(output_);
  }

 private:
  /// A directive's first word, and the rest.
  static std::pair<std::string, std::string> split_word(const std::string& text) {
    const auto end = std::ranges::find_if(
        text, [](char c) { return c != '_' && std::isalnum(static_cast<unsigned char>(c)) == 0; });
    return {std::string(text.begin(), end), std::string(end, text.end())};
  }

  bool is_reading() const { return std::ranges::count(branches_, false) == 0; }

  void obey(const Token& directive, const Token& next) {
    const auto [word, rest] = split_word(directive.text);
    if (word.starts_with("if")) {
      branches_.push_back(is_reading() && holds(directive, next));
    } else if ((word == "else" || word == "endif") && branches_.empty()) {
      fail_at(file_, directive, "there is no #if for this; remove it");
    } else if (word == "else") {
      branches_.back() = !branches_.back();
    } else if (word == "endif") {
      branches_.pop_back();
    } else if (word == "elif") {
      fail_at(file_, directive, "#elif is not read; write #else, and an #ifdef within it");
    } else if (!is_reading() || word == "pragma") {
      return;
    } else if (word == "include") {
      read_include(directive, trim(rest));
    } else if (word == "define") {
      define(directive, trim(rest));
    } else if (word == "undef") {
      macros_.erase(trim(rest));
    } else {
      fail_at(file_, directive, in_quotes("#" + word) + " is not read; remove it");
    }
  }

  /// A macro that no header has defined may come from a compiler's flags, which a shader would not
  /// see. A guard is the exception: it defines the macro at once.
  bool holds(const Token& directive, const Token& next) const {
    std::string text = directive.text;
    std::erase_if(text, [](char c) { return c == ' ' || c == '\t' || c == '(' || c == ')'; });
    for (const std::string_view start : {"ifndef", "if!defined", "ifdef", "ifdefined"}) {
      if (!text.starts_with(start)) continue;
      const std::string macro = text.substr(start.size());
      const bool wants_none = start == "ifndef" || start == "if!defined";
      if (macros_.contains(macro)) return !wants_none;
      const auto [word, rest] = split_word(next.text);
      if (wants_none && next.kind == Token::Kind::directive && word == "define" &&
          split_word(trim(rest)).first == macro)
        return true;
    }
    fail_at(file_, directive,
            "only an include guard, or a test of a macro that these headers define, is read; write "
            "'if' on a constant, or move the code to another header");
  }

  void read_include(const Token& directive, const std::string& target) {
    const bool is_angled = target.starts_with('<') && target.ends_with('>');
    if (!is_angled && split(target, '"').size() != 3)
      fail_at(file_, directive, "write the path in quotes or in angle brackets");
    const std::string path =
        is_angled ? target.substr(1, target.size() - 2) : split(target, '"')[1];
    if (open_braces_ > 0 && !is_angled)
      fail_at(file_, directive, "an #include is read outside any braces; move it to the top");
    include_(path, is_angled, directive);
  }

  void define(const Token& directive, const std::string& text) {
    const auto [name, body] = split_word(text);
    if (name.empty()) fail_at(file_, directive, "give the macro a name");
    if (body.starts_with('('))
      fail_at(file_, directive, "a macro with parameters is not expanded; write a function");
    // Blank lines keep the position of an error.
    std::vector<Token> tokens =
        tokenize(file_, std::string(static_cast<std::size_t>(directive.line - 1), '\n') + body);
    tokens.pop_back();
    if (std::ranges::count(tokens, Token::Kind::directive, &Token::kind) > 0)
      fail_at(file_, directive, "'#' is not read in a macro; write the text out");
    macros_[name] = std::move(tokens);
  }

  /// What a macro gives takes the position and the comments of its `use`.
  void expand(const Token& token, const Token& use) {
    const auto macro = token.kind == Token::Kind::word ? macros_.find(token.text) : macros_.end();
    if (macro == macros_.end() || std::ranges::count(expanding_, token.text) > 0) {
      Token& placed = output_.emplace_back(use);
      placed.kind = token.kind;
      placed.text = token.text;
      open_braces_ += int{token.text == "{"} - int{token.text == "}"};
      return;
    }
    expanding_.push_back(token.text);
    replaced_ += macro->second.size() + use.comments.size() * macro->second.size();
    if (expanding_.size() > max_macro_depth || replaced_ > max_replaced_tokens)
      fail_at(file_, use, "the macros expand too far; write 'inline constexpr' values");
    for (const Token& part : macro->second) expand(part, use);
    expanding_.pop_back();
  }

  const std::string& file_;
  Macros& macros_;
  const Include& include_;
  std::vector<Token> output_;
  /// For each open #if, whether its text is read.
  std::vector<bool> branches_;
  std::vector<std::string> expanding_;
  std::size_t replaced_ = 0;
  int open_braces_ = 0;
};

}  // namespace

std::vector<Token> preprocess(const std::string& file, const std::vector<Token>& tokens,
                              Macros& macros, const Include& include) {
  return Preprocessor(file, macros, include).run(tokens);
}

}  // namespace whorl::tool
