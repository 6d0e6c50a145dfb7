// The forms in which artists have textures, and how each becomes what a slot expects. A slot
// expects what its default is, so a user's effect gets the same by naming one.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

struct ArtForm {
  /// As --read names it.
  std::string name;
  /// As in "it is taken for ...".
  std::string description;
  bool (*suits)(const Slot& slot);
  /// Whether an image looks like this form. It is null for one that must be asked for.
  bool (*looks_like)(const StoredImage& image);
  StoredImage (*convert)(const StoredImage& image, const Slot& slot);
  /// Otherwise a sample of a large image is converted.
  bool needs_all_texels = true;
};

/// How a sphere may be laid out.
std::vector<ArtForm> layout_forms();
/// How numbers may have been bent on their way into a file.
std::vector<ArtForm> encoding_forms();
/// What the values may mean. No slot suits forms of both lists. A name may come twice.
std::vector<ArtForm> surface_forms();
std::vector<ArtForm> world_forms();

/// Whether the slot's default has a name that starts so.
inline bool expects(const Slot& slot, std::string_view bake) { return slot.bake.starts_with(bake); }

bool is_earth_map(const StoredImage& image);

/// For a planet whose colours are `earth`: a terrain with the same coasts.
StoredImage terrain_under(const StoredImage& earth);

}  // namespace whorl::tool
