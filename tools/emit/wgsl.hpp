// WGSL: its spellings, and the forms that it has in place of C's.
#pragma once

#include "emit/language.hpp"

namespace whorl::tool {

Language wgsl();

/// Gives the declaration's expressions the operators, pointers and parentheses of WGSL, and its
/// locals their constness.
void adapt_to_wgsl(Declaration& declaration);

}  // namespace whorl::tool
