#include "export/nodes.hpp"

#include <algorithm>

#include "effect/discover.hpp"
#include "emit/expression_printer.hpp"
#include "emit/names.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

/// Nodes have no pins for structs, integers or arrays. So a struct becomes an input per member, an
/// integer becomes a float, a `Canvas` becomes a size in pixels, and a frame becomes the seconds.
class Wrapper {
 public:
  Wrapper(const Program& program, Engine engine, const Declaration& function,
          const Declaration* look)
      : program_(program),
        look_(look),
        engine_(engine),
        node_name_(function.shader_name),
        function_(without_arrays(program, function)) {
    if (function.type.is(Base::none) ||
        std::ranges::count(function.variables, Passing::reference, &Variable::passing) > 0) {
      obstacle = "it changes a parameter";
      return;
    }
    if (takes_struct(function, "whorl::WaterFrame")) {
      obstacle = "it needs a Water";
      return;
    }
    uses.push_back(&function_);
    std::vector<std::string> arguments;
    for (const Variable& parameter : function_.variables)
      arguments.push_back(argument_for(parameter));
    add_results(function_.shader_name + "(" + comma_list(arguments) + ")");
  }

  /// Why the function cannot be a node, or nothing.
  std::string obstacle;
  /// What the wrapper calls.
  Declarations uses;

  std::string print() const {
    const bool is_unity = engine_ == Engine::unity;
    const std::string name = node_name_ + (is_unity ? "_float" : "_node");
    const std::string usage =
        is_unity ? "// Custom Function node, in File mode. Name: " + node_name_ + "\n"
                 : "// Custom node. Code: return " + name + "(" + join(pins_, ", ") + ");\n";
    return guarded(
        name,
        usage + wrap_line(0, returned_type_ + " " + name + "(" + comma_list(parameters_) + ") {") +
            body_ + "}\n");
  }

 private:
  static const Language& hlsl() { return find_language("hlsl"); }

  void add_line(const std::string& text) { body_ += wrap_line(2, text); }

  std::string fresh_name(const std::string& wanted) {
    std::string name = safe_name(wanted);
    if (name.ends_with('_')) name += "value";
    const std::string stem = name;
    for (int i = 2; !names_.insert(name).second; ++i) name = stem + std::to_string(i);
    return name;
  }

  static std::string pin_type(const Type& type) {
    const bool is_whole = type.is_whole() || type.is(Base::enumeration);
    return is_whole ? "float" : type_name(hlsl(), type);
  }

  /// Adds an input, and gives the expression that reads it.
  std::string add_input(const Type& type, const std::string& wanted) {
    std::string name = fresh_name(wanted);
    pins_.push_back(name);
    if (type.is(Base::texture) && engine_ == Engine::unity) {
      parameters_.push_back("UnityTexture2D " + name);
      return name + ".tex, " + name + ".samplerstate";
    }
    if (type.is(Base::texture)) {
      parameters_.push_back("Texture2D " + name + ", SamplerState " + name + "Sampler");
      pins_.push_back(name + "Sampler");
      return name + ", " + name + "Sampler";
    }
    if (type.is(Base::matrix) && engine_ == Engine::unreal)
      obstacle = "Unreal's materials have no matrix pins";
    parameters_.push_back(pin_type(type) + " " + name);
    if (type.is_whole() || type.is(Base::enumeration))
      return type_name(hlsl(), type) + "(round(" + name + "))";
    return name;
  }

  /// Calls `visit(path in the shader, member)` for each member that is not itself a struct.
  template <class Visit>
  void each_member(const Declaration& structure, const std::string& path, const Visit& visit) {
    for (const Variable& member : structure.variables) {
      const std::string inner = path + "." + member_name(structure, member.name);
      if (member.type.count > 0) {
        obstacle = "'" + structure.name + "' holds an array";
      } else if (member.type.is(Base::structure)) {
        each_member(*member.type.named, inner, visit);
      } else {
        visit(inner, member);
      }
    }
  }

  /// The function that gives a struct of this type, so that its members need no pins.
  const Declaration* maker_of(const Type& type) const {
    if (look_ && look_->type.same_as(type)) return look_;
    const Declaration* frame = maker_for(program_, function_);
    return frame && frame->type.same_as(type) ? frame : nullptr;
  }

  static bool is_uv_point(const Type& type) { return is_named(type, "whorl::UvPoint"); }

  /// Unity's v runs up the picture, and Whorl's runs down. A function that only maps uv to uv, such
  /// as `twirl`, needs no flip.
  bool flips_v() const {
    const Type& result = function_.type;
    const bool gives_place = (result.is_vector() && result.size == 2) || is_uv_point(result);
    const auto is_texture = [](const Variable& input) { return input.type.is(Base::texture); };
    return engine_ == Engine::unity &&
           (!gives_place || std::ranges::any_of(function_.variables, is_texture));
  }

  /// Whether it gives the place in a texture that shows a direction.
  bool gives_texture_place() const {
    return function_.qualified_name == "whorl::cube_strip_uv" ||
           function_.qualified_name == "whorl::direction_to_equirect";
  }

  std::string argument_for(const Variable& parameter) {
    const Type& type = parameter.type;
    if (type.count > 0) obstacle = "it takes an array";
    if (!type.is(Base::structure)) {
      const std::string value = add_input(type, parameter.name);
      const bool flips = flips_v() && parameter.name == "uv" && type.size == 2;
      return flips ? "float2(" + value + ".x, 1.0 - " + value + ".y)" : value;
    }
    if (const auto built = structs_.find({type.named, parameter.name}); built != structs_.end())
      return built->second;

    std::string local = structs_[{type.named, parameter.name}] = fresh_name(parameter.name);
    const std::string head = type.named->shader_name + " " + local;
    if (is_named(type, "whorl::Canvas")) {
      uses.push_back(program_.by_qualified_name.at("whorl::canvas_of"));
      add_line(head + " = whorl_canvas_of(" + add_input({Base::real, 2}, "resolution") + ");");
    } else if (const Declaration* maker = maker_of(type)) {
      uses.push_back(maker);
      std::vector<std::string> arguments;
      for (const Variable& input : maker->variables) arguments.push_back(argument_for(input));
      add_line(head + " = " + maker->shader_name + "(" + comma_list(arguments) + ");");
    } else {
      add_line(head + ";");
      each_member(*type.named, local, [&](const std::string& path, const Variable& member) {
        add_line(path + " = " + add_input(member.type, member.name) + ";");
      });
      if (flips_v() && is_uv_point(type)) {
        add_line(replace_all("@.uv.y = 1.0 - @.uv.y;", "@", local));
        add_line(replace_all("@.dx.y = -@.dx.y;", "@", local));
        add_line(replace_all("@.dy.y = -@.dy.y;", "@", local));
        flips_normal_ = is_named(function_.type, "whorl::Material");
      }
    }
    return local;
  }

  /// Unity takes every result as an out parameter. Unreal returns the first.
  void add_results(const std::string& call) {
    std::string returned;
    const auto add_output = [&](const std::string& value, const Variable& output) {
      if (engine_ == Engine::unreal && returned.empty()) {
        returned_type_ = pin_type(output.type);
        returned = value;
        return;
      }
      pins_.push_back(fresh_name(output.name));
      parameters_.push_back("out " + pin_type(output.type) + " " + pins_.back());
      add_line(pins_.back() + " = " + value + ";");
    };
    if (function_.type.is(Base::structure)) {
      const std::string result = fresh_name("result");
      add_line(function_.type.named->shader_name + " " + result + " = " + call + ";");
      if (flips_normal_) add_line(replace_all("@.normal.y = -@.normal.y;", "@", result));
      each_member(*function_.type.named, result, add_output);
    } else {
      add_output(call, {function_.type, "Out", {}, {}});
      if (engine_ == Engine::unity && gives_texture_place())
        add_line(replace_all("@.y = 1.0 - @.y;", "@", pins_.back()));
    }
    if (!returned.empty()) add_line("return " + returned + ";");
  }

  const Program& program_;
  const Declaration* look_;
  Engine engine_;
  std::string node_name_;
  const Declaration& function_;
  std::set<std::string> names_;
  std::map<std::pair<const Declaration*, std::string>, std::string> structs_;
  std::vector<std::string> parameters_;
  std::vector<std::string> pins_;
  std::string returned_type_ = "void";
  std::string body_;
  bool flips_normal_ = false;
};

}  // namespace

std::string print_wrapped_shader(const Program& program, Engine engine, const Declarations& roots,
                                 bool is_chosen, std::vector<std::string>* notes,
                                 const Declaration* look) {
  Declarations needed = roots;
  std::string wrappers;
  for (const Declaration* root : roots) {
    const bool is_helper = root->is_internal() || root->name.ends_with("_frame") ||
                           root->variables.empty() || root == look ||
                           (root->name.ends_with("_loop") &&
                            root->type.same_as(root->variables[0].type) && root->type.named);
    if (root->kind != Declaration::Kind::function || is_helper) continue;
    const Wrapper wrapper(program, engine, *root, look);
    if (wrapper.obstacle.empty()) {
      wrappers += wrapper.print();
      needed.insert(needed.end(), wrapper.uses.begin(), wrapper.uses.end());
      continue;
    }
    const std::string why = in_quotes(root->name) + " cannot be a node: " + wrapper.obstacle +
                            "; call it from a function of your own";
    if (is_chosen) throw InputError(why);
    wrappers += "\n// " + why + ".\n";
    if (notes && !root->file.starts_with("whorl/")) notes->push_back(why);
  }
  const std::string settings =
      engine == Engine::unity
          ? "#ifndef WHORL_TEXTURES_BOTTOM_UP\n#define WHORL_TEXTURES_BOTTOM_UP\n#endif\n\n"
          : "";
  return settings + print_shader(program, find_language("hlsl"), needed) + wrappers;
}

}  // namespace whorl::tool
