#include "catalogue/effect.hpp"

#include <algorithm>
#include <bit>

#include "catalogue/entries.hpp"
#include "emit/program.hpp"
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

/// The picture's slots that the material takes too, with samplers that can filter a footprint.
std::vector<Slot> solid_slots(const Effect& effect) {
  const Solid& solid = effect.solid;
  const Declaration& function =
      library_program().find(solid.material.empty() ? effect.name : solid.material);
  std::vector<Slot> slots;
  for (Slot slot : effect.slots) {
    if (std::ranges::count(function.variables, slot.name, &Variable::name) == 0) continue;
    if (slot.options.filter != Filter::nearest) slot.options.filter = Filter::mipmapped;
    if (slot.wants_sphere_map()) slot.bake += "_map";
    if (solid.tiling_bakes.contains(slot.name)) slot.bake = solid.tiling_bakes.at(slot.name);
    if (slot.wants_sphere_map() || solid.tiling_bakes.contains(slot.name))
      slot.options.wrap_mode = WrapMode::repeat;
    slots.push_back(slot);
  }
  return slots;
}

template <class Entry>
Effect describe(std::size_t index) {
  Effect effect = Entry::describe();
  effect.index = index;
  effect.make_frame = [](const Words& params, Canvas canvas, double seconds) {
    return to_words(Entry::frame(from_words<typename Entry::Params>(params), canvas, seconds));
  };
  effect.solid.make_frame = [](const Words& params, Canvas canvas, double seconds) {
    return to_words(
        solid_frame<Entry>(from_words<typename Entry::Params>(params), canvas, seconds));
  };
  effect.solid.slots = solid_slots(effect);
  const Declaration& function = library_program().find(effect.name);
  effect.summary = summary_of(function);
  effect.params = describe_params(function.variables[0].type);
  if (!std::ranges::all_of(effect.params, &Param::has_range))
    throw std::logic_error("each parameter of " + effect.name + " needs a range in its comment");
  if (component_count(function.variables[0].type) * 4 != sizeof(typename Entry::Params))
    throw std::logic_error("every parameter must be made of 32-bit values");
  return effect;
}

}  // namespace

const std::vector<Effect>& catalogue() {
  static const std::vector<Effect> effects = [] {
    std::vector<Effect> all;
    for_each_entry([&](auto entry) { all.push_back(describe<decltype(entry)>(all.size())); });
    return all;
  }();
  return effects;
}

const Program& Effect::program() const { return header ? header->program : library_program(); }

const Effect& find_effect(const std::string& name) {
  return find_named(catalogue(), "effect", name);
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
