// The textures and ribbons that a user gives in place of the built-in ones.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

/// For a slot on a sphere, it is a cube strip or a sphere map.
StoredImage user_image(const Slot& slot, const std::string& path, int threads);

/// Such an image, for a sampler that is set up for the slot's default.
StoredImage in_slots_form(const Slot& slot, const StoredImage& image, int threads);

Mesh user_ribbon(const std::string& path);

}  // namespace whorl::tool
