// An engine with X11 and its own stb, before Whorl's headers or, with WHORL_FIRST, after them. It
// exits with 1 if either side's settings reach the other.
#include <X11/Xlib.h>

#ifdef WHORL_FIRST
#include "whorl/io/read_image.hpp"
#include "whorl/io/write_image.hpp"
#endif

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb/stb_image.h>
#include <stb/stb_image_write.h>

#include "whorl/io/read_image.hpp"
#include "whorl/io/write_image.hpp"

int main() {
  const Status from_x11 = 0;
  stbi_set_flip_vertically_on_load(1);
  stbi_flip_vertically_on_write(1);

  // Only its top row is red.
  whorl::ByteImage image(1, 2);
  image.pixel(0, 0)[0] = 255;
  const auto written = whorl::write_png("red_top.png", image);
  const auto ours = whorl::read_image("red_top.png");

  int width = 0;
  int height = 0;
  unsigned char* theirs = stbi_load("red_top.png", &width, &height, nullptr, 4);
  const bool is_flipped = theirs != nullptr && theirs[0] == 0 && theirs[4] == 255;
  stbi_image_free(theirs);
  return written && ours && ours.value.values.pixel(0, 0)[0] == 1.0f && is_flipped ? from_x11 : 1;
}
