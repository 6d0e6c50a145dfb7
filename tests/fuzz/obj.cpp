// Any text must give a sound mesh or an error. A mesh must survive being written, and fitted.
#include "whorl/io/obj.hpp"

#include "look/art/ribbons.hpp"
#include "support/error.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) try {
  using namespace whorl;
  const Mesh mesh = tool::require(decode_obj({reinterpret_cast<const char*>(bytes), size}));
  for (const std::uint32_t index : mesh.indices) {
    if (index >= mesh.vertices.size()) std::abort();
  }
  const Result<Mesh> again = decode_obj(encode_obj(mesh));
  if (!again || again.value.indices.size() != mesh.indices.size()) std::abort();
  if (!tool::is_ready_ribbon(mesh)) tool::fitted_ribbon(mesh);
  return 0;
} catch (const whorl::tool::InputError&) {
  return 0;
}
