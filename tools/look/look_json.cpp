#include "look/look_json.hpp"

#include "catalogue/header.hpp"
#include "look/art/user_files.hpp"
#include "look/params_json.hpp"
#include "support/error.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr int params_version = 1;
constexpr double max_seconds = 1e9;

Vec4<float> background_in(const Json& value) {
  if (!value.is_array() || value.size() != 4)
    return parse_hex_color(string_in(value, "background"), "background");
  const auto channel = [&](std::size_t i) { return number_in(value[i], "background", 0, 1); };
  return {channel(0), channel(1), channel(2), channel(3)};
}

const std::vector<std::string> channel_names = {"albedo", "normal", "emission", "roughness",
                                                "height"};

/// Three numbers, as an array or with commas between them. `parts` names them in errors.
Vec3<float> triple_in(const Json& value, const std::string& key,
                      const std::array<const char*, 3>& parts, const Vec3<double>& low,
                      const Vec3<double>& high) {
  const std::vector<Json> numbers = list_in(value);
  if (numbers.size() != 3) {
    throw InputError(key + " takes three numbers with commas between them: " +
                     join({parts.begin(), parts.end()}, ","));
  }
  const auto part = [&](int i) {
    const auto at = static_cast<std::size_t>(i);
    return number_in(numbers[at], key + " " + parts[at], low[i], high[i]);
  };
  return Vec3<double>{part(0), part(1), part(2)};
}

Json triple_json(const Vec3<float>& value) {
  return {json_number(value.x), json_number(value.y), json_number(value.z)};
}

void name_form(Look& look, const std::string& slot, const std::string& form) {
  const std::vector<std::string> known =
      slot == "mesh" && look.effect->has_ribbons()
          ? std::vector<std::string>{"as_is", "fit", "fit_along_v"}
          : form_names(find_named(look.effect->flat.slots, look.effect->name + " texture", slot));
  const std::vector<std::string> parts = split(form, ',');
  for (const std::string& part : parts) {
    if (std::ranges::count(known, part) == 0) fail_unknown("form of " + slot, part, known);
    if (parts.size() > 1 && (part == "as_is" || slot == "mesh"))
      throw InputError("read: " + part + " goes with no other form of " + slot);
  }
  look.forms[slot] = parts;
}

void apply_setting(Look& look, const std::string& key, const Json& value) {
  if (key == "size") {
    std::tie(look.width, look.height) =
        parse_size(value.is_number() ? value.dump() : string_in(value, key), key, max_image_side);
  } else if (key == "time") {
    look.time = number_in(value, key, -max_seconds, max_seconds);
  } else if (key == "textures") {
    for (const auto& [slot, path] : object_in(value, key).items()) {
      look.textures[find_named(look.effect->flat.slots, look.effect->name + " texture", slot)
                        .name] = string_in(path, slot);
    }
  } else if (key == "read") {
    for (const auto& [slot, form] : object_in(value, key).items())
      name_form(look, slot, string_in(form, slot));
  } else if (key == "anisotropy") {
    look.anisotropy = integer_in(value, key, 1, 16);
  } else if (key == "mesh") {
    if (!look.effect->has_ribbons())
      throw InputError("mesh: " + look.effect->name + " does not use one");
    look.mesh = string_in(value, key);
  } else if (key == "supersample") {
    look.supersample = integer_in(value, key, 1, 4);
  } else if (key == "camera") {
    look.camera =
        triple_in(value, key, {"YAW", "PITCH", "DISTANCE"}, {-3600, -90, 0.01}, {3600, 90, 10000});
  } else if (key == "light") {
    look.light = triple_in(value, key, {"X", "Y", "Z"}, Vec3<double>(-1e6), Vec3<double>(1e6));
    if (length(*look.light) < 1e-6f) throw InputError("light: 0,0,0 is no direction");
  } else if (key == "channel") {
    const auto found = std::ranges::find(channel_names, string_in(value, key));
    if (found == channel_names.end()) fail_unknown(key, string_in(value, key), channel_names);
    look.channel = static_cast<detail::MaterialView>(found - channel_names.begin() + 1);
  } else if (key == "background") {
    look.post.background = background_in(value);
  } else if (key == "bloom") {
    look.post.bloom = static_cast<float>(number_in(value, key, 0, 16));
  } else if (key == "exposure") {
    look.post.exposure = static_cast<float>(number_in(value, key, 0, 64));
  } else if (key == "tonemap") {
    if (!value.is_boolean()) throw InputError("tonemap must be true or false");
    look.post.tone_map = value.get<bool>();
  }
}

/// Refuses settings that make no sense together.
void check_staging(const Look& look) {
  const Effect& effect = *look.effect;
  if (effect.is(EffectKind::screen) && look.staging() != Staging::picture) {
    throw InputError(std::string(look.camera ? "camera: " : "channel: ") + effect.name +
                     " is a screen pass, which has no mesh or material; give it a picture to work "
                     "on with --texture " +
                     effect.called.scene + "=FILE");
  }
  if (look.light && !look.camera)
    throw InputError("light: it needs a camera; add --camera 20,35,1.6");
  if (look.channel != detail::MaterialView::lit && !effect.called.has_material())
    throw InputError("channel: " + effect.name + " is only light, and has no material");
  for (const auto& [slot, form] : look.forms) {
    if (slot == "mesh" ? look.mesh.empty() : !look.textures.contains(slot))
      throw InputError("read: no file was given for " + slot);
  }
  if (look.staging() != Staging::picture && look.is_data() && look.has_post()) {
    throw InputError(
        "channel: this map is data, which takes no background, bloom, exposure or tonemap");
  }
  if (look.camera && look.camera->z < 0.55f && effect.is(EffectKind::sphere))
    throw InputError("camera DISTANCE: the planet's radius is 0.5, so stay at least 0.55 away");
}

}  // namespace

std::vector<std::string> setting_names() {
  return {"effect",      "preset",     "size",  "time",      "textures", "mesh",
          "supersample", "background", "bloom", "exposure",  "tonemap",  "camera",
          "light",       "channel",    "read",  "anisotropy"};
}

Look make_look(const Json& settings, Purpose purpose) {
  if (!settings.contains("effect")) throw InputError("\"effect\" is missing");
  const Effect& effect = effect_named(string_in(settings["effect"], "effect"), purpose);
  Look look(effect);
  if (settings.contains("preset")) {
    look.preset = &find_named(effect.presets, effect.name + " preset",
                              string_in(settings["preset"], "preset"));
    look.params = look.preset->params;
  }
  for (const auto& [key, value] : settings.items()) apply_setting(look, key, value);
  check_staging(look);
  return look;
}

void apply_params(Look& look, const Json& values) {
  for (const auto& [name, value] : object_in(values, "params").items()) {
    if (!name.starts_with('$')) set_param(*look.effect, look.params, name, value);
  }
}

Json settings_of_params_file(const Json& file) {
  if (!file.contains("$whorl")) return Json::object();
  Json settings = object_in(file["$whorl"], "$whorl");
  require_version(settings, params_version);
  settings.erase("version");
  require_known_keys(settings, "setting", setting_names());
  return settings;
}

void resolve_paths(Json& settings, const std::string& path) {
  const auto resolve = [&](Json& value) { value = path_beside(path, string_in(value, "a path")); };
  if (settings.contains("effect") && names_header(string_in(settings["effect"], "effect")))
    resolve(settings["effect"]);
  if (settings.contains("mesh")) resolve(settings["mesh"]);
  if (settings.contains("textures") && settings["textures"].is_object()) {
    for (Json& file : settings["textures"]) resolve(file);
  }
}

Json params_file_of(const Look& look, const std::string& path) {
  const auto from_file = [&](const std::string& other) {
    return text_of(
        fs::proximate(fs::absolute(path_of(other)), fs::absolute(path_of(path)).parent_path()));
  };
  Json settings = {{"version", params_version},
                   {"effect", look.effect->name},
                   {"preset", look.preset->name},
                   {"size", std::to_string(look.width) + "x" + std::to_string(look.height)},
                   {"time", look.time}};
  for (const auto& [slot, file] : look.textures) settings["textures"][slot] = from_file(file);
  if (!look.mesh.empty()) settings["mesh"] = from_file(look.mesh);
  for (const auto& [slot, forms] : look.forms) settings["read"][slot] = join(forms, ",");
  if (look.anisotropy != 16) settings["anisotropy"] = look.anisotropy;
  if (look.uses_meshes()) settings["supersample"] = look.supersample;
  if (look.camera) settings["camera"] = triple_json(*look.camera);
  if (look.light) settings["light"] = triple_json(*look.light);
  if (look.channel != detail::MaterialView::lit)
    settings["channel"] = channel_names[static_cast<std::size_t>(look.channel) - 1];
  const PostOptions& post = look.post;
  for (int c = 0; c < 4 && post.background.w > 0.0f; ++c)
    settings["background"].push_back(json_number(post.background[c]));
  if (post.bloom > 0.0f) settings["bloom"] = json_number(post.bloom);
  if (post.exposure != 1.0f) settings["exposure"] = json_number(post.exposure);
  if (post.tone_map) settings["tonemap"] = true;

  Json file = {{"$whorl", settings}};
  file.update(param_values(*look.effect, look.params));
  return file;
}

std::pair<int, int> parse_size(const std::string& text, const std::string& what, int limit) {
  const std::vector<std::string> sides = split(lower_case(text), 'x');
  if (sides.size() > 2) throw InputError(what + ": " + in_quotes(text) + " is not N or WxH");
  return {parse_integer(sides.front(), what, 1, limit),
          parse_integer(sides.back(), what, 1, limit)};
}

}  // namespace whorl::tool
