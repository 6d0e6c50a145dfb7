// Finds the effects of a header. Only this folder's code reads their names and comments.
#pragma once

#include "effect/interface.hpp"

namespace whorl::tool {

/// The effects among the declarations of `file`.
std::vector<Interface> discover_effects(const Program& program, const std::string& file);

/// Whorl's own: those that have the name of their header in effects/.
std::vector<Interface> discover_built_ins(const Program& library);

/// What to tell the author of a file that has none.
std::string no_effect_message(const Program& program, const std::string& file);

/// What `function` wants in that parameter, or what a member of an event is, if it is no struct.
Meaning meaning_of(const Variable& parameter, const Declaration* function = nullptr);

/// The function NAME + `ending` in the effect's namespace, or in the namespace `inner` of that.
const Declaration* sibling(const Program& program, const Interface& effect,
                           const std::string& ending, const std::string& inner = "");

/// The function that works out the frame, clock or event which `function` takes; null if none does.
const Declaration* maker_for(const Program& program, const Declaration& function);

/// `function`, or if it takes a set of rings, the form of it that takes a clock.
const Declaration& without_arrays(const Program& program, const Declaration& function);

/// `choose_roots`, with the maker after each named function: an effect is of no use without it.
std::vector<const Declaration*> roots_with_makers(const Program& program,
                                                  const std::vector<std::string>& names);

}  // namespace whorl::tool
