// A golden manifest: a versioned list of pictures and the files that they must match.
#pragma once

#include "golden/ignored.hpp"
#include "look/look.hpp"
#include "support/json.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::tool {

/// A case has two of these three: a look, a golden image and a trial image. Whorl renders the look
/// in place of the missing image.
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
  /// The tolerance is based on "gpu", which also allows for a GPU's rounding of the look's
  /// textures.
  bool has_leeway = false;
  Ignored ignored;
};

/// The cases of a manifest that lies at `path`. All of them are checked before any is run.
std::vector<GoldenCase> parse_manifest(const Json& manifest, const std::string& path);

}  // namespace whorl::tool
