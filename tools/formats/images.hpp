// Image files in every format that the CLI reads.
#pragma once

#include <functional>
#include <optional>

#include "whorl/io/file.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::tool {

/// The values as they are stored.
Result<StoredImage> load_image(const std::string& path);

/// The same, but it throws. `require_size(width, height)` can throw before any pixel is decoded.
StoredImage load_image(const std::string& path, const std::function<void(int, int)>& require_size);

struct TextureFile {
  StoredImage image;
  /// The form that the file says it is in, as --read names it, or nothing.
  std::string form = {};
};

/// A picture is read as a viewer shows it: upright, and in sRGB's colours. A line tells of a
/// profile that cannot be used.
TextureFile load_texture(const std::string& path, bool is_picture);

/// Like `load_texture`, but with a byte for each channel. It gives nothing for a file that needs
/// more than that, or that has at most 2048² pixels.
std::optional<ByteImage> load_large_image(const std::string& path, bool is_picture);

}  // namespace whorl::tool
