#include "support/cache.hpp"

#include <random>

#include "support/embedded.hpp"
#include "support/paths.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"
#include "whorl/io/png_chunks.hpp"

namespace whorl::tool {

std::string cache_folder() {
  if (!environment("WHORL_CACHE").empty()) return absolute_path(environment("WHORL_CACHE"));
  return user_cache_folder().empty() ? "" : absolute_path(user_cache_folder()) + "/whorl";
}

WorkFolder::WorkFolder(const std::string& stem)
    : path(cache_folder() + "/" + stem + ".work" + std::to_string(std::random_device()())) {}

WorkFolder::~WorkFolder() {
  std::error_code ignored;
  fs::remove_all(path_of(path), ignored);
}

const std::string& embedded_digest() {
  static const std::string digest = [] {
    std::string checksums;
    for (const std::string_view path : embedded_paths())
      checksums += detail::big_endian(detail::crc32_of(embedded_file(path)));
    return digest_of({checksums});
  }();
  return digest;
}

}  // namespace whorl::tool
