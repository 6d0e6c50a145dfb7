// A thin layer over OpenGL on llvmpipe. It needs no display, and throws if there is no driver.
#pragma once

#include <epoxy/gl.h>

#include <map>

#include "emit/syntax.hpp"
#include "render/pass_shaders.hpp"

namespace whorl::test {

/// Who turns a lookup's gradients into a mip level. OpenGL gives its formula, and lets a driver
/// approximate it: llvmpipe's logarithm is off by up to a twentieth of a level.
enum class MipLevels { by_driver, by_formula };

/// A linked program. HLSL goes through glslang to SPIR-V, and from there through SPIRV-Cross.
class GlProgram {
 public:
  GlProgram(const tool::Language& language, const tool::PassShaders& shaders,
            MipLevels levels = MipLevels::by_driver);

  void use() const { glUseProgram(program_); }

  /// Sets the uniform `name` of any portable type from its words.
  void set(const std::string& name, const tool::Type& type, const tool::Words& words) const;
  void bind(const std::string& name, GLuint texture, int unit) const;

 private:
  GLint location(const std::string& name) const;

  GLuint program_ = 0;
  bool is_hlsl_;
  std::map<std::string, GLint> locations_;
};

/// Makes the context current, once.
void start_gl();

/// As "Mesa 26.2.3, llvmpipe (LLVM 21.1.8, 256 bits)".
std::string gl_driver();

/// Uploads every level, as floats.
GLuint upload_texture(const TextureData& texture);

/// A render target with a depth buffer.
class GlTarget {
 public:
  GlTarget(int width, int height, GLenum format);
  ~GlTarget();
  GlTarget(const GlTarget&) = delete;
  GlTarget& operator=(const GlTarget&) = delete;

  void use() const;

 private:
  int width_;
  int height_;
  GLuint framebuffer_ = 0;
  GLuint buffers_[2] = {};
};

/// Draws with position, uv and extra at locations 0, 1 and 2.
void draw_mesh(const Mesh& mesh, int instances = 1);

}  // namespace whorl::test
