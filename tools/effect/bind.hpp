// Writes calls of an effect's functions, given an expression for each argument that they may need.
#pragma once

#include "effect/interface.hpp"
#include "emit/language.hpp"

namespace whorl::tool {

/// A type as C++ names it from any namespace. What is per-pixel is on `T`.
std::string full_name(const Type& type);

/// The type of the struct `whorl::NAME`.
Type library_type(const Program& program, const std::string& name);

class Binder {
 public:
  /// It writes portable C++, or the shader `language`. A texture's variable is "slot_" plus its
  /// name.
  explicit Binder(const Interface& effect, const Language* language = nullptr)
      : effect_(&effect), language_(language) {}

  /// Sets the expression to pass for a meaning or a type. It overrides any earlier one.
  void give(Meaning meaning, const std::string& value) { meanings_[meaning] = value; }
  void give(const Type& type, const std::string& value);
  /// The same, and also for each member that is a struct.
  void give_with_parts(const Type& type, const std::string& value);
  void give_textures() { has_textures_ = true; }
  /// The variables `position`, `uv` and `extra`, with `corner` as the position's x and y.
  void give_vertex(const std::string& corner);
  /// The variable `data`, and its changes to the next pixels: `dx` and `dy`, after `prefix`.
  void give_data(const std::string& prefix = "");

  /// Adds a line that declares `name`, and gives that with its parts.
  void declare(const Type& type, const std::string& name, const std::string& value);
  void declare(const std::string& name, const Declaration& function) {
    declare(function.type, name, call(function));
  }
  void add_line(const std::string& statement) { lines_ += "  " + statement + ";\n"; }
  /// Returns the lines that were added since the last call, and forgets them.
  std::string take_lines();

  /// Throws, with the function's place and a remedy, if no expression was given for one of its
  /// parameters.
  std::string call(const Declaration& function) const;

  /// For a parameter of `function`, or else for a member of an event. Empty if nothing was given.
  std::string value_for(const Variable& wanted, const Declaration* function = nullptr) const;
  std::string value_of(const Type& type) const;
  const std::string& value_of(Meaning meaning) const { return meanings_.at(meaning); }

  /// A struct with its default values, and the first `count` components of a vector.
  std::string defaults(const Type& type) const;
  std::string leading(const std::string& vector, int count) const;

 private:
  const Interface* effect_;
  const Language* language_;
  std::map<Meaning, std::string> meanings_;
  std::vector<std::pair<Type, std::string>> types_;
  bool has_textures_ = false;
  std::string lines_;
};

}  // namespace whorl::tool
