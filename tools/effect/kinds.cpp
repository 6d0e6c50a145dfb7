#include "effect/kinds.hpp"

#include <algorithm>

#include "effect/discover.hpp"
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

}  // namespace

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
    if (gives_vertex(function))
      tag.fail("'@" + tag.name + "' belongs above the function that gives the pixels");
    if (!has_form(function, kind))
      tag.fail("'@" + tag.name + "' is for 'template <class T> " +
               replace_all(kind_forms[index], "@", function.name) + "'");
    found = kind;
  }
  return found;
}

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
