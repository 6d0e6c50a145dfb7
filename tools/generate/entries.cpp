#include "generate/entries.hpp"

#include <algorithm>

#include "catalogue/shape.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

class Entry {
 public:
  Entry(const Program& program, const EffectShape& shape) : program_(program), shape_(shape) {
    const Declaration& solid_frame =
        shape.is_on_ribbons() ? *shape.frame : *program.frame_function_of(*shape.material);
    text = "  static constexpr const char* name = \"" + shape.name + "\";\n";
    text += "  using Params = " + shape.params->qualified_name + ";\n";
    add_function("frame", "Canvas canvas, double seconds", *shape.frame);
    add_function("solid_frame", "Canvas canvas, double seconds", solid_frame);
    if (shape.floor) {
      add_events();
      return;
    }
    if (shape.is_on_ribbons()) {
      add_part("stage", *shape.params, "whorl::SwooshStage");
      add_drawing("", *shape.picture);
      add_drawing("solid_", *shape.material);
      return;
    }
    const std::string inputs = "const auto& frame, const Texture* textures, ";
    add_function("pixel", inputs + "Canvas canvas, auto uv", *shape.picture);
    add_function(shape.is_sky() ? "sky" : "material", inputs + "auto point", *shape.material);
    if (shape.is_sky()) text += "  static constexpr bool is_sky = true;\n";
    if (!shape.is_on_sphere()) return;
    add_part("globe", *shape.params, "whorl::Globe");
    add_part("turn", *solid_frame.type.named, "whorl::GlobeFrame");
  }

  std::string text;

 private:
  /// `name` takes the parameters and `inputs`, and passes to `function` what that asks for. Its
  /// textures follow the first `textures`.
  void add_function(const std::string& name, const std::string& inputs, const Declaration& function,
                    std::ptrdiff_t textures = 0) {
    std::vector<std::string> arguments;
    for (const Variable& parameter : function.variables) {
      const bool is_texture = parameter.type.is(Base::texture);
      const std::string argument = is_texture ? "textures[" + std::to_string(textures++) + "]"
                                              : argument_for(parameter, inputs);
      // A vertex takes its mesh's attributes in order, as many as it needs.
      const bool is_attribute = inputs.ends_with("auto extra") && parameter.type.per_pixel;
      arguments.push_back(is_attribute && argument != "position" && argument != "uv" ? "extra"
                                                                                     : argument);
    }
    text += "  static auto " + name + "([[maybe_unused]] " +
            replace_all("const Params& params, " + inputs, ", ", ", [[maybe_unused]] ") +
            ") {\n    return " + function.qualified_name + "(" + join(arguments, ", ") +
            ");\n  }\n";
  }

  std::string argument_for(const Variable& parameter, const std::string& inputs) const {
    const Type& type = parameter.type;
    if (type.named == shape_.params) return "params";
    if (is_named(type, "whorl::Canvas")) return "canvas";
    if (is_named(type, "whorl::Camera")) return "camera";
    if (is_named(type, "whorl::SwooshInstance") || parameter.name == "event") return "one";
    if (type.is(Base::structure)) return type.per_pixel ? "point" : "frame";
    if (inputs.ends_with("auto uv") && type.per_pixel) return "uv";
    return inputs.ends_with("seconds") ? "seconds" : parameter.name;
  }

  /// `name` gives the struct `wanted`, which `whole` is or holds.
  void add_part(const std::string& name, const Declaration& whole, const std::string& wanted) {
    std::string path = whole.qualified_name == wanted ? "whole" : "";
    for (const Variable& member : whole.variables) {
      if (is_named(member.type, wanted)) path = "whole." + member.name;
    }
    if (path.empty()) throw InputError("give " + whole.name + " a member of the type " + wanted);
    text += "  static " + wanted + " " + name + "(const " + whole.qualified_name +
            "& whole) { return " + path + "; }\n";
  }

  void add_drawing(const std::string& prefix, const Declaration& function) {
    const MeshDrawing drawing = mesh_drawing(program_, function);
    text += "  static constexpr Blend " + prefix +
            "blend = Blend::" + (drawing.is_additive ? "additive" : "alpha") + ";\n";
    add_function(prefix + "vertex",
                 "const auto& one, const Camera& camera, Canvas canvas, auto position, "
                 "auto uv, auto extra",
                 *drawing.vertex);
    const bool is_filtered = function.variables.back().name == "dy";
    add_function(prefix + "fragment",
                 std::string("const Texture* textures, auto data") +
                     (is_filtered ? ", auto dx, auto dy" : ""),
                 function);
  }

  void add_events() {
    add_drawing("", *shape_.picture);
    text += "  static Mesh mesh() { return " + shape_.picture->qualified_name + "_mesh(); }\n";
    add_function("event", "const auto& frame, int index", *shape_.staged);
    add_function("floor", "const auto& frame, const Texture* textures, auto point", *shape_.floor,
                 std::ranges::count_if(shape_.picture->variables, [](const Variable& parameter) {
                   return parameter.type.is(Base::texture);
                 }));
    for (const Leaf& leaf : leaves_of(type_of(*shape_.params))) {
      if (leaf.path.ends_with(".count"))
        text += "  static int count(const Params& params) { return params" + leaf.path + "; }\n";
    }
  }

  const Program& program_;
  const EffectShape& shape_;
};

}  // namespace

std::string entries_source(const Program& library) {
  std::string text =
      "#pragma once\n\n#include \"whorl/raster/rasterize.hpp\"\n#include \"whorl/whorl.hpp\"\n\n"
      "namespace whorl::tool {\n";
  std::string visits;
  int count = 0;
  for (const EffectShape& shape : built_in_shapes(library)) {
    const std::string name = "Entry" + std::to_string(count++);
    text += "\nstruct " + name + " {\n" + Entry(library, shape).text + "};\n";
    visits += "  visit(" + name + "());\n";
  }
  return text + "\ntemplate <class Visit>\nvoid for_each_entry(const Visit& visit) {\n" + visits +
         "}\n\n}  // namespace whorl::tool\n";
}

}  // namespace whorl::tool
