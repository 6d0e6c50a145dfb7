#include "golden/manifest.hpp"

#include <set>

#include "golden/tolerance.hpp"
#include "look/look_json.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr int manifest_version = 1;

/// `update` writes to this path, so a manifest may only point it at an image in its own folder.
void require_own_image(const std::string& relative) {
  const fs::path path = path_of(relative).lexically_normal();
  const std::string extension = extension_of(relative);
  if ((extension != ".png" && extension != ".exr") || path.has_root_path() ||
      *path.begin() == "..") {
    throw InputError("the golden image " + in_quotes(relative) +
                     " must be a .png or an .exr within the manifest's folder");
  }
}

/// `own` is the case as it is written, and `item` has the defaults too.
void check_keys(const Json& own, const Json& item) {
  std::vector<std::string> look_keys = setting_names();
  look_keys.insert(look_keys.end(), {"params", "capture"});
  std::vector<std::string> keys = look_keys;
  keys.insert(keys.end(), {"name", "tolerance", "golden", "screenshot", "ignore", "rows"});
  require_known_keys(item, "key", keys);
  if (!item.contains("name")) throw InputError("\"name\" is missing");
  if (item.contains("golden") && item.contains("capture"))
    throw InputError(R"(give "golden" or "capture", not both)");
  for (const std::string& key : look_keys) {
    if (own.contains(key) && item.contains("screenshot"))
      throw InputError("a screenshot is held against a stored image, and takes no \"" + key +
                       R"("; against Whorl's render, call it "capture")");
  }
}

/// Objects merge member by member. A null takes a default away. In place of a number, or where
/// there is no default, it stays to be refused: it is how JSON writers spell NaN.
void merge_case(Json& item, const Json& own) {
  for (const auto& [key, value] : own.items()) {
    const bool has_default = item.contains(key);
    if (has_default && value.is_null() && !item[key].is_number()) {
      item.erase(key);
    } else if (has_default && value.is_object() && item[key].is_object()) {
      merge_case(item[key], value);
    } else {
      item[key] = value;
    }
  }
}

GoldenCase parse_case(const Json& own, const Json& defaults, const std::string& path) {
  Json item = object_in(defaults, "defaults");
  // Limits that a case changes start from the defaults' named tolerance.
  if (item.contains("tolerance") && item["tolerance"].is_string())
    item["tolerance"] = {{"base", item["tolerance"]}};
  merge_case(item, object_in(own, "a case"));
  check_keys(own, item);
  const auto beside = [&](const std::string& relative) {
    if (relative.empty()) throw InputError("a path is empty");
    return text_of(path_of(path_beside(path, relative)).lexically_normal());
  };

  GoldenCase result;
  result.name = string_in(item["name"], "name");
  const Json limits = item.value("tolerance", Json::object());
  result.tolerance = tolerance_in(limits);
  result.has_leeway = (limits.is_object() ? limits.value("base", Json()) : limits) == "gpu";
  result.ignored = ignored_in(item.value("ignore", Json::array()), path);
  const std::string rows = string_in(item.value("rows", Json("top_down")), "rows");
  if (rows != "top_down" && rows != "bottom_up")
    fail_unknown("order of rows", rows, {"top_down", "bottom_up"});
  result.is_bottom_up = rows == "bottom_up";
  if (item.contains("screenshot")) {
    result.trial = beside(string_in(item["screenshot"], "a path"));
  } else {
    resolve_paths(item, path);
    apply_params(result.look.emplace(make_look(item)), item.value("params", Json::object()));
    result.look->is_from_manifest = true;
    if (item.contains("capture")) result.trial = beside(string_in(item["capture"], "a path"));
  }
  if (result.look && !result.trial.empty()) return result;
  const bool holds_light =
      extension_of(result.trial) == ".exr" || extension_of(result.trial) == ".hdr";
  const std::string golden = string_in(
      item.value("golden", Json(result.name + (holds_light ? ".exr" : ".png"))), "a path");
  require_own_image(golden);
  result.golden = beside(golden);
  return result;
}

}  // namespace

std::vector<GoldenCase> parse_manifest(const Json& manifest, const std::string& path) {
  require_version(manifest, manifest_version);
  require_known_keys(manifest, "key", {"version", "defaults", "cases"});
  if (!manifest.contains("cases") || !manifest["cases"].is_array() || manifest["cases"].empty()) {
    throw InputError("\"cases\" must be a list with at least one case");
  }
  const Json defaults = manifest.value("defaults", Json::object());
  std::vector<GoldenCase> cases;
  std::set<std::string> names;
  std::set<std::string> goldens;
  for (const Json& item : manifest["cases"]) {
    within("case " + std::to_string(cases.size() + 1), [&] {
      const GoldenCase& added = cases.emplace_back(parse_case(item, defaults, path));
      if (!names.insert(added.name).second)
        throw InputError("the name " + in_quotes(added.name) + " is used twice");
      if (!added.golden.empty() && !goldens.insert(added.golden).second)
        throw InputError("the file " + in_quotes(added.golden) + " is used twice");
    });
  }
  return cases;
}

}  // namespace whorl::tool
