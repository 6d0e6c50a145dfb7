// The textures and ribbons that a user gives in place of the built-in ones. Each guess about their
// format is printed once, on standard error.
#pragma once

#include <variant>

#include "look/look.hpp"

namespace whorl::tool {

/// The forms that --read can name for a slot.
std::vector<std::string> form_names(const Slot& slot);

/// A large file that needs no conversion stays in its bytes.
using UserImage = std::variant<StoredImage, ByteImage>;

/// The images that replace these slots' defaults, by slot name: the user's files, and any
/// companions that they need. For a slot on a sphere, that is a cube strip or a sphere map.
std::map<std::string, UserImage> user_images(const Look& look, const std::vector<Slot>& slots,
                                             int threads);

/// Such an image, for a sampler that is set up for the slot's default.
StoredImage in_slots_form(const Slot& slot, const StoredImage& image, int threads);

/// The look's own mesh.
Mesh user_ribbon(const Look& look);

}  // namespace whorl::tool
