#include <algorithm>

#include "emit/expression_printer.hpp"
#include "export/engines.hpp"
#include "export/meshes.hpp"
#include "export/scripts.hpp"
#include "export/water_data.hpp"
#include "support/embedded.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

Language three_language() { return engine_language("glsl", "texture2D textureCube"); }

/// Its class in three.js, or nothing for a number.
std::string three_class(const Param& param) {
  return param.type == "color" ? "Color"
         : param.size > 1      ? "Vector" + std::to_string(param.size)
                               : "";
}

std::string three_texture(const ExportedTexture& texture) {
  const TextureOptions& options = texture.slot->options;
  const auto truth = [](bool value) { return std::string(value ? "true" : "false"); };
  return "    " + texture.name + ": {\n      url: new URL(\"./" + texture_path(texture) +
         "\", import.meta.url).href,\n" +
         "      isColor: " + truth(options.kind == TextureKind::color) + ",\n      filter: \"" +
         std::array{"nearest", "bilinear", "mipmapped"}[static_cast<std::size_t>(options.filter)] +
         "\",\n      repeats: " + truth(options.wrap_mode == WrapMode::repeat) + ",\n    },\n";
}

/// GLSL inside a template string of JavaScript.
std::string as_template_string(const std::string& text) {
  return replace_all(replace_all(replace_all(text, "\\", "\\\\"), "`", "\\`"), "${", "\\${");
}

/// The fields of one group of roles, whose names start with `prefix`. The last has the textures.
void add_three_inputs(Fields& fields, const ExportedEffect& exported, const std::string& prefix,
                      const std::vector<std::string>& roles) {
  std::string& uniforms = fields["UNIFORMS"] = "";
  std::string& look = fields[prefix + "_LOOK"];
  std::string& types = fields[prefix + "_TYPES"];
  std::map<const Param*, std::string> values;
  for (const Param* param : exported.params(roles)) {
    const std::string kind = three_class(*param);
    const std::string own = "whorl_in_" + std::to_string(values.size());
    values[param] = own;
    const std::string remark =
        remark_of(*param).empty() ? "" : "/** " + remark_of(*param) + " */\n";
    uniforms +=
        "uniform " +
        (param->is_whole() ? "int"
                           : type_name(find_language("glsl"), exported.param_type(*param))) +
        " " + own + ";  // " + param->name + "\n";
    look += (remark.empty() ? "" : "    " + remark) + "    " + param->name + ": " +
            (kind.empty() ? holes(*param) : "new THREE." + kind + "(" + holes(*param) + ")") +
            ",\n";
    types += (remark.empty() ? "" : "  " + remark) + "  " + param->name + ": " +
             (kind.empty() ? "number" : "THREE." + kind) + ";\n";
  }
  std::vector<std::string> names;
  for (const ExportedTexture& texture : exported.textures(roles)) {
    uniforms += "uniform sampler2D whorl_map_" + std::to_string(names.size()) + ";  // " +
                texture.name + "\n";
    fields[prefix + "_TEXTURES"] += three_texture(texture);
    names.push_back("\"" + texture.name + "\"");
  }
  fields.try_emplace(prefix + "_TEXTURES");
  fields[prefix + "_SLOTS"] = names.empty() ? "never" : join(names, " | ");
  fields["PARAMS"] = params_body(exported, three_language(), values);
  fields["TEXTURES"] = "";
  for (std::size_t i = 0; i < names.size(); ++i)
    fields["TEXTURES"] += "whorl_map_" + std::to_string(i) + ", ";
}

}  // namespace

Folder three_folder(const Effect& effect, const ExportRequest& request) {
  const ExportedEffect exported(effect, Samplers::flexible, request.is_own_river);
  Fields fields = common_fields(exported);
  fields["FRAME"] = vector_list(exported, "whorl_frame[@], ");
  // These are the same in GLSL as in Godot's language, but for the samplers' hints.
  fields["LOOKUPS"] = replace_all(replace_all(fill_template("godot/lookups.gdshaderinc", fields),
                                              " : filter_linear, repeat_disable", ""),
                                  " : filter_nearest, repeat_disable", "");
  fields["LOOKUPS"] = replace_all(fields["LOOKUPS"], " = -1.0;", ";");
  add_script_fields(fields, exported, "javascript", "");
  InputNames names;
  for (const Param& param : effect.params) names[&param] = param.name;
  fields["MAIN_PLACES"] = trim(script_inputs(exported, {"main_frame"}, names, "$0: $1, "));
  fields["EVENT_PLACES"] =
      trim(script_inputs(exported, {"life", "arrival", "pattern"}, names, "$0: $1, "));
  Folder folder{{{effect.name + ".formulas.js", fields["FORMULAS"]}},
                exported.textures({"main", "point", "event_pixel"})};
  std::string users;
  // Each shared module, and the fields of which one must be set for a folder to have it.
  const std::map<std::string, std::vector<std::string>> modules = {
      {"whorl", {"NAME"}},
      {"whorl_clock", {"MAIN", "WATER"}},
      {"whorl_surface", {"SURFACE", "WATER"}},
      {"whorl_atmosphere", {"ATMOSPHERE"}},
      {"whorl_sky", {"SKY"}},
      {"whorl_discs", {"DISC"}},
      {"whorl_screen", {"SCREEN"}},
      {"whorl_events", {"LIFE"}},
      {"whorl_spawners", {"LIFE"}},
      {"whorl_water", {"WATER"}},
      {"whorl_water_state", {"WATER"}}};
  // Gives a module's text with the names that the shared modules have in this folder.
  const auto linked = [&](std::string text) {
    for (const auto& [stem, switches] : modules)
      text = replace_all(text, "\"./" + stem + ".js\"",
                         "\"./" + helper_file(effect, stem, ".js") + "\"");
    return text;
  };
  for (const auto& [stem, switches] : modules) {
    if (std::ranges::all_of(switches,
                            [&](const std::string& field) { return fields[field].empty(); }))
      continue;
    users += folder.texts[helper_file(effect, stem, ".js")] =
        linked(std::string(embedded_file("tools/export/templates/three/" + stem + ".js")));
  }
  const auto add_glsl = [&](const std::string& field, const std::string& source) {
    users += fields[field] = fill_template("three/" + source, fields);
  };
  if (exported.has("main")) {
    add_three_inputs(fields, exported, "MAIN", {"disc_sky", "main"});
    add_glsl("MAIN_GLSL", "material.glsl");
  }
  if (exported.has("atmosphere")) {
    add_three_inputs(fields, exported, "AIR", {"atmosphere"});
    add_glsl("AIR_GLSL", "atmosphere.glsl");
  }
  if (effect.called.has_water) {
    add_water_data(folder, fields, request.scene);
    folder.texts[effect.name + ".formulas.js"] += fill_template("three/water_sizes.js.in", fields);
    add_three_inputs(fields, exported, "MAIN", {"bend", "shade", "point"});
    add_glsl("MAIN_GLSL", "water.glsl");
    folder.texts["demo.js"] = fill_template("three/demo.js.in", fields);
    folder.texts["demo.html"] = fill_template("three/demo.html", fields);
  }
  if (exported.has("life")) {
    add_three_inputs(fields, exported, "EVENT", {"life", "arrival", "event_vertex", "event_pixel"});
    add_glsl("EVENT_GLSL", "events.glsl");
    const ExportedMeshes meshes = event_meshes(effect, request.ribbon);
    for (const auto& [shape, mesh] : meshes.all)
      folder.texts["meshes/" + shape + ".json"] = mesh_json(mesh);
    fields["MESH"] = meshes.chosen;
  }
  fields["LIBRARY"] = as_template_string(exported.library(three_language(), users));
  for (const char* field : {"MAIN_GLSL", "AIR_GLSL", "EVENT_GLSL"})
    fields[field] = as_template_string(fields[field]);

  for (const std::string ending : {".js", ".d.ts", ".glsl.js"})
    folder.texts[effect.name + ending] =
        linked(fill_template("three/effect" + ending + ".in", fields));
  folder.texts["README.txt"] = fill_template("three/README.txt", fields);
  return folder;
}

}  // namespace whorl::tool
