// Names and types.
#include "emit/habits.hpp"
#include "emit/parser.hpp"
#include "support/text.hpp"

namespace whorl::tool {

std::string Parser::parse_qualified_name() {
  std::string name = accept("::") ? "::" : "";
  name += expect_name();
  while (accept("::")) name += "::" + expect_name();
  return name;
}

std::optional<Type> Parser::try_type() {
  const std::size_t start = at_;
  while (accept("const") || accept("constexpr") || accept("typename")) skip_specifiers();
  std::optional<Type> type;
  if (peek().kind == Token::Kind::word || sees("::")) {
    const Token& where = peek();
    const std::string name = parse_qualified_name();
    if (name == "unsigned") accept("int");
    type = try_named_type(where, name);
  }
  if (type) {
    accept("const");
  } else {
    at_ = start;
  }
  return type;
}

std::optional<Type> Parser::try_named_type(const Token& where, const std::string& name) {
  if (const Type* local = scopes_.find_local_type(name)) return *local;
  std::optional<Type> type;
  std::vector<std::string> different;
  bool takes_argument = false;
  for (const std::string& qualified : scopes_.find(name).names) {
    const Declaration* declared = program_.lookup(qualified);
    const std::optional<Type> earlier = type;
    if (declared && (declared->kind == Declaration::Kind::structure ||
                     declared->kind == Declaration::Kind::enumeration)) {
      type = type_of(*declared);
      takes_argument = declared->is_template;
    } else if (surroundings_.types.contains(qualified)) {
      type = surroundings_.types.at(qualified);
    } else if (const Type* built_in = built_in_type(qualified)) {
      type = *built_in;
      takes_argument = built_in->parameter == 0;
    }
    if (!earlier || !earlier->same_as(*type)) different.push_back(qualified);
  }
  if (type) require_one(where, name, different);
  if (!takes_argument) return type;

  const Token& bracket = peek();
  const Type argument = parse_type_argument();
  if (!argument.is(Type::Base::real) || argument.size != 1)
    fail(bracket, "the argument must be T or float; keep whole numbers in those, with floor");
  type->parameter = 0;
  return bound(*type, argument);
}

Type Parser::parse_type() {
  if (const std::optional<Type> type = try_type()) return *type;
  while (accept("const") || accept("constexpr")) skip_specifiers();
  if (peek().kind != Token::Kind::word) fail_expected("a type");
  const Token& where = peek();
  const std::string name = parse_qualified_name();
  const std::string remedy = habit_remedy(name);
  fail(where,
       in_quotes(name) + " is not a portable type; " +
           (!remedy.empty() ? remedy
            : name == "T"   ? "write 'template <class T>' before this declaration"
                            : "use T, float, int, bool, Vec2 to Vec4, or a struct declared above"));
}

Type Parser::parse_type_argument() {
  const Nesting nesting(*this);
  if (!accept("<")) fail(peek(), "this type needs its value type; write <T> or <float> after it");
  const Type type = parse_type();
  if (sees(">>")) {
    tokens_[at_].text = ">";  // The other half closes the outer list.
  } else {
    expect(">");
  }
  return type;
}

}  // namespace whorl::tool
