#include "catalogue/shape.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

bool is_picture(const Declaration& function) {
  if (!function.type.is_vector() || function.type.size < 3 || !function.type.per_pixel)
    return false;
  const auto per_pixel = [](const Variable& parameter) { return parameter.type.per_pixel; };
  const auto uv = std::ranges::find_if(function.variables, per_pixel);
  return std::ranges::count_if(function.variables, per_pixel) == 1 && uv->type.is_vector() &&
         uv->type.size == 2;
}

bool is_material(const Declaration& function) {
  return function.name.ends_with("_material") && is_named(function.type, "whorl::Material") &&
         !function.variables.empty() && function.variables.back().type.per_pixel &&
         (is_named(function.variables.back().type, "whorl::UvPoint") ||
          is_named(function.variables.back().type, "whorl::SpherePoint"));
}

bool calls(const Declaration& caller, const Declaration* callee,
           std::set<const Declaration*>& seen) {
  return std::ranges::any_of(caller.uses, [&](const Declaration* used) {
    return used == callee || (seen.insert(used).second && calls(*used, callee, seen));
  });
}

std::vector<const Declaration*> functions_of(const EffectShape& shape) {
  std::vector<const Declaration*> functions = {shape.picture, shape.material, shape.frame,
                                               shape.floor};
  std::erase(functions, nullptr);
  return functions;
}

/// The first struct that is nothing else is the parameters.
void find_inputs(EffectShape& shape) {
  for (const Declaration* function : functions_of(shape)) {
    for (const Variable& parameter : function->variables) {
      const Type& type = parameter.type;
      if (type.is(Base::texture) && std::ranges::count(shape.textures, parameter.name) == 0)
        shape.textures.push_back(parameter.name);
      if (!shape.params && type.is(Base::structure) && !type.named->is_template &&
          !is_named(type, "whorl::Canvas") && !(shape.frame && shape.frame->type.same_as(type)))
        shape.params = type.named;
    }
  }
}

/// `NAME_loop` takes the parameters and the seconds, and gives the parameters.
void find_loop(const Program& program, EffectShape& shape) {
  const std::string& main = shape.main().qualified_name;
  const Declaration* loop =
      program.lookup(main.substr(0, main.size() - shape.main().name.size()) + shape.name + "_loop");
  if (!loop || loop->kind != Declaration::Kind::function || !shape.params) return;
  const std::vector<Variable>& taken = loop->variables;
  const Type params = type_of(*shape.params);
  if (taken.size() == 2 && loop->type.same_as(params) && taken[0].type.same_as(params) &&
      taken[1].type.same_as({Base::real}))
    shape.loop = loop;
}

}  // namespace

bool EffectShape::is_on_sphere() const {
  return material && !is_sky() && is_named(material->variables.back().type, "whorl::SpherePoint");
}

bool EffectShape::is_sky() const { return material && material->type.size == 3; }

bool EffectShape::is_on_ribbons() const { return material && material->type.size == 4 && !floor; }

std::vector<EffectShape> find_shapes(const Program& program, const std::string& file) {
  std::vector<EffectShape> shapes;
  for (const Declaration& function : program.declarations) {
    if (function.file != file || function.kind != Declaration::Kind::function ||
        function.is_internal())
      continue;
    const bool gives_material = is_material(function);
    if (!gives_material && !is_picture(function)) continue;
    const std::size_t ending = gives_material ? std::string_view("_material").size() : 0;
    const std::string name = function.name.substr(0, function.name.size() - ending);
    auto shape = std::ranges::find(shapes, name, &EffectShape::name);
    if (shape == shapes.end()) shape = shapes.insert(shape, {name});
    (gives_material ? shape->material : shape->picture) = &function;
    const std::string& qualified = function.qualified_name;
    const Declaration* frame =
        program.lookup(qualified.substr(0, qualified.size() - ending) + "_frame");
    if (frame && frame->kind == Declaration::Kind::function) shape->frame = frame;
  }
  const std::vector<EffectShape> all = shapes;
  std::erase_if(shapes, [&](const EffectShape& shape) {
    return !shape.frame && std::ranges::any_of(all, [&](const EffectShape& other) {
      std::set<const Declaration*> seen;
      return other.name != shape.name &&
             std::ranges::any_of(functions_of(other), [&](const Declaration* caller) {
               return calls(*caller, &shape.main(), seen);
             });
    });
  });
  for (EffectShape& shape : shapes) {
    find_inputs(shape);
    find_loop(program, shape);
  }
  return shapes;
}

std::vector<EffectShape> built_in_shapes(const Program& library) {
  std::vector<EffectShape> shapes;
  for (const Declaration& function : library.declarations) {
    if (function.file != "whorl/effects/" + function.name + ".hpp" || function.is_internal() ||
        !function.type.per_pixel)
      continue;
    const auto sibling = [&](const char* ending) {
      return library.lookup(function.qualified_name + ending);
    };
    EffectShape shape{function.name, &function, nullptr, sibling("_frame")};
    // A ring's `_material` takes one ring, and its `_scheduled_material` shows them all.
    for (const char* ending : {"_filtered", "_material", "_scheduled_material"}) {
      if (sibling(ending)) shape.material = sibling(ending);
    }
    shape.floor = library.lookup("whorl::detail::" + shape.name + "_floor");
    shape.staged = library.lookup("whorl::detail::" + shape.name + "_staged");
    if (shape.floor && shape.staged) shape.material = shape.picture;
    find_inputs(shape);
    find_loop(library, shape);
    if (!shape.material || !shape.frame || !shape.loop) {
      throw InputError(function.file + ": beside its picture, an effect of Whorl's needs " +
                       replace_all("@_frame, @_material and @_loop", "@", shape.name));
    }
    shapes.push_back(shape);
  }
  return shapes;
}

Remark remark_on(const Declaration* function, const std::string& name) {
  std::vector<std::string> lines;
  for (const std::string& line : function ? function->comments : lines) {
    // A remark may run over several lines. It ends with its settings.
    if (line.starts_with("/// `")) lines.clear();
    if (lines.empty() && !line.starts_with("/// `" + name + "`")) continue;
    lines.push_back(line);
    const std::string text = documentation(lines);
    const std::size_t bracket = text.rfind('[');
    if (!text.ends_with(']') || bracket == std::string::npos) continue;
    Remark remark{trim(text.substr(0, bracket)),
                  split(text.substr(bracket + 1, text.size() - bracket - 2), ',')};
    for (std::string& word : remark.settings) word = trim(word);
    return remark;
  }
  return {};
}

MeshDrawing mesh_drawing(const Program& program, const Declaration& function) {
  const std::vector<std::string> settings = remark_on(&function, "data").settings;
  if (settings.size() != 2 || (settings[1] != "alpha" && settings[1] != "additive")) {
    throw InputError("give " + function.name +
                     " a line such as \"`data` is ... [VERTEX_FUNCTION, alpha or additive]\"");
  }
  return {&program.find(settings[0]), settings[1] == "additive"};
}

}  // namespace whorl::tool
