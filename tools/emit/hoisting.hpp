// Moving the changes that an expression makes into statements of their own, for a language in which
// an assignment is no expression. sequencing.hpp has made sure that their order cannot matter.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

/// Afterwards an assignment, `++` or `--` is always a whole statement, and an argument that a call
/// changes is always a whole variable. Statements that do nothing or cannot be reached are gone.
void hoist_changes(Statement& body);

}  // namespace whorl::tool
