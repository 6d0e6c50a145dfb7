// The likely cause of a mismatch between two images.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <string>
#include <vector>

#include "whorl/raster/outliers.hpp"

namespace whorl::detail {

/// Mistakes in a picture's colours.
struct ColorFault {
  enum Alpha { straight, times_light, times_encoded, dropped };

  /// How many times it is sRGB-encoded.
  int encodings = 1;
  Alpha alpha = straight;
  bool is_swapped = false;

  /// What a correct pixel would look like with these mistakes.
  Vec4<double> applied(Vec4<double> pixel) const {
    for (int c = 0; c < 3; ++c) {
      pixel[c] = srgb_to_linear(pixel[c]) * (alpha == times_light ? pixel.w : 1.0);
      for (int i = 0; i < encodings; ++i) pixel[c] = linear_to_srgb(pixel[c]);
      if (alpha == times_encoded) pixel[c] *= pixel.w;
    }
    return is_swapped ? Vec4<double>(pixel.z, pixel.y, pixel.x, pixel.w) : pixel;
  }

  /// If the mistake involves alpha, the alpha channel is left out of the error.
  double error(const Vec4<double>& predicted, const Vec4<double>& actual) const {
    const Vec3<double> apart =
        alpha == straight ? Vec3<double>(predicted) * predicted.w - Vec3<double>(actual) * actual.w
                          : Vec3<double>(predicted - actual);
    return abs(apart.x) + abs(apart.y) + abs(apart.z) +
           (alpha == straight ? abs(predicted.w - actual.w) : 0.0);
  }

  void add_names(std::vector<std::string>& names, bool lacks_alpha) const {
    if (!lacks_alpha && alpha != straight && alpha != dropped)
      names.emplace_back("is premultiplied");
    if (encodings != 1)
      names.emplace_back(encodings == 0 ? "is not sRGB-encoded" : "is sRGB-encoded twice");
    if (is_swapped) names.emplace_back("has red and blue swapped");
  }
};

/// Mistakes in where a picture's pixels are.
struct PlaceFault {
  bool is_upside_down = false;
  bool is_mirrored = false;
  int right = 0;
  int down = 0;

  Vec4<double> pixel_for(const StoredImage& actual, int x, int y) const {
    const int last_x = actual.values.width - 1;
    const int last_y = actual.values.height - 1;
    return encoded_pixel(actual, min(max((is_mirrored ? last_x - x : x) + right, 0), last_x),
                         min(max((is_upside_down ? last_y - y : y) + down, 0), last_y));
  }

  void add_names(std::vector<std::string>& names) const {
    if (is_upside_down) names.emplace_back("is upside down");
    if (is_mirrored) names.emplace_back("is mirrored");
    const std::string way = std::string(right > 0   ? " right"
                                        : right < 0 ? " left"
                                                    : "") +
                            (down > 0   ? " down"
                             : down < 0 ? " up"
                                        : "");
    if (!way.empty()) names.push_back("is shifted by a pixel," + way);
  }
};

inline bool is_opaque(const StoredImage& image) {
  const std::vector<float>& channels = image.values.channels;
  for (std::size_t i = 3; i < channels.size(); i += 4) {
    if (channels[i] < 1.0f) return false;
  }
  return true;
}

/// Whether its alpha is 0 everywhere and its colours are not all one, as in a back buffer whose
/// alpha was never written.
inline bool is_hidden_by_alpha(const StoredImage& image) {
  const std::vector<float>& channels = image.values.channels;
  bool varies = false;
  for (std::size_t i = 0; i < channels.size(); ++i) {
    if (i % 4 == 3 && channels[i] != 0.0f) return false;
    varies = varies || channels[i] != channels[i % 4];
  }
  return varies;
}

inline bool has_light_above_one(const StoredImage& image) {
  return std::any_of(image.values.channels.begin(), image.values.channels.end(),
                     [](float value) { return value > 1.01f; });
}

struct Faults {
  PlaceFault place;
  ColorFault color;

  std::vector<std::string> names(bool lacks_alpha) const {
    std::vector<std::string> all;
    place.add_names(all);
    color.add_names(all, lacks_alpha);
    return all;
  }

  /// The error that remains if these mistakes are assumed.
  double remainder(const ImagePair& pair, const std::vector<bool>& ignored) const {
    const int width = pair.expected.values.width;
    double sum = 0.0;
    for (std::size_t i = 0; i < ignored.size(); ++i) {
      const int x = static_cast<int>(i) % width;
      const int y = static_cast<int>(i) / width;
      if (!ignored[i])
        sum += color.error(color.applied(encoded_pixel(pair.expected, x, y)),
                           place.pixel_for(pair.actual, x, y));
    }
    return sum;
  }
};

/// The faults that account best for the actual image at these pixels. Fewer are preferred.
inline Faults best_faults(const ImagePair& pair, const std::vector<std::pair<int, int>>& pixels,
                          bool lacks_alpha) {
  std::vector<PlaceFault> places;
  std::vector<std::vector<Vec4<double>>> found;
  for (int i = 0; i < 36; ++i) {
    places.push_back({i % 2 == 1, i / 2 % 2 == 1, (i / 4 + 1) % 3 - 1, (i / 12 + 1) % 3 - 1});
    found.emplace_back();
    for (const auto& [x, y] : pixels)
      found.back().push_back(places.back().pixel_for(pair.actual, x, y));
  }
  Faults best;
  double least = 1e300;
  std::vector<Vec4<double>> predicted(pixels.size());
  for (int i = 0; i < 24; ++i) {
    const ColorFault color{(i + 1) % 3, static_cast<ColorFault::Alpha>(i / 3 % 4), i >= 12};
    for (std::size_t k = 0; k < pixels.size(); ++k)
      predicted[k] = color.applied(encoded_pixel(pair.expected, pixels[k].first, pixels[k].second));
    for (std::size_t place = 0; place < places.size(); ++place) {
      const Faults faults{places[place], color};
      double error = 1e-3;
      for (std::size_t k = 0; k < pixels.size(); ++k)
        error += color.error(predicted[k], found[place][k]);
      error *= 1.0 + 0.2 * static_cast<double>(faults.names(lacks_alpha).size());
      if (!(error < least)) continue;
      least = error;
      best = faults;
    }
  }
  return best;
}

/// What is probably wrong with `actual`, as in "is upside down, and is premultiplied", or nothing.
inline std::string likely_cause(const ImagePair& pair, const std::vector<float>& errors,
                                const std::vector<bool>& ignored) {
  if (is_hidden_by_alpha(pair.actual)) return "has an alpha that was never written: it is all 0";
  // Half of the sampled pixels are ones that differ, so that a small object on a large background
  // counts.
  std::vector<std::pair<int, int>> pixels;
  const auto width = static_cast<std::size_t>(pair.expected.values.width);
  for (const float least : {0.0f, 1.0f}) {
    const auto suits = [&](std::size_t i) { return !ignored[i] && errors[i] >= least; };
    std::size_t count = 0;
    for (std::size_t i = 0; i < errors.size(); ++i) count += suits(i) ? 1u : 0u;
    const std::size_t stride = (count / 1024) | 1u;
    for (std::size_t i = 0, seen = 0; i < errors.size(); ++i) {
      if (suits(i) && seen++ % stride == 0)
        pixels.emplace_back(static_cast<int>(i % width), static_cast<int>(i / width));
    }
  }
  const bool lacks_alpha = is_opaque(pair.actual) && !is_opaque(pair.expected);
  const Faults faults = best_faults(pair, pixels, lacks_alpha);
  std::vector<std::string> names = faults.names(lacks_alpha);
  // A flip could also explain a small defect by chance, so confirm it on the whole image.
  if (!names.empty() &&
      !(faults.remainder(pair, ignored) < 0.4 * Faults().remainder(pair, ignored)))
    names.clear();
  if (lacks_alpha) names.emplace_back("has no alpha: give the expected one the same background");
  if (names.empty() && pair.expected.bits != 32 && has_light_above_one(pair.actual))
    return "has light above 1, which the expected one cannot hold";
  if (names.empty() && pair.actual.bits != 32 && has_light_above_one(pair.expected))
    return "is clipped: the expected one has light above 1";
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : ", and ") + name;
  return text;
}

}  // namespace whorl::detail

#include "whorl/core/macros_pop.hpp"
