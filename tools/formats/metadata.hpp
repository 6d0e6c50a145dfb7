// What a PNG, a JPEG or a WebP says about how to show its pixels.
#pragma once

#include <string>
#include <string_view>

#include "whorl/raster/image.hpp"

namespace whorl::tool {

struct Metadata {
  /// As EXIF numbers it, from 1 to 8.
  int orientation = 1;
  /// An ICC profile, or nothing.
  std::string profile;
};

/// What is damaged counts as missing, as it does for a viewer.
Metadata read_metadata(std::string_view file);

/// Calls `visit(type, whole chunk with its padding, body)` for each chunk of a WebP.
template <class Visit>
void for_each_riff_chunk(std::string_view file, const Visit& visit) {
  for (std::size_t at = 12; at + 8 <= file.size();) {
    std::size_t size = 0;
    for (std::size_t i = 8; i > 4; --i)
      size = size << 8u | static_cast<unsigned char>(file[at + i - 1]);
    visit(file.substr(at, 4), file.substr(at, 8 + size + size % 2), file.substr(at + 8, size));
    at += 8 + size + size % 2;
  }
}

template <class Channel>
Image<Channel> oriented(Image<Channel> image, int orientation);

}  // namespace whorl::tool
