// The description of a sheet, in the JSON that TexturePacker and Aseprite write, and that Phaser,
// PixiJS and the importers for Godot and Unity read.
#pragma once

#include "render/frames.hpp"
#include "support/file_plan.hpp"

namespace whorl::tool {

/// Chooses its path, and adds that to the plan. It goes beside the sheet, with the extension .json,
/// or .sheet.json if that is some other file. A device or a pipe has none.
std::string declare_description(FilePlan& plan, const Output& output);

std::string sheet_description(const Look& look, const Timeline& timeline, const Output& output);

}  // namespace whorl::tool
