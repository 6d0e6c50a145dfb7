// The default textures, kept between runs: baking one takes far longer than a small render.
//
// A file holds the CLI's digest, a byte for the bits, the levels of all channels with the low
// byte first, and a checksum of all that. One that does not fit is baked again and replaced.
#include "catalogue/assets.hpp"
#include "support/cache.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "whorl/io/png_chunks.hpp"

namespace whorl::tool {
namespace {

std::string checksum_of(std::string_view bytes) {
  return detail::big_endian(detail::crc32_of(bytes));
}

std::string stock_file(const StoredImage& image) {
  std::string file = embedded_digest() + static_cast<char>(image.bits);
  const std::size_t start = file.size();
  const std::size_t count = image.values.channels.size();
  file.resize(start + count * (image.bits == 8 ? 1 : 2));
  const float* values = image.values.channels.data();
  char* bytes = file.data() + start;
  const bool is_wide = image.bits != 8;
  for (std::size_t i = 0; i < count && !is_wide; ++i)
    bytes[i] = static_cast<char>(to_uint(values[i] * 255.0f + 0.5f));
  for (std::size_t i = 0; i < count && is_wide; ++i) {
    const std::uint32_t level = to_uint(values[i] * 65535.0f + 0.5f);
    bytes[2 * i] = static_cast<char>(level);
    bytes[2 * i + 1] = static_cast<char>(level >> 8u);
  }
  return file.append(checksum_of(file));
}

std::optional<StoredImage> stock_in(std::string_view file, const BakeKind& kind) {
  const std::size_t start = embedded_digest().size() + 1;
  if (file.size() < start + 4 || !file.starts_with(embedded_digest()) ||
      !file.ends_with(checksum_of(file.substr(0, file.size() - 4))))
    return std::nullopt;
  StoredImage image{Image<float>(kind.size * kind.aspect, kind.size), file[start - 1]};
  const std::size_t count = image.values.channels.size();
  if (file.size() != start + count * (image.bits == 8 ? 1 : 2) + 4) return std::nullopt;
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(file.data()) + start;
  float* values = image.values.channels.data();
  for (std::size_t i = 0; i < count && image.bits == 8; ++i)
    values[i] = static_cast<float>(bytes[i]) / 255.0f;
  for (std::size_t i = 0; i < count && image.bits != 8; ++i)
    values[i] = static_cast<float>(bytes[2 * i] + 256 * bytes[2 * i + 1]) / 65535.0f;
  return image;
}

}  // namespace

StoredImage stock_texture(const std::string& kind, int threads) {
  BakeRequest request;
  request.threads = threads;
  if (cache_folder().empty()) return bake_texture(kind, request);
  const std::string path = cache_folder() + "/textures/" + kind;
  const BakeKind& about = find_named(bake_kinds(), "texture", kind);
  if (std::optional<StoredImage> kept = stock_in(read_file(path).value, about))
    return std::move(*kept);
  StoredImage image = bake_texture(kind, request);
  try {
    save_file(path, stock_file(image));
  } catch (const InputError&) {
    // The next run bakes it again.
  }
  return image;
}

}  // namespace whorl::tool
