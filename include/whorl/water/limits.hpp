// What a water scene may hold. An error names the key, as a scene file spells it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <string>

#include "whorl/core/finite.hpp"
#include "whorl/core/result.hpp"
#include "whorl/io/numbers.hpp"
#include "whorl/water/scene.hpp"
#include "whorl/water/surface.hpp"

namespace whorl::detail {

inline constexpr std::size_t max_rivers = 256;
inline constexpr std::size_t max_lakes = 256;
inline constexpr std::size_t max_painted_rivers = 16;
inline constexpr std::size_t max_whirlpools = 256;
/// The most points in one river, or in one lake's outline.
inline constexpr std::size_t max_water_points = 1024;
inline constexpr std::size_t max_ground_side = 2049;
/// How far from the origin a place may be, and how high.
inline constexpr float farthest_water = 100000.0f;
inline constexpr float highest_water = 10000.0f;
/// How far all shifts together may move the origin.
inline constexpr double farthest_shift = 1e7;

/// It keeps the first fault that it finds.
class WaterChecker {
 public:
  std::string error;

  void require(bool holds, const std::string& key, const std::string& why) {
    if (!holds && error.empty()) error = key + ": " + why;
  }

  void number(float value, const std::string& key, float low, float high) {
    if (!is_finite(value)) return require(false, key, "it is not a finite number");
    if (value < low || value > high)
      require(false, key,
              format_number(value) + " is outside the range " + format_number(low) + " to " +
                  format_number(high));
  }

  void count(std::size_t size, const std::string& key, std::size_t least, std::size_t most) {
    require(size >= least, key,
            "it needs at least " + std::to_string(least) + ", and has " + std::to_string(size));
    require(size <= most, key,
            "it has " + std::to_string(size) + ", and the limit is " + std::to_string(most));
  }

  void pair(Vec2<float> value, const std::string& key, float most = farthest_water) {
    number(value.x, key, -most, most);
    number(value.y, key, -most, most);
  }

  void level(float value, const std::string& key) {
    number(value, key, -highest_water, highest_water);
  }

  void area(Vec4<float> value, const std::string& key) {
    pair(Vec2<float>(value), key);
    number(value.z, key + " width", 0.1f, farthest_water);
    number(value.w, key + " depth", 0.1f, farthest_water);
  }

  void part(const WaterScene::River& river, const std::string& key) {
    count(river.points.size(), key + ".points", 2, max_water_points);
    float total = 0.0f;
    for (std::size_t i = 0; i < river.points.size() && error.empty(); ++i) {
      const Vec3<float> point = river.points[i];
      const std::string own = indexed(key + ".points", i);
      pair({point.x, point.z}, own);
      level(point.y, own);
      const Vec3<float> step = point - river.points[i > 0 ? i - 1 : 1];
      require(i == 0 || whorl::length(Vec2<float>(step.x, step.z)) >= 0.01f, own,
              "it has the x and z of the point before it");
      total += i > 0 ? whorl::length(step) : 0.0f;
    }
    require(total <= 50000.0f, key + ".points", "the river is longer than the limit of 50 km");
    require(river.widths.size() == 1 || river.widths.size() == river.points.size(), key + ".widths",
            "it has " + std::to_string(river.widths.size()) + "; give one, or one for each point");
    for (std::size_t i = 0; i < river.widths.size() && error.empty(); ++i)
      number(river.widths[i], indexed(key + ".widths", i), 0.5f, 500.0f);
    number(river.speed, key + ".speed", 0.0f, 50.0f);
    number(river.depth, key + ".depth", 0.1f, 100.0f);
  }

  void part(const WaterScene::Lake& lake, const std::string& key) {
    count(lake.outline.size(), key + ".outline", 3, max_water_points);
    for (std::size_t i = 0; i < lake.outline.size() && error.empty(); ++i)
      pair(lake.outline[i], indexed(key + ".outline", i));
    level(lake.level, key + ".level");
    number(lake.depth, key + ".depth", 0.1f, 100.0f);
    pair(lake.current, key + ".current", 50.0f);
    number(lake.swell, key + ".swell", 0.0f, 1.0f);
  }

  void part(const WaterScene::PaintedRiver& river, const std::string& key) {
    require(!river.flow_map.values.channels.empty(), key + ".flow_map",
            "it is missing, or has no pixels");
    require(!river.height.values.channels.empty(), key + ".height",
            "it is missing, or has no pixels");
    for (const StoredImage* map : {&river.flow_map, &river.height}) {
      const std::vector<float>& values = map->values.channels;
      require(std::all_of(
                  values.begin(), values.end(),
                  [](float value) { return is_finite(value) && value >= 0.0f && value <= 1.0f; }),
              key + (map == &river.height ? ".height" : ".flow_map"),
              "its values must be from 0 to 1");
    }
    area(river.area, key + ".area");
    level(river.level, key + ".level");
    number(river.speed, key + ".speed", -50.0f, 50.0f);
    number(river.depth, key + ".depth", 0.1f, 100.0f);
  }

  void part(const WaterScene::Whirlpool& whirlpool, const std::string& key) {
    pair(whirlpool.center, key + ".center");
    number(whirlpool.radius, key + ".radius", 0.1f, 1000.0f);
    number(whirlpool.speed, key + ".speed", 0.0f, 50.0f);
    number(whirlpool.funnel, key + ".funnel", 0.0f, 1.0f);
  }

  void part(const WaterScene::Ripple& ripple, const std::string& key) {
    pair(ripple.center, key + ".center");
    number(ripple.radius, key + ".radius", 0.05f, 100.0f);
    number(ripple.height, key + ".height", 0.0f, 5.0f);
    number(ripple.duration, key + ".duration", 0.05f, 60.0f);
  }

  void part(const WaterScene::Ground& ground, const std::string& key) {
    const auto columns = static_cast<std::size_t>(whorl::max(ground.columns, 0));
    count(columns, key + ".columns", 2, max_ground_side);
    if (!error.empty()) return;
    require(ground.heights.size() % columns == 0, key + ".heights", "its last row is not full");
    count(ground.heights.size() / columns, key + " rows", 2, max_ground_side);
    for (const float height : ground.heights) {
      if (!is_finite(height) || whorl::abs(height) > highest_water)
        return level(height, key + ".heights");
    }
    area(ground.area, key + ".area");
  }

  template <class Part>
  void parts(const std::vector<Part>& list, const std::string& key, std::size_t most) {
    count(list.size(), key, 0, most);
    for (std::size_t i = 0; i < list.size() && error.empty(); ++i) part(list[i], indexed(key, i));
  }

  static std::string indexed(const std::string& key, std::size_t index) {
    return key + "[" + std::to_string(index) + "]";
  }
};

/// An error message if the part is invalid; otherwise empty.
template <class Part>
std::string check_water_part(const Part& part, const std::string& key) {
  WaterChecker checker;
  checker.part(part, key);
  return checker.error;
}

inline std::string check_water_scene(const WaterScene& scene) {
  WaterChecker checker;
  checker.area(scene.area, "area");
  checker.require(is_finite(scene.resolution), "resolution", "it is not a finite number");
  if (scene.resolution != 0.0f) checker.number(scene.resolution, "resolution", 0.25f, 16.0f);
  checker.require(is_finite(scene.loop), "loop", "it is not a finite number");
  if (scene.loop != 0.0f) checker.number(scene.loop, "loop", 0.001f, 1e6f);
  if (scene.sea) checker.level(scene.sea->level, "sea.level");
  if (scene.sea) checker.pair(scene.sea->current, "sea.current", 50.0f);
  checker.number(scene.swell.height, "swell.height", 0.0f, 20.0f);
  checker.number(scene.swell.length, "swell.length", 1.0f, 1000.0f);
  checker.pair(scene.swell.direction, "swell.direction");
  checker.require(whorl::length(scene.swell.direction) > 1e-6f, "swell.direction",
                  "0, 0 is no direction");
  if (scene.ground) checker.part(*scene.ground, "ground");
  checker.parts(scene.lakes, "lakes", max_lakes);
  checker.parts(scene.painted_rivers, "painted_rivers", max_painted_rivers);
  checker.parts(scene.rivers, "rivers", max_rivers);
  checker.parts(scene.whirlpools, "whirlpools", max_whirlpools);
  checker.parts(scene.ripples, "ripples", static_cast<std::size_t>(max_ripples));
  return checker.error;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
