// Looks as JSON. The command's flags, a parameter file's "$whorl" block and a golden case all
// become the same settings object, so they accept and refuse the same things.
#pragma once

#include "look/look.hpp"
#include "support/json.hpp"

namespace whorl::tool {

/// The keys of a settings object.
std::vector<std::string> setting_names();

Look make_look(const Json& settings, Purpose purpose = Purpose::any);

/// Sets the parameters that the object `values` names. Keys that start with '$' are passed over.
void apply_params(Look& look, const Json& values);

/// The settings in the "$whorl" block of a parameter file, if it has one.
Json settings_of_params_file(const Json& file);

/// Makes the paths in `settings`, which the file at `path` holds, usable from here.
void resolve_paths(Json& settings, const std::string& path);

/// A parameter file, to be saved at `path`, that reproduces the look.
Json params_file_of(const Look& look, const std::string& path);

/// "N" or "WxH", each from 1 to `limit`.
std::pair<int, int> parse_size(const std::string& text, const std::string& what, int limit);

}  // namespace whorl::tool
