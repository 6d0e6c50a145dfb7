// Six faces of a cube, in other orders than a strip's.
#include <algorithm>
#include <array>
#include <cmath>

#include "look/art/forms.hpp"
#include "support/error.hpp"

namespace whorl::tool {
namespace {

struct CubeLayout {
  int columns;
  int rows;
  /// The cells of +x, -x, +y, -y, +z and -z, counted row by row.
  std::array<int, 6> cells;
  /// Which of those faces are upside down.
  std::array<bool, 6> is_turned = {};
};

constexpr CubeLayout level_cross{4, 3, {6, 4, 1, 9, 5, 7}};
constexpr CubeLayout upright_cross{
    3, 4, {5, 3, 1, 7, 4, 10}, {false, false, false, false, false, true}};
constexpr CubeLayout face_column{1, 6, {0, 1, 2, 3, 4, 5}};
/// OpenEXR's x runs the other way. So its cube shows what its map of the same sphere shows here.
constexpr CubeLayout openexr_column{
    1, 6, {1, 0, 2, 3, 4, 5}, {false, false, true, true, false, false}};

bool has_shape(const Image<float>& image, const CubeLayout& layout) {
  return image.width % layout.columns == 0 &&
         image.width * layout.rows == image.height * layout.columns;
}

/// A photograph may be 4 by 3 too, but its corners are not blank.
bool is_laid_out(const Image<float>& image, const CubeLayout& layout) {
  if (!has_shape(image, layout)) return false;
  const int side = image.width / layout.columns;
  // A JPEG rings near the faces.
  const int margin = side / 4;
  const float* blank = image.pixel(margin, margin);
  for (int cell = 0; cell < layout.columns * layout.rows; ++cell) {
    if (std::ranges::count(layout.cells, cell) > 0) continue;
    for (int y = margin; y < side - margin; ++y) {
      for (int x = margin; x < side - margin; ++x) {
        const float* pixel =
            image.pixel(cell % layout.columns * side + x, cell / layout.columns * side + y);
        const bool is_clear = pixel[3] == 0.0f && blank[3] == 0.0f;
        if (!is_clear && !std::equal(pixel, pixel + 4, blank,
                                     [](float a, float b) { return std::abs(a - b) < 0.03f; }))
          return false;
      }
    }
  }
  return true;
}

StoredImage as_strip(const StoredImage& image, const CubeLayout& layout) {
  if (!has_shape(image.values, layout)) {
    throw InputError("that form is " + std::to_string(layout.columns) + " square faces wide and " +
                     std::to_string(layout.rows) + " high");
  }
  const int side = image.values.width / layout.columns;
  StoredImage strip{Image<float>(6 * side, side), image.bits};
  for (int x = 0; x < 6 * side; ++x) {
    const int cell = layout.cells[static_cast<std::size_t>(x / side)];
    const bool is_turned = layout.is_turned[static_cast<std::size_t>(x / side)];
    const auto turned = [&](int at) { return is_turned ? side - 1 - at : at; };
    for (int y = 0; y < side; ++y) {
      std::copy_n(image.values.pixel(cell % layout.columns * side + turned(x % side),
                                     cell / layout.columns * side + turned(y)),
                  4, strip.values.pixel(x, y));
    }
  }
  return strip;
}

template <const CubeLayout& Layout>
ArtForm cube_form(const char* name, const char* description) {
  return {name, description, [](const Slot& slot) { return slot.is_cube; },
          [](const StoredImage& image) { return is_laid_out(image.values, Layout); },
          [](const StoredImage& image, const Slot& /*slot*/) { return as_strip(image, Layout); }};
}

}  // namespace

std::vector<ArtForm> layout_forms() {
  return {cube_form<level_cross>("cross", "a cube's faces in a cross, with +z in the middle"),
          cube_form<upright_cross>("upright_cross",
                                   "a cube's faces in an upright cross, with +z in the middle"),
          cube_form<face_column>("column", "a cube's faces in a column: +x, -x, +y, -y, +z, -z"),
          cube_form<openexr_column>("openexr_cube", "a cube's faces as OpenEXR lays them out"),
          {"map", "a map of the whole sphere, though it is not twice as wide as high",
           [](const Slot& slot) { return slot.is_cube && slot.options.filter != Filter::nearest; },
           [](const StoredImage& image) {
             const double aspect = static_cast<double>(image.values.width) / image.values.height;
             return aspect != 6.0 && std::abs(aspect - 2.0) > 0.25;
           },
           [](const StoredImage& image, const Slot& /*slot*/) { return image; }}};
}

}  // namespace whorl::tool
