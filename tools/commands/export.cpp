#include <iostream>

#include "commands/looks.hpp"
#include "export/engines.hpp"
#include "export/own_river.hpp"
#include "look/art/user_files.hpp"
#include "look/look_water.hpp"
#include "support/error.hpp"
#include "support/own_folder.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {

namespace {

/// A README's first line is an export's title. It also marks a folder that has no record.
OwnFolder export_folder(const Arguments& arguments, const std::string& readme) {
  const std::string output = arguments.text("output");
  const std::string title = split(readme, '\n')[0];
  const bool is_marked =
      trim(split(read_file(output + "/README.txt", 1 << 20).value, '\n')[0]) == title;
  return {
      output, ".whorl-export", title,
      [is_marked](const std::string& /*name*/, const std::string& /*bytes*/) { return is_marked; },
      arguments.has("force")};
}

void tell_of_unread(const Arguments& arguments, const Folder& folder) {
  for (const std::string& assignment : arguments.all("set")) {
    const std::string name = trim(split(assignment, '=')[0]);
    const auto has_hole = [&](const auto& file) {
      return file.second.find("0" + name + hole_mark) != std::string::npos;
    };
    if (std::ranges::none_of(folder.texts, has_hole))
      std::cerr << "nothing in this export reads " << name << '\n';
  }
}

}  // namespace

int run_export(const Arguments& arguments) {
  const Exporter exporter = find_named(exporters(), "engine", arguments.text("engine"));
  const Look look = look_from(arguments);
  if (!exporter.can_export(*look.effect))
    throw InputError("water has no export for " + exporter.title +
                     "; include whorl/water.hpp and its shaders there");
  const WaterScene scene = look.scene.empty() ? WaterScene() : scene_of(look);
  // Some faults of a scene show only when its water is built.
  if (!look.scene.empty()) within(look.scene, [&] { return require(Water::of(scene)); });
  const ExportRequest request{look.mesh.empty() ? Mesh() : user_ribbon(look),
                              exposed_params(arguments, *look.effect), is_own_river(look),
                              look.scene.empty() ? nullptr : &scene};
  if (!request.exposed.empty() && exporter.has_scripts)
    throw InputError("--expose is for unreal; in " + exporter.title +
                     " every parameter can be set");
  FilePlan plan;
  plan.reads(arguments.text("params"), "--params");
  declare_inputs(plan, look);

  const Folder folder = exporter.folder(*look.effect, request);
  const OwnFolder output = export_folder(arguments, folder.texts.at("README.txt"));
  require_room(output, "README.txt");
  const fs::path whole = (path_of(absolute_path(output.path)) / "").lexically_normal();
  replace_folder(
      output,
      fill_folder(folder, look, text_of(whole.parent_path().filename()), arguments.threads()),
      plan);
  for (const auto& [slot, file] : look.textures) {
    const auto takes = [&name = slot](const ExportedTexture& texture) {
      return texture.slot->name == name;
    };
    if (std::ranges::none_of(folder.textures, takes))
      std::cerr << "the material takes no " << slot << " texture; only the 2D view does\n";
  }
  tell_of_unread(arguments, folder);
  return 0;
}

}  // namespace whorl::tool
