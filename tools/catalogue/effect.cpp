#include "catalogue/effect.hpp"

#include <algorithm>
#include <bit>

#include "catalogue/describe.hpp"
#include "emit/program.hpp"
#include "generated/entries.hpp"
#include "render/assets.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "user/header.hpp"

namespace whorl::tool {
namespace {

/// The first sentence of the comment that opens a header.
std::string summary_of(const Declaration& function) {
  const std::string_view header = embedded_file("include/" + function.file);
  const std::string comment =
      replace_all(std::string(header.substr(3, header.find("\n#") - 3)), "\n// ", " ") + " ";
  return comment.substr(0, comment.find(". ") + 1);
}

/// The slots that `function` takes, in its order.
std::vector<Slot> slots_taken(const Declaration& function, const std::vector<Slot>& slots) {
  std::vector<Slot> taken;
  for (const Variable& parameter : function.variables) {
    if (parameter.type.is(Type::Base::texture))
      taken.push_back(find_named(slots, "texture", parameter.name));
  }
  return taken;
}

template <class Entry>
Effect describe_entry(const Program& program, const std::vector<EffectShape>& shapes,
                      std::size_t index) {
  using Params = typename Entry::Params;
  const EffectShape& shape = find_named(shapes, "effect", Entry::name);
  Effect effect = effect_of(program, shape);
  effect.index = index;
  effect.summary = summary_of(*shape.picture);
  if (!shape.floor) {
    effect.slots = slots_taken(*shape.picture, effect.slots);
    effect.solid.slots = slots_taken(*shape.material, effect.solid.slots);
  }
  effect.make_frame = [](const Words& params, Canvas canvas, double seconds) {
    return to_words(Entry::frame(from_words<Params>(params), canvas, seconds));
  };
  effect.solid.make_frame = [](const Words& params, Canvas canvas, double seconds) {
    return to_words(Entry::solid_frame(from_words<Params>(params), canvas, seconds));
  };
  // Whorl's defaults go by the name of the preset that has them.
  if (effect.presets.size() > 1 && effect.presets[0].params == effect.presets[1].params)
    effect.presets.erase(effect.presets.begin());
  if (!std::ranges::all_of(effect.params, &Param::has_range))
    throw std::logic_error("each parameter of " + effect.name + " needs a range in its comment");
  if (effect.presets[0].params.size() * 4 != sizeof(Params))
    throw std::logic_error("each parameter of " + effect.name + " must be made of 32-bit values");
  return effect;
}

}  // namespace

const std::vector<Effect>& catalogue() {
  static const std::vector<Effect> effects = [] {
    const std::vector<EffectShape> shapes = built_in_shapes(library_program());
    std::vector<Effect> all;
    for_each_entry([&]<class Entry>(Entry) {
      all.push_back(describe_entry<Entry>(library_program(), shapes, all.size()));
    });
    return all;
  }();
  return effects;
}

std::string Preset::bake_for(const Slot& slot) const {
  if (!bakes.contains(slot.name)) return slot.bake;
  // A planet's default comes as a cube strip and as a sphere map.
  const std::string& bake = bakes.at(slot.name);
  const bool has_map = std::ranges::count(bake_kinds(), bake + "_map", &BakeKind::name) > 0;
  return slot.wants_sphere_map() && has_map ? bake + "_map" : bake;
}

const Program& Effect::program() const { return header ? header->program : library_program(); }

const Effect& find_effect(const std::string& name, Purpose purpose) {
  const Effect* found = nullptr;
  std::size_t index = 0;
  for_each_entry([&]<class Entry>(Entry) {
    if (purpose == Purpose::drawing && name == Entry::name) {
      static const Program outline = library_outline("whorl/effects/" + name + ".hpp");
      static const Effect effect = describe_entry<Entry>(outline, built_in_shapes(outline), index);
      found = &effect;
    }
    ++index;
  });
  return found ? *found : find_named(catalogue(), "effect", name);
}

const Param& find_param(const Effect& effect, const std::string& name) {
  return find_named(effect.params, effect.name + " parameter", name);
}

double read_param(const Words& params, const Param& param, std::size_t component) {
  const std::uint32_t word = params[param.offset + component];
  return param.is_whole() ? static_cast<double>(std::bit_cast<int>(word))
                          : std::bit_cast<float>(word);
}

void write_param(Words& params, const Param& param, double value, std::size_t component) {
  params[param.offset + component] = param.is_whole()
                                         ? std::bit_cast<std::uint32_t>(static_cast<int>(value))
                                         : std::bit_cast<std::uint32_t>(static_cast<float>(value));
}

}  // namespace whorl::tool
