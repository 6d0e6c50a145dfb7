#include "commands/looks.hpp"

#include <algorithm>

#include "catalogue/header.hpp"
#include "formats/meshes.hpp"
#include "look/look_json.hpp"
#include "look/look_water.hpp"
#include "look/params_json.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

std::pair<std::string, std::string> split_assignment(const std::string& text,
                                                     const std::string& form) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos) throw InputError(in_quotes(text) + " is not " + form);
  return {trim(text.substr(0, equals)), text.substr(equals + 1)};
}

}  // namespace

Look look_from(const Arguments& arguments, Purpose purpose) {
  const std::string effect = effect_named(arguments.text("effect"), purpose).name;
  const std::string path = arguments.text("params");
  const Json file = arguments.has("params") ? read_json(path) : Json::object();
  Json settings = within(path, [&] {
    Json saved = settings_of_params_file(effect, file, path);
    saved["effect"] = arguments.text("effect");
    make_look(saved, purpose);
    return saved;
  });
  for (const std::string& name : setting_names()) {
    if (arguments.has(name) && name != "read")
      settings[name] = name == "tonemap" ? Json(true) : Json(arguments.text(name));
  }
  for (const std::string& assignment : arguments.all("texture")) {
    const auto [slot, image] = split_assignment(assignment, "SLOT=FILE");
    settings["textures"][slot] = image;
    // A saved `read` format described the file that this one replaces, so drop it.
    if (settings.contains("read")) settings["read"].erase(slot);
  }
  if (arguments.has("mesh") && settings.contains("read")) settings["read"].erase("mesh");
  std::map<std::string, std::vector<std::string>> forms;
  for (const std::string& assignment : arguments.all("read")) {
    const auto [slot, form] = split_assignment(assignment, "SLOT=FORM");
    forms[slot].push_back(form);
    settings["read"][slot] = join(forms[slot], ",");
  }

  Look look = make_look(settings, purpose);
  within(path, [&] { apply_params(look, file); });
  for (const std::string& assignment : arguments.all("set")) {
    const auto [name, value] = split_assignment(assignment, "NAME=VALUE");
    set_param(*look.effect, look.params, name, value);
  }
  return look;
}

void declare_inputs(FilePlan& plan, const Look& look, const std::string& owner) {
  for (const auto& [slot, path] : look.textures) plan.reads(path, "the texture " + slot + owner);
  for (const std::string& path : mesh_files(look.mesh)) plan.reads(path, "the mesh" + owner);
  for (const std::string& path : scene_files(look)) plan.reads(path, "the scene" + owner);
  if (!look.effect->header) return;
  for (const SourceFile& file : look.effect->header->files)
    plan.reads(file.path, "a header" + owner);
}

std::vector<const Param*> exposed_params(const Arguments& arguments, const Effect& effect) {
  std::vector<const Param*> exposed;
  for (const std::string& name : arguments.all("expose")) {
    const Param* param = &find_param(effect, name);
    if (std::ranges::count(exposed, param) == 0) exposed.push_back(param);
  }
  return exposed;
}

}  // namespace whorl::tool
