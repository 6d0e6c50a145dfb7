// What a header's names and comments say about an effect: Whorl's and a user's alike.
#pragma once

#include "catalogue/effect.hpp"
#include "catalogue/shape.hpp"

namespace whorl::tool {

/// The effect's parameters, presets, textures and passes.
Effect effect_of(const Program& program, const EffectShape& shape);

/// The parameters as the interpreter holds them, and back.
std::vector<double> values_of(const Effect& effect, const Words& params);
Words words_of(const Effect& effect, const std::vector<double>& values);

}  // namespace whorl::tool
