#include "effect/bind.hpp"

#include <utility>

#include "effect/discover.hpp"
#include "emit/expression_printer.hpp"
#include "emit/names.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

std::string remedy_for(const Interface& effect, const Declaration& function,
                       const Variable& wanted) {
  if (wanted.passing == Passing::reference) return "take it by value";
  if (wanted.name.ends_with("esolution") || wanted.name == "aspect")
    return "take a 'Canvas canvas', which has the image's shape";
  if (effect.kind != EffectKind::events) {
    return wanted.type.is(Type::Base::structure) && !effect.picture.frame && !effect.solid.frame
               ? "call the function that makes it " + effect.name + "_frame"
               : "make it a member of the parameters' struct, or of what " + effect.name +
                     "_frame returns";
  }
  if (&function == effect.picture.function || &function == effect.solid.function)
    return "an event's pixels get the parameters, textures and `data`, so have the vertex function "
           "put it in `data`";
  return "an event's vertices get no textures and no time, but the parameters, a Camera, a Canvas, "
         "and the event's origin, target or up, size, age, ramp and seed";
}

}  // namespace

std::string full_name(const Type& type) {
  Type plain = type;
  plain.is_time = false;
  if (!type.named) return cpp_name(plain);
  return "::" + type.named->qualified_name +
         (!type.named->is_template ? ""
          : type.per_pixel         ? "<T>"
                                   : "<float>");
}

Type library_type(const Program& program, const std::string& name) {
  return type_of(*program.lookup("whorl::" + name));
}

void Binder::give_vertex(const std::string& corner) {
  give(Meaning::position, "position");
  give(Meaning::corner, corner);
  give(Meaning::uv, "uv");
  give(Meaning::extra, "extra");
}

void Binder::give_data(const std::string& prefix) {
  give(Meaning::data, "data");
  give(Meaning::dx, prefix + "dx");
  give(Meaning::dy, prefix + "dy");
}

void Binder::give(const Type& type, const std::string& value) {
  types_.insert(types_.begin(), {type, value});
}

void Binder::give_with_parts(const Type& type, const std::string& value) {
  for (const Variable& member : type.named->variables) {
    const std::string path = "." + member.name;
    if (member.type.is(Type::Base::structure))
      give(member.type, value + (language_ ? shader_path(type, path, *language_) : path));
  }
  give(type, value);
}

void Binder::declare(const Type& type, const std::string& name, const std::string& value) {
  add_line((language_ ? language_->variable_keyword + declarator(*language_, type, name)
                      : full_name(type) + " " + name) +
           " = " + value);
  if (type.is(Type::Base::structure)) give_with_parts(type, name);
}

std::string Binder::take_lines() { return std::exchange(lines_, ""); }

std::string Binder::value_of(const Type& type) const {
  for (const auto& [given, value] : types_) {
    if (given.same_as(type)) return value;
  }
  return "";
}

std::string Binder::value_for(const Variable& wanted, const Declaration* function) const {
  const Type& type = wanted.type;
  if (wanted.passing == Passing::reference) return "";
  if (type.is(Type::Base::texture)) {
    const std::string name = "slot_" + wanted.name.substr(effect_->texture_prefix.size());
    return !has_textures_ ? ""
           : language_    ? replace_all(language_->texture_argument, "$0", name)
                          : name;
  }
  if ((type.named || !type.per_pixel) && !value_of(type).empty()) return value_of(type);
  const auto found = meanings_.find(meaning_of(wanted, function));
  if (found == meanings_.end()) return "";
  const bool needs_cast = found->first == Meaning::seed && !type.is(Type::Base::integer);
  return needs_cast ? cpp_name(type) + "(" + found->second + ")" : found->second;
}

std::string Binder::call(const Declaration& function) const {
  std::vector<std::string> arguments;
  for (const Variable& parameter : function.variables) {
    if (parameter.value && !parameter.type.per_pixel && parameter.type.is_number()) break;
    if (arguments.emplace_back(value_for(parameter, &function)).empty()) {
      throw InputError(function.place() + ": nothing can give " + in_quotes(parameter.name) +
                       " to " + in_quotes(function.name) + "; " +
                       remedy_for(*effect_, function, parameter));
    }
  }
  return (language_ ? function.shader_name : "::" + function.qualified_name) + "(" +
         join(arguments, ", ") + ")";
}

std::string Binder::defaults(const Type& type) const {
  return (language_ ? defaults_name(*type.named) : full_name(type)) + "()";
}

std::string Binder::leading(const std::string& vector, int count) const {
  return language_ ? vector + "." + std::string("xyzw", static_cast<std::size_t>(count))
                   : "Vec" + std::to_string(count) + "<T>(" + vector + ")";
}

}  // namespace whorl::tool
