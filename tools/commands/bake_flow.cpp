// `whorl bake flow`: a river's maps from a painted mask.
#include <iostream>

#include "commands/bake.hpp"
#include "formats/images.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

Vec2<float> direction_from(const Arguments& arguments) {
  if (!arguments.has("direction")) return Vec2<float>(0.0f);
  const std::vector<std::string> parts = split(arguments.text("direction"), ',');
  if (parts.size() != 2)
    throw InputError("--direction: " + in_quotes(arguments.text("direction")) + " is not X,Y");
  const Vec2<double> direction(parse_number(parts[0], "--direction"),
                               parse_number(parts[1], "--direction"));
  const double longer = max(abs(direction.x), abs(direction.y));
  if (longer == 0.0) throw InputError("--direction: 0,0 is no direction");
  return Vec2<float>(direction / longer);
}

/// No map may take the place of the mask, or of another map.
void require_own_files(const Arguments& arguments) {
  std::map<fs::path, std::string> taken;
  for (const std::string flag : {"from", "output", "height", "ground"}) {
    if (!arguments.has(flag)) continue;
    const std::string path = arguments.text(flag);
    if (flag != "from") require_bake_file(path, "a map", ".png");
    std::error_code error;
    const fs::path place = fs::weakly_canonical(fs::absolute(path_of(path), error), error);
    if (!taken.emplace(place, flag).second)
      throw InputError("--" + taken[place] + " and --" + flag + " both name " + in_quotes(path));
  }
}

}  // namespace

void bake_flow(const Arguments& arguments, const BakeRequest& request) {
  if (!arguments.has("from"))
    throw InputError("flow needs --from MASK: an image that is white where the water is");
  const RiverOptions options{direction_from(arguments), request.bits,
                             arguments.has("ground") ? std::optional(Ground::turf) : std::nullopt,
                             request.seed, request.threads};
  require_own_files(arguments);
  const std::string path = arguments.text("from");
  const Result<RiverMaps> maps = river_maps(require(load_image(path)), options);
  if (!maps) throw InputError("cannot use " + in_quotes(path) + " as a mask: " + maps.error);

  save_file(arguments.text("output"), png_bytes(maps.value.flow_map));
  if (arguments.has("ground")) save_file(arguments.text("ground"), png_bytes(maps.value.ground));
  if (arguments.has("height")) {
    save_file(arguments.text("height"), png_bytes(maps.value.height));
  } else {
    std::cerr << "wrote the flow and its foam; --height FILE and --ground FILE write the bed too\n";
  }
}

}  // namespace whorl::tool
