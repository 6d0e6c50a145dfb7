// Draws whole pictures of a user's effect on every back end, and compares them.
#pragma once

#include "catalogue/effect.hpp"

namespace whorl::tool {

struct PictureReport {
  /// How many were drawn on each back end.
  int count = 0;
  /// The first thing that is wrong, or nothing.
  std::string fault;
  /// The first difference that shows only after a day, or nothing.
  std::string late_fault;
  /// What goes wrong when a parameter that has no range is 0.
  std::vector<std::string> faults_at_zero;
};

/// The effect's defaults, with one parameter in turn at each end of its range, and at 0 if that
/// lies between. Each has the flag that sets it.
std::vector<std::pair<std::string, Words>> extreme_looks(const Effect& effect);

/// `image` stands for every texture.
PictureReport compare_pictures(const Effect& effect, const StoredImage& image, bool has_gpu);

}  // namespace whorl::tool
