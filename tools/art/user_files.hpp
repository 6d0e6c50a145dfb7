// The textures and ribbons that a user gives in place of the built-in ones. Each guess about them
// is told on standard error, once.
#pragma once

#include "render/look.hpp"

namespace whorl::tool {

/// The forms that --read can name for a slot.
std::vector<std::string> form_names(const Slot& slot);

/// What takes the place of the slot's default: the user's file, or something that must go with
/// another of them. For a slot on a sphere, it is a cube strip or a sphere map.
std::optional<StoredImage> user_image(const Look& look, const Slot& slot, int threads);

/// Such an image, for a sampler that is set up for the slot's default.
StoredImage in_slots_form(const Slot& slot, const StoredImage& image, int threads);

/// The look's own mesh.
Mesh user_ribbon(const Look& look);

}  // namespace whorl::tool
