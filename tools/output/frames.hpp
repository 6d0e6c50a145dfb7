// Writes what `whorl render` draws: one picture, numbered frames, a sheet or a movie.
#pragma once

#include "commands/timeline.hpp"
#include "output/pixels.hpp"
#include "render/renderer.hpp"

namespace whorl::tool {

struct Output {
  std::string path;
  /// In lower case. It is ".png" for a path that has none.
  std::string extension;
  int bits = 8;
  AlphaMode alpha = AlphaMode::linear;
  bool dithers = false;
  /// The gutter on each side of a frame.
  int padding = 0;
  int quality = 90;
};

/// Reads the flags, and refuses those that the format cannot follow.
Output plan_output(const Arguments& arguments, const Look& look, const Timeline& timeline);

/// The files that `write_frames` writes: one, or one for each frame.
int file_count(const Output& output, const Timeline& timeline);
std::string file_path(const Output& output, const Timeline& timeline, int index);

void write_frames(const Renderer& renderer, const Kernels& kernels, const Timeline& timeline,
                  const Output& output, int threads);

}  // namespace whorl::tool
