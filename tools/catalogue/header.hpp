// A user's header, and the effects that its names and comments describe.
#pragma once

#include "catalogue/effect.hpp"
#include "emit/program.hpp"

namespace whorl::tool {

/// A header as it was read, with those that it includes.
struct Header {
  explicit Header(const std::string& file);
  // Its effects point to it.
  Header(const Header&) = delete;
  Header& operator=(const Header&) = delete;

  std::string path;
  std::vector<SourceFile> files;
  /// The names that it defines, which would rewrite the code that follows it.
  std::vector<std::string> macros;
  /// Portable code that adds what its effects leave out.
  std::string adapters;
  /// With the adapters, and a probe for each effect.
  Program program;
  std::deque<Effect> effects;

  /// The effect that `text` names after a colon, or else all. It throws if there is none.
  std::vector<const Effect*> choose(const std::string& text) const;
};

/// "FILE:EFFECT" as its two parts. The second may be empty.
std::pair<std::string, std::string> split_choice(const std::string& text);

/// Where else to look for the headers that a user's header includes.
std::vector<std::string>& include_directories();

/// Whether `text` is "FILE.hpp" or "FILE.hpp:EFFECT", and not the name of a built-in effect.
bool names_header(const std::string& text);

/// Each is read once in the life of the program.
const Header& read_header(const std::string& path);

/// For each of these names or headers, its effects. No names give the whole catalogue.
std::vector<const Effect*> effects_named(const std::vector<std::string>& texts);

/// The one effect that a name or a header stands for.
const Effect& effect_named(const std::string& text, Purpose purpose = Purpose::any);

}  // namespace whorl::tool
