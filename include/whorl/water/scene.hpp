// What a water is made of. Lengths are in metres and times in seconds, with y up.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <optional>
#include <vector>

#include "whorl/core/types.hpp"
#include "whorl/raster/image.hpp"

namespace whorl {

// Clang cannot `emplace` an optional member whose struct, with default values, is in the same
// class.
namespace detail {

/// The sea covers everything except ground and other water that lie above its level.
struct WaterSea {
  float level = 0.0f;
  Vec2<float> current = Vec2<float>(0.0f);
};

/// The bed and the land. Outside `area`, the heights at the edge continue.
struct WaterGround {
  /// Row by row from the least z. The first and the last lie on the area's corners.
  std::vector<float> heights;
  int columns = 0;
  Vec4<float> area = Vec4<float>(0.0f, 0.0f, 256.0f, 256.0f);
};

}  // namespace detail

/// A `Vec2` here is x and z. An area is x, z, width and depth.
struct WaterScene {
  using Sea = detail::WaterSea;
  using Ground = detail::WaterGround;

  /// The waves of the sea, and of lakes.
  struct Swell {
    /// From the lowest trough to the highest crest.
    float height = 0.6f;
    /// The wavelength of the longest wave.
    float length = 24.0f;
    /// The direction in which the waves travel.
    Vec2<float> direction = Vec2<float>(0.8f, 0.6f);
  };

  struct Lake {
    /// The corners of its shore, either way round.
    std::vector<Vec2<float>> outline;
    float level = 0.0f;
    /// The depth away from the shore. Ground, if the scene has any, overrides it.
    float depth = 5.0f;
    Vec2<float> current = Vec2<float>(0.0f);
    /// The height of its waves, as a fraction of the swell's.
    float swell = 0.2f;
  };

  struct River {
    /// Points on its centre line, from the source down. Their y is the water level.
    std::vector<Vec3<float>> points;
    /// One for each point, or one for all.
    std::vector<float> widths = {8.0f};
    /// The speed at the first point. The river is faster where it is narrower.
    float speed = 1.5f;
    /// The depth in its middle. Ground, if the scene has any, overrides it.
    float depth = 2.0f;
  };

  /// A level river from the maps of `bake_river`, with their u along x and their v along z.
  struct PaintedRiver {
    StoredImage flow_map;
    StoredImage height;
    Vec4<float> area = Vec4<float>(0.0f, 0.0f, 64.0f, 64.0f);
    float level = 0.0f;
    /// The speed that a length of 1 in the flow map stands for.
    float speed = 1.5f;
    float depth = 2.0f;
  };

  struct Whirlpool {
    Vec2<float> center = Vec2<float>(0.0f);
    float radius = 8.0f;
    /// The water's speed at half the radius.
    float speed = 3.0f;
    /// How deep the funnel is, as a share of the radius.
    float funnel = 0.2f;
    /// As seen from above.
    bool clockwise = false;
  };

  struct Ripple {
    Vec2<float> center = Vec2<float>(0.0f);
    /// The radius that it reaches by the end of its life.
    float radius = 3.0f;
    /// The height of its highest crest, early in its life.
    float height = 0.03f;
    float duration = 2.5f;
  };

  /// What a map of the scene shows. The water itself has no bounds.
  Vec4<float> area = Vec4<float>(0.0f, 0.0f, 256.0f, 256.0f);
  /// The spacing of the grid that stores shores and currents. 0 chooses one to suit the narrowest
  /// river.
  float resolution = 0.0f;
  /// If it is not 0, the speeds of the swell and the whirlpools are rounded so that the water
  /// repeats after this many seconds.
  float loop = 0.0f;
  std::optional<Sea> sea;
  Swell swell;
  std::optional<Ground> ground;
  std::vector<Lake> lakes;
  std::vector<PaintedRiver> painted_rivers;
  std::vector<River> rivers;
  std::vector<Whirlpool> whirlpools;
  /// They start at time 0.
  std::vector<Ripple> ripples;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
