// Meshes and programs in OpenGL. They last as long as the context.
#pragma once

#include <epoxy/gl.h>

#include <cstddef>

#include "game/engine.hpp"
#include "game/shader_source.hpp"

template <class Item>
void make_buffer(GLenum target, const std::vector<Item>& items) {
  GLuint buffer = 0;
  glGenBuffers(1, &buffer);
  glBindBuffer(target, buffer);
  glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(),
               GL_STATIC_DRAW);
}

inline GLuint make_vertex_array(const game::Mesh& mesh) {
  GLuint array = 0;
  glGenVertexArrays(1, &array);
  glBindVertexArray(array);
  make_buffer(GL_ARRAY_BUFFER, mesh.vertices);
  make_buffer(GL_ELEMENT_ARRAY_BUFFER, mesh.indices);
  const auto attribute = [](GLuint location, GLint floats, std::size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, sizeof(game::Vertex),
                          reinterpret_cast<const void*>(offset));
  };
  attribute(0, 3, offsetof(game::Vertex, position));
  attribute(2, 3, offsetof(game::Vertex, normal));
  attribute(8, 2, offsetof(game::Vertex, uv));
  attribute(9, 4, offsetof(game::Vertex, color));
  return array;
}

inline GLuint make_program(const std::string& name) {
  const GLuint program = glCreateProgram();
  GLint succeeded = GL_FALSE;
  char log[4096] = "";
  for (const GLenum stage : {GLenum{GL_VERTEX_SHADER}, GLenum{GL_FRAGMENT_SHADER}}) {
    const std::string source =
        game::shader_source(name, stage == GL_VERTEX_SHADER ? "VERTEX" : "FRAGMENT");
    const char* text = source.c_str();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &succeeded);
    glGetShaderInfoLog(shader, sizeof log, nullptr, log);
    if (succeeded == GL_FALSE) throw std::runtime_error(name + ".glsl: " + log);
    glAttachShader(program, shader);
  }
  glLinkProgram(program);
  glGetProgramiv(program, GL_LINK_STATUS, &succeeded);
  glGetProgramInfoLog(program, sizeof log, nullptr, log);
  if (succeeded == GL_FALSE) throw std::runtime_error(name + ".glsl: " + log);
  return program;
}
