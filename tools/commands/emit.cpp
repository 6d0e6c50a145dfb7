#include <filesystem>
#include <iostream>

#include "commands/commands.hpp"
#include "emit/program.hpp"
#include "emit/wrappers.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "user/header.hpp"

namespace whorl::tool {
namespace {

std::string shader_text(const Program& program, const Arguments& arguments) {
  const Declarations roots = choose_roots(program, arguments.all("only"));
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
                           arguments.has("only"), &notes);
  for (const std::string& note : notes) std::cerr << "whorl: " << note << '\n';
  return text;
}

/// A Makefile rule, which tells a build system what the shader was made from.
std::string dependency_rule(const std::string& output, std::vector<std::string> inputs) {
  inputs.insert(inputs.begin(), output);
  for (std::string& path : inputs) {
    path = replace_all(
        replace_all(replace_all(std::filesystem::absolute(path).string(), " ", "\\ "), "#", "\\#"),
        "$", "$$");
  }
  inputs[0] += ":";
  return join(inputs, " ") + "\n";
}

}  // namespace

int run_emit(const Arguments& arguments) {
  if (arguments.has("library")) {
    for (const auto& [path, text] : library_shaders())
      save_file(arguments.text("library") + "/" + path, text);
    return 0;
  }
  std::vector<SourceFile> headers;
  for (const std::string& path : arguments.all("header")) headers.push_back(read_source(path));
  std::vector<std::string> files_read;
  const Program program = load_program(headers, include_directories(), &files_read);
  if (!headers.empty() && !arguments.has("only") &&
      program.declarations.size() == program.library_size) {
    throw InputError(in_quotes(headers[0].path) + " declares nothing to emit");
  }
  const std::string text = shader_text(program, arguments);
  if (!arguments.has("output")) {
    if (arguments.has("depfile")) throw InputError("--depfile needs -o");
    std::cout << text;
    return 0;
  }
  const std::string output = arguments.text("output");
  require_writable_place(output);
  for (const std::string& source : files_read) {
    std::error_code error;
    if (std::filesystem::equivalent(source, output, error))
      throw InputError("cannot write " + in_quotes(output) + ": it is one of the headers");
  }
  save_file(output, text);
  if (arguments.has("depfile"))
    save_file(arguments.text("depfile"), dependency_rule(output, files_read));
  return 0;
}

}  // namespace whorl::tool
