#define WHORL_VALUE Lanes
#define WHORL_HAS_LANES
#define WHORL_KERNELS taped_kernels

// Here a lookup moves the tape, so no function that makes one is pure.
#include "whorl/core/inlining.hpp"
#undef WHORL_PURE
#define WHORL_PURE

#include "whorl/lanes.hpp"

#include <vector>

namespace whorl::bench {
namespace {

struct Place {
  Vec2<WideLanes> uv;
  const detail::TextureLevel* level;
  bool is_blended;
};

// As pointers, these need no code to run before the instruction set is known.
std::vector<Place>* kept_places = nullptr;
std::vector<Vec4<WideLanes>>* kept_results = nullptr;
const Vec4<WideLanes>* next_result = nullptr;
bool keeps_places = false;

/// The compiler must work the value out, though nothing reads it.
WHORL_INLINE void need(const WideLanes& value) {
#if WHORL_NEON
  __asm__ volatile("" : : "w"(value.low.batch.data), "w"(value.high.batch.data));
#else
  __asm__ volatile("" : : "x"(value.low.batch.data), "x"(value.high.batch.data));
#endif
}

WHORL_INLINE Vec4<Lanes> blend(const detail::TextureLevel& level, const Vec2<Lanes>& uv) {
  constexpr auto fastest =
      detail::Backend<Lanes>::blends_packed ? detail::Texels::packed : detail::Texels::exact;
  return level.packed ? detail::read_bilinear<fastest>(level, uv)
                      : detail::read_bilinear<detail::Texels::exact>(level, uv);
}

WHORL_INLINE Vec4<WideLanes> look_up(const Place& place) {
  const auto half = [&](Lanes u, Lanes v) {
    return place.is_blended ? blend(*place.level, Vec2<Lanes>(u, v))
                            : detail::read_nearest(*place.level, Vec2<Lanes>(u, v));
  };
  const Vec4<Lanes> a = half(place.uv.x.low, place.uv.y.low);
  const Vec4<Lanes> b = half(place.uv.x.high, place.uv.y.high);
  return {WideLanes(a.x, b.x), WideLanes(a.y, b.y), WideLanes(a.z, b.z), WideLanes(a.w, b.w)};
}

WHORL_OUT_OF_LINE const Vec4<WideLanes>* keep(const Place& place) {
  if (keeps_places) kept_places->push_back(place);
  if (keeps_places) kept_results->clear();
  return &kept_results->emplace_back(look_up(place));
}

WHORL_INLINE Vec4<WideLanes> taped(const detail::TextureLevel& level, WideLanes u, WideLanes v,
                                   bool is_blended) {
  need(u);
  need(v);
  const Vec4<WideLanes>* result =
      WHORL_USUALLY(next_result != nullptr) ? next_result++ : keep({{u, v}, &level, is_blended});
  const auto copy = [](const WideLanes& x) {
    return WideLanes(detail::FloatBatch(x.low.batch.data), detail::FloatBatch(x.high.batch.data));
  };
  return {copy(result->x), copy(result->y), copy(result->z), copy(result->w)};
}

}  // namespace
}  // namespace whorl::bench

namespace whorl::detail {

template <>
WHORL_INLINE Vec4<WideLanes> read_nearest(const TextureLevel& level, const Vec2<WideLanes>& uv) {
  return bench::taped(level, uv.x, uv.y, false);
}

template <>
WHORL_INLINE Vec4<WideLanes> read_bilinear<Texels::exact>(const TextureLevel& level,
                                                          const Vec2<WideLanes>& unit_uv) {
  return bench::taped(level, unit_uv.x, unit_uv.y, true);
}

template <>
WHORL_INLINE Vec4<WideLanes> read_bilinear<Texels::packed>(const TextureLevel& level,
                                                           const Vec2<WideLanes>& unit_uv) {
  return bench::taped(level, unit_uv.x, unit_uv.y, true);
}

}  // namespace whorl::detail

#include "generated/all_kernels.cpp"  // NOLINT(bugprone-suspicious-include): they must see the tape.
#include "taped.hpp"

namespace whorl::bench {

void render_taped(const tool::Scene& scene, const Surface& surface, Tape tape) {
  static std::vector<Place> places;
  static std::vector<Vec4<WideLanes>> results;
  kept_places = &places;
  kept_results = &results;
  keeps_places = tape == Tape::keep_places;
  next_result = tape == Tape::play_results ? results.data() : nullptr;
  if (tape != Tape::play_results) results.clear();
  if (keeps_places) places.clear();
  tool::taped_kernels.render(scene, surface, 1);
}

WHORL_FLATTEN void play_lookups() {
  for (const Place& place : *kept_places) {
    const Vec4<WideLanes> texel = look_up(place);
    need(texel.x + texel.y + texel.z + texel.w);
  }
}

}  // namespace whorl::bench
