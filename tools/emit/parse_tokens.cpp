// The parser's view of the tokens: the preprocessor, the cursor, and errors.
#include <algorithm>

#include "emit/parser.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr int max_nesting = 100;

/// What to write in place of the C++ that shaders lack.
const std::map<std::string_view, std::string_view>& remedies() {
  static const std::map<std::string_view, std::string_view> table = {
      {"auto", "write the type, such as T or Vec2<T>"},
      {"decltype", "write the type, such as T or Vec2<T>"},
      {"while", "write a 'for' loop over a frame-constant count"},
      {"do", "write a 'for' loop over a frame-constant count"},
      {"switch", "write a chain of 'if'"},
      {"goto", "use 'if', 'break' or 'return'"},
      {"new", "use a local value"},
      {"throw", "return a harmless value"},
      {"try", "remove it"},
      {"class", "write a plain 'struct'"},
      {"union", "write a plain 'struct'"},
      {"operator", "write a named function"},
      {"virtual", "write a free function"},
      {"this", "write a free function"},
      {"static", "a function keeps no state: make it constexpr, or pass it in"},
      {"extern", "pass the value as a parameter"},
      {"sizeof", "write the number"},
      {"reinterpret_cast", "use to_uint(x), or T(n)"},
      {"long", "use int or unsigned"},
      {"short", "use int or unsigned"},
      {"char", "use int or unsigned"},
      {"*", "there are no pointers: pass and return values"},
      {"->", "there are no pointers: pass and return values"},
      {"&", "there are no references to change: return the new value, in a struct if need be"},
      {"[", "there are no lambdas: write a named function"},
      {"\"...\"", "there are no strings: use an enum class"}};
  return table;
}

/// The macro that a directive tests to be undefined, if it does only that.
std::string guard_macro(const std::string& directive) {
  std::string text = directive;
  std::erase_if(text, [](char c) { return c == ' ' || c == '\t' || c == '(' || c == ')'; });
  for (const std::string_view start : {"ifndef", "if!defined"}) {
    if (text.starts_with(start)) return text.substr(start.size());
  }
  return "";
}

bool defines(const Token& token, const std::string& macro) {
  if (token.kind != Token::Kind::directive || !token.text.starts_with("define")) return false;
  const std::string rest = trim(token.text.substr(6));
  return rest == macro || (rest.starts_with(macro) && trim(rest.substr(macro.size())) == "1");
}

}  // namespace

Parser::Parser(Program& program, Aliases& aliases, std::string file, std::string_view source)
    : program_(program),
      aliases_(aliases),
      file_(std::move(file)),
      tokens_(tokenize(file_, source)) {}

Parser::Nesting::Nesting(Parser& parser) : parser_(parser) {
  if (parser.depth_ >= max_nesting)
    parser.fail(parser.peek(), "this is nested too deeply; split it up");
  ++parser.depth_;
}

void Parser::run_directives(const Include& include) {
  int open_guards = 0;
  for (std::size_t i = 0; i < tokens_.size(); ++i) {
    const Token& token = tokens_[i];
    if (token.kind != Token::Kind::directive || token.text.starts_with("pragma")) continue;
    const std::string guard = guard_macro(token.text);
    if (token.text.starts_with("include")) {
      const std::vector<std::string> parts = split(token.text, '"');
      if (parts.size() == 3) include(parts[1], token);
    } else if (!guard.empty() && defines(tokens_[i + 1], guard)) {
      ++open_guards;
      ++i;
    } else if (token.text.starts_with("endif") && open_guards > 0) {
      --open_guards;
    } else if (token.text.starts_with("define")) {
      fail(token, "macros are not expanded; write an 'inline constexpr' value or a function");
    } else {
      fail(token,
           "only an include guard may use the preprocessor; move conditional code to another "
           "header");
    }
  }
  if (open_guards > 0) fail(tokens_.back(), "the include guard never ends; add #endif");
  std::erase_if(tokens_, [](const Token& token) { return token.kind == Token::Kind::directive; });
}

const Token& Parser::peek(std::size_t ahead) const {
  return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

const Token& Parser::take() {
  if (peek().kind == Token::Kind::end) fail(peek(), "the file ends too early; close what is open");
  return tokens_[at_++];
}

bool Parser::sees(std::string_view text, std::size_t ahead) const {
  return peek(ahead).text == text;
}

bool Parser::accept(std::string_view text) {
  const bool found = sees(text);
  if (found) ++at_;
  return found;
}

void Parser::expect(std::string_view text) {
  if (!accept(text)) fail_expected(in_quotes(text));
}

std::string Parser::expect_name() {
  if (peek().kind != Token::Kind::word || remedies().contains(peek().text)) fail_expected("a name");
  return take().text;
}

void Parser::skip_specifiers() {
  while (true) {
    if (sees("[") && sees("[", 1)) {
      while (!(sees("]") && sees("]", 1))) take();
      at_ += 2;
    } else if (sees("static") && (scopes_.empty() || sees("constexpr", 1) || sees("const", 1))) {
      take();
    } else if (!accept("inline") && !accept("WHORL_INLINE") && !accept("WHORL_FLATTEN") &&
               !accept("noexcept")) {
      return;
    }
  }
}

void Parser::skip_past_semicolon() {
  while (!accept(";")) take();
}

void Parser::fail(const Token& token, const std::string& message) const {
  fail_at(file_, token, message);
}

void Parser::fail_expected(const std::string& what) const {
  const Token& token = peek();
  if (const auto remedy = remedies().find(token.text); remedy != remedies().end()) {
    fail(token,
         in_quotes(token.text) + " is outside the portable subset; " + std::string(remedy->second));
  }
  fail(token, "expected " + what + " but found " +
                  (token.kind == Token::Kind::end ? "the end of the file" : in_quotes(token.text)));
}

}  // namespace whorl::tool
