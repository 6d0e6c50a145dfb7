#include "support/files.hpp"

#include "support/error.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"
#include "whorl/io/write_image.hpp"

namespace whorl::tool {

void make_directory(const std::string& path) {
  std::error_code error;
  if (!path.empty()) fs::create_directories(path_of(path), error);
  if (error) throw InputError("cannot make the folder " + in_quotes(path) + ": " + error.message());
}

std::string extension_of(const std::string& path) {
  return lower_case(text_of(path_of(path).extension()));
}

void save_file(const std::string& path, std::string_view bytes) {
  make_directory(folder_of(path));
  require(write_file(path, bytes));
}

std::string png_bytes(const ByteImage& image) { return require(encode_png(image)); }
std::string png_bytes(const StoredImage& image) { return require(encode_png(image)); }
void save_hdr(const std::string& path, FloatImage image) {
  require(write_hdr(path, std::move(image)));
}

}  // namespace whorl::tool
