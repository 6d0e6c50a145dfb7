#include "gallery/page.hpp"

#include <mutex>
#include <set>

#include "catalogue/assets.hpp"
#include "catalogue/header.hpp"
#include "emit/names.hpp"
#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "export/engines.hpp"
#include "gallery/water.hpp"
#include "look/look_water.hpp"
#include "look/params_json.hpp"
#include "render/pass_shaders.hpp"
#include "support/embedded.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"
#include "support/text.hpp"
#include "whorl/io/look_values.hpp"

namespace whorl::tool {
namespace {

using Effects = std::vector<const Effect*>;

constexpr double poster_seconds = 0.4;
constexpr const char* backdrop = "#0a0c14";

/// How each language spells a parameter's place and its enumerators, for the page's code export.
void add_spellings(Json& entry, const Effect& effect, const Declaration& structure) {
  entry["struct"] = {{"cpp", structure.qualified_name},
                     {"shader", structure.shader_name},
                     {"defaults", defaults_name(structure)}};
  const std::vector<Leaf> leaves = leaves_of(type_of(structure));
  for (std::size_t index = 0; index < effect.params.size(); ++index) {
    const Leaf& leaf = leaves[index];
    Json& param = entry["params"][index];
    param["path"] = {{"cpp", leaf.path},
                     {"shader", shader_path(type_of(structure), leaf.path)},
                     {"wgsl", shader_path(type_of(structure), leaf.path, find_language("wgsl"))}};
    param["isUnsigned"] = leaf.type.is(Type::Base::unsigned_integer);
    for (const std::string& choice : effect.params[index].choices) {
      const Declaration* owner = leaf.type.named;
      param["enumerators"]["cpp"].push_back(owner ? owner->qualified_name + "::" + choice : choice);
      param["enumerators"]["shader"].push_back(owner ? enumerator_name(*owner, choice) : choice);
      param["enumerators"]["value"] = effect.params[index].choice_values;
    }
  }
}

/// Where the header gives no range, a slider reaches four times as far as any preset.
void add_slider_ranges(Json& entry, const Effect& effect) {
  for (std::size_t index = 0; index < effect.params.size(); ++index) {
    const Param& param = effect.params[index];
    if (param.has_range) continue;
    double reach = 1.0;
    bool has_sign = param.size > 1 && param.type != "color";
    for (const Preset& preset : effect.presets) {
      for (std::size_t i = 0; i < param.size; ++i) {
        const double value = read_param(preset.params, param, i);
        reach = std::max(reach, std::ceil(4.0 * std::abs(value)));
        has_sign = has_sign || value < 0.0;
      }
    }
    entry["params"][index].update({{"min", has_sign ? -reach : 0.0}, {"max", reach}});
  }
}

Json bakes_data(const Preset& preset, const std::vector<Slot>& slots) {
  Json bakes = Json::object();
  for (const Slot& slot : slots) bakes[slot.name] = preset.bake_for(slot);
  return bakes;
}

Json passes_data(const Effect& effect, bool is_solid) {
  Json passes = Json::array();
  for (const Pass& pass : effect.view(is_solid).passes) {
    const PassShaders shaders = pass_shaders(effect, pass, find_language("glsl"),
                                             {.takes_seconds = true, .is_solid = is_solid});
    Json& data = passes.emplace_back(
        Json{{"vertex", shaders.vertex},
             {"fragment", shaders.fragment},
             {"mesh", pass.mesh},
             {"instances", pass.instances},
             {"blend",
              std::array{"opaque", "alpha", "additive"}[static_cast<std::size_t>(pass.blend)]}});
    if (pass.instances == 0) data["count"] = effect.param_at(effect.called.count)->name;
    if (is_ribbon_form(pass.mesh) && effect.shape_param())
      data["shape"] = effect.shape_param()->name;
  }
  return passes;
}

/// What the page's shader export holds: the effect's own functions, and what feeds them.
Declarations exported_functions(const Effect& effect) {
  const Interface& own = effect.declared;
  const Program& program = *effect.program;
  Declarations roots = own.functions();
  std::erase(roots, own.floor);
  roots.insert(roots.end(), {program.lookup("whorl::canvas_of"), own.picture.frame, own.solid.frame,
                             own.scheduled.function, own.decal, own.event});
  if (!own.swoosh_stage.empty()) roots.push_back(program.lookup("whorl::swoosh_instance"));
  for (const char* ending : {"_tilt", "_with_clouds"})
    roots.push_back(program.lookup(own.main().qualified_name + ending));
  for (const std::string step : {"position", "sample", "refraction", "over"})
    roots.push_back(own.has_water ? program.lookup("whorl::water_" + step) : nullptr);
  std::erase(roots, nullptr);
  return roots;
}

Json effect_data(const Effect& effect, const PageOptions& options) {
  const Program& program = *effect.program;
  Json entry = describe_effect(effect);
  add_spellings(entry, effect, *effect.called.params);
  add_slider_ranges(entry, effect);
  if (effect.header) entry["header"] = effect.header->path;
  if (effect.called.has_water) entry["water"] = water_entry(poster_look(effect, 0, options));
  for (const Exporter& exporter : exporters()) {
    if (exporter.can_export(effect)) entry["engines"].push_back(exporter.name);
  }
  entry["presets"] = Json::array();
  for (std::size_t i = 0; i < effect.presets.size(); ++i) {
    const Look look = poster_look(effect, i, options);
    entry["presets"].push_back({{"name", look.preset->name},
                                {"poster", poster_file(look)},
                                {"values", param_values(effect, look.params)},
                                {"bakes", bakes_data(*look.preset, effect.flat.slots)},
                                {"solidBakes", bakes_data(*look.preset, effect.solid.slots)}});
  }
  entry["passes"] = passes_data(effect, false);
  entry["solidPasses"] = passes_data(effect, true);
  for (const Language& language : languages())
    entry["source"][language.name] = print_shader(program, language, exported_functions(effect));
  return entry;
}

Json mesh_data(const Mesh& mesh) {
  const auto bytes = [](const auto& values) {
    return base64({reinterpret_cast<const char*>(values.data()), values.size() * sizeof values[0]});
  };
  return {{"vertices", bytes(mesh.vertices)}, {"indices", bytes(mesh.indices)}};
}

/// A ribbon's is there once for each shape.
void add_meshes(Json& meshes, const Effect& effect, const Pass& pass) {
  if (pass.mesh.empty()) return;
  const bool has_shapes = is_ribbon_form(pass.mesh) && effect.shape_param();
  for (const auto& [name, mesh] : pass_meshes(effect, pass))
    meshes[has_shapes ? pass.mesh + "_" + name : pass.mesh] = mesh_data(mesh);
}

Json catalogue_data(const Effects& effects, const PageOptions& options) {
  const Program& program = library_program();
  const Vec4<float> light = require(detail::parse_hex_color(backdrop, "backdrop"));
  const Vec3<float> sun = Daylight().sun;
  Json data = {{"posterSeconds", poster_seconds},
               {"posterSize", options.poster_size},
               {"backdrop", {{"hex", backdrop}, {"linear", {light.x, light.y, light.z, light.w}}}},
               {"supersample", Look(catalogue()[0]).supersample},
               {"sun", {json_number(sun.x), json_number(sun.y), json_number(sun.z)}},
               {"common", print_shader(program, find_language("glsl"),
                                       choose_roots(program, {"to_display", "blend_over"}))}};
  data["effects"] = Json::array();
  for (const Exporter& exporter : exporters()) data["engines"][exporter.name] = exporter.title;
  // The page covers its canvas with this one.
  data["meshes"]["quad"] = mesh_data(stage_mesh("quad"));
  for (const Effect* shown : effects) {
    const Effect& effect = *shown;
    data["effects"].push_back(effect_data(effect, options));
    for (const auto* passes : {&effect.flat.passes, &effect.solid.passes}) {
      for (const Pass& pass : *passes) add_meshes(data["meshes"], effect, pass);
    }
  }
  return data;
}

/// Plain links to the posters, which are the whole page for a browser that runs no scripts.
std::string poster_links(const Effects& effects, bool has_posters) {
  std::string html;
  for (const Effect* shown : effects) {
    const Effect& effect = *shown;
    const std::string name = escape_markup(effect.name);
    const std::string poster = has_posters ? "<img src=\"" + name + R"(.png" alt="">)" : "";
    html += "<li><a href=\"" + name + ".png\" data-effect=\"" + name + "\">" + poster +
            replace_all(name, "_", " ") + "</a></li>\n";
  }
  return html;
}

/// A page on disk may not read the pixels of an image beside it, but it may run a script. So each
/// image that WebGL needs is also written as a script that holds its PNG.
std::string image_script(const std::string& name, const std::string& png) {
  return "whorlImages.receive(\"" + name + "\", \"" + base64(png) + "\");\n";
}

/// The page loads this when it is asked for the download.
std::string export_script(const std::string& name, const Folder& files, const Effect& effect) {
  Json data = {{"texts", files.texts}, {"textures", Json::array()}};
  for (const ExportedTexture& texture : files.textures) {
    Json bakes;
    for (const Preset& preset : effect.presets) bakes[preset.name] = preset.bake_for(*texture.slot);
    data["textures"].push_back({{"path", texture_path(texture)},
                                {"slot", texture.slot->name},
                                {"bakes", bakes},
                                {"isStacked", is_stacked(*texture.slot)}});
  }
  return "whorlDownloads.receive(\"" + name + "\", " + data.dump() + ");\n";
}

}  // namespace

Look poster_look(const Effect& effect, std::size_t preset, const PageOptions& options) {
  Look look(effect, preset);
  look.width = look.height = options.poster_size;
  if (effect.called.has_water) look.scene = options.scene;
  look.time = poster_seconds;
  look.post.background = require(detail::parse_hex_color(backdrop, "backdrop"));
  return look;
}

std::string poster_file(const Look& look) {
  return look.effect->name +
         (look.preset == look.effect->presets.data() ? "" : "-" + look.preset->name) + ".png";
}

void require_distinct(const Effects& effects) {
  for (const Effect* effect : effects) {
    if (std::ranges::count(effects, effect->name, &Effect::name) > 1)
      throw InputError("two of the effects are called " + in_quotes(effect->name));
  }
}

FolderFiles page_files(const Effects& effects, const PageOptions& options) {
  FolderFiles files;
  std::mutex mutex;
  const auto add_script = [&](const std::string& name, std::string text) {
    const std::lock_guard lock(mutex);
    files["data/" + name + ".js"] = std::move(text);
  };
  std::set<std::string> used;
  for (const Effect* shown : effects) {
    const Effect& effect = *shown;
    for (const Preset& preset : effect.presets) {
      for (const Slot& slot : effect.flat.slots) used.insert(preset.bake_for(slot));
      for (const Slot& slot : effect.solid.slots) used.insert(preset.bake_for(slot));
    }
  }
  const std::vector<std::string> kinds(used.begin(), used.end());
  run_jobs(static_cast<int>(kinds.size()), options.threads, [&](int i) {
    const std::string& kind = kinds[static_cast<std::size_t>(i)];
    const auto kept = options.earlier.find("data/" + kind + ".js");
    add_script(kind, kept != options.earlier.end()
                         ? kept->second
                         : image_script(kind, png_bytes(stock_texture(kind, 1))));
  });
  run_jobs(static_cast<int>(effects.size()), options.threads, [&](int i) {
    const Effect& effect = *effects[static_cast<std::size_t>(i)];
    WaterScene scene;
    if (effect.called.has_water) {
      const Look look = poster_look(effect, 0, options);
      add_script("water_texels", image_script("water_texels", water_png(look)));
      scene = scene_of(look);
      if (!can_be_edited(scene)) return;
    }
    for (const Exporter& exporter : exporters()) {
      if (!exporter.can_export(effect)) continue;
      const std::string name = "export-" + effect.name + "-" + exporter.name;
      add_script(name, export_script(name, exporter.folder(effect, {.scene = &scene}), effect));
      const std::string river = "export-own-river-" + exporter.name;
      if (effect.name == "flow" && !effect.header)
        add_script(river,
                   export_script(river, exporter.folder(effect, {.is_own_river = true}), effect));
    }
  });
  const std::string catalogue = catalogue_data(effects, options).dump();
  add_script("catalogue", "const whorlCatalogue = " + catalogue + ";\n");
  if (options.is_watched) {
    add_script("latest-catalogue", "whorlWatch.update(" + catalogue + ");\n");
  }
  constexpr std::string_view folder = "tools/gallery/";
  for (const std::string_view path : embedded_paths()) {
    if (path.starts_with(folder) && !path.ends_with(".html") &&
        (options.is_watched || !path.ends_with("/watch.js")))
      files[std::string(path.substr(folder.size()))] = embedded_file(path);
  }
  std::string& html = files["index.html"] = embedded_file("tools/gallery/page/index.html");
  html = replace_all(html, "<!-- watch -->\n",
                     options.is_watched ? "<script src=\"page/watch.js\"></script>\n" : "");
  html = replace_all(
      html, "<!-- banner -->",
      options.banner.empty() ? "" : R"(<img id="banner" alt="" src=")" + options.banner + "\">");
  html = replace_all(html, "<!-- effects -->", poster_links(effects, !options.is_watched));
  return files;
}

}  // namespace whorl::tool
