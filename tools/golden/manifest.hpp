// A golden manifest: a versioned list of pictures and the files that they must match.
#pragma once

#include "golden/ignored.hpp"
#include "look/look.hpp"
#include "support/json.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::tool {

/// It has two of a look, a golden and a trial. Whorl's render stands for the one that is missing.
struct GoldenCase {
  std::string name;
  std::optional<Look> look;
  /// The stored image, which `update` writes.
  std::string golden;
  /// A capture or a screenshot, which the user's program made.
  std::string trial;
  /// The trial's first row is its bottom, as `glReadPixels` gives it.
  bool is_bottom_up = false;
  Tolerance tolerance;
  /// It starts from "gpu", which also leaves room for what a GPU does to the look's textures.
  bool has_leeway = false;
  Ignored ignored;
};

/// The cases of a manifest that lies at `path`. All of them are checked before any is run.
std::vector<GoldenCase> parse_manifest(const Json& manifest, const std::string& path);

}  // namespace whorl::tool
