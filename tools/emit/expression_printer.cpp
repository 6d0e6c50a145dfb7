#include "emit/expression_printer.hpp"

#include <algorithm>

#include "emit/names.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;
using Kind = Expression::Kind;

constexpr std::size_t line_width = 100;
constexpr int choice_level = 2;
constexpr int prefix_level = 13;
constexpr int postfix_level = 14;

int level_of(const Expression& expression) {
  if (expression.kind == Kind::binary) return precedence_of(expression.text);
  if (expression.kind == Kind::choice) return choice_level;
  return expression.kind == Kind::prefix ? prefix_level : postfix_level;
}

/// Where to break `text` so that its start fits in `room`: at the last soft space that is least
/// deep in brackets, though not so early that the line is mostly empty.
std::size_t best_break(const std::string& text, std::size_t room) {
  std::size_t best = text.find(soft_space);
  int best_depth = 1000;
  int depth = 0;
  for (std::size_t i = 0; i <= room && i < text.size(); ++i) {
    depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
    if (text[i] != soft_space || (i >= room / 3 && depth > best_depth)) continue;
    best = i;
    if (i >= room / 3) best_depth = depth;
  }
  return best;
}

}  // namespace

std::string wrap_line(int indent, const std::string& text) {
  std::string lines;
  std::string rest = text;
  auto margin = static_cast<std::size_t>(indent);
  while (margin + rest.size() > line_width && margin < line_width / 2 &&
         rest.find(soft_space) != std::string::npos) {
    const std::size_t at = best_break(rest, line_width - margin);
    lines.append(margin, ' ').append(rest, 0, at) += '\n';
    rest.erase(0, at + 1);
    margin = static_cast<std::size_t>(indent) + 4;
  }
  lines.append(margin, ' ').append(rest) += '\n';
  std::ranges::replace(lines, soft_space, ' ');
  return lines;
}

std::string comma_list(const std::vector<std::string>& items) {
  return join(items, std::string{',', soft_space});
}

std::string type_name(const Language& language, const Type& type) {
  const std::string size = std::to_string(type.size);
  switch (type.base) {
    case Base::none:
      return "void";
    case Base::boolean:
      return "bool";
    case Base::unsigned_integer:
      return language.unsigned_type;
    case Base::real:
      return type.size == 1 ? language.real_type : replace_all(language.vector_type, "$N", size);
    case Base::matrix:
      return replace_all(language.matrix_type, "$N", size);
    case Base::structure:
      return language.spelled(type.named->shader_name);
    default:
      return language.integer_type;
  }
}

std::string declarator(const Language& language, const Type& type, const std::string& name) {
  if (type.is(Base::texture)) return replace_all(language.texture_parameter, "$0", name);
  const std::string& pattern = type.count > 0 ? language.array_declarator : language.declarator;
  return replace_all(with_type(language, pattern, type), "$0", name);
}

std::string with_type(const Language& language, const std::string& pattern, const Type& type) {
  std::string text = pattern;
  for (std::size_t at = 0; (at = text.find("$[", at)) != std::string::npos;) {
    text.replace(text.find(']', at), 1, type.size > 1 ? ")" : "");
    text.replace(at, 2, type.size > 1 ? "$T(" : "");
  }
  if (text.find("$V") != std::string::npos)
    text = replace_all(text, "$V", type_name(language, {Base::real, type.size}));
  text = replace_all(text, "$S", std::to_string(type.size));
  return replace_all(replace_all(text, "$T", type_name(language, type)), "$N",
                     std::to_string(type.count));
}

const std::string& ExpressionPrinter::local_name(const std::string& name, const Type& type) {
  const auto [entry, is_new] =
      locals_.try_emplace(name, language_.spelled(safe_name(name.substr(0, name.find('#')))));
  if (!is_new) return entry->second;
  const bool is_texture = type.is(Base::texture);
  // A texture's sampler takes its name with "_sampler", and two underscores are reserved.
  if (is_texture && entry->second.ends_with('_')) entry->second += "map";
  const std::string stem = entry->second + (entry->second.ends_with('_') ? "" : "_");
  for (int i = 2; taken_.contains(entry->second) ||
                  (is_texture && taken_.contains(entry->second + "_sampler"));
       ++i) {
    entry->second = stem + std::to_string(i);
  }
  taken_.insert(entry->second);
  if (is_texture) taken_.insert(entry->second + "_sampler");
  return entry->second;
}

std::string ExpressionPrinter::print(const Expression& expression, int lowest) {
  const std::string text = print_bare(expression);
  return level_of(expression) < lowest ? "(" + text + ")" : text;
}

std::string ExpressionPrinter::print_bare(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  const std::string& text = expression.text;
  const int level = level_of(expression);
  switch (expression.kind) {
    case Kind::literal:
      return text;
    case Kind::variable:
      return replace_all(expression.type.is(Base::texture) ? language_.texture_argument : "$0",
                         "$0", local_name(text, expression.type));
    case Kind::global:
      return language_.spelled(text.empty() ? expression.target->shader_name
                                            : enumerator_name(*expression.target, text));
    case Kind::member: {
      const Declaration* structure = operands[0].type.named;
      return print(operands[0], level) + "." +
             (structure ? language_.spelled(member_name(*structure, text)) : text);
    }
    case Kind::index:
      return print(operands[0], level) + "[" + print(operands[1]) + "]";
    case Kind::prefix:
      return text + print(operands[0], postfix_level);
    case Kind::postfix:
      return print(operands[0], level) + text;
    case Kind::binary: {
      const std::string left = print(operands[0], level);
      return left + " " + text + soft_space + print(operands[1], level == 1 ? 1 : level + 1);
    }
    case Kind::choice: {
      if (expression.type.is(Base::structure)) {
        chosen.insert(expression.type.named);
        return chooser_name(*expression.type.named) + "(" + arguments(expression) + ")";
      }
      const std::string condition = print(operands[0], level + 1);
      const std::string yes = print(operands[1], level + 1);
      return condition + soft_space + "? " + yes + soft_space + ": " +
             print(operands[2], level + 1);
    }
    case Kind::group:
      return operands[0].type.is(Base::texture) ? print(operands[0])
                                                : "(" + print(operands[0]) + ")";
    case Kind::call:
      return language_.spelled(expression.target->shader_name) + "(" + arguments(expression) + ")";
    case Kind::primitive:
      return print_primitive(expression);
    case Kind::construct:
      return print_construct(expression);
    case Kind::defaults:
      break;
  }
  return defaults_name(*expression.type.named) + "()";
}

std::string ExpressionPrinter::print_primitive(const Expression& expression) {
  const std::string& name = expression.text;
  if (language_.prelude.contains(name)) return fill(add_helper(expression) + "($*)", expression);
  const auto spelling = language_.spellings.find(name);
  return fill(spelling == language_.spellings.end() ? name + "($*)" : spelling->second, expression);
}

/// Gives the name by which the primitive's helper is called.
std::string ExpressionPrinter::add_helper(const Expression& call) {
  const Type& type = call.type;
  const std::string size = std::to_string(type.size);
  const std::string& text = language_.prelude.at(
      language_.prelude.contains(call.text + size) ? call.text + size : call.text);
  std::string name = "whorl_" + call.text;
  std::string own = language_.has_overloads || type.size == 1 ? name : name + "_vec" + size;
  if (text.find("$T") != std::string::npos) {
    helpers[name + size] = replace_all(with_type(language_, text, type), name + "(", own + "(");
    return own;
  }
  helpers[name] = text;
  if (!type.is_vector() || call.operands[0].type.is(Base::texture)) return name;
  std::vector<std::string> calls;
  for (int i = 0; i < type.size; ++i)
    calls.push_back(replace_all(name + "(a.@, b.@)", "@", std::string(1, "xyzw"[i])));
  const std::string function =
      replace_all(with_type(language_, language_.per_component, type), "$0", own);
  helpers[name + size].clear();
  for (const std::string& line : split(trim(replace_all(function, "$*", comma_list(calls))), '\n'))
    helpers[name + size] += wrap_line(line.starts_with(' ') ? 2 : 0, trim(line));
  return own;
}

std::string ExpressionPrinter::print_construct(const Expression& expression) {
  const Type& type = expression.type;
  if (type.count > 0) return fill(language_.array, expression);
  if (type.is(Base::matrix)) return fill(language_.matrix, expression);
  if (type.is_vector() && expression.operands.size() == 1) return fill(language_.splat, expression);
  if (!type.is(Base::structure) || language_.has_struct_constructors)
    return fill("$T($*)", expression);
  made.insert(type.named);
  return fill(maker_name(*type.named) + "($*)", expression);
}

std::string ExpressionPrinter::fill(const std::string& spelling, const Expression& expression) {
  const std::string pattern = with_type(language_, spelling, expression.type);
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '$') {
      text += pattern[i];
      continue;
    }
    const char code = pattern[++i];
    if (code == '*') text += arguments(expression);
    if (code >= '0' && code <= '9') {
      // An argument of a call needs no parentheses; the operand of an operator or a cast may.
      const bool is_argument =
          pattern[i - 2] == '(' && (pattern[i + 1] == ')' || pattern[i + 1] == ',');
      text += print(expression.operands[static_cast<std::size_t>(code - '0')],
                    is_argument ? 0 : prefix_level);
    }
  }
  return text;
}

std::string ExpressionPrinter::arguments(const Expression& expression) {
  std::vector<std::string> items;
  for (const Expression& operand : expression.operands) items.push_back(print(operand));
  return comma_list(items);
}

}  // namespace whorl::tool
