#include "support/json.hpp"

#include <algorithm>
#include <set>

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr std::size_t max_file_bytes = 1 << 20;
constexpr std::size_t max_depth = 16;
constexpr std::size_t max_keys = 10000;

/// Blanks out comments and trailing commas, so that positions stay true, and explains the mistakes
/// for which a JSON parser has only a vague word.
class Cleaner {
 public:
  explicit Cleaner(std::string text) : text_(std::move(text)) {}

  std::string run() {
    std::size_t last = 0;  // the last character that was not space
    for (; at_ < text_.size(); ++at_) {
      const char c = text_[at_];
      if (sees("//") || sees("/*")) blank_comment();
      if (trim(text_.substr(at_, 1)).empty()) continue;
      if (c == '"') skip_string();
      if (c == '{' || c == '[') open(c);
      if ((c == '}' || c == ']') && !open_.empty()) {
        if (text_[last] == ',') text_[last] = ' ';
        open_.pop_back();
      }
      if (c == ':' && !open_.empty()) add_key();
      check_number();
      last = at_;
    }
    return std::move(text_);
  }

 private:
  struct Scope {
    char bracket;
    std::set<std::string> keys;
  };

  bool sees(std::string_view word) const {
    return std::string_view(text_).substr(at_).starts_with(word);
  }
  bool is_digit(std::size_t at) const {
    return at < text_.size() && text_[at] >= '0' && text_[at] <= '9';
  }

  [[noreturn]] void fail(const std::string& message) const {
    const auto line =
        std::count(text_.begin(), text_.begin() + static_cast<std::ptrdiff_t>(at_), '\n') + 1;
    throw InputError("line " + std::to_string(line) + ": " + message);
  }

  void blank_comment() {
    const bool is_block = sees("/*");
    const std::size_t end = is_block ? text_.find("*/", at_ + 2) : text_.find_first_of("\r\n", at_);
    if (is_block && end == std::string::npos) fail("a comment never ends");
    for (std::size_t i = at_; i < std::min(is_block ? end + 2 : end, text_.size()); ++i) {
      if (text_[i] != '\n') text_[i] = ' ';
    }
  }

  void skip_string() {
    const std::size_t start = ++at_;
    while (at_ < text_.size() && text_[at_] != '"') at_ += text_[at_] == '\\' ? 2u : 1u;
    at_ = std::min(at_, text_.size());
    last_string_ = text_.substr(start, at_ - start);
  }

  void open(char bracket) {
    if (open_.size() == max_depth)
      fail("it is nested deeper than the limit of " + std::to_string(max_depth));
    open_.push_back({bracket, {}});
  }

  void add_key() {
    key_ = in_quotes(last_string_);
    if (!open_.back().keys.insert(last_string_).second) fail(key_ + " is given twice");
    if (open_.back().keys.size() > max_keys)
      fail("an object has more than " + std::to_string(max_keys) + " keys");
  }

  void check_number() const {
    if (open_.empty()) return;
    if (sees(",") && open_.back().bracket == '{' && is_digit(at_ - 1) && is_digit(at_ + 1)) {
      fail(key_ + " has a decimal comma; write a point, as in 0.5");
    }
    if (sees("NaN") || sees("nan") || sees("Inf") || sees("inf"))
      fail(key_ + " is not a finite number");
  }

  std::string text_;
  std::size_t at_ = 0;
  std::vector<Scope> open_;
  std::string last_string_;
  std::string key_ = "a value";
};

std::string dump(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string format_indented(const Json& value, const std::string& margin) {
  if (!value.is_structured() || value.empty()) return dump(value);
  std::vector<std::string> items;
  for (const auto& [key, item] : value.items()) {
    items.push_back((value.is_object() ? dump(key) + ": " : "") +
                    format_indented(item, margin + "  "));
  }
  if (value.is_array() && value[0].is_primitive()) return "[" + join(items, ", ") + "]";
  const std::string lines = "\n  " + margin + join(items, ",\n  " + margin) + "\n" + margin;
  return value.is_array() ? "[" + lines + "]" : "{" + lines + "}";
}

std::string as_text(const Json& value) {
  return value.is_string() ? value.get<std::string>() : dump(value);
}

}  // namespace

Json parse_json(std::string_view bytes) {
  const std::string text = Cleaner(to_utf8(bytes)).run();
  if (trim(text).empty()) throw InputError("it is empty; expected a JSON object");
  if (text.find('\0') != std::string::npos)
    throw InputError("it is not text; expected a JSON object");
  try {
    return object_in(Json::parse(text), "the content");
  } catch (const Json::exception& error) {
    const std::string message = error.what();
    throw InputError(message.substr(message.find("] ") + 2, 300));
  }
}

Json read_json(const std::string& path) {
  const std::string bytes = require(read_file(path, max_file_bytes));
  return within(path, [&] { return parse_json(bytes); });
}

std::string format_json(const Json& value) { return format_indented(value, "") + "\n"; }

void append_member(Json& object, const std::string& key, Json value) {
  object.get_ref<Json::object_t&>().emplace_back(key, std::move(value));
}

Json json_number(float value) { return parse_number(format_number(value), "a number"); }

double number_in(const Json& value, const std::string& what, double low, double high) {
  const double number = parse_number(as_text(value), what);
  require_range(number, what, low, high);
  return number;
}

int integer_in(const Json& value, const std::string& what, int low, int high) {
  return parse_integer(as_text(value), what, low, high);
}

std::vector<Json> list_in(const Json& value) {
  if (value.is_array()) return std::vector<Json>(value.begin(), value.end());
  if (!value.is_string()) return {};
  std::string text = trim(value.get<std::string>());
  if (text.starts_with('[') && text.ends_with(']')) text = text.substr(1, text.size() - 2);
  const std::vector<std::string> parts = split(text, ',');
  return std::vector<Json>(parts.begin(), parts.end());
}

std::string string_in(const Json& value, const std::string& what) {
  if (!value.is_string())
    throw InputError(what + " must be a string, not " + in_quotes(dump(value)));
  return value.get<std::string>();
}

const Json& object_in(const Json& value, const std::string& what) {
  if (!value.is_object())
    throw InputError(what + " must be a JSON object, as in {\"name\": value}");
  return value;
}

void require_known_keys(const Json& object, const std::string& what,
                        const std::vector<std::string>& known) {
  for (const auto& item : object.items()) {
    if (std::ranges::count(known, item.key()) == 0) fail_unknown(what, item.key(), known);
  }
}

void require_version(const Json& object, int latest) {
  if (!object.contains("version"))
    throw InputError("\"version\" is missing; this release writes " + std::to_string(latest));
  const int version = integer_in(object["version"], "version", 1, 1000000);
  if (version > latest) {
    throw InputError("it has version " + std::to_string(version) +
                     ", and this release reads up to " + std::to_string(latest) +
                     "; upgrade whorl");
  }
}

}  // namespace whorl::tool
