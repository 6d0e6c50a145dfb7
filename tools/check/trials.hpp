// The arguments with which to try each function of a user's header.
#pragma once

#include "catalogue/header.hpp"
#include "emit/interpreter.hpp"

namespace whorl::tool {

struct Trials {
  /// Each real argument is a float.
  std::vector<Values> calls;
  /// They are what the function got while an effect was drawn, so they lie in its domain.
  bool are_from_effect = true;
};

/// A function that no effect calls gets random numbers from -2 to 2, and its structs' defaults.
std::map<const Declaration*, Trials> choose_trials(const Header& header, Texture texture);

}  // namespace whorl::tool
