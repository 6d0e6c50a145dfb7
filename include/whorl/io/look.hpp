// Reading an artist's parameter file, as the CLI does. Needs nlohmann/json.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/io/look_reader.hpp"
#include "whorl/parameters.hpp"

namespace whorl {
namespace detail {

template <class Member>
void assign(Member& member, const ParameterInfo& info, Vec4<double> components) {
  if constexpr (std::is_enum_v<Member> || std::is_same_v<Member, bool>) {
    member = static_cast<Member>(info.choices[static_cast<std::size_t>(components.x)].value);
  } else if constexpr (std::is_arithmetic_v<Member>) {
    member = static_cast<Member>(components.x);
  } else {
    member = Member(components);
  }
}

/// `path` is where `file` came from, or empty.
template <class Params>
Result<Params> params_in(const Result<Json>& file, const std::string& path,
                         LookTextures* textures) {
  if (!file) return {{}, one_line(file.error)};
  const EffectInfo& effect = Description<Params>::effect;
  JsonReader reader;
  const Json block = saved_settings(reader, effect.name, file.value, path);
  const LookSettings settings = SettingsReader(reader, effect).read(block);
  const std::vector<ParameterValue> values = read_parameters(reader, effect, file.value);
  if (!reader.error.empty())
    return {{}, one_line(path.empty() ? reader.error : path + ": " + reader.error)};

  LookPreset<Params> look = presets_of<Params>()[settings.preset_index];
  whorl::for_each_parameter(look.params, [&](const ParameterInfo& info, auto& member) {
    for (const ParameterValue& value : values) {
      if (&info == &effect.parameters[value.index]) detail::assign(member, info, value.components);
    }
  });
  for (std::vector<LookTexture>* list : {&look.textures.material, &look.textures.picture}) {
    for (LookTexture& texture : *list) {
      const auto own = settings.textures.find(texture.name);
      if (own != settings.textures.end()) texture.file = own->second;
    }
  }
  look.textures.mesh = settings.mesh;
  if (textures) *textures = look.textures;
  return {look.params, ""};
}

}  // namespace detail

/// The parameters in a file that `--params` takes, or the error that the CLI would print.
/// Another effect's file is an error. On success, `textures` receives the textures that the look
/// needs.
template <class Params>
Result<Params> read_params(const std::string& path, LookTextures* textures = nullptr) {
  return detail::params_in<Params>(detail::read_json(path), path, textures);
}

/// The same for a file that is in memory. The paths in it stay as they are written.
template <class Params>
Result<Params> decode_params(std::string_view file, LookTextures* textures = nullptr) {
  if (file.size() > detail::max_json_bytes) return {{}, "it is larger than the limit of 1 MiB"};
  return detail::params_in<Params>(detail::parse_json(file), "", textures);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
