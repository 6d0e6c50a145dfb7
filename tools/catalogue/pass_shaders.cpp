#include "catalogue/pass_shaders.hpp"

#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// What differs between the languages. @NAME marks a hole.
struct Frame {
  const char* texture;
  const char* vertex;
  const char* fragment;
};

constexpr Frame glsl_frame = {"uniform sampler2D $0;\n", R"(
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

constexpr Frame hlsl_frame = {"Texture2D $0;\nSamplerState $0_sampler;\n", R"(
float4 main(float3 position : POSITION, float2 uv : TEXCOORD0, float3 extra : TEXCOORD1,
            uint instance_id : SV_InstanceID, out float4 data : TEXCOORD0) : SV_Position {
  int instance = int(instance_id);
@SETUP
  WhorlShadedVertex shaded = @CALL;
  data = shaded.data;
  return shaded.position * float4(1.0, -1.0, 1.0, 1.0);
}
)",
                              R"(
float4 main(float4 data : TEXCOORD0, float4 pixel : SV_Position) : SV_Target {
  float2 uv = pixel.xy / size;
@SETUP
  return @CALL;
}
)"};

/// A call that passes each parameter the variable of the same name.
std::string call_by_names(const Declaration& function, const Language& language) {
  std::vector<std::string> arguments;
  for (const Variable& parameter : function.variables) {
    const bool is_texture = parameter.type.is(Type::Base::texture);
    arguments.push_back(is_texture
                            ? replace_all(language.texture_argument, "$0", "slot_" + parameter.name)
                            : parameter.name);
  }
  return function.shader_name + "(" + join(arguments, ", ") + ")";
}

/// `main` after the library functions that it names.
std::string with_library(const std::string& main, const Language& language) {
  Declarations roots;
  for (const Declaration& declaration : library_program().declarations) {
    const std::string& name = declaration.shader_name;
    if (main.find(name + "(") != std::string::npos || main.find(name + " ") != std::string::npos)
      roots.push_back(&declaration);
  }
  return print_shader(library_program(), language, roots) + "\n" + main;
}

}  // namespace

PassShaders pass_shaders(const Effect& effect, const Pass& pass, const Language& language,
                         const PassOptions& options) {
  const Frame& shape = language.name == "glsl" ? glsl_frame : hlsl_frame;
  const auto vector = [&](const char* size) {
    return replace_all(language.vector_type, "$N", size);
  };
  const Declaration& frame = library_program().find(effect.name + "_frame");
  const std::string frame_type = frame.type.named->shader_name;

  std::string uniforms = "uniform " + frame.variables[0].type.named->shader_name +
                         " params;\nuniform " + vector("2") + " size;\n";
  std::string setup = "  WhorlCanvas canvas = whorl_canvas_of(size);";
  uniforms +=
      options.takes_seconds ? "uniform float seconds;\n" : "uniform " + frame_type + " frame;\n";
  if (options.takes_seconds)
    setup += "\n  " + frame_type + " frame = " + call_by_names(frame, language) + ";";
  std::string textures;
  for (const Slot& slot : effect.slots)
    textures += replace_all(shape.texture, "$0", "slot_" + slot.name);

  const auto fill = [&](const std::string& text, const std::string& call) {
    return with_library(replace_all(replace_all(uniforms + text, "@SETUP", setup), "@CALL", call),
                        language);
  };
  const std::string color = call_by_names(library_program().find(pass.pixel), language);
  const std::string unmoved =
      "whorl_default_shaded_vertex();\n  shaded.position = " + vector("4") + "(position, 1.0)";
  return {
      fill(shape.vertex, pass.mesh.empty() ? unmoved : pass.vertex),
      fill(textures + shape.fragment, options.encodes ? "whorl_to_display(" + color + ")" : color)};
}

}  // namespace whorl::tool
