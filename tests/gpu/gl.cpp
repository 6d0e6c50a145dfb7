#include "gpu/gl.hpp"

#include <epoxy/egl.h>

#include <bit>
#include <regex>

#include "emit/names.hpp"
#include "support/platform.hpp"
#include "support/process.hpp"
#include "support/text.hpp"

namespace whorl::test {
namespace {

std::string glsl_from_hlsl(const std::string& source, const std::string& stage) {
  const Scratch scratch;
  scratch.write("in.hlsl", source);
  const Outcome outcome =
      scratch.run("glslangValidator -D -V --auto-map-bindings -e main -S " + stage +
                  " in.hlsl -o in.spv >&2 && spirv-cross in.spv --version 430 --no-es "
                  "--glsl-emit-ubo-as-plain-uniforms --combined-samplers-inherit-bindings");
  if (outcome.status != 0) throw std::runtime_error("the HLSL does not compile: " + outcome.err);
  // The uniform block gets a numbered name, which would differ between the stages.
  std::smatch block;
  if (!std::regex_search(outcome.out, block, std::regex(R"(uniform _Global (\w+);)")))
    return outcome.out;
  return tool::replace_all(tool::replace_all(outcome.out, block[1].str() + ".", "globals."),
                           block.str(), "uniform _Global globals;");
}

void attach(GLuint program, GLenum stage, std::string source, MipLevels levels) {
  if (levels == MipLevels::by_formula) {
    source.insert(source.find('\n') + 1,
                  "#define SIDE(image, d) length((d) * vec2(textureSize(image, 0)))\n"
                  "#define textureGrad(image, uv, dx, dy) "
                  "textureLod(image, uv, log2(max(max(SIDE(image, dx), SIDE(image, dy)), 1.0)))\n");
  }
  const GLuint shader = glCreateShader(stage);
  const char* text = source.c_str();
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  GLint compiled = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  char log[2048] = {};
  glGetShaderInfoLog(shader, sizeof log, nullptr, log);
  if (compiled == 0) throw std::runtime_error(std::string("the GLSL does not compile: ") + log);
  glAttachShader(program, shader);
}

/// A uniform's name without what SPIRV-Cross adds to it.
std::string plain_name(std::string name) {
  name = tool::replace_all(name, "globals.", "");
  if (!name.starts_with("SPIRV_Cross_Combined")) return name;
  name = name.substr(std::size("SPIRV_Cross_Combined") - 1);
  const std::size_t dummy = name.find("SPIRV_Cross_DummySampler");
  return dummy != std::string::npos ? name.substr(0, dummy) + "/fetch"
                                    : name.substr(0, (name.size() - std::size("_sampler") + 1) / 2);
}

/// Without what stands before Mesa's name.
std::string gl_text(GLenum name) {
  const std::string text = reinterpret_cast<const char*>(glGetString(name));
  return text.substr(text.find("Mesa") == std::string::npos ? 0 : text.find("Mesa"));
}

}  // namespace

void start_gl() {
  static const bool started = [] {
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1);
    setenv("GALLIUM_DRIVER", "llvmpipe", 1);
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
    setenv("LP_NUM_THREADS", "0", 1);  // It then renders on the calling thread.
    EGLDisplay display =
        eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr);
    if (eglInitialize(display, nullptr, nullptr) == EGL_FALSE ||
        eglBindAPI(EGL_OPENGL_API) == EGL_FALSE)
      return false;
    const EGLint attributes[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 3,
                                 EGL_NONE};
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
    if (context == EGL_NO_CONTEXT ||
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_FALSE)
      return false;
    GLuint names[3] = {};
    glGenVertexArrays(1, names);
    glBindVertexArray(names[0]);
    glGenBuffers(2, names + 1);
    glBindBuffer(GL_ARRAY_BUFFER, names[1]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, names[2]);
    return true;
  }();
  if (!started)
    throw std::runtime_error("there is no OpenGL 4.3 context; Mesa's llvmpipe and EGL are needed");
  const std::string wanted = tool::environment("WHORL_MESA");
  if (!wanted.empty() && !gl_text(GL_VERSION).starts_with("Mesa " + wanted))
    throw std::runtime_error("WHORL_MESA asks for " + wanted + ", and this is " +
                             gl_text(GL_VERSION));
}

std::string gl_driver() {
  start_gl();
  return gl_text(GL_VERSION) + ", " + gl_text(GL_RENDERER);
}

GlProgram::GlProgram(const tool::Language& language, const tool::PassShaders& shaders,
                     MipLevels levels)
    : is_hlsl_(language.name == "hlsl") {
  start_gl();
  program_ = glCreateProgram();
  const std::string version = "#version 330 core\n";
  const bool is_vertex_hlsl = is_hlsl_ && shaders.vertex.find("SV_Position") != std::string::npos;
  attach(program_, GL_VERTEX_SHADER,
         is_vertex_hlsl ? glsl_from_hlsl(shaders.vertex, "vert") : version + shaders.vertex,
         levels);
  attach(program_, GL_FRAGMENT_SHADER,
         is_hlsl_ ? glsl_from_hlsl(shaders.fragment, "frag") : version + shaders.fragment, levels);
  glLinkProgram(program_);
  GLint count = 0;
  glGetProgramiv(program_, GL_LINK_STATUS, &count);
  char text[2048] = {};
  glGetProgramInfoLog(program_, sizeof text, nullptr, text);
  if (count == 0) throw std::runtime_error(std::string("the shaders do not link: ") + text);
  glGetProgramiv(program_, GL_ACTIVE_UNIFORMS, &count);
  for (GLuint i = 0; i < static_cast<GLuint>(count); ++i) {
    glGetActiveUniformName(program_, i, sizeof text, nullptr, text);
    locations_[plain_name(text)] = glGetUniformLocation(program_, text);
  }
}

GLint GlProgram::location(const std::string& name) const {
  return locations_.contains(name) ? locations_.at(name) : -1;
}

void GlProgram::set(const std::string& name, const tool::Type& type,
                    const tool::Words& words) const {
  using Base = tool::Type::Base;
  auto word = words.begin();
  for (const tool::Leaf& leaf : tool::leaves_of(type)) {
    const GLint at = location(name + tool::shader_path(type, leaf.path));
    float values[16] = {};
    for (int i = 0; i < leaf.words(); ++i) values[i] = std::bit_cast<float>(*word++);
    const int size = leaf.type.size;
    if (leaf.type.is(Base::matrix)) {
      // glslang stores an HLSL matrix's rows as columns.
      (size == 3 ? glUniformMatrix3fv : glUniformMatrix4fv)(at, 1, is_hlsl_ ? GL_TRUE : GL_FALSE,
                                                            values);
    } else if (leaf.type.is(Base::real)) {
      std::array{glUniform1fv, glUniform2fv, glUniform3fv,
                 glUniform4fv}[static_cast<std::size_t>(size - 1)](at, 1, values);
    } else {
      glUniform1i(at, static_cast<GLint>(word[-1]));
    }
  }
}

void GlProgram::bind(const std::string& name, GLuint texture, int unit) const {
  glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
  glBindTexture(GL_TEXTURE_2D, texture);
  glUniform1i(location(name), unit);
  glUniform1i(location(name + "/fetch"), unit);
}

GLuint upload_texture(const TextureData& texture) {
  start_gl();
  const Texture view = texture.view();
  GLuint name = 0;
  glGenTextures(1, &name);
  glBindTexture(GL_TEXTURE_2D, name);
  for (int level = 0; level < view.level_count; ++level) {
    const FloatImage image = texture.level_image(level);
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA32F, image.width, image.height, 0, GL_RGBA, GL_FLOAT,
                 image.channels.data());
  }
  const GLint wrap = std::array{GL_REPEAT, GL_CLAMP_TO_EDGE,
                                GL_MIRRORED_REPEAT}[static_cast<std::size_t>(view.wrap_mode)];
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER,
                  view.filter == Filter::nearest ? GL_NEAREST : GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                  std::array{GL_NEAREST, GL_LINEAR,
                             GL_LINEAR_MIPMAP_LINEAR}[static_cast<std::size_t>(view.filter)]);
  return name;
}

GlTarget::GlTarget(int width, int height, GLenum format) : width_(width), height_(height) {
  start_gl();
  glGenFramebuffers(1, &framebuffer_);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glGenRenderbuffers(2, buffers_);
  for (const int i : {0, 1}) {
    glBindRenderbuffer(GL_RENDERBUFFER, buffers_[i]);
    glRenderbufferStorage(GL_RENDERBUFFER, i == 0 ? format : GL_DEPTH_COMPONENT32F, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, i == 0 ? GL_COLOR_ATTACHMENT0 : GL_DEPTH_ATTACHMENT,
                              GL_RENDERBUFFER, buffers_[i]);
  }
}

GlTarget::~GlTarget() {
  glDeleteFramebuffers(1, &framebuffer_);
  glDeleteRenderbuffers(2, buffers_);
}

void GlTarget::use() const {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glViewport(0, 0, width_, height_);
}

void draw_mesh(const Mesh& mesh, int instances) {
  glBufferData(GL_ARRAY_BUFFER, std::ssize(mesh.vertices) * std::ptrdiff_t{sizeof(MeshVertex)},
               mesh.vertices.data(), GL_STREAM_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, std::ssize(mesh.indices) * 4, mesh.indices.data(),
               GL_STREAM_DRAW);
  const std::size_t offsets[] = {offsetof(MeshVertex, position), offsetof(MeshVertex, uv),
                                 offsetof(MeshVertex, extra)};
  for (GLuint i = 0; i < 3; ++i) {
    glEnableVertexAttribArray(i);
    glVertexAttribPointer(i, i == 1 ? 2 : 3, GL_FLOAT, GL_FALSE, sizeof(MeshVertex),
                          std::bit_cast<const void*>(offsets[i]));
  }
  glDrawElementsInstanced(GL_TRIANGLES, static_cast<GLsizei>(mesh.indices.size()), GL_UNSIGNED_INT,
                          nullptr, instances);
}

}  // namespace whorl::test
