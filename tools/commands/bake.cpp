#include <iomanip>
#include <iostream>

#include "commands/commands.hpp"
#include "render/assets.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "whorl/bake/cone_map.hpp"
#include "whorl/io/obj.hpp"

namespace whorl::tool {
namespace {

BakeRequest request_from(const Arguments& arguments, const BakeKind& kind) {
  using Family = BakeKind::Family;
  const auto only_if = [&](bool applies, const std::string& flag) {
    if (!applies && arguments.has(flag))
      throw InputError("--" + flag + " does not apply to " + kind.name);
  };
  only_if(kind.family != Family::mesh, "size");
  only_if(kind.family != Family::mesh, "seed");
  only_if(kind.family == Family::painted, "bits");
  only_if(kind.family == Family::cones, "count");
  only_if(kind.family == Family::cones, "layout");

  const std::string bits = arguments.text("bits", "8");
  if (bits != "8" && bits != "16")
    throw InputError("--bits: " + in_quotes(bits) + " is not 8 or 16");
  const std::string layout = arguments.text("layout", "octahedral");
  if (layout != "octahedral" && layout != "classic")
    fail_unknown("layout", layout, {"octahedral", "classic"});
  return {arguments.integer("size", 2, max_image_side / kind.aspect),
          arguments.integer("count", 0, max_cone_count),
          arguments.integer("seed", 0, 65535).value_or(1),
          std::stoi(bits),
          layout == "classic" ? ConeLayout::classic : ConeLayout::octahedral,
          arguments.threads()};
}

}  // namespace

int run_bake(const Arguments& arguments) {
  if (arguments.has("list")) {
    for (const BakeKind& kind : bake_kinds())
      std::cout << std::left << std::setw(18) << kind.name << kind.layout << '\n';
    return 0;
  }
  if (!arguments.has("kind"))
    throw InputError("name a kind of bake; 'whorl bake --list' shows them");
  const BakeKind& kind = find_named(bake_kinds(), "kind of bake", arguments.text("kind"));
  if (!arguments.has("output")) throw InputError("-o is required");
  const BakeRequest request = request_from(arguments, kind);
  const std::string output = arguments.text("output");
  const std::string extension = kind.family == BakeKind::Family::mesh ? ".obj" : ".png";
  require_writable_place(output);
  if (!extension_of(output).empty() && extension_of(output) != extension) {
    throw InputError("cannot write " + in_quotes(output) + ": " + kind.name + " is a " + extension +
                     " file");
  }
  save_file(output, extension == ".obj" ? encode_obj(stage_mesh(kind.name))
                                        : png_bytes(bake_texture(kind.name, request)));
  return 0;
}

}  // namespace whorl::tool
