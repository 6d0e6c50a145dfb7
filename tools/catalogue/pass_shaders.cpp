#include "catalogue/pass_shaders.hpp"

#include <algorithm>

#include "emit/expression_printer.hpp"
#include "emit/names.hpp"
#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// What differs between the languages. @NAME marks a hole. A texture named $0, and a uniform that
/// is declared as $0, have the number $1.
struct Frame {
  const char* texture;
  const char* uniform;
  const char* across;
  const char* down;
  const char* vertex;
  const char* fragment;
};

constexpr Frame glsl_frame = {"uniform sampler2D $0;\n",
                              "uniform $0;\n",
                              "dFdx(data)",
                              "dFdy(data)",
                              R"(
layout(location = 0) in vec3 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec3 extra;
out vec4 data;
void main() {
  int instance = gl_InstanceID;
@SETUP
  WhorlShadedVertex shaded = @CALL;
  gl_Position = shaded.position * vec4(1.0, -1.0, 1.0, 1.0);
  data = shaded.data;
}
)",
                              R"(
in vec4 data;
out vec4 result;
void main() {
  vec2 uv = gl_FragCoord.xy / size;
@SETUP
  result = @CALL;
}
)"};

constexpr Frame hlsl_frame = {
    "Texture2D $0 : register(t$1);\nSamplerState $0_sampler : register(s$1);\n",
    "uniform $0;\n",
    "ddx(data)",
    "ddy(data)",
    R"(
float4 main(float3 position : POSITION, float2 uv : TEXCOORD0, float3 extra : TEXCOORD1,
            uint instance_id : SV_InstanceID, out float4 data : TEXCOORD0) : SV_Position {
  int instance = int(instance_id);
@SETUP
  WhorlShadedVertex shaded = @CALL;
  data = shaded.data;
#ifdef DIRECT3D
  return float4(shaded.position.xy, 0.5 * (shaded.position.z + shaded.position.w), shaded.position.w);
#else
  return shaded.position * float4(1.0, -1.0, 1.0, 1.0);
#endif
}
)",
    R"(
float4 main(float4 pixel : SV_Position, float4 data : TEXCOORD0) : SV_Target {
  float2 uv = pixel.xy / size;
@SETUP
  return @CALL;
}
)"};

constexpr Frame wgsl_frame = {
    "@group(1) @binding($1) var $0: texture_2d<f32>;\n@group(2) @binding($1) var $0_sampler: "
    "sampler;\n",
    "@group(0) @binding($1) var<uniform> $0;\n",
    "dpdx(data)",
    "dpdy(data)",
    R"(
struct Corner { @builtin(position) position: vec4f, @location(0) data: vec4f }
@vertex fn main(@location(0) position: vec3f, @location(1) uv: vec2f, @location(2) extra: vec3f,
                @builtin(instance_index) instance_id: u32) -> Corner {
  let instance = i32(instance_id);
@SETUP
  var shaded: WhorlShadedVertex = @CALL;
  let clip = shaded.position;
  return Corner(vec4f(clip.xy, 0.5 * (clip.z + clip.w), clip.w), shaded.data);
}
)",
    R"(
@fragment fn main(@builtin(position) pixel: vec4f, @location(0) data: vec4f) -> @location(0) vec4f {
  let uv = pixel.xy / size;
@SETUP
  return @CALL;
}
)"};

/// One of Whorl's own, whatever the user has called theirs; or an adapter by its full name.
const Declaration& declared(const Program& program, const std::string& name) {
  for (const char* scope : {"", "whorl::", "whorl::detail::"}) {
    const Declaration* found = program.lookup(scope + name);
    if (found && found->qualified_name.starts_with("whorl::")) return *found;
  }
  throw std::logic_error("a pass names " + name + ", which is not declared");
}

/// The body of one entry point: the values that it has, and calls that take them.
class Scope {
 public:
  Scope(const Language& language, const Frame& shape)
      : language_(language), by_name_{{"dx", shape.across},      {"dy", shape.down},
                                      {"normal", "extra"},       {"tangent", "extra"},
                                      {"direction", "position"}, {"index", "instance"},
                                      {"height", "0.0"},         {"part", "extra"}} {}

  /// Offers a struct, and those that it holds, to parameters of their types. It hides any earlier
  /// one.
  void offer(const std::string& name, const Declaration& structure) {
    by_type_[&structure] = name;
    for (const Variable& member : structure.variables) {
      if (member.type.is(Type::Base::structure))
        by_type_[member.type.named] =
            name + shader_path(type_of(structure), "." + member.name, language_);
    }
  }

  /// Declares what `function` gives.
  void define(const std::string& name, const Declaration& function) {
    add_local(function.type, name, call(function));
    if (function.type.named) offer(name, *function.type.named);
  }

  /// Declares the `material`, or the `sky`: at a vertex, or over the footprint of a pixel's `data`.
  void define_material(const Declaration& function, bool has_footprint) {
    const Declaration& point = *function.variables.back().type.named;
    const Variable& first = point.variables[0];
    const std::string part = first.type.size == 2 ? ".xy" : ".xyz";
    add_local(type_of(point), "here", defaults_name(point) + "()");
    add_line("here." + first.name + " = " + (has_footprint ? "data" + part : value_of(first)));
    for (const std::string side : {"dx", "dy"}) {
      if (has_footprint) add_line("here." + side + " = " + by_name_.at(side) + part);
    }
    offer("here", point);
    define(function.type.named ? "material" : "sky", function);
    by_name_["height"] = "material.height";
  }

  void name(const std::string& parameter, const std::string& value) { by_name_[parameter] = value; }
  void add_line(const std::string& line) { text += "  " + line + ";\n"; }
  void add_local(const Type& type, const std::string& name, const std::string& value) {
    add_line(language_.variable_keyword + declarator(language_, type, name) + " = " + value);
  }

  std::string call(const Declaration& function) const {
    std::vector<std::string> arguments;
    for (const Variable& parameter : function.variables) arguments.push_back(value_of(parameter));
    return function.shader_name + "(" + join(arguments, ", ") + ")";
  }

  std::string text;

 private:
  std::string value_of(const Variable& parameter) const {
    if (parameter.type.is(Type::Base::texture))
      return replace_all(language_.texture_argument, "$0",
                         (parameter.name.starts_with("slot_") ? "" : "slot_") + parameter.name);
    if (parameter.type.is(Type::Base::structure)) return by_type_.at(parameter.type.named);
    if (parameter.name == "corner") return parameter.type.size == 2 ? "position.xy" : "extra";
    return by_name_.contains(parameter.name) ? by_name_.at(parameter.name) : parameter.name;
  }

  const Language& language_;
  std::map<std::string, std::string> by_name_;
  std::map<const Declaration*, std::string> by_type_;
};

/// A shader that works out its own frame draws rings with no array.
const Declaration& pixel_function(const Program& program, const Pass& pass,
                                  const PassOptions& options) {
  const Declaration& function = declared(program, pass.pixel);
  return options.takes_seconds || options.avoids_arrays ? program.without_arrays(function)
                                                        : function;
}

/// `main` after the library functions that it names.
std::string with_library(const Program& program, const std::string& main,
                         const Language& language) {
  Declarations roots;
  for (const Declaration& declaration : program.declarations) {
    const std::string& name = declaration.shader_name;
    if (declaration.qualified_name.starts_with("whorl::") &&
        std::ranges::any_of("( ;",
                            [&](char next) { return main.find(name + next) != std::string::npos; }))
      roots.push_back(&declaration);
  }
  return print_shader(program, language, roots) + "\n" + main;
}

}  // namespace

const Declaration& pass_frame_function(const Effect& effect, const PassOptions& options) {
  const Program& program = effect.program();
  const bool has_material = options.is_solid && !effect.solid.material.empty();
  return *program.frame_function_of(
      has_material ? declared(program, effect.solid.material)
                   : pixel_function(program, {effect.header ? effect.passes[0].pixel : effect.name},
                                    options));
}

PassShaders pass_shaders(const Effect& effect, const Pass& pass, const Language& language,
                         const PassOptions& options) {
  const Program& program = effect.program();
  const Frame& shape = language.name == "glsl"   ? glsl_frame
                       : language.name == "hlsl" ? hlsl_frame
                                                 : wgsl_frame;
  const auto numbered = [](const char* pattern, const std::string& what, int number) {
    return replace_all(replace_all(pattern, "$1", std::to_string(number)), "$0", what);
  };
  Scope common(language, shape);
  std::string uniforms;
  int count = 0;
  const auto add_uniform = [&](const std::string& name, const Type& type) {
    uniforms += numbered(shape.uniform, declarator(language, type, name), count++);
    if (type.named) common.offer(name, *type.named);
  };
  add_uniform("size", {Type::Base::real, 2});
  const Declaration& frame = pass_frame_function(effect, options);
  add_uniform("params", frame.variables[0].type);
  common.define("canvas", declared(program, "canvas_of"));
  if (options.takes_seconds) {
    add_uniform("seconds", {Type::Base::real});
    common.define("frame", frame);
  } else {
    add_uniform("frame", frame.type);
  }
  const bool has_floor = !effect.solid.floor.empty();
  if (options.is_solid) add_uniform("studio", type_of(declared(program, "Studio")));
  if (has_floor && !options.is_solid) common.define("studio", declared(program, "event_studio"));
  if (has_floor || options.is_solid) {
    common.name("lamps", effect.solid.has_lamps ? "1.0" : "0.0");
    common.name("orbit", "studio.orbit");
    if (effect.has_ribbons()) {
      common.define("seen", declared(program, "orbit_swoosh_frame"));
    } else {
      common.define("camera", declared(program, "orbit_camera"));
    }
  }
  std::string textures;
  count = 0;
  for (const Slot& slot : options.is_solid ? effect.solid.slots : effect.slots)
    textures += numbered(shape.texture, "slot_" + slot.name, count++);

  Scope vertex = common;
  if (pass.instances == 0)
    vertex.define("one",
                  declared(program, has_floor ? effect.name + "_staged" : "swoosh_instance"));
  if (pass.displaces) vertex.define_material(declared(program, effect.solid.material), false);
  const std::string shaded =
      pass.mesh.empty() ? "whorl_default_shaded_vertex();\n  shaded.position = " +
                              type_name(language, {Type::Base::real, 4}) + "(position, 1.0)"
                        : vertex.call(declared(program, pass.vertex));

  Scope pixel = common;
  const Declaration& function = pixel_function(program, pass, options);
  if (takes_struct(function, "whorl::Material"))
    pixel.define_material(declared(program, effect.solid.material + effect.solid.floor), true);
  if (options.is_solid && !effect.solid.sky.empty()) {
    const Declaration& params = *frame.variables[0].type.named;
    pixel.add_local(type_of(params), "lit", "params");
    if (std::ranges::count(params.variables, "sun", &Variable::name) > 0)
      pixel.add_line("lit.sun = studio.sun");
    pixel.offer("lit", params);
    pixel.define_material(declared(program, effect.solid.sky), true);
  }
  const std::string color = pixel.call(function);

  const auto fill = [&](const std::string& text, const Scope& scope, const std::string& call) {
    return with_library(
        program, replace_all(replace_all(uniforms + text, "@SETUP\n", scope.text), "@CALL", call),
        language);
  };
  return {fill((pass.displaces ? textures : "") + shape.vertex, vertex, shaded),
          fill(textures + shape.fragment, pixel,
               options.encodes ? "whorl_to_display(" + color + ")" : color)};
}

}  // namespace whorl::tool
