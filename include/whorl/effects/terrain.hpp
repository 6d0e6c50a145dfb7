// The sea and the coasts of `biomes` and `city_lights`.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/footprint.hpp"

namespace whorl::detail {

/// The roughness of an ocean, seen from orbit.
inline constexpr float sea_roughness = 0.5f;

/// The standard deviation of a terrain map's height within a footprint of `size`. A coast is a
/// threshold on that height, and widens by it.
template <class T>
T terrain_scatter(T size) {
  return 0.04f * lost_contrast(size, 0.1f);
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
