#include "check/wgsl.hpp"

#include "emit/printer.hpp"
#include "support/cache.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Deno has naga inside, and reaches it through a WebGPU device.
constexpr const char* deno_script = R"(
const device = await (await navigator.gpu.requestAdapter()).requestDevice();
device.pushErrorScope("validation");
device.createShaderModule({ code: await Deno.readTextFile(Deno.args[0]) });
const error = await device.popErrorScope();
if (error) console.error(error.message);
Deno.exit(error ? 1 : 0);
)";

}  // namespace

WgslReport validate_wgsl(const Program& program, const std::vector<const Declaration*>& roots) {
  const WorkFolder work("wgsl");
  const std::string shader = work.path + "/header.wgsl";
  const std::string log = work.path + "/log";
  save_file(work.path + "/validate.js", deno_script);
  const std::pair<std::string, std::string> validators[] = {
      {"naga", ""},
      {"tint", ""},
      {"deno",
       " run --quiet --unstable-webgpu --allow-read " + shell_word(work.path + "/validate.js")}};
  for (const auto& validator : validators) {
    const auto accepts = [&](const std::string& text) {
      save_file(shader, text + "\n@fragment fn whorl_entry() {}\n");
      return run_shell(validator.first + validator.second + " " + shell_word(shader), log);
    };
    if (!accepts("")) continue;
    if (accepts(print_shader(program, find_language("wgsl"), roots))) return {validator.first, ""};
    return {validator.first, "it is refused: " + trim(read_file(log).value).substr(0, 600)};
  }
  return {};
}

}  // namespace whorl::tool
