#include "render/assets.hpp"

#include "generated/entries.hpp"
#include "render/backend.hpp"
#include "support/error.hpp"
#include "whorl/raster/ribbon.hpp"

namespace whorl::tool {

namespace {

/// What makes the mesh of each effect that has its own, by the name of that function.
std::map<std::string, Mesh (*)()> own_meshes() {
  std::map<std::string, Mesh (*)()> makers;
  for_each_entry([&]<class Entry>(Entry) {
    if constexpr (requires { Entry::mesh(); })
      makers[Entry::name + std::string("_mesh")] = Entry::mesh;
  });
  return makers;
}

}  // namespace

const std::vector<BakeKind>& bake_kinds() {
  static const std::vector<BakeKind> kinds = [] {
    std::vector<BakeKind> all;
    for (const detail::TextureRecipe& recipe : chosen_simd_build().painters) {
      const std::string cones =
          "Data, cube strip of " + std::to_string(recipe.cones.count) + " cones. ";
      all.push_back({recipe.name,
                     recipe.paint ? BakeKind::Family::painted : BakeKind::Family::cones,
                     recipe.size, (recipe.paint ? "" : cones) + recipe.layout, recipe.aspect});
    }
    for (const std::string shape : {"arc", "helix", "bundle"}) {
      all.push_back({"ribbon_" + shape, BakeKind::Family::mesh, 0,
                     "OBJ. It begins and ends at the origin, with u along it."});
      all.push_back({"spine_" + shape, BakeKind::Family::mesh, 0,
                     "OBJ. The ribbon's middle line; the normal is its change per unit of u."});
      all.push_back({"particles_" + shape, BakeKind::Family::mesh, 0,
                     "OBJ. A quad per triangle; the normal is (corner x, corner y, number)."});
    }
    for (const auto& own : own_meshes()) {
      all.push_back({own.first, BakeKind::Family::mesh, 0,
                     "OBJ. That effect's mesh; the normal's z names the part."});
    }
    all.push_back({"flow", BakeKind::Family::river, 0,
                   "Data, from a mask. RG: velocity * 0.5 + 0.5, with +y down. B: wakes."});
    return all;
  }();
  return kinds;
}

StoredImage bake_texture(const std::string& kind, const BakeRequest& request) {
  detail::TextureRecipe recipe = find_named(chosen_simd_build().painters, "texture", kind);
  recipe.cones.count = request.cone_count.value_or(recipe.cones.count);
  return detail::bake_recipe(
      recipe, {request.size.value_or(recipe.size), request.seed, request.bits, request.threads},
      request.cone_layout);
}

Result<RiverMaps> river_maps(const StoredImage& mask, const RiverOptions& options) {
  return bake_river(mask, options);
}

Mesh stage_mesh(const std::string& name) {
  if (name == "pillar") return cylinder_mesh();
  if (name == "marker") return quad_mesh();
  if (name == "sheet") return sheet_mesh(1);
  if (name == "fine_sheet") return sheet_mesh(64);
  if (name == "sphere") return sphere_mesh(48);
  if (name == "dome") return sphere_mesh(24, 0.5);
  if (const auto makers = own_meshes(); makers.contains(name)) return makers.at(name)();
  const Mesh ribbon = name.ends_with("helix")    ? helix_ribbon()
                      : name.ends_with("bundle") ? bundle_ribbon()
                                                 : arc_ribbon();
  const std::string form = name.substr(0, name.find('_'));
  return form == "ribbon" ? ribbon : prepared_ribbon(form, ribbon);
}

Mesh prepared_ribbon(const std::string& form, const Mesh& ribbon) {
  if (form == "ribbon") return smooth_tapers(ribbon);
  return form == "spine" ? ribbon_spine(ribbon) : particle_quads(ribbon);
}

}  // namespace whorl::tool
