// The regions that a comparison leaves out.
#pragma once

#include "support/json.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::tool {

struct Ignored {
  std::vector<std::string> mask_files;
  std::vector<Rect> rectangles;
};

/// From a mask's path, four numbers, or a list of those. Paths start from the folder of `file`.
Ignored ignored_in(const Json& value, const std::string& file);

/// All of it as one mask for `picture`, or an image without pixels if there is nothing.
StoredImage mask_of(const Ignored& ignored, const Image<float>& picture);

}  // namespace whorl::tool
