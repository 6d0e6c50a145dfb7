#include "formats/png_file.hpp"

#include "support/jobs.hpp"
#include "whorl/io/write_image.hpp"

namespace whorl::tool {
namespace {

/// What one thread encodes at a time. It stays in the cache, and repays its own Huffman codes.
constexpr std::size_t piece_bytes = 128 << 10;

std::string png_chunk(std::string_view type, std::string_view body) {
  std::string chunk;
  detail::append_png_chunk(chunk, type, body);
  return chunk;
}

}  // namespace

PngFile::PngFile(const std::string& path, int width, int height, int bits, int threads)
    : file_(path),
      threads_(threads),
      pixel_size_(static_cast<std::size_t>(bits / 2)),
      above_(static_cast<std::size_t>(width) * pixel_size_) {
  file_.append(detail::png_start(width, height, bits) + png_chunk("IDAT", "\x78\x01"));
}

void PngFile::add(const ByteImage& image, int first, int count) {
  add_rows(image.pixel(0, first), count);
}

void PngFile::add(const FloatImage& image, int first, int count) {
  const std::size_t values = static_cast<std::size_t>(count) * above_.size() / 2;
  add_rows(detail::png_levels(image.pixel(0, first), values, 16).data(), count);
}

void PngFile::add_rows(const std::uint8_t* rows, int count) {
  const std::size_t size = above_.size();
  const auto row_count = static_cast<std::size_t>(count);
  const std::size_t step = piece_bytes / size + 1;
  std::vector<std::pair<std::string, Adler>> pieces((row_count + step - 1) / step);
  run_jobs(
      static_cast<int>(pieces.size()), threads_,
      [&](int piece) {
        const std::size_t first = static_cast<std::size_t>(piece) * step;
        const std::vector<std::uint8_t> filtered = detail::filtered_rows(
            rows + first * size, first > 0 ? rows + (first - 1) * size : above_.data(),
            std::min(step, row_count - first), size, pixel_size_);
        pieces[first / step] = {png_chunk("IDAT", deflate_piece(filtered)), Adler::of(filtered)};
      },
      no_progress);
  for (const auto& [chunk, checksum] : pieces) {
    file_.append(chunk);
    checksum_.append(checksum);
  }
  std::copy_n(rows + (row_count - 1) * size, size, above_.begin());
}

void PngFile::finish() {
  file_.append(png_chunk("IDAT", std::string(deflate_end) + detail::big_endian(checksum_.value)) +
               png_chunk("IEND", ""));
  file_.commit();
}

}  // namespace whorl::tool
