// Telling the flow map of one river from one that tiles.
#pragma once

#include "look/look.hpp"

namespace whorl::tool {

/// Whether `look` is `flow` with the user's map of one river, which an export clamps. A map whose
/// opposite edges match was made to repeat.
bool is_own_river(const Look& look);

}  // namespace whorl::tool
