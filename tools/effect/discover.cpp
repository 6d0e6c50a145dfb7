#include "effect/discover.hpp"

#include <algorithm>

#include "effect/kinds.hpp"
#include "effect/spawning.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

bool reaches(const Declaration& caller, const Declaration* callee,
             std::set<const Declaration*>& seen) {
  return std::ranges::any_of(caller.uses, [&](const Declaration* used) {
    return used == callee || (seen.insert(used).second && reaches(*used, callee, seen));
  });
}

std::vector<std::string> texture_names(const Interface& effect) {
  std::vector<std::string> names;
  for (const TextureInput& texture : effect.textures) names.push_back(texture.name);
  return names;
}

class Discoverer {
 public:
  Discoverer(const Program& program, const std::string& file) : program_(program) {
    for (const Declaration& declaration : program.declarations) {
      if (declaration.file != file) continue;
      comments_.emplace(&declaration, read_comment(declaration));
      if (declaration.kind == Declaration::Kind::function) functions_.push_back(&declaration);
    }
  }

  std::vector<Interface> run() {
    for (const Declaration* function : functions_) {
      if (const auto kind = tagged_kind(*function, comment(function))) add(*function, *kind, true);
    }
    for (const Declaration* function : functions_) {
      const auto kind = untagged_kind(*function);
      if (kind && !comment(function).find("helper") && !has_role(function))
        add(*function, *kind, false);
    }
    const std::vector<Interface> all = effects_;
    std::erase_if(effects_,
                  [&](const Interface& effect) { return is_part_of_another(effect, all); });
    for (Interface& effect : effects_) {
      find_params(effect);
      read_settings(effect);
      if (effect.kind == EffectKind::events || effect.decal) describe_spawning(program_, effect);
      find_looks(effect);
    }
    for (const Declaration* function : functions_) tell_of_lost(*function);
    return effects_;
  }

 private:
  const DocComment& comment(const Declaration* function) const {
    static const DocComment none;
    return comments_.contains(function) ? comments_.at(function) : none;
  }

  bool has_role(const Declaration* function) const {
    return std::ranges::any_of(effects_, [&](const Interface& effect) {
      return std::ranges::count(effect.functions(), function) > 0 || function == effect.decal ||
             function == effect.scheduled.function;
    });
  }

  /// Gives `function` its role in the effect of its name.
  void add(const Declaration& function, EffectKind kind, bool is_tagged) {
    const bool is_flat = kind == EffectKind::picture || kind == EffectKind::screen;
    std::string name = function.name;
    for (const std::string_view ending : {"_material", "_scheduled", "_filtered"}) {
      if (!is_flat && (is_tagged || ending == "_material") && name.ends_with(ending))
        name.resize(name.size() - ending.size());
    }
    auto effect = std::ranges::find(effects_, name, &Interface::name);
    if (effect == effects_.end()) effect = effects_.insert(effect, {name, kind});
    Role& role = is_flat || (kind == EffectKind::events && name == function.name) ? effect->picture
                                                                                  : effect->solid;
    const auto is_alone = [](EffectKind one) {
      return one == EffectKind::events || one == EffectKind::screen;
    };
    if (effect->is_tagged &&
        (role.function || (kind != effect->kind && (is_alone(kind) || is_alone(effect->kind))))) {
      throw InputError(function.place() + ": " + in_quotes(function.name) + " and " +
                       in_quotes(effect->main().name) +
                       " cannot be one effect; rename one, or put '/// @helper' above it");
    }
    if (kind != EffectKind::picture) effect->kind = kind;
    effect->is_tagged = effect->is_tagged || is_tagged;
    role.function = &function;
    role.frame = takes_struct(function, "whorl::RingClock") && effect->is_tagged
                     ? maker_for(program_, function)
                     : sibling(program_, *effect, "_frame");
    if (kind == EffectKind::events) describe_mesh(program_, *effect, comment(&function), role);
    if (!effect->is_tagged) return;

    const Declaration& scheduled = without_arrays(program_, function);
    if (&scheduled != &function) effect->scheduled = {&scheduled, maker_for(program_, scheduled)};
    const Declaration* ring = sibling(program_, *effect, "_material");
    if (ring && ring != &function && takes_struct(*ring, "whorl::RingEvent") &&
        sibling(program_, *effect, "_reach") && sibling(program_, *effect, "_event"))
      effect->decal = ring;
  }

  /// An untagged function that another effect calls is only a helper, unless it has its own frame
  /// function.
  static bool is_part_of_another(const Interface& effect, const std::vector<Interface>& all) {
    if (effect.is_tagged || effect.picture.frame || effect.solid.frame) return false;
    return std::ranges::any_of(all, [&](const Interface& other) {
      std::set<const Declaration*> seen;
      std::vector<const Declaration*> callers = other.functions();
      callers.insert(callers.end(), {other.picture.frame, other.solid.frame});
      return other.name != effect.name &&
             std::ranges::any_of(callers, [&](const Declaration* caller) {
               return caller && reaches(*caller, &effect.main(), seen);
             });
    });
  }

  /// Finds the parameter struct: the first struct among the arguments that is not one which the
  /// tools supply, such as `Canvas`.
  void find_params(Interface& effect) const {
    if (effect.kind == EffectKind::events) {
      effect.floor = sibling(program_, effect, "_floor", "detail::");
      if (!effect.solid.function) effect.solid = effect.picture;
      if (!effect.picture.function) effect.picture = effect.solid;
    }
    const Declaration* frame = effect.role(!effect.picture.function).frame;
    std::vector<const Declaration*> functions = effect.functions();
    if (frame) functions.push_back(frame);
    effect.has_water = frame && frame->file == "whorl/effects/water.hpp";
    for (const Declaration* function : functions) {
      for (const Variable& parameter : function->variables) {
        const Type& type = parameter.type;
        if (type.is(Type::Base::texture) && !(effect.has_water && parameter.name == water_texels) &&
            std::ranges::count(effect.textures, parameter.name, &TextureInput::name) == 0)
          effect.textures.push_back({parameter.name});
        if (!effect.params && type.is(Type::Base::structure) && !type.named->is_template &&
            !is_named(type, "whorl::Canvas") && !(frame && frame->type.same_as(type)) &&
            (!gives_vertex(*function) ||
             !path_to(type.named, "duration", Type::Base::real).empty()))
          effect.params = type.named;
      }
    }
  }

  /// What the tags of `function` say of each texture. A tag for a texture that it does not take
  /// belongs to another of the effect's functions.
  std::map<std::string, TextureNote> notes_on(const Interface& effect,
                                              const Declaration* function) const {
    std::map<std::string, TextureNote> notes;
    const std::vector<std::string> known = texture_names(effect);
    for (const Tag& tag : comment(function).tags) {
      if (tag.name != "texture") continue;
      const std::string& name = tag.words[0];
      if (std::ranges::count(known, name) == 0 && !tag.may_be_prose && function->type.per_pixel)
        within(tag.place, [&] { fail_unknown("texture of " + function->name, name, known); });
      if (function->variables.empty() ||
          std::ranges::count(function->variables, name, &Variable::name) > 0)
        notes.insert({name,
                      {tag.description,
                       {tag.words.begin() + 1, tag.words.end()},
                       tag.place,
                       tag.may_be_prose}});
    }
    return notes;
  }

  void read_settings(Interface& effect) const {
    const std::string prose = comment(&effect.main()).prose + " ";
    effect.summary = trim(prose.substr(0, prose.find(". ") + 1));
    auto flat = notes_on(effect, effect.picture.function);
    auto solid = notes_on(effect, effect.solid.function);
    solid.merge(notes_on(effect, effect.floor));
    for (TextureInput& texture : effect.textures)
      texture = {texture.name, flat[texture.name], solid[texture.name]};

    const DocComment& material = comment(effect.solid.function);
    effect.displaces = effect.has_material() && effect.solid.function && !material.find("flat");
    effect.has_lamps = effect.kind == EffectKind::sphere && material.find("night");
    effect.has_sun = effect.kind == EffectKind::sky && effect.params &&
                     std::ranges::any_of(effect.params->variables, [](const Variable& member) {
                       return member.name == "sun" && member.type.same_as({Type::Base::real, 3}) &&
                              !member.type.is_color;
                     });
    if (effect.kind != EffectKind::screen) return;
    const Tag& tag = *comment(effect.picture.function).find("screen");
    if (effect.textures.empty())
      tag.fail("a screen pass reads the scene; add the parameter 'Texture scene'");
    const std::string name = !tag.words.empty()            ? tag.words[0]
                             : effect.textures.size() == 1 ? effect.textures[0].name
                                                           : "scene";
    if (std::ranges::count(effect.textures, name, &TextureInput::name) == 0)
      tag.fail("name the texture that holds the scene, as in '@screen " +
               join(texture_names(effect), "' or '@screen ") + "'");
    effect.scene = name;
    if (std::ranges::count(effect.textures, "depth", &TextureInput::name) > 0 &&
        flat["depth"].settings.empty())
      tell_once(tag.place +
                ": a screen pass gets no depth buffer, so 'depth' is an ordinary texture; "
                "if you mean that, write '@texture depth data'");
  }

  /// `NAME_x()` is a preset, and `NAME_loop(params, seconds)` fits a look to a loop.
  void find_looks(Interface& effect) const {
    if (!effect.params) return;
    const Type params = type_of(*effect.params);
    for (const Declaration* function : functions_) {
      if (function->variables.empty() && function->type.same_as(params) &&
          function->name.starts_with(effect.name + "_"))
        effect.presets.push_back(
            {function->name.substr(effect.name.size() + 1), function, notes_on(effect, function)});
    }
    const Declaration* loop = sibling(program_, effect, "_loop");
    if (loop && loop->variables.size() == 2 && loop->type.same_as(params) &&
        loop->variables[0].type.same_as(params) &&
        loop->variables[1].type.same_as({Type::Base::real}))
      effect.loop = loop;
  }

  /// Warns of tags that have no effect where they are, and of functions that seem to need a tag.
  void tell_of_lost(const Declaration& function) const {
    const auto owner = std::ranges::find_if(effects_, [&](const Interface& effect) {
      return effect.picture.function == &function || effect.solid.function == &function;
    });
    const bool is_events = owner != effects_.end() && owner->kind == EffectKind::events;
    for (const Tag& tag : comment(&function).tags) {
      const bool is_material =
          owner != effects_.end() && owner->has_material() && owner->solid.function == &function;
      if (tag.name == "flat" && !is_material && !tag.may_be_prose)
        tag.fail("'@flat' belongs above a material");
      if (tag.name == "night" && !(is_material && owner->kind == EffectKind::sphere) &&
          !tag.may_be_prose)
        tag.fail("'@night' belongs above a sphere's material");
      if (!is_events && (tag.name == "vertex" || tag.name == "blend" || tag.name == "mesh"))
        tag.fail("'@" + tag.name +
                 "' goes with '@events', above 'Vec4<T> NAME(..., Vec4<T> data)'");
    }
    if (owner != effects_.end() && !owner->is_tagged && owner->kind == EffectKind::picture &&
        std::ranges::count(function.variables, "scene", &Variable::name) > 0) {
      tell_once(
          function.place() + ": " + in_quotes(function.name) +
          " takes a scene, but is no screen pass; write '/// @screen' or '/// @picture' above "
          "its 'template'");
    }
    for (const Interface& effect : effects_) {
      if (effect.kind != EffectKind::events && gives_vertex(function) &&
          function.name == effect.name + "_vertex") {
        tell_once(function.place() + ": " + in_quotes(function.name) + " is not used, since " +
                  effect.name +
                  " has no mesh of its own; for events, write '/// @events' above 'Vec4<T> " +
                  effect.name + "(..., Vec4<T> data)'");
      }
    }
  }

  const Program& program_;
  std::vector<const Declaration*> functions_;
  std::map<const Declaration*, DocComment> comments_;
  std::vector<Interface> effects_;
};

}  // namespace

std::vector<Interface> discover_effects(const Program& program, const std::string& file) {
  return Discoverer(program, file).run();
}

std::vector<Interface> discover_built_ins(const Program& library) {
  std::vector<Interface> effects;
  for (const Declaration& function : library.declarations) {
    if (function.file == "whorl/effects/" + function.name + ".hpp" && function.type.per_pixel &&
        !function.is_internal())
      effects.push_back(
          find_named(discover_effects(library, function.file), "effect", function.name));
  }
  return effects;
}

}  // namespace whorl::tool
