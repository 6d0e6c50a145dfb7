#include "render/user_files.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "whorl/bake/equirect.hpp"
#include "whorl/io/obj.hpp"

namespace whorl::tool {

StoredImage user_image(const Slot& slot, const std::string& path, int threads) {
  StoredImage image = require(load_image(path));
  if (!slot.is_cube) return image;
  if (slot.options.filter == Filter::nearest && !is_cube_strip(image)) {
    throw InputError(
        in_quotes(path) +
        " is not a cone map, which is six times as wide as it is high; see 'whorl bake --list'");
  }
  // A map that is this wide would be taken for a strip, so it becomes one.
  if (!is_cube_strip(image) && image.values.width >= 4 * image.values.height)
    image = equirect_to_cube_strip(image, threads);
  if (is_cube_strip(image) && slot.wants_sphere_map())
    image = cube_strip_to_equirect(image, slot.options.kind, threads);
  return image;
}

StoredImage in_slots_form(const Slot& slot, const StoredImage& image, int threads) {
  const bool wants_strip = slot.is_cube && !slot.wants_sphere_map();
  return wants_strip && !is_cube_strip(image) ? equirect_to_cube_strip(image, threads) : image;
}

Mesh user_ribbon(const std::string& path) {
  Result<Mesh> ribbon = decode_obj(require(read_file(path, 64 << 20)));
  if (!ribbon) throw InputError("cannot read " + in_quotes(path) + ": " + ribbon.error);
  return std::move(ribbon.value);
}

}  // namespace whorl::tool
