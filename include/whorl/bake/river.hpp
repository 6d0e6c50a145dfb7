// A river from a painted mask: its flow, foam, depth and ground, as `flow` takes them.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <optional>
#include <string>

#include "whorl/bake/current.hpp"
#include "whorl/bake/ground.hpp"
#include "whorl/core/finite.hpp"
#include "whorl/core/result.hpp"
#include "whorl/math/flow.hpp"

namespace whorl {

/// The settings of `bake_river`.
struct RiverOptions {
  /// Roughly where the water runs, with +y down. Zero is to the right or down, as the mask allows.
  Vec2<float> direction = Vec2<float>(0.0f);
  /// The bit depth of the flow map and the heights: 8 or 16.
  int bits = 16;
  /// What to paint the ground with, if it is wanted.
  std::optional<Ground> ground;
  int seed = 1;
  /// 0 means one per core.
  int threads = 0;
  /// How much water passes, as `river_flux` measures it. 0 makes the fastest water's speed 1, and
  /// is the most that a map can hold. Pieces of one river that have the same flux meet at one
  /// speed.
  float flux = 0.0f;
};

/// The textures that `bake_river` returns. Each has the mask's size.
struct RiverMaps {
  /// A data texture. RG: velocity * 0.5 + 0.5, with +y down. B: wakes.
  StoredImage flow_map;
  /// A data texture. R: height, with the waterline at 1/2.
  StoredImage height;
  /// A colour texture. It is empty unless the options ask for it.
  StoredImage ground;
};

namespace detail {

inline Grid<Terrain> water_in(const Image<float>& values) {
  Grid<Terrain> mask(values.width, values.height, Terrain::land);
  mask.for_each([&](Vec2<int> at) {
    const float* pixel = values.pixel(at.x, at.y);
    if ((pixel[0] + pixel[1] + pixel[2]) * pixel[3] > 1.5f) mask[at] = Terrain::water;
  });
  return mask;
}

/// A box blur of `reach` pixels to each side, whose time does not depend on that.
inline Grid<float> blurred(Grid<float> values, int reach) {
  for (const Vec2<int>& step : {Vec2<int>(1, 0), Vec2<int>(0, 1)}) {
    const Grid<float> from = values;
    values.for_each([&](Vec2<int> at) {
      const auto share = [&](int i) {
        return from.nearest(at + step * i) / static_cast<float>(2 * reach + 1);
      };
      if (values.holds(at - step)) {
        values[at] = values[at - step] + (share(reach) - share(-reach - 1));
        return;
      }
      values[at] = 0.0f;
      for (int i = -reach; i <= reach; ++i) values[at] += share(i);
    });
  }
  return values;
}

/// About how far the banks are from the middle of the water around each pixel: the greatest of the
/// `offshore` distances nearby, each less half the way to it. `pixel` is a pixel's side.
inline Grid<float> half_widths(Grid<float> offshore, float pixel) {
  for (const int way : {1, -1}) {
    offshore.for_each([&](Vec2<int> at) {
      if (way < 0) at = Vec2<int>(offshore.width - 1, offshore.height - 1) - at;
      const float before =
          whorl::max(offshore.nearest({at.x - way, at.y}), offshore.nearest({at.x, at.y - way}));
      if (offshore[at] > 0.0f) offshore[at] = whorl::max(offshore[at], before - 0.5f * pixel);
    });
  }
  return offshore;
}

/// An error message if the mask's size is out of range; otherwise empty.
inline std::string check_mask_size(int width, int height) {
  const bool fits = whorl::min(width, height) >= 2 && whorl::max(width, height) <= max_image_side &&
                    width * height <= 4096 * 4096;
  return fits ? "" : "a mask has at least 2 pixels along each side, and at most 4096x4096 in all";
}

/// The water that passes through a map of `size`: half of what crosses its edges, in or out.
template <class VelocityAt>
float flux_through(Vec2<int> size, const VelocityAt& velocity_at) {
  float sum = 0.0f;
  for (int x = 0; x < size.x; ++x)
    sum += whorl::abs(velocity_at({x, 0}).y) + whorl::abs(velocity_at({x, size.y - 1}).y);
  for (int y = 0; y < size.y; ++y)
    sum += whorl::abs(velocity_at({0, y}).x) + whorl::abs(velocity_at({size.x - 1, y}).x);
  return 0.5f * sum;
}

/// Rounded down, with a point in any locale.
inline std::string in_hundredths(float value) {
  const int hundredths = static_cast<int>(value * 100.0f);
  return std::to_string(hundredths / 100) + "." + std::to_string(100 + hundredths % 100).substr(1);
}

/// All that is known of a mask once its flow is solved. Lengths are in its shorter side.
class River {
 public:
  River(const Grid<Terrain>& mask, const Regions& regions, const std::vector<Mouth>& mouths)
      : side_(static_cast<float>(whorl::min(mask.width, mask.height))),
        offshore_(offshore_distances(mask)),
        velocity_(solve_current(regions, offshore_, mouths)),
        rock_(mask.width, mask.height, 0.0f),
        foam_(rock_) {
    float fastest = 0.0f;
    for (const Vec2<float>& one : velocity_.cells)
      fastest = whorl::max(fastest, whorl::length(one));
    for (Vec2<float>& one : velocity_.cells) one /= fastest;
    const Grid<float> widths = half_widths(offshore_, 1.0f / side_);
    // A small island is bare rock.
    mask.for_each([&](Vec2<int> at) {
      const auto area = static_cast<float>(regions.areas[regions.numbers[at]]);
      if (mask[at] == Terrain::land && area < 0.006f * side_ * side_) rock_[at] = 1.0f;
      if (mask[at] == Terrain::water) foam_[at] = wake(at, widths[at]);
    });
    const int reach = static_cast<int>(0.003f * side_) + 1;
    rock_ = blurred(std::move(rock_), reach);
    foam_ = blurred(std::move(foam_), 2 * reach);
    // The steps of a mask's edge would show as facets in the light.
    offshore_ = blurred(blurred(std::move(offshore_), reach), reach);
    mask.for_each([&](Vec2<int> at) {
      const float least = 0.25f / side_;
      offshore_[at] = mask[at] == Terrain::water ? whorl::max(offshore_[at], least)
                                                 : whorl::min(offshore_[at], -least);
    });
  }

  /// The flux when the fastest water has a speed of 1.
  float flux() const {
    return flux_through({velocity_.width, velocity_.height},
                        [&](Vec2<int> at) { return velocity_[at]; });
  }

  Vec4<float> flow_texel(Vec2<int> at, float top_speed) const {
    return {velocity_[at] * top_speed * 0.5f + 0.5f, offshore_[at] > 0.0f ? foam_[at] : 0.0f, 1.0f};
  }

  /// Silt settles in a wake, and `flow` foams over such shallows.
  float height(Vec2<int> at) const {
    const float out = offshore_.nearest(at);
    if (out > 0.0f)
      return 0.5f -
             0.45f * out / (out + 0.055f) * (0.06f + 0.94f * square(1.0f - foam_.nearest(at)));
    return 0.5f + 0.3f * out / (out - whorl::mix(0.06f, 0.022f, rock_.nearest(at)));
  }

  Vec4<float> ground_texel(Vec2<int> at, Ground ground, int seed) const {
    const Vec2<float> step = ground_light() * side_;
    const Vec2<float> slope(height(at + Vec2<int>(1, 0)) - height(at - Vec2<int>(1, 0)),
                            height(at + Vec2<int>(0, 1)) - height(at - Vec2<int>(0, 1)));
    const Vec2<float> uv = (Vec2<float>(at) + 0.5f) / side_;
    const float rock = smoothstep(0.1f, 0.5f, rock_[at]);
    const float facets =
        rock > 0.0f ? rock * (crags(uv, seed) - crags(uv + ground_light(), seed)) : 0.0f;
    const float sunward = height(at) + 0.5f * whorl::dot(slope, step) + facets;
    return under_wake(paint_ground(ground, uv, height(at), sunward, rock, seed), foam_[at],
                      smoothstep(0.0f, 0.008f, offshore_[at]));
  }

 private:
  /// How much land lies just upstream. A wake is shorter in narrow water, where a long one would
  /// take each bend's bank for a rock.
  float wake(Vec2<int> at, float half_width) const {
    constexpr int steps = 16;
    const float scale = whorl::min(half_width / 0.12f, 1.0f);
    const float reach = 0.24f * scale;
    const float speed = whorl::length(velocity_[at]);
    if (speed <= 0.0f) return 0.0f;
    const Vec2<float> upstream = velocity_[at] * (-reach * side_ / speed);
    float shelter = 0.0f;
    for (int i = 0; i < steps; ++i) {
      const float back = (static_cast<float>(i) + 0.5f) / steps;
      const Vec2<int> there(Vec2<float>(at) + 0.5f + upstream * back);
      const float cover =
          whorl::saturate(0.75f - offshore_.nearest(there) / (scale * (0.008f + 0.02f * back)));
      shelter = whorl::max(shelter, cover * (1.0f - back));
    }
    return shelter * whorl::saturate(8.0f * speed);
  }

  float side_;
  Grid<float> offshore_;
  Grid<Vec2<float>> velocity_;
  Grid<float> rock_;
  Grid<float> foam_;
};

}  // namespace detail

/// The maps of a river that fills what is white in `mask`, and runs from one of its edges to
/// another. It fails if no water connects two edges.
inline Result<RiverMaps> bake_river(const StoredImage& mask, const RiverOptions& options = {}) {
  const int width = mask.values.width;
  const int height = mask.values.height;
  if (const std::string problem = detail::check_mask_size(width, height); !problem.empty())
    return {{}, problem};
  if (!detail::is_finite(options.direction)) return {{}, "the direction is NaN or infinite"};
  if (!detail::is_finite(options.flux) || options.flux < 0.0f)
    return {{}, "the flux is negative, NaN or infinite"};
  const detail::Grid<detail::Terrain> water = detail::water_in(mask.values);
  if (std::count(water.cells.begin(), water.cells.end(), detail::Terrain::water) == 0)
    return {{}, "it has no water, which is white"};
  const detail::Regions regions(water);
  const std::vector<detail::Mouth> mouths =
      detail::open_mouths(water, regions, Vec2<double>(options.direction));
  if (mouths.empty()) {
    const bool has_other = !detail::open_mouths(water, regions, Vec2<double>(0.0)).empty();
    return {{},
            has_other ? "the water has no way through in that direction, but has in another"
                      : "the water has no way through; paint it white from one edge to another, "
                        "to the last pixel and without a gap"};
  }

  const detail::River river(water, regions, mouths);
  const float top_speed = options.flux > 0.0f ? options.flux / river.flux() : 1.0f;
  // A flux that was measured on a stored map is off by that map's rounding.
  if (top_speed > 1.01f) {
    return {{},
            "its narrows carry a flux of at most " + detail::in_hundredths(river.flux()) +
                "; bake every piece of the river with that"};
  }
  const auto painted = [&](int bits, const auto& texel) {
    StoredImage image{Image<float>(width, height), bits};
    parallel_for(height, options.threads, [&](int y) {
      for (int x = 0; x < width; ++x)
        detail::store_floats(image.values.pixel(x, y),
                             detail::quantize(texel(Vec2<int>(x, y)), bits), 1);
    });
    return image;
  };
  const int bits = options.bits > 8 ? 16 : 8;
  Result<RiverMaps> maps;
  maps.value.flow_map =
      painted(bits, [&](Vec2<int> at) { return river.flow_texel(at, min(top_speed, 1.0f)); });
  maps.value.height =
      painted(bits, [&](Vec2<int> at) { return detail::opaque(Vec3<float>(river.height(at))); });
  if (options.ground) {
    maps.value.ground = painted(
        8, [&](Vec2<int> at) { return river.ground_texel(at, *options.ground, options.seed); });
  }
  return maps;
}

/// How much water passes through a flow map: the speed times the river's width in pixels.
inline float river_flux(const StoredImage& flow_map) {
  const Image<float>& values = flow_map.values;
  if (values.channels.empty()) return 0.0f;
  // Still water is stored half a level off.
  const float still = flow_map.bits > 8 ? 2e-5f : flow_byte_dead_zone;
  return detail::flux_through({values.width, values.height}, [&](Vec2<int> at) {
    const float* pixel = values.pixel(at.x, at.y);
    const Vec2<float> velocity = Vec2<float>(pixel[0], pixel[1]) * 2.0f - 1.0f;
    return velocity * step(still, abs(velocity));
  });
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
