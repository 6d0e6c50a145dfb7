// Image files in every format that the command reads.
#pragma once

#include <vector>

#include "whorl/io/file.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::tool {

/// The values as they are stored.
Result<StoredImage> load_image(const std::string& path);

/// The picture as a viewer shows it: upright, and in sRGB. `notes` hears of a profile that cannot
/// be used.
StoredImage load_picture(const std::string& path, std::vector<std::string>& notes);

}  // namespace whorl::tool
