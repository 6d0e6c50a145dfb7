#include "gallery/water.hpp"

#include <bit>
#include <cstring>

#include "emit/names.hpp"
#include "look/look_water.hpp"
#include "support/files.hpp"

namespace whorl::tool {
namespace {

Json scene_value(float number) { return json_number(number); }

template <glm::length_t L>
Json scene_value(const detail::Vec<L, float>& vector) {
  Json numbers = Json::array();
  for (glm::length_t i = 0; i < L; ++i) numbers.push_back(json_number(vector[i]));
  return numbers;
}

template <class Item>
Json scene_value(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(scene_value(item));
  return list;
}

/// As a scene's file has it, with every key but the version and the painted rivers.
Json scene_file(const WaterScene& scene) {
  const auto of = [](const auto& value) { return scene_value(value); };
  Json file = {
      {"area", of(scene.area)}, {"resolution", of(scene.resolution)}, {"loop", of(scene.loop)}};
  file["swell"] = {{"height", of(scene.swell.height)},
                   {"length", of(scene.swell.length)},
                   {"direction", of(scene.swell.direction)}};
  if (const auto& sea = scene.sea)
    file["sea"] = {{"level", of(sea->level)}, {"current", of(sea->current)}};
  if (const auto& ground = scene.ground)
    file["ground"] = {
        {"heights", of(ground->heights)}, {"columns", ground->columns}, {"area", of(ground->area)}};
  for (const char* list : {"lakes", "rivers", "whirlpools", "ripples"}) file[list] = Json::array();
  for (const WaterScene::Lake& lake : scene.lakes)
    file["lakes"].push_back({{"outline", of(lake.outline)},
                             {"level", of(lake.level)},
                             {"depth", of(lake.depth)},
                             {"current", of(lake.current)},
                             {"swell", of(lake.swell)}});
  for (const WaterScene::River& river : scene.rivers)
    file["rivers"].push_back({{"points", of(river.points)},
                              {"widths", of(river.widths)},
                              {"speed", of(river.speed)},
                              {"depth", of(river.depth)}});
  for (const WaterScene::Whirlpool& pool : scene.whirlpools)
    file["whirlpools"].push_back({{"center", of(pool.center)},
                                  {"radius", of(pool.radius)},
                                  {"speed", of(pool.speed)},
                                  {"funnel", of(pool.funnel)},
                                  {"clockwise", pool.clockwise}});
  for (const WaterScene::Ripple& ripple : scene.ripples)
    file["ripples"].push_back({{"center", of(ripple.center)},
                               {"radius", of(ripple.radius)},
                               {"height", of(ripple.height)},
                               {"duration", of(ripple.duration)}});
  return file;
}

WaterScene one_of_each() {
  WaterScene scene;
  scene.sea.emplace();
  scene.ground.emplace();
  scene.lakes.emplace_back();
  scene.rivers.emplace_back();
  scene.whirlpools.emplace_back();
  scene.ripples.emplace_back();
  return scene;
}

/// Each member of the water's frame at time 0, by its name in a shader.
Json water_uniforms(const Look& look) {
  const Type& type = look.effect->called.solid.frame->type;
  const Words words = to_words(water_of(look).frame());
  Json uniforms;
  auto word = words.begin();
  for (const Leaf& leaf : leaves_of(type)) {
    for (int i = 0; i < leaf.type.size; ++i)
      uniforms["start" + shader_path(type, leaf.path)].push_back(std::bit_cast<float>(*word++));
  }
  return uniforms;
}

}  // namespace

bool can_be_edited(const WaterScene& scene) {
  return scene.painted_rivers.empty() && scene.whirlpools.size() <= 64;
}

Json water_entry(const Look& look) {
  const WaterScene scene = scene_of(look);
  return {{"file", look.scene},
          {"uniforms", water_uniforms(look)},
          {"scene", can_be_edited(scene) ? scene_file(scene) : Json()},
          {"defaults", scene_file(one_of_each())}};
}

std::string water_png(const Look& look) {
  const FloatImage texels = water_of(look).texels();
  ByteImage bytes(4 * texels.width, texels.height);
  std::memcpy(bytes.channels.data(), texels.channels.data(), bytes.channels.size());
  return png_bytes(bytes);
}

}  // namespace whorl::tool
