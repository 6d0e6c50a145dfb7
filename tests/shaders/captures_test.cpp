// Frames as a game makes them, through the command that a user runs on them.
#include "gpu/gpu_renderer.hpp"
#include "look/look_json.hpp"
#include "tool/command.hpp"

namespace whorl::test {

TEST_CASE("a capture of every preset passes, flat and in 3D" * doctest::test_suite("captures")) {
  using tool::Json;
  const Shell shell;
  Json manifest = Json::parse(R"({"version": 1, "defaults": {"size": "320x240", "time": 1.3,
      "tolerance": "gpu", "background": "#000000", "supersample": 1, "anisotropy": 1}})");
  const auto capture = [&](const tool::Effect& effect, const tool::Preset& preset,
                           const std::string& view, Json item) {
    const std::string name = effect.name + "/" + preset.name + "-" + view;
    item.update({{"name", name},
                 {"effect", effect.name},
                 {"preset", preset.name},
                 {"capture", name + ".png"}});
    manifest["cases"].push_back(item);
    item.update(manifest["defaults"]);
    tool::Look look = tool::make_look(item);
    tool::apply_params(look, item.value("params", Json::object()));
    const tool::Renderer renderer(look);
    GpuRenderer gpu(renderer, tool::find_language("glsl"), GpuUse::game);
    gpu.prepare(renderer.look().time);
    gpu.draw();
    shell.write(name + ".png", tool::png_bytes(StoredImage{gpu.read(), 8}));
  };
  for (const tool::Effect& effect : tool::catalogue()) {
    for (const tool::Preset& preset : effect.presets) {
      capture(effect, preset, "flat", Json::object());
      capture(effect, preset, "3d", {{"camera", "20,35,1.6"}});
    }
    capture(effect, effect.presets[0], "grazing", {{"camera", "-50,15,0.8"}});
  }
  // In the lit picture, a slight change to these is less than a GPU's rounding of the terrain.
  const tool::Effect& biomes = tool::find_effect("biomes");
  capture(biomes, biomes.presets[1], "albedo", {{"camera", "20,35,1.2"}, {"channel", "albedo"}});
  const tool::Effect& cities = tool::find_effect("city_lights");
  for (const std::string distance : {"0.7", "12"}) {
    capture(cities, cities.presets[0], distance,
            {{"camera", "20,35," + distance},
             {"channel", "emission"},
             {"params", {{"sprawl", 0}, {"light_color", {6, 3, 1}}}}});
  }
  shell.write("manifest.json", manifest.dump());
  // The test of mutants holds them against these.
  if (const char* folder = std::getenv("WHORL_KEEP_CAPTURES"))
    shell.run(std::string("cp -r . '") + folder + "'");
  CHECK(shell.ok("golden check manifest.json") ==
        std::to_string(manifest["cases"].size()) + " passed, 0 failed\n");
}

}  // namespace whorl::test
