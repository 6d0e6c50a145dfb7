// A private copy of stb_image and stb_image_write, in `whorl::detail::stb`. It needs no source
// file, and shares no name, macro or setting with an engine's copy, whichever is included first.
#pragma once
#include "whorl/core/macros_push.hpp"

// All that stb includes, which must not land in the namespace.
// NOLINTBEGIN(modernize-deprecated-headers)
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
// NOLINTEND(modernize-deprecated-headers)
#if defined(__SSE2__) || defined(_M_X64) || defined(_M_IX86)
#include <emmintrin.h>
#endif
#if defined(_MSC_VER)
#include <intrin.h>
#endif

#include "whorl/io/stb_macros_push.hpp"

// With C's linkage these functions would be the engine's, in whatever namespace.
#define STBIDEF extern "C++" inline
#define STBIWDEF STBIDEF
#define STBI_ASSERT(condition) static_cast<void>(sizeof(condition))
#define STBIW_ASSERT STBI_ASSERT
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_NO_STDIO
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_TGA
#define STBI_ONLY_BMP
#define STBI_ONLY_HDR

// Inside `whorl`, the primitives would hide C's `abs` and `pow`.
namespace whorl_detail_stb {
namespace {  // NOLINT(cert-dcl59-cpp): stb's own state is `static`, so its functions must be too.

#if __has_include(<stb/stb_image.h>)
#include <stb/stb_image.h>
#include <stb/stb_image_write.h>
#else
#include <stb_image.h>
#include <stb_image_write.h>
#endif

}  // namespace
}  // namespace whorl_detail_stb

namespace whorl::detail {
namespace stb = whorl_detail_stb;
}

#include "whorl/io/stb_macros_pop.hpp"

#include "whorl/core/macros_pop.hpp"
