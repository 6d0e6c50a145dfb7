#include <iostream>

#include "catalogue/header.hpp"
#include "commands/generated.hpp"
#include "commands/looks.hpp"
#include "effect/discover.hpp"
#include "emit/program.hpp"
#include "export/library.hpp"
#include "export/look_source.hpp"
#include "export/nodes.hpp"
#include "support/error.hpp"
#include "support/own_folder.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The effect whose parameters the chosen functions take.
std::string effect_to_fix(const Program& program, const Arguments& arguments) {
  std::vector<const Effect*> effects = effects_named({});
  for (const std::string& header : arguments.all("header")) {
    for (const Effect& effect : read_header(header).effects) effects.push_back(&effect);
  }
  std::set<std::string> structs;
  for (const Declaration* root : roots_with_makers(program, arguments.all("only"))) {
    for (const Variable& parameter : root->variables) {
      if (parameter.type.named) structs.insert(parameter.type.named->qualified_name);
    }
  }
  std::erase_if(effects, [&](const Effect* effect) {
    return !structs.contains(effect->called.params->qualified_name);
  });
  if (effects.size() != 1)
    throw InputError("a look is for one effect that has parameters; name its function with --only");
  return (effects[0]->header ? effects[0]->header->path + ":" : "") + effects[0]->name;
}

/// If `has_look`, the last declaration is the look.
std::string shader_text(const Program& program, const Arguments& arguments, bool has_look) {
  Declarations roots = roots_with_makers(program, arguments.all("only"));
  const Declaration* look = has_look ? &program.declarations.back() : nullptr;
  if (look) roots.push_back(look);
  if (!arguments.has("wrap")) {
    if (!arguments.has("lang")) throw InputError("--lang is required: glsl, hlsl or wgsl");
    return print_shader(program, find_language(arguments.text("lang")), roots);
  }
  const std::string engine = arguments.text("wrap");
  if (engine != "unity" && engine != "unreal") fail_unknown("engine", engine, {"unity", "unreal"});
  if (arguments.text("lang", "hlsl") != "hlsl") throw InputError("--wrap needs --lang hlsl");
  std::vector<std::string> notes;
  std::string text =
      print_wrapped_shader(program, engine == "unity" ? Engine::unity : Engine::unreal, roots,
                           arguments.has("only"), &notes, look);
  for (const std::string& note : notes) std::cerr << "whorl: " << note << '\n';
  return text;
}

}  // namespace

int run_emit(const Arguments& arguments) {
  if (arguments.has("library")) {
    const auto is_emitted = [](const std::string& /*name*/, const std::string& bytes) {
      return bytes.starts_with("// Written by `whorl emit`");
    };
    replace_folder({arguments.text("library"), "", "Whorl's shaders", is_emitted},
                   library_shaders(), {});
    return 0;
  }
  std::vector<SourceFile> headers;
  for (const std::string& path : arguments.all("header")) {
    const auto [file, function] = split_choice(path);
    if (!function.empty() && !fs::exists(path_of(path)))
      throw InputError("emit takes functions, not effects; write " +
                       in_quotes(file + " --only " + function));
    headers.push_back(read_source(path));
  }
  std::vector<std::string> files_read;
  Program program = load_program(headers, include_directories(), &files_read);
  if (!headers.empty() && !arguments.has("only") &&
      program.declarations.size() == program.library_size) {
    throw InputError(in_quotes(headers[0].path) + " declares nothing to emit");
  }
  FilePlan plan;
  const bool has_look = arguments.has("preset") || arguments.has("params") ||
                        arguments.has("set") || arguments.has("expose");
  if (has_look) {
    Arguments choice = arguments;
    choice.values["effect"] = {effect_to_fix(program, arguments)};
    const Look look = look_from(choice);
    headers.push_back({"(the look)", look_source(*look.effect, look.params,
                                                 exposed_params(arguments, *look.effect))});
    program = load_program(headers, include_directories());
    declare_inputs(plan, look);
    if (arguments.has("params")) files_read.push_back(arguments.text("params"));
  }
  std::string text = shader_text(program, arguments, has_look);
  if (has_look && arguments.text("lang", "hlsl") == "hlsl") text.insert(0, hlsl_look_pragma);
  plan.reads(arguments.text("params"), "--params");
  write_generated(arguments, text, files_read, plan);
  return 0;
}

}  // namespace whorl::tool
