// Any header must give a shader or an InputError: no crash, no hang and no other exception.
#include "emit/parser.hpp"
#include "export/nodes.hpp"
#include "support/error.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) try {
  using namespace whorl::tool;
  // Whorl's own headers are left out, which makes each run a thousand times quicker.
  Program program;
  Surroundings surroundings;
  Parser(program, surroundings, "fuzz.hpp", {reinterpret_cast<const char*>(bytes), size})
      .parse_file([](const std::string&, bool, const Token&) {});
  const Declarations roots = choose_roots(program, {});
  print_shader(program, find_language("glsl"), roots);
  print_wrapped_shader(program, size % 2 == 0 ? Engine::unity : Engine::unreal, roots, false);
  return 0;
} catch (const whorl::tool::InputError&) {
  return 0;
}
