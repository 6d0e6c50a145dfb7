// The built-in textures and meshes, by the names that `whorl bake` gives them.
#pragma once

#include <optional>

#include "catalogue/effect.hpp"
#include "whorl/math/cone.hpp"

namespace whorl::tool {

struct BakeKind {
  enum class Family { painted, cones, mesh };

  std::string name;
  Family family;
  /// The default side, of the image or of a cube's face.
  int size;
  std::string layout;

  bool is_cube() const { return layout.find("cube strip") != std::string::npos; }
};

/// What is not given takes the kind's default, which is what the effects use.
struct BakeRequest {
  std::optional<int> size;
  std::optional<int> cone_count;
  int seed = 1;
  int bits = 8;
  ConeLayout cone_layout = ConeLayout::octahedral;
  int threads = 0;
};

const std::vector<BakeKind>& bake_kinds();
StoredImage bake_texture(const std::string& kind, const BakeRequest& request = {});

/// A kind of bake that is a mesh, or "pillar" or "marker".
Mesh stage_mesh(const std::string& name);

}  // namespace whorl::tool
