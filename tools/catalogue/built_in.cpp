// Whorl's own effects.
#include <mutex>

#include "catalogue/effect.hpp"
#include "effect/discover.hpp"
#include "emit/program.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr std::array built_in_names = {
#define WHORL_EFFECT(name) #name,
#include "generated/effects.inc"
#undef WHORL_EFFECT
};

/// The first sentence of the comment that opens a header.
std::string summary_of(const Declaration& function) {
  const std::string_view header = embedded_file("include/" + function.file);
  const std::string comment =
      replace_all(std::string(header.substr(3, header.find("\n#") - 3)), "\n// ", " ") + " ";
  return comment.substr(0, comment.find(". ") + 1);
}

Effect describe_built_in(const Program& program, std::size_t index) {
  const std::string name = built_in_names.at(index);
  Interface own =
      find_named(discover_effects(program, "whorl/effects/" + name + ".hpp"), "effect", name);
  own.summary = summary_of(own.main());
  Effect effect = describe_interface(program, own, own);
  effect.index = index;
  // If a named preset equals the defaults, list it once, under that name.
  if (effect.presets.size() > 1 && effect.presets[0].params == effect.presets[1].params)
    effect.presets.erase(effect.presets.begin());
  if (!std::ranges::all_of(effect.params, &Param::has_range))
    throw std::logic_error("each parameter of " + name + " needs a range in its comment");
  return effect;
}

}  // namespace

const std::vector<Effect>& catalogue() {
  static const std::vector<Effect> effects = [] {
    std::vector<Effect> all;
    while (all.size() < built_in_names.size())
      all.push_back(describe_built_in(library_program(), all.size()));
    return all;
  }();
  return effects;
}

const Effect& find_effect(const std::string& name, Purpose purpose) {
  const auto index =
      static_cast<std::size_t>(std::ranges::find(built_in_names, name) - built_in_names.begin());
  if (purpose == Purpose::any || index == built_in_names.size())
    return find_named(catalogue(), "effect", name);
  static std::array<std::once_flag, built_in_names.size()> once;
  static std::array<std::optional<std::pair<Program, Effect>>, built_in_names.size()> outlines;
  std::call_once(once.at(index), [&] {
    auto& [program, effect] =
        outlines.at(index).emplace(library_outline("whorl/effects/" + name + ".hpp"), Effect{});
    effect = describe_built_in(program, index);
  });
  return outlines.at(index)->second;
}

}  // namespace whorl::tool
