#include "catalogue/describe.hpp"

#include <algorithm>

#include "catalogue/parts.hpp"
#include "emit/interpreter.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The struct's defaults, and then each `NAME_x()` that gives the struct.
void add_presets(Effect& effect, const Program& program, const EffectShape& shape) {
  if (!shape.params) return effect.presets.push_back({"default", {}});
  const Type type = type_of(*shape.params);
  Interpreter interpreter;
  effect.presets.push_back({"default", words_of(effect, interpreter.defaults(type))});
  for (const Declaration& function : program.declarations) {
    if (function.kind != Declaration::Kind::function || !function.variables.empty() ||
        !function.type.same_as(type) || function.file != shape.main().file ||
        !function.name.starts_with(shape.name + "_"))
      continue;
    const Preset preset{function.name.substr(shape.name.size() + 1),
                        words_of(effect, interpreter.call(function, {})),
                        preset_bakes(shape, function)};
    (preset.name == "default" ? effect.presets[0] : effect.presets.emplace_back()) = preset;
  }
}

/// A parameter file could not hold such a look.
void require_presets_in_range(const Effect& effect) {
  for (const Preset& preset : effect.presets) {
    for (const Param& param : effect.params) {
      for (std::size_t i = 0; i < param.size && param.has_range; ++i) {
        require_range(static_cast<float>(read_param(preset.params, param, i)),
                      param.name + " of the preset " + preset.name, static_cast<float>(param.low),
                      static_cast<float>(param.high));
      }
    }
  }
}

/// The pillar, the ribbons that `function` colours, and the markers: the order in which
/// stages/ribbon_stage.hpp draws.
std::vector<Pass> ribbon_passes(const Program& program, const Declaration& function) {
  const MeshDrawing drawing = mesh_drawing(program, function);
  const std::string& attribute = drawing.vertex->variables.back().name;
  const char* mesh = attribute == "corner"    ? "particles"
                     : attribute == "tangent" ? "spine"
                                              : "ribbon";
  return {{"pillar_pixel", "pillar", "pillar_vertex"},
          {function.name, mesh, drawing.vertex->name, 0,
           drawing.is_additive ? Blend::additive : Blend::alpha},
          {"marker_pixel", "marker", "marker_vertex", 2, Blend::alpha}};
}

/// The floor, and then the events: the order in which stages/event_stage.hpp draws.
std::vector<Pass> event_passes(const Program& program, const Declaration& function) {
  const MeshDrawing drawing = mesh_drawing(program, function);
  return {{"sheet_pixel", "sheet", "floor_vertex", 1, Blend::alpha},
          {function.name, function.name + "_mesh", drawing.vertex->name, 0,
           drawing.is_additive ? Blend::additive : Blend::alpha}};
}

Solid describe_solid(const Program& program, const EffectShape& shape) {
  if (shape.floor) return {"", event_passes(program, *shape.picture), "", false, shape.floor->name};
  if (shape.is_on_ribbons()) return {"", ribbon_passes(program, *shape.material)};
  if (shape.is_sky()) return {"", {{"dome_pixel", "dome", "dome_vertex"}}, shape.material->name};
  const std::string name = shape.material ? shape.material->name : "";
  const bool displaces = shape.material && remark_on(shape.material, "height").settings !=
                                               std::vector<std::string>{"flat"};
  if (shape.is_on_sphere()) {
    return {name,
            {{"air_pixel", "marker", "air_vertex", 1, Blend::additive},
             {"planet_pixel", "sphere", "planet_vertex", 1, Blend::opaque, displaces}},
            "",
            remark_on(shape.material, "emission").settings == std::vector<std::string>{"night"}};
  }
  return {name,
          {{"sheet_pixel", displaces ? "fine_sheet" : "sheet", "sheet_vertex", 1, Blend::opaque,
            displaces}}};
}

}  // namespace

Effect effect_of(const Program& program, const EffectShape& shape) {
  Effect effect{shape.name};
  effect.loop = shape.loop;
  effect.functions = {shape.picture, shape.material};
  std::erase(effect.functions, nullptr);
  if (shape.params) effect.params = describe_params(type_of(*shape.params));
  add_presets(effect, program, shape);
  require_presets_in_range(effect);
  require_known_remarks(shape);
  effect.passes = shape.is_on_ribbons() ? ribbon_passes(program, *shape.picture)
                                        : std::vector<Pass>{{shape.name}};
  effect.solid = describe_solid(program, shape);
  if (shape.floor) effect.passes = effect.solid.passes;
  const auto takes = [](const Declaration* function, const std::string& texture) {
    return function && std::ranges::count(function->variables, texture, &Variable::name) > 0;
  };
  for (const std::string& texture : shape.textures) {
    // A remark on a texture that a function does not take is about something else.
    const Declaration* flat = takes(shape.picture, texture) ? shape.picture : nullptr;
    const Declaration* solid = takes(shape.material, texture) ? shape.material : nullptr;
    if (takes(shape.floor, texture)) solid = shape.floor;
    effect.slots.push_back(slot_of(shape, texture, flat, solid));
    effect.solid.slots.push_back(slot_of(shape, texture, solid, flat));
  }
  return effect;
}

Values values_of(const Effect& effect, const Words& params) {
  Values values(params.size());
  for (const Param& param : effect.params) {
    for (std::size_t i = 0; i < param.size; ++i) {
      const double value = read_param(params, param, i);
      values[param.offset + i] =
          param.choices.empty() ? value : param.choice_values[static_cast<std::size_t>(value)];
    }
  }
  return values;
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
      if (param.is_whole() && std::abs(value) > 1e9)
        throw InputError("give " + in_quotes(param.name) + " a value within 1e9 of zero");
      write_param(words, param, value, i);
    }
  }
  return words;
}

}  // namespace whorl::tool
