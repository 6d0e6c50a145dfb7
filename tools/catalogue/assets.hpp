// The built-in textures and meshes, by the names that `whorl bake` gives them.
#pragma once

#include <optional>

#include "catalogue/effect.hpp"
#include "whorl/bake/river.hpp"
#include "whorl/math/cone.hpp"

namespace whorl::tool {

struct BakeKind {
  enum class Family { painted, cones, mesh, river };

  std::string name;
  Family family;
  /// The default height.
  int size;
  std::string layout;
  /// An image's width over its height.
  int aspect = 1;
};

/// What is not given takes the kind's default, which is what the effects use.
struct BakeRequest {
  std::optional<int> size;
  std::optional<int> cone_count;
  int seed = 1;
  int bits = 8;
  ConeLayout cone_layout = ConeLayout::octahedral;
  int threads = 0;
  /// Multiplies the default size, as for `default_image`.
  int scale = 1;
};

const std::vector<BakeKind>& bake_kinds();
StoredImage bake_texture(const std::string& kind, const BakeRequest& request = {});

/// `bake_texture` with its defaults. It is kept in the cache, if there is one that can be written.
StoredImage stock_texture(const std::string& kind, int threads = 0);

/// `bake_river`, from a file that is compiled for speed.
Result<RiverMaps> river_maps(const StoredImage& mask, const RiverOptions& options);

/// A kind of bake that is a mesh, or the mesh of a pass that is no ribbon.
Mesh stage_mesh(const std::string& name);

/// Whether a pass's mesh is made from a ribbon: "ribbon", "spine" or "particles".
bool is_ribbon_form(const std::string& mesh);

/// The pass's mesh by its name, or for ribbons each that the effect can have, by their shapes.
std::map<std::string, Mesh> pass_meshes(const Effect& effect, const Pass& pass);

/// `ribbon`, made ready for a pass whose mesh is one of those.
Mesh prepared_ribbon(const std::string& form, const Mesh& ribbon);

}  // namespace whorl::tool
