#include "emit/doubles.hpp"

#include <cmath>

#include "emit/interpreter.hpp"
#include "emit/ranges.hpp"
#include "emit/typing.hpp"

namespace whorl::tool {
namespace {

/// The value of a single double that is the same in every call.
std::optional<double> fixed_double(const Expression& value) {
  if (!value.type.same_as({Type::Base::real}) || value.type.precision != Precision::twice ||
      value.changes)
    return std::nullopt;
  const std::optional<Values> known = known_value(value);
  const Range range = known ? Range{known->front(), known->front()} : range_of(value);
  return range.low == range.high && all_finite({range.low}) ? std::optional(range.low)
                                                            : std::nullopt;
}

double as_single(double value) { return static_cast<float>(value); }

/// `number symbol exact`, where C++ widens the float. The shader rounds `exact` instead, and so the
/// one float that is nearest to it must go to the other side.
std::optional<Expression> compare_with_double(const std::string& symbol, const Expression& number,
                                              double exact) {
  const double rounded = as_single(exact);
  if (rounded == exact) return std::nullopt;
  if (symbol == "==" || symbol == "!=")
    throw TypeError(
        "no float equals this double in C++, and one does in a shader; write the number with 'f'");
  const bool includes_nearest = (symbol[0] == '>') == (rounded > exact);
  if (includes_nearest == (symbol.size() == 2)) return std::nullopt;
  return make_binary(symbol.substr(0, 1) + (includes_nearest ? "=" : ""), number,
                     make_literal(number.type, {rounded}));
}

}  // namespace

std::optional<Expression> as_in_doubles(const std::string& symbol, const Expression& left,
                                        const Expression& right) {
  const bool compares =
      precedence_of(symbol) == precedence_of("==") || precedence_of(symbol) == precedence_of("<");
  if (!compares && symbol != "+" && symbol != "-") return std::nullopt;
  const std::optional<double> a = fixed_double(left);
  const std::optional<double> b = fixed_double(right);
  const auto is_float = [](const Expression& value) {
    return value.type.same_as({Type::Base::real}) && value.type.precision == Precision::single &&
           !value.type.per_pixel;
  };
  if (compares && b && is_float(left)) return compare_with_double(symbol, left, *b);
  if (compares && a && is_float(right)) {
    const char mirrored = symbol[0] == '<' ? '>' : symbol[0] == '>' ? '<' : symbol[0];
    return compare_with_double(mirrored + symbol.substr(1), right, *a);
  }
  if (compares || !a || !b) return std::nullopt;
  // The difference of two doubles may be too small for floats to resolve.
  const double sign = symbol == "+" ? 1.0 : -1.0;
  const double exact = *a + sign * *b;
  if (std::abs(as_single(*a) + sign * as_single(*b) - exact) <= 1e-5 * std::abs(exact))
    return std::nullopt;
  return make_literal(common_number(left.type, right.type), {exact});
}

}  // namespace whorl::tool
