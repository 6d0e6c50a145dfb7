// The parts of a water that change during play: rivers, whirlpools and ripples.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>

#include "whorl/core/saved.hpp"
#include "whorl/water/atlas.hpp"
#include "whorl/water/limits.hpp"
#include "whorl/water/motion.hpp"

namespace whorl::detail {

/// `mix`, clamped to its two ends so that rounding cannot take a value past a limit.
template <class Value>
Value between(Value a, Value b, float t) {
  return clamp(mix(a, b, t), min(a, b), max(a, b));
}

inline WaterScene::Whirlpool blended(const WaterScene::Whirlpool& a, const WaterScene::Whirlpool& b,
                                     float t) {
  return {between(a.center, b.center, t), between(a.radius, b.radius, t),
          between(a.speed, b.speed, t), between(a.funnel, b.funnel, t), b.clockwise};
}

inline WaterScene::River blended(WaterScene::River a, const WaterScene::River& b, float t) {
  for (std::size_t i = 0; i < a.points.size(); ++i)
    a.points[i] = between(a.points[i], b.points[i], t);
  for (std::size_t i = 0; i < a.widths.size(); ++i)
    a.widths[i] = between(a.widths[i], b.widths[i], t);
  a.speed = between(a.speed, b.speed, t);
  a.depth = between(a.depth, b.depth, t);
  return a;
}

/// Whether one can turn into the other. If not, it fades out while the other fades in.
inline bool can_blend(const WaterScene::Whirlpool& a, const WaterScene::Whirlpool& b) {
  return a.clockwise == b.clockwise;
}
inline bool can_blend(const WaterScene::River& a, const WaterScene::River& b) {
  return a.points.size() == b.points.size();
}

inline WaterScene::Whirlpool moved(WaterScene::Whirlpool whirlpool, Vec3<double> offset) {
  whirlpool.center = Vec2<float>(Vec2<double>(whirlpool.center) + Vec2<double>(offset.x, offset.z));
  return whirlpool;
}

/// It also gives the river a width for each point.
inline WaterScene::River moved(WaterScene::River river, Vec3<double> offset) {
  for (Vec3<float>& point : river.points) point = Vec3<float>(Vec3<double>(point) + offset);
  river.widths.resize(river.points.size(), river.widths[0]);
  return river;
}

template <class Archive>
void transfer_part(Archive& archive, WaterScene::Whirlpool& whirlpool) {
  archive(whirlpool.center, whirlpool.radius, whirlpool.speed, whirlpool.funnel);
  archive.up_to(whirlpool.clockwise, 1);
}

/// Saves or restores the size of `list`, and then calls `transfer(item)` for each item.
template <class Archive, class Item, class Transfer>
void transfer_list(Archive& archive, std::vector<Item>& list, std::size_t most,
                   const Transfer& transfer) {
  std::size_t count = list.size();
  archive.up_to(count, most);
  list.resize(count);
  for (Item& item : list) transfer(item);
}

template <class Archive>
void transfer_part(Archive& archive, WaterScene::River& river) {
  transfer_list(archive, river.points, max_water_points,
                [&](Vec3<float>& point) { archive(point); });
  river.widths.resize(river.points.size());
  for (float& width : river.widths) archive(width);
  archive(river.speed, river.depth);
}

/// Rivers or whirlpools, each fading toward its latest settings.
template <class Part>
class ChangingParts {
 public:
  struct Entry {
    /// -1 once it is removed, while it fades out.
    int id = -1;
    Part now;
    Part goal;
    /// From 0 to 1 as it fades in.
    float presence = 0.0f;
    float seconds_left = 0.0f;
    /// How far a whirlpool's pattern has zoomed, from 0 to 1.
    double phase = 0.0;

    float eased_presence() const { return smoothstep(0.0f, 1.0f, presence); }
  };

  std::vector<Entry> entries;
  /// Whether `advance` has anything to do.
  bool is_changing = false;

  const Entry* find(int id) const {
    const auto found = std::find_if(entries.begin(), entries.end(),
                                    [&](const Entry& entry) { return entry.id == id; });
    return id < 0 || found == entries.end() ? nullptr : &*found;
  }

  int add(const Part& part, float seconds) {
    entries.push_back({next_id_, part, part, 0.0f, seconds});
    is_changing = true;
    return next_id_++;
  }

  /// With no `part` it is removed. `id` must exist.
  void change(int id, const std::optional<Part>& part, float seconds) {
    Entry& entry = entries[static_cast<std::size_t>(find(id) - entries.data())];
    entry.seconds_left = seconds;
    is_changing = true;
    if (part && can_blend(entry.now, *part)) {
      entry.goal = *part;
      return;
    }
    entry.id = -1;
    if (part) entries.push_back({id, *part, *part, 0.0f, seconds});
  }

  /// Changes do not run backward; they wait.
  void advance(double seconds_passed) {
    is_changing = false;
    for (Entry& entry : entries) {
      const auto step = static_cast<float>(clamp(seconds_passed, 0.0, entry.seconds_left));
      const bool is_done = step == entry.seconds_left;
      const float share = is_done ? 1.0f : step / entry.seconds_left;
      const float presence = entry.id < 0 ? 0.0f : 1.0f;
      entry.now = is_done ? entry.goal : blended(entry.now, entry.goal, share);
      entry.presence = is_done ? presence : between(entry.presence, presence, share);
      entry.seconds_left -= step;
      is_changing = is_changing || !is_done;
    }
    const auto is_gone = [](const Entry& entry) { return entry.id < 0 && entry.presence == 0.0f; };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_gone), entries.end());
  }

  template <class Archive>
  void transfer(Archive& archive, std::size_t most) {
    archive.up_to(next_id_, 0x7FFFFFFE);
    archive.up_to(is_changing, 1);
    transfer_list(archive, entries, most, [&](Entry& entry) {
      archive(entry.id, entry.presence, entry.seconds_left, entry.phase);
      transfer_part(archive, entry.now);
      transfer_part(archive, entry.goal);
    });
  }

  /// Whether restored entries can be used. While it fades, a river may pass through shapes that
  /// `add_river` would refuse.
  bool is_sound() const {
    return std::all_of(entries.begin(), entries.end(), [](const Entry& entry) {
      const std::string fault = check_water_part(entry.now, "");
      return check_water_part(entry.goal, "").empty() && can_blend(entry.now, entry.goal) &&
             (fault.empty() || fault.find("the point before") != std::string::npos) &&
             entry.presence >= 0.0f && entry.presence <= 1.0f && entry.seconds_left >= 0.0f &&
             abs(entry.phase) <= 1.0;
    });
  }

 private:
  int next_id_ = 0;
};

/// A ripple that has started.
struct LiveRipple {
  /// Its `center` is where it has drifted to.
  WaterScene::Ripple ripple;
  Vec2<float> velocity = Vec2<float>(0.0f);
  double start = 0.0;

  float life(double seconds) const {
    return static_cast<float>((seconds - start) / ripple.duration);
  }

  GridItem item(double seconds, Vec2<double> origin) const {
    return ripple_item(Vec2<float>(Vec2<double>(ripple.center) + origin),
                       Vec3<float>(ripple.radius, ripple.height, ripple.duration), velocity,
                       life(seconds));
  }
};

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
