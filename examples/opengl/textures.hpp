// Whorl's textures in OpenGL.
#pragma once

#include <epoxy/gl.h>

#include <whorl/raster/upload.hpp>

/// It stays bound to the active unit.
inline GLuint make_texture(const whorl::UploadImage& image, int anisotropy = 1) {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  const bool is_wide = image.bits == 16;
  const GLint narrow = image.is_srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8;
  glTexImage2D(GL_TEXTURE_2D, 0, is_wide ? GL_RGBA16 : narrow, image.width, image.height, 0,
               GL_RGBA, is_wide ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE, image.bytes.data());
  const GLint wrap =
      image.options.wrap_mode == whorl::WrapMode::repeat ? GL_REPEAT : GL_CLAMP_TO_EDGE;
  const GLint filter = image.options.filter == whorl::Filter::nearest ? GL_NEAREST : GL_LINEAR;
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
  if (image.options.filter != whorl::Filter::mipmapped) return texture;

  glGenerateMipmap(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  if (anisotropy > 1 && epoxy_has_gl_extension("GL_EXT_texture_filter_anisotropic"))
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
  return texture;
}
