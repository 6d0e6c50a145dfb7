#include <iomanip>
#include <iostream>

#include "commands/commands.hpp"
#include "settings/params.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

template <class Items>
std::string names_of(const Items& items) {
  std::vector<std::string> names;
  for (const auto& item : items) names.push_back(item.name);
  return names.empty() ? "none" : join(names, ", ");
}

void print_params(const Effect& effect) {
  for (const Param& param : effect.params) {
    const std::string range = param.choices.empty()
                                  ? format_number(param.low) + " to " + format_number(param.high)
                                  : join(param.choices, ", ");
    std::cout << "  " << param.name << " = " << param_value(effect.presets[0].params, param).dump()
              << "  (" << range << ")\n      " << param.description << '\n';
  }
}

}  // namespace

int run_list(const Arguments& arguments) {
  const Effect* only = arguments.has("effect") ? &find_effect(arguments.text("effect")) : nullptr;
  Json all = Json::array();
  for (const Effect& effect : catalogue()) {
    if (only && only != &effect) continue;
    all.push_back(describe_effect(effect));
    if (arguments.has("json")) continue;
    std::cout << effect.name << "\n  " << effect.summary
              << "\n  presets: " << names_of(effect.presets)
              << "\n  textures: " << names_of(effect.slots) << '\n';
    if (only) print_params(effect);
  }
  if (arguments.has("json")) std::cout << format_json(all);
  return 0;
}

}  // namespace whorl::tool
