// The life of an event is worked out in the engine's script, from the effect's own formula.
#pragma once

#include "export/entries.hpp"

namespace whorl::tool {

/// A scripting language's patterns, with $0, $1 and $2 for the operands. The keys are "parameter",
/// "choice", and the primitives "abs", "min", "max" and "saturate".
using ScriptSpellings = std::map<std::string, std::string>;

/// The entry of this role as one expression. It must be made of constant locals and a return.
std::string script_formula(const ExportedEffect& exported, const std::string& role,
                           const ScriptSpellings& spellings);

}  // namespace whorl::tool
