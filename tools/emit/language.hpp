// A shader language is a table of spellings and a short prelude.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace whorl::tool {

struct Declaration;

/// In the patterns, $T is a type, $N a size, $0, $1, ... an argument and $* all the arguments.
/// $[x] is the number x as a $T, $V a vector of its size, and $S that size.
/// The defaults are those of the languages that look like C.
struct Language {
  std::string name;
  /// What a file says after its first comment.
  std::string preamble;

  std::string real_type = "float";
  std::string integer_type = "int";
  std::string unsigned_type = "uint";
  std::string vector_type;
  std::string matrix_type;
  /// How $0 is declared: as a value, as an array, and as a parameter that is changed, where $D is
  /// one of the first two.
  std::string declarator = "$T $0";
  std::string array_declarator = "$T $0[$N]";
  std::string reference_parameter = "inout $D";
  /// What stands before the declarator of a constant, of a local, and of a local that never
  /// changes.
  std::string constant_keyword;
  std::string variable_keyword = {};
  std::string fixed_keyword = {};
  /// The head of a function named $0, and of one that gives nothing.
  std::string function_head = "$T $0($*)";
  std::string procedure_head = "void $0($*)";
  /// What stands before a struct's first member and before one that is a struct, after each member,
  /// and after the last.
  std::string aligned_member = {};
  std::string member_end = ";";
  std::string struct_end = "};";
  /// The statement $0 on the line of its `if` or `for`.
  std::string short_body = "$0";
  /// How a texture named $0 is declared as a parameter, and passed as an argument.
  std::string texture_parameter;
  std::string texture_argument;

  /// A vector with one number in every component.
  std::string splat;
  /// A matrix from its columns.
  std::string matrix;
  /// An array from its elements.
  std::string array;
  bool has_struct_constructors = false;
  bool has_overloads = true;
  bool has_preprocessor = true;

  /// Primitives that are not called by their own name.
  std::map<std::string, std::string> spellings;
  /// Functions that give a primitive the meaning that it has in C++. Each is called `whorl_` and
  /// its key, and is emitted only where it is used.
  std::map<std::string, std::string> prelude;
  /// The form for vectors of a helper that takes two numbers, with its calls as $*.
  std::string per_component = "$T $0($T a, $T b) {\n  return $T($*);\n}\n";

  /// Words that only this language reserves.
  std::set<std::string> reserved = {};
  /// Whether any name in capitals may be a macro, as in an engine's shaders.
  bool reserves_capitals = false;
  /// Rewrites a declaration into forms that the language has, or that its compilers do well on.
  void (*adapt)(Declaration&) = nullptr;

  /// A name from names.hpp, changed if it is reserved.
  std::string spelled(const std::string& safe) const;
};

/// The prelude's `inverse` of each size, for a language that has none. `head` starts the function,
/// and `local` the declaration of a vector of three.
std::map<std::string, std::string> inverse_helpers(const std::string& head,
                                                   const std::string& local);

/// GLSL, HLSL and WGSL.
const std::vector<Language>& languages();

const Language& find_language(const std::string& name);

}  // namespace whorl::tool
