#include <iostream>

#include "art/user_files.hpp"
#include "commands/looks.hpp"
#include "export/engines.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {

namespace {

/// Exports share the names of files, such as textures/color.png. A README's first line says whose
/// it is.
void require_own_folder(const std::string& output, const std::string& readme) {
  const Result<std::string> earlier = read_file(output + "/README.txt");
  if (earlier && trim(split(earlier.value, '\n')[0]) != split(readme, '\n')[0]) {
    throw InputError(in_quotes(output) +
                     " has the README.txt of something else; give each export a folder of its own");
  }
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
  const ExportRequest request{look.mesh.empty() ? Mesh() : user_ribbon(look),
                              exposed_params(arguments, *look.effect)};
  if (!request.exposed.empty() && exporter.name != "unreal")
    throw InputError("--expose is for unreal; in " + exporter.title +
                     " every parameter can be set");
  const std::string output = arguments.text("output");
  if (output.empty()) throw InputError("the name of the output folder is empty");

  const Folder folder = exporter.folder(*look.effect, request);
  require_own_folder(output, folder.texts.at("README.txt"));
  const fs::path whole = (path_of(absolute_path(output)) / "").lexically_normal();
  // All is made before anything is written, so bad input leaves an earlier export as it was.
  const std::map<std::string, std::string> files =
      fill_folder(folder, look, text_of(whole.parent_path().filename()), arguments.threads());
  for (const auto& [path, bytes] : files) save_file(output + "/" + path, bytes);
  for (const auto& [slot, file] : look.textures) {
    const auto takes = [&name = slot](const ExportedTexture& texture) {
      return texture.slot->name == name;
    };
    if (std::ranges::none_of(folder.textures, takes))
      std::cerr << "the material takes no " << slot << " texture; only the flat picture does\n";
  }
  tell_of_unread(arguments, folder);
  return 0;
}

}  // namespace whorl::tool
