#include "export/scripts.hpp"

#include "emit/interpreter.hpp"
#include "emit/scripts.hpp"
#include "support/text.hpp"

namespace whorl::tool {

void add_script_fields(Fields& fields, const ExportedEffect& exported, const std::string& language,
                       const std::string& name, bool has_picture) {
  const Program& program = exported.program();
  const auto in_engine = [&](const std::string& own) -> const Declaration& {
    return *program.lookup("whorl::engine::" + own);
  };
  ScriptFunctions functions;
  int phases = 0;
  for (const std::string role : {"main_frame", "picture_frame", "life", "arrival", "pattern"}) {
    if (!exported.has(role) || (role == "picture_frame" && !has_picture)) continue;
    functions.emplace_back(
        role, lower(program, *exported.entry(role).function, role.ends_with("_frame")));
    phases = std::max(phases, functions.back().second.phase_numbers);
  }
  std::vector<std::string> shared;
  if (exported.has("life")) shared = {"stretch_event", "advance_event", "event_vectors"};
  if (exported.effect().called.has_water) {
    shared = {"measure_water", "lay_out_water", "bake_water",    "water_mesh",  "keep_whirlpool",
              "add_ripple",    "add_wake",      "advance_water", "sample_water"};
    fields["WATER_NUMBERS"] = std::to_string(component_count(type_of(in_engine("ScriptWater"))));
    fields["LIVE_NUMBERS"] =
        format_number(known_value(*in_engine("live_numbers").variables[0].value).value().front());
  }
  for (const std::string& own : shared) functions.emplace_back(own, lower(program, in_engine(own)));
  fields["FORMULAS"] = print_script(script_language(language), name, functions);
  fields["PHASE_NUMBERS"] = std::to_string(phases);
  std::vector<std::string> defaults;
  for (const double number : Interpreter().defaults(type_of(exported.params_struct())))
    defaults.push_back(format_decimal(static_cast<float>(number)));
  fields["DEFAULTS"] = join(defaults, ", ");
}

std::string script_inputs(const ExportedEffect& exported, const std::vector<std::string>& roles,
                          const InputNames& names, const std::string& pattern) {
  std::string text;
  for (const Param* param : exported.params(roles)) {
    // A frame may have parts that the shader does not use, and their parameters are not exported.
    if (roles[0].ends_with("_frame") &&
        !exported.entry(roles[0] == "main_frame" ? "main" : "flat").params.contains(param))
      continue;
    const std::string numbered =
        replace_all(replace_all(pattern, "$1", std::to_string(param->offset)), "$2",
                    std::to_string(param->size));
    text += replace_all(numbered, "$0", names.at(param));
  }
  return text;
}

}  // namespace whorl::tool
