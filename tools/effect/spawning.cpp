#include "effect/spawning.hpp"

#include <algorithm>

#include "effect/discover.hpp"
#include "effect/kinds.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {

void describe_mesh(const Program& program, const Interface& effect, const DocComment& tags,
                   Role& role) {
  const Tag* named = tags.find("vertex");
  std::vector<std::string> known;
  for (const Declaration& other : program.declarations) {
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
  role.mesh = choice("mesh", {"ribbon", "spine", "particles", "quad", "sheet", "sphere", "splash"});
  for (const Variable& attribute : role.vertex->variables) {
    if (role.mesh.empty() && attribute.name == "tangent") role.mesh = "spine";
    if (role.mesh.empty() && attribute.name == "corner")
      role.mesh = attribute.type.size == 2 ? "quad" : "particles";
  }
}

void describe_spawning(const Program& program, Interface& effect) {
  effect.duration = path_to(effect.params, "duration", Type::Base::real);
  if (effect.duration.empty()) {
    throw InputError((effect.params ? *effect.params : effect.main()).place() +
                     ": a spawner must know how many seconds an event lasts; give the "
                     "parameters' struct a member 'float duration'");
  }
  effect.event = sibling(program, effect, "_event");
  effect.arrival = sibling(program, effect, "_arrival");
  effect.reach = sibling(program, effect, "_reach");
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
  effect.staged = sibling(program, effect, "_staged", "detail::");
  if (effect.staged) effect.count = path_to(effect.params, "count", Type::Base::integer);
  for (const Variable& member : effect.params->variables) {
    if (!is_named(member.type, "whorl::SwooshStage")) continue;
    effect.swoosh_stage = "." + member.name;
    effect.count = effect.swoosh_stage + ".count";
  }
}

std::string path_to(const Declaration* structure, const std::string& name, Type::Base base) {
  for (const Leaf& leaf : structure ? leaves_of(type_of(*structure)) : std::vector<Leaf>()) {
    if (leaf.member->name == name && leaf.type.same_as({base})) return leaf.path;
  }
  return "";
}

}  // namespace whorl::tool
