#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <memory>

#include "formats/codecs.hpp"
#include "output/pixels.hpp"
#include "support/error.hpp"

#ifdef WHORL_HAS_TINYEXR
#include <tinyexr.h>
#endif

namespace whorl::tool {

#ifdef WHORL_HAS_TINYEXR

namespace {

/// `call` takes the place for tinyexr's message.
template <class Call>
void require_exr(const Call& call) {
  const char* message = nullptr;
  const int status = call(&message);
  const std::string reason = message != nullptr ? message : "";
  FreeEXRErrorMessage(message);
  if (status != TINYEXR_SUCCESS)
    throw InputError("the EXR is truncated, damaged or of a kind that is not read" +
                     (reason.empty() ? "" : " (" + reason + ")"));
}

/// Checks the header, and gives the number of channels.
int exr_channel_count(const unsigned char* bytes, std::size_t size) {
  EXRVersion version;
  require_exr(
      [&](const char** /*message*/) { return ParseEXRVersionFromMemory(&version, bytes, size); });
  if (version.multipart != 0 || version.non_image != 0)
    throw InputError("the EXR has several parts or deep pixels; save one flat layer");
  EXRHeader header;
  InitEXRHeader(&header);
  const std::unique_ptr<EXRHeader, int (*)(EXRHeader*)> owner(&header, FreeEXRHeader);
  require_exr([&](const char** message) {
    return ParseEXRHeaderFromMemory(&header, &version, bytes, size, message);
  });
  const EXRBox2i& box = header.data_window;
  require_readable_size(std::int64_t{box.max_x} - box.min_x + 1,
                        std::int64_t{box.max_y} - box.min_y + 1);
  return header.num_channels;
}

}  // namespace

StoredImage decode_exr(std::string_view file) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(file.data());
  // tinyexr copies a lone channel into alpha too.
  const bool has_lone_channel = exr_channel_count(bytes, file.size()) == 1;
  float* pixels = nullptr;
  int width = 0;
  int height = 0;
  require_exr([&](const char** message) {
    return LoadEXRFromMemory(&pixels, &width, &height, bytes, file.size(), message);
  });
  const std::unique_ptr<float, void (*)(void*)> owner(pixels, std::free);
  FloatImage light(width, height);
  std::copy_n(pixels, light.channels.size(), light.channels.begin());
  for (std::size_t i = 3; i < light.channels.size() && has_lone_channel; i += 4)
    light.channels[i] = 1.0f;
  return from_premultiplied(std::move(light));
}

std::string encode_exr(const FloatImage& image, int bits) {
  // The format wants its channels in the order of the alphabet.
  EXRChannelInfo channels[4] = {};
  std::vector<float> planes[4];
  float* starts[4];
  int given[4];
  int stored[4];
  const float most = bits == 16 ? 65504.0f : 1e30f;
  for (std::size_t c = 0; c < 4; ++c) {
    channels[c].name[0] = "ABGR"[c];
    for (std::size_t i = 3 - c; i < image.channels.size(); i += 4)
      planes[c].push_back(std::clamp(image.channels[i], -most, most));
    starts[c] = planes[c].data();
    given[c] = TINYEXR_PIXELTYPE_FLOAT;
    stored[c] = bits == 16 ? TINYEXR_PIXELTYPE_HALF : TINYEXR_PIXELTYPE_FLOAT;
  }
  EXRHeader header;
  InitEXRHeader(&header);
  header.num_channels = 4;
  header.channels = channels;
  header.pixel_types = given;
  header.requested_pixel_types = stored;
  header.compression_type = TINYEXR_COMPRESSIONTYPE_ZIP;
  EXRImage picture;
  InitEXRImage(&picture);
  picture.num_channels = 4;
  picture.images = reinterpret_cast<unsigned char**>(starts);
  picture.width = image.width;
  picture.height = image.height;

  unsigned char* bytes = nullptr;
  const std::size_t size = SaveEXRImageToMemory(&picture, &header, &bytes, nullptr);
  const std::unique_ptr<unsigned char, void (*)(void*)> owner(bytes, std::free);
  if (size == 0) throw InputError("tinyexr cannot encode the picture; try a smaller size");
  return {reinterpret_cast<const char*>(bytes), size};
}

#else

StoredImage decode_exr(std::string_view /*file*/) { fail_without("EXR", "tinyexr"); }
std::string encode_exr(const FloatImage& /*image*/, int /*bits*/) {
  fail_without("EXR", "tinyexr");
}

#endif

}  // namespace whorl::tool
