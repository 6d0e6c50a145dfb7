// The operators and primitives of portable code, as steps on single numbers.
//
// For a clock, a number may also know that it is a multiple of the time. The rules of
// whorl/clock/time.hpp are applied here, while emitting, so the script tracks nothing at run time.
#pragma once

#include <functional>

#include "emit/scalar_code.hpp"
#include "emit/syntax.hpp"

namespace whorl::tool {

struct Tracked {
  /// As the kinds of `ClockTime`.
  enum class Timing { constant, time, phase, curve };

  Tracked(double constant = 0.0) : value{constant} {}
  Tracked(Scalar own, Timing kind = Timing::constant, Scalar growth = {})
      : value(own), timing(kind), rate(growth) {}

  Scalar value;
  Timing timing = Timing::constant;
  Scalar rate = {};
  /// For a texture's width, the name of its array. Its height follows.
  std::string array = {};
};

/// Every component of a value, in memory order.
using Components = std::vector<Tracked>;

class ScalarMath {
 public:
  ScalarCode code;
  /// Gives what a phase has come to, from its (steady value, rate, period, restarts).
  std::function<Scalar(const Components&)> read_phase;

  /// One of the operations of `ScalarCode`.
  Tracked op(const std::string& name, const Components& operands);
  /// The value of a number that is no longer a time.
  Scalar read(const Tracked& number);
  /// `wrap` of a time, which is read as one phase.
  std::optional<Tracked> wrapped_time(const Tracked& x, const Tracked& period);

  /// `type` is that of the result.
  Tracked prefix(const std::string& symbol, const Type& type, const Tracked& x);
  Tracked binary(const std::string& symbol, const Type& type, const Tracked& a, const Tracked& b);
  Tracked converted(const Type& from, const Type& to, const Tracked& x);
  Components primitive(const Expression& call, const std::vector<Components>& arguments);

 private:
  Tracked truncated(const Tracked& x);
  Tracked modulo(const Tracked& x, const Tracked& y);
  Tracked clamped(const Tracked& x, const Tracked& low, const Tracked& high);
  Tracked mixed(const Tracked& a, const Tracked& b, const Tracked& t);
  Tracked dot(const Components& a, const Components& b);
  Tracked in_32_bits(const Type& type, const Tracked& whole);
  Tracked determinant(const Components& matrix, std::size_t size);
  Tracked cofactor(const Components& matrix, std::size_t size, std::size_t index);
  Tracked on_numbers(const std::string& name, const Tracked& a, const Tracked& b, const Tracked& c);
  Components on_matrices(const Expression& call, const Components& a, const Components& b);
  Components look_up(const std::string& name, const std::vector<Components>& arguments);
};

}  // namespace whorl::tool
