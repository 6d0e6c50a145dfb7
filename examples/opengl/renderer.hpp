// Draws the game's objects with OpenGL: one program, one uniform buffer and one call for each.
#pragma once

#include <map>

#include "game/options.hpp"
#include "resources.hpp"
#include "textures.hpp"

class Renderer : public game::Engine {
 public:
  void add(const std::string& name, const game::Mesh& mesh,
           const std::vector<game::Sampler>& samplers, game::Layer layer) override {
    Object object{name, make_program(name), make_vertex_array(mesh),
                  static_cast<GLsizei>(mesh.indices.size()), layer};
    glUseProgram(object.program);
    for (const game::Sampler& sampler : samplers) {
      GLuint& texture = textures_[sampler.kind];
      const char* driver = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
      if (texture == 0)
        texture =
            make_texture(whorl::default_upload(sampler.kind, 8), game::anisotropy_for(driver));
      glUniform1i(glGetUniformLocation(object.program, sampler.name.c_str()),
                  static_cast<GLint>(object.textures.size()));
      object.textures.push_back(texture);
    }
    glUniformBlockBinding(object.program, glGetUniformBlockIndex(object.program, "scene_block"), 0);
    const GLuint own = glGetUniformBlockIndex(object.program, (name + "_block").c_str());
    if (own != GL_INVALID_INDEX) glUniformBlockBinding(object.program, own, 1);
    objects_.push_back(object);
  }

  void set(const std::string& name, game::Bytes bytes, int instances) override {
    Block& block = blocks_[name];
    if (block.buffer == 0) glGenBuffers(1, &block.buffer);
    glBindBuffer(GL_UNIFORM_BUFFER, block.buffer);
    glBufferData(GL_UNIFORM_BUFFER, static_cast<GLsizeiptr>(bytes.size), bytes.data,
                 GL_STREAM_DRAW);
    block.instances = instances;
  }

  void draw(glm::ivec2 size) {
    glViewport(0, 0, size.x, size.y);
    // Colour is linear and premultiplied.
    glEnable(GL_FRAMEBUFFER_SRGB);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, blocks_["scene"].buffer);
    for (const Object& object : objects_) {
      const Block& block = blocks_[object.name];
      glUseProgram(object.program);
      glBindBufferBase(GL_UNIFORM_BUFFER, 1, block.buffer);
      for (GLuint unit = 0; unit < object.textures.size(); ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, object.textures[unit]);
      }
      glDepthMask(object.layer == game::Layer::solid ? GL_TRUE : GL_FALSE);
      glBindVertexArray(object.vertex_array);
      glDrawElementsInstanced(GL_TRIANGLES, object.index_count, GL_UNSIGNED_INT, nullptr,
                              block.instances);
    }
  }

 private:
  struct Object {
    std::string name;
    GLuint program;
    GLuint vertex_array;
    GLsizei index_count;
    game::Layer layer;
    std::vector<GLuint> textures = {};
  };

  struct Block {
    GLuint buffer = 0;
    int instances = 1;
  };

  std::vector<Object> objects_;
  std::map<std::string, Block> blocks_;
  std::map<whorl::DefaultTexture, GLuint> textures_;
};
