// Reading PNG, JPEG, TGA, BMP and Radiance HDR files, recognised by their content. Needs stb.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>

#include "whorl/io/file.hpp"
#include "whorl/io/png_chunks.hpp"
#include "whorl/io/stb.hpp"
#include "whorl/raster/image.hpp"

namespace whorl {
namespace detail {

struct ImageFormat {
  std::string_view name;
  std::size_t offset;
  std::string_view signature;
  bool is_read;
};

/// TGA has no signature, so it is what is left when nothing else matches.
inline ImageFormat recognise_format(std::string_view file) {
  using namespace std::string_view_literals;
  constexpr ImageFormat formats[] = {
      {"PNG", 0, png_signature, true},   {"JPEG", 0, "\xFF\xD8\xFF", true},
      {"HDR", 0, "#?RADIANCE", true},    {"HDR", 0, "#?RGBE", true},
      {"GIF", 0, "GIF8", false},         {"BMP", 0, "BM", true},
      {"WebP", 8, "WEBP", false},        {"TIFF", 0, "II*\0"sv, false},
      {"TIFF", 0, "MM\0*"sv, false},     {"Photoshop (PSD)", 0, "8BPS", false},
      {"OpenEXR", 0, "v/1\x01", false},  {"DDS", 0, "DDS ", false},
      {"KTX", 1, "KTX", false},          {"AVIF or HEIC", 4, "ftyp", false},
      {"JPEG XL", 0, "\xFF\x0A", false}, {"JPEG XL", 4, "JXL ", false},
      {"QOI", 0, "qoif", false},         {"Netpbm", 0, "P5", false},
      {"Netpbm", 0, "P6", false},        {"PDF", 0, "%PDF", false},
      {"SVG", 0, "<svg", false},         {"SVG or XML", 0, "<?xml", false}};
  for (const ImageFormat& format : formats) {
    if (file.size() > format.offset &&
        file.substr(format.offset, format.signature.size()) == format.signature)
      return format;
  }
  return {"TGA", 0, "", true};
}

/// Feeds stb_image, and notices when it wants more than there is: left to itself it decodes a
/// truncated JPEG, TGA or HDR as if the rest were black.
struct ImageSource {
  std::string_view rest;
  /// stb's HDR reader never stops on a stream of zeros, so it gets line feeds instead.
  bool pads = false;
  bool ran_out = false;

  static int read(void* context, char* to, int wanted) {
    auto& source = *static_cast<ImageSource*>(context);
    const auto size = static_cast<std::size_t>(wanted);
    if (source.rest.empty() && size > 0) {
      source.ran_out = true;
      std::memset(to, '\n', size);
      return source.pads ? wanted : 0;
    }
    const std::size_t given = source.rest.copy(to, size);
    source.rest.remove_prefix(given);
    return static_cast<int>(given);
  }
  static void skip(void* context, int count) {
    std::string_view& rest = static_cast<ImageSource*>(context)->rest;
    rest.remove_prefix(std::min(rest.size(), static_cast<std::size_t>(count)));
  }
  static int at_end(void* context) {
    return static_cast<ImageSource*>(context)->rest.empty() ? 1 : 0;
  }
};

/// Whether an uncompressed TGA is shorter than its header says.
inline bool is_short_tga(std::string_view file, int width, int height) {
  if (file.size() < 18) return true;
  const auto byte = [&](std::size_t i) { return std::size_t{static_cast<std::uint8_t>(file[i])}; };
  const std::size_t pixels = static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
  return byte(2) < 8 && file.size() < 18 + byte(0) + pixels * ((byte(16) + 7) / 8);
}

/// An error message if the size is out of range; otherwise empty.
inline std::string check_image_size(std::int64_t width, std::int64_t height) {
  if (std::max(width, height) <= max_image_side) return "";
  return "it is " + std::to_string(width) + "x" + std::to_string(height) +
         " pixels, and the limit is " + std::to_string(max_image_side) + " a side";
}

/// An error message if the BMP's header is unsupported or damaged; otherwise empty.
inline std::string check_bmp(std::string_view file) {
  if (file.size() < 34) return "the BMP is truncated";
  const auto number = [&](std::size_t at, std::size_t size) {
    return read_little_endian(file.substr(at, size));
  };
  // The oldest header has narrower fields. A negative height says that the rows run from the top.
  const std::size_t field = number(14, 4) == 12 ? 2 : 4;
  const std::int64_t width = number(18, field);
  const std::int64_t rows = static_cast<std::int32_t>(number(18 + field, field));
  const std::int64_t height = std::max(rows, -rows);
  if (field == 4 && number(30, 4) != 0 && number(30, 4) != 3)
    return "the BMP is compressed; save it uncompressed, or as a PNG";
  if (std::max(width, height) > max_image_side) return check_image_size(width, height);
  const std::int64_t row_size = (width * number(20 + 2 * field, 2) + 31) / 32 * 4;
  const bool is_short = static_cast<std::int64_t>(file.size()) < number(10, 4) + row_size * height;
  return is_short ? "the BMP is truncated" : "";
}

/// Gives `take(pixels, width, height)`, for the RGBA pixels that `load` decodes.
template <class Channel, class Load, class Take>
auto decode_with(Load load, std::string_view file, const Take& take)
    -> Result<std::invoke_result_t<Take, const Channel*, int, int>> {
  const std::string format(recognise_format(file).name);
  const stb::stbi_io_callbacks callbacks{ImageSource::read, ImageSource::skip, ImageSource::at_end};
  const std::string completed = format == "PNG" ? with_png_end(file) : "";
  ImageSource source{completed.empty() ? file : completed, format == "HDR"};
  int width = 0;
  int height = 0;
  int channels = 0;
  const std::unique_ptr<Channel, void (*)(void*)> pixels(
      load(&callbacks, &source, &width, &height, &channels, 4), stb::stbi_image_free);
  if (source.ran_out || (!pixels && !completed.empty()))
    return {{}, "the " + format + " is truncated"};
  if (!pixels) {
    const char* reason = stb::stbi_failure_reason();
    return {{},
            "the " + format + " is damaged or of a kind that is not read (" +
                (reason ? reason : "") + ")"};
  }
  return {take(pixels.get(), width, height), ""};
}

template <class Channel, class Load>
Result<StoredImage> decode_values(Load load, std::string_view file, int bits, float full) {
  return decode_with<Channel>(load, file, [&](const Channel* pixels, int width, int height) {
    StoredImage image{Image<float>(width, height), bits};
    std::vector<float>& values = image.values.channels;
    std::transform(pixels, pixels + values.size(), values.begin(),
                   [full](Channel value) { return static_cast<float>(value) / full; });
    return image;
  });
}

/// For a file that `inspect_image` finds to have 8 bits.
inline Result<ByteImage> decode_bytes(std::string_view file) {
  return decode_with<stb::stbi_uc>(stb::stbi_load_from_callbacks, file,
                                   [](const stb::stbi_uc* pixels, int width, int height) {
                                     ByteImage image(width, height);
                                     std::copy_n(pixels, image.channels.size(), image.pixel(0, 0));
                                     return image;
                                   });
}

struct ImageHeader {
  int width = 0;
  int height = 0;
  int bits = 8;
};

/// A file's format and size, or an error, from its header alone.
inline Result<ImageHeader> inspect_image(std::string_view file) {
  const ImageFormat format = recognise_format(file);
  const std::string name(format.name);
  const std::string remedy = "; use PNG, JPEG, TGA, BMP or Radiance HDR";
  if (file.empty()) return {{}, "the file is empty"};
  if (file.size() > 0x7FFFFFFF) return {{}, "the file is larger than 2 GiB"};
  if (is_lfs_pointer(file)) return {{}, lfs_pointer_error};
  if (!format.is_read) return {{}, name + " files are not read" + remedy};

  const auto* bytes = reinterpret_cast<const stb::stbi_uc*>(file.data());
  const int size = static_cast<int>(file.size());
  int width = 0;
  int height = 0;
  const bool has_header = stb::stbi_info_from_memory(bytes, size, &width, &height, nullptr) != 0;
  std::int64_t sides[2] = {width, height};
  if (name == "PNG" && file.size() >= 24 && file.substr(12, 4) == "IHDR") {
    for (std::size_t i = 0; i < 2; ++i) sides[i] = read_big_endian(file.substr(16 + 4 * i));
  }
  std::string problem = check_image_size(sides[0], sides[1]);
  if (problem.empty() && name == "PNG") problem = check_png_chunks(file);
  if (name == "BMP") problem = check_bmp(file);
  if (!problem.empty()) return {{}, problem};
  if (!has_header && name == "TGA") return {{}, "it is not an image in a known format" + remedy};
  if (!has_header || width < 1 || height == 0)
    return {{}, "the " + name + " is truncated, or its header is damaged"};
  if (name == "TGA" && is_short_tga(file, width, height)) return {{}, "the TGA is truncated"};
  const int bits = name == "HDR" ? 32 : stb::stbi_is_16_bit_from_memory(bytes, size) != 0 ? 16 : 8;
  return {{width, std::max(height, -height), bits}, ""};
}

}  // namespace detail

/// Decodes an image file that is in memory. Its size is checked before anything is allocated.
/// Gamma and colour profiles in the file are ignored: `TextureKind` says what the values mean.
inline Result<StoredImage> decode_image(std::string_view file) {
  namespace stb = detail::stb;
  const Result<detail::ImageHeader> header = detail::inspect_image(file);
  if (!header) return {{}, header.error};
  if (header.value.bits == 32)
    return detail::decode_values<float>(stb::stbi_loadf_from_callbacks, file, 32, 1.0f);
  if (header.value.bits == 16)
    return detail::decode_values<stb::stbi_us>(stb::stbi_load_16_from_callbacks, file, 16,
                                               65535.0f);
  return detail::decode_values<stb::stbi_uc>(stb::stbi_load_from_callbacks, file, 8, 255.0f);
}

/// Reads a file, and decodes it with `decode_image`.
inline Result<StoredImage> read_image(const std::string& path) {
  const Result<std::string> file = read_file(path);
  if (!file) return {{}, file.error};
  Result<StoredImage> image = decode_image(file.value);
  if (!image) image.error = "cannot read '" + path + "': " + image.error;
  return image;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
