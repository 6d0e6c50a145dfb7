// Which frames `whorl render` makes, and into what kind of file.
#pragma once

#include "commands/commands.hpp"
#include "render/frames.hpp"

namespace whorl::tool {

/// Reads --frames, --fps, --range, --sheet and --loop. For a loop it adjusts the look, and gives a
/// line in `report` that says how.
Timeline plan_timeline(const Arguments& arguments, Look& look, std::string& report);

/// Reads the flags of the output, and refuses those that its format cannot follow.
Output plan_output(const Arguments& arguments, const Look& look, const Timeline& timeline);

}  // namespace whorl::tool
