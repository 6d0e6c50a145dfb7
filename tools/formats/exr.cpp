#include "formats/adapters/openexr.hpp"
#include "formats/codecs.hpp"
#include "formats/pixels.hpp"
#include "support/error.hpp"

namespace whorl::tool {

#ifdef WHORL_HAS_OPENEXR

namespace {

ExrReport required_exr(std::string_view file, float* rgba) {
  const ExrReport report = read_exr(file.data(), file.size(), rgba);
  if (report.error.letters[0] != '\0') throw InputError(report.error.letters);
  return report;
}

}  // namespace

ExrReport inspect_exr(std::string_view file) {
  const ExrReport report = required_exr(file, nullptr);
  require_readable_size(report.width, report.height);
  require_readable_size(report.data_width, report.data_height);
  return report;
}

StoredImage decode_exr(std::string_view file) {
  const ExrReport report = inspect_exr(file);
  FloatImage light(static_cast<int>(report.width), static_cast<int>(report.height));
  required_exr(file, light.channels.data());
  return from_premultiplied(std::move(light));
}

std::string encode_exr(const FloatImage& image, int bits) {
  std::string file;
  const auto take = [](void* text, const char* bytes, std::size_t size) {
    static_cast<std::string*>(text)->assign(bytes, size);
  };
  const ExrText error =
      write_exr(image.channels.data(), image.width, image.height, bits, take, &file);
  if (file.empty())
    throw InputError(std::string("OpenEXR cannot encode the picture: ") + error.letters);
  return file;
}

#else

ExrReport inspect_exr(std::string_view /*file*/) { fail_without("EXR", "OpenEXR"); }
StoredImage decode_exr(std::string_view /*file*/) { fail_without("EXR", "OpenEXR"); }
std::string encode_exr(const FloatImage& /*image*/, int /*bits*/) {
  fail_without("EXR", "OpenEXR");
}

#endif

}  // namespace whorl::tool
