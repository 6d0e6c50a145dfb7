#include "effect/discover.hpp"

#include <algorithm>

#include "effect/tags.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Whether the function's types suit the kind.
bool has_form(const Declaration& function, EffectKind kind) {
  std::vector<Type> places;
  for (const Variable& parameter : function.variables) {
    if (parameter.type.per_pixel) places.push_back(parameter.type);
  }
  if (places.empty() || !function.type.per_pixel) return false;
  const auto is_at = [&](int size) { return places[0].is_vector() && places[0].size == size; };
  const bool is_on_sphere = is_named(places[0], "whorl::SpherePoint");
  const bool gives_light = function.type.is_vector() && function.type.size > 2;
  if (kind == EffectKind::events) return gives_light && is_at(4);
  if (places.size() > 1) return false;
  if (kind == EffectKind::sky) return gives_light && (is_on_sphere || is_at(3));
  if (kind == EffectKind::picture || kind == EffectKind::screen) return gives_light && is_at(2);
  return is_named(function.type, "whorl::Material") &&
         (kind == EffectKind::sphere ? is_on_sphere : is_named(places[0], "whorl::UvPoint"));
}

constexpr std::array kind_forms = {"Vec4<T> @(..., Vec2<T> uv)",
                                   "Material<T> @(..., UvPoint<T> point)",
                                   "Material<T> @(..., SpherePoint<T> point)",
                                   "Vec3<T> @(..., SpherePoint<T> point)",
                                   "Vec4<T> @(..., Vec4<T> data)",
                                   "Vec4<T> @(..., Texture scene, Vec2<T> uv)"};

bool gives_vertex(const Declaration& function) {
  return function.kind == Declaration::Kind::function && function.type.per_pixel &&
         is_named(function.type, "whorl::ShadedVertex");
}

std::optional<EffectKind> tagged_kind(const Declaration& function, const DocComment& comment) {
  std::optional<EffectKind> found;
  for (const Tag& tag : comment.tags) {
    const auto index =
        static_cast<std::size_t>(std::ranges::find(kind_names, tag.name) - kind_names.begin());
    if (index == kind_names.size()) continue;
    const auto kind = static_cast<EffectKind>(index);
    if (found && found != kind) tag.fail("a function has one kind; remove '@" + tag.name + "'");
    if (!has_form(function, kind))
      tag.fail("'@" + tag.name + "' is for 'template <class T> " +
               replace_all(kind_forms[index], "@", function.name) + "'");
    found = kind;
  }
  return found;
}

/// With no tag, a picture is known by its types, and a material by those and its name.
std::optional<EffectKind> untagged_kind(const Declaration& function) {
  if (function.is_internal()) return std::nullopt;
  for (const EffectKind kind : {EffectKind::surface, EffectKind::sphere}) {
    if (has_form(function, kind) && function.name.ends_with("_material") &&
        function.variables.back().type.per_pixel)
      return kind;
  }
  return has_form(function, EffectKind::picture) ? std::optional(EffectKind::picture)
                                                 : std::nullopt;
}

bool reaches(const Declaration& caller, const Declaration* callee,
             std::set<const Declaration*>& seen) {
  return std::ranges::any_of(caller.uses, [&](const Declaration* used) {
    return used == callee || (seen.insert(used).second && reaches(*used, callee, seen));
  });
}

/// The path of the struct's first member of this name, at any depth, or nothing.
std::string path_to(const Declaration* structure, const std::string& name, Type::Base base) {
  for (const Leaf& leaf : structure ? leaves_of(type_of(*structure)) : std::vector<Leaf>()) {
    if (leaf.member->name == name && leaf.type.same_as({base})) return leaf.path;
  }
  return "";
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
      if (effect.kind == EffectKind::events || effect.decal) describe_spawning(effect);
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

  /// The function NAME + `ending` in the effect's namespace, or for a stage's part in its `detail`.
  const Declaration* sibling(const Interface& effect, const std::string& ending,
                             const std::string& inner = "") const {
    const Declaration& main = effect.main();
    const Declaration* found = program_.lookup(
        main.qualified_name.substr(0, main.qualified_name.size() - main.name.size()) + inner +
        effect.name + ending);
    return found && found->kind == Declaration::Kind::function ? found : nullptr;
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
                     : sibling(*effect, "_frame");
    if (kind == EffectKind::events) describe_mesh(*effect, role);
    if (!effect->is_tagged) return;

    const Declaration& scheduled = without_arrays(program_, function);
    if (&scheduled != &function) effect->scheduled = {&scheduled, maker_for(program_, scheduled)};
    const Declaration* ring = sibling(*effect, "_material");
    if (ring && ring != &function && takes_struct(*ring, "whorl::RingEvent") &&
        sibling(*effect, "_reach") && sibling(*effect, "_event"))
      effect->decal = ring;
  }

  /// An untagged function that another effect calls is none, unless it has a frame of its own.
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

  void describe_mesh(const Interface& effect, Role& role) const {
    const DocComment& tags = comment(role.function);
    const Tag* named = tags.find("vertex");
    std::vector<std::string> known;
    for (const Declaration& other : program_.declarations) {
      if (!gives_vertex(other)) continue;
      const std::string wanted = named ? named->words[0] : effect.name + "_vertex";
      if (other.name == wanted || other.qualified_name == wanted) role.vertex = &other;
      if (other.file == role.function->file) known.push_back(other.name);
    }
    if (!role.vertex && named)
      within(named->place, [&] { fail_unknown("vertex function", named->words[0], known); });
    if (!role.vertex) {
      tags.find("events")->fail(
          known.empty()
              ? "events need a vertex function; write 'template <class T> ShadedVertex<T> " +
                    effect.name + "_vertex(..., Camera camera, Vec2<T> uv)'"
              : "name the vertex function, as in '/// @vertex " + known.back() + "'");
    }
    const auto choice = [&](const char* tag_name, const std::vector<std::string>& choices) {
      const Tag* tag = tags.find(tag_name);
      if (tag && std::ranges::count(choices, tag->words[0]) == 0)
        within(tag->place, [&] { fail_unknown(tag_name, tag->words[0], choices); });
      return tag ? tag->words[0] : "";
    };
    role.blend =
        choice("blend", {"alpha", "additive"}) == "additive" ? Blend::additive : Blend::alpha;
    role.mesh =
        choice("mesh", {"ribbon", "spine", "particles", "quad", "sheet", "sphere", "splash"});
    for (const Variable& attribute : role.vertex->variables) {
      if (role.mesh.empty() && attribute.name == "tangent") role.mesh = "spine";
      if (role.mesh.empty() && attribute.name == "corner")
        role.mesh = attribute.type.size == 2 ? "quad" : "particles";
    }
  }

  /// The parameters are the first struct that the functions take and that no stage supplies.
  void find_params(Interface& effect) const {
    if (effect.kind == EffectKind::events) {
      effect.floor = sibling(effect, "_floor", "detail::");
      if (!effect.solid.function) effect.solid = effect.picture;
      if (!effect.picture.function) effect.picture = effect.solid;
    }
    const Declaration* frame = effect.role(!effect.picture.function).frame;
    std::vector<const Declaration*> functions = effect.functions();
    if (frame) functions.push_back(frame);
    for (const Declaration* function : functions) {
      for (const Variable& parameter : function->variables) {
        const Type& type = parameter.type;
        if (type.is(Type::Base::texture) &&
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

  /// What the tags of `function` say of each texture. One that it does not take is another's.
  std::map<std::string, TextureNote> notes_on(const Interface& effect,
                                              const Declaration* function) const {
    std::map<std::string, TextureNote> notes;
    std::vector<std::string> known;
    for (const TextureInput& texture : effect.textures) known.push_back(texture.name);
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
      tag.fail("name the texture that holds the scene, as in '@screen " + effect.textures[0].name +
               "'");
    effect.scene = name;
  }

  void describe_spawning(Interface& effect) const {
    effect.duration = path_to(effect.params, "duration", Type::Base::real);
    if (effect.duration.empty()) {
      throw InputError((effect.params ? *effect.params : effect.main()).place() +
                       ": a spawner must know how many seconds an event lasts; give the "
                       "parameters' struct a member 'float duration'");
    }
    effect.event = sibling(effect, "_event");
    effect.arrival = sibling(effect, "_arrival");
    effect.reach = sibling(effect, "_reach");
    if (effect.decal) return;

    std::vector<Variable> inputs = effect.solid.vertex->variables;
    for (const Variable& parameter : effect.solid.vertex->variables) {
      const Declaration* type = parameter.type.named;
      if (type && effect.event && effect.event->type.named == type) type = effect.event;
      if (type && type != effect.params)
        inputs.insert(inputs.end(), type->variables.begin(), type->variables.end());
    }
    effect.flies = std::ranges::any_of(inputs, [](const Variable& input) {
      return !input.type.per_pixel && meaning_of(input) == Meaning::target;
    });
    for (Role* role : {&effect.picture, &effect.solid}) {
      if (role->mesh.empty()) role->mesh = effect.flies ? "ribbon" : "quad";
    }
    effect.staged = sibling(effect, "_staged", "detail::");
    if (effect.staged) effect.count = path_to(effect.params, "count", Type::Base::integer);
    for (const Variable& member : effect.params->variables) {
      if (!is_named(member.type, "whorl::SwooshStage")) continue;
      effect.swoosh_stage = "." + member.name;
      effect.count = effect.swoosh_stage + ".count";
    }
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
    const Declaration* loop = sibling(effect, "_loop");
    if (loop && loop->variables.size() == 2 && loop->type.same_as(params) &&
        loop->variables[0].type.same_as(params) &&
        loop->variables[1].type.same_as({Type::Base::real}))
      effect.loop = loop;
  }

  /// Tags that do nothing where they stand, and a vertex function that its effect does not use.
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

std::string no_effect_message(const Program& program, const std::string& file) {
  for (auto it = program.declarations.rbegin(); it != program.declarations.rend(); ++it) {
    for (const EffectKind kind :
         {EffectKind::events, EffectKind::surface, EffectKind::sphere, EffectKind::sky}) {
      if (it->file != file || it->kind != Declaration::Kind::function || !has_form(*it, kind))
        continue;
      return it->place() + ": the header has no effect; if " + in_quotes(it->name) +
             " is one, end its comment with the line '/// @" +
             kind_names[static_cast<std::size_t>(kind)] + "'";
    }
  }
  return in_quotes(file) +
         " has no effect; write 'template <class T> Vec4<T> name(Canvas canvas, Vec2<T> uv)', or "
         "call a material NAME_material";
}

}  // namespace whorl::tool
