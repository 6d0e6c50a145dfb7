#include "export/templates.hpp"

#include <algorithm>

#include "emit/expression_printer.hpp"
#include "emit/names.hpp"
#include "support/embedded.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

std::string fill_line(const std::string& line, const Fields& fields) {
  std::string text;
  std::size_t done = 0;
  for (std::size_t at = 0; (at = line.find("{{", done)) != std::string::npos;) {
    const std::size_t end = line.find("}}", at);
    text += line.substr(done, at - done) + fields.at(line.substr(at + 2, end - at - 2));
    done = end + 2;
  }
  text += line.substr(done);
  // A field that is alone on its line brings its own line ends.
  const bool is_block = line.starts_with("{{") && line.find("}}") + 2 == line.size();
  return is_block && (text.empty() || text.ends_with('\n')) ? text : text + "\n";
}

}  // namespace

std::string fill_template(const std::string& path, const Fields& fields) {
  const std::string_view source = embedded_file("tools/export/templates/" + path);
  std::string text;
  std::vector<bool> conditions;
  for (const std::string& line : split(source.substr(0, source.size() - 1), '\n')) {
    if (line.starts_with("{{if ")) {
      const std::size_t start = line.rfind(' ') + 1;
      const bool is_empty = fields.at(line.substr(start, line.size() - start - 2)).empty();
      conditions.push_back(is_empty == line.starts_with("{{if not "));
    } else if (line == "{{else}}") {
      conditions.back() = !conditions.back();
    } else if (line == "{{end}}") {
      conditions.pop_back();
    } else if (std::count(conditions.begin(), conditions.end(), false) == 0) {
      text += fill_line(line, fields);
    }
  }
  return text;
}

Fields common_fields(const ExportedEffect& exported) {
  const Effect& effect = exported.effect();
  const auto when = [](bool condition) { return condition ? "yes" : ""; };
  const Interface& own = effect.called;
  const std::vector<const Param*> of_sky = exported.params({"sky"});
  const std::string title = pascal_case(effect.name);
  const bool is_events = effect.is(EffectKind::events);
  const bool is_swoosh = !own.swoosh_stage.empty();
  const std::string own_event = effect.name + (effect.header ? " event" : "");
  Fields fields = {
      {"NAME", effect.name},
      {"TITLE", title.empty() || title[0] <= '9' ? "Effect" + title : title},
      {"SUMMARY",
       plain_text(own.summary.empty() ? "The effect " + effect.name + "." : own.summary)},
      {"PARAMS_TYPE", exported.params_struct().shader_name},
      {"SHEET", when(exported.has("surface") && !effect.is(EffectKind::sphere))},
      {"LIQUID", when(own.has_water || exported.covers() ||
                      (own.displaces && effect.is(EffectKind::surface)))},
      {"WATER", when(own.has_water)},
      {"DECAL", when(own.decal != nullptr)},
      {"VECTORS", std::to_string(exported.frame_vectors())},
      {"SPHERE", when(effect.is(EffectKind::sphere))},
      {"DISPLACES", when(own.displaces && !own.has_water)},
      {"LAMPS", when(own.has_lamps)},
      {"SUN", when(own.has_sun && std::ranges::count(of_sky, ".sun", &Param::path) > 0)},
      {"EVENT", is_swoosh   ? "swoosh"
                : is_events ? own_event
                            : "ring"},
      {"EVENTS", is_swoosh ? "swooshes" : "each " + own_event},
      {"LANDS", when(exported.has("life") && !own.flies)},
      {"ONLY_EVENTS", when(is_events)},
      {"FLIES", when(own.flies)}};
  fields["WRITES_DEPTH"] = fields["LIQUID"] + fields["DISPLACES"];
  for (const char* role :
       {"PICTURE", "SURFACE", "SKY", "SCREEN", "EVENT_VERTEX", "EVENT_PIXEL", "RING_PIXEL", "LIFE",
        "MAIN", "FLAT", "DISC", "DISC_SKY", "VERTEX", "POINT", "BEND", "SHADE", "ATMOSPHERE"}) {
    fields[role] = exported.has(lower_case(role))
                       ? exported.entry(lower_case(role)).function->shader_name
                       : "";
  }
  return fields;
}

std::string vector_list(const ExportedEffect& exported, const std::string& pattern) {
  std::string text;
  for (std::size_t i = 0; i < exported.frame_vectors(); ++i)
    text += replace_all(pattern, "@", std::to_string(i));
  return text;
}

std::string plain_text(const std::string& text) {
  return replace_all(
      replace_all(replace_all(replace_all(one_line(text), "\\", "/"), "*/", "* /"), "/*", "/ *"),
      "\"", "'");
}

std::string remark_of(const Param& param) {
  std::vector<std::string> choices;
  for (std::size_t i = 0; i < param.choices.size(); ++i)
    choices.push_back(format_number(param.choice_values[i]) + " " + param.choices[i]);
  const std::string range = choices.empty()
                                ? format_number(param.low) + ", " + format_number(param.high)
                                : join(choices, ", ");
  return trim(plain_text(param.description) + (param.has_range ? " [" + range + "]" : ""));
}

Language engine_language(const std::string& name, const std::string& reserved) {
  Language language = find_language(name);
  language.reserves_capitals = true;
  for (const std::string& word : split(reserved, ' ')) language.reserved.insert(word);
  return language;
}

InputNames input_names(const ExportedEffect& exported, std::set<std::string> taken) {
  taken.insert({"time_scale", "time_offset", "height_scale", "toward_sun", "hdr_2d", "events"});
  for (const Declaration& declaration : exported.program().declarations)
    taken.insert(declaration.shader_name);
  InputNames names;
  for (const Param& param : exported.effect().params) {
    const std::string& name = param.name;
    const bool is_plain = !name.starts_with("whorl") && !name.ends_with("_texture") &&
                          name == lower_case(name) && safe_name(name) == name;
    if (is_plain && taken.insert(name).second) names[&param] = name;
  }
  for (const Param& param : exported.effect().params) {
    for (std::string name = param.name; !names.contains(&param);) {
      name = safe_name(replace_all(name + "_value", "gl_", "gl"));
      if (taken.insert(name).second) names[&param] = name;
    }
  }
  return names;
}

std::string helper_file(const Effect& effect, const std::string& stem,
                        const std::string& extension) {
  // Many file systems ignore case.
  return stem + (lower_case(effect.name) == stem ? "_shared" : "") + extension;
}

std::string texture_input(const ExportedTexture& texture) {
  return safe_name(texture.name + "_texture");
}

std::string params_body(const ExportedEffect& exported, const Language& language,
                        const std::map<const Param*, std::string>& values, bool has_remarks) {
  const Declaration& structure = exported.params_struct();
  std::string text =
      "  " + structure.shader_name + " whorl_look = " + defaults_name(structure) + "();\n";
  for (const auto& [param, value] : values) {
    if (has_remarks && !remark_of(*param).empty()) text += "  // " + remark_of(*param) + "\n";
    const Type type = exported.param_type(*param);
    text += "  whorl_look" + shader_path(type_of(structure), param->path, language) + " = " +
            (param->is_whole() ? type_name(language, type) + "(" + value + ")" : value) + ";\n";
  }
  return text + "  return whorl_look;\n";
}

std::string texture_list(const ExportedEffect& exported, const std::string& role,
                         const std::string& pattern) {
  std::string text;
  for (const ExportedTexture& texture : exported.textures({role}))
    text += replace_all(pattern, "@", texture_input(texture));
  return text;
}

}  // namespace whorl::tool
