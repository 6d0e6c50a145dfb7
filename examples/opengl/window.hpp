// A window with an OpenGL 3.3 core context.
#pragma once

#include <epoxy/gl.h>
// GLFW comes second, or it would include the system's own OpenGL header.
#include <GLFW/glfw3.h>

#include <stdexcept>

#include <whorl/io/write_image.hpp>

class Window {
 public:
  Window(int width, int height) {
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_SRGB_CAPABLE, GLFW_TRUE);
    window_ = glfwCreateWindow(width, height, "Whorl in OpenGL", nullptr, nullptr);
    if (window_ == nullptr) throw std::runtime_error("cannot open a window with OpenGL 3.3");
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
  }
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;
  ~Window() { glfwTerminate(); }

  /// In pixels, and not 0 even while the window is minimised.
  glm::ivec2 size() const {
    glm::ivec2 pixels;
    glfwGetFramebufferSize(window_, &pixels.x, &pixels.y);
    return glm::max(pixels, 1);
  }

  /// Shows what was drawn. It gives false once the window is closed.
  bool show() {
    glfwSwapBuffers(window_);
    glfwPollEvents();
    return glfwWindowShouldClose(window_) == GLFW_FALSE;
  }

  void save(const std::string& path) const {
    whorl::ByteImage image(size().x, size().y);
    for (int y = 0; y < image.height; ++y) {
      glReadPixels(0, image.height - 1 - y, image.width, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                   image.pixel(0, y));
    }
    const whorl::Status written = whorl::write_png(path, image);
    if (!written) throw std::runtime_error(written.error);
  }

 private:
  GLFWwindow* window_;
};
