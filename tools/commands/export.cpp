#include <iostream>

#include "commands/looks.hpp"
#include "export/engines.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {

int run_export(const Arguments& arguments) {
  const Exporter exporter = find_named(exporters(), "engine", arguments.text("engine"));
  const Look look = look_from(arguments);
  const ExportRequest request{look.mesh, exposed_params(arguments, *look.effect)};
  if (!request.exposed.empty() && exporter.name != "unreal")
    throw InputError("--expose is for unreal; in " + exporter.title +
                     " every parameter can be set");
  const std::string output = arguments.text("output");
  if (output.empty()) throw InputError("the name of the output folder is empty");

  const Folder folder = exporter.folder(*look.effect, request);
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
  return 0;
}

}  // namespace whorl::tool
