#include "effect/kernel_source.hpp"

#include "effect/stages.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Statements that fill `params` from `words`. A choice is stored as its index.
std::string unpacking(const Declaration& params) {
  const std::vector<Leaf> leaves = components_of(type_of(params));
  std::string text;
  std::size_t at = 0;
  for (const std::string& path : component_paths(type_of(params))) {
    const Type& type = leaves[at].type;
    std::string word = "words[" + std::to_string(at++) + "]";
    std::vector<std::string> choices;
    for (std::size_t i = 0; type.named && i < type.named->variables.size(); ++i)
      choices.push_back(type.named->variables[i].value->text);
    if (type.named) word = "choice_of({" + join(choices, ", ") + "}, " + word + ")";
    text += "  unpack(params" + path + ", " + word + ");\n";
  }
  return text;
}

/// The methods of a pass on a mesh. What does not depend on the vertex is worked out before them.
void add_mesh_pass(StageWriter stage, const Pass& pass, const std::string& test,
                   std::string& vertices, std::string& samples) {
  StageWriter pixels = stage;
  stage.begin_instance(pass);
  vertices += test + "{\n  using T = " + (pass.displaces ? "PixelValue" : "Value") + ";\n" +
              stage.binder.take_lines();
  const std::string vertex = stage.vertex_call(pass);
  vertices +=
      "  run_vertices<T>(batch, [=, *this](Vec3<T> position, Vec2<T> uv, Vec3<T> extra) {\n" +
      stage.binder.take_lines() + "  return " + vertex + "; });\n  }\n";
  const std::string pixel = pixels.pixel_call(pass);
  samples += test + "return run_samples(queue, [*this](Vec4<T> data, Vec4<T> dx, Vec4<T> dy) {\n" +
             pixels.binder.take_lines() + "  return " + pixel + "; });\n";
}

/// The kernel of the 2D view, or of the effect in 3D and of its maps.
std::string view_source(const Program& program, const Interface& effect, bool is_solid) {
  StageWriter stage(program, effect, is_solid);
  std::string text = std::string("struct ") + (is_solid ? "Solid" : "Flat") + " final : KernelOf<" +
                     (is_solid ? "Solid" : "Flat") + "> {\n  using KernelOf::KernelOf;\n  " +
                     full_name(type_of(*effect.params)) + " params = params_of(in.params);\n";
  if (is_solid) text += "  ::whorl::detail::Studio studio = in.studio;\n";
  int count = 0;
  for (const std::string& name : stage_textures(effect, is_solid))
    text += "  Texture slot_" + name + " = in.textures[" + std::to_string(count++) + "];\n";
  // The frame function gets the canvas of the image, and a mesh gets the finer one of its samples.
  const Type canvas = library_type(program, "Canvas");
  stage.binder.give(Meaning::seconds, "in.seconds");
  stage.binder.give(canvas, "in.canvas");
  if (effect.has_water) {
    stage.binder.declare(effect.solid.frame->type, "frame",
                         "struct_of<::whorl::WaterFrame>(in.water)");
  } else {
    stage.binder.declare("frame", *effect.role(is_solid).frame);
  }
  const std::vector<Pass> passes = stage_passes(program, effect, is_solid);
  stage.binder.declare(canvas, "canvas", passes[0].mesh.empty() ? "in.canvas" : "in.fine_canvas");
  stage.begin_frame();
  text += stage.binder.take_lines();

  if (passes[0].mesh.empty()) {
    return text +
           "  void shade(const Surface& surface, const Rect& rect) const override {\n"
           "    shade_rect<T>(surface, rect, [*this](const Vec2<T>& uv) { return " +
           stage.pixel_call(passes[0]) + "; });\n  }\n};\n";
  }
  if (is_solid && effect.has_material()) {
    // The vertices and the maps share one copy of the material. So do the pixels, unless they have
    // a wider type.
    const Type& point = effect.solid.function->variables.back().type;
    stage.binder.give(point, "point");
    text += "  template <class T> using Point = " + full_name(point) +
            ";\n  template <class T> Material<T> material_at(const Point<T>& point) const {\n"
            "    return " +
            stage.binder.call(*effect.solid.function) +
            ";\n  }\n  WHORL_OUT_OF_LINE Material<PixelValue> material_at(const Point<PixelValue>& "
            "point) const {\n    return material_at<PixelValue>(point);\n  }\n";
    stage.shown_call = "material_at(here)";
    std::string where = effect.has_water ? ", frame.area" : "";
    for (const char* part : {"whorl::Globe", "whorl::GlobeFrame"}) {
      if (effect.kind == EffectKind::sphere)
        where += ", " + stage.binder.value_of(type_of(*program.lookup(part)));
    }
    text += "  void map(const void* uv, void* color) const override { draw_map(*this, uv, color" +
            where + "); }\n";
  }
  std::string vertices;
  std::string samples;
  for (std::size_t i = 0; i < passes.size(); ++i)
    add_mesh_pass(stage, passes[i], "  if (pass == " + std::to_string(i) + ") ", vertices, samples);
  return text +
         "  void vertices(int pass, int instance, const VertexBatch& batch) const override {\n" +
         vertices +
         "  }\n  bool samples(int pass, const ::whorl::detail::SampleQueue& queue) "
         "const override {\n" +
         samples + "  return true;\n  }\n};\n";
}

}  // namespace

std::string kernel_source(const Program& program, const Interface& effect) {
  const std::string params = full_name(type_of(*effect.params));
  const bool has_solid = effect.kind != EffectKind::screen;
  return "namespace whorl::tool::builds::WHORL_KERNELS {\nnamespace " + effect.name +
         "_kernel {\nnamespace {\nusing T = ShaderValue;\n" + params +
         " params_of(const std::uint32_t* words) {\n  " + params + " params = {};\n" +
         unpacking(*effect.params) + "  return params;\n}\n" + view_source(program, effect, false) +
         (has_solid ? view_source(program, effect, true) : "using Solid = Flat;\n") +
         "}\n}\nKernel* start_" + effect.name +
         "(const KernelInputs& in) {\n  if (in.is_solid) return new " + effect.name +
         "_kernel::Solid(in);\n  return new " + effect.name + "_kernel::Flat(in);\n}\n}\n";
}

std::string probe_source(const Program& program, const Interface& effect) {
  std::string text = "namespace whorl::detail {\ntemplate <class T, class Time> void " +
                     effect.name + "_probe(" + full_name(type_of(*effect.params)) + " params, ";
  for (const TextureInput& texture : effect.textures) text += "Texture slot_" + texture.name + ", ";
  text +=
      "Canvas canvas, Time seconds, int instance, Vec3<T> position, Vec2<T> uv, Vec3<T> extra) {\n"
      "const Studio studio = event_studio();\n"
      "const Vec4<T> dx = Vec4<T>(canvas.pixel, 0.0f, 0.0f, 0.0f);\n"
      "const Vec4<T> dy = Vec4<T>(0.0f, canvas.pixel, 0.0f, 0.0f);\n";
  for (const bool is_solid : {false, true}) {
    for (const Pass& pass : stage_passes(program, effect, is_solid)) {
      if (!pass.mesh.empty() && !pass.shown && !pass.draws_events) continue;
      StageWriter stage(program, effect, is_solid);
      stage.binder.declare("frame", *effect.role(is_solid).frame);
      stage.begin_frame();
      stage.begin_instance(pass);
      if (pass.vertex) {
        stage.binder.add_line("Vec4<T> data; {");
        const std::string vertex = stage.vertex_call(pass);
        stage.binder.add_line("data = " + vertex + ".data; }");
      }
      const std::string pixel = stage.pixel_call(pass);
      text += "{" + stage.binder.take_lines() + pixel + ";}\n";
    }
  }
  return text + "}\n}\n";
}

}  // namespace whorl::tool
