#include "export/own_river.hpp"

#include <array>

#include "look/art/user_files.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {

bool is_own_river(const Look& look) {
  if (look.effect->header || look.effect->name != "flow" || !look.textures.contains("flow_map"))
    return false;
  if (look.textures.contains("height")) return true;
  UserImage image =
      user_images(look, {find_named(look.effect->solid.slots, "texture", "flow_map")}, 1)
          .at("flow_map");
  if (const ByteImage* large = std::get_if<ByteImage>(&image)) image = to_stored(*large);
  const Image<float>& map = std::get<StoredImage>(image).values;
  // The sum of the steps from one texel to the next: within the map, and across its edges.
  std::array<float, 2> steps{};
  for (int y = 0; y < map.height; ++y) {
    for (int x = 0; x < map.width; ++x) {
      for (const Vec2<int> next : {Vec2<int>(x + 1, y), Vec2<int>(x, y + 1)}) {
        const float* other = map.pixel(next.x % map.width, next.y % map.height);
        steps[next.x == map.width || next.y == map.height ? 1 : 0] +=
            abs(other[0] - map.pixel(x, y)[0]) + abs(other[1] - map.pixel(x, y)[1]);
      }
    }
  }
  const auto on_edges = static_cast<float>(map.width + map.height);
  const float within = 2.0f * static_cast<float>(map.width) * static_cast<float>(map.height);
  return steps[1] / on_edges > 3.0f * steps[0] / within + 0.004f;
}

}  // namespace whorl::tool
