// What each engine gets. Each function has a source file of its own.
#pragma once

#include "export/folder.hpp"
#include "whorl/water/scene.hpp"

namespace whorl::tool {

struct ExportRequest {
  /// A user's mesh in place of the ribbons, or an empty one.
  Mesh ribbon = {};
  /// The parameters that get pins, in an engine where the others are constants.
  std::vector<const Param*> exposed = {};
  /// The effect is `flow`, with the maps of one river.
  bool is_own_river = false;
  /// A water's, or null.
  const WaterScene* scene = nullptr;
};

Folder godot_folder(const Effect& effect, const ExportRequest& request);
Folder three_folder(const Effect& effect, const ExportRequest& request);
Folder unity_folder(const Effect& effect, const ExportRequest& request);
Folder unreal_folder(const Effect& effect, const ExportRequest& request);

struct Exporter {
  std::string name;
  /// As its makers write it.
  std::string title;
  Folder (*folder)(const Effect&, const ExportRequest&);
  /// Whether its exports have scripts. Without them a look is fixed in the shader, and there is no
  /// water.
  bool has_scripts = true;

  bool can_export(const Effect& effect) const { return has_scripts || !effect.called.has_water; }
};

inline std::vector<Exporter> exporters() {
  return {{"godot", "Godot", godot_folder},
          {"three", "three.js", three_folder},
          {"unity", "Unity", unity_folder},
          {"unreal", "Unreal", unreal_folder, false}};
}

}  // namespace whorl::tool
