// The parser's view of the tokens: the cursor and errors.
#include <algorithm>

#include "emit/habits.hpp"
#include "emit/parser.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr int max_nesting = 100;

}  // namespace

Parser::Parser(Program& program, Surroundings& surroundings, std::string file,
               std::string_view source)
    : program_(program),
      surroundings_(surroundings),
      file_(std::move(file)),
      tokens_(tokenize(file_, source)),
      scopes_(program, surroundings) {}

Parser::Nesting::Nesting(Parser& parser) : parser_(parser) {
  if (parser.depth_ >= max_nesting)
    parser.fail(parser.peek(), "this is nested too deeply; split it up");
  ++parser.depth_;
}

const Token& Parser::peek(std::size_t ahead) const {
  return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

const Token& Parser::take() {
  if (peek().kind == Token::Kind::end) fail(peek(), "the file ends too early; close what is open");
  return tokens_[at_++];
}

bool Parser::sees(std::string_view text, std::size_t ahead) const {
  const std::string& next = peek(ahead).text;
  return next[0] == text[0] && next == text;
}

bool Parser::accept(std::string_view text) {
  const bool found = sees(text);
  if (found) ++at_;
  return found;
}

void Parser::expect(std::string_view text) {
  if (accept(text)) return;
  if (text == ";" && at_ > 0 && tokens_[at_ - 1].line < peek().line)
    fail(tokens_[at_ - 1], "write ';' after this");
  fail_expected(in_quotes(text));
}

std::string Parser::expect_name() {
  if (peek().kind != Token::Kind::word || !keyword_remedy(peek().text).empty())
    fail_expected("a name");
  return take().text;
}

void Parser::skip_specifiers() {
  while (true) {
    if (sees("[") && sees("[", 1)) {
      while (!(sees("]") && sees("]", 1))) take();
      at_ += 2;
    } else if (sees("static") && !is_in_function_) {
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

void Parser::skip_block() {
  expect("{");
  for (int open = 1; open > 0; take()) open += int{sees("{")} - int{sees("}")};
}

void Parser::fail(const Token& token, const std::string& message) const {
  fail_at(file_, token, message);
}

void Parser::fail_expected(const std::string& what) const {
  const Token& token = peek();
  if (const std::string remedy = keyword_remedy(token.text); !remedy.empty())
    fail(token, in_quotes(token.text) + " is outside the portable subset; " + remedy);
  fail(token, "expected " + what + " but found " +
                  (token.kind == Token::Kind::end ? "the end of the file" : in_quotes(token.text)));
}

}  // namespace whorl::tool
