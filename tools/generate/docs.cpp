// Fills the generated parts of Markdown files: `whorl_docs write|check ROOT FILE...`.
//
// A part lies between "<!-- generated: KIND ARGUMENT -->" and "<!-- end -->". Code may only appear
// in such a part, so all of it comes from files that are compiled.
#include <filesystem>
#include <iostream>
#include <set>
#include <utility>

#include "catalogue/assets.hpp"
#include "effect/tags.hpp"
#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "generate/cpu_names.hpp"
#include "look/params_json.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

std::string table_row(const std::vector<std::string>& cells) {
  return "| " + join(cells, " | ") + " |\n";
}
std::string code(const std::string& text) { return "`" + text + "`"; }
std::string fenced(const std::string& language, const std::string& text) {
  return "```" + language + "\n" + text + "```\n";
}

std::string params_table(const std::string& name) {
  const Effect& effect = find_effect(name);
  std::vector<std::string> presets;
  std::vector<std::string> slots;
  for (const Preset& preset : effect.presets) presets.push_back(code(preset.name));
  for (const Slot& slot : effect.flat.slots) {
    slots.push_back(code(slot.name) + " (" +
                    (slot.options.kind == TextureKind::color ? "colour, " : "data, ") +
                    code(slot.bake) + ")");
  }
  std::string text =
      "Presets: " + join(presets, ", ") +
      ".\n\nTextures, with their default bakes: " + (slots.empty() ? "none" : join(slots, ", ")) +
      ".\n\n| Parameter | Default | Range | Meaning |\n|---|---|---|---|\n";
  for (const Param& param : effect.params) {
    const std::string choices = param.choices.size() > 8
                                    ? param.choices[0] + ", " + param.choices[1] + ", ..."
                                    : join(param.choices, ", ");
    text += table_row(
        {code(param.name),
         replace_all(replace_all(param_value(effect.presets[0].params, param).dump(), "\"", ""),
                     ",", ", "),
         param.choices.empty() ? format_number(param.low) + " to " + format_number(param.high)
                               : choices,
         param.description});
  }
  return text;
}

std::string signature(const Declaration& declaration) {
  std::vector<std::string> parts;
  for (const Variable& variable : declaration.variables) {
    parts.push_back(declaration.kind == Declaration::Kind::enumeration
                        ? variable.name
                        : cpp_name(variable.type) + " " + variable.name);
  }
  if (declaration.kind == Declaration::Kind::function)
    return cpp_name(declaration.type) + " " + declaration.name + "(" + join(parts, ", ") + ")";
  if (declaration.kind == Declaration::Kind::constant) return declaration.name;
  return declaration.name + (parts.size() > 7 ? "" : " {" + join(parts, ", ") + "}");
}

std::string reference_heading(const std::string& file) {
  return "\n### " + file + "\n\n| Declaration | Meaning |\n|---|---|\n";
}
std::string reference_row(const std::string& declaration, const std::string& meaning) {
  return table_row({code(declaration), replace_all(meaning, "|", "\\|")});
}

/// Functions that newer ones have replaced, and those newer ones.
const std::map<std::string, std::string> replaced_by = {
    {"swoosh", "swoosh_filtered"},
    {"swoosh_particles", "swoosh_particles_filtered"},
    {"swoosh_particle_vertex", "swoosh_spark_vertex"},
    {"sky_color", "sky_dome_filtered"},
    {"whirlpool_mip_level", "whirlpool_material"}};

/// Whether only a preview scene, or a program for an earlier release, needs the name.
bool is_rarely_needed(const Declaration& declaration) {
  static const std::set<std::string> of_previews = {"SplashStage", "SplashFrame", "splash_frame",
                                                    "swoosh_frame", "swoosh_particles_frame"};
  return declaration.file.starts_with("whorl/stages/") || of_previews.contains(declaration.name) ||
         replaced_by.contains(declaration.name);
}

/// The portable names: either those that are rarely needed, or all the others.
std::string function_reference(bool of_rare_names) {
  std::string text;
  std::string file;
  for (const Declaration& declaration : library_program().declarations) {
    if (declaration.is_internal() || is_rarely_needed(declaration) != of_rare_names) continue;
    if (std::exchange(file, declaration.file) != declaration.file) text += reference_heading(file);
    std::string meaning = read_comment(declaration).prose;
    if (replaced_by.contains(declaration.name))
      meaning += " In new code, use " + code(replaced_by.at(declaration.name)) + ".";
    text += reference_row(signature(declaration), meaning);
  }
  return text;
}

/// The names of the headers in one folder of CPU code.
std::string cpu_reference(const std::string& root, const std::string& folder) {
  std::set<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(root + "/include/whorl/" + folder))
    files.insert("whorl/" + folder + "/" + entry.path().filename().string());
  const std::string include = root + "/include/";
  std::string text;
  for (const std::string& file : files) {
    const std::vector<CpuName> names = cpu_names(require(read_file(include + file)));
    if (!names.empty()) text += reference_heading(file);
    for (const CpuName& name : names) text += reference_row(name.declaration, name.comment);
  }
  return text;
}

/// From the comments and values in accuracy.hpp.
std::string accuracy_table(const std::string& root) {
  std::string text = "| Function | Largest error | Kind and domain |\n|---|---|---|\n";
  std::string comment;
  for (const std::string& line :
       split(require(read_file(root + "/include/whorl/core/accuracy.hpp")), '\n')) {
    if (line.starts_with("/// ")) comment += replace_all(line.substr(3), "|", "\\|");
    if (line.empty()) comment.clear();
    const std::vector<std::string> words = split(replace_all(line, ";", ""), ' ');
    if (line.starts_with("inline"))
      text += table_row({code(replace_all(replace_all(words[3], "_error", ""), "_", "`, `")),
                         words[5], trim(comment)});
  }
  return text;
}

std::string bakes_table() {
  std::string text = "| Kind | Side | Layout |\n|---|--:|---|\n";
  for (const BakeKind& kind : bake_kinds())
    text +=
        table_row({code(kind.name), kind.size > 0 ? std::to_string(kind.size) : "", kind.layout});
  return text;
}

/// A function as its header has it, or as it is emitted.
std::string function_text(const std::string& language, const std::string& name) {
  const Declaration& function = library_program().find(name);
  const std::string text =
      language == "cpp" ? std::string(embedded_file("include/" + function.file))
                        : print_shader(library_program(), find_language(language), {&function});
  const Comment& last = *std::find_if(
      function.comments.rbegin(), function.comments.rend(),
      [&](const Comment& line) { return language == "cpp" || !line.text.starts_with("/// @"); });
  const std::size_t start = text.find('\n', text.find(last.text)) + 1;
  return text.substr(start, text.find("\n}\n", start) + 3 - start);
}

/// The lines of the example game that are marked as one effect's glue.
std::string glue(const std::string& root, const std::string& effect) {
  std::string text;
  std::string place;
  std::string last_place;
  bool is_inside = false;
  for (const std::string& line :
       split(require(read_file(root + "/examples/game/game.hpp")), '\n')) {
    const bool is_member = line.find_first_not_of(' ') == 2;
    if (line.find("// glue: ") != std::string::npos || line.ends_with("// end of glue")) {
      is_inside = line.ends_with(" " + effect);
    } else if (is_inside) {
      if (is_member) place = "// A member of Game\n";
      if (!place.empty() && std::exchange(last_place, place) == place) place.clear();
      // A line that goes on from the last keeps an indent.
      const bool goes_on = !text.empty() && !text.ends_with(";\n");
      text += std::exchange(place, "") + (goes_on ? "    " : "") + trim(line) + "\n";
    } else if (is_member && line.find('(') != std::string::npos && line[2] != '/') {
      place = "// In Game::" + split(line.substr(0, line.find('(')), ' ').back() + "\n";
    }
  }
  if (text.empty()) throw InputError("the game has no glue for " + effect);
  return text;
}

std::string generate(const std::string& root, const std::string& kind,
                     const std::string& argument) {
  if (kind == "params") return params_table(argument);
  if (kind == "functions") return function_reference(argument == "rare");
  if (kind == "cpu") return cpu_reference(root, argument);
  if (kind == "accuracy") return accuracy_table(root);
  if (kind == "bakes") return bakes_table();
  if (kind == "glue") {
    const std::string shader =
        require(read_file(root + "/examples/game/shaders/" + argument + ".glsl"));
    std::vector<std::string> lines = split(shader.substr(shader.find("\n\n") + 2), '\n');
    std::erase_if(lines,
                  [](const std::string& line) { return line.find(" glue") != std::string::npos; });
    return fenced("cpp", glue(root, argument)) + "\n" + fenced("glsl", join(lines, "\n"));
  }
  if (kind != "file") return fenced(kind, function_text(kind, argument));
  return fenced(argument.ends_with("pp")      ? "cpp"
                : argument.ends_with(".frag") ? "glsl"
                : argument.ends_with(".json") ? "json"
                                              : "cmake",
                require(read_file(root + "/" + argument)));
}

std::string refreshed(const std::string& root, const std::string& page) {
  std::string text;
  bool is_inside = false;
  for (const std::string& line : split(page.substr(0, page.size() - 1), '\n')) {
    if (line == "<!-- end -->") is_inside = false;
    if (is_inside) continue;
    if (line == "```cpp" || line == "```glsl" || line == "```hlsl" || line == "```cmake") {
      throw InputError("code must come from a generated part, so that a test compiles it");
    }
    text += line + "\n";
    if (line.starts_with("<!-- generated: ")) {
      const std::vector<std::string> words = split(line, ' ');
      text += "\n" + generate(root, words.at(2), words.at(3)) + "\n";
      is_inside = true;
    }
  }
  if (is_inside) throw InputError("a generated part has no <!-- end -->");
  return text;
}

}  // namespace
}  // namespace whorl::tool

int main(int argc, char** argv) try {
  using namespace whorl::tool;
  const std::vector<std::string> arguments(argv, argv + argc);
  for (std::size_t i = 3; i < arguments.size(); ++i) {
    const std::string page = require(whorl::read_file(arguments[i]));
    const std::string fresh = within(arguments[i], [&] { return refreshed(arguments[2], page); });
    if (fresh == page) continue;
    if (arguments[1] != "write")
      throw InputError(arguments[i] + " is stale; run tools/dev generate");
    save_file(arguments[i], fresh);
  }
} catch (const std::exception& error) {
  std::cerr << "whorl_docs: " << error.what() << '\n';
  return 2;
}
