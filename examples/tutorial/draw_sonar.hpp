#pragma once

#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>

#include "sonar.hpp"

/// T is whorl::WideLanes for speed, or double for the reference.
template <class T>
whorl::ByteImage draw_sonar(double seconds) {
  whorl::ByteImage image(256, 256);
  const game::SonarParams params;
  const game::SonarFrame frame = game::sonar_frame(params, seconds);
  const whorl::Canvas canvas = whorl::canvas_of(whorl::surface_of(image));
  whorl::shade<T>(whorl::surface_of(image),
                  [=](whorl::Vec2<T> uv) { return game::sonar(params, frame, canvas, uv); });
  return image;
}
