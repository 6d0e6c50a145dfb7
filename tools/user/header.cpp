#include "user/header.hpp"

#include <deque>
#include <mutex>

#include "catalogue/describe.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "user/adapter.hpp"

namespace whorl::tool {
namespace {

struct Loaded {
  Header header;
  std::deque<Effect> effects;
};

/// "FILE:EFFECT" as its two parts. The second may be empty.
std::pair<std::string, std::string> split_choice(const std::string& text) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string::npos || text.find_first_of("./\\", colon) != std::string::npos)
    return {text, ""};
  return {text.substr(0, colon), text.substr(colon + 1)};
}

/// The tools call a user's effect through its adapter.
Effect describe_shape(const Header& header, const EffectShape& shape) {
  Effect effect = effect_of(header.program, shape);
  effect.header = &header;
  effect.summary = documentation(shape.main().comments) + " ";
  effect.summary = trim(effect.summary.substr(0, effect.summary.find(". ") + 1));
  effect.passes[0].pixel = adapter_scope(shape) + "::picture";
  effect.solid.material = adapter_scope(shape) + "::picture_material";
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

bool names_header(const std::string& text) {
  return text.find_first_of("./\\") != std::string::npos;
}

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
      throw InputError(in_quotes(text) +
                       " has no effect; write 'template <class T> Vec4<T> name(Canvas canvas, "
                       "Vec2<T> uv)', or call a material NAME_material");
    }
    effects.insert(effects.end(), own.begin(), own.end());
  }
  return effects;
}

const Effect& effect_named(const std::string& text, Purpose purpose) {
  if (!names_header(text)) return find_effect(text, purpose);
  const std::vector<const Effect*> effects = effects_named({text});
  if (effects.size() == 1) return *effects[0];
  std::vector<std::string> choices;
  for (const Effect* effect : effects) choices.push_back(text + ":" + effect->name);
  throw InputError(in_quotes(text) + " has several effects; write " + join(choices, " or "));
}

}  // namespace whorl::tool
