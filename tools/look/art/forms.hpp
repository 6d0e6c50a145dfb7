// The formats in which artists supply textures, and their conversions. A slot expects the format of
// its default texture, so a user's effect gets the same conversions by naming a default.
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
/// Encodings that may have been applied to data by mistake, such as sRGB.
std::vector<ArtForm> encoding_forms();
/// What the values may mean. A slot uses only one of these two lists. A name may come twice.
std::vector<ArtForm> surface_forms();
std::vector<ArtForm> world_forms();

/// Whether the slot's default has a name with this prefix.
inline bool expects(const Slot& slot, std::string_view bake) { return slot.bake.starts_with(bake); }

bool is_earth_map(const StoredImage& image);

/// For a planet whose colours are `earth`: a terrain with the same coasts.
StoredImage terrain_under(const StoredImage& earth);

}  // namespace whorl::tool
