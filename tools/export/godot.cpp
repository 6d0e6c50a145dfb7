#include <algorithm>

#include "export/engines.hpp"
#include "export/meshes.hpp"
#include "export/scripts.hpp"
#include "export/water_data.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Godot's language is GLSL without overloads. A helper that takes a texture could take only one
/// kind of sampler, so lookups are written out.
Language godot_language() {
  Language language = engine_language("glsl",
                                      "E color_conversion_disabled filter_linear "
                                      "filter_linear_mipmap filter_linear_mipmap_anisotropic "
                                      "filter_nearest filter_nearest_mipmap "
                                      "filter_nearest_mipmap_anisotropic global group_uniforms "
                                      "hint_anisotropy hint_default_black "
                                      "hint_default_transparent hint_default_white "
                                      "hint_depth_texture hint_enum hint_normal "
                                      "hint_normal_roughness_texture hint_range "
                                      "hint_roughness_a hint_roughness_b hint_roughness_g "
                                      "hint_roughness_gray hint_roughness_normal "
                                      "hint_roughness_r hint_screen_texture instance "
                                      "instance_index render_mode repeat_disable repeat_enable "
                                      "shader_type source_color stencil_mode");
  language.preamble = "";
  language.has_overloads = false;
  language.has_preprocessor = false;
  std::erase_if(language.prelude,
                [](const auto& helper) { return helper.first.starts_with("sample_"); });
  language.spellings.insert({{"sample_texture", "textureLod($*, 0.0)"},
                             {"sample_level", "textureLod($*)"},
                             {"sample_grad", "textureGrad($*)"},
                             {"sample_nearest",
                              "texelFetch($0, clamp(ivec2($1 * vec2(textureSize($0, 0))), "
                              "ivec2(0), textureSize($0, 0) - 1), 0)"}});
  return language;
}

/// A uniform may not have the name of a function, nor of a keyword.
InputNames godot_names(const ExportedEffect& exported, const Language& language) {
  std::set<std::string> taken = language.reserved;
  for (const std::string& word :
       split("vertex fragment light sky fog start process abs ceil clamp cross degrees "
             "determinant distance dot exp floor fract inverse length log max min mix mod "
             "normalize pow radians reflect refract round sign smoothstep step texture "
             "transpose",
             ' '))
    taken.insert(word);
  return input_names(exported, taken);
}

/// A list of names can stand for choices that count from 0.
bool counts_from_zero(const Param& param) {
  for (std::size_t i = 0; i < param.choices.size(); ++i) {
    if (param.choice_values[i] != static_cast<double>(i)) return false;
  }
  return !param.choices.empty();
}

std::string godot_hint(const Param& param) {
  if (param.type == "color") return " : source_color";
  if (counts_from_zero(param)) return " : hint_enum(\"" + join(param.choices, "\", \"") + "\")";
  if (!param.has_range || param.size > 1 || !param.choices.empty()) return "";
  const auto number = [&](double value) {
    return param.is_whole() ? std::to_string(static_cast<int>(value))
                            : format_decimal(static_cast<float>(value));
  };
  return " : hint_range(" + number(param.low) + ", " + number(param.high) + ")";
}

std::string godot_type(const Param& param) {
  return param.is_whole() ? "int" : param.size == 1 ? "float" : "vec" + std::to_string(param.size);
}

std::string godot_sampler(const TextureOptions& options) {
  const char* filter = options.filter == Filter::nearest    ? "filter_nearest"
                       : options.filter == Filter::bilinear ? "filter_linear"
                                                            : "filter_linear_mipmap_anisotropic";
  return filter + std::string(options.wrap_mode == WrapMode::repeat ? ", repeat_enable"
                                                                    : ", repeat_disable");
}

class GodotFolder {
 public:
  GodotFolder(const Effect& effect, const ExportRequest& request)
      : request_(request),
        exported_(effect, Samplers::fixed, request.is_own_river),
        fields_(common_fields(exported_)) {}

  Folder build() {
    fields_["COLORS"] = helper_file(exported_.effect(), "colors", ".gdshaderinc");
    fields_["FRAME"] = vector_list(exported_, "whorl_frame[@], ");
    fields_["TIME"] = fill_template("godot/time.gdshaderinc", fields_);
    add_script_fields(fields_, exported_, "gdscript", "", true);
    folder_.texts[name() + "_formulas.gd"] = fields_["FORMULAS"];
    add(name() + "_inputs.gd", "inputs.gd");
    if (exported_.has("surface")) add_material("spatial", "", {"main"});
    if (exported_.has("sky")) add_material("sky", "", {"disc_sky", "main"});
    if (exported_.has("picture")) add_material("canvas", "_2d", {"flat"});
    if (exported_.has("screen")) add_material("screen", "", {"main"});
    if (exported_.has("main")) add_player();
    if (exported_.has("atmosphere")) add_atmosphere();
    if (exported_.has("life")) add_spawners();
    if (exported_.has("point")) add_water();
    // A shader of the user's may call the functions that take the seconds alone.
    for (const char* role : {"SURFACE", "SKY", "PICTURE", "SCREEN", "EVENT_PIXEL"})
      shaders_ += fields_[role] + "(";
    folder_.texts[name() + ".gdshaderinc"] =
        fill_template("godot/lookups.gdshaderinc", fields_) +
        exported_.library(language_, shaders_ + fill_template("godot/colors.gdshaderinc", {}));
    add(fields_["COLORS"], "colors.gdshaderinc");
    add("README.txt", "README.txt");

    folder_.textures = exported_.textures({"main", "flat", "event_pixel", "point"});
    for (const ExportedTexture& texture : folder_.textures) {
      const TextureOptions& options = texture.slot->options;
      fields_["MIPMAPS"] = options.filter == Filter::mipmapped ? "true" : "false";
      fields_["IS_COLOR"] = options.kind == TextureKind::color ? "true" : "false";
      add(texture_path(texture) + ".import", "texture.import");
    }
    return folder_;
  }

 private:
  const std::string& name() const { return exported_.effect().name; }

  const std::string& add(const std::string& path, const std::string& source) {
    return folder_.texts[path] = fill_template("godot/" + source, fields_);
  }

  /// The last role has the textures. With no `has_pickers`, colours are linear vectors.
  void add_shader(const std::string& kind, const std::string& ending,
                  const std::vector<std::string>& roles, bool has_pickers = true) {
    std::string uniforms;
    std::string settings;
    std::map<const Param*, std::string> values;
    for (const Param* param : exported_.params(roles)) {
      const std::string own = names_.at(param);
      const bool is_color = param->type == "color" && has_pickers;
      const std::string numbers = holes(*param, is_color ? Hole::srgb : Hole::real);
      const bool is_single = param->size == 1;
      if (!remark_of(*param).empty()) uniforms += "/** " + remark_of(*param) + " */\n";
      uniforms += "uniform " + godot_type(*param) + " " + own +
                  (has_pickers ? godot_hint(*param) : "") + " = " +
                  (is_single ? numbers : godot_type(*param) + "(" + numbers + ")") + ";\n";
      settings += "shader_parameter/" + own + " = " +
                  (is_single  ? numbers
                   : is_color ? "Color(" + numbers + ", 1)"
                              : "Vector" + std::to_string(param->size) + "(" + numbers + ")") +
                  "\n";
      values[param] = is_color ? "whorl_light_of(" + own + ")" : own;
    }
    std::string resources;
    for (const ExportedTexture& texture : exported_.textures(roles)) {
      const std::string own = texture_input(texture);
      if (!texture.slot->description.empty())
        uniforms += "/** " + plain_text(texture.slot->description) + " */\n";
      uniforms += "uniform sampler2D " + own + " : " + godot_sampler(texture.slot->options) + ";\n";
      resources += R"([ext_resource type="Texture2D" path=")" + texture_path(texture) + "\" id=\"" +
                   own + "\"]\n";
      settings += replace_all("shader_parameter/@ = ExtResource(\"@\")\n", "@", own);
    }
    const std::string stem = name() + ending;
    fields_["STEM"] = stem;
    fields_["UNIFORMS"] = uniforms;
    fields_["SETTINGS"] = settings;
    fields_["RESOURCES"] = resources;
    fields_["PARAMS"] = params_body(exported_, language_, values);
    fields_["TEXTURES"] = texture_list(exported_, roles.back(), "@, ");
    shaders_ += add(stem + ".gdshader", kind + ".gdshader");
  }

  /// A shader, its material and a scene that shows it.
  void add_material(const std::string& kind, const std::string& ending,
                    const std::vector<std::string>& roles) {
    add_shader(kind, ending, roles);
    // Of all that is blended, a liquid comes first, and events last.
    const bool is_liquid = !fields_["LIQUID"].empty() && (kind == "spatial" || kind == "water");
    fields_["PRIORITY"] = kind == "events" ? "1" : is_liquid ? "-1" : "0";
    add(name() + ending + ".tres", "material.tres");
    add(name() + ending + ".tscn", kind + ".tscn");
  }

  std::string places(const std::vector<std::string>& roles) const {
    return trim(script_inputs(exported_, roles, names_, "&\"$0\": Vector2i($1, $2), "));
  }

  void add_player() {
    fields_["MAIN_PLACES"] = places({"main_frame"});
    fields_["PICTURE_PLACES"] = places({"picture_frame"});
    add(name() + "_player.gd", "player.gd");
    if (exported_.effect().called.has_lamps) add("planet.gd", "planet.gd");
    if (!exported_.has("disc")) return;
    add_shader("disc", "_disc", {"disc"}, false);
    add(name() + "_discs.gd", "discs.gd");
  }

  void add_atmosphere() {
    add_material("atmosphere", "_atmosphere", {"atmosphere"});
    add(name() + "_atmosphere.gd", "atmosphere.gd");
  }

  void add_spawners() {
    const ExportedMeshes meshes = event_meshes(exported_.effect(), request_.ribbon);
    for (const auto& [shape, mesh] : meshes.all)
      folder_.texts["meshes/" + shape + ".json"] = mesh_json(mesh);
    fields_["MESH"] = meshes.chosen;
    fields_["EVENT_PLACES"] = places({"life", "arrival", "pattern"});
    // In 2D a ring faces the viewer, and a splash rises up the screen.
    fields_["FLAT_NORMAL"] = fields_["DECAL"].empty() ? "Vector3.UP" : "Vector3.BACK";
    add(name() + "_events.gd", "events.gd");
    for (const std::string ending : {"", "_2d"}) {
      const bool is_2d = !ending.empty();
      fields_["IS_2D"] = ending;
      fields_["MATERIAL"] = is_2d ? "material" : "material_override";
      fields_["PLACE"] = is_2d ? "Vector2" : "Vector3";
      fields_["NODE"] = is_2d ? "CanvasItem" : "Node3D";
      fields_["WIDTH"] = is_2d ? "50.0" : "0.5";
      add_material("events" + ending, "_spawner" + ending,
                   {"life", "arrival", "event_vertex", "event_pixel"});
      add(name() + "_spawner" + ending + ".gd", "spawner.gd");
    }
  }

  void add_water() {
    add_water_data(folder_, fields_, request_.scene);
    add_material("water", "", {"bend", "shade", "point"});
    for (const char* file :
         {"water.gd", "river.gd", "lake.gd", "whirlpool.gd", "demo.gd", "demo.tscn"})
      add(file, file);
  }

  const ExportRequest& request_;
  const Language language_ = godot_language();
  const ExportedEffect exported_;
  const InputNames names_ = godot_names(exported_, language_);
  Fields fields_;
  Folder folder_;
  std::string shaders_;
};

}  // namespace

Folder godot_folder(const Effect& effect, const ExportRequest& request) {
  return GodotFolder(effect, request).build();
}

}  // namespace whorl::tool
