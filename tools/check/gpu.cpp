#include "check/gpu.hpp"

#include "check/call_shader.hpp"
#include "support/error.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The constants of EGL and OpenGL that are used here. Their headers are not needed to build.
constexpr unsigned egl_surfaceless_mesa = 0x31DD, egl_opengl_api = 0x30A2,
                   egl_major_version = 0x3098, egl_minor_version = 0x30FB, egl_none = 0x3038;
constexpr unsigned gl_triangles = 0x0004, gl_texture_2d = 0x0DE1, gl_float = 0x1406,
                   gl_rgba = 0x1908, gl_renderer = 0x1F01, gl_texture_0 = 0x84C0,
                   gl_min_filter = 0x2801, gl_fragment_shader = 0x8B30, gl_vertex_shader = 0x8B31,
                   gl_link_status = 0x8B82, gl_color_attachment_0 = 0x8CE0, gl_framebuffer = 0x8D40;
constexpr int gl_linear = 0x2601, gl_rgba_32f = 0x8814;

void* address_of(const char* name) {
  static void* const library = load_library("libEGL.so.1");
  static void* const lookup =
      library != nullptr ? library_symbol(library, "eglGetProcAddress") : nullptr;
  if (lookup == nullptr) return nullptr;
  void* const own = library_symbol(library, name);
  return own != nullptr ? own : reinterpret_cast<void* (*)(const char*)>(lookup)(name);
}

/// Calls a function of EGL or OpenGL. Its arguments must have the types that it is declared with.
template <class Result = void, class... Arguments>
Result gl(const char* name, Arguments... arguments) {
  void* const address = address_of(name);
  return address != nullptr ? reinterpret_cast<Result (*)(Arguments...)>(address)(arguments...)
                            : Result();
}

bool make_context(void* display) {
  void* const none = nullptr;
  if (display == nullptr || gl<unsigned>("eglInitialize", display, none, none) == 0) return false;
  gl<unsigned>("eglBindAPI", egl_opengl_api);
  const unsigned attributes[] = {egl_major_version, 3, egl_minor_version, 3, egl_none};
  void* const context = gl<void*>("eglCreateContext", display, none, none, &attributes[0]);
  return context != nullptr && gl<unsigned>("eglMakeCurrent", display, none, none, context) != 0;
}

unsigned generated(const char* function) {
  unsigned name = 0;
  gl(function, 1, &name);
  return name;
}

/// It repeats and is bilinear, which is how a texture starts but for its minification.
unsigned upload(unsigned unit, const FloatImage& image) {
  const unsigned texture = generated("glGenTextures");
  gl("glActiveTexture", gl_texture_0 + unit);
  gl("glBindTexture", gl_texture_2d, texture);
  gl("glTexParameteri", gl_texture_2d, gl_min_filter, gl_linear);
  gl("glTexImage2D", gl_texture_2d, 0, gl_rgba_32f, image.width, image.height, 0, gl_rgba, gl_float,
     image.channels.data());
  return texture;
}

unsigned link_program(const std::string& fragment) {
  const std::string vertex =
      "void main() { gl_Position = vec4(4 * (gl_VertexID & 1) - 1, 2 * (gl_VertexID & 2) - 1, 0, "
      "1); }";
  const auto program = gl<unsigned>("glCreateProgram");
  char log[1024] = "";
  for (const unsigned stage : {gl_vertex_shader, gl_fragment_shader}) {
    const std::string source =
        "#version 330 core\n" + (stage == gl_vertex_shader ? vertex : fragment);
    const char* text = source.c_str();
    const auto shader = gl<unsigned>("glCreateShader", stage);
    gl("glShaderSource", shader, 1, &text, static_cast<int*>(nullptr));
    gl("glCompileShader", shader);
    gl("glGetShaderInfoLog", shader, int{sizeof log}, static_cast<int*>(nullptr), &log[0]);
    gl("glAttachShader", program, shader);
    gl("glDeleteShader", shader);
  }
  int is_linked = 0;
  gl("glLinkProgram", program);
  gl("glGetProgramiv", program, gl_link_status, &is_linked);
  if (is_linked == 0) throw InputError("the driver refuses the shader: " + split(log, '\n')[0]);
  return program;
}

}  // namespace

std::string start_gpu() {
  static const std::string driver = [] {
    void* const none = nullptr;
    if (!make_context(gl<void*>("eglGetPlatformDisplayEXT", egl_surfaceless_mesa, none, none)) &&
        !make_context(gl<void*>("eglGetDisplay", none)))
      return std::string();
    gl("glBindVertexArray", generated("glGenVertexArrays"));
    gl("glBindFramebuffer", gl_framebuffer, generated("glGenFramebuffers"));
    const char* const name = gl<const char*>("glGetString", gl_renderer);
    return std::string(name != nullptr ? name : "");
  }();
  return driver;
}

std::vector<Values> call_on_gpu(const Program& program, const Declaration& function,
                                const std::vector<Values>& calls, const FloatImage& texture) {
  const unsigned shaders =
      link_program(call_shaders(find_language("glsl"), program, function).fragment);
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

}  // namespace whorl::tool
