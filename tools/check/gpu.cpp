#include "check/gpu.hpp"

#include "catalogue/interpreted.hpp"
#include "check/call_shader.hpp"
#include "emit/names.hpp"

namespace whorl::tool {
namespace {

void set_uniform(unsigned program, const std::string& name, const Type& type,
                 const Values& values) {
  auto next = values.begin();
  for (const Leaf& leaf : leaves_of(type)) {
    const int at =
        gl<int>("glGetUniformLocation", program, (name + shader_path(type, leaf.path)).c_str());
    const std::vector<float> numbers(next, next + leaf.words());
    const std::string size = std::to_string(leaf.type.size);
    if (leaf.type.is(Type::Base::matrix)) {
      gl(("glUniformMatrix" + size + "fv").c_str(), at, 1, false, numbers.data());
    } else if (leaf.type.is(Type::Base::real)) {
      gl(("glUniform" + size + "fv").c_str(), at, 1, numbers.data());
    } else {
      gl(leaf.type.is(Type::Base::unsigned_integer) ? "glUniform1ui" : "glUniform1i", at,
         static_cast<unsigned>(static_cast<std::int64_t>(*next)));
    }
    next += leaf.words();
  }
}

void draw_mesh(const Mesh& mesh, int instances) {
  const unsigned buffers[] = {generated("glGenBuffers"), generated("glGenBuffers")};
  gl("glBindBuffer", gl_array_buffer, buffers[0]);
  gl("glBufferData", gl_array_buffer, mesh.vertices.size() * sizeof(MeshVertex),
     mesh.vertices.data(), gl_static_draw);
  gl("glBindBuffer", gl_element_buffer, buffers[1]);
  gl("glBufferData", gl_element_buffer, mesh.indices.size() * 4, mesh.indices.data(),
     gl_static_draw);
  const std::size_t offsets[] = {offsetof(MeshVertex, position), offsetof(MeshVertex, uv),
                                 offsetof(MeshVertex, extra)};
  for (unsigned i = 0; i < 3; ++i) {
    gl("glEnableVertexAttribArray", i);
    gl("glVertexAttribPointer", i, i == 1 ? 2 : 3, gl_float, false, int{sizeof(MeshVertex)},
       offsets[i]);
  }
  gl("glDrawElementsInstanced", gl_triangles, static_cast<int>(mesh.indices.size()),
     gl_unsigned_int, std::size_t{0}, instances);
  for (unsigned i = 0; i < 3; ++i) gl("glDisableVertexAttribArray", i);
  gl("glDeleteBuffers", 2, &buffers[0]);
}

void draw_pass(const Look& look, const Scene& scene, std::size_t index) {
  const Effect& effect = *look.effect;
  const Pass& pass = look.passes()[index];
  const PassOptions options{.is_solid = look.camera.has_value()};
  static std::map<const Pass*, unsigned> programs;
  unsigned& program = programs[&pass];
  if (program == 0)
    program = link_program(pass_shaders(effect, pass, find_language("glsl"), options));
  gl("glUseProgram", program);

  const Vec2<float> size(look.width, look.height);
  const Declaration& frame = pass_frame_function(effect, options);
  const auto& [orbit, sun, view] = scene.studio;
  set_uniform(program, "size", {Type::Base::real, 2}, {size.x, size.y});
  set_uniform(program, "params", type_of(*effect.called.params), values_of(effect, look.params));
  set_uniform(program, "frame", frame.type,
              frame_values(effect, frame, look.params, canvas_of(size), scene.seconds));
  set_uniform(program, "studio", type_of(*effect.program->lookup("whorl::detail::Studio")),
              {orbit.x, orbit.y, orbit.z, sun.x, sun.y, sun.z, 0.0});
  gl(pass.blend == Blend::opaque ? "glDisable" : "glEnable", gl_blend);
  gl(pass.faces == Faces::both ? "glDisable" : "glEnable", gl_cull_face);
  gl("glBlendFunc", gl_one, pass.blend == Blend::alpha ? gl_one_minus_source_alpha : gl_one);
  gl("glDepthMask", pass.blend == Blend::opaque);
  draw_mesh(pass.mesh.empty() ? quad_mesh() : *scene.passes[index].mesh,
            effect.instances(pass, look.params));
}

}  // namespace

std::vector<Values> call_on_gpu(const Program& program, const Declaration& function,
                                const std::vector<Values>& calls, const FloatImage& texture) {
  const unsigned shaders =
      link_program({"void main() { gl_Position = vec4(4 * (gl_VertexID & 1) - 1, 2 * (gl_VertexID "
                    "& 2) - 1, 0, 1); }",
                    call_shaders(find_language("glsl"), program, function).fragment});
  FloatImage target(result_count(function), static_cast<int>(calls.size()));
  const unsigned textures[] = {upload(0, call_inputs(calls)), upload(1, texture),
                               upload(2, target)};
  gl("glFramebufferTexture2D", gl_framebuffer, gl_color_attachment_0, gl_texture_2d, textures[2],
     0);
  gl("glViewport", 0, 0, target.width, target.height);
  gl("glUseProgram", shaders);
  gl("glUniform1i", gl<int>("glGetUniformLocation", shaders, "whorl_picture"), 1);
  gl("glDrawArrays", gl_triangles, 0, 3);
  gl("glReadPixels", 0, 0, target.width, target.height, gl_rgba, gl_float, target.channels.data());
  gl("glDeleteTextures", 3, &textures[0]);
  gl("glDeleteProgram", shaders);
  return call_results(target);
}

FloatImage draw_on_gpu(const Look& look, const Scene& scene, const FloatImage& texture) {
  FloatImage target(look.width, look.height);
  // Every sampler reads unit 0 until it is told otherwise.
  const unsigned textures[] = {upload(0, texture), upload(1, target)};
  const unsigned depth = generated("glGenRenderbuffers");
  gl("glBindRenderbuffer", gl_renderbuffer, depth);
  gl("glRenderbufferStorage", gl_renderbuffer, gl_depth_32f, target.width, target.height);
  gl("glFramebufferRenderbuffer", gl_framebuffer, gl_depth_attachment, gl_renderbuffer, depth);
  gl("glFramebufferTexture2D", gl_framebuffer, gl_color_attachment_0, gl_texture_2d, textures[1],
     0);
  gl("glViewport", 0, 0, target.width, target.height);
  gl("glDepthMask", true);
  gl("glClear", gl_color_and_depth);
  gl("glEnable", gl_depth_test);
  // The shaders draw upside down, so that row 0 is the top.
  gl("glFrontFace", gl_clockwise);
  for (std::size_t i = 0; i < look.passes().size(); ++i) draw_pass(look, scene, i);
  for (const unsigned state : {gl_depth_test, gl_blend, gl_cull_face}) gl("glDisable", state);
  gl("glReadPixels", 0, 0, target.width, target.height, gl_rgba, gl_float, target.channels.data());
  gl("glDeleteTextures", 2, &textures[0]);
  gl("glDeleteRenderbuffers", 1, &depth);
  return target;
}

}  // namespace whorl::tool
