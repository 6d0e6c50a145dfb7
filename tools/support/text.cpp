#include "support/text.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "support/error.hpp"

namespace whorl::tool {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7F'; }

template <class Number>
std::string shortest_digits(Number value) {
  char digits[64];
  const bool plain = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
  const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
  return {digits, std::to_chars(std::begin(digits), std::end(digits), value, format).ptr};
}

void append_utf8(std::string& text, std::uint32_t code) {
  const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::uint32_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead[extra] | (code >> (6 * extra)));
  for (int i = extra - 1; i >= 0; --i)
    text += static_cast<char>(0x80u | ((code >> (6 * i)) & 0x3Fu));
}

std::string from_utf16(std::string_view bytes, bool high_byte_first) {
  const auto unit = [&](std::size_t at) -> std::uint32_t {
    const auto first = static_cast<std::uint8_t>(bytes[at]);
    const auto second = static_cast<std::uint8_t>(bytes[at + 1]);
    return high_byte_first ? first * 256u + second : second * 256u + first;
  };
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    std::uint32_t code = unit(at);
    if (code >> 10u == 0x36 && at + 3 < bytes.size() && unit(at + 2) >> 10u == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3FFu) << 10u) + (unit(at) & 0x3FFu);
    }
    append_utf8(text, code);
  }
  return text;
}

/// The length of the UTF-8 character that `text` starts with, or 0 if it is not one that XML
/// allows.
std::size_t character_length(std::string_view text) {
  const auto lead = static_cast<std::size_t>(std::countl_one(static_cast<std::uint8_t>(text[0])));
  if (lead == 0) return 1;
  const auto continues = [](char c) { return (c & 0xC0) == 0x80; };
  if (lead < 2 || lead > 4 || lead > text.size() ||
      !std::ranges::all_of(text.substr(1, lead - 1), continues))
    return 0;
  std::uint32_t code = static_cast<std::uint8_t>(text[0]) & (0x7Fu >> lead);
  for (const char c : text.substr(1, lead - 1))
    code = code << 6u | (static_cast<std::uint8_t>(c) & 0x3Fu);
  constexpr std::uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool is_surrogate = code >> 11u == 0x1B;
  return code < least[lead] || code > 0x10FFFF || is_surrogate || code == 0xFFFE || code == 0xFFFF
             ? 0
             : lead;
}

}  // namespace

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts)
    text.append(&part == parts.data() ? "" : separator).append(part);
  return text;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (c == separator) {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return parts;
}

std::string trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) return "";
  return std::string(text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1));
}

std::string lower_case(std::string text) {
  for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
    result.append(text, done, at - done).append(to);
    done = at + from.size();
  }
  return done == 0 ? std::move(text) : result + text.substr(done);
}

std::string in_quotes(std::string_view text) {
  return "'" + std::string(text.substr(0, 200)) + (text.size() > 200 ? "...'" : "'");
}

std::string one_line(std::string text) {
  std::ranges::replace_if(text, is_control, ' ');
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = character_length(std::string_view(text).substr(at));
    if (length == 0) text[at] = '?';
    at += std::max<std::size_t>(length, 1);
  }
  return text;
}

std::string escape_markup(std::string_view text) {
  std::string escaped = replace_all(one_line(std::string(text)), "&", "&amp;");
  escaped = replace_all(replace_all(escaped, "<", "&lt;"), ">", "&gt;");
  return replace_all(replace_all(escaped, "\"", "&quot;"), "'", "&#39;");
}

std::string hexadecimal(std::string_view bytes) {
  std::string text;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    text += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
  }
  return text;
}

std::string digest_of(const std::vector<std::string_view>& texts) {
  std::uint64_t hash = 0xCBF29CE484222325u;
  for (const std::string_view text : texts) {
    for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3u;
    hash = (hash ^ text.size()) * 0x100000001B3u;
  }
  std::string bytes;
  for (int shift = 56; shift >= 0; shift -= 8) bytes += static_cast<char>(hash >> shift);
  return hexadecimal(bytes);
}

std::string format_decimal(float value) {
  char digits[64];
  const std::string text(
      digits, std::to_chars(digits, digits + sizeof digits, value, std::chars_format::fixed).ptr);
  return text.find('.') == std::string::npos ? text + ".0" : text;
}

std::string base64(std::string_view bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
    std::uint32_t bits = 0;
    for (std::size_t i = 0; i < 3; ++i)
      bits = bits << 8u | (i < count ? static_cast<std::uint8_t>(bytes[at + i]) : 0u);
    for (std::size_t i = 0; i < 4; ++i)
      text += i <= count ? digits[(bits >> (18 - 6 * i)) & 63u] : '=';
  }
  return text;
}

std::string format_number(float value) { return shortest_digits(value); }
std::string format_number(double value) { return shortest_digits(value); }

// libc++ before 20 has no `from_chars` for reals. `strtod` follows the locale only in its point, so
// that is moved into the exponent.
std::optional<double> read_decimal(std::string_view text) {
  const auto take = [&](const char* allowed, std::size_t most = std::string_view::npos) {
    const std::string_view taken = text.substr(0, std::min(text.find_first_not_of(allowed), most));
    text.remove_prefix(taken.size());
    return std::string(taken);
  };
  const char* const digits = "0123456789";
  const std::string sign = take("-", 1);
  const std::string whole = take(digits);
  const std::string fraction = take(".", 1).empty() ? "" : take(digits);
  std::string exponent = "0";
  if (!take("eE", 1).empty()) {
    exponent = take("+-", 1);
    exponent += take(digits);
  }
  if (!text.empty() || (whole + fraction).empty() ||
      exponent.find_first_of(digits) == std::string::npos)
    return std::nullopt;
  const long long power =
      std::clamp(std::strtoll(exponent.c_str(), nullptr, 10), -(1LL << 40), 1LL << 40);
  const double value = std::strtod(
      (sign + whole + fraction + "e" + std::to_string(power - std::ssize(fraction))).c_str(),
      nullptr);
  const bool is_zero = (whole + fraction).find_first_not_of('0') == std::string::npos;
  if (!std::isfinite(value) || (value == 0.0 && !is_zero)) return std::nullopt;
  return value;
}

double parse_number(std::string_view text, const std::string& what) {
  std::string digits = trim(text);
  if (digits.starts_with('+')) digits.erase(0, 1);
  if (const std::optional<double> value = read_decimal(digits)) return *value;
  if (read_decimal(digits.substr(0, digits.find(',')))) {
    throw InputError(what + ": " + in_quotes(text) + " has a decimal comma; write " +
                     in_quotes(replace_all(digits, ",", ".")));
  }
  throw InputError(what + ": " + in_quotes(text) + " is not a finite number");
}

int parse_integer(std::string_view text, const std::string& what, int low, int high) {
  const double value = parse_number(text, what);
  if (value != std::floor(value))
    throw InputError(what + ": " + in_quotes(text) + " is not a whole number");
  require_range(value, what, low, high);
  return static_cast<int>(value);
}

void require_range(double value, const std::string& what, double low, double high) {
  if (value >= low && value <= high) return;
  throw InputError(what + ": " + format_number(value) + " is outside the range " +
                   format_number(low) + " to " + format_number(high));
}

std::string to_utf8(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return std::string(bytes.substr(3));
  if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes.substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return from_utf16(bytes.substr(2), true);
  // Without a mark, UTF-16 shows in the zero half of its first character.
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
    return from_utf16(bytes, bytes[0] == 0);
  return std::string(bytes);
}

}  // namespace whorl::tool
