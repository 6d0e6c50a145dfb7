#include "user/header.hpp"

#include <algorithm>
#include <deque>
#include <mutex>

#include "catalogue/describe.hpp"
#include "emit/interpreter.hpp"
#include "render/backend.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "user/shape.hpp"

namespace whorl::tool {
namespace {

struct Loaded {
  Header header;
  std::deque<Effect> effects;
};

/// "FILE:EFFECT" as its two parts. The second may be empty.
std::pair<std::string, std::string> split_choice(const std::string& text) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string::npos || text.find_first_of("./", colon) != std::string::npos)
    return {text, ""};
  return {text.substr(0, colon), text.substr(colon + 1)};
}

Words words_of(const Effect& effect, const Values& values) {
  Words words(values.size());
  for (const Param& param : effect.params) {
    for (std::size_t i = 0; i < param.size; ++i) {
      double value = values[param.offset + i];
      if (!param.choices.empty()) {
        const auto found = std::ranges::find(param.choice_values, value);
        if (found == param.choice_values.end())
          throw InputError("give " + in_quotes(param.name) + " one of its choices as a default");
        value = static_cast<double>(found - param.choice_values.begin());
      }
      if (!std::isfinite(value))
        throw InputError(in_quotes(param.name) + " is not a finite number");
      write_param(words, param, value, i);
    }
  }
  return words;
}

/// The struct's defaults, and then each `NAME_x()` that gives the struct.
void add_presets(Effect& effect, const Program& program, const EffectShape& shape,
                 const Type& type) {
  Interpreter interpreter;
  effect.presets.push_back(
      {"default", words_of(effect, shape.params ? interpreter.defaults(type) : Values())});
  for (const Declaration& function : program.declarations) {
    if (function.kind != Declaration::Kind::function || !function.variables.empty() ||
        !function.type.same_as(type) || function.file != shape.main().file ||
        !function.name.starts_with(shape.name + "_"))
      continue;
    const Preset preset{function.name.substr(shape.name.size() + 1),
                        words_of(effect, interpreter.call(function, {}))};
    (preset.name == "default" ? effect.presets[0] : effect.presets.emplace_back()) = preset;
  }
}

/// The words of a doc line such as "`noise` tears the edge. [data, repeat, wisps]".
std::vector<std::string> settings_of(const EffectShape& shape, const std::string& texture) {
  for (const Declaration* function : {shape.picture, shape.material}) {
    for (const std::string& line : function ? function->comments : std::vector<std::string>()) {
      const std::size_t bracket = line.rfind('[');
      if (!line.starts_with("/// `" + texture + "`") || !line.ends_with(']') ||
          bracket == std::string::npos)
        continue;
      std::vector<std::string> words =
          split(line.substr(bracket + 1, line.size() - bracket - 2), ',');
      for (std::string& word : words) word = trim(word);
      return words;
    }
  }
  return {};
}

Slot slot_of(const EffectShape& shape, const std::string& name) {
  static const std::vector<std::string> settings = {"color",     "data",   "nearest", "bilinear",
                                                    "mipmapped", "repeat", "clamp"};
  const std::vector<std::string> words = settings_of(shape, name);
  Slot slot{name, shape.is_on_sphere() ? "earth_map" : "river_ground", {}, shape.is_on_sphere()};
  std::vector<std::string> known = settings;
  for (const std::string& wanted : {name, std::string()}) {
    for (const detail::TextureRecipe& recipe : chosen_simd_build().painters) {
      known.emplace_back(recipe.name);
      // A default that is named brings its sampler along.
      if (recipe.name == wanted || (wanted.empty() && std::ranges::count(words, recipe.name) > 0))
        slot = {name, recipe.name, recipe.options, recipe.aspect != 1};
    }
  }
  for (const std::string& word : words) {
    if (std::ranges::count(known, word) == 0)
      fail_unknown("setting of the texture " + name, word, known);
    const auto index = static_cast<int>(std::ranges::find(settings, word) - settings.begin());
    if (index < 2) slot.options.kind = static_cast<TextureKind>(index);
    if (index >= 2 && index < 5) slot.options.filter = static_cast<Filter>(index - 2);
    if (index >= 5 && index < 7) slot.options.wrap_mode = static_cast<WrapMode>(index - 5);
  }
  return slot;
}

Effect describe_shape(const Header& header, const EffectShape& shape) {
  const std::string scope = shape.adapter_scope() + "::";
  const Type type = header.program.find(scope + "picture").variables[0].type;
  Effect effect{shape.name, {}, {}, {{scope + "picture"}}, {}};
  effect.header = &header;
  effect.functions = {shape.picture, shape.material};
  std::erase(effect.functions, nullptr);
  effect.summary = documentation(shape.main().comments) + " ";
  effect.summary = trim(effect.summary.substr(0, effect.summary.find(". ") + 1));
  if (shape.params) effect.params = describe_params(type);
  add_presets(effect, header.program, shape, type);
  for (const std::string& texture : shape.textures) effect.slots.push_back(slot_of(shape, texture));
  const std::string material = scope + "picture_material";
  effect.solid = shape.is_on_sphere() ? on_sphere(material, true)
                                      : on_sheet(material, shape.material != nullptr);
  effect.solid.slots = effect.slots;
  return effect;
}

const Loaded& load(const std::string& path) {
  static std::map<std::string, Loaded> cache;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  if (cache.contains(path)) return cache.at(path);

  Header header{path, {read_source(path)}, "", {}};
  std::vector<std::string> files;
  const Program plain = load_program({header.files[0]}, include_directories(), &files);
  for (std::size_t i = 1; i < files.size(); ++i) header.files.push_back(read_source(files[i]));
  for (const EffectShape& shape : find_shapes(plain, path))
    header.adapters += adapter_source(shape);
  header.program = load_program({header.files[0], {"(the call of its effect)", header.adapters}},
                                include_directories());
  Loaded& loaded = cache[path] = {std::move(header), {}};
  for (const EffectShape& shape : find_shapes(loaded.header.program, path))
    loaded.effects.push_back(within(path, [&] { return describe_shape(loaded.header, shape); }));
  return loaded;
}

}  // namespace

std::vector<std::string>& include_directories() {
  static std::vector<std::string> directories;
  return directories;
}

bool names_header(const std::string& text) { return text.find_first_of("./") != std::string::npos; }

const Header& read_header(const std::string& path) { return load(split_choice(path).first).header; }

std::vector<const Effect*> effects_in(const std::string& text) {
  const auto [path, name] = split_choice(text);
  const std::deque<Effect>& all = load(path).effects;
  if (!name.empty()) return {&find_named(all, "effect", name)};
  std::vector<const Effect*> effects;
  for (const Effect& effect : all) effects.push_back(&effect);
  return effects;
}

std::vector<const Effect*> effects_named(const std::vector<std::string>& texts) {
  std::vector<const Effect*> effects;
  for (std::size_t i = 0; texts.empty() && i < catalogue().size(); ++i)
    effects.push_back(&catalogue()[i]);
  for (const std::string& text : texts) {
    const std::vector<const Effect*> own =
        names_header(text) ? effects_in(text) : std::vector{&find_effect(text)};
    if (own.empty()) {
      throw InputError(
          in_quotes(text) +
          " has no effect; write 'template <class T> Vec4<T> name(Canvas canvas, Vec2<T> uv)'");
    }
    effects.insert(effects.end(), own.begin(), own.end());
  }
  return effects;
}

const Effect& effect_named(const std::string& text) {
  const std::vector<const Effect*> effects = effects_named({text});
  if (effects.size() == 1) return *effects[0];
  std::vector<std::string> choices;
  for (const Effect* effect : effects) choices.push_back(text + ":" + effect->name);
  throw InputError(in_quotes(text) + " has several effects; write " + join(choices, " or "));
}

}  // namespace whorl::tool
