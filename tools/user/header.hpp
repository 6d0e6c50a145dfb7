// A user's header, and the effects that its names and comments describe.
#pragma once

#include "catalogue/effect.hpp"
#include "emit/program.hpp"

namespace whorl::tool {

/// A header as it was read, with those that it includes.
struct Header {
  std::string path;
  std::vector<SourceFile> files;
  /// Portable code that gives each effect the one shape which the tools call.
  std::string adapters;
  /// With the adapters.
  Program program;
};

/// Where else to look for the headers that a user's header includes.
std::vector<std::string>& include_directories();

/// Whether `text` is "FILE.hpp" or "FILE.hpp:EFFECT", and not the name of a built-in effect.
bool names_header(const std::string& text);

/// Each is read once in the life of the program.
const Header& read_header(const std::string& path);

/// The header's effects, which may be none. `text` is as `names_header` takes it.
std::vector<const Effect*> effects_in(const std::string& text);

/// For each of these names or headers, its effects. No names give the whole catalogue.
std::vector<const Effect*> effects_named(const std::vector<std::string>& texts);

/// The one effect that a name or a header stands for.
const Effect& effect_named(const std::string& text, Purpose purpose = Purpose::any);

}  // namespace whorl::tool
