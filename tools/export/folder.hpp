// An export before a look is chosen. The CLI fills it in here, and the gallery's page does the
// same in page/download.js.
#pragma once

#include "export/entries.hpp"
#include "look/look.hpp"
#include "support/own_folder.hpp"

namespace whorl::tool {

/// Stands before and after a hole in a text.
inline constexpr char hole_mark = '\x02';

/// What a hole is filled with.
enum class Hole : char {
  /// A component of a parameter, with a decimal point.
  real = 'f',
  /// The same as sRGB, to four decimals.
  srgb = 's',
  /// A whole number, or the value of a choice.
  whole = 'i',
  /// The name of a choice. If the parameter's name is followed by a text for each choice, with a
  /// '|'
  /// before each, it is that text.
  choice = 'n',
  /// 16 hexadecimal digits that depend on the name of the folder.
  folder = 'g',
  /// That name as an identifier: its letters and digits, with a capital at the start of each word.
  identifier = 'p'
};

/// The kind, one digit for the component, and the parameter's name.
std::string hole(Hole kind, const std::string& parameter = "", std::size_t component = 0);

/// A hole for each component, with commas between them.
std::string holes(const Param& param, Hole kind = Hole::real);

struct Folder {
  /// By their paths.
  std::map<std::string, std::string> texts;
  std::vector<ExportedTexture> textures;
};

/// Where a folder has this texture.
std::string texture_path(const ExportedTexture& texture);

FolderFiles fill_folder(const Folder& folder, const Look& look, const std::string& folder_name,
                        int threads);

}  // namespace whorl::tool
