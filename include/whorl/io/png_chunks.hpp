// The container around a PNG's pixels: chunks and their checksums.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <optional>
#include <string>
#include <string_view>

#include "whorl/core/bytes.hpp"

namespace whorl::detail {

inline constexpr std::string_view png_signature = "\x89PNG\r\n\x1a\n";

inline void append_png_chunk(std::string& file, std::string_view type, std::string_view body) {
  file += big_endian(body.size());
  const std::size_t start = file.size();
  file.append(type).append(body);
  file += big_endian(crc32_of(std::string_view(file).substr(start)));
}

/// Calls `visit(type, body, whether its checksum is right)` for each chunk of a file that starts
/// with the signature. If the file ends before an IEND chunk does, it gives what follows the last
/// whole chunk.
template <class Visit>
std::optional<std::string_view> for_each_png_chunk(std::string_view file, const Visit& visit) {
  file.remove_prefix(png_signature.size());
  while (file.size() >= 12 && read_big_endian(file) <= file.size() - 12) {
    const std::string_view chunk = file.substr(4, 4 + std::size_t{read_big_endian(file)});
    visit(chunk.substr(0, 4), chunk.substr(4),
          crc32_of(chunk) == read_big_endian(file.substr(4 + chunk.size())));
    if (chunk.substr(0, 4) == "IEND") return std::nullopt;
    file.remove_prefix(chunk.size() + 8);
  }
  return file;
}

/// An error message if the chunks with a PNG's pixels are damaged; otherwise empty. stb_image does
/// not look at the checksums.
inline std::string check_png_chunks(std::string_view file) {
  bool is_damaged = false;
  bool has_pixels = false;
  const std::optional<std::string_view> cut =
      for_each_png_chunk(file, [&](std::string_view type, std::string_view, bool is_whole) {
        const bool is_metadata = type[0] >= 'a' && type[0] <= 'z' && type != "tRNS";
        is_damaged = is_damaged || (!is_whole && !is_metadata);
        has_pixels = has_pixels || type == "IDAT";
      });
  if (is_damaged) return "the PNG is damaged (a checksum is wrong)";
  const bool is_short = cut && (!has_pixels || (cut->size() >= 8 && cut->substr(4, 4) == "IDAT"));
  return is_short ? "the PNG is truncated" : "";
}

/// For a PNG that lacks its IEND chunk, as some tools write it, a copy that has one. For any other,
/// nothing.
inline std::string with_png_end(std::string_view file) {
  std::string whole;
  if (const auto cut = for_each_png_chunk(file, [](std::string_view, std::string_view, bool) {})) {
    whole = file.substr(0, file.size() - cut->size());
    append_png_chunk(whole, "IEND", "");
  }
  return whole;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
