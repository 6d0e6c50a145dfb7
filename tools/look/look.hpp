// Everything that decides a picture.
#pragma once

#include <algorithm>

#include "catalogue/effect.hpp"
#include "whorl/io/look_settings.hpp"

namespace whorl::tool {

struct Look : detail::LookSettings {
  Look(const Effect& of, const detail::LookSettings& settings)
      : LookSettings(settings),
        effect(&of),
        preset(&of.presets[preset_index]),
        params(preset->params) {}
  explicit Look(const Effect& of, std::size_t preset_place = 0)
      : Look(of, with_preset(preset_place)) {}

  const Effect* effect;
  const Preset* preset;
  Words params;
  /// If set, messages suggest a manifest's keys instead of command-line flags.
  bool is_from_manifest = false;
  /// The seconds of the loop that it was fitted to, which a water scene must fit too; or 0.
  double loop = 0.0;

  Staging staging() const {
    if (camera) return Staging::solid;
    return channel == detail::MaterialView::lit ? Staging::picture : Staging::map;
  }
  const std::vector<Slot>& slots() const {
    return effect->view(staging() != Staging::picture).slots;
  }
  const std::vector<Pass>& passes() const { return effect->view(camera.has_value()).passes; }
  bool uses_meshes() const { return !passes()[0].mesh.empty(); }
  /// Whether its lookups leave their mip levels and their anisotropy to the sampler.
  bool has_footprints() const { return camera || effect->called.staged; }

  /// Whether the pixels are numbers, not light, and so are not sRGB-encoded. A 2D view says so
  /// with a parameter `draw` that is `normal`.
  bool is_data() const {
    const auto draw = std::ranges::find(effect->params, "draw", &Param::name);
    if (staging() == Staging::picture && draw != effect->params.end() && !draw->choices.empty())
      return draw->choices[static_cast<std::size_t>(read_param(params, *draw))] == "normal";
    return is_data_map();
  }

 private:
  static detail::LookSettings with_preset(std::size_t place) {
    detail::LookSettings settings;
    settings.preset_index = place;
    return settings;
  }
};

}  // namespace whorl::tool
