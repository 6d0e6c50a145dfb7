// EXR files in memory, through OpenEXR. Nothing here names a class of the standard library, or
// throws, since OpenEXR may have been built against another standard library than the CLI.
#pragma once

#include <cstddef>
#include <cstdint>

namespace whorl::tool {

struct ExrText {
  char letters[400] = {};
};

struct ExrReport {
  /// Why it cannot be read, or nothing.
  ExrText error;
  /// The layer or the part that is read, if it has a name.
  ExrText layer;
  /// Of the display window, which is the picture.
  std::int64_t width = 0;
  std::int64_t height = 0;
  /// Of the data window, where the file has pixels.
  std::int64_t data_width = 0;
  std::int64_t data_height = 0;
  /// Whether it is marked as an environment in OpenEXR's column of cube faces.
  bool is_cube = false;
  bool has_other_primaries = false;
  /// Row i gives channel i in the primaries of sRGB.
  float to_srgb_primaries[3][3] = {};
};

/// Reads the header. Unless `rgba` is null, it then fills that with the display window.
ExrReport read_exr(const char* file, std::size_t size, float* rgba);

/// Calls `take(context, file, size)` once, or else gives the reason. `bits` is 16 or 32.
ExrText write_exr(const float* rgba, int width, int height, int bits,
                  void (*take)(void* context, const char* file, std::size_t size), void* context);

}  // namespace whorl::tool
