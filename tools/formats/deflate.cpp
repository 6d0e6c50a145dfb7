#include "formats/deflate.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <queue>
#include <vector>

#ifdef WHORL_USE_LIBDEFLATE
#include <libdeflate.h>
#endif

namespace whorl::tool {
namespace {

static_assert(std::endian::native == std::endian::little);

using Bytes = std::span<const std::uint8_t>;

/// The bytes, the end of a block, and the lengths of runs.
constexpr std::size_t symbol_count = 286;
constexpr std::size_t end_of_block = 256;
using Counts = std::array<std::uint32_t, symbol_count>;

/// Four codes and the bits that are left over then fit in a word.
constexpr std::uint32_t longest_code = 14;

/// A run repeats the pixel before it.
constexpr std::size_t run_distance = 4;
constexpr std::size_t longest_run = 256;

struct Code {
  std::uint32_t bits = 0;
  std::uint32_t length = 0;
};

struct Run {
  std::size_t start;
  std::size_t length;

  std::uint32_t extra_bits() const {
    return static_cast<std::uint32_t>(std::bit_width((length - 3) >> 3u));
  }
  std::size_t symbol() const { return 257 + 4 * extra_bits() + ((length - 3) >> extra_bits()); }
  Code extra() const {
    return {static_cast<std::uint32_t>(length - 3) & ((1u << extra_bits()) - 1), extra_bits()};
  }
};

std::uint64_t word_at(const std::uint8_t* bytes) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

std::vector<Run> find_runs(Bytes bytes) {
  const auto change = [&](std::size_t at) {
    return word_at(&bytes[at]) ^ word_at(&bytes[at - run_distance]);
  };
  std::vector<Run> runs;
  for (std::size_t at = run_distance; at + 8 <= bytes.size();) {
    const std::size_t start = at;
    const std::size_t limit = std::min(start + longest_run, bytes.size());
    while (at + 8 <= limit && change(at) == 0) at += 8;
    if (at == start) {
      at += 8;
      continue;
    }
    if (at + 8 <= limit) at += static_cast<std::size_t>(std::countr_zero(change(at))) / 8;
    runs.push_back({start, at - start});
  }
  return runs;
}

/// Calls `literals(bytes)` and `repeat(run)`, in the order of the data.
template <class Literals, class Repeat>
void for_each_part(Bytes bytes, const std::vector<Run>& runs, const Literals& literals,
                   const Repeat& repeat) {
  std::size_t done = 0;
  for (const Run& run : runs) {
    literals(bytes.subspan(done, run.start - done));
    repeat(run);
    done = run.start + run.length;
  }
  literals(bytes.subspan(done));
}

Counts count_symbols(Bytes bytes, const std::vector<Run>& runs) {
  // Equal bytes are often adjacent. Four tables keep their increments from waiting on each other.
  std::array<Counts, 4> tables = {};
  const auto literals = [&](Bytes part) {
    std::size_t at = 0;
    for (; at + 4 <= part.size(); at += 4) {
      for (std::size_t i = 0; i < 4; ++i) ++tables[i][part[at + i]];
    }
    for (; at < part.size(); ++at) ++tables[0][part[at]];
  };
  for_each_part(bytes, runs, literals, [&](const Run& run) { ++tables[0][run.symbol()]; });
  Counts counts = {};
  for (std::size_t i = 0; i < symbol_count; ++i)
    counts[i] = tables[0][i] + tables[1][i] + tables[2][i] + tables[3][i];
  counts[end_of_block] = 1;
  return counts;
}

/// Huffman's lengths. Where the longest is too long, the counts are made more even.
Counts code_lengths(Counts counts) {
  using Node = std::pair<std::uint32_t, std::size_t>;
  std::priority_queue<Node, std::vector<Node>, std::greater<>> lightest;
  for (std::size_t i = 0; i < symbol_count; ++i) {
    if (counts[i] > 0) lightest.emplace(counts[i], i);
  }
  std::array<std::size_t, 2 * symbol_count> parents = {};
  for (std::size_t parent = symbol_count; lightest.size() > 1; ++parent) {
    std::uint32_t weight = 0;
    for (int child = 0; child < 2; ++child, lightest.pop()) {
      weight += lightest.top().first;
      parents[lightest.top().second] = parent;
    }
    lightest.emplace(weight, parent);
  }
  Counts lengths = {};
  for (std::size_t i = 0; i < symbol_count; ++i) {
    for (std::size_t node = parents[i]; node != 0; node = parents[node]) ++lengths[i];
  }
  if (std::ranges::max(lengths) <= longest_code) return lengths;
  for (std::uint32_t& count : counts) count = (count + 3) / 4;
  return code_lengths(counts);
}

/// Deflate sends a Huffman code from its highest bit, and all else from the lowest.
Code reversed(std::uint32_t bits, std::uint32_t length) {
  Code code{0, length};
  for (std::uint32_t i = 0; i < length; ++i) code.bits = code.bits << 1u | (bits >> i & 1u);
  return code;
}

std::array<Code, symbol_count> canonical_codes(const Counts& lengths) {
  std::array<Code, symbol_count> codes;
  std::uint32_t next = 0;
  for (std::uint32_t length = 1; length <= longest_code; ++length, next *= 2) {
    for (std::size_t i = 0; i < symbol_count; ++i) {
      if (lengths[i] == length) codes[i] = reversed(next++, length);
    }
  }
  return codes;
}

/// It writes up to eight bytes past its end.
struct BitWriter {
  char* end;
  std::uint64_t waiting = 0;
  std::uint32_t count = 0;

  template <class... Codes>
  void put(Codes... codes) {
    ((waiting |= std::uint64_t{codes.bits} << count, count += codes.length), ...);
    std::memcpy(end, &waiting, sizeof waiting);
    end += count / 8;
    waiting >>= count / 8 * 8;
    count %= 8;
  }
};

/// Of a block with its own codes. Each length is sent in four bits. Runs have the fourth distance,
/// and the first is there so that the distances' code is complete.
void put_header(BitWriter& writer, const Counts& lengths) {
  writer.put(Code{0b100, 3}, Code{symbol_count - 257, 5}, Code{run_distance - 1, 5}, Code{15, 4});
  for (int i = 0; i < 19; ++i) writer.put(Code{i < 3 ? 0u : 4u, 3});
  for (const std::uint32_t length : lengths) writer.put(reversed(length, 4));
  for (const std::uint32_t length : {1u, 0u, 0u, 1u}) writer.put(reversed(length, 4));
}

constexpr std::uint32_t adler_modulus = 65521;

}  // namespace

std::string deflate_piece(Bytes bytes) {
  if (bytes.empty()) return "";
  const std::vector<Run> runs = find_runs(bytes);
  const Counts counts = count_symbols(bytes, runs);
  const Counts lengths = code_lengths(counts);
  const std::array<Code, symbol_count> codes = canonical_codes(lengths);
  std::size_t bits = 6 * runs.size();
  for (std::size_t i = 0; i < symbol_count; ++i) bits += std::size_t{counts[i]} * lengths[i];

  std::string piece(bits / 8 + 256, '\0');
  BitWriter writer{piece.data()};
  put_header(writer, lengths);
  const auto literals = [&](Bytes part) {
    BitWriter own = writer;  // Nothing that is written can alias a copy, so it stays in registers.
    const std::uint8_t* at = part.data();
    for (std::size_t i = 0; i < part.size() / 4; ++i, at += 4)
      own.put(codes[at[0]], codes[at[1]], codes[at[2]], codes[at[3]]);
    for (std::size_t i = 0; i < part.size() % 4; ++i) own.put(codes[at[i]]);
    writer = own;
  };
  for_each_part(bytes, runs, literals, [&](const Run& run) {
    writer.put(codes[run.symbol()], run.extra(), Code{1, 1});
  });
  // An empty stored block starts on a whole byte.
  writer.put(codes[end_of_block], Code{0, 3});
  writer.put(Code{0, (8 - writer.count) % 8}, Code{0xFFFF0000u, 32});
  piece.resize(static_cast<std::size_t>(writer.end - piece.data()));
  return piece;
}

Adler Adler::of(Bytes bytes) {
#ifdef WHORL_USE_LIBDEFLATE
  return {libdeflate_adler32(1, bytes.data(), bytes.size()), bytes.size()};
#else
  Adler sum;
  for (std::size_t at = 0; at < bytes.size(); at += 4096) {
    const Bytes part = bytes.subspan(at, std::min<std::size_t>(4096, bytes.size() - at));
    std::uint32_t low = 1;
    std::uint32_t high = 0;
    for (const std::uint8_t byte : part) high += low += byte;
    sum.append({high % adler_modulus << 16u | low % adler_modulus, part.size()});
  }
  return sum;
#endif
}

void Adler::append(const Adler& next) {
  // Each of the next bytes finds the lower sum greater by what these bytes added to it.
  const std::uint64_t added = (value & 0xFFFFu) + adler_modulus - 1;
  const std::uint64_t low = (next.value & 0xFFFFu) + added;
  const std::uint64_t high = (value >> 16u) + (next.value >> 16u) + added * next.size;
  value = static_cast<std::uint32_t>(high % adler_modulus << 16u | low % adler_modulus);
  size += next.size;
}

}  // namespace whorl::tool
