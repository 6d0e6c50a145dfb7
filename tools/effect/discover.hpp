// Finds the effects of a header. Only this folder's code reads their names and comments.
#pragma once

#include "effect/interface.hpp"

namespace whorl::tool {

/// The effects among the declarations of `file`.
std::vector<Interface> discover_effects(const Program& program, const std::string& file);

/// Whorl's own: those that have the name of their header in effects/.
std::vector<Interface> discover_built_ins(const Program& library);

/// The error message for a file with no effect in it.
std::string no_effect_message(const Program& program, const std::string& file);

/// The meaning of a parameter of `function`, or of a member of an event, from its name and type. A
/// struct has none.
Meaning meaning_of(const Variable& parameter, const Declaration* function = nullptr);

/// The function NAME + `ending` in the effect's namespace, or in the namespace `inner` of that.
const Declaration* sibling(const Program& program, const Interface& effect,
                           const std::string& ending, const std::string& inner = "");

/// The function that computes the frame state, clock or event which `function` takes; null if none
/// does.
const Declaration* maker_for(const Program& program, const Declaration& function);

/// `function`, or if it takes a set of rings, the form of it that takes a clock.
const Declaration& without_arrays(const Program& program, const Declaration& function);

/// `choose_roots`, plus the `maker_for` each named function, without which nobody could call it.
std::vector<const Declaration*> roots_with_makers(const Program& program,
                                                  const std::vector<std::string>& names);

}  // namespace whorl::tool
