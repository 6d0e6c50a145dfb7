// Portable code that gives a user's effect the one form which the tools call.
#pragma once

#include "catalogue/shape.hpp"

namespace whorl::tool {

/// The namespace of the effect's adapter.
std::string adapter_scope(const EffectShape& shape);

/// It declares `Params`, `Frame`, and `picture_frame`, `picture` and `picture_material`, which take
/// the parameters, the frame, every texture in order, and the place.
std::string adapter_source(const EffectShape& shape);

}  // namespace whorl::tool
