// What doc comments declare: tags such as "@sky", and the settings in brackets that mean the same.
#pragma once

#include "effect/interface.hpp"

namespace whorl::tool {

struct Tag {
  /// Without its '@'.
  std::string name;
  std::vector<std::string> words;
  /// "file:line".
  std::string place;
  /// For `texture`, whose first word is the texture's name.
  std::string description = {};
  /// It stands for brackets that may be meant as prose, so what is wrong with it is no error.
  bool may_be_prose = false;

  [[noreturn]] void fail(const std::string& message) const;
};

struct DocComment {
  /// The text without the tags.
  std::string prose;
  std::vector<Tag> tags = {};

  /// Null if there is none.
  const Tag* find(const std::string& name) const;
};

/// It throws if a tag has the wrong words or is in the wrong place. A word that looks like a
/// misspelt tag gets a line on standard error, since it may be another tool's.
DocComment read_comment(const Declaration& declaration);
DocComment read_comment(const Variable& member, const std::string& file);

}  // namespace whorl::tool
