// Which frames `whorl render` makes, when they are, and what their files are called.
#pragma once

#include "commands/commands.hpp"
#include "render/look.hpp"

namespace whorl::tool {

struct Timeline {
  /// Of the whole animation, and the part of it that this run makes.
  int frames = 1;
  int first = 0;
  int last = 0;
  double fps = 30.0;
  bool is_animation = false;
  /// 0 unless the frames go into one sheet.
  int columns = 0;
  int rows = 0;
};

/// Reads --frames, --fps, --range, --sheet and --loop. For a loop it adjusts the look, and gives a
/// line in `report` that says how.
Timeline plan_timeline(const Arguments& arguments, Look& look, std::string& report);

/// `pattern` with the frame's number in place of "####" or "%04d", or else before the extension.
/// Of several such fields in the file's name, the widest counts, and of those the last.
std::string frame_path(const std::string& pattern, int frame);

}  // namespace whorl::tool
