// The bytes that clocks and pools save, which are the same on every machine:
//
//   "whorl KIND\n", the version of that kind's layout, its numbers, and the CRC-32 of all before.
//
// Each number has its high byte first. A double takes 8 bytes, and all else 4.
//
// A class lists its numbers once, in a function that takes either a `Saver` or a `Restorer`.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <cstring>
#include <string>
#include <string_view>

#include "whorl/core/bytes.hpp"
#include "whorl/core/finite.hpp"
#include "whorl/core/result.hpp"

namespace whorl::detail {

class Saver {
 public:
  Saver(const std::string& kind, int version) : bytes_("whorl " + kind + "\n") { put(version); }

  template <class... Values>
  void operator()(const Values&... values) {
    (put(values), ...);
  }

  /// A count or a choice, from 0 to `most`.
  template <class Whole>
  void up_to(Whole value, std::size_t /*most*/) {
    bytes_ += big_endian(static_cast<std::size_t>(value));
  }

  std::string finish() const { return bytes_ + big_endian(crc32_of(bytes_)); }

 private:
  void put(int value) { bytes_ += big_endian(static_cast<std::uint32_t>(value)); }

  void put(float value) {
    std::uint32_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    bytes_ += big_endian(bits);
  }

  void put(double value) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    bytes_ += big_endian(static_cast<std::uint32_t>(bits >> 32u)) +
              big_endian(static_cast<std::uint32_t>(bits));
  }

  template <glm::length_t L, class T>
  void put(const Vec<L, T>& v) {
    for (glm::length_t i = 0; i < L; ++i) put(v[i]);
  }

  std::string bytes_;
};

/// After its first error it gives zeros, so a caller need only look at `finish`.
class Restorer {
 public:
  Restorer(std::string_view bytes, const std::string& kind, int latest_version) : kind_(kind) {
    const std::size_t line_end = bytes.find('\n');
    if (bytes.empty()) {
      fail("there are no bytes");
    } else if (bytes.substr(0, 6) != "whorl ") {
      fail("the bytes are not from Whorl's save()");
    } else if (line_end == std::string_view::npos || bytes.size() < line_end + 9 ||
               crc32_of(bytes.substr(0, bytes.size() - 4)) !=
                   read_big_endian(bytes.substr(bytes.size() - 4))) {
      fail("the bytes are damaged or cut short");
    } else if (bytes.substr(6, line_end - 6) != kind) {
      fail("the bytes are those of a " + std::string(bytes.substr(6, line_end - 6).substr(0, 100)));
    } else {
      rest_ = bytes.substr(line_end + 1, bytes.size() - line_end - 5);
      const std::uint32_t version = word();
      require(version > 0);
      if (version > static_cast<std::uint32_t>(latest_version)) {
        fail("it has version " + std::to_string(version) + ", and this release reads up to " +
             std::to_string(latest_version) + "; upgrade Whorl");
      }
    }
  }

  template <class... Values>
  void operator()(Values&... values) {
    (take(values), ...);
  }

  template <class Whole>
  void up_to(Whole& value, std::size_t most) {
    const std::uint32_t number = word();
    value = static_cast<Whole>(require(number <= most) ? number : 0u);
  }

  void fail(const std::string& why) {
    if (error_.empty()) error_ = "cannot restore the " + kind_ + ": " + why;
    rest_ = {};
  }

  /// Fails the restore unless `holds`. Use it for conditions that every genuine save meets.
  bool require(bool holds) {
    if (!holds) fail("the bytes are damaged");
    return holds;
  }

  bool has_failed() const { return !error_.empty(); }

  Status finish() {
    require(rest_.empty());
    return {error_};
  }

 private:
  std::uint32_t word() {
    if (!require(rest_.size() >= 4)) return 0;
    const std::uint32_t bits = read_big_endian(rest_);
    rest_.remove_prefix(4);
    return bits;
  }

  void take(int& value) { value = static_cast<int>(word()); }

  void take(float& value) {
    const std::uint32_t bits = word();
    std::memcpy(&value, &bits, sizeof value);
    require(is_finite(value));
  }

  void take(double& value) {
    const std::uint64_t high = word();
    const std::uint64_t bits = high << 32u | word();
    std::memcpy(&value, &bits, sizeof value);
    require(is_finite(value));
  }

  template <glm::length_t L, class T>
  void take(Vec<L, T>& v) {
    for (glm::length_t i = 0; i < L; ++i) take(v[i]);
  }

  std::string kind_;
  std::string_view rest_;
  std::string error_;
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
