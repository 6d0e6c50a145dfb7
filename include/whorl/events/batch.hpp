// What a pool hands over to be drawn.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <array>
#include <cstddef>

namespace whorl {

/// The instances of one draw call. `pack_std140(batch.items)` fills a shader's array of them.
template <class Instance, int Capacity>
struct Batch {
  static_assert(Capacity > 0, "a pool needs room for at least one event");

  std::array<Instance, static_cast<std::size_t>(Capacity)> items = {};
  /// How many of the items to draw.
  int count = 0;

  const Instance* begin() const { return items.data(); }
  const Instance* end() const { return items.data() + count; }
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
