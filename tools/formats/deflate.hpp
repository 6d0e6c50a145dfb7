// A deflate encoder (RFC 1951) for a PNG's filtered rows, in pieces that can be joined.
//
// libdeflate cannot leave a stream open, and zlib, which can, is several times slower. Filtered
// rows hold few repeats but runs, so this looks for nothing else, and codes the rest by frequency.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace whorl::tool {

/// Blocks that hold `bytes`, end on a whole byte, and leave the stream open.
std::string deflate_piece(std::span<const std::uint8_t> bytes);

/// An empty block that closes a stream.
inline constexpr std::string_view deflate_end{"\x03\x00", 2};

/// The Adler-32 checksum that ends a zlib stream.
struct Adler {
  std::uint32_t value = 1;
  std::size_t size = 0;

  static Adler of(std::span<const std::uint8_t> bytes);
  /// Makes this the checksum of its own bytes, and then those of `next`.
  void append(const Adler& next);
};

}  // namespace whorl::tool
