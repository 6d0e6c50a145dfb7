// Image files in every format that the command reads.
#pragma once

#include <optional>
#include <vector>

#include "whorl/io/file.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::tool {

/// The values as they are stored.
Result<StoredImage> load_image(const std::string& path);

/// The picture as a viewer shows it: upright, and in sRGB. `notes` hears of a profile that cannot
/// be used.
StoredImage load_picture(const std::string& path, std::vector<std::string>& notes);

/// The same as bytes, and as a picture if `is_picture`. It gives nothing for a file that bytes
/// cannot hold, or that has at most 2048² pixels.
std::optional<ByteImage> load_large_image(const std::string& path, bool is_picture);

}  // namespace whorl::tool
