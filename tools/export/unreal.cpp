#include <algorithm>

#include "emit/expression_printer.hpp"
#include "emit/names.hpp"
#include "export/engines.hpp"
#include "export/look_source.hpp"
#include "export/meshes.hpp"
#include "export/templates.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

Language unreal_language() {
  return engine_language("hlsl", "MaterialFloat Primitive ResolvedView View");
}

struct Pin {
  std::string name;
  /// Its components; 0 for a texture.
  std::size_t size;
  /// What to connect it to.
  std::string use;
};

struct CustomNode {
  /// Its function is the effect's name with this ending.
  std::string role;
  /// Arguments that the code takes from the engine, each followed by a comma.
  std::string engine_arguments;
  std::vector<Pin> inputs;
  /// The first is returned.
  std::vector<Pin> outputs;

  /// The role of the entry that it calls.
  std::string entry() const { return role == "ring" ? "event_pixel" : role; }
};

std::string hlsl_floats(std::size_t size) {
  return size == 1 ? "float" : "float" + std::to_string(size);
}

CustomNode surface_node(const Effect& effect) {
  const bool is_sphere = effect.is(EffectKind::sphere);
  CustomNode node{
      "surface",
      "",
      {is_sphere ? Pin{"Position", 3, "Local Position"} : Pin{"UV", 2, "TexCoord"},
       {"Seconds", 1, "Time"}},
      {{"BaseColor", 3, "Base Color"},
       {"Emissive", 3, "Emissive Color"},
       {"Roughness", 1, "Roughness"},
       {"Normal", 3,
        is_sphere ? "Normal, through a Transform from Local to World Space" : "Normal"}}};
  if (!is_sphere) node.outputs.push_back({"Opacity", 1, "Opacity"});
  if (effect.called.displaces)
    node.outputs.push_back(
        {"Height", 1,
         std::string("World Position Offset, times VertexNormalWS and the mesh's ") +
             (is_sphere ? "radius in centimetres (50)" : "width in centimetres (100)")});
  // Where a sheet is clear, it must not mirror the sky either.
  if (!is_sphere) node.outputs.push_back({"Specular", 1, "Specular"});
  if (effect.called.has_lamps)
    node.inputs.push_back({"Sun", 3, "the direction toward the sun, in local space"});
  return node;
}

std::vector<CustomNode> nodes_of(const ExportedEffect& exported) {
  if (exported.has("surface") && exported.has("life")) {
    return {surface_node(exported.effect()),
            {"ring",
             "",
             {{"UV", 2, "TexCoord"},
              {"Age", 1, "a parameter, or a particle's age: the seconds since it started"},
              {"Seed", 1, "a parameter: a whole number that chooses its pattern"}},
             {{"Emissive", 3, "Emissive Color"}, {"Opacity", 1, "Opacity"}}}};
  }
  if (exported.has("atmosphere")) {
    return {surface_node(exported.effect()),
            {"atmosphere",
             "",
             {{"Position", 3, "Local Position"},
              {"Eye", 3, "Camera Position, through a Transform Position from World to Local Space"},
              {"Sun", 3, "the direction toward the sun, in local space"}},
             {{"Emissive", 3, "Emissive Color"}}}};
  }
  if (exported.has("surface")) return {surface_node(exported.effect())};
  if (exported.has("sky")) {
    return {
        {"sky",
         "",
         {{"ToEye", 3, "Camera Vector"},
          {"Seconds", 1, "Time"},
          {"Sun", 3, "the direction toward the sun, in the world. At night, away from the moon"}},
         {{"Emissive", 3, "Emissive Color"}}}};
  }
  if (exported.has("screen")) {
    return {{"screen",
             "",
             {{"UV", 2, "the ViewportUV of Screen Position"},
              {"Seconds", 1, "Time"},
              {"Scene", 4, "the Color of a Scene Texture that is set to PostProcessInput0"}},
             {{"Emissive", 3, "Emissive Color"}}}};
  }
  const bool flies = exported.effect().called.flies;
  return {
      {"event_vertex",
       "ResolvedView.ViewRight, ResolvedView.ViewUp, ResolvedView.ViewForward, "
       "float2(ResolvedView.ViewToClip[0][0], "
       "ResolvedView.ViewToClip[1][1]), ResolvedView.ViewSizeAndInvSize.xy, ",
       {{"UV0", 2, "TexCoord 0"},
        {"UV1", 2, "TexCoord 1"},
        {"UV2", 2, "TexCoord 2"},
        {"UV3", 2, "TexCoord 3"},
        {"Position", 3, "Absolute World Position"},
        {"Eye", 3, "Camera Position"},
        {"Origin", 3, "a parameter: where it starts, in the world"},
        flies ? Pin{"Target", 3, "a parameter: where it goes"}
              : Pin{"Up", 3, "a parameter: the normal of what it lands on, such as 0, 0, 1"},
        flies ? Pin{"Width", 1, "a parameter, such as 50"}
              : Pin{"Strength", 1, "a parameter: the centimetres in a unit of length, such as 100"},
        {"Age", 1, "a parameter: the seconds since it started"},
        {"Seed", 1, "a parameter: a whole number that chooses its pattern"}},
       {{"Offset", 3, "World Position Offset"}, {"Data", 4, "a Vertex Interpolator"}}},
      {"event_pixel",
       "",
       {{"Data", 4, "that Vertex Interpolator"}},
       {{"Emissive", 3, "Emissive Color"}, {"Opacity", 1, "Opacity"}}}};
}

/// The node as the material editor puts it on the clipboard.
std::string clipboard_text(const std::string& effect, const CustomNode& node, bool is_first) {
  std::vector<std::string> arguments;
  std::string pins;
  for (std::size_t i = 0; i < node.inputs.size(); ++i) {
    const Pin& pin = node.inputs[i];
    arguments.push_back(pin.size > 0 ? pin.name : replace_all("@, @Sampler", "@", pin.name));
    pins += "      Inputs(" + std::to_string(i) + ")=(InputName=\"" + pin.name + "\")\n";
  }
  const auto output_type = [](const Pin& pin) { return "CMOT_Float" + std::to_string(pin.size); };
  pins += "      Outputs(0)=(OutputName=\"return\")\n";
  for (std::size_t i = 1; i < node.outputs.size(); ++i) {
    const Pin& pin = node.outputs[i];
    arguments.push_back(pin.name);
    pins += "      AdditionalOutputs(" + std::to_string(i - 1) + ")=(OutputName=\"" + pin.name +
            "\",OutputType=" + output_type(pin) + ")\n" + "      Outputs(" + std::to_string(i) +
            ")=(OutputName=\"" + pin.name + "\")\n";
  }
  return fill_template("unreal/node.txt",
                       {{"NAME", effect},
                        {"ROLE", node.role},
                        {"PINS", pins},
                        {"NUMBER", is_first ? "0" : "1"},
                        {"ARGUMENTS", node.engine_arguments + join(arguments, ", ")},
                        {"OUTPUT_TYPE", output_type(node.outputs[0])}});
}

std::string node_parameters(const CustomNode& node) {
  std::vector<std::string> parameters;
  for (const Pin& pin : node.inputs) {
    parameters.push_back(pin.size > 0
                             ? hlsl_floats(pin.size) + " " + pin.name
                             : replace_all("Texture2D @, SamplerState @Sampler", "@", pin.name));
  }
  for (std::size_t i = 1; i < node.outputs.size(); ++i)
    parameters.push_back("out " + hlsl_floats(node.outputs[i].size) + " " + node.outputs[i].name);
  return trim(wrap_line(4, comma_list(parameters)));
}

std::string wiring_of(const CustomNode& node) {
  std::string text = "\nThe node \"" + node.role + "\":\n";
  for (const Pin& pin : node.inputs) text += "  " + pin.name + " takes " + pin.use + "\n";
  for (const Pin& pin : node.outputs)
    text +=
        "  " + (&pin == node.outputs.data() ? "return" : pin.name) + " goes to " + pin.use + "\n";
  return text;
}

std::string unreal_import(const ExportedTexture& texture) {
  const TextureOptions& options = texture.slot->options;
  return "  " + texture_path(texture) + ": " +
         (options.kind == TextureKind::color ? "sRGB on, UserInterface2D"
                                             : "sRGB off, VectorDisplacementmap") +
         (options.filter == Filter::mipmapped ? "" : ", NoMipmaps") +
         (options.filter == Filter::nearest ? ", Nearest" : "") +
         (options.wrap_mode == WrapMode::repeat ? ", Wrap\n" : ", Clamp\n");
}

/// The look as a function of the exposed parameters. Their pins are added to every node.
void add_unreal_look(Fields& fields, const ExportedEffect& exported, const ExportRequest& request,
                     std::vector<CustomNode>& nodes) {
  std::map<const Param*, std::string> values;
  for (const Param* param : exported.params({nodes.front().entry(), nodes.back().entry()}))
    values[param] =
        param->size == 1 ? holes(*param) : hlsl_floats(param->size) + "(" + holes(*param) + ")";
  std::vector<std::string> names;
  std::vector<std::string> declared;
  const InputNames inputs = input_names(exported);
  std::set<std::string> taken;
  for (const Param* param : request.exposed) {
    if (!values.contains(param))
      throw InputError("the material does not read " + in_quotes(param->name) +
                       ", so it can have no pin");
    std::string pin = "In" + pascal_case(inputs.at(param));
    // Unreal's names ignore case.
    while (!taken.insert(lower_case(pin)).second) pin += "Value";
    names.push_back(pin);
    declared.push_back(hlsl_floats(param->size) + " " + pin);
    values[param] = param->is_whole() ? "round(" + pin + ")" : pin;
    for (CustomNode& node : nodes)
      node.inputs.push_back(
          {pin, param->size,
           "a parameter, which this look sets to " + holes(*param) + ". " + remark_of(*param)});
  }
  fields["PARAMS"] = params_body(exported, unreal_language(), values, true);
  fields["EXPOSED"] = join(names, ", ");
  fields["DECLARED"] = join(declared, ", ");
}

}  // namespace

Folder unreal_folder(const Effect& effect, const ExportRequest& request) {
  const ExportedEffect exported(effect, Samplers::flexible, request.is_own_river);
  std::vector<CustomNode> nodes = nodes_of(exported);
  Folder folder{{}, exported.textures({nodes.front().entry(), nodes.back().entry()})};
  Fields fields = common_fields(exported);
  fields["FIRST_TEXTURES"] = texture_list(exported, nodes.front().entry(), "@, @Sampler, ");
  fields["TEXTURES"] = texture_list(exported, nodes.back().entry(), "@, @Sampler, ");
  std::string& imports = fields["IMPORTS"];
  for (const ExportedTexture& texture : folder.textures) imports += unreal_import(texture);
  for (CustomNode& node : nodes) {
    for (const ExportedTexture& texture : exported.textures({node.entry()}))
      node.inputs.push_back(
          {texture_input(texture), 0, "a Texture Object with " + texture_path(texture)});
  }
  add_unreal_look(fields, exported, request, nodes);
  fields["FIRST_PARAMETERS"] = node_parameters(nodes.front());
  fields["LAST_PARAMETERS"] = node_parameters(nodes.back());
  for (const CustomNode& node : nodes) {
    fields["WIRING"] += wiring_of(node);
    folder.texts[effect.name + "_node.txt"] +=
        clipboard_text(effect.name, node, &node == nodes.data());
  }
  const ExportedMeshes meshes =
      effect.is(EffectKind::events) ? event_meshes(effect, request.ribbon) : surface_meshes(effect);
  for (const auto& [name, mesh] : meshes.all)
    folder.texts["meshes/" + name + ".gltf"] = mesh_gltf(mesh, effect.is(EffectKind::events));
  fields["MESH"] = meshes.chosen;

  const std::string functions = fill_template("unreal/effect.ush", fields);
  folder.texts["Shaders/" + effect.name + ".ush"] =
      std::string("#pragma once\n") + hlsl_look_pragma +
      (exported.has("screen") ? fill_template("unreal/scene.ush", fields) : "") +
      exported.library(unreal_language(), functions) + functions;
  folder.texts["README.txt"] = fill_template("unreal/README.txt", fields);
  return folder;
}

}  // namespace whorl::tool
