// The `Time` with which a `Clock` calls a frame function.
//
// It is a double that also knows how fast it grows: `seconds * speed / two_pi` has the rate
// `speed / two_pi`. Where the function does anything else with it, such as `fract`, `sin` or a
// conversion to float, it is read as a phase. The clock lists those phases, and when the rate of
// one changes, it gives that phase the offset which keeps it where it was. With steady rates every
// offset is zero, and the arithmetic is that of a double.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "whorl/clock/phase.hpp"

namespace whorl::detail {

/// The phases of one call of a frame function, in the order in which it read them.
struct Phases {
  /// Any further ones have no offset.
  static constexpr std::size_t capacity = 32;

  std::array<Phase, capacity> items = {};
  std::size_t count = 0;
};

/// Lists the phases of one call, with the offsets of the call before.
struct PhaseReader {
  Phases before;
  /// Whether that call was for the same moment, so that a new rate must not change a phase's value.
  bool is_same_moment = false;
  Phases now = {};

  /// `steady` is what `phase` would be if its rate had never changed.
  double read(double steady, Phase phase) {
    phase = carried_on(now.count < before.count ? before.items[now.count] : phase, phase, steady,
                       is_same_moment);
    if (now.count < Phases::capacity) now.items[now.count++] = phase;
    return phase.value;
  }
};

// Its operators are in a namespace of their own, where they hide no others.
namespace timing {

class ClockTime {
 public:
  /// GLM's vectors hold their components in unions, so this must be trivial.
  ClockTime() = default;
  ClockTime(double constant) : ClockTime(constant, 0.0, Kind::constant, nullptr) {}
  ClockTime(double seconds, PhaseReader& reader) : ClockTime(seconds, 1.0, Kind::time, &reader) {}

  operator double() const { return kind_ == Kind::phase ? reader_->read(value_, {rate_}) : value_; }

  /// `function` of two numbers, which are read from left to right.
  template <class Function>
  static ClockTime apply(ClockTime a, ClockTime b, Function function) {
    const double first = a;
    const double second = b;
    return joined(a, b, function(first, second), 0.0,
                  a.reader_ || b.reader_ ? Kind::curve : Kind::constant);
  }

  /// `min` or `max`. If one is the time and the other a constant, as in a delay, the result is
  /// still a time.
  static ClockTime choose(ClockTime a, ClockTime b, double (*function)(double, double)) {
    if (a.kind_ > Kind::time || b.kind_ > Kind::time) return apply(a, b, function);
    const double value = function(a.value_, b.value_);
    return joined(a, b, value, value == a.value_ ? a.rate_ : b.rate_);
  }

  /// `wrap`, as one phase, which then stays where it is when the period changes.
  ClockTime wrapped(ClockTime period) const {
    if (!reader_ || kind_ == Kind::curve || period.reader_ || !(period.value_ > 0.0))
      return apply(*this, period, whorl::wrap<double>);
    return {reader_->read(value_, {rate_, period.value_}), 0.0, Kind::curve, reader_};
  }

  /// For `kept_phase`.
  double read_beside(double steady, double rate, double restarts) const {
    return reader_ ? reader_->read(steady, {rate, 0.0, restarts}) : steady;
  }

  static ClockTime add(ClockTime a, ClockTime b) {
    if (a.kind_ == Kind::curve || b.kind_ == Kind::curve)
      return apply(a, b, [](double x, double y) { return x + y; });
    return joined(a, b, a.value_ + b.value_, a.rate_ + b.rate_);
  }

  static ClockTime subtract(ClockTime a, ClockTime b) { return add(a, -b); }

  static ClockTime multiply(ClockTime a, ClockTime b) {
    if (a.reader_ && b.reader_) return apply(a, b, [](double x, double y) { return x * y; });
    const double rate = a.reader_ ? a.rate_ * b.value_ : a.value_ * b.rate_;
    return joined(a, b, a.value_ * b.value_, rate).scaled();
  }

  static ClockTime divide(ClockTime a, ClockTime b) {
    if (b.reader_) return apply(a, b, [](double x, double y) { return x / y; });
    return joined(a, b, a.value_ / b.value_, a.rate_ / b.value_).scaled();
  }

  ClockTime operator+() const { return *this; }
  ClockTime operator-() const { return {-value_, -rate_, kind_, reader_}; }

 private:
  /// The sum of two values has whichever of their kinds comes later in this list.
  enum class Kind {
    constant,
    /// The time plus a constant, with no rate yet.
    time,
    /// A multiple of that.
    phase,
    /// It changes with time, but comes from phases that have been read already.
    curve
  };

  ClockTime(double value, double rate, Kind kind, PhaseReader* reader)
      : value_(value), rate_(rate), kind_(kind), reader_(reader) {}

  static ClockTime joined(ClockTime a, ClockTime b, double value, double rate,
                          Kind least = Kind::constant) {
    return {value, rate, std::max({a.kind_, b.kind_, least}), a.reader_ ? a.reader_ : b.reader_};
  }

  ClockTime scaled() const {
    return {value_, rate_, kind_ == Kind::time ? Kind::phase : kind_, reader_};
  }

  double value_;
  double rate_;
  Kind kind_;
  /// Null for a constant.
  PhaseReader* reader_;
};

/// `ClockTime`, if one of the two types is that and the other is a number too.
template <class A, class B>
using WithClockTime =
    std::enable_if_t<(std::is_same_v<A, ClockTime> && std::is_convertible_v<B, double>) ||
                         (std::is_same_v<B, ClockTime> && std::is_arithmetic_v<A>),
                     ClockTime>;

// Templates match exactly, and so win over the operators of double. Comparisons are double's.
#define WHORL_CLOCK_OPERATOR(op, function)                                \
  template <class A, class B>                                             \
  WithClockTime<A, B> operator op(const A& a, const B& b) {               \
    return ClockTime::function(ClockTime(a), ClockTime(b));               \
  }                                                                       \
  template <class B>                                                      \
  WithClockTime<ClockTime, B>& operator op##=(ClockTime& a, const B& b) { \
    return a = ClockTime::function(a, ClockTime(b));                      \
  }
WHORL_CLOCK_OPERATOR(+, add)
WHORL_CLOCK_OPERATOR(-, subtract)
WHORL_CLOCK_OPERATOR(*, multiply)
WHORL_CLOCK_OPERATOR(/, divide)
#undef WHORL_CLOCK_OPERATOR

}  // namespace timing

using timing::ClockTime;

template <>
struct Backend<ClockTime> : ScalarBackend<ClockTime> {
  using Element = double;

#define WHORL_OF_ONE(name)                                                                      \
  static ClockTime name(ClockTime x) {                                                          \
    return ClockTime::apply(x, 0.0, [](double a, double) { return Backend<double>::name(a); }); \
  }
#define WHORL_OF_TWO(name)                                \
  static ClockTime name(ClockTime a, ClockTime b) {       \
    return ClockTime::apply(a, b, Backend<double>::name); \
  }
  WHORL_OF_ONE(floor)
  WHORL_OF_ONE(sqrt)
  WHORL_OF_ONE(sin)
  WHORL_OF_ONE(cos)
  WHORL_OF_ONE(exp2)
  WHORL_OF_ONE(log2)
  WHORL_OF_TWO(pow)
  WHORL_OF_TWO(atan2)
#undef WHORL_OF_ONE
#undef WHORL_OF_TWO

  static ClockTime min(ClockTime a, ClockTime b) {
    return ClockTime::choose(a, b, Backend<double>::min);
  }
  static ClockTime max(ClockTime a, ClockTime b) {
    return ClockTime::choose(a, b, Backend<double>::max);
  }
  static ClockTime abs(ClockTime x) { return max(x, -x); }
  static Uint to_uint(ClockTime x) { return Backend<double>::to_uint(x); }
};

}  // namespace whorl::detail

namespace whorl {

// The general forms of these functions use their argument several times. These forms record it as
// one phase.

template <>
inline detail::ClockTime wrap(detail::ClockTime x, detail::ClockTime period) {
  return x.wrapped(period);
}

template <>
inline detail::ClockTime fract(detail::ClockTime x) {
  return x.wrapped(1.0);
}

template <>
inline detail::ClockTime detail::formulas::mod(ClockTime x, ClockTime y) {
  return y < 0.0 ? -(-x).wrapped(-y) : x.wrapped(y);
}

template <>
inline double detail::kept_phase(ClockTime seconds, double steady, double rate, double restarts) {
  return seconds.read_beside(steady, rate, restarts);
}

template <>
inline Vec3<float> detail::layer_travel(ClockTime seconds, float period, float span) {
  return kept_travel(seconds, period, span);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
