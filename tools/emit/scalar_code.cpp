#include "emit/scalar_code.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <optional>

#include "support/error.hpp"

namespace whorl::tool {
namespace {

constexpr std::size_t most_scalar_steps = 1'000'000;

bool gives_condition(const std::string& name, const std::vector<Scalar>& operands) {
  if (name == "choose") return operands[1].is_condition;
  return name == "<" || name == "<=" || name == "==" || name == "&&" || name == "||" || name == "!";
}

std::optional<double> folded(const std::string& name, double a, double b) {
  const std::map<std::string, double> results = {{"+", a + b},
                                                 {"-", a - b},
                                                 {"*", a * b},
                                                 {"/", b == 0.0 ? NAN : a / b},
                                                 {"<", a < b},
                                                 {"<=", a <= b},
                                                 {"==", a == b},
                                                 {"!", a == 0.0},
                                                 {"negate", -a},
                                                 {"abs", std::abs(a)},
                                                 {"floor", std::floor(a)},
                                                 {"sqrt", std::sqrt(a)},
                                                 {"sin", std::sin(a)},
                                                 {"cos", std::cos(a)},
                                                 {"pow", std::pow(a, b)},
                                                 {"min", std::min(a, b)},
                                                 {"max", std::max(a, b)}};
  const auto found = results.find(name);
  if (found == results.end() || !std::isfinite(found->second)) return std::nullopt;
  return found->second;
}

/// The operand that an operation would return unchanged, as x in x + 0.
std::optional<Scalar> passed_through(const std::string& name, const std::vector<Scalar>& operands) {
  const Scalar& a = operands.front();
  const Scalar& b = operands.back();
  if (name == "choose" && a.is_constant()) return operands[a.is(0.0) ? 2 : 1];
  if (name == "&&" || name == "||") {
    const double neutral = name == "&&" ? 1.0 : 0.0;
    if (a.is_constant()) return a.is(neutral) ? b : a;
    if (b.is_constant()) return b.is(neutral) ? a : b;
  }
  if (((name == "+" || name == "-") && b.is(0.0)) || ((name == "*" || name == "/") && b.is(1.0)))
    return a;
  if ((name == "+" && a.is(0.0)) || (name == "*" && a.is(1.0))) return b;
  return std::nullopt;
}

}  // namespace

Scalar ScalarCode::operation(const std::string& name, const std::vector<Scalar>& operands) {
  if (const std::optional<Scalar> same = passed_through(name, operands)) return *same;
  const bool is_condition = gives_condition(name, operands);
  if (std::ranges::all_of(operands, &Scalar::is_constant)) {
    if (const auto value = folded(name, operands.front().constant, operands.back().constant))
      return {*value, is_condition};
  }
  std::string key = name;
  for (const Scalar& operand : operands)
    key += " " + std::to_string(operand.step) + ":" +
           std::to_string(std::bit_cast<std::uint64_t>(operand.constant));
  for (const auto& [step, known] : scopes_) {
    if (known.contains(key)) return known.at(key);
  }
  Scalar result = add(Kind::operation, operands, name);
  result.is_condition = steps_.back().is_condition = is_condition;
  return scopes_.back().second[key] = result;
}

Scalar ScalarCode::add(Kind kind, const std::vector<Scalar>& operands, const std::string& text) {
  if (steps_.size() >= most_scalar_steps) throw InputError("a function is too long for a script");
  const bool is_condition =
      (kind == Kind::variable || kind == Kind::copy) && operands[0].is_condition;
  const int number = static_cast<int>(steps_.size());
  steps_.push_back({kind, text, operands, is_condition, scopes_.back().first});
  if (kind == Kind::branch || kind == Kind::loop) scopes_.push_back({number, {}});
  if (kind == Kind::otherwise) scopes_.back().second.clear();
  if (kind == Kind::end) scopes_.pop_back();
  return {0.0, is_condition, number};
}

bool ScalarCode::is_in_loop() const {
  return std::ranges::any_of(scopes_, [&](const auto& scope) {
    if (scope.first < 0) return false;
    const ScalarStep& step = steps_[static_cast<std::size_t>(scope.first)];
    return step.kind == Kind::loop && step.text != "once";
  });
}

std::vector<bool> ScalarCode::needed() const {
  const auto at = [&](int number) -> const ScalarStep& {
    return steps_[static_cast<std::size_t>(number)];
  };
  // What comes with a step: a variable's assignments, and the jumps and the end of a block.
  std::multimap<int, int> companions;
  std::vector<int> wanted;
  for (int i = 0; i < static_cast<int>(steps_.size()); ++i) {
    const Kind kind = at(i).kind;
    int owner = kind == Kind::assign ? at(i).operands[0].step : at(i).parent;
    const bool is_jump = kind == Kind::leave || kind == Kind::again;
    while (is_jump && at(owner).kind != Kind::loop) owner = at(owner).parent;
    if (is_jump || kind == Kind::assign || kind == Kind::otherwise || kind == Kind::end)
      companions.emplace(owner, i);
    if (kind == Kind::store || kind == Kind::give_back) wanted.push_back(i);
  }
  std::vector<bool> is_needed(steps_.size(), false);
  while (!wanted.empty()) {
    const int number = wanted.back();
    wanted.pop_back();
    if (number < 0 || is_needed[static_cast<std::size_t>(number)]) continue;
    is_needed[static_cast<std::size_t>(number)] = true;
    wanted.push_back(at(number).parent);
    for (const Scalar& operand : at(number).operands) wanted.push_back(operand.step);
    for (auto [next, last] = companions.equal_range(number); next != last; ++next)
      wanted.push_back(next->second);
  }
  return is_needed;
}

}  // namespace whorl::tool
