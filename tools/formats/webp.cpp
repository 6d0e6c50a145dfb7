#include "formats/codecs.hpp"
#include "support/error.hpp"

#ifdef WHORL_HAS_WEBP
#include <webp/decode.h>
#include <webp/encode.h>
#endif

namespace whorl::tool {

#ifdef WHORL_HAS_WEBP

Vec2<int> webp_size(std::string_view file) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(file.data());
  WebPBitstreamFeatures about;
  if (WebPGetFeatures(bytes, file.size(), &about) != VP8_STATUS_OK)
    throw InputError("the WebP is truncated, or its header is damaged");
  if (about.has_animation != 0) throw InputError("the WebP is an animation; give one frame of it");
  require_readable_size(about.width, about.height);
  return {about.width, about.height};
}

StoredImage decode_webp(std::string_view file) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(file.data());
  const Vec2<int> size = webp_size(file);
  ByteImage image(size.x, size.y);
  if (!WebPDecodeRGBAInto(bytes, file.size(), image.channels.data(), image.channels.size(),
                          4 * image.width))
    throw InputError("the WebP is truncated or damaged");
  return to_stored(image);
}

std::string encode_webp(const ByteImage& image, int quality) {
  if (std::max(image.width, image.height) > WEBP_MAX_DIMENSION)
    throw InputError("a WebP has at most " + std::to_string(WEBP_MAX_DIMENSION) + " pixels a side");
  WebPConfig settings;
  WebPPicture picture;
  if (!WebPConfigInit(&settings) || !WebPPictureInit(&picture))
    throw InputError("libwebp is not the release that the command was built with");
  settings.lossless = quality == 100 ? 1 : 0;
  // In lossless mode, `quality` is the compression effort.
  settings.quality = static_cast<float>(quality == 100 ? 50 : quality);
  settings.exact = 1;
  settings.use_sharp_yuv = 1;
  std::string file;
  picture.use_argb = 1;
  picture.width = image.width;
  picture.height = image.height;
  picture.custom_ptr = &file;
  picture.writer = [](const std::uint8_t* data, std::size_t size, const WebPPicture* owner) {
    static_cast<std::string*>(owner->custom_ptr)->append(reinterpret_cast<const char*>(data), size);
    return 1;
  };
  const bool is_encoded = WebPPictureImportRGBA(&picture, image.channels.data(), 4 * image.width) &&
                          WebPEncode(&settings, &picture);
  WebPPictureFree(&picture);
  if (!is_encoded) throw InputError("libwebp cannot encode the picture; try a smaller size");
  return file;
}

#else

Vec2<int> webp_size(std::string_view /*file*/) { fail_without("WebP", "libwebp"); }
StoredImage decode_webp(std::string_view /*file*/) { fail_without("WebP", "libwebp"); }
std::string encode_webp(const ByteImage& /*image*/, int /*quality*/) {
  fail_without("WebP", "libwebp");
}

#endif

}  // namespace whorl::tool
