// OpenGL through EGL. That is loaded as the program runs, so only `whorl check` needs it.
#pragma once

#include "render/pass_shaders.hpp"

namespace whorl::tool {

/// The constants of OpenGL that are used here. Its headers are not needed to build.
inline constexpr unsigned gl_one = 1, gl_triangles = 0x0004, gl_one_minus_source_alpha = 0x0303,
                          gl_cull_face = 0x0B44, gl_clockwise = 0x0900, gl_depth_test = 0x0B71,
                          gl_blend = 0x0BE2, gl_texture_2d = 0x0DE1, gl_unsigned_int = 0x1405,
                          gl_float = 0x1406, gl_rgba = 0x1908, gl_color_and_depth = 0x4100,
                          gl_array_buffer = 0x8892, gl_element_buffer = 0x8893,
                          gl_static_draw = 0x88E4, gl_depth_32f = 0x8CAC,
                          gl_color_attachment_0 = 0x8CE0, gl_depth_attachment = 0x8D00,
                          gl_framebuffer = 0x8D40, gl_renderbuffer = 0x8D41;

/// The name of the driver, or nothing if there is no EGL with OpenGL 3.3.
std::string start_gpu();

void* address_of(const char* name);

/// Calls a function of EGL or OpenGL. Its arguments must have the types that it is declared with.
template <class Result = void, class... Arguments>
Result gl(const char* name, Arguments... arguments) {
  void* const address = address_of(name);
  return address != nullptr ? reinterpret_cast<Result (*)(Arguments...)>(address)(arguments...)
                            : Result();
}

/// One name from a function such as glGenTextures.
unsigned generated(const char* function);

/// A texture of floats that repeats and is bilinear, left bound to `unit`.
unsigned upload(unsigned unit, const FloatImage& image);

/// It throws an InputError if the driver refuses the shaders.
unsigned link_program(const PassShaders& shaders);

}  // namespace whorl::tool
