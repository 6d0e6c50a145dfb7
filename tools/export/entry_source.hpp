// Writes, as portable C++, the functions by which an engine's shaders and scripts call an effect.
// entries.hpp lists them.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

struct EntrySource {
  /// One function for each role, named EFFECT_ROLE.
  std::string text;
  std::vector<std::string> roles;
  /// How many vectors of four numbers hold the effect's frame.
  std::size_t frame_vectors = 1;
};

EntrySource entry_source(const Effect& effect, bool is_own_river);

}  // namespace whorl::tool
