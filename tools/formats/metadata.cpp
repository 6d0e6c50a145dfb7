#include "formats/metadata.hpp"

#include <algorithm>
#include <map>

#include "whorl/io/png_chunks.hpp"
#include "whorl/io/stb.hpp"

namespace whorl::tool {
namespace {

using namespace std::string_view_literals;

constexpr int max_profile_bytes = 16 << 20;

/// EXIF is a TIFF file, whose first directory has the orientation.
int orientation_in(std::string_view exif) {
  if (exif.starts_with("Exif\0\0"sv)) exif.remove_prefix(6);
  const auto number = [&](std::size_t at, std::size_t size) -> std::size_t {
    const std::string_view bytes = exif.substr(std::min(at, exif.size()), size);
    return exif.starts_with("II") ? detail::read_little_endian(bytes)
                                  : detail::read_big_endian(bytes);
  };
  const std::size_t directory = number(4, 4);
  for (std::size_t i = 0; number(2, 2) == 42 && i < number(directory, 2); ++i) {
    const std::size_t entry = directory + 2 + 12 * i;
    const std::size_t value = number(entry + 8, 2);
    if (number(entry, 2) == 0x112 && value >= 1 && value <= 8) return static_cast<int>(value);
  }
  return 1;
}

/// The chunk has a name, a zero, a method and a zlib stream.
std::string profile_in_png(std::string_view chunk) {
  const std::size_t name = chunk.find('\0');
  if (name == std::string_view::npos || chunk.size() < name + 3) return "";
  const std::string_view packed = chunk.substr(name + 2);
  std::string profile(std::min<std::size_t>(max_profile_bytes, 1032 * packed.size()), '\0');
  const int size =
      detail::stb::stbi_zlib_decode_buffer(profile.data(), static_cast<int>(profile.size()),
                                           packed.data(), static_cast<int>(packed.size()));
  return profile.substr(0, static_cast<std::size_t>(std::max(size, 0)));
}

Metadata png_metadata(std::string_view file) {
  Metadata metadata;
  detail::for_each_png_chunk(file,
                             [&](std::string_view type, std::string_view body, bool is_whole) {
                               if (is_whole && type == "eXIf")
                                 metadata.orientation = orientation_in(body);
                               if (is_whole && type == "iCCP" && metadata.profile.empty())
                                 metadata.profile = profile_in_png(body);
                             });
  return metadata;
}

Metadata jpeg_metadata(std::string_view file) {
  Metadata metadata;
  // A large profile comes in numbered pieces.
  std::map<unsigned char, std::string_view> pieces;
  for (std::size_t at = 2; at + 4 <= file.size() && file[at] == '\xFF' && file[at + 1] != '\xDA';) {
    if (file[at + 1] == '\xFF') {
      ++at;
      continue;
    }
    const std::size_t size = std::max(detail::read_big_endian(file.substr(at + 2, 2)), 2u);
    const std::string_view body = file.substr(at + 4, size - 2);
    if (file[at + 1] == '\xE1' && body.starts_with("Exif\0\0"sv))
      metadata.orientation = orientation_in(body);
    if (file[at + 1] == '\xE2' && body.starts_with("ICC_PROFILE\0"sv) && body.size() > 14)
      pieces[static_cast<unsigned char>(body[12])] = body.substr(14);
    at += 2 + size;
  }
  for (const auto& [number, piece] : pieces) metadata.profile += piece;
  return metadata;
}

/// Only the longest header, of 124 bytes, can point to a profile.
Metadata bmp_metadata(std::string_view file) {
  constexpr std::size_t header = 14;
  const auto number = [&](std::size_t at) -> std::size_t {
    return detail::read_little_endian(file.substr(header + at));
  };
  Metadata metadata;
  if (file.size() >= header + 124 && number(0) == 124 && file.substr(header + 56, 4) == "DEBM")
    metadata.profile = file.substr(std::min(header + number(112), file.size()), number(116));
  return metadata;
}

}  // namespace

Metadata read_metadata(std::string_view file) {
  if (file.starts_with(detail::png_signature)) return png_metadata(file);
  if (file.starts_with("\xFF\xD8")) return jpeg_metadata(file);
  if (file.starts_with("BM")) return bmp_metadata(file);
  Metadata metadata;
  if (!file.starts_with("RIFF")) return metadata;
  for_each_riff_chunk(
      file, [&](std::string_view type, std::string_view /*whole*/, std::string_view body) {
        if (type == "EXIF") metadata.orientation = orientation_in(body);
        if (type == "ICCP") metadata.profile = body;
      });
  return metadata;
}

template <class Channel>
Image<Channel> oriented(Image<Channel> image, int orientation) {
  if (orientation == 1) return image;
  const bool transposes = orientation >= 5;
  const bool mirrors_x = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool mirrors_y =
      orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Image<Channel> shown(transposes ? image.height : image.width,
                       transposes ? image.width : image.height);
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const int u = mirrors_x ? image.width - 1 - x : x;
      const int v = mirrors_y ? image.height - 1 - y : y;
      std::copy_n(image.pixel(x, y), 4, transposes ? shown.pixel(v, u) : shown.pixel(u, v));
    }
  }
  return shown;
}
template FloatImage oriented(FloatImage, int);
template ByteImage oriented(ByteImage, int);

}  // namespace whorl::tool
