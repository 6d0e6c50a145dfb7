// The description of a sheet, in the JSON that TexturePacker and Aseprite write, and that Phaser,
// PixiJS and the importers for Godot and Unity read.
#pragma once

#include "output/frames.hpp"

namespace whorl::tool {

/// It goes beside the sheet, with the extension .json. If that is some other file, or is
/// `reserved`, it takes .sheet.json.
void write_sheet_description(const Look& look, const Timeline& timeline, const Output& output,
                             const std::string& reserved);

}  // namespace whorl::tool
