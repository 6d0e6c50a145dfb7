// Spells types and expressions in one language.
#pragma once

#include "emit/language.hpp"
#include "emit/syntax.hpp"

namespace whorl::tool {

/// Stands for a space at which a long line may be broken.
inline constexpr char soft_space = '\x01';

/// `text` as lines of at most 100 columns where it can be, each ending in a newline.
std::string wrap_line(int indent, const std::string& text);

/// The items with commas and soft spaces between them.
std::string comma_list(const std::vector<std::string>& items);

/// The type of a value, or of an array's elements.
std::string type_name(const Language& language, const Type& type);

/// The declaration of `name`, such as "vec2 points[4]".
std::string declarator(const Language& language, const Type& type, const std::string& name);

/// One of the language's patterns, with all filled in that the type decides.
std::string with_type(const Language& language, const std::string& pattern, const Type& type);

class ExpressionPrinter {
 public:
  /// `globals` are the names that a local must not hide.
  ExpressionPrinter(const Language& language, std::set<std::string> globals)
      : language_(language), taken_(std::move(globals)) {}

  /// The shader's name for a local or a parameter. It is the same on every call.
  const std::string& local_name(const std::string& name, const Type& type);

  /// It is put in parentheses if it binds less tightly than `lowest`.
  std::string print(const Expression& expression, int lowest = 0);

  /// The prelude functions that the expressions so far call: each one's guard, and its text.
  std::map<std::string, std::string> helpers;
  /// The structs that they build through a maker function.
  std::set<const Declaration*> made;
  /// The structs that need a helper function in place of `?:`.
  std::set<const Declaration*> chosen;

 private:
  std::string print_bare(const Expression& expression);
  std::string print_primitive(const Expression& expression);
  std::string add_helper(const Expression& call);
  std::string print_construct(const Expression& expression);
  std::string fill(const std::string& spelling, const Expression& expression);
  std::string arguments(const Expression& expression);

  const Language& language_;
  std::set<std::string> taken_;
  std::map<std::string, std::string> locals_;
};

}  // namespace whorl::tool
