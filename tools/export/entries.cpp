#include "export/entries.hpp"

#include <algorithm>

#include "catalogue/header.hpp"
#include "emit/printer.hpp"
#include "export/entry_source.hpp"
#include "export/folder.hpp"
#include "export/reads.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "whorl/raster/texture_data.hpp"

namespace whorl::tool {
namespace {

/// The picture shares the material's texture, unless that shows something else. A sphere map and
/// a cube strip show the same.
ExportedTexture texture_for(const Effect& effect, const std::string& name, bool is_picture) {
  const auto solid = std::ranges::find(effect.solid.slots, name, &Slot::name);
  if (!is_picture) return {name, &*solid};
  const Slot& flat = find_named(effect.flat.slots, "texture", name);
  if (solid == effect.solid.slots.end()) return {name, &flat};
  if (flat.is_cube || flat.bake == solid->bake) return {name, &*solid};
  return {name + "_flat", &flat};
}

/// What keeps a slot's file apart from those of earlier slots, where file names ignore case.
std::string case_mark(const Effect& effect, const std::string& name) {
  const auto own = std::ranges::find(effect.flat.slots, name, &Slot::name);
  const auto earlier = std::count_if(effect.flat.slots.begin(), own, [&](const Slot& slot) {
    return lower_case(slot.name) == lower_case(name);
  });
  return earlier == 0 ? "" : "-" + std::to_string(earlier + 1);
}

/// What the entries and the scripts call, beyond the library's shaders.
std::vector<SourceFile> portable_sources(const Effect& effect) {
  std::vector<std::string> paths = {
      "include/whorl/clock/phase.hpp", "include/whorl/events/life.hpp",
      "tools/export/portable/shading.hpp", "tools/export/portable/events.hpp"};
  if (effect.called.has_water) {
    for (const std::string name : {"layers", "stations", "motion"})
      paths.push_back("include/whorl/water/" + name + ".hpp");
    for (const std::string name : {"state", "courses", "tiles", "play"})
      paths.push_back("tools/export/portable/water_" + name + ".hpp");
  }
  std::vector<SourceFile> sources;
  // They are in order already, and have no folder to look for each other in.
  for (const std::string& path : paths)
    sources.push_back({"(Whorl)/" + path,
                       replace_all(std::string(embedded_file(path)), "#include \"export/", "// ")});
  return sources;
}

}  // namespace

ExportedEffect::ExportedEffect(const Effect& effect, Samplers samplers, bool is_own_river)
    : effect_(effect) {
  const EntrySource entries = entry_source(effect, is_own_river);
  frame_vectors_ = entries.frame_vectors;
  std::vector<SourceFile> sources = portable_sources(effect);
  if (effect.header) {
    sources.push_back(effect.header->files[0]);
    sources.push_back({"(the call of its effect)", effect.header->adapters});
  }
  sources.push_back({"(its export)", "namespace whorl::engine {\n" + entries.text + "}\n"});
  program_ = load_program(sources, include_directories());
  // An engine has names of its own, such as `PI` and `light`.
  for (Declaration& declaration : program_.declarations) {
    if (!declaration.qualified_name.starts_with("whorl::"))
      declaration.shader_name = replace_all("own_" + declaration.shader_name, "__", "_");
  }

  for (const std::string& role : entries.roles) {
    Entry& entry = entries_[role];
    const Declaration& function = *program_.lookup("whorl::engine::" + effect.name + "_" + role);
    for (const std::size_t leaf : leaves_read(function)) {
      if (leaf < effect.params.size()) entry.params.insert(&effect.params[leaf]);
    }
    const bool is_flat = role == "picture" || role == "flat" || effect.is(EffectKind::screen);
    std::vector<const Slot*> slots;
    for (const Variable& parameter : function.variables) {
      if (!parameter.type.is(Type::Base::texture)) continue;
      const std::string name = parameter.name.substr(parameter.name.find('_') + 1);
      if (parameter.name == "scene" || name == effect.called.scene) {
        slots.push_back(nullptr);
        continue;
      }
      ExportedTexture& texture = entry.textures.emplace_back(
          is_own_river && name != "color" && name != "ripples"
              ? ExportedTexture{name + (is_flat && name == "flow_map" ? "_flat" : ""),
                                &find_named(effect.flat.slots, "texture", name)}
              : texture_for(effect, name, is_flat));
      texture.file_stem += case_mark(effect, name);
      slots.push_back(texture.slot);
    }
    entry.function = &fit_lookups(program_, function, slots, samplers);
  }
  leaves_ = leaves_of(type_of(params_struct()));
}

bool ExportedEffect::covers() const {
  if (!has("surface") || effect_.is(EffectKind::sphere)) return false;
  StoredImage white{Image<float>(1, 1), 32};
  white.values.channels.assign(4, 1.0f);
  const TextureData texture(white, {});
  Interpreter interpreter;
  interpreter.texture = texture;
  interpreter.most_steps = 200'000;
  const Values params = values_of(effect_, effect_.presets[0].params);
  const auto is_opaque_at = [&](Vec2<double> uv) {
    Values arguments = params;
    arguments.insert(arguments.end(), {1.0, uv.x, uv.y, 0.002, 0.0, 0.0, 0.002});
    // A material's alpha follows its albedo.
    return interpreter.call(*entry("surface").function, arguments)[3] > 0.99;
  };
  try {
    return is_opaque_at({0.5, 0.4}) && is_opaque_at({0.3, 0.6}) && is_opaque_at({0.75, 0.45}) &&
           is_opaque_at({0.55, 0.8});
  } catch (const InputError&) {
    return false;
  }
}

const Type& ExportedEffect::param_type(const Param& param) const {
  return leaves_[static_cast<std::size_t>(&param - effect_.params.data())].type;
}

const Declaration& ExportedEffect::params_struct() const {
  return *entries_.begin()->second.function->variables[0].type.named;
}

std::vector<const Param*> ExportedEffect::params(const std::vector<std::string>& roles) const {
  std::set<const Param*> all;
  for (const std::string& role : roles) {
    if (has(role)) all.insert(entry(role).params.begin(), entry(role).params.end());
  }
  return {all.begin(), all.end()};
}

std::vector<ExportedTexture> ExportedEffect::textures(const std::vector<std::string>& roles) const {
  std::vector<ExportedTexture> all;
  for (const std::string& role : roles) {
    for (std::size_t i = 0; has(role) && i < entry(role).textures.size(); ++i) {
      const ExportedTexture& texture = entry(role).textures[i];
      if (std::ranges::count(all, texture.name, &ExportedTexture::name) == 0)
        all.push_back(texture);
    }
  }
  return all;
}

std::string ExportedEffect::library(const Language& language, const std::string& users) const {
  Declarations roots = {&params_struct()};
  for (const Declaration& declaration : program_.declarations) {
    if (declaration.qualified_name.starts_with("whorl::") &&
        users.find(declaration.shader_name + "(") != std::string::npos)
      roots.push_back(&declaration);
  }
  // A user's comment may hold anything.
  return replace_all(print_shader(program_, language, roots), {&hole_mark, 1}, " ");
}

}  // namespace whorl::tool
