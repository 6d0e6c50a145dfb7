#include "commands/bake.hpp"

#include <iomanip>
#include <iostream>

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/own_folder.hpp"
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
  const bool is_river = kind.family == Family::river;
  only_if(kind.family != Family::mesh && !is_river, "size");
  only_if(kind.family != Family::mesh, "seed");
  only_if(kind.family == Family::painted || is_river, "bits");
  for (const char* flag : {"from", "direction", "flux", "height", "ground"})
    only_if(is_river, flag);
  only_if(false, "only");
  only_if(kind.family != Family::mesh && !is_river, "scale");
  if (arguments.has("size") && arguments.has("scale"))
    throw InputError("give --size or --scale, not both");
  only_if(kind.family == Family::cones, "count");
  only_if(kind.family == Family::cones, "layout");

  const std::string bits = arguments.text("bits", is_river ? "16" : "8");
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
          arguments.threads(),
          arguments.integer("scale", 1, 4).value_or(1)};
}

/// Every default texture as KIND.png, for `read_upload`.
void bake_defaults(const Arguments& arguments) {
  for (const auto& [flag, values] : arguments.values) {
    if (flag != "kind" && flag != "output" && flag != "only" && flag != "threads" &&
        flag != "scale")
      throw InputError("--" + flag + " does not apply to defaults");
  }
  if (!arguments.has("output")) throw InputError("-o is required");
  const auto is_own = [](const std::string& /*name*/, const std::string& /*bytes*/) {
    return false;
  };
  const OwnFolder folder{arguments.text("output"), "whorl_textures.txt", "Whorl's default textures",
                         is_own};
  BakeRequest request;
  request.threads = arguments.threads();
  request.scale = arguments.integer("scale", 1, 4).value_or(1);
  FolderFiles files;
  std::vector<std::string> kinds = arguments.all("only");
  for (const BakeKind& kind : bake_kinds()) {
    if (!arguments.has("only") &&
        (kind.family == BakeKind::Family::painted || kind.family == BakeKind::Family::cones))
      kinds.push_back(kind.name);
  }
  for (const std::string& kind : kinds) require_room(folder, kind + ".png");
  for (const std::string& kind : kinds)
    files[kind + ".png"] = png_bytes(bake_texture(kind, request));
  replace_folder(folder, files, {});
}

}  // namespace

void declare_bake_file(FilePlan& plan, const Arguments& arguments, const std::string& flag,
                       const std::string& what, const std::string& extension) {
  const std::string path = arguments.text(flag);
  plan.writes(path, flag == "output" ? "-o" : "--" + flag);
  if (!extension_of(path).empty() && extension_of(path) != extension)
    throw InputError("cannot write " + in_quotes(path) + ": " + what + " is a " + extension +
                     " file");
}

int run_bake(const Arguments& arguments) {
  if (arguments.has("list")) {
    for (const BakeKind& kind : bake_kinds())
      std::cout << std::left << std::setw(18) << kind.name << kind.layout << '\n';
    return 0;
  }
  if (!arguments.has("kind"))
    throw InputError("name a kind of bake; 'whorl bake --list' shows them");
  if (arguments.text("kind") == "defaults") {
    bake_defaults(arguments);
    return 0;
  }
  const BakeKind& kind = find_named(bake_kinds(), "kind of bake", arguments.text("kind"));
  if (!arguments.has("output")) throw InputError("-o is required");
  const BakeRequest request = request_from(arguments, kind);
  if (kind.family == BakeKind::Family::river) {
    bake_flow(arguments, request);
    return 0;
  }
  const std::string output = arguments.text("output");
  const std::string extension = kind.family == BakeKind::Family::mesh ? ".obj" : ".png";
  FilePlan plan;
  declare_bake_file(plan, arguments, "output", kind.name, extension);
  save_file(output, extension == ".obj" ? encode_obj(stage_mesh(kind.name))
                                        : png_bytes(bake_texture(kind.name, request)));
  return 0;
}

}  // namespace whorl::tool
