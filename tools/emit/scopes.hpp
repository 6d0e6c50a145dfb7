// What a name means at a point of the text, by the rules of C++.
#pragma once

#include "emit/preprocessor.hpp"
#include "emit/syntax.hpp"

namespace whorl::tool {

/// What stands at namespace scope beside the declarations. It carries over from file to file.
struct Surroundings {
  std::map<std::string, Type> types;
  /// From a qualified name, of a function or a namespace, to the one that it stands for.
  std::map<std::string, std::string> names;
  std::set<std::string> namespaces = {"whorl", "glm", "std"};
  /// For each namespace, those that it has named in `using namespace`.
  std::map<std::string, std::set<std::string>> opened;
  std::set<std::string> shader_names;
  Macros macros;
  /// C's mathematical functions have overloads for float at global scope.
  bool has_float_libm = false;
  bool assumes_namespace = false;
  /// Function templates get no bodies.
  bool is_outline = false;
};

/// A local variable or a parameter.
struct Local {
  /// Its `value` is kept only if it is const.
  Variable variable;
  /// What is known of it until it is changed, outside any loop that starts after it.
  Range range;
  int loop_depth = 0;
  bool is_same_each_call = false;
  bool starts_unset = false;
};

/// What a function, a struct or a pair of braces declares.
struct Block {
  std::map<std::string, Local> locals;
  std::map<std::string, Type> types;
  std::map<std::string, std::string> names;
  std::set<std::string> opened;
  /// The variables that a const reference in this block refers to.
  std::set<std::string> followed;
};

/// The qualified names that a name stands for. More than one make an overload set, or a mistake.
struct Meanings {
  std::vector<std::string> names;
  /// They were found at global scope, where C's functions are too.
  bool is_global = false;
};

class Scopes {
 public:
  Scopes(const Program& program, Surroundings& surroundings)
      : program_(program), surroundings_(surroundings) {}

  /// The enclosing namespaces and blocks, outermost first.
  std::vector<std::string> namespaces;
  std::vector<Block> blocks;

  std::string qualify(const std::string& name) const;

  void add_type(const std::string& name, const Type& type);
  void add_name(const std::string& name, const std::string& qualified);
  void open_namespace(const std::string& qualified);

  /// Null if no block has the name, or if the innermost one that has it means something else.
  Local* find_local(const std::string& name);
  const Type* find_local_type(const std::string& name) const;

  /// For a name that no block declares as a variable or a type.
  Meanings find(const std::string& name) const;

 private:
  const Block* block_with(const std::string& name) const;
  Meanings find_unqualified(const std::string& name) const;
  void add_own(const std::string& scope, const std::string& name,
               std::vector<std::string>& found) const;
  std::set<std::string> opened_from(std::set<std::string> first) const;

  const Program& program_;
  Surroundings& surroundings_;
};

/// `float`, `glm::vec3` or `whorl::Vec2`, by its qualified name; null for others.
const Type* built_in_type(const std::string& qualified);

}  // namespace whorl::tool
