#include <iomanip>
#include <iostream>

#include "catalogue/header.hpp"
#include "commands/commands.hpp"
#include "look/params_json.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

template <class Items>
std::string names_of(const Items& items) {
  std::vector<std::string> names;
  for (const auto& item : items) names.push_back(item.name);
  return names.empty() ? "none" : join(names, ", ");
}

void print_spawning(const Interface& effect) {
  std::cout << "  each event: " << (effect.flies ? "flies" : "lands") << "; mesh "
            << effect.solid.mesh << "; blend "
            << (effect.solid.blend == Blend::additive ? "additive" : "alpha") << '\n';
}

void print_params(const Effect& effect) {
  for (const Param& param : effect.params) {
    const std::string range = !param.choices.empty() ? join(param.choices, ", ")
                              : param.has_range
                                  ? format_number(param.low) + " to " + format_number(param.high)
                                  : "any " + param.type;
    std::cout << "  " << param.name << " = " << param_value(effect.presets[0].params, param).dump()
              << "  (" << range << ")\n";
    if (!param.description.empty()) std::cout << "      " << param.description << '\n';
  }
}

}  // namespace

int run_list(const Arguments& arguments) {
  Json all = Json::array();
  for (const Effect* listed : effects_named(arguments.all("effect"))) {
    const Effect& effect = *listed;
    all.push_back(describe_effect(effect));
    if (arguments.has("json")) continue;
    const std::string& summary = effect.called.summary;
    std::cout << effect.name << (summary.empty() ? "" : "\n  ") << summary
              << "\n  kind: " << kind_names[static_cast<std::size_t>(effect.called.kind)]
              << "\n  presets: " << names_of(effect.presets)
              << "\n  textures: " << names_of(effect.flat.slots) << '\n';
    if (arguments.has("effect") && effect.is(EffectKind::events)) print_spawning(effect.declared);
    if (arguments.has("effect")) print_params(effect);
  }
  if (arguments.has("json")) std::cout << format_json(all);
  return 0;
}

}  // namespace whorl::tool
