// The settings of a rendering other than the effect's parameters, from a parameter file or the
// CLI's flags.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "whorl/raster/post.hpp"
#include "whorl/stages/orbit_stage.hpp"

namespace whorl::detail {

struct LookSettings {
  /// The index of its preset. It also chooses the default textures.
  std::size_t preset_index = 0;
  int width = 512;
  int height = 512;
  double time = 0.0;
  /// From slots to the user's files.
  std::map<std::string, std::string> textures;
  /// The user's mesh file in place of the ribbon.
  std::string mesh;
  /// The user's water scene in place of the default one.
  std::string scene;
  /// The formats that `--read` gave, by slot or "mesh". Other files' formats are guessed.
  std::map<std::string, std::vector<std::string>> forms;
  /// Samples along a pixel's side, for effects that use meshes.
  int supersample = 2;
  /// As a GPU sampler's maximum anisotropy.
  int anisotropy = 16;
  PostOptions post;
  /// (yaw, pitch, distance), for a look in 3D.
  std::optional<Vec3<float>> camera;
  /// Toward the sun, in place of the effect's own.
  std::optional<Vec3<float>> light;
  MaterialView channel = MaterialView::lit;

  bool has_post() const {
    return post.bloom > 0.0f || post.exposure != 1.0f || post.tone_map || post.background.w > 0.0f;
  }

  /// Whether the channel is numbers, and not light.
  bool is_data_map() const {
    return channel == MaterialView::normal || channel == MaterialView::roughness ||
           channel == MaterialView::height;
  }
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
