// Taking checked values out of JSON.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/io/json.hpp"
#include "whorl/io/numbers.hpp"

namespace whorl::detail {

/// The items of an array, or of a string such as "1, 2" or "[1, 2]". Anything else has none.
inline std::vector<Json> list_in(const Json& value) {
  if (value.is_array()) return std::vector<Json>(value.begin(), value.end());
  if (!value.is_string()) return {};
  std::string text = trim(value.get<std::string>());
  if (starts_with(text, "[") && text.back() == ']') text = text.substr(1, text.size() - 2);
  const std::vector<std::string> parts = split(text, ',');
  return std::vector<Json>(parts.begin(), parts.end());
}

/// It keeps its first error, and gives a harmless value in place of each bad one. So a caller reads
/// on, and looks at `error` at the end. `what` names a value in its error.
class JsonReader {
 public:
  std::string error;

  void fail(const std::string& why) {
    if (error.empty()) error = why;
  }

  template <class T>
  T take(const Result<T>& result) {
    fail(result.error);
    return result.value;
  }

  /// A number, or a string that holds one.
  template <class Bound>
  double number(const Json& value, const std::string& what, Bound low, Bound high) {
    const double number = take(parse_number(as_text(value), what));
    const Status fits = check_range(number, what, low, high);
    fail(fits.error);
    return fits ? number : static_cast<double>(low);
  }

  int integer(const Json& value, const std::string& what, int low, int high) {
    return take(parse_integer(as_text(value), what, low, high));
  }

  std::string string(const Json& value, const std::string& what) {
    if (value.is_string()) return value.get<std::string>();
    fail(what + " must be a string, not " + in_quotes(dump_json(value)));
    return "";
  }

  Json object(const Json& value, const std::string& what) {
    if (value.is_object()) return value;
    fail(not_an_object(what));
    return Json::object();
  }

  /// The index of `name` in `known`. An unknown name records an error.
  std::optional<std::size_t> find(const std::string& what, const std::string& name,
                                  const std::vector<std::string>& known) {
    const auto found = std::find(known.begin(), known.end(), name);
    if (found != known.end()) return static_cast<std::size_t>(found - known.begin());
    if (error.empty()) error = unknown_name(what, name, known);
    return std::nullopt;
  }

  void require_known_keys(const Json& object, const std::string& what,
                          const std::vector<std::string>& known) {
    for (const auto& item : object.items()) find(what, item.key(), known);
  }

  /// `object` must have the "version" that this release writes, or an earlier one.
  void require_version(const Json& object, int latest) {
    if (!object.contains("version"))
      return fail("\"version\" is missing; this release writes " + std::to_string(latest));
    const int version = integer(object["version"], "version", 1, 1000000);
    if (version > latest) {
      fail("it has version " + std::to_string(version) + ", and this release reads up to " +
           std::to_string(latest) + "; upgrade whorl");
    }
  }

 private:
  static std::string as_text(const Json& value) {
    return value.is_string() ? value.get<std::string>() : dump_json(value);
  }
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
