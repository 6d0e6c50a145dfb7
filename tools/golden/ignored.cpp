#include "golden/ignored.hpp"

#include <algorithm>

#include "formats/images.hpp"
#include "support/error.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"
#include "whorl/raster/compare.hpp"

namespace whorl::tool {
namespace {

bool is_rectangle(const Json& value) {
  if (value.is_array()) return !value.empty() && value[0].is_number();
  return value.is_string() &&
         value.get<std::string>().find_first_not_of("0123456789-, ") == std::string::npos;
}

Rect rectangle_in(const Json& value) {
  const std::vector<Json> numbers = list_in(value);
  if (numbers.size() != 4) throw InputError("ignore: a rectangle is four numbers: X,Y,W,H");
  return {integer_in(numbers[0], "ignore X", 0, max_image_side),
          integer_in(numbers[1], "ignore Y", 0, max_image_side),
          integer_in(numbers[2], "ignore W", 1, max_image_side),
          integer_in(numbers[3], "ignore H", 1, max_image_side)};
}

}  // namespace

Ignored ignored_in(const Json& value, const std::string& file) {
  Ignored ignored;
  for (const Json& item : value.is_array() && !is_rectangle(value) ? value : Json::array({value})) {
    if (is_rectangle(item)) {
      ignored.rectangles.push_back(rectangle_in(item));
    } else {
      ignored.mask_files.push_back(
          text_of(path_of(path_beside(file, string_in(item, "ignore"))).lexically_normal()));
    }
  }
  return ignored;
}

StoredImage mask_of(const Ignored& ignored, const Image<float>& picture) {
  if (ignored.mask_files.empty() && ignored.rectangles.empty()) return {};
  const auto size_text = [](int width, int height) {
    return std::to_string(width) + "x" + std::to_string(height);
  };
  const std::string size = size_text(picture.width, picture.height);
  StoredImage mask{Image<float>(picture.width, picture.height)};
  for (const std::string& path : ignored.mask_files) {
    const StoredImage image = load_image(path, [&](int width, int height) {
      if (size_text(width, height) != size)
        throw InputError("the mask " + in_quotes(path) + " is " + size_text(width, height) +
                         ", and the picture is " + size);
    });
    const std::vector<bool> marked = detail::marked_pixels(image);
    for (std::size_t i = 0; i < marked.size(); ++i) {
      if (marked[i]) std::fill_n(&mask.values.channels[4 * i], 4, 1.0f);
    }
  }
  for (const Rect& box : ignored.rectangles) {
    if (box.x >= picture.width || box.y >= picture.height)
      throw InputError("ignore: " + detail::place_name(box.x, box.y) +
                       " lies outside the picture, which is " + size);
    for (int y = box.y; y < std::min(box.y + box.height, picture.height); ++y)
      std::fill_n(mask.values.pixel(box.x, y), 4 * std::min(box.width, picture.width - box.x),
                  1.0f);
  }
  return mask;
}

}  // namespace whorl::tool
