#include "export/library.hpp"

#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "support/text.hpp"

namespace whorl::tool {

std::map<std::string, std::string> library_shaders() {
  const Program& program = library_program();
  std::map<std::string, Declarations> modules;
  for (const Declaration& declaration : program.declarations) {
    const std::string module = declaration.file.substr(declaration.file.find('/') + 1);
    modules[replace_all(module, ".hpp", "")].push_back(&declaration);
    modules["whorl"].push_back(&declaration);
  }
  // These two are found under effects/ as well, like their headers.
  for (const std::string stage : {"globe", "swoosh_stage"})
    modules["effects/" + stage] = modules.at("stages/" + stage);
  // A game draws its water from this one file.
  for (const char* part : {"water/surface", "water/grid", "water/material", "lights/daylight"})
    modules.at("effects/water")
        .insert(modules.at("effects/water").end(), modules.at(part).begin(),
                modules.at(part).end());
  // A file keeps each function that it has been released with, even one that it no longer calls.
  modules.at("effects/flow").push_back(&program.find("tiled_mip_level"));
  modules.at("effects/biomes").push_back(&program.find("nearest_cone"));
  modules.at("effects/gas_planet").push_back(&program.find("whirl"));
  modules.at("math/cone").push_back(&program.find("rotate_about_axis"));
  for (const char* module : {"effects/flow", "effects/splash"})
    modules.at(module).push_back(&program.find("hash_to_unit"));
  std::map<std::string, std::string> files;
  for (const Language& language : languages()) {
    // Without guards, two modules could not share a shader.
    if (!language.has_preprocessor) {
      files[language.name + "/whorl." + language.name] =
          print_shader(program, language, modules.at("whorl"));
      continue;
    }
    for (const auto& [module, roots] : modules) {
      files[language.name + "/" + module + "." + language.name] =
          print_shader(program, language, roots);
    }
    files[language.name + "/effects/swoosh." + language.name] +=
        guarded("whorl_sample_texture", language.prelude.at("sample_texture"));
  }
  return files;
}

}  // namespace whorl::tool
