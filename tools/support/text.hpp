// Small operations on text. None of them depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace whorl::tool {

std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::vector<std::string> split(std::string_view text, char separator);
std::string trim(std::string_view text);
std::string lower_case(std::string text);
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// A user's text for a message: in quotes, and cut short if it is long.
std::string in_quotes(std::string_view text);

/// `text` as one line of UTF-8: control characters become spaces, and stray bytes question marks.
std::string one_line(std::string text);

/// `text` as content or an attribute's value in HTML or XML.
std::string escape_markup(std::string_view text);

std::string base64(std::string_view bytes);
std::string hexadecimal(std::string_view bytes);

/// 16 hexadecimal digits, by FNV-1a.
std::string digest_of(const std::vector<std::string_view>& texts);

/// The shortest digits that read back as the same value.
std::string format_number(float value);
std::string format_number(double value);

/// The same with a decimal point and no exponent, as every language and file format takes it.
std::string format_decimal(float value);

/// All of `text` as a decimal number such as "-1.5e3", if it is one and a double can hold it.
std::optional<double> read_decimal(std::string_view text);

/// A finite number. `what` names it in the error.
double parse_number(std::string_view text, const std::string& what);

/// A whole number from `low` to `high`.
int parse_integer(std::string_view text, const std::string& what, int low, int high);

/// Throws unless `value` is from `low` to `high`.
void require_range(double value, const std::string& what, double low, double high);

/// The text of a file as UTF-8, without a byte-order mark. It may be UTF-8 or UTF-16.
std::string to_utf8(std::string_view bytes);

}  // namespace whorl::tool
