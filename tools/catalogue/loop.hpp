// Fits a look to a loop, by the effect's own `NAME_loop`.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

/// A length that needs little adjustment: the default of that function's seconds, or else 4. It
/// throws if the effect has no such function.
double natural_loop(const Effect& effect);

/// Changes `params` so that the effect repeats after `seconds`. It gives a phrase for each change,
/// such as "speed 0.3 to 0.25".
std::vector<std::string> fit_loop(const Effect& effect, Words& params, double seconds);

}  // namespace whorl::tool
