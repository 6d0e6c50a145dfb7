// A PNG that is written band by band, and encoded on several threads.
#pragma once

#include "formats/deflate.hpp"
#include "support/draft.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::tool {

/// Its bytes do not depend on the number of threads. The file appears when it is finished.
class PngFile {
 public:
  PngFile(const std::string& path, int width, int height, int bits, int threads);

  /// Adds `count` rows of `image`, from `first` on. Bytes are for 8 bits, and values for 16.
  void add(const ByteImage& image, int first, int count);
  void add(const FloatImage& image, int first, int count);
  void finish();

 private:
  void add_rows(const std::uint8_t* rows, int count);

  Draft file_;
  int threads_;
  std::size_t pixel_size_;
  /// The last row that was added.
  std::vector<std::uint8_t> above_;
  Adler checksum_;
};

}  // namespace whorl::tool
