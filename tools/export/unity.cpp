#include <algorithm>

#include "export/engines.hpp"
#include "export/meshes.hpp"
#include "export/scripts.hpp"
#include "export/water_data.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

Language unity_language() {
  return engine_language("hlsl", "real real2 real3 real4 real3x3 real4x4");
}

/// It stays when the folder is written again, and differs between folders of different names.
std::string unity_guid(const std::string& effect, const std::string& path) {
  return hole(Hole::folder) + digest_of({effect, path});
}

std::string unity_property(const Param& param, const std::string& own) {
  std::string attribute;
  std::string type = "Float";
  std::string value = holes(param);
  if (param.size > 1) {
    type = param.type == "color" ? "Color" : "Vector";
    // Unity takes an HDR colour as linear.
    if (param.type == "color") attribute = "[HDR] ";
    for (std::size_t i = param.size; i < 4; ++i) value += param.type == "color" ? ", 1" : ", 0";
    value = "(" + value + ")";
  } else if (!param.choices.empty() && param.choices.size() <= 7 &&
             std::ranges::min(param.choice_values) >= 0.0) {
    // Unity's drawer takes no more than seven, and no minus sign.
    std::vector<std::string> words;
    for (std::size_t i = 0; i < param.choices.size(); ++i)
      words.insert(words.end(), {param.choices[i], format_number(param.choice_values[i])});
    attribute = "[Enum(" + join(words, ", ") + ")] ";
  } else if (param.has_range) {
    const bool is_choice = !param.choices.empty();
    const double low = is_choice ? std::ranges::min(param.choice_values) : param.low;
    const double high = is_choice ? std::ranges::max(param.choice_values) : param.high;
    type = "Range(" + format_decimal(static_cast<float>(low)) + ", " +
           format_decimal(static_cast<float>(high)) + ")";
    if (param.is_whole()) attribute = "[IntRange] ";
  }
  const std::string label =
      param.name + (param.description.empty() ? "" : ": " + plain_text(param.description));
  return (remark_of(param).empty() ? "" : "    // " + remark_of(param) + "\n") + "    " +
         attribute + own + " (\"" + label + "\", " + type + ") = " + value + "\n";
}

/// A material holds vectors as colours.
std::string unity_setting(const Param& param, const std::string& own) {
  const std::string head = "    - " + own + ": ";
  if (param.size == 1) return head + holes(param) + "\n";
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < 4; ++i) {
    parts.push_back("rgba"[i] + std::string(": ") +
                    (i < param.size          ? hole(Hole::real, param.name, i)
                     : param.type == "color" ? "1"
                                             : "0"));
  }
  return head + "{" + join(parts, ", ") + "}\n";
}

template <class Number>
std::string unity_hex(const std::vector<Number>& numbers) {
  return hexadecimal(
      {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)});
}

/// Unity's axes are left-handed, its v runs up, and its triangles run clockwise. A ribbon has no
/// handedness, and its numbers stay as they are.
Fields unity_mesh(const std::string& name, Mesh mesh, bool is_ribbon) {
  const float mirror = is_ribbon ? 1.0f : -1.0f;
  std::vector<float> numbers;
  for (const auto& [position, uv, extra] : mesh.vertices) {
    numbers.insert(numbers.end(), {position.x, position.y, mirror * position.z, extra.x, extra.y,
                                   mirror * extra.z, uv.x, is_ribbon ? uv.y : 1.0f - uv.y});
  }
  std::ranges::reverse(mesh.indices);
  std::string channels;
  for (int channel = 0; channel < 14; ++channel) {
    // Position, normal, tangent, colour, eight sets of uvs, and two for bones.
    const int offset = channel == 1 ? 12 : channel == 4 ? 24 : 0;
    const int size = channel < 2 ? 3 : channel == 4 ? 2 : 0;
    channels += "    - stream: 0\n      offset: " + std::to_string(offset) +
                "\n      format: 0\n      dimension: " + std::to_string(size) + "\n";
  }
  return {{"NAME", name},
          {"INDEX_COUNT", std::to_string(mesh.indices.size())},
          {"VERTEX_COUNT", std::to_string(mesh.vertices.size())},
          {"BYTE_COUNT", std::to_string(numbers.size() * sizeof(float))},
          {"INDICES", unity_hex(mesh.indices)},
          {"VERTICES", unity_hex(numbers)},
          {"CHANNELS", channels},
          // The shader puts a ribbon anywhere in the world.
          {"EXTENT", is_ribbon ? "10000" : "0.6"}};
}

void add_unity_inputs(Fields& fields, const ExportedEffect& exported,
                      const std::vector<std::string>& roles) {
  for (const char* field : {"PROPERTIES", "UNIFORMS", "FLOATS", "COLORS", "MAPS"})
    fields[field] = "";
  std::map<const Param*, std::string> values;
  const InputNames names = input_names(exported);
  for (const Param* param : exported.params(roles)) {
    const std::string own = "_" + names.at(param);
    fields["PROPERTIES"] += unity_property(*param, own);
    fields["UNIFORMS"] += (param->size > 1 ? "  float4 " : "  float ") + own + ";\n";
    fields[param->size > 1 ? "COLORS" : "FLOATS"] += unity_setting(*param, own);
    values[param] = param->is_whole() ? "round(" + own + ")"
                    : param->size > 1 ? own + "." + std::string("xyzw", param->size)
                                      : own;
  }
  for (const ExportedTexture& texture : exported.textures(roles)) {
    const std::string own = "_" + texture_input(texture);
    const std::string& description = texture.slot->description;
    fields["PROPERTIES"] += "    [NoScaleOffset] " + own + " (\"" +
                            (description.empty() ? texture.name : plain_text(description)) +
                            "\", 2D) = \"\" {}\n";
    fields["MAPS"] += "    - " + own + ":\n        m_Texture: {fileID: 2800000, guid: " +
                      unity_guid(exported.effect().name, texture_path(texture)) +
                      ", type: 3}\n        m_Scale: {x: 1, y: 1}\n        m_Offset: {x: 0, y: 0}\n";
  }
  fields["PARAMS"] = params_body(exported, unity_language(), values);
  fields["SAMPLERS"] =
      texture_list(exported, roles.back(), "Texture2D _@;\nSamplerState sampler_@;\n");
  fields["TEXTURES"] = texture_list(exported, roles.back(), "_@, sampler_@, ");
}

class UnityFolder {
 public:
  UnityFolder(const Effect& effect, const ExportRequest& request)
      : effect_(effect),
        request_(request),
        exported_(effect, Samplers::flexible, request.is_own_river),
        fields_(common_fields(exported_)) {}

  Folder build() {
    fields_["NAMESPACE"] = "Whorl" + hole(Hole::identifier);
    fields_["FRAME"] = vector_list(exported_, ", _whorl_frame@").substr(2);
    fields_["FRAME_UNIFORMS"] = vector_list(exported_, "  float4 _whorl_frame@;\n");
    fields_["FRAME_PROPERTIES"] = vector_list(
        exported_, "    [HideInInspector] _whorl_frame@ (\"\", Vector) = (0, 0, 0, 0)\n");
    add_script_fields(fields_, exported_, "csharp", fields_["NAMESPACE"]);
    add("Formulas.cs", fields_["FORMULAS"]);
    add_file("Inputs.cs");
    if (exported_.has("main")) add_effect();
    if (exported_.has("atmosphere")) add_atmosphere();
    if (exported_.has("life")) add_spawner();
    if (effect_.called.has_water) add_water();
    // A shader of the user's may call the functions that take the seconds alone.
    for (const char* role : {"SURFACE", "SKY", "SCREEN", "EVENT_PIXEL"})
      shaders_ += fields_[role] + "(";
    add(effect_.name + "_library.hlsl",
        "#define WHORL_TEXTURES_BOTTOM_UP\n" +
            fill_template(exported_.has("screen") ? "unity/scene.hlsl" : "unity/lookups.hlsl",
                          fields_) +
            exported_.library(unity_language(), shaders_));
    add_file("README.txt");
    add_textures();
    return folder_;
  }

 private:
  /// A file's importer, and the id and the type by which other files name its main object.
  struct Asset {
    std::string importer;
    std::string id = {};
    int type = 3;
  };

  static Asset asset_of(const std::string& path) {
    static const std::map<std::string, Asset> by_ending = {
        {"hlsl", {"ShaderIncludeImporter"}},
        {"shader", {"ShaderImporter", "4800000"}},
        {"mat", {"NativeFormatImporter", "2100000", 2}},
        {"asset", {"NativeFormatImporter", "4300000", 2}},
        {"cs", {"MonoImporter", "11500000"}},
        {"prefab", {"PrefabImporter"}},
        {"asmdef", {"AssemblyDefinitionImporter"}},
        {"txt", {"TextScriptImporter"}},
        {"json", {"TextScriptImporter", "4900000"}}};
    return by_ending.at(path.substr(path.rfind('.') + 1));
  }

  std::string reference(const std::string& path) const {
    const Asset asset = asset_of(path);
    return "{fileID: " + asset.id + ", guid: " + unity_guid(effect_.name, path) +
           ", type: " + std::to_string(asset.type) + "}";
  }

  void add(const std::string& path, const std::string& text) {
    const Asset asset = asset_of(path);
    folder_.texts[path] = text;
    folder_.texts[path + ".meta"] =
        fill_template("unity/asset.meta", {{"GUID", unity_guid(effect_.name, path)},
                                           {"IMPORTER", asset.importer},
                                           {"MAIN_OBJECT", asset.type == 2 ? asset.id : ""},
                                           {"IS_SCRIPT", path.ends_with(".cs") ? "yes" : ""}});
  }

  void add_file(const std::string& source, const std::string& prefix = "") {
    add(prefix + source, fill_template("unity/" + source, fields_));
  }

  /// A shader with its inputs, and a material. The last role has the textures.
  void add_material(const std::string& stem, const std::vector<std::string>& roles, Fields fields) {
    add_unity_inputs(fields, exported_, roles);
    const bool blends = !(fields["SHEET"] + fields["WATER"]).empty();
    fields.insert(
        {{"STEM", stem},
         {"SHADER_ENDING", ""},
         {"IS_DISC", ""},
         {"INPUTS", stem + "_inputs.hlsl"},
         {"SHADER_GUID", unity_guid(effect_.name, stem + ".shader")},
         {"IS_LIT", fields["SURFACE"] + fields["WATER"]},
         {"IS_FULL_SCREEN", fields["SCREEN"]},
         {"BLENDS", blends ? "yes" : ""},
         // Of all that is blended, a liquid comes first.
         {"QUEUE", !blends ? R"("RenderType" = "Opaque")"
                           : R"("RenderType" = "Transparent" "Queue" = "Transparent)" +
                                 std::string(fields["LIQUID"].empty() ? "\"" : "-100\"")}});
    const std::string inputs = fill_template("unity/inputs.hlsl", fields);
    shaders_ += inputs;
    add(stem + "_inputs.hlsl", inputs);
    if (!fields["IS_LIT"].empty()) add(stem + "_urp.hlsl", fill_template("unity/urp.hlsl", fields));
    add(stem + ".shader", fill_template("unity/effect.shader", fields));
    add(stem + ".mat", fill_template("unity/material.mat", fields));
    if (!exported_.has("disc")) return;
    fields["SHADER_ENDING"] = fields["IS_DISC"] = fields["IS_FULL_SCREEN"] = "Disc";
    add(stem + "_disc.shader", fill_template("unity/effect.shader", fields));
  }

  struct Prefab {
    std::string name;
    std::string material;
    /// A reference. Without one, the prefab has no renderer.
    std::string mesh = {};
    bool casts_shadows = false;
    /// The file of its component, if it has one, and that component's fields as YAML.
    std::string script = {};
    std::string settings = {};
  };

  void add_prefab(const Prefab& prefab) {
    add(prefab.name + ".prefab",
        fill_template("unity/object.prefab",
                      {{"OBJECT", prefab.name},
                       {"HAS_RENDERER", prefab.mesh},
                       {"MESH_REFERENCE", prefab.mesh},
                       {"CASTS_SHADOWS", prefab.casts_shadows ? "yes" : ""},
                       {"MATERIAL_REFERENCE", reference(prefab.material + ".mat")},
                       {"SCRIPT_REFERENCE", prefab.script.empty() ? "" : reference(prefab.script)},
                       {"SETTINGS", prefab.settings}}));
  }

  /// Gives a reference to the one that the look uses.
  std::string add_meshes(const ExportedMeshes& meshes, bool are_ribbons) {
    for (const auto& [name, mesh] : meshes.all)
      add("meshes/" + name + ".asset",
          fill_template("unity/mesh.asset", unity_mesh(name, mesh, are_ribbons)));
    if (meshes.all.size() < 2)
      return meshes.all.empty() ? "" : reference("meshes/" + meshes.chosen + ".asset");
    std::vector<std::string> digests;
    for (const std::string& shape : effect_.shape_param()->choices)
      digests.push_back(digest_of({effect_.name, "meshes/" + shape + ".asset"}));
    return "{fileID: 4300000, guid: " + hole(Hole::folder) +
           hole(Hole::choice, effect_.shape_param()->name + "|" + join(digests, "|")) +
           ", type: 2}";
  }

  std::string places(const std::vector<std::string>& roles) const {
    return trim(
        script_inputs(exported_, roles, input_names(exported_), "new Property(\"_$0\", $1, $2), "));
  }

  void add_effect() {
    add_material(effect_.name, {"disc_sky", "main"}, fields_);
    fields_["MAIN_PLACES"] = places({"main_frame"});
    add_file("Effect.cs", fields_["TITLE"]);
    if (exported_.has("disc")) add_file("Discs.cs");
    add_prefab({.name = effect_.name,
                .material = effect_.name,
                .mesh = add_meshes(surface_meshes(effect_), false),
                .casts_shadows = !fields_["SPHERE"].empty(),
                .script = fields_["TITLE"] + "Effect.cs",
                .settings = exported_.has("disc")
                                ? "  discShader: " + reference(effect_.name + "_disc.shader") + "\n"
                                : ""});
  }

  void add_atmosphere() {
    const std::string stem = effect_.name + "_atmosphere";
    Fields fields = fields_;
    add_unity_inputs(fields, exported_, {"atmosphere"});
    fields.insert({{"STEM", stem}, {"SHADER_GUID", unity_guid(effect_.name, stem + ".shader")}});
    add(stem + ".hlsl", fill_template("unity/atmosphere.hlsl", fields));
    add(stem + ".shader", fill_template("unity/atmosphere.shader", fields));
    add(stem + ".mat", fill_template("unity/material.mat", fields));
    shaders_ += folder_.texts[stem + ".hlsl"];
    add_prefab({.name = stem,
                .material = stem,
                .mesh = reference("meshes/sphere.asset"),
                .casts_shadows = false});
  }

  void add_spawner() {
    // A ring's spawner has a shader of its own, beside that of its material.
    const std::string stem = effect_.name + (exported_.has("main") ? "_spawner" : "");
    Fields fields = fields_;
    for (const char* field : {"SURFACE", "PICTURE", "SHEET", "DISPLACES", "LIQUID"})
      fields[field] = "";
    fields["ONLY_EVENTS"] = "yes";
    fields["SHADER_ENDING"] = exported_.has("main") ? "Spawner" : "";
    add_material(stem, {"life", "arrival", "event_vertex", "event_pixel"}, fields);
    fields_["EVENT_PLACES"] = places({"life", "arrival", "pattern"});
    add_file("Events.cs");
    add_file("Spawner.cs", fields_["TITLE"]);
    const std::string shape = add_meshes(event_meshes(effect_, request_.ribbon), true);
    add_prefab({.name = effect_.name + "_spawner",
                .material = stem,
                .script = fields_["TITLE"] + "Spawner.cs",
                .settings = "  shape: " + shape + "\n"});
  }

  void add_water() {
    Folder data;
    add_water_data(data, fields_, request_.scene, "f");
    for (const auto& [path, text] : data.texts) add(path, text);
    add_material(effect_.name, {"bend", "shade", "point"}, fields_);
    for (const char* file : {"WaterSurface.cs", "WaterPart.cs", "WaterRiver.cs", "WaterLake.cs",
                             "WaterWhirlpool.cs", "WaterDemo.cs", "Water.asmdef"})
      add_file(file);
    add_prefab({.name = "water",
                .material = "water",
                .mesh = "{fileID: 0}",
                .script = "WaterSurface.cs",
                .settings = "  scene: " + reference("scene.json") + "\n"});
    add_prefab({.name = "demo",
                .material = "water",
                .script = "WaterDemo.cs",
                .settings = "  scene: " + reference("demo.json") + "\n"});
  }

  void add_textures() {
    folder_.textures = exported_.textures({"main", "point", "event_pixel"});
    for (const ExportedTexture& texture : folder_.textures) {
      const TextureOptions& options = texture.slot->options;
      folder_.texts[texture_path(texture) + ".meta"] = fill_template(
          "unity/texture.meta", {{"GUID", unity_guid(effect_.name, texture_path(texture))},
                                 {"IS_COLOR", options.kind == TextureKind::color ? "1" : "0"},
                                 {"MIPMAPS", options.filter == Filter::mipmapped ? "1" : "0"},
                                 // Unity numbers its filters as Whorl does.
                                 {"FILTER", std::to_string(static_cast<int>(options.filter))},
                                 {"WRAP", options.wrap_mode == WrapMode::repeat ? "0" : "1"}});
    }
  }

  const Effect& effect_;
  const ExportRequest& request_;
  const ExportedEffect exported_;
  Fields fields_;
  Folder folder_;
  std::string shaders_;
};

}  // namespace

Folder unity_folder(const Effect& effect, const ExportRequest& request) {
  return UnityFolder(effect, request).build();
}

}  // namespace whorl::tool
