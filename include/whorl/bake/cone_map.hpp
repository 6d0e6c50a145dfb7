// Scattering cones over a sphere, and baking the Voronoi cube map that finds them.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "whorl/bake/bake.hpp"
#include "whorl/math/cone.hpp"
#include "whorl/math/noise.hpp"

namespace whorl {

/// The most cones in a map. Scattering takes time in proportion to the square of the count.
inline constexpr int max_cone_count = 10000;

/// The settings of `scatter_cones`.
struct ConeScatter {
  int count = 100;
  /// The radius of the first cone. Cone n (from 1) gets `max_radius / n^falloff`.
  float max_radius = 0.3f;
  float falloff = 0.4f;
  /// Rows of latitude that the cones keep to, each spinning against its neighbours; 0 for none.
  int bands = 0;
  int seed = 1;
};

/// Cones of falling size, with strengths of both signs. The first, which is the largest, lies a
/// little south of +z. Each later one takes the first random place with room for it, or else the
/// roomiest that it tried.
inline std::vector<Cone<float>> scatter_cones(const ConeScatter& scatter) {
  std::vector<Cone<float>> cones;
  for (int i = 0; i < min(scatter.count, max_cone_count); ++i) {
    const auto radius =
        static_cast<float>(scatter.max_radius * std::pow(i + 1.0, -double{scatter.falloff}));
    Cone<float> best{normalize(Vec3<float>(-0.15f, -0.36f, 0.92f)), radius, 1.0f};
    float best_room = -1.0f;
    for (int attempt = 0; i > 0 && attempt < 16 && best_room < 1.0f; ++attempt) {
      const auto random = [&](int part) {
        return hash_to_unit<double>(hash_cell_3d(Vec3<double>(i, attempt, part), scatter.seed));
      };
      const double band = floor(random(0) * scatter.bands);
      const double y = scatter.bands > 0
                           ? 1.8 * (band + 0.35 + 0.3 * random(1)) / scatter.bands - 0.9
                           : 2.0 * random(1) - 1.0;
      const Vec2<double> level =
          rotate_2d(Vec2<double>(sqrt(1.0 - y * y), 0.0), two_pi * random(2));
      const double turn =
          (scatter.bands > 0 ? wrap(band, 2.0) : floor(2.0 * random(0))) * 2.0 - 1.0;
      const Cone<float> cone{
          Vec3<float>(level.x, y, level.y), radius,
          static_cast<float>(turn * (scatter.bands > 0 ? 0.5 + 0.5 * random(3) : sqrt(random(3))))};
      float room = 1.0f;
      for (const Cone<float>& other : cones) {
        const Vec3<float> apart = other.axis - cone.axis;
        room = min(room, dot(apart, apart) / max(4.0f * other.radius * other.radius, tiny));
      }
      if (room > best_room) best = cone;
      best_room = max(best_room, room);
    }
    cones.push_back(best);
  }
  return cones;
}

/// Shrinks each cone until it lies inside its own cell of a map with `face_size` texels a side. A
/// cone that crossed the border would be cut off there, and tear the surface.
inline std::vector<Cone<float>> fit_cones_to_cells(std::vector<Cone<float>> cones, int face_size) {
  // A lookup can land half a texel's diagonal from the direction that was asked for.
  const float margin = 1.5f / static_cast<float>(max(face_size - 1, 1));
  for (Cone<float>& cone : cones) {
    float nearest = 4.0f;
    for (const Cone<float>& other : cones) {
      const Vec3<float> apart = other.axis - cone.axis;
      if (&other != &cone) nearest = min(nearest, dot(apart, apart));
    }
    cone.radius = max(min(cone.radius, 0.5f * sqrt(nearest) - margin), 0.0f);
  }
  return cones;
}

namespace detail {

/// Fills a cone map by splitting each face into ever smaller blocks. A block keeps only the cones
/// that could be nearest to one of its texels, so the cost hardly depends on their number.
class VoronoiBaker {
 public:
  VoronoiBaker(const std::vector<Cone<float>>& cones, ConeLayout packing, StoredImage& image)
      : cones_(cones), image_(image.values) {
    for (const Cone<float>& cone : cones) {
      // The strength carries the sign of z, so it must not round to zero.
      const float signed_strength =
          max(abs(cone.strength), 0.004f) * (cone.axis.z < 0.0f ? -1.0f : 1.0f);
      const Vec4<float> classic(Vec3<float>(Vec2<float>(cone.axis), signed_strength) * 0.5f + 0.5f,
                                cone.radius);
      texels_.push_back(
          quantize(packing == ConeLayout::classic ? classic : encode_cone(cone), image.bits));
    }
  }

  void fill_face(int face) const {
    std::vector<std::size_t> all(cones_.size());
    std::iota(all.begin(), all.end(), 0);
    fill_block(face, Rect{0, 0, image_.height, image_.height}, all);
  }

 private:
  Vec3<float> direction(int face, int x, int y) const {
    return cube_to_direction(
        Vec3<float>(Vec2<float>(x, y) / static_cast<float>(image_.height - 1), face));
  }

  std::size_t nearest(const Vec3<float>& p, const std::vector<std::size_t>& candidates) const {
    std::size_t best = 0;
    float least = 8.0f;
    for (const std::size_t index : candidates) {
      const Vec3<float> apart = cones_[index].axis - p;
      if (dot(apart, apart) < least) best = index;
      least = min(least, dot(apart, apart));
    }
    return best;
  }

  void fill_block(int face, const Rect& block, const std::vector<std::size_t>& candidates) const {
    if (candidates.size() == 1 || max(block.width, block.height) <= 8) {
      for (int y = block.y; y < block.y + block.height; ++y) {
        for (int x = block.x; x < block.x + block.width; ++x) {
          const std::size_t index =
              candidates.size() == 1 ? candidates[0] : nearest(direction(face, x, y), candidates);
          std::copy_n(&texels_[index].x, 4, image_.pixel(face * image_.height + x, y));
        }
      }
      return;
    }
    const Vec2<int> half(block.width / 2, block.height / 2);
    for (int i = 0; i < 4; ++i) {
      const Vec2<int> skip = half * Vec2<int>(i % 2, i / 2);
      const Rect part{block.x + skip.x, block.y + skip.y,
                      i % 2 == 0 ? half.x : block.width - half.x,
                      i / 2 == 0 ? half.y : block.height - half.y};
      fill_block(face, part, cull(face, part, candidates));
    }
  }

  /// By the triangle inequality, the cone nearest to any texel is at most two of the block's radii
  /// farther from its middle than the cone nearest to the middle is.
  std::vector<std::size_t> cull(int face, const Rect& block,
                                const std::vector<std::size_t>& candidates) const {
    const Vec3<float> middle =
        direction(face, block.x + block.width / 2, block.y + block.height / 2);
    float radius = 0.0f;
    for (int i = 0; i < 4; ++i) {
      const Vec3<float> corner = direction(face, block.x + i % 2 * (block.width - 1),
                                           block.y + i / 2 * (block.height - 1));
      radius = max(radius, length(corner - middle));
    }
    const float limit =
        length(cones_[nearest(middle, candidates)].axis - middle) + 2.0f * radius + 1e-5f;
    std::vector<std::size_t> kept;
    for (const std::size_t index : candidates) {
      if (length(cones_[index].axis - middle) <= limit) kept.push_back(index);
    }
    return kept;
  }

  const std::vector<Cone<float>>& cones_;
  Image<float>& image_;
  std::vector<Vec4<float>> texels_;
};

}  // namespace detail

/// A data texture: a cube strip whose texels each hold the nearest cone, fitted to its cell. The
/// octahedral layout has 16 bits and the classic one 8. With no cones the map holds one of radius
/// 0.
inline StoredImage bake_cone_map(const std::vector<Cone<float>>& cones, int face_size,
                                 ConeLayout packing = ConeLayout::octahedral, int threads = 0) {
  std::vector<Cone<float>> fitted = fit_cones_to_cells(cones, face_size);
  if (fitted.empty()) fitted.push_back({Vec3<float>(0.0f, 0.0f, 1.0f), 0.0f, 0.0f});
  StoredImage image{Image<float>(6 * face_size, face_size),
                    packing == ConeLayout::classic ? 8 : 16};
  const detail::VoronoiBaker baker(fitted, packing, image);
  parallel_for(6, threads, [&](int face) { baker.fill_face(face); });
  return image;
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
