// What one function's parameters mean, and which other functions go with it.
#include <algorithm>

#include "effect/discover.hpp"
#include "emit/printer.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Among `choices`, each of which has its names with spaces between them.
Meaning meaning_named(const std::string& name,
                      std::initializer_list<std::pair<Meaning, std::string_view>> choices) {
  for (const auto& [meaning, names] : choices) {
    if (std::ranges::count(split(names, ' '), name) > 0) return meaning;
  }
  return Meaning::unknown;
}

Meaning per_pixel_meaning(const Variable& parameter, const Declaration& function) {
  const int size = parameter.type.size;
  const auto earlier =
      std::count_if(function.variables.data(), &parameter, [&](const Variable& other) {
        return other.type.per_pixel && other.type.is_vector() && other.type.size == size;
      });
  const bool is_vertex = is_named(function.type, "whorl::ShadedVertex");
  if (size == 1) return meaning_named(parameter.name, {{Meaning::height, "height"}});
  if (size == 2) return is_vertex && parameter.name == "corner" ? Meaning::corner : Meaning::uv;
  if (size == 4)
    return earlier < 3 ? std::array{Meaning::data, Meaning::dx,
                                    Meaning::dy}[static_cast<std::size_t>(earlier)]
                       : Meaning::unknown;
  if (!is_vertex) return parameter.name == "sky" ? Meaning::sky : Meaning::position;
  const Meaning named = meaning_named(
      parameter.name,
      {{Meaning::position, "position"}, {Meaning::extra, "normal tangent corner part extra"}});
  return named != Meaning::unknown ? named : earlier == 0 ? Meaning::position : Meaning::extra;
}

}  // namespace

Meaning meaning_of(const Variable& parameter, const Declaration* function) {
  const Type& type = parameter.type;
  if (type.per_pixel && type.is(Type::Base::real) && function)
    return per_pixel_meaning(parameter, *function);
  if (type.is_vector() && type.size == 3 && !type.is_color) {
    return meaning_named(parameter.name, {{Meaning::origin, "origin position from start center"},
                                          {Meaning::target, "target to end"},
                                          {Meaning::up, "up normal"},
                                          {Meaning::orbit, "orbit"}});
  }
  if (!type.is_number()) return Meaning::unknown;
  const Meaning counted =
      meaning_named(parameter.name, {{Meaning::seed, "seed"}, {Meaning::index, "index"}});
  if (type.is_whole()) return counted;
  if (function && function->name.ends_with("_frame")) return Meaning::seconds;
  return counted != Meaning::unknown
             ? counted
             : meaning_named(parameter.name, {{Meaning::seconds, "seconds time"},
                                              {Meaning::size, "size width strength scale"},
                                              {Meaning::age, "age"},
                                              {Meaning::ramp, "ramp progress"},
                                              {Meaning::duration, "duration"},
                                              {Meaning::lamps, "lamps"}});
}

const Declaration* sibling(const Program& program, const Interface& effect,
                           const std::string& ending, const std::string& inner) {
  const Declaration& main = effect.main();
  const Declaration* found =
      program.lookup(main.qualified_name.substr(0, main.qualified_name.size() - main.name.size()) +
                     inner + effect.name + ending);
  return found && found->kind == Declaration::Kind::function ? found : nullptr;
}

const Declaration* maker_for(const Program& program, const Declaration& function) {
  std::string effect = function.qualified_name;
  const auto drop = [&](std::string_view ending) {
    if (effect.ends_with(ending)) effect.resize(effect.size() - ending.size());
  };
  if (takes_struct(function, "whorl::UvPoint") || takes_struct(function, "whorl::SpherePoint")) {
    drop("_material");
    drop("_filtered");
  }
  if (takes_struct(function, "whorl::RingEvent")) return program.lookup(effect + "_event");
  if (!takes_struct(function, "whorl::RingClock")) return program.lookup(effect + "_frame");
  drop("_scheduled");
  return program.lookup(effect + "_clock");
}

const Declaration& without_arrays(const Program& program, const Declaration& function) {
  const Declaration* scheduled = program.lookup(function.qualified_name + "_scheduled");
  return scheduled && takes_struct(*scheduled, "whorl::RingClock") ? *scheduled : function;
}

Declarations roots_with_makers(const Program& program, const std::vector<std::string>& names) {
  Declarations roots;
  for (const Declaration* root : choose_roots(program, names)) {
    roots.push_back(root);
    if (!names.empty()) roots.push_back(maker_for(program, *root));
  }
  std::erase(roots, nullptr);
  return roots;
}

}  // namespace whorl::tool
