// One water for a game: sea, lakes, rivers, whirlpools and ripples, which its physics can query.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <memory>
#include <utility>

#include "whorl/effects/splash.hpp"
#include "whorl/effects/water.hpp"
#include "whorl/water/changes.hpp"
#include "whorl/water/fixed.hpp"
#include "whorl/water/mesh.hpp"
#include "whorl/water/ray.hpp"

namespace whorl {

/// Metres and seconds, with y up. A `Vec2` is x and z. Its const functions may be called from many
/// threads at once, and the queries allocate nothing. A copy is independent of the original.
class Water {
 public:
  /// Dry land.
  Water() : Water(std::make_shared<detail::FixedWater>()) { refresh(true); }

  /// The scene at time 0, or an error that names the key at fault.
  static Result<Water> of(const WaterScene& scene) {
    const Result<std::shared_ptr<const detail::FixedWater>> fixed = detail::fixed_water(scene);
    if (!fixed) return {{}, fixed.error};
    Water water(fixed.value);
    for (std::size_t i = 0; i < scene.rivers.size(); ++i) {
      const std::string fault =
          water.check_fit(scene.rivers[i], -1, detail::WaterChecker::indexed("rivers", i));
      if (!fault.empty()) return {{}, fault};
      water.rivers_.add(detail::moved(scene.rivers[i], Vec3<double>(0.0)), 0.0f);
    }
    for (const WaterScene::Whirlpool& whirlpool : scene.whirlpools)
      water.whirlpools_.add(whirlpool, 0.0f);
    for (const WaterScene::Ripple& ripple : scene.ripples) water.ripples_.push_back({ripple});
    water.rivers_.advance(0.0);
    water.whirlpools_.advance(0.0);
    water.refresh(true);
    return {std::move(water), ""};
  }

  /// 0 pauses. A negative step runs the swell and the live ripples backward. One that is NaN or
  /// infinite counts as 0.
  void advance(double seconds_passed) {
    const double step = detail::is_finite(seconds_ + seconds_passed) ? seconds_passed : 0.0;
    const auto is_over = [&](const detail::LiveRipple& live) {
      return live.life(seconds_ + step) >= 1.0f;
    };
    ripples_.erase(std::remove_if(ripples_.begin(), ripples_.end(), is_over), ripples_.end());
    for (detail::LiveRipple& live : ripples_) drift(live, step);
    seconds_ += step;
    const bool have_rivers_changed = rivers_.is_changing;
    if (rivers_.is_changing) rivers_.advance(step);
    if (whirlpools_.is_changing) whirlpools_.advance(step);
    for (auto& entry : whirlpools_.entries)
      entry.phase =
          fract(entry.phase +
                step * detail::vortex_pace(entry.now.radius, entry.now.speed, fixed_->loop).x);
    refresh(have_rivers_changed);
  }

  /// The time so far: the sum of all steps.
  double seconds() const { return seconds_; }

  /// The water at `p`. T may be `float`, `double` or lanes.
  template <class T = float>
  WaterSample<T> sample(Vec2<T> p) const {
    const detail::TextureLevel level = atlas_.level();
    return water_sample(frame_, texture_of(level), p);
  }

  /// How far along the unit `direction` a ray first crosses the surface, from above or from below.
  std::optional<float> raycast(Vec3<float> origin, Vec3<float> direction,
                               float max_distance = 1000.0f) const {
    return detail::first_crossing(origin, direction, max_distance, heights_,
                                  [&](Vec2<float> p) { return sample(p); });
  }

  /// The splash lifted or lowered to where the surface now is, and leaning with it.
  SplashEvent afloat(SplashEvent splash) const {
    splash.drift.y = 0.0f;
    const Vec3<float> place = splash.position + splash.drift * splash.age;
    const WaterSample<float> at = sample({place.x, place.z});
    splash.position.y = at.height;
    splash.up = at.normal;
    return splash;
  }

  // Adding, changing or removing a river or a whirlpool fades over `seconds`, from the next
  // `advance` on. Each kind has its own ids, which start with those of the scene, in its order,
  // from 0.

  Result<int> add_river(const WaterScene::River& river, float seconds = 1.0f) {
    return add(rivers_, river, "river", detail::max_rivers, seconds);
  }
  Status change_river(int id, const WaterScene::River& river, float seconds = 1.0f) {
    return change(rivers_, id, std::optional(river), "river", detail::max_rivers, seconds);
  }
  Status remove_river(int id, float seconds = 1.0f) {
    return change(rivers_, id, {}, "river", detail::max_rivers, seconds);
  }
  /// The river's latest settings, even if it is still fading to them. Nothing if the id is unknown.
  std::optional<WaterScene::River> river(int id) const { return goal_of(rivers_, id); }

  Result<int> add_whirlpool(const WaterScene::Whirlpool& whirlpool, float seconds = 1.0f) {
    return add(whirlpools_, whirlpool, "whirlpool", detail::max_whirlpools, seconds);
  }
  Status change_whirlpool(int id, const WaterScene::Whirlpool& whirlpool, float seconds = 1.0f) {
    return change(whirlpools_, id, std::optional(whirlpool), "whirlpool", detail::max_whirlpools,
                  seconds);
  }
  Status remove_whirlpool(int id, float seconds = 1.0f) {
    return change(whirlpools_, id, {}, "whirlpool", detail::max_whirlpools, seconds);
  }
  std::optional<WaterScene::Whirlpool> whirlpool(int id) const { return goal_of(whirlpools_, id); }

  /// Starts a ripple now. If there are 4096 already, the oldest is dropped.
  Status add_ripple(const WaterScene::Ripple& ripple) { return start_ripple(ripple, seconds_); }

  /// Adds the wake of an object at `position`: ripples along its path over the next
  /// `seconds_passed`. Call it before each `advance`. If the object is faster than its ripples,
  /// they form a V.
  Status add_wake(Vec2<float> position, Vec2<float> velocity, double seconds_passed,
                  float width = 2.0f) {
    detail::WaterChecker checker;
    checker.pair(position, "wake.position");
    checker.pair(velocity, "wake.velocity", 1000.0f);
    checker.number(width, "wake.width", 0.05f, 25.0f);
    checker.require(detail::is_finite(seconds_passed), "wake.seconds_passed",
                    "it is not a finite number");
    if (!checker.error.empty()) return {checker.error};
    const Vec3<float> shape = detail::wake_shape(velocity, sample(position).velocity, width);
    const double tick = detail::wake_tick;
    const double first = ceil(seconds_ / tick);
    for (int i = 0; i < 24 && shape.y > 0.0f && (first + i) * tick < seconds_ + seconds_passed;
         ++i) {
      const Vec2<float> place =
          position + velocity * static_cast<float>((first + i) * tick - seconds_);
      Status status = start_ripple({place, shape.x, shape.y, shape.z}, (first + i) * tick);
      if (!status) return status;
    }
    return {};
  }

  /// Adds `offset` to every place, as when the game moves its origin. It does nothing if that is
  /// not finite, or takes the origin more than 10,000 km from where it began.
  void shift(Vec3<float> offset) {
    if (!detail::is_finite(offset) ||
        length(origin_ + Vec3<double>(offset)) > detail::farthest_shift)
      return;
    origin_ += Vec3<double>(offset);
    refresh(false);
  }

  /// The time, the origin, the rivers, the whirlpools and the ripples, as bytes that `restore`
  /// takes on any machine and in any later release.
  std::string save() const {
    detail::Saver saver("water", 1);
    saver(fixed_->fingerprint);
    state().transfer(saver);
    return saver.finish();
  }

  /// Loads what `save` wrote. On an error the water is unchanged. The saved water must have had the
  /// same sea, swell, ground, lakes and painted rivers.
  Status restore(std::string_view bytes) {
    detail::Restorer restorer(bytes, "water", 1);
    int fingerprint = 0;
    restorer(fingerprint);
    if (fingerprint != fixed_->fingerprint) restorer.fail("it was saved from another scene");
    Water saved = state();
    saved.transfer(restorer);
    const auto is_sound = [](const detail::LiveRipple& live) {
      return detail::check_water_part(live.ripple, "").empty();
    };
    restorer.require(length(saved.origin_) <= detail::farthest_shift && saved.rivers_.is_sound() &&
                     saved.whirlpools_.is_sound() &&
                     std::all_of(saved.ripples_.begin(), saved.ripples_.end(), is_sound) &&
                     saved.has_room({}));
    Status status = restorer.finish();
    if (!status) return status;
    saved.running_ = std::move(running_);
    saved.atlas_ = std::move(atlas_);
    *this = std::move(saved);
    refresh(true);
    return status;
  }

  /// The frame state for the water's shaders. It changes with each `advance`.
  const WaterFrame& frame() const { return frame_; }

  /// A copy of the data texture that they take as `texels`, for shading on the CPU.
  TextureData texture() const {
    return TextureData({texels(), 32}, {TextureKind::data, Filter::bilinear, WrapMode::clamp});
  }

  /// That texture's rows from `first_row` down, to upload to a GPU. As long as `revision()` is
  /// unchanged, so are the size and the rows above `frame().first_list_row`. A revision is never 0.
  FloatImage texels(int first_row = 0) const {
    const int first = std::clamp(first_row, 0, atlas_.height());
    FloatImage image(atlas_.width(), atlas_.height() - first);
    for (int y = first; y < atlas_.height(); ++y)
      std::copy_n(&atlas_.texel(0, static_cast<std::size_t>(y)).x, 4 * image.width,
                  image.pixel(0, y - first));
    return image;
  }
  std::uint64_t revision() const { return atlas_.revision(); }

  /// The mesh for `water_position`: a grid whose cells are about `cell` across at the camera and
  /// that reaches at least `reach` from it, and a strip along each river. The strips are those of
  /// this moment, so get it again when rivers have changed or the origin has moved.
  Mesh mesh(float cell = 0.25f, float reach = 4000.0f) const {
    // With powers of two, the rings meet exactly.
    float finest = 1.0f / 64.0f;
    while (finest < 64.0f && 1.42f * finest < cell) finest *= 2.0f;
    int rings = 1;
    while (rings < 20 && std::ldexp(finest * (detail::ring_cells - 2), rings - 1) < reach) ++rings;
    Mesh mesh = detail::ring_grid(finest, rings);
    for (const detail::RunningRiver& river : running_)
      detail::add_river_strip(mesh, river.course, origin_in_plan());
    return mesh;
  }

 private:
  explicit Water(std::shared_ptr<const detail::FixedWater> fixed) : fixed_(std::move(fixed)) {}

  static Texture texture_of(const detail::TextureLevel& level) {
    return {&level, 1, Filter::bilinear, WrapMode::clamp};
  }

  Vec2<double> origin_in_plan() const { return {origin_.x, origin_.z}; }

  /// A copy of the saved state alone, without the caches that `refresh` fills.
  Water state() const {
    Water copy(fixed_);
    copy.seconds_ = seconds_;
    copy.origin_ = origin_;
    copy.rivers_ = rivers_;
    copy.whirlpools_ = whirlpools_;
    copy.ripples_ = ripples_;
    return copy;
  }

  template <class Archive>
  void transfer(Archive& archive) {
    archive(seconds_, origin_);
    rivers_.transfer(archive, detail::max_rivers);
    whirlpools_.transfer(archive, detail::max_whirlpools);
    detail::transfer_list(archive, ripples_, static_cast<std::size_t>(detail::max_ripples),
                          [&](detail::LiveRipple& live) {
                            archive(live.ripple.center, live.ripple.radius, live.ripple.height,
                                    live.ripple.duration, live.velocity, live.start);
                          });
  }

  /// Whether the present rivers and `more` fit within the limit on tiles.
  bool has_room(const std::vector<WaterScene::River>& more, int replaced = -1) const {
    double tiles = static_cast<double>(fixed_->own_tiles);
    for (const WaterScene::River& river : more) tiles += detail::tiles_for(river, *fixed_);
    for (const auto& entry : rivers_.entries) {
      if (replaced < 0 || entry.id != replaced)
        tiles += max(detail::tiles_for(entry.now, *fixed_), detail::tiles_for(entry.goal, *fixed_));
    }
    return tiles <= static_cast<double>(detail::max_water_tiles);
  }

  /// An error message if `river` needs too many tiles or a finer resolution; otherwise empty.
  std::string check_fit(const WaterScene::River& river, int replaced,
                        const std::string& key) const {
    return has_room({river}, replaced) ? detail::check_resolution(river, *fixed_, key)
                                       : key + ": " + detail::too_many_tiles();
  }

  /// Validates a river or a whirlpool for `parts`, and moves it into the scene's own coordinates.
  template <class Part>
  Result<Part> admitted(const detail::ChangingParts<Part>& parts, const Part& part, int replaced,
                        const std::string& key, std::size_t most) const {
    std::string fault = detail::check_water_part(part, key);
    if (!fault.empty()) return {{}, fault};
    const Part own = detail::moved(part, -origin_);
    fault = detail::check_water_part(own, key + ", less the shifts of the origin,");
    const bool takes_over = replaced >= 0 && detail::can_blend(parts.find(replaced)->now, own);
    if (!takes_over && parts.entries.size() >= most)
      fault = key + ": there are " + std::to_string(most) + " already, which is the limit";
    if constexpr (std::is_same_v<Part, WaterScene::River>) {
      if (fault.empty()) fault = check_fit(own, takes_over ? replaced : -1, key);
    }
    return {own, fault};
  }

  static std::string check_seconds(float seconds) {
    detail::WaterChecker checker;
    checker.number(seconds, "seconds", 0.0f, 1e6f);
    return checker.error;
  }

  template <class Part>
  Result<int> add(detail::ChangingParts<Part>& parts, const Part& part, const std::string& key,
                  std::size_t most, float seconds) {
    const Result<Part> own = admitted(parts, part, -1, key, most);
    const std::string fault = own ? check_seconds(seconds) : own.error;
    return {fault.empty() ? parts.add(own.value, seconds) : -1, fault};
  }

  template <class Part>
  Status change(detail::ChangingParts<Part>& parts, int id, std::optional<Part> part,
                const std::string& key, std::size_t most, float seconds) {
    if (!parts.find(id)) return {"there is no " + key + " with the id " + std::to_string(id)};
    if (part) {
      const Result<Part> own = admitted(parts, *part, id, key, most);
      if (!own) return {own.error};
      part = own.value;
    }
    Status status{check_seconds(seconds)};
    if (status) parts.change(id, part, seconds);
    return status;
  }

  template <class Part>
  std::optional<Part> goal_of(const detail::ChangingParts<Part>& parts, int id) const {
    if (!parts.find(id)) return std::nullopt;
    return detail::moved(parts.find(id)->goal, origin_);
  }

  Status start_ripple(WaterScene::Ripple ripple, double start) {
    ripple.center = Vec2<float>(Vec2<double>(ripple.center) - origin_in_plan());
    Status status{detail::check_water_part(ripple, "ripple")};
    if (!status) return status;
    if (ripples_.size() == static_cast<std::size_t>(detail::max_ripples))
      ripples_.erase(ripples_.begin());
    ripples_.push_back({ripple, Vec2<float>(0.0f), start});
    return status;
  }

  /// Carries a ripple along for the part of `step` in which it is alive.
  void drift(detail::LiveRipple& live, double step) const {
    const detail::TextureLevel level = atlas_.level();
    const double alive = max(seconds_ + step, live.start) - max(seconds_, live.start);
    const int parts = static_cast<int>(ceil(min(abs(alive), 60.0) / 0.1));
    for (int i = 0; i < parts; ++i) {
      const auto part = static_cast<float>(alive / parts);
      live.velocity = detail::ripple_drift(
          frame_, texture_of(level),
          Vec2<float>(Vec2<double>(live.ripple.center) + origin_in_plan()), part);
      live.ripple.center = clamp(live.ripple.center + live.velocity * part, -detail::farthest_water,
                                 detail::farthest_water);
    }
  }

  /// Recomputes the tiles that a changed river touches.
  void refresh_tiles() {
    std::vector<detail::RunningRiver> rivers;
    for (const auto& entry : rivers_.entries)
      rivers.push_back({detail::river_course(entry.now, 2.0f * fixed_->texel), entry.now.depth,
                        entry.eased_presence()});
    rivers = detail::joined_rivers(std::move(rivers), *fixed_);
    const std::set<detail::TileKey> changed = detail::find_changed_tiles(running_, rivers, *fixed_);
    running_ = std::move(rivers);
    atlas_.set_tiles(*fixed_, running_, changed);
  }

  void refresh(bool have_rivers_changed) {
    if (have_rivers_changed) refresh_tiles();
    Vec2<float> waves(0.5f * fixed_->swell.height);
    const detail::TextureLevel level = atlas_.level();
    whirlpool_items_.clear();
    for (const auto& entry : whirlpools_.entries) {
      const WaterScene::Whirlpool pool = detail::moved(entry.now, origin_);
      const float depth =
          detail::open_water(atlas_.frame, texture_of(level), entry.now.center, Vec2<float>(0.0f))
              .depth;
      const Vec4<float> shape(pool.radius,
                              detail::vortex_pace(pool.radius, pool.speed, fixed_->loop).y,
                              pool.funnel, pool.clockwise ? -1.0f : 1.0f);
      whirlpool_items_.push_back(detail::whirlpool_item(pool.center, shape, entry.presence,
                                                        static_cast<float>(entry.phase), depth));
      waves.x += whirlpool_items_.back().second.x;
    }
    ripple_items_.clear();
    for (const detail::LiveRipple& live : ripples_) {
      if (live.life(seconds_) <= 0.0f || live.life(seconds_) >= 1.0f) continue;
      ripple_items_.push_back(live.item(seconds_, origin_in_plan()));
      waves += ripple_items_.back().first.w;
    }
    atlas_.set_grids(whirlpool_items_, ripple_items_);

    frame_ = atlas_.frame;
    frame_.corner = Vec2<float>(Vec2<double>(frame_.corner) + origin_in_plan());
    frame_.ground_corner = Vec2<float>(Vec2<double>(frame_.ground_corner) + origin_in_plan());
    frame_.lift = static_cast<float>(origin_.y);
    detail::set_swell(frame_, fixed_->swell.height, fixed_->swell.length, fixed_->swell.direction,
                      fixed_->surround.current, origin_in_plan(), seconds_, fixed_->loop);
    detail::set_flow(frame_, origin_in_plan(), seconds_, fixed_->loop);
    frame_.area = fixed_->area + Vec4<float>(origin_.x, origin_.z, 0.0, 0.0);
    heights_ = atlas_.levels() + frame_.lift + Vec2<float>(-waves.x - 0.01f, waves.y + 0.01f);
  }

  std::shared_ptr<const detail::FixedWater> fixed_;
  double seconds_ = 0.0;
  /// Where the scene's own origin now is. The parts keep the scene's coordinates.
  Vec3<double> origin_ = Vec3<double>(0.0);
  detail::ChangingParts<WaterScene::River> rivers_;
  detail::ChangingParts<WaterScene::Whirlpool> whirlpools_;
  std::vector<detail::LiveRipple> ripples_;

  // Caches, which `refresh` computes from the members above.
  std::vector<detail::RunningRiver> running_;
  std::vector<detail::GridItem> whirlpool_items_;
  std::vector<detail::GridItem> ripple_items_;
  detail::WaterAtlas atlas_;
  WaterFrame frame_;
  /// The lowest and the highest y that the surface can have.
  Vec2<float> heights_ = Vec2<float>(0.0f);
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
