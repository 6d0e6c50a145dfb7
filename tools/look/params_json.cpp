#include "look/params_json.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The components of a vector, however it was written.
std::vector<Json> numbers_in(const Json& value, const Param& param) {
  if (param.size == 1) return {value};
  const std::string text = value.is_string() ? trim(value.get<std::string>()) : "";
  if (param.type == "color" && text.starts_with('#')) {
    const Vec4<float> color = parse_hex_color(text, param.name);
    return {color.x, color.y, color.z};
  }
  std::vector<Json> components = list_in(value);
  if (components.size() == param.size) return components;
  throw InputError(param.name + " takes " + std::to_string(param.size) + " numbers" +
                   (param.type == "color" ? " or #rrggbb" : "") +
                   (components.size() > param.size
                        ? "; if it has a decimal comma, write a point, as in 0.5"
                        : ", with commas between them"));
}

Json describe_slot(const Slot& slot) {
  const auto filter = static_cast<std::size_t>(slot.options.filter);
  return {{"name", slot.name},
          {"default", slot.bake},
          {"kind", slot.options.kind == TextureKind::color ? "color" : "data"},
          {"filter", std::array{"nearest", "bilinear", "mipmapped"}[filter]},
          {"wrap", slot.options.wrap_mode == WrapMode::repeat ? "repeat" : "clamp"},
          {"cube", slot.is_cube}};
}

}  // namespace

void set_param(const Effect& effect, Words& params, const std::string& name, const Json& value) {
  const Param& param = find_param(effect, name);
  if (param.type == "enum") {
    const std::string choice = value.is_boolean() ? value.dump() : string_in(value, name);
    const auto found = std::ranges::find(param.choices, choice);
    if (found == param.choices.end()) fail_unknown(name, choice, param.choices);
    return write_param(params, param, static_cast<double>(found - param.choices.begin()));
  }
  const std::vector<Json> components = numbers_in(value, param);
  for (std::size_t i = 0; i < param.size; ++i) {
    write_param(params, param,
                param.is_whole() ? integer_in(components[i], name, static_cast<int>(param.low),
                                              static_cast<int>(param.high))
                                 : number_in(components[i], name, param.low, param.high),
                i);
  }
}

Json param_value(const Words& params, const Param& param) {
  if (param.type == "enum")
    return param.choices[static_cast<std::size_t>(read_param(params, param))];
  if (param.type == "int") return static_cast<int>(read_param(params, param));
  Json components = Json::array();
  for (std::size_t i = 0; i < param.size; ++i)
    components.push_back(json_number(static_cast<float>(read_param(params, param, i))));
  return param.size == 1 ? components[0] : components;
}

Json param_values(const Effect& effect, const Words& params) {
  Json values = Json::object();
  for (const Param& param : effect.params) values[param.name] = param_value(params, param);
  return values;
}

Vec4<float> parse_hex_color(const std::string& text, const std::string& what) {
  const bool is_hex = text.starts_with('#') &&
                      text.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
  if (!is_hex || (text.size() != 7 && text.size() != 9))
    throw InputError(what + ": " + in_quotes(text) + " is not #rrggbb or #rrggbbaa");
  const std::string digits = text.substr(1) + "ff";
  const auto channel = [&](std::size_t i) {
    return std::stoi(digits.substr(2 * i, 2), nullptr, 16) / 255.0;
  };
  return Vec4<double>(srgb_to_linear(channel(0)), srgb_to_linear(channel(1)),
                      srgb_to_linear(channel(2)), 1.0) *
         channel(3);
}

Json describe_effect(const Effect& effect) {
  Json entry = {{"name", effect.name},
                {"kind", kind_names[static_cast<std::size_t>(effect.called.kind)]},
                {"summary", effect.called.summary},
                {"params", Json::array()},
                {"textures", Json::array()},
                {"presets", Json::array()}};
  for (const Param& param : effect.params) {
    Json& item =
        entry["params"].emplace_back(Json{{"name", param.name},
                                          {"type", param.type},
                                          {"default", param_value(effect.presets[0].params, param)},
                                          {"min", nullptr},
                                          {"max", nullptr},
                                          {"description", param.description}});
    if (param.type == "enum") {
      item["choices"] = param.choices;
    } else if (param.has_range) {
      item["min"] = param.is_whole() ? Json(static_cast<int>(param.low)) : Json(param.low);
      item["max"] = param.is_whole() ? Json(static_cast<int>(param.high)) : Json(param.high);
    }
  }
  entry["material_textures"] = Json::array();
  for (const Slot& slot : effect.flat.slots) entry["textures"].push_back(describe_slot(slot));
  for (const Slot& slot : effect.solid.slots)
    entry["material_textures"].push_back(describe_slot(slot));
  for (const Preset& preset : effect.presets) entry["presets"].push_back(preset.name);
  return entry;
}

}  // namespace whorl::tool
