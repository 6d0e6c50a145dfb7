#include "emit/ranges.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Kind = Expression::Kind;

constexpr Range unit_range{0.0, 1.0};
constexpr Range from_zero{.low = 0.0};

Range either(const Range& a, const Range& b) {
  return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

Range range_of_operator(const std::string& symbol, const Range& a, const Range& b) {
  if (symbol == "+") return {a.low + b.low, a.high + b.high};
  if (symbol == "-") return {a.low - b.high, a.high - b.low};
  if (symbol == "*" && std::max({-a.low, a.high, -b.low, b.high}) < Range().high) {
    const auto [low, high] =
        std::minmax({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
    return {low, high};
  }
  return (symbol == "*" || symbol == "/") && a.low >= 0.0 && b.low >= 0.0 ? from_zero : Range();
}

Range range_of_function(const std::string& name, const std::vector<Range>& of) {
  static const std::map<std::string, Range> fixed = {
      {"saturate", unit_range},   {"fract", unit_range},        {"step", unit_range},
      {"smoothstep", unit_range}, {"smootherstep", unit_range}, {"sin", {-1.0, 1.0}},
      {"cos", {-1.0, 1.0}},       {"abs", from_zero},           {"sqrt", from_zero},
      {"length", from_zero},      {"distance", from_zero},      {"exp", from_zero},
      {"exp2", from_zero},        {"pow", from_zero},           {"square", from_zero},
      {"wrap", from_zero}};
  if (const auto found = fixed.find(name); found != fixed.end()) return found->second;
  if (name == "min") return {std::min(of[0].low, of[1].low), std::min(of[0].high, of[1].high)};
  if (name == "max") return {std::max(of[0].low, of[1].low), std::max(of[0].high, of[1].high)};
  return name == "clamp" ? either(of[1], of[2]) : Range();
}

}  // namespace

Range range_of(const Expression& expression) {
  if (expression.type.is(Type::Base::unsigned_integer)) return from_zero;
  std::vector<Range> of;
  for (const Expression& operand : expression.operands) of.push_back(range_of(operand));
  const std::string& text = expression.text;
  const Declaration* target = expression.target;
  switch (expression.kind) {
    case Kind::literal: {
      const std::optional<double> value = read_decimal(text);
      return value && (*value == 0.0 || text[0] != '0' || text[1] == '.') ? Range{*value, *value}
                                                                          : from_zero;
    }
    case Kind::variable:
      return expression.range;
    case Kind::global:
      return text.empty() && target->variables[0].value->kind == Kind::literal
                 ? range_of(*target->variables[0].value)
                 : Range();
    case Kind::group:
      return of[0];
    case Kind::construct:
      return expression.type.is(Type::Base::real) && of.size() == 1 ? of[0] : Range();
    case Kind::prefix:
      return text == "-" ? Range{-of[0].high, -of[0].low} : Range();
    case Kind::binary:
      return range_of_operator(text, of[0], of[1]);
    case Kind::choice:
      return either(of[1], of[2]);
    case Kind::primitive:
      return range_of_function(text, of);
    case Kind::call:
      return target->file.starts_with("whorl/") ? range_of_function(target->name, of) : Range();
    default:
      return {};
  }
}

}  // namespace whorl::tool
