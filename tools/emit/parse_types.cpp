// Names and types.
#include "emit/parser.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

const std::map<std::string, Type>& plain_types() {
  static const std::map<std::string, Type> table = {
      {"void", {Base::none}},
      {"bool", {Base::boolean}},
      {"int", {Base::integer}},
      {"float", {Base::real}},
      {"double", {Base::real}},
      {"unsigned", {Base::unsigned_integer}},
      {"int32_t", {Base::integer}},
      {"std::int32_t", {Base::integer}},
      {"uint32_t", {Base::unsigned_integer}},
      {"std::uint32_t", {Base::unsigned_integer}},
      {"glm::vec2", {Base::real, 2}},
      {"glm::vec3", {Base::real, 3}},
      {"glm::vec4", {Base::real, 4}},
      {"glm::mat3", {Base::matrix, 3}},
      {"glm::mat4", {Base::matrix, 4}},
      {"whorl::Texture", {Base::texture}},
      {"whorl::Rgb", {.base = Base::real, .size = 3, .is_color = true}}};
  return table;
}

/// Those that take a value type in angle brackets.
const std::map<std::string, Type>& template_types() {
  static const std::map<std::string, Type> table = {
      {"whorl::Vec2", {Base::real, 2}},         {"whorl::Vec3", {Base::real, 3}},
      {"whorl::Vec4", {Base::real, 4}},         {"whorl::Mat3", {Base::matrix, 3}},
      {"whorl::Mat4", {Base::matrix, 4}},       {"whorl::Mask", {Base::boolean}},
      {"whorl::Uint", {Base::unsigned_integer}}};
  return table;
}

}  // namespace

std::string Parser::parse_qualified_name() {
  std::string name = accept("::") ? "::" : "";
  name += expect_name();
  while (accept("::")) name += "::" + expect_name();
  return name;
}

std::string Parser::qualify(const std::string& name) const {
  return namespaces_.empty() ? name : join(namespaces_, "::") + "::" + name;
}

/// The qualified names that `name` could mean here, innermost first.
std::vector<std::string> Parser::candidates_for(const std::string& name) const {
  if (name.starts_with("::")) return {name.substr(2)};
  std::vector<std::string> prefixes = {""};
  for (const std::string& part : namespaces_)
    prefixes.insert(prefixes.begin(), prefixes.front() + part + "::");
  for (const std::string& open : aliases_.open_namespaces) prefixes.push_back(open + "::");

  const std::string first = name.substr(0, name.find("::"));
  std::vector<std::string> candidates;
  for (const std::string& prefix : prefixes) {
    const auto alias = aliases_.names.find(prefix + first);
    candidates.push_back(alias == aliases_.names.end() ? prefix + name
                                                       : alias->second + name.substr(first.size()));
  }
  return candidates;
}

std::optional<Type> Parser::try_type() {
  const std::size_t start = at_;
  while (accept("const") || accept("constexpr") || accept("typename")) skip_specifiers();
  std::optional<Type> type;
  if ((peek().kind == Token::Kind::word || sees("::")) && !find_local(peek().text)) {
    const std::string name = parse_qualified_name();
    if (name == "unsigned") accept("int");
    type = try_named_type(name);
  }
  if (type) {
    accept("const");
  } else {
    at_ = start;
  }
  return type;
}

std::optional<Type> Parser::try_named_type(const std::string& name) {
  if (const auto local = local_types_.find(name); local != local_types_.end()) return local->second;
  const auto built_on_argument = [&](Type type) {
    const Token& where = peek();
    const Type argument = parse_type_argument();
    if (!argument.is(Base::real) || argument.size != 1)
      fail(where, "the argument must be T or float; use separate ints");
    type.per_pixel = argument.per_pixel;
    type.is_time = argument.is_time;
    return type;
  };
  for (const std::string& candidate : candidates_for(name)) {
    if (aliases_.types.contains(candidate)) return aliases_.types.at(candidate);
    if (plain_types().contains(candidate)) return plain_types().at(candidate);
    if (template_types().contains(candidate))
      return built_on_argument(template_types().at(candidate));
    if (candidate == "whorl::Like") return parse_type_argument();
    const auto found = program_.by_qualified_name.find(candidate);
    if (found == program_.by_qualified_name.end()) continue;
    const Declaration& declaration = *found->second;
    if (declaration.kind == Declaration::Kind::function ||
        declaration.kind == Declaration::Kind::constant)
      break;
    return declaration.is_template ? built_on_argument(type_of(declaration)) : type_of(declaration);
  }
  return std::nullopt;
}

Type Parser::parse_type() {
  if (const std::optional<Type> type = try_type()) return *type;
  while (accept("const") || accept("constexpr")) skip_specifiers();
  if (peek().kind != Token::Kind::word) fail_expected("a type");
  const Token& where = peek();
  fail(where, in_quotes(parse_qualified_name()) +
                  " is not a portable type; use T, float, int, bool, Vec2 to Vec4, or a struct "
                  "declared above");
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
