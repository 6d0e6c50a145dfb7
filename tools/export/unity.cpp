#include <algorithm>

#include "export/engines.hpp"
#include "export/meshes.hpp"
#include "export/templates.hpp"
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

}  // namespace

Folder unity_folder(const Effect& effect, const ExportRequest& request) {
  const ExportedEffect exported(effect, Samplers::flexible);
  const bool is_ribbon = effect.is(EffectKind::events);
  const std::vector<std::string> roles =
      is_ribbon ? std::vector<std::string>{"life", "event_vertex", "event_pixel"}
                : std::vector<std::string>{exported.has("sky")      ? "sky"
                                           : exported.has("screen") ? "screen"
                                                                    : "surface"};
  const ExportedMeshes meshes =
      is_ribbon ? event_meshes(effect, request.ribbon) : surface_meshes(effect);
  Fields fields = common_fields(exported);
  add_unity_inputs(fields, exported, roles);
  fields["MESH"] = meshes.chosen;
  fields["SHADER_GUID"] = unity_guid(effect.name, effect.name + ".shader");

  Folder folder{{}, exported.textures(roles)};
  const auto add_meta = [&](const std::string& path, const std::string& importer,
                            const std::string& main_object = "") {
    fields["GUID"] = unity_guid(effect.name, path);
    fields["IMPORTER"] = importer;
    fields["MAIN_OBJECT"] = main_object;
    folder.texts[path + ".meta"] = fill_template(
        importer == "TextureImporter" ? "unity/texture.meta" : "unity/asset.meta", fields);
  };
  const auto add = [&](const std::string& path, const std::string& text,
                       const std::string& importer, const std::string& main_object = "") {
    folder.texts[path] = text;
    add_meta(path, importer, main_object);
  };
  const std::string inputs = fill_template("unity/inputs.hlsl", fields);
  add(effect.name + "_inputs.hlsl", inputs, "ShaderIncludeImporter");
  add(effect.name + "_library.hlsl",
      "#define WHORL_TEXTURES_BOTTOM_UP\n" +
          (exported.has("screen") ? fill_template("unity/scene.hlsl", fields) : "") +
          exported.library(unity_language(), inputs),
      "ShaderIncludeImporter");
  add(effect.name + ".shader", fill_template("unity/effect.shader", fields), "ShaderImporter");
  add(effect.name + ".mat", fill_template("unity/material.mat", fields), "NativeFormatImporter",
      "2100000");
  add("README.txt", fill_template("unity/README.txt", fields), "TextScriptImporter");
  for (const auto& [name, mesh] : meshes.all) {
    add("meshes/" + name + ".asset",
        fill_template("unity/mesh.asset", unity_mesh(name, mesh, is_ribbon)),
        "NativeFormatImporter", "4300000");
  }
  for (const ExportedTexture& texture : folder.textures) {
    const TextureOptions& options = texture.slot->options;
    fields["IS_COLOR"] = options.kind == TextureKind::color ? "1" : "0";
    fields["MIPMAPS"] = options.filter == Filter::mipmapped ? "1" : "0";
    // Unity numbers its filters as Whorl does.
    fields["FILTER"] = std::to_string(static_cast<int>(options.filter));
    fields["WRAP"] = options.wrap_mode == WrapMode::repeat ? "0" : "1";
    add_meta(texture_path(texture), "TextureImporter");
  }
  return folder;
}

}  // namespace whorl::tool
