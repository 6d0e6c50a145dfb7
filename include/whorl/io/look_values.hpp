// The values of parameters, from JSON.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/io/json_values.hpp"
#include "whorl/parameters/description.hpp"

namespace whorl::detail {

template <class Item>
std::vector<std::string> names_of(List<Item> items) {
  std::vector<std::string> names;
  for (const Item& item : items) names.emplace_back(item.name);
  return names;
}

/// "#rrggbb" or "#rrggbbaa" in sRGB, as linear, premultiplied RGBA.
inline Result<Vec4<float>> parse_hex_color(const std::string& text, const std::string& what) {
  const bool is_hex = starts_with(text, "#") &&
                      text.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
  if (!is_hex || (text.size() != 7 && text.size() != 9))
    return {Vec4<float>(0.0f), what + ": " + in_quotes(text) + " is not #rrggbb or #rrggbbaa"};
  const std::string digits = text.substr(1) + "ff";
  const auto channel = [&](std::size_t i) {
    return static_cast<double>(std::strtol(digits.substr(2 * i, 2).c_str(), nullptr, 16)) / 255.0;
  };
  const Vec4<double> color(srgb_to_linear(channel(0)), srgb_to_linear(channel(1)),
                           srgb_to_linear(channel(2)), 1.0);
  return {Vec4<float>(color * channel(3)), ""};
}

/// The components of a parameter, however they were written.
inline std::vector<Json> components_in(JsonReader& reader, const ParameterInfo& parameter,
                                       const Json& value) {
  const auto count = static_cast<std::size_t>(parameter.components);
  if (count == 1) return std::vector<Json>(1, value);
  const bool is_color = parameter.kind == ParameterInfo::Kind::color;
  const std::string text = value.is_string() ? trim(value.get<std::string>()) : "";
  if (is_color && starts_with(text, "#")) {
    const Vec4<float> color = reader.take(parse_hex_color(text, parameter.name));
    return {color.x, color.y, color.z};
  }
  std::vector<Json> components = list_in(value);
  if (components.size() == count) return components;
  reader.fail(parameter.name + (" takes " + std::to_string(count)) + " numbers" +
              (is_color ? " or #rrggbb" : "") +
              (components.size() > count ? "; if it has a decimal comma, write a point, as in 0.5"
                                         : ", with commas between them"));
  return {};
}

/// A value for the parameter at `index` of an effect's. A choice is stored as its index.
struct ParameterValue {
  std::size_t index = 0;
  Vec4<double> components = Vec4<double>(0.0);
};

/// A vector is an array, or text such as "0.5,0.25"; a colour may be "#rrggbb[aa]" too, and a
/// choice is its name.
inline ParameterValue read_parameter(JsonReader& reader, const EffectInfo& effect,
                                     const std::string& name, const Json& value) {
  const auto index =
      reader.find(effect.name + std::string(" parameter"), name, names_of(effect.parameters));
  if (!index) return {};
  const ParameterInfo& parameter = effect.parameters[*index];
  ParameterValue read{*index};
  if (parameter.kind == ParameterInfo::Kind::choice) {
    const std::string choice = value.is_boolean() ? dump_json(value) : reader.string(value, name);
    read.components.x =
        static_cast<double>(reader.find(name, choice, names_of(parameter.choices)).value_or(0));
    return read;
  }
  glm::length_t i = 0;
  for (const Json& component : components_in(reader, parameter, value)) {
    read.components[i++] = parameter.kind == ParameterInfo::Kind::whole
                               ? reader.integer(component, name, static_cast<int>(parameter.min),
                                                static_cast<int>(parameter.max))
                               : reader.number(component, name, parameter.min, parameter.max);
  }
  return read;
}

/// The parameters that the object `values` names. Keys that start with '$' are ignored.
inline std::vector<ParameterValue> read_parameters(JsonReader& reader, const EffectInfo& effect,
                                                   const Json& values) {
  std::vector<ParameterValue> read;
  const Json object = reader.object(values, "params");
  for (const auto& item : object.items()) {
    if (!starts_with(item.key(), "$") && reader.error.empty())
      read.push_back(read_parameter(reader, effect, item.key(), item.value()));
  }
  return read;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
