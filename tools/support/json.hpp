// JSON as people's editors write it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <nlohmann/json.hpp>

namespace whorl::tool {

using Json = nlohmann::ordered_json;

/// An object. It takes a byte-order mark, UTF-16, CRLF, comments and trailing commas, and refuses
/// repeated keys and more than 16 levels of nesting.
Json parse_json(std::string_view bytes);

/// The same from a file of at most 1 MiB. Errors name the file.
Json read_json(const std::string& path);

/// Indented, with arrays of plain values on one line, and a newline at the end.
std::string format_json(const Json& value);

/// Adds a member whose key the object lacks. Unlike `object[key]`, it does not search the others.
void append_member(Json& object, const std::string& key, Json value);

/// A float as the JSON number with the fewest digits that reads back as it.
Json json_number(float value);

/// A number, or a string that holds one. `what` names it in the error.
double number_in(const Json& value, const std::string& what, double low, double high);
int integer_in(const Json& value, const std::string& what, int low, int high);
/// The items of an array, or of a string such as "1, 2" or "[1, 2]". Anything else has none.
std::vector<Json> list_in(const Json& value);
std::string string_in(const Json& value, const std::string& what);
const Json& object_in(const Json& value, const std::string& what);

/// Throws if `object` has a key that is not in `known`.
void require_known_keys(const Json& object, const std::string& what,
                        const std::vector<std::string>& known);

/// Throws unless `object` has the "version" that this release writes, or an earlier one.
void require_version(const Json& object, int latest);

}  // namespace whorl::tool
