// A look's settings, from JSON. A parameter file's "$whorl" block, the CLI's flags and a golden
// case all become the same object, so they accept and refuse the same things.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/io/look_settings.hpp"
#include "whorl/io/look_values.hpp"

namespace whorl::detail {

inline constexpr int params_version = 1;

/// The keys of a settings object.
inline std::vector<std::string> setting_names() {
  return {"effect",      "preset",     "size",  "time",       "textures", "mesh",
          "supersample", "background", "bloom", "exposure",   "tonemap",  "camera",
          "light",       "channel",    "read",  "anisotropy", "scene"};
}

/// In the order of `MaterialView`, after `lit`.
inline std::vector<std::string> channel_names() {
  return {"albedo", "normal", "emission", "roughness", "height"};
}

/// "N" or "WxH", each from 1 to `limit`.
inline Vec2<int> read_size(JsonReader& reader, const std::string& text, const std::string& what,
                           int limit) {
  const std::vector<std::string> sides = split(lower_case(text), 'x');
  if (sides.size() > 2) reader.fail(what + ": " + in_quotes(text) + " is not N or WxH");
  const int width = reader.take(parse_integer(sides.front(), what, 1, limit));
  return {width, reader.take(parse_integer(sides.back(), what, 1, limit))};
}

class SettingsReader {
 public:
  SettingsReader(JsonReader& reader, const EffectInfo& effect)
      : reader_(reader), effect_(effect), name_(effect.name) {}

  /// Keys that are not settings are ignored.
  LookSettings read(const Json& settings) {
    if (settings.contains("preset")) {
      const std::string preset = reader_.string(settings["preset"], "preset");
      look_.preset_index =
          reader_.find(name_ + " preset", preset, {effect_.presets.begin(), effect_.presets.end()})
              .value_or(0);
    }
    for (const auto& item : settings.items()) read_one(item.key(), item.value());
    check_together();
    return look_;
  }

 private:
  void read_one(const std::string& key, const Json& value) {
    if (key == "size") {
      const std::string text = value.is_number() ? dump_json(value) : reader_.string(value, key);
      const Vec2<int> size = read_size(reader_, text, key, max_image_side);
      look_.width = size.x;
      look_.height = size.y;
    } else if (key == "time") {
      look_.time = reader_.number(value, key, -1e9, 1e9);
    } else if (key == "textures" || key == "read") {
      const Json slots = reader_.object(value, key);
      for (const auto& item : slots.items()) {
        const std::string text = reader_.string(item.value(), item.key());
        if (key == "read") name_forms(item.key(), text);
        if (key == "textures" && find_slot(item.key())) look_.textures[item.key()] = text;
      }
    } else if (key == "anisotropy") {
      look_.anisotropy = reader_.integer(value, key, 1, 16);
    } else if (key == "mesh") {
      if (!effect_.has_ribbons) reader_.fail("mesh: " + name_ + " does not use one");
      look_.mesh = reader_.string(value, key);
    } else if (key == "scene") {
      if (!effect_.has_water)
        reader_.fail("scene: only water takes one, and " + name_ + " does not");
      look_.scene = reader_.string(value, key);
    } else if (key == "supersample") {
      look_.supersample = reader_.integer(value, key, 1, 4);
    } else if (key == "camera") {
      look_.camera =
          triple(value, key, {"YAW", "PITCH", "DISTANCE"}, {-3600, -90, 0.01}, {3600, 90, 10000});
    } else if (key == "light") {
      look_.light = triple(value, key, {"X", "Y", "Z"}, Vec3<double>(-1e6), Vec3<double>(1e6));
      if (whorl::length(*look_.light) < 1e-6f) reader_.fail("light: 0,0,0 is no direction");
    } else if (key == "channel") {
      const auto index = reader_.find(key, reader_.string(value, key), channel_names());
      look_.channel = static_cast<MaterialView>(index ? *index + 1 : 0);
    } else if (key == "background") {
      look_.post.background = background(value);
    } else if (key == "bloom") {
      look_.post.bloom = static_cast<float>(reader_.number(value, key, 0.0, 16.0));
    } else if (key == "exposure") {
      look_.post.exposure = static_cast<float>(reader_.number(value, key, 0.0, 64.0));
    } else if (key == "tonemap") {
      if (!value.is_boolean()) reader_.fail("tonemap must be true or false");
      look_.post.tone_map = value.is_boolean() && value.get<bool>();
    }
  }

  const SlotInfo* find_slot(const std::string& slot) {
    const auto index = reader_.find(name_ + " texture", slot, names_of(effect_.slots));
    return index ? &effect_.slots[*index] : nullptr;
  }

  void name_forms(const std::string& slot, const std::string& forms) {
    static constexpr SlotInfo mesh{"mesh", "as_is,fit,fit_along_v"};
    const SlotInfo* info = slot == "mesh" && effect_.has_ribbons ? &mesh : find_slot(slot);
    if (!info) return;
    const std::vector<std::string> parts = split(forms, ',');
    for (const std::string& part : parts) {
      reader_.find("form of " + slot, part, split(info->forms, ','));
      if (parts.size() > 1 && (part == "as_is" || slot == "mesh"))
        reader_.fail("read: " + part + " goes with no other form of " + slot);
    }
    look_.forms[slot] = parts;
  }

  /// Three numbers, as an array or with commas between them. `parts` names them in errors.
  Vec3<float> triple(const Json& value, const std::string& key,
                     const std::vector<std::string>& parts, Vec3<double> low, Vec3<double> high) {
    const std::vector<Json> numbers = list_in(value);
    Vec3<double> read = low;
    if (numbers.size() != 3)
      reader_.fail(key + " takes three numbers with commas between them: " + join(parts, ","));
    for (std::size_t i = 0; i < 3 && numbers.size() == 3; ++i) {
      const auto at = static_cast<glm::length_t>(i);
      read[at] = reader_.number(numbers[i], key + " " + parts[i], low[at], high[at]);
    }
    return Vec3<float>(read);
  }

  Vec4<float> background(const Json& value) {
    const std::string what = "background";
    if (!value.is_array() || value.size() != 4)
      return reader_.take(parse_hex_color(reader_.string(value, what), what));
    Vec4<double> color(0.0);
    glm::length_t i = 0;
    for (const Json& channel : value) color[i++] = reader_.number(channel, what, 0.0, 1.0);
    return Vec4<float>(color);
  }

  /// Refuses settings that make no sense together.
  void check_together() {
    const bool is_map = look_.channel != MaterialView::lit;
    if (*effect_.scene != '\0' && (look_.camera || is_map)) {
      reader_.fail((look_.camera ? "camera: " : "channel: ") + name_ +
                   " is a screen pass, which has no mesh or material; give it a picture to work "
                   "on with --texture " +
                   effect_.scene + "=FILE");
    }
    if (look_.light && !look_.camera)
      reader_.fail("light: it needs a camera; add --camera 20,35,1.6");
    if (is_map && !effect_.has_material)
      reader_.fail("channel: " + name_ + " is only light, and has no material");
    for (const auto& [slot, forms] : look_.forms) {
      if (slot == "mesh" ? look_.mesh.empty() : look_.textures.count(slot) == 0)
        reader_.fail("read: no file was given for " + slot);
    }
    if (look_.is_data_map() && look_.has_post()) {
      reader_.fail(
          "channel: this map is data, which takes no background, bloom, exposure or tonemap");
    }
    if (look_.camera && look_.camera->z < 0.55f && effect_.is_sphere)
      reader_.fail("camera DISTANCE: the planet's radius is 0.5, so stay at least 0.55 away");
  }

  JsonReader& reader_;
  const EffectInfo& effect_;
  std::string name_;
  LookSettings look_;
};

/// Resolves the paths of the textures, the mesh and the scene against the folder of the file at
/// `path`.
inline void resolve_paths(JsonReader& reader, Json& settings, const std::string& path) {
  const auto resolve = [&](Json& value) {
    value = path_beside(path, reader.string(value, "a path"));
  };
  for (const char* key : {"mesh", "scene"}) {
    if (settings.contains(key)) resolve(settings[key]);
  }
  if (settings.contains("textures") && settings["textures"].is_object()) {
    for (Json& file : settings["textures"]) resolve(file);
  }
}

/// The settings in the "$whorl" block of the parameter file at `path`, if it has one.
inline Json saved_settings(JsonReader& reader, const std::string& effect, const Json& file,
                           const std::string& path) {
  if (!file.contains("$whorl")) return Json::object();
  Json settings = reader.object(file["$whorl"], "$whorl");
  reader.require_version(settings, params_version);
  settings.erase("version");
  reader.require_known_keys(settings, "setting", setting_names());
  if (settings.contains("effect") && reader.string(settings["effect"], "effect") != effect)
    reader.fail("it was saved from " + dump_json(settings["effect"]) + ", not " + effect);
  resolve_paths(reader, settings, path);
  return settings;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
