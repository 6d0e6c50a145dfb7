// Draws the whirlpool with OpenGL, flat and in 3D, and saves the frames that manifest.json checks.
#include <iostream>

#include <whorl/bake/defaults.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/raster/mesh.hpp>
#include <whorl/uniforms.hpp>
#include <whorl/whorl.hpp>

#include "context.hpp"
#include "opengl/textures.hpp"

namespace {

constexpr int width = 480;
constexpr int height = 360;

struct Inputs {
  whorl::WhirlpoolParams params = whorl::whirlpool_water();
  whorl::WhirlpoolFrame frame = whorl::whirlpool_frame(params, 1.5);
  whorl::Canvas canvas = whorl::canvas_of({width, height});
  whorl::Camera camera = whorl::orbit_camera({20.0f, 35.0f, 1.6f}, canvas);
  whorl::Daylight light;
};

/// 8 bits, which OpenGL encodes as sRGB.
void make_target() {
  GLuint framebuffer = 0;
  GLuint buffers[2] = {};
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glGenRenderbuffers(2, buffers);
  for (const int i : {0, 1}) {
    glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]);
    glRenderbufferStorage(GL_RENDERBUFFER, i == 0 ? GL_SRGB8_ALPHA8 : GL_DEPTH_COMPONENT24, width,
                          height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, i == 0 ? GL_COLOR_ATTACHMENT0 : GL_DEPTH_ATTACHMENT,
                              GL_RENDERBUFFER, buffers[i]);
  }
  glViewport(0, 0, width, height);
  glEnable(GL_FRAMEBUFFER_SRGB);
  glEnable(GL_DEPTH_TEST);
}

GLsizei make_sheet() {
  const whorl::Mesh sheet = whorl::sheet_mesh(64);
  std::vector<glm::vec2> uvs;
  uvs.reserve(sheet.vertices.size());
  for (const whorl::MeshVertex& vertex : sheet.vertices) uvs.push_back(vertex.uv);
  GLuint array = 0;
  glGenVertexArrays(1, &array);
  glBindVertexArray(array);
  fill_buffer(GL_ARRAY_BUFFER, uvs);
  fill_buffer(GL_ELEMENT_ARRAY_BUFFER, sheet.indices);
  glEnableVertexAttribArray(0);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
  return static_cast<GLsizei>(sheet.indices.size());
}

void capture(const std::string& path, const std::string& solid, GLsizei corners) {
  const GLuint program =
      use_program("#define SOLID " + solid + "\n" + whorl::read_file(WHORL_GLSL).value +
                  whorl::read_file(CAPTURE_GLSL).value);
  int unit = 0;
  for (const char* name : {"color", "motion", "surface"})
    glUniform1i(glGetUniformLocation(program, name), unit++);
  // Premultiplied colour is the picture over black, so only alpha must be kept at 1.
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
  glClearColor(0.0f, 0.0f, 0.0f, 1.0f);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE);
  glDrawElements(GL_TRIANGLES, corners, GL_UNSIGNED_INT, nullptr);

  whorl::ByteImage frame(width, height);
  glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, frame.channels.data());
  const whorl::Status written = whorl::write_png(path, frame);
  if (!written) throw std::runtime_error(written.error);
}

}  // namespace

int main() try {
  using Map = whorl::DefaultTexture;
  start_context();
  make_target();
  GLenum unit = GL_TEXTURE0;
  for (const Map map : {Map::water, Map::motion_mask, Map::waves}) {
    glActiveTexture(unit++);
    make_texture(whorl::default_upload(map));
  }
  glBindBufferBase(GL_UNIFORM_BUFFER, 0,
                   fill_buffer(GL_UNIFORM_BUFFER, whorl::pack_std140(Inputs())));
  const GLsizei corners = make_sheet();
  capture("flat.png", "false", corners);
  capture("solid.png", "true", corners);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
