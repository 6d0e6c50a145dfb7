#include "check/gl.hpp"

#include "support/error.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr unsigned egl_surfaceless_mesa = 0x31DD, egl_opengl_api = 0x30A2,
                   egl_major_version = 0x3098, egl_minor_version = 0x30FB, egl_none = 0x3038;
constexpr unsigned gl_renderer = 0x1F01, gl_texture_0 = 0x84C0, gl_min_filter = 0x2801,
                   gl_fragment_shader = 0x8B30, gl_vertex_shader = 0x8B31, gl_link_status = 0x8B82;
constexpr int gl_linear = 0x2601, gl_rgba_32f = 0x8814;

bool make_context(void* display) {
  void* const none = nullptr;
  if (display == nullptr || gl<unsigned>("eglInitialize", display, none, none) == 0) return false;
  gl<unsigned>("eglBindAPI", egl_opengl_api);
  const unsigned attributes[] = {egl_major_version, 3, egl_minor_version, 3, egl_none};
  void* const context = gl<void*>("eglCreateContext", display, none, none, &attributes[0]);
  return context != nullptr && gl<unsigned>("eglMakeCurrent", display, none, none, context) != 0;
}

}  // namespace

void* address_of(const char* name) {
  static void* const library = load_library("libEGL.so.1");
  static void* const lookup =
      library != nullptr ? library_symbol(library, "eglGetProcAddress") : nullptr;
  if (lookup == nullptr) return nullptr;
  void* const own = library_symbol(library, name);
  return own != nullptr ? own : reinterpret_cast<void* (*)(const char*)>(lookup)(name);
}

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

unsigned generated(const char* function) {
  unsigned name = 0;
  gl(function, 1, &name);
  return name;
}

unsigned upload(unsigned unit, const FloatImage& image) {
  const unsigned texture = generated("glGenTextures");
  gl("glActiveTexture", gl_texture_0 + unit);
  gl("glBindTexture", gl_texture_2d, texture);
  gl("glTexParameteri", gl_texture_2d, gl_min_filter, gl_linear);
  gl("glTexImage2D", gl_texture_2d, 0, gl_rgba_32f, image.width, image.height, 0, gl_rgba, gl_float,
     image.channels.data());
  return texture;
}

unsigned link_program(const PassShaders& shaders) {
  const auto program = gl<unsigned>("glCreateProgram");
  char log[1024] = "";
  for (const unsigned stage : {gl_vertex_shader, gl_fragment_shader}) {
    const std::string source =
        "#version 330 core\n" + (stage == gl_vertex_shader ? shaders.vertex : shaders.fragment);
    const char* text = source.c_str();
    const auto shader = gl<unsigned>("glCreateShader", stage);
    gl("glShaderSource", shader, 1, &text, static_cast<int*>(nullptr));
    gl("glCompileShader", shader);
    if (log[0] == 0)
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

}  // namespace whorl::tool
