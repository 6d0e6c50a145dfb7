#include "golden/manifest.hpp"

#include <set>

#include "golden/tolerance.hpp"
#include "settings/look_json.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr int manifest_version = 1;

/// `update` writes to this path, so a manifest may only point it at a PNG in its own folder.
void require_own_png(const std::string& relative) {
  const fs::path path = path_of(relative).lexically_normal();
  if (extension_of(relative) != ".png" || path.has_root_path() || *path.begin() == "..") {
    throw InputError("the golden image " + in_quotes(relative) +
                     " must be a .png within the manifest's folder");
  }
}

GoldenCase parse_case(Json item, const std::string& path) {
  std::vector<std::string> keys = setting_names();
  keys.insert(keys.end(), {"name", "params", "tolerance", "golden", "capture"});
  require_known_keys(item, "key", keys);
  if (!item.contains("name")) throw InputError("\"name\" is missing");
  if (item.contains("golden") && item.contains("capture"))
    throw InputError(R"(give "golden" or "capture", not both)");
  resolve_paths(item, path);

  GoldenCase result{string_in(item["name"], "name"), make_look(item),
                    tolerance_in(item.value("tolerance", Json::object())), "",
                    item.contains("capture")};
  apply_params(result.look, item.value("params", Json::object()));
  const std::string file = string_in(
      item.value(result.is_capture ? "capture" : "golden", Json(result.name + ".png")), "a path");
  if (!result.is_capture) require_own_png(file);
  result.file = text_of(path_of(path_beside(path, file)).lexically_normal());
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
  std::set<std::string> files;
  for (const Json& item : manifest["cases"]) {
    within("case " + std::to_string(cases.size() + 1), [&] {
      Json merged = object_in(defaults, "defaults");
      merged.merge_patch(object_in(item, "a case"));
      const GoldenCase& added = cases.emplace_back(parse_case(merged, path));
      if (!names.insert(added.name).second)
        throw InputError("the name " + in_quotes(added.name) + " is used twice");
      if (!files.insert(added.file).second)
        throw InputError("the file " + in_quotes(added.file) + " is used twice");
    });
  }
  return cases;
}

}  // namespace whorl::tool
