// What Whorl reads of image files itself: the chunks of a PNG and a WebP, a JPEG's segments, EXIF,
// and a BMP's header. The pixels are the libraries' work.
#include "formats/metadata.hpp"
#include "whorl/io/read_image.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace whorl;
  const std::string_view file(reinterpret_cast<const char*>(bytes), size);
  const auto check_metadata = [](std::string_view image) {
    const int orientation = tool::read_metadata(image).orientation;
    if (orientation < 1 || orientation > 8) std::abort();
  };
  check_metadata(file);
  detail::recognise_format(file);
  detail::check_bmp(file);
  if (file.starts_with(detail::png_signature)) detail::check_png_chunks(file);

  // A fuzzer cannot guess a checksum, so the input is also the body of whole chunks.
  std::string png(detail::png_signature);
  for (const char* type : {"eXIf", "iCCP", "IEND"}) detail::append_png_chunk(png, type, file);
  if (!detail::check_png_chunks(png).empty()) std::abort();
  check_metadata(png);
  return 0;
}
