// Fits an effect's texture lookups to what an engine's importer makes of a PNG.
#pragma once

#include "catalogue/effect.hpp"
#include "emit/syntax.hpp"

namespace whorl::tool {

/// What an engine's samplers do.
enum class Samplers {
  /// They decode sRGB, and any function can take any of them.
  flexible,
  /// They give what the file holds, and a function's parameter takes only one kind of them.
  fixed
};

/// Whether the slot's texture ships with its high bytes above its low ones.
bool is_stacked(const Slot& slot);

/// A copy of `function` whose texture parameters take `slots`, as an export ships them. It is added
/// to `program`, with a copy of each function that it passes them to. A null slot is the scene,
/// which is passed to none: the engine's shader defines `whorl_scene_size()`, and for linear light
/// at a uv whose v runs down, `whorl_scene_color(uv)` and the unfiltered `whorl_scene_texel(uv)`.
const Declaration& fit_lookups(Program& program, const Declaration& function,
                               const std::vector<const Slot*>& slots, Samplers samplers);

}  // namespace whorl::tool
