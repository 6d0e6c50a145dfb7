#include "catalogue/assets.hpp"

#include "catalogue/island.hpp"
#include "kernels/backend.hpp"
#include "support/error.hpp"
#include "whorl/raster/ribbon.hpp"

namespace whorl::tool {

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
    all.push_back({"splash_mesh", BakeKind::Family::mesh, 0,
                   "OBJ. That effect's mesh; the normal's z names the part."});
    all.push_back({"flow", BakeKind::Family::river, 0,
                   "Data, from a mask. RG: velocity * 0.5 + 0.5, with +y down. B: wakes."});
    return all;
  }();
  return kinds;
}

StoredImage bake_texture(const std::string& kind, const BakeRequest& request) {
  detail::TextureRecipe recipe = find_named(chosen_simd_build().painters, "texture", kind);
  recipe.cones.count = request.cone_count.value_or(recipe.cones.count);
  BakeOptions options{request.size.value_or(recipe.size * request.scale), request.seed,
                      request.bits, request.threads};
  options.extra_octaves = request.scale / 2;
  return detail::bake_recipe(recipe, options, request.cone_layout);
}

Result<RiverMaps> river_maps(const StoredImage& mask, const RiverOptions& options) {
  return bake_river(mask, options);
}

Mesh stage_mesh(const std::string& name) {
  if (name == "pillar") return cylinder_mesh();
  if (name == "quad") return quad_mesh();
  if (name == "sheet") return sheet_mesh(1);
  if (name == "fine_sheet") return sheet_mesh(64);
  if (name == "sphere") return sphere_mesh(48);
  if (name == "dome") return sphere_mesh(24, 0.5);
  if (name == "splash_mesh") return splash_mesh();
  if (name == "shore") return shore_mesh();
  const Mesh ribbon = name.ends_with("helix")    ? helix_ribbon()
                      : name.ends_with("bundle") ? bundle_ribbon()
                                                 : arc_ribbon();
  const std::string form = name.substr(0, name.find('_'));
  return form == "ribbon" ? ribbon : prepared_ribbon(form, ribbon);
}

bool is_ribbon_form(const std::string& mesh) {
  return mesh == "ribbon" || mesh == "spine" || mesh == "particles";
}

std::map<std::string, Mesh> pass_meshes(const Effect& effect, const Pass& pass) {
  if (!is_ribbon_form(pass.mesh)) return {{pass.mesh, stage_mesh(pass.mesh)}};
  std::map<std::string, Mesh> meshes;
  for (const std::string& shape :
       effect.shape_param() ? effect.shape_param()->choices : std::vector<std::string>{"arc"})
    meshes[shape] = prepared_ribbon(pass.mesh, stage_mesh("ribbon_" + shape));
  return meshes;
}

Mesh prepared_ribbon(const std::string& form, const Mesh& ribbon) {
  if (form == "ribbon") return smooth_tapers(ribbon);
  return form == "spine" ? ribbon_spine(ribbon) : particle_quads(ribbon);
}

}  // namespace whorl::tool
