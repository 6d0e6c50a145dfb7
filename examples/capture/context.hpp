// OpenGL 3.3 with no window or display, as a CI machine has it.
#pragma once

#include <epoxy/egl.h>
#include <epoxy/gl.h>

#include <stdexcept>
#include <string>

inline void start_context() {
  EGLDisplay display =
      eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr);
  eglInitialize(display, nullptr, nullptr);
  eglBindAPI(EGL_OPENGL_API);
  const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
  EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version);
  if (context == EGL_NO_CONTEXT ||
      eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_FALSE)
    throw std::runtime_error("EGL has no OpenGL 3.3");
}

/// `source` holds both stages, and tells them apart by the macro VERTEX.
inline GLuint use_program(const std::string& source) {
  const GLuint program = glCreateProgram();
  for (const bool is_vertex : {true, false}) {
    const char* parts[] = {"#version 330 core\n", is_vertex ? "#define VERTEX\n" : "",
                           source.c_str()};
    const GLuint shader = glCreateShader(is_vertex ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
    glShaderSource(shader, 3, parts, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
  glLinkProgram(program);
  glUseProgram(program);
  if (glGetError() != GL_NO_ERROR) throw std::runtime_error("the shaders do not compile");
  return program;
}

/// It stays bound to `target`.
template <class Items>
GLuint fill_buffer(GLenum target, const Items& items) {
  GLuint buffer = 0;
  glGenBuffers(1, &buffer);
  glBindBuffer(target, buffer);
  glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof items[0]), items.data(),
               GL_STATIC_DRAW);
  return buffer;
}
