#include "catalogue/loop_fitter.hpp"

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace whorl::tool {

double LoopFitter::get(const std::string& name) const {
  return read_param(params_, find_param(effect_, name));
}

void LoopFitter::set(const std::string& name, double value, std::size_t component) {
  const Param& param = find_param(effect_, name);
  require_range(
      value,
      "a loop of " + format_number(static_cast<float>(seconds_)) + " s does not suit " + name,
      param.low, param.high);
  const auto spell = [&](double number) {
    return param.choices.empty() ? format_number(static_cast<float>(number + 0.0))
                                 : param.choices[static_cast<std::size_t>(number)];
  };
  const std::string before = spell(read_param(params_, param, component));
  write_param(params_, param, value, component);
  const std::string label = param.size > 1 ? name + "." + "xyz"[component] : name;
  if (spell(value) != before) changes.push_back(label + " " + before + " to " + spell(value));
}

void LoopFitter::rate(const std::string& name, double turns) {
  const Param& param = find_param(effect_, name);
  const double per_unit = turns * seconds_;
  for (std::size_t i = 0; i < param.size && per_unit != 0.0; ++i) {
    const double count = read_param(params_, param, i) * per_unit;
    const double nearest = std::round(count) / per_unit;
    set(name,
        nearest >= param.low && nearest <= param.high ? nearest : std::trunc(count) / per_unit, i);
  }
}

void LoopFitter::main_rate(const std::string& name) {
  const double count = get(name) * seconds_;
  if (count != 0.0 && std::abs(count) < 1.0) return set(name, sign(count) / seconds_);
  rate(name);
}

int LoopFitter::period(const std::string& name) {
  if (get(name) <= 0.0) return 0;
  const double fewest = std::ceil(seconds_ / find_param(effect_, name).high);
  const double count = std::clamp(std::round(seconds_ / get(name)), fewest, std::max(fewest, 1e6));
  set(name, seconds_ / count);
  return static_cast<int>(count);
}

void LoopFitter::varied_period(const std::string& name) {
  const int count = period(name);
  int variations = static_cast<int>(get("variations"));
  while (count % variations != 0) --variations;
  set("variations", variations);
}

}  // namespace whorl::tool
