// A chart of the easing curves. Each family shows in (blue), out (orange) and in-out (white).
#include <iostream>
#include <string_view>

#include <whorl/io/write_image.hpp>
#include <whorl/math/easing.hpp>
#include <whorl/math/sdf.hpp>
#include <whorl/raster/shade.hpp>

using namespace whorl;

namespace {

/// Whether the dot at `p` of a label is lit. Each letter is five rows of three dots, in octal.
bool in_label(std::string_view label, Vec2<float> p) {
  constexpr std::string_view letters = "ABCDEIKLNOPQRSTUX";
  constexpr int rows[] = {025755, 065656, 034443, 065556, 074647, 072227, 055655, 044447, 075555,
                          025552, 065644, 025573, 065655, 034216, 072222, 055557, 055255};
  const Vec2<int> dot(floor(p));
  if (dot.x < 0 || dot.x >= 4 * std::ssize(label) || dot.x % 4 == 3 || dot.y < 0 || dot.y >= 5)
    return false;
  return (rows[letters.find(label[static_cast<std::size_t>(dot.x / 4)])] >>
              (14 - 3 * dot.y - dot.x % 4) &
          1) == 1;
}

/// The distance from `p` to a curve, as a chain of short lines near it.
float curve_distance(Easing curve, Vec2<float> p) {
  const auto point = [curve](float t) { return Vec2<float>(saturate(t), ease(curve, t)); };
  float nearest = 1.0f;
  for (int i = -4; i < 4; ++i) {
    const Vec2<float> from = point(p.x + 0.003f * static_cast<float>(i));
    const Vec2<float> along = point(p.x + 0.003f * static_cast<float>(i + 1)) - from;
    nearest = min(
        nearest,
        length(p - from - along * saturate(dot(p - from, along) / max(dot(along, along), tiny))));
  }
  return nearest;
}

}  // namespace

int main() {
  constexpr std::string_view families[] = {"QUAD", "CUBIC", "QUART", "QUINT",   "SINE",
                                           "EXPO", "CIRC",  "BACK",  "ELASTIC", "BOUNCE"};
  const Rgb colors[] = {{0.1f, 0.5f, 1.0f}, {1.0f, 0.35f, 0.05f}, {0.9f, 0.9f, 0.9f}};
  const Vec2<float> panel(200, 290);
  constexpr float plot_side = 160;

  ByteImage image(1000, 580);
  shade<float>(surface_of(image), [&](Vec2<float> uv) {
    const Vec2<float> cell = uv * Vec2<float>(5, 2);
    const int family = static_cast<int>(cell.x) + 5 * static_cast<int>(cell.y);
    const Vec2<float> pixel = fract(cell) * panel;
    const Vec2<float> p = Vec2<float>(pixel.x - 20, 224 - pixel.y) / plot_side;
    Rgb color = p == saturate(p) ? Rgb(0.012f, 0.015f, 0.028f) : Rgb(0.003f, 0.004f, 0.007f);
    if (in_label(families[family], (pixel - Vec2<float>(20, 250)) / 3.0f))
      color = Rgb(0.35f, 0.4f, 0.5f);
    for (int i = 0; i < 3; ++i) {
      const float away = curve_distance(static_cast<Easing>(1 + 3 * family + i), p) * plot_side;
      color = mix(color, colors[i], sdf_coverage(away - 0.9f, 1.0f));
    }
    return Vec4<float>(color, 1.0f);
  });

  const Status written = write_png("easing_chart.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
