// What the gallery's page needs to draw a water, and to edit its scene.
#pragma once

#include "look/look.hpp"
#include "support/json.hpp"
#include "whorl/water/scene.hpp"

namespace whorl::tool {

/// The page edits with an export's script, which takes no painted rivers and only so many
/// whirlpools.
bool can_be_edited(const WaterScene& scene);

/// An effect's `water` in catalogue.d.ts.
Json water_entry(const Look& look);

/// The water's texture as a picture, in which each pixel holds the four bytes of a float.
std::string water_png(const Look& look);

}  // namespace whorl::tool
