// Compiling shader text with glslang.
#pragma once

#include "support/process.hpp"

namespace whorl::test {

/// What the compiler says against `text` followed by an empty entry point; nothing if it passes.
/// GLSL is compiled as ES 3.00, and with `every_version` as 3.30 core and Vulkan 4.50 too.
inline std::string compile_errors(const std::string& language, const std::string& text,
                                  bool every_version = true) {
  const Scratch scratch;
  std::string command;
  if (language == "hlsl") {
    scratch.write("a.hlsl", text + "\nfloat4 main() : SV_Target { return 0.0; }\n");
    command = "glslangValidator -D -V -S frag -e main a.hlsl -o a.spv && spirv-val a.spv";
  } else {
    const std::string body = text + "\nvoid main() {}\n";
    scratch.write("es.frag", "#version 300 es\n" + body);
    scratch.write("core.frag", "#version 330 core\n" + body);
    scratch.write("vulkan.frag", "#version 450\n" + body);
    command = "glslangValidator es.frag";
    if (every_version)
      command +=
          " && glslangValidator core.frag && glslangValidator -V vulkan.frag -o a.spv && spirv-val "
          "a.spv";
  }
  const Outcome outcome = scratch.run(command);
  return outcome.status == 0 ? "" : "it does not compile: " + outcome.out + outcome.err;
}

}  // namespace whorl::test
