// An effect's textures, from the notes on them.
#include <algorithm>

#include "catalogue/parts.hpp"
#include "kernels/backend.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

const detail::TextureRecipe* find_recipe(const std::string& name) {
  const Painters& recipes = chosen_simd_build().painters;
  const auto found = std::ranges::find(recipes, name, &detail::TextureRecipe::name);
  return found == recipes.end() ? nullptr : &*found;
}

/// The note's settings, which are those of `known` and the names of defaults. Prose has none.
std::vector<std::string> settings_of(const TextureNote& note, const std::string& texture,
                                     std::vector<std::string> known) {
  for (const detail::TextureRecipe& recipe : chosen_simd_build().painters)
    known.emplace_back(recipe.name);
  for (const std::string& word : note.settings) {
    if (std::ranges::count(known, word) > 0) continue;
    if (!note.may_be_prose && word == "linear")
      throw InputError(
          note.place +
          ": write 'data' for numbers that are not sRGB, or 'bilinear' for the filter");
    if (!note.may_be_prose && word.find('.') != std::string::npos)
      throw InputError(note.place + ": a file belongs to a look; give it with --texture " +
                       texture + "=" + word);
    if (!note.may_be_prose)
      within(note.place, [&] { fail_unknown("setting of the texture " + texture, word, known); });
    const std::string nearest = nearest_name(word, known, word.size() / 4);
    if (!nearest.empty())
      tell_once(note.place +
                ": these brackets are taken for prose; for a setting write '@texture " + texture +
                " " + nearest + "'");
    return {};
  }
  return note.settings;
}

}  // namespace

Slot slot_of(const Interface& effect, const TextureInput& texture, bool is_solid) {
  static const std::vector<std::string> settings = {"color",     "data",   "nearest", "bilinear",
                                                    "mipmapped", "repeat", "clamp"};
  const std::string& name = texture.name;
  const TextureNote* note = is_solid ? &texture.solid : &texture.flat;
  if (settings_of(*note, name, settings).empty()) note = is_solid ? &texture.flat : &texture.solid;
  const std::vector<std::string> words = settings_of(*note, name, settings);

  const bool is_on_sphere = effect.kind == EffectKind::sphere;
  Slot slot{name, is_on_sphere ? "earth_map" : "river_ground", {}, is_on_sphere};
  const auto take_default = [&](const std::string& word) {
    // Naming a default texture also selects its sampler settings.
    if (const detail::TextureRecipe* recipe = find_recipe(word))
      slot = {name, recipe->name, recipe->options, recipe->aspect != 1};
  };
  take_default(name == effect.scene ? "test_scene" : name);
  for (const std::string& word : words) take_default(word);
  if (name == effect.scene) slot.options = detail::strip_color;
  for (const std::string& word : words) {
    const auto index = static_cast<int>(std::ranges::find(settings, word) - settings.begin());
    if (name == effect.scene && index < 7 && word != "color" && word != "bilinear" &&
        word != "clamp")
      throw InputError(note->place +
                       ": an engine gives the scene as color, bilinear and clamp; remove " +
                       in_quotes(word));
    if (index < 2) slot.options.kind = static_cast<TextureKind>(index);
    if (index >= 2 && index < 5) slot.options.filter = static_cast<Filter>(index - 2);
    if (index >= 5 && index < 7) slot.options.wrap_mode = static_cast<WrapMode>(index - 5);
  }
  if (!words.empty()) slot.description = note->description;
  return slot;
}

std::map<std::string, std::string> preset_bakes(const PresetFunction& preset) {
  std::map<std::string, std::string> bakes;
  for (const auto& [texture, note] : preset.textures) {
    for (const std::string& word : settings_of(note, texture, {})) bakes[texture] = word;
  }
  return bakes;
}

}  // namespace whorl::tool
