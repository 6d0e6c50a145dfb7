// The level, depth and current of a lake, a painted river or a river at one point.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/flow.hpp"
#include "whorl/raster/texture_data.hpp"
#include "whorl/water/river_course.hpp"

namespace whorl::detail {

/// A side of an outline, as the x and z of its two ends.
using Side = Vec4<float>;

inline std::vector<Side> sides_of(const std::vector<Vec2<float>>& outline) {
  std::vector<Side> sides;
  for (std::size_t i = 0; i < outline.size(); ++i)
    sides.emplace_back(outline[i], outline[(i + 1) % outline.size()]);
  return sides;
}

/// How far within the polygon `p` is; negative outside.
inline float inside_outline(const std::vector<Side>& sides, Vec2<float> p) {
  float nearest = 1e9f;
  bool is_inside = false;
  for (const Side& side : sides) {
    const Vec2<float> a(side.x, side.y);
    const Vec2<float> b(side.z, side.w);
    nearest = min(nearest, distance_to_step(a, b, p));
    if (crosses_side(a, b, p)) is_inside = !is_inside;
  }
  return is_inside ? nearest : -nearest;
}

/// The sides that `inside_outline` needs for the points within `reach` of `middle`.
inline std::vector<Side> sides_near(const std::vector<Side>& sides, Vec2<float> middle,
                                    float reach) {
  const float farthest = abs(inside_outline(sides, middle)) + 2.0f * reach;
  std::vector<Side> kept;
  for (const Side& side : sides) {
    const bool is_beside =
        min(side.y, side.w) <= middle.y + reach && max(side.y, side.w) >= middle.y - reach;
    if (is_beside || distance_to_step({side.x, side.y}, {side.z, side.w}, middle) <= farthest)
      kept.push_back(side);
  }
  return kept;
}

/// A painted river, ready to be sampled.
struct PaintedBody {
  explicit PaintedBody(const WaterScene::PaintedRiver& river)
      : flow_map(river.flow_map, sampler),
        height(river.height, sampler),
        area(river.area),
        level(river.level),
        speed(river.speed),
        depth(river.depth) {}

  BodyPoint at(Vec2<float> p) const {
    const Vec2<float> size(area.z, area.w);
    const Vec2<float> uv = (p - Vec2<float>(area)) / size;
    const Vec2<float> from_edges = (0.5f - abs(uv - 0.5f)) * size;
    const float in_area = min(from_edges.x, from_edges.y);
    // `bake_river` sinks the bed by about 6.5 for each shorter side of the map from the shore, and
    // by 0.45 at most. The water runs to the map's very edge, where other water may go on.
    const float sunk = 0.5f - sample_texture(height, uv).x;
    const float inside = min(sunk * min(size.x, size.y) / 6.5f, in_area);
    const Vec2<float> flow =
        decode_flow(Vec2<float>(sample_texture(flow_map, uv)), FlowFlip::none, flow_byte_dead_zone);
    const Vec2<float> way = normalize(flow * size / texture_size(flow_map));
    return {inside, level, min(depth * sunk / 0.45f, 2.0f * depth * (in_area + 0.5f)),
            way * (length(flow) * speed), smoothstep(-2.0f, 0.0f, inside)};
  }

  static constexpr TextureOptions sampler{TextureKind::data, Filter::bilinear, WrapMode::clamp};
  TextureData flow_map;
  TextureData height;
  Vec4<float> area;
  float level;
  float speed;
  float depth;
};

/// The river at `p`, from those of its `steps` that are near. Each is the number of its first
/// station.
inline BodyPoint river_at(const RiverCourse& course, const std::vector<std::size_t>& steps,
                          float depth, Vec2<float> p) {
  float nearest = 1e9f;
  for (const std::size_t step : steps)
    nearest = min(nearest, distance_to_step(course[step].place, course[step + 1].place, p));
  StepSum sum;
  for (const std::size_t step : steps)
    sum = with_step(sum, course[step], course[step + 1], step == 0, step + 2 == course.size(), p,
                    nearest);
  return river_point(sum, nearest, depth);
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
