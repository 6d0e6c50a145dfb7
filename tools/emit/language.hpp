// A shader language is a table of spellings and a short prelude.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace whorl::tool {

/// In the patterns, $T is a type, $N a size, $0, $1, ... an argument and $* all the arguments.
struct Language {
  std::string name;
  /// What a file says after its first comment.
  std::string preamble;

  std::string vector_type;
  std::string matrix_type;
  std::string constant_keyword;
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

  /// Primitives that are not called by their own name.
  std::map<std::string, std::string> spellings;
  /// Functions that give a primitive the meaning that it has in C++. Each is called `whorl_` and
  /// its key, and is emitted only where it is used.
  std::map<std::string, std::string> prelude;
};

/// GLSL and HLSL.
const std::vector<Language>& languages();

const Language& find_language(const std::string& name);

}  // namespace whorl::tool
