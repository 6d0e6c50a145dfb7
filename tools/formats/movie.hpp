// An animation in one file, which loops. It is written a frame at a time.
#pragma once

#include <memory>
#include <string>

#include "whorl/raster/image.hpp"

namespace whorl::tool {

struct MoviePlan {
  std::string path;
  int width;
  int height;
  int frames;
  double fps;
  /// As `encode_webp` takes it.
  int quality;

  /// How long a frame lasts, in `ticks` to the second. The rounding does not add up.
  int duration(int frame, int ticks) const;
};

class Movie {
 public:
  virtual ~Movie() = default;

  /// The slow part of `add`. Any number of threads may call it.
  virtual std::string encode(const ByteImage& frame) const = 0;
  virtual void add(int frame, const std::string& encoded) = 0;
  /// Until then, an earlier file is as it was.
  virtual void finish() = 0;
};

std::unique_ptr<Movie> start_apng(const MoviePlan& plan);
std::unique_ptr<Movie> start_webp(const MoviePlan& plan);
std::unique_ptr<Movie> start_gif(const MoviePlan& plan);

}  // namespace whorl::tool
