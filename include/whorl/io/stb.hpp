// Brings in stb_image and stb_image_write with internal linkage, so that they need no source file
// and cannot clash with an engine's copy. A file that has included them already keeps its own.
#pragma once
#include "whorl/core/macros_push.hpp"

#ifndef STBI_INCLUDE_STB_IMAGE_H
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#define STBI_NO_STDIO
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_TGA
#define STBI_ONLY_HDR
#if __has_include(<stb/stb_image.h>)
#include <stb/stb_image.h>
#else
#include <stb_image.h>
#endif
#undef STB_IMAGE_IMPLEMENTATION
#endif

#ifndef INCLUDE_STB_IMAGE_WRITE_H
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#if __has_include(<stb/stb_image_write.h>)
#include <stb/stb_image_write.h>
#else
#include <stb_image_write.h>
#endif
#undef STB_IMAGE_WRITE_IMPLEMENTATION
#elif !defined(STB_IMAGE_WRITE_IMPLEMENTATION)
// stb exports its compressor, but declares it only beside its implementation.
STBIWDEF unsigned char* stbi_zlib_compress(unsigned char*, int, int*, int);
#endif

#include "whorl/core/macros_pop.hpp"
