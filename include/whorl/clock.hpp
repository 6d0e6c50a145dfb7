// Time for effects in a running game, whose parameters change while it is played.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/clock/matching.hpp"
#include "whorl/core/saved.hpp"
#include "whorl/parameters/effects.hpp"

namespace whorl {

/// Computes an effect's frame state from time steps. When a rate changes, the animation only speeds
/// up or slows down, whereas with `NAME_frame` it would jump. It is plain data.
///
/// For your own effect, include the header that `whorl describe` writes. The rings' materials take
/// a `RingClock`, so for those write `Clock<RingParams, RingClock>`.
template <class Params, class Frame = typename detail::FrameOf<Params>::Type>
class Clock {
 public:
  Clock() = default;

  /// Starts at `seconds`, as if it had always run with the parameters of the first `advance`.
  explicit Clock(double seconds) : seconds_(detail::is_finite(seconds) ? seconds : 0.0) {}

  /// Moves on by `seconds_passed`, at the rates of `params`. 0 pauses, and a negative step runs
  /// backward. A step that is NaN or infinite counts as 0.
  Frame advance(const Params& params, double seconds_passed) {
    return advance(params, Canvas(), seconds_passed);
  }

  /// The same for a frame function that takes the canvas.
  Frame advance(const Params& params, Canvas canvas, double seconds_passed) {
    const auto frame_at = [&](double seconds, detail::PhaseReader& reader) {
      return detail::Description<Params>::frame(static_cast<Frame*>(nullptr), params, canvas,
                                                detail::ClockTime(seconds, reader));
    };
    // First evaluate the new parameters at the old time, to find the offsets that keep each phase
    // continuous.
    detail::PhaseReader held{phases_, true};
    frame_at(seconds_, held);
    if (is_restored_ || held.now.count != phases_.count) {
      held = {detail::matched_phases(phases_, held.now), true};
      frame_at(seconds_, held);
    }

    if (detail::is_finite(seconds_ + seconds_passed)) seconds_ += seconds_passed;
    detail::PhaseReader moved{held.now, false};
    Frame frame = frame_at(seconds_, moved);
    if (moved.now.count != held.now.count) {
      moved = {detail::matched_phases(held.now, moved.now), false};
      frame = frame_at(seconds_, moved);
    }
    // A frame with a NaN among its parameters does not spoil the later ones.
    if (detail::has_finite_phases(moved.now)) {
      phases_ = moved.now;
      is_restored_ = false;
    }
    return frame;
  }

  /// The time so far: the sum of all steps.
  double seconds() const { return seconds_; }

  /// Serialises it. `restore` reads the bytes on any machine and in any later release.
  std::string save() const {
    detail::Saver saver(kind(), version);
    transfer(saver, *this);
    return saver.finish();
  }

  /// Loads what `save` wrote. On an error the clock is unchanged.
  Status restore(std::string_view bytes) {
    detail::Restorer restorer(bytes, kind(), version);
    Clock saved;
    transfer(restorer, saved);
    saved.is_restored_ = true;
    Status status = restorer.finish();
    if (status) *this = saved;
    return status;
  }

 private:
  static constexpr int version = 1;

  static std::string kind() {
    const bool is_usual = std::is_same_v<Frame, typename detail::FrameOf<Params>::Type>;
    return std::string("clock of ") + detail::Description<Params>::effect.name +
           (is_usual ? "" : "_scheduled");
  }

  template <class Archive, class Self>
  static void transfer(Archive& archive, Self& clock) {
    archive(clock.seconds_);
    archive.up_to(clock.phases_.count, detail::Phases::capacity);
    for (std::size_t i = 0; i < clock.phases_.count; ++i) {
      auto& phase = clock.phases_.items[i];
      archive(phase.rate, phase.period, phase.restarts, phase.offset, phase.value);
    }
  }

  double seconds_ = 0.0;
  detail::Phases phases_;
  /// After `restore`, the phases may be in another compiler's order of evaluation.
  bool is_restored_ = false;
};

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
