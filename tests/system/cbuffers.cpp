// cbuffers COMMAND: checks pack_cbuffer against a compiler. It writes a shader for each specimen
// into the current folder, and COMMAND must write FILE.layout for each FILE that it is given.
#include <cstdlib>
#include <fstream>
#include <iostream>

#include "support/files.hpp"
#include "uniforms/specimens.hpp"

namespace {

using namespace whorl;

std::string file_for(const test::Specimen& specimen) {
  return specimen.type.named->shader_name + "_" + std::to_string(specimen.type.count) + ".hlsl";
}

/// It reads one value, because a compiler drops a cbuffer that nothing uses.
std::string shader_for(const test::Specimen& specimen) {
  return specimen.definitions("hlsl") + "cbuffer Block { " + specimen.member() +
         " };\nfloat4 main() : SV_Target { return (float)" +
         specimen.path_of(tool::leaves_of(specimen.type).front()) + "; }\n";
}

test::ReflectedLayout read_layout(const std::string& file) {
  test::ReflectedLayout layout;
  std::ifstream in(file);
  in >> layout.size;
  for (std::string path; in >> path;) in >> layout.offsets[path];
  return layout;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::string command = argv[1];
  for (const test::Specimen& specimen : test::specimens()) {
    tool::save_file(file_for(specimen), shader_for(specimen));
    command += " " + file_for(specimen);
  }
  if (std::system(command.c_str()) != 0) return 1;

  int failures = 0;
  for (const test::Specimen& specimen : test::specimens()) {
    const test::ReflectedLayout layout = read_layout(file_for(specimen) + ".layout");
    for (const test::Packed& packed : specimen.rounds) {
      const std::string errors = layout_errors(specimen, layout, packed.words, packed.cbuffer);
      if (errors.empty()) continue;
      std::cerr << specimen.name() << ": " << errors << '\n';
      ++failures;
      break;
    }
  }
  std::cout << failures << " of " << test::specimens().size() << " layouts differ\n";
  return failures == 0 ? 0 : 1;
}
