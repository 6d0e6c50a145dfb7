// Writes what `whorl render` draws: one picture, numbered frames, a sheet or a movie.
#pragma once

#include "formats/pixels.hpp"
#include "render/renderer.hpp"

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

struct Output {
  std::string path;
  /// In lower case. It is ".png" for a path that has none.
  std::string extension;
  /// Each frame is a file of its own.
  bool is_numbered = false;
  int bits = 8;
  AlphaMode alpha = AlphaMode::linear;
  bool dithers = false;
  /// The gutter on each side of a frame.
  int padding = 0;
  int quality = 90;
};

/// `pattern` with the frame's number in place of "####" or "%04d", or else before the extension.
/// Of several such fields in the file's name, the widest counts, and of those the last.
std::string frame_path(const std::string& pattern, int frame);

/// The files that `write_frames` writes: one, or one for each frame.
int file_count(const Output& output, const Timeline& timeline);
std::string file_path(const Output& output, const Timeline& timeline, int index);

void write_frames(const Renderer& renderer, const Kernels& kernels, const Timeline& timeline,
                  const Output& output, int threads);

}  // namespace whorl::tool
