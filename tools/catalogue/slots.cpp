// An effect's textures, from the remarks on them.
#include <algorithm>

#include "catalogue/parts.hpp"
#include "render/backend.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

const detail::TextureRecipe* find_recipe(const std::string& name) {
  const Painters& recipes = chosen_simd_build().painters;
  const auto found = std::ranges::find(recipes, name, &detail::TextureRecipe::name);
  return found == recipes.end() ? nullptr : &*found;
}

[[noreturn]] void fail_setting(const std::string& texture, const std::string& word,
                               std::vector<std::string> known) {
  for (const detail::TextureRecipe& recipe : chosen_simd_build().painters)
    known.emplace_back(recipe.name);
  fail_unknown("setting of the texture " + texture, word, known);
}

}  // namespace

Slot slot_of(const EffectShape& shape, const std::string& name, const Declaration* function,
             const Declaration* other) {
  static const std::vector<std::string> settings = {"color",     "data",   "nearest", "bilinear",
                                                    "mipmapped", "repeat", "clamp"};
  Remark remark = remark_on(function, name);
  if (remark.settings.empty()) remark = remark_on(other, name);
  Slot slot{name, shape.is_on_sphere() ? "earth_map" : "river_ground", {}, shape.is_on_sphere()};
  const auto take_default = [&](const std::string& word) {
    const detail::TextureRecipe* recipe = find_recipe(word);
    // A default brings its sampler along.
    if (recipe) slot = {name, recipe->name, recipe->options, recipe->aspect != 1};
    return recipe != nullptr;
  };
  take_default(name);
  for (const std::string& word : remark.settings) {
    if (!take_default(word) && std::ranges::count(settings, word) == 0)
      fail_setting(name, word, settings);
  }
  for (const std::string& word : remark.settings) {
    const auto index = static_cast<int>(std::ranges::find(settings, word) - settings.begin());
    if (index < 2) slot.options.kind = static_cast<TextureKind>(index);
    if (index >= 2 && index < 5) slot.options.filter = static_cast<Filter>(index - 2);
    if (index >= 5 && index < 7) slot.options.wrap_mode = static_cast<WrapMode>(index - 5);
  }
  slot.description = remark.text;
  return slot;
}

void require_known_remarks(const EffectShape& shape) {
  for (const Declaration* function : {shape.picture, shape.material}) {
    if (!function) continue;
    std::vector<std::string> known = shape.textures;
    known.insert(known.end(), {"height", "emission"});
    for (const Variable& parameter : function->variables) known.push_back(parameter.name);
    for (const std::string& line : function->comments) {
      const std::string name = line.starts_with("/// `") ? split(line, '`')[1] : known[0];
      const std::vector<std::string> settings = remark_on(function, name).settings;
      const bool is_range =
          settings.empty() || settings[0].find_first_of("0123456789") != std::string::npos;
      if (!is_range && std::ranges::count(known, name) == 0)
        fail_unknown("texture, in the comment of " + function->name + ",", name, shape.textures);
    }
  }
}

std::map<std::string, std::string> preset_bakes(const EffectShape& shape,
                                                const Declaration& preset) {
  std::map<std::string, std::string> bakes;
  for (const std::string& texture : shape.textures) {
    for (const std::string& word : remark_on(&preset, texture).settings) {
      if (!find_recipe(word)) fail_setting(texture + " of " + preset.name, word, {});
      bakes[texture] = word;
    }
  }
  return bakes;
}

}  // namespace whorl::tool
